//! The (t, ρ) plane, with the damage that is guaranteed to be corrected.

use super::plot::{Plot, areas, legend};
use crate::browser::fresh_seed;
use crate::state::Action;
use crate::widgets::svg::{drawing, path};
use crate::widgets::{Counter, Mark, Sender};
use crate::wording::{count, families};
use subspace_explorer::explain::{Metric, changes};
use subspace_explorer::{Damage, Parameters};
use yew::prelude::*;

fn inflict(damage: Damage) -> Action {
    Action::Change(Box::new(move |scenario| changes::set_damage(scenario, damage, fresh_seed())))
}

#[derive(PartialEq, Properties)]
pub struct DamageFieldsProps {
    pub send: Sender,
    pub metric: Metric,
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
            if props.metric == Metric::Subspace {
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
    let (damage, has_erasures) =
        (props.damage.unwrap_or_default(), parameters.metric() == Metric::Subspace);
    let most = parameters.max_damage();
    let radius = parameters.radius(0);
    let first_hopeless = (0..most.erasures).find(|&erasures| parameters.radius(erasures).is_none());
    let last = Damage {
        errors: (radius.unwrap_or(0) * 9 / 8 + 2).max(damage.errors).min(most.errors),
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
        Some(inflict(Damage { errors: x.round() as usize, erasures: y.round() as usize }))
    });
    let class = if has_erasures { "region" } else { "region strip" };
    html! {
        <>
            <div {onclick} title="Click a point for exactly that damage">
                { drawing(class, size, description, parts) }
            </div>
            { key(parameters) }
        </>
    }
}

/// The classical decoder's name, where all that it corrects is guaranteed here too.
fn baseline(parameters: Parameters) -> Option<&'static str> {
    let name = (families::of(parameters.family()).baseline)(parameters);
    name.filter(|_| parameters.unique_radius(0) <= parameters.radius(0))
}

fn key(parameters: Parameters) -> Html {
    if parameters.radius(0).is_none() {
        return legend(["This code guarantees nothing, even with no damage.".into()]);
    }
    let mut key = vec![("area guaranteed", "guaranteed".to_string())];
    key.extend(baseline(parameters).map(|name| ("area baseline", format!("also by {name}"))));
    legend([areas(&key)])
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
    let area = |radius_at: &dyn Fn(usize) -> Option<usize>| {
        let strip = |erasures: usize| {
            let (right, level) =
                (radius_at(erasures)?.min(last_error) as f64 + 0.5, erasures as f64);
            Some(plot.area((-0.5, right), (level - 0.5, level + 0.5)))
        };
        (0..=last_erasure).filter_map(strip).collect::<String>()
    };
    let mut parts = vec![path("area guaranteed", area(&|erasures| parameters.radius(erasures)))];
    if baseline(parameters).is_some() {
        parts.push(path(
            "area baseline",
            area(&|erasures| parameters.unique_radius(erasures).min(parameters.radius(erasures))),
        ));
    }
    if last_error <= 40 && last_erasure <= 24 {
        let points = (0..=last_error).flat_map(|errors| {
            (0..=last_erasure).map(move |erasures| (errors as f64, erasures as f64))
        });
        parts.push(path(
            "lattice",
            Mark::Sent.paths(points.map(|(x, y)| (plot.x(x), plot.y(y))), 1.2),
        ));
    }
    parts.extend(plot.axes(
        "errors t",
        if parameters.metric() == Metric::Rank { "" } else { "erasures ρ" },
        (true, true),
    ));
    parts.into_iter().collect()
}
