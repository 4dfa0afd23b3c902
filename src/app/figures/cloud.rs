//! A subspace as points (x, y_j), one panel for each j.

use crate::state::Action;
use crate::widgets::math::subscript;
use crate::widgets::svg::{drawing, path, pointer, rectangle, text};
use crate::widgets::{Mark, Sender, div};
use subspace_explorer::explain::{Cloud, Target};
use yew::prelude::*;

const SIZE: (f64, f64) = (250.0, 216.0);
const CORNER: (f64, f64) = (24.0, 6.0);
const FRAME: (f64, f64) = (220.0, 188.0);

/// Among more dots than this, a label would not tell which it belongs to.
pub const MOST_LABELLED: usize = 32;

fn place(cloud: &Cloud, dot: usize, panel: usize) -> (f64, f64) {
    let share = |axis: usize| f64::from(cloud.axes[axis][dot]) / 65_536.0;
    (
        CORNER.0 + 3.0 + share(0) * (FRAME.0 - 6.0),
        CORNER.1 + 3.0 + (1.0 - share(panel)) * (FRAME.1 - 6.0),
    )
}

/// With `live`, a sender and the number of basis rows, pointing at a dot inspects it.
pub fn cloud(cloud: &Cloud, live: Option<(&Sender, usize)>, lit: Option<usize>) -> Html {
    let dots = || 0..cloud.kinds.len();
    let of_kind = |mark: Mark| dots().filter(move |&dot| Mark::from(cloud.kinds[dot]) == mark);
    let [kept, injected, erased] =
        [Mark::Sent, Mark::Injected, Mark::Erased].map(|mark| of_kind(mark).count());
    let radius = |count: usize| {
        if count > 600 {
            1.5
        } else if count > 100 {
            2.0
        } else {
            3.5
        }
    };
    let panel = |panel: usize| {
        let name = format!("y{}", subscript(panel));
        let mut parts = vec![
            path("frame", rectangle(CORNER.0, CORNER.1, FRAME.0, FRAME.1)),
            text("variable", CORNER.0 + FRAME.0 / 2.0, SIZE.1 - 11.0, "x"),
            text("variable", 11.0, CORNER.1 + FRAME.1 / 2.0, &name),
        ];
        for (mark, count) in
            [(Mark::Injected, injected), (Mark::Erased, kept + erased), (Mark::Sent, kept + erased)]
        {
            let centres = of_kind(mark).map(|dot| place(cloud, dot, panel));
            parts.push(path(mark.class(), mark.paths(centres, radius(count))));
        }
        parts.extend(
            lit.filter(|dot| dots().contains(dot))
                .map(|dot| place(cloud, dot, panel))
                .map(|(x, y)| path("ring", Mark::Sent.path(x, y, 8.0))),
        );
        // The basis rows are the first dots.
        let rows = live.filter(|_| kept <= MOST_LABELLED).map_or(0, |(_, rows)| rows);
        parts.extend(dots().take(rows).map(|dot| {
            let (x, y) = place(cloud, dot, panel);
            let above = if y < CORNER.1 + 24.0 { -16.0 } else { 16.0 };
            text("tick", x, y - above, &(dot + 1).to_string())
        }));
        let description = format!(
            "x against {name} for {kept} vectors of the codeword, {erased} erased ones and \
             {injected} injected ones."
        );
        let picture = drawing("cloud", SIZE, description, parts);
        let Some((send, _)) = live else { return picture };
        let places: Vec<(f64, f64)> = dots().map(|dot| place(cloud, dot, panel)).collect();
        let point = send.relay(move |event: MouseEvent| {
            Some(Action::Inspect(Target::Vector(nearest(&event, &places)?)))
        });
        html! { <div onmousemove={point.clone()} onclick={point}>{ picture }</div> }
    };
    div("panels", (1..cloud.axes.len()).map(panel))
}

fn nearest(event: &MouseEvent, places: &[(f64, f64)]) -> Option<usize> {
    let (x, y) = pointer(event, SIZE.0)?;
    let distances = places
        .iter()
        .map(|place| ((place.0 - x).powi(2) + (place.1 - y).powi(2)) as u32)
        .enumerate();
    distances
        .min_by_key(|&(_, distance)| distance)
        .filter(|&(_, distance)| distance < 400)
        .map(|(index, _)| index)
}
