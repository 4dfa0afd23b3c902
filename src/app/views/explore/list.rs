//! Stage 5: the solutions, and which of them are within the radius.

use super::{checks, search};
use crate::figures::distances::{Distances, agreement};
use crate::figures::matrix::Content;
use crate::figures::tiles::TilePicture;
use crate::figures::{Figure, FigureId, Width, bars};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Mark, details, div, math, paragraph, pills, prose, table, titled, toggle};
use crate::wording::{count, damage, solution_count};
use subspace_explorer::explain::{CandidateView, ListView, OpenCandidate, RecoveryKind, Zero};
use yew::prelude::*;

/// Without a picture, the digits of a word this short take its place.
const MOST_UNFOLDED_ROWS: usize = 10;

pub fn sheet(ui: &Ui, view: &ListView) -> Sheet {
    let lead = view.search.as_ref().map_or_else(|| outcome(ui), |search| search::lead(ui, search));
    let lead = match (checks::sentence(ui.parameters(), view), ui.summary().list_length) {
        (Some(cut), Some(length)) if view.search.is_none() && ui.summary().ambiguity.is_some() => {
            match length {
                0 => format!("{cut} None is near enough to what arrived to be listed."),
                1 => format!("{cut} The list keeps the one that is near what arrived."),
                _ => format!("{cut} The list keeps the {length} that are near what arrived."),
            }
        }
        (Some(cut), _) if view.search.is_none() => cut,
        _ => lead,
    };
    let figures = [
        checks::figure(ui.parameters(), view),
        view.search.as_ref().map(|search| search::figure(ui, search)),
        Some(candidates(ui, view)),
        view.open.as_ref().map(|open| open_candidate(ui, view, open)),
        Some(solutions(ui, view)),
    ];
    Sheet { lead, figures: figures.into_iter().flatten().collect(), ..Sheet::default() }
}

fn holds_every_message(ui: &Ui, length: usize) -> bool {
    let parameters = ui.parameters();
    (parameters.q() as usize).checked_pow(parameters.message_digits() as u32) == Some(length)
}

fn outcome(ui: &Ui) -> String {
    let summary = ui.summary();
    let many = format!("{} messages solve the equations", solution_count(summary));
    match (summary.ambiguity, summary.list_length.unwrap_or(0)) {
        (None, _) => "No message solves the equations, so the list is empty.".into(),
        (Some(0), 0) => "One message solves the equations, but it is too far from what arrived to \
                         be listed."
            .into(),
        (Some(0), _) => "One message solves the equations, and it is near enough to what arrived. \
                         It is the whole list."
            .into(),
        (_, 0) => format!("{many}, but each is too far from what arrived to be listed."),
        (_, length) if holds_every_message(ui, length) => format!(
            "All {length} messages of this code are near enough to what arrived, so the list \
             tells nothing."
        ),
        (_, 1) => format!("{many}. Only one is near enough to what arrived: it is the whole list."),
        (_, length) => {
            format!("{many}. The list keeps the {length} that are near enough to what arrived.")
        }
    }
}

fn verdict(ui: &Ui, candidate: &CandidateView) -> &'static str {
    if ui.parameters().guarantees(candidate.damage) { "listed" } else { "too far" }
}

/// The code's radius is for a word that lost nothing. Given how much arrived, errors may imply
/// erasures, so the list can end short of it.
fn shorter_reach(ui: &Ui, view: &ListView) -> Option<String> {
    let (parameters, arrived) = (ui.parameters(), ui.summary().rows);
    let (radius, reach) = (parameters.radius(0)?, view.radius?);
    let lost = (parameters.rows() + reach + 1).saturating_sub(arrived);
    (reach < radius.min(arrived) && parameters.fixed_rows().is_none()).then(|| {
        format!(
            "The code's radius, {radius}, is for $ρ = 0$. With {} received, $t = {}$ would \
             mean a loss as well, $ρ = {lost}$, and that is too far.",
            count(arrived, "dimension"),
            reach + 1
        )
    })
}

fn candidates(ui: &Ui, view: &ListView) -> Figure {
    let open = view.open.as_ref().map(|open| open.index);
    let sent = view.candidates.iter().position(|candidate| candidate.is_sent && !ui.is_blind());
    let nearest: Vec<_> = view.candidates.iter().map(|candidate| candidate.damage.errors).collect();
    let tally: Vec<_> = view.distances.iter().map(|(at, number)| (at.errors, *number)).collect();
    let total: usize = tally.iter().map(|(_, number)| number).sum();
    let row = |(index, candidate): (usize, &CandidateView)| {
        let choose = ui.send.change(move |scenario| scenario.settings.candidate = index as u32 + 1);
        let place = match ui.parameters().guarantees(candidate.damage) {
            true => Mark::Recovered.beside(verdict(ui, candidate)),
            false => verdict(ui, candidate).into(),
        };
        let sent = (sent == Some(index)).then(|| Mark::Sent.beside("sent"));
        let name = html! { <><span class="unseen">{ "Open candidate " }</span>{ index + 1 }</> };
        let cells = vec![
            toggle(name, open == Some(index), choose),
            prose(&damage(ui.metric(), candidate.damage)),
            html! { <span class="pills">{place}{sent}</span> },
            pills(&candidate.message),
        ];
        (if open == Some(index) { "current" } else { "" }, cells)
    };
    let is_known = ui.scenario().has_sender() && !ui.is_blind();
    let is_missed = sent.is_none() && view.candidates.len() == total && !ui.summary().guaranteed;
    let missed = (is_known && is_missed).then_some(ui.summary().damage.errors);
    let (send, radius) = (ui.send.clone(), view.radius);
    let mut body =
        vec![html! { <Distances {send} {nearest} {tally} {radius} {open} {sent} {missed} /> }];
    if total > 0 {
        let rows = view.candidates.iter().enumerate().map(row).collect();
        let headings = ["Open", "Distance", "Verdict", "Message"];
        body.push(div("tall few", [table("Candidates", &headings, rows)]));
    }
    let mut body = vec![div("near-and-far", body)];
    let notes = [
        shorter_reach(ui, view),
        (view.candidates.len() < total)
            .then(|| format!("The table has {} of the {total}.", view.candidates.len())),
        view.narrowed.then(|| {
            "One $Q$ left too many, so only the solutions of all $Q$ are taken. They include the \
             whole list."
                .into()
        }),
    ];
    body.push(paragraph("note", &notes.into_iter().flatten().collect::<Vec<_>>().join(" ")));
    let is_under_way =
        view.search.as_ref().is_some_and(|search| (1..search.steps).contains(&search.step));
    let (title, headline) = match (&ui.summary().incomplete, &view.search) {
        _ if is_under_way => (
            "Near and far, so far",
            format!("The search has found {} so far.", count(total, "member")),
        ),
        (Some(incomplete), _) => ("Near and far: incomplete", search::shortfall(incomplete)),
        (None, Some(_)) => (
            "Near and far",
            format!("The search finds {} near enough to what arrived.", count(total, "message")),
        ),
        (None, None) => ("Near and far", outcome(ui)),
    };
    Figure::new(FigureId::Candidates, title, Width::Half, body).with_headline(headline)
}

fn open_candidate(ui: &Ui, view: &ListView, open: &OpenCandidate) -> Figure {
    let candidate = &view.candidates[open.index];
    let (rows, number) = (ui.summary().rows, open.index + 1);
    let agreed = rows - candidate.damage.errors;
    let whole = ui.words().of_arrived;
    let place = verdict(ui, candidate);
    let headline = format!(
        "Candidate {number}, {}, agrees in {agreed} of the {} {whole}, so it is {place}.",
        math::tuple(&candidate.message),
        count(rows, "dimension")
    );
    let (mut body, is_drawn) = (Vec::new(), open.shared.is_some());
    if let Some((tiles, zeros)) = open.shared.clone() {
        let noun = ui.words().vector;
        let lit = count(zeros.iter().filter(|&&zero| zero != Zero::No).count(), noun);
        let first_tile = match tiles.is_divided {
            true => ui.words().shared_tile[usize::from(!ui.scenario().has_sender())],
            false => "all that arrived",
        };
        let description = format!("Candidate {number} shares {lit} with what arrived.");
        body.push(html! {
            <TilePicture {tiles} {zeros} {description} {first_tile} packet_suffix={None} />
        });
        let key = format!("what its codeword shares with what arrived: {lit}");
        body.push(div("legend", [Mark::Recovered.beside(&key)]));
    }
    let frame = ui.frame();
    let codeword = Content::new(frame, "Candidate", &open.codeword).draw(&ui.send);
    let against = Content::received(frame, "Received against the candidate", &open.comparison);
    let against = titled("What arrived, marked as if this had been sent", against.draw(&ui.send));
    let note =
        format!("Had it been sent, the damage would be {}.", damage(ui.metric(), candidate.damage));
    body.extend([
        agreement(rows, agreed, view.radius.map(|radius| rows - radius)),
        paragraph("note", &format!("{headline} {note}")),
    ]);
    let codeword = titled("Its codeword", codeword);
    body.extend(match is_drawn || open.comparison.kinds.len() > MOST_UNFOLDED_ROWS {
        true => vec![details("general", "The digits", div("pair", [codeword, against]))],
        false => vec![against, details("general", "The candidate's digits", codeword)],
    });
    let title = format!("Candidate {number} over the received word");
    Figure::new(FigureId::OpenCandidate, title, Width::Half, body).with_headline(headline)
}

fn solutions(ui: &Ui, view: &ListView) -> Figure {
    let (summary, parameters) = (ui.summary(), ui.parameters());
    let (base, bound) = parameters.longest_list();
    if parameters.recovery() == RecoveryKind::RootSearch {
        let note = format!(
            "$Q$ has degree at most $L = {base}$ in $Y$, so it never has more than {}. This one \
             has {}.",
            count(base as usize, "root"),
            solution_count(summary)
        );
        let body = [paragraph("", &note)];
        return Figure::new(FigureId::Solutions, "The size of the list", Width::Half, body)
            .with_headline(note);
    }
    let dimension = summary.ambiguity.unwrap_or(0);
    let vector = |(index, vector): (usize, &Vec<String>)| {
        let part = if index == 0 { "one solution" } else { "+ any multiple of" };
        ("", vec![part.into(), pills(vector)])
    };
    let mut body = Vec::new();
    if !view.space.is_empty() {
        let vectors = view.space.iter().enumerate().map(vector).collect();
        let unlisted = (dimension + 1).saturating_sub(view.space.len());
        let more = (unlisted > 0).then(|| format!("And {} more.", count(unlisted, "direction")));
        body.push(table("The affine space", &["Part", "Message"], vectors));
        body.extend(more.map(|more| paragraph("note", &more)));
        let lengths = [("Dimension", "recovered", dimension), ("At most", "erased", bound)];
        body.extend((bound > 0).then(|| bars(&lengths)));
    }
    let note = match bound {
        0 => "With $s = 1$ there is never more than one solution.".into(),
        _ if parameters.block().is_some() => {
            format!("The checks never leave more than ${base}^{{{bound}}}$ solutions.")
        }
        _ if parameters.polynomials() > 1 => format!(
            "There are never more than $q^{{mk(s−1)}} = {base}^{{{bound}}}$ solutions. The paper's \
             $γ$ is what keeps $k$ out of that exponent."
        ),
        _ => format!(
            "There are never more than $q^{{m·\\text{{min}}(k, s−1)}} = {base}^{{{bound}}}$ \
             solutions, which is exponential in $m$."
        ),
    };
    body.push(paragraph("note", &note));
    let headline = match summary.ambiguity {
        None => "The equations have no solution.".into(),
        Some(0) => "The equations have exactly one solution.".into(),
        Some(_) => format!(
            "The {} solutions are one of them plus any mix of {}.",
            solution_count(summary),
            count(dimension, "direction")
        ),
    };
    let title = format!("All solutions, over $\\GF({base})$");
    Figure::new(FigureId::Solutions, title, Width::Half, body).with_headline(headline)
}
