//! A sum or a product, set out in columns.

use crate::widgets::markup::element;
use crate::widgets::math;
use crate::widgets::text::{paragraph, scroller};
use subspace_explorer::explain::settings::Notation;
use subspace_explorer::explain::working::{Columns, DigitRow, Role, Sign, Step, Working};
use yew::prelude::*;

/// digit·x^place, to stand before a factor.
fn multiplier(digit: i64, place: usize) -> String {
    match (digit, place) {
        (1, 0) => String::new(),
        (1, _) => format!("{}·", place_name(place)),
        (_, 0) => format!("{digit}·"),
        _ => format!("{digit}{}·", place_name(place)),
    }
}

fn place_name(place: usize) -> String {
    match place {
        0 => "1".into(),
        1 => "x".into(),
        _ => format!("x^{{{place}}}"),
    }
}

pub fn table(working: &Working, whole: &Step, columns: &Columns, notation: Notation) -> Html {
    let Working { prime, places, .. } = *working;
    let sign = match whole.sign {
        Sign::Plus => '+',
        Sign::Minus => '−',
        _ => '·',
    };
    let line = |row: &DigitRow| {
        let (class, name) = match row.role {
            Role::Left => ("given", format!("⟦{}⟧", whole.left)),
            Role::Right => ("given ruled", format!("{sign}~⟦{}⟧", whole.right)),
            Role::Totals => ("totals", "\\text{in each column}".into()),
            Role::Copy(digit) => ("", format!("{}⟦{}⟧", multiplier(digit, row.shift), whole.left)),
            Role::Running => ("running", "\\text{so far}".into()),
            Role::Fold(digit) => {
                ("fold", format!("−{}\\text{{modulus}}", multiplier(digit, row.shift)))
            }
            Role::Result => ("result", format!("\\text{{modulo {prime}:}}~⟦{}⟧", whole.result)),
        };
        let cell = |place: usize| {
            let digit = place.checked_sub(row.shift).and_then(|index| row.digits.get(index));
            let class = classes!(
                (place >= places).then_some("beyond"),
                digit.is_some_and(|&digit| digit != 0).then_some("nonzero"),
            );
            html! { <td {class}>{ digit.map(|digit| digit.to_string().replace('-', "−")) }</td> }
        };
        html! {
            <tr {class}>
                <th scope="row">{ math::name(&name) }</th>
                { for (0..columns.width).map(cell) }
            </tr>
        }
    };
    let heading = |place: usize| {
        let class = (place >= places).then_some("beyond");
        html! { <th scope="col" {class}>{ math::name(&place_name(place)) }</th> }
    };
    let head = html! { <tr><td />{ for (0..columns.width).map(heading) }</tr> };
    let parts =
        [element("thead", "", head), element("tbody", "", columns.rows.iter().map(line).collect())];
    let table = element("table", "columns", parts.into_iter().collect());
    let is_integer = notation == Notation::Integer && places > 1 && columns.width >= places;
    let key = is_integer.then(|| naming(prime, whole, columns)).flatten();
    html! { <>{ scroller("The working in digits", table) }{ key }</> }
}

/// How the result's integer comes from its digits.
fn naming(prime: u32, whole: &Step, columns: &Columns) -> Option<Html> {
    let mut terms = Vec::new();
    for (place, digit) in (0..).zip(&columns.rows.last()?.digits) {
        terms.push(format!("{digit}·{}", u32::checked_pow(prime, place)?));
    }
    let note = format!(
        "An element's integer is only a name for its digits, read in base {prime} with the lowest \
         first: ${}¦={}$.",
        terms.join("¦+"),
        whole.result
    );
    Some(paragraph("note", &note))
}
