//! Stage 3: finding a polynomial Q that vanishes on everything received.

use super::methods;
use crate::figures::{Figure, FigureId, Width, bars};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, choice, div, element, formula, math, paragraph, pill, scroller, table};
use crate::wording::count;
use subspace_explorer::Interpolation;
use subspace_explorer::explain::{InterpolateView, Method, Summary};
use yew::prelude::*;

/// After so many, a point is cut short by an ellipsis.
const MOST_COLUMNS: usize = 7;

pub fn sheet(ui: &Ui, view: &InterpolateView) -> Sheet {
    let parameters = ui.parameters();
    let methods = [
        (Interpolation::Koetter, "Kötter: point by point"),
        (Interpolation::Gauss, "Gauss: pivot by pivot"),
    ];
    let tools = match parameters.multiplicity() {
        1 => choice(
            "Method",
            &methods,
            ui.scenario().interpolation,
            ui.send.set(|scenario, method| {
                (scenario.interpolation, scenario.settings.step) = (method, 0)
            }),
        ),
        _ => paragraph(
            "note",
            "With $c > 1$, raising $Q$ to the power $q$ no longer keeps its zeros, so Gauss does \
             the work.",
        ),
    };
    let points = Figure::new(
        FigureId::Points,
        format!("The {}", count(view.point_count, "point")),
        Width::Fit,
        [windows(ui, view), points(ui, view)],
    );
    if ui.hides_d() {
        return Sheet {
            lead: "We look for a polynomial $Q$ that vanishes on every received point.".into(),
            tools,
            figures: vec![points],
            ..Sheet::default()
        };
    }
    let (lead, method) = match &view.method {
        Method::Koetter(rows) => methods::koetter(ui, view, rows),
        Method::Gauss(gauss) => methods::gauss(ui, view, gauss),
    };
    let figures = vec![points, method.stepped(), counting(ui), roots(ui, view)];
    Sheet { lead, tools: div("tools", [tools]), figures, ..Sheet::default() }
}

/// The point that the last step took in.
fn current(view: &InterpolateView) -> Option<usize> {
    view.step.checked_sub(1).filter(|_| matches!(view.method, Method::Koetter(_)))
}

fn points(ui: &Ui, view: &InterpolateView) -> Html {
    let width = view.points.first().map_or(0, Vec::len);
    let variables = (0..width).map(|part| {
        if part + 1 == width && width > MOST_COLUMNS {
            "…".into()
        } else {
            format!("${}$", math::variable(part))
        }
    });
    let headings: Vec<String> = ["Point".into()]
        .into_iter()
        .chain(variables)
        .chain((!view.values.is_empty()).then(|| "$Q$ there".into()))
        .collect();
    let row = |(offset, point): (usize, &Vec<String>)| {
        let index = view.first_point + offset;
        let is_done = index < view.step || view.step == view.steps;
        let value = view.values.get(offset).map(|value| match is_done {
            true => Mark::Recovered.beside(value),
            false if ui.snapshot.question.is_some() => "?".into(),
            false => pill(value),
        });
        let cells = [(index + 1).into()]
            .into_iter()
            .chain(point.iter().map(|element| pill(element)))
            .chain(value);
        (if current(view) == Some(index) { "current" } else { "" }, cells.collect())
    };
    if view.points.is_empty() {
        return paragraph("note", "Nothing arrived, so every $Q$ will do.");
    }
    let origin = ui.wording().point_origin;
    let headings: Vec<&str> = headings.iter().map(String::as_str).collect();
    let rows = view.points.iter().enumerate().map(row).collect();
    html! { <>{ table("Interpolation points", &headings, rows) }{ paragraph("note", origin) }</> }
}

/// For a folded code: the window of the received word that the current point was read from.
fn windows(ui: &Ui, view: &InterpolateView) -> Html {
    if view.strips.is_empty() {
        return Html::default();
    }
    let (per_row, s, point) =
        (ui.parameters().equations_per_row(), ui.parameters().s(), current(view).unwrap_or(0));
    let strip = |(offset, values): (usize, &Vec<String>)| {
        let cell = |(column, value): (usize, &String)| {
            let is_inside = view.first_strip + offset == point / per_row
                && (point % per_row..point % per_row + s).contains(&column);
            element(
                "span",
                if is_inside { "window-cell lit" } else { "window-cell" },
                if values.len() > 6 { Html::default() } else { pill(value) },
            )
        };
        div("fold-row", values.iter().enumerate().map(cell))
    };
    let note = format!("A window of $s = {s}$ slides along each row. This is point {}.", point + 1);
    html! {
        <>
            { scroller("Sliding windows", view.strips.iter().enumerate().map(strip).collect()) }
            { paragraph("note", &note) }
        </>
    }
}

fn counting(ui: &Ui) -> Figure {
    let Summary { parameters, rows, d, .. } = *ui.summary();
    let equations = rows * parameters.equations_per_row();
    let bound = (ui.wording().degree_bound)(parameters, equations);
    let lengths = bars(&[
        ("Equations", "erased", equations),
        (&format!("Unknowns if $d = {}$", d - 1), "short", parameters.unknowns(d - 1)),
        (&format!("Unknowns if $d = {d}$"), "plain", parameters.unknowns(d)),
    ]);
    let note = "Each coefficient of $Q$ is an unknown. With more unknowns than equations a \
                nonzero $Q$ must exist, and $d$ is the least bound that ensures it.";
    Figure::new(
        FigureId::Unknowns,
        format!("Why $d = {d}$"),
        Width::Grow,
        [formula(&format!("d = {bound} ¦= {d}")), lengths, paragraph("note", note)],
    )
}

fn roots(ui: &Ui, view: &InterpolateView) -> Figure {
    let Summary { parameters, damage, d, guaranteed, .. } = *ui.summary();
    let roots = parameters.sure_roots(damage);
    let (arguments, source) =
        (ui.wording().substitution, (ui.wording().sure_roots)(parameters, damage));
    let lengths = bars(&[
        (&format!("Sure roots, ${source}$"), "sent", roots),
        ("Roots needed, $d$", "erased", d),
    ]);
    let conclusion = match guaranteed {
        true => {
            "A nonzero $E$ of $q$-degree below $d$ cannot have that many, so $E = 0$: the sent $f$ \
             is a solution."
        }
        false => "That is too few to force $E = 0$, so the sent $f$ need not be a solution.",
    };
    let note = format!(
        "$Q$ vanishes on the undamaged part of the codeword, so $E$ has {}. {conclusion}",
        count(roots, "independent root")
    );
    let named = |(index, q): (usize, _)| {
        formula(&format!(
            "Q{} = {}",
            if index == 0 { String::new() } else { format!("^{{({})}}", index + 1) },
            math::polynomial(q)
        ))
    };
    let found = view.result.iter().enumerate().map(named);
    Figure::new(
        FigureId::Roots,
        if guaranteed { "Why $Q$ knows the message" } else { "Why $Q$ may miss the message" },
        Width::Grow,
        found.chain([
            formula(&format!("E(X) = Q(X, {arguments})")),
            lengths,
            paragraph("note", &note),
        ]),
    )
}
