//! One error seen twice: in a Gabidulin codeword, and in the subspace that it lifts to.

use crate::browser::fresh_seed;
use crate::figures::matrix::Content;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Counter, Mark, Sender, button, div, math, paragraph};
use subspace_explorer::Damage;
use subspace_explorer::explain::{Edit, changes};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(view) = &ui.snapshot.lifting else { return Sheet::default() };
    // The first change here adopts the Gabidulin code that is shown, if the page had another.
    let base = view.scenario.clone();
    let send = Sender::new(ui.send.reform(move |action| match action {
        Action::Change(change) => {
            let base = base.clone();
            Action::Change(Box::new(move |scenario| {
                if changes::parameters(scenario) != changes::parameters(&base) {
                    *scenario = base;
                }
                change(scenario);
            }))
        }
        other => other,
    }));
    let ui = &Ui { send, ..ui.clone() };
    let [Damage { errors: rank, .. }, Damage { errors, erasures }] = view.damage;
    let set_rank = ui.send.set(|scenario, errors: u32| {
        changes::set_damage(scenario, Damage { errors: errors as usize, erasures: 0 }, fresh_seed())
    });
    let tools = [
        html! {
            <Counter
                send={ui.send.clone()}
                symbol="$t$"
                field="edits"
                refused={ui.refused.clone()}
                value={rank as u32}
                set={set_rank}
            />
        },
        button(
            "Rank-one error",
            ui.send.change(|scenario| scenario.edits.push(Edit::RankOne { seed: fresh_seed() })),
        ),
    ];
    let outcome = |side: usize, decoder: &str| match &view.decoded[side] {
        Some(message) if view.recovered[side] => Mark::Recovered
            .beside(&format!("{decoder} returns {}, the sent message.", math::tuple(message))),
        Some(message) => Mark::Injected.beside(&format!(
            "{decoder} returns {}, but {} was sent.",
            math::tuple(message),
            math::tuple(&view.sent)
        )),
        None => Mark::Injected.beside(&format!("{decoder} finds no message.")),
    };
    let word = |side: usize, name, blocks: &[&str]| Content {
        blocks: blocks.iter().map(|&block| block.into()).collect(),
        ..Content::received(ui.frame(), name, &view.words[side])
    };
    let reach = match view.radius {
        0 => "This code has no room to correct any.".into(),
        radius => format!("This code corrects any error up to rank {radius}."),
    };
    let error = format!("The error has rank $t = {rank}$. {reach}");
    let trade = match errors {
        0 => "it is the one that was sent",
        _ => "each dimension that came in pushed one out",
    };
    let exchange = format!("The subspace has $t = {errors}$ and $ρ = {erasures}$: {trade}.");
    let matrix = [
        Content { is_editable: true, ..word(0, "Gabidulin word", &["y"]) }.draw(&ui.send),
        paragraph("", &error),
        html! { <p role="status">{ outcome(0, "The Gabidulin decoder") }</p> },
        paragraph("note", "The rank counts the independent rows of the error, not its digits."),
    ];
    let subspace = [
        word(1, "Lifted subspace", &["x", "y"]).draw(&ui.send),
        paragraph("", &exchange),
        html! { <p>{ outcome(1, "Koetter and Kschischang's division") }</p> },
        paragraph("note", "The labels $x$ let a receiver undo any mixing of the rows."),
    ];
    let code = changes::parameters(&view.scenario);
    let source = match changes::parameters(&view.scenario) == ui.parameters() {
        true => "the current code",
        false => "the Gabidulin code over the current field",
    };
    Sheet {
        lead: format!(
            "Put a label in front of each row, and a code for matrices becomes a code for \
             subspaces. This is {source}: $q = {}$, $m = {}$, $n = {}$, $k = {}$. **Click a digit \
             of the matrix, and watch both.**",
            code.q(),
            code.m(),
            code.n(),
            code.k()
        ),
        tools: div("tools", tools),
        figures: vec![
            Figure::new(FigureId::LiftingMatrix, "As a matrix", Width::Half, matrix)
                .with_headline(error),
            Figure::new(FigureId::LiftingSubspace, "Lifted to a subspace", Width::Half, subspace)
                .with_headline(exchange),
        ],
        ..Sheet::default()
    }
}
