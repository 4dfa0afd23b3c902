//! A subcode's checks: as the sender sets them, and as they cut the receiver's solutions.

use crate::figures::{Figure, FigureId, Width, bars};
use crate::widgets::{formula, paragraph};
use crate::wording::{counted, power};
use subspace_explorer::Parameters;
use subspace_explorer::explain::{EncodeView, ListView};
use yew::prelude::*;

const MOST_BARS: usize = 4;

/// Where each block of f must be zero.
fn roots(code: Parameters) -> &'static str {
    match code.s() {
        2 => "$X = 1$",
        3 => "$1$ and $γ$",
        _ => "$1, γ, …, γ^{s−2}$",
    }
}

pub fn symbols(code: Parameters, view: &EncodeView) -> Html {
    let Some(block) = code.block() else { return Html::default() };
    let named = view.checks.iter().map(|(place, value)| format!("u_{{{place}}} = ⟦{value}⟧"));
    let more = (view.checks.len() + code.message_symbols() < code.k()).then(|| "…".into());
    let values: Vec<String> = named.chain(more).collect();
    let part = if block == code.k() { "$f$".into() } else { format!("each {block} terms of $f$") };
    let why = format!("A check symbol is not chosen: it makes {part} zero at {}.", roots(code));
    let line = formula(&format!("\\text{{Check: }}{}", values.join(",¦~")));
    [line, paragraph("note", &why)].into_iter().collect()
}

/// What the checks did to the solutions. `None` if there are no checks, or no solutions.
pub fn sentence(code: Parameters, view: &ListView) -> Option<String> {
    let before = match (*view.cuts.first()?)? {
        0 => "One polynomial solves the equations".into(),
        dimension => format!("{} polynomials solve the equations", power(code.q(), dimension)),
    };
    Some(match *view.cuts.last()? {
        None => format!("{before}, but the check symbols leave **no message.**"),
        Some(left) => {
            format!(
                "{before}, and the check symbols leave **{}.**",
                counted(code.q(), left, "message")
            )
        }
    })
}

pub fn figure(code: Parameters, view: &ListView) -> Option<Figure> {
    let (headline, last) = (sentence(code, view)?, view.cuts.len() - 1);
    let label = |check: usize| match view.cuts[check] {
        _ if check == 0 => "Solutions".into(),
        Some(_) => format!("After check {check}"),
        None => format!("None pass check {check}"),
    };
    let shown: Vec<usize> = (0..last).take(MOST_BARS - 1).chain([last]).collect();
    let labels: Vec<String> = shown.iter().map(|&check| label(check)).collect();
    let rows = shown.iter().zip(&labels).map(|(&check, label)| {
        let class = if check == last { "recovered" } else { "erased" };
        (label.as_str(), class, view.cuts[check].unwrap_or(0))
    });
    let note = format!(
        "A message must have each block zero at {}. That leaves dimension at most \
         $(s−1)(b−1) = {}$, whatever $m$ is.",
        roots(code),
        code.dimension_bound()
    );
    let body = [bars(&rows.collect::<Vec<_>>()), paragraph("note", &note)];
    let title = "The checks cut the dimension";
    Some(Figure::new(FigureId::Checks, title, Width::Half, body).with_headline(headline))
}
