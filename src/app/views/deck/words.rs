//! The boxes for a slide's title, note and speaker's notes, each over a preview of its formulas.

use crate::widgets::{div, own_words};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Each box's element, name and hint.
const BOXES: [(&str, &str, &str); 3] = [
    ("input", "Title", "Title"),
    ("textarea", "Note", "Note, shown under the figure"),
    ("textarea", "Speaker’s notes", "Speaker’s notes, which the room does not see"),
];

/// `of` ends the boxes' names, to tell one slide's from another's.
pub fn boxes(words: &[String; 3], of: &str, reword: Callback<[String; 3]>) -> Html {
    let text_box = |(place, (tag, name, placeholder)): (usize, (_, _, &'static str))| {
        let (text, words) = (&words[place], words.clone());
        let oninput = reword.reform(move |event: InputEvent| {
            let mut words = words.clone();
            // A text area has the same `value`.
            words[place] = event.target_unchecked_into::<HtmlInputElement>().value();
            words
        });
        let is_line = tag == "input";
        html! {
            <>
                <@{tag}
                    type={is_line.then_some("text")}
                    rows={(!is_line).then_some("1")}
                    dir="auto"
                    aria-label={format!("{name}{of}")}
                    {placeholder}
                    value={text.clone()}
                    {oninput}
                />
                if text.contains(['$', '\\']) {
                    { own_words("div", "preview-words", text) }
                }
            </>
        }
    };
    div("word-boxes", BOXES.into_iter().enumerate().map(text_box))
}
