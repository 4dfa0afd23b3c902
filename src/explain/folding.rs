//! A folded word, symbol by symbol.

use super::data;
use super::notation::Speller;
use super::scene::is_blind;
use crate::algebra::Row;
use crate::code::Letter;
use crate::scenario::Instance;

const MOST_VALUES: usize = 48;

data! {
    pub struct Folding {
        pub rows: usize,
        /// The symbols in a row, and in a window.
        pub h: usize,
        pub s: usize,
        /// Row by row, if they are few.
        pub values: Vec<String>,
        /// For each symbol. Empty in the receiver's view.
        pub is_wrong: Vec<bool>,
    }
}

impl Folding {
    /// `None` if the family does not fold.
    pub(super) fn new(instance: &Instance, speller: Speller, word: &[Row]) -> Option<Self> {
        let parameters = instance.code.parameters;
        parameters.family().letters().contains(&Letter::H).then_some(())?;
        let symbols = word.iter().flatten();
        let written = if parameters.n() <= MOST_VALUES { MOST_VALUES } else { 0 };
        let known = instance.codeword.iter().flatten().filter(|_| !is_blind(instance));
        Some(Self {
            rows: parameters.rows(),
            h: parameters.h(),
            s: parameters.s(),
            values: symbols.clone().take(written).map(|symbol| speller.element(symbol)).collect(),
            is_wrong: symbols.zip(known).map(|(symbol, sent)| symbol != sent).collect(),
        })
    }

    pub fn windows_per_row(&self) -> usize {
        self.h + 1 - self.s
    }

    /// Whether a window, counted row by row, holds a wrong symbol.
    pub fn is_spoilt(&self, window: usize) -> bool {
        let first = window / self.windows_per_row() * self.h + window % self.windows_per_row();
        self.is_wrong.iter().skip(first).take(self.s).any(|&is_wrong| is_wrong)
    }
}
