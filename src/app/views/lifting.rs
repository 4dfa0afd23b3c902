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
    let matrix = [
        Content { is_editable: true, ..word(0, "Gabidulin word", &["y"]) }.draw(&ui.send),
        paragraph(
            "",
            &format!("The error has rank $t = {rank}$, and up to {} is corrected.", view.radius),
        ),
        html! { <p role="status">{ outcome(0, "The Gabidulin decoder") }</p> },
    ];
    let subspace = [
        word(1, "Lifted subspace", &["x", "y"]).draw(&ui.send),
        paragraph(
            "",
            &format!(
                "The subspace has $t = {errors}$ and $ρ = {erasures}$: each dimension that came \
                 in pushed one out."
            ),
        ),
        html! { <p>{ outcome(1, "Koetter and Kschischang's division") }</p> },
    ];
    let code = changes::parameters(&view.scenario);
    Sheet {
        lead: format!(
            "Put its point $α_i$ in front of each row of a Gabidulin word ($m = {}$, $n = {}$, $k \
             = {}$), and the rows span a Koetter–Kschischang word. **Click a digit of the matrix, \
             and watch both.**",
            code.m(),
            code.n(),
            code.k()
        ),
        tools: div("tools", tools),
        figures: vec![
            Figure::new(FigureId::LiftingMatrix, "As a matrix", Width::Half, matrix),
            Figure::new(FigureId::LiftingSubspace, "Lifted to a subspace", Width::Half, subspace),
        ],
        ..Sheet::default()
    }
}
