//! From a text to the cells of its matrix, and what the text around them says.

use super::cells::{Cells, Line, MOST_CELLS, is_erasure, refuse_omission};
use super::leftovers::Leftovers;
use super::listing::{self, Innermost};
use super::named::{self, Named};
use super::powers::Declared;
use super::shape::Shape;
use super::{aside, blocks, entries, headings, latex, raised, table, text, transcript};
use crate::code::Code;
use crate::error::{Result, require};
use crate::notation::characters::ascii;
use crate::scenario::erased;

/// A matrix as it was written, and what the text around it says.
pub struct Printout {
    pub(super) cells: Cells,
    pub field: Option<Named>,
    pub(super) declared: Declared,
    /// The matrix is galois's `GF([…], order=…)`, which has its own order of digits.
    pub(super) is_galois: bool,
    pub(super) notes: Vec<String>,
}

impl Printout {
    pub fn new(code: &Code, written: &str) -> Result<Self> {
        let written: String = written.chars().map(ascii).collect();
        check_cell_count(&written)?;
        let mut notes = Vec::new();
        let whole = transcript::unwrapped(&text::without_remarks(&written));
        let whole = raised::lowered(&whole, &mut notes)?;
        let lines = written.lines().zip(whole.lines().chain(std::iter::repeat("")));
        let mut leftovers = Leftovers::new(
            lines.map(|(written, line)| if text::is_remark(written) { written } else { line }),
        );

        let text = transcript::printout(&whole, &mut leftovers, &mut notes)?;
        let text = blocks::joined(text, &mut leftovers)?;
        let listed = match latex::cells(&text, &mut leftovers)? {
            None => listed(code, &text, &mut leftovers, &mut notes)?,
            matrix => matrix,
        };
        let mut cells = match listed {
            Some(cells) => cells,
            None => tabled(code, &text, &whole, &mut leftovers, &mut notes)?,
        };
        if code.parameters.fixed_rows().is_some() && !fits(code, &cells) {
            add_erased_rows(code, &mut cells, &mut leftovers);
        }

        let is_galois = text.contains("GF([") && text.contains("order=");
        let (mut asides, unread) = aside::gather(&leftovers);
        let declared = Declared::find(&mut asides, is_galois);
        let mut of_fields = Vec::new();
        let field = named::find(&code.field, &cells, &mut asides, &mut of_fields);
        entries::unwrap_calls(&mut cells);
        let of_carets = entries::make_standalone(code, &mut cells.lines, &whole);
        notes.extend(of_carets.filter(|note| !notes.contains(note)));
        entries::refuse_rounded(&cells)?;
        let notes = [of_fields, aside::notes(&asides, unread), notes].concat();
        Ok(Self { cells, field, declared, is_galois, notes })
    }
}

fn check_cell_count(text: &str) -> Result<()> {
    let words = text.split(|c: char| c.is_whitespace() || "[({".contains(c));
    let cells = words.filter(|word| !word.is_empty()).count()
        + text.matches([',', ';', '\t', '|', '&']).count();
    require!(
        cells <= MOST_CELLS && text.matches('\n').count() <= MOST_CELLS,
        "received",
        "The matrix is past the limit of {MOST_CELLS} cells and separators."
    );
    Ok(())
}

fn fits(code: &Code, cells: &Cells) -> bool {
    !Shape::all(code, cells).is_empty()
}

/// The cells of nested lists. The innermost are NTL's elements only if nothing else fits.
fn listed(
    code: &Code,
    text: &str,
    leftovers: &mut Leftovers,
    notes: &mut Vec<String>,
) -> Result<Option<Cells>> {
    let (text, spaces) = latex::without_layout(text);
    let mut cells = listing::cells(&text, Innermost::Spread, leftovers);
    if !cells.as_ref().is_ok_and(|cells| cells.as_ref().is_none_or(|cells| fits(code, cells))) {
        let is_element = |cell: &String| {
            is_erasure(cell)
                || (cell.starts_with('[') && !cell.ends_with(" 0]") && code.element(cell).is_ok())
        };
        // This second look uses the same parts of the text, and leaves the same.
        if let Ok(Some(mut lists)) = listing::cells(&text, Innermost::Elements, leftovers) {
            if !fits(code, &lists) && lists.lines.len() > 1 {
                lists.widen_erased_rows(code.parameters.row_width());
            }
            if fits(code, &lists) && lists.all().all(is_element) {
                notes.push("Each list was read as one element: its coefficients, lowest power first, without the last zeros.".into());
                cells = Ok(Some(lists));
            }
        }
    }
    if matches!(cells, Ok(Some(_))) {
        spaces.iter().for_each(|(number, space)| leftovers.append(*number, space));
    }
    cells
}

fn tabled(
    code: &Code,
    text: &str,
    whole: &str,
    leftovers: &mut Leftovers,
    notes: &mut Vec<String>,
) -> Result<Cells> {
    let mut lines = table::lines(text, leftovers)?;
    // A first row such as `gen, z3` looks like a header until the others have shown what it means.
    notes.extend(entries::make_standalone(code, &mut lines, whole));
    let cells = headings::remove(code, lines, text, leftovers, notes)?;
    for line in &cells.lines {
        line.cells.iter().try_for_each(|cell| refuse_omission(line.number, cell))?;
    }
    // Our own export of a word with no rows is just its header.
    let is_empty_table =
        code.parameters.fixed_rows().is_none() && text.starts_with("x") && text.contains(",y1");
    require!(
        !cells.lines.is_empty() || is_empty_table,
        "received",
        "There is no scenario, link or matrix in this text."
    );
    Ok(cells)
}

/// Takes a `?` on a line of its own, between rows in brackets, for a row, and gives each lone `?`
/// an entry for every column.
fn add_erased_rows(code: &Code, cells: &mut Cells, leftovers: &mut Leftovers) {
    let lone: Vec<usize> = leftovers
        .lines()
        .filter(|(_, text, _)| is_erasure(text))
        .map(|(number, ..)| number)
        .collect();
    for number in lone {
        leftovers.leave(number, "");
        cells.lines.push(Line { number, cells: vec![erased::MARK.into()] });
    }
    cells.lines.sort_by_key(|line| line.number);
    cells.widen_erased_rows(code.parameters.row_width());
}
