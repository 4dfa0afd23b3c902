//! The received word, which can be edited, and the sent one folded away below it.

use super::matrix::{Content, Frame, Side};
use crate::widgets::{Mark, Sender, details, div, prose};
use crate::wording::metrics;
use subspace_explorer::explain::{Comparison, Grid, Metric, RowKind};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct WordsProps {
    pub send: Sender,
    pub frame: Frame,
    pub metric: Metric,
    /// `None` if it is hidden or unknown. Then nothing is marked.
    pub sent: Option<Grid>,
    pub is_editable: bool,
    pub comparison: Comparison,
    /// The sent rows and the received rows that are lit.
    pub lit: [Vec<usize>; 2],
    /// Goes under the received word.
    pub children: Html,
}

#[component]
pub fn Words(props: &WordsProps) -> Html {
    let &WordsProps { ref send, frame, metric, ref comparison, .. } = props;
    let received = match props.sent {
        Some(_) => Content::received(frame, "Received", comparison),
        // The receiver of a matrix does know which rows are erased.
        None if comparison.kinds.contains(&RowKind::Erased) => {
            let known = |&kind| if kind == RowKind::Erased { kind } else { RowKind::Genuine };
            let kinds = comparison.kinds.iter().map(known).collect();
            Content { kinds, ..Content::new(frame, "Received", &comparison.received) }
        }
        None => Content::new(frame, "Received", &comparison.received),
    };
    let received = Content {
        inspects: Some(Side::Received),
        is_numbered: true,
        is_editable: props.is_editable,
        can_drop_rows: props.is_editable,
        ..received
    };
    let [sent_rows, received_rows] = props.lit.clone();
    let sent = props.sent.as_ref().map(|grid| {
        let content = Content::new(frame, "Sent", grid);
        let content = Content { inspects: Some(Side::Sent), is_numbered: true, ..content };
        let name = metrics::of(metric).sent_rows;
        details("general", name, content.draw_lit(send, sent_rows, None))
    });
    // Rows close up as they come, so that the injected ones stay in view.
    let crowding = match comparison.kinds.len() {
        ..=11 => None,
        12..=15 => Some("close"),
        _ => Some("closer"),
    };
    html! {
        <div class={classes!("stack", "words", crowding, sent.is_none().then_some("unmarked"))}>
            { received.draw_lit(send, received_rows, None) }
            if sent.is_some() { <Key {metric} /> }
            { props.children.clone() }
            if let Some(sent) = sent { { sent } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct KeyProps {
    metric: Metric,
}

#[component]
fn Key(&KeyProps { metric }: &KeyProps) -> Html {
    let [right, changed, wrong] = metrics::of(metric).row_key;
    let key = [
        Mark::Sent.beside(right),
        Mark::Injected.beside(changed),
        Mark::Erased.beside("dropped"),
        html! {
            <span class="marked">
                <span class="digit wrong" translate="no">{ "1" }</span>
                { prose(wrong) }
            </span>
        },
    ];
    div("legend", key)
}
