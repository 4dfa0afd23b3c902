//! Text fields that take effect as one types.

use super::controls::icon_button;
use super::icons;
use super::math::{plain, prose};
use super::sender::Sender;
use crate::browser::document;
use crate::state::Action;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::{Answer, Keyword, Letter, Query};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Long enough that "16" is not first taken for 1.
const TYPING_PAUSE_MS: u32 = 500;

#[derive(PartialEq, Properties)]
pub struct EntryProps {
    /// For assistive technology.
    pub name: AttrValue,
    pub value: AttrValue,
    pub commit: Callback<String>,
    #[prop_or_default]
    pub placeholder: AttrValue,
    #[prop_or_default]
    pub is_refused: bool,
    /// Marks a value that is not in force yet.
    #[prop_or_default]
    pub is_waiting: bool,
    /// Makes it a number field, which the up and down arrows step.
    #[prop_or_default]
    pub step: Option<Callback<bool>>,
    /// Commits only on Enter, for text that does something rather than being something.
    #[prop_or_default]
    pub waits_for_enter: bool,
}

#[component]
pub fn Entry(props: &EntryProps) -> Html {
    let node = use_node_ref();
    // The pending commit, and whether the text is the reader's own rather than the page's.
    let typing = use_mut_ref(|| (None::<Timeout>, false));
    let committed = use_mut_ref(String::new);
    {
        let (node, typing, committed, value) =
            (node.clone(), typing.clone(), committed.clone(), props.value.clone());
        let (is_refused, waits) = (props.is_refused, props.waits_for_enter);
        // What was typed stays while it has the focus or was refused, so that nothing is lost.
        use_effect(move || {
            if let Some(input) = node.cast::<HtmlInputElement>().filter(|_| !waits) {
                let has_focus = document().active_element().as_ref() == Some(&input);
                if !(typing.borrow().1 && (has_focus || is_refused)) {
                    if input.value() != *value {
                        input.set_value(&value);
                    }
                    committed.replace(value.to_string());
                    typing.replace((None, false));
                }
            }
        });
    }
    // Several fields share a key, and only the one that holds the refused text is at fault.
    let is_at_fault = props.is_refused && typing.borrow().1 && *committed.borrow() != *props.value;
    let commit = {
        let (node, commit, waits) = (node.clone(), props.commit.clone(), props.waits_for_enter);
        Callback::from(move |()| {
            let text =
                node.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default();
            if committed.replace(text.clone()) != text || waits {
                commit.emit(text);
            }
        })
    };
    let pause = Callback::from({
        let (node, typing, commit) = (node.clone(), typing.clone(), commit.clone());
        let waits = props.waits_for_enter;
        // What an input method is still composing is not the reader's text yet.
        move |is_composing: bool| {
            let is_empty = node.cast::<HtmlInputElement>().is_none_or(|it| it.value().is_empty());
            let commit = commit.clone();
            let timer = (!is_empty && !is_composing && !waits)
                .then(|| Timeout::new(TYPING_PAUSE_MS, move || commit.emit(())));
            typing.replace((timer, !waits));
        }
    });
    let oninput = pause.reform(|event: InputEvent| event.is_composing());
    {
        let node = node.clone();
        // Yew has no attribute for this event.
        use_effect(move || {
            let composed = move |_: &Event| pause.emit(false);
            let listener =
                node.get().map(|input| EventListener::new(&input, "compositionend", composed));
            move || drop(listener)
        });
    }
    let onchange = (!props.waits_for_enter).then(|| commit.reform(|_: Event| ()));
    let step = props.step.clone();
    let onkeydown = move |event: KeyboardEvent| match (event.key().as_str(), &step) {
        _ if event.is_composing() => (),
        ("Enter", _) => commit.emit(()),
        (key @ ("ArrowUp" | "ArrowDown"), Some(step)) => {
            event.prevent_default();
            typing.replace((None, false));
            step.emit(key == "ArrowUp");
        }
        _ => (),
    };
    html! {
        <input
            ref={node}
            type="text"
            aria-label={props.name.clone()}
            placeholder={props.placeholder.clone()}
            inputmode={props.step.is_some().then_some("numeric")}
            aria-invalid={(is_at_fault || props.is_waiting).then_some("true")}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            {oninput}
            {onchange}
            {onkeydown}
        />
    }
}

#[derive(PartialEq, Properties)]
pub struct CounterProps {
    pub send: Sender,
    /// The letter that labels the box, in the notation of [`prose`].
    pub symbol: AttrValue,
    /// The scenario key that a refusal would name, and the key that was refused.
    pub field: &'static str,
    pub refused: Option<String>,
    pub value: u32,
    pub set: Callback<u32>,
    #[prop_or_default]
    pub is_waiting: bool,
    /// Hears whether to step up. Without it, a step is one.
    #[prop_or_default]
    pub step: Option<Callback<bool>>,
}

/// A whole number between − and + buttons.
#[component]
pub fn Counter(props: &CounterProps) -> Html {
    let &CounterProps { field, value, .. } = props;
    let name = plain(&props.symbol);
    let by_one = move |is_up| value.saturating_add_signed(if is_up { 1 } else { -1 });
    let step = props.step.clone().unwrap_or_else(|| props.set.reform(by_one));
    let (send, set, label) = (props.send.clone(), props.set.clone(), name.clone());
    // Plain digits skip the worker, so that they can cut its long work short.
    let commit = move |text: String| match text.parse().ok().filter(|_| !text.starts_with('0')) {
        Some(number) => set.emit(number),
        None => {
            let (set, reply, label) = (set.clone(), send.clone(), label.clone());
            let read = if field == Letter::Q.word() { Query::Order } else { Query::Count };
            send.ask(read(text), move |answer| match answer {
                Answer::Counted(number) => set.emit(number),
                Answer::Refused(refusal) => {
                    reply.emit(Action::refuse(field, format!("For {label}, {}", refusal.message)));
                }
                _ => (),
            });
        }
    };
    let is_refused = props.refused.as_deref() == Some(field);
    let decrease =
        icon_button(icons::MINUS, &format!("Decrease {name}"), value > 0, step.reform(|_| false));
    html! {
        <div class="counter">
            <span class="symbol">{ prose(&props.symbol) }</span>
            { decrease }
            <Entry
                name={name.clone()}
                value={value.to_string()}
                {commit}
                step={step.clone()}
                {is_refused}
                is_waiting={props.is_waiting}
            />
            { icon_button(icons::PLUS, &format!("Increase {name}"), true, step.reform(|_| true)) }
        </div>
    }
}
