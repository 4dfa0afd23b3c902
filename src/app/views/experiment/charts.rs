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
use subspace_explorer::explain::settings::{LAST, Scale, Stage};
use subspace_explorer::explain::{RecoveryKind, changes};
use subspace_explorer::{Damage, Interpolants};
use yew::prelude::*;

type Points = [(Damage, Tallies)];
const SIZE: (f64, f64) = (440.0, 250.0);
const DECODERS: [(Interpolants, &str); 2] =
    [(Interpolants::One, "one Q"), (Interpolants::All, "all Q")];

/// What counts as a success in one of the plots of shares.
struct Measure {
    id: FigureId,
    /// Of the plot of successes, and of that of failures.
    titles: [&'static str; 2],
    success: &'static str,
    successes: fn(&Tally) -> u32,
}

const MEASURES: [Measure; 2] = [
    Measure {
        id: FigureId::RecoveredTrials,
        titles: ["The sent message is a solution", "The sent message is lost"],
        success: "a solution",
        successes: Tally::recovered,
    },
    Measure {
        id: FigureId::UniqueTrials,
        titles: ["It is the only solution", "It is lost, or not alone"],
        success: "the only solution",
        successes: Tally::unique,
    },
];

pub fn figures(ui: &Ui, Trials { plan, points, .. }: &Trials) -> Vec<Figure> {
    let rates = MEASURES.iter().map(|measure| rates(ui, measure, plan, points));
    rates.chain([sizes(ui, points), odd_trials(ui, plan, points)]).collect()
}

/// A plot over the sweep, with the theorem's edge drawn in and named at the height `label`.
fn frame(ui: &Ui, points: &Points, ys: (f64, f64), label: f64) -> (Plot, Vec<Html>) {
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    let plot = Plot { size: SIZE, xs: (first.errors as f64 - 0.5, last.errors as f64 + 0.5), ys };
    let mut parts = Vec::new();
    if let Some(radius) = ui.parameters().radius(first.erasures) {
        let edge = radius as f64 + 0.5;
        parts.push(path("area proven", plot.area((plot.xs.0, edge), ys)));
        parts.push(plot.line("line recovered dotted", &[(edge, ys.0), (edge, ys.1)]));
        parts.push(text("tick end", plot.x(edge) - 5.0, plot.y(label), "guaranteed"));
    }
    (plot, parts)
}

/// The counts with one Q at the radius and just past it.
fn rates_headline(ui: &Ui, measure: &Measure, points: &Points) -> String {
    let edge = points.iter().rposition(|(damage, _)| ui.parameters().guarantees(*damage));
    let counts = points.iter().skip(edge.unwrap_or(0)).take(2).map(|(damage, [tally, _])| {
        let trials = count(tally.trials() as usize, "trial");
        format!("**{}** of {trials} at $t = {}$", (measure.successes)(tally), damage.errors)
    });
    let counts = counts.collect::<Vec<_>>().join(", and in ");
    format!("With one $Q$, the sent message is {} in {counts}.", measure.success)
}

fn rates(ui: &Ui, measure: &Measure, plan: &Plan, points: &Points) -> Figure {
    let is_log = ui.settings().scale == Scale::Log;
    let title = measure.titles[usize::from(is_log)];
    // Below the share of a single trial, so that the floor can stand for none.
    let floor = -f64::from(plan.trials).log10().ceil() - 0.7;
    let height = |share: f64| if is_log { share.log10().max(floor) } else { share };
    let ys = if is_log { (floor - 0.15, 0.15) } else { (-0.03, 1.03) };
    let (plot, mut parts) = frame(ui, points, ys, if is_log { -0.2 } else { 0.45 });
    if is_log {
        parts.extend(plot.logarithmic_axes("errors t"));
        parts.push(text("tick end", plot.x(plot.xs.0) - 6.0, plot.y(floor), "none"));
    } else {
        parts.extend(plot.axes("errors t", "share of trials", (true, false)));
    }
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
            let (trials, successes) = (tally.trials(), (measure.successes)(tally));
            let counted = if is_log { trials - successes } else { successes };
            let (low, high) = confidence_interval(counted, trials);
            let x = plot.x(errors + offset);
            whiskers += &format!(
                "M{0} {1}h8M{3} {1}V{2}M{0} {2}h8",
                at(x - 4.0),
                at(plot.y(height(low))),
                at(plot.y(height(high))),
                at(x)
            );
            shares.push((errors + offset, height(f64::from(counted) / f64::from(trials))));
            description += &format!(" {counted} of {trials} at t = {errors};");
        }
        parts.extend([
            plot.line(class, &shares),
            path(if decoder == 0 { "line sent thin" } else { "line other thin" }, whiskers),
        ]);
    }
    let key = legend([lines(&[
        ("line sent", "one equation $Q$, as in the paper".into()),
        ("line other dotted", "all $Q$ that fit".into()),
    ])]);
    let note = "Heights are shares of the trials. A whisker is where the true share lies, with \
                95% confidence (Wilson's interval).";
    let body = [drawing("", SIZE, description, parts), key, paragraph("note", note)];
    Figure::new(measure.id, title, Width::Half, body)
        .with_headline(rates_headline(ui, measure, points))
}

fn counts_roots(ui: &Ui) -> bool {
    ui.parameters().recovery() == RecoveryKind::RootSearch
}

fn sizes(ui: &Ui, points: &Points) -> Figure {
    let (bound, y_label, bound_name) = match counts_roots(ui) {
        true => (ui.parameters().list_size(), "roots", "L"),
        false => (ui.parameters().longest_list().1, "dimension", "m·\\text{min}(k, s−1)"),
    };
    let top = bound.max(1) as f64;
    let (plot, mut parts) = frame(ui, points, (-0.1 * top, 1.1 * top), 0.45 * top);
    parts.extend(plot.axes("errors t", y_label, (true, true)));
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
    let (size, meaning) = match counts_roots(ui) {
        true => ("number of solutions", "Each root is a message."),
        false => ("dimension of the solutions", "Dimension 0 is one message, 1 is $q$ of them."),
    };
    let description = format!("The largest {size} so far is {largest}, and the bound is {bound}.");
    let note = format!(
        "{meaning} A thicker mark is a larger share. Trials with no solution are left out."
    );
    let body = [drawing("", SIZE, description.clone(), parts), key, paragraph("note", &note)];
    Figure::new(FigureId::TrialSizes, "How many solutions", Width::Half, body)
        .with_headline(description)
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
                        ", with the sent message"
                    } else {
                        ", without the sent message"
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
    let odd = "several solutions despite the guarantee, or any solution without it";
    let (headline, table) = match rows.is_empty() {
        true => (format!("So far no trial had {odd}."), None),
        false => (
            format!("These trials had {odd}."),
            Some(table("Odd trials", &["$t$", "Outcome", "Trials", "First"], rows)),
        ),
    };
    let body = [paragraph("", &headline), div("tall", table)];
    Figure::new(FigureId::OddTrials, "Odd trials", Width::Half, body).with_headline(headline)
}
