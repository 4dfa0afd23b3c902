//! MATLAB and Octave print a wide matrix as blocks of columns, one under the other.

use super::sheet::split_cells;
use crate::error::{Result, require};

/// The first and last column of a line such as `Columns 1 through 20:` or `Column 21`.
fn columns(line: &str) -> Option<(usize, usize)> {
    let words: Vec<&str> = line.trim().trim_end_matches(':').splitn(5, ' ').collect();
    let (first, last) = match words[..] {
        ["Columns", first, "through" | "and", last] => (first, last),
        ["Column", only] => (only, only),
        _ => return None,
    };
    Some((first.parse().ok()?, last.parse().ok()?))
}

/// The text with every block set beside the first.
pub fn joined(text: String) -> Result<String> {
    let lines: Vec<&str> = text.lines().collect();
    let headings: Vec<(usize, (usize, usize))> =
        lines.iter().enumerate().filter_map(|(at, line)| Some((at, columns(line)?))).collect();
    // A lone `Column 1` is a spreadsheet's header.
    let Some(&(start, _)) =
        headings.first().filter(|&&(_, (first, last))| first < last || headings.len() > 1)
    else {
        return Ok(text);
    };
    let mut joined: Vec<String> = vec![String::new(); lines.len()];
    let (mut places, mut next): (Vec<usize>, usize) = (Vec::new(), 1);
    for (index, &(at, (first, last))) in headings.iter().enumerate() {
        let end = headings.get(index + 1).map_or(lines.len(), |&(end, _)| end);
        let rows: Vec<usize> = (at + 1..end).filter(|&row| !lines[row].trim().is_empty()).collect();
        if at == start {
            places.clone_from(&rows);
        }
        require!(
            first == next && rows.len() == places.len(),
            "received",
            "The block of columns at line {} does not continue the ones before it. The printout was probably cut short.",
            at + 1
        );
        next = last.saturating_add(1);
        for (&place, row) in places.iter().zip(rows) {
            require!(
                first.saturating_add(split_cells(lines[row]).len()) == next,
                "received",
                "Line {} does not have the columns {first} to {last} that its heading names.",
                row + 1
            );
            joined[place].extend([" ", lines[row]]);
        }
    }
    // Blocks are printed only if there are several.
    require!(
        headings.len() > 1,
        "received",
        "Only the columns up to {} are here. The printout was probably cut short.",
        next - 1
    );
    Ok(joined.join("\n"))
}
