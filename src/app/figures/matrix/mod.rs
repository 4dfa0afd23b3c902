//! A matrix over GF(q): a table of digits when small, a zoomable heat map when large.

mod heat_map;
mod raster;
mod table;

use super::cloud::subscript;
use crate::reducer::{Action, Change};
use crate::ui::Ui;
use std::rc::Rc;
use subspace_explorer::explain::{Comparison, Edit, Grid, RowKind, Scenario, Target, changes};
use yew::prelude::*;

const MOST_TABLE_CELLS: usize = 1_000;
const MOST_TABLE_COLUMNS: usize = 64;
const MOST_TABLE_ROWS: usize = 32;

/// A row and a column.
type Cell = (usize, usize);

/// What a matrix shows. Build one with [`Content::new`] or [`Content::received`].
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

pub fn block_name(first_y: usize, block: usize) -> String {
    if block < first_y { "x".into() } else { format!("y{}", subscript(block)) }
}

impl Content {
    /// Rows of a word of the current code.
    pub fn new(ui: &Ui, name: &'static str, grid: &Grid) -> Self {
        Self {
            name,
            blocks: (0..grid.blocks.len())
                .map(|block| block_name(ui.parameters().first_y(), block))
                .collect(),
            grid: grid.clone(),
            error: None,
            kinds: Vec::new(),
            shows_values: false,
            inspects: None,
            is_editable: false,
            can_drop_rows: false,
            is_dark: ui.is_dark,
        }
    }

    pub fn received(ui: &Ui, name: &'static str, word: &Comparison) -> Self {
        Self {
            error: Some(word.error.clone()),
            kinds: word.kinds.clone(),
            ..Self::new(ui, name, &word.received)
        }
    }

    /// Every nonzero entry is an error.
    pub fn error(ui: &Ui, name: &'static str, grid: &Grid) -> Self {
        Self { error: Some(grid.clone()), ..Self::new(ui, name, grid) }
    }

    pub fn draw(self, ui: &Ui) -> Html {
        self.draw_lit(&ui.send, Vec::new(), None)
    }

    /// With some rows, or one block of them, picked out.
    pub fn draw_lit(
        self,
        send: &Callback<Action>,
        lit_rows: Vec<usize>,
        lit_block: Option<usize>,
    ) -> Html {
        html! { <Matrix content={Rc::new(self)} send={send.clone()} {lit_rows} {lit_block} /> }
    }

    /// A reader for one row: by column, the digit and whether it is wrong.
    fn entries(&self, row: usize) -> impl Fn(usize) -> (u32, bool) + '_ {
        let (digit, error) = (self.grid.row(row), self.error.as_ref().map(|error| error.row(row)));
        move |column| (digit(column), error.as_ref().is_some_and(|error| error(column) != 0))
    }

    fn is_erased(&self, row: usize) -> bool {
        self.kinds.get(row) == Some(&RowKind::Erased)
    }
}

#[derive(Clone, PartialEq, Properties)]
struct MatrixProps {
    content: Rc<Content>,
    send: Callback<Action>,
    lit_rows: Vec<usize>,
    lit_block: Option<usize>,
}

/// What both drawings do with the pointer and the keys.
#[derive(Clone, PartialEq, Properties)]
struct Editor {
    matrix: MatrixProps,
    cursor: Cell,
    set_cursor: UseStateSetter<Cell>,
}

impl Editor {
    fn point(&self, (row, column): Cell) {
        let block = self.matrix.content.grid.block_of(column);
        match self.matrix.content.inspects {
            Some(Side::Sent) => self.matrix.send.emit(Action::Inspect(Target::Sent { row, block })),
            Some(Side::Received) => {
                self.matrix.send.emit(Action::Inspect(Target::Received { row, block }))
            }
            None => (),
        }
    }

    fn select(&self, cell: Cell) {
        self.set_cursor.set(cell);
        self.point(cell);
    }

    fn can_edit(&self, row: usize) -> bool {
        self.matrix.content.is_editable && !self.matrix.content.is_erased(row)
    }

    /// The change that sets a cell to a digit, or to the next one.
    fn writing(&self, (row, column): Cell, digit: Option<u32>) -> Option<Change> {
        let grid = &self.matrix.content.grid;
        let from = grid.row(row)(column);
        let to = digit.unwrap_or((from + 1) % grid.q);
        let change = move |scenario: &mut Scenario| {
            changes::change_cell(scenario, row as u32, column as u32, from, to)
        };
        (to < grid.q && self.can_edit(row)).then(|| Box::new(change) as Change)
    }

    fn write(&self, cell: Cell, digit: Option<u32>) {
        if let Some(change) = self.writing(cell, digit) {
            self.matrix.send.emit(Action::Change(change));
        }
        self.select(cell);
    }

    fn foresee(&self, cell: Cell) {
        if let Some(change) = self.writing(cell, None) {
            self.matrix.send.emit(Action::Foresee(change));
        }
    }

    fn drop_row(&self, row: usize) {
        if self.matrix.content.can_drop_rows && self.can_edit(row) {
            let edit = Edit::Drop { row: row as u32 };
            self.matrix.send.emit(Action::Change(Box::new(|scenario| scenario.edits.push(edit))));
        }
    }

    fn press(&self, event: &KeyboardEvent) {
        let (grid, (row, column)) = (&self.matrix.content.grid, self.cursor);
        let stride = if event.shift_key() { 5 } else { 1 };
        let go = |row: usize, column: usize| {
            self.select((row.min(grid.rows - 1), column.min(grid.columns() - 1)))
        };
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowUp" => go(row.saturating_sub(stride), column),
            "ArrowDown" => go(row + stride, column),
            "ArrowLeft" => go(row, column.saturating_sub(stride)),
            "ArrowRight" => go(row, column + stride),
            "Home" => go(row, 0),
            "End" => go(row, usize::MAX),
            "Enter" | " " => self.write(self.cursor, None),
            "Delete" | "Backspace" => self.drop_row(row),
            key => match key.parse() {
                Ok(digit) if self.matrix.content.is_editable => {
                    self.write(self.cursor, Some(digit))
                }
                _ => return,
            },
        }
        event.prevent_default();
    }
}

#[component]
fn Matrix(props: &MatrixProps) -> Html {
    let cursor = use_state_eq(|| (0, 0));
    let (rows, columns) = (props.content.grid.rows, props.content.grid.columns());
    if rows * columns == 0 {
        return html! { <p class="note">{format!("{}: empty.", props.content.name)}</p> };
    }
    let editor = Editor {
        matrix: props.clone(),
        cursor: (cursor.0.min(rows - 1), cursor.1.min(columns - 1)),
        set_cursor: cursor.setter(),
    };
    if rows * columns <= MOST_TABLE_CELLS
        && columns <= MOST_TABLE_COLUMNS
        && rows <= MOST_TABLE_ROWS
    {
        html! { <table::Table ..editor /> }
    } else {
        html! { <heat_map::HeatMap ..editor /> }
    }
}
