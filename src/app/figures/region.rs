//! The (t, ρ) plane, with the damage that the code and its rival are sure to correct.

use super::plot::{Plot, areas, legend};
use crate::browser::fresh_seed;
use crate::state::Action;
use crate::widgets::svg::{drawing, path};
use crate::widgets::{Counter, Mark, Sender, element};
use crate::wording::{count, rival};
use std::ops::Range;
use subspace_explorer::explain::changes;
use subspace_explorer::{Damage, Parameters};
use yew::prelude::*;

fn inflict(damage: Damage) -> Action {
    Action::Change(Box::new(move |scenario| changes::set_damage(scenario, damage, fresh_seed())))
}

#[derive(PartialEq, Properties)]
pub struct DamageFieldsProps {
    pub send: Sender,
    pub parameters: Parameters,
    pub damage: Damage,
    pub refused: Option<String>,
}

/// Fields that ask for exactly so much damage. They are also the plane's keyboard equivalent.
#[component]
pub fn DamageFields(props: &DamageFieldsProps) -> Html {
    let (send, damage) = (&props.send, props.damage);
    let field = |symbol: &'static str, value: usize, with: fn(Damage, usize) -> Damage| {
        let set = send.reform(move |number: u32| inflict(with(damage, number as usize)));
        html! {
            <Counter
                send={send.clone()}
                {symbol}
                field="edits"
                refused={props.refused.clone()}
                value={value as u32}
                {set}
            />
        }
    };
    html! {
        <div class="tools">
            { field("$t$", damage.errors, |damage, errors| Damage { errors, ..damage }) }
            if props.parameters.damage_limits().erasures > 0 {
                { field("$ρ$", damage.erasures, |damage, erasures| Damage { erasures, ..damage }) }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RegionProps {
    pub send: Sender,
    pub parameters: Parameters,
    /// `None` while the word's damage is hidden.
    pub damage: Option<Damage>,
    pub size: (f64, f64),
}

#[component]
pub fn Region(props: &RegionProps) -> Html {
    let &RegionProps { parameters, size, .. } = props;
    let (damage, most) = (props.damage.unwrap_or_default(), parameters.damage_limits());
    let (radius, classical) = (parameters.radius(0), parameters.rival());
    let has_erasures = most.erasures > 0;
    let either = |erasures: usize| parameters.radius(erasures).max(classical.radius(erasures));
    let first_hopeless = (0..most.erasures).find(|&erasures| either(erasures).is_none());
    let last = Damage {
        errors: (either(0).unwrap_or(0) * 9 / 8 + 2).max(damage.errors).min(most.errors),
        erasures: first_hopeless.unwrap_or(most.erasures).max(damage.erasures),
    };
    let size = if has_erasures { size } else { (size.0, 84.0) };
    let plot =
        Plot { size, xs: (-0.5, last.errors as f64 + 0.5), ys: (-0.5, last.erasures as f64 + 0.5) };
    let mut parts = vec![html! { <Backdrop {parameters} {plot} {last} /> }];
    let mut description = match radius {
        Some(radius) => format!(
            "The plane of damage. The code is sure to correct {} without erasures.",
            count(radius, "error")
        ),
        None => "The plane of damage. This code guarantees nothing.".into(),
    };
    if let Some((name, theirs)) = rival::name(classical).zip(classical.radius(0)) {
        description += &format!(" The radius of {name} is {theirs}.");
    }
    if let Some(Damage { errors, erasures }) = props.damage {
        let here = Mark::Injected.path(plot.x(errors as f64), plot.y(erasures as f64), 6.0);
        parts.push(path("injected here", here));
        description += &format!(
            " The word has {} and {}.",
            count(errors, "error"),
            count(erasures, "erasure")
        );
    }
    let onclick = props.send.relay(move |event: MouseEvent| {
        let (x, y) = plot.locate(&event)?;
        let erasures = (y.round() as usize).min(most.erasures);
        let errors = (x.round() as usize).min(parameters.most_errors(erasures));
        Some(inflict(Damage { errors, erasures }))
    });
    let class = if has_erasures { "region" } else { "region strip" };
    html! {
        <>
            <div {onclick} title="Click a point for exactly that damage">
                { drawing(class, size, description, parts) }
            </div>
            { key(parameters, last) }
        </>
    }
}

/// The classes of the damage that both are sure of, only this code, and only its rival.
const AREAS: [&str; 3] = ["area baseline", "area guaranteed", "area rival"];

/// The numbers of errors that each of the [`AREAS`] has beside so many erasures.
fn stretches(parameters: Parameters, erasures: usize) -> [Range<usize>; 3] {
    let end = |radius: Option<usize>| radius.map_or(0, |radius| radius + 1);
    let (ours, theirs) =
        (end(parameters.radius(erasures)), end(parameters.rival().radius(erasures)));
    [0..ours.min(theirs), theirs..ours, ours..theirs]
}

fn key(parameters: Parameters, last: Damage) -> Html {
    let Some(name) = rival::name(parameters.rival()) else {
        return legend([areas(&[(AREAS[0], "guaranteed".into())])]);
    };
    let is_drawn = |area: usize| {
        (0..=last.erasures).any(|erasures| !stretches(parameters, erasures)[area].is_empty())
    };
    let both = match (is_drawn(1), is_drawn(2)) {
        (_, true) => "both".into(),
        (true, _) => format!("also {name}"),
        _ => format!("this code and {name}"),
    };
    let labels = [(1, "only this code".into()), (0, both), (2, format!("only {name}"))];
    let drawn = labels.into_iter().filter(|(area, _)| is_drawn(*area));
    let key: Vec<_> = drawn.map(|(area, label)| (AREAS[area], label)).collect();
    let lead = match parameters.radius(0) {
        Some(_) => "Guaranteed by:",
        None => "This code guarantees nothing, even with no damage.",
    };
    legend([element("span", "preface", lead.into()), areas(&key)])
}

#[derive(PartialEq, Properties)]
struct BackdropProps {
    parameters: Parameters,
    plot: Plot,
    last: Damage,
}

/// The areas, the lattice and the axes, out to the `last` damage.
#[component]
fn Backdrop(&BackdropProps { parameters, plot, last }: &BackdropProps) -> Html {
    let Damage { errors: last_error, erasures: last_erasure } = last;
    let mut outlines: [String; 3] = Default::default();
    for erasures in 0..=last_erasure {
        let edges = |from: usize, to: usize| (from as f64 - 0.5, to as f64 - 0.5);
        for (outline, errors) in outlines.iter_mut().zip(stretches(parameters, erasures)) {
            if !errors.is_empty() {
                *outline +=
                    &plot.area(edges(errors.start, errors.end), edges(erasures, erasures + 1));
            }
        }
    }
    let mut parts: Vec<Html> =
        AREAS.into_iter().zip(outlines).map(|(class, outline)| path(class, outline)).collect();
    if last_error <= 40 && last_erasure <= 24 {
        let points = (0..=last_erasure).flat_map(|erasures| {
            let possible = 0..=last_error.min(parameters.most_errors(erasures));
            possible.map(move |errors| (errors as f64, erasures as f64))
        });
        parts.push(path(
            "lattice",
            Mark::Sent.paths(points.map(|(x, y)| (plot.x(x), plot.y(y))), 1.2),
        ));
    }
    parts.extend(plot.axes(
        "errors t",
        if parameters.damage_limits().erasures == 0 { "" } else { "erasures ρ" },
        (true, true),
    ));
    parts.into_iter().collect()
}
