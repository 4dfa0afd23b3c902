//! From text to a received word, with all that was chosen or assumed on the way.

use super::entries::{self, DigitOrder};
use super::named::{self, Named};
use super::shape::{Layout, Orientation, Shape, is_rank_metric, misfit};
use super::sheet::{Sheet, refuse_omission};
use super::{blocks, headings, latex, listing, table, transcript};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result, require};
use crate::notation::element::conway;
use crate::wording::count;

/// Cells cost far more memory than their text, so they are counted before any is made.
const MOST_CELLS: usize = 1 << 21;

/// A matrix as it was written, and what the text around it says.
pub struct Printout {
    sheet: Sheet,
    pub field: Option<Named>,
    is_galois: bool,
    notes: Vec<String>,
}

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
    pub fn new(code: &Code, text: &str) -> Result<Self> {
        let words = text.split(|c: char| c.is_whitespace() || "[({".contains(c));
        let cells = words.filter(|word| !word.is_empty()).count()
            + text.matches([',', ';', '\t', '|', '&']).count();
        require!(
            cells <= MOST_CELLS && text.matches('\n').count() <= MOST_CELLS,
            "received",
            "The matrix is past the limit of {MOST_CELLS} cells and separators."
        );
        let mut notes = Vec::new();
        let whole = transcript::unwrapped(text);
        let text = blocks::joined(transcript::printout(&whole, &mut notes)?)?;
        let listed = match latex::sheet(&text)? {
            None => listing::sheet(&latex::without_layout(&text), &mut notes)?,
            matrix => matrix,
        };
        let sheet = match listed {
            Some(mut sheet) => {
                entries::make_standalone(&mut sheet.lines, &whole);
                sheet
            }
            None => {
                let mut lines = table::lines(&text)?;
                entries::make_standalone(&mut lines, &whole);
                let sheet = headings::remove(code, lines, &mut notes);
                for line in &sheet.lines {
                    line.cells.iter().try_for_each(|cell| refuse_omission(line.number, cell))?;
                }
                // Our own export of a word with no rows is just its header.
                let is_empty_table =
                    !is_rank_metric(code) && text.starts_with("x") && text.contains(",y1");
                require!(
                    !sheet.lines.is_empty() || is_empty_table,
                    "received",
                    "There is no scenario, link or matrix in this text."
                );
                sheet
            }
        };
        entries::refuse_rounded(&sheet)?;
        let field = named::find(&code.field, &whole, &mut notes);
        Ok(Self {
            sheet,
            field,
            is_galois: text.contains("GF([") && text.contains("order="),
            notes,
        })
    }

    /// Reads the word with these choices, and the likeliest for those that are left open.
    pub fn read(
        &self,
        code: &Code,
        orientation: Option<Orientation>,
        digit_order: Option<DigitOrder>,
    ) -> Attempt {
        let shapes = Shape::all(code, &self.sheet);
        // Packets in columns are so rare that a row of the wrong width is the likelier story.
        let rows_are_the_rule = !is_rank_metric(code) && !self.sheet.is_marked_transposed;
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
            || Err(misfit(code, &self.sheet, can_turn)),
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
        let read = |shape| entries::word(code, &self.sheet, shape, order);
        let rows = read(shape)?;
        let mut notes = self.notes.clone();
        let mut others = all.iter().filter(|other| other.orientation != shape.orientation);
        if others.any(|&other| read(other).is_ok_and(|turned| turned != rows)) {
            notes.push(orientation_note(code, shape.orientation));
        }
        notes.extend(match shape.layout {
            Layout::Elements => self.modulus_note(code),
            _ => self.order_note(order),
        });
        Ok(Word { description: self.description(code, shape, order), rows, notes })
    }

    /// galois's `vector()` gives each element a list of its own, highest power first.
    fn usual_order(&self, code: &Code, shape: Shape) -> DigitOrder {
        let is_list_each =
            self.sheet.has_digit_lists || shape.size(&self.sheet).1 == code.field.degree();
        if self.is_galois && is_list_each {
            DigitOrder::HighestFirst
        } else {
            DigitOrder::LowestFirst
        }
    }

    fn order_note(&self, order: DigitOrder) -> Option<String> {
        let note = match order {
            _ if self.sheet.has_named_columns => return None,
            DigitOrder::LowestFirst => {
                "If the digits have the highest power first, as galois's vector() prints them, they must be reversed."
            }
            DigitOrder::HighestFirst => {
                "The digits were reversed, because galois's vector() and the like print the highest power first."
            }
        };
        Some(note.into())
    }

    fn modulus_note(&self, code: &Code) -> Option<String> {
        let is_given = self.field.as_ref().is_some_and(|named| named.modulus.is_some());
        // galois prints no modulus, and takes Conway's unless told otherwise.
        let is_doubtful = entries::has_generator(&self.sheet)
            || (self.is_galois && code.field.degree() > 1 && !conway::is_modulus_of(&code.field));
        let own = Named::of(&code.field).in_words();
        (is_doubtful && !is_given)
            .then(|| format!("The text gives no modulus, so it was read in {own}."))
    }

    fn description(&self, code: &Code, shape: Shape, order: DigitOrder) -> String {
        let (lines, _) = shape.size(&self.sheet);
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
    let part = if is_rank_metric(code) { "symbol" } else { "packet" };
    let (taken, other) =
        if orientation == Orientation::Rows { ("row", "column") } else { ("column", "row") };
    format!(
        "The matrix also fits when transposed. It was read with a {taken} for each {part}, not a {other}."
    )
}
