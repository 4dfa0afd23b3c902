//! Experiments: how often does decoding succeed, near the radius and past it?

pub(crate) mod census;
pub(crate) mod csv;
mod race;
pub(crate) mod sweep;
pub(crate) mod tally;
#[cfg(test)]
mod tests;
pub(crate) mod trials;

pub use race::Race;
pub use tally::Delivery;

use crate::channel::Adversary;
use crate::code::{Code, Damage};
use crate::decode::Interpolants;
use crate::error::{Result, require, require_within_limit};
use crate::field::Element;
use crate::limits::{MAX_POINTS, MAX_TRIALS};
use csv::{Lane, csv};
use std::ops::{Range, RangeInclusive};
use tally::{Ending, Tallies, Tally};
use trials::Trials;

/// Seeded trials, each of which decodes a random message after damage of an exact size.
///
/// A trial depends only on the code, the seed, the adversary, the damage and its own number. So the
/// results are the page's, on any machine and however the trials are shared out among threads.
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
    adversary: Adversary,
    damages: Vec<Damage>,
}

impl Experiment {
    /// An experiment with so many trials for each number of errors, all with the same erasures.
    /// Its damage is random, and goes up to a little past the radius.
    pub fn new(code: Code, seed: u32, trials: u32, erasures: usize) -> Result<Self> {
        require!(
            (1..=MAX_TRIALS).contains(&trials),
            "trials",
            "The number of trials must be from 1 to the limit of {MAX_TRIALS}."
        );
        code.check_damage(Damage { errors: 0, erasures })?;
        let errors = sweep::usual(&code.parameters, erasures);
        let damages = errors.map(|errors| Damage { errors, erasures }).collect();
        Ok(Self { code, seed, trials, erasures, adversary: Adversary::default(), damages })
    }

    /// The same experiment, with damage that this adversary chooses.
    pub fn with_adversary(self, adversary: Adversary) -> Self {
        Self { adversary, ..self }
    }

    /// The same experiment over these numbers of errors, of which there may be up to 100.
    pub fn with_errors(self, errors: RangeInclusive<usize>) -> Result<Self> {
        let (erasures, (from, to)) = (self.erasures, (*errors.start(), *errors.end()));
        require!(from <= to, "trialto", "There is no t from {from} to {to}.");
        self.code.check_damage(Damage { errors: to, erasures })?;
        require_within_limit!(
            to - from < MAX_POINTS,
            "trialto",
            "t from {from} to {to} is past the limit of {MAX_POINTS} values in one run."
        );
        Ok(self.with_damages((from..=to).map(|errors| Damage { errors, erasures }).collect()))
    }

    pub(crate) fn with_damages(self, damages: Vec<Damage>) -> Self {
        let erasures = damages.first().map_or(self.erasures, |damage| damage.erasures);
        Self { erasures, damages, ..self }
    }

    /// The code that is tried.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The number of trials for each damage.
    pub fn trials(&self) -> u32 {
        self.trials
    }

    /// The damages to try, ascending in t.
    pub fn damages(&self) -> Vec<Damage> {
        self.damages.clone()
    }

    /// Runs some of the trials `0..self.trials()` at any damage that a word can have.
    pub fn run(&self, damage: Damage, numbers: Range<u32>) -> Result<Outcomes> {
        Ok(Outcomes { damage, tallies: self.up_to(numbers.end, damage)?.run(numbers)? })
    }

    /// The message that one trial sends, and the word that arrives.
    pub fn trial(&self, damage: Damage, number: u32) -> Result<(Vec<Element>, Vec<Vec<Element>>)> {
        Ok(self.up_to(number.saturating_add(1), damage)?.draw(number))
    }

    fn up_to(&self, end: u32, damage: Damage) -> Result<Trials<'_>> {
        let last = self.trials - 1;
        require!(end <= self.trials, "trials", "The trials are numbered from 0 to {last}.");
        Trials::new(&self.code, self.seed, self.adversary, damage)
    }

    /// The table that the page offers for download: a line for each damage and decoder.
    pub fn csv(&self, outcomes: &[Outcomes]) -> String {
        csv(&[self.lane(outcomes)])
    }

    fn lane(&self, outcomes: &[Outcomes]) -> Lane {
        let points = outcomes.iter().map(|point| (point.damage, point.tallies.clone())).collect();
        Lane { parameters: self.code.parameters, adversary: self.adversary, points }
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

    /// The trials in which the sent message was a solution, perhaps among very many.
    /// [`delivered`](Self::delivered) tells whether the receiver had it.
    pub fn recovered(&self, interpolants: Interpolants) -> u32 {
        self.tally(interpolants).count(&|ending| ending.is_solution)
    }

    /// The trials in which it was the only solution.
    pub fn unique(&self, interpolants: Interpolants) -> u32 {
        self.tally(interpolants).count(&Ending::is_only_solution)
    }

    /// The trials that left the receiver with this.
    pub fn delivered(&self, interpolants: Interpolants, delivery: Delivery) -> u32 {
        self.tally(interpolants).count(&|ending| ending.delivery == delivery)
    }

    /// The number of the first of those trials, for [`Experiment::trial`].
    pub fn first(&self, interpolants: Interpolants, delivery: Delivery) -> Option<u32> {
        self.tally(interpolants).first(&|ending| ending.delivery == delivery)
    }

    /// Each length that a list had, ascending, with its number of trials. Both decoders have the same
    /// lists. One that passed a [limit](crate::ListLimit) counts as the length that it is sure to have.
    pub fn list_lengths(&self) -> Vec<(u64, u32)> {
        let tally = self.tally(Interpolants::All);
        let with_count = |length| (length, tally.count(&|ending| ending.listed == length));
        tally.values(|ending| Some(ending.listed)).into_iter().map(with_count).collect()
    }

    /// Adds other trials of the same experiment at the same damage. The order does not matter.
    pub fn merge(&mut self, other: &Self) -> Result<()> {
        require!(self.damage == other.damage, "damage", "These trials had another damage.");
        require!(
            self.trials() + other.trials() <= MAX_TRIALS,
            "trials",
            "Together the trials are past the limit of {MAX_TRIALS}."
        );
        tally::merge(&mut self.tallies, &other.tallies);
        Ok(())
    }

    fn tally(&self, interpolants: Interpolants) -> &Tally {
        match interpolants {
            Interpolants::One => &self.tallies[0],
            Interpolants::All => &self.tallies[1],
        }
    }
}
