//! What the three stages that draw tiles share: the lit vector and its reading.

use crate::figures::tiles::TilePictureProps;
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{div, icon_button, icons, math, paragraph};
use subspace_explorer::explain::{Grid, Inspection, RowKind, Space, Target, Tiles, digit_name};
use yew::prelude::*;

/// A matrix with more columns needs the width of the page.
pub fn fits_beside_picture(grid: &Grid) -> bool {
    grid.columns() <= 32
}

/// What stands for a vector in the picture.
pub fn place_noun(tiles: &Tiles) -> &'static str {
    if tiles.is_mosaic() { "mark" } else { "corner" }
}

/// What a row of a space is called.
pub fn row_noun(ui: &Ui, space: Space) -> &'static str {
    match space {
        Space::Points => "point",
        _ => ui.words().row,
    }
}

/// The rows that make the vector that the reader points at, and its kind.
pub fn lit_rows(ui: &Ui, wanted: Space) -> Option<(RowKind, Vec<usize>)> {
    match ui.inspection.as_deref()? {
        Inspection::Vector { space, kind, terms, .. } if *space == wanted => {
            Some((*kind, terms.iter().map(|&(row, _)| row).collect()))
        }
        _ => None,
    }
}

fn walk(ui: &Ui, tiles: &Tiles, wanted: Space) -> Option<Vec<usize>> {
    match (ui.inspection.as_deref()?, wanted) {
        (Inspection::Vector { space, walk, .. }, _) if *space == wanted => Some(walk.clone()),
        // A sent row is an axis of the codeword's shape, however the packets are mixed.
        (&Inspection::Sent { row, .. }, Space::Sent) => {
            tiles.corners().filter(|_| row < tiles.kept).map(|_| vec![tiles.size(row)])
        }
        (&Inspection::Received { row, .. }, Space::Received) => {
            Some(vec![(*tiles.packets.get(row)?)?])
        }
        _ => None,
    }
}

/// A picture that follows the pointer. `description` is prose.
pub fn picture(ui: &Ui, tiles: &Tiles, space: Space, description: &str) -> TilePictureProps {
    yew::props!(TilePictureProps {
        tiles: tiles.clone(),
        description: math::plain(description),
        walk: walk(ui, tiles, space),
        live: Some((ui.send.clone(), space)),
    })
}

/// The buttons that go from vector to vector, and what the lit one is. `remark` may add to that.
pub fn turner(ui: &Ui, tiles: &Tiles, space: Space, remark: impl Fn(usize) -> String) -> Html {
    let Some(total) = tiles.corners() else { return Html::default() };
    let lit = walk(ui, tiles, space).map(|walk| walk.last().copied().unwrap_or(0));
    let turn = |by: usize| {
        let corner = (lit.unwrap_or(0) + by) % total;
        ui.send.reform(move |_| Action::Inspect(Target::Vector(space, corner)))
    };
    let noun = row_noun(ui, space);
    let text = match ui.inspection.as_deref() {
        Some(Inspection::Vector { space: own, corner, kind, terms, values, .. })
            if *own == space && *corner < total =>
        {
            let sent = if *kind == RowKind::Erased { "sent " } else { "" };
            let sum = sum(tiles.q, terms, &format!("{sent}{noun}"));
            format!("This is {sum}: {}. {}", math::tuple(values), remark(*corner))
        }
        _ => format!("Point at a {} to see its {noun}s.", place_noun(tiles)),
    };
    let tools = [
        icon_button(icons::BACK, "Previous vector", true, turn(total - 1)),
        icon_button(icons::NEXT, "Next vector", true, turn(1)),
        html! { <div class="reading" role="status">{ paragraph("note", &text) }</div> },
    ];
    div("tools turner", tools)
}

fn sum(q: u32, terms: &[(usize, u32)], noun: &str) -> String {
    let term = |&(row, digit): &(usize, u32)| match digit {
        1 => format!("{noun} {}", row + 1),
        _ => format!("{} × {noun} {}", digit_name(q, digit), row + 1),
    };
    match terms {
        [] => "the zero vector".into(),
        [_, _, _, _, ..] if terms.iter().all(|&(_, digit)| digit == 1) => {
            let numbers: Vec<String> = terms.iter().map(|(row, _)| (row + 1).to_string()).collect();
            format!("the sum of {noun}s {}", numbers.join(", "))
        }
        _ => terms.iter().map(term).collect::<Vec<_>>().join(" + "),
    }
}

/// A picture, and what explains it: beside it where there is room, and else below.
pub fn with_notes(picture: Html, notes: impl IntoIterator<Item = Html>) -> Html {
    div("pictured", [picture, div("stack", notes)])
}
