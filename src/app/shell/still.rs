//! A slide other than the one on screen, to look at only. It has a state and a worker of its own,
//! so it is computed and drawn just as it would be when presented.

use super::machine::Machine;
use super::present::{self, stage_box};
use super::services::Services;
use crate::browser::Busy;
use crate::state::{Action, Effect, Move, Notice, State};
use crate::views::{self, ui::Ui};
use crate::widgets::{Sender, element};
use subspace_explorer::explain::Scenario;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct StillProps {
    /// It is read once, so give another scenario another key.
    pub scenario: Scenario,
    /// What to do to the scenario before it is looked at.
    pub moves: &'static [Move],
    pub is_dark: bool,
    /// Hears each time that there is nothing left to compute.
    pub on_done: Callback<()>,
}

pub struct Still {
    machine: Machine,
    busy: Option<Busy>,
}

impl Component for Still {
    type Message = Action;
    type Properties = StillProps;

    fn create(context: &Context<Self>) -> Self {
        let (props, send) =
            (context.props(), Sender::new(context.link().callback(|action| action)));
        send.emit(Action::Replace(props.scenario.clone().into()));
        props.moves.iter().for_each(|&step| send.emit(Action::Move(step)));
        let (state, services) = (State::new(|_| None, 1), Services::aside(&send));
        Self { machine: Machine { state, services, send }, busy: Some(Busy::hold()) }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let Self { machine, busy } = self;
        machine.reduce(action);
        if machine.state.is_busy() {
            return false;
        }
        if busy.is_some() {
            // A deck may have a hundred slides, and each worker holds memory.
            machine.services.perform(Effect::Abort, &machine.state);
        }
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &StillProps) -> bool {
        context.props().is_dark != old.is_dark
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let state = &self.machine.state;
        let slide = match (self.machine.ui(), &state.notice) {
            (_, Some(Notice::Refusal(refusal))) => {
                let cause = format!("This slide cannot be shown. {}", refusal.message);
                element("p", "refused", cause.into())
            }
            (Some(ui), _) if !state.is_busy() => {
                let ui = Ui { is_dark: context.props().is_dark, ..ui };
                stage_box(&ui, present::slide(&ui, views::sheet(&ui), Html::default()))
            }
            _ => Html::default(),
        };
        html! { <div class="still" inert=true>{ slide }</div> }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if !is_first && !self.machine.state.is_busy() {
            self.busy = None;
            context.props().on_done.emit(());
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        if self.busy.take().is_some() {
            context.props().on_done.emit(());
        }
    }
}
