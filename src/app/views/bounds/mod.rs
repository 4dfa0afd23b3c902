//! Decoding radius against rate, the (t, ρ) plane, and a designer.

mod chart;
mod designer;
mod rank;
mod same_cost;
mod subspace;

use crate::figures::region::{DamageFields, Region};
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::paragraph;
use crate::wording;
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let parameters = ui.parameters();
    let (send, damage) = (&ui.send, ui.summary().damage);
    let amount = wording::damage(ui.metric(), damage);
    let (title, meaning) = ui.words().plane;
    let plane = [
        html! {
            <Region send={send.clone()} {parameters} damage={Some(damage)} size={(440.0, 220.0)} />
        },
        html! {
            <DamageFields send={send.clone()} {parameters} {damage} refused={ui.refused.clone()} />
        },
        paragraph("note", &format!("{meaning} Click a point to inflict exactly that damage.")),
    ];
    let headline = match (parameters.radius(0), ui.summary().guaranteed) {
        (None, _) => "**This code guarantees nothing**, even without damage.".into(),
        _ if ui.is_blind() => "The shaded damage is sure to be corrected.".into(),
        (_, true) => format!("With {amount}, the message is **sure to be on the list.**"),
        (_, false) => format!("With {amount}, **nothing is promised.**"),
    };
    let mut figures = vec![
        same_cost::figure(ui),
        subspace::figure(ui),
        rank::figure(ui),
        Figure::new(FigureId::Plane, title, Width::Half, plane).with_headline(headline),
        designer::figure(ui),
    ];
    figures[1..3].sort_by_key(|figure| figure.id != ui.words().bounds);
    Sheet { lead: same_cost::standing(parameters), figures, ..Sheet::default() }
}
