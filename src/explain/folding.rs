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
        /// The windows that start in one row and end in the next.
        pub overhang: usize,
        /// Row by row, if they are few. An erased one is `?`.
        pub values: Vec<String>,
        /// For each symbol. Empty in the receiver's view.
        pub is_wrong: Vec<bool>,
        /// For each row.
        pub is_erased: Vec<bool>,
    }
}

impl Folding {
    /// `None` if the family does not fold.
    pub(super) fn new(instance: &Instance, speller: Speller, word: &[Row]) -> Option<Self> {
        let parameters = instance.code.parameters;
        parameters.family().letters().contains(&Letter::H).then_some(())?;
        let symbols = word.iter().flat_map(|row| (0..parameters.h()).map(|place| row.get(place)));
        let spell = |symbol: Option<_>| symbol.map_or("?".into(), |symbol| speller.element(symbol));
        let written = if parameters.n() <= MOST_VALUES { MOST_VALUES } else { 0 };
        let known = instance.codeword.iter().flatten().filter(|_| !is_blind(instance));
        Some(Self {
            rows: parameters.rows(),
            h: parameters.h(),
            s: parameters.s(),
            overhang: parameters.overhang(),
            is_erased: word.iter().map(Vec::is_empty).collect(),
            values: symbols.clone().take(written).map(spell).collect(),
            is_wrong: symbols
                .zip(known)
                .map(|(symbol, sent)| symbol.is_some_and(|symbol| symbol != sent))
                .collect(),
        })
    }

    /// The windows that start in a row, but for the last row if they run on.
    pub fn windows_per_row(&self) -> usize {
        self.h + 1 - self.s + self.overhang
    }

    /// The number of the first symbol of each window, in the order of the points.
    pub fn starts(&self) -> impl Iterator<Item = usize> {
        let fits = |&first: &usize| {
            first % self.h < self.windows_per_row() && !self.is_erased[first / self.h]
        };
        (0..=self.rows * self.h - self.s).filter(fits)
    }

    /// Whether a window, counted as the points are, holds a wrong symbol.
    pub fn is_spoilt(&self, window: usize) -> bool {
        self.starts().nth(window).is_some_and(|first| self.is_spoilt_from(first))
    }

    /// The same for the window that starts at a symbol.
    pub fn is_spoilt_from(&self, first: usize) -> bool {
        self.is_wrong.iter().skip(first).take(self.s).any(|&is_wrong| is_wrong)
    }
}
