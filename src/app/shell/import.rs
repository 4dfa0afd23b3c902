//! Opening a file or a pasted text.

use crate::browser;
use crate::state::Action;
use crate::widgets::{Sender, div, paragraph, styled_button};
use crate::wording::count;
use std::cell::RefCell;
use subspace_explorer::Parameters;
use subspace_explorer::explain::{MAX_INPUT_BYTES, Query};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

pub fn open_file(file: &File, send: &Sender) {
    if file.size() > MAX_INPUT_BYTES as f64 {
        return send.emit(Action::refuse("input", "The file is past the limit of 8 MB."));
    }
    let send = send.clone();
    browser::read_file(file, move |bytes| {
        send.emit(match bytes {
            Some(bytes) => Action::Load(Query::Import(bytes)),
            None => Action::refuse("input", "The file could not be read."),
        });
    });
}

#[derive(PartialEq, Properties)]
pub struct ImportProps {
    pub send: Sender,
    pub parameters: Parameters,
}

#[component]
pub fn Import(ImportProps { send, parameters }: &ImportProps) -> Html {
    // Outlives the dialog, so that text which was refused is there to be mended.
    thread_local!(static DRAFT: RefCell<String> = const { RefCell::new(String::new()) });
    let oninput =
        |event: InputEvent| DRAFT.set(event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let for_file = send.clone();
    let onchange = move |event: Event| {
        let files = event.target_unchecked_into::<HtmlInputElement>().files();
        files.and_then(|files| files.get(0)).inspect(|file| open_file(file, &for_file));
    };
    let open = send
        .act(|| Action::Load(Query::Import(DRAFT.with_borrow(|draft| draft.clone().into_bytes()))));
    let shapes = format!(
        "Open a scenario file, a link, or a received matrix as CSV, TSV or a SageMath, NumPy or \
         MATLAB listing. For this code a row has {}, or {}. You can also drop or paste onto the \
         page.",
        count(parameters.row_width(), "element"),
        count(parameters.row_width() * parameters.field_degree(), "digit")
    );
    html! {
        <div class="stack">
            { paragraph("", &shapes) }
            <label class="labelled"><span>{ "File" }</span><input type="file" {onchange} /></label>
            <textarea
                aria-label="Text to open"
                placeholder="Or paste here"
                rows="7"
                spellcheck="false"
                defaultvalue={DRAFT.with_borrow(String::clone)}
                {oninput}
            />
            { div("tools", [styled_button("primary", "Open this text", open)]) }
        </div>
    }
}
