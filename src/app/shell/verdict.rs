//! The line that is always in view: the damage, the guarantee, and what came out.

use crate::figures::region::baseline;
use crate::ui::Ui;
use crate::widgets::{Mark, count, element, prose};
use subspace_explorer::Damage;
use subspace_explorer::explain::{Family, Summary};
use yew::prelude::*;

pub fn damage(ui: &Ui, Damage { errors, erasures }: Damage) -> String {
    if ui.is_rank_metric() {
        format!("$t = {errors}$")
    } else {
        format!("$t = {errors}$, $ρ = {erasures}$")
    }
}

/// How many messages solve the equation, for prose.
pub fn solution_count(summary: &Summary) -> String {
    let q = summary.parameters.q();
    match summary.ambiguity {
        None => "0".into(),
        Some(more) if summary.parameters.family() == Family::ListL => (more + 1).to_string(),
        Some(dimension) => match q.checked_pow(dimension as u32).filter(|&size| size < 100_000) {
            Some(size) => size.to_string(),
            None => format!("${q}^{{{dimension}}}$"),
        },
    }
}

fn test(ui: &Ui) -> String {
    let Summary { parameters, damage, guaranteed, .. } = *ui.summary();
    let (s, n, k) = (parameters.s(), parameters.n(), parameters.k());
    let (within, at_most) = if guaranteed { ('<', '≤') } else { ('≥', '>') };
    match parameters.family() {
        Family::Subspace | Family::KoetterKschischang => {
            format!("${s}·{} + {} {within} {}$", damage.erasures, damage.errors, s * (n - k + 1))
        }
        _ => format!("$d = {} {at_most} {}$ roots", ui.d(), parameters.sure_roots(damage)),
    }
}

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
    let guarantee =
        format!("{}, {}", test(ui), if guaranteed { "guaranteed" } else { "not guaranteed" });
    let is_past_unique =
        guaranteed && parameters.unique_radius(measured.erasures) < Some(measured.errors);
    let comparison = baseline(parameters)
        .filter(|_| is_past_unique)
        .map(|name| format!("beyond the reach of {name}"));
    let (mark, outcome) = outcome(ui);
    // Each fact keeps its place, so that one which comes or goes leaves the others' nodes alone.
    let facts = [Some(damage(ui, measured)), Some(guarantee), comparison];
    let fact = |fact: &Option<String>| {
        fact.as_ref().map(|fact| element("span", "fact", prose(fact))).unwrap_or_default()
    };
    let said: Vec<&str> = facts.iter().flatten().map(String::as_str).collect();
    // Screen readers differ on MathML in live regions, so they are told in plain text.
    let spoken = format!("{}. {outcome}.", said.join(". ")).replace(['$', '*', '{', '}'], "");
    html! {
        <div class={if recovered { "verdict good" } else { "verdict bad" }}>
            <p class="unseen" role="status">{spoken}</p>
            <p aria-hidden="true">{mark.beside(&outcome)}{for facts.iter().map(fact)}</p>
        </div>
    }
}
