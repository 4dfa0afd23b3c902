//! A matrix over GF(q), packed for the trip to the page.

use super::data;
use super::notation::Speller;
use crate::algebra::Row;
use crate::code::Code;

/// Larger matrices leave their elements to the inspector.
const MOST_VALUES: usize = 96;

data! {
    pub struct Grid {
        pub q: u32,
        pub rows: usize,
        /// The width of each block of columns.
        pub blocks: Vec<usize>,
        /// The element of each row and block, if they are few.
        pub values: Vec<Vec<String>>,
        /// Row by row, with a power of two of bits for each digit.
        words: Vec<u32>,
    }
}

impl Grid {
    fn bits(&self) -> usize {
        ((self.q - 1).ilog2() as usize + 1).next_power_of_two()
    }

    pub(super) fn new(
        q: u32,
        rows: usize,
        blocks: Vec<usize>,
        digits: impl Iterator<Item = u32>,
    ) -> Self {
        let mut grid = Self { q, rows, blocks, values: Vec::new(), words: Vec::new() };
        let bits = grid.bits();
        grid.words = vec![0; (rows * grid.columns() * bits).div_ceil(32)];
        for (index, digit) in digits.enumerate() {
            grid.words[index * bits / 32] |= digit << (index * bits % 32);
        }
        grid
    }

    /// Rows of a word. The x block holds coefficients on the points, so every entry can be edited
    /// without leaving the ambient space. With the default points, those are x's first coordinates.
    pub(super) fn of_word(code: &Code, speller: Speller, rows: &[Row]) -> Self {
        let (field, first_y) = (&*code.field, code.parameters.first_y());
        let width = |block: usize| if block < first_y { code.points.len() } else { field.degree() };
        let digits =
            rows.iter().flat_map(|row| row.iter().enumerate()).flat_map(|(block, element)| {
                let on_points =
                    (block < first_y).then(|| code.point_coefficients(element)).flatten();
                field.coordinates(&on_points.unwrap_or(*element)).take(width(block))
            });
        let mut grid = Self::new(
            field.q(),
            rows.len(),
            (0..code.parameters.row_width()).map(width).collect(),
            digits,
        );
        if rows.len() * grid.blocks.len() <= MOST_VALUES {
            grid.values = rows.iter().map(|row| speller.row(row, MOST_VALUES)).collect();
        }
        grid
    }

    pub fn columns(&self) -> usize {
        self.blocks.iter().sum()
    }

    /// The block that a column belongs to.
    pub fn block_of(&self, column: usize) -> usize {
        let ends = self.blocks.iter().scan(0, |end, width| {
            *end += width;
            Some(*end)
        });
        ends.take_while(|&end| end <= column).count()
    }

    /// A reader for the digits of one row, by column.
    pub fn row(&self, row: usize) -> impl Fn(usize) -> u32 + '_ {
        let (bits, start) = (self.bits(), row * self.columns());
        move |column| {
            let at = (start + column) * bits;
            self.words[at / 32] >> (at % 32) & ((1 << bits) - 1)
        }
    }
}
