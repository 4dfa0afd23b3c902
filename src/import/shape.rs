//! What the rows and columns of a printed matrix can be in a word of the code.

use super::cells::{Cells, Line};
use crate::code::Code;
use crate::error::Error;
use crate::wording::count;
use serde::{Deserialize, Serialize};

/// What a packet, or a symbol of a rank-metric word, is in the matrix as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Orientation {
    /// Each row is a packet or a symbol.
    Rows,
    /// Each column is a packet or a symbol, so the matrix is transposed.
    Columns,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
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
        let xs = code.parameters.first_y();
        match self {
            Self::Elements => width,
            Self::Digits => width * degree,
            Self::DigitsOnPoints => xs * code.points.len() + (width - xs) * degree,
        }
    }

    /// The layout of so many rows of this width. A rank-metric word may have a row for each element.
    fn of(code: &Code, rows: usize, width: usize) -> Option<Self> {
        let row_width = code.parameters.row_width();
        Self::ALL.into_iter().find(|layout| {
            let own_width = layout.width(code);
            match code.parameters.fixed_rows() {
                None => width == own_width,
                Some(own_rows) => {
                    [(own_rows, own_width), (own_rows * row_width, own_width / row_width)]
                        .contains(&(rows, width))
                }
            }
        })
    }
}

/// One way to take the cells as a word.
#[derive(Clone, Copy)]
pub struct Shape {
    pub layout: Layout,
    pub orientation: Orientation,
    /// The cells are one vector, on however many lines.
    pub is_vector: bool,
}

impl Shape {
    /// The shapes that fit, the likelier first, and one at most for each orientation.
    pub fn all(code: &Code, cells: &Cells) -> Vec<Self> {
        let (rows, total) = (cells.lines.len(), cells.all().count());
        let width =
            cells.lines.first().map_or(code.parameters.row_width(), |line| line.cells.len());
        let is_even = cells.lines.iter().all(|line| line.cells.len() == width);
        let shape = |orientation, is_vector| move |layout| Self { layout, orientation, is_vector };
        let by_rows = Layout::of(code, rows, width).filter(|_| is_even);
        let vector = match code.parameters.fixed_rows() {
            None => Layout::of(code, 1, total),
            Some(_) => Layout::of(code, total, 1),
        };
        let vector = vector
            .filter(|_| rows == 1 || cells.may_be_wrapped)
            .map(shape(Orientation::Rows, true));
        let may_turn = is_even
            && rows > 1
            && (width > 1 || by_rows.is_none())
            && !cells.has_named_columns
            && !cells.has_digit_lists;
        let by_columns = Layout::of(code, width, rows).filter(|_| may_turn);
        // The digits of all symbols in a row are a last resort, as every other shape has as many.
        let is_flat = code
            .parameters
            .fixed_rows()
            .is_some_and(|own| total == own * Layout::Digits.width(code))
            && (rows == 1 || (is_even && width == 1) || cells.may_be_wrapped)
            && by_columns.is_none();
        let flat = is_flat.then_some(Layout::Digits).map(shape(Orientation::Rows, true));
        let by_rows = by_rows.map(shape(Orientation::Rows, false)).or(vector).or(flat);
        let mut shapes: Vec<Self> =
            by_rows.into_iter().chain(by_columns.map(shape(Orientation::Columns, false))).collect();
        if cells.is_marked_transposed {
            shapes.reverse();
        }
        shapes
    }

    /// The line and the index of each cell, in the order of the word.
    pub fn places(self, cells: &Cells) -> Vec<(&Line, usize)> {
        let lines = cells.lines.iter();
        match self.orientation {
            Orientation::Rows => {
                lines.flat_map(|line| (0..line.cells.len()).map(move |at| (line, at))).collect()
            }
            Orientation::Columns => (0..cells.lines[0].cells.len())
                .flat_map(|at| lines.clone().map(move |line| (line, at)))
                .collect(),
        }
    }

    /// The cells that make one row of the word.
    pub fn cells_per_row(self, code: &Code) -> usize {
        self.layout.width(code)
    }

    /// How many rows or columns the matrix has in this orientation, and the cells in each.
    pub fn size(self, cells: &Cells) -> (usize, usize) {
        let (rows, width) =
            (cells.lines.len(), cells.lines.first().map_or(0, |line| line.cells.len()));
        if self.orientation == Orientation::Rows { (rows, width) } else { (width, rows) }
    }
}

/// Why the rows of the matrix are no word of the code.
pub fn misfit(code: &Code, cells: &Cells, columns_fit: bool) -> Error {
    let [elements, digits, _] = Layout::ALL.map(|layout| layout.width(code));
    let (q, fixed_rows) = (code.field.q(), code.parameters.fixed_rows());
    let row = format!("{}, or {} over GF({q})", count(elements, "element"), count(digits, "digit"));
    let needs = match fixed_rows {
        None if columns_fit => {
            format!("This code needs {row}. If each column is a packet, transpose the matrix.")
        }
        None => format!("This code needs {row}."),
        Some(rows) => format!(
            "This code needs {} of {row}. They may be columns, or one vector of {} or {}.",
            count(rows, "row"),
            count(rows * elements, "element"),
            count(rows * digits, "digit")
        ),
    };
    let has = |line: &Line| {
        let place = cells.place_of(line);
        format!(
            "{}{} has {}",
            place[..1].to_uppercase(),
            &place[1..],
            count(line.cells.len(), "entry")
        )
    };
    let message = match &cells.lines[..] {
        [] => format!("The matrix is empty. {needs}"),
        [first, rest @ ..] => {
            match rest.iter().find(|line| line.cells.len() != first.cells.len()) {
                Some(other)
                    if is_row_width(code, first.cells.len())
                        || !is_row_width(code, other.cells.len()) =>
                {
                    format!(
                        "{}, but {} has {}.",
                        has(other),
                        cells.place_of(first),
                        first.cells.len()
                    )
                }
                None if fixed_rows.is_some() && !rest.is_empty() => {
                    format!(
                        "{}, and the matrix has {}. {needs}",
                        has(first),
                        count(cells.lines.len(), "row")
                    )
                }
                _ => format!("{}. {needs}", has(first)),
            }
        }
    };
    Error::new("received", message)
}
