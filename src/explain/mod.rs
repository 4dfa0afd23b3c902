//! What the page shows, computed by the real encoder and decoder.
//!
//! The worker answers each [`Request`] from a [`Session`], and the page only draws the answers.
//! This module is public so that the two binaries can reach it. It is not part of the library's
//! API, and changes with the page.
#![allow(missing_docs)]

mod census;
pub mod changes;
mod channel;
pub mod course;
mod encode;
mod examples;
pub mod experiment;
mod folding;
mod grid;
mod interpolate;
mod later_work;
mod lifting;
mod list;
mod network;
mod notation;
mod paper;
mod preview;
mod protocol;
mod quiz;
mod recover;
mod scene;
mod sender;
pub mod sending;
mod session;
mod snapshot;
mod start;
mod substitution;
#[cfg(test)]
mod tests;
mod tiles;
pub mod working;

pub use census::{CensusView, Neighbour, Spectrum};
pub use channel::{ChannelView, Comparison, RowKind};
pub use encode::{EncodeView, Inspection, Target};
pub use examples::{EXAMPLES, Example};
pub use folding::Folding;
pub use grid::Grid;
pub use interpolate::*;
pub use later_work::LaterWork;
pub use lifting::LiftingView;
pub use list::*;
pub use network::{LinkLoad, NetworkView, SinkView};
pub use notation::{Polynomial, Reading, digit_name};
pub use paper::{Exercise, FieldTable, LARGEST_TABLE, PaperView, Unfit};
pub use preview::*;
pub use protocol::*;
pub use quiz::Question;
pub use recover::*;
pub use session::Session;
pub use snapshot::*;
pub use start::{OPENING, StartView};
pub use substitution::{RootsView, Sample, Substitution};
pub use tiles::{Space, Tiles, Zero};

pub use crate::channel::Edit;
pub use crate::channel::network::Topology;
pub use crate::code::{Family, Kinship, LIFTABLE, Letter, Metric, RecoveryKind, Rival, radii};
pub use crate::decode::recovery::Outcome;
pub use crate::decode::{Fate, Phase};
pub use crate::export::Export;
pub use crate::keyword::Keyword;
pub use crate::limits::*;
pub use crate::scenario::deck::{Deck, Slide};
pub use crate::scenario::link::split_query;
pub use crate::scenario::{Scenario, run_with_clock, settings};
pub use crate::wording::count;

/// Declares plain data that crosses from the worker to the page.
macro_rules! data {
    ($($item:item)+) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        $item
    )+};
}
use data;

/// At most `size` of `0..length`, around `focus`.
fn window(length: usize, focus: usize, size: usize) -> std::ops::Range<usize> {
    let start = focus.saturating_sub(size / 2).min(length.saturating_sub(size));
    start..length.min(start + size)
}
