//! The (t, ρ) plane, with the damage that is guaranteed to be corrected.

use super::plot::{Plot, drawing, legend, path};
use crate::browser::fresh_seed;
use crate::reducer::Action;
use crate::ui::{Relay, Ui};
use crate::widgets::{Mark, counter, div, steady};
use subspace_explorer::explain::{Family, changes};
use subspace_explorer::{Damage, Parameters};
use yew::prelude::*;

/// The name of the unique decoder that a family is compared with, if it is not one itself.
pub fn baseline(parameters: Parameters) -> Option<&'static str> {
    match parameters.family() {
        Family::Subspace if parameters.s() > 1 => Some("Koetter–Kschischang"),
        Family::Folded => Some("unique decoding"),
        Family::ListL if parameters.list_size() > 1 => Some("a list of one"),
        _ => None,
    }
}

fn inflict(damage: Damage) -> Action {
    Action::Change(Box::new(move |scenario| changes::set_damage(scenario, damage, fresh_seed())))
}

/// Fields that ask for exactly so much damage. They are also the plane's keyboard equivalent.
pub fn damage_fields(ui: &Ui) -> Html {
    let damage = ui.summary().damage;
    let errors =
        ui.send.reform(move |errors: u32| inflict(Damage { errors: errors as usize, ..damage }));
    let erasures = ui
        .send
        .reform(move |erasures: u32| inflict(Damage { erasures: erasures as usize, ..damage }));
    let erasures = (!ui.is_rank_metric())
        .then(|| counter(ui, "$ρ$", "edits", damage.erasures as u32, erasures, None));
    div(
        "tools",
        [counter(ui, "$t$", "edits", damage.errors as u32, errors, None)]
            .into_iter()
            .chain(erasures),
    )
}

pub fn region(ui: &Ui, size: (f64, f64)) -> Html {
    let (parameters, damage) = (ui.parameters(), ui.summary().damage);
    let most = parameters.max_damage();
    let radius = parameters.radius(0);
    let first_hopeless = (0..most.erasures).find(|&erasures| parameters.radius(erasures).is_none());
    let last = Damage {
        errors: (radius.unwrap_or(0) * 9 / 8 + 2).max(damage.errors).min(most.errors),
        erasures: first_hopeless.unwrap_or(most.erasures).max(damage.erasures),
    };
    let size = if ui.is_rank_metric() { (size.0, 84.0) } else { size };
    let plot =
        Plot { size, xs: (-0.5, last.errors as f64 + 0.5), ys: (-0.5, last.erasures as f64 + 0.5) };
    let here =
        Mark::Injected.path(plot.x(damage.errors as f64), plot.y(damage.erasures as f64), 6.0);
    let parts = vec![
        steady(ui, &[last.errors, last.erasures], move |ui| backdrop(ui, plot, last)),
        path("injected here", here),
    ];

    let reach = radius.map_or("Nothing is guaranteed".into(), |radius| {
        format!("Up to {radius} errors are guaranteed without erasures")
    });
    let description = format!(
        "The plane of errors and erasures. {reach}. The word has {} errors and {} erasures.",
        damage.errors, damage.erasures
    );
    let onclick = ui.send.relay(move |event: MouseEvent| {
        let (x, y) = plot.locate(&event)?;
        Some(inflict(Damage { errors: x.round() as usize, erasures: y.round() as usize }))
    });
    let class = if ui.is_rank_metric() { "region strip" } else { "region" };
    html! { <><div {onclick} title="Click a point for exactly that damage">{drawing(class, size, description, parts)}</div>{steady(ui, &[], key)}</> }
}

fn key(ui: &Ui) -> Html {
    let mut key = vec![("area guaranteed", "guaranteed".to_string())];
    key.extend(baseline(ui.parameters()).map(|name| ("area baseline", name.into())));
    legend(&key)
}

/// The areas, the lattice and the axes, out to the `last` damage.
fn backdrop(ui: &Ui, plot: Plot, last: Damage) -> Html {
    let (parameters, Damage { errors: last_error, erasures: last_erasure }) =
        (ui.parameters(), last);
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
        parts.push(path("area baseline", area(&|erasures| parameters.unique_radius(erasures))));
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
        if ui.is_rank_metric() { "" } else { "erasures ρ" },
        (true, true),
    ));
    parts.into_iter().collect()
}
