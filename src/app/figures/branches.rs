//! The branches of the search for the list: a fan if they are few, and a grid if they are many.

use crate::widgets::Mark;
use crate::widgets::svg::{at, drawing, path, rectangle, text};
use subspace_explorer::explain::count;
use yew::prelude::*;

const WIDTH: f64 = 440.0;
const MOST_IN_FAN: usize = 15;
const MOST_CELLS: usize = 2_048;

#[derive(PartialEq, Properties)]
pub struct BranchesProps {
    pub steps: usize,
    /// From 1. Zero shows them all as searched.
    pub step: usize,
    /// The steps that found new members, each with their number.
    pub discoveries: Vec<(usize, usize)>,
}

#[component]
pub fn Branches(props: &BranchesProps) -> Html {
    let done = if props.step == 0 { props.steps } else { props.step };
    let found: Vec<_> = props.discoveries.iter().copied().filter(|&(at, _)| at <= done).collect();
    let (height, parts) = match props.steps <= MOST_IN_FAN {
        true => fan(props, done, &found),
        false => grid(props, done, &found),
    };
    let description = format!(
        "Branches searched: {done} of {}. {} marked for new members.",
        props.steps,
        count(found.len(), "step")
    );
    drawing("branches", (WIDTH, height), description, parts)
}

fn fan(props: &BranchesProps, done: usize, found: &[(usize, usize)]) -> (f64, Vec<Html>) {
    let pitch = (WIDTH / props.steps as f64).min(90.0);
    let middle = WIDTH / 2.0;
    let mut parts = Vec::new();
    for step in 1..=props.steps {
        let x = middle + (step as f64 - 0.5 - props.steps as f64 / 2.0) * pitch;
        let (line, class) = match step {
            _ if step == props.step => ("line sent", "box current"),
            _ if step <= done => ("line plain", "box"),
            _ => ("line erased", "box"),
        };
        parts.push(path(line, format!("M{} 30C{0} 62 {} 52 {1} 84", at(middle), at(x))));
        parts.push(html! { <circle {class} cx={at(x)} cy="96" r="12.5" /> });
        parts.push(text("", x, 96.0, &step.to_string()));
        match found.iter().find(|&&(at, _)| at == step) {
            Some((_, new)) => parts.extend([
                path("recovered", Mark::Recovered.path(x, 124.0, 8.0)),
                text("", x, 144.0, &format!("+{new}")),
            ]),
            None if step <= done => parts.push(text("tick", x, 124.0, "–")),
            None => (),
        }
    }
    parts.push(html! { <rect class="box" x="150" y="2" width="140" height="28" rx="14" /> });
    parts.push(text("", middle, 16.0, "all the solutions"));
    (154.0, parts)
}

fn grid(props: &BranchesProps, done: usize, found: &[(usize, usize)]) -> (f64, Vec<Html>) {
    let per_cell = props.steps.div_ceil(MOST_CELLS);
    let cells = props.steps.div_ceil(per_cell);
    let abreast = (3 * cells).isqrt().max(16);
    let side = (WIDTH - 12.0) / abreast as f64;
    let corner =
        |cell: usize| (6.0 + (cell % abreast) as f64 * side, 6.0 + (cell / abreast) as f64 * side);
    let centre = |step: usize| {
        let (x, y) = corner((step - 1) / per_cell);
        (x + side / 2.0, y + side / 2.0)
    };
    // The first so many cells, as their whole rows and the rest.
    let first = |cells: usize| {
        let (x, y) = corner(cells);
        rectangle(6.0, 6.0, WIDTH - 12.0, y - 6.0) + &rectangle(6.0, y, x - 6.0, side)
    };
    let height = 12.0 + cells.div_ceil(abreast) as f64 * side;
    let upright = (1..abreast).map(|cell| format!("M{} 0V{}", at(corner(cell).0), at(height)));
    let level = (0..cells).step_by(abreast).map(|cell| format!("M0 {}h440", at(corner(cell).1)));
    let finds = found.iter().map(|&(step, _)| centre(step));
    let mut parts = vec![
        path("band-unknown", first(cells)),
        path("searched", first(done.div_ceil(per_cell))),
        path("seams", upright.chain(level).collect()),
        path("recovered", Mark::Recovered.paths(finds, (side * 0.4).max(4.5))),
    ];
    if props.step > 0 {
        let (x, y) = centre(props.step);
        parts
            .push(html! { <circle class="ring" cx={at(x)} cy={at(y)} r={at(side / 2.0 + 2.0)} /> });
    }
    if per_cell > 1 {
        parts.push(text("tick", WIDTH / 2.0, height + 6.0, &format!("{per_cell} branches a cell")));
    }
    (height + if per_cell > 1 { 16.0 } else { 0.0 }, parts)
}
