//! The share dialog: the link, its QR code, an embedding, and files.

use crate::browser::{self, address};
use crate::figures::qr::qr_code;
use crate::state::Action;
use crate::widgets::{Sender, button, div, element};
use subspace_explorer::explain::settings::{Mode, View};
use subspace_explorer::explain::{Answer, Export, Keyword, Query, Refusal, Scenario};
use yew::prelude::*;

const EXPORTS: [(Export, &str); 8] = [
    (Export::Scenario, "Scenario (JSON)"),
    (Export::Report, "Report (JSON)"),
    (Export::Codeword, "Codeword (CSV)"),
    (Export::Received, "Received (CSV)"),
    (Export::ReceivedDigits, "Received digits (CSV)"),
    (Export::ErrorDigits, "Error digits (CSV)"),
    (Export::Latex, "Worked example (LaTeX)"),
    (Export::Sage, "Check (SageMath)"),
];

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub send: Sender,
    pub scenario: Scenario,
}

#[component]
pub fn Share(ShareProps { send, scenario }: &ShareProps) -> Html {
    let fragment = scenario.link_in(Mode::Page);
    let link = address::absolute(&scenario.link_in(scenario.settings.mode));
    let status = use_state(|| "");
    let copy = {
        let status = status.setter();
        Callback::from(move |(text, done): (String, &'static str)| {
            let status = status.clone();
            browser::copy(&text, move |is_copied| {
                status.set(if is_copied { done } else { "Select the text and copy it." })
            });
        })
    };
    use_effect_with(link.clone(), {
        let copy = copy.clone();
        move |link| copy.emit((link.clone(), "The link is copied."))
    });
    let copyable = |name: &'static str, text: String, done: &'static str| {
        let onfocus =
            |event: FocusEvent| event.target_unchecked_into::<web_sys::HtmlInputElement>().select();
        let field = html! {
            <input type="text" readonly=true aria-label={name} value={text.clone()} {onfocus} />
        };
        div(
            "copyable",
            [
                field,
                button(
                    &format!("Copy {}", name.to_ascii_lowercase()),
                    copy.reform(move |_| (text.clone(), done)),
                ),
            ],
        )
    };
    let embedded =
        address::absolute(&scenario.link_in(Mode::Embed)).replace('&', "&amp;").replace('"', "%22");
    let snippet = format!(
        "<iframe src=\"{embedded}\" title=\"Subspace Explorer\" width=\"100%\" height=\"560\" \
         style=\"border:0\"></iframe>"
    );
    let export = |(kind, label): (Export, &str)| {
        let asker = send.clone();
        let onclick = move |_| {
            let send = asker.clone();
            asker.ask(Query::Export(kind), move |answer| match answer {
                Answer::Exported(text) => browser::save(kind.word(), &text),
                Answer::Refused(refusal) => send.emit(Action::Refuse(refusal)),
                _ => (),
            });
        };
        button(label, onclick.into())
    };
    let for_page = send.clone();
    let save_page = move |_| {
        let send = for_page.clone();
        browser::when_settled(browser::save_page(&fragment), move |outcome| {
            if outcome.is_none() {
                send.emit(Action::Refuse(Refusal::new(
                    "page",
                    "The offline copy, subspace-explorer.html, could not be fetched from this \
                     site.",
                )));
            }
        });
    };
    let for_handout = send.clone();
    let handout = move |_| {
        for_handout.emit(Action::ShowDialog(None));
        for_handout.apply(|scenario| scenario.settings.view = View::Handout);
    };
    let heading = |text: &'static str| element("h3", "", text.into());
    let texts = [
        copyable("Link", link.clone(), "The link is copied."),
        html! { <p class="note" role="status">{ *status }</p> },
        heading("Embed in a page"),
        copyable("Snippet", snippet, "The snippet is copied."),
        heading("Take it with you"),
        div(
            "tools",
            [
                button("Offline page with this state", save_page.into()),
                button("Printable handout", handout.into()),
            ],
        ),
    ];
    html! {
        <>
            { div("share", [div("stack", texts), qr_code(&link)]) }
            { heading("Files") }
            { div("tools", EXPORTS.map(export)) }
        </>
    }
}
