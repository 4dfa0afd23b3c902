//! The Gabidulin code: f at each point. It is the folded code with s = h = 1, and since no window
//! joins two points, they can be any independent ones.

use super::{Definition, Family, GivenPoints, folded};
use crate::code::Letter::*;
use crate::code::Parameters;

/// The family that section II-B lifts to subspaces.
pub const LIFTABLE: Family = Family::Gabidulin;

impl Parameters {
    /// The Gabidulin code.
    pub const fn gabidulin(q: u32, m: u32, n: u32, k: u32) -> Self {
        Self::of(Family::Gabidulin, q, m, n, k)
    }

    /// The Koetter–Kschischang code that a Gabidulin code lifts to.
    pub(crate) fn lifted(mut self) -> Self {
        self.family = Family::KoetterKschischang;
        self
    }
}

pub(super) const DEFINITION: Definition = Definition {
    letters: &[Q, M, N, K],
    pinned: &[S, H],
    takes_block: false,
    takes_windows: false,
    example: Parameters::gabidulin(2, 6, 6, 2),
    given_points: GivenPoints::Checked(|_, _, _| Ok(())),
    ..folded::DEFINITION
};
