//! Content that an edit of the received word leaves as it is.

use crate::ui::Ui;
use std::any::{Any, TypeId};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
struct SteadyProps {
    ui: Ui,
    inputs: Vec<usize>,
    /// Tells one drawing from another, should it take the other's place on the page.
    kind: TypeId,
    draw: Rc<dyn Fn(&Ui) -> Html>,
}

impl PartialEq for SteadyProps {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, &self.inputs) == (other.kind, &other.inputs)
            && self.ui.same_but_for_word(&other.ui)
    }
}

/// Draws again only when the code, the message, the settings or the `inputs` change. So whatever
/// else `draw` reads or captures, such as the damage, must be among the `inputs`.
pub fn steady(ui: &Ui, inputs: &[usize], draw: impl Fn(&Ui) -> Html + 'static) -> Html {
    mount(ui, inputs, draw.type_id(), Rc::new(draw))
}

// Not generic, so that each use adds only its own closure to the wasm.
fn mount(ui: &Ui, inputs: &[usize], kind: TypeId, draw: Rc<dyn Fn(&Ui) -> Html>) -> Html {
    html! { <Steady ..SteadyProps { ui: ui.clone(), inputs: inputs.to_vec(), kind, draw } /> }
}

#[component]
fn Steady(props: &SteadyProps) -> Html {
    (props.draw)(&props.ui)
}
