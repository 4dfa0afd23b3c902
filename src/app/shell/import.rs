//! Opening a file or a pasted text.

use crate::browser;
use crate::figures::matrix::{Content, Frame};
use crate::state::Action;
use crate::widgets::{Sender, choice, div, element, paragraph, styled_button};
use crate::wording::count;
use std::rc::Rc;
use subspace_explorer::Parameters;
use subspace_explorer::explain::{
    Answer, Choices, DigitOrder, MAX_INPUT_BYTES, NamedField, Opening, Orientation, Preview, Query,
};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// A longer file is previewed, but not put into the text box.
const LONGEST_SHOWN: usize = 200_000;

/// Opens a link or a scenario at once, and shows a word in the dialog first.
pub fn open_bytes(bytes: Vec<u8>, send: &Sender) {
    let reply = send.clone();
    send.ask(Query::Preview(bytes.clone(), Choices::default()), move |answer| {
        reply.emit(match answer {
            Answer::Previewed(preview) if needs_a_look(&preview) => Action::Review(bytes),
            _ => Action::Load(Query::Import(bytes, Choices::default())),
        });
    });
}

fn needs_a_look(Preview { orientation, digit_order, field, outcome }: &Preview) -> bool {
    let can_adopt = field.as_ref().is_some_and(|field| field.adopted.is_some());
    let is_word = outcome.as_ref().is_ok_and(|opening| opening.word.is_some());
    is_word || orientation.is_some() || digit_order.is_some() || can_adopt
}

pub fn open_file(file: &File, send: &Sender) {
    if file.size() > MAX_INPUT_BYTES as f64 {
        return send.emit(Action::refuse("input", "The file is past the limit of 8 MB."));
    }
    let send = send.clone();
    browser::read_file(file, move |bytes| match bytes {
        Some(bytes) => open_bytes(bytes, &send),
        None => send.emit(Action::refuse("input", "The file could not be read.")),
    });
}

#[derive(PartialEq, Properties)]
pub struct ImportProps {
    pub send: Sender,
    pub frame: Frame,
    pub parameters: Parameters,
    pub draft: Rc<Vec<u8>>,
}

#[component]
pub fn Import(ImportProps { send, frame, parameters, draft }: &ImportProps) -> Html {
    // Choices belong to the text that they were made for.
    let chosen = use_state(|| (draft.clone(), Choices::default()));
    let choices = if chosen.0 == *draft { chosen.1 } else { Choices::default() };
    let preview = use_state(|| None::<Box<Preview>>);
    use_effect_with((draft.clone(), choices), {
        let (send, preview) = (send.clone(), preview.setter());
        move |(draft, choices): &(Rc<Vec<u8>>, Choices)| {
            let is_blank = draft.trim_ascii().is_empty();
            send.ask(Query::Preview(draft.to_vec(), *choices), move |answer| match answer {
                Answer::Previewed(found) if !is_blank => preview.set(Some(found)),
                _ => preview.set(None),
            });
        }
    });
    let choose = Callback::from({
        let (chosen, draft) = (chosen.setter(), draft.clone());
        move |choices| chosen.set((draft.clone(), choices))
    });
    let oninput = send.reform(|event: InputEvent| {
        Action::Review(event.target_unchecked_into::<HtmlTextAreaElement>().value().into_bytes())
    });
    let for_file = send.clone();
    let onchange = move |event: Event| {
        let files = event.target_unchecked_into::<HtmlInputElement>().files();
        files.and_then(|files| files.get(0)).inspect(|file| open_file(file, &for_file));
    };
    let open = send.reform({
        let draft = draft.clone();
        move |_| Action::Load(Query::Import(draft.to_vec(), choices))
    });
    let shapes = format!(
        "Open a scenario file, a link, or a received word: a table, LaTeX, or what an algebra \
         system prints. For this code a row has {}, or {}. You can also drop or paste one here.",
        count(parameters.row_width(), "element"),
        count(parameters.row_width() * parameters.field_degree(), "digit")
    );
    let text = str::from_utf8(draft).ok().filter(|text| text.len() <= LONGEST_SHOWN);
    html! {
        <div class="stack import">
            { paragraph("", &shapes) }
            <label class="labelled"><span>{ "File" }</span><input type="file" {onchange} /></label>
            <textarea
                aria-label="Text to open"
                placeholder="Or paste here"
                rows="6"
                spellcheck="false"
                wrap="off"
                value={text.unwrap_or_default().to_string()}
                {oninput}
            />
            { div("tools", [styled_button("primary", "Open this text", open)]) }
            if let Some(preview) = &*preview {
                <section class="stack preview" aria-label="Preview">
                    <h3>{ "How it is read" }</h3>
                    { switches(preview, choices, &choose) }
                    { reading(preview, *frame, send) }
                </section>
            }
        </div>
    }
}

fn switches(preview: &Preview, choices: Choices, choose: &Callback<Choices>) -> Html {
    let orientation = preview.orientation.map(|current| {
        let names = [(Orientation::Rows, "By rows"), (Orientation::Columns, "By columns")];
        let set = choose.reform(move |chosen| Choices { orientation: Some(chosen), ..choices });
        choice("Orientation", &names, current, set)
    });
    let digit_order = preview.digit_order.map(|current| {
        let names = [
            (DigitOrder::LowestFirst, "Lowest power first"),
            (DigitOrder::HighestFirst, "Highest power first"),
        ];
        let set = choose.reform(move |chosen| Choices { digit_order: Some(chosen), ..choices });
        choice("Digit order", &names, current, set)
    });
    let field = preview.field.as_ref().and_then(|NamedField { name, adopted, .. }| {
        let adopt = format!("Adopt {name}");
        let names = [(false, "Keep the code’s field"), (true, &adopt)];
        let set = choose.reform(move |adopt_field| Choices { adopt_field, ..choices });
        Some(choice("Field", &names, (*adopted)?, set))
    });
    div("tools", [orientation, digit_order, field].into_iter().flatten())
}

/// These sentences may quote the reader's text, so they are never prose.
fn reading(preview: &Preview, frame: Frame, send: &Sender) -> Html {
    match &preview.outcome {
        Err(refusal) => html! { <p class="waiting" role="status">{ &refusal.message }</p> },
        Ok(Opening { description, word, notes, .. }) => {
            let notes = notes.iter().map(|note| element("p", "note", note.into()));
            let matrix = word.as_ref().map(|word| {
                Content { shows_values: true, ..Content::new(frame, "As it is read", word) }
                    .draw(send)
            });
            html! { <><div role="status"><p>{ description }</p>{ for notes }</div>{ matrix }</> }
        }
    }
}
