//! The experiment view: the race, batches of its trials, and one trial opened in the stepper.

pub use crate::channel::Adversary;
pub use crate::code::Role;
pub use crate::experiment::csv::{Lane, csv, letter};
pub use crate::experiment::tally::{Delivery, Ending, Tallies, Tally, confidence_interval, merge};
pub use crate::scenario::lineup::Entrant;

use super::{changes, data};
use crate::code::{Code, Damage};
use crate::decode::Interpolants;
use crate::error::{Error, Result};
use crate::experiment::trials::Trials;
use crate::scenario::settings::{LAST, Settings, Stage, View};
use crate::scenario::{Scenario, erased};
use std::ops::Range;

data! {
    /// One trial of a race, and the stage that shows how it ended.
    #[derive(Copy)]
    pub struct TrialId {
        pub entrant: usize,
        pub decoder: Interpolants,
        pub damage: Damage,
        pub number: u32,
        pub stage: Stage,
    }
}

/// The codes whose trials a worker has run. They take turns, and a field is dear to build.
#[derive(Default)]
pub(super) struct Racers(Vec<(Scenario, Code)>);

impl Racers {
    pub fn run(
        &mut self,
        scenario: &Scenario,
        damage: Damage,
        numbers: Range<u32>,
    ) -> Result<Tallies> {
        let place = self.0.iter().position(|(known, _)| known == scenario).unwrap_or(self.0.len());
        if place == self.0.len() {
            self.0.push((scenario.clone(), scenario.code(&mut Vec::new())?));
        }
        let code = &self.0[place].1;
        Trials::new(code, scenario.seed, scenario.settings.adversary, damage)?.run(numbers)
    }
}

/// The scenario of a trial. It keeps the settings, so that the race is still there on return.
pub(super) fn open(race: &Scenario, id: TrialId) -> Result<Scenario> {
    let entrant = race.lineup()?.into_iter().nth(id.entrant);
    let entrant = entrant.ok_or(Error::new("pins", "That code has left the race."))?;
    let (code, adversary) = (entrant.scenario.code(&mut Vec::new())?, race.settings.adversary);
    let trials = Trials::new(&code, race.seed, adversary, id.damage)?;
    let step = if id.stage == Stage::Recover { LAST } else { 0 };
    let mut scenario = Scenario {
        seed: trials.seed(id.number),
        decoder: id.decoder,
        settings: Settings { view: View::Explore, stage: id.stage, step, ..race.settings.clone() },
        ..entrant.scenario
    };
    if adversary == Adversary::Random {
        changes::set_damage(&mut scenario, id.damage, trials.seed(id.number));
    } else {
        let (message, received) = trials.draw(id.number);
        scenario.message = Some(code.field.decimals(&message));
        scenario.received = Some(erased::spell(&code.field, &received));
    }
    Ok(scenario)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::{Instance, Run, link};

    #[test]
    fn every_kind_of_trial_opens_as_a_link_with_the_same_ending() {
        for adversary in ["random", "lean", "worst"] {
            for code in ["m=4&n=4&trialrho=1", "code=folded&m=6&n=6&h=2&k=1&trialrows=1"] {
                let link = format!("#{code}&race=on&adversary={adversary}&seed=5");
                let race = Scenario::parse(&link).unwrap().0;
                for (entrant, Entrant { scenario, damages, .. }) in
                    (0..).zip(race.lineup().unwrap())
                {
                    for damage in damages {
                        let tallies = Racers::default().run(&scenario, damage, 0..6).unwrap();
                        for (tally, decoder) in
                            tallies.iter().zip([Interpolants::One, Interpolants::All])
                        {
                            for bin in &tally.0 {
                                let (number, stage) = (bin.first, Stage::List);
                                let id = TrialId { entrant, decoder, damage, number, stage };
                                assert_eq!(
                                    ending_of(&open(&race, id).unwrap(), damage),
                                    bin.ending
                                );
                            }
                        }
                    }
                }
            }
        }
    }

    fn ending_of(opened: &Scenario, damage: Damage) -> Ending {
        let reread = Scenario::parse(&link::write(opened)).unwrap().0;
        let run = Run::new(Instance::new(&reread).unwrap(), || 0.0, &mut |_, _, _| ()).unwrap();
        assert_eq!(run.damage, damage);
        let trials = Trials::new(&run.instance.code, 0, Adversary::Random, damage).unwrap();
        trials.ending(&run.decoding, &run.instance.message)
    }
}
