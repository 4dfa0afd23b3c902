//! Matrices in brackets, as SageMath, NumPy and MATLAB write them.

use super::Line;
use super::table::split_cells;
use crate::error::{Result, require};

/// Where the first bracket of a listing is: at the start of a line, or after `=`, `(`, `:` or
/// `matrix(GF(2),`. A heading such as `y[0]` has none.
pub fn start(text: &str) -> Option<usize> {
    text.match_indices('[').map(|(at, _)| at).find(|&at| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        let is_data = || {
            !text[at + 1..].split(']').next().is_some_and(|inner| {
                inner.trim().chars().all(char::is_alphabetic) && inner.len() > 5
            })
        };
        // In this order, or a run of stray brackets would each be searched to the end.
        (before.is_empty() || before.ends_with(['\n', '=', '(', ':', ',', '>'])) && is_data()
    })
}

/// The rows: the innermost brackets, or the parts of a single pair of them.
pub fn lines(text: &str, start: usize) -> Result<Vec<Line>> {
    let mut line = 1 + text[..start].matches('\n').count();
    let mut groups = Vec::new();
    let (mut open, mut depth, mut deepest, mut outermost) = (None, 0_usize, 0, 0);
    for (at, character) in text.char_indices().skip_while(|&(at, _)| at < start) {
        match character {
            '\n' => line += 1,
            '[' => {
                outermost += usize::from(depth == 0);
                depth += 1;
                (open, deepest) = (Some((line, at + 1)), deepest.max(depth));
            }
            ']' => {
                require!(
                    depth > 0,
                    "received",
                    "Line {line} closes a bracket that was never opened."
                );
                depth -= 1;
                groups.extend(open.take().map(|(line, from)| (line, &text[from..at])));
            }
            // Between rows there is only punctuation; anything else would be lost unread.
            _ => require!(
                open.is_some()
                    || depth == 0
                    || character.is_whitespace()
                    || ",;".contains(character),
                "received",
                "Line {line} has “{character}” between rows. If rows were left out, print the matrix whole."
            ),
        }
    }
    require!(
        depth == 0,
        "received",
        "A bracket is still open at line {line}. The listing was probably cut short."
    );
    require!(
        deepest == 1 || outermost == 1,
        "received",
        "There are {outermost} listings here. Give just one."
    );
    let has_bare_row = |line: &str| line.trim_start().starts_with(|c: char| c.is_ascii_digit());
    let rows = match groups[..] {
        [(first, inner)] if deepest == 1 => parts_of_one_bracket(first, inner),
        _ => {
            let stray = text.lines().position(has_bare_row).filter(|_| deepest == 1);
            require!(
                stray.is_none(),
                "received",
                "Line {} has lost its brackets.",
                stray.unwrap_or(0) + 1
            );
            groups
        }
    };
    // SageMath draws the borders of blocks with | and with rows of dashes.
    let is_border = |row: &str| row.chars().all(|c| c.is_whitespace() || "-+".contains(c));
    let rows = rows.into_iter().filter(|(_, row)| !is_border(row));
    Ok(rows
        .map(|(number, row)| Line { number, cells: split_cells(&row.replace('|', " ")) })
        .collect())
}

/// A Python list of tuples, or MATLAB's rows, which semicolons or line ends part.
fn parts_of_one_bracket(first_line: usize, inner: &str) -> Vec<(usize, &str)> {
    let has_tuples = inner.trim_start().starts_with('(')
        && inner.split(')').next().is_some_and(|first| first.contains(','));
    let mut number = first_line;
    let separators: &[char] = if has_tuples { &[')'] } else { &[';', '\n'] };
    let numbered = inner.split_inclusive(separators).map(|part| {
        let leading = if has_tuples {
            part.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == '(')
        } else {
            part
        };
        let start = number + part[..part.len() - leading.len()].matches('\n').count();
        number += part.matches('\n').count();
        (start, leading.trim_end_matches(separators))
    });
    numbered.collect()
}
