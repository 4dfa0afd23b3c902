//! What every view is given: the snapshot to draw, and the means to ask for changes.

use crate::figures::matrix::Frame;
use crate::state::trials::Trials;
use crate::widgets::Sender;
use crate::wording::families::{self, Wording};
use crate::wording::metrics::{self, MetricWords};
use std::rc::Rc;
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::{Settings, Stage, Switch, View};
use subspace_explorer::explain::{Inspection, Metric, Question, Scenario, Snapshot, Summary};

/// Views are plain functions of it. It is never a component's props: those take just their data.
#[derive(Clone)]
pub struct Ui {
    pub snapshot: Rc<Snapshot>,
    pub send: Sender,
    /// What the reader points at.
    pub inspection: Option<Rc<Inspection>>,
    pub trials: Option<Rc<Trials>>,
    /// The key that the last change was refused for.
    pub refused: Option<String>,
    pub is_dark: bool,
}

impl Ui {
    pub fn scenario(&self) -> &Scenario {
        &self.snapshot.scenario
    }

    pub fn settings(&self) -> &Settings {
        &self.snapshot.scenario.settings
    }

    pub fn summary(&self) -> &Summary {
        &self.snapshot.summary
    }

    pub fn parameters(&self) -> Parameters {
        self.snapshot.summary.parameters
    }

    pub fn metric(&self) -> Metric {
        self.parameters().metric()
    }

    /// What the page says about the code's family.
    pub fn wording(&self) -> Wording {
        families::of(self.parameters().family())
    }

    /// What it says about the code's metric.
    pub fn words(&self) -> &'static MetricWords {
        metrics::of(self.metric())
    }

    pub fn frame(&self) -> Frame {
        Frame { first_y: self.parameters().first_y(), is_dark: self.is_dark }
    }

    pub fn is_refused(&self, key: &str) -> bool {
        self.refused.as_deref() == Some(key)
    }

    /// Whether what only the sender knows must be hidden: the message, the codeword, the damage,
    /// and which packets are false. In the receiver's view, that lasts until decoding has found it.
    pub fn is_blind(&self) -> bool {
        let (settings, (step, steps)) = (self.settings(), self.snapshot.steps());
        let Summary { fate, ambiguity, .. } = *self.summary();
        let is_found = settings.view == View::Explore
            && fate.is_alone()
            && match settings.stage {
                Stage::Recover => step == steps && ambiguity == Some(0),
                // Step zero of the search shows its outcome.
                Stage::List => step == 0 || step == steps,
                _ => false,
            };
        (settings.receiver == Switch::On && !is_found) || self.is_unexplained()
    }

    /// Whether the word has no known sender, and the list no message to stand in for the sent one.
    pub fn is_unexplained(&self) -> bool {
        let Summary { list_length, incomplete, .. } = self.summary();
        let found = incomplete.as_ref().map(|incomplete| incomplete.found);
        !self.scenario().has_sender() && list_length.or(found) == Some(0)
    }

    /// While d is the exercise, nothing on the page may give it away.
    pub fn hides_d(&self) -> bool {
        self.snapshot.question == Some(Question::DegreeBound)
    }

    pub fn d(&self) -> String {
        if self.hides_d() { "?".into() } else { self.summary().d.to_string() }
    }
}
