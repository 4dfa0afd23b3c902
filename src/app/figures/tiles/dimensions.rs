//! Subspaces whose vectors are too many to draw: a cell for each dimension.

use super::props::TilePictureProps;
use crate::widgets::Mark;
use crate::widgets::svg::{at, drawing, path, rectangle, text};
use crate::wording::count;
use subspace_explorer::explain::Tiles;
use yew::prelude::*;

const SIZE: (f64, f64) = (480.0, 150.0);
const MARGIN: f64 = 6.0;
const TOP: f64 = 52.0;
const HEIGHT: f64 = 46.0;
const NARROWEST_CELL: f64 = 5.0;

pub fn dimensions(TilePictureProps { tiles, description, damage, .. }: &TilePictureProps) -> Html {
    let Tiles { kept, erased, injected, is_divided, .. } = *tiles;
    let all = erased + kept + injected;
    let width = ((SIZE.0 - 2.0 * MARGIN) / all.max(1) as f64).min(HEIGHT);
    let x = |dimension: usize| SIZE.0 / 2.0 + width * (dimension as f64 - all as f64 / 2.0);
    let mut parts = Vec::new();
    for (class, mark, from, to) in [
        ("cells lost", Mark::Erased, 0, erased),
        (
            if is_divided { "cells true" } else { "cells unknown" },
            Mark::Sent,
            erased,
            erased + kept,
        ),
        ("cells false", Mark::Injected, erased + kept, all),
    ] {
        let cells = match width < NARROWEST_CELL {
            true => rectangle(x(from), TOP, x(to) - x(from), HEIGHT),
            false => {
                (from..to).map(|at| rectangle(x(at) + 0.7, TOP, width - 1.4, HEIGHT)).collect()
            }
        };
        let marked = (x(to) - x(from)) as usize / 12;
        let stride = (to - from).div_ceil(marked.max(1)).max(1);
        let centres = (from + stride / 2..to).step_by(stride).filter(|_| is_divided && marked > 0);
        let centres = centres.map(|at| (x(at) + width / 2.0, TOP + HEIGHT / 2.0));
        let marks = mark.paths(centres, (width / 4.0).clamp(3.5, 6.0));
        parts.extend([path(class, cells), path(mark.class(), marks)]);
    }
    let mut brace = |name: &str, from: usize, to: usize, y: f64, away: f64| {
        let d = format!("M{} {}v{}H{}v{}", at(x(from)), at(y), at(away), at(x(to)), at(-away));
        let middle = ((x(from) + x(to)) / 2.0).clamp(110.0, SIZE.0 - 110.0);
        let label = format!("{name}: {}", count(to - from, "dimension"));
        parts.extend([path("axis", d), text("", middle, y + 3.0 * away, &label)]);
    };
    // In a matrix the false dimensions stand in place of sent ones, so the others are not all.
    let is_all_sent = erased > 0 && damage.is_some_and(|metric| metric.can_mix());
    if is_divided {
        brace(if is_all_sent { "sent" } else { "true" }, 0, erased + kept, TOP - 5.0, -7.0);
    }
    if erased + injected > 0 || !is_divided {
        brace("received", erased, all, TOP + HEIGHT + 5.0, 7.0);
    }
    drawing("dimensions", SIZE, description.to_string(), parts)
}
