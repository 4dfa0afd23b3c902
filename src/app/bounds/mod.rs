//! Decoding radius against rate, the (t, ρ) plane, and a designer.

mod designer;
mod rank;
mod subspace;

use crate::figures::plot::{Plot, drawing, legend, path};
use crate::figures::region::{damage_fields, region};
use crate::figures::{Figure, Sheet};
use crate::ui::Ui;
use crate::widgets::{Mark, div, paragraph, prose, slider};
use subspace_explorer::explain::Scenario;
use yew::prelude::*;

const SIZE: (f64, f64) = (440.0, 290.0);

pub fn sheet(ui: &Ui) -> Sheet {
    let parameters = ui.parameters();
    let reach = match parameters.radius(0) {
        Some(radius) => format!(
            "The current code is sure to correct $t = {radius}$, which is {:.2} for each of its rows.",
            radius as f64 / parameters.rows() as f64
        ),
        None => "The current code guarantees nothing, even without damage.".into(),
    };
    let plane = [
        region(ui, (440.0, 220.0)),
        damage_fields(ui),
        paragraph("note", "Click a point to inflict exactly that damage."),
    ];
    let mut figures = vec![
        subspace::figure(ui),
        rank::figure(ui),
        Figure::new("Errors against erasures", "half", plane),
        designer::figure(ui),
    ];
    if ui.is_rank_metric() {
        figures.swap(0, 1);
    }
    Sheet {
        lead: format!("A higher rate leaves less room for errors. {reach}"),
        figures,
        ..Sheet::default()
    }
}

struct Curve {
    class: &'static str,
    label: String,
    points: Vec<(f64, f64)>,
}

impl Curve {
    /// `point` maps a rate in (0, 1] to a place on the plot.
    fn new(
        class: &'static str,
        label: impl Into<String>,
        point: &dyn Fn(f64) -> (f64, f64),
    ) -> Self {
        Self {
            class,
            label: label.into(),
            points: (0..=120).map(|step| point((f64::from(step) / 120.0).max(1e-4))).collect(),
        }
    }
}

/// The curves, with the current code's exact radius as a point if it belongs here.
fn chart(
    plot: &Plot,
    x_label: &str,
    curves: &[Curve],
    current: Option<(f64, f64)>,
    description: String,
) -> Html {
    let mut parts = plot.axes(x_label, "errors for each row", (false, false));
    parts.extend(curves.iter().map(|curve| plot.line(curve.class, &curve.points)));
    parts.extend(
        current
            .map(|(x, y)| path("recovered here", Mark::Recovered.path(plot.x(x), plot.y(y), 7.0))),
    );
    let key: Vec<_> = curves
        .iter()
        .filter(|curve| !curve.label.is_empty())
        .map(|curve| (curve.class, curve.label.clone()))
        .collect();
    html! { <>{drawing("", plot.size, description, parts)}{legend(&key)}</> }
}

/// The exact radius beside the curve's, for the current code.
fn comparison(ui: &Ui, asymptotic: f64) -> Html {
    let (parameters, rows) = (ui.parameters(), ui.parameters().rows());
    let exact = parameters.radius(0).map_or("nothing".into(), |radius| {
        format!("${radius}/{rows} = {:.3}$", radius as f64 / rows as f64)
    });
    html! { <p class="note">{Mark::Recovered.beside(&format!("The current code guarantees exactly {exact}. Its curve gives {:.3}, which ignores rounding and takes $k$ for $k − 1$.", asymptotic.max(0.0)))}</p> }
}

fn labelled_slider(
    ui: &Ui,
    text: &str,
    label: &'static str,
    range: (usize, usize),
    value: u32,
    set: fn(&mut Scenario, u32),
) -> Html {
    div("slide-control", [prose(text), slider("", label, range, value as usize, ui.set(set))])
}
