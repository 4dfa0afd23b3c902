//! Files and pasted text: a scenario, a link, a saved page, or a received matrix.
//!
//! `printout` cuts a text into `cells`, and `word` makes a received word of those. Whatever is no
//! cell is among the `leftovers`. There `named` and `powers` look for the field and the meaning of
//! its letter, and `aside` tells the user of the rest. So nothing is passed over in silence.

mod aside;
mod blocks;
mod cells;
mod entries;
mod headings;
mod latex;
mod leftovers;
mod listing;
mod mention;
mod named;
mod pattern;
mod powers;
mod printout;
mod raised;
mod shape;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod transcript;
mod word;

pub use entries::DigitOrder;
pub(crate) use printout::Printout;
pub use shape::Orientation;
pub(crate) use word::Word;

use crate::algebra::Row;
use crate::code::Code;
use crate::error::Result;
use crate::field::Element;
use crate::notation::characters::ascii;
use crate::notation::element::{linearized, names};
use crate::scenario::{Scenario, check_size, erased, known_key};

/// How a saved page holds its state.
const SAVED_STATE: &str = "<meta name=\"subspace-state\" content=\"";

/// What a file or a pasted text holds.
pub(crate) enum Content {
    /// With warnings about what was passed over.
    Scenario(Box<Scenario>, Vec<String>),
    Word(Printout),
}

pub(crate) fn content(bytes: &[u8], code: &Code) -> Result<Content> {
    check_size(bytes.len())?;
    let text = text::decode(bytes)?;
    let saved = text.split_once(SAVED_STATE).and_then(|(_, rest)| rest.split('"').next());
    let bare = text::without_remarks(&text);
    match saved.or(is_scenario(bare.trim()).then_some(&bare)) {
        Some(scenario) => Scenario::parse(scenario)
            .map(|(scenario, warnings)| Content::Scenario(scenario.into(), warnings)),
        None => Printout::new(code, &text).map(Content::Word),
    }
}

pub(crate) fn with_word(current: &Scenario, code: &Code, rows: &[Row]) -> Scenario {
    let received = Some(erased::spell(&code.field, rows));
    Scenario { received, edits: Vec::new(), ..current.clone() }
}

/// The elements of a list that was typed without brackets.
pub(crate) fn split_cells(text: &str) -> Vec<String> {
    if linearized::is_one_polynomial(text) {
        return vec![text.into()];
    }
    let mut cells = cells::split_cells(&text.chars().map(ascii).collect::<String>());
    names::share_generator(cells.iter_mut().collect());
    cells
}

fn likeliest_word(printout: &Printout, code: &Code) -> Result<(Vec<Row>, Vec<String>)> {
    let Word { rows, description, notes } = printout.read(code, None, None).word?;
    Ok((rows, [description].into_iter().chain(notes).collect()))
}

fn is_scenario(text: &str) -> bool {
    let first_line = text.lines().next().unwrap_or("");
    // A listing may start with "m = [", "m=[" or "c=(1, 2)", which is no key.
    let is_list = |value: &str| {
        let is_vector = value.starts_with(['(', '{', '\\']) && value.contains([',', '\\']);
        value.contains('[') && !value.contains('&') || is_vector && !value.contains('=')
    };
    let starts_with_key =
        first_line.trim_start_matches(['#', '?']).split_once('=').is_some_and(|(key, value)| {
            known_key(key).is_some()
                && !key.contains(' ')
                && (!is_list(value.trim()) || first_line.starts_with('#'))
                && !value.trim().is_empty()
        });
    // Mathematica's lists are in braces too, but have no keys.
    let is_json = text
        .strip_prefix('{')
        .is_some_and(|rest| rest.contains(':') || rest.trim_start().starts_with(['"', '}']));
    is_json
        || starts_with_key
        || (text.contains("://") && text.contains(['=', '%']) && text.contains(['&', '%']))
}

impl Code {
    /// Reads a received word from CSV, TSV, LaTeX, or what an algebra system prints.
    ///
    /// The entries are elements, or their digits over GF(q); the shape of the matrix tells which.
    /// A row that is written `?` is erased, and comes back empty.
    ///
    /// Also gives notes on how the file was read. Show them: they tell of every doubt, such as a
    /// square matrix that may be transposed, or a modulus in the text that is not the code's.
    ///
    /// ```
    /// use subspace_explorer::{Code, Parameters};
    ///
    /// let code = Code::new(Parameters::gabidulin(2, 3, 2, 1))?;
    /// let (digits, _) = code.read_word(b"[1 1 0]\n[0 0 1]")?;
    /// let (elements, _) = code.read_word(b"sage: r\n(z3 + 1, z3^2)")?;
    /// assert_eq!(digits, elements);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn read_word(&self, bytes: &[u8]) -> Result<(Vec<Vec<Element>>, Vec<String>)> {
        check_size(bytes.len())?;
        likeliest_word(&Printout::new(self, &text::decode(bytes)?)?, self)
    }
}
