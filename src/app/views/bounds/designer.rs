//! From a rate and a gap to the folded code that achieves them.

use super::chart::labelled_slider;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Entry, div, paragraph, styled_button};
use subspace_explorer::explain::radii::Design;
use subspace_explorer::explain::{Refusal, Scenario};
use yew::prelude::*;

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
    let mut body = vec![
        fraction(ui, "$R$", "Rate", rate, |scenario, rate| scenario.settings.rate = rate),
        fraction(ui, "$ε$", "Gap", gap, |scenario, gap| scenario.settings.gap = gap),
    ];
    match Design::new(rate, gap) {
        None => body.push(paragraph(
            "",
            "$R$ and $ε$ must be positive, and $R + ε$ below 1, or there is no radius to ask for.",
        )),
        Some(design @ Design { s, h, n, k, errors }) => {
            body.push(paragraph(
                "design",
                &format!(
                    "To correct a fraction $1 − R − ε = 0.{:03}$ of the rows, take $s = {s}$ and \
                     $h = {h}$. The shortest such code has $m = n = {n}$ and $k = {k}$, and \
                     corrects {errors} of its {} rows. Over $\\GF(2)$, its list bound is \
                     $2^{{{}}}$.",
                    1000 - rate - gap,
                    n / h,
                    n * (s - 1)
                ),
            ));
            body.push(match design.parameters() {
                Some(_) => {
                    let link = format!(
                        "#code=folded&q=2&m={n}&n={n}&k={k}&s={s}&h={h}&edits=damage:{errors},0,1&\
                         stage=channel&rate={rate}&gap={gap}"
                    );
                    div("tools", [styled_button("primary", "Open this code", ui.send.open(link))])
                }
                None => paragraph(
                    "note",
                    "This code is past the explorer's limit of $2^{512}$ field elements. A larger \
                     $ε$ gives a smaller one.",
                ),
            });
        }
    }
    Figure::new(FigureId::Designer, "Design a folded code", Width::Half, body)
}
