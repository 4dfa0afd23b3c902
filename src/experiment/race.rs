//! Several codes under the same damage.

use super::{Experiment, Outcomes, csv};
use crate::error::{Result, require};

/// Experiments whose results go into one table.
///
/// [`Parameters::rivals`](crate::Parameters::rivals) gives the codes of the same cost, and
/// [`from_scenario`](Self::from_scenario) gives the race that the page runs for a link.
///
/// ```
/// use subspace_explorer::{Adversary, Code, Delivery, Experiment, Interpolants, Parameters, Race};
///
/// let own = Parameters::subspace(2, 6, 6, 2, 2);
/// let mut experiments = Vec::new();
/// for code in [own].into_iter().chain(own.rivals()) {
///     let experiment = Experiment::new(Code::new(code)?, 1, 10, 0)?;
///     experiments.push(experiment.with_adversary(Adversary::Worst).with_errors(6..=6)?);
/// }
/// let race = Race::new(experiments);
/// let mut outcomes = Vec::new();
/// for experiment in race.experiments() {
///     outcomes.push(vec![experiment.run(experiment.damages()[0], 0..10)?]);
/// }
/// // The paper's code lists the message among 64. The classical one has nothing.
/// assert_eq!(outcomes[0][0].list_lengths(), [(64, 10)]);
/// assert_eq!(outcomes[1][0].delivered(Interpolants::One, Delivery::Nothing), 10);
/// assert!(race.csv(&outcomes)?.starts_with("entrant,code,adversary,t,"));
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Race(Vec<Experiment>);

impl Race {
    /// A race of these experiments, which the table calls A, B, C and so on.
    pub fn new(experiments: Vec<Experiment>) -> Self {
        Self(experiments)
    }

    /// The experiments, in their order.
    pub fn experiments(&self) -> &[Experiment] {
        &self.0
    }

    /// The table that the page offers for download, from the outcomes of each experiment in turn.
    pub fn csv(&self, outcomes: &[Vec<Outcomes>]) -> Result<String> {
        let (given, needed) = (outcomes.len(), self.0.len());
        require!(
            given == needed,
            "outcomes",
            "The outcomes of {needed} experiments are needed, and those of {given} were given."
        );
        let lanes = self.0.iter().zip(outcomes).map(|(experiment, own)| experiment.lane(own));
        Ok(csv(&lanes.collect::<Vec<_>>()))
    }
}
