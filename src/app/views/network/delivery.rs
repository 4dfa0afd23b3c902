//! What is to be sent, and what has arrived of it.

use crate::browser::picture;
use crate::views::ui::Ui;
use std::rc::Rc;
use subspace_explorer::Parameters;
use subspace_explorer::explain::sending::{Lane, Parcel, Plan, Reception};
use subspace_explorer::explain::settings::{Payload, Settings, Switch};
use subspace_explorer::explain::{Answer, NetworkView, Scenario};

/// All that a delivery depends on, and nothing else, so that other changes do not start it again.
#[derive(PartialEq)]
pub struct Job {
    pub scenario: Scenario,
    pub parameters: Parameters,
    pub plan: Plan,
    pub parcel: Parcel,
}

impl Job {
    pub fn new(ui: &Ui, view: &NetworkView) -> Self {
        let Settings {
            topology,
            coding,
            cut,
            noisy,
            hostile,
            payload,
            forger,
            check,
            text,
            forgery,
            ..
        } = ui.settings().clone();
        let bytes =
            if payload == Payload::Text { text.into_bytes() } else { picture::current().to_vec() };
        let forgery = match (forger, payload) {
            (Switch::Off, _) => Vec::new(),
            (Switch::On, Payload::Text) => forgery.into_bytes(),
            (Switch::On, Payload::Picture) => picture::poster(&forgery),
        };
        let settings = Settings {
            topology,
            coding,
            cut,
            noisy,
            hostile,
            payload,
            forger,
            check,
            ..Settings::default()
        };
        Self {
            scenario: Scenario {
                received: None,
                edits: Vec::new(),
                ..ui.scenario().with_settings(settings)
            },
            parameters: ui.parameters(),
            parcel: Parcel { bytes, forgery, draw: view.plan.draw },
            plan: view.plan.clone(),
        }
    }

    pub fn settings(&self) -> &Settings {
        &self.scenario.settings
    }

    /// The sent text, if it is no picture.
    pub fn text(&self) -> Option<&str> {
        str::from_utf8(&self.parcel.bytes).ok().filter(|_| self.settings().payload == Payload::Text)
    }
}

pub struct Delivery {
    pub job: Rc<Job>,
    pub receptions: [Reception; 3],
    /// Why it stopped short.
    pub refusal: Option<String>,
    pub frames: u32,
}

impl Delivery {
    pub fn new(job: &Rc<Job>) -> Self {
        Self { job: job.clone(), receptions: Default::default(), refusal: None, frames: 0 }
    }

    pub fn add(&mut self, answer: Answer) {
        self.frames += 1;
        match answer {
            Answer::Delivered(frames) => {
                self.receptions.iter_mut().zip(*frames).for_each(|(all, next)| all.extend(next));
            }
            Answer::Refused(refusal) => self.refusal = Some(refusal.message),
            _ => (),
        }
    }

    pub fn is_over(&self) -> bool {
        let Job { parcel, plan, .. } = &*self.job;
        let is_done = |lane: Lane| {
            self.receptions[lane as usize].bytes.len() == parcel.bytes.len()
                || !plan.race.runs(lane)
        };
        self.refusal.is_some() || Lane::ALL.into_iter().all(is_done)
    }
}
