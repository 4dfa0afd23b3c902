//! From a printout to a received word, with all that was chosen or assumed on the way.

use super::entries::{self, DigitOrder};
use super::named::Named;
use super::printout::Printout;
use super::shape::{Layout, Orientation, Shape, misfit};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result};
use crate::notation::element::conway;
use crate::wording::count;

/// A printout, taken in one of the ways that its shape allows.
pub struct Attempt {
    /// The orientation that was used, if there is a choice.
    pub orientation: Option<Orientation>,
    /// The order that was used, if the entries are digits.
    pub digit_order: Option<DigitOrder>,
    /// Whether the text names a field in which its entries mean something else.
    pub field_differs: bool,
    pub word: Result<Word>,
}

pub struct Word {
    pub rows: Vec<Row>,
    /// One sentence on what the rows and entries were taken for.
    pub description: String,
    pub notes: Vec<String>,
}

impl Printout {
    /// Reads the word with these choices, and the likeliest for those that are left open.
    pub fn read(
        &self,
        code: &Code,
        orientation: Option<Orientation>,
        digit_order: Option<DigitOrder>,
    ) -> Attempt {
        let shapes = Shape::all(code, &self.cells);
        // Packets in columns are so rare that a row of the wrong width is the likelier story.
        let rows_are_the_rule =
            code.parameters.fixed_rows().is_none() && !self.cells.is_marked_transposed;
        let can_turn = shapes.iter().any(|shape| shape.orientation == Orientation::Columns);
        let has_switch = shapes.len() > 1 || (can_turn && rows_are_the_rule);
        let orientation = match orientation.filter(|_| has_switch) {
            None if rows_are_the_rule => Some(Orientation::Rows),
            None => shapes.first().map(|shape| shape.orientation),
            chosen => chosen,
        };
        let shape = shapes.iter().copied().find(|shape| Some(shape.orientation) == orientation);
        let digits = shape.filter(|shape| shape.layout != Layout::Elements);
        let digit_order = digits.map(|shape| digit_order.unwrap_or(self.usual_order(code, shape)));
        let as_digits = shape.is_none() || digits.is_some();
        let other_field = self.field.as_ref().filter(|named| !named.agrees(&code.field, as_digits));
        let order = digit_order.unwrap_or(DigitOrder::LowestFirst);
        let word = shape.map_or_else(
            || Err(misfit(code, &self.cells, can_turn)),
            |shape| self.word(code, shape, &shapes, order),
        );
        let word = match other_field {
            Some(named) => in_other_field(word, named, code),
            None => word,
        };
        Attempt {
            orientation: orientation.filter(|_| has_switch),
            digit_order,
            field_differs: other_field.is_some(),
            word,
        }
    }

    /// The word in one of the shapes that fit, with a note on each doubt.
    fn word(&self, code: &Code, shape: Shape, all: &[Shape], order: DigitOrder) -> Result<Word> {
        let mut notes = self.notes.clone();
        let powers = match shape.layout {
            Layout::Elements => self.declared.powers(code, &self.cells, &mut notes)?,
            _ => None,
        };
        let read = |shape| entries::word(code, &self.cells, shape, order, powers.as_ref());
        let rows = read(shape)?;
        let mut others = all.iter().filter(|other| other.orientation != shape.orientation);
        if others.any(|&other| read(other).is_ok_and(|turned| turned != rows)) {
            notes.push(orientation_note(code, shape.orientation));
        }
        if shape.layout == Layout::Elements {
            notes.extend(self.generator_notes(code));
        } else {
            notes.extend(self.order_note(order));
            notes.extend(
                is_flat(code, shape)
                    .then(|| "The digits were taken one symbol after another.".into()),
            );
            notes.extend(self.declared.logarithms.map(|line| {
                format!("Line {line} speaks of logarithms, but the entries were read as digits.")
            }));
        }
        Ok(Word { description: self.description(code, shape, order), rows, notes })
    }

    /// galois's `vector()` gives each element a list of its own, highest power first.
    fn usual_order(&self, code: &Code, shape: Shape) -> DigitOrder {
        let is_list_each = self.cells.has_digit_lists
            || is_flat(code, shape)
            || shape.size(&self.cells).1 == code.field.degree();
        if self.is_galois && is_list_each {
            DigitOrder::HighestFirst
        } else {
            DigitOrder::LowestFirst
        }
    }

    fn order_note(&self, order: DigitOrder) -> Option<String> {
        let note = match order {
            _ if self.cells.has_named_columns => return None,
            DigitOrder::LowestFirst => {
                "If the digits have the highest power first, as galois's vector() prints them, they must be reversed."
            }
            DigitOrder::HighestFirst => {
                "The digits were reversed, because galois's vector() and the like print the highest power first."
            }
        };
        Some(note.into())
    }

    fn generator_notes(&self, code: &Code) -> impl Iterator<Item = String> {
        let generators = entries::generators(code, &self.cells);
        let is_given = self.field.as_ref().is_some_and(|named| named.modulus.is_some());
        // A program that is given only a size takes Conway's modulus, if it has a rule at all.
        let is_sized = self.is_galois || self.field.as_ref().is_some_and(|named| named.degree > 1);
        let is_doubtful = !generators.is_empty()
            || (is_sized && code.field.degree() > 1 && !conway::is_modulus_of(&code.field));
        let own = Named::of(&code.field).in_words();
        let of_modulus = (is_doubtful && !is_given)
            .then(|| format!("The text gives no modulus, so it was read in {own}."));
        let of_letters = generators.get(1).map(|second| {
            format!(
                "The letters {} and {second} were both read as x. Hexadecimal needs 0x.",
                generators[0]
            )
        });
        of_letters.into_iter().chain(of_modulus)
    }

    fn description(&self, code: &Code, shape: Shape, order: DigitOrder) -> String {
        let (lines, _) = shape.size(&self.cells);
        let parts = match shape.orientation {
            _ if shape.is_vector => "one vector".into(),
            Orientation::Rows => count(lines, "row"),
            Orientation::Columns => count(lines, "column"),
        };
        let first = if order == DigitOrder::LowestFirst { "lowest" } else { "highest" };
        let digits = format!("digits over GF({}), {first} power of x first", code.field.q());
        match shape.layout {
            Layout::Elements => format!("Read {parts} of elements."),
            Layout::Digits => format!("Read {parts} of {digits}."),
            Layout::DigitsOnPoints => {
                format!("Read {parts} of {digits}, with x as coefficients on the points.")
            }
        }
    }
}

/// Whether one vector holds the digits of several rows.
fn is_flat(code: &Code, shape: Shape) -> bool {
    shape.is_vector && code.parameters.fixed_rows() > Some(1)
}

/// Says so in the first note, or in the refusal, for which it is a likely cause.
fn in_other_field(word: Result<Word>, named: &Named, code: &Code) -> Result<Word> {
    let (named, own) = (named.in_words(), Named::of(&code.field).in_words());
    let difference = format!("The text names {named}, but the code's field is {own}.");
    let mut word =
        word.map_err(|error| Error::new(error.field(), format!("{error} {difference}")))?;
    let advice = "The entries were taken as they stand. To keep their meaning, give the code that field and modulus.";
    word.notes.insert(0, format!("{difference} {advice}"));
    Ok(word)
}

fn orientation_note(code: &Code, orientation: Orientation) -> String {
    let part = code.parameters.metric().printed_part();
    let (taken, other) =
        if orientation == Orientation::Rows { ("row", "column") } else { ("column", "row") };
    format!(
        "The matrix also fits when transposed. It was read with a {taken} for each {part}, not a {other}."
    )
}
