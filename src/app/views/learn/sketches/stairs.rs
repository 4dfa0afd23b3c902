//! Q's slots: a stair for each variable, and a column for each q-degree that E can have.

use super::equations::monomial;
use super::parts::{Tone, stack};
use crate::widgets::{Mark, div, element, paragraph, prose};
use subspace_explorer::{Damage, Parameters};
use yew::prelude::*;

pub struct Flight {
    pub code: Parameters,
    /// The columns that are allowed, and those that are drawn.
    pub width: usize,
    pub columns: usize,
    /// The columns that the true roots can cover.
    pub limit: Option<usize>,
}

/// With more columns, a slot has no room for its term.
const MOST_NAMED: usize = 5;

impl Flight {
    pub fn draw(&self) -> Html {
        let (weights, is_named) = (self.code.weights(), self.columns <= MOST_NAMED);
        let is_past = |column: usize| self.limit.is_some_and(|limit| column >= limit);
        let edge = |column: usize| (self.limit == Some(column + 1)).then_some("limit");
        let heading =
            |column: usize| html! { <th scope="col" class={edge(column)}>{ column }</th> };
        let stair = |(part, &weight): (usize, &usize)| {
            let slot = |column: usize| {
                let degree = column.checked_sub(weight).filter(|_| column < self.width);
                let name = degree.map(|degree| monomial(weights.len() - 1, (part, degree)));
                let name = name.map(|name| prose(&format!("${name}$")));
                let class = degree.map(|_| if is_past(column) { "slot past" } else { "slot" });
                let name = name.map(|it| element("span", if is_named { "" } else { "unseen" }, it));
                html! { <td class={classes!(class, edge(column))}>{ name }</td> }
            };
            element("tr", "", (0..self.columns).map(slot).collect())
        };
        let head =
            element("thead", "", element("tr", "", (0..self.columns).map(heading).collect()));
        let body = element("tbody", "", weights.iter().enumerate().map(stair).collect());
        let class = if is_named { "flight-of-sketch" } else { "flight-of-sketch low" };
        div(class, [element("table", "", stack([head, body]))])
    }
}

/// The slots that Q needs for what has arrived, against the roots that E is sure of.
pub fn needed(code: Parameters, damage: Damage, columns: usize) -> Html {
    let width = code.degree_bound(code.received_rows(damage));
    Flight { code, width, columns, limit: Some(code.sure_roots(damage)) }.draw()
}

/// The slots that a code may use when nothing is lost, and the line after so many erasures.
pub fn allowed(code: Parameters, erasures: usize) -> Html {
    let n = code.n();
    Flight { code, width: n, columns: n, limit: Some(n - erasures) }.draw()
}

/// A staircase under its name and its count, with a mark for whether the proof holds.
pub fn judged(heading: &str, count: &str, holds: bool, verdict: &str, flight: Html) -> Html {
    let mark = if holds { Mark::Recovered } else { Mark::Injected };
    let parts = [paragraph("", heading), paragraph("", count), mark.beside(verdict), flight];
    div("column-of-sketch", parts)
}

/// A wide staircase under one line that says whether the proof holds.
pub fn headed(heading: &str, holds: bool, flight: Html) -> Html {
    let mark = if holds { Mark::Recovered } else { Mark::Injected };
    div("", [element("p", Tone::of_success(holds).class(), mark.beside(heading)), flight])
}

pub fn side_by_side(left: Html, right: Html) -> Html {
    div("side-by-side", [left, right])
}
