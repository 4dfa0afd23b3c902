//! Pointing at a matrix, and changing it.

use super::content::{Cell, Content};
use crate::state::Action;
use crate::widgets::Sender;
use std::rc::Rc;
use subspace_explorer::explain::{Edit, changes};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct MatrixProps {
    pub content: Rc<Content>,
    pub send: Sender,
    pub lit_rows: Vec<usize>,
    pub lit_block: Option<usize>,
}

/// What both drawings do with the pointer and the keys.
#[derive(Clone, PartialEq, Properties)]
pub struct Editor {
    pub matrix: MatrixProps,
    pub cursor: Cell,
    pub set_cursor: UseStateSetter<Cell>,
}

impl Editor {
    pub fn point(&self, (row, column): Cell) {
        let block = self.matrix.content.grid.block_of(column);
        if let Some(side) = self.matrix.content.inspects {
            self.matrix.send.emit(Action::Inspect(side.target(row, block)));
        }
    }

    pub fn select(&self, cell: Cell) {
        self.set_cursor.set(cell);
        self.point(cell);
    }

    fn can_edit(&self, row: usize) -> bool {
        self.matrix.content.is_editable && !self.matrix.content.is_erased(row)
    }

    /// Sets a cell to a digit, or to the next one.
    pub fn write(&self, (row, column): Cell, digit: Option<u32>) {
        let grid = &self.matrix.content.grid;
        let from = grid.row(row)(column);
        let to = digit.unwrap_or((from + 1) % grid.q);
        if to < grid.q && self.can_edit(row) {
            self.matrix.send.apply(move |scenario| {
                changes::change_cell(scenario, row as u32, column as u32, from, to);
            });
        }
        self.select((row, column));
    }

    pub fn drop_row(&self, row: usize) {
        if self.matrix.content.can_drop_rows && self.can_edit(row) {
            let edit = Edit::Drop { row: row as u32 };
            self.matrix.send.apply(|scenario| scenario.edits.push(edit));
        }
    }

    pub fn press(&self, event: &KeyboardEvent) {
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
