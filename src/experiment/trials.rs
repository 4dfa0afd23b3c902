//! Seeded Monte Carlo trials.
//!
//! Each trial depends only on the seed, the damage and its own number, and tallies add up in any
//! order. So the numbers are the same on any machine, however the work is shared out.

use crate::code::{Code, Damage, Parameters, RecoveryKind};
use crate::decode::{Decoder, Solutions};
use crate::error::Result;
use crate::random::{Purpose, Random};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The most values of t in one experiment.
const MOST_POINTS: usize = 14;

/// The values of t to try: up to a little past the radius, where the rates have settled.
pub fn sweep(parameters: &Parameters, erasures: usize) -> Range<usize> {
    let radius = parameters.radius(erasures).unwrap_or(0);
    let end = (radius + 4).min(parameters.max_damage().errors) + 1;
    end.saturating_sub(MOST_POINTS)..end
}

/// A trial: its number, and the seed of both its message and its damage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Trial {
    pub number: u32,
    pub seed: u32,
}

/// The trials that ended alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bin {
    /// The dimension of the solutions, or for the list-L code the number of roots less one.
    /// `None` if there was no solution.
    pub ambiguity: Option<usize>,
    pub recovered: bool,
    pub count: u32,
    pub first: Trial,
}

/// How the trials of one damage and one decoder ended, in a fixed order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally(pub Vec<Bin>);

impl Tally {
    pub fn add(&mut self, bin: Bin) {
        match self.0.binary_search_by_key(&(bin.ambiguity, bin.recovered), |known| {
            (known.ambiguity, known.recovered)
        }) {
            Ok(index) => {
                let known = &mut self.0[index];
                (known.count, known.first) = (known.count + bin.count, known.first.min(bin.first));
            }
            Err(index) => self.0.insert(index, bin),
        }
    }

    pub fn count(&self, counts: impl Fn(&Bin) -> bool) -> u32 {
        self.0.iter().filter(|bin| counts(bin)).map(|bin| bin.count).sum()
    }

    pub fn trials(&self) -> u32 {
        self.count(|_| true)
    }

    pub fn recovered(&self) -> u32 {
        self.count(|bin| bin.recovered)
    }

    /// Trials whose only solution was the sent message.
    pub fn unique(&self) -> u32 {
        self.count(|bin| bin.recovered && bin.ambiguity == Some(0))
    }
}

/// The tallies with one Q and with all Q.
pub type Tallies = [Tally; 2];

pub(crate) fn run(code: &Code, seed: u32, damage: Damage, numbers: Range<u32>) -> Result<Tallies> {
    let point = (damage.errors as u32) << 10 | damage.erasures as u32;
    let point_seed = Random::indexed(seed, Purpose::Trial, point).word();
    let mut tallies = Tallies::default();
    for number in numbers {
        let first =
            Trial { number, seed: Random::indexed(point_seed, Purpose::Trial, number).word() };
        let message = code.random_message(first.seed);
        let received = code.transmit(&message, damage, first.seed)?;
        let solved = Decoder::default().solve(code, &received, &mut |_, _, _| ())?;
        let with_all = Solutions::of(code, &solved.generators, &mut |_, _, _| ())?;
        for (tally, solutions) in tallies.iter_mut().zip([&solved.solutions, &with_all]) {
            let recovered = solutions.contains(&message);
            tally.add(Bin { ambiguity: solutions.ambiguity(), recovered, count: 1, first });
        }
    }
    Ok(tallies)
}

/// Wilson's 95% interval for a proportion. It stays honest at 0 and at 1.
pub fn confidence_interval(successes: u32, trials: u32) -> (f64, f64) {
    const Z: f64 = 1.959_964;
    let (x, n) = (f64::from(successes), f64::from(trials.max(1)));
    let (centre, spread) = (x + Z * Z / 2.0, Z * (x * (n - x) / n + Z * Z / 4.0).sqrt());
    (((centre - spread) / (n + Z * Z)).max(0.0), ((centre + spread) / (n + Z * Z)).min(1.0))
}

/// One line for each t and decoder.
pub fn csv(parameters: &Parameters, points: &[(Damage, Tallies)]) -> String {
    let bins = points.iter().flat_map(|(_, tallies)| tallies).flat_map(|tally| &tally.0);
    let mut sizes: Vec<usize> = bins.filter_map(|bin| bin.ambiguity).collect();
    sizes.sort_unstable();
    sizes.dedup();
    let heading = |size: &usize| match parameters.recovery() {
        RecoveryKind::Linear => format!(",dimension_{size}"),
        RecoveryKind::RootSearch => format!(",roots_{}", size + 1),
    };
    let mut csv = "t,rho,guaranteed,decoder,trials,recovered,recovered_low,recovered_high,unique,unique_low,unique_high,no_solution".to_string();
    csv.extend(sizes.iter().map(heading));
    for (damage, tallies) in points {
        for (tally, decoder) in tallies.iter().zip(["paper", "all"]) {
            let (guaranteed, trials) = (parameters.guarantees(*damage), tally.trials());
            csv +=
                &format!("\n{},{},{guaranteed},{decoder},{trials}", damage.errors, damage.erasures);
            for count in [tally.recovered(), tally.unique()] {
                let (low, high) = confidence_interval(count, trials);
                csv += &format!(",{count},{low:.5},{high:.5}");
            }
            let ambiguities = [None].into_iter().chain(sizes.iter().copied().map(Some));
            csv.extend(
                ambiguities
                    .map(|ambiguity| format!(",{}", tally.count(|bin| bin.ambiguity == ambiguity))),
            );
        }
    }
    csv + "\n"
}
