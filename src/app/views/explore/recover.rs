//! Stage 4: solving Q(X, f(X), …) = 0 for the message, one coefficient at a time.

use super::tree;
use crate::figures::band::{Band, BandShape};
use crate::figures::plot::Plot;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path};
use crate::widgets::{Mark, choice, details, div, formula, math, paragraph, titled};
use crate::wording::{Slip, count, equation_formula, power, solution_count};
use subspace_explorer::explain::{EquationView, Outcome, RecoverView};
use subspace_explorer::{Interpolants, Parameters};
use yew::prelude::*;

pub fn sheet(ui: &Ui, view: &RecoverView) -> Sheet {
    let decoders = [(Interpolants::One, "One Q, as in the paper"), (Interpolants::All, "All Q")];
    let choose = ui.send.set(|scenario, decoder| scenario.decoder = decoder);
    let tools = div("tools", [choice("Decoder", &decoders, ui.scenario().decoder, choose)]);
    if !view.tree.is_empty() {
        return Sheet { tools, ..tree::sheet(ui, view) };
    }
    let current = view.equation(view.step);
    let lead = current.map_or_else(|| introduction(ui, view), |equation| event(ui, view, equation));
    let mut figures = vec![
        system(ui, view, current).with_headline(&lead).stepped(),
        equation(ui, view, current).stepped(),
    ];
    let has_room = view.dimensions.iter().any(|dimension| *dimension > Some(0));
    if has_room || ui.settings().show.contains(&FigureId::SolutionDimension) {
        figures.push(dimensions(ui, view));
    }
    Sheet { lead, tools, figures, ..Sheet::default() }
}

fn introduction(ui: &Ui, view: &RecoverView) -> String {
    let code = ui.parameters();
    let equations = count(ui.summary().d, "equation");
    let unknowns = count(code.polynomials() * code.k(), "symbol");
    let plan = match (code.polynomials(), view.interpolants) {
        (1, _) => format!(
            "That gives {equations} in its {unknowns}, and each brings in at most one new symbol."
        ),
        (new, 1) => format!(
            "Each power of $X$ brings in {new} new symbols, but a single $Q$ can give only one."
        ),
        (new, all) => format!(
            "Each power of $X$ brings in {new} new symbols, so it is taken from all {all} $Q$ \
             before the next."
        ),
    };
    format!(
        "Put the unknown message into $Q$, and ask for zero. {plan} **Step forward to solve from \
         the top.**"
    )
}

fn event(ui: &Ui, view: &RecoverView, equation: &EquationView) -> String {
    let EquationView { index, place, symbol, outcome, value, lead, symbols, .. } = equation;
    let row = match ui.parameters().polynomials() {
        1 => format!("Row $X^{{[{index}]}}$"),
        _ => format!("Row $X^{{[{index}]}}$ of ${}$", interpolant_name(ui, view, Some(equation))),
    };
    let may_vary =
        view.dimensions[view.step - 1] > Some(0) && !matches!(symbols.get(*place), Some(Some(_)));
    let event = match outcome {
        Outcome::Solved if may_vary => format!(
            "{row} fixes ${symbol}$ once the free choices are made. One solution has ${symbol} = \
             ⟦{value}⟧$."
        ),
        Outcome::Solved if lead.is_none() => {
            format!(
                "{row} is solved together with those above it, and gives ${symbol} = ⟦{value}⟧$."
            )
        }
        Outcome::Solved => {
            format!("{row} has only one unknown left, and gives ${symbol} = ⟦{value}⟧$.")
        }
        Outcome::Free => format!(
            "{row} has a zero on the diagonal, so it says nothing about ${symbol}$. That symbol \
             is **free** for now."
        ),
        Outcome::Holds => format!("{row} has no new symbol. It is a check, and it holds."),
        Outcome::Cuts => {
            format!("{row} has no new symbol. It is a check, and rules out some free choices.")
        }
        Outcome::Contradiction => format!(
            "{row} {}comes to ⟦{value}⟧, and no choice makes it zero. No message solves the \
             equations.",
            if lead.is_some() { "has a zero on the diagonal. The rest " } else { "" }
        ),
    };
    let left = view.dimensions[view.step - 1].filter(|_| view.step == view.steps);
    match left {
        Some(dimension) if ui.parameters().block().is_some() => format!(
            "{event} That was the last. What is left, {}, goes on to the checks.",
            match dimension {
                0 => "one polynomial".into(),
                _ => format!("{} polynomials", power(ui.parameters().q(), dimension)),
            }
        ),
        Some(0) => event + " That was the last, and exactly one message is left.",
        Some(_) => format!(
            "{event} That was the last, and {} messages are left.",
            solution_count(ui.summary())
        ),
        None => event,
    }
}

/// Q, or its name among several.
fn interpolant_name(ui: &Ui, view: &RecoverView, current: Option<&EquationView>) -> String {
    let take_turns = ui.parameters().polynomials() > 1 && view.interpolants > 1;
    match current.map_or(0, |equation| equation.interpolant) {
        0 if !take_turns => "Q".into(),
        number => format!("Q^{{({})}}", number + 1),
    }
}

/// What is put in for each Y.
fn substitution(code: Parameters) -> String {
    let (k, s, is_interleaved) = (code.k(), code.s(), code.family().is_interleaved());
    let of = if is_interleaved { "l," } else { "" };
    let term = |j: usize| format!("u_{{{of}{j}}}{}", math::monomial(0, j));
    let terms: Vec<String> = match k {
        ..=3 => (0..k).map(term).collect(),
        _ => vec![term(0), term(1), "⋯".into(), term(k - 1)],
    };
    if is_interleaved {
        return format!(
            "Put in $Y_l = f_l(X) = {}$ for each $l$. Each power of $X$ gives a row for each $Q$.",
            terms.join("¦+")
        );
    }
    let others = match s {
        1 => "",
        2 => " and $Y_2 = f(γX)$",
        _ => ", $Y_2 = f(γX)$ and so on",
    };
    format!(
        "Put in $Y_1 = f(X)${others}, where $f(X) = {}$. Each power of $X$ gives a row.",
        terms.join("¦+")
    )
}

fn system(ui: &Ui, view: &RecoverView, current: Option<&EquationView>) -> Figure {
    let (code, name) = (ui.parameters(), interpolant_name(ui, view, current));
    let (d, k, by_power) = (ui.summary().d, code.k(), code.polynomials() > 1);
    let (number, taken) = current.map_or((0, 0), |last| (last.interpolant, last.index + 1));
    let picture = if view.is_written_out {
        let rows = view.equations.iter().filter(|row| by_power || row.interpolant == number);
        let (length, taken) =
            if by_power { (d * view.interpolants, view.step) } else { (d, taken) };
        html! { <Band rows={rows.cloned().collect::<Vec<_>>()} {length} {code} {taken} /> }
    } else {
        let settled = if number > 0 && !by_power { k } else { taken.min(k) };
        let is_contradicted = current.is_some_and(|last| last.outcome == Outcome::Contradiction);
        html! { <BandShape {d} {k} {taken} {settled} free={view.free.clone()} {is_contradicted} /> }
    };
    let mut body = vec![
        formula(&format!("{name} = {}", math::polynomial(&view.interpolant))),
        paragraph("", &substitution(code)),
        picture,
    ];
    body.extend((by_power && !view.is_written_out).then(|| {
        let each =
            "A row stands for that of every $Q$, and a column for that symbol of every $f_l$.";
        paragraph("note", each)
    }));
    let lowered = "This $Q$ is a $q$-th power, so the rows are those of its root, which has the \
                   same solutions.";
    body.extend(view.is_lowered.then(|| paragraph("note", lowered)));
    Figure::new(FigureId::Coefficients, "A triangular system", Width::Most, body)
}

/// The row with its numbers, down to what it gives.
fn working(ui: &Ui, equation: &EquationView) -> Vec<Html> {
    let EquationView { symbol, known, value, terms, .. } = equation;
    let left = equation_formula(equation);
    let line = |title: &str, notation: String| titled(title, formula(&notation));
    let Some(lead) = equation.lead.as_ref().filter(|_| equation.outcome == Outcome::Solved) else {
        let verdict = if equation.outcome == Outcome::Contradiction { "≠ 0" } else { "" };
        let mut lines = vec![line("It must come to zero", format!("{left} ¦= ⟦{known}⟧{verdict}"))];
        lines.extend((equation.outcome == Outcome::Solved).then(|| {
            line(
                "It does once the free symbol moves, with those tied to it",
                format!("{symbol} = ⟦{value}⟧"),
            )
        }));
        return lines;
    };
    // Where 1 + 1 = 0, a minus changes nothing.
    let minus = if ui.parameters().q().is_multiple_of(2) { "" } else { "−" };
    let collected = format!("⟦{known}⟧ ¦+ \\sent{{⟦{lead}⟧·{symbol}}} = 0");
    let solved = format!("{symbol} = {minus}\\frac{{⟦{known}⟧}}{{⟦{lead}⟧}} ¦= ⟦{value}⟧");
    let row = match equation.omitted {
        Some(_) => "The row, with its earliest symbols' terms as one",
        None => "The row",
    };
    let lines = [
        Some(line(row, format!("{left} ¦= 0"))),
        (!terms.is_empty()).then(|| line("Add up what is known", collected)),
        Some(line("Move it across, and divide", solved)),
    ];
    lines.into_iter().flatten().collect()
}

fn equation(ui: &Ui, view: &RecoverView, current: Option<&EquationView>) -> Figure {
    let had_choices =
        view.dimensions[view.step.saturating_sub(2)..view.step].iter().any(|&it| it > Some(0));
    let (title, headline, mut body) = match current {
        Some(equation) => {
            let (index, name) = (equation.index, interpolant_name(ui, view, current));
            let note = match had_choices {
                true => paragraph("note", "The numbers are for one choice of the free symbols."),
                false => paragraph("note hint", "Click underlined arithmetic to see its digits."),
            };
            let lines = div("instance", working(ui, equation));
            let title = format!("Row $X^{{[{index}]}}$ of ${name}$, worked");
            (title, event(ui, view, equation), vec![lines, note])
        }
        None => {
            let how = "A row is solved like any linear equation: put in the symbols that the rows \
                       above have given, and divide by the number on the diagonal.";
            ("One row at a time".into(), introduction(ui, view), vec![paragraph("", how)])
        }
    };
    body.push(details("general", "The formula for any row", general(ui.parameters())));
    Figure::new(FigureId::Equation, title, Width::Narrow, body).with_headline(headline)
}

fn general(code: Parameters) -> Html {
    if code.family().is_interleaved() {
        let key = "Here $q_{l,b}$ is the coefficient of $Y_l^{[b]}$ in $Q$, with $Y_0 = X$.";
        let row = formula("q_{0,i} ¦+ ∑_l ∑_{j≤i} q_{l,i−j}·u_{l,j}^{[i−j]} = 0");
        return [row, paragraph("note", key)].into_iter().collect();
    }
    let parts = [
        formula(
            "q_{0,i} ¦+ \\recovered{∑_{j<i} A_{i−j}(γ^{[i]})·u_j^{[i−j]}} ¦+ \
             \\sent{A_0(γ^{[i]})·u_i} = 0",
        ),
        paragraph(
            "note",
            "Here $q_{l,b}$ is the coefficient of $Y_l^{[b]}$ in $Q$, with $Y_0 = X$, and \
             $A_b(Z) = q_{1,b} + q_{2,b}Z + ⋯$. The diagonal holds values of $A_0$. Unless that \
             is zero, it has fewer than $s$ roots, so few symbols can be free.",
        ),
        div("slips", [Slip::Substitution.note(), Slip::Coefficients.note()]),
    ];
    parts.into_iter().collect()
}

fn dimensions(ui: &Ui, view: &RecoverView) -> Figure {
    let code = ui.parameters();
    let (_, bound) = code.without_block().longest_list();
    let plot = Plot {
        size: (340.0, 170.0),
        xs: (0.0, view.steps.max(1) as f64),
        ys: (0.0, bound.max(1) as f64 * 1.1),
    };
    let reached = view.dimensions[..view.step]
        .iter()
        .map_while(|dimension| dimension.map(|dimension| dimension as f64));
    let stairs: Vec<(f64, f64)> = (0..)
        .zip(reached)
        .flat_map(|(step, dimension)| [step, step + 1].map(|x| (f64::from(x), dimension)))
        .collect();
    let mut parts = plot.axes("step", "dimension", (true, true));
    parts.extend([
        plot.line("line erased", &[(0.0, bound as f64), (plot.xs.1, bound as f64)]),
        plot.line("line recovered", &stairs),
    ]);
    let now = view.dimensions[..view.step].last().copied().unwrap_or(Some(0));
    let mark = if now.is_some() { Mark::Recovered } else { Mark::Injected };
    parts.push(path(
        mark.class(),
        mark.path(plot.x(view.step as f64), plot.y(now.unwrap_or(0) as f64), 6.0),
    ));
    let description = now.map_or("No solution is left.".into(), |dimension| {
        format!("The solutions now have dimension {dimension}, of at most {bound}.")
    });
    let most =
        if code.family().is_interleaved() { "mk(s−1)" } else { "m·\\text{min}(k, s−1)" };
    let note = format!(
        "Each free symbol adds $m$ dimensions. The dashed line is the most that there can be, \
         ${most} = {bound}$."
    );
    Figure::new(
        FigureId::SolutionDimension,
        "The dimension of the solutions",
        Width::Narrow,
        [drawing("", plot.size, description.clone(), parts), paragraph("note", &note)],
    )
    .with_headline(description)
}
