//! Decoding radius against rate, the (t, ρ) plane, and a designer.

mod chart;
mod designer;
mod rank;
mod subspace;

use crate::figures::region::{DamageFields, Region};
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::paragraph;
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let parameters = ui.parameters();
    let reach = match parameters.radius(0) {
        Some(radius) => format!(
            "The current code is sure to correct $t = {radius}$, which is {:.2} for each of its \
             rows.",
            radius as f64 / parameters.rows() as f64
        ),
        None => "The current code guarantees nothing, even without damage.".into(),
    };
    let (send, damage) = (&ui.send, ui.summary().damage);
    let plane = [
        html! {
            <Region send={send.clone()} {parameters} damage={Some(damage)} size={(440.0, 220.0)} />
        },
        html! {
            <DamageFields
                send={send.clone()}
                metric={ui.metric()}
                {damage}
                refused={ui.refused.clone()}
            />
        },
        paragraph("note", "Click a point to inflict exactly that damage."),
    ];
    let mut figures = vec![
        subspace::figure(ui),
        rank::figure(ui),
        Figure::new(FigureId::Plane, "Errors against erasures", Width::Half, plane).with_headline(
            "The shaded damage is sure to be corrected. **Click a point to try it.**",
        ),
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
