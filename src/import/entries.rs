//! The values of a printed matrix's cells.

use super::cells::{Cells, Line, is_erasure};
use super::powers::Powers;
use super::shape::{Layout, Shape};
use crate::algebra::Row;
use crate::code::Code;
use crate::error::{Error, Result, quote};
use crate::field::Element;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::element::{self, names};
use crate::notation::expression::{Expression, brackets};
use crate::notation::literal::read_size;
use crate::notation::number::{first_rounded, read_count};
use crate::scenario::erased;
use serde::{Deserialize, Serialize};

/// A row of the matrix as it was written, and the index of a cell in it.
type Place<'a> = (&'a Line, usize);

/// Which digit of an element comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DigitOrder {
    /// The coefficient of 1, as on the page and in SageMath.
    LowestFirst,
    /// The coefficient of x^(m−1), as in galois.
    HighestFirst,
}

/// Rewrites the cells that depend on the rest of the text, so that each can be read alone. Gives a
/// note if it finds powers that have no caret.
pub fn make_standalone(code: &Code, lines: &mut [Line], text: &str) -> Option<String> {
    let all = lines.iter_mut().flat_map(|line| &mut line.cells);
    let mut cells: Vec<&mut String> = all.filter(|cell| !is_erasure(cell)).collect();
    let z = z_with_exponents(code, &cells, text);
    let has_index = |cell: &str| names::all(cell).any(|(name, _)| name.ends_with(char::is_numeric));
    let example = cells.iter().position(|cell| has_index(cell)).map(|at| (at, cells[at].clone()));
    for cell in &mut cells {
        if let Some(z) = z.as_ref().filter(|_| cell.len() <= MAX_EXPRESSION_LENGTH) {
            **cell = names::raise(cell, 'z').replace('z', z);
        }
    }
    names::share_generator(cells.iter_mut().map(|cell| &mut **cell).collect());
    let (at, written) = example?;
    let read = names::with_carets(cells[at]).unwrap_or_else(|| cells[at].clone());
    (!has_index(&read)).then(|| format!("{} was read as {}.", quote(&written), quote(&read)))
}

/// What z stands for, if the number in z3 is an exponent, as in GAP, and not SageMath's degree.
/// GAP's `Display` says so in a line of its own.
fn z_with_exponents(code: &Code, cells: &[&mut String], text: &str) -> Option<String> {
    let declared = text.rsplit_once("z = Z(").and_then(|(_, rest)| rest.split_once(')'));
    if let Some((prime, degree)) = declared.and_then(|(size, _)| read_size(size)) {
        return Some(format!("Z({prime},{degree})"));
    }
    let is_terse = |cell: &str| cell.chars().all(|c| c.is_ascii_digit() || "z+-()".contains(c));
    let mut degrees =
        cells.iter().flat_map(|cell| names::all(cell)).map(|(name, _)| names::sage_degree(name));
    let first = degrees.clone().next()?;
    // SageMath names the generator of the whole field, and beside it only those of subfields.
    let whole = code.field.modulus().len() - 1;
    let is_sage = degrees.clone().any(|degree| degree == Some(whole))
        && degrees
            .clone()
            .all(|degree| degree.is_some_and(|degree| degree > 1 && whole.is_multiple_of(degree)));
    let is_proved = text.contains("gap>")
        || first == Some(0)
        || (!is_sage && degrees.any(|degree| degree != first));
    (is_proved && cells.iter().all(|cell| is_terse(cell))).then(|| "z".into())
}

/// Takes each value out of a call that only gives its type.
pub fn unwrap_calls(cells: &mut Cells) {
    for cell in cells.lines.iter_mut().flat_map(|line| &mut line.cells) {
        if let Some(value) = value_in_call(cell) {
            *cell = value.into();
        }
    }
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

/// The first two different names that stand for x, whose modulus the text may not share.
pub fn generators(code: &Code, cells: &Cells) -> Vec<String> {
    let whole = code.field.modulus().len() - 1;
    let mut found: Vec<String> = Vec::new();
    for cell in cells.all().filter(|cell| is_formula(cell)) {
        let raised = names::with_carets(cell);
        let Ok(expression) = Expression::parse(raised.as_deref().unwrap_or(cell)) else { continue };
        for letter in expression.symbols().into_iter().map(|(name, _)| names::letter(name)) {
            let is_subfield = names::sage_degree(letter).is_some_and(|degree| degree != whole);
            let is_other = letter == "γ" || (letter == "ω" && code.field.q() != code.field.prime());
            if !is_subfield && !is_other && found.len() < 2 && !found.iter().any(|it| it == letter)
            {
                found.push(letter.into());
            }
        }
    }
    found
}

/// Whether the cell is more than a number such as 0x1F or 1.0e+01.
fn is_formula(cell: &str) -> bool {
    let cell = cell.trim_matches(['\'', '"']);
    let is_based = ["0x", "0X", "0b", "0B", "0o"].iter().any(|base| cell.starts_with(base));
    !is_based && cell.parse::<f64>().is_err()
}

pub fn refuse_rounded(cells: &Cells) -> Result<()> {
    let texts: Vec<&str> = cells.all().map(String::as_str).collect();
    let Some(index) = first_rounded(&texts) else { return Ok(()) };
    let mut numbers = cells.lines.iter().flat_map(|line| line.cells.iter().map(|_| line.number));
    let advice = "Format the cells as text before filling them, or write elements in hexadecimal.";
    let message = format!(
        "In line {}, {} looks rounded, as all the long numbers do. {advice}",
        numbers.nth(index).unwrap_or(0),
        quote(texts[index])
    );
    Err(Error::new("received", message))
}

/// The word that the cells are in this shape. An erased row is empty.
pub fn word(
    code: &Code,
    cells: &Cells,
    shape: Shape,
    order: DigitOrder,
    powers: Option<&Powers>,
) -> Result<Vec<Row>> {
    let (field, width) = (&*code.field, shape.cells_per_row(code));
    let places = shape.places(cells);
    code.check_row_count("received", places.len() / width)?;
    let is_erased = |row: &[Place]| {
        code.parameters.fixed_rows().is_some()
            && row.iter().all(|&(line, at)| is_erasure(&line.cells[at]))
    };
    let arrived: Vec<Place> =
        places.chunks(width).filter(|row| !is_erased(row)).flatten().copied().collect();
    let refusal = |(line, at): Place, cause: String| {
        let cause = if is_erasure(&line.cells[at]) { erased::why_misplaced(code) } else { &cause };
        Error::new("received", format!("In {}, entry {}, {cause}.", cells.place_of(line), at + 1))
    };
    let rows: Vec<Row> = if shape.layout == Layout::Elements {
        let element = |&(line, at): &Place| {
            let cell = &line.cells[at];
            let element = match powers {
                Some(powers) => powers.read(field, cell),
                None => element::read(field, Some(&code.gamma), cell),
            };
            element.map_err(|cause| refusal((line, at), cause))
        };
        let elements: Vec<Element> = arrived.iter().map(element).collect::<Result<_>>()?;
        elements.chunks(width).map(<[Element]>::to_vec).collect()
    } else {
        let digits = |letter_is_omega| -> Result<Vec<u32>> {
            let digit = |&(line, at): &Place| {
                let cell = &line.cells[at];
                let no_digit = || format!("{} is not a digit of GF({})", quote(cell), field.q());
                read_digit(code, cell, letter_is_omega)
                    .ok_or_else(|| refusal((line, at), no_digit()))
            };
            arrived.iter().map(digit).collect()
        };
        let has_omega = field.q() != field.prime();
        let mut digits =
            digits(false).or_else(|error| if has_omega { digits(true) } else { Err(error) })?;
        digits.chunks_mut(width).map(|row| row_of_digits(code, shape.layout, order, row)).collect()
    };
    let mut rows = rows.into_iter();
    let row = |places| if is_erased(places) { Some(Row::new()) } else { rows.next() };
    let word: Vec<Row> = places.chunks(width).filter_map(row).collect();
    code.check_word(&word)?;
    Ok(word)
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
