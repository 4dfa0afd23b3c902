//! The interpolation machine, and the one place that chooses its method.

use super::gauss::Gauss;
use super::koetter::Koetter;
use super::system::{Interpolant, System};
use super::{Interpolation, Phase, Progress};
use crate::error::Result;
use crate::field::Field;
use std::sync::Arc;

pub(crate) enum Interpolator {
    /// A step takes in a point.
    Koetter(Koetter),
    /// A step clears a column.
    Gauss(Gauss),
}

impl Interpolator {
    pub fn new(method: Interpolation, field: &Arc<Field>, system: &System) -> Result<Self> {
        Ok(match (method, system.multiplicity) {
            (Interpolation::Koetter, 1) => Self::Koetter(Koetter::new(field, system)),
            // Kötter's step relies on Q^q being valid whenever Q is, which multiplicities break.
            (Interpolation::Koetter | Interpolation::Gauss, _) => {
                Self::Gauss(Gauss::new(field, system)?)
            }
        })
    }

    /// Starts again on another system, if this machine's memory fits it.
    pub fn restart(&mut self, field: &Arc<Field>, system: &System) -> bool {
        match self {
            Self::Koetter(koetter) => system.multiplicity == 1 && koetter.restart(field, system),
            Self::Gauss(_) => false,
        }
    }

    /// The steps taken, and the steps in all.
    pub fn steps(&self) -> (usize, usize) {
        match self {
            Self::Koetter(koetter) => koetter.steps(),
            Self::Gauss(gauss) => gauss.steps(),
        }
    }

    /// Steps on until so many steps are taken, or none is left.
    pub fn advance_to(&mut self, goal: usize, progress: Progress) {
        let (done, all) = self.steps();
        let goal = goal.min(all);
        for step in done..goal {
            progress(Phase::Interpolating, step, goal);
            match self {
                Self::Koetter(koetter) => _ = koetter.step(),
                Self::Gauss(gauss) => gauss.step(),
            }
        }
    }

    /// After the last step: polynomials that generate every valid Q, least first. They may
    /// take over the memory of old ones.
    pub fn generators(&self, old: Vec<Interpolant>) -> Vec<Interpolant> {
        match self {
            Self::Koetter(koetter) => koetter.generators_in_place_of(old),
            Self::Gauss(gauss) => gauss.generators(),
        }
    }
}
