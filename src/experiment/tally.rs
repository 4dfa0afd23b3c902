//! How trials ended, in counts that add up in any order.

use serde::{Deserialize, Serialize};

/// What a receiver has after decoding.
///
/// It keeps the list. If that is empty and the equation has a single solution, it keeps that one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Delivery {
    /// The sent message, and no other.
    Alone,
    /// A list that holds the sent message and others.
    InList,
    /// The sent message is within the radius, but the list is the whole code or passed a
    /// [limit](crate::ListLimit).
    Swamped,
    /// One or more messages, none of which was sent.
    Wrong,
    /// No message.
    Nothing,
}

#[doc(hidden)]
impl Delivery {
    pub const ALL: [Self; 5] =
        [Self::Alone, Self::InList, Self::Swamped, Self::Wrong, Self::Nothing];

    pub fn is_recovered(self) -> bool {
        self <= Self::InList
    }
}

/// How one trial ended for one decoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Ending {
    /// The dimension of the solutions, or for the list-L code the number of roots less one.
    /// `None` if there was no solution.
    pub ambiguity: Option<usize>,
    /// Whether the sent message solved the equation.
    pub is_solution: bool,
    pub delivery: Delivery,
    /// The length of the list. For an incomplete one it is a lower bound.
    pub listed: u64,
}

#[doc(hidden)]
impl Ending {
    pub fn is_only_solution(&self) -> bool {
        self.is_solution && self.ambiguity == Some(0)
    }
}

/// The trials that ended alike.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Bin {
    pub ending: Ending,
    pub count: u32,
    /// The number of the first of them.
    pub first: u32,
}

/// How the trials of one damage and one decoder ended, in the order of their endings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally(pub Vec<Bin>);

#[doc(hidden)]
impl Tally {
    pub fn add(&mut self, bin: Bin) {
        match self.0.binary_search_by(|known| known.ending.cmp(&bin.ending)) {
            Ok(index) => {
                let known = &mut self.0[index];
                (known.count, known.first) = (known.count + bin.count, known.first.min(bin.first));
            }
            Err(index) => self.0.insert(index, bin),
        }
    }

    pub fn count(&self, counts: &dyn Fn(&Ending) -> bool) -> u32 {
        self.0.iter().filter(|bin| counts(&bin.ending)).map(|bin| bin.count).sum()
    }

    /// The number of the first trial that counts.
    pub fn first(&self, counts: &dyn Fn(&Ending) -> bool) -> Option<u32> {
        self.0.iter().filter(|bin| counts(&bin.ending)).map(|bin| bin.first).min()
    }

    pub fn trials(&self) -> u32 {
        self.count(&|_| true)
    }

    /// The values that a measure takes, ascending.
    pub fn values(&self, measure: fn(&Ending) -> Option<u64>) -> Vec<u64> {
        let mut values = Vec::new();
        self.0
            .iter()
            .filter_map(|bin| measure(&bin.ending))
            .for_each(|new| insert(&mut values, new));
        values
    }
}

/// Adds a value to an ascending list, unless it is there.
pub(super) fn insert(values: &mut Vec<u64>, value: u64) {
    if let Err(place) = values.binary_search(&value) {
        values.insert(place, value);
    }
}

/// The tallies with one Q and with all Q.
pub type Tallies = [Tally; 2];

/// Adds more trials of the same damage.
pub fn merge(sums: &mut Tallies, more: &Tallies) {
    for (sum, tally) in sums.iter_mut().zip(more) {
        tally.0.iter().for_each(|&bin| sum.add(bin));
    }
}

/// Wilson's 95% interval for a proportion. It stays honest at 0 and at 1.
pub fn confidence_interval(successes: u32, trials: u32) -> (f64, f64) {
    const Z: f64 = 1.959_964;
    let (x, n) = (f64::from(successes), f64::from(trials.max(1)));
    let (centre, spread) = (x + Z * Z / 2.0, Z * (x * (n - x) / n + Z * Z / 4.0).sqrt());
    (((centre - spread) / (n + Z * Z)).max(0.0), ((centre + spread) / (n + Z * Z)).min(1.0))
}
