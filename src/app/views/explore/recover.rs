//! Stage 4: solving Q(X, f(X), …) = 0 for the message, one coefficient at a time.

use super::tree;
use crate::figures::plot::Plot;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path};
use crate::widgets::{Mark, choice, div, formula, paragraph, pill, prose, table};
use crate::wording::{Slip, count, equation_formula, solution_count};
use subspace_explorer::Interpolants;
use subspace_explorer::explain::{EquationView, Outcome, RecoverView};
use yew::prelude::*;

pub fn sheet(ui: &Ui, view: &RecoverView) -> Sheet {
    let decoders = [(Interpolants::One, "One Q, as in the paper"), (Interpolants::All, "All Q")];
    let tools = div(
        "tools",
        [choice(
            "Decoder",
            &decoders,
            ui.scenario().decoder,
            ui.send.set(|scenario, decoder| scenario.decoder = decoder),
        )],
    );
    if !view.tree.is_empty() {
        return Sheet { tools, ..tree::sheet(ui, view) };
    }
    let current = view.equation(view.step);
    let figures =
        vec![equation(ui, view, current).stepped(), coefficients(view), dimensions(ui, view)];
    Sheet { lead: lead(ui, view, current), tools, figures, ..Sheet::default() }
}

fn lead(ui: &Ui, view: &RecoverView, current: Option<&EquationView>) -> String {
    let Some(EquationView { index, outcome, value, .. }) = current else {
        let d = count(ui.summary().d, "coefficient");
        return format!(
            "Put an unknown $f$ into $Q$. All {d} of the result must vanish, and each brings in \
             at most one new symbol. **Step forward to solve.**"
        );
    };
    let event = match outcome {
        Outcome::Solved
            if current.is_some_and(|equation| equation.symbols.get(*index) == Some(&None)) =>
        {
            format!(
                "$A(γ^{{[{index}]}})$ is not zero, so this coefficient ties $u_{index}$ to the \
                 free choices. One solution has $u_{index} = ⟦{value}⟧$."
            )
        }
        Outcome::Solved => format!(
            "$A(γ^{{[{index}]}})$ is not zero, so this coefficient gives $u_{index} = ⟦{value}⟧$."
        ),
        Outcome::Free => format!(
            "$A(γ^{{[{index}]}}) = 0$, so $u_{index}$ drops out and is free: $m = {}$ more \
             dimensions.",
            ui.parameters().m()
        ),
        Outcome::Holds => format!(
            "The coefficient of $X^{{[{index}]}}$ has no new symbol. It is a check, and it holds."
        ),
        Outcome::Cuts => format!(
            "The coefficient of $X^{{[{index}]}}$ has no new symbol, so it rules out some of the \
             free choices."
        ),
        Outcome::Contradiction => format!(
            "The coefficient of $X^{{[{index}]}}$ is ⟦{value}⟧, and no choice makes it vanish. No \
             message solves the equation."
        ),
    };
    match ui.summary().ambiguity.filter(|_| view.step == view.steps) {
        Some(0) => event + " That was the last, and exactly one message is left.",
        Some(_) => format!(
            "{event} That was the last, and {} messages are left.",
            solution_count(ui.summary())
        ),
        None => event,
    }
}

fn equation(ui: &Ui, view: &RecoverView, current: Option<&EquationView>) -> Figure {
    let term = |(power, coefficient): (usize, &String)| match power {
        0 => format!("⟦{coefficient}⟧"),
        1 => format!("⟦{coefficient}⟧X"),
        _ => format!("⟦{coefficient}⟧X^{power}"),
    };
    let a = if view.a.is_empty() {
        "0".into()
    } else {
        view.a.iter().enumerate().map(term).collect::<Vec<_>>().join("¦+")
    };
    let mut body = vec![formula(
        "q_{0,i} ¦+ \\recovered{∑_{j<i} A_{i−j}(γ^{[i]})·u_j^{[i−j]}} ¦+ \\sent{A(γ^{[i]})·u_i} = \
         0",
    )];
    body.extend(current.map(|equation| {
        let relation = if equation.outcome == Outcome::Contradiction {
            format!("= ⟦{}⟧ ≠ 0", equation.value)
        } else {
            "= 0".into()
        };
        div("instance", [formula(&format!("{} ¦{relation}", equation_formula(equation)))])
    }));
    let is_contradicted =
        current.is_some_and(|equation| equation.outcome == Outcome::Contradiction);
    let symbol = |j: usize| match current.and_then(|equation| equation.symbols.get(j)) {
        _ if is_contradicted => div("slot", [Mark::Injected.beside(&format!("no $u_{j}$"))]),
        Some(Some(value)) => {
            div("slot known", [Mark::Recovered.beside(&format!("$u_{j} = ⟦{value}⟧$"))])
        }
        Some(None) => div("slot free", [prose(&format!("$u_{j}$ varies"))]),
        None => div("slot", [prose(&format!("$u_{j} = ?$"))]),
    };
    body.push(div("slots", (0..ui.parameters().k().min(6)).map(symbol)));
    let varies = current.is_some_and(|equation| equation.symbols.contains(&None));
    let note = format!(
        "$A(X) = {a}$ is made of the lowest coefficients of $Q_1, Q_2, …$, and $A_j$ of the \
         $j$-th ones. Unless it is zero, it has fewer than $s$ roots, so few symbols can be \
         free.{}",
        if varies { " The numbers are those of one solution." } else { "" }
    );
    body.extend([
        paragraph("note", &note),
        div("slips", [Slip::Substitution.note(), Slip::Coefficients.note()]),
    ]);
    let title = current.map_or("The coefficient of $X^{[i]}$".into(), |equation| {
        let which = if equation.interpolant > 0 {
            format!(" in $Q^{{({})}}$", equation.interpolant + 1)
        } else {
            String::new()
        };
        format!("The coefficient of $X^{{[{}]}}${which}", equation.index)
    });
    Figure::new(FigureId::Equation, title, Width::Wide, body)
}

fn coefficients(view: &RecoverView) -> Figure {
    let row = |(step, equation): (usize, &EquationView)| {
        let which = if equation.interpolant > 0 {
            format!(" of $Q^{{({})}}$", equation.interpolant + 1)
        } else {
            String::new()
        };
        let name = prose(&format!("$X^{{[{}]}}${which}", equation.index));
        if step > view.step {
            return ("pending", vec![name, Html::default(), Html::default(), Html::default()]);
        }
        let outcome = match equation.outcome {
            Outcome::Solved if equation.symbols.get(equation.index) == Some(&None) => {
                prose(&format!("$u_{}$ follows the free choices", equation.index))
            }
            Outcome::Solved => {
                Mark::Recovered.beside(&format!("$u_{} = ⟦{}⟧$", equation.index, equation.value))
            }
            Outcome::Free => prose(&format!("$u_{}$ is free", equation.index)),
            Outcome::Holds => "holds".into(),
            Outcome::Cuts => "rules some out".into(),
            Outcome::Contradiction => Mark::Injected.beside("contradiction"),
        };
        let dimension = view.dimensions[step - 1].map_or_else(|| "empty".into(), Html::from);
        (
            if step == view.step { "current" } else { "" },
            vec![
                name,
                equation.lead.as_deref().map_or_else(|| "–".into(), pill),
                outcome,
                dimension,
            ],
        )
    };
    let rows = (view.first_equation + 1..).zip(&view.equations).map(row).collect();
    Figure::new(
        FigureId::Coefficients,
        "Coefficient by coefficient",
        Width::Grow,
        [table("Coefficients", &["Coefficient", "$A(γ^{[i]})$", "Outcome", "Dimension"], rows)],
    )
}

fn dimensions(ui: &Ui, view: &RecoverView) -> Figure {
    let bound = ui.parameters().dimension_bound();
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
    let note = format!("The dashed line is the paper's bound, $m(s−1) = {bound}$.");
    Figure::new(
        FigureId::SolutionDimension,
        "The dimension of the solutions",
        Width::Narrow,
        [drawing("", plot.size, description, parts), paragraph("note", &note)],
    )
}
