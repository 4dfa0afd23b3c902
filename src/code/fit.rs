//! Finding valid parameters near wished ones: for defaults, and for offers after a refusal.
//!
//! Defaults are part of the link format, so what `fitted` returns for them never changes.

use super::parameters::{is_coprime, max_degree};
use super::{Family, Letter, Parameters};
use crate::field::prime_power;
use crate::keyword::Keyword;
use crate::limits::{MAX_FIELD_BITS, MAX_LIST_SIZE, MAX_MULTIPLICITY, MAX_Q, MAX_S};
use Letter::*;

struct Fitting<'a> {
    parameters: Parameters,
    fixed: &'a [Letter],
}

impl Fitting<'_> {
    /// A letter's value if it may not move.
    fn given(&self, letter: Letter) -> Option<u32> {
        let is_constant = !self.parameters.family.letters().contains(&letter);
        (is_constant || self.fixed.contains(&letter)).then(|| self.parameters.get(letter).max(1))
    }

    /// Moves a free letter to the nearest suitable value in low..=high, and returns its value.
    fn choose(&mut self, letter: Letter, low: u32, high: u32, suits: impl Fn(u32) -> bool) -> u32 {
        if self.given(letter).is_none() && low <= high {
            let wish = self.parameters.get(letter).clamp(low, high);
            let outward = (0..=high - low).flat_map(|gap| [wish + gap, wish.saturating_sub(gap)]);
            let found =
                outward.filter(|value| (low..=high).contains(value)).find(|&value| suits(value));
            self.parameters = self.parameters.with(letter, found.unwrap_or(wish));
        }
        self.parameters.get(letter).max(1)
    }

    fn choose_q(&mut self, degree: u32, suits: impl Fn(u32) -> bool) -> u32 {
        let high = 2_f64.powf(f64::from(MAX_FIELD_BITS) / f64::from(degree)).min(MAX_Q.into());
        let fits = |q| suits(q) && prime_power(q).is_some();
        self.choose(Q, 2, (high + 1e-9) as u32, fits).min(MAX_Q)
    }

    fn fit_evaluation_code(&mut self) {
        let is_folded = self.parameters.family == Family::Folded;
        let least_h = self.given(S).filter(|_| is_folded).unwrap_or(1);
        let least_n = self.given(K).unwrap_or(1);
        let needed =
            [M, N, K, H].iter().filter_map(|&letter| self.given(letter)).fold(least_h, u32::max);
        let largest = max_degree(self.choose_q(needed, |_| true));
        let room = self.given(M).unwrap_or(largest).min(largest);
        let given_n = self.given(N);
        let h = self.choose(H, least_h, room, |h| match given_n {
            Some(n) => n.is_multiple_of(h),
            None => room / h * h >= least_n,
        });
        let n = self.choose(N, least_n, room, |n| n.is_multiple_of(h));
        self.choose(M, n, largest, |_| true);
        self.choose(K, 1, n.min(largest), |_| true);
        self.choose(S, 1, if is_folded { h.min(MAX_S) } else { MAX_S }, |_| true);
    }

    fn fit_list_l(&mut self) {
        let [given_m, given_n, given_k] = [M, N, K].map(|letter| self.given(letter));
        let needs_coprime = self.given(C).is_some_and(|c| c > 1);
        let least_k = given_k.unwrap_or(1);
        let needed = given_m.unwrap_or(1).saturating_mul(given_n.unwrap_or(1)).max(least_k);
        let q = self.choose_q(needed, |q| {
            given_n.is_none_or(|n| (q - 1).is_multiple_of(n))
                && given_m.is_none_or(|m| !needs_coprime || is_coprime(m, q))
                && (given_n.is_some() || given_m.is_none_or(|m| q > least_k.div_ceil(m)))
        });
        let largest = max_degree(q);
        let least_n = given_m.map_or(1, |m| least_k.div_ceil(m));
        let n =
            self.choose(N, least_n, largest / given_m.unwrap_or(1), |n| (q - 1).is_multiple_of(n));
        let m = self
            .choose(M, least_k.div_ceil(n), largest / n, |m| !needs_coprime || is_coprime(m, q));
        self.choose(K, 1, n.saturating_mul(m).min(largest), |_| true);
        self.choose(L, 1, MAX_LIST_SIZE, |_| true);
        self.choose(C, 1, if is_coprime(m, q) { MAX_MULTIPLICITY } else { 1 }, |_| true);
    }
}

impl Parameters {
    /// The family's default code.
    pub(crate) fn example(family: Family) -> Self {
        match family {
            Family::Subspace => Self::subspace(2, 6, 4, 2, 2),
            Family::KoetterKschischang => Self { family, ..Self::subspace(2, 6, 4, 2, 1) },
            Family::Folded => Self::folded(2, 12, 12, 2, 2, 3),
            Family::Gabidulin => Self::gabidulin(2, 6, 6, 2),
            Family::ListL => Self::list_l(3, 2, 2, 2, 2, 1),
        }
    }

    /// Moves the letters that are not fixed as little as validity needs. It may stay invalid.
    pub(crate) fn fitted(self, fixed: &[Letter]) -> Self {
        let mut fitting = Fitting { parameters: self, fixed };
        match self.family {
            Family::ListL => fitting.fit_list_l(),
            _ => fitting.fit_evaluation_code(),
        }
        fitting.parameters
    }

    /// The nearest valid choice, which keeps the letter that was just changed if any choice can.
    pub(crate) fn nearest_valid(self, changed: Letter) -> Option<Self> {
        let others: Vec<Letter> =
            Letter::ALL.iter().copied().filter(|&other| other != changed).collect();
        let attempts: [&[Letter]; 3] = [&[changed], &others, &[]];
        attempts.into_iter().map(|fixed| self.fitted(fixed)).find(|fitted| fitted.check().is_ok())
    }
}
