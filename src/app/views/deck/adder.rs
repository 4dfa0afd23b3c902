//! The form that makes a slide of what is on the page.

use super::words;
use crate::figures::FigureId;
use crate::state::Action;
use crate::state::draft::Revision;
use crate::widgets::{Sender, group, prose, toggle};
use subspace_explorer::explain::{Scenario, Slide};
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
    let typed = use_state(<[String; 3]>::default);
    let is_sent = use_mut_ref(|| false);
    use_effect_with(props.slides, {
        let (typed, is_sent) = (typed.setter(), is_sent.clone());
        move |_| _ = is_sent.take().then(|| typed.set(Default::default()))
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
    let (slide, retype) = (Slide::of((*typed).clone(), &scenario), typed.setter());
    let onsubmit = props.send.reform(move |event: SubmitEvent| {
        event.prevent_default();
        is_sent.replace(true);
        Action::Revise(Revision::Append(vec![slide.clone()]))
    });
    html! {
        <form class="adder" {onsubmit}>
            { group("tools", "Figures on the slide", props.figures.iter().map(figure)) }
            { words::boxes(&typed, "", (move |words| retype.set(words)).into()) }
            <button type="submit" class="primary">{ "Add this as a slide" }</button>
        </form>
    }
}
