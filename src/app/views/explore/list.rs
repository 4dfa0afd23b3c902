//! Stage 5: the solutions, and which of them are within the radius.

use crate::figures::matrix::Content;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, div, math, paragraph, pills, prose, table, titled, toggle};
use crate::wording::{count, damage, solution_count};
use subspace_explorer::explain::{CandidateView, ListView, MAX_CANDIDATES, RecoveryKind};
use yew::prelude::*;

pub fn sheet(ui: &Ui, view: &ListView) -> Sheet {
    let summary = ui.summary();
    let solutions = match summary.ambiguity {
        None => "No message solves the equation, so the list is empty".into(),
        Some(0) => "One message solves the equation".into(),
        Some(_) => format!("{} messages solve the equation", solution_count(summary)),
    };
    let within = match (summary.ambiguity, summary.list_length) {
        (None, _) => ": no codeword is within the radius.".into(),
        (_, None) => format!(", too many to test: the limit is {MAX_CANDIDATES}."),
        (Some(0), Some(1)) => {
            ", and its codeword is within the radius. It is the whole list.".into()
        }
        (_, Some(0)) => ", but no codeword is within the radius, so the list is empty.".into(),
        (_, Some(length)) => {
            format!(". The list keeps those whose codeword is within the radius: {length}.")
        }
    };
    let mut figures: Vec<Figure> =
        (!view.candidates.is_empty()).then(|| candidates(ui, view)).into_iter().collect();
    figures.push(space(ui, view));
    figures.extend(view.open.as_ref().map(|(index, codeword, comparison)| {
        let CandidateView { message, damage: distance, .. } = &view.candidates[*index];
        let pair = [
            titled("Its codeword", Content::new(ui.frame(), "Candidate", codeword).draw(&ui.send)),
            titled(
                "The received word, marked against it",
                Content::received(ui.frame(), "Received against the candidate", comparison)
                    .draw(&ui.send),
            ),
        ];
        let note = format!(
            "Had {} been sent, the damage would be {}.",
            math::tuple(message),
            damage(ui.metric(), *distance)
        );
        Figure::new(
            FigureId::OpenCandidate,
            format!("Candidate {} over the received word", index + 1),
            Width::Wide,
            [div("pair", pair), paragraph("note", &note)],
        )
    }));
    Sheet { lead: solutions + &within, figures, ..Sheet::default() }
}

fn candidates(ui: &Ui, view: &ListView) -> Figure {
    let open = view.open.as_ref().map(|(index, ..)| *index);
    let row = |(index, candidate): (usize, &CandidateView)| {
        let choose = ui.send.change(move |scenario| scenario.settings.candidate = index as u32 + 1);
        let place = if ui.parameters().guarantees(candidate.damage) {
            Mark::Recovered.beside("listed")
        } else {
            "too far".into()
        };
        let sent = candidate.is_sent.then(|| Mark::Sent.beside("sent"));
        let cells = vec![
            toggle(
                html! { <><span class="unseen">{"Open candidate "}</span>{index + 1}</> },
                open == Some(index),
                choose,
            ),
            pills(&candidate.message),
            prose(&damage(ui.metric(), candidate.damage)),
            html! { <span class="pills">{place}{sent}</span> },
        ];
        (if open == Some(index) { "current" } else { "" }, cells)
    };
    let rows = view.candidates.iter().enumerate().map(row).collect();
    let tally: Vec<String> = view
        .distances
        .iter()
        .map(|(distance, number)| format!("{number} at $t = {}$", distance.errors))
        .collect();
    let total: usize = view.distances.iter().map(|(_, number)| number).sum();
    let mut note = if total > 1 {
        format!("Of {}: {}.", count(total, "candidate"), tally.join(", "))
    } else {
        String::new()
    };
    if view.narrowed {
        note += " One $Q$ left too many to test, so these are the solutions of all $Q$, which \
                 include the whole list.";
    }
    Figure::new(
        FigureId::Candidates,
        "Candidates, nearest first",
        Width::Grow,
        [
            div("tall", [table("Candidates", &["Open", "Message", "Distance", "Verdict"], rows)]),
            paragraph("note", &note),
        ],
    )
}

fn space(ui: &Ui, view: &ListView) -> Figure {
    let (summary, parameters) = (ui.summary(), ui.parameters());
    if parameters.recovery() == RecoveryKind::RootSearch {
        let note = format!(
            "$Q$ has degree $L = {0}$ in $Y$, so there are never more than {0} roots. Here there \
             are {1}.",
            parameters.list_size(),
            solution_count(summary)
        );
        return Figure::new(
            FigureId::Solutions,
            "The size of the list",
            Width::Narrow,
            [paragraph("", &note)],
        );
    }
    let (q, bound, dimension) =
        (parameters.q(), parameters.dimension_bound(), summary.ambiguity.unwrap_or(0));
    let vector = |(index, vector): (usize, &Vec<String>)| {
        ("", vec![if index == 0 { "offset" } else { "+ any multiple of" }.into(), pills(vector)])
    };
    let unlisted = (dimension + 1).saturating_sub(view.space.len());
    let mut body = Vec::new();
    if !view.space.is_empty() {
        body.push(table(
            "The affine space",
            &["Part", "Message"],
            view.space.iter().enumerate().map(vector).collect(),
        ));
        body.extend(
            (unlisted > 0)
                .then(|| paragraph("note", &format!("And {} more.", count(unlisted, "direction")))),
        );
        body.push(crate::figures::bars(&[
            ("Dimension", "recovered", dimension),
            ("Bound, $m(s−1)$", "erased", bound),
        ]));
    }
    let note = match bound {
        0 => "With $s = 1$ there is never more than one solution.".into(),
        _ => format!(
            "The paper's bound is $q^{{m(s−1)}} = {q}^{{{bound}}}$ solutions, which is \
             exponential in $m$. Random damage rarely comes near it."
        ),
    };
    body.push(paragraph("note", &note));
    Figure::new(
        FigureId::Solutions,
        format!("An affine space over $\\GF({q})$"),
        Width::Narrow,
        body,
    )
}
