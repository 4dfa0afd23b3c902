//! The distances view: every message of a small code, by its distance from the received word.

use super::data;
use super::notation::Speller;
use crate::decode::Progress;
use crate::experiment::census::{Census, Radii};
use crate::scenario::{Run, erased};

/// The messages of each distance that can be opened.
const SAMPLES: usize = 32;
const MOST_SYMBOLS: usize = 6;

data! {
    /// What the picture draws. A distance is a number of errors t.
    pub struct Spectrum {
        /// How many messages lie at each distance, from 0.
        pub counts: Vec<u32>,
        /// No word has two messages this near.
        pub unique_radius: Option<usize>,
        pub list_radius: Option<usize>,
        /// Past it, the rows that agree hold fewer digits than a message has.
        pub singleton: Option<usize>,
    }

    pub struct CensusView {
        pub spectrum: Spectrum,
        /// Some messages of each distance, nearest first.
        pub neighbours: Vec<Neighbour>,
        /// The received word in decimal, against which a neighbour is opened.
        pub received: Vec<Vec<String>>,
    }

    pub struct Neighbour {
        pub distance: usize,
        /// The first symbols, in the reader's notation.
        pub spelt: Vec<String>,
        pub decimals: Vec<String>,
        pub is_sent: bool,
    }
}

impl Spectrum {
    /// The number of messages at this distance or nearer.
    pub fn within(&self, radius: usize) -> u32 {
        self.counts.iter().take(radius.saturating_add(1)).sum()
    }
}

/// For a code that is too large, the sentence that names the limit.
pub(super) fn view(run: &Run, speller: Speller, progress: Progress) -> Result<CensusView, String> {
    let (code, sent) = (&run.instance.code, &run.instance.message);
    let rows = &run.decoding.solved.system.rows;
    let Census { counts, mut samples } =
        Census::new(code, rows, SAMPLES, progress).map_err(|error| error.to_string())?;
    if let Some(beside) = samples.get_mut(run.damage.errors).filter(|all| !all.contains(sent)) {
        beside.iter_mut().take(1).for_each(|first| first.clone_from(sent));
    }
    let mut neighbours = Vec::new();
    for (distance, messages) in samples.iter().enumerate() {
        neighbours.extend(messages.iter().map(|message| Neighbour {
            distance,
            spelt: speller.row(message, MOST_SYMBOLS),
            decimals: code.field.decimals(message),
            is_sent: message == sent && run.instance.scenario.has_sender(),
        }));
    }
    let Radii { unique, list, singleton } = Radii::new(code, run.decoding.solved.system.arrived());
    Ok(CensusView {
        spectrum: Spectrum { counts, unique_radius: unique, list_radius: list, singleton },
        neighbours,
        received: erased::spell(&code.field, &run.instance.received()),
    })
}
