//! The lines of a table that come before its data, and what a header says about the columns.

use super::cells::{Cells, Line, is_erasure};
use super::leftovers::{Leftovers, Role};
use super::shape::is_row_width;
use crate::code::Code;
use crate::error::{Result, quote, require};
use crate::notation::number::read_count;
use crate::wording::count;
use std::collections::BTreeSet;

fn counts_columns(cells: &[String]) -> bool {
    cells.iter().zip(0..).all(|(cell, index)| read_count(cell) == Ok(index))
}

/// A row of data with a slip in it must be refused, so a header may hold nothing like data.
fn is_label(cell: &str) -> bool {
    cell.is_empty() || (cell.starts_with(char::is_alphabetic) && !cell.contains(['+', '*', '^']))
}

/// pandas prints no heading above the labels of its rows. This gives its header the empty first
/// cell that CSV has.
fn add_corner(code: &Code, lines: &mut Vec<Line>) {
    let width = lines.last().map_or(0, |last| last.cells.len());
    let Some(last_odd) = lines.iter().rposition(|line| line.cells.len() != width) else { return };
    let rows = &lines[last_odd + 1..];
    let labels: BTreeSet<_> = rows.iter().map(|row| row.cells.first()).collect();
    // A name of the labels has a line of its own, under the header.
    let is_name =
        last_odd > 0 && width > 2 && matches!(&lines[last_odd].cells[..], [name] if is_label(name));
    let at = last_odd - usize::from(is_name);
    let header = &lines[at].cells;
    // Words are a header only if the rows are too wide without it, for they may be a title.
    let is_named = header.iter().all(|cell| is_label(cell))
        && is_row_width(code, header.len())
        && (!is_row_width(code, width) || header.iter().all(|cell| block_name(cell).is_some()))
        && code.parameters.fixed_rows().is_none_or(|fixed| rows.len() == fixed);
    if header.len() + 1 == width
        && labels.len() == rows.len()
        && (counts_columns(header) || is_named)
    {
        lines[at].cells.insert(0, String::new());
        lines.drain(at + 1..=last_odd);
    }
}

/// Drops titles and headers, and the column of row numbers that an empty first heading marks.
pub fn remove(
    code: &Code,
    mut lines: Vec<Line>,
    text: &str,
    leftovers: &mut Leftovers,
    notes: &mut Vec<String>,
) -> Result<Cells> {
    // Only spaces can hide an empty cell.
    if !text.trim_end().rsplit('\n').next().is_some_and(|last| last.contains([',', ';', '\t', '|']))
    {
        add_corner(code, &mut lines);
    }
    let is_word = |cell: &String| {
        let letters = cell.split(|c: char| !c.is_alphabetic());
        letters.into_iter().any(|word| {
            word.chars().count() > 3
                && code.element(word).is_err()
                && !word.chars().all(|c| c.is_ascii_hexdigit())
        })
    };
    let is_heading = |Line { cells, .. }: &Line| {
        let is_no_row = code.element(&cells.join("+")).is_err();
        let is_title =
            cells.first().is_some_and(|first| is_word(first) && code.element(first).is_err())
                && cells.len() != lines.last().map_or(0, |last| last.cells.len());
        is_title
            || cells.last().is_some_and(|cell| cell.ends_with(['=', ':']))
            || (is_no_row && cells.iter().all(|cell| is_label(cell)))
    };
    let mut skipped = lines.iter().take_while(|line| is_heading(line)).count();
    if let Some(Line { number, cells }) = lines.get(skipped) {
        let fixed_rows = code.parameters.fixed_rows();
        // What is also a valid row is a header only where the number of rows proves it.
        let is_surplus =
            is_row_width(code, cells.len()) && fixed_rows == Some(lines.len() - skipped - 1);
        let is_labelled = lines
            .last()
            .is_some_and(|last| last.cells.first().is_some_and(|first| !first.is_empty()));
        let has_corner = cells.len() > 1
            && cells[0].is_empty()
            && (counts_columns(&cells[1..])
                || (is_labelled && cells.iter().all(|cell| is_label(cell))));
        if has_corner
            || (is_surplus && (counts_columns(cells) || cells.iter().all(|cell| is_label(cell))))
        {
            skipped += 1;
        } else if cells.len() > 1 && counts_columns(cells) && fixed_rows.is_none() {
            notes.push(format!("Line {number} counts 0, 1, … and was read as a packet. If it is a header, delete it."));
        }
    }
    let headings: Vec<Line> = lines.drain(..skipped).collect();
    let mut written = (1..).zip(text.lines());
    for Line { number, cells } in &headings {
        let line = written.find(|(at, _)| at == number).map_or("", |(_, line)| line);
        let is_count = counts_columns(cells.strip_prefix(&[String::new()]).unwrap_or(cells));
        leftovers.leave(*number, if is_count { "header" } else { line });
        leftovers.set_role(*number, Role::Heading);
    }
    if let Some(order) =
        headings.last().and_then(|header| named_columns(code, &header.cells, &lines, notes))
    {
        let needed = order.iter().max().map_or(0, |last| last + 1);
        for Line { number, cells } in &mut lines {
            if matches!(&cells[..], [only] if is_erasure(only)) {
                continue;
            }
            require!(
                cells.len() >= needed,
                "received",
                "Line {number} has {}, but the header needs {needed}.",
                count(cells.len(), "entry")
            );
            *cells = order.iter().map(|&at| std::mem::take(&mut cells[at])).collect();
        }
        return Ok(Cells { has_named_columns: true, ..Cells::of(lines) });
    }
    let width = lines.first().map_or(0, |line| line.cells.len());
    let has_corner = headings
        .last()
        .is_some_and(|last| width > 1 && last.cells.len() == width && last.cells[0].is_empty());
    if has_corner || lines.iter().all(|line| line.cells.len() > 1 && line.cells[0].is_empty()) {
        notes.extend(
            has_corner
                .then(|| "The first column has no heading, and was taken for row numbers.".into()),
        );
        for line in &mut lines {
            line.cells.drain(..line.cells.len().min(1));
        }
    }
    Ok(Cells::of(lines))
}

/// A name such as x, Y_2 or y1_0, as its letter and numbers, which sort as the columns of a word do.
fn block_name(cell: &str) -> Option<(char, Vec<u32>)> {
    let name = cell.to_lowercase().replace([' ', '$', '{', '}'], "");
    let letter = name.chars().next().filter(|letter| "xy".contains(*letter))?;
    let numbers = name[1..].split('_').filter(|number| !number.is_empty());
    Some((letter, numbers.map(|number| number.parse().ok()).collect::<Option<_>>()?))
}

/// The columns that make a row, in order, if the header names them all.
fn named_columns(
    code: &Code,
    header: &[String],
    lines: &[Line],
    notes: &mut Vec<String>,
) -> Option<Vec<usize>> {
    let names: Vec<_> = header.iter().map(|cell| block_name(cell)).collect();
    let (mut order, others): (Vec<usize>, Vec<usize>) =
        (0..names.len()).partition(|&at| names[at].is_some());
    // In `x, y, z`, the z is a part of the row and no remark.
    let fits =
        is_row_width(code, order.len()) && (others.is_empty() || !is_row_width(code, names.len()));
    if !fits || lines.iter().any(|line| line.cells.len() > names.len()) {
        return None;
    }
    order.sort_by_key(|&at| &names[at]);
    if !order.is_sorted() {
        notes.push("The columns were put in order by their names.".into());
    }
    let remarks = others.iter().map(|&at| &header[at]).filter(|name| !name.is_empty());
    notes.extend(remarks.take(5).map(|name| format!("The column {} was left out.", quote(name))));
    Some(order)
}
