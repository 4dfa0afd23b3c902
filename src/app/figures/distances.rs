//! How near the candidates are to what arrived.

use crate::widgets::svg::{at, drawing, path, rectangle, text};
use crate::widgets::{Mark, Sender};
use subspace_explorer::explain::count;
use yew::prelude::*;

const WIDTH: f64 = 440.0;
const FLOOR: f64 = 150.0;
const PITCH: f64 = 24.0;
const MOST_LAYERS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct DistancesProps {
    pub send: Sender,
    /// The distances of the nearest candidates, in their order.
    pub nearest: Vec<usize>,
    /// Each distance, with the number of all candidates there.
    pub tally: Vec<(usize, usize)>,
    pub radius: Option<usize>,
    pub open: Option<usize>,
    pub sent: Option<usize>,
    /// The distance of the sent message, if it is no candidate.
    pub missed: Option<usize>,
}

/// The candidates, stacked over their distance, with a line where the list ends.
#[component]
pub fn Distances(props: &DistancesProps) -> Html {
    let DistancesProps { send, nearest, tally, radius, open, sent, missed } = props;
    let outside = radius.map_or(0, |radius| radius + 1);
    let last = tally.last().map_or(0, |&(distance, _)| distance).max(outside);
    let last = last.max(missed.unwrap_or(0));
    let least = tally.first().map_or(last, |&(distance, _)| distance).min(radius.unwrap_or(last));
    let first = if last <= 8 { 0 } else { least.saturating_sub(2) };
    let column = WIDTH / (last - first + 1) as f64;
    let x = |distance: usize| (distance.saturating_sub(first) as f64 + 0.5) * column;
    let edge = x(outside) - column / 2.0;
    let mut parts = vec![
        path("area proven", rectangle(0.0, 0.0, edge, FLOOR)),
        path("axis", format!("M0 {}H{}", at(FLOOR), at(WIDTH))),
        text("tick", WIDTH / 2.0, FLOOR + 32.0, "t: the errors that would explain what arrived"),
    ];
    let ticks = (first..=last).step_by((last - first) / 14 + 1);
    parts.extend(ticks.map(|t| text("", x(t), FLOOR + 13.0, &t.to_string())));
    if let Some(radius) = radius {
        parts.push(path("line recovered", format!("M{} 0V{}", at(edge), at(FLOOR + 6.0))));
        parts.push(text("end", edge.max(110.0) - 7.0, 12.0, &format!("listed: t ≤ {radius}")));
    }
    parts.extend(
        (WIDTH - edge > 50.0).then(|| text("tick from", edge.max(110.0) + 7.0, 12.0, "too far")),
    );
    for &(distance, number) in tally {
        let abreast = ((column / PITCH) as usize).clamp(1, number.div_ceil(2));
        let mut here: Vec<usize> = (0..nearest.len()).filter(|&i| nearest[i] == distance).collect();
        let mut places = 1..;
        here.retain(|&index| {
            places.next() <= Some(abreast * MOST_LAYERS - 2)
                || [*open, *sent].contains(&Some(index))
        });
        for (place, &index) in here.iter().enumerate() {
            let x = x(distance) + ((place % abreast) as f64 - (abreast - 1) as f64 / 2.0) * PITCH;
            let y = FLOOR - 16.0 - (place / abreast) as f64 * PITCH;
            let class = if distance < outside { "recovered" } else { "distant" };
            let onclick =
                send.change(move |scenario| scenario.settings.candidate = index as u32 + 1);
            let dot = (*sent == Some(index)).then(|| path("sent here", Mark::Sent.path(x, y, 4.5)));
            let ring = classes!("target", (*open == Some(index)).then_some("open"));
            parts.push(html! {
                <g class="choosable" {onclick}>
                    <circle class={ring} cx={at(x)} cy={at(y)} r="12" />
                    { path(class, Mark::Recovered.path(x, y, 9.0)) }
                    { dot }
                </g>
            });
        }
        if here.len() < number {
            let y = FLOOR - 13.0 - here.len().div_ceil(abreast) as f64 * PITCH;
            let more = if here.is_empty() { number } else { number - here.len() };
            parts.push(text("tick", x(distance), y, &format!("+{more}")));
        }
    }
    if let Some(distance) = *missed {
        let is_clear = tally.iter().all(|&(at, _)| at != distance);
        let y = if is_clear { FLOOR - 16.0 } else { 40.0 };
        parts.push(path("sent here", Mark::Sent.path(x(distance), y, 6.0)));
        parts.push(text("", x(distance), y - 15.0, "sent"));
    }
    let mut stacks: Vec<String> = (tally.iter())
        .map(|(distance, number)| {
            format!("{} at distance {distance}. ", count(*number, "candidate"))
        })
        .collect();
    stacks.extend(missed.map(|distance| format!("The sent message is at distance {distance}. ")));
    let line = radius.map_or("No distance is near enough to be listed.".into(), |radius| {
        format!("Those with t up to {radius} are listed.")
    });
    drawing("distances", (WIDTH, FLOOR + 42.0), stacks.concat() + &line, parts)
}

/// The received dimensions in a row: those that a candidate explains, against those that it must.
pub fn agreement(rows: usize, agreed: usize, needed: Option<usize>) -> Html {
    let width = (WIDTH - 4.0) / rows.max(1) as f64;
    let x = |dimension: usize| 2.0 + width * dimension as f64;
    let gap = if width > 5.0 { 2.0 } else { 0.0 };
    let cell = |at: usize| rectangle(x(at) + gap / 2.0, 4.0, width - gap, 22.0);
    let mut parts = vec![
        path("band-settled", (0..agreed).map(cell).collect()),
        path("band-unknown", (agreed..rows).map(cell).collect()),
    ];
    let centres = (0..agreed).filter(|_| width > 12.0).map(|at| (x(at) + width / 2.0, 15.0));
    parts.push(path("recovered", Mark::Recovered.paths(centres, 5.5)));
    let mut description = format!("It agrees in {agreed} of {}.", count(rows, "dimension"));
    if let Some(needed) = needed {
        let label = format!("{needed} must agree");
        parts.push(path("line", format!("M{} 0V34", at(x(needed)))));
        parts.push(text("", x(needed).clamp(55.0, WIDTH - 55.0), 44.0, &label));
        description += &format!(" To be listed, {label}.");
    }
    drawing("agreement", (WIDTH, 54.0), description, parts)
}
