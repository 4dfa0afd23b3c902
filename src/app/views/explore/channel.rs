//! Stage 2: what arrived, and how far it is from what was sent.

use super::shapes::{self, with_notes};
use super::{edits, windows};
use crate::figures::matrix::{Content, block_name};
use crate::figures::tiles::{TilePicture, TilePictureProps};
use crate::figures::words::Words;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::svg::{drawing, path, text};
use crate::widgets::{Mark, div, element, paragraph, scroller, titled};
use crate::wording::{count, counted, spellings};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::{Switch, View};
use subspace_explorer::explain::{ChannelView, Edit, Inspection, RowKind, Space, Tiles};
use yew::prelude::*;

/// What happened, in plain words.
fn story(ui: &Ui) -> String {
    let (summary, words) = (ui.summary(), ui.words());
    match summary.damage {
        _ if ui.is_blind() => (words.blind_story)(summary),
        _ if summary.rows == 0 => words.nothing_arrived.into(),
        _ if matches!(ui.scenario().edits.last(), Some(Edit::Mix { .. })) => {
            "Mixing changes the packets, but not their span: no vector has moved, so the decoder \
             will find the same."
                .into()
        }
        Damage { errors: 0, erasures: 0 } => "Everything arrived as it was sent.".into(),
        _ => (words.damage_story)(summary),
    }
}

pub fn sheet(ui: &Ui, view: &ChannelView) -> Sheet {
    let (is_blind, damage) = (ui.is_blind(), ui.summary().damage);
    let is_beside = shapes::fits_beside_picture(&view.sent);
    let width = if is_beside { Width::Half } else { Width::Wide };
    let mut figures = vec![tiles(ui, &view.tiles), words(ui, view, width)];
    figures.extend(view.folding.as_ref().map(|word| windows::received(ui, word, None)));
    if is_blind {
        return Sheet { lead: story(ui), figures, ..Sheet::default() };
    }
    if ui.parameters().fixed_rows().is_none() {
        let headline = format!(
            "$U$ has {} that $V$ lacks, and lacks {} that $V$ has.",
            count(damage.errors, "dimension"),
            damage.erasures
        );
        let figure = Figure::new(FigureId::Dimensions, "Dimensions", Width::Narrow, [lattice(ui)]);
        figures.push(figure.with_headline(headline));
    }
    let title = format!("The error matrix has rank $t = {}$", damage.errors);
    let headline = match damage.errors {
        0 => "No digit differs from what the message gives.".into(),
        errors => format!("Every wrong digit comes from just {}.", count(errors, "pattern")),
    };
    let error = Figure::new(FigureId::ErrorMatrix, title, Width::Most, [error(ui, view)]);
    figures.push(error.with_headline(headline));
    let can_click = ui.settings().view != View::Handout && ui.summary().rows > 0;
    let invitation = if can_click { " **Click any received digit to change it.**" } else { "" };
    let tools = edits::tools(ui, &view.comparison.kinds);
    Sheet { lead: story(ui) + invitation, tools, figures, ..Sheet::default() }
}

fn tiles(ui: &Ui, tiles: &Tiles) -> Figure {
    let Tiles { q, kept, erased, injected, .. } = *tiles;
    let words = ui.words();
    let (id, title) = words.pictures[1];
    let description = match ui.is_blind() {
        true => {
            let all = counted(q, kept + injected, words.vector);
            format!("The receiver has {all}, with nothing to tell them apart.")
        }
        false => (words.tiles)(tiles),
    };
    let props = TilePictureProps {
        first_tile: if ui.is_blind() { "all that arrived" } else { words.true_tile }.into(),
        damage: (!ui.is_blind()).then(|| ui.metric()),
        ..shapes::picture(ui, tiles, Space::Received, &description)
    };
    let remark = |corner: usize| match tiles.kind(corner) {
        _ if ui.is_blind() => String::new(),
        RowKind::Genuine => words.remarks[0].into(),
        RowKind::Injected => words.remarks[1].into(),
        RowKind::Erased => "It never arrived.".into(),
    };
    let marks = [Mark::Sent, Mark::Injected, Mark::Erased].into_iter().zip(words.vector_key);
    let shown =
        if ui.is_blind() { 0 } else { 2 + usize::from(erased > 0 || ui.metric().names_no_loss()) };
    let key = marks.take(shown).map(|(mark, meaning)| mark.beside(meaning));
    let rows = shapes::row_noun(ui, Space::Received);
    let hint = if ui.is_blind() { "" } else { ". Click one to drop it" };
    let numbers =
        tiles.corners().map(|_| element("span", "", format!("ringed: the {rows}s{hint}").into()));
    let says_more = !words.story_fits_tiles || tiles.corners().is_none();
    let notes = [
        div("legend", key.chain(numbers)),
        if says_more { paragraph("said", &description) } else { Html::default() },
        shapes::turner(ui, tiles, Space::Received, remark),
    ];
    let title = if tiles.corners().is_some() { title } else { "What arrived, by dimensions" };
    Figure::new(id, title, Width::Half, [with_notes(html! { <TilePicture ..props /> }, notes)])
        .with_headline(if words.story_fits_tiles { story(ui) } else { description })
}

fn words(ui: &Ui, view: &ChannelView, width: Width) -> Figure {
    let is_blind = ui.is_blind();
    let is_editable = !is_blind || ui.settings().receiver == Switch::Off;
    let lit = match shapes::lit_rows(ui, Space::Received) {
        Some((RowKind::Erased, rows)) => [rows, Vec::new()],
        lit => [Vec::new(), lit.map(|(_, rows)| rows).unwrap_or_default()],
    };
    let words = html! {
        <Words
            send={ui.send.clone()}
            frame={ui.frame()}
            metric={ui.metric()}
            sent={(!is_blind).then(|| view.sent.clone())}
            comparison={view.comparison.clone()}
            {is_editable}
            {lit}
        >
            if is_editable { { edits::chips(ui) } }
            { paragraph("note reading", &reading(ui)) }
        </Words>
    };
    let kinds = &view.comparison.kinds;
    let [wrong, dropped] = [RowKind::Injected, RowKind::Erased]
        .map(|wanted| kinds.iter().filter(|&&kind| kind == wanted).count());
    let arrived = count(kinds.len() - dropped, shapes::row_noun(ui, Space::Received));
    let headline = match is_blind {
        true => format!("The receiver has {arrived} of digits, and no more."),
        false if wrong == 0 => format!("{arrived} arrived, with no wrong digit."),
        false => format!("{arrived} arrived, {wrong} with digits that the message does not give."),
    };
    let title = ui.words().matrices[1];
    Figure::new(FigureId::Words, title, width, [words]).with_headline(headline)
}

/// The entry under the pointer.
fn reading(ui: &Ui) -> String {
    let name = |row: &usize, block: &usize| {
        format!("row {}, {}", row + 1, block_name(ui.frame().first_y, *block))
    };
    match ui.inspection.as_deref() {
        Some(Inspection::Sent { row, block, value, .. }) if !ui.is_blind() => {
            format!("Sent {}: {}", name(row, block), spellings(value))
        }
        Some(Inspection::Received { row, block, value, expected }) => {
            let read = format!("Received {}: {}.", name(row, block), spellings(value));
            if ui.is_blind() { read } else { format!("{read} The codeword has ⟦{expected}⟧.") }
        }
        _ => String::new(),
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

fn error(ui: &Ui, view: &ChannelView) -> Html {
    let errors = ui.summary().damage.errors;
    if errors == 0 {
        return paragraph("note", "No received row disagrees with $f$, so the error is zero.");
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
    html! {
        <>{ scroller("The factors", div("pair factors", factors)) }{ paragraph("note", note) }</>
    }
}
