//! Subspace codes: errors for each dimension, against the packet rate or the symbol rate.

use super::chart::{Curve, SIZE, chart, comparison, labelled_slider, own_curve};
use crate::figures::plot::Plot;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{choice, div, paragraph};
use subspace_explorer::explain::radii;
use subspace_explorer::explain::settings::RateAxis;

pub fn figure(ui: &Ui) -> Figure {
    let (parameters, axis) = (ui.parameters(), ui.settings().axis);
    let (m, n) = (parameters.m() as f64, parameters.n() as f64);
    let list_size = f64::from(ui.settings().plotl.clamp(1, 16));
    // A packet has n digits of header and so many blocks of m digits.
    let place = |blocks: f64, rate: f64| {
        if axis == RateAxis::Packet { rate } else { rate * m / (n + blocks * m) }
    };
    let own_s = if ui.is_rank_metric() { 2.0 } else { parameters.s().max(2) as f64 };
    let with_s = |class, label: String, s: f64| {
        Curve::new(class, label, &|rate| (place(s, rate), radii::subspace(s, rate)))
    };
    let list_l = |class, label: String, size: f64, radius: &dyn Fn(f64) -> f64| {
        Curve::new(class, label, &|rate| (place(size * n, rate), radius(rate)))
    };

    let mut curves = vec![with_s("line plain", "Koetter–Kschischang".into(), 1.0)];
    curves.extend([2.0, 3.0, 4.0].map(|s| {
        with_s("line faint", if s == 2.0 { "$s = 2, 3, 4$".into() } else { String::new() }, s)
    }));
    curves.push(with_s("line sent", format!("this paper, $s = {own_s}$"), own_s));
    curves.push(list_l(
        "line other dotted",
        format!("list-$L$ code, $L = {list_size}$"),
        list_size,
        &|rate| radii::list_l(list_size, 1.0, rate),
    ));
    curves.push(list_l(
        "line other",
        "list-$L$, best multiplicity $c$".into(),
        list_size,
        &|rate| radii::list_l_best(list_size, rate),
    ));
    if axis == RateAxis::Packet {
        curves.push(Curve::new("line erased", "as $L$ grows, $1/R^* − 1$", &|rate| {
            (rate, radii::list_l_limit(rate))
        }));
    }
    let rate =
        if axis == RateAxis::Packet { parameters.packet_rate() } else { parameters.symbol_rate() };
    let mut widest = place(1.0, 1.0);
    // Interleaving and check symbols keep the paper's radius, at another rate.
    if !ui.is_rank_metric() && parameters.message_symbols() != parameters.k() {
        curves.push(own_curve(ui, "line recovered", "this code".into(), rate));
        widest = widest.max(rate / parameters.degree_rate());
    }
    let current = parameters
        .radius(0)
        .filter(|_| !ui.is_rank_metric())
        .map(|radius| (rate, radius as f64 / n));
    let highest = own_s.max(4.0).max(current.map_or(0.0, |(_, radius)| radius)) * 1.05;
    let plot = Plot { size: SIZE, xs: (0.0, widest), ys: (0.0, highest) };
    let (x_label, note) = match axis {
        RateAxis::Packet => (
            "packet rate R*",
            "The packet rate is message symbols for each packet. By it, a larger $s$ looks free. \
             Switch to the symbol rate to see its price.",
        ),
        RateAxis::Symbol => (
            "symbol rate R",
            "The symbol rate is message digits for each digit sent. Each step in $s$ widens every \
             packet, so a large $s$ wins only at low rates. The curves use the current $m$ and \
             $n$.",
        ),
    };
    let description = format!(
        "Radius against {x_label}. Koetter–Kschischang falls from 1 to 0, and the code with s = \
         {own_s} from {own_s} to 0."
    );
    let axes = [(RateAxis::Packet, "Packet rate"), (RateAxis::Symbol, "Symbol rate")];
    let tools = [
        choice("Rate", &axes, axis, ui.send.set(|scenario, axis| scenario.settings.axis = axis)),
        labelled_slider(
            ui,
            &format!("$L = {list_size}$"),
            "List size of the curves",
            (1, 16),
            list_size as u32,
            |scenario, size| scenario.settings.plotl = size,
        ),
    ];
    let body = [
        chart(&plot, x_label, &curves, current, description),
        div("tools", tools),
        paragraph("note", &format!("{note} {}", about_list_l(list_size as u32, axis))),
    ];
    let headline = match axis {
        RateAxis::Packet => format!(
            "At the same packet rate, $s = {own_s}$ corrects **{own_s} times as many errors** as \
             Koetter–Kschischang."
        ),
        RateAxis::Symbol => {
            "Counting every digit sent, **a larger $s$ wins only at low rates.**".into()
        }
    };
    Figure::new(
        FigureId::SubspaceBounds,
        "Subspace codes",
        Width::Half,
        body.into_iter().chain((!ui.is_rank_metric()).then(|| comparison(ui))),
    )
    .with_headline(headline)
}

fn about_list_l(size: u32, axis: RateAxis) -> String {
    let claim = match (axis, size) {
        (RateAxis::Symbol, _) => "A packet of it has $n + Lnm$ digits, which sets how far right \
                                  its curves reach."
            .into(),
        (_, 1) => "With $L = 1$ its curve is Koetter–Kschischang's.".into(),
        _ => {
            let [plain, best] = [1, size - 1].map(|c| radii::list_l_gains_below(size, c));
            format!(
                "It passes Koetter–Kschischang below $R^* = {plain:.2}$, and with the best \
                 multiplicity below {best:.2}."
            )
        }
    };
    format!("The list-$L$ code is the authors' earlier one, with lists of at most $L$. {claim}")
}
