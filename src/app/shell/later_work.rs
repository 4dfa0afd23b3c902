//! The switches for what came after the paper, folded away, each with its authors.

use crate::widgets::{Counter, Sender, div, paragraph, toggle};
use subspace_explorer::Parameters;
use subspace_explorer::explain::{LaterWork, changes};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct BeyondProps {
    pub send: Sender,
    pub parameters: Parameters,
}

fn name_and_credit(work: LaterWork) -> (&'static str, &'static str) {
    match work {
        LaterWork::ShortLists => (
            "Short lists",
            "Check symbols cost some message, and keep the list short. After Dvir and Lovett, and \
             Guruswami and Wang.",
        ),
        LaterWork::CrossingWindows => (
            "Windows across rows",
            "A folded word is read on into the next row, which gains at high rates. After Bartz \
             and Sidorenko.",
        ),
        LaterWork::Interleaving => (
            "Interleaving",
            "The same rows carry $s$ messages. After Loidreau and Overbeck, decoded as by \
             Wachter-Zeh and Zeh.",
        ),
    }
}

#[component]
pub fn Beyond(props: &BeyondProps) -> Html {
    let &BeyondProps { ref send, parameters } = props;
    // It opens for a code that uses one of these, and never closes under the reader's hand.
    let was_used = use_mut_ref(|| false);
    *was_used.borrow_mut() |= LaterWork::ALL.iter().any(|work| work.is_in(parameters));
    let switch = |work: LaterWork| {
        let (name, credit) = name_and_credit(work);
        let flip = send.change(move |scenario| *scenario = work.toggled(scenario));
        div("", [toggle(name.into(), work.is_in(parameters), flip), paragraph("note", credit)])
    };
    html! {
        <details open={*was_used.borrow()}>
            <summary>{ "Beyond the paper" }</summary>
            { div("stack", LaterWork::ALL.map(switch)) }
        </details>
    }
}

/// The box for the length of a block. Its arrows go to the next length that the code can take.
pub fn block(send: &Sender, code: Parameters, refused: Option<String>) -> Html {
    let Some(value) = code.block().map(|block| block as u32) else { return Html::default() };
    let set = send.set(|scenario, block| {
        let code = changes::parameters(scenario).with_block(block);
        *scenario = changes::with_parameters(scenario, code);
    });
    let step = set.reform(move |is_up: bool| {
        let further = code.blocks().filter(|&block| block != value && (block > value) == is_up);
        let next = if is_up { value + 1 } else { value - 1 };
        further.min_by_key(|block| block.abs_diff(value)).unwrap_or(next)
    });
    let send = send.clone();
    html! {
        <div class="parameter">
            <Counter {send} symbol="$b$" field="block" {refused} {value} {set} {step} />
            <span class="note">{ "block length" }</span>
        </div>
    }
}
