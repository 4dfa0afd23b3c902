//! Polynomials with their powers written out, and the equations that find Q and the message.

use super::parts::{Table, Tone, boxed, cells, line, pair, stack};
use crate::widgets::div;
use subspace_explorer::explain::course::{Tables, Trial};
use subspace_explorer::explain::{KoetterRow, Role};
use yew::prelude::*;

fn raised(base: &str, degree: usize) -> String {
    if degree == 0 { base.into() } else { format!("{base}^{{{}}}", 1 << degree) }
}

/// A term of a Q with so many y blocks.
pub fn monomial(blocks: usize, (part, degree): (usize, usize)) -> String {
    match part {
        0 => raised("X", degree),
        _ if blocks == 1 => raised("Y", degree),
        _ => raised(&format!("Y_{part}"), degree),
    }
}

fn sum(coefficients: &[u32], name: &dyn Fn(usize) -> String) -> String {
    let mut terms = Vec::new();
    for (index, &coefficient) in coefficients.iter().enumerate() {
        match coefficient {
            0 => (),
            1 => terms.push(name(index)),
            _ => terms.push(boxed(coefficient) + &name(index)),
        }
    }
    if terms.is_empty() { "0".into() } else { terms.join("¦+") }
}

/// In X, from its coefficients.
pub fn polynomial(coefficients: &[u32]) -> String {
    sum(coefficients, &|degree| raised("X", degree))
}

pub fn q_formula(tables: &Tables) -> Html {
    let name = |index: usize| monomial(tables.received[0].len() - 1, tables.slots[index]);
    line(&format!("$Q = {}$", sum(&tables.q, &name)))
}

/// Q, with question marks for its first so many coefficients.
pub fn partial_q(tables: &Tables, unknown: usize) -> Html {
    let term = |index: usize| {
        let coefficient = if index < unknown { "⟦?⟧".into() } else { boxed(tables.q[index]) };
        coefficient + &monomial(1, tables.slots[index])
    };
    line(&format!("$Q = {}$", (0..tables.q.len()).map(term).collect::<Vec<_>>().join("¦+")))
}

/// A matrix with a column for each slot. The rows from `shown` on are blank.
pub fn system(tables: &Tables, rows: &[Vec<u32>], shown: usize, names_points: bool) -> Table {
    let mut headings = String::from(if names_points { "point" } else { "row" });
    for &slot in &tables.slots {
        headings += &format!("|${}$", monomial(1, slot));
    }
    let mut table = Table::new(&headings);
    for (index, row) in rows.iter().enumerate() {
        let name =
            if names_points { pair(&tables.received[index]) } else { (index + 1).to_string() };
        match index < shown {
            true => table.row(Tone::Plain, &format!("{name}|{}", cells(row))),
            false => table.row(Tone::Faint, &(name + &"|·".repeat(row.len()))),
        }
    }
    table
}

/// Each term of Q with f put in, under the powers of X. `entry` gives what the term of a y block
/// brings to a power, from the term's place in Q and the power's q-degree.
fn expansion(tables: &Tables, entry: &dyn Fn(usize, usize) -> String) -> Table {
    let mut table = Table::new("term of $Q$|$X$|$X^2$|$X^4$");
    for (index, &slot) in tables.slots.iter().enumerate() {
        let coefficient = boxed(tables.q[index]);
        let mut row = format!("${coefficient}{}$", monomial(1, slot).replace('Y', "f(X)"));
        for degree in 0..tables.triangle.len() {
            row += "|";
            match slot {
                (0, own) if own == degree => row += &coefficient,
                (1.., own) if (own..=own + 1).contains(&degree) => row += &entry(index, degree),
                _ => (),
            }
        }
        table.row(Tone::Plain, &row);
    }
    table
}

/// A message put into Q.
pub fn substitution(tables: &Tables, trial: Option<&Trial>) -> Html {
    let entry =
        |term: usize, degree: usize| trial.map_or("?".into(), |it| boxed(it.terms[term][degree]));
    let mut table = expansion(tables, &entry);
    table.row(Tone::Total, &format!("$E(X)$|{}", trial.map_or("?|?|?".into(), |it| cells(&it.e))));
    let f = trial.map_or("?".into(), |trial| polynomial(&trial.message));
    stack([line(&format!("$f(X) = {f}$")), div("spaced", [table.tight()])])
}

/// An unknown message put into Q.
pub fn unknown_substitution(tables: &Tables) -> Html {
    let entry = |term: usize, degree: usize| {
        let own = tables.slots[term].1;
        format!("$⟦{}⟧{}$", tables.q[term], raised(&format!("u_{}", degree - own), own))
    };
    expansion(tables, &entry).tight()
}

/// One equation for each of the first so many coefficients of E. Q's last term in a y block ends
/// each symbol's band.
pub fn triangle(tables: &Tables, shown: usize, tone: &dyn Fn(usize) -> Tone) -> Table {
    let (band, mut table) = (tables.triangle.len() - 1, Table::new(""));
    for (index, numbers) in tables.triangle.iter().enumerate() {
        let term = |symbol: usize| match index.checked_sub(symbol).filter(|&power| power < band) {
            Some(power) => {
                format!("$+⟦{}⟧{}$", numbers[1 + symbol], raised(&format!("u_{symbol}"), power))
            }
            None => String::new(),
        };
        let equation = match index < shown {
            true => format!("⟦{}⟧|{}|{}|$= 0$", numbers[0], term(0), term(1)),
            false => "…|||".into(),
        };
        table.row(tone(index), &format!("at ${}$:|{equation}", raised("X", index)));
    }
    table
}

/// A factor of the triangle as a sum, from the coefficients of Y₁ and Y₂ and a power of γ.
pub fn factor_sum(tables: &Tables, [first, second]: [u32; 2], shift: u32) -> (String, u32) {
    let product = tables.times(second, shift);
    let total = first ^ product;
    (format!("$⟦{first}⟧ + ⟦{second}⟧·⟦{shift}⟧ = ⟦{first}⟧ + ⟦{product}⟧ = ⟦{total}⟧$"), total)
}

/// Q's coefficients of Y₁ and Y₂ at a q-degree.
pub fn y_coefficients(tables: &Tables, degree: usize) -> [u32; 2] {
    [1, 2].map(|part| {
        tables.slots.iter().position(|&slot| slot == (part, degree)).map_or(0, |at| tables.q[at])
    })
}

/// Every factor of a triangle with two y blocks, as a sum. Those that cancel are marked.
pub fn factor_sums(tables: &Tables) -> Html {
    let mut table = Table::new("");
    for (symbol, degree) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let shift = (0..symbol + degree).fold(tables.gamma, |power, _| tables.square(power));
        let (sum, total) = factor_sum(tables, y_coefficients(tables, degree), shift);
        let name = raised(&format!("u_{symbol}"), degree);
        table.row(Tone::False.when(total == 0), &format!("${name}$:|{sum}"));
    }
    table.tight()
}

/// The power of γ in the factor of each of three symbols. Also gives how many equal the first.
pub fn conjugates(tables: &Tables, gamma: Option<u32>) -> (Html, usize) {
    let (mut table, mut power, mut equal) =
        (Table::new("symbol|factor|its power of $γ$"), gamma, 0);
    for index in 0..3 {
        let (name, cancels) = (raised("γ", index), gamma.is_some() && power == gamma);
        let value = power.map_or("?".into(), boxed);
        table.row(Tone::False.when(cancels), &format!("$u_{index}$|$b + c{name}$|{value}"));
        equal += usize::from(cancels);
        power = power.map(|power| tables.square(power));
    }
    (table.draw(), equal)
}

/// What one step of Kötter's method does to each candidate, and the candidates after it.
pub fn candidates(rows: &[KoetterRow]) -> Html {
    let (mut table, mut results) = (Table::new("|value|becomes|column"), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        let cure = match &row.role {
            Role::Idle => "no change".into(),
            Role::Raised { slope } => format!("$P_{index}^2 + ⟦{slope}⟧P_{index}$"),
            Role::Cancelled { factor } => format!("$P_{index} + ⟦{factor}⟧P_{}$", 1 - index),
        };
        let value = row.discrepancy.as_ref().map_or("·".into(), |value| format!("⟦{value}⟧"));
        table.row(Tone::Plain, &format!("$P_{index}$|{value}|{cure}|{}", row.weighted_degree));
        let term = |(coefficient, part, degree): &(Option<String>, usize, usize)| {
            let factor = coefficient.as_ref().map_or(String::new(), |value| format!("⟦{value}⟧"));
            factor + &monomial(1, (*part, *degree))
        };
        results.push(line(&match &row.polynomial {
            Some(it) => {
                format!(
                    "$P_{index} = {}$",
                    it.terms.iter().map(term).collect::<Vec<_>>().join("¦+")
                )
            }
            None => format!("$P_{index}$ has passed the last column, and is dropped."),
        }));
    }
    stack([table.draw(), div("results", results)])
}
