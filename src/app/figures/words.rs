//! The sent and the received word side by side, and a reading of the entry under the pointer.

use super::matrix::{Content, Frame, Side, block_name};
use crate::state::Action;
use crate::widgets::{Mark, Sender, div, paragraph, prose, titled};
use crate::wording::spellings;
use subspace_explorer::explain::{Answer, Comparison, Grid, Inspection, Metric, Query, Target};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct WordsProps {
    pub send: Sender,
    pub frame: Frame,
    pub metric: Metric,
    pub sent: Grid,
    pub comparison: Comparison,
}

/// It keeps the pointer's target to itself, so that pointing redraws one line and not the page.
#[component]
pub fn Words(props: &WordsProps) -> Html {
    let &WordsProps { frame, metric, .. } = props;
    let target = use_state_eq(|| None);
    let send = Sender::new(use_callback(
        (props.send.clone(), target.setter()),
        |action, (send, target)| match action {
            Action::Inspect(pointed) => target.set(Some(pointed)),
            other => send.emit(other),
        },
    ));
    let sent = Content { inspects: Some(Side::Sent), ..Content::new(frame, "Sent", &props.sent) };
    let received = Content {
        inspects: Some(Side::Received),
        is_editable: true,
        can_drop_rows: metric == Metric::Subspace,
        ..Content::received(frame, "Received", &props.comparison)
    };
    let [sent_title, received_title] = match metric {
        Metric::Subspace => ["Sent: a basis of $V$", "Received: packets that span $U$"],
        Metric::Rank => ["Sent", "Received"],
    };
    html! {
        <div class="pair words">
            <div class="stack">
                { titled(sent_title, sent.draw(&send)) }
                <Key {metric} />
                <Reading
                    send={props.send.clone()}
                    first_y={frame.first_y}
                    target={*target}
                    word={props.comparison.clone()}
                />
            </div>
            { titled(received_title, received.draw(&send)) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct KeyProps {
    metric: Metric,
}

#[component]
fn Key(&KeyProps { metric }: &KeyProps) -> Html {
    let [right, changed, wrong] = match metric {
        Metric::Subspace => ["in $V$", "not in $V$", "not what $f$ gives for this $x$"],
        Metric::Rank => ["as sent", "changed", "wrong digit"],
    };
    let key = [
        Mark::Sent.beside(right),
        Mark::Injected.beside(changed),
        if metric == Metric::Subspace { Mark::Erased.beside("dropped") } else { Html::default() },
        html! {
            <span class="marked"><span class="digit wrong">{ "1" }</span>{ prose(wrong) }</span>
        },
    ];
    div("legend", key)
}

#[derive(Clone, PartialEq, Properties)]
struct ReadingProps {
    send: Sender,
    first_y: usize,
    target: Option<Target>,
    /// The entry is read again when this changes.
    word: Comparison,
}

#[component]
fn Reading(props: &ReadingProps) -> Html {
    let inspection = use_state_eq(|| None);
    let setter = inspection.setter();
    use_effect_with(props.clone(), move |props| {
        if let Some(target) = props.target {
            props.send.ask(Query::Inspect(target), move |answer| {
                setter.set(if let Answer::Inspected(found) = answer { found } else { None })
            });
        }
    });
    let name = |row: &usize, block: &usize| {
        format!("row {}, {}", row + 1, block_name(props.first_y, *block))
    };
    let text = match &*inspection {
        Some(Inspection::Sent { row, block, value, .. }) => {
            format!("Sent {}: {}", name(row, block), spellings(value))
        }
        Some(Inspection::Received { row, block, value, expected }) => {
            let (name, value) = (name(row, block), spellings(value));
            format!("Received {name}: {value}. The codeword has ⟦{expected}⟧.")
        }
        _ => String::new(),
    };
    paragraph("note reading", &text)
}
