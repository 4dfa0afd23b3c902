//! Q's slots, each named, under the power of X that it can reach once f is put in.

use super::equations::monomial;
use crate::widgets::{div, paragraph, prose};
use subspace_explorer::Parameters;
use yew::prelude::*;

pub struct Flight {
    pub code: Parameters,
    /// The columns that are allowed, and those that are drawn.
    pub width: usize,
    pub columns: usize,
    /// The columns that the true roots can cover.
    pub limit: Option<usize>,
}

impl Flight {
    pub fn draw(&self) -> Html {
        let weights = self.code.weights();
        let is_past = |column: usize| self.limit.is_some_and(|limit| column >= limit);
        let edge = |column: usize| (self.limit == Some(column + 1)).then_some("limit");
        let heading =
            |column: usize| html! { <th scope="col" class={edge(column)}>{ column }</th> };
        let stair = |(part, &weight): (usize, &usize)| {
            let slot = |column: usize| {
                let degree = column.checked_sub(weight).filter(|_| column < self.width);
                let name = degree.map(|degree| monomial(weights.len() - 1, (part, degree)));
                let class = degree.map(|_| if is_past(column) { "slot past" } else { "slot" });
                html! {
                    <td class={classes!(class, edge(column))}>
                        { name.map(|name| prose(&format!("${name}$"))) }
                    </td>
                }
            };
            html! { <tr>{ for (0..self.columns).map(slot) }</tr> }
        };
        let table = html! {
            <table>
                <thead><tr>{ for (0..self.columns).map(heading) }</tr></thead>
                <tbody>{ for weights.iter().enumerate().map(stair) }</tbody>
            </table>
        };
        div("flight-of-sketch", [paragraph("note", "level"), table])
    }
}
