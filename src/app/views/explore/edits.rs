//! The channel's controls, and the list of what has been done.

use crate::browser::fresh_seed;
use crate::figures::region::DamageFields;
use crate::views::ui::Ui;
use crate::widgets::{Entry, Sender, button, details, div, element, group, icon_button, icons};
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::Challenge;
use subspace_explorer::explain::{Edit, RowKind, changes};
use yew::prelude::*;

const MOST_CHIPS: usize = 40;

/// The rival that the word already leans to or holds, so that further edits go the same way.
fn rival_seed(edits: &[Edit]) -> u32 {
    let seed = |edit: &Edit| if let Edit::Lean { seed, .. } = edit { Some(*seed) } else { None };
    edits.iter().rev().find_map(seed).unwrap_or_else(fresh_seed)
}

pub fn tools(ui: &Ui, kinds: &[RowKind]) -> Html {
    let (send, parameters) = (&ui.send, ui.parameters());
    let rows = parameters.rows().min(kinds.len()) as u32;
    let (damage, refused) = (ui.summary().damage, ui.refused.clone());
    let is_unfolded = ui.settings().challenge != Challenge::None;
    let controls = [
        html! { <DamageFields send={send.clone()} {parameters} {damage} {refused} /> },
        html! { <Buttons send={send.clone()} {parameters} {rows} {is_unfolded} /> },
    ];
    group("tools damage", "Damage", controls)
}

#[derive(PartialEq, Properties)]
struct ButtonsProps {
    send: Sender,
    parameters: Parameters,
    /// How many rows can lean to a rival.
    rows: u32,
    /// A challenge may ask for any of the buttons.
    is_unfolded: bool,
}

#[component]
fn Buttons(&ButtonsProps { ref send, parameters, rows, is_unfolded }: &ButtonsProps) -> Html {
    let push = |label: &str, edit: fn(u32) -> Edit| {
        button(label, send.change(move |scenario| scenario.edits.push(edit(fresh_seed()))))
    };
    let lean = send.change(move |scenario| {
        let has_leaned = |row: &u32| {
            scenario
                .edits
                .iter()
                .any(|edit| matches!(edit, Edit::Lean { row: other, .. } if other == row))
        };
        let next = (0..rows).find(|row| !has_leaned(row));
        scenario
            .edits
            .extend(next.map(|row| Edit::Lean { row, seed: rival_seed(&scenario.edits) }));
    });
    let mut tools = vec![
        push("Rank-one error", |seed| Edit::RankOne { seed }),
        button("Lean to a rival", lean),
    ];
    if parameters.fixed_rows().is_none() {
        let commit = send.set(|scenario, text: String| {
            scenario.edits.push(Edit::Add { elements: changes::list(&text) })
        });
        let blocks = if parameters.variables() > 2 {
            "x, y₁, y₂, …"
        } else if parameters.variables() == 2 {
            "x, y₁, y₂"
        } else {
            "x, y₁"
        };
        tools.push(push("Add a rival", |seed| Edit::Rival { seed }));
        tools.push(html! {
            <Entry
                name="Type a packet"
                value=""
                placeholder={format!("Type {blocks}")}
                {commit}
                waits_for_enter=true
            />
        });
        if !is_unfolded {
            tools = vec![details("", "More damage", div("tools", tools))];
        }
        let common = [
            push("Inject a packet", |seed| Edit::Inject { seed }),
            push("Mix rows", |seed| Edit::Mix { seed }),
        ];
        tools.splice(0..0, common);
    }
    tools.into_iter().collect()
}

fn describe(ui: &Ui, edit: &Edit) -> String {
    match edit {
        Edit::Cell { row, column, .. } => format!("row {}, column {}", row + 1, column + 1),
        Edit::Drop { row } => format!("dropped row {}", row + 1),
        Edit::Add { .. } => "typed packet".into(),
        Edit::Inject { .. } => "injected packet".into(),
        Edit::Mix { .. } => "mixed rows".into(),
        Edit::RankOne { .. } => "rank-one error".into(),
        Edit::Damage { errors, erasures: 0, .. } if !ui.metric().names_no_loss() => {
            format!("t = {errors}")
        }
        Edit::Damage { errors, erasures, .. } => format!("t = {errors}, ρ = {erasures}"),
        Edit::Rival { .. } => "rival codeword".into(),
        Edit::Lean { row, .. } => format!("rival's row {}", row + 1),
    }
}

pub fn chips(ui: &Ui) -> Html {
    let scenario = ui.scenario();
    // Keyed, because Yew matches other lists from their ends, and would rewrite every chip.
    let chip = |(index, edit): (usize, &Edit)| {
        let (name, remove) = (
            describe(ui, edit),
            ui.send.change(move |scenario| changes::remove_edit(scenario, index)),
        );
        html! {
            <span key={index} class="chip">
                { &name }
                { icon_button(icons::CLOSE, &format!("Remove: {name}"), true, remove) }
            </span>
        }
    };
    let hidden = scenario.edits.len().saturating_sub(MOST_CHIPS);
    let note = |text: String| element("span", "chip plain", text.into());
    let clear = ui.send.change(|scenario| (scenario.received, scenario.edits) = (None, Vec::new()));
    let is_clear = scenario.received.is_none() && scenario.edits.is_empty();
    div(
        "tools chips",
        [
            scenario.received.as_ref().map(|_| note("a given word".into())).unwrap_or_default(),
            if hidden > 0 { note(format!("{hidden} earlier edits")) } else { Html::default() },
            scenario.edits.iter().enumerate().skip(hidden).map(chip).collect(),
            if is_clear { Html::default() } else { button("Clear all", clear) },
        ],
    )
}
