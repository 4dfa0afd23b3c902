//! Notices, and the progress of long work.

use crate::state::{Action, Notice, State};
use crate::widgets::{Sender, button, div, element, icon_button, icons, styled_button};
use subspace_explorer::explain::Keyword;
use yew::prelude::*;

/// Messages may quote the reader's text, so they are plain text and never prose.
pub fn overlays(state: &State, send: &Sender) -> Html {
    let dismiss = || icon_button(icons::CLOSE, "Dismiss", true, send.reform(|_| Action::Dismiss));
    let notice = state.notice.as_ref().map(|notice| match notice {
        Notice::Refusal(refusal) => {
            let offer = refusal.offer.clone().map(|(label, offered)| {
                let take = move |_| Action::Replace(offered.clone());
                styled_button("primary", &label, send.reform(take))
            });
            html! {
                <div class="notice refusal" role="alert">
                    <p>{ &refusal.message }</p>
                    { offer }
                    { dismiss() }
                </div>
            }
        }
        Notice::Notes(notes) => html! {
            <div class="notice" role="status">
                { element("p", "", notes.join(" ").into()) }
                { dismiss() }
            </div>
        },
    });
    let progress = state.progress().map(|(phase, done, all)| {
        let label = match all {
            0 => "Working…".into(),
            _ => format!("{}: {done} of {all}", phase.word()),
        };
        let cancel = button("Cancel", send.reform(|_| Action::Cancel));
        let bar = html! {
            <progress
                aria-label="Progress"
                max={all.max(1).to_string()}
                value={(all > 0).then(|| done.to_string())}
            />
        };
        div("notice working", [element("p", "", label.into()), bar, cancel])
    });
    html! { <div class="overlays">{ notice }{ progress }</div> }
}
