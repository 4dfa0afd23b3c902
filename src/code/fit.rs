//! Finding valid parameters near wished ones: for defaults, and for offers after a refusal.
//!
//! Defaults are part of the link format, so what `fitted` returns for them never changes.

use super::{Family, Letter, Parameters, Windows};
use crate::field::prime_power;
use crate::keyword::Keyword;
use crate::limits::{MAX_FIELD_BITS, MAX_Q, MAX_S};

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
        let Some(block) = self.block.filter(|&block| block > 1 && self.family.takes_block()) else {
            (self.definition().fit)(&mut fitting);
            return fitting.parameters;
        };
        // A block binds s and k, and the other numbers then make room for those.
        let room = |letters: &[Letter], limit: u32| {
            let own = letters.iter().filter(|letter| self.family.letters().contains(letter));
            own.filter_map(|&letter| fitting.given(letter)).fold(limit, u32::min)
        };
        let most_s = room(&[Letter::H], block.min(MAX_S));
        let most_k = room(&[Letter::M, Letter::N], MAX_FIELD_BITS);
        fitting.choose(Letter::S, 2, most_s, |_| true);
        fitting.choose(Letter::K, block, most_k, |k| k.is_multiple_of(block));
        let fixed = [fixed, &[Letter::S, Letter::K]].concat();
        fitting.parameters.without_block().fitted(&fixed).with_block(block)
    }

    /// The nearest valid choice, which keeps the letter that was just changed if any choice can.
    pub(crate) fn nearest_valid(self, changed: Letter) -> Option<Self> {
        let others: Vec<Letter> =
            Letter::ALL.iter().copied().filter(|&other| other != changed).collect();
        let attempts: [&[Letter]; 3] = [&[changed], &others, &[]];
        let plain = self.without_block().with_windows(Windows::Within);
        let mut choices = attempts.into_iter().map(|fixed| plain.fitted(fixed));
        Some(choices.find(|fitted| fitted.check().is_ok())?.with_options_near(self))
    }

    /// For valid numbers with a block that is not: the nearest block that suits them, else numbers
    /// that suit the block, else no block.
    pub(crate) fn nearest_with_block(self) -> Self {
        let plain = self.without_block().with_windows(Windows::Within).with_options_near(self);
        let has_block = |choice: &Self| choice.block.is_some() && choice.check().is_ok();
        [plain, self.fitted(&[])].into_iter().find(has_block).unwrap_or(plain)
    }

    /// Valid numbers, with as much of another choice's block and windows as they can take.
    fn with_options_near(mut self, wished: Self) -> Self {
        if self.family.takes_windows() {
            self.windows = wished.windows;
        }
        self.block =
            wished.block.and_then(|wish| self.blocks().min_by_key(|block| block.abs_diff(wish)));
        self
    }

    /// Every block that these numbers can take, ascending.
    #[doc(hidden)]
    pub fn blocks(self) -> impl Iterator<Item = u32> {
        let longest = self.get(Letter::K).min(MAX_FIELD_BITS);
        let divisors = (2..=longest).filter(move |&block| longest.is_multiple_of(block));
        divisors.filter(move |&block| self.with_block(block).check().is_ok())
    }
}
