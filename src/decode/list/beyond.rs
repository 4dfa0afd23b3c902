//! Interleaved words whose list is out of the search's reach: the nearest message, from Q past d.
//!
//! One solution needs as many Q as a message has polynomials. Near the radius some of those have
//! weighted degree d or more, and the rest leave a huge space. But a message with t errors solves
//! every Q whose degree is below its own count of roots, which is larger than d unless t is the
//! radius itself. So the bound is raised until few solutions are left, and those are measured.

use super::{Candidate, is_many, test_each};
use crate::code::{Code, Damage};
use crate::decode::interpolator::Interpolator;
use crate::decode::system::{Monomials, System};
use crate::decode::{Interpolation, Progress, Solutions};
use crate::error::Result;

/// Messages within the radius. There may be others.
pub(super) fn nearest(code: &Code, system: &System, progress: Progress) -> Result<Vec<Candidate>> {
    let most_roots = code.parameters.sure_roots(Damage::default());
    for bound in system.monomials.bound + 1..=most_roots {
        let wider = System {
            rows: Vec::new(),
            points: system.points.clone(),
            multiplicity: system.multiplicity,
            monomials: Monomials { bound, ..system.monomials.clone() },
        };
        let mut interpolator = Interpolator::new(Interpolation::Koetter, &code.field, &wider)?;
        interpolator.advance_to(usize::MAX, progress);
        let solutions = Solutions::of(code, &interpolator.generators(Vec::new()), progress)?;
        let Some(space) = solutions.linear() else { break };
        if !is_many(code, &solutions) {
            let mut tested = test_each(code, &system.rows, space.over_subfield(), progress);
            tested.retain(|candidate| code.guarantees(candidate.damage));
            return Ok(tested);
        }
    }
    Ok(Vec::new())
}
