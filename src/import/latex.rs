//! Matrices and vectors in LaTeX.

use super::cells::{Cells, Line, is_transposition, refuse_omission};
use super::leftovers::Leftovers;
use super::pattern::offset;
use crate::error::{Error, Result, require};
use crate::notation::expression::brackets;

/// What sizes or spaces a formula, and what is left of it. Longer names come first.
const LAYOUT: [(&str, &str); 19] = [
    ("\\[Alpha]", "α"),
    ("\\left", ""),
    ("\\right", ""),
    ("\\bigl", ""),
    ("\\bigr", ""),
    ("\\big", ""),
    ("\\,", " "),
    ("\\;", " "),
    ("\\in ", "∈ "),
    ("\\displaystyle", ""),
    ("\\quad", " "),
    ("\\[", ""),
    ("\\]", ""),
    ("\\(", ""),
    ("\\)", ""),
    ("\\{", "{"),
    ("\\}", "}"),
    ("$.1", "x"),
    ("$", ""),
];

/// The text without the marks that could hide a vector's brackets. Also gives what it takes from
/// the end of a line, with that line's number: the space that a vector is said to lie in.
pub fn without_layout(text: &str) -> (String, Vec<(usize, String)>) {
    let text = LAYOUT.iter().fold(text.to_string(), |text, (mark, left)| text.replace(mark, left));
    let (mut lines, mut spaces) = (Vec::new(), Vec::new());
    for (number, line) in (1..).zip(text.lines()) {
        let follows_vector = |&at: &usize| line[..at].trim_end().ends_with(brackets::CLOSERS);
        let end = line.find('∈').filter(follows_vector);
        lines.push(&line[..end.unwrap_or(line.len())]);
        spaces.extend(end.map(|end| (number, line[end..].into())));
    }
    (lines.join("\n"), spaces)
}

fn is_matrix(environment: &str) -> bool {
    ["matrix", "matrix*", "array", "tabular"].iter().any(|kind| environment.ends_with(kind))
        && environment != "eqnarray"
}

/// The matrix, if the text has one as an environment.
pub fn cells(text: &str, leftovers: &mut Leftovers) -> Result<Option<Cells>> {
    const BEGIN: &str = "\\begin{";
    let mut matrices = text.match_indices(BEGIN).filter_map(|(at, _)| {
        let name = &text[at + BEGIN.len()..];
        let end = name.bytes().take(16).position(|byte| byte == b'}')?;
        is_matrix(&name[..end]).then(|| (at, &name[..end], &name[end + 1..]))
    });
    let Some((at, name, rest)) = matrices.next() else { return Ok(None) };
    let others = matrices.count();
    require!(others == 0, "received", "There are {} matrices here. Give just one.", others + 1);
    let mut number = 1 + text[..at].matches('\n').count();
    let unended = || {
        let message =
            format!("The matrix at line {number} has no \\end. It was probably cut short.");
        Error::new("received", message)
    };
    let (body, after) = rest.split_once(&format!("\\end{{{name}}}")).ok_or_else(unended)?;
    refuse_omission(number, body)?;
    leftovers.use_parts(text, &[&text[at..offset(text, after)]]);
    let has_columns = matches!(name, "array" | "tabular");
    let body = if has_columns { without_argument(body) } else { body };
    let mut lines = Vec::new();
    for row in body.split("\\\\") {
        let spaced = row.strip_prefix('[').and_then(|row| row.split_once(']'));
        let entries = spaced.map_or(row, |(_, entries)| entries).replace("\\hline", "");
        let blank = entries.len() - entries.trim_start().len();
        if blank < entries.len() {
            lines.push(Line {
                number: number + entries[..blank].matches('\n').count(),
                cells: entries.split('&').map(|cell| cell.trim().into()).collect(),
            });
        }
        number += row.matches('\n').count();
    }
    Ok(Some(Cells { is_marked_transposed: is_transposition(after), ..Cells::of(lines) }))
}

fn without_argument(body: &str) -> &str {
    brackets::group(body.trim_start_matches(' ')).map_or(body, |(_, rest)| rest)
}
