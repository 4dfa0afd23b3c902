//! The form that makes a slide of what is on the page.

use crate::figures::FigureId;
use crate::state::Action;
use crate::state::draft::Revision;
use crate::widgets::{Sender, group, prose, toggle};
use subspace_explorer::explain::{Scenario, Slide};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct AdderProps {
    pub send: Sender,
    pub scenario: Scenario,
    /// The view's figures with their titles, and those that are chosen at first.
    pub figures: Vec<(FigureId, String)>,
    pub chosen: Vec<FigureId>,
    /// How many slides the draft has. The form is emptied once that changes, and not on a refusal.
    pub slides: usize,
}

#[component]
pub fn Adder(props: &AdderProps) -> Html {
    let chosen = use_state(|| props.chosen.clone());
    let fields = [use_node_ref(), use_node_ref()];
    let is_sent = use_mut_ref(|| false);
    use_effect_with(props.slides, {
        let (fields, is_sent) = (fields.clone(), is_sent.clone());
        move |_| {
            let inputs = fields.iter().filter_map(NodeRef::cast::<HtmlInputElement>);
            if is_sent.take() {
                inputs.for_each(|input| input.set_value(""));
            }
        }
    });
    let figure = |(id, title): &(FigureId, String)| {
        let (id, chosen, is_on) = (*id, chosen.clone(), chosen.contains(id));
        let others = chosen.iter().copied().filter(|other| *other != id);
        let toggled: Vec<FigureId> = others.chain((!is_on).then_some(id)).collect();
        toggle(prose(title), is_on, (move |_| chosen.set(toggled.clone())).into())
    };
    let mut scenario = props.scenario.clone();
    scenario.settings.figure = 0;
    scenario.settings.show = if chosen.is_empty() { &props.chosen } else { &*chosen }.clone();
    let [title, note] = fields.clone();
    let onsubmit = props.send.reform(move |event: SubmitEvent| {
        event.prevent_default();
        is_sent.replace(true);
        let text = |field: &NodeRef| field.cast::<HtmlInputElement>().map(|input| input.value());
        let [title, note] = fields.each_ref().map(|field| text(field).unwrap_or_default());
        Action::Revise(Revision::Append(vec![Slide::new(title, note, &scenario)]))
    });
    html! {
        <form class="adder" {onsubmit}>
            { group("tools", "Figures on the slide", props.figures.iter().map(figure)) }
            <input ref={title} type="text" aria-label="Title" placeholder="Title" />
            <input
                ref={note}
                type="text"
                aria-label="Note"
                placeholder="Note, shown under the figure"
            />
            <button type="submit" class="primary">{ "Add this as a slide" }</button>
        </form>
    }
}
