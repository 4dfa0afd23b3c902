//! A word with its field, as source text for another program.

use crate::browser;
use crate::widgets::{Sender, button, choice, div};
use subspace_explorer::explain::{Answer, CopiedWord, Keyword, Query, System};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CopyAsProps {
    pub send: Sender,
}

#[component]
pub fn CopyAs(CopyAsProps { send }: &CopyAsProps) -> Html {
    let word = use_state(|| CopiedWord::Received);
    let (text, status) = (use_state(String::new), use_state(String::new));
    let copy = |&system: &System| {
        let (send, word, text, status) = (send.clone(), *word, text.setter(), status.setter());
        let onclick = move |_| {
            let (text, status) = (text.clone(), status.clone());
            send.ask(Query::CopyAs(word, system), move |answer| match answer {
                Answer::Exported(source) => {
                    browser::copy(&source, move |is_copied| {
                        status.set(match is_copied {
                            true => format!("Copied for {}.", system.word()),
                            false => "Select the text and copy it.".into(),
                        });
                    });
                    text.set(source);
                }
                Answer::Refused(refusal) => status.set(refusal.message),
                _ => (),
            });
        };
        button(system.word(), onclick.into())
    };
    let words = [(CopiedWord::Received, "Received word"), (CopiedWord::Codeword, "Codeword")];
    let choose = Callback::from({
        let word = word.setter();
        move |chosen| word.set(chosen)
    });
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
    let tools = [choice("Word to copy", &words, *word, choose)]
        .into_iter()
        .chain(System::ALL.iter().map(copy));
    html! {
        <div class="stack import">
            { div("tools", tools) }
            <p class="note" role="status">{ &*status }</p>
            if !text.is_empty() {
                <textarea
                    aria-label="Copied text"
                    readonly=true
                    rows="5"
                    wrap="off"
                    value={(*text).clone()}
                    {onfocus}
                />
            }
        </div>
    }
}
