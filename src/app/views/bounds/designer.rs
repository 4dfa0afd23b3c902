//! From a rate and a gap to the folded code that achieves them.

use super::chart::labelled_slider;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Entry, div, paragraph, styled_button};
use subspace_explorer::explain::radii::Design;
use subspace_explorer::explain::{MAX_FIELD_BITS, MAX_S, Refusal, Scenario};
use yew::prelude::*;

const TITLE: &str = "Design a folded code";

/// A slider and a field for a fraction that is held in thousandths.
fn fraction(
    ui: &Ui,
    symbol: &str,
    name: &'static str,
    value: u32,
    set: fn(&mut Scenario, u32),
) -> Html {
    let (send, set_value) = (ui.send.clone(), ui.send.set(set));
    let commit = move |text: String| match thousandths(&text) {
        Some(value) => set_value.emit(value),
        None => send.emit(Action::Refuse(Refusal::new(
            name,
            format!("{name} must be a decimal from 0.001 to 0.999, with at most three places."),
        ))),
    };
    let entry = html! {
        <Entry
            name={format!("{name}, typed")}
            value={format!("0.{:03}", value.min(999))}
            {commit}
            is_refused={ui.refused.as_deref() == Some(name)}
        />
    };
    div("tools fraction", [labelled_slider(ui, symbol, name, (1, 999), value, set), entry])
}

fn thousandths(text: &str) -> Option<u32> {
    let places =
        text.trim().trim_start_matches('0').strip_prefix(['.', ','])?.trim_end_matches('0');
    format!("{places:0<3}")
        .parse()
        .ok()
        .filter(|&value| places.len() <= 3 && !places.starts_with('+') && value > 0)
}

pub fn figure(ui: &Ui) -> Figure {
    let (rate, gap) = (ui.settings().rate.min(999), ui.settings().gap.min(999));
    let fields = [
        fraction(ui, "Rate $R$", "Rate", rate, |scenario, rate| scenario.settings.rate = rate),
        fraction(ui, "Gap $ε$", "Gap", gap, |scenario, gap| scenario.settings.gap = gap),
    ];
    // The answer is one child, so that the fields keep their places, and with them the focus.
    let figure = |answer: Vec<Html>| {
        Figure::new(
            FigureId::Designer,
            TITLE,
            Width::Half,
            fields.into_iter().chain([div("stack", answer)]),
        )
    };
    let mut body = Vec::new();
    let Some(recipe) = Design::new(rate, gap) else {
        let cause =
            "$R$ and $ε$ must be positive, and $R + ε$ below 1, or there is no radius to ask for.";
        body.push(paragraph("", cause));
        return figure(body).with_headline(cause);
    };
    let share = format!("0.{:03}", 1000 - rate - gap);
    body.push(paragraph(
        "",
        &format!(
            "No code of rate $R = 0.{rate:03}$ corrects more than a fraction $1 − R$ of its rows. \
             Leaving a gap $ε = 0.{gap:03}$ asks for $1 − R − ε = {share}$."
        ),
    ));
    let headline = match Design::shortest(rate, gap) {
        Some(design @ Design { s, h, n, k, errors }) => {
            let link = format!(
                "#code=folded&q=2&m={n}&n={n}&k={k}&s={s}&h={h}&edits=damage:{errors},0,1&\
                 stage=channel&rate={rate}&gap={gap}"
            );
            body.push(paragraph("design", &description(design)));
            body.push(div(
                "tools",
                [styled_button("primary", "Open this code", ui.send.open(link))],
            ));
            format!("To correct {share} of the rows at this rate, **$n = {n}$ is enough.**")
        }
        None => {
            let cause = format!(
                "No folded code with $k ≥ s$, within the explorer's limits of $n ≤ \
                 {MAX_FIELD_BITS}$ and $s ≤ {MAX_S}$, is sure to correct {share} of its rows at \
                 this rate."
            );
            body.push(paragraph("design", &format!("{cause} A larger $ε$ asks for less.")));
            cause
        }
    };
    let Design { s, h, n, .. } = recipe;
    let general = format!(
        "The general recipe $s = ⌈1/ε⌉$, $h = s^2$ always works. Here it takes $s = {s}$ and $h = \
         {h}$, and needs $n = {n}$."
    );
    body.push(paragraph("recipe", &general));
    figure(body).with_headline(headline)
}

fn description(design @ Design { s, h, n, k, errors }: Design) -> String {
    let list = match design.parameters().map_or(0, |code| code.longest_list().1) {
        0 => "Its list never has more than one message.".into(),
        bits => format!(
            "Over $\\GF(2)$, its list has at most $2^{{{bits}}}$ of its $2^{{{}}}$ messages.",
            n * k
        ),
    };
    format!(
        "Among all folded codes with $s ≤ {MAX_S}$ and $k ≥ s$, so that a list is never the whole \
         code, the shortest that is sure to do so has $m = n = {n}$, $k = {k}$, $s = {s}$ and \
         $h = {h}$. It corrects {errors} of its {} rows. {list}",
        n / h
    )
}
