//! The field that a printout names, which may not be the code's.

use super::transcript::after;
use crate::code::{Code, Letter};
use crate::error::{Error, Result, quote};
use crate::field::{Element, Field, digits_of_integer, integer_from_digits};
use crate::keyword::Keyword;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::element::{conway, read_modulus};
use crate::notation::expression::brackets;
use crate::notation::number::read_size;
use crate::scenario::Scenario;

/// What precedes a field's size.
const SIZES: [&str; 6] = ["GF(", "GF}(", "FiniteField(", "order=", "of size ", "Z("];
/// What precedes a modulus. Here # stands for a number.
const MODULI: [&str; 16] = [
    "Primitive polynomial =",
    "Primitive Polynomial =",
    "irreducible_poly=",
    "irreducible_poly:",
    "modulus=",
    "modulus =",
    "modulus:",
    ".modulus()\n",
    ".polynomial()\n",
    ".mod\n",
    ".irreducible_poly\n",
    "ffgen(",
    "ext<GF(#) |",
    "ext<GF(#)|",
    "AlgebraicExtension(GF(#),",
    "]/(",
];
/// The moduli of MATLAB's and Octave's `gf(values, m)`, from m = 1.
const GF_DEFAULTS: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];
/// Only the first marks and moduli are read, so that a text full of them is no slower.
const MOST_MARKS: usize = 64;
const MOST_MODULI: usize = 4;

/// GF(prime^degree), with its modulus if the text gives or implies one.
#[derive(Clone)]
pub struct Named {
    pub prime: u32,
    pub degree: usize,
    pub modulus: Option<Vec<u32>>,
}

/// The text after each of the first occurrences of a mark.
fn following<'a>(text: &'a str, mark: &'a str) -> impl Iterator<Item = &'a str> {
    let start = mark.split('#').next().unwrap_or(mark);
    text.match_indices(start).take(MOST_MARKS).filter_map(move |(at, _)| after(mark, &text[at..]))
}

/// Splits the text at the end of the argument or line that it starts.
fn split_argument(text: &str) -> (&str, &str) {
    let mut depth = 0;
    let end = text.char_indices().zip(0..).find(|&((_, c), length)| {
        depth +=
            i32::from(brackets::OPENERS.contains(&c)) - i32::from(brackets::CLOSERS.contains(&c));
        depth < 0
            || c == '\n'
            || (depth == 0 && ",;>".contains(c))
            || length > MAX_EXPRESSION_LENGTH
    });
    text.split_at(end.map_or(text.len(), |((at, _), _)| at))
}

fn argument(text: &str) -> &str {
    split_argument(text).0.trim()
}

fn size(text: &str) -> Option<(u32, usize)> {
    let end = text.find(|c: char| !c.is_ascii_digit() && !"^*{}, ".contains(c));
    let (prime, degree) =
        read_size(text[..end.unwrap_or(text.len())].trim_end_matches([',', ' ']))?;
    Some((prime, degree as usize))
}

/// The field of `gf([…], m)` or `gf([…], m, modulus)`.
fn of_gf_call(text: &str) -> Option<Named> {
    let call = brackets::group(&text[text.find("gf(")? + 2..])?;
    let arguments = brackets::split(call.0, ',');
    let number = |index: usize| arguments.get(index)?.trim().parse::<u32>().ok();
    let degree = number(1)? as usize;
    let default = *GF_DEFAULTS.get(degree.checked_sub(1)?)?;
    let modulus = if arguments.len() > 2 { number(2) } else { Some(default) };
    let modulus = modulus.map(|integer| digits_of_integer(&integer.into(), 2));
    Some(Named { prime: 2, degree, modulus: modulus.filter(|digits| digits.len() == degree + 1) })
}

/// The largest field that the text names. A modulus that cannot be read gives a note.
pub fn find(field: &Field, text: &str, notes: &mut Vec<String>) -> Option<Named> {
    if let Some(named) = of_gf_call(text) {
        return Some(named);
    }
    let residues = || {
        following(text, "Mod(")
            .filter_map(|rest| Some(argument(split_argument(rest).1.strip_prefix(',')?)))
    };
    let sizes = SIZES.iter().flat_map(|mark| following(text, mark)).chain(residues());
    let largest = sizes.filter_map(size).max_by_key(|&(_, degree)| degree);
    let (prime, degree) = largest.unwrap_or((field.prime(), 1));
    let marked = || {
        MODULI
            .iter()
            .flat_map(|mark| following(text, mark))
            .map(|rest| argument(after("%# =", rest).unwrap_or(rest)))
    };
    let polynomials = residues().filter(|modulus| modulus.contains('^'));
    // The plain number in `ffgen(64)` is a size.
    let is_pari = text.contains("ffgen(");
    let is_size = |written: &str| is_pari && !written.contains(char::is_alphabetic);
    let modulus =
        marked().filter(|written| !is_size(written)).chain(polynomials).take(MOST_MODULI).find_map(
            |written| {
                let digits = read_modulus(prime, written).ok()?;
                (digits.len() > 2 && (degree == 1 || digits.len() == degree + 1)).then_some(digits)
            },
        );
    if let Some(modulus) = modulus {
        return Some(Named { prime, degree: modulus.len() - 1, modulus: Some(modulus) });
    }
    if let Some(written) = marked().next() {
        notes.push(format!(
            "The text makes its field from {}, which does not show the modulus. Check that it is the code's.",
            quote(written)
        ));
    }
    // GAP names each element by the least field that holds it.
    let is_gap = following(text, "Z(").filter_map(size).any(|(_, degree)| degree > 1);
    let whole = field.modulus().len() - 1;
    let degree = if is_gap && prime == field.prime() && whole.is_multiple_of(degree) {
        whole
    } else {
        degree
    };
    let modulus = conway::polynomial(prime, degree).filter(|_| is_gap);
    largest.map(|_| Named { prime, degree, modulus })
}

impl Named {
    pub fn of(field: &Field) -> Self {
        let modulus = field.modulus();
        Self { prime: field.prime(), degree: modulus.len() - 1, modulus: Some(modulus.into()) }
    }

    /// Whether entries over this field mean the same in the code's: as digits, or as elements.
    pub fn agrees(&self, field: &Field, as_digits: bool) -> bool {
        let whole = field.modulus().len() - 1;
        let generator = match self.degree {
            _ if self.prime != field.prime() => return false,
            1 => return true,
            degree if degree == whole => field.x(),
            degree if as_digits && degree * field.degree() == whole => field.scalar(self.prime),
            _ => return false,
        };
        self.modulus.as_ref().is_none_or(|modulus| {
            let coefficients: Vec<Element> =
                modulus.iter().copied().map(Element::constant).collect();
            field.dot(&coefficients, &field.powers(&generator, modulus.len())).is_zero()
        })
    }

    fn modulus_in_decimal(&self) -> Option<String> {
        Some(integer_from_digits(self.modulus.as_ref()?, self.prime).to_string())
    }

    /// "GF(2^6) with the modulus 67".
    pub fn in_words(&self) -> String {
        let power = if self.degree == 1 { String::new() } else { format!("^{}", self.degree) };
        let modulus = self.modulus_in_decimal().filter(|_| self.degree > 1);
        let modulus =
            modulus.map_or(String::new(), |modulus| format!(" with the modulus {modulus}"));
        format!("GF({}{power}){modulus}", self.prime)
    }

    /// The scenario over this field, and its code. Elements of a field of another size are dropped.
    pub fn adopted_by(&self, current: &Scenario, code: &Code) -> Result<(Scenario, Code)> {
        let own = Self::of(&code.field);
        let mut scenario =
            Scenario { modulus: self.modulus_in_decimal(), received: None, ..current.clone() };
        scenario.set_parameters(code.parameters);
        if (own.prime, own.degree) != (self.prime, self.degree) {
            let exponent = own.degree / code.field.degree();
            let keeps_q = own.prime == self.prime && self.degree.is_multiple_of(exponent);
            let (q, degree) = if keeps_q {
                (code.field.q(), self.degree / exponent)
            } else {
                (self.prime, self.degree)
            };
            let mut sizes =
                (1..=degree as u32).map(|m| code.parameters.with(Letter::Q, q).with(Letter::M, m));
            let no_size = || Error::new(Letter::M.word(), "No m gives a field of that size.");
            scenario.set_parameters(
                sizes.find(|size| size.field_degree() == degree).ok_or_else(no_size)?,
            );
            (scenario.gamma, scenario.points, scenario.message) = (None, None, None);
        }
        let code = scenario.code(&mut Vec::new())?;
        Ok((scenario, code))
    }
}
