//! The equations of recovery as a band: a row for each power of X, and a column for each symbol.

use crate::widgets::math::{cell, inert, name, subscript};
use crate::widgets::svg::{drawing, path, rectangle, text};
use crate::widgets::{Mark, div, element, paragraph, scroller};
use subspace_explorer::explain::{EquationView, Outcome, count};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct BandProps {
    /// One Q's equations. They end early at a contradiction.
    pub rows: Vec<EquationView>,
    pub d: usize,
    pub k: usize,
    /// How many of them have been imposed.
    pub taken: usize,
}

/// The band with its numbers. A symbol that is known is written in all the way down its column.
#[component]
pub fn Band(&BandProps { ref rows, d, k, taken }: &BandProps) -> Html {
    let mut so_far = rows[..taken.min(rows.len())].iter().rev();
    let last = so_far.find(|row| row.outcome != Outcome::Contradiction);
    let symbol = |j: usize| last.and_then(|row| row.symbols.get(j));
    let state = |j: usize| match symbol(j) {
        Some(Some(_)) => "settled",
        Some(None) => "varies",
        None => "unknown",
    };
    let term = |row: &EquationView, j: usize| {
        let lead = row.lead.as_ref().filter(|_| j == row.index);
        let earlier = row.terms.iter().find(|term| term.0 == j).map(|(_, factor, _)| factor);
        let Some(factor) = lead.or(earlier) else { return html! { <td /> } };
        let value = match symbol(j) {
            Some(Some(value)) => format!("\\recovered{{⟦{value}⟧}}"),
            _ => format!("u_{j}"),
        };
        let raised = if j < row.index { format!("^{{[{}]}}", row.index - j) } else { "".into() };
        let class = classes!(state(j), lead.map(|_| "diagonal"));
        html! { <td {class}>{ cell(&format!("+~⟦{factor}⟧·{value}{raised}")) }</td> }
    };
    let line = |row: &EquationView| {
        let (index, is_taken) = (row.index, row.index < taken);
        html! {
            <tr aria-current={(index + 1 == taken).then_some("step")}>
                <th scope="row">{ name(&format!("X^{{[{index}]}}")) }</th>
                <td>{ inert(&format!("⟦{}⟧", row.constant)) }</td>
                { for (0..k).map(|j| term(row, j)) }
                <td>{ inert("=0") }</td>
                <td class="gives">{ is_taken.then(|| outcome(row)) }</td>
            </tr>
        }
    };
    let heading = |j: usize| {
        let title = match symbol(j) {
            Some(Some(value)) => {
                let known = name(&format!("u_{j} = ⟦{value}⟧"));
                html! { <span class="marked">{ Mark::Recovered.icon() }{ known }</span> }
            }
            Some(None) => name(&format!("u_{j}~\\text{{varies}}")),
            None => name(&format!("u_{j} = ?")),
        };
        html! { <th scope="col" class={state(j)}>{ title }</th> }
    };
    let table = html! {
        <table class="band">
            <thead><tr><td colspan="2" />{ for (0..k).map(heading) }<td colspan="2" /></tr></thead>
            <tbody>{ for rows.iter().map(line) }</tbody>
        </table>
    };
    let unwritten = (rows.len() < d).then(|| {
        paragraph(
            "note",
            &format!("And {} that solving does not reach.", count(d - rows.len(), "row")),
        )
    });
    html! { <>{ scroller("The equations", table) }{ unwritten }</> }
}

fn outcome(row: &EquationView) -> Html {
    let words = |words: &str| element("span", "", words.into());
    match row.outcome {
        Outcome::Solved => inert(&format!("\\text{{gives}}~u_{}", row.index)),
        Outcome::Free => inert(&format!("u_{}~\\text{{is free}}", row.index)),
        Outcome::Holds => words("holds"),
        Outcome::Cuts => words("rules some out"),
        Outcome::Contradiction => Mark::Injected.beside("fails"),
    }
}

#[derive(PartialEq, Properties)]
pub struct BandShapeProps {
    pub d: usize,
    pub k: usize,
    /// The rows that have been imposed, and the columns that they have reached.
    pub taken: usize,
    pub settled: usize,
    pub free: Vec<usize>,
    pub is_contradicted: bool,
}

/// The band of a system that is too large for its numbers.
#[component]
pub fn BandShape(props: &BandShapeProps) -> Html {
    let &BandShapeProps { d, k, taken, settled, ref free, is_contradicted } = props;
    let (left, top, width, height) = (56.0, 28.0, 230.0, 220.0);
    let (across, down) = (width / k as f64, height / d as f64);
    let (x, y) = (|j: usize| left + j as f64 * across, |i: usize| top + i as f64 * down);
    // Symbol j is in rows j to j + d − k.
    let depth = (d + 1).saturating_sub(k);
    let gap = if across > 5.0 { 1.0 } else { 0.0 };
    let column = |j: usize| rectangle(x(j), y(j), (across - gap).max(0.5), depth as f64 * down);
    let diagonal = |j: usize| rectangle(x(j), y(j), (across - gap).max(1.5), down.max(1.5));
    let present = if depth > 0 { k } else { 0 };
    let mut parts = vec![
        path("frame", rectangle(left, top, width, height)),
        path("band-unknown", (settled..present).map(column).collect()),
        path("band-settled", (0..settled.min(present)).map(column).collect()),
        path("band-varies", free.iter().map(|&j| column(j)).collect()),
        path("band-diagonal", (0..present).map(diagonal).collect()),
        text("variable", x(0) + across / 2.0, 12.0, "u₀"),
        text("tick end", left - 8.0, y(0) + 6.0, "row 0"),
        text("tick end", left - 8.0, y(d) - 6.0, &(d - 1).to_string()),
    ];
    let last = format!("u{}", subscript(k - 1));
    parts.extend((k > 1).then(|| text("variable", x(k) - across / 2.0, 12.0, &last)));
    for (rows, label) in [(0..k.min(d), "each brings a symbol"), (k.min(d)..d, "checks")] {
        let (from, to) = (y(rows.start), y(rows.end));
        if !rows.is_empty() && depth > 0 {
            parts.push(path("axis", format!("M292 {}h5V{}h-5", from as i32 + 1, to as i32 - 1)));
            parts.push(text("tick from", 303.0, from.midpoint(to), label));
        }
    }
    if let Some(row) = taken.checked_sub(1) {
        let class = if is_contradicted { "line injected" } else { "line sent" };
        parts.push(path(class, rectangle(left - 3.0, y(row), width + 6.0, down)));
    }
    let description = format!(
        "A band of {} in {}. {taken} imposed so far, and {} set free.",
        count(d, "equation"),
        count(k, "symbol"),
        count(free.len(), "symbol")
    );
    let key = super::plot::areas(&[
        ("band-diagonal", "the diagonal".into()),
        ("band-settled", "settled".into()),
        ("band-varies", "set free".into()),
        ("band-unknown", "still unknown".into()),
    ]);
    html! {
        <>{ drawing("band-shape", (440.0, 256.0), description, parts) }{ div("legend", [key]) }</>
    }
}
