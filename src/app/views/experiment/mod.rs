//! Monte Carlo trials over t, with live plots.

mod charts;

use crate::browser::{self, fresh_seed};
use crate::state::Action;
use crate::state::trials::{Status, Trials};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Counter, button, choice, div};
use crate::wording::count;
use std::ops::RangeInclusive;
use std::rc::Rc;
use subspace_explorer::explain::settings::Scale;
use subspace_explorer::explain::{MAX_TRIALS, Refusal, Scenario, experiment};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(run) = &ui.trials else { return Sheet::default() };
    let plan = &run.plan;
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
    let counter = |symbol: &'static str,
                   field: &'static str,
                   value: u32,
                   set: Callback<u32>,
                   step: Option<Callback<bool>>| {
        html! {
            <Counter
                send={ui.send.clone()}
                {symbol}
                {field}
                refused={ui.refused.clone()}
                {value}
                {set}
                {step}
            />
        }
    };
    let mut tools =
        vec![div("roomy", [counter("Trials", "trials", trials, set_trials, Some(step_trials))])];
    tools.extend(
        (!ui.is_rank_metric())
            .then(|| counter("$ρ$", "trialrho", plan.erasures as u32, set_erasures, None)),
    );
    tools.push(div(
        "roomy",
        [counter(
            "Seed",
            "seed",
            ui.scenario().seed,
            ui.send.set(|scenario, seed| scenario.seed = seed),
            None,
        )],
    ));
    tools.push(button("New seed", ui.send.change(|scenario| scenario.seed = fresh_seed())));
    tools.push(choice(
        "Axis",
        &[(Scale::Linear, "Successes"), (Scale::Log, "Failures, log axis")],
        ui.settings().scale,
        ui.send.set(|scenario, scale| scenario.settings.scale = scale),
    ));
    let edge = match ui.parameters().radius(plan.erasures) {
        Some(radius) => format!("The theorem promises recovery up to $t = {radius}$."),
        None if ui.parameters().radius(0).is_none() => {
            "For this code, the theorem promises nothing.".into()
        }
        None => "With this much erased, the theorem promises nothing.".into(),
    };
    Sheet {
        lead: format!(
            "For each number of errors $t$, we send {} through random damage, and solve for the \
             messages that fit. {edge} What really happens?",
            count(trials as usize, "random message")
        ),
        tools: html! { <>{ div("tools", tools) }{ progress(ui, run) }</> },
        figures: charts::figures(ui, run),
        ..Sheet::default()
    }
}

fn progress(ui: &Ui, run: &Rc<Trials>) -> Html {
    let (done, total) = run.done_and_total();
    let (status, action) = match &run.status {
        Status::Running => (
            format!("{done} of {total} trials"),
            Some(button("Cancel", ui.send.act(|| Action::CancelTrials))),
        ),
        Status::Cancelled => (
            format!("Cancelled after {done} of {total} trials."),
            Some(button("Start again", ui.send.act(|| Action::RestartTrials))),
        ),
        Status::Failed(cause) => (cause.clone(), None),
        Status::Finished(elapsed) => {
            (format!("Finished {total} trials in {:.2} s.", elapsed / 1e3), None)
        }
    };
    let (parameters, run) = (ui.parameters(), run.clone());
    let download =
        move |_| browser::save("experiment.csv", &experiment::csv(&parameters, &run.points));
    html! {
        <div class="tools run">
            { button("Download CSV", download.into()) }
            <progress aria-label="Trials done" max={total.to_string()} value={done.to_string()} />
            <span class="note">{ status }</span>
            { action }
        </div>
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
