//! Two small gauges for a receiver: what it withstands, and what it pays. The words beside a gauge
//! say the same, so assistive technology passes over it.

use crate::widgets::Mark;
use crate::widgets::svg::{path, rectangle};
use std::ops::Range;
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

/// Room for so many false packets. Losses take up some of it, and errors fill or overflow the rest.
pub struct Tray {
    pub room: usize,
    pub lost: usize,
    pub errors: usize,
}

impl Tray {
    pub fn length(&self) -> usize {
        self.room.max(self.lost + self.errors)
    }

    /// Trays that are drawn for the same `longest` have the same scale.
    pub fn draw(&self, longest: usize) -> Html {
        let step = (WIDTH / longest as f64).min(HEIGHT + 2.0);
        let filled = self.lost + self.errors;
        let stretch = |class, mark: Mark, places: Range<usize>| {
            let (start, length) = (step * places.start as f64, step * places.len() as f64);
            let centres = places.map(|place| (step * (place as f64 + 0.5), HEIGHT / 2.0));
            match longest <= MOST_MARKS {
                true => path(class, mark.paths(centres, 0.3 * step)),
                false if length > 0.0 => path(class, rectangle(start, 5.0, length, 6.0)),
                false => Html::default(),
            }
        };
        gauge(vec![
            path("room", rectangle(0.0, 0.0, (step * self.room as f64).max(1.0), HEIGHT)),
            stretch("vacant", Mark::Injected, filled..self.room),
            stretch("erased", Mark::Erased, 0..self.lost),
            stretch("injected", Mark::Injected, self.lost..filled),
        ])
    }
}

/// A bar of all that is sent, of which the first part is as long as the data.
pub fn price(data: f64, sent: f64, scale: f64) -> Html {
    let bar = |class, length: f64| path(class, rectangle(0.0, 3.0, WIDTH * length / scale, 10.0));
    gauge(vec![bar("spent", sent), bar("sent", data)])
}
