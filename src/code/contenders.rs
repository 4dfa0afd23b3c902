//! The codes that race a code: all those of the same cost that can be built.
//!
//! Each sends as many rows, each as long, for a message at least as long. So a subcode takes a
//! larger k to make room for its check symbols, and an interleaved code a smaller one.

use super::{Kinship, Letter, Metric, Parameters, Windows};
use serde::{Deserialize, Serialize};

/// Why a code is in a race.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub enum Role {
    Own,
    Classical,
    /// The paper's subspace or folded code, for a code that is neither.
    Paper,
    ShortLists,
    OtherWindows,
    Interleaved,
    Pinned,
}

impl Parameters {
    /// The other codes of the same cost, as far as each applies: the classical one, the paper's, its
    /// subcode with short lists, the other windows, and the interleaved code.
    ///
    /// ```
    /// use subspace_explorer::Parameters;
    ///
    /// let radii = |code: &Parameters| (code.radius(0).unwrap(), code.message_symbols());
    /// let rivals = Parameters::subspace(2, 6, 4, 2, 2).rivals();
    /// assert_eq!(rivals.iter().map(radii).collect::<Vec<_>>(), [(3, 1), (3, 2), (7, 2)]);
    /// ```
    pub fn rivals(&self) -> Vec<Self> {
        self.contenders().into_iter().map(|(_, code)| code).collect()
    }

    pub(crate) fn contenders(&self) -> Vec<(Role, Self)> {
        if self.check().is_err() {
            return Vec::new();
        }
        // A row with a single y is cut in two, since the other codes need at least two.
        let (degree, blocks) = match self.y_blocks() {
            1 if self.field_degree().is_multiple_of(2) => (self.field_degree() / 2, 2),
            blocks => (self.field_degree(), blocks),
        };
        let symbols = self.message_digits().div_ceil(degree);
        let [m, rows, k, s] = [degree, self.rows(), symbols, blocks].map(|number| number as u32);
        let (q, short_k) = (self.q(), k.div_ceil(s));
        let (paper, interleaved) = match self.metric() {
            Metric::Subspace => (
                Self::subspace(q, m, rows, k, s),
                Self::interleaved_subspace(q, m, rows, short_k, s),
            ),
            Metric::Rank => {
                let folded = Self::folded(q, m, rows * s, k, 2, s).with_windows(self.windows);
                let choices = (2..=s).rev().map(|window| folded.with(Letter::S, window));
                let is_folded = self.family.takes_windows() && self.s() > 1;
                let paper = match is_folded {
                    true => folded.with(Letter::S, self.get(Letter::S)),
                    false => choices.max_by_key(|code| code.radius(0)).unwrap_or(folded),
                };
                (paper, Self::interleaved(q, m, rows, short_k, s))
            }
        };
        // One block has the fewest check symbols, and so the largest radius.
        let block = k + paper.get(Letter::S) - 1;
        let subcode = paper.with(Letter::K, block).with_block(block);
        let other_windows = match self.windows {
            Windows::Within => Windows::Across,
            Windows::Across => Windows::Within,
        };
        let (rival, folded) = (self.rival(), if self.block.is_some() { *self } else { paper });
        let all = [
            (Role::Classical, rival.parameters, rival.kinship != Kinship::Itself),
            (Role::Paper, paper, s > 1),
            (Role::ShortLists, subcode, self.block.is_none()),
            (Role::OtherWindows, folded.with_windows(other_windows), true),
            (Role::Interleaved, interleaved, s > 1),
        ];
        let applying = all.into_iter().filter(|(_, code, applies)| *applies && code != self);
        applying
            .map(|(role, code, _)| (role, code))
            .filter(|(_, code)| code.check().is_ok())
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Role::*;
    use super::*;
    use crate::code::Family;
    use crate::keyword::Keyword;

    #[test]
    fn each_code_meets_the_rivals_that_apply() {
        let folded = Parameters::folded(2, 12, 12, 2, 2, 3);
        let races: [(_, &[Role]); 6] = [
            (Parameters::subspace(2, 6, 4, 2, 2), &[Classical, ShortLists, Interleaved]),
            (Parameters::subspace(2, 6, 4, 4, 2), &[Classical, Interleaved]),
            (folded, &[Classical, ShortLists, OtherWindows, Interleaved]),
            (folded.with_block(2), &[Classical, Paper, OtherWindows, Interleaved]),
            (Parameters::interleaved(2, 7, 7, 2, 2), &[Classical]),
            (Parameters::gabidulin(2, 8, 4, 1), &[Interleaved]),
        ];
        for (code, roles) in races {
            let found: Vec<Role> = code.contenders().into_iter().map(|(role, _)| role).collect();
            assert_eq!(found, roles, "{code:?}");
        }
    }

    #[test]
    fn every_contender_sends_the_same_rows_for_a_message_at_least_as_long() {
        for &family in Family::ALL {
            let example = Parameters::example(family);
            let letters = family.letters().iter();
            let varied =
                letters.flat_map(|&letter| (0..=16).map(move |to| example.with(letter, to)));
            for code in varied.flat_map(|code| [vec![code], code.rivals()].concat()) {
                for other in code.rivals() {
                    let cost = |code: Parameters| (code.metric(), code.rows(), code.sent_digits());
                    assert_eq!(cost(other), cost(code), "{code:?} {other:?}");
                    assert!(other.message_digits() >= code.message_digits(), "{code:?} {other:?}");
                }
            }
        }
    }
}
