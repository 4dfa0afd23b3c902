//! Finding valid parameters near wished ones: for defaults, and for offers after a refusal.
//!
//! Defaults are part of the link format, so what `fitted` returns for them never changes.

use super::{Family, Letter, Parameters};
use crate::field::prime_power;
use crate::keyword::Keyword;
use crate::limits::{MAX_FIELD_BITS, MAX_Q};

/// Parameters on their way to validity. The family's `fit` chooses each letter in turn.
pub(super) struct Fitting<'a> {
    parameters: Parameters,
    fixed: &'a [Letter],
}

impl Fitting<'_> {
    /// A letter's value if it may not move.
    pub fn given(&self, letter: Letter) -> Option<u32> {
        let is_constant = !self.parameters.family.letters().contains(&letter);
        (is_constant || self.fixed.contains(&letter)).then(|| self.parameters.get(letter).max(1))
    }

    /// Moves a free letter to the nearest suitable value in low..=high, and returns its value.
    pub fn choose(
        &mut self,
        letter: Letter,
        low: u32,
        high: u32,
        suits: impl Fn(u32) -> bool,
    ) -> u32 {
        if self.given(letter).is_none() && low <= high {
            let wish = self.parameters.get(letter).clamp(low, high);
            let outward = (0..=high - low).flat_map(|gap| [wish + gap, wish.saturating_sub(gap)]);
            let found =
                outward.filter(|value| (low..=high).contains(value)).find(|&value| suits(value));
            self.parameters = self.parameters.with(letter, found.unwrap_or(wish));
        }
        self.parameters.get(letter).max(1)
    }

    /// The same for q, which must be a prime power that leaves room for a field of this degree.
    pub fn choose_q(&mut self, degree: u32, suits: impl Fn(u32) -> bool) -> u32 {
        let high = 2_f64.powf(f64::from(MAX_FIELD_BITS) / f64::from(degree)).min(MAX_Q.into());
        let fits = |q| suits(q) && prime_power(q).is_some();
        self.choose(Letter::Q, 2, (high + 1e-9) as u32, fits).min(MAX_Q)
    }
}

impl Parameters {
    /// The family's default code.
    pub(crate) fn example(family: Family) -> Self {
        family.definition().example
    }

    /// Moves the letters that are not fixed as little as validity needs. It may stay invalid.
    pub(crate) fn fitted(self, fixed: &[Letter]) -> Self {
        let mut fitting = Fitting { parameters: self, fixed };
        (self.definition().fit)(&mut fitting);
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
