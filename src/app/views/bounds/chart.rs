//! What the plots of radius against rate share.

use crate::figures::plot::{Plot, legend, lines};
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path};
use crate::widgets::{Mark, div, paragraph, prose, slider};
use subspace_explorer::explain::Scenario;
use yew::prelude::*;

pub const SIZE: (f64, f64) = (440.0, 290.0);

pub struct Curve {
    pub class: &'static str,
    pub label: String,
    pub points: Vec<(f64, f64)>,
}

impl Curve {
    /// `point` maps a rate in (0, 1] to a place on the plot.
    pub fn new(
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
pub fn chart(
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
    let here = current.map(|_| Mark::Recovered.beside("the current code"));
    let key = legend([lines(&key), here.unwrap_or_default()]);
    [drawing("", plot.size, description, parts), key].into_iter().collect()
}

/// The curve of the current code's kind, on an axis where the code itself has this rate.
pub fn own_curve(ui: &Ui, class: &'static str, label: String, rate: f64) -> Curve {
    let (code, radius) = (ui.parameters(), ui.wording().asymptotic_radius);
    Curve::new(class, label, &|share| (share * rate / code.degree_rate(), radius(code, share)))
}

/// The exact radius beside the curve's, for the current code.
pub fn comparison(ui: &Ui) -> Html {
    let asymptotic =
        (ui.wording().asymptotic_radius)(ui.parameters(), ui.parameters().degree_rate());
    let (parameters, rows) = (ui.parameters(), ui.parameters().rows());
    let exact = parameters.radius(0).map_or("nothing".into(), |radius| {
        format!("${radius}/{rows} = {:.3}$ errors for each row", radius as f64 / rows as f64)
    });
    let note = format!(
        "The current code guarantees {exact}. Its curve gives {:.3}, which ignores \
         rounding and takes $k$ for $k − 1$.",
        asymptotic.max(0.0)
    );
    paragraph("note", &note)
}

pub fn labelled_slider(
    ui: &Ui,
    text: &str,
    label: &'static str,
    range: (usize, usize),
    value: u32,
    set: fn(&mut Scenario, u32),
) -> Html {
    div("slide-control", [prose(text), slider("", label, range, value as usize, ui.send.set(set))])
}
