//! The line that is always in view: what came out, the damage, and the guarantee.

use super::ui::Ui;
use crate::widgets::{Mark, element, math, prose};
use crate::wording::{count, damage, solution_count};
use subspace_explorer::explain::settings::{Stage, View};
use subspace_explorer::explain::{Incomplete, ListLimit, Metric, RecoveryKind, Summary};
use subspace_explorer::{Damage, Parameters};
use yew::prelude::*;

#[derive(Clone, Copy)]
enum Tone {
    Good,
    Bad,
    /// Nothing is settled.
    Open,
}

/// How many messages the code has, if that fits a number.
fn message_count(parameters: Parameters) -> Option<usize> {
    let digits = match parameters.recovery() {
        RecoveryKind::Linear => parameters.m() * parameters.k(),
        RecoveryKind::RootSearch => parameters.k(),
    };
    (parameters.q() as usize).checked_pow(digits as u32)
}

fn outcome(summary: &Summary) -> (Tone, String) {
    let (message, solutions) = (math::tuple(&summary.message), solution_count(summary));
    let recovered = |rest: &str| (Tone::Good, format!("**Message recovered**: {message}{rest}"));
    match (summary.ambiguity, summary.list_length, &summary.incomplete) {
        (None, ..) => {
            (Tone::Bad, "**Message lost**: the decoder's equation has no solution".into())
        }
        (_, Some(1..), _) if !summary.guaranteed => {
            (Tone::Bad, "**Message lost**: another message is nearer to what arrived".into())
        }
        _ if !summary.recovered => {
            (Tone::Bad, "**Message lost**: only other messages solve the equation".into())
        }
        (Some(0), ..) if summary.guaranteed => recovered(""),
        (Some(0), ..) => recovered(", as the only solution, but too damaged to be listed"),
        _ if !summary.guaranteed => {
            let rest = "too far away to be listed";
            (
                Tone::Open,
                format!(
                    "**Message not singled out**: it is among {solutions} solutions, and {rest}"
                ),
            )
        }
        (_, Some(length), _) if Some(length) == message_count(summary.parameters) => {
            (Tone::Open, format!("**Nothing learnt**: the list holds all {length} messages"))
        }
        (_, Some(length @ 2..), _) => recovered(&format!(", in a list of {length}")),
        (.., Some(Incomplete { limit, at_least, .. })) => {
            let list = match limit {
                ListLimit::Length if at_least.len() > 9 => {
                    format!("of at least $10^{{{}}}$", at_least.len() - 1)
                }
                ListLimit::Length => format!("of at least {at_least}"),
                _ => "whose search stopped at its limit".into(),
            };
            (Tone::Open, format!("**Message not singled out**: it belongs to a list {list}"))
        }
        _ => recovered(&format!(", the only near one among {solutions} solutions")),
    }
}

/// What a receiver can say, who does not know what was sent.
fn blind_outcome(ui: &Ui) -> String {
    let (summary, settings) = (ui.summary(), ui.settings());
    let (step, steps) = ui.snapshot.steps();
    let is_over =
        settings.view == View::Explore && settings.stage == Stage::List && step % steps.max(1) == 0;
    match (summary.list_length.filter(|_| is_over), ui.metric()) {
        (Some(0), _) => "**No message is near** what arrived".into(),
        (Some(length), _) => {
            format!(
                "**The list has {}.** Only the sender knows what was sent",
                count(length, "message")
            )
        }
        (None, Metric::Subspace) => {
            "**Not known yet.** Nothing tells the true packets from the false".into()
        }
        (None, Metric::Rank) => "**Not known yet.** Nothing tells which digits are wrong".into(),
    }
}

fn damage_in_words(metric: Metric, measured @ Damage { errors, erasures }: Damage) -> String {
    let words = match (metric, errors, erasures) {
        (_, 0, 0) => "no damage".into(),
        (Metric::Rank, ..) => format!("an error of rank {errors}"),
        (_, _, 0) => count(errors, "error"),
        (_, 0, _) => count(erasures, "erasure"),
        _ => format!("{} and {}", count(errors, "error"), count(erasures, "erasure")),
    };
    format!("{words}: {}", damage(metric, measured))
}

fn facts(ui: &Ui) -> Vec<String> {
    let Summary { parameters, damage, guaranteed, .. } = *ui.summary();
    let test = (ui.wording().test)(parameters, damage, &ui.d());
    let mut facts = vec![
        damage_in_words(ui.metric(), damage),
        format!("{test}, {}", if guaranteed { "guaranteed" } else { "not guaranteed" }),
    ];
    if guaranteed && parameters.unique_radius(damage.erasures) < Some(damage.errors) {
        let baseline = (ui.wording().baseline)(parameters);
        facts.extend(baseline.map(|name| format!("beyond the reach of {name}")));
    }
    facts
}

pub fn verdict(ui: &Ui) -> Html {
    let ((tone, outcome), facts) = match ui.is_blind() {
        true => ((Tone::Open, blind_outcome(ui)), Vec::new()),
        // The outcome would answer the exercise.
        false if ui.snapshot.question.is_some() => return forecast(ui),
        false => (outcome(ui.summary()), facts(ui)),
    };
    line(tone, outcome, &facts)
}

/// The verdict without the outcome, for a room that has yet to see the decoder find it.
pub fn forecast(ui: &Ui) -> Html {
    match ui.is_blind() {
        true => verdict(ui),
        false => {
            let facts = facts(ui);
            line(Tone::Open, facts[0].clone(), &facts[1..2])
        }
    }
}

fn line(tone: Tone, outcome: String, facts: &[String]) -> Html {
    let (class, headline) = match tone {
        Tone::Good => ("verdict good", Mark::Recovered.beside(&outcome)),
        Tone::Bad => ("verdict bad", Mark::Injected.beside(&outcome)),
        Tone::Open => ("verdict open", element("span", "", prose(&outcome))),
    };
    // Screen readers differ on MathML in live regions, so they are told in plain text.
    let spoken: String =
        facts.iter().chain([&outcome]).map(|said| math::plain(said) + ". ").collect();
    let facts = facts.iter().map(|fact| element("span", "fact", prose(fact)));
    html! {
        <div {class}>
            <p class="unseen" role="status">{ spoken.trim_end() }</p>
            <p aria-hidden="true">{ headline }{ for facts }</p>
        </div>
    }
}
