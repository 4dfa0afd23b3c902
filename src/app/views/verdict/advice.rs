//! A warning for a code that corrects less than its rival, with a better one of the same cost.

use crate::views::ui::Ui;
use crate::widgets::{button, div, paragraph};
use crate::wording::{count, rival};
use subspace_explorer::Parameters;
use subspace_explorer::explain::{Letter, MAX_S, changes};
use yew::prelude::*;

/// The s that corrects the most with the same digits sent, if it is as good as the rival.
fn better_s(own: Parameters) -> Option<Parameters> {
    let cost = |code: &Parameters| (code.sent_digits(), code.message_digits());
    let choices = (1..=MAX_S).rev().map(|s| own.with(Letter::S, s));
    let best = choices.filter(|code| cost(code) == cost(&own)).max_by_key(|code| code.radius(0));
    best.filter(|code| code.radius(0) >= own.rival().radius(0))
}

pub fn advice(ui: &Ui) -> Option<Html> {
    let (own, classical) = (ui.parameters(), ui.parameters().rival());
    let theirs = classical.radius(0).filter(|&theirs| Some(theirs) > own.radius(0))?;
    let ours = own.radius(0).map_or("nothing".into(), |ours| count(ours, "error"));
    let mut text = format!(
        "**This code does worse than {}**: it is sure of {ours}, against {theirs}.",
        rival::name(classical)?
    );
    let offer = match better_s(own) {
        Some(code) => Some((format!("Use s = {}", code.s()), code)),
        None => classical.code().map(|code| ("Use that code".into(), code)),
    };
    text.extend(rival::past_limit(classical).map(|cause| format!(" {cause}")));
    let offer = offer.map(|(label, code)| {
        button(&label, ui.send.change(move |page| *page = changes::with_parameters(page, code)))
    });
    Some(div("advice", [paragraph("", &text)].into_iter().chain(offer)))
}
