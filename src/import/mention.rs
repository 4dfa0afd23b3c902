//! The sizes and moduli of fields that a piece of text gives, however a program or a person put them.

use super::aside::speaks_of_modulus;
use super::pattern::{ends_of, offset};
use crate::notation::element::read_modulus;
use crate::notation::expression::brackets::{self, CLOSERS, OPENERS};
use crate::notation::literal::read_size;
use std::ops::Range;

/// What precedes a field's size, once LaTeX's braces have become round brackets.
const SIZES: [&str; 18] = [
    "GF",
    "GF ",
    "GF)",
    "FiniteField",
    "GaloisField",
    "finite_field",
    "ffgen",
    "ffinit",
    "Z",
    "ZZ/",
    "order=",
    "of size ",
    "F_",
    "F)_",
    "𝔽",
    "𝔽_",
    "Mod(1,",
    "Mod(0,",
];
/// Only the first of each mark are read, so that a text full of them is no slower.
const MOST_MARKS: usize = 64;
/// Brackets are searched to this depth for a modulus.
const DEEPEST: usize = 4;

/// GF(prime^degree), and where the text gives it.
pub struct Size {
    pub prime: u32,
    pub degree: usize,
    pub place: Range<usize>,
    /// GAP's `Z(p^d)`, which also says that the modulus is Conway's.
    pub is_gap: bool,
}

/// The size at the start of the text, as in `(2^6, 'a')`, `(2, 6)` or `64`, and its length.
fn size_at(text: &str) -> Option<((u32, u32), usize)> {
    let read = |text: &str| read_size(&text.replace(['(', ')'], ""));
    let Some(rest) = text.strip_prefix('(') else {
        let length = text.find(|c: char| !c.is_ascii_digit() && c != '^').unwrap_or(text.len());
        let raised = brackets::group(&text[length..]).filter(|_| text[..length].ends_with('^'));
        let length = length + raised.map_or(0, |(exponent, _)| exponent.len() + 2);
        return Some((read(&text[..length])?, length));
    };
    // The call may go on in the next line. In galois's GF(3, order=2^6), the first number is a value.
    let inner = brackets::group(text).map_or(rest, |(inner, _)| inner);
    if inner.contains("order=") {
        return None;
    }
    let ends = brackets::outside(inner).filter(|&(_, c)| c == ',').map(|(at, _)| at);
    let ends: Vec<usize> = ends.chain([inner.len()]).take(2).collect();
    let (size, end) = ends.iter().rev().find_map(|&end| Some((read(&inner[..end])?, end)))?;
    Some((size, 1 + end))
}

pub fn sizes(text: &str) -> Vec<Size> {
    let mut found = Vec::new();
    for mark in SIZES {
        for at in ends_of(mark, text).take(MOST_MARKS) {
            let after = text[at..].trim_start_matches(|c| c == ' ' && mark.ends_with(','));
            let is_call = after.starts_with('(');
            // Z3 and F_2 are names more often than fields, but 𝔽₃ and GF2 are not.
            let Some(((prime, degree), length)) = size_at(after).filter(|_| is_call || mark != "Z")
            else {
                continue;
            };
            let mut end = offset(text, after) + length;
            // The n of a space such as GF(4)^n belongs to the size, but the power of GAP's Z does not.
            let power =
                text[end..].trim_start_matches(')').strip_prefix('^').filter(|_| mark != "Z");
            if let Some(power) = power {
                let bare = power.trim_start_matches(|c: char| c.is_ascii_digit());
                end = offset(text, brackets::group(power).map_or(bare, |(_, rest)| rest));
            }
            // The marks of moduli stay, as they may name one that is not shown.
            let start = if mark.starts_with(['f', 'M']) { at } else { at - mark.len() };
            found.push(Size {
                prime,
                degree: degree as usize,
                place: start..end,
                is_gap: mark == "Z",
            });
        }
    }
    found
}

/// The m of MATLAB's `gf(values, m, …)`, with its place and whether the call gives no modulus.
pub fn of_gf_call(text: &str) -> Option<(Size, bool)> {
    let (inner, _) = brackets::group(&text[ends_of("gf(", text).last()? - 1..])?;
    let arguments = brackets::split(inner, ',');
    let written = arguments.get(1)?;
    let degree = written.trim().parse().ok().filter(|degree| (1..=16).contains(degree))?;
    let start = offset(text, written);
    let size = Size { prime: 2, degree, place: start..start + written.len(), is_gap: false };
    Some((size, arguments.len() == 2))
}

/// Cuts at punctuation, and at spaces that part two formulas, outside all brackets.
fn pieces(text: &str) -> Vec<&str> {
    let is_within_formula = |at: usize| {
        let (before, after) = (text[..at].trim_end(), text[at..].trim_start());
        let mut next = after.chars();
        let starts_with_letter = next.next().is_some_and(char::is_alphabetic)
            && !next.next().is_some_and(|c| c.is_alphabetic() || c == '=');
        before.ends_with(['+', '-'])
            || after.starts_with(['+', '-'])
            || (before.ends_with(char::is_numeric) && starts_with_letter)
    };
    let is_cut = |&(at, c): &(usize, char)| {
        ",;:=|<>'\"/".contains(c) || (c == ' ' && !is_within_formula(at))
    };
    let ends = brackets::outside(text).filter(is_cut).map(|(at, _)| at).chain([text.len()]);
    let mut start = 0;
    let pieces =
        ends.map(|end| text[std::mem::replace(&mut start, end + 1)..end].trim_matches([' ', '.']));
    pieces.filter(|piece| !piece.is_empty()).collect()
}

/// What each outermost bracket holds, closed or not.
fn insides(text: &str) -> impl Iterator<Item = &str> {
    let mut marks =
        brackets::outside(text).filter(|(_, c)| OPENERS.contains(c) || CLOSERS.contains(c));
    std::iter::from_fn(move || {
        let (start, _) = marks.find(|(_, c)| OPENERS.contains(c))?;
        Some(&text[start + 1..marks.next().map_or(text.len(), |(end, _)| end)])
    })
}

/// A search for the moduli in one line.
pub struct Search {
    pub prime: u32,
    /// No element has this degree, so a polynomial that has it is a modulus wherever it stands.
    pub degree: usize,
    /// Where the text speaks of a modulus, other degrees and integers count too.
    pub is_announced: bool,
}

impl Search {
    /// Each modulus, lowest power first, with the slice of the text that gives it.
    pub fn moduli<'a>(&self, text: &'a str) -> Vec<(Vec<u32>, &'a str)> {
        let mut found = Vec::new();
        self.visit(text, 0, &mut found);
        found
    }

    fn visit<'a>(&self, text: &'a str, depth: usize, found: &mut Vec<(Vec<u32>, &'a str)>) {
        let mut previous = "";
        for piece in pieces(text) {
            match self.modulus(piece, previous) {
                Some(modulus) => found.push((modulus, piece)),
                None if depth < DEEPEST => {
                    insides(piece).for_each(|inner| self.visit(inner, depth + 1, found))
                }
                None => (),
            }
            previous = piece;
        }
    }

    fn modulus(&self, piece: &str, previous: &str) -> Option<Vec<u32>> {
        let is_integer =
            piece.starts_with(char::is_numeric) && piece.chars().all(char::is_alphanumeric);
        let is_polynomial = piece.contains(['+', '-']) && piece.contains(char::is_alphabetic);
        // galois's lists have the highest power first, and it does not call them a modulus.
        let is_list = piece.starts_with('[') && previous.eq_ignore_ascii_case("modulus");
        if !(is_polynomial || is_list || (is_integer && self.is_announced)) {
            return None;
        }
        let digits = read_modulus(self.prime, piece).ok()?;
        let may_have_any_degree =
            if is_integer { speaks_of_modulus(previous) } else { self.is_announced };
        let could_be_irreducible = matches!(digits[..], [constant, _, .., 1] if constant != 0);
        (could_be_irreducible && (may_have_any_degree || digits.len() == self.degree + 1))
            .then_some(digits)
    }
}
