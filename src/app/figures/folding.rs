//! A word folded into rows, with the windows that slide along each.

use crate::state::Action;
use crate::widgets::svg::{at, path, pointer, rectangle, text};
use crate::widgets::{Mark, Sender};
use subspace_explorer::explain::{Folding, Target};
use yew::prelude::*;

const WIDTH: f64 = 480.0;
const TALLEST: f64 = 250.0;
/// The room above the rows for the word before folding.
const UNFOLDED: f64 = 74.0;
const LEFT: f64 = 46.0;
const RIGHT: f64 = 96.0;

#[derive(PartialEq, Properties)]
pub struct FoldingPictureProps {
    pub folding: Folding,
    pub description: AttrValue,
    /// Shows the word in one line too, from which the rows come.
    #[prop_or_default]
    pub shows_unfolded: bool,
    /// The window that is framed, counted row by row.
    #[prop_or_default]
    pub window: Option<usize>,
    /// A row and a place in it.
    #[prop_or_default]
    pub lit: Option<(usize, usize)>,
    /// With it, pointing at a symbol inspects the target that it makes of a row and a place.
    #[prop_or_default]
    pub live: Option<(Sender, super::matrix::Side)>,
}

#[derive(Clone, Copy)]
struct Cells {
    top: f64,
    width: f64,
    /// From row to row, and the part of that which the symbols take. The windows have the rest.
    pitch: f64,
    height: f64,
}

impl Cells {
    fn corner(self, row: usize, place: usize) -> (f64, f64) {
        (LEFT + place as f64 * self.width, self.top + row as f64 * self.pitch)
    }

    fn outline(self, row: usize, place: usize, length: usize) -> String {
        let ((x, y), gap) = (self.corner(row, place), (self.width / 8.0).min(2.0));
        rectangle(x, y, length as f64 * self.width - gap, self.height)
    }
}

#[component]
pub fn FoldingPicture(props: &FoldingPictureProps) -> Html {
    let Folding { rows, h, s, .. } = props.folding;
    let top = if props.shows_unfolded { UNFOLDED } else { 6.0 };
    let pitch = ((TALLEST - 6.0) / rows as f64).min(40.0);
    let width = ((WIDTH - LEFT - RIGHT) / h as f64).min(110.0);
    let cells = Cells { top, width, pitch, height: 0.6 * pitch };
    let point = props.live.clone().map(|(send, side)| {
        send.relay(move |event: MouseEvent| {
            let (x, y) = pointer(&event, WIDTH)?;
            let (row, block) = match y < top {
                true => {
                    Some((x / WIDTH * (rows * h) as f64) as usize).map(|at| (at / h, at % h))?
                }
                false => (((y - top) / pitch) as usize, ((x - LEFT) / width) as usize),
            };
            let target: Target = side.target(row, block);
            (row < rows && block < h).then_some(Action::Inspect(target))
        })
    });
    let window = props.window.and_then(|window| props.folding.starts().nth(window)).map(|first| {
        let ((x, y), here) = (cells.corner(first / h, first % h), s.min(h - first % h));
        let frame = |left: f64, top: f64, length: usize| {
            rectangle(left - 2.0, top - 2.0, length as f64 * width + 2.0, cells.height + 4.0)
        };
        let rest = if here < s { frame(LEFT - x, pitch, s - here) } else { String::new() };
        let d = frame(0.0, 0.0, here) + &rest;
        html! { <path class="window" transform={format!("translate({} {})", at(x), at(y))} {d} /> }
    });
    let lit = props.lit.filter(|&(row, place)| row < rows && place < h);
    html! {
        <svg
            class={classes!("drawing", "folding", point.is_some().then_some("live"))}
            viewBox={format!("0 0 {WIDTH} {}", at(top + rows as f64 * pitch))}
            role="img"
            aria-label={&props.description}
            onmousemove={point.clone()}
            onclick={point}
        >
            <g>{ props.shows_unfolded.then(|| unfolded(&props.folding, lit)) }</g>
            <g>{ for (0..rows).map(|index| row(props, cells, index)) }</g>
            <g>{ window }</g>
            <g class="pointed">
                { lit.map(|(row, place)| path("ring", cells.outline(row, place, 1))) }
            </g>
        </svg>
    }
}

fn unfolded(folding: &Folding, lit: Option<(usize, usize)>) -> Html {
    let (n, h) = (folding.rows * folding.h, folding.h);
    let width = (WIDTH - 4.0) / n as f64;
    let cell = |index: usize| {
        rectangle(2.0 + index as f64 * width, 8.0, width - (width / 8.0).min(2.0), 26.0)
    };
    let cuts = (1..folding.rows).map(|row| format!("M{} 2v38", at(1.0 + (row * h) as f64 * width)));
    let number =
        |index: usize| text("", 1.0 + (index as f64 + 0.5) * width, 21.0, &(index + 1).to_string());
    html! {
        <>
            { path("cells true", (0..n).map(cell).collect()) }
            { path("cuts", cuts.collect()) }
            { for (0..n).filter(|_| width >= 18.0).map(number) }
            { lit.map(|(row, place)| path("ring", cell(row * h + place))) }
            { text("tick", WIDTH / 2.0, 55.0, &format!("↓ folded into rows of {h}")) }
        </>
    }
}

fn row(props: &FoldingPictureProps, cells: Cells, row: usize) -> Html {
    let folding = &props.folding;
    let (h, s, is_erased) = (folding.h, folding.s, folding.is_erased[row]);
    let per_row = folding.starts().filter(|first| first / h == row).count();
    let is_known = !folding.is_wrong.is_empty();
    let is_wrong = |place: usize| folding.is_wrong.get(row * h + place) == Some(&true);
    let symbols = |wrong: bool| -> String {
        let places = (0..h).filter(|&place| is_wrong(place) == wrong);
        places.map(|place| cells.outline(row, place, 1)).collect()
    };
    let is_spoilt = |place: usize| folding.is_spoilt_from(row * h + place);
    // Windows overlap, so they take turns on s lines.
    let lines = s.min(folding.windows_per_row());
    let windows = |spoilt: bool| -> String {
        let window = |place: usize| {
            let (x, y) = cells.corner(row, place);
            let drop =
                (cells.pitch - cells.height) * (1 + place % lines) as f64 / (lines + 2) as f64;
            let inset = (cells.width / 4.0).min(8.0);
            let line = |x: f64, y: f64, length: f64| {
                format!("M{} {}h{}", at(x), at(y + cells.height + drop), at(length))
            };
            match (place + s).saturating_sub(h) {
                0 => line(x + inset, y, s as f64 * cells.width - 2.0 * inset),
                // It leaves the row's end, and comes back in at the start of the next.
                rest => {
                    // Those that come in take the line below the row's own.
                    let gap = (cells.pitch - cells.height) * (lines + 1) as f64
                        / (lines + 2) as f64
                        - drop;
                    line(x + inset, y, (s - rest) as f64 * cells.width - inset + 2.0)
                        + &line(
                            LEFT - 4.0,
                            y + cells.pitch + gap,
                            rest as f64 * cells.width - inset + 4.0,
                        )
                }
            }
        };
        (0..per_row).filter(|&place| is_spoilt(place) == spoilt).map(window).collect()
    };
    let middle = |place: usize| {
        let (x, y) = cells.corner(row, place);
        (x + cells.width / 2.0, y + cells.height / 2.0)
    };
    let is_roomy = cells.height >= 13.0;
    let label = |place: usize| {
        let value = folding.values.get(row * h + place)?;
        let label = match props.shows_unfolded {
            true => (row * h + place + 1).to_string(),
            false => value.clone(),
        };
        let fits = is_roomy && 8.5 * label.chars().count() as f64 + 6.0 <= cells.width;
        fits.then(|| text("", middle(place).0, middle(place).1, &label))
    };
    let wrong = (0..h).filter(|&place| is_wrong(place) && is_roomy && cells.width > 24.0);
    let flags = wrong.map(|place| (cells.corner(row, place).0 + 7.0, middle(place).1));
    let spoilt = (0..per_row).filter(|&place| is_spoilt(place)).count();
    let tally = match spoilt {
        _ if is_erased => "erased".into(),
        0 => crate::wording::count(per_row, "window"),
        _ => format!("{spoilt} of {per_row} spoilt"),
    };
    let (y, kind) = (middle(0).1, if is_known { "true" } else { "unknown" });
    let kind = if is_erased { "lost" } else { kind };
    let from = (row * h) as f64 * WIDTH / (folding.rows * h) as f64 - LEFT;
    let style = format!("--x:{}px;--y:{}px", at(from), at(21.0 - y));
    html! {
        <g key={row} class={props.shows_unfolded.then_some("arriving")} {style}>
            <path class={classes!("cells", kind)} d={symbols(false)} />
            { path("cells false", symbols(true)) }
            <path class={classes!("windows", kind)} d={windows(false)} />
            { path("windows false", windows(true)) }
            { path("injected", Mark::Injected.paths(flags, 3.5)) }
            { for (0..h).filter_map(label) }
            if cells.pitch >= 14.0 {
                { text("tick end", LEFT - 5.0, y, &format!("row {}", row + 1)) }
                { text(
                    if spoilt > 0 { "hot start" } else { "tick start" },
                    cells.corner(row, h).0 + 6.0,
                    y,
                    &tally,
                ) }
            }
        </g>
    }
}
