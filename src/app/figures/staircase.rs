//! The coefficients of Q as slots: a stair for each variable, as long as the degree allows.

use crate::widgets::Mark;
use crate::widgets::math::subscript;
use crate::widgets::svg::{at, drawing, path, rectangle, text};
use crate::wording::count;
use yew::prelude::*;

const WIDTH: f64 = 480.0;
const LEFT: f64 = 28.0;
const HEADING: f64 = 26.0;
const NARROWEST_SLOT: f64 = 6.0;

pub struct Stairs {
    pub heading: String,
    /// Where each stair begins. All end at d.
    pub weights: Vec<usize>,
    pub d: usize,
    /// For each stair, how many of its slots the equations have used.
    pub used: Vec<usize>,
    /// Whether the first slot left on each stair is a leading term of Kötter's.
    pub has_climbers: bool,
    /// The roots that E is sure of. The stairs must end within them.
    pub roots: Option<usize>,
    /// Drawn only for comparison.
    pub is_other: bool,
}

impl Stairs {
    /// The slots that so many equations use if each takes the lowest that is left.
    pub fn filled(weights: &[usize], equations: usize) -> Vec<usize> {
        let mut used = vec![0; weights.len()];
        for _ in 0..equations {
            let lowest = (0..weights.len()).min_by_key(|&part| weights[part] + used[part]);
            lowest.into_iter().for_each(|part| used[part] += 1);
        }
        used
    }
}

/// Several flights, one below the other, on one scale of degrees.
pub fn staircase(flights: &[Stairs], description: String) -> Html {
    let longest = flights.iter().map(|flight| flight.d.max(flight.roots.unwrap_or(0))).max();
    let width = ((WIDTH - LEFT - 70.0) / longest.unwrap_or(1).max(1) as f64).min(72.0);
    let stairs: usize = flights.iter().map(|flight| flight.weights.len()).sum();
    let height = (170.0 / stairs as f64).clamp(6.0, 28.0);
    let x = |degree: usize| LEFT + degree as f64 * width;
    let stride = (34.0 / width).ceil() as usize;
    let degrees = (0..flights.iter().map(|flight| flight.d).max().unwrap_or(0)).step_by(stride);
    let tick =
        |degree: usize| text("tick", x(degree) + width / 2.0 - 2.0, 8.0, &degree.to_string());
    let mut parts: Vec<Html> = degrees.map(tick).collect();
    parts.push(text("tick start", x(longest.unwrap_or(0)) + 4.0, 8.0, "q-degree"));
    let mut top = 18.0;
    for flight in flights {
        let y = |part: usize| top + HEADING + part as f64 * height;
        let slots = |part: usize, from: usize, to: usize| -> String {
            let slot = |at: usize, length: f64| rectangle(x(at), y(part), length, 0.86 * height);
            match width < NARROWEST_SLOT {
                true if from < to => slot(from, x(to) - x(from)),
                _ => (from..to).map(|at| slot(at, width - (width / 5.0).min(4.0))).collect(),
            }
        };
        let stairs = || flight.weights.iter().zip(&flight.used).enumerate();
        let next = |weight: &usize, used: &usize| flight.d.min(weight + used);
        let used = stairs().map(|(part, (&weight, used))| slots(part, weight, next(&weight, used)));
        let left = stairs().map(|(part, (weight, used))| slots(part, next(weight, used), flight.d));
        let mut drawn = vec![
            text("start heading", 0.0, top + 11.0, &flight.heading),
            path("slots used", used.collect()),
            path("slots left", left.collect()),
        ];
        for (part, (weight, used)) in stairs().filter(|_| height >= 12.0) {
            let name = if part == 0 { "X".into() } else { format!("Y{}", subscript(part)) };
            let middle = y(part) + 0.43 * height;
            drawn.push(text("variable", 12.0, middle, &name));
            let (name, is_alive) = (format!("P{}", subscript(part)), weight + used < flight.d);
            let place =
                format!("translate({} {})", at(x(weight + used) + width / 2.0 - 2.0), at(middle));
            drawn.extend((flight.has_climbers && is_alive).then(|| {
                html! {
                    <g class="climber" transform={place}>
                        if width >= 22.0 {
                            { text("variable", 0.0, 0.0, &name) }
                        } else {
                            { path("recovered", Mark::Recovered.path(2.0, 0.0, 5.0)) }
                        }
                    </g>
                }
            }));
        }
        let bottom = y(flight.weights.len());
        if let Some(roots) = flight.roots {
            let d = format!("M{} {}V{}", at(x(roots) - 2.0), at(y(0) - 4.0), at(bottom + 4.0));
            let (class, verdict) = match flight.d <= roots {
                true => ("good", "enough"),
                false => ("hot", "too few"),
            };
            let label = format!("{}: {verdict}", count(roots, "sure root"));
            let middle = x(roots).clamp(85.0, WIDTH - 85.0);
            drawn.extend([path("line sent", d), text(class, middle, bottom + 13.0, &label)]);
        }
        let class = if flight.is_other { "flight other" } else { "flight" };
        parts.push(html! { <g {class}>{ drawn }</g> });
        top = bottom + if flight.roots.is_some() { 30.0 } else { 8.0 };
    }
    drawing("staircase", (WIDTH, top.ceil()), description, parts)
}
