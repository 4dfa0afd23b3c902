//! Stage 2: what arrived, and how far it is from what was sent.

use super::edits;
use super::words::Words;
use crate::figures::cloud::cloud;
use crate::figures::matrix::Content;
use crate::figures::plot::{drawing, path, text};
use crate::figures::{Figure, Sheet};
use crate::ui::Ui;
use crate::widgets::{Mark, count, div, element, lazy, paragraph, prose};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::View;
use subspace_explorer::explain::{ChannelView, Edit, Summary};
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
    let mut figures = vec![Figure::new(
        "Sent and received",
        "wide",
        [html! { <Words ..ui.clone() /> }, edits::chips(ui)],
    )];
    if let Some(dots) = &view.cloud {
        let title = if dots.is_complete {
            "Every vector of $V$ and $U$"
        } else {
            "Some vectors of $V$ and $U$"
        };
        figures.push(Figure::new(title, "grow", [lazy(ui, vectors)]));
        figures.push(Figure::new("Dimensions", "narrow", [lazy(ui, lattice)]));
    }
    let errors = ui.summary().damage.errors;
    figures.push(Figure::new(
        format!("The error matrix has rank $t = {errors}$"),
        "wide",
        [lazy(ui, error)],
    ));
    Sheet {
        lead: lead(ui),
        tools: edits::tools(ui, &view.comparison.kinds),
        figures,
        ..Sheet::default()
    }
}

fn lattice(ui: &Ui) -> Html {
    let summary = ui.summary();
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

fn vectors(ui: &Ui) -> Html {
    let Some(dots) = ui.snapshot.channel.as_ref().and_then(|view| view.cloud.as_ref()) else {
        return Html::default();
    };
    let key = [
        Mark::Sent.beside("$V ∩ U$"),
        Mark::Erased.beside("$V$ only"),
        Mark::Injected.beside("$U$ only"),
    ];
    html! { <>{cloud(ui, dots, false, None)}{div("legend", key)}</> }
}

fn error(ui: &Ui) -> Html {
    let errors = ui.summary().damage.errors;
    let Some(view) = ui.snapshot.channel.as_ref().filter(|_| errors > 0) else {
        return paragraph(
            "note",
            "Every received row agrees with $f$, so the error matrix is zero.",
        );
    };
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
    html! { <>{div("pair factors", factors)}{paragraph("note", note)}</> }
}
