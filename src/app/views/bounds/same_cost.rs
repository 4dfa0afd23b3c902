//! The current code against its rival, for every length of message that their rows can hold.

use super::chart::{Curve, SIZE, chart};
use crate::figures::plot::Plot;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::paragraph;
use crate::wording::{count, grouped, rival};
use subspace_explorer::Parameters;
use subspace_explorer::explain::Letter;

/// The radius for each row against the share that is message, as k grows in a shape of code.
fn stairs(shape: Parameters, radius: &dyn Fn(Parameters) -> Option<usize>) -> Vec<(f64, f64)> {
    let (mut points, mut from) = (Vec::new(), 0.0);
    for k in 1..=shape.n().max(shape.field_degree()) as u32 {
        let code = shape.with(Letter::K, k);
        if let Some(radius) = radius(code) {
            let share = code.message_digits() as f64 / code.sent_digits() as f64;
            let height = radius as f64 / code.rows() as f64;
            points.extend([(from, height), (share, height)]);
            from = share;
        }
    }
    points.push((from, 0.0));
    points
}

/// What the code sends and corrects, beside its rival.
pub fn standing(code: Parameters) -> String {
    let (message, sent) = (code.message_digits() as u64, code.sent_digits() as u64);
    let ours = code.radius(0).map_or("nothing".into(), |radius| count(radius, "error"));
    let theirs = rival::name(code.rival()).zip(code.rival().radius(0));
    format!(
        "The rate is the share of the digits sent that is message. Here it is {} of {}, and \
         **this code is sure of {ours}{}.**",
        grouped(message),
        grouped(sent),
        theirs.map_or(String::new(), |(name, radius)| format!(", against {radius} for {name}"))
    )
}

pub fn figure(ui: &Ui) -> Figure {
    let (own, classical) = (ui.parameters(), ui.parameters().rival());
    let mut curves = Vec::new();
    if let Some(name) = rival::name(classical) {
        let radius = |code: Parameters| own.rival_carrying(code.message_digits()).radius(0);
        let points = stairs(classical.parameters, &radius);
        curves.push(Curve { class: "line plain", label: name.into(), points });
    }
    let points = stairs(own, &|code| code.radius(0));
    curves.push(Curve { class: "line sent", label: "this code, for each $k$".into(), points });
    let points = || curves.iter().flat_map(|curve| &curve.points);
    let highest = points().fold(0.5, |most, point| point.1.max(most));
    let widest = points().fold(0.05, |most, point| point.0.max(most));
    let plot = Plot { size: SIZE, xs: (0.0, (1.05 * widest).min(1.0)), ys: (0.0, 1.05 * highest) };
    let current =
        own.radius(0).map(|radius| (own.symbol_rate(), radius as f64 / own.rows() as f64));
    let headline = standing(own);
    let note = format!(
        "Every code here sends {} of {}. Only the message grows. The higher line corrects more \
         errors, though it may answer with a list, and may correct fewer erasures.",
        count(own.rows(), "row"),
        count(own.sent_digits() / own.rows(), "digit")
    );
    let description =
        format!("Radius against the share that is message. {}", headline.replace('*', ""));
    let body = [
        chart(&plot, "share of the digits that is message", &curves, current, description),
        paragraph("note", &note),
    ];
    Figure::new(FigureId::SameCost, "At equal cost", Width::Half, body).with_headline(headline)
}
