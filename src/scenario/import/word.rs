//! From the cells of a file to a received word: the kind of entries, and their values.

use super::{Line, headings, listing, table};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result, quote, require};
use crate::field::Element;
use crate::scenario::element;
use crate::scenario::number::{first_rounded, read_count};
use crate::wording::count;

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
            let lines = headings::remove(code, table::lines(text)?, &mut notes);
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
    notes.insert(0, format!("Read {} of {}.", count(rows.len(), "row"), layout.description(code)));
    Ok((rows, notes))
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

pub fn is_row_width(code: &Code, width: usize) -> bool {
    Layout::ALL.iter().any(|layout| layout.width(code) == width)
}

impl Layout {
    const ALL: [Self; 3] = [Self::Elements, Self::Digits, Self::DigitsOnPoints];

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

        let layout =
            Self::ALL.into_iter().find(|layout| layout.width(code) == found).ok_or_else(|| {
                let [elements, digits, _] = Self::ALL.map(|layout| layout.width(code));
                let needs = format!(
                    "This code needs {}, or {} over GF({}).",
                    count(elements, "element"),
                    count(digits, "digit"),
                    code.field.q()
                );
                Error::new(
                    "received",
                    format!("Line {} has {}. {needs}", first.number, count(found, "entry")),
                )
            })?;
        for Line { number, cells } in lines {
            require!(
                cells.len() == found,
                "received",
                "Line {number} has {}, but line {} has {found}.",
                count(cells.len(), "entry"),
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
