//! From a scenario to the experiments that it describes: its own code's, its rivals' and its pins'.

use super::choices::{Pin, Switch};
use super::model::{Scenario, Settings};
use crate::code::{Damage, Parameters, Role};
use crate::decode::Interpolants;
use crate::error::{Error, Result};
use crate::experiment::{Experiment, Race, sweep};
use serde::{Deserialize, Serialize};

/// A code in a race.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Entrant {
    pub role: Role,
    pub parameters: Parameters,
    /// All that its trials depend on: the code, the seed and the adversary.
    pub scenario: Scenario,
    pub pin: Pin,
    /// The decoder whose results are plotted.
    pub decoder: Interpolants,
    /// Ascending in t. There are none if the code cannot take the race's erasures.
    pub damages: Vec<Damage>,
}

/// The key of a link that holds the erasures of an experiment.
#[doc(hidden)]
pub struct ErasuresKey {
    pub name: &'static str,
    get: fn(&Settings) -> u32,
    pub set: fn(&mut Settings, u32),
}

#[doc(hidden)]
impl Settings {
    /// Links of format 1 may give a matrix a `trialrho` that means nothing, so it has its own key.
    pub fn erasures_key(code: Parameters) -> ErasuresKey {
        match code.fixed_rows() {
            Some(_) => ErasuresKey {
                name: "trialrows",
                get: |settings| settings.trialrows,
                set: |settings, lost| settings.trialrows = lost,
            },
            None => ErasuresKey {
                name: "trialrho",
                get: |settings| settings.trialrho,
                set: |settings, lost| settings.trialrho = lost,
            },
        }
    }
}

impl Scenario {
    /// The scenario's own code comes first. No field is built.
    pub(crate) fn lineup(&self) -> Result<Vec<Entrant>> {
        let (own, settings) = (self.parameters(&mut Vec::new()), &self.settings);
        own.check()?;
        let mut codes = vec![(Role::Own, self.code_alone(own, own))];
        for (role, code) in own.contenders().into_iter().filter(|_| settings.race == Switch::On) {
            codes.push((role, self.code_alone(own, code)));
        }
        for pin in &settings.pins {
            let code = pin.scenario().map_err(|cause| Error::new("pins", cause))?;
            if codes.iter().all(|(_, other)| Pin::of(other) != *pin) {
                codes.push((Role::Pinned, code));
            }
        }
        let wanted = (Settings::erasures_key(own).get)(settings);
        let erasures = (wanted as usize).min(own.damage_limits().erasures);
        let all: Vec<_> = codes.iter().map(|(_, code)| code.parameters(&mut Vec::new())).collect();
        let [from, to] = [settings.trialfrom, settings.trialto].map(|t| t.map(|t| t as usize));
        let sweeps = sweep::shared(&all, erasures, (from, to))?;
        let entrant = |(((role, code), parameters), errors): (
            ((Role, Scenario), _),
            std::ops::Range<usize>,
        )| Entrant {
            role,
            parameters,
            pin: Pin::of(&code),
            decoder: match (role, self.decoder) {
                (Role::Own, _) | (_, Interpolants::All) => self.decoder,
                _ => code.decoder,
            },
            damages: errors.map(|errors| Damage { errors, erasures }).collect(),
            scenario: Self {
                seed: self.seed,
                settings: Settings { adversary: settings.adversary, ..Settings::default() },
                ..code
            },
        };
        Ok(codes.into_iter().zip(all).zip(sweeps).map(entrant).collect())
    }

    /// Just a code, with this scenario's modulus, γ and points as far as they fit it.
    fn code_alone(&self, own: Parameters, code: Parameters) -> Self {
        let mut alone = Self::of(code);
        if own.field_degree() == code.field_degree() {
            (alone.modulus, alone.gamma) = (self.modulus.clone(), self.gamma.clone());
            let fits = own == code || (own.n() == code.n() && code.family().takes_points());
            alone.points = self.points.clone().filter(|_| fits);
        }
        alone
    }
}

impl Entrant {
    fn experiment(self, trials: u32) -> Result<Experiment> {
        let Self { scenario, role, damages, .. } = self;
        let code = scenario.code(&mut Vec::new()).map_err(|error| match role {
            Role::Pinned => Error::new("pins", format!("In a pinned code: {error}")),
            _ => error,
        })?;
        let experiment = Experiment::new(code, scenario.seed, trials, 0)?;
        Ok(experiment.with_adversary(scenario.settings.adversary).with_damages(damages))
    }
}

impl Experiment {
    /// The experiment that the page runs on the code of a scenario, given as a link or as JSON. It
    /// reads the code, `seed`, `adversary`, and the keys that begin with `trial`.
    ///
    /// ```
    /// let experiment = subspace_explorer::Experiment::from_scenario("#m=4&trials=50&trialrho=1")?;
    /// assert_eq!((experiment.trials(), experiment.damages()[0].erasures), (50, 1));
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn from_scenario(text: &str) -> Result<Self> {
        let mut scenario = Scenario::parse(text)?.0;
        (scenario.settings.race, scenario.settings.pins) = (Switch::Off, Vec::new());
        scenario.lineup()?.swap_remove(0).experiment(scenario.settings.trials)
    }
}

impl Race {
    /// The race that the page runs for a scenario: its code, with `race=on` the rivals at equal
    /// cost, and then its `pins`.
    ///
    /// ```
    /// let race = subspace_explorer::Race::from_scenario("#race=on&pins=code:kk;m:6;n:4;k:2")?;
    /// let radii = race.experiments().iter().map(|own| own.code().parameters().radius(0).unwrap());
    /// assert_eq!(radii.collect::<Vec<_>>(), [5, 3, 3, 7, 2]);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn from_scenario(text: &str) -> Result<Self> {
        let scenario = Scenario::parse(text)?.0;
        let experiment = |entrant: Entrant| entrant.experiment(scenario.settings.trials);
        Ok(Self::new(scenario.lineup()?.into_iter().map(experiment).collect::<Result<_>>()?))
    }
}
