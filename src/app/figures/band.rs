//! The equations of recovery as a band: a row for each power of X, and a column for each symbol.

use crate::widgets::math::{cell, inert, name, subscript};
use crate::widgets::svg::{drawing, path, rectangle, text};
use crate::widgets::{Mark, div, element, paragraph, scroller};
use subspace_explorer::Parameters;
use subspace_explorer::explain::{EquationView, Outcome, count};
use yew::prelude::*;

/// With more digits in one number from each column, only a dense band fits beside its working.
const MOST_ROOMY_DIGITS: usize = 9;

#[derive(PartialEq, Properties)]
pub struct BandProps {
    /// One Q's equations, or those of all Q power by power. They end early at a contradiction.
    pub rows: Vec<EquationView>,
    /// How many there would be without one.
    pub length: usize,
    pub code: Parameters,
    /// How many of them have been imposed.
    pub taken: usize,
}

/// The band with its numbers. A symbol that is known is written in all the way down its column.
#[component]
pub fn Band(&BandProps { ref rows, length, code, taken }: &BandProps) -> Html {
    let mut so_far = rows[..taken.min(rows.len())].iter().rev();
    let last = so_far.find(|row| row.outcome != Outcome::Contradiction);
    let (k, polynomials) = (code.k(), code.polynomials());
    let is_reached = |row: &&EquationView, j: usize| polynomials == 1 || j % k <= row.index;
    let symbol = |j: usize| last.filter(|row| is_reached(row, j))?.symbols.get(j);
    // Power by power, so that the band is triangular however many polynomials there are.
    let columns = || (0..k * polynomials).map(|at| at % polynomials * k + at / polynomials);
    let mixes_q = rows.iter().any(|row| row.interpolant != rows[0].interpolant);
    let state = |j: usize| match symbol(j) {
        Some(Some(_)) => "settled",
        Some(None) => "varies",
        None => "unknown",
    };
    let term = |row: &EquationView, j: usize| {
        let lead = row.lead.as_ref().filter(|_| j == row.place);
        let earlier = row.terms.iter().find(|term| term.0 == j).map(|(_, factor, _)| factor);
        let Some(factor) = lead.or(earlier) else { return html! { <td /> } };
        let value = match symbol(j) {
            Some(Some(value)) => format!("\\recovered{{⟦{value}⟧}}"),
            _ => code.symbol_name(j),
        };
        let raised = match row.raisings(j) {
            0 => String::new(),
            times => format!("^{{[{times}]}}"),
        };
        let is_pivot = lead.is_some() || (row.outcome == Outcome::Solved && j == row.place);
        let class = classes!(state(j), is_pivot.then_some("diagonal"));
        html! { <td {class}>{ cell(&format!("+~⟦{factor}⟧·{value}{raised}")) }</td> }
    };
    let line = |(number, row): (usize, &EquationView)| {
        let (index, is_taken) = (row.index, number < taken);
        let of = if mixes_q { format!("~Q^{{({})}}", row.interpolant + 1) } else { "".into() };
        html! {
            <tr aria-current={(number + 1 == taken).then_some("step")}>
                <th scope="row">{ name(&format!("X^{{[{index}]}}{of}")) }</th>
                <td>{ inert(&format!("⟦{}⟧", row.constant)) }</td>
                { for columns().map(|j| term(row, j)) }
                <td>{ inert("=0") }</td>
                <td class="gives">{ is_taken.then(|| outcome(row)) }</td>
            </tr>
        }
    };
    let heading = |j: usize| {
        let u = code.symbol_name(j);
        let title = match symbol(j) {
            Some(Some(value)) => {
                let known = name(&format!("{u} = ⟦{value}⟧"));
                html! { <span class="marked">{ Mark::Recovered.icon() }{ known }</span> }
            }
            Some(None) => name(&format!("{u}~\\text{{varies}}")),
            None => name(&format!("{u} = ?")),
        };
        html! { <th scope="col" class={state(j)}>{ title }</th> }
    };
    let headings: Html = columns().map(heading).collect();
    let longest = rows.iter().map(|row| row.constant.chars().count()).max().unwrap_or(0);
    let is_dense = polynomials > 1 || longest * k > MOST_ROOMY_DIGITS;
    let table = html! {
        <table class={classes!("band", is_dense.then_some("dense"))}>
            <thead><tr><td colspan="2" />{ headings }<td colspan="2" /></tr></thead>
            <tbody>{ for rows.iter().enumerate().map(line) }</tbody>
        </table>
    };
    let unwritten = (rows.len() < length).then(|| {
        paragraph(
            "note",
            &format!("And {} that solving does not reach.", count(length - rows.len(), "row")),
        )
    });
    html! { <>{ scroller("The equations", table) }{ unwritten }</> }
}

fn outcome(row: &EquationView) -> Html {
    let words = |words: &str| element("span", "", words.into());
    match row.outcome {
        Outcome::Solved => inert(&format!("\\text{{gives}}~{}", row.symbol)),
        Outcome::Free => inert(&format!("{}~\\text{{is free}}", row.symbol)),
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
