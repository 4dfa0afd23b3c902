//! The figure in which Q's zeros spread.

use super::shapes::{self, with_notes};
use crate::figures::progress::progress;
use crate::figures::tiles::{TilePicture, TilePictureProps};
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{Mark, div, math, paragraph, prose};
use crate::wording::count;
use subspace_explorer::explain::{InterpolateView, Method, RowKind, Space, Tiles, Zero};
use yew::prelude::*;

/// The corners of a kind, or of any, at which Q is zero for one of these reasons.
fn tally(view: &InterpolateView, reasons: &[Zero], kind: Option<RowKind>) -> usize {
    let is_kind = |corner| {
        kind.is_none_or(|kind| view.tiles.as_ref().is_some_and(|t| t.kind(corner) == kind))
    };
    let zeros = view.zeros.iter().enumerate();
    zeros.filter(|&(corner, zero)| reasons.contains(zero) && is_kind(corner)).count()
}

fn at_the_end(ui: &Ui, view: &InterpolateView) -> String {
    let spanned = "$Q$ is now zero on everything that arrived";
    let Some(sent) = view.roots.sent.as_ref().filter(|_| !ui.is_blind()) else {
        return format!("{spanned}, true or false. The receiver did not need to know which.");
    };
    let erased = view
        .tiles
        .as_ref()
        .map(|tiles| tiles.size(tiles.kept + tiles.erased) - tiles.size(tiles.kept));
    let reached = tally(view, &[Zero::Unasked], Some(RowKind::Erased));
    match (sent.degree, erased.unwrap_or(0)) {
        (None, 0) => format!("{spanned}. The sent message fits it, and can now be solved for."),
        (None, 1) => format!("{spanned}, and also on the lost vector, which it never saw."),
        (None, erased) => {
            format!("{spanned}, and also on all {erased} lost vectors, which it never saw.")
        }
        (Some(_), erased) if reached < erased => format!(
            "{spanned}, but it misses {} of {}. So the sent message does not fit it.",
            erased - reached,
            count(erased, "lost vector")
        ),
        _ => format!("{spanned}, but that was too little: the sent message does not fit it."),
    }
}

pub fn headline(ui: &Ui, view: &InterpolateView) -> String {
    let spanned = tally(view, &[Zero::Earlier, Zero::Fresh], None);
    let points = count(view.point_count, "point");
    match view.method {
        _ if view.point_count == 0 => {
            "Nothing arrived, so every $Q$ will do, and none says anything \
                                       about the message."
                .into()
        }
        _ if view.step == view.steps => at_the_end(ui, view),
        _ if view.step == 0 => format!(
            "The receiver cannot tell true from false. So it looks for one simple equation, $Q = \
             0$, that holds for all it has: {points}. **Step forward to build it.**"
        ),
        Method::Gauss(_) => {
            "Gauss treats all points together, so the zeros appear when it has finished.".into()
        }
        _ if view.tiles.is_none() => format!(
            "$Q$ is zero at {} of {points}. It is linear, so it is zero on every combination of \
             what it has taken in.",
            view.step
        ),
        _ if tally(view, &[Zero::Fresh], None) == 0 => format!(
            "Point {} is a combination of earlier ones, so $Q$ was zero there already.",
            view.step
        ),
        _ if view.step == 1 => {
            "$Q$ is made zero at point 1. It is linear, so it is zero at every multiple of it too."
                .into()
        }
        _ => format!(
            "$Q$ is made zero at point {}. It is linear, so its zeros spread to all {spanned} \
             combinations of the points so far.",
            view.step
        ),
    }
}

fn swatch(class: &'static str, text: &str) -> Html {
    html! {
        <span class="marked">
            <svg class="mark zeros" viewBox="0 0 12 12" aria-hidden="true">
                <path {class} d={Mark::Recovered.path(6.0, 6.0, 7.0)} />
            </svg>
            <span>{ prose(text) }</span>
        </span>
    }
}

fn tiled(ui: &Ui, view: &InterpolateView, tiles: &Tiles, description: &str) -> [Html; 2] {
    let props = TilePictureProps {
        zeros: view.zeros.clone(),
        first_tile: if ui.is_blind() { "all that arrived" } else { "sent" }.into(),
        current: view.current_point(),
        ..shapes::picture(ui, tiles, Space::Points, description)
    };
    let remark = |corner: usize| match view.zeros.get(corner) {
        None => String::new(),
        Some(Zero::No) => "$Q$ is not zero here.".into(),
        Some(_) => "$Q$ is zero here.".into(),
    };
    [html! { <TilePicture ..props /> }, shapes::turner(ui, tiles, Space::Points, remark)]
}

pub fn figure(ui: &Ui, view: &InterpolateView) -> Figure {
    let headline = headline(ui, view);
    let mut key = vec![swatch("earlier", "made zero")];
    let [picture, note] = match &view.tiles {
        Some(tiles) => {
            let zeros = tally(view, &[Zero::Earlier, Zero::Fresh, Zero::Unasked], None);
            let all = count(tiles.corners().unwrap_or(0), "vector");
            key.push(swatch("unasked", "zero anyway"));
            let lit = match view.zeros.len() {
                0 => format!("There is no Q yet for the {all} shown."),
                _ => format!("Q is zero at {zeros} of the {all} shown."),
            };
            tiled(ui, view, tiles, &lit)
        }
        None => {
            let lit = format!(
                "Q was made zero at {} of {}.",
                view.taken,
                count(view.point_count, "point")
            );
            [
                progress(view.point_count, &view.kinds, view.taken, math::plain(&lit)),
                paragraph("note", "The vectors are too many to draw, so each mark is one point."),
            ]
        }
    };
    if !ui.is_blind() {
        key.extend([Mark::Sent.beside("true"), Mark::Injected.beside("false")]);
        let has_lost = view.tiles.as_ref().is_some_and(|tiles| tiles.erased > 0);
        key.extend(has_lost.then(|| Mark::Erased.beside("lost")));
    }
    let body = with_notes(picture, [div("legend", key), note]);
    Figure::new(FigureId::Zeros, "Where $Q$ is zero", Width::Half, [body]).with_headline(headline)
}
