//! Files and pasted text: a scenario, a link, a saved page, or a received matrix.

mod headings;
mod listing;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod word;

pub(crate) use table::split_cells;

use super::read::known_key;
use super::{Scenario, check_size};
use crate::code::Code;
use crate::error::Result;
use crate::field::Element;

/// How a saved page holds its state.
const SAVED_STATE: &str = "<meta name=\"subspace-state\" content=\"";

/// A row of a file, and the line that it starts on.
struct Line {
    number: usize,
    cells: Vec<String>,
}

/// The scenario that a file stands for, with notes on how it was read. A matrix replaces the
/// received word of `current`, whose code is `code`.
pub(crate) fn scenario(
    bytes: &[u8],
    current: &Scenario,
    code: &Code,
) -> Result<(Scenario, Vec<String>)> {
    check_size(bytes.len())?;
    let text = text::decode(bytes)?;
    if let Some((_, rest)) = text.split_once(SAVED_STATE) {
        return Scenario::parse(rest.split('"').next().unwrap_or(rest));
    }
    if is_scenario(text.trim()) {
        return Scenario::parse(&text);
    }
    let (rows, notes) = word::read(code, &text)?;
    let received = Some(rows.iter().map(|row| code.field.decimals(row)).collect());
    Ok((Scenario { received, edits: Vec::new(), ..current.clone() }, notes))
}

fn is_scenario(text: &str) -> bool {
    let first_line = text.lines().next().unwrap_or("");
    // A listing may start with "m = [" or "m=[", which is no key.
    let starts_with_key =
        first_line.trim_start_matches(['#', '?']).split_once('=').is_some_and(|(key, value)| {
            known_key(key).is_some()
                && !key.contains(' ')
                && !value.contains('[')
                && !value.trim().is_empty()
        });
    text.starts_with('{')
        || starts_with_key
        || (text.contains("://") && text.contains(['=', '%']) && text.contains(['&', '%']))
}

impl Code {
    /// Reads a received word from CSV, TSV, or a SageMath, NumPy or MATLAB listing.
    ///
    /// The entries are elements, or their digits over GF(q); the width of the rows tells which.
    /// Also gives notes on how the file was read, such as which lines were taken for headings.
    ///
    /// ```
    /// use subspace_explorer::{Code, Parameters};
    ///
    /// let code = Code::new(Parameters::gabidulin(2, 3, 2, 1))?;
    /// let (digits, _) = code.read_word(b"[1 1 0]\n[0 0 1]")?;
    /// let (elements, _) = code.read_word(b"x + 1\r\n4\r\n")?;
    /// assert_eq!(digits, elements);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn read_word(&self, bytes: &[u8]) -> Result<(Vec<Vec<Element>>, Vec<String>)> {
        check_size(bytes.len())?;
        word::read(self, &text::decode(bytes)?)
    }
}
