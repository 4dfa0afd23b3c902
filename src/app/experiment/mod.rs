//! Monte Carlo trials over t, with live plots.

mod charts;
mod runner;

use crate::browser::fresh_seed;
use crate::figures::Sheet;
use crate::reducer::Action;
use crate::ui::Ui;
use crate::widgets::{button, count, counter, div};
use std::ops::RangeInclusive;
use subspace_explorer::explain::{MAX_TRIALS, Refusal, Scenario};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let plan = runner::Plan::of(ui);
    let trials = plan.trials;
    let set_trials =
        within(ui, "trials", "The number of trials", 1..=MAX_TRIALS, |scenario, trials| {
            scenario.settings.trials = trials
        });
    let step_trials = set_trials
        .reform(move |is_up| (if is_up { trials * 10 } else { trials / 10 }).clamp(1, MAX_TRIALS));
    let most_erasures = ui.parameters().max_damage().erasures as u32;
    let set_erasures =
        within(ui, "trialrho", "With this code, ρ", 0..=most_erasures, |scenario, erasures| {
            scenario.settings.trialrho = erasures
        });
    let mut tools = vec![div(
        "roomy",
        [counter(ui, "Trials", "trials", trials, set_trials, Some(step_trials))],
    )];
    tools.extend(
        (!ui.is_rank_metric())
            .then(|| counter(ui, "$ρ$", "trialrho", plan.erasures as u32, set_erasures, None)),
    );
    tools.push(div(
        "roomy",
        [counter(
            ui,
            "Seed",
            "seed",
            ui.scenario().seed,
            ui.set(|scenario, seed| scenario.seed = seed),
            None,
        )],
    ));
    tools.push(button("New seed", ui.change(|scenario| scenario.seed = fresh_seed())));
    let edge = match ui.parameters().radius(plan.erasures) {
        Some(radius) => format!("The theorem promises recovery up to $t = {radius}$."),
        None => "With this much erased, the theorem promises nothing.".into(),
    };
    Sheet {
        lead: format!(
            "For each $t$, we send {} through random damage. {edge} What happens past it, and how long are the lists really?",
            count(trials as usize, "random message")
        ),
        tools: div("tools", tools),
        figures: Vec::new(),
        body: html! { <runner::Runner ..ui.clone() /> },
        figures_in_body: charts::COUNT,
    }
}

/// A handler that puts a number into the scenario, or refuses one outside the range.
fn within(
    ui: &Ui,
    key: &'static str,
    name: &'static str,
    range: RangeInclusive<u32>,
    set: fn(&mut Scenario, u32),
) -> Callback<u32> {
    ui.send.reform(move |number| match range.contains(&number) {
        true => Action::Change(Box::new(move |scenario| set(scenario, number))),
        false => Action::Refuse(Refusal::new(
            key,
            format!("{name} must be from {} to {}.", range.start(), range.end()),
        )),
    })
}
