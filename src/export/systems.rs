//! A matrix with its field, as source text for an algebra system or for LaTeX.

use crate::algebra::Row;
use crate::code::Code;
use crate::field::{Element, Field, integer_from_digits};
use crate::keyword::keywords;
use crate::notation::element::conway;

/// The largest m of MATLAB's `gf`.
const MOST_GF_BITS: usize = 16;

keywords! {
    /// A program that a matrix can be pasted into, spelt as its name.
    pub enum System {
        #[default]
        Sage = "SageMath",
        Gap = "GAP",
        Pari = "PARI/GP",
        Magma = "Magma",
        Matlab = "MATLAB",
        Latex = "LaTeX",
    }
}

/// Text that defines the field, and `name` as the matrix of these rows.
pub(crate) fn matrix(code: &Code, name: &str, rows: &[Row], system: System) -> String {
    let (field, width) = (&*code.field, code.parameters.row_width());
    let matrix = Matrix {
        field,
        prime: field.prime(),
        degree: field.modulus().len() - 1,
        name,
        rows,
        width,
    };
    match system {
        System::Sage => matrix.sage(),
        System::Gap => matrix.gap(),
        System::Pari => matrix.pari(),
        System::Magma => matrix.magma(),
        System::Matlab => matrix.matlab(),
        System::Latex => matrix.latex(),
    }
}

/// A polynomial from its coefficients, given how to write a coefficient with its exponent.
fn polynomial(coefficients: &[u32], term: impl Fn(u32, usize) -> String) -> String {
    let nonzero = coefficients.iter().enumerate().rev().filter(|(_, digit)| **digit != 0);
    let terms: Vec<String> = nonzero.map(|(exponent, &digit)| term(digit, exponent)).collect();
    if terms.is_empty() { term(0, 0) } else { terms.join(" + ") }
}

fn in_letter(letter: char) -> impl Fn(u32, usize) -> String {
    move |coefficient, exponent| match (coefficient, exponent) {
        (_, 0) => coefficient.to_string(),
        (1, 1) => letter.to_string(),
        (1, _) => format!("{letter}^{exponent}"),
        (_, 1) => format!("{coefficient}*{letter}"),
        _ => format!("{coefficient}*{letter}^{exponent}"),
    }
}

fn in_latex(coefficient: u32, exponent: usize) -> String {
    let factor = if coefficient == 1 { String::new() } else { coefficient.to_string() };
    match exponent {
        0 => coefficient.to_string(),
        1 => format!("{factor}\\alpha"),
        _ => format!("{factor}\\alpha^{{{exponent}}}"),
    }
}

struct Matrix<'a> {
    field: &'a Field,
    prime: u32,
    /// The field's degree over GF(p), by which the other programs name it.
    degree: usize,
    name: &'a str,
    rows: &'a [Row],
    width: usize,
}

impl Matrix<'_> {
    fn modulus(&self) -> String {
        polynomial(self.field.modulus(), in_letter('x'))
    }

    fn in_a(&self, element: &Element) -> String {
        polynomial(&self.field.coefficients(element), in_letter('a'))
    }

    /// Each row, with its entries parted by `separator`.
    fn lines(&self, separator: &str, entry: impl Fn(&Element) -> String) -> Vec<String> {
        let line = |row: &Row| row.iter().map(&entry).collect::<Vec<_>>().join(separator);
        self.rows.iter().map(line).collect()
    }

    /// A list of lists, each of which starts with `opener`.
    fn nested(&self, opener: &str, entry: impl Fn(&Element) -> String) -> String {
        let lines = self.lines(", ", entry);
        let lists: Vec<String> = lines.iter().map(|line| format!("\n  {opener}{line}]")).collect();
        format!("[{}]", lists.join(","))
    }

    fn sage(&self) -> String {
        let Self { prime, degree, name, width, .. } = *self;
        let field = match degree {
            1 => format!("F = GF({prime})"),
            _ => format!(
                "x = polygen(GF({prime}))\nF.<a> = GF({prime}^{degree}, modulus={})",
                self.modulus()
            ),
        };
        let entries = self.nested("[", |element| self.in_a(element));
        format!("{field}\n{name} = matrix(F, {}, {width}, {entries})\n", self.rows.len())
    }

    fn gap(&self) -> String {
        let Self { prime, degree, name, .. } = *self;
        let field = if degree == 1 || conway::is_modulus_of(self.field) {
            format!("F := GF({prime}, {degree});;\na := Z({prime}, {degree});;")
        } else {
            format!(
                "x := Indeterminate(GF({prime}), \"x\");;\nF := AlgebraicExtension(GF({prime}), {}, \"a\");;\na := RootOfDefiningPolynomial(F);;",
                self.modulus()
            )
        };
        // GAP adds no plain integer to an element of an algebraic extension.
        let term = |coefficient, exponent| match exponent {
            0 => format!("{coefficient}*a^0"),
            _ => in_letter('a')(coefficient, exponent),
        };
        let entry = |element: &Element| match degree {
            1 => format!("{}*Z({prime})^0", self.in_a(element)),
            _ => polynomial(&self.field.coefficients(element), term),
        };
        format!("{field}\n{name} := {};\n", self.nested("[", entry))
    }

    fn pari(&self) -> String {
        let Self { prime, degree, name, width, .. } = *self;
        let (field, one) = match degree {
            1 => (String::new(), format!("Mod(1, {prime})")),
            _ => {
                let modulus = self.modulus();
                (format!("x = 'x;\na = ffgen(Mod(1, {prime}) * ({modulus}), 'a);\n"), "a^0".into())
            }
        };
        let entries = match &self.lines(", ", |element| self.in_a(element))[..] {
            [] => format!("matrix(0, {width})"),
            [only] => format!("Mat([{only}] * {one})"),
            lines => format!("[\\\n  {}] * {one}", lines.join(";\\\n  ")),
        };
        format!("{field}{name} = {entries}\n")
    }

    fn magma(&self) -> String {
        let Self { prime, degree, name, width, .. } = *self;
        let field = match degree {
            1 => format!("F := GF({prime});"),
            _ => format!(
                "P<x> := PolynomialRing(GF({prime}));\nF<a> := ext<GF({prime}) | {}>;",
                self.modulus()
            ),
        };
        let entries = match self.rows {
            [] => format!("ZeroMatrix(F, 0, {width})"),
            _ => format!("Matrix(F, {})", self.nested("[F | ", |element| self.in_a(element))),
        };
        format!("{field}\n{name} := {entries};\n")
    }

    /// Whether MATLAB's `gf` has this field, for which x must be primitive.
    fn suits_gf(&self) -> bool {
        if self.prime != 2 || !(2..=MOST_GF_BITS).contains(&self.degree) {
            return false;
        }
        let units = (1_u32 << self.degree) - 1;
        let mut orders = (1..units).filter(|&order| units.is_multiple_of(order));
        orders.all(|order| self.field.power(&self.field.x(), &order.into()) != Element::constant(1))
    }

    fn matlab(&self) -> String {
        let Self { field, prime, degree, name, .. } = *self;
        let array = |lines: Vec<String>, width: usize| match lines[..] {
            [] => format!("zeros(0, {width})"),
            _ => format!("[\n  {}]", lines.join(";\n  ")),
        };
        if self.suits_gf() {
            let entries = array(self.lines(" ", |element| field.decimal(element)), self.width);
            let modulus = integer_from_digits(field.modulus(), prime);
            return format!("{name} = gf({entries}, {degree}, {modulus})\n");
        }
        let digits = |element: &Element| {
            field.coordinates(element).map(|digit| digit.to_string()).collect::<Vec<_>>().join(" ")
        };
        let (q, m) = (field.q(), field.degree());
        let modulus =
            if degree == 1 { String::new() } else { format!("modulus = '{}';\n", self.modulus()) };
        format!(
            "% gf has no GF({prime}^{degree}) with this modulus. An element is its {m} digits over GF({q}), lowest power of x first.\n\
             field = 'GF({prime}^{degree})';\n{modulus}{name} = {}\n",
            array(self.lines("  ", digits), self.width * m)
        )
    }

    /// An array, because amsmath's matrices have at most ten columns.
    fn latex(&self) -> String {
        let Self { field, prime, degree, .. } = *self;
        let over = match degree {
            1 => format!("\\mathrm{{GF}}({prime})"),
            _ => format!(
                "\\mathrm{{GF}}({prime}^{{{degree}}}) = \\mathrm{{GF}}({prime})[\\alpha]/({})",
                polynomial(field.modulus(), in_latex)
            ),
        };
        let lines = self.lines(" & ", |element| polynomial(&field.coefficients(element), in_latex));
        format!(
            "\\[ {over} \\]\n\\[ \\left(\\begin{{array}}{{{}}}\n{}\n\\end{{array}}\\right) \\]\n",
            "c".repeat(self.width),
            lines.join(" \\\\\n")
        )
    }
}
