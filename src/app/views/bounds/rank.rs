//! Rank-metric codes: the folded code between unique decoding and the Singleton bound.

use super::chart::{Curve, SIZE, chart, comparison, labelled_slider, own_curve};
use crate::figures::plot::Plot;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{div, paragraph};
use crate::wording::Slip;
use subspace_explorer::explain::radii;

pub fn figure(ui: &Ui) -> Figure {
    let (parameters, has_own) = (ui.parameters(), ui.words().bounds == FigureId::RankBounds);
    let s = f64::from(ui.settings().plots.clamp(1, 40));
    let (own_s, own_h) = (parameters.s() as f64, parameters.h() as f64);
    let folded = |class, label: String, s: f64, h: f64| {
        Curve::new(class, label, &|rate| (rate, radii::folded(s, h, rate)))
    };
    let mut curves = vec![
        Curve::new("line erased", "Singleton, $1 − R$", &|rate| (rate, radii::singleton(rate))),
        folded("line plain", "unique, $(1 − R)/2$".into(), 1.0, 1.0),
        folded("line other", format!("folded, $s = {s}$, $h = {}$", s * s), s, s * s),
    ];
    let is_drawn =
        (own_s, own_h) == (s, s * s) && parameters.overhang() == 0 && parameters.block().is_none();
    if has_own && parameters.row_width() > 1 && !is_drawn {
        let folding = if own_h > 1.0 { format!(", $h = {own_h}$") } else { String::new() };
        let label = format!("this code, $s = {own_s}${folding}");
        curves.push(own_curve(ui, "line sent", label, parameters.packet_rate()));
    }
    let rows = parameters.rows() as f64;
    let current = parameters
        .radius(0)
        .filter(|_| has_own)
        .map(|radius| (parameters.packet_rate(), radius as f64 / rows));
    let (halfway, limit) = (radii::folded(s, s * s, 0.5), radii::singleton(0.5));
    let headline = format!(
        "At $R = 0.5$, $s = {s}$ corrects **{halfway:.3} of the rows**, and no code can pass \
         {limit}."
    );
    let note = format!(
        "No code can pass the Singleton bound, and a decoder that gives one answer stops at half \
         of it. At $R = 0.5$ the curve with $s = {s}$ corrects {halfway:.3} of the rows, out of \
         {limit}. A larger $s$ narrows the gap."
    );
    let control = labelled_slider(
        ui,
        &format!("$s = {s}$, $h = s^2$"),
        "s of the folded curve",
        (1, 40),
        s as u32,
        |scenario, s| scenario.settings.plots = s,
    );
    let plot = Plot { size: SIZE, xs: (0.0, 1.0), ys: (0.0, 1.0) };
    let description = format!(
        "Radius against rate. At rate one half, unique decoding gives 0.25, this folding \
         {halfway:.3}, and the Singleton bound {limit}."
    );
    let mut body = vec![
        chart(&plot, "rate R", &curves, current, description),
        div("tools", [control]),
        paragraph("note", &note),
    ];
    body.extend(has_own.then(|| comparison(ui)));
    body.push(Slip::LastTheorem.note());
    Figure::new(FigureId::RankBounds, "Rank-metric codes", Width::Half, body)
        .with_headline(headline)
}
