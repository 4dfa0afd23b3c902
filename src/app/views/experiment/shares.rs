//! How often decoding succeeds, as a curve for each series.

use super::chart::{Chart, Series, key, slot};
use crate::figures::plot::legend;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::paragraph;
use crate::widgets::svg::{at, path, text};
use crate::wording::grouped;
use subspace_explorer::explain::experiment::{Ending, confidence_interval};
use subspace_explorer::explain::settings::Scale;
use yew::prelude::*;

/// What counts as a success.
pub struct Measure {
    id: FigureId,
    /// Of the plot of successes, and of that of failures.
    titles: [&'static str; 2],
    success: &'static str,
    succeeds: fn(&Ending) -> bool,
}

pub const RECOVERED: Measure = Measure {
    id: FigureId::RecoveredTrials,
    titles: ["The message is recovered", "The message is not recovered"],
    success: "recovered, alone or in a list,",
    succeeds: |ending| ending.delivery.is_recovered(),
};

pub const ONLY_SOLUTION: Measure = Measure {
    id: FigureId::UniqueTrials,
    titles: ["It is the only solution", "It is not the only solution"],
    success: "the only solution",
    succeeds: Ending::is_only_solution,
};

/// The first series' counts at its radius and just past it.
fn headline(measure: &Measure, series: &Series, of_failures: bool) -> String {
    let from =
        series.points().map(|(damage, _)| damage.errors).filter(|&t| Some(t) <= series.radius());
    let from = from.last().unwrap_or(0);
    let mut counts = String::new();
    for (damage, tally) in series.points().filter(|(damage, _)| damage.errors >= from).take(2) {
        let counted = tally.count(&|ending| (measure.succeeds)(ending) != of_failures);
        counts += if counts.is_empty() { "" } else { ", and" };
        counts += &format!(
            " in **{}** of {} at $t = {}$",
            grouped(counted.into()),
            grouped(tally.trials().into()),
            damage.errors
        );
    }
    let not = if of_failures { "not " } else { "" };
    match counts.is_empty() {
        true => "No trial has ended yet.".into(),
        false => format!("With {}, the message is {not}{}{counts}.", series.short, measure.success),
    }
}

pub fn figure(ui: &Ui, measure: &Measure, series: &[Series]) -> Figure {
    let is_log = ui.settings().scale == Scale::Log;
    let title = measure.titles[usize::from(is_log)];
    // Below the share of a single trial, so that the floor can stand for none.
    let floor = -f64::from(ui.settings().trials).log10().ceil() - 0.7;
    let height = |share: f64| if is_log { share.log10().max(floor) } else { share };
    let mut chart = Chart::new(series, if is_log { (floor - 0.15, 0.15) } else { (-0.03, 1.03) });
    let plot = chart.plot;
    chart.shade_guarantee(series);
    if is_log {
        chart.parts.extend(plot.logarithmic_axes("errors t"));
        chart.parts.push(text("tick end", plot.x(plot.xs.0) - 6.0, plot.y(floor), "none"));
    } else {
        chart.parts.extend(plot.axes("errors t", "share of trials", (true, false)));
    }
    chart.description = format!("{title}.");
    let counts = |ending: &Ending| (measure.succeeds)(ending) != is_log;
    for (place, one) in series.iter().enumerate() {
        let (mut shares, mut whiskers, mut dots) = (Vec::new(), String::new(), String::new());
        chart.description += &format!(" With {}:", one.short);
        for point @ (damage, tally) in one.points() {
            let (trials, counted) = (tally.trials(), tally.count(&counts));
            let (low, high) = confidence_interval(counted, trials);
            let x = damage.errors as f64 + slot(place, series.len(), 0.45).0;
            let y = height(f64::from(counted) / f64::from(trials));
            let [left, low, high] = [plot.x(x), plot.y(height(low)), plot.y(height(high))].map(at);
            whiskers += &format!("M{left} {low}V{high}");
            dots += &format!("M{left} {}h0", at(plot.y(y)));
            shares.push((x, y));
            chart.mark((x, x), (y, y), one.trial(point, &counts).or(one.trial(point, &|_| true)));
            chart.description += &format!(" {counted} of {trials} at t = {};", damage.errors);
        }
        chart.parts.push(html! {
            <>
                { plot.line(one.stroke, &shares) }
                <g class="whiskers">{ path(one.stroke, whiskers) }</g>
                <g class="dots">{ path(one.stroke, dots) }</g>
            </>
        });
    }
    let headline = headline(measure, &series[0], is_log);
    let note = format!("{headline} A whisker holds the true share with 95% confidence.");
    let body = [chart.draw(ui), legend([key(series)]), paragraph("note", &note)];
    Figure::new(measure.id, title, Width::Half, body).with_headline(headline)
}
