//! The sent and the received word side by side, and a reading of the entry under the pointer.

use super::{spellings, titled};
use crate::figures::matrix::{Content, Side, block_name};
use crate::reducer::Action;
use crate::ui::Ui;
use crate::widgets::{Mark, div, paragraph, prose, steady};
use subspace_explorer::explain::{Answer, Inspection, Query, Target};
use yew::prelude::*;

/// It keeps the pointer's target to itself, so that pointing redraws one line and not the page.
#[component]
pub fn Words(ui: &Ui) -> Html {
    let target = use_state_eq(|| None);
    let send =
        use_callback((ui.send.clone(), target.setter()), |action, (send, target)| match action {
            Action::Inspect(pointed) => target.set(Some(pointed)),
            other => send.emit(other),
        });
    let Some(view) = &ui.snapshot.channel else { return Html::default() };
    let received = Content {
        inspects: Some(Side::Received),
        is_editable: true,
        can_drop_rows: !ui.is_rank_metric(),
        ..Content::received(ui, "Received", &view.comparison)
    };
    let received = received.draw_lit(&send, Vec::new(), None);
    let title = if ui.is_rank_metric() { "Received" } else { "Received: packets that span $U$" };
    let reading = html! { <Reading ui={ui.clone()} target={*target} /> };
    let sent = steady(ui, &[], move |ui| sent_and_key(ui, &send));
    div("pair words", [div("stack", [sent, reading]), titled(title, received)])
}

fn sent_and_key(ui: &Ui, send: &Callback<Action>) -> Html {
    let Some(view) = &ui.snapshot.channel else { return Html::default() };
    let is_subspace = !ui.is_rank_metric();
    let sent = Content { inspects: Some(Side::Sent), ..Content::new(ui, "Sent", &view.sent) };
    let [title, right, changed, wrong] = match is_subspace {
        true => ["Sent: a basis of $V$", "in $V$", "not in $V$", "not what $f$ gives for this $x$"],
        false => ["Sent", "as sent", "changed", "wrong digit"],
    };
    let key = [
        Mark::Sent.beside(right),
        Mark::Injected.beside(changed),
        if is_subspace { Mark::Erased.beside("dropped") } else { Html::default() },
        html! { <span class="marked"><span class="digit wrong">{"1"}</span>{prose(wrong)}</span> },
    ];
    html! { <>{titled(title, sent.draw_lit(send, Vec::new(), None))}{div("legend", key)}</> }
}

#[derive(PartialEq, Properties)]
struct ReadingProps {
    ui: Ui,
    target: Option<Target>,
}

#[component]
fn Reading(ReadingProps { ui, target }: &ReadingProps) -> Html {
    let inspection = use_state_eq(|| None);
    let setter = inspection.setter();
    use_effect_with((ui.clone(), *target), move |(ui, target)| {
        if let Some(target) = *target {
            ui.ask(Query::Inspect(target), move |answer| {
                setter.set(if let Answer::Inspected(found) = answer { found } else { None })
            });
        }
    });
    let name = |row: &usize, block: &usize| {
        format!("row {}, {}", row + 1, block_name(ui.parameters().first_y(), *block))
    };
    let text = match &*inspection {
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
    };
    paragraph("note reading", &text)
}
