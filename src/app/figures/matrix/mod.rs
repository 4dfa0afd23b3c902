//! A matrix over GF(q): a table of digits when small, a zoomable heat map when large.

mod content;
mod editor;
mod heat_map;
mod raster;
mod table;

pub use content::{Content, Frame, Side, block_name};

use crate::widgets::Sender;
use editor::{Editor, MatrixProps};
use std::rc::Rc;
use yew::prelude::*;

const MOST_TABLE_CELLS: usize = 1_000;
const MOST_TABLE_COLUMNS: usize = 64;
const MOST_TABLE_ROWS: usize = 32;

impl Content {
    pub fn draw(self, send: &Sender) -> Html {
        self.draw_lit(send, Vec::new(), None)
    }

    /// With some rows, or one block of them, picked out.
    pub fn draw_lit(self, send: &Sender, lit_rows: Vec<usize>, lit_block: Option<usize>) -> Html {
        html! { <Matrix content={Rc::new(self)} send={send.clone()} {lit_rows} {lit_block} /> }
    }
}

#[component]
fn Matrix(props: &MatrixProps) -> Html {
    let cursor = use_state_eq(|| (0, 0));
    let (rows, columns) = (props.content.grid.rows, props.content.grid.columns());
    if rows * columns == 0 {
        return html! { <p class="note">{ format!("{}: empty.", props.content.name) }</p> };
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
