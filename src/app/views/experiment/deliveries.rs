//! What the receiver gets: a strip of bars for each code, and the table of every count.

use super::chart::{Chart, SIZE, Series, open};
use crate::figures::plot::{areas, legend, lines};
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::svg::{path, text};
use crate::widgets::{details, div, paragraph, styled_button, table};
use crate::wording::grouped;
use subspace_explorer::Interpolants;
use subspace_explorer::explain::experiment::{Delivery, Ending, letter};
use yew::prelude::*;

/// In the order of [`Delivery::ALL`]: the class of each, and its name.
const KINDS: [(&str, &str); 5] = [
    ("area alone", "the message alone"),
    ("area in-list", "in a list"),
    ("area swamped", "too long a list"),
    ("area wrong", "a wrong message"),
    ("area nothing", "nothing"),
];
/// So that one trial in a million can be seen.
const THINNEST_BAR: f64 = 1.5;

/// The four usual kinds, and the fifth if it has happened.
fn kinds(codes: &[Series]) -> Vec<(Delivery, (&'static str, &'static str))> {
    let is_swamped = |ending: &Ending| ending.delivery == Delivery::Swamped;
    let any = codes.iter().flat_map(Series::points).any(|(_, tally)| tally.count(&is_swamped) > 0);
    Delivery::ALL
        .into_iter()
        .zip(KINDS)
        .filter(|(kind, _)| any || *kind != Delivery::Swamped)
        .collect()
}

pub fn figure(ui: &Ui, codes: &[Series]) -> Figure {
    let (strips, kinds) = (codes.len() as f64, kinds(codes));
    let mut chart = Chart::new(codes, (0.0, strips));
    chart.plot.size.1 = SIZE.1.max(48.0 + 24.0 * strips);
    let (plot, is_race) = (chart.plot, codes.len() > 1);
    let (full, thinnest) =
        (if is_race { 0.82 } else { 1.0 }, THINNEST_BAR / (plot.y(0.0) - plot.y(1.0)));
    chart.parts = match is_race {
        true => plot.axes_naming("errors t", "", (true, true), |_| String::new()),
        false => plot.axes("errors t", "share of trials", (true, false)),
    };
    let (mut bars, mut edges) = (vec![String::new(); kinds.len()], Vec::new());
    for (place, code) in codes.iter().enumerate() {
        let floor = strips - 1.0 - place as f64;
        chart.description += &format!("{}. ", code.name);
        for point @ (damage, tally) in code.points() {
            let xs = (damage.errors as f64 - 0.42, damage.errors as f64 + 0.42);
            let counts =
                kinds.iter().map(|(kind, _)| tally.count(&|ending| ending.delivery == *kind));
            let rest = full - thinnest * counts.clone().filter(|&count| count > 0).count() as f64;
            let mut level = floor;
            chart.description += &format!("At t = {}:", damage.errors);
            for (index, count) in counts.enumerate().filter(|&(_, count)| count > 0) {
                let (kind, (_, name)) = kinds[index];
                let ys =
                    (level, level + thinnest + rest * f64::from(count) / f64::from(tally.trials()));
                level = ys.1;
                bars[index] += &plot.area(xs, ys);
                chart.mark(xs, ys, code.trial(point, &|ending| ending.delivery == kind));
                chart.description += &format!(" {name} {count}; ");
            }
        }
        let edge = chart.edge(code);
        if code.radius().is_some_and(|radius| radius as f64 + 0.5 == edge) {
            edges.push(plot.line("line", &[(edge, floor), (edge, floor + full)]));
        }
        let (x, y) = (plot.x(plot.xs.0) - 10.0, plot.y(floor + full / 2.0));
        edges.extend(is_race.then(|| text("end", x, y, &letter(place))));
    }
    chart.parts.extend(kinds.iter().zip(bars).map(|((_, (class, _)), bars)| path(class, bars)));
    chart.parts.extend(edges);
    let names: Vec<_> = kinds.iter().map(|&(_, (class, name))| (class, name.into())).collect();
    let key = legend([areas(&names), lines(&[("line", "the radius".into())])]);
    let decoder = match codes.iter().all(|code| code.decoder == Interpolants::All) {
        true => "it keeps a message that alone solves all $Q$",
        false => "it keeps a message that alone solves its equation",
    };
    let rule = format!("The receiver keeps the list. If that is empty, {decoder}.");
    let body = [chart.draw(ui), key, paragraph("note", &rule)];
    // A slide has no table beside it to say who the letters are.
    let names: Vec<&str> = codes.iter().map(|code| code.name.as_str()).collect();
    let headline = if is_race { names.join(", ") + "." } else { rule };
    Figure::new(FigureId::TrialFates, "What the receiver gets", Width::Half, body)
        .with_headline(headline)
}

/// Every number behind the plots. Each opens the first trial that it counts.
pub fn counts(ui: &Ui, series: &[Series]) -> Html {
    let kinds = kinds(series);
    let mut rows = Vec::new();
    for one in series {
        for point @ (damage, tally) in one.points() {
            let cell = |counts: &dyn Fn(&Ending) -> bool| match one.trial(point, counts) {
                Some(trial) => {
                    let label = grouped(tally.count(counts).into());
                    styled_button("count", &label, ui.send.reform(move |_| open(trial)))
                }
                None => "0".into(),
            };
            let mut cells = vec![one.name.as_str().into(), damage.errors.into(), cell(&|_| true)];
            cells.extend(kinds.iter().map(|(kind, _)| cell(&|ending| ending.delivery == *kind)));
            cells.push(cell(&|ending| ending.ambiguity > Some(0)));
            rows.push(("", cells));
        }
    }
    let mut headings = vec!["Curve", "$t$", "trials"];
    headings.extend(kinds.iter().map(|(_, (_, name))| name).chain(&["several solutions"]));
    let table = div("tall counts", [table("Every count", &headings, rows)]);
    details("", "Every count. Click one to open its first trial", table)
}
