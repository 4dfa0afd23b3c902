//! All that the way from sender to receiver does differently in each metric, one file for each.

mod rank;
mod subspace;

use super::adversary::Attack;
use crate::algebra::Row;
use crate::code::{Code, Damage, Metric};
use crate::field::Element;
use crate::random::Random;

/// The rows of a word in the places of the sent ones, `None` where erased, then any injected.
pub(crate) type Places = Vec<Option<Row>>;

/// The order of the random draws is part of the link format.
pub(crate) trait Channel {
    /// A uniformly random row of the ambient space.
    fn random_packet(&self, code: &Code, random: &mut Random) -> Row;

    /// A codeword after uniformly random damage of a size that has been checked.
    fn damage(
        &self,
        code: &Code,
        codeword: Vec<Row>,
        damage: Damage,
        random: &mut Random,
    ) -> Places;

    /// Spends the attack's errors on its rival, in a word whose erasures are made.
    fn lean(&self, attack: &mut Attack, places: &mut Places, damage: Damage);

    /// The errors that a forger makes in a word of so many rows.
    fn forged_rows(&self, rows: usize) -> usize;

    /// Puts a forger's codeword into a word.
    fn forge(&self, code: &Code, word: &mut Vec<Row>, forged: Vec<Row>);

    /// The word that a network's sink makes of mixed packets, if it can make one.
    fn at_sink(&self, code: &Code, packets: Vec<Row>) -> Option<Vec<Row>>;

    /// The ranks of that word's true part, its whole and its false part, from those of the packets.
    fn ranks_at_sink(&self, rows: usize, ranks: [usize; 3]) -> [usize; 3];

    /// The rows of a sender who has no code, and so fills as many with n symbols of data.
    fn uncoded_rows(&self, code: &Code, symbols: Row) -> Vec<Row>;

    /// A random row of that shape.
    fn uncoded_packet(&self, code: &Code, random: &mut Random) -> Row;

    /// The symbols that a receiver with no code reads, right or wrong, if it can read any.
    fn read_uncoded(&self, code: &Code, word: &[Row]) -> Option<Vec<Element>>;
}

impl Code {
    pub(crate) fn channel(&self) -> &'static dyn Channel {
        match self.parameters.metric() {
            Metric::Subspace => &subspace::Packets,
            Metric::Rank => &rank::Matrix,
        }
    }

    pub(crate) fn random_packet(&self, random: &mut Random) -> Row {
        self.channel().random_packet(self, random)
    }
}
