//! Entries that are powers of a primitive element, which need not be x.
//!
//! galois prints powers of its primitive element as α^k, and SageMath can print just the k.

use super::aside::Aside;
use super::cells::{Cells, is_erasure};
use super::pattern::{after_any, ends_of, offset};
use crate::code::Code;
use crate::error::{Error, Result, quote, require};
use crate::field::{Element, Field};
use crate::limits::MAX_FIELD_BITS;
use crate::notation::characters::plain;
use crate::notation::element::{self, conway, names};
use crate::notation::expression::brackets;
use num_bigint::BigUint;

/// The lines of galois's `properties` that only repeat what its other lines say.
const REPEATS: [&str; 5] =
    ["Galois Field:", "characteristic: #", "degree: #", "order: #", "is_primitive_poly:"];
/// Factors of the number of units are sought up to here, and what remains is taken for a prime.
/// An element then passes for primitive wrongly by a chance below 1 in 4,000.
const LARGEST_TRIAL: u32 = 1 << 17;

/// What the text around a matrix says about its entries.
#[derive(Default)]
pub struct Declared {
    /// The line that has SageMath print logarithms.
    pub logarithms: Option<usize>,
    primitive_element: Option<String>,
    is_galois: bool,
}

/// Entries that are read as powers of one element.
pub struct Powers {
    base: Element,
    are_logarithms: bool,
}

impl Declared {
    pub fn find(asides: &mut [Aside], is_galois: bool) -> Self {
        let has_properties = asides.iter().any(|aside| aside.rest == REPEATS[0]);
        let is_galois =
            is_galois || has_properties || asides.iter().any(|aside| aside.rest.contains("galois"));
        let mut declared = Self { is_galois, ..Self::default() };
        // Only the last setting counts. Any other stays in its aside, and gets a note.
        let mut has_representation = false;
        for aside in asides.iter_mut().rev() {
            if has_properties && after_any(&REPEATS, &aside.rest).is_some() {
                aside.rest.clear();
            }
            for mark in ["repr=", "repr(", "primitive_element=", "primitive_element:"] {
                let Some(at) = ends_of(mark, &aside.rest).next() else { continue };
                let argument = &aside.rest[at..];
                let end = brackets::outside(argument)
                    .find(|&(end, c)| c == ',' || (c == ')' && !argument[..end].contains('(')));
                let argument = &argument[..end.map_or(argument.len(), |(end, _)| end)];
                match (mark.starts_with("repr"), argument.trim_matches([' ', '\'', '"'])) {
                    (true, name @ ("log" | "int" | "poly" | "power")) if !has_representation => {
                        has_representation = true;
                        declared.logarithms = (name == "log").then_some(aside.number);
                    }
                    (false, element) if declared.primitive_element.is_none() => {
                        declared.primitive_element = Some(element.into())
                    }
                    _ => continue,
                }
                aside.strike(at - mark.len()..offset(&aside.rest, argument) + argument.len());
            }
        }
        declared
    }

    /// How to read cells that are all powers, unless as any other elements, and a note that says so.
    pub fn powers(
        &self,
        code: &Code,
        cells: &Cells,
        notes: &mut Vec<String>,
    ) -> Result<Option<Powers>> {
        let field = &*code.field;
        let values = || cells.all().filter(|cell| !is_erasure(cell));
        if let Some(line) =
            self.logarithms.filter(|_| values().all(|cell| exponent(cell).is_some()))
        {
            require!(
                Units::of(field).are_generated_by(&field.x()),
                "received",
                "Line {line} makes the entries logarithms, but x is not primitive, so their base is unknown. Print them with repr='poly'."
            );
            notes.push(format!("Line {line} has repr='log', so the entries were read as logarithms to the base x, with 0 for zero."));
            return Ok(Some(Powers { base: field.x(), are_logarithms: true }));
        }
        let Some((letter, highest)) = common_letter(values()) else { return Ok(None) };
        let is_unreduced = highest >= BigUint::from(field.modulus().len() - 1);
        let (base, reason) = if let Some(given) = &self.primitive_element {
            let refusal =
                |cause| Error::new("received", format!("As the primitive element, {cause}."));
            (
                element::read(field, None, given).map_err(refusal)?,
                "the primitive element that the text gives",
            )
        } else if conway::is_modulus_of(field) || !(is_unreduced || letter == "α") {
            return Ok(None);
        } else if letter == "α" && (self.is_galois || is_unreduced) {
            (
                Units::of(field).least_generator(),
                "the least primitive element, which galois takes where x is not one",
            )
        } else {
            if !Units::of(field).are_generated_by(&field.x()) {
                notes.push(format!("{} was read as x, which is not primitive here. If it is a primitive element, give its value in a line such as “primitive_element: x + 1”.", quote(&letter)));
            }
            return Ok(None);
        };
        if base != field.x() {
            let value = code.field().polynomial(&base)?;
            notes.push(format!("{letter} was read as {value}, {reason}."));
        }
        Ok(Some(Powers { base, are_logarithms: false }))
    }
}

fn exponent(text: &str) -> Option<BigUint> {
    Some(text).filter(|text| text.len() <= MAX_FIELD_BITS as usize)?.parse().ok()
}

/// The letter and the exponent of a cell such as α or α^12.
fn as_power(cell: &str) -> Option<(String, BigUint)> {
    let plain = plain(cell);
    let (letter, raised) = plain.split_once('^').unwrap_or((&plain, "1"));
    let exponent = exponent(raised.trim_matches(['(', ')', ' ']))?;
    letter.trim().chars().all(char::is_alphabetic).then(|| (letter.trim().into(), exponent))
}

/// The letter and its highest exponent, if all cells but 0 and 1 are powers of one that may not be x.
fn common_letter<'a>(cells: impl Iterator<Item = &'a String>) -> Option<(String, BigUint)> {
    let mut powers =
        cells.filter(|cell| !matches!(cell.as_str(), "0" | "1")).map(|cell| as_power(cell));
    let (letter, first) = powers.next()??;
    let highest = powers.try_fold(first, |highest, power| {
        power.filter(|(other, _)| *other == letter).map(|(_, exponent)| highest.max(exponent))
    })?;
    (!["", "x", "γ", "ω"].contains(&names::letter(&letter))).then_some((letter, highest))
}

impl Powers {
    pub fn read(&self, field: &Field, cell: &str) -> std::result::Result<Element, String> {
        let exponent = match cell {
            "0" => return Ok(Element::ZERO),
            _ if self.are_logarithms => {
                exponent(cell).filter(|number| field.element(number).is_some())
            }
            "1" => return Ok(Element::ONE),
            _ => as_power(cell).map(|(_, exponent)| exponent),
        };
        let exponent =
            exponent.ok_or_else(|| format!("{} is no logarithm in this field", quote(cell)))?;
        Ok(field.power(&self.base, &exponent))
    }
}

/// The multiplicative group of a field.
struct Units<'a> {
    field: &'a Field,
    /// The order of each largest proper subgroup.
    subgroups: Vec<BigUint>,
}

impl<'a> Units<'a> {
    fn of(field: &'a Field) -> Self {
        let order = BigUint::from(field.prime()).pow(field.modulus().len() as u32 - 1) - 1_u32;
        let (mut rest, mut subgroups) = (order.clone(), Vec::new());
        let one = BigUint::from(1_u32);
        for trial in 2..LARGEST_TRIAL {
            if rest == one {
                break;
            }
            if &rest % trial == BigUint::ZERO {
                subgroups.push(&order / trial);
                while &rest % trial == BigUint::ZERO {
                    rest /= trial;
                }
            }
        }
        subgroups.extend((rest != one).then(|| order / rest));
        Self { field, subgroups }
    }

    fn are_generated_by(&self, element: &Element) -> bool {
        !element.is_zero()
            && self.subgroups.iter().all(|order| self.field.power(element, order) != Element::ONE)
    }

    /// The primitive element that is least as an integer.
    fn least_generator(&self) -> Element {
        // No constant generates more than the prime field.
        let first = if self.field.modulus().len() > 2 { self.field.prime() } else { 1 };
        let mut elements = (first..).map_while(|integer| self.field.element(&integer.into()));
        elements.find(|element| self.are_generated_by(element)).unwrap_or(Element::ONE)
    }
}
