//! The interpolation points in a grid, lit as Q is made to vanish on them.

use crate::widgets::Mark;
use crate::widgets::svg::{drawing, path};
use subspace_explorer::explain::RowKind;
use yew::prelude::*;

const SIZE: (f64, f64) = (480.0, 200.0);

/// `kinds` is empty if they are not known.
pub fn progress(points: usize, kinds: &[RowKind], taken: usize, description: String) -> Html {
    let columns = ((points as f64 * SIZE.0 / SIZE.1).sqrt().ceil() as usize).max(10);
    let step = SIZE.0 / columns as f64;
    let place = |point: usize| {
        (((point % columns) as f64 + 0.5) * step, ((point / columns) as f64 + 0.5) * step)
    };
    let marks = |mark: Mark, kind: Option<RowKind>| {
        let chosen = (0..points).filter(|&point| kinds.get(point).copied() == kind);
        mark.paths(chosen.map(place), 0.2 * step)
    };
    let zeros = path("earlier", Mark::Recovered.paths((0..taken).map(place), 0.48 * step));
    let parts = vec![
        html! { <g class="zeros">{ zeros }</g> },
        path("sent", marks(Mark::Sent, Some(RowKind::Genuine))),
        path("injected", marks(Mark::Injected, Some(RowKind::Injected))),
        path("unknown-vector", marks(Mark::Sent, None)),
    ];
    let height = (points.div_ceil(columns).max(1) as f64 * step).ceil();
    drawing("point-grid", (SIZE.0, height), description, parts)
}
