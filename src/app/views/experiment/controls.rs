//! What to try, and how far the trials have come.

use super::race;
use crate::browser::{self, fresh_seed};
use crate::state::Action;
use crate::state::trials::{Status, Trials};
use crate::views::ui::Ui;
use crate::widgets::{Counter, button, choice, div, toggle};
use crate::wording::grouped;
use std::rc::Rc;
use subspace_explorer::Adversary;
use subspace_explorer::explain::MAX_TRIALS;
use subspace_explorer::explain::experiment::csv;
use subspace_explorer::explain::settings::{Scale, Settings, Switch};
use yew::prelude::*;

const ADVERSARIES: [(Adversary, &str); 3] = [
    (Adversary::Random, "Random damage"),
    (Adversary::Leaning, "Leans to a rival"),
    (Adversary::Worst, "Worst rival"),
];

pub fn all(ui: &Ui, run: &Rc<Trials>) -> Html {
    let (send, settings) = (&ui.send, ui.settings());
    let is_racing = settings.race == Switch::On;
    let other = if is_racing { Switch::Off } else { Switch::On };
    let who = [
        toggle(
            "Race its rivals".into(),
            is_racing,
            send.change(move |scenario| scenario.settings.race = other),
        ),
        race::pin(ui, &run.plan.entrants[0], "Pin this code"),
        choice(
            "Adversary",
            &ADVERSARIES,
            settings.adversary,
            send.set(|scenario, adversary| scenario.settings.adversary = adversary),
        ),
        choice(
            "Axis",
            &[(Scale::Linear, "Successes"), (Scale::Log, "Failures, log axis")],
            settings.scale,
            send.set(|scenario, scale| scenario.settings.scale = scale),
        ),
    ];
    html! {
        <>{ div("tools contest", who) }{ div("tools", numbers(ui, run)) }{ progress(ui, run) }</>
    }
}

fn numbers(ui: &Ui, run: &Trials) -> Vec<Html> {
    let counter = |symbol: &'static str, field, value: usize, set, step: Option<Callback<bool>>| {
        let (send, refused, value) = (ui.send.clone(), ui.refused.clone(), value as u32);
        html! { <Counter {send} {symbol} {field} {refused} {value} {set} {step} /> }
    };
    let damages = || run.plan.entrants.iter().flat_map(|entrant| &entrant.damages);
    let [first, last] = [damages().map(|d| d.errors).min(), damages().map(|d| d.errors).max()];
    let erasures = damages().next().map_or(0, |damage| damage.erasures);
    let most_errors = run.lanes.iter().map(|lane| lane.parameters.most_errors(erasures)).max();
    let (errors, trials) = ((0, most_errors.unwrap_or(0)), run.plan.trials);

    let set_trials = within(
        ui,
        "trials",
        "The number of trials",
        (1, MAX_TRIALS as usize),
        |settings, trials| settings.trials = trials,
    );
    let step_trials = set_trials
        .reform(move |is_up| (if is_up { trials * 10 } else { trials / 10 }).clamp(1, MAX_TRIALS));
    let set_first = within(ui, "trialfrom", "The first t", errors, |settings, t| {
        (settings.trialfrom, settings.trialto) = (Some(t), settings.trialto.map(|to| to.max(t)))
    });
    let set_last = within(ui, "trialto", "The last t", errors, |settings, t| {
        (settings.trialto, settings.trialfrom) =
            (Some(t), settings.trialfrom.map(|from| from.min(t)))
    });
    let key = Settings::erasures_key(ui.parameters());
    let most_erasures = ui.parameters().damage_limits().erasures;
    let set_erasures = within(ui, key.name, "With this code, ρ", (0, most_erasures), key.set);
    let set_seed = ui.send.set(|scenario, seed| scenario.seed = seed);
    let is_chosen = ui.settings().trialfrom.or(ui.settings().trialto).is_some();
    let reset = ui
        .send
        .change(|scenario| (scenario.settings.trialfrom, scenario.settings.trialto) = (None, None));
    vec![
        div("roomy", [counter("Trials", "trials", trials as usize, set_trials, Some(step_trials))]),
        counter("From $t$", "trialfrom", first.unwrap_or(0), set_first, None),
        counter("to $t$", "trialto", last.unwrap_or(0), set_last, None),
        counter("$ρ$", key.name, erasures, set_erasures, None),
        div("roomy", [counter("Seed", "seed", ui.scenario().seed as usize, set_seed, None)]),
        button("New seed", ui.send.change(|scenario| scenario.seed = fresh_seed())),
        div("", is_chosen.then(|| button("Usual range", reset))),
    ]
}

fn time_left(seconds: f64) -> String {
    let (amount, unit) = match seconds {
        ..90.0 => (seconds.ceil(), "s"),
        ..5_400.0 => (seconds / 60.0, "min"),
        ..172_800.0 => (seconds / 3_600.0, "hours"),
        _ => (seconds / 86_400.0, "days"),
    };
    format!(", about {} {unit} left", grouped(amount.round() as u64))
}

fn progress(ui: &Ui, run: &Rc<Trials>) -> Html {
    let (done, total) = run.done_and_total();
    let so_far = format!("{} of {} trials", grouped(done), grouped(total));
    let (status, action) = match &run.status {
        Status::Running => (
            so_far + &run.seconds_left().map(time_left).unwrap_or_default(),
            Some(button("Cancel", ui.send.act(|| Action::CancelTrials))),
        ),
        Status::Cancelled => (
            format!("Cancelled after {so_far}. Their counts are kept."),
            Some(button("Start again", ui.send.act(|| Action::RestartTrials))),
        ),
        Status::Failed(cause) => (cause.clone(), None),
        Status::Finished(elapsed) => {
            (format!("Finished {} trials in {:.2} s.", grouped(total), elapsed / 1e3), None)
        }
    };
    let run = run.clone();
    let download = move |_| browser::save("experiment.csv", &csv(&run.lanes));
    // The button comes before the sentence, whose length changes as the trials run.
    html! {
        <div class="tools run">
            { button("Download CSV", download.into()) }
            <progress aria-label="Trials done" max={total.to_string()} value={done.to_string()} />
            { div("", action) }
            <span class="note">{ status }</span>
        </div>
    }
}

/// A handler that puts a number into the settings, or refuses one outside the range.
fn within(
    ui: &Ui,
    key: &'static str,
    name: &'static str,
    (least, most): (usize, usize),
    set: fn(&mut Settings, u32),
) -> Callback<u32> {
    ui.send.reform(move |number| match (least..=most).contains(&(number as usize)) {
        true => Action::change(move |scenario| set(&mut scenario.settings, number)),
        false => {
            Action::refuse(key, format!("{name} must be from {least} to {}.", grouped(most as u64)))
        }
    })
}
