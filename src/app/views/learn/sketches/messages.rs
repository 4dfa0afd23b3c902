//! All 256 messages of the small code, as a square.

use super::parts::{pair, stack};
use crate::figures::spectrum::MessagesByDistance;
use crate::views::learn::step::StepState;
use crate::widgets::svg::{drawing, path, rectangle, text};
use crate::widgets::{Mark, div, element};
use yew::prelude::*;

const SIDE: usize = 16;
const PITCH: (f64, f64) = (26.0, 13.0);
const CORNER: (f64, f64) = (54.0, 40.0);

pub fn symbols(index: usize) -> [u32; 2] {
    [(index / SIDE) as u32, (index % SIDE) as u32]
}

pub fn name(index: usize) -> String {
    pair(&symbols(index))
}

/// The grid with some messages in blue.
pub fn lit(messages: &[usize], description: &str) -> Html {
    grid(&|index| if messages.contains(&index) { 3 } else { 0 }, &[], description)
}

/// What the shades 0, 1 and 2 and the mark stand for, where they count dimensions.
pub fn key_of_shades() -> Html {
    let mut key = Vec::new();
    for (shared, class) in ["shade-0", "shade-1", "shade-2"].into_iter().enumerate() {
        let swatch = element("span", class, Html::default());
        key.push(element("span", "marked", stack([swatch, shared.into()])));
    }
    key.push(Mark::Recovered.beside("3"));
    div("legend", key)
}

/// The messages, counted by their distance from what arrived. Those as near as the sent one are
/// filled.
pub fn by_distance(state: &StepState) -> Html {
    let Some(Ok(census)) = &state.snapshot.census else { return Html::default() };
    let (spectrum, radius) = (census.spectrum.clone(), Some(state.summary.damage.errors));
    let size = (480.0, 250.0);
    html! { <MessagesByDistance {spectrum} {radius} {size} marks_list_radius=false /> }
}

/// `shades` go from 0 to 3, and each of `marked` gets the mark of what is recovered.
pub fn grid(shade: &dyn Fn(usize) -> usize, marked: &[usize], description: &str) -> Html {
    let corner = |index: usize| {
        (CORNER.0 + (index % SIDE) as f64 * PITCH.0, CORNER.1 + (index / SIDE) as f64 * PITCH.1)
    };
    let centre =
        |index| (corner(index).0 + PITCH.0 / 2.0 - 1.0, corner(index).1 + PITCH.1 / 2.0 - 1.0);
    let layer = |(depth, class)| {
        let cells = (0..SIDE * SIDE).filter(|&index| shade(index) == depth).map(corner);
        path(class, cells.map(|(x, y)| rectangle(x, y, PITCH.0 - 2.0, PITCH.1 - 2.0)).collect())
    };
    let mut parts: Vec<Html> =
        ["shade-0", "shade-1", "shade-2", "shade-3"].into_iter().enumerate().map(layer).collect();
    for symbol in (0..SIDE).step_by(5) {
        parts.push(text("tick", centre(symbol).0, CORNER.1 - 11.0, &symbol.to_string()));
        parts.push(text("tick end", CORNER.0 - 5.0, centre(symbol * SIDE).1, &symbol.to_string()));
    }
    parts.extend([
        text("variable", CORNER.0 + 8.0 * PITCH.0, 14.0, "u₁"),
        text("variable", 14.0, CORNER.1 + 8.0 * PITCH.1, "u₀"),
        path("recovered picked", Mark::Recovered.paths(marked.iter().copied().map(centre), 12.0)),
    ]);
    drawing(
        "message-grid",
        (480.0, CORNER.1 + 16.0 * PITCH.1 + 4.0),
        description.replace('$', ""),
        parts,
    )
}
