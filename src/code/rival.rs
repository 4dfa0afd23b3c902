//! The classical code of the same cost, with which the page compares every other code.
//!
//! Two codes cost the same when they send as many rows, each as long, for a message at least as
//! long. The rival reads all the y of a row as one symbol of a wider field. If the message fills K
//! such symbols, then with g rows the rival is Koetter and Kschischang's code, which corrects
//! t + ρ ≤ g − K, or Gabidulin's, which corrects 2t + ρ ≤ g − K.

use super::{Damage, Letter, Metric, Parameters};
use serde::{Deserialize, Serialize};

/// How a code stands to its rival.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kinship {
    /// The code is classical, so there is nothing to compare.
    Itself,
    /// The rival reads the same codeword, with a decoder that gives one answer.
    SameCodeword,
    /// The rival is another code, which fills the same rows.
    OtherCode,
}

/// The classical code that sends as many digits as another, and decodes to one answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rival {
    /// Its field may be past the limit. Then it has a radius, but no [`code`](Self::code).
    pub parameters: Parameters,
    /// How the code that it is compared with stands to it.
    pub kinship: Kinship,
    /// g − K: the rows that the message leaves spare.
    spare_rows: Option<usize>,
}

impl Rival {
    /// The most errors that it is sure to correct beside so many erasures.
    pub fn radius(&self, erasures: usize) -> Option<usize> {
        let spare = self.spare_rows?.checked_sub(erasures)?;
        Some(spare / self.parameters.metric().error_cost())
    }

    /// Whether it is sure to find the sent message after this much damage.
    pub fn guarantees(&self, damage: Damage) -> bool {
        self.radius(damage.erasures) >= Some(damage.errors)
    }

    /// Its numbers, if it can be built and run within the limits.
    pub fn code(&self) -> Option<Parameters> {
        self.parameters.check().is_ok().then_some(self.parameters)
    }
}

#[doc(hidden)]
impl Parameters {
    /// The digits of GF(q) in a codeword's rows. The x of a packet counts as n digits.
    pub fn sent_digits(&self) -> usize {
        let header = self.first_y() * self.n();
        self.rows().saturating_mul(self.payload_digits().saturating_add(header))
    }

    /// The digits of all the y in one row.
    fn payload_digits(&self) -> usize {
        self.y_blocks().saturating_mul(self.field_degree())
    }

    /// The classical code that sends the same digits for the same message.
    pub fn rival(&self) -> Rival {
        self.rival_carrying(self.message_digits())
    }

    /// The same where only so many digits of the message are data. The rest, such as a check
    /// value that picks from a list, is a cost which the rival does not have.
    pub fn rival_carrying(&self, digits: usize) -> Rival {
        let symbols = |size: usize| digits.div_ceil(size.max(1)).max(1);
        let [q, m, n, h] = [Letter::Q, Letter::M, Letter::N, Letter::H].map(|l| self.get(l));
        let (width, length) = (self.payload_digits(), symbols(self.payload_digits()));
        let wide = Self::gabidulin(q, width as u32, self.rows() as u32, length as u32);
        let parameters = match self.metric() {
            Metric::Subspace => wide.lifted(),
            // Folding has the same radius as the wider field, and is never past the limit.
            Metric::Rank if h > 1 => Self::folded(q, m, n, symbols(self.m()) as u32, 1, h),
            Metric::Rank => wide,
        };
        let is_same_codeword = parameters.field_degree() == self.field_degree()
            && parameters.message_digits() == self.message_digits()
            && parameters.k() == self.k();
        let kinship = match (is_same_codeword, self.variables()) {
            (true, 1) => Kinship::Itself,
            (true, _) => Kinship::SameCodeword,
            (false, _) => Kinship::OtherCode,
        };
        let spare_rows = self.check().ok().and_then(|()| self.rows().checked_sub(length));
        Rival { parameters, kinship, spare_rows }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::{Family, Windows};
    use crate::keyword::Keyword;

    #[test]
    fn the_regions_cross() {
        let code = Parameters::subspace(2, 6, 4, 2, 2);
        assert_eq!(
            code.rival().code(),
            Some(Parameters::of(Family::KoetterKschischang, 2, 12, 4, 1))
        );
        assert_eq!([0, 2, 3].map(|lost| code.radius(lost)), [Some(5), Some(1), None]);
        assert_eq!([0, 2, 3].map(|lost| code.rival().radius(lost)), [Some(3), Some(1), Some(0)]);
    }

    #[test]
    fn a_rival_past_the_limit_has_a_radius_but_no_code() {
        let rival = Parameters::subspace(2, 300, 8, 3, 2).rival();
        assert_eq!((rival.code(), rival.radius(0)), (None, Some(6)));
        assert_eq!(Parameters::folded(2, 16, 16, 2, 2, 0).rival().radius(0), None);
    }

    #[test]
    fn only_a_classical_code_is_its_own_rival() {
        let kinships = [
            (Parameters::subspace(2, 6, 4, 2, 1), Kinship::Itself),
            (Parameters::gabidulin(2, 6, 6, 2), Kinship::Itself),
            (Parameters::folded(2, 12, 12, 2, 1, 3), Kinship::Itself),
            (Parameters::folded(2, 12, 12, 2, 2, 3), Kinship::SameCodeword),
            (Parameters::subspace(2, 6, 4, 1, 2), Kinship::OtherCode),
            (Parameters::list_l(3, 2, 2, 2, 1, 1), Kinship::OtherCode),
        ];
        for (code, kinship) in kinships {
            assert_eq!(code.rival().kinship, kinship, "{code:?}");
        }
    }

    #[test]
    fn every_rival_costs_the_same_and_has_the_radius_of_its_own_decoder() {
        for &family in Family::ALL {
            let example = Parameters::example(family);
            let letters = family.letters().iter();
            let varied =
                letters.flat_map(|&letter| (1..=12).map(move |to| example.with(letter, to)));
            let varied = varied.flat_map(|code| {
                [code, code.with_block(2), code.with_block(3), code.with_windows(Windows::Across)]
            });
            for code in varied.filter(|code| code.check().is_ok()) {
                let (rival, built) = (code.rival(), code.rival().code().unwrap());
                assert_eq!((built.rows(), built.sent_digits()), (code.rows(), code.sent_digits()));
                assert!(built.message_digits() >= code.message_digits(), "{code:?}");
                assert_eq!(built.rival().kinship, Kinship::Itself, "{code:?}");
                for erasures in 0..=built.damage_limits().erasures {
                    assert_eq!(rival.radius(erasures), built.radius(erasures), "{code:?}");
                }
            }
        }
    }
}
