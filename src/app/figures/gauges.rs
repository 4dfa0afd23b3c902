//! Two small gauges for a receiver: what it withstands, and what it pays. The words beside a gauge
//! say the same, so assistive technology passes over it.

use crate::widgets::Mark;
use crate::widgets::svg::{path, rectangle};
use yew::prelude::*;

const WIDTH: f64 = 140.0;
const HEIGHT: f64 = 16.0;
/// More false packets than this are drawn as a bar.
const MOST_MARKS: usize = 12;

fn gauge(parts: Vec<Html>) -> Html {
    html! {
        <svg
            class="gauge"
            viewBox={format!("-1 -1 {} {}", WIDTH + 2.0, HEIGHT + 2.0)}
            aria-hidden="true"
        >
            { parts }
        </svg>
    }
}

/// A tray with room for `radius` false packets, which `errors` fill and overflow.
pub fn tray(radius: usize, errors: usize, scale: usize) -> Html {
    let step = (WIDTH / scale.max(1) as f64).min(HEIGHT + 2.0);
    let centre = |index: usize| (step * (index as f64 + 0.5), HEIGHT / 2.0);
    let room = path("room", rectangle(0.0, 0.0, (step * radius as f64).max(1.0), HEIGHT));
    gauge(match scale <= MOST_MARKS {
        true => vec![
            room,
            path("slot", Mark::Injected.paths((errors..radius).map(centre), 0.28 * step)),
            path("injected", Mark::Injected.paths((0..errors).map(centre), 0.32 * step)),
        ],
        false => vec![room, path("injected", rectangle(0.0, 5.0, step * errors as f64, 6.0))],
    })
}

/// A bar of all that is sent, of which the first part is as long as the data.
pub fn price(data: f64, sent: f64, scale: f64) -> Html {
    let bar = |class, length: f64| path(class, rectangle(0.0, 3.0, WIDTH * length / scale, 10.0));
    gauge(vec![bar("spent", sent), bar("sent", data)])
}
