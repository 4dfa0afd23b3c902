//! The values of a sheet's cells.

use super::shape::{Layout, Shape};
use super::sheet::{Line, Sheet};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result, quote};
use crate::field::Element;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::element::{self, names};
use crate::notation::expression::brackets;
use crate::notation::number::{first_rounded, read_count, read_size};
use serde::{Deserialize, Serialize};

/// Which digit of an element comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DigitOrder {
    /// The coefficient of 1, as on the page and in SageMath.
    LowestFirst,
    /// The coefficient of x^(m−1), as in galois.
    HighestFirst,
}

/// Rewrites the cells that depend on the rest of the text, so that each can be read alone.
pub fn make_standalone(lines: &mut [Line], text: &str) {
    let mut cells: Vec<&mut String> = lines.iter_mut().flat_map(|line| &mut line.cells).collect();
    let gap_z = gap_generator(&cells, text);
    for cell in &mut cells {
        if let Some(z) = gap_z.as_ref().filter(|_| cell.len() <= MAX_EXPRESSION_LENGTH) {
            **cell = with_carets(cell).replace('z', z);
        } else if let Some(value) = value_in_call(cell) {
            **cell = value.into();
        }
    }
    names::share_generator(cells);
}

/// What z stands for, if the cells are GAP's. `Display` says so in a line of its own. Other
/// commands show it by writing z^3 + z^17 as z3+z17.
fn gap_generator(cells: &[&mut String], text: &str) -> Option<String> {
    let declared = text.rsplit_once("z = Z(").and_then(|(_, rest)| rest.split_once(')'));
    if let Some((prime, degree)) = declared.and_then(|(size, _)| read_size(size)) {
        return Some(format!("Z({prime},{degree})"));
    }
    let is_terse = |cell: &str| cell.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'z' | b'+'));
    let is_proof = |cell: &str| matches!(cell, "0z" | "z0") || cell.matches('z').count() > 1;
    let is_gap = text.contains("gap>") || cells.iter().any(|cell| is_proof(cell));
    (is_gap && cells.iter().all(|cell| is_terse(cell))).then(|| "z".into())
}

fn with_carets(cell: &str) -> String {
    let mut terms = cell.split('z');
    let first = terms.next().unwrap_or_default().to_string();
    terms.fold(first, |done, rest| {
        done + if rest.starts_with(|c: char| c.is_ascii_digit()) { "z^" } else { "z" } + rest
    })
}

/// The value in NumPy's `np.int64(3)`, galois's `GF(3, order=2^6)` or PARI/GP's `Mat(a)`.
fn value_in_call(cell: &str) -> Option<&str> {
    let name = &cell[..cell.find('(')?];
    match brackets::arguments(cell, name)?[..] {
        [value] if name.starts_with("np.int") || name.starts_with("np.uint") => Some(value),
        [value] if name == "Mat" => Some(value),
        [value, order] if name == "GF" && order.contains("order=") => Some(value),
        _ => None,
    }
}

/// Whether a cell has a name that stands for x, whose modulus the text may not share.
pub fn has_generator(sheet: &Sheet) -> bool {
    let formulas = sheet.cells().filter(|cell| is_formula(cell));
    let mut names = formulas.flat_map(|cell| names::all(cell));
    names.any(|(name, _)| !["Z", "Mod", "γ", "ω"].contains(&names::letter(name)))
}

/// Whether the cell is more than a number such as 0x1F or 1.0e+01.
fn is_formula(cell: &str) -> bool {
    let cell = cell.trim_matches(['\'', '"']);
    let is_based = ["0x", "0X", "0b", "0B", "0o"].iter().any(|base| cell.starts_with(base));
    !is_based && cell.parse::<f64>().is_err()
}

pub fn refuse_rounded(sheet: &Sheet) -> Result<()> {
    let texts: Vec<&str> = sheet.cells().map(String::as_str).collect();
    let Some(index) = first_rounded(&texts) else { return Ok(()) };
    let mut numbers = sheet.lines.iter().flat_map(|line| line.cells.iter().map(|_| line.number));
    let advice = "Format the cells as text before filling them, or write elements in hexadecimal.";
    let message = format!(
        "In line {}, {} looks rounded, as all the long numbers do. {advice}",
        numbers.nth(index).unwrap_or(0),
        quote(texts[index])
    );
    Err(Error::new("received", message))
}

/// The word that the sheet is in this shape.
pub fn word(code: &Code, sheet: &Sheet, shape: Shape, order: DigitOrder) -> Result<Vec<Row>> {
    let (field, width) = (&*code.field, shape.cells_per_row(code));
    let places = shape.places(sheet);
    code.check_row_count("received", places.len() / width)?;
    let rows: Vec<Row> = if shape.layout == Layout::Elements {
        let elements = read_all(&places, |cell| element::read(field, Some(&code.gamma), cell))?;
        elements.chunks(width).map(<[Element]>::to_vec).collect()
    } else {
        let digits = |letter_is_omega| {
            read_all(&places, |cell| {
                let no_digit = || format!("{} is not a digit of GF({})", quote(cell), field.q());
                read_digit(code, cell, letter_is_omega).ok_or_else(no_digit)
            })
        };
        let has_omega = field.q() != field.prime();
        let mut digits =
            digits(false).or_else(|error| if has_omega { digits(true) } else { Err(error) })?;
        digits.chunks_mut(width).map(|row| row_of_digits(code, shape.layout, order, row)).collect()
    };
    code.check_word(&rows)?;
    Ok(rows)
}

fn read_all<T>(
    places: &[(&Line, usize)],
    read: impl Fn(&str) -> std::result::Result<T, String>,
) -> Result<Vec<T>> {
    let entry = |&(line, at): &(&Line, usize)| {
        read(&line.cells[at]).map_err(|cause| {
            Error::new("received", format!("In line {}, entry {}, {cause}.", line.number, at + 1))
        })
    };
    places.iter().map(entry).collect()
}

fn row_of_digits(code: &Code, layout: Layout, order: DigitOrder, digits: &mut [u32]) -> Row {
    let field = &*code.field;
    let on_points = if layout == Layout::DigitsOnPoints { code.points.len() } else { 0 };
    let (on_points, blocks) = digits.split_at_mut(on_points);
    if order == DigitOrder::HighestFirst {
        on_points.reverse();
        blocks.chunks_mut(field.degree()).for_each(<[u32]>::reverse);
    }
    let scalars: Vec<Element> = on_points.iter().map(|&digit| field.scalar(digit)).collect();
    let x = (!scalars.is_empty()).then(|| field.dot(&scalars, &code.points));
    let ys =
        blocks.chunks(field.degree()).map(|block| field.with_coordinates(block.iter().copied()));
    x.into_iter().chain(ys).collect()
}

/// A number below q, or an element of GF(q). SageMath calls ω z2 in GF(4) or GF(9), and a matrix
/// over GF(q) may call it by any letter.
fn read_digit(code: &Code, cell: &str, letter_is_omega: bool) -> Option<u32> {
    let field = &code.field;
    if let Ok(digit) = read_count(cell) {
        return (digit < field.q()).then_some(digit);
    }
    let scalar = match letter_is_omega {
        true => element::read_over_omega(field, cell).ok()?,
        false => {
            code.element(&cell.replace(&format!("z{}", field.q().ilog(field.prime())), "ω")).ok()?
        }
    };
    field.is_scalar(&scalar).then(|| field.coordinate(&scalar, 0))
}
