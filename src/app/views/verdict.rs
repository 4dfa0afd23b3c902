//! The line that is always in view: the damage, the guarantee, and what came out.

use super::ui::Ui;
use crate::widgets::{Mark, element, math, prose};
use crate::wording::{count, damage, solution_count};
use subspace_explorer::explain::Summary;
use yew::prelude::*;

fn outcome(ui: &Ui) -> (Mark, String) {
    let summary = ui.summary();
    let solutions = solution_count(summary);
    if summary.recovered {
        let company = match (summary.ambiguity, summary.list_length) {
            (_, Some(length @ 2..)) => format!(" in a list of {length}"),
            (Some(0), _) => String::new(),
            _ => format!(" among {solutions} solutions"),
        };
        return (
            Mark::Recovered,
            format!(
                "**Message recovered**{company}{}",
                if summary.guaranteed { "" } else { ", by luck" }
            ),
        );
    }
    let instead = match (summary.ambiguity, summary.list_length) {
        (None, _) => "no message solves the equation",
        (_, Some(1..)) => "another message is nearer",
        _ => "only other messages solve the equation",
    };
    let roots = count(summary.parameters.sure_roots(summary.damage), "independent root");
    (
        Mark::Injected,
        format!("**Message lost**: $E(X)$ is sure of {roots} and needs {}, and {instead}", ui.d()),
    )
}

pub fn verdict(ui: &Ui) -> Html {
    let Summary { parameters, damage: measured, guaranteed, recovered, .. } = *ui.summary();
    let guarantee = format!(
        "{}, {}",
        (ui.wording().test)(parameters, measured, &ui.d()),
        if guaranteed { "guaranteed" } else { "not guaranteed" }
    );
    let is_past_unique =
        guaranteed && parameters.unique_radius(measured.erasures) < Some(measured.errors);
    let comparison = (ui.wording().baseline)(parameters)
        .filter(|_| is_past_unique)
        .map(|name| format!("beyond the reach of {name}"));
    let (mark, outcome) = outcome(ui);
    // Each fact keeps its place, so that one which comes or goes leaves the others' nodes alone.
    let facts = [Some(damage(ui.metric(), measured)), Some(guarantee), comparison];
    let fact = |fact: &Option<String>| {
        fact.as_ref().map(|fact| element("span", "fact", prose(fact))).unwrap_or_default()
    };
    let said: Vec<&str> = facts.iter().flatten().map(String::as_str).collect();
    // Screen readers differ on MathML in live regions, so they are told in plain text.
    let spoken = math::plain(&format!("{}. {outcome}.", said.join(". ")));
    html! {
        <div class={if recovered { "verdict good" } else { "verdict bad" }}>
            <p class="unseen" role="status">{ spoken }</p>
            <p aria-hidden="true">{ mark.beside(&outcome) }{ for facts.iter().map(fact) }</p>
        </div>
    }
}
