//! What the trials found.

use crate::figures::plot::{Plot, areas, legend, lines};
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::state::trials::{Plan, Trials};
use crate::views::ui::Ui;
use crate::widgets::svg::{at, drawing, path, text};
use crate::widgets::{button, div, paragraph, table};
use crate::wording::count;
use subspace_explorer::explain::experiment::{Bin, Tallies, Tally, confidence_interval};
use subspace_explorer::explain::settings::{LAST, Stage};
use subspace_explorer::explain::{RecoveryKind, changes};
use subspace_explorer::{Damage, Interpolants};
use yew::prelude::*;

type Points = [(Damage, Tallies)];
const SIZE: (f64, f64) = (440.0, 250.0);
const DECODERS: [(Interpolants, &str); 2] =
    [(Interpolants::One, "one Q"), (Interpolants::All, "all Q")];

pub fn figures(ui: &Ui, Trials { plan, points, .. }: &Trials) -> Vec<Figure> {
    vec![
        rates(ui, FigureId::RecoveredTrials, "The message is recovered", points, Tally::recovered),
        rates(ui, FigureId::UniqueTrials, "It is the only solution", points, Tally::unique),
        sizes(ui, points),
        odd_trials(ui, plan, points),
    ]
}

/// A plot over the sweep, with the theorem's edge drawn in.
fn frame(
    ui: &Ui,
    points: &Points,
    ys: (f64, f64),
    y_label: &str,
    is_whole: bool,
) -> (Plot, Vec<Html>) {
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    let plot = Plot { size: SIZE, xs: (first.errors as f64 - 0.5, last.errors as f64 + 0.5), ys };
    let mut parts = Vec::new();
    if let Some(radius) = ui.parameters().radius(first.erasures) {
        let edge = radius as f64 + 0.5;
        parts.push(path("area proven", plot.area((plot.xs.0, edge), ys)));
        parts.push(plot.line("line recovered dotted", &[(edge, ys.0), (edge, ys.1)]));
        parts.push(text(
            "tick end",
            plot.x(edge) - 5.0,
            plot.y(ys.0.midpoint(ys.1)) + 12.0,
            "guaranteed",
        ));
    }
    parts.extend(plot.axes("errors t", y_label, (true, is_whole)));
    (plot, parts)
}

fn rates(
    ui: &Ui,
    id: FigureId,
    title: &str,
    points: &Points,
    successes: fn(&Tally) -> u32,
) -> Figure {
    let (plot, mut parts) = frame(ui, points, (-0.03, 1.03), "share of trials", false);
    let mut description = format!("{title}.");
    for (decoder, (class, offset)) in
        [("line sent", -0.07), ("line other dotted", 0.07)].into_iter().enumerate()
    {
        let tallies = points
            .iter()
            .map(|(damage, tallies)| (damage.errors as f64, &tallies[decoder]))
            .filter(|(_, tally)| tally.trials() > 0);
        let (mut shares, mut whiskers) = (Vec::new(), String::new());
        description += &format!(" With {}:", DECODERS[decoder].1);
        for (errors, tally) in tallies {
            let (share, (low, high)) = (
                f64::from(successes(tally)) / f64::from(tally.trials()),
                confidence_interval(successes(tally), tally.trials()),
            );
            let x = plot.x(errors + offset);
            whiskers += &format!(
                "M{0} {1}h8M{3} {1}V{2}M{0} {2}h8",
                at(x - 4.0),
                at(plot.y(low)),
                at(plot.y(high)),
                at(x)
            );
            shares.push((errors + offset, share));
            description += &format!(" {:.1}% at t = {errors};", 100.0 * share);
        }
        parts.extend([
            plot.line(class, &shares),
            path(if decoder == 0 { "line sent thin" } else { "line other thin" }, whiskers),
        ]);
    }
    let key = legend([lines(&[
        ("line sent", "one $Q$".into()),
        ("line other dotted", "all $Q$".into()),
    ])]);
    Figure::new(
        id,
        title,
        Width::Half,
        [
            drawing("", SIZE, description, parts),
            key,
            paragraph("note", "Whiskers are Wilson's 95% intervals."),
        ],
    )
}

fn counts_roots(ui: &Ui) -> bool {
    ui.parameters().recovery() == RecoveryKind::RootSearch
}

fn sizes(ui: &Ui, points: &Points) -> Figure {
    let (bound, y_label, bound_name) = match counts_roots(ui) {
        true => (ui.parameters().list_size(), "roots", "L"),
        false => (ui.parameters().dimension_bound(), "dimension", "m(s−1)"),
    };
    let top = bound.max(1) as f64;
    let (plot, mut parts) = frame(ui, points, (-0.1 * top, 1.1 * top), y_label, true);
    parts.push(plot.line("line erased", &[(plot.xs.0, bound as f64), (plot.xs.1, bound as f64)]));
    let mut largest = 0;
    for (damage, tallies) in points {
        for (tally, (class, side)) in tallies.iter().zip([("area one", -0.42), ("area all", 0.02)])
        {
            let mut sizes: Vec<usize> = tally.0.iter().filter_map(|bin| bin.ambiguity).collect();
            sizes.dedup();
            let bar = |&size: &usize| {
                let share = f64::from(tally.count(|bin| bin.ambiguity == Some(size)))
                    / f64::from(tally.trials());
                let (left, level) =
                    (damage.errors as f64 + side, (size + usize::from(counts_roots(ui))) as f64);
                let half = 0.07 * top * share.sqrt().max(0.06);
                plot.area((left, left + 0.4), (level - half, level + half))
            };
            largest =
                largest.max(sizes.last().map_or(0, |size| size + usize::from(counts_roots(ui))));
            parts.push(path(class, sizes.iter().map(bar).collect()));
        }
    }
    let key = legend([
        areas(&[("area one", "one $Q$, left".into()), ("area all", "all $Q$, right".into())]),
        lines(&[("line erased", format!("the bound ${bound_name} = {bound}$"))]),
    ]);
    let description = format!(
        "The largest {y_label} found was {largest}, against the bound {bound}. The table of odd \
         trials has the counts."
    );
    Figure::new(
        FigureId::TrialSizes,
        "The size of the solutions",
        Width::Half,
        [
            drawing("", SIZE, description, parts),
            key,
            paragraph(
                "note",
                "A thicker mark is a larger share. Trials with no solution are left out.",
            ),
        ],
    )
}

fn odd_trials(ui: &Ui, plan: &Plan, points: &Points) -> Figure {
    let mut rows = Vec::new();
    for (damage, tallies) in points {
        let is_guaranteed = ui.parameters().guarantees(*damage);
        let is_odd = |bin: &&Bin| {
            if is_guaranteed { bin.ambiguity != Some(0) } else { bin.ambiguity.is_some() }
        };
        for (tally, (decoder, name)) in tallies.iter().zip(DECODERS) {
            rows.extend(tally.0.iter().filter(is_odd).map(|bin| {
                let mut scenario = Box::new(plan.scenario.clone());
                (scenario.seed, scenario.decoder) = (bin.first.seed, decoder);
                (scenario.settings.stage, scenario.settings.step) = (Stage::Recover, LAST);
                changes::set_damage(&mut scenario, *damage, bin.first.seed);
                let size = bin.ambiguity.unwrap_or(0);
                let size = if counts_roots(ui) {
                    count(size + 1, "root")
                } else {
                    format!("dimension {size}")
                };
                let outcome = format!(
                    "{name}: {size}{}",
                    if is_guaranteed {
                        ""
                    } else if bin.recovered {
                        ", lucky"
                    } else {
                        ", wrong"
                    }
                );
                let open = button(
                    &format!("Trial {}", bin.first.number + 1),
                    ui.send.reform(move |_| Action::Replace(scenario.clone())),
                );
                ("", vec![damage.errors.into(), outcome.into(), bin.count.into(), open])
            }));
        }
    }
    let body = match rows.is_empty() {
        true => paragraph(
            "note",
            "None so far. Every trial had one solution within the radius, and none past it.",
        ),
        false => div(
            "tall",
            [table("Odd trials", &["$t$", "Outcome", "Trials", "Open the first"], rows)],
        ),
    };
    Figure::new(FigureId::OddTrials, "Odd trials", Width::Half, [body])
}
