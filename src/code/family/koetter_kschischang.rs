//! Koetter and Kschischang's code: the span of (α, f(α)), which is the subspace code with s = 1.

use super::{Definition, Family, subspace};
use crate::code::Letter::*;
use crate::code::Parameters;

pub(super) const DEFINITION: Definition = Definition {
    letters: &[Q, M, N, K],
    pinned: &[S],
    takes_block: false,
    example: Parameters::of(Family::KoetterKschischang, 2, 6, 4, 2),
    ..subspace::DEFINITION
};
