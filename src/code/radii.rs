//! Asymptotic decoding radii, normalised by the number of rows, and a designer built on them.
//!
//! These are for plots. Whether a word is guaranteed is always decided with exact integers.

use super::Parameters;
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

/// What the best multiplicity approaches as L grows.
pub fn list_l_limit(rate: f64) -> f64 {
    1.0 / rate - 1.0
}

/// The folded code. With s = h = 1 it is the unique decoding radius (1 − R)/2.
pub fn folded(s: f64, h: f64, rate: f64) -> f64 {
    s / (s + 1.0) * (1.0 - h / (h - s + 1.0) * rate)
}

/// The Singleton bound.
pub fn singleton(rate: f64) -> f64 {
    1.0 - rate
}

/// The shortest binary folded code with s = ⌈1/ε⌉ and h = s² that has rate at least R and is
/// guaranteed to correct a fraction 1 − R − ε of its rows. It has m = n.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    pub s: u64,
    pub h: u64,
    pub n: u64,
    pub k: u64,
    pub errors: u64,
}

impl Design {
    /// R and ε are in thousandths, so that the comparison is exact. `None` unless both are
    /// positive and R + ε < 1.
    pub fn new(rate: u32, gap: u32) -> Option<Self> {
        let (rate, gap) = (u64::from(rate), u64::from(gap));
        if rate == 0 || gap == 0 || rate + gap >= 1000 {
            return None;
        }
        let s = 1000_u64.div_ceil(gap);
        let (h, window_count) = (s * s, s * s - s + 1);
        let with_rows = |g: u64| {
            let (n, k) = (g * h, (rate * g * h).div_ceil(1000));
            let d = (g * window_count + s * (k - 1) + 1).div_ceil(s + 1);
            let errors = g.checked_sub(d.div_ceil(window_count))?;
            (1000 * errors + (rate + gap) * g >= 1000 * g).then_some(Self { s, h, n, k, errors })
        };
        // The asymptotic radius exceeds 1 − R − ε, so some length reaches it.
        (1..).find_map(with_rows)
    }

    /// The code, if it is within the limits.
    pub fn parameters(&self) -> Option<Parameters> {
        let [n, k, s, h] = [self.n, self.k, self.s, self.h].map(|size| u32::try_from(size).ok());
        Some(Parameters::folded(2, n?, n?, k?, s?, h?)).filter(|code| code.check().is_ok())
    }
}
