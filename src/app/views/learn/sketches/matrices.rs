//! Words in the rank metric: their digits, their errors, and the windows along their rows.

use super::parts::{Table, Tone};
use crate::figures::folding::FoldingPicture;
use crate::views::learn::step::StepState;
use crate::widgets::svg::{at, drawing, path, rectangle, text};
use crate::widgets::{Mark, div, element, paragraph};
use subspace_explorer::explain::{ChannelView, Grid, RowKind};
use yew::prelude::*;

/// A matrix of the size of `grid`. `entry` gives each known digit, and whether it is wrong.
fn matrix(name: &str, grid: &Grid, entry: &dyn Fn(usize, usize) -> Option<(u32, bool)>) -> Html {
    let row = |row: usize| {
        let digit = |column: usize| match entry(row, column) {
            Some((digit, is_wrong)) => {
                element("span", Tone::False.when(is_wrong).class(), digit.into())
            }
            None => element("span", Tone::Faint.class(), "?".into()),
        };
        element("p", "digits-of-sketch", (0..grid.columns()).map(digit).collect())
    };
    div("column-of-sketch", [paragraph("note", name), div("", (0..grid.rows).map(row))])
}

#[derive(Clone, Copy)]
pub enum Matrix {
    Sent,
    Arrived,
    Error,
    /// The error after rows are added to one another, until those that are left are independent.
    Reduced,
}

fn of_word(view: &ChannelView, which: Matrix) -> Html {
    let (arrived, error) = (&view.comparison.received, &view.comparison.error);
    let marked = |digit: u32| Some((digit, digit != 0));
    match which {
        Matrix::Sent => matrix("sent", error, &|row, at| Some((view.sent.row(row)(at), false))),
        Matrix::Arrived => matrix("arrived", error, &|row, at| {
            let is_known = view.comparison.kinds[row] != RowKind::Erased;
            is_known.then(|| (arrived.row(row)(at), error.row(row)(at) != 0))
        }),
        Matrix::Error => matrix("error", error, &|row, at| marked(error.row(row)(at))),
        Matrix::Reduced => matrix("rows added", error, &|row, at| {
            marked(if row < view.patterns.rows { view.patterns.row(row)(at) } else { 0 })
        }),
    }
}

pub fn matrices(state: &StepState, wanted: &[Matrix]) -> Html {
    let Some(view) = &state.snapshot.channel else { return Html::default() };
    div("side-by-side", wanted.iter().map(|&which| of_word(view, which)))
}

pub fn wrong_digits(state: &StepState) -> usize {
    let Some(view) = &state.snapshot.channel else { return 0 };
    let error = &view.comparison.error;
    let in_row = |row: usize| (0..error.columns()).filter(|&at| error.row(row)(at) != 0).count();
    (0..error.rows).map(in_row).sum()
}

/// So many symbols in a line, and the first `drawn` windows of two under them.
pub fn strip(n: usize, drawn: usize, is_wrong: &dyn Fn(usize) -> bool, description: &str) -> Html {
    let x = |symbol: usize| symbol as f64 * 40.0;
    let (mut cells, mut windows) = ([String::new(), String::new()], [String::new(), String::new()]);
    let mut parts = Vec::new();
    for symbol in 0..n {
        cells[usize::from(is_wrong(symbol))] += &rectangle(x(symbol) + 1.0, 34.0, 38.0, 40.0);
        if symbol < drawn {
            let window = format!("M{} {}h64", at(x(symbol) + 8.0), 86 + symbol % 2 * 14);
            windows[usize::from(is_wrong(symbol) || is_wrong(symbol + 1))] += &window;
        }
        parts.push(text("", x(symbol) + 20.0, 54.0, &(symbol + 1).to_string()));
        if is_wrong(symbol) {
            parts.push(path("injected", Mark::Injected.path(x(symbol) + 20.0, 18.0, 7.0)));
        }
    }
    let ([right, wrong], [clean, spoilt]) = (cells, windows);
    let mut shapes = vec![
        path("cells true", right),
        path("cells false", wrong),
        path("windows true", clean),
        path("windows false", spoilt),
    ];
    shapes.append(&mut parts);
    drawing("folding", (480.0, 110.0), description.into(), shapes)
}

/// The symbols of an error whose wrong rows all equal the first. A pick adds the first to them.
pub fn gathered(state: &StepState) -> Html {
    let Some(view) = &state.snapshot.channel else { return Html::default() };
    let (rows, mut table) = (&view.comparison.error.values, Table::new(""));
    for (index, row) in rows.iter().enumerate() {
        let (number, is_wrong) = (index + 1, *row == rows[0]);
        match is_wrong && index > 0 && state.has_picked() {
            true => {
                table.row(Tone::Sent, &format!("row {number} + row 1{}", "|⟦0⟧".repeat(row.len())))
            }
            false => table.row(
                if is_wrong { Tone::False } else { Tone::Sent },
                &format!("row {number}|⟦{}⟧", row.join("⟧|⟦")),
            ),
        }
    }
    table.draw()
}

pub fn folded(state: &StepState, shows_unfolded: bool) -> Html {
    let folding = state.snapshot.channel.as_ref().and_then(|view| view.folding.clone());
    let Some(mut folding) = folding else { return Html::default() };
    // The symbols keep the numbers that they had before folding.
    folding.values = (1..=state.code.n()).map(|number| number.to_string()).collect();
    let description =
        format!("{} of {} rows are spoilt.", state.summary.damage.errors, folding.rows);
    html! { <FoldingPicture {folding} {description} {shows_unfolded} /> }
}
