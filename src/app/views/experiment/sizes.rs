//! How long the lists are and how many the solutions, each against its bound, and the odd trials.

use super::chart::{Chart, Series, key, open, slot};
use crate::figures::plot::{legend, lines};
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::svg::path;
use crate::widgets::{button, div, math, paragraph, table};
use crate::wording::{count, grouped};
use subspace_explorer::Parameters;
use subspace_explorer::explain::RecoveryKind;
use subspace_explorer::explain::experiment::Ending;
use yew::prelude::*;

const MOST_ODD_ROWS: usize = 120;
/// Numbers past 2 to this power are written as powers.
const WRITTEN_BITS: f64 = 14.0;

/// Something to count in a trial. Both are plotted as binary logarithms.
pub struct Size {
    id: FigureId,
    title: &'static str,
    /// Names the largest.
    most: &'static str,
    /// Sorts the trials, and leaves out those with none.
    value: fn(&Ending) -> Option<u64>,
    /// The number of messages for a value, as a base and an exponent.
    messages: fn(Parameters, u64) -> (u64, usize),
}

pub const LISTS: Size = Size {
    id: FigureId::ListLengths,
    title: "How long the list is",
    most: "The longest list",
    value: |ending| Some(ending.listed).filter(|&length| length > 0),
    messages: |_, length| (length, 1),
};

pub const SOLUTIONS: Size = Size {
    id: FigureId::TrialSizes,
    title: "How many solutions",
    most: "The most solutions",
    value: |ending| Some(ending.ambiguity? as u64),
    messages: |code, ambiguity| match code.recovery() {
        RecoveryKind::Linear => (code.q().into(), ambiguity as usize),
        RecoveryKind::RootSearch => (ambiguity + 1, 1),
    },
};

fn bits((base, exponent): (u64, usize)) -> f64 {
    (base as f64).log2() * exponent as f64
}

/// As prose.
fn written(number @ (base, exponent): (u64, usize)) -> String {
    match base
        .checked_pow(exponent as u32)
        .filter(|_| exponent == 1 || bits(number) <= WRITTEN_BITS)
    {
        Some(u64::MAX) => "over $10^{19}$".into(),
        Some(number) => grouped(number),
        None => format!("${base}^{{{exponent}}}$"),
    }
}

fn bound(code: Parameters) -> (u64, usize) {
    let (base, exponent) = code.longest_list();
    (base.into(), exponent)
}

pub fn written_bound(code: Parameters) -> String {
    written(bound(code))
}

impl Size {
    /// The largest that a series has had so far, as prose.
    fn largest(&self, series: &Series) -> String {
        let values = series.points().filter_map(|(_, tally)| tally.values(self.value).pop());
        values
            .max()
            .map_or("0".into(), |most| written((self.messages)(series.lane.parameters, most)))
    }

    pub fn figure(&self, ui: &Ui, series: &[Series]) -> Figure {
        let top = series.iter().map(|one| bits(bound(one.lane.parameters))).fold(1.0, f64::max);
        let mut chart = Chart::new(series, (-0.1 * top, 1.1 * top));
        let plot = chart.plot;
        chart.shade_guarantee(series);
        chart.parts.extend(plot.axes_naming("errors t", "", (true, true), |bits| {
            let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
            match bits {
                ..0.0 => String::new(),
                ..=WRITTEN_BITS => (1 << bits as u32).to_string(),
                _ => "2"
                    .chars()
                    .chain((bits as u32).to_string().bytes().filter_map(raised))
                    .collect(),
            }
        }));
        let mut largest = Vec::new();
        for (place, one) in series.iter().enumerate() {
            let (code, (centre, width)) = (one.lane.parameters, slot(place, series.len(), 0.84));
            let mut marks = String::new();
            for point @ (damage, tally) in one.points() {
                let x = damage.errors as f64 + centre;
                for value in tally.values(self.value) {
                    let has = |ending: &Ending| (self.value)(ending) == Some(value);
                    let share = f64::from(tally.count(&has)) / f64::from(tally.trials());
                    let (y, half) =
                        (bits((self.messages)(code, value)), 0.05 * top * share.sqrt().max(0.16));
                    let (xs, ys) = ((x - 0.45 * width, x + 0.45 * width), (y - half, y + half));
                    marks += &plot.area(xs, ys);
                    chart.mark(xs, ys, one.trial(point, &has));
                }
            }
            // Equal bounds lie side by side.
            let level = bits(bound(code)) + centre * 0.03 * top;
            let ends = [(plot.xs.0, level), (plot.xs.1, level)];
            let is_first_of_its_code = place == one.entrant;
            chart.parts.push(html! {
                <>
                    <g class="bound">
                        { is_first_of_its_code.then(|| plot.line(one.stroke, &ends)) }
                    </g>
                    <g class="marks">{ path(one.stroke, marks) }</g>
                </>
            });
            let name =
                if series.len() > 1 { format!(" with {}", one.short) } else { String::new() };
            largest.push(format!(
                "**{}** of at most {}{name}",
                self.largest(one),
                written_bound(code)
            ));
        }
        let headline = format!("{} so far: {}.", self.most, largest.join(", "));
        chart.description = math::plain(&headline);
        let curves = if series.len() > 1 { series } else { &[] };
        let keys = legend([key(curves), lines(&[("line erased", "the bound".into())])]);
        let note = format!("{headline} A thicker mark is a larger share of the trials.");
        let body = [chart.draw(ui), keys, paragraph("note", &note)];
        Figure::new(self.id, self.title, Width::Half, body).with_headline(headline)
    }
}

pub fn odd_trials(ui: &Ui, series: &[Series]) -> Figure {
    let mut rows = Vec::new();
    for one in series {
        let code = one.lane.parameters;
        for point @ (damage, tally) in one.points() {
            let usual = code.guarantees(damage).then_some(0);
            for ambiguity in tally.values(SOLUTIONS.value) {
                for is_solution in [true, false] {
                    let is_such = |ending: &Ending| {
                        (ending.ambiguity, ending.is_solution)
                            == (Some(ambiguity as usize), is_solution)
                    };
                    let trial = one.trial(point, &is_such);
                    let Some(trial) = trial.filter(|_| usual != Some(ambiguity)) else { continue };
                    let size = match code.recovery() {
                        RecoveryKind::Linear => format!("dimension {ambiguity}"),
                        RecoveryKind::RootSearch => count(ambiguity as usize + 1, "root"),
                    };
                    let sent = if is_solution { "" } else { ", not the sent message" };
                    let share = [tally.count(&is_such), tally.trials()].map(|n| grouped(n.into()));
                    let first = format!("Trial {}", grouped(u64::from(trial.number) + 1));
                    rows.push((
                        "",
                        vec![
                            damage.errors.into(),
                            format!("{}: {size}{sent}", one.short).into(),
                            share.join(" of ").into(),
                            button(&first, ui.send.reform(move |_| open(trial))),
                        ],
                    ));
                }
            }
        }
    }
    let odd = "several solutions despite the guarantee, or any solution without it";
    let headline = match rows.len() {
        0 => format!("So far no trial had {odd}."),
        1..=MOST_ODD_ROWS => format!("These trials had {odd}."),
        _ => format!("These trials had {odd}. The CSV has more."),
    };
    rows.truncate(MOST_ODD_ROWS);
    let table = (!rows.is_empty())
        .then(|| table("Odd trials", &["$t$", "Solutions", "Trials", "First"], rows));
    let body = [paragraph("", &headline), div("tall", table)];
    Figure::new(FigureId::OddTrials, "Odd trials", Width::Half, body).with_headline(headline)
}
