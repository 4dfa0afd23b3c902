//! Tables whose cells are parted by commas, semicolons, tabs or spaces.

use super::cells::{Line, split_cells};
use super::leftovers::Leftovers;
use crate::error::{Error, Result, require};
use crate::notation::expression::brackets;

/// The name and the values in a line such as `r = 1 2 3`.
fn split_name(line: &str) -> Option<(&str, &str)> {
    let is_name = |name: &str| {
        name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let (name, values) = line.split_once(" = ").filter(|(name, _)| is_name(name.trim()))?;
    Some((&line[..name.len() + 2], values))
}

/// The rows of a table, with its headings. Nothing is left over of their lines but a name.
pub fn lines(text: &str, leftovers: &mut Leftovers) -> Result<Vec<Line>> {
    let is_blank = |line: &str| line.chars().all(|c| c.is_whitespace() || ",;\"".contains(c));
    let is_markdown_rule =
        |line: &str| line.contains('|') && line.chars().all(|c| "|-: ".contains(c));
    let numbered = (1..).zip(text.lines());
    let mut lines: Vec<(usize, &str)> = numbered
        .filter(|(_, line)| !is_blank(line) && !is_markdown_rule(line) && !line.starts_with("sep="))
        .collect();
    for (number, line) in &mut lines {
        leftovers.leave(*number, "");
        // Macaulay2 and Markdown put a bar at each end.
        let within_bars = line.trim().strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
        *line = within_bars.unwrap_or(line);
    }
    if let [(number, only)] = &mut lines[..]
        && let Some((name, values)) = split_name(only)
    {
        leftovers.leave(*number, name);
        *only = values;
    }
    // Titles come first and may hold any punctuation, so the last line shows the separator.
    let Some(&(last_number, last)) = lines.last() else { return Ok(Vec::new()) };
    let last = last.trim_end_matches([';', ' ']);
    let outside_quotes: String = last.split('"').step_by(2).collect();
    let outside_quotes: String = brackets::outside(&outside_quotes).map(|(_, c)| c).collect();
    if outside_quotes.contains(',') && outside_quotes.contains(';') {
        require!(
            lines.len() == 1,
            "received",
            "Line {last_number} has both commas and semicolons. Use one separator, and no decimal commas."
        );
        return Ok(last
            .split(';')
            .map(|row| Line { number: last_number, cells: split_cells(row) })
            .collect());
    }
    let Some(separator) =
        ['\t', ';', ',', '|'].into_iter().find(|&separator| outside_quotes.contains(separator))
    else {
        // GAP displays zero as a dot.
        let cells = |line: &str| {
            let cells = split_cells(&line.trim_end_matches([';', ' ']).replace('"', " "));
            cells.into_iter().map(|cell| if cell == "." { "0".into() } else { cell }).collect()
        };
        return Ok(lines
            .into_iter()
            .map(|(number, line)| Line { number, cells: cells(line) })
            .collect());
    };
    let table: Vec<&str> =
        lines.iter().map(|(_, line)| line.trim_end_matches([';', ' '])).collect();
    let table = table.join("\n");
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator as u8)
        .from_reader(table.as_bytes());
    let record = |record: csv::Result<csv::StringRecord>| {
        let record = record
            .map_err(|error| Error::new("received", format!("This is not valid CSV: {error}.")))?;
        let index = record.position().map_or(0, |position| position.line() as usize - 1);
        let mut cells: Vec<String> = record.iter().map(|cell| cell.trim().into()).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        Ok(Line { number: lines.get(index).map_or(last_number, |(number, _)| *number), cells })
    };
    reader.records().map(record).collect()
}
