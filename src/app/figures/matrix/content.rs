//! What a matrix shows.

use crate::widgets::math::subscript;
use subspace_explorer::explain::{Comparison, Grid, RowKind, Target};

/// A row and a column.
pub type Cell = (usize, usize);

/// What all matrices on a page have in common.
#[derive(Clone, Copy, PartialEq)]
pub struct Frame {
    /// The first block that holds a y.
    pub first_y: usize,
    /// A canvas must be painted again when the theme changes.
    pub is_dark: bool,
}

/// Build one with [`Content::new`] or [`Content::received`].
#[derive(Clone, PartialEq)]
pub struct Content {
    pub name: &'static str,
    pub grid: Grid,
    /// The headings of the blocks. May be empty.
    pub blocks: Vec<String>,
    /// Entries are marked as errors where this is not zero.
    pub error: Option<Grid>,
    pub kinds: Vec<RowKind>,
    pub shows_values: bool,
    /// Puts before each row the number that it has in the pictures.
    pub is_numbered: bool,
    /// Makes a row and a block into something to inspect.
    pub inspects: Option<Side>,
    pub is_editable: bool,
    pub can_drop_rows: bool,
    pub is_dark: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Sent,
    Received,
}

impl Side {
    pub fn target(self, row: usize, block: usize) -> Target {
        match self {
            Self::Sent => Target::Sent { row, block },
            Self::Received => Target::Received { row, block },
        }
    }
}

pub fn block_name(first_y: usize, block: usize) -> String {
    if block < first_y { "x".into() } else { format!("y{}", subscript(block)) }
}

impl Content {
    /// Rows of a word of the current code.
    pub fn new(frame: Frame, name: &'static str, grid: &Grid) -> Self {
        Self {
            name,
            blocks: (0..grid.blocks.len()).map(|block| block_name(frame.first_y, block)).collect(),
            grid: grid.clone(),
            error: None,
            kinds: Vec::new(),
            shows_values: false,
            is_numbered: false,
            inspects: None,
            is_editable: false,
            can_drop_rows: false,
            is_dark: frame.is_dark,
        }
    }

    pub fn received(frame: Frame, name: &'static str, word: &Comparison) -> Self {
        Self {
            error: Some(word.error.clone()),
            kinds: word.kinds.clone(),
            ..Self::new(frame, name, &word.received)
        }
    }

    /// Every nonzero entry is an error.
    pub fn error(frame: Frame, name: &'static str, grid: &Grid) -> Self {
        Self { error: Some(grid.clone()), ..Self::new(frame, name, grid) }
    }

    /// A reader for one row: by column, the digit and whether it is wrong.
    pub fn entries(&self, row: usize) -> impl Fn(usize) -> (u32, bool) + '_ {
        let (digit, error) = (self.grid.row(row), self.error.as_ref().map(|error| error.row(row)));
        move |column| (digit(column), error.as_ref().is_some_and(|error| error(column) != 0))
    }

    pub fn is_erased(&self, row: usize) -> bool {
        self.kinds.get(row) == Some(&RowKind::Erased)
    }
}
