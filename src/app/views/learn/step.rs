//! What a lesson and its steps are made of, and what they are made from.

use crate::widgets::Sender;
use subspace_explorer::Parameters;
use subspace_explorer::explain::course::{CourseView, Tables};
use subspace_explorer::explain::settings::Topic;
use subspace_explorer::explain::{Snapshot, Summary};
use yew::prelude::*;

pub type Make = fn(&Lab) -> Step;

pub struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    /// Whether it offers to be skipped.
    pub may_be_known: bool,
    pub steps: &'static [(Topic, Make)],
}

/// All texts are prose. Only the figure, its caption and the reply may change with the pick.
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
    Own(Html),
}

pub enum Reply {
    Waiting,
    Nudge(String),
    Done(String),
}

/// What became of a typed answer that did not move the pick on.
#[derive(Clone, PartialEq)]
pub enum Attempt {
    Wrong(String),
    GivenUp,
}

/// The step's own decoding, and the reader's pick in it.
pub struct Lab<'a> {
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

impl<'a> Lab<'a> {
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

    pub fn times(&self, a: u32, b: u32) -> u32 {
        self.tables.products[a as usize][b as usize]
    }

    pub fn square(&self, a: u32) -> u32 {
        self.times(a, a)
    }

    /// The reply to a prediction, whose `truth` the figure now shows.
    pub fn predicted<T: Copy + PartialEq>(&self, options: &[T], truth: T, why: String) -> Reply {
        match self.chosen(options) {
            None => Reply::Waiting,
            Some(guess) if guess == truth => Reply::Done(format!("**Right.** {why}")),
            Some(_) => Reply::Nudge(format!("**No.** {why}")),
        }
    }

    /// Nothing before the first pick.
    pub fn reply(&self, is_done: bool, text: String) -> Reply {
        match (self.has_picked(), is_done) {
            (false, _) => Reply::Waiting,
            (_, true) => Reply::Done(text),
            (_, false) => Reply::Nudge(text),
        }
    }

    /// For a step that is done when its button has been pressed to the end.
    pub fn progress(&self, midway: String, end: String) -> Reply {
        self.reply(self.is_at_end, if self.is_at_end { end } else { midway })
    }

    /// A question mark until the reader has picked.
    pub fn veiled(&self, text: String) -> String {
        if self.has_picked() { text } else { "?".into() }
    }
}

pub fn options<T: ToString>(labels: impl IntoIterator<Item = T>) -> Control {
    Control::Options(labels.into_iter().map(|label| label.to_string()).collect())
}
