//! The figures of a folded word: as it is made, as it arrives, and as it is read.

use super::shapes::with_notes;
use crate::figures::folding::FoldingPicture;
use crate::figures::matrix::Side;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{math, paragraph};
use crate::wording::{Slip, count};
use subspace_explorer::explain::{Folding, Inspection};
use yew::prelude::*;

fn shape(folding: &Folding) -> String {
    let Folding { rows, h, s, .. } = *folding;
    format!(
        "The word of {} is folded into {} of {h}. The decoder reads a row through {} of {}.",
        count(rows * h, "value"),
        count(rows, "row"),
        count(folding.windows_per_row(), "window"),
        count(s, "value"),
    )
}

fn spoilt(folding: &Folding) -> usize {
    folding.starts().filter(|&first| folding.is_spoilt_from(first)).count()
}

pub fn folded(ui: &Ui, folding: &Folding) -> Figure {
    let lit = match ui.inspection.as_deref() {
        Some(&Inspection::Sent { row, block, .. }) => Some((row, block)),
        _ => None,
    };
    let headline = shape(folding);
    let mut shown = folding.clone();
    // The row under the pointer is shown as if noise had hit it.
    let note = match lit.filter(|&(row, _)| row < folding.rows) {
        Some((row, place)) => {
            shown.is_wrong[row * folding.h..][..folding.h].fill(true);
            format!(
                "Value {} is $f(γ^{{{}}})$. If noise hit all of row {}, it would spoil {} of {}, \
                 and count as one error.",
                row * folding.h + place + 1,
                row * folding.h + place,
                row + 1,
                spoilt(&shown),
                count(folding.starts().count(), "window"),
            )
        }
        None if folding.overhang > 0 => "The lines are the windows. They run on into the next \
            row, so there are more, but a damaged row also spoils some of its neighbour's. **Point \
            at a row to see.**"
            .into(),
        None => "The lines are the windows. None crosses into another row, so a damaged row \
                 spoils only its own. **Point at a row to see.**"
            .into(),
    };
    let picture = html! {
        <FoldingPicture
            folding={shown}
            description={headline.clone()}
            shows_unfolded=true
            {lit}
            live={(ui.send.clone(), Side::Sent)}
        />
    };
    let notes = [paragraph("note reading", &note), Slip::FoldedPoints.note()];
    Figure::new(FigureId::Folding, "The values, folded", Width::Half, [with_notes(picture, notes)])
        .with_headline(headline)
}

/// With `window`, the point that the last step of interpolation took in.
pub fn received(ui: &Ui, folding: &Folding, window: Option<usize>) -> Figure {
    let (code, damage) = (ui.parameters(), ui.summary().damage);
    let (all, spoilt, errors) = (folding.starts().count(), spoilt(folding), damage.errors);
    let hit = folding.is_wrong.chunks(folding.h).filter(|row| row.contains(&true)).count();
    let damage = match hit {
        _ if ui.is_blind() => "The receiver cannot tell which are spoilt.".into(),
        0 => "No window is spoilt.".into(),
        _ if hit == errors => {
            format!(
                "Noise hit {}, and spoilt {spoilt} of {}.",
                count(hit, "row"),
                count(all, "window")
            )
        }
        _ => format!(
            "Noise hit {hit} rows, but has rank {errors}. Adding rows up cancels it in all but {}, \
             so it costs at most {} of {}.",
            errors,
            all - code.sure_roots(damage),
            count(all, "window")
        ),
    };
    let headline = match window.and_then(|window| Some((window, folding.starts().nth(window)?))) {
        Some((window, first)) => {
            format!("Point {} is the framed window, in row {}.", window + 1, first / folding.h + 1)
        }
        None => format!("Each window of {} is one point for $Q$.", count(folding.s, "value")),
    };
    let lit = match ui.inspection.as_deref() {
        Some(&Inspection::Received { row, block, .. }) => Some((row, block)),
        _ => None,
    };
    let erased = if folding.is_erased.contains(&true) { " An erased row gives none." } else { "" };
    let text = format!("{headline}{erased} {damage}");
    let picture = html! {
        <FoldingPicture
            folding={folding.clone()}
            description={math::plain(&format!("{} {text}", shape(folding)))}
            {window}
            {lit}
            live={(ui.send.clone(), Side::Received)}
        />
    };
    let body = with_notes(picture, [paragraph("note", &text)]);
    Figure::new(FigureId::Windows, "The windows of each row", Width::Half, [body])
        .with_headline(text)
}
