//! An erased row of a matrix, as text: a row that is just `?`.

use crate::algebra::Row;
use crate::code::Code;
use crate::field::Field;

pub const MARK: &str = "?";

/// A `?` for each element means the same as one for the row.
pub fn is_marked(row: &[String]) -> bool {
    !row.is_empty() && row.iter().all(|text| text.trim() == MARK)
}

/// The cause to refuse a mark that erases no row.
pub fn why_misplaced(code: &Code) -> &'static str {
    match code.parameters.fixed_rows() {
        Some(_) => {
            "“?” is only a part of a row, and only whole rows can be erased, each by one “?”"
        }
        None => "“?” erases a row of a matrix; a lost packet is just left out",
    }
}

/// The rows of a word in decimal, with the mark for each erased one.
pub fn spell(field: &Field, word: &[Row]) -> Vec<Vec<String>> {
    let spell = |row: &Row| if row.is_empty() { vec![MARK.into()] } else { field.decimals(row) };
    word.iter().map(spell).collect()
}
