//! Opens the arithmetic of whichever formula is clicked.

use super::worked::{FieldKey, Worked};
use crate::browser::{closest, window};
use crate::widgets::modal::Modal;
use crate::widgets::sender::Sender;
use gloo_events::EventListener;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct WorkingDialogProps {
    pub send: Sender,
    pub field: FieldKey,
}

#[component]
pub fn WorkingDialog(WorkingDialogProps { send, field }: &WorkingDialogProps) -> Html {
    let shown = use_state_eq(|| None::<String>);
    // In another field the same spellings would be other elements, so a change closes it.
    use_effect_with(field.clone(), {
        let shown = shown.setter();
        move |_| {
            shown.set(None);
            let listener = EventListener::new(&window(), "click", move |event| {
                // A letter shows its meaning instead, and a control keeps its own job.
                let other = closest(event, "mi[data-term], button:not([data-work]), summary, a");
                let formula = closest(event, "[data-work]").filter(|_| other.is_none());
                if let Some(formula) = formula {
                    shown.set(formula.get_attribute("data-work"));
                }
            });
            move || drop(listener)
        }
    });
    let Some(expression) = (*shown).clone() else { return Html::default() };
    let content = html! { <Worked send={send.clone()} field={field.clone()} {expression} /> };
    html! { <Modal title="The working" {content} close={move |()| shown.set(None)} /> }
}
