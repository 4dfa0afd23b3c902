//! The counting argument behind every family: when must the decoder succeed?
//!
//! Q has more coefficients than there are constraints, so it exists. Putting the sent f into it
//! gives E(X) of q-degree below d. Each undamaged dimension gives E independent roots, and with d
//! of them E is zero, so f solves the equation (sections III-C and IV of the paper).

use super::{Family, Letter, Parameters, RecoveryKind};
use serde::{Deserialize, Serialize};

/// The distance of a received word from a codeword.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Damage {
    /// t: dimensions that were added to a subspace, or the rank of an error matrix.
    pub errors: usize,
    /// ρ: dimensions that a subspace lost. Always zero for rank-metric codes.
    pub erasures: usize,
}

#[doc(hidden)]
impl Parameters {
    /// What each of X, Y_1, Y_2, … adds to the q-degree once f is put in.
    pub fn weights(&self) -> Vec<usize> {
        let compositions =
            |part: usize| if self.family == Family::ListL { part } else { part.min(1) };
        (0..=self.variables()).map(|part| compositions(part) * (self.k() - 1)).collect()
    }

    /// The equations that one received row, or one dimension of U, puts on Q.
    pub fn equations_per_row(&self) -> usize {
        match self.family {
            Family::ListL => self.m() * self.multiplicity() * (self.multiplicity() + 1) / 2,
            Family::Folded => self.h() - self.s() + 1,
            _ => 1,
        }
    }

    /// The rows that the decoder works from: r = dim U for a subspace.
    pub fn received_rows(&self, damage: Damage) -> usize {
        match self.family.is_rank_metric() {
            true => self.rows(),
            false => (self.n() + damage.errors).saturating_sub(damage.erasures),
        }
    }

    /// d: the least bound on Q's weighted degree that leaves more unknowns than equations.
    pub fn degree_bound(&self, rows: usize) -> usize {
        let weights = self.weights();
        (rows * self.equations_per_row() + weights.iter().sum::<usize>() + 1)
            .div_ceil(weights.len())
    }

    /// The coefficients of a Q whose weighted degree is below `bound`.
    pub fn unknowns(&self, bound: usize) -> usize {
        self.weights().iter().map(|&weight| bound.saturating_sub(weight)).sum()
    }

    /// How many independent roots, counted with multiplicity, E(X) is sure to have.
    pub fn sure_roots(&self, damage: Damage) -> usize {
        let kept = self.n().saturating_sub(damage.erasures);
        match self.family {
            Family::Folded | Family::Gabidulin => {
                self.rows().saturating_sub(damage.errors) * self.equations_per_row()
            }
            Family::ListL if self.multiplicity() > 1 && damage.erasures > 0 => 0,
            Family::ListL => self.multiplicity() * self.m() * kept,
            _ => kept,
        }
    }

    pub fn guarantees(&self, damage: Damage) -> bool {
        self.degree_bound(self.received_rows(damage)) <= self.sure_roots(damage)
    }

    /// The most damage of each kind that a word can have.
    pub fn max_damage(&self) -> Damage {
        match self.family.is_rank_metric() {
            true => Damage { errors: self.rows(), erasures: 0 },
            false => Damage { errors: self.variables() * self.field_degree(), erasures: self.n() },
        }
    }

    /// The most errors that are guaranteed beside so many erasures. `None` if not even zero are.
    pub fn radius(&self, erasures: usize) -> Option<usize> {
        // The guaranteed counts are those below `low`, and none from `high` on.
        let (mut low, mut high) = (0, self.max_damage().errors + 1);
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

    /// The same for unique decoding: Koetter–Kschischang, half the rank distance, or L = 1.
    pub fn unique_radius(&self, erasures: usize) -> Option<usize> {
        if self.family.is_rank_metric() {
            return Some((self.rows() - self.k().div_ceil(self.h())) / 2);
        }
        self.with(Letter::S, 1).with(Letter::L, 1).with(Letter::C, 1).radius(erasures)
    }

    /// The paper's bound on the dimension of the solution space, m(s − 1).
    pub fn dimension_bound(&self) -> usize {
        self.m() * (self.s() - 1)
    }

    /// The most messages that a list can hold, as a base and an exponent.
    pub fn longest_list(&self) -> (u32, usize) {
        match self.recovery() {
            // At most s − 1 symbols are free, and a message has only k.
            RecoveryKind::Linear => (self.q(), self.m() * self.k().min(self.s() - 1)),
            RecoveryKind::RootSearch => (self.get(Letter::L), 1),
        }
    }

    /// k/n, or k/(nm) for the list-L code.
    pub fn packet_rate(&self) -> f64 {
        self.message_digits() / (self.n() * self.m()) as f64
    }

    /// Message digits for each digit that is sent.
    pub fn symbol_rate(&self) -> f64 {
        let header = if self.family.is_rank_metric() { 0 } else { self.n() };
        let row_digits = header + (self.row_width() - self.first_y()) * self.field_degree();
        self.message_digits() / (self.rows() * row_digits) as f64
    }

    fn message_digits(&self) -> f64 {
        (self.k() * if self.family == Family::ListL { 1 } else { self.m() }) as f64
    }

    /// The least valid c with the largest radius, for the list-L code.
    pub fn best_multiplicity(&self) -> u32 {
        let choices = (1..=crate::limits::MAX_MULTIPLICITY).rev().map(|c| self.with(Letter::C, c));
        let best =
            choices.filter(|choice| choice.check().is_ok()).max_by_key(|choice| choice.radius(0));
        best.map_or(1, |choice| choice.get(Letter::C))
    }
}
