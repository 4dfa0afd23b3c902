//! The line that is always in view: what came out, the damage, and the guarantee.

mod advice;

use super::ui::Ui;
use crate::widgets::{Mark, element, math, prose};
use crate::wording::{count, damage, metrics, rival, solution_count};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::{Mode, Stage, View};
use subspace_explorer::explain::{Fate, Incomplete, ListLimit, Metric, Summary};
use yew::prelude::*;

#[derive(Clone, Copy)]
enum Tone {
    Good,
    Bad,
    /// Nothing is settled.
    Open,
}

fn outcome(summary: &Summary) -> (Tone, String) {
    let (message, solutions) = (math::tuple(&summary.message), solution_count(summary));
    let recovered = |how: &str| (Tone::Good, format!("**Message recovered**: {message}, {how}"));
    let lost = |why: &str| (Tone::Bad, format!("**Message lost**: {why}"));
    match summary.fate {
        Fate::Alone if summary.ambiguity == Some(0) => recovered("alone"),
        Fate::Alone => recovered(&format!("alone: the only near one among {solutions} solutions")),
        Fate::OnlySolution => {
            recovered("alone: the only solution, though too damaged to be listed")
        }
        Fate::Listed(length) => recovered(&format!("in a list of {length}")),
        Fate::WholeCode => {
            let length = summary.list_length.unwrap_or_default();
            (Tone::Open, format!("**Nothing learnt**: the list holds all {length} messages"))
        }
        Fate::Unlisted => {
            let list = match &summary.incomplete {
                Some(Incomplete { limit: ListLimit::Length, at_least, .. }) => match at_least.len()
                {
                    ..=9 => format!("of at least {at_least}"),
                    places => format!("of at least $10^{{{}}}$", places - 1),
                },
                _ => "whose search stopped at its limit".into(),
            };
            (Tone::Open, format!("**Message not singled out**: it belongs to a list {list}"))
        }
        Fate::AmongSolutions => {
            lost(&format!("it is just one of {solutions} solutions, and too far away to be listed"))
        }
        Fate::Displaced => lost("another message is nearer to what arrived"),
        Fate::Lost if summary.ambiguity.is_none() => lost("the decoder's equation has no solution"),
        Fate::Lost => lost("only other messages solve the equation"),
    }
}

/// For a word with no known sender, whose summary is about the open candidate.
fn found(ui: &Ui) -> ((Tone, String), Vec<String>) {
    let Summary { ref message, damage, guaranteed, list_length, fate, .. } = *ui.summary();
    let message = math::tuple(message);
    let outcome = match list_length {
        _ if !guaranteed => (Tone::Open, format!("**Not on the list**: {message} is too far away")),
        _ if fate == Fate::WholeCode => outcome(ui.summary()),
        Some(1) => (Tone::Good, format!("**Found** {message}, alone within the radius")),
        Some(length) => (Tone::Good, format!("**Found** {message}, in a list of {length}")),
        None => (Tone::Open, format!("**Found** {message}, in a list that is incomplete")),
    };
    let damage = damage_in_words(ui.metric(), damage);
    (outcome, vec![format!("if it was sent, {damage}")])
}

fn nothing_found(summary: &Summary) -> (Tone, String) {
    match summary.incomplete {
        None => (Tone::Bad, "**Nothing lies within the radius** of this word".into()),
        Some(_) => (Tone::Open, "**Nothing was found** before the search reached its limit".into()),
    }
}

/// What a receiver can say, who does not know what was sent.
fn blind_outcome(ui: &Ui) -> String {
    let (summary, settings) = (ui.summary(), ui.settings());
    let (step, steps) = ui.snapshot.steps();
    let is_over =
        settings.view == View::Explore && settings.stage == Stage::List && step % steps.max(1) == 0;
    match summary.list_length.filter(|_| is_over) {
        Some(0) => "**No message is near** what arrived".into(),
        Some(length) => {
            format!(
                "**The list has {}.** Only the sender knows what was sent",
                count(length, "message")
            )
        }
        None => format!("**Not known yet.** {}", ui.words().unknown),
    }
}

fn damage_in_words(metric: Metric, measured @ Damage { errors, erasures }: Damage) -> String {
    let own = metrics::of(metric);
    let words = match (errors, erasures) {
        (0, 0) => "no damage".into(),
        (_, 0) => (own.errors)(errors),
        (0, _) => count(erasures, own.erasure),
        _ => format!("{} and {}", (own.errors)(errors), count(erasures, own.erasure)),
    };
    format!("{words}: {}", damage(metric, measured))
}

fn facts(ui: &Ui) -> Vec<String> {
    let Summary { parameters, damage, guaranteed, fate, .. } = *ui.summary();
    let test = (ui.wording().test)(parameters, damage, &ui.d());
    let mut facts = vec![
        damage_in_words(ui.metric(), damage),
        format!("{test}, {}", if guaranteed { "guaranteed" } else { "not guaranteed" }),
    ];
    let classical = parameters.rival();
    let relation = match classical.guarantees(damage) {
        false if guaranteed && fate.is_recovered() => Some("beyond the radius of"),
        true if !guaranteed => Some("but within the radius of"),
        _ => None,
    };
    facts.extend(relation.zip(rival::name(classical)).map(|(how, name)| format!("{how} {name}")));
    facts
}

pub fn verdict(ui: &Ui) -> Html {
    let ((tone, outcome), facts) = match ui.is_blind() {
        true if ui.is_unexplained() => (nothing_found(ui.summary()), Vec::new()),
        true => ((Tone::Open, blind_outcome(ui)), Vec::new()),
        // The outcome would answer the exercise.
        false if ui.snapshot.question.is_some() => return forecast(ui),
        false if !ui.scenario().has_sender() => found(ui),
        false => (outcome(ui.summary()), facts(ui)),
    };
    let is_exploring = (ui.settings().view, ui.settings().mode) == (View::Explore, Mode::Page);
    let advice = is_exploring.then(|| advice::advice(ui)).flatten();
    [advice.unwrap_or_default(), line(tone, outcome, &facts)].into_iter().collect()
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
