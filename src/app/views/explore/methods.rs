//! One step of Kötter's or of Gauss's interpolation: its sentence and its picture.

use crate::figures::matrix::Content;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{
    Mark, details, div, element, formula, math, paragraph, pill, prose, scroller,
};
use crate::wording::{candidate_name as name, count};
use subspace_explorer::explain::{GaussView, InterpolateView, KoetterRow, Role};
use yew::prelude::*;

pub fn koetter(ui: &Ui, view: &InterpolateView, rows: &[KoetterRow]) -> Figure {
    let d = ui.summary().d;
    let raised = rows.iter().position(|row| matches!(row.role, Role::Raised { .. }));
    let entries = view.step.checked_sub(1 + view.first_point).and_then(|row| view.points.get(row));
    let point = match entries.filter(|entries| entries.concat().len() <= 16) {
        Some(entries) => format!("point {}, {}", view.step, math::tuple(entries)),
        None => format!("point {}", view.step),
    };
    let lead = match raised {
        _ if view.steps == 0 => "There is no point, so the candidates stay as they began.".into(),
        _ if view.step == view.steps => format!(
            "After {}, every remaining candidate vanishes on all that arrived. The one of least \
             $q$-degree is $Q$.",
            count(view.steps, "point")
        ),
        _ if view.step == 0 => format!(
            "Kötter keeps {} candidates for $Q$, one for each variable, and mends them one point \
             at a time.",
            rows.len()
        ),
        Some(part) if rows.iter().any(|row| matches!(row.role, Role::Cancelled { .. })) => format!(
            "Of the candidates that are not zero at {point}, ${}$ has the least \
             $q$-degree. It cancels each other one's value, and its own by rising by one.",
            name(part)
        ),
        Some(part) => format!(
            "Only ${}$ is not zero at {point}. It cancels its value by rising one $q$-degree.",
            name(part)
        ),
        None => format!("Every candidate vanishes at {point} already, so nothing changes."),
    };
    let remaining = (0..rows.len()).filter(|&part| rows[part].polynomial.is_some());
    let least = remaining.min_by_key(|&part| rows[part].weighted_degree);
    let row = |(part, row): (usize, &KoetterRow)| {
        let own = name(part);
        let update = match &row.role {
            Role::Raised { slope } => {
                format!("$\\sent{{{own}}} ← \\sent{{{own}}}^q − ⟦{slope}⟧\\sent{{{own}}}$")
            }
            Role::Cancelled { factor } => {
                format!("${own} ← {own} − ⟦{factor}⟧\\sent{{{}}}$", name(raised.unwrap_or(0)))
            }
            Role::Idle => String::new(),
        };
        let discrepancy =
            row.discrepancy.as_ref().map(|value| format!("$Δ = ⟦{value}⟧$")).unwrap_or_default();
        let bar = html! {
            <div
                class="bar sent"
                style={format!("width:{}%", 100 * row.weighted_degree.min(d) / d)}
            />
        };
        let degree = [
            element("span", "note", format!("q-degree {}", row.weighted_degree).into()),
            div("track", [bar]),
        ];
        let polynomial = match &row.polynomial {
            Some(polynomial) => formula(&format!("{own} = {}", math::polynomial(polynomial))),
            None => paragraph("note", &format!("${own}$ has reached $d = {d}$, and is dropped.")),
        };
        let badge = match least == Some(part) {
            true if view.step == view.steps => Mark::Recovered.beside("**This is $Q$**"),
            true => Mark::Recovered.beside("**$Q$ so far**"),
            false => Html::default(),
        };
        let facts = [div("degree", degree), prose(&discrepancy), prose(&update), badge];
        let facts = div("candidate-facts", facts);
        div(
            if raised == Some(part) { "candidate current" } else { "candidate" },
            [polynomial, facts],
        )
    };
    let rule = "A candidate's discrepancy $Δ$ is its value at the new point. Subtracting a \
                multiple of the lit candidate makes that zero. The lit one becomes $P^q − \
                Δ^{q−1}P$, which is zero there too. Each $q$-degree counts as if $f$ were put \
                in, and the candidate with the least is $Q$ so far.";
    let title = if view.step == 0 {
        "Kötter's candidates at the start".into()
    } else {
        format!("Kötter's candidates after point {}", view.step)
    };
    let rule = details("general", "How a candidate is mended", paragraph("note", rule));
    figure(
        title,
        lead,
        [scroller("The candidates", rows.iter().enumerate().map(row).collect()), rule],
    )
}

/// A slide has the sentence as its headline, and the page has it in the figure.
fn figure(title: String, sentence: String, body: impl IntoIterator<Item = Html>) -> Figure {
    let body = [paragraph("said", &sentence)].into_iter().chain(body);
    Figure::new(FigureId::Method, title, Width::Grow, body).with_headline(sentence)
}

pub fn gauss(ui: &Ui, view: &InterpolateView, gauss: &GaussView) -> Figure {
    let (equations, unknowns) = (gauss.pattern.rows, view.steps);
    let first_free = gauss.pivots.iter().position(Option::is_none);
    let lead = match (&gauss.pivot, first_free) {
        (_, Some(free)) if view.step == view.steps => {
            format!(
                "Column {} is the first without a pivot. Set its unknown to 1, and the pivot rows \
                 give the rest of $Q$.",
                free + 1
            )
        }
        _ if view.step == 0 => format!(
            "Being zero at a point is a linear equation in the coefficients of $Q$: {} in {}.",
            count(equations, "equation"),
            count(unknowns, "unknown")
        ),
        (Some(pivot), _) => format!(
            "Column {} has the pivot ⟦{pivot}⟧. Its row is scaled to make it 1, and clears the \
             rest of the column.",
            view.step
        ),
        (None, _) => format!(
            "Column {} has no pivot. Its unknown is free, so it gives a nonzero $Q$.",
            view.step
        ),
    };
    let title = format!("The {equations} × {unknowns} system");
    if gauss.monomials.is_empty() {
        let pattern = Content {
            blocks: Vec::new(),
            ..Content::new(ui.frame(), "Nonzero entries", &gauss.pattern)
        };
        let note = paragraph("note", "A 1 marks a nonzero entry.");
        return figure(title, lead, [pattern.draw(&ui.send), note]);
    }
    // The last step speaks of the first free column, so that one is lit.
    let lit = first_free.filter(|_| view.step == view.steps).or(view.step.checked_sub(1));
    let class = |column: usize, row: Option<usize>| {
        let is_pivot = row.is_some() && gauss.pivots.get(column) == Some(&row);
        classes!((Some(column) == lit).then_some("current"), is_pivot.then_some("pivot"))
    };
    let heading = |(column, &(part, power)): (usize, &(usize, usize))| {
        let is_free = gauss.pivots.get(column) == Some(&None);
        html! {
            <th class={class(column, None)}>
                if is_free { <small>{ "free" }</small> }
                { prose(&format!("${}$", math::monomial(part, power))) }
            </th>
        }
    };
    let row = |(index, entries): (usize, &Vec<String>)| {
        let cell = |(column, entry): (usize, &String)| {
            html! { <td class={class(column, Some(index))}>{ pill(entry) }</td> }
        };
        element("tr", "", entries.iter().enumerate().map(cell).collect())
    };
    let head = element(
        "thead",
        "",
        element("tr", "", gauss.monomials.iter().enumerate().map(heading).collect()),
    );
    let body = element("tbody", "", gauss.entries.iter().enumerate().map(row).collect());
    let system =
        scroller("The linear system", element("table", "system", html! { <>{ head }{ body }</> }));
    let note = "Each column is a slot, in order of $q$-degree with $f$ put in. Pivots are boxed.";
    figure(title, lead, [system, paragraph("note", note)])
}
