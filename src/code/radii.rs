//! Asymptotic decoding radii, normalised by the number of rows, and a designer built on them.
//!
//! These are for plots. Whether a word is guaranteed is always decided with exact integers.

use super::Parameters;
use crate::limits::{MAX_FIELD_BITS, MAX_S};
use serde::{Deserialize, Serialize};

/// The subspace code at a packet rate. With s = 1 it is Koetter and Kschischang's 1 − R*.
pub fn subspace(s: f64, rate: f64) -> f64 {
    s * (1.0 - rate)
}

/// The list-L code with multiplicity c at a packet rate.
pub fn list_l(list_size: f64, multiplicity: f64, rate: f64) -> f64 {
    let (parts, c) = (list_size + 1.0, multiplicity);
    2.0 * parts / (c + 1.0) - 1.0 - list_size * parts / (c * (c + 1.0)) * rate
}

/// The same with the best multiplicity.
pub fn list_l_best(list_size: f64, rate: f64) -> f64 {
    (1..=list_size as u32).map(|c| list_l(list_size, c.into(), rate)).fold(f64::MIN, f64::max)
}

/// The packet rate below which multiplicity c < L passes Koetter and Kschischang. With c = L the
/// two curves are the same.
pub fn list_l_gains_below(list_size: u32, multiplicity: u32) -> f64 {
    f64::from(2 * multiplicity) / f64::from(list_size + multiplicity + 1)
}

/// What the best multiplicity approaches as L grows.
pub fn list_l_limit(rate: f64) -> f64 {
    1.0 / rate - 1.0
}

/// The folded code. With s = h = 1 it is the unique decoding radius (1 − R)/2.
pub fn folded(s: f64, h: f64, rate: f64) -> f64 {
    s / (s + 1.0) * (1.0 - h / (h - s + 1.0) * rate)
}

/// The folded code with windows that cross rows. Up to half of the rows, each error spoils s − 1
/// crossing windows twice over. Past that none is left, and they only add to d.
pub fn across(s: f64, h: f64, rate: f64) -> f64 {
    let spare = s / (s + 1.0) * h * (1.0 - rate);
    (spare / (h + s - 1.0)).max((spare - (s - 1.0)) / (h - s + 1.0))
}

/// The interleaved Gabidulin code.
pub fn interleaved(s: f64, rate: f64) -> f64 {
    s / (s + 1.0) * (1.0 - rate)
}

/// The Singleton bound.
pub fn singleton(rate: f64) -> f64 {
    1.0 - rate
}

/// A binary folded code with m = n that has rate at least R and is guaranteed to correct a
/// fraction 1 − R − ε of its rows. R and ε are in thousandths, so that the comparison is exact.
///
/// It has k ≥ s. Otherwise the bound on a list would be the whole code, and promise nothing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    pub s: u64,
    pub h: u64,
    pub n: u64,
    pub k: u64,
    pub errors: u64,
}

impl Design {
    /// The shortest among all folded codes within the limits, and of those the one with the least
    /// s, then h. `None` if there is none, or unless R and ε are positive and R + ε < 1.
    pub fn shortest(rate: u32, gap: u32) -> Option<Self> {
        let of_length = |n: u64| {
            let foldings = (1..=n).filter(|&h| n.is_multiple_of(h));
            let least_s = |h: u64| {
                (1..=h.min(MAX_S.into())).find_map(|s| Self::reaching(rate, gap, s, h, n / h))
            };
            foldings.filter_map(least_s).min_by_key(|design| design.s)
        };
        Self::is_asked(rate, gap).then(|| (1..=MAX_FIELD_BITS.into()).find_map(of_length))?
    }

    /// The shortest with s = ⌈1/ε⌉ and h = s², whatever the limits. `None` unless R and ε are
    /// positive and R + ε < 1.
    pub fn new(rate: u32, gap: u32) -> Option<Self> {
        let s = Self::is_asked(rate, gap).then(|| 1000_u64.div_ceil(gap.into()))?;
        // The asymptotic radius exceeds 1 − R − ε, so some length reaches it.
        (1..).find_map(|rows| Self::reaching(rate, gap, s, s * s, rows))
    }

    fn is_asked(rate: u32, gap: u32) -> bool {
        rate > 0 && gap > 0 && rate.saturating_add(gap) < 1000
    }

    /// The code with g rows and the least k that has the rate, if it reaches the radius.
    fn reaching(rate: u32, gap: u32, s: u64, h: u64, g: u64) -> Option<Self> {
        let (rate, gap, window_count) = (u64::from(rate), u64::from(gap), h - s + 1);
        let (n, k) = (g * h, (rate * g * h).div_ceil(1000).max(s));
        let d = (g * window_count + s * (k - 1) + 1).div_ceil(s + 1);
        let errors = g.checked_sub(d.div_ceil(window_count))?;
        (1000 * errors + (rate + gap) * g >= 1000 * g).then_some(Self { s, h, n, k, errors })
    }

    /// The code, if it is within the limits.
    pub fn parameters(&self) -> Option<Parameters> {
        let [n, k, s, h] = [self.n, self.k, self.s, self.h].map(|size| u32::try_from(size).ok());
        Some(Parameters::folded(2, n?, n?, k?, s?, h?)).filter(|code| code.check().is_ok())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every valid code of a length that has the rate and the radius, by the library's own radius.
    fn brute_force(n: u32, rate: u32, gap: u32) -> impl Iterator<Item = Parameters> {
        let shapes = (1..=n).flat_map(move |s| (s..=n).map(move |h| (s, h)));
        let codes = shapes
            .filter(move |&(_, h)| n.is_multiple_of(h))
            .flat_map(move |(s, h)| (s..=n).map(move |k| Parameters::folded(2, n, n, k, s, h)));
        codes.filter(move |code| {
            let needed = (1000 - rate - gap) as usize * code.rows();
            1000 * code.k() >= (rate * n) as usize
                && code.radius(0).is_some_and(|errors| 1000 * errors >= needed)
        })
    }

    #[test]
    fn shortest_design_vs_brute_force() {
        for rate in [1, 100, 250, 333, 500, 700] {
            for gap in [120, 200, 250, 299] {
                let expected = (1..=30).find_map(|n| brute_force(n, rate, gap).next());
                let design = Design::shortest(rate, gap).filter(|design| design.n <= 30);
                assert_eq!(design.and_then(|design| design.parameters()), expected);
                assert_eq!(
                    design.map(|design| design.errors as usize),
                    expected.and_then(|code| code.radius(0))
                );
            }
        }
        let code = Design::shortest(250, 250).and_then(|design| design.parameters()).unwrap();
        assert!(code.longest_list().1 < code.message_digits());
        for (rate, gap) in [(500, 1), (0, 250), (250, 0), (600, 400), (u32::MAX, 1)] {
            assert_eq!(Design::shortest(rate, gap), None);
        }
    }

    #[test]
    fn the_list_l_curves_cross_the_classical_one_where_the_page_says() {
        for size in 2..=16 {
            for rate in (0..100).map(|step| f64::from(step) / 100.0 + 0.0013) {
                let passes = |radius: f64| radius > subspace(1.0, rate) + 1e-9;
                let [plain, best] = [1, size - 1].map(|c| rate < list_l_gains_below(size, c));
                assert_eq!(passes(list_l(size.into(), 1.0, rate)), plain);
                assert_eq!(passes(list_l_best(size.into(), rate)), best);
            }
        }
    }
}
