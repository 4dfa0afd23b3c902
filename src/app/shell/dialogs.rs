//! Modal dialogs: opening a file, and the keys. Sharing has its own module.

use super::share::Share;
use crate::reducer::{Action, Dialog};
use crate::ui::{Relay, Ui};
use crate::widgets::{count, div, element, glossary, icon_button, icons, paragraph, styled_button};
use subspace_explorer::explain::Query;
use web_sys::{HtmlDialogElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

const KEYS: [(&str, &str); 11] = [
    ("← →", "One step, then on to the next stage. With Shift, five steps"),
    ("Home, End", "The first and the last step"),
    ("Space", "Play or pause. When presenting, the next step"),
    ("Page Up, Page Down", "When presenting, back and on, as a clicker sends them"),
    ("1 to 5", "Go to a stage"),
    ("P, Escape", "Start and stop presenting"),
    ("Ctrl+Z, Ctrl+Y", "Undo and redo"),
    ("Arrows", "In a matrix: move"),
    ("Enter, a digit", "In a matrix: change the entry"),
    ("Delete", "In a matrix: drop the packet"),
    ("+, −", "In a heat map: zoom"),
];

pub fn dialog(ui: &Ui, dialog: Option<Dialog>) -> Html {
    let (title, content) = match dialog {
        None => return Html::default(),
        Some(Dialog::Share) => ("Share", html! { <Share ..ui.clone() /> }),
        Some(Dialog::Import) => ("Open", html! { <Import ..ui.clone() /> }),
        Some(Dialog::Keys) => ("Keys and symbols", keys()),
    };
    html! { <Modal {title} {content} close={ui.send.reform(|()| Action::ShowDialog(None))} /> }
}

fn keys() -> Html {
    let rows = KEYS.iter().flat_map(|&(keys, effect)| {
        [element("dt", "", element("kbd", "", keys.into())), element("dd", "", effect.into())]
    });
    html! { <>{element("dl", "keys", rows.collect())}<h3>{"Symbols"}</h3>{glossary::all()}</> }
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    title: &'static str,
    content: Html,
    close: Callback<()>,
}

#[component]
fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>().inspect(|dialog| _ = dialog.show_modal());
        // Closing it before it is removed returns the focus to where it was.
        move || _ = dialog.inspect(HtmlDialogElement::close)
    });
    let on_backdrop = props.close.relay(|event: MouseEvent| {
        crate::browser::closest(&event, ".inside").is_none().then_some(())
    });
    let heading = [
        element("h2", "", props.title.into()),
        icon_button(icons::CLOSE, "Close", true, props.close.reform(|_| ())),
    ];
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.close.reform(|_| ())} onmousedown={on_backdrop}>
            {div("inside", [div("heading", heading), props.content.clone()])}
        </dialog>
    }
}

#[component]
fn Import(ui: &Ui) -> Html {
    // Outlives the dialog, so that text which was refused is there to be mended.
    thread_local!(static DRAFT: std::cell::RefCell<String> = const { std::cell::RefCell::new(String::new()) });
    let oninput =
        |event: InputEvent| DRAFT.set(event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let onchange = ui.send.relay(|event: Event| {
        Some(Action::LoadFile(event.target_unchecked_into::<HtmlInputElement>().files()?.get(0)?))
    });
    let open = ui
        .act(|| Action::Load(Query::Import(DRAFT.with_borrow(|draft| draft.clone().into_bytes()))));
    let parameters = ui.parameters();
    let shapes = format!(
        "Open a scenario file, a link, or a received matrix as CSV, TSV or a SageMath, NumPy or MATLAB listing. \
         For this code a row has {}, or {}. You can also drop or paste onto the page.",
        count(parameters.row_width(), "element"),
        count(parameters.row_width() * parameters.field_degree(), "digit")
    );
    html! {
        <div class="stack">
            {paragraph("", &shapes)}
            <label class="labelled"><span>{"File"}</span><input type="file" {onchange} /></label>
            <textarea aria-label="Text to open" placeholder="Or paste here" rows="7" spellcheck="false" defaultvalue={DRAFT.with_borrow(String::clone)} {oninput} />
            {div("tools", [styled_button("primary", "Open this text", open)])}
        </div>
    }
}
