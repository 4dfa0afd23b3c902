//! Opens the arithmetic of whichever formula is clicked.

use super::worked::{FieldKey, Worked};
use crate::widgets::math::Work;
use crate::widgets::modal::Modal;
use crate::widgets::sender::Sender;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct WorkingDialogProps {
    pub send: Sender,
    pub field: FieldKey,
}

#[component]
pub fn WorkingDialog(WorkingDialogProps { send, field }: &WorkingDialogProps) -> Html {
    let shown = use_state_eq(|| None::<Work>);
    // In another field the same spellings would be other elements, so a change closes it.
    use_effect_with(field.clone(), {
        let shown = shown.setter();
        move |_| {
            shown.set(None);
            Work::open_with(Callback::from(move |work| shown.set(Some(work))));
        }
    });
    let Some(expression) = (*shown).clone() else { return Html::default() };
    let content = html! { <Worked send={send.clone()} field={field.clone()} {expression} /> };
    html! { <Modal title="The working" {content} close={move |()| shown.set(None)} /> }
}
