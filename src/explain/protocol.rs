//! The messages between the page and the worker.

use super::experiment::{Tallies, TrialId};
use super::sending::{Parcel, Reception};
use super::working::{Term, Working};
use super::{
    Choices, CopiedWord, Export, Inspection, Preview, Reading, Snapshot, System, Target, data,
};
use crate::code::Damage;
use crate::error::Error;
use crate::scenario::Scenario;
use std::ops::Range;

data! {
    /// Each request carries its scenario, so a fresh worker can answer any of them.
    pub struct Request {
        pub scenario: Scenario,
        pub query: Query,
    }

    pub enum Query {
        Show,
        /// Reads a link or JSON, in place of the request's scenario.
        Open(String),
        Import(Vec<u8>, Choices),
        /// Tells how a file or pasted text reads with these switches. Nothing is decoded.
        Preview(Vec<u8>, Choices),
        /// The scenario at one of the network's sinks.
        Sink(usize),
        /// Sends one frame of a parcel through the network.
        Send(Parcel, u32),
        Inspect(Target),
        /// Reads a whole number that was typed as more than plain digits.
        Count(String),
        /// The same for q, which may also be a field's name.
        Order(String),
        Calculate(String),
        /// Works out these terms in digits, one after another.
        Work(Vec<Term>),
        Powers,
        /// Marks an answer to the snapshot's question.
        Check(String),
        /// Gives the answer away.
        Reveal,
        Export(Export),
        /// Gives a word with its field, as `Answer::Exported`.
        CopyAs(CopiedWord, System),
        /// The benchmark of trials counts on the range being the last thing in a request.
        Trials(Damage, Range<u32>),
        /// The scenario of one trial of the request's race.
        OpenTrial(TrialId),
    }

    pub enum Answer {
        Shown(Box<Snapshot>),
        /// A scenario to show next, with notes on how it was read.
        Opened(Box<Scenario>, Vec<String>),
        Previewed(Box<Preview>),
        Inspected(Option<Inspection>),
        Elements(Vec<Reading>),
        Worked(Box<Working>),
        Counted(u32),
        Checked(bool),
        Revealed(String),
        Exported(String),
        Tallied(Tallies),
        Delivered(Box<[Reception; 3]>),
        Refused(Refusal),
    }

    pub struct Refusal {
        pub field: String,
        pub message: String,
        /// A label, and the scenario that the reader may take instead.
        pub offer: Option<(String, Box<Scenario>)>,
    }
}

impl Refusal {
    pub fn new(field: &str, message: impl Into<String>) -> Self {
        Self { field: field.into(), message: message.into(), offer: None }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::new(error.field(), error.to_string())
    }
}
