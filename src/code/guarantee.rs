//! The counting argument behind every family: when must the decoder succeed?
//!
//! Q has more coefficients than there are constraints, so it exists. Putting the sent f into it
//! gives E(X) of q-degree below d. Each undamaged dimension gives E independent roots, and with d
//! of them E is zero, so f solves the equation (sections III-C and IV of the paper).

use super::{Alphabet, Letter, Parameters, RecoveryKind, Windows};
use crate::limits::MAX_MULTIPLICITY;
use serde::{Deserialize, Serialize};

/// The distance of a received word from a codeword.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Damage {
    /// t: dimensions that were added to a subspace, or the rank of the error in the rows that
    /// arrived.
    pub errors: usize,
    /// ρ: dimensions that a subspace lost, or rows of a matrix that are known to be lost.
    pub erasures: usize,
}

impl Parameters {
    /// The most errors that decoding is sure to correct beside so many erasures. `None` if not even
    /// the erasures alone are sure to be corrected.
    ///
    /// ```
    /// use subspace_explorer::Parameters;
    ///
    /// // Each erasure costs s = 3 errors.
    /// let parameters = Parameters::subspace(2, 4, 4, 2, 3);
    /// assert_eq!([0, 1, 2, 3].map(|lost| parameters.radius(lost)), [Some(8), Some(5), Some(2), None]);
    /// assert_eq!(parameters.unique_radius(0), Some(2));
    /// ```
    pub fn radius(&self, erasures: usize) -> Option<usize> {
        // The guaranteed counts are those below `low`, and none from `high` on.
        let (mut low, mut high) = (0, self.damage_limits().errors + 1);
        while low < high {
            let errors = low.midpoint(high);
            (low, high) = if self.guarantees(Damage { errors, erasures }) {
                (errors + 1, high)
            } else {
                (low, errors)
            };
        }
        low.checked_sub(1)
    }

    /// The radius of unique decoding: Koetter and Kschischang's, half the rank distance, or L = 1.
    pub fn unique_radius(&self, erasures: usize) -> Option<usize> {
        let is_possible = self.allows(Damage { errors: 0, erasures });
        is_possible.then(|| (self.definition().unique_radius)(self, erasures))?
    }

    /// The most errors that a word can have, and the most erasures that it can have beside them.
    /// For a matrix that is none: an erased row has no error, so t + ρ is at most its rows.
    pub fn max_damage(&self) -> Damage {
        let most = self.damage_limits();
        if self.allows(most) { most } else { Damage { erasures: 0, ..most } }
    }

    /// The most damage of each kind that a word can have, if it has none of the other.
    #[doc(hidden)]
    pub fn damage_limits(&self) -> Damage {
        self.if_valid(|| Damage { errors: self.most_errors(0), erasures: self.most_erasures() })
    }

    /// Whether the numbers are valid, and a word can have this damage.
    fn allows(&self, Damage { errors, erasures }: Damage) -> bool {
        self.if_valid(|| errors <= self.most_errors(erasures) && erasures <= self.most_erasures())
    }

    fn most_erasures(&self) -> usize {
        if self.windows == Windows::Across { 0 } else { self.rows() }
    }

    /// The formulas hold only for valid numbers. For others, every count is zero.
    fn if_valid<T: Default>(&self, count: impl FnOnce() -> T) -> T {
        self.check().map(|()| count()).unwrap_or_default()
    }
}

/// The counts that every decoding needs, for numbers that are known to be valid. In a small field,
/// checking them again would cost as much as recovery does.
impl Parameters {
    pub(crate) fn valid_weights(&self) -> impl Iterator<Item = usize> {
        let weight = self.definition().weight;
        (0..self.variables() + 1).map(move |part| if part == 0 { 0 } else { weight(self, part) })
    }

    pub(crate) fn valid_equations(&self, rows: usize) -> usize {
        let per_row = (self.definition().equations_per_row)(self);
        rows.saturating_mul(per_row).saturating_sub(self.overhang())
    }

    pub(crate) fn valid_degree_bound(&self, rows: usize) -> usize {
        let weights: usize = self.valid_weights().sum();
        self.valid_equations(rows).saturating_add(weights + 1).div_ceil(self.variables() + 1)
    }
}

/// The steps of the argument, for the decoder and the page.
#[doc(hidden)]
impl Parameters {
    /// The code that is decoded uniquely: Koetter and Kschischang's, Gabidulin's, or that with L = 1.
    pub fn classical(&self) -> Self {
        let plain = self.without_block().with_windows(Windows::Within);
        plain.with(Letter::S, 1).with(Letter::L, 1).with(Letter::C, 1)
    }

    /// What each of X, Y_1, Y_2, … adds to the q-degree once f is put in.
    pub fn weights(&self) -> Vec<usize> {
        self.if_valid(|| self.valid_weights().collect())
    }

    /// The equations that one received row, or one dimension of U, puts on Q.
    pub fn equations_per_row(&self) -> usize {
        self.if_valid(|| (self.definition().equations_per_row)(self))
    }

    /// The equations that so many received rows put on Q. No window runs on from the last row.
    pub fn equations(&self, rows: usize) -> usize {
        self.if_valid(|| self.valid_equations(rows))
    }

    /// d: the least bound on Q's weighted degree that leaves more unknowns than equations.
    pub fn degree_bound(&self, rows: usize) -> usize {
        self.if_valid(|| self.valid_degree_bound(rows))
    }

    /// The coefficients of a Q whose weighted degree is below `bound`.
    pub fn unknowns(&self, bound: usize) -> usize {
        let parts = self.weights().into_iter().map(|weight| bound.saturating_sub(weight));
        parts.fold(0, usize::saturating_add)
    }

    /// How many independent roots, counted with multiplicity, E(X) is sure to have.
    pub fn sure_roots(&self, damage: Damage) -> usize {
        self.if_valid(|| (self.definition().sure_roots)(self, damage))
    }

    pub fn guarantees(&self, damage: Damage) -> bool {
        let roots = || (self.definition().sure_roots)(self, damage);
        self.allows(damage) && self.valid_degree_bound(self.received_rows(damage)) <= roots()
    }

    /// The bound on the dimension of the solution space. The paper's is m(s − 1).
    pub fn dimension_bound(&self) -> usize {
        self.if_valid(|| match self.block() {
            Some(block) => (self.s() - 1) * (block - 1),
            // One Q may fix only one of the s new symbols at each power.
            None if self.family.is_interleaved() => self.m() * self.k() * (self.s() - 1),
            None => self.m() * (self.s() - 1),
        })
    }

    /// The most messages that a list can hold, as a base and an exponent.
    pub fn longest_list(&self) -> (u32, usize) {
        self.if_valid(|| match self.recovery() {
            RecoveryKind::Linear => (self.q(), self.dimension_bound().min(self.message_digits())),
            RecoveryKind::RootSearch => (self.get(Letter::L), 1),
        })
    }

    /// The digits of GF(q) in a message.
    pub fn message_digits(&self) -> usize {
        self.message_symbols().saturating_mul(self.symbol_digits())
    }

    /// k/n, or k/(nm) for the list-L code. The radius depends on this, however many polynomials or
    /// check symbols there are.
    pub fn degree_rate(&self) -> f64 {
        self.if_valid(|| (self.k() * self.symbol_digits()) as f64 / (self.n() * self.m()) as f64)
    }

    /// Message symbols for each packet, or for each symbol of a matrix.
    pub fn packet_rate(&self) -> f64 {
        self.if_valid(|| self.message_digits() as f64 / (self.units_sent() * self.m()) as f64)
    }

    /// Message digits for each digit that is sent.
    pub fn symbol_rate(&self) -> f64 {
        self.if_valid(|| {
            let header = self.first_y() * self.n();
            let row_digits = header + self.y_blocks() * self.field_degree();
            self.message_digits() as f64 / (self.rows() * row_digits) as f64
        })
    }

    /// The digits of GF(q) in one symbol of a message.
    pub(crate) fn symbol_digits(&self) -> usize {
        match self.definition().alphabet {
            Alphabet::WholeField => self.field_degree(),
            Alphabet::Scalars => 1,
        }
    }

    /// The least valid c with the largest radius. It is 1 where the family has no c.
    pub fn best_multiplicity(&self) -> u32 {
        let choices = (1..=MAX_MULTIPLICITY).rev().map(|c| self.with(Letter::C, c));
        let best =
            choices.filter(|choice| choice.check().is_ok()).max_by_key(|choice| choice.radius(0));
        best.map_or(1, |choice| choice.get(Letter::C))
    }
}
