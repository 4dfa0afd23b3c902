//! Stage 2: what arrived, and how far it is from what was sent.

use super::{edits, encode::spellings};
use crate::figures::cloud::cloud;
use crate::figures::matrix::{Content, Side, block_name};
use crate::figures::plot::{drawing, path, text};
use crate::figures::{Figure, Sheet};
use crate::ui::Ui;
use crate::widgets::{Mark, count, div, element, paragraph, prose};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::View;
use subspace_explorer::explain::{ChannelView, Edit, Inspection, Summary};
use yew::prelude::*;

/// A matrix under its name.
pub fn titled(title: &str, matrix: Html) -> Html {
    div("titled", [element("span", "title", prose(title)), matrix])
}

fn lead(ui: &Ui) -> String {
    let Summary { parameters, damage: Damage { errors, erasures }, wrong_elements, .. } =
        *ui.summary();
    let state = match (ui.is_rank_metric(), errors + erasures) {
        _ if matches!(ui.scenario().edits.last(), Some(Edit::Mix { .. })) => {
            "The rows have changed, but their span has not, so neither has anything that the decoder sees.".into()
        }
        (_, 0) => "Everything arrived as it was sent.".into(),
        (true, _) => format!("{wrong_elements} of the {} symbols are wrong, but only the error's rank counts: $t = {errors}$.", parameters.n()),
        (false, _) => format!("The sent subspace has {}. {} arrived, along with {errors} that nobody sent.", count(parameters.n(), "dimension"), if erasures == 0 { "All".into() } else { format!("Only {}", parameters.n() - erasures) }),
    };
    if ui.settings().view == View::Handout {
        state
    } else {
        state + " **Click any received digit to change it.**"
    }
}

pub fn sheet(ui: &Ui, view: &ChannelView) -> Sheet {
    let is_subspace = !ui.is_rank_metric();
    let sent = Content { inspects: Some(Side::Sent), ..Content::new(ui, "Sent", &view.sent) };
    let received = Content {
        inspects: Some(Side::Received),
        is_editable: true,
        can_drop_rows: is_subspace,
        ..Content::received(ui, "Received", &view.comparison)
    };
    let (sent_title, received_title) = if is_subspace {
        ("Sent: a basis of $V$", "Received: packets that span $U$")
    } else {
        ("Sent", "Received")
    };
    let key = [
        Mark::Sent.beside(if is_subspace { "in $V$" } else { "as sent" }),
        Mark::Injected.beside(if is_subspace { "not in $V$" } else { "changed" }),
        if is_subspace { Mark::Erased.beside("dropped") } else { Html::default() },
        html! { <span class="marked"><span class="digit wrong">{"1"}</span>{prose(if is_subspace { "not what $f$ gives for this $x$" } else { "wrong digit" })}</span> },
    ];
    let sent = div(
        "stack",
        [
            titled(sent_title, sent.draw(ui)),
            div("legend", key),
            paragraph("note reading", &reading(ui)),
        ],
    );
    let words = div("pair words", [sent, titled(received_title, received.draw(ui))]);
    let mut figures = vec![Figure::new("Sent and received", "wide", [words, edits::chips(ui)])];
    if let Some(dots) = &view.cloud {
        let key = [
            Mark::Sent.beside("$V ∩ U$"),
            Mark::Erased.beside("$V$ only"),
            Mark::Injected.beside("$U$ only"),
        ];
        let title = if dots.is_complete {
            "Every vector of $V$ and $U$"
        } else {
            "Some vectors of $V$ and $U$"
        };
        figures.push(Figure::new(
            title,
            "grow",
            [cloud(ui, dots, false, None), div("legend", key)],
        ));
        figures.push(Figure::new("Dimensions", "narrow", [lattice(ui.summary())]));
    }
    figures.push(error(ui, view));
    Sheet { lead: lead(ui), tools: edits::tools(ui, &view.comparison.kinds), figures }
}

fn reading(ui: &Ui) -> String {
    let name = |row: &usize, block: &usize| {
        format!("row {}, {}", row + 1, block_name(ui.parameters().first_y(), *block))
    };
    match ui.inspection.as_deref() {
        Some(Inspection::Sent { row, block, value, .. }) => {
            format!("Sent {}: {}", name(row, block), spellings(value))
        }
        Some(Inspection::Received { row, block, value, expected }) => {
            format!(
                "Received {}: {}. The codeword has ⟦{expected}⟧.",
                name(row, block),
                spellings(value)
            )
        }
        _ => String::new(),
    }
}

fn lattice(summary: &Summary) -> Html {
    let (n, Damage { errors, erasures }) = (summary.parameters.n(), summary.damage);
    let spaces = [
        ("V + U", n + errors, 130.0, 26.0),
        ("V", n, 46.0, 108.0),
        ("U", summary.rows, 214.0, 108.0),
        ("V ∩ U", n - erasures, 130.0, 190.0),
    ];
    let mut parts = vec![
        path("line injected", "M46 108L130 26M130 190L214 108".into()),
        path("line erased", "M214 108L130 26M130 190L46 108".into()),
    ];
    for (name, dimension, x, y) in spaces {
        parts.push(html! { <rect class="box" x={(x - 36.0).to_string()} y={(y - 21.0).to_string()} width="72" height="42" rx="8" /> });
        parts.extend([
            text("variable", x, y - 8.0, name),
            text("", x, y + 9.0, &format!("dim {dimension}")),
        ]);
    }
    let (added, lost) = (format!("t = {errors}"), format!("ρ = {erasures}"));
    parts.extend([
        text("hot", 58.0, 58.0, &added),
        text("hot", 202.0, 160.0, &added),
        text("", 202.0, 58.0, &lost),
        text("", 58.0, 160.0, &lost),
    ]);
    let description =
        spaces.map(|(name, dimension, ..)| format!("{name} has dimension {dimension}")).join(", ");
    drawing("diamond", (260.0, 216.0), description, parts)
}

fn error(ui: &Ui, view: &ChannelView) -> Figure {
    let errors = ui.summary().damage.errors;
    let title = format!("The error matrix has rank $t = {errors}$");
    if errors == 0 {
        return Figure::new(
            title,
            "wide",
            [paragraph("note", "Every received row agrees with $f$, so the error matrix is zero.")],
        );
    }
    let sign = |sign: &'static str| element("span", "sign", sign.into());
    let columns = Content {
        blocks: (1..=errors).map(|factor| factor.to_string()).collect(),
        ..Content::new(ui, "Multiples", &view.columns)
    };
    let columns = if errors > 99 { Content { blocks: Vec::new(), ..columns } } else { columns };
    let factors = [
        titled(
            "Received minus expected",
            Content::error(ui, "Error", &view.comparison.error).draw(ui),
        ),
        sign("="),
        titled("Multiples", columns.draw(ui)),
        sign("×"),
        titled(&count(errors, "pattern"), Content::error(ui, "Patterns", &view.patterns).draw(ui)),
    ];
    let note = "Column $i$ of the multiples, times pattern $i$, is an error of rank one. The whole error is the sum of these, and of no fewer.";
    Figure::new(title, "wide", [div("pair factors", factors), paragraph("note", note)])
}
