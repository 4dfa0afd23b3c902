//! Sends a parcel frame by frame on a worker of its own, and shows what has arrived so far.

use super::delivery::{Delivery, Job};
use super::receivers;
use crate::browser::client::Client;
use crate::browser::{Busy, window};
use crate::state::Action;
use crate::widgets::Sender;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use subspace_explorer::explain::{Answer, Query, Request};
use yew::prelude::*;

/// How long an unwanted frame may take before its worker is ended. A new one must build its field.
const PATIENCE_MS: u32 = 150;

#[derive(PartialEq, Properties)]
pub struct CourierProps {
    pub job: Rc<Job>,
    pub send: Sender,
}

pub enum Event {
    Answered(Answer),
    Overdue,
}

pub struct Courier {
    worker: Client,
    /// It may be of an earlier job, until the first frame of the wanted one arrives.
    shown: Delivery,
    /// The job whose frame the worker is on.
    running: Option<Rc<Job>>,
    /// Runs from a change of job.
    patience: Option<Timeout>,
    busy: Option<Busy>,
}

impl Courier {
    /// Asks for the next frame of the wanted job, if it has one.
    fn proceed(&mut self, context: &Context<Self>) {
        let job = context.props().job.clone();
        let is_shown = self.shown.job == job;
        if is_shown && self.shown.is_over() {
            self.running = None;
            return;
        }
        self.busy.get_or_insert_with(Busy::hold);
        self.running = Some(job.clone());
        let query = Query::Send(job.parcel.clone(), if is_shown { self.shown.frames } else { 0 });
        let (request, link) =
            (Request { scenario: job.scenario.clone(), query }, context.link().clone());
        self.worker.ask(&request, move |answer| link.send_message(Event::Answered(answer)));
    }
}

impl Component for Courier {
    type Message = Event;
    type Properties = CourierProps;

    fn create(context: &Context<Self>) -> Self {
        let shown = Delivery::new(&context.props().job);
        let mut courier =
            Self { worker: Client::default(), shown, running: None, patience: None, busy: None };
        courier.proceed(context);
        courier
    }

    fn changed(&mut self, context: &Context<Self>, _: &CourierProps) -> bool {
        if self.running.is_none() {
            self.proceed(context);
        }
        let link = context.link().clone();
        let overdue = move || link.send_message(Event::Overdue);
        self.patience = Some(Timeout::new(PATIENCE_MS, overdue));
        false
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        let wanted = &context.props().job;
        let is_wanted = self.running.as_ref() == Some(wanted);
        // An earlier delivery stays in view only for as long as the new one is quick to start.
        if self.shown.job != *wanted && (is_wanted || matches!(event, Event::Overdue)) {
            self.shown = Delivery::new(wanted);
        }
        match event {
            Event::Answered(answer) if is_wanted => self.shown.add(answer),
            Event::Answered(_) => (),
            Event::Overdue if is_wanted => return true,
            Event::Overdue => self.worker.abort(),
        }
        self.proceed(context);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        receivers::view(&self.shown, &context.props().send)
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if self.running.is_none() && self.busy.take().is_some() {
            // The lists make the figure taller after a slide has fitted itself to the window.
            if self.shown.receptions[2].ambiguous > 0 {
                _ = web_sys::Event::new("resize").map(|event| window().dispatch_event(&event));
            }
            context.props().send.emit(Action::Settled);
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.busy = None;
        context.props().send.emit(Action::Settled);
    }
}
