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
    let has_own = ui.words().bounds == FigureId::SubspaceBounds;
    let (m, n) = (parameters.m() as f64, parameters.n() as f64);
    let list_size = f64::from(ui.settings().plotl.clamp(1, 16));
    // A packet has n digits of header and so many blocks of m digits.
    let place = |blocks: f64, rate: f64| {
        if axis == RateAxis::Packet { rate } else { rate * m / (n + blocks * m) }
    };
    let own_s = if has_own { parameters.s().max(2) as f64 } else { 2.0 };
    let with_s = |class, label: String, s: f64| {
        Curve::new(class, label, &|rate| (place(s, rate), radii::subspace(s, rate)))
    };
    let list_l = |class, label: String, size: f64, radius: &dyn Fn(f64) -> f64| {
        Curve::new(class, label, &|rate| (place(size * n, rate), radius(rate)))
    };

    // The rival fills the same s blocks with one symbol, so its own rate is s times lower.
    let rival = |rate: f64| (place(own_s, own_s * rate), radii::subspace(1.0, rate));
    let mut curves = vec![
        with_s("line faint", "Koetter–Kschischang, $s = 1$".into(), 1.0),
        Curve::new("line plain", format!("the same, with the packets of $s = {own_s}$"), &|rate| {
            rival(if axis == RateAxis::Packet { rate / own_s } else { rate })
        }),
    ];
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
    let mut widest = if axis == RateAxis::Packet { 1.0 } else { place(own_s, own_s) };
    // Interleaving and check symbols keep the paper's radius, at another rate.
    if has_own && parameters.message_symbols() != parameters.k() {
        curves.push(own_curve(ui, "line recovered", "this code".into(), rate));
        widest = widest.max(rate / parameters.degree_rate());
    }
    let current = parameters.radius(0).filter(|_| has_own).map(|radius| (rate, radius as f64 / n));
    let highest = own_s.max(4.0).max(current.map_or(0.0, |(_, radius)| radius)) * 1.05;
    let plot = Plot { size: SIZE, xs: (0.0, widest), ys: (0.0, highest) };
    let (x_label, note) = match axis {
        RateAxis::Packet => (
            "packet rate R*",
            "The paper's packet rate is message symbols for each packet, however wide. It is not \
             the share that is message, and by it a larger $s$ looks free.",
        ),
        RateAxis::Symbol => (
            "symbol rate R",
            "The symbol rate is the share of the digits sent that is message. Each step in $s$ \
             widens every packet. The curves use the current $m$ and $n$.",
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
    // The lines s(1 − R*) and 1 − R*/s cross at R* = s/(s + 1).
    let headline = format!(
        "With packets of the same width, $s = {own_s}$ **corrects more errors below the rate \
         {:.2}**, and Koetter–Kschischang above it.",
        place(own_s, own_s / (own_s + 1.0))
    );
    Figure::new(
        FigureId::SubspaceBounds,
        "Subspace codes",
        Width::Half,
        body.into_iter().chain(has_own.then(|| comparison(ui))),
    )
    .with_headline(headline)
}

fn about_list_l(size: u32, axis: RateAxis) -> String {
    let claim = match (axis, size) {
        (RateAxis::Symbol, _) => "A packet of it has $n + Lnm$ digits, which sets how far right \
                                  its curves reach."
            .into(),
        (_, 1) => "With $L = 1$ its curve is that of $s = 1$.".into(),
        _ => {
            let [plain, best] = [1, size - 1].map(|c| radii::list_l_gains_below(size, c));
            format!(
                "With far wider packets, it passes $s = 1$ below $R^* = {plain:.2}$, and with the \
                 best multiplicity below {best:.2}."
            )
        }
    };
    format!("The list-$L$ code is the authors' earlier one, with lists of at most $L$. {claim}")
}
