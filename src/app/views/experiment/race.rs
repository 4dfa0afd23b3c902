//! The codes of a race, side by side, and their pins.

use super::chart::Series;
use super::sizes::written_bound;
use crate::figures::plot::lines;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{div, paragraph, prose, table, toggle};
use crate::wording::code_name;
use subspace_explorer::explain::experiment::{Entrant, letter};
use subspace_explorer::explain::settings::Switch;
use subspace_explorer::explain::{Kinship, MAX_PINS};
use subspace_explorer::{Interpolants, Parameters};
use yew::prelude::*;

/// Pins a code, or takes its pin away.
pub fn pin(ui: &Ui, entrant: &Entrant, label: &'static str) -> Html {
    let (pin, pins) = (entrant.pin.clone(), &ui.settings().pins);
    let is_pinned = pins.contains(&pin);
    let onclick = match is_pinned || pins.len() < MAX_PINS {
        true => ui.send.change(move |scenario| {
            let pins = &mut scenario.settings.pins;
            pins.retain(|other| *other != pin);
            pins.extend((!is_pinned && pins.len() < MAX_PINS).then(|| pin.clone()));
        }),
        false => ui.send.act(|| {
            Action::refuse(
                "pins",
                format!("At most {MAX_PINS} codes can be pinned. Unpin one first."),
            )
        }),
    };
    toggle(label.into(), is_pinned, onclick)
}

fn costs_the_same(own: Parameters, other: Parameters) -> bool {
    let cost = |code: Parameters| (code.metric(), code.q(), code.rows(), code.sent_digits());
    cost(own) == cost(other) && other.message_digits() >= own.message_digits()
}

pub fn figure(ui: &Ui, entrants: &[Entrant], codes: &[Series]) -> Figure {
    let own = ui.parameters();
    let (mut rows, mut notes) = (Vec::new(), String::new());
    for (entrant, series) in entrants.iter().zip(codes) {
        let code = entrant.parameters;
        let erasures = (0..=code.rows()).take_while(|&lost| code.radius(lost).is_some()).last();
        let or_none = |most: Option<usize>| most.map_or("none".into(), Html::from);
        let mark = if costs_the_same(own, code) { "" } else { " †" };
        rows.push((
            "",
            vec![
                lines(&[(series.stroke, format!("{}{mark}", series.name))]),
                format!("{} × {}", code.rows(), code.sent_digits() / code.rows()).into(),
                format!("{:.3}", code.symbol_rate()).into(),
                or_none(code.radius(0)),
                or_none(erasures),
                prose(&written_bound(code)),
                if series.decoder == Interpolants::All { "all" } else { "one" }.into(),
                pin(ui, entrant, "Pin"),
                code_name(code).into(),
            ],
        ));
        if entrant.damages.is_empty() {
            notes += &format!(
                " Code {} sits out: its words cannot have this damage.",
                letter(series.entrant)
            );
        }
    }
    let (rival, is_on) = (own.rival(), ui.settings().race == Switch::On);
    if is_on && rival.kinship != Kinship::Itself && rival.code().is_none() {
        notes += " The classical rival needs a field past the limit.";
    }
    let headline = match entrants.iter().all(|entrant| costs_the_same(own, entrant.parameters)) {
        _ if entrants.len() == 1 && is_on => "No other code here has the same cost.",
        _ if entrants.len() == 1 => "Pinned. Now change the code, and this one stays to race it.",
        true => "Each code sends as many rows, each as long, for a message at least as long.",
        false => "A code with † has another cost or a shorter message, so its race is not even.",
    };
    let headings = [
        "Curve",
        "Rows × digits",
        "Rate $R$",
        "Radius $t$",
        "Erasures $ρ$",
        "List bound",
        "$Q$",
        "Keep",
        "Code",
    ];
    let note = format!("{headline}{notes}");
    let uses_all = ui.scenario().decoder == Interpolants::All;
    let other = if uses_all { Interpolants::One } else { Interpolants::All };
    let decoder = ui.send.change(move |scenario| scenario.decoder = other);
    let foot =
        [paragraph("note", &note), div("tools", [toggle("Use all Q".into(), uses_all, decoder)])];
    let body = [table("The race", &headings, rows), div("race-foot", foot)];
    Figure::new(FigureId::Race, "The race", Width::Wide, body).with_headline(headline)
}
