//! From the cells of a file to a received word: headings, the kind of entries, and their values.

use super::{Line, listing, table};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result, quote, require};
use crate::field::Element;
use crate::scenario::element;
use crate::scenario::number::{first_rounded, read_count};

/// Cells cost far more memory than their text, so they are counted before any is made.
const MOST_CELLS: usize = 1 << 21;

pub fn read(code: &Code, text: &str) -> Result<(Vec<Row>, Vec<String>)> {
    let cells =
        text.split(|c: char| c.is_whitespace() || c == '[').filter(|word| !word.is_empty()).count()
            + text.matches([',', ';', '\t', '|']).count();
    require!(
        cells <= MOST_CELLS,
        "received",
        "The matrix is past the limit of {MOST_CELLS} cells and separators."
    );
    let mut notes = Vec::new();
    let lines = match listing::start(text) {
        Some(start) => listing::lines(text, start)?,
        None => {
            let lines = without_headings(code, table::lines(text)?, &mut notes);
            // Our own export of a word with no rows is just its header.
            let is_empty_table =
                !code.is_rank_metric() && text.starts_with("x") && text.contains(",y1");
            require!(
                !lines.is_empty() || is_empty_table,
                "received",
                "There is no scenario, link or matrix in this text."
            );
            lines
        }
    };
    let lines = as_column_if_needed(code, lines);
    code.check_row_count("received", lines.len())?;
    refuse_rounded(&lines)?;
    let layout = Layout::of(code, &lines)?;
    let rows = lines.iter().map(|line| layout.read(code, line)).collect::<Result<Vec<Row>>>()?;
    code.check_word(&rows)?;
    notes.insert(0, format!("Read {} rows of {}.", rows.len(), layout.description(code)));
    Ok((rows, notes))
}

/// Drops titles and headers, and the column of row numbers that an empty first heading marks.
fn without_headings(code: &Code, mut lines: Vec<Line>, notes: &mut Vec<String>) -> Vec<Line> {
    let is_word = |cell: &String| {
        let letters = cell.split(|c: char| !c.is_alphabetic());
        letters.into_iter().any(|word| {
            word.chars().count() > 3
                && code.element(word).is_err()
                && !word.chars().all(|c| c.is_ascii_hexdigit())
        })
    };
    // A row of data with a slip in it must be refused, so a header may hold nothing like data.
    let is_label = |cell: &String| {
        cell.is_empty()
            || (cell.starts_with(char::is_alphabetic) && !cell.contains(['+', '*', '^']))
    };
    let is_heading = |Line { cells, .. }: &Line| {
        let is_no_row = code.element(&cells.join("+")).is_err();
        let is_title = cells.first().is_some_and(is_word)
            && cells.len() != lines.last().map_or(0, |last| last.cells.len());
        is_title
            || cells.last().is_some_and(|cell| cell.ends_with(['=', ':']))
            || (is_no_row && cells.iter().all(is_label))
    };
    let counts_columns =
        |cells: &[String]| cells.iter().zip(0..).all(|(cell, index)| read_count(cell) == Ok(index));
    let mut skipped = lines.iter().take_while(|line| is_heading(line)).count();
    if let Some(Line { number, cells }) = lines.get(skipped) {
        // What is also a valid row is a header only where the number of rows proves it.
        let is_surplus =
            code.is_rank_metric() && lines.len() - skipped == code.parameters.rows() + 1;
        let has_corner = cells.len() > 1 && cells[0].is_empty() && counts_columns(&cells[1..]);
        if has_corner || (is_surplus && (counts_columns(cells) || cells.iter().all(is_label))) {
            skipped += 1;
        } else if cells.len() > 1 && counts_columns(cells) && !code.is_rank_metric() {
            notes.push(format!("Line {number} counts 0, 1, … and was read as a packet. If it is a header, delete it."));
        }
    }
    let headings: Vec<Line> = lines.drain(..skipped).collect();
    notes.extend(
        headings
            .iter()
            .take(5)
            .map(|line| format!("Line {} was taken for a heading.", line.number)),
    );
    let width = lines.first().map_or(0, |line| line.cells.len());
    let has_corner = headings
        .last()
        .is_some_and(|last| width > 1 && last.cells.len() == width && last.cells[0].is_empty());
    if has_corner || lines.iter().all(|line| line.cells.len() > 1 && line.cells[0].is_empty()) {
        for line in &mut lines {
            line.cells.drain(..line.cells.len().min(1));
        }
    }
    lines
}

/// A Gabidulin word is a column, but algebra systems print it as a vector.
fn as_column_if_needed(code: &Code, lines: Vec<Line>) -> Vec<Line> {
    match &lines[..] {
        [Line { number, cells }]
            if code.parameters.row_width() == 1
                && cells.len() == code.parameters.n()
                && cells.len() > 1 =>
        {
            cells.iter().map(|cell| Line { number: *number, cells: vec![cell.clone()] }).collect()
        }
        _ => lines,
    }
}

fn refuse_rounded(lines: &[Line]) -> Result<()> {
    let cells =
        || lines.iter().flat_map(|line| line.cells.iter().map(|cell| (line.number, cell.as_str())));
    let texts: Vec<&str> = cells().map(|(_, cell)| cell).collect();
    let Some((line, cell)) = first_rounded(&texts).and_then(|index| cells().nth(index)) else {
        return Ok(());
    };
    let advice = "Format the cells as text before filling them, or write elements in hexadecimal.";
    Err(Error::new(
        "received",
        format!(
            "In line {line}, {} looks rounded, as all the long numbers do. {advice}",
            quote(cell)
        ),
    ))
}

#[derive(Clone, Copy)]
enum Layout {
    Elements,
    /// Every element as its coordinates in 1, x, x², ….
    Digits,
    /// The same, but x as its coefficients on the points, as the page draws it.
    DigitsOnPoints,
}

impl Layout {
    fn width(self, code: &Code) -> usize {
        let (width, degree) = (code.parameters.row_width(), code.field.degree());
        match self {
            Self::Elements => width,
            Self::DigitsOnPoints if !code.is_rank_metric() => {
                code.points.len() + (width - 1) * degree
            }
            _ => width * degree,
        }
    }

    fn of(code: &Code, lines: &[Line]) -> Result<Self> {
        let Some(first) = lines.first() else { return Ok(Self::Elements) };
        let found = first.cells.len();
        let layouts = [Self::Elements, Self::Digits, Self::DigitsOnPoints];
        let layout =
            layouts.into_iter().find(|layout| layout.width(code) == found).ok_or_else(|| {
                let [elements, digits, _] = layouts.map(|layout| layout.width(code));
                let needs = format!(
                    "This code needs {elements} elements, or {digits} digits over GF({}).",
                    code.field.q()
                );
                Error::new(
                    "received",
                    format!("Line {} has {found} entries. {needs}", first.number),
                )
            })?;
        for Line { number, cells } in lines {
            let count = cells.len();
            require!(
                count == found,
                "received",
                "Line {number} has {count} entries, but line {} has {found}.",
                first.number
            );
        }
        Ok(layout)
    }

    fn description(self, code: &Code) -> String {
        match self {
            Self::Elements => "elements".into(),
            Self::Digits => format!("digits over GF({}), lowest power of x first", code.field.q()),
            Self::DigitsOnPoints => {
                format!("digits over GF({}), with x as coefficients on the points", code.field.q())
            }
        }
    }

    fn read(self, code: &Code, line: &Line) -> Result<Row> {
        let field = &*code.field;
        let entries = line.cells.iter().zip(1..);
        let refuse = |entry: usize, cause: String| {
            Error::new("received", format!("In line {}, entry {entry}, {cause}.", line.number))
        };
        if let Self::Elements = self {
            let read = |(cell, entry): (&String, usize)| {
                element::read(field, Some(&code.gamma), cell).map_err(|cause| refuse(entry, cause))
            };
            return entries.map(read).collect();
        }
        let digit = |(cell, entry): (&String, usize)| {
            read_digit(code, cell).ok_or_else(|| {
                refuse(entry, format!("{} is not a digit of GF({})", quote(cell), field.q()))
            })
        };
        let digits = entries.map(digit).collect::<Result<Vec<u32>>>()?;
        let on_points = if let Self::DigitsOnPoints = self { code.points.len() } else { 0 };
        let scalars: Vec<Element> =
            digits[..on_points].iter().map(|&digit| field.scalar(digit)).collect();
        let x = (on_points > 0).then(|| field.dot(&scalars, &code.points));
        let blocks = digits[on_points..]
            .chunks(field.degree())
            .map(|block| field.with_coordinates(block.iter().copied()));
        Ok(x.into_iter().chain(blocks).collect())
    }
}

/// A number below q, or a polynomial in ω, which SageMath calls z2 in GF(4) or GF(9).
fn read_digit(code: &Code, cell: &str) -> Option<u32> {
    let field = &code.field;
    if let Ok(digit) = read_count(cell) {
        return (digit < field.q()).then_some(digit);
    }
    let scalar =
        code.element(&cell.replace(&format!("z{}", field.q().ilog(field.prime())), "ω")).ok()?;
    field.is_scalar(&scalar).then(|| field.coordinate(&scalar, 0))
}
