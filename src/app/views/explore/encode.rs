//! Stage 1: from the message to the codeword.

use crate::browser::fresh_seed;
use crate::figures::cloud::{MOST_LABELLED, cloud};
use crate::figures::matrix::{Content, Side};
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::math::{self, subscript};
use crate::widgets::{
    Entry, button, div, element, formula, icon_button, icons, paragraph, pill, prose, scroller,
};
use crate::wording::{Slip, count, spellings};
use subspace_explorer::explain::{Cloud, EncodeView, Inspection, Letter, Reading, Target, changes};
use yew::prelude::*;

pub fn sheet(ui: &Ui, view: &EncodeView) -> Sheet {
    let parameters = ui.parameters();
    let (k, rows, wording) = (parameters.k(), parameters.rows(), ui.wording());
    let message = format!("The message, {}, gives $f$ its coefficients.", count(k, "symbol"));
    let lead = format!("{message} {}", (wording.encoding)(parameters));
    let inspection = ui.inspection.as_deref().or(view.first.as_ref());
    let (lit_rows, lit_block, lit_dot) = match inspection {
        Some(&Inspection::Sent { row, block, .. }) => (vec![row], Some(block), Some(row)),
        Some(Inspection::Vector { dot, terms, .. }) => {
            (terms.iter().map(|&(row, _)| row).collect(), None, Some(*dot))
        }
        _ => (Vec::new(), None, None),
    };
    let content = Content {
        shows_values: true,
        inspects: Some(Side::Sent),
        ..Content::new(ui.frame(), "Codeword", &view.codeword)
    };
    let shape = format!("{rows} × {} over $\\GF({})$", view.codeword.columns(), parameters.q());
    let title = if ui.is_rank_metric() {
        format!("The codeword, {shape}")
    } else {
        format!("A basis of $V$, {shape}")
    };
    let mut figures = vec![
        Figure::new(
            FigureId::Message,
            "The message",
            Width::Wide,
            [symbols(ui, view), formula(&format!("f(X) = {}", math::polynomial(&view.f)))],
        ),
        Figure::new(
            FigureId::Codeword,
            title,
            Width::Fit,
            [content.draw_lit(&ui.send, lit_rows, lit_block), paragraph("note", wording.row_shape)],
        ),
        Figure::new(
            FigureId::Computation,
            "How it is computed",
            Width::Narrow,
            inspection.map(|inspection| computation(ui, inspection)),
        ),
    ];
    figures.extend(view.cloud.as_ref().map(|dots| vectors(ui, dots, lit_dot)));
    let is_folded = parameters.family().letters().contains(&Letter::H);
    figures.extend(is_folded.then(|| folding(ui, view, inspection)));
    figures.extend(wording.normal_points.map(|points| {
        let body = [formula(points), paragraph("note", &normal_points(ui))];
        Figure::new(FigureId::NormalPoints, "Points from a normal basis", Width::Wide, body)
    }));
    Sheet { lead, figures, ..Sheet::default() }
}

fn normal_points(ui: &Ui) -> String {
    let (summary, basis) = (
        ui.summary(),
        "Their first $m$ conjugates together are a basis of the field, so each packet is worth \
         $m$ points.",
    );
    match ui.scenario().points {
        Some(_) => format!(
            "This scenario gives its own points instead: {}. {basis}",
            math::tuple(&summary.points)
        ),
        None => format!(
            "The $e_i$ are the $n$-th roots of unity in $\\GF(q)$, and $γ = ⟦{}⟧$ is normal. That \
             gives {}. {basis}",
            summary.gamma,
            math::tuple(&summary.points)
        ),
    }
}

fn symbols(ui: &Ui, view: &EncodeView) -> Html {
    let is_refused = ui.is_refused("message");
    let symbol = |(index, reading): (usize, &Reading)| {
        let (for_commit, message) = (ui.clone(), view.message.clone());
        let commit = move |text: String| {
            let message = message.clone();
            for_commit.send.apply(move |scenario| {
                _ = scenario
                    .message
                    .get_or_insert(message)
                    .get_mut(index)
                    .map(|symbol| *symbol = text)
            });
        };
        let entry = html! {
            <Entry
                name={format!("Message symbol u{index}")}
                value={reading.integer.clone()}
                {commit}
                {is_refused}
            />
        };
        div(
            "symbol-field",
            [
                prose(&format!("$u_{index}$")),
                entry,
                element("span", "note", spellings(reading).into()),
            ],
        )
    };
    let fields: Vec<Html> = if view.symbols.len() == view.message.len() {
        view.symbols.iter().enumerate().map(symbol).collect()
    } else {
        let commit =
            ui.send.set(|scenario, text: String| scenario.message = Some(changes::list(&text)));
        let value = view.message.join(", ");
        vec![html! { <Entry name="Message symbols" value={value} {commit} {is_refused} /> }]
    };
    let roll = button(
        "Roll a message",
        ui.send.change(|scenario| (scenario.message, scenario.seed) = (None, fresh_seed())),
    );
    div("symbols", fields.into_iter().chain([div("tools", [roll])]))
}

fn computation(ui: &Ui, inspection: &Inspection) -> Html {
    let parameters = ui.parameters();
    match inspection {
        Inspection::Sent { row, argument: None, value, .. } => {
            html! {
                <>
                    { formula(&format!("x = \\sent{{α_{}}}", row + 1)) }
                    { paragraph("note", &spellings(value)) }
                </>
            }
        }
        Inspection::Sent { row, block, argument: Some(argument), terms, value } => {
            let name = (ui.wording().argument)(parameters, *row, *block);
            let more = if terms.len() < parameters.k() { "¦+ ⋯" } else { "" };
            let sum = |term: &dyn Fn(usize, &[String; 3]) -> String| {
                terms
                    .iter()
                    .enumerate()
                    .map(|(j, parts)| term(j, parts))
                    .collect::<Vec<_>>()
                    .join("¦+")
                    + more
            };
            let lines = [
                format!(
                    "\\sent{{f({name})}} = {}",
                    sum(&|j, _| format!("u_{j}·⟦{argument}⟧^{{[{j}]}}"))
                ),
                format!(
                    "= {}",
                    sum(&|_, [symbol, conjugate, _]| format!("⟦{symbol}⟧·⟦{conjugate}⟧"))
                ),
                format!("= {}", sum(&|_, [.., product]| format!("⟦{product}⟧"))),
            ];
            div(
                "derivation",
                lines
                    .iter()
                    .map(|line| formula(line))
                    .chain([paragraph("result", &format!("$=$ {}", spellings(value)))]),
            )
        }
        Inspection::Vector { terms, values, .. } => {
            let term = |&(row, digit): &(usize, u32)| {
                format!(
                    "{}row {}",
                    if digit == 1 { String::new() } else { format!("{digit} × ") },
                    row + 1
                )
            };
            let sum = match terms.len() {
                0 => "the zero vector".into(),
                1..=8 => terms.iter().map(term).collect::<Vec<_>>().join(" + "),
                rows => format!("a combination of {rows} rows"),
            };
            let text = format!(
                "This vector is {sum}: {}. Because $f$ is linear, its $y_1$ is again $f(x)$.",
                math::tuple(values)
            );
            paragraph("", &text)
        }
        Inspection::Received { .. } => Html::default(),
    }
}

fn vectors(ui: &Ui, dots: &Cloud, lit: Option<usize>) -> Figure {
    let (parameters, total) = (ui.parameters(), dots.kinds.len());
    let all = format!("${}^{}$ vectors", parameters.q(), parameters.n());
    let title = if dots.is_complete {
        format!("$V$ itself: all {all}")
    } else {
        format!("$V$ itself: {total} of its {all}")
    };
    let turn = |by: usize| {
        ui.send.reform(move |_| Action::Inspect(Target::Vector((lit.unwrap_or(0) + by) % total)))
    };
    let labels = if total <= MOST_LABELLED { "The numbered dots are the rows. " } else { "" };
    let tools = [
        icon_button(icons::BACK, "Previous vector", true, turn(total - 1)),
        icon_button(icons::NEXT, "Next vector", true, turn(1)),
        element(
            "span",
            "note",
            format!("{labels}Point at a vector to see the rows that make it.").into(),
        ),
    ];
    Figure::new(
        FigureId::SentSubspace,
        title,
        Width::Wide,
        [cloud(dots, Some((&ui.send, parameters.n())), lit), div("tools", tools)],
    )
}

fn folding(ui: &Ui, view: &EncodeView, inspection: Option<&Inspection>) -> Figure {
    let (parameters, values) = (ui.parameters(), &view.codeword.values);
    let (g, h) = (parameters.rows(), parameters.h());
    let lit = if let Some(&Inspection::Sent { row, block, .. }) = inspection {
        Some((row, block))
    } else {
        None
    };
    let cell = |row: usize, block: usize| {
        let point = ui.send.reform(move |_| Action::Inspect(Target::Sent { row, block }));
        let class = classes!(
            "fold-cell",
            (row % 2 == 1).then_some("odd"),
            (lit == Some((row, block))).then_some("lit")
        );
        let value = values
            .get(row)
            .map_or_else(|| format!("y{}", subscript(block)).into(), |values| pill(&values[block]));
        html! {
            <span {class} onmouseover={point}>
                { prose(&format!("$f(γ^{})$", row * h + block)) }
                { value }
            </span>
        }
    };
    let (rows, columns) = (g.min(if h > 4 { 3 } else { 4 }), h.min(6));
    let more = |is_cut: bool, dots: &'static str| {
        is_cut.then(|| element("span", "fold-cell more", dots.into()))
    };
    let row = |row: usize| {
        div("fold-row", (0..columns).map(|block| cell(row, block)).chain(more(columns < h, "⋯")))
    };
    let unfolded = div(
        "fold-row",
        (0..rows.min(if h > 4 { 2 } else { 4 })).map(row).chain(more(rows < g, "⋯")),
    );
    let folded = div("folded", (0..rows).map(row).chain(more(rows < g, "⋮")));
    let note = format!(
        "Folding keeps the rate, but the matrix is very wide: {} of {}. An error of rank one may \
         spoil a whole row.",
        count(g, "row"),
        count(view.codeword.columns(), "digit")
    );
    let picture = scroller(
        "The folding",
        html! {
            <>
                { unfolded }
                { paragraph("note", &format!("↓ cut after every $h = {h}$ values")) }
                { folded }
            </>
        },
    );
    Figure::new(
        FigureId::Folding,
        "The column of values, folded",
        Width::Wide,
        [picture, paragraph("note", &note), Slip::FoldedPoints.note()],
    )
}
