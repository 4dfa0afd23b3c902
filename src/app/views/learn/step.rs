//! What a lesson and its steps are made of, and what they are made from.

use crate::widgets::Sender;
use subspace_explorer::Parameters;
use subspace_explorer::explain::course::{CourseView, Tables};
use subspace_explorer::explain::settings::Topic;
use subspace_explorer::explain::{Snapshot, Summary};
use yew::prelude::*;

pub type Make = fn(&StepState) -> Step;

pub struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    pub need: Need,
    /// The words and letters of the glossary that it brings in, with commas between them.
    pub words: &'static str,
    pub steps: &'static [(Topic, Make)],
}

/// Who should take a lesson.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    Everyone,
    /// It offers to be skipped.
    MayBeKnown,
    /// It comes after the end of the course, for those who ask.
    Optional,
}

/// All texts are prose. Only the figure, its caption and the reply may change with the pick.
/// A caption says how to read the figure: a step of the argument belongs in the text or the reply.
pub struct Step {
    pub title: &'static str,
    pub text: String,
    pub figure: Html,
    pub caption: String,
    pub ask: String,
    pub control: Control,
    pub reply: Reply,
}

/// How the reader sets the pick.
pub enum Control {
    /// One of these, counted from 1.
    Options(Vec<String>),
    /// A button that counts up.
    Advance(&'static str),
    /// A bit for each of these.
    Toggles(Vec<String>),
    /// Each of these turns a digit of the pick to its next position.
    Dials(Vec<String>),
    Own(Html),
}

pub enum Reply {
    Waiting,
    Nudge(String),
    Done(String),
    /// The reply, and the earlier ones that it builds on.
    After(Box<Reply>, Vec<String>),
}

impl Reply {
    pub fn is_done(&self) -> bool {
        match self {
            Self::After(newest, _) => newest.is_done(),
            _ => matches!(self, Self::Done(_)),
        }
    }
}

/// What became of a typed answer that did not move the pick on.
#[derive(Clone, PartialEq)]
pub enum Attempt {
    Wrong(String),
    GivenUp,
}

/// All that a step is made from: what the reader has picked in it, and what the real decoder made
/// of the step's own small example at that pick.
pub struct StepState<'a> {
    /// Which option is chosen, or how often the button was pressed. Zero is nothing yet.
    pub pick: usize,
    pub is_at_end: bool,
    pub snapshot: &'a Snapshot,
    pub summary: &'a Summary,
    pub code: Parameters,
    pub tables: &'a Tables,
    pub send: &'a Sender,
    pub attempt: Option<Attempt>,
    pub note_attempt: Callback<Option<Attempt>>,
}

impl<'a> StepState<'a> {
    pub fn new(view: &'a CourseView, send: &'a Sender) -> Self {
        let CourseView { pick, last_pick, snapshot, tables, .. } = view;
        Self {
            pick: *pick,
            is_at_end: pick == last_pick,
            snapshot,
            summary: &snapshot.summary,
            code: snapshot.summary.parameters,
            tables,
            send,
            attempt: None,
            note_attempt: Callback::noop(),
        }
    }

    pub fn has_picked(&self) -> bool {
        self.pick > 0
    }

    pub fn chosen<T: Copy>(&self, options: &[T]) -> Option<T> {
        options.get(self.pick.checked_sub(1)?).copied()
    }

    /// Whether the answer to a question may be drawn.
    pub fn shows_answer(&self) -> bool {
        self.is_at_end || self.attempt == Some(Attempt::GivenUp)
    }

    /// The reply to a prediction, whose `truth` the figure now shows.
    pub fn predicted<T: Copy + PartialEq>(&self, options: &[T], truth: T, why: &str) -> Reply {
        let is_right = self.chosen(options) == Some(truth);
        self.reply(is_right, &[if is_right { "**Right.** " } else { "**No.** " }, why].concat())
    }

    /// Nothing before the first pick.
    pub fn reply(&self, is_done: bool, text: &str) -> Reply {
        match (self.has_picked(), is_done) {
            (false, _) => Reply::Waiting,
            (_, true) => Reply::Done(text.into()),
            (_, false) => Reply::Nudge(text.into()),
        }
    }

    pub fn either(&self, is_done: bool, done: &str, not_yet: &str) -> Reply {
        self.reply(is_done, if is_done { done } else { not_yet })
    }

    /// A reply for each press of the button. The last one ends the step, and any press that has no
    /// reply of its own repeats the one before that.
    pub fn progress(&self, replies: &[&str]) -> Reply {
        let last = replies.len() - 1;
        let index = if self.is_at_end { last } else { self.pick.min(last).saturating_sub(1) };
        self.reply(self.is_at_end, replies[index])
    }

    /// A link of an argument for each press. The earlier ones stay in view where there is room.
    pub fn argument(&self, links: &[&str]) -> Reply {
        let earlier = links[..self.pick.saturating_sub(1)].iter().map(|&link| link.into());
        Reply::After(self.progress(links).into(), earlier.collect())
    }

    /// A question mark until the reader has picked.
    pub fn veiled(&self, text: String) -> String {
        if self.has_picked() { text } else { "?".into() }
    }
}

/// Labels, with `|` between them.
pub fn labels(labels: &str) -> Vec<String> {
    labels.split('|').map(String::from).collect()
}

pub fn options<T: ToString>(labels: impl IntoIterator<Item = T>) -> Control {
    Control::Options(labels.into_iter().map(|label| label.to_string()).collect())
}

/// The most errors that a code is sure to correct when nothing is lost.
pub fn radius(code: Parameters) -> usize {
    code.radius(0).unwrap_or(0)
}
