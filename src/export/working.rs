//! Every step of a small example, for the handout, the answer key and the LaTeX export.
//!
//! A line is text with `$formulas$` in the page's notation, where `⟦7⟧` is a field element and `¦`
//! allows a line break. The steps are taken by the decoder's own machines.

use crate::code::{Code, Parameters, RecoveryKind};
use crate::decode::koetter::Koetter;
use crate::decode::recovery::{Equation, Outcome, Recovery};
use crate::decode::root_search;
use crate::decode::system::Interpolant;
use crate::field::{Element, Field};
use crate::scenario::Run;
use crate::wording::count;
use serde::{Deserialize, Serialize};

const LARGEST_FIELD: u64 = 1 << 16;
/// Of a codeword's values, and of the coefficients of Q.
const MOST_ENTRIES: usize = 32;
const MOST_MEMBERS: usize = 8;

/// Kötter's step and the root search's, which a worksheet states in the same words as its key.
pub(crate) const PIVOT_RULE: &str = "At each point, find each value $Δ_j$ of $P_j$. Of those that \
    are not zero there, the least is the pivot $P$, with the value $Δ$. The others become \
    $P_j − (Δ_j/Δ)P$, and $P$ becomes $P^q − Δ^{q−1}P$.";
pub(crate) const ROOT_RULE: &str = "Write $z^j$ for each power $[j]$, and divide $Q(z, Y)$ by all \
    the $z$ that it has. A symbol $u$ is a root of $Q(0, Y)$. Put $u + zY$ for $Y$, and repeat.";

/// The lines of each stage that computes something.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Working {
    pub encode: Vec<String>,
    pub interpolate: Vec<String>,
    pub recover: Vec<String>,
    pub list: Vec<String>,
}

impl Working {
    /// Whether a decoding from so many rows has few enough steps to write out.
    pub(crate) fn fits(code: &Code, rows: usize) -> bool {
        let parameters = &code.parameters;
        let values = parameters.rows() * (parameters.row_width() - parameters.first_y());
        code.field.size() <= LARGEST_FIELD
            && values.max(parameters.unknowns(parameters.degree_bound(rows))) <= MOST_ENTRIES
    }

    pub(crate) fn new(run: &Run) -> Option<Self> {
        let code = &run.instance.code;
        let writer = Writer { run, code, field: &code.field };
        Self::fits(code, run.decoding.solved.system.arrived()).then(|| Self {
            encode: writer.encode(),
            interpolate: writer.interpolate(),
            recover: match code.parameters.recovery() {
                RecoveryKind::Linear => writer.equations(),
                RecoveryKind::RootSearch => writer.roots(),
            },
            list: writer.list(),
        })
    }
}

fn raised(base: &str, power: usize) -> String {
    if power == 0 { base.into() } else { format!("{base}^{{[{power}]}}") }
}

/// f, or f_1, f_2, … where a message has several polynomials.
pub(super) fn polynomial_name(parameters: &Parameters, number: usize) -> String {
    if parameters.family.is_interleaved() { format!("f_{{{}}}", number + 1) } else { "f".into() }
}

fn sum(terms: impl IntoIterator<Item = String>) -> String {
    let terms: Vec<String> = terms.into_iter().collect();
    if terms.is_empty() { "0".into() } else { terms.join("¦+") }
}

struct Writer<'a> {
    run: &'a Run,
    code: &'a Code,
    field: &'a Field,
}

impl Writer<'_> {
    fn element(&self, element: &Element) -> String {
        format!("⟦{}⟧", self.field.decimal(element))
    }

    fn tuple(&self, row: &[Element]) -> String {
        let entries: Vec<String> = row.iter().map(|element| self.element(element)).collect();
        format!("({})", entries.join(",¦"))
    }

    fn symbol(&self, place: usize) -> String {
        self.code.parameters.symbol_name(place)
    }

    /// `None` if the factor is zero.
    fn term(&self, factor: &Element, variable: &str) -> Option<String> {
        let factor = (!factor.is_zero()).then_some(factor)?;
        let is_bare = *factor == Element::ONE && !variable.is_empty();
        Some(if is_bare { variable.into() } else { self.element(factor) + variable })
    }

    fn polynomial(&self, Interpolant(parts): &Interpolant) -> String {
        sum(parts.iter().enumerate().flat_map(|(part, coefficients)| {
            let variable = if part == 0 { "X".into() } else { format!("Y_{{{part}}}") };
            let terms = coefficients.0.iter().enumerate();
            terms.filter_map(move |(power, factor)| self.term(factor, &raised(&variable, power)))
        }))
    }

    fn encode(&self) -> Vec<String> {
        let (instance, parameters) = (&self.run.instance, &self.code.parameters);
        let (k, coefficients) = (parameters.k(), self.code.coefficients(&instance.message));
        let value = |row: usize, block: usize| {
            let number = parameters.polynomial_in(block);
            let x = (parameters.definition().argument)(self.code, &instance.codeword, row, block);
            let conjugates = self.field.conjugates(&x, k);
            let pairs = || coefficients[number * k..].iter().zip(&conjugates);
            let mut sides = vec![
                format!("{}({})", polynomial_name(parameters, number), self.element(&x)),
                sum(pairs().map(|(u, x)| format!("{}·{}", self.element(u), self.element(x)))),
                sum(pairs().map(|(u, x)| self.element(&self.field.multiply(u, x)))),
                self.element(&instance.codeword[row][block]),
            ];
            sides.dedup();
            format!("${}$", sides.join("¦="))
        };
        let row = |row: usize| {
            let blocks = parameters.first_y()..parameters.row_width();
            let values: Vec<String> = blocks.map(|block| value(row, block)).collect();
            format!("Row {}: {}.", row + 1, values.join("; "))
        };
        let polynomial = |number: usize| {
            let terms = (0..k).map(|j| self.symbol(number * k + j) + &raised("X", j));
            format!("${}(X) = {}$", polynomial_name(parameters, number), sum(terms))
        };
        let polynomials: Vec<String> = (0..parameters.polynomials()).map(polynomial).collect();
        let checked = parameters.block().map_or(String::new(), |_| {
            format!(", with its check symbols ${}$,", self.tuple(&coefficients))
        });
        let message = self.tuple(&instance.message);
        let first =
            format!("The message ${message}${checked} goes into {}.", polynomials.join(", "));
        [first].into_iter().chain((0..parameters.rows()).map(row)).collect()
    }

    fn interpolate(&self) -> Vec<String> {
        let solved = &self.run.decoding.solved;
        let system = &solved.system;
        let mut lines = vec![format!(
            "{} and {} give $d = {}$.",
            count(system.equations(), "equation"),
            count(system.monomials.count(), "unknown"),
            system.monomials.bound
        )];
        if system.multiplicity == 1 {
            lines.extend(self.koetter());
        } else {
            let points = system.points.iter().map(|point| format!("${}$", self.tuple(point)));
            lines.push(format!(
                "Elimination finds the $Q$ that vanishes to order {} at each point: {}.",
                system.multiplicity,
                points.reduce(|all, next| all + ", " + &next).unwrap_or("there are none".into())
            ));
        }
        lines.extend(solved.interpolants().iter().enumerate().map(|(place, q)| {
            let name = if place == 0 { "The least solution" } else { "Another solution" };
            format!("{name} is $Q = {}$.", self.polynomial(q))
        }));
        lines
    }

    fn koetter(&self) -> Vec<String> {
        let system = &self.run.decoding.solved.system;
        let parts = 0..system.monomials.weights.len();
        let mut machine = Koetter::new(&self.code.field, system);
        let current = |machine: &Koetter, part: usize| {
            Some(format!("$P_{{{part}}} = {}$", self.polynomial(&machine.polynomial(part)?)))
        };
        let start: Vec<String> = parts.clone().filter_map(|part| current(&machine, part)).collect();
        let mut lines = vec![format!("Start from {}. {PIVOT_RULE}", start.join(", "))];
        for (number, point) in (1..).zip(&system.points) {
            let values: Vec<(usize, Element)> = parts
                .clone()
                .filter_map(|part| Some((part, *machine.discrepancy(part)?)))
                .collect();
            let outcome = machine.step().map_or("Nothing changes".into(), |pivot| {
                let changed = values.iter().filter(|(_, value)| !value.is_zero());
                let changed = changed.map(|&(part, _)| {
                    current(&machine, part)
                        .unwrap_or_else(|| format!("$P_{{{part}}}$ reaches $d$ and is dropped"))
                });
                format!(
                    "The pivot is $P_{{{pivot}}}$. Now {}",
                    changed.collect::<Vec<_>>().join("; ")
                )
            });
            let values = values
                .iter()
                .map(|(part, value)| format!("$Δ_{{{part}}} = {}$", self.element(value)));
            lines.push(format!(
                "Point {number}, ${}$: {}. {outcome}.",
                self.tuple(point),
                values.collect::<Vec<_>>().join(", ")
            ));
        }
        lines
    }

    fn equations(&self) -> Vec<String> {
        let interpolants = self.run.decoding.solved.interpolants();
        let put =
            if self.code.parameters.family.is_interleaved() { "f_l(X)" } else { "f(γ^{l−1}X)" };
        let mut lines = vec![format!(
            "Put ${put}$ for each $Y_l$. Each coefficient of the result must be zero."
        )];
        let is_power =
            |q: &Interpolant| q.0.iter().all(|part| part.0.first().is_none_or(Element::is_zero));
        if interpolants.iter().any(is_power) {
            lines.push("A $Q$ that is a $q$-th power is first replaced by its root.".into());
        }
        let (mut recovery, mut equation) =
            (Recovery::new(self.code, interpolants), Equation::default());
        while recovery.write_next(&mut equation) {
            let Equation { interpolant, index, constant, .. } = &equation;
            let terms = equation.terms().filter_map(|(place, factor)| {
                self.term(factor, &raised(&self.symbol(place), equation.raisings(place)))
            });
            let left = sum(self.term(constant, "").into_iter().chain(terms));
            let of = if *interpolant == 0 { String::new() } else { " for another $Q$".into() };
            let outcome = self.impose(&mut recovery, &equation);
            lines.push(format!("At ${}${of}: ${left} ¦= 0$. {outcome}", raised("X", *index)));
        }
        if self.code.subcode.is_some() && recovery.dimension() > Some(0) {
            lines.push(match self.run.decoding.dimension() {
                Some(left) => format!("The checks leave a space of dimension {left}."),
                None => "No solution passes the checks.".into(),
            });
        }
        lines
    }

    /// Takes one step, and says what it found.
    fn impose(&self, recovery: &mut Recovery, equation: &Equation) -> String {
        let known = self.element(&recovery.left_side(equation));
        let places = 0..recovery.offset().unwrap_or_default().len();
        let open: Vec<usize> = places.filter(|&place| recovery.varies(place)).collect();
        let Ok(outcome) = recovery.impose(equation) else { return String::new() };
        let value = |place: usize| self.element(&recovery.offset().unwrap_or_default()[place]);
        let settled = open.iter().filter(|&&j| recovery.offset().is_some() && !recovery.varies(j));
        let settled: String =
            settled.map(|&j| format!(" Now ${} = {}$.", self.symbol(j), value(j))).collect();
        let place = recovery.solved().unwrap_or(equation.index);
        let (symbol, lead) = (self.symbol(place), equation.leads().find(|lead| lead.0 == place));
        let said = match (outcome, lead) {
            (Outcome::Solved, _) if recovery.varies(place) => {
                format!("This gives ${symbol}$ from the free symbols.")
            }
            (Outcome::Solved, Some((_, lead))) => {
                format!("So ${symbol} = −{known}/{} ¦= {}$.", self.element(lead), value(place))
            }
            (Outcome::Solved, None) => format!("This fixes ${symbol}$."),
            (Outcome::Free, _) => format!("It has no ${symbol}$, which is free for now."),
            (Outcome::Cuts, _) => "This ties down a free symbol.".into(),
            (Outcome::Contradiction, _) => "This cannot hold, so there is no solution.".into(),
            _ => "This holds already.".into(),
        };
        said + &settled
    }

    fn roots(&self) -> Vec<String> {
        let (least, k) = (&self.run.decoding.solved.generators[0], self.code.parameters.k());
        let nodes = root_search::search(self.field, least, k);
        let line = |(place, node): (usize, &root_search::Node)| {
            let (depth, symbols) = (node.symbols.len(), self.tuple(&node.symbols));
            if depth == k {
                let is_solution = node.is_root && self.run.decoding.is_solution(&node.symbols);
                return format!(
                    "${symbols}$ is {} solution.",
                    if is_solution { "a" } else { "no" }
                );
            }
            let slice = sum(node.slice.iter().enumerate().filter_map(|(power, factor)| {
                let variable = ["", "Y"].get(power).map(|&short| short.to_string());
                self.term(factor, &variable.unwrap_or(format!("Y^{{{power}}}")))
            }));
            let children = nodes.iter().filter(|child| child.parent == Some(place));
            let roots = children.map(|child| format!("${}$", self.element(&child.symbols[depth])));
            format!(
                "{}$u_{{{depth}}}$ is a root of ${slice}$: {}.",
                if depth == 0 { String::new() } else { format!("After ${symbols}$, ") },
                roots.reduce(|all, next| all + " or " + &next).unwrap_or("there is none".into())
            )
        };
        [ROOT_RULE.to_string()].into_iter().chain(nodes.iter().enumerate().map(line)).collect()
    }

    fn list(&self) -> Vec<String> {
        let decoding = &self.run.decoding;
        let length = decoding.members().count();
        let mut lines = vec![match (decoding.list_limit(), length) {
            (Some(limit), _) => limit.sentence(),
            (None, 0) => "No solution is within the radius.".into(),
            (None, _) => format!("The list has {}.", count(length, "message")),
        }];
        lines.extend(decoding.members().take(MOST_MEMBERS).map(|member| {
            let erasures = match member.damage.erasures {
                0 if !self.code.parameters.metric().names_no_loss() => String::new(),
                lost => format!(", $ρ = {lost}$"),
            };
            let (message, errors) = (self.tuple(&member.message), member.damage.errors);
            format!("${message}$ explains what arrived with $t = {errors}${erasures}.")
        }));
        lines.extend((length > MOST_MEMBERS).then(|| "The report has the others.".into()));
        lines
    }
}
