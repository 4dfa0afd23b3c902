//! The table of an experiment or a race. `docs/formats.md` describes its columns.

use super::tally::{Delivery, Ending, Tallies, Tally, confidence_interval, insert};
use crate::channel::Adversary;
use crate::code::{Damage, Parameters, RecoveryKind, Windows};
use crate::keyword::Keyword;

const SOLUTION_COLUMNS: &str = "t,rho,guaranteed,decoder,trials,recovered,recovered_low,\
                                recovered_high,unique,unique_low,unique_high,no_solution";
/// In the order of [`Delivery::ALL`].
const DELIVERY_COLUMNS: &str = ",alone,in_list,swamped,wrong,nothing";

/// One code's trials.
#[derive(Clone, PartialEq)]
#[doc(hidden)]
pub struct Lane {
    pub parameters: Parameters,
    pub adversary: Adversary,
    pub points: Vec<(Damage, Tallies)>,
}

/// The name of the code in a place of a race: A to Z, then AA, AB and so on.
pub fn letter(place: usize) -> String {
    let before = if place < 26 { String::new() } else { letter(place / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (place % 26) as u8))
}

/// A family of columns, with one for each value that some trial had.
struct Histogram {
    name: &'static str,
    /// The codes that it is about, if not all.
    recovery: Option<RecoveryKind>,
    measure: fn(&Ending) -> Option<u64>,
}

const HISTOGRAMS: [Histogram; 3] = [
    Histogram {
        name: "dimension",
        recovery: Some(RecoveryKind::Linear),
        measure: |ending| Some(ending.ambiguity? as u64),
    },
    Histogram {
        name: "roots",
        recovery: Some(RecoveryKind::RootSearch),
        measure: |ending| Some(ending.ambiguity? as u64 + 1),
    },
    Histogram { name: "list", recovery: None, measure: |ending| Some(ending.listed) },
];

impl Histogram {
    fn covers(&self, lane: &Lane) -> bool {
        self.recovery.is_none_or(|kind| kind == lane.parameters.recovery())
    }

    fn values(&self, lanes: &[Lane]) -> Vec<u64> {
        let mut values = Vec::new();
        for lane in lanes.iter().filter(|lane| self.covers(lane)) {
            for tally in lane.points.iter().flat_map(|(_, tallies)| tallies) {
                tally.values(self.measure).into_iter().for_each(|new| insert(&mut values, new));
            }
        }
        values
    }
}

/// One line for each code, t and decoder. One code under random damage has only the columns about
/// the solutions, which are those that were released.
pub fn csv(lanes: &[Lane]) -> String {
    let is_race = !matches!(lanes, [Lane { adversary: Adversary::Random, .. }]);
    let histograms = HISTOGRAMS.iter().filter(|histogram| is_race || histogram.recovery.is_some());
    let histograms: Vec<_> =
        histograms.map(|histogram| (histogram, histogram.values(lanes))).collect();
    let mut csv = match is_race {
        true => format!("entrant,code,adversary,{SOLUTION_COLUMNS}{DELIVERY_COLUMNS}"),
        false => SOLUTION_COLUMNS.into(),
    };
    for (histogram, values) in &histograms {
        values.iter().for_each(|value| csv += &format!(",{}_{value}", histogram.name));
    }
    for (place, lane) in lanes.iter().enumerate() {
        let entrant = match is_race {
            true => {
                format!("{},{},{},", letter(place), name(lane.parameters), lane.adversary.word())
            }
            false => String::new(),
        };
        for (damage @ Damage { errors, erasures }, tallies) in &lane.points {
            let guaranteed = lane.parameters.guarantees(*damage);
            for (tally, decoder) in tallies.iter().zip(["paper", "all"]) {
                csv += &format!("\n{entrant}{errors},{erasures},{guaranteed},{decoder},");
                csv += &solutions(tally);
                for delivery in Delivery::ALL.into_iter().filter(|_| is_race) {
                    csv += &format!(",{}", tally.count(&|ending| ending.delivery == delivery));
                }
                for (histogram, values) in &histograms {
                    for &value in values {
                        let has = |ending: &Ending| (histogram.measure)(ending) == Some(value);
                        let count = if histogram.covers(lane) { tally.count(&has) } else { 0 };
                        csv += &format!(",{count}");
                    }
                }
            }
        }
    }
    csv + "\n"
}

/// The columns from `trials` to `no_solution`.
fn solutions(tally: &Tally) -> String {
    let mut columns = tally.trials().to_string();
    for count in [tally.count(&|ending| ending.is_solution), tally.count(&Ending::is_only_solution)]
    {
        let (low, high) = confidence_interval(count, tally.trials());
        columns += &format!(",{count},{low:.5},{high:.5}");
    }
    format!("{columns},{}", tally.count(&|ending| ending.ambiguity.is_none()))
}

/// The family and its numbers, as the keys of a link.
fn name(code: Parameters) -> String {
    let mut name = format!("code={}", code.family().word());
    for &letter in code.family().letters() {
        name += &format!("&{}={}", letter.word(), code.get(letter));
    }
    name.extend(code.block().map(|block| format!("&block={block}")));
    if code.windows() != Windows::default() {
        name += &format!("&windows={}", code.windows().word());
    }
    name
}
