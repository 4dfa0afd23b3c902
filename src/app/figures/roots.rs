//! A polynomial's value at every x, and its roots against the room that its degree leaves.

use crate::widgets::svg::{at, drawing, path, pointer, rectangle, text};
use crate::widgets::{Mark, Relay, div, icon_button, icons, paragraph};
use subspace_explorer::explain::Sample;
use yew::prelude::*;

const WIDTH: f64 = 480.0;
const LEFT: f64 = 40.0;
const AXIS: f64 = 76.0;
const TALLEST: f64 = 66.0;

#[derive(PartialEq, Properties)]
pub struct ValuePlotProps {
    pub xs: Vec<String>,
    pub samples: Vec<Sample>,
    pub description: AttrValue,
}

#[component]
pub fn ValuePlot(ValuePlotProps { xs, samples, description }: &ValuePlotProps) -> Html {
    let lit = use_state_eq(|| None::<usize>);
    let (total, setter) = (samples.len(), lit.setter());
    let light = Callback::from(move |index| setter.set(Some(index)));
    let step = (WIDTH - LEFT - 8.0) / total as f64;
    let x = |index: usize| LEFT + (index as f64 + 0.5) * step;
    let y = |sample: &Sample| match sample.height {
        0 => AXIS,
        height => AXIS - 6.0 - (TALLEST - 6.0) * f64::from(height) / 255.0,
    };
    let indexed = || samples.iter().enumerate();
    let stems =
        indexed().map(|(at_x, sample)| format!("M{} {AXIS}V{}", at(x(at_x)), at(y(sample))));
    let zeros = indexed().filter(|(_, sample)| sample.height == 0).map(|(at, _)| (x(at), AXIS));
    let forced =
        indexed().filter(|(_, sample)| sample.is_forced).map(|(at, _)| (x(at), AXIS + 12.0));
    let radius = (0.55 * step).clamp(2.2, 5.5);
    let shown = lit.filter(|&index| index < total);
    let parts = vec![
        path("axis", format!("M{LEFT} {}V{AXIS}H{}", AXIS - TALLEST, WIDTH - 4.0)),
        text("variable", 18.0, AXIS - TALLEST + 8.0, "E(x)"),
        text("tick end", LEFT - 6.0, AXIS, "0"),
        text("tick start", LEFT, AXIS + 27.0, &format!("x = {}", xs[0])),
        text("tick end", WIDTH - 4.0, AXIS + 27.0, &format!("x = {}", xs[total - 1])),
        path("stems", stems.collect()),
        path("recovered", Mark::Recovered.paths(zeros, radius)),
        path("sent", Mark::Sent.paths(forced, 0.75 * radius)),
        path("ring", Mark::Sent.paths(shown.map(|at| (x(at), y(&samples[at]))), 7.0)),
    ];
    let point = light.relay(move |event: MouseEvent| {
        Some((((pointer(&event, WIDTH)?.0 - LEFT) / step) as usize).min(total - 1))
    });
    let turn = |by: usize| light.reform(move |_| shown.map_or(0, |index| (index + by) % total));
    let reading = shown.map_or("Point at an $x$ to read $E$ there.".into(), |index| {
        format!("$E(⟦{}⟧) = ⟦{}⟧$", xs[index], samples[index].value)
    });
    let tools = [
        icon_button(icons::BACK, "Previous x", true, turn(total - 1)),
        icon_button(icons::NEXT, "Next x", true, turn(1)),
        html! { <div role="status">{ paragraph("note", &reading) }</div> },
    ];
    html! {
        <>
            <div onmousemove={point.clone()} onclick={point}>
                { drawing("values live", (WIDTH, AXIS + 36.0), description.to_string(), parts) }
            </div>
            { div("tools turner", tools) }
        </>
    }
}

pub struct RootCount {
    /// The roots that are sure, and those that the polynomial has besides.
    pub sure: usize,
    pub further: usize,
    /// The most that it can have without being zero.
    pub room: usize,
    /// Sets the scale, so that several counts can be compared.
    pub longest: usize,
    pub label: String,
}

impl RootCount {
    pub fn draw(&self, description: String) -> Html {
        let Self { sure, further, room, longest, .. } = *self;
        let step = ((WIDTH - LEFT - 8.0) / longest.max(room + 1) as f64).min(36.0);
        let x = |place: usize| LEFT + place as f64 * step;
        let gap = (step / 4.0).min(3.0);
        let cells = (0..room).map(|place| rectangle(x(place), 24.0, step - gap, 26.0));
        let centre = |place: usize| (x(place) + (step - gap) / 2.0, 37.0);
        let radius = (step / 2.5).clamp(1.5, 6.5);
        let besides = Mark::Recovered.paths((sure..sure + further).map(centre), 1.2 * radius);
        let parts = vec![
            text("tick start", LEFT, 9.0, &self.label),
            path("cells unknown", cells.collect()),
            path("line", format!("M{} 20v34", at(x(room)))),
            path("sent", Mark::Sent.paths((0..sure).map(centre), radius)),
            path("recovered", besides),
        ];
        drawing("root-count", (WIDTH, 56.0), description, parts)
    }
}
