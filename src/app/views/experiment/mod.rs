//! Monte Carlo trials over t, of one code or a race, with live plots.

mod chart;
mod controls;
mod deliveries;
mod race;
mod shares;
mod sizes;

use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::wording::grouped;
use chart::Series;
use subspace_explorer::Adversary;
use subspace_explorer::explain::settings::Switch;

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(run) = &ui.trials else { return Sheet::default() };
    let (settings, codes, curves) =
        (ui.settings(), Series::of_codes(run), Series::of_decoders(run));
    let is_race = settings.race == Switch::On || !settings.pins.is_empty();
    let mut figures = Vec::from_iter(is_race.then(|| race::figure(ui, &run.plan.entrants, &codes)));
    figures.extend([
        deliveries::figure(ui, &codes),
        shares::figure(ui, &shares::RECOVERED, &curves),
        sizes::LISTS.figure(ui, &codes),
        shares::figure(ui, &shares::ONLY_SOLUTION, &curves),
        sizes::SOLUTIONS.figure(ui, &curves),
        sizes::odd_trials(ui, &curves),
    ]);
    let damage = match settings.adversary {
        Adversary::Leaning => "damage that leans to a random other codeword",
        Adversary::Worst => "the worst damage that we can build from a nearest other codeword",
        _ => "random damage",
    };
    let messages = if settings.trials == 1 { "message" } else { "messages" };
    Sheet {
        lead: format!(
            "For each number of errors $t$, we send {} random {messages} through {damage}. What \
             does the receiver get? **Click any point to step through that trial.**",
            grouped(settings.trials.into())
        ),
        tools: controls::all(ui, run),
        figures,
        body: deliveries::counts(ui, &curves),
    }
}
