//! Stage 2: what arrived, and how far it is from what was sent.

use super::edits;
use crate::figures::cloud::cloud;
use crate::figures::matrix::Content;
use crate::figures::words::Words;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path, text};
use crate::widgets::{Mark, div, element, paragraph, titled};
use crate::wording::count;
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::View;
use subspace_explorer::explain::{ChannelView, Cloud, Edit, Summary};
use yew::prelude::*;

fn lead(ui: &Ui) -> String {
    let Summary { parameters, damage: Damage { errors, erasures }, wrong_elements, .. } =
        *ui.summary();
    let state = match (ui.is_rank_metric(), errors + erasures) {
        _ if matches!(ui.scenario().edits.last(), Some(Edit::Mix { .. })) => {
            "The rows have changed, but their span has not, so neither has anything that the \
             decoder sees."
                .into()
        }
        (_, 0) => "Everything arrived as it was sent.".into(),
        (true, _) => format!(
            "{wrong_elements} of the {} symbols are wrong, but only the error's rank counts: $t = \
             {errors}$.",
            parameters.n()
        ),
        (false, _) => format!(
            "The sent subspace has {}. {} arrived, along with {errors} that nobody sent.",
            count(parameters.n(), "dimension"),
            if erasures == 0 {
                "All".into()
            } else {
                format!("Only {}", parameters.n() - erasures)
            }
        ),
    };
    if ui.settings().view == View::Handout {
        state
    } else {
        state + " **Click any received digit to change it.**"
    }
}

pub fn sheet(ui: &Ui, view: &ChannelView) -> Sheet {
    let words = html! {
        <Words
            send={ui.send.clone()}
            frame={ui.frame()}
            metric={ui.metric()}
            sent={view.sent.clone()}
            comparison={view.comparison.clone()}
        />
    };
    let mut figures = vec![Figure::new(
        FigureId::Words,
        "Sent and received",
        Width::Wide,
        [words, edits::chips(ui)],
    )];
    if let Some(dots) = &view.cloud {
        let title = if dots.is_complete {
            "Every vector of $V$ and $U$"
        } else {
            "Some vectors of $V$ and $U$"
        };
        figures.push(Figure::new(FigureId::ReceivedSubspace, title, Width::Grow, [vectors(dots)]));
        figures.push(Figure::new(FigureId::Dimensions, "Dimensions", Width::Narrow, [lattice(ui)]));
    }
    let errors = ui.summary().damage.errors;
    figures.push(Figure::new(
        FigureId::ErrorMatrix,
        format!("The error matrix has rank $t = {errors}$"),
        Width::Wide,
        [error(ui, view)],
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
        parts.push(html! {
            <rect
                class="box"
                x={(x - 36.0).to_string()}
                y={(y - 21.0).to_string()}
                width="72"
                height="42"
                rx="8"
            />
        });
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

fn vectors(dots: &Cloud) -> Html {
    let key = [
        Mark::Sent.beside("$V ∩ U$"),
        Mark::Erased.beside("$V$ only"),
        Mark::Injected.beside("$U$ only"),
    ];
    html! { <>{ cloud(dots, None, None) }{ div("legend", key) }</> }
}

fn error(ui: &Ui, view: &ChannelView) -> Html {
    let errors = ui.summary().damage.errors;
    if errors == 0 {
        return paragraph(
            "note",
            "Every received row agrees with $f$, so the error matrix is zero.",
        );
    }
    let sign = |sign: &'static str| element("span", "sign", sign.into());
    let columns = Content {
        blocks: (1..=errors).map(|factor| factor.to_string()).collect(),
        ..Content::new(ui.frame(), "Multiples", &view.columns)
    };
    let columns = if errors > 99 { Content { blocks: Vec::new(), ..columns } } else { columns };
    let factors = [
        titled(
            "Received minus expected",
            Content::error(ui.frame(), "Error", &view.comparison.error).draw(&ui.send),
        ),
        sign("="),
        titled("Multiples", columns.draw(&ui.send)),
        sign("×"),
        titled(
            &count(errors, "pattern"),
            Content::error(ui.frame(), "Patterns", &view.patterns).draw(&ui.send),
        ),
    ];
    let note = "Column $i$ of the multiples, times pattern $i$, is an error of rank one. The \
                whole error is the sum of these, and of no fewer.";
    html! { <>{ div("pair factors", factors) }{ paragraph("note", note) }</> }
}
