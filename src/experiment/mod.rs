//! Experiments: how often does decoding succeed, near the radius and past it?

pub(crate) mod census;
#[cfg(test)]
mod tests;
#[doc(hidden)]
mod trials;

pub(crate) use trials::run;
pub use trials::{Bin, Tallies, Tally, confidence_interval, csv, sweep};

use crate::code::{Code, Damage};
use crate::decode::Interpolants;
use crate::error::{Result, require};
use crate::limits::MAX_TRIALS;
use std::ops::Range;

/// Seeded trials, each of which decodes a random message after random damage of an exact size.
///
/// A trial depends only on the code, the seed, the damage and its own number. So the results are
/// the page's, on any machine and however the trials are shared out among threads.
///
/// ```
/// use subspace_explorer::{Code, Damage, Experiment, Interpolants, Parameters};
///
/// let code = Code::new(Parameters::subspace(2, 4, 4, 2, 2))?;
/// let experiment = Experiment::new(code, 1, 100, 0)?;
/// let at_the_radius = experiment.run(Damage { errors: 5, erasures: 0 }, 0..100)?;
/// assert_eq!(at_the_radius.recovered(Interpolants::One), 100);
/// assert!(at_the_radius.unique(Interpolants::One) < 100);
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Experiment {
    code: Code,
    seed: u32,
    trials: u32,
    erasures: usize,
}

impl Experiment {
    /// An experiment with so many trials for each number of errors, all with the same erasures.
    pub fn new(code: Code, seed: u32, trials: u32, erasures: usize) -> Result<Self> {
        require!(
            (1..=MAX_TRIALS).contains(&trials),
            "trials",
            "The number of trials must be from 1 to the limit of {MAX_TRIALS}."
        );
        code.check_damage(Damage { errors: 0, erasures })?;
        Ok(Self { code, seed, trials, erasures })
    }

    /// The number of trials for each damage.
    pub fn trials(&self) -> u32 {
        self.trials
    }

    /// The damages that the page tries, ascending to a little past the radius.
    pub fn damages(&self) -> Vec<Damage> {
        let errors = sweep(&self.code.parameters, self.erasures);
        errors.map(|errors| Damage { errors, erasures: self.erasures }).collect()
    }

    /// Runs some of the trials `0..self.trials()` at any damage that a word can have.
    pub fn run(&self, damage: Damage, numbers: Range<u32>) -> Result<Outcomes> {
        require!(
            numbers.end <= self.trials,
            "trials",
            "The trials are numbered from 0 to {}.",
            self.trials - 1
        );
        self.code.check_damage(damage)?;
        Ok(Outcomes { damage, tallies: run(&self.code, self.seed, damage, numbers)? })
    }

    /// The table that the page offers for download: a line for each damage and decoder.
    pub fn csv(&self, outcomes: &[Outcomes]) -> String {
        let points = outcomes.iter().map(|point| (point.damage, point.tallies.clone()));
        csv(&self.code.parameters, &points.collect::<Vec<_>>())
    }
}

/// How trials at one damage ended. Each was decoded both with one Q and with all.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcomes {
    damage: Damage,
    tallies: Tallies,
}

impl Outcomes {
    /// The damage of every trial.
    pub fn damage(&self) -> Damage {
        self.damage
    }

    /// The number of trials.
    pub fn trials(&self) -> u32 {
        self.tallies[0].trials()
    }

    /// The trials in which the sent message was a solution.
    pub fn recovered(&self, interpolants: Interpolants) -> u32 {
        self.tally(interpolants).recovered()
    }

    /// The trials in which it was the only solution.
    pub fn unique(&self, interpolants: Interpolants) -> u32 {
        self.tally(interpolants).unique()
    }

    /// Adds other trials of the same experiment at the same damage. The order does not matter.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        require!(self.damage == other.damage, "damage", "These trials had another damage.");
        require!(
            self.trials() + other.trials() <= MAX_TRIALS,
            "trials",
            "Together the trials are past the limit of {MAX_TRIALS}."
        );
        for (sum, tally) in self.tallies.iter_mut().zip(&other.tallies) {
            tally.0.iter().for_each(|bin| sum.add(bin.clone()));
        }
        Ok(())
    }

    fn tally(&self, interpolants: Interpolants) -> &Tally {
        match interpolants {
            Interpolants::One => &self.tallies[0],
            Interpolants::All => &self.tallies[1],
        }
    }
}
