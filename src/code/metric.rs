//! The two ways to measure the distance between words, and all that a code does differently for each.
//!
//! The decoder sees either kind of word as rows that each have an x and some y. In a subspace the x
//! is written in the row. In a matrix it is known from the row's place, so an erased row keeps its
//! place, as a row with no elements.

use super::{Code, Damage, Parameters};
use crate::algebra::{Row, Span, matrix};
use crate::field::Element;

/// How the distance between two words is measured.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    /// A word is the span of its rows, each of which begins with its x.
    Subspace,
    /// A word is a matrix with n/h fixed rows.
    Rank,
}

impl Metric {
    /// Where the y blocks start in a row.
    pub(crate) fn first_y(self) -> usize {
        match self {
            Self::Subspace => 1,
            Self::Rank => 0,
        }
    }

    /// The erasures that one error is worth to a decoder that gives one answer. An error in a matrix
    /// spoils a true dimension and brings a false one.
    pub(crate) fn error_cost(self) -> usize {
        match self {
            Self::Subspace => 1,
            Self::Rank => 2,
        }
    }

    /// Whether a word stays the same when its rows are reordered and combined.
    pub fn can_mix(self) -> bool {
        self == Self::Subspace
    }

    /// Whether ρ = 0 is written out. A matrix mostly loses nothing.
    pub fn names_no_loss(self) -> bool {
        self == Self::Subspace
    }

    /// What a printout has a line for.
    pub(crate) fn printed_part(self) -> &'static str {
        match self {
            Self::Subspace => "packet",
            Self::Rank => "symbol",
        }
    }

    /// The word whose rows are in these places, where `None` is a row that was dropped.
    pub(crate) fn word<T>(self, places: impl IntoIterator<Item = Option<Vec<T>>>) -> Vec<Vec<T>> {
        match self {
            Self::Subspace => places.into_iter().flatten().collect(),
            Self::Rank => places.into_iter().map(Option::unwrap_or_default).collect(),
        }
    }
}

/// How many rows of a word are not erased.
pub(crate) fn arrived(word: &[Row]) -> usize {
    word.iter().filter(|row| !row.is_empty()).count()
}

#[doc(hidden)]
impl Parameters {
    /// How many rows every word has, if they have places, which an erased one keeps.
    pub fn fixed_rows(&self) -> Option<usize> {
        (self.metric() == Metric::Rank).then(|| self.rows())
    }

    /// The fewest errors after which a word may be as near to any other codeword as to the sent one.
    pub fn errors_to_forge(&self) -> usize {
        self.rows().div_ceil(self.metric().error_cost())
    }

    /// What the packet rate divides by: the packets, or the symbols of a matrix.
    pub(super) fn units_sent(&self) -> usize {
        match self.metric() {
            Metric::Rank => self.rows() * self.y_blocks(),
            Metric::Subspace => self.rows(),
        }
    }

    /// The most errors that a word of a valid code can have beside so many erasures.
    pub fn most_errors(&self, erasures: usize) -> usize {
        match self.metric() {
            Metric::Rank => self.rows().saturating_sub(erasures),
            Metric::Subspace => self.y_blocks().saturating_mul(self.field_degree()),
        }
    }

    /// The rows that the decoder works from: r = dim U for a subspace, and g − ρ for a matrix.
    pub fn received_rows(&self, damage: Damage) -> usize {
        let injected = match self.metric() {
            Metric::Rank => 0,
            Metric::Subspace => damage.errors,
        };
        self.rows().saturating_add(injected).saturating_sub(damage.erasures)
    }
}

impl Code {
    /// Whether a row of the right width has an x in the span of the points.
    pub(super) fn has_valid_x(&self, row: &[Element]) -> bool {
        match self.parameters.metric() {
            Metric::Rank => true,
            Metric::Subspace => self.point_coefficients(&row[0]).is_some(),
        }
    }

    /// The rows that the decoder works from: a basis of a subspace, or all rows of a matrix.
    pub(crate) fn essential_rows(&self, word: &[Row]) -> Vec<Row> {
        match self.parameters.metric() {
            Metric::Rank => word.to_vec(),
            Metric::Subspace => matrix::independent_rows(&self.field, word),
        }
    }

    /// The x and the y of a row in this place. The x of a folded row is that of its first entry.
    pub(crate) fn x_and_y<'a>(&self, place: usize, row: &'a [Element]) -> (Element, &'a [Element]) {
        match self.parameters.metric() {
            Metric::Rank => (self.points[place * self.parameters.h()], row),
            Metric::Subspace => (row[0], &row[1..]),
        }
    }

    /// The same of each row that arrived.
    pub(crate) fn rows_with_x<'a>(
        &'a self,
        word: &'a [Row],
    ) -> impl Iterator<Item = (Element, &'a [Element])> {
        let rows = word.iter().enumerate().filter(|(_, row)| !row.is_empty());
        rows.map(|(place, row)| self.x_and_y(place, row))
    }

    /// What each row of `word` would be if it came from the polynomials with these coefficients.
    pub(super) fn rows_like(&self, coefficients: &[Element], word: &[Row]) -> Vec<Row> {
        match self.parameters.metric() {
            Metric::Rank => {
                let mut rows = self.rows_at(coefficients, &self.points);
                rows.iter_mut().zip(word).for_each(|(row, received)| row.truncate(received.len()));
                rows
            }
            Metric::Subspace => {
                self.rows_at(coefficients, &word.iter().map(|row| row[0]).collect::<Row>())
            }
        }
    }

    /// The damage, from the rank of the residual and the number of essential rows that arrived.
    pub(crate) fn damage_from(&self, errors: usize, rows: usize) -> Damage {
        let without_erasures = self.parameters.received_rows(Damage { errors, erasures: 0 });
        Damage { errors, erasures: without_erasures - rows }
    }

    /// The damage that turns one checked word into another.
    pub(super) fn distance(&self, sent: &[Row], received: &[Row]) -> Damage {
        let rank = |rows: &[Row]| matrix::rank(&self.field, rows);
        match self.parameters.metric() {
            Metric::Rank => Damage {
                errors: self.rank_of_arrived(self.difference(received, sent)),
                erasures: received.len() - arrived(received),
            },
            Metric::Subspace => {
                let both = rank(&[sent, received].concat());
                Damage { errors: both - rank(sent), erasures: both - rank(received) }
            }
        }
    }

    pub(super) fn rank_of_arrived(&self, word: Vec<Row>) -> usize {
        let mut span = Span::new(self.parameters.row_width());
        for row in word.into_iter().filter(|row| !row.is_empty()) {
            span.insert(&self.field, &row);
        }
        span.dimension()
    }
}
