//! The cells of a matrix as they were written, before any is given a meaning.

use crate::error::{Error, Result};
use crate::notation::expression::brackets;
use crate::scenario::erased;

/// How NumPy, LaTeX, PARI/GP, Julia and Mathematica mark what they leave out.
const OMISSIONS: [&str; 8] = ["...", "…", "⋮", "⋯", "⋱", "dots", "[+++]", "<<"];

/// Cells cost far more memory than their text, so they are counted before any is made.
pub const MOST_CELLS: usize = 1 << 21;

/// A row of a file, and the line that it starts on.
#[derive(Clone)]
pub struct Line {
    pub number: usize,
    pub cells: Vec<String>,
}

/// The rows of a matrix, each entry still as its text.
#[derive(Default)]
pub struct Cells {
    pub lines: Vec<Line>,
    /// The lines may be one vector that was too long for the screen.
    pub may_be_wrapped: bool,
    /// A header named the columns, which settles what the rows are.
    pub has_named_columns: bool,
    /// Each element came as a list of its own digits.
    pub has_digit_lists: bool,
    /// A mark such as ' or ^T followed the matrix.
    pub is_marked_transposed: bool,
}

impl Cells {
    pub fn of(lines: Vec<Line>) -> Self {
        Self { lines, ..Self::default() }
    }

    pub fn all(&self) -> impl Iterator<Item = &String> {
        self.lines.iter().flat_map(|line| &line.cells)
    }

    /// "line 3", or "row 2 of line 3" where that line has several.
    pub fn place_of(&self, line: &Line) -> String {
        let mut rows = self.lines.iter().filter(|other| other.number == line.number);
        match (rows.clone().count(), rows.position(|other| std::ptr::eq(other, line))) {
            (2.., Some(index)) => format!("row {} of line {}", index + 1, line.number),
            _ => format!("line {}", line.number),
        }
    }

    /// Gives a lone `?` the width of the other rows, which is `usual` if all are erased.
    pub fn widen_erased_rows(&mut self, usual: usize) {
        let is_lone = |line: &Line| matches!(&line.cells[..], [only] if is_erasure(only));
        let mut widths =
            self.lines.iter().filter(|line| !is_lone(line)).map(|line| line.cells.len());
        let width = widths.next().unwrap_or(usual);
        if widths.all(|other| other == width)
            && self.lines.len().saturating_mul(width) <= MOST_CELLS
        {
            for line in self.lines.iter_mut().filter(|line| is_lone(line)) {
                line.cells.resize(width.max(1), erased::MARK.into());
            }
        }
    }
}

pub fn is_erasure(cell: &str) -> bool {
    cell.trim_matches([' ', '"', '\'']) == erased::MARK
}

/// Whether a line has a word that is too long for a name, and no power.
pub fn is_prose(line: &str) -> bool {
    !line.contains('^')
        && line.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 3 && word.is_ascii())
}

/// Whether the text after a matrix starts with a mark that transposes it.
pub fn is_transposition(after_matrix: &str) -> bool {
    let is_spare = |c: char| " {\\".contains(c) || brackets::CLOSERS.contains(&c);
    let after: String = after_matrix.chars().take(40).filter(|&c| !is_spare(c)).collect();
    let after = after
        .replace("\nright", "")
        .replace("right", "")
        .replace("mathsf", "")
        .replace("mathrm", "");
    ["'", ".'", "~", "ᵀ", "^T", "^t", "^intercal", ".T", ".transpose"]
        .iter()
        .any(|mark| after.starts_with(mark))
}

/// Refuses text that starts at line `first` and has a mark for entries that were not printed.
pub fn refuse_omission(first: usize, text: &str) -> Result<()> {
    match OMISSIONS.iter().filter_map(|mark| text.find(mark)).min() {
        Some(at) => Err(cut_short(first + text[..at].matches('\n').count())),
        None => Ok(()),
    }
}

pub fn cut_short(line: usize) -> Error {
    let message = format!(
        "The printout is cut short at line {line}: entries were left out. Print the matrix whole."
    );
    Error::new("received", message)
}

/// Splits at commas if there are any, else at spaces that are not beside an operator. Neither
/// parts what a bracket encloses.
pub fn split_cells(row: &str) -> Vec<String> {
    if brackets::has_outside(row, ',') {
        return brackets::split(row, ',').into_iter().map(|cell| cell.trim().into()).collect();
    }
    let is_operator = |c: char| "+-−*^·".contains(c);
    let spaces = brackets::outside(row).filter(|(_, character)| character.is_whitespace());
    let (mut cells, mut start) = (Vec::<String>::new(), 0);
    for (end, space) in spaces.chain([(row.len(), ' ')]) {
        let word = &row[start..end];
        start = end + space.len_utf8();
        match cells.last_mut() {
            _ if word.is_empty() => (),
            Some(last) if last.ends_with(is_operator) || word.chars().all(is_operator) => {
                last.push_str(word)
            }
            _ => cells.push(word.into()),
        }
    }
    cells
}
