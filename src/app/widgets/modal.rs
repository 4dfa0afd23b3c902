//! A dialog over the page.

use super::controls::icon_button;
use super::icons;
use super::markup::{div, element};
use super::sender::Relay;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: &'static str,
    pub content: Html,
    pub close: Callback<()>,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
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
        <dialog
            ref={node}
            aria-label={props.title}
            onclose={props.close.reform(|_| ())}
            onmousedown={on_backdrop}
        >
            { div("inside", [div("heading", heading), props.content.clone()]) }
        </dialog>
    }
}
