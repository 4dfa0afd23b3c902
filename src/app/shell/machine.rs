//! A state, with the services that carry out its effects.

use super::services::Services;
use crate::state::{Action, Effect, State};
use crate::views::{self, ui::Ui};
use crate::widgets::Sender;

pub struct Machine {
    pub state: State,
    pub services: Services,
    pub send: Sender,
}

impl Machine {
    pub fn ui(&self) -> Option<Ui> {
        let state = &self.state;
        Some(Ui {
            snapshot: state.shown.clone()?,
            send: self.send.clone(),
            inspection: state.inspection.clone(),
            trials: state.trials.clone(),
            refused: state.refused_key(),
            is_dark: state.is_dark,
        })
    }

    pub fn reduce(&mut self, action: Action) {
        for effect in self.state.reduce(action) {
            match effect {
                Effect::FullScreen(_) if !self.state.projector.has_full_screen => (),
                Effect::Outline => {
                    let outline = self.ui().map(|ui| views::sheet(&ui).outline());
                    self.reduce(Action::Outlined(outline.unwrap_or_default()));
                }
                effect => self.services.perform(effect, &self.state),
            }
        }
    }
}
