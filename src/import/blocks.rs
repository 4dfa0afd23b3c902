//! MATLAB, Octave and Macaulay2 print a wide matrix as blocks of columns, one under the other.

use super::cells::split_cells;
use super::leftovers::Leftovers;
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

/// Macaulay2 parts the blocks with a rule, and closes the bars or braces only in the last.
fn joined_at_rules(lines: &[&str], leftovers: &mut Leftovers) -> Option<String> {
    let is_rule =
        |&row: &usize| lines[row].trim().len() > 20 && lines[row].trim().chars().all(|c| c == '-');
    let rows: Vec<usize> = (0..lines.len()).filter(|&row| !lines[row].trim().is_empty()).collect();
    let blocks: Vec<&[usize]> = rows.split(is_rule).collect();
    let first = lines[*rows.first()?].trim();
    let is_open = first.starts_with(['|', '{']) && !first.ends_with(['|', '}']);
    if !is_open || blocks.len() < 2 || blocks.iter().any(|block| block.len() != blocks[0].len()) {
        return None;
    }
    let mut joined = vec![String::new(); lines.len()];
    for (&place, &row) in blocks.iter().flat_map(|block| blocks[0].iter().zip(*block)) {
        joined[place].extend([" ", lines[row].trim()]);
    }
    rows.iter().for_each(|row| leftovers.leave(row + 1, ""));
    Some(joined.join("\n"))
}

/// The text with every block set beside the first.
pub fn joined(text: String, leftovers: &mut Leftovers) -> Result<String> {
    let lines: Vec<&str> = text.lines().collect();
    if let Some(joined) = joined_at_rules(&lines, leftovers) {
        return Ok(joined);
    }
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
        leftovers.leave(at + 1, "");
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
            leftovers.leave(row + 1, "");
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
