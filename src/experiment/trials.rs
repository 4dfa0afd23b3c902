//! Seeded Monte Carlo trials.
//!
//! Each trial depends only on the seed, the damage and its own number, and tallies add up in any
//! order. So the numbers are the same on any machine, however the work is shared out.

use super::tally::{Bin, Delivery, Ending, Tallies};
use crate::algebra::Row;
use crate::channel::Adversary;
use crate::code::{Code, Damage};
use crate::decode::{Decoder, Decoding, Fate, Solutions, Workspace};
use crate::error::Result;
use crate::field::Element;
use crate::random::{Purpose, Random};
use std::ops::Range;

/// The trials of one code at one damage.
pub(crate) struct Trials<'a> {
    code: &'a Code,
    adversary: Adversary,
    damage: Damage,
    is_guaranteed: bool,
    seed: u32,
}

impl<'a> Trials<'a> {
    pub fn new(code: &'a Code, seed: u32, adversary: Adversary, damage: Damage) -> Result<Self> {
        code.check_damage(damage)?;
        let point = (damage.errors as u32) << 10 | damage.erasures as u32;
        let seed = Random::indexed(seed, Purpose::Trial, point).word();
        Ok(Self { code, adversary, damage, is_guaranteed: code.guarantees(damage), seed })
    }

    /// The seed of both the message and the damage of a trial.
    pub fn seed(&self, number: u32) -> u32 {
        Random::indexed(self.seed, Purpose::Trial, number).word()
    }

    /// The message of a trial, and the word that arrives.
    pub fn draw(&self, number: u32) -> (Row, Vec<Row>) {
        let seed = self.seed(number);
        let message = self.code.random_message(seed);
        let received = self.code.attacked(&message, self.adversary, self.damage, seed);
        (message, received)
    }

    pub fn run(&self, numbers: Range<u32>) -> Result<Tallies> {
        let (mut tallies, mut workspace) = (Tallies::default(), Workspace::default());
        for number in numbers {
            for (tally, ending) in tallies.iter_mut().zip(self.endings(number, &mut workspace)?) {
                tally.add(Bin { ending, count: 1, first: number });
            }
        }
        Ok(tallies)
    }

    /// With one Q, and with all.
    ///
    /// What solves all Q solves the first, and what is within the radius solves all. So the first Q
    /// settles most trials, and only the others need the further Q and the list.
    fn endings(&self, number: u32, workspace: &mut Workspace) -> Result<[Ending; 2]> {
        let (code, progress) = (self.code, &mut |_, _, _| ());
        let (message, received) = self.draw(number);
        let mut solved = Decoder::default().solve_in(workspace, code, received, progress)?;
        if let Some(ending) = self.settled(&solved.solutions, &message) {
            workspace.take_back(solved);
            return Ok([ending; 2]);
        }
        let of_one = solved.use_all(code, progress)?;
        if let Some(ending) =
            self.settled(&solved.solutions, &message).filter(|_| self.is_guaranteed)
        {
            let (ambiguity, is_solution) = (of_one.ambiguity(), of_one.contains(&message));
            workspace.take_back(solved);
            return Ok([Ending { ambiguity, is_solution, ..ending }, ending]);
        }
        let mut decoding = solved.into_decoding(code, progress)?;
        let with_all = self.ending(&decoding, &message);
        decoding.solved.solutions = of_one;
        Ok([self.ending(&decoding, &message), with_all])
    }

    /// The ending, if it follows from these solutions without a list.
    fn settled(&self, solutions: &Solutions, message: &[Element]) -> Option<Ending> {
        let ambiguity = solutions.ambiguity();
        let (delivery, listed) = match ambiguity {
            None => (Delivery::Nothing, 0),
            Some(0) if self.is_guaranteed && solutions.contains(message) => (Delivery::Alone, 1),
            Some(_) => return None,
        };
        Some(Ending { ambiguity, is_solution: listed == 1, delivery, listed })
    }

    pub fn ending(&self, decoding: &Decoding, message: &[Element]) -> Ending {
        let ambiguity = decoding.solved.solutions.ambiguity();
        let delivery = match decoding.fate(message, self.damage) {
            Fate::Alone | Fate::OnlySolution => Delivery::Alone,
            Fate::Listed(_) => Delivery::InList,
            Fate::WholeCode | Fate::Unlisted => Delivery::Swamped,
            Fate::Displaced => Delivery::Wrong,
            Fate::Lost if ambiguity == Some(0) => Delivery::Wrong,
            Fate::Lost | Fate::AmongSolutions => Delivery::Nothing,
        };
        let listed = match &decoding.listing.shortfall {
            Some(shortfall) => u64::try_from(&shortfall.at_least).unwrap_or(u64::MAX),
            None => decoding.members().count() as u64,
        };
        Ending { ambiguity, is_solution: decoding.is_solution(message), delivery, listed }
    }
}
