//! Stage 3: finding a polynomial Q that vanishes on everything received.

use super::{counting, methods, shapes, vanishing, windows, zeros};
use crate::browser::index_of;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, choice, details, div, math, paragraph, pill, table};
use crate::wording::count;
use subspace_explorer::Interpolation;
use subspace_explorer::explain::{InterpolateView, Method, RowKind, Space, Target};
use yew::prelude::*;

pub fn sheet(ui: &Ui, view: &InterpolateView) -> Sheet {
    if ui.hides_d() {
        return Sheet {
            lead: "We look for a polynomial $Q$ that vanishes on every received point.".into(),
            tools: method_choice(ui),
            figures: vec![points(ui, view)],
            ..Sheet::default()
        };
    }
    let (zeros, lead) = (zeros::figure(ui, view), zeros::headline(ui, view));
    // Gauss has no Q before its end, so its steps show in its matrix.
    let (lead, zeros, method) = match &view.method {
        Method::Koetter(rows) => (lead, zeros.stepped(), methods::koetter(ui, view, rows)),
        Method::Gauss(gauss) => {
            let method = methods::gauss(ui, view, gauss).stepped();
            let is_midway = (1..view.steps).contains(&view.step);
            (method.headline.clone().filter(|_| is_midway).unwrap_or(lead), zeros, method)
        }
    };
    let mut figures = vec![zeros];
    figures.extend(
        view.folding.as_ref().map(|word| windows::received(ui, word, view.current_point())),
    );
    match method.is_stepped {
        true => figures.extend([method, points(ui, view)]),
        false => figures.extend([points(ui, view), method]),
    }
    figures.extend([counting::figure(ui, view), vanishing::figure(ui, view)]);
    Sheet { lead, tools: method_choice(ui), figures, ..Sheet::default() }
}

fn method_choice(ui: &Ui) -> Html {
    if ui.parameters().multiplicity() > 1 {
        let why = "With $c > 1$, raising $Q$ to the power $q$ no longer keeps the equations that \
                   it meets, and Kötter's step relies on that.";
        return div("tools", [details("", "Why Gauss does the work", paragraph("note", why))]);
    }
    let methods = [
        (Interpolation::Koetter, "Kötter: point by point"),
        (Interpolation::Gauss, "Gauss: pivot by pivot"),
    ];
    let choose = ui.send.set(|scenario, method| {
        (scenario.interpolation, scenario.settings.step) = (method, 0);
    });
    div("tools", [choice("Method", &methods, ui.scenario().interpolation, choose)])
}

fn points(ui: &Ui, view: &InterpolateView) -> Figure {
    let all = count(view.point_count, "point");
    let wrong = view.kinds.iter().filter(|&&kind| kind == RowKind::Injected).count();
    let headline = match (view.point_count, wrong) {
        (0, _) => "Nothing arrived, so there is no point for $Q$ to meet.".into(),
        _ if ui.is_blind() => format!("$Q$ must be zero at {all}, whether true or false."),
        (_, 0) => format!("$Q$ must be zero at {all}. None is false."),
        (1, _) => "$Q$ must be zero at the one point, although it is false.".into(),
        (_, 1) => format!("$Q$ must be zero at {all}, the false one included."),
        _ => format!("$Q$ must be zero at {all}, the {wrong} false ones included."),
    };
    let body = match view.point_count {
        0 => vec![paragraph("note", "Nothing arrived, so every $Q$ will do.")],
        1 => vec![point_table(ui, view)],
        _ => vec![point_table(ui, view), paragraph("note", ui.wording().point_origin)],
    };
    let title = if view.point_count == 1 { "The point".into() } else { format!("The {all}") };
    Figure::new(FigureId::Points, title, Width::Fit, body).with_headline(headline)
}

fn point_table(ui: &Ui, view: &InterpolateView) -> Html {
    let width = view.points.first().map_or(0, Vec::len) - usize::from(view.are_points_cut);
    let kinds = if ui.is_blind() { &[] } else { &view.kinds[..] };
    let headings: Vec<String> = ["Point".into()]
        .into_iter()
        .chain((0..width).map(|part| format!("${}$", math::variable(part))))
        .chain(view.are_points_cut.then(|| "…".into()))
        .chain((!view.values.is_empty()).then(|| "$Q$ there".into()))
        .chain((!kinds.is_empty()).then(|| "Kind".into()))
        .collect();
    let lit = shapes::lit_rows(ui, Space::Points).filter(|(kind, _)| *kind != RowKind::Erased);
    let row = |(offset, point): (usize, &Vec<String>)| {
        let index = view.first_point + offset;
        let value = view.values.get(offset).map(|value| match index < view.taken {
            true => Mark::Recovered.beside(value),
            false if ui.snapshot.question.is_some() => "?".into(),
            false => pill(value),
        });
        let kind = kinds.get(index).map(|&kind| {
            Mark::from(kind).beside(if kind == RowKind::Genuine { "true" } else { "false" })
        });
        let cells = [(index + 1).into()].into_iter().chain(point.iter().map(|text| pill(text)));
        let is_lit = lit.as_ref().is_some_and(|(_, rows)| rows.contains(&index));
        let class = match (view.current_point() == Some(index), is_lit) {
            (true, true) => "current lit",
            (true, false) => "current",
            (false, true) => "lit",
            (false, false) => "",
        };
        (class, cells.chain(value).chain(kind).collect())
    };
    let headings: Vec<&str> = headings.iter().map(String::as_str).collect();
    let rows = view.points.iter().enumerate().map(row).collect();
    let corners: Vec<Option<usize>> = view
        .tiles
        .iter()
        .flat_map(|tiles| &tiles.packets)
        .skip(view.first_point)
        .copied()
        .collect();
    let point = ui.send.relay(move |event: MouseEvent| {
        let corner = (*corners.get(index_of(&event, "tbody > tr")?)?)?;
        Some(Action::Inspect(Target::Vector(Space::Points, corner)))
    });
    html! {
        <div class="points" onmouseover={point.clone()} onclick={point}>
            { table("Interpolation points", &headings, rows) }
        </div>
    }
}
