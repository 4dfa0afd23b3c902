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

/// `roots` marks in a row of `longest` places, of which a nonzero polynomial can fill `room`.
pub fn root_count(roots: usize, room: usize, longest: usize, description: String) -> Html {
    let step = ((WIDTH - 8.0) / longest.max(room + 1) as f64).min(36.0);
    let x = |place: usize| 4.0 + place as f64 * step;
    let cells = match step < 6.0 {
        true => rectangle(x(0), 4.0, x(room) - x(0), 26.0),
        false => (0..room).map(|place| rectangle(x(place), 4.0, step - 3.0, 26.0)).collect(),
    };
    let centres = (0..roots).map(|place| (x(place) + (step - 3.0) / 2.0, 17.0));
    let parts = vec![
        path("cells unknown", cells),
        path("line", format!("M{} 0v36", at(x(room) - 0.5))),
        path("sent", Mark::Sent.paths(centres, (step / 2.5).clamp(1.5, 6.5))),
        text(
            "tick",
            x(room).clamp(120.0, WIDTH - 120.0),
            46.0,
            &format!("a nonzero E has room for {room}"),
        ),
    ];
    drawing("root-count", (WIDTH, 56.0), description, parts)
}
