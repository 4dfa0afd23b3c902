//! Monte Carlo trials over t, with live plots.

mod charts;
mod runner;

use crate::browser::fresh_seed;
use crate::figures::Sheet;
use crate::ui::Ui;
use crate::widgets::{button, counter, div};
use subspace_explorer::explain::MAX_TRIALS;
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let plan = runner::Plan::of(ui);
    let set_trials =
        ui.set(|scenario, trials: u32| scenario.settings.trials = trials.clamp(1, MAX_TRIALS));
    let trials = plan.trials;
    let step_trials = set_trials.reform(move |is_up| if is_up { trials * 10 } else { trials / 10 });
    let most_erasures = ui.parameters().max_damage().erasures as u32;
    let set_erasures = ui
        .set(|scenario, erasures| scenario.settings.trialrho = erasures)
        .reform(move |erasures: u32| erasures.min(most_erasures));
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
            "For each $t$, {trials} random messages meet random damage. {edge} What happens past it, and how long are the lists really?"
        ),
        tools: div("tools", tools),
        figures: Vec::new(),
        body: html! { <runner::Runner ..ui.clone() /> },
        figures_in_body: charts::COUNT,
    }
}
