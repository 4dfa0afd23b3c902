//! The worked example as a LaTeX document that needs only amsmath.

use super::working::{Working, polynomial_name};
use crate::algebra::Row;
use crate::field::Element;
use crate::keyword::Keyword;
use crate::scenario::{Run, erased, link};
use crate::wording::count;

/// A page has room for so many rows and terms; the report has the rest.
const MOST_ROWS: usize = 28;
const MOST_COLUMNS: usize = 6;
const MOST_DIGITS: usize = 10;
const LONGEST_LINK: usize = 2_000;

struct Document<'a> {
    run: &'a Run,
}

pub fn write(run: &Run) -> String {
    let document = Document { run };
    let working = Working::new(run);
    let every_step = |lines: fn(&Working) -> &[String]| {
        working
            .iter()
            .flat_map(lines)
            .map(|line| format!("\n\\smallskip\n{}\n", tex(line)))
            .collect()
    };
    let sections: [String; 9] = [
        document.link(),
        document.code(),
        every_step(|working| &working.encode),
        document.channel(),
        document.interpolation(),
        every_step(|working| &working.interpolate),
        document.recovery(),
        every_step(|working| &working.recover),
        document.list(),
    ];
    format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\setlength{{\\parindent}}{{0pt}}\n\
         \\begin{{document}}\n\\raggedright\n\\section*{{A worked example of list decoding}}\n{}\\end{{document}}\n",
        sections.concat()
    )
}

/// A line of [`Working`] in TeX.
fn tex(line: &str) -> String {
    let spell = |character: char| match character {
        '⟦' => "{".into(),
        '⟧' => "}".into(),
        '¦' => r"\allowbreak ".into(),
        '·' => r"\cdot ".into(),
        '−' => "-".into(),
        'γ' => r"\gamma ".into(),
        'ρ' => r"\rho ".into(),
        'Δ' => r"\Delta ".into(),
        other => other.to_string(),
    };
    line.chars().map(spell).collect()
}

/// The first `most` items, and dots if there are more.
fn shortened(items: impl ExactSizeIterator<Item = String>, most: usize, dots: &str) -> Vec<String> {
    let more = (items.len() > most).then(|| dots.to_string());
    items.take(most).chain(more).collect()
}

impl Document<'_> {
    fn element(&self, element: &Element) -> String {
        match self.run.instance.code.decimal(element) {
            long if long.len() > MOST_DIGITS => {
                format!("{}{{\\ldots}}{}", &long[..4], &long[long.len() - 3..])
            }
            short => short,
        }
    }

    fn tuple(&self, row: &[Element]) -> String {
        let entries =
            shortened(row.iter().map(|element| self.element(element)), MOST_ROWS, "\\ldots");
        format!("$({})$", entries.join(",\\allowbreak "))
    }

    fn matrix(&self, rows: &[Row]) -> String {
        let line = |row: &Row| {
            if row.is_empty() {
                let width = self.run.instance.code.parameters.row_width();
                return vec![erased::MARK; width.min(MOST_COLUMNS)].join(" & ");
            }
            shortened(row.iter().map(|element| self.element(element)), MOST_COLUMNS, "\\cdots")
                .join(" & ")
        };
        let lines = shortened(rows.iter().map(line), MOST_ROWS, "\\vdots");
        format!("\\[\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}\\]\n", lines.join(" \\\\\n"))
    }

    fn polynomial(&self, coefficients: &[Element], variable: &str) -> String {
        let terms =
            coefficients.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
        let terms: Vec<String> = terms
            .map(|(power, coefficient)| {
                format!("{}\\,{variable}^{{[{power}]}}", self.element(coefficient))
            })
            .collect();
        if terms.is_empty() {
            "0".into()
        } else {
            shortened(terms.into_iter(), MOST_ROWS, "\\cdots").join(" + ")
        }
    }

    fn link(&self) -> String {
        let link = link::write(&self.run.instance.scenario);
        if link.len() > LONGEST_LINK {
            return "The link to this example is too long to print. Save its scenario instead.\n"
                .into();
        }
        // By their codes, so that no character of the link is a command.
        let spell = |byte: u8| match byte.is_ascii_alphanumeric() {
            true => format!("{}\\-", char::from(byte)),
            false => format!("\\symbol{{{byte}}}\\-"),
        };
        format!(
            "% {link}\nTo open this example, put this after the address of Subspace Explorer:\n\n\
             {{\\small\\ttfamily\\def\\-{{\\allowbreak}}{}\\par}}\n",
            link.bytes().map(spell).collect::<String>()
        )
    }

    fn tuples(&self, rows: &[Row]) -> String {
        shortened(rows.iter().map(|row| self.tuple(row)), MOST_ROWS, "\\ldots").join(", ")
    }

    fn code(&self) -> String {
        let instance = &self.run.instance;
        let (code, field) = (&instance.code, &instance.code.field);
        let parameters = &code.parameters;
        let mut numbers: Vec<String> = parameters
            .family
            .letters()
            .iter()
            .map(|&letter| format!("${} = {}$", letter.word(), parameters.get(letter)))
            .collect();
        numbers.extend(parameters.block().map(|block| {
            format!("blocks of {block} coefficients, of which the last $s - 1$ are check symbols")
        }));
        numbers.extend((parameters.overhang() > 0).then(|| "windows that cross rows".into()));
        let coefficients = code.coefficients(&instance.message);
        let polynomials = code.split_polynomials(&coefficients).enumerate().map(|(number, f)| {
            format!("${}(X) = {}$", polynomial_name(parameters, number), self.polynomial(&f.0, "X"))
        });
        let terms = field.modulus().iter().enumerate().rev().filter(|(_, digit)| **digit != 0);
        let modulus: Vec<String> = terms
            .map(|(power, digit)| match (power, digit) {
                (0, _) => digit.to_string(),
                (_, 1) => format!("x^{{{power}}}"),
                _ => format!("{digit}x^{{{power}}}"),
            })
            .collect();
        let codeword = parameters.definition().latex_codeword;
        format!(
            "\\subsection*{{Encode}}\nThe code is \\texttt{{{}}} with {}. The field is $\\mathrm{{GF}}({p})[x]$ modulo ${}$, \
             and an element is written as the integer whose base-{p} digits are its coefficients. \
             $X^{{[i]}}$ means $X^{{q^i}}$. Here $\\gamma = {}$, and the points are {}.\n\n\
             The message {} gives {}. {codeword}\n{}",
            parameters.family.word(),
            numbers.join(", "),
            modulus.join(" + "),
            self.element(&code.gamma),
            self.tuple(&code.points),
            self.tuple(&instance.message),
            polynomials.collect::<Vec<_>>().join(", "),
            self.matrix(&instance.codeword),
            p = field.prime(),
        )
    }

    fn channel(&self) -> String {
        let (damage, received) = (self.run.damage, self.run.instance.received());
        let word = if received.is_empty() {
            "Nothing arrived.\n".into()
        } else {
            format!("These rows arrived:\n{}", self.matrix(&received))
        };
        let verdict = if self.run.instance.code.guarantees(damage) { "within" } else { "past" };
        format!(
            "\\subsection*{{Channel}}\n{word}The damage is $t = {}$, $\\rho = {}$, which is {verdict} the guaranteed radius.\n",
            damage.errors, damage.erasures
        )
    }

    fn interpolation(&self) -> String {
        let solved = &self.run.decoding.solved;
        let monomials = &solved.system.monomials;
        let part = |(index, coefficients): (usize, &crate::algebra::Linearized)| {
            let variable = if index == 0 { "X".into() } else { format!("Y_{{{index}}}") };
            format!("\n$Q_{{{index}}} = {}$\n", self.polynomial(&coefficients.0, &variable))
        };
        format!(
            "\\subsection*{{Interpolate}}\nThe points give {}. With $d = {}$, $Q$ has {} unknown coefficients, \
             so a nonzero $Q$ exists. The least one has these parts:\n{}",
            count(solved.system.equations(), "equation"),
            monomials.bound,
            monomials.count(),
            solved.generators[0].0.iter().enumerate().map(part).collect::<String>()
        )
    }

    fn recovery(&self) -> String {
        let decoding = &self.run.decoding;
        let solutions =
            match (decoding.solved.solutions.linear(), decoding.solved.solutions.ambiguity()) {
                (Some(space), Some(0)) => {
                    format!("The only solution is {}.", self.tuple(space.offset()))
                }
                (Some(space), _) => format!(
                    "The solutions are {} plus the span of {}.",
                    self.tuple(space.offset()),
                    self.tuples(&space.first_vectors(MOST_ROWS + 1))
                ),
                (None, Some(more)) => format!("The number of roots is {}.", more + 1),
                (None, None) => "No message solves the equation.".into(),
            };
        format!(
            "\\subsection*{{Recover}}\nThe messages are found from {}. {solutions}\n",
            if decoding.solved.interpolants().len() > 1 { "every valid $Q$" } else { "$Q$" },
        )
    }

    fn list(&self) -> String {
        let list = match self.run.decoding.list() {
            None => {
                self.run.decoding.list_limit().map(|limit| limit.sentence()).unwrap_or_default()
            }
            Some(list) if list.is_empty() => "No message is within the radius.".into(),
            Some(list) => format!("The solutions within the radius: {}.", self.tuples(&list)),
        };
        format!(
            "\\subsection*{{List}}\n{list} The sent message is {}among the solutions.\n",
            if self.run.recovered { "" } else { "not " }
        )
    }
}
