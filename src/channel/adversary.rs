//! Damage that someone chose: as much as random damage, but spent on making a rival look sent.
//!
//! A rival's codeword differs from the sent one in some rows. Each error puts in one of those rows,
//! and each erasure takes away one that speaks against the rival. The worst rival agrees with the
//! sent message wherever a message can, so that the fewest errors bring it within the radius.

use super::metric::Places;
use crate::algebra::{Row, Span};
use crate::code::{Code, Damage};
use crate::field::Element;
use crate::keyword::keywords;
use crate::random::{Purpose, Random};

keywords! {
    /// Who chooses the damage in an experiment. Its t and ρ are exact whoever does.
    #[non_exhaustive]
    pub enum Adversary {
        /// Nobody: all damage of that size is equally likely.
        #[default]
        Random = "random",
        /// The errors are rows of a random other codeword, for as long as those last.
        Leaning = "lean",
        /// The errors are rows of a nearest other codeword, and then whatever lengthens the list.
        /// It is the worst that this library can construct, not one that is proved worst.
        Worst = "worst",
    }
}

impl Code {
    /// The message's codeword after damage that [`Code::check_damage`] has passed. The rows of a
    /// subspace are independent.
    pub(crate) fn attacked(
        &self,
        message: &[Element],
        adversary: Adversary,
        damage: Damage,
        seed: u32,
    ) -> Vec<Row> {
        let codeword = self.codeword(message);
        let places = match adversary {
            Adversary::Random => self.damage_at_random(codeword, damage, seed),
            Adversary::Leaning | Adversary::Worst => {
                let mut attack = Attack {
                    code: self,
                    message,
                    codeword,
                    is_worst: adversary == Adversary::Worst,
                    random: Random::new(seed, Purpose::Rival),
                    difference: Row::new(),
                    rival: Vec::new(),
                    order: Vec::new(),
                };
                attack.make(damage)
            }
        };
        self.parameters.metric().word(places)
    }
}

pub(crate) struct Attack<'a> {
    pub code: &'a Code,
    message: &'a [Element],
    pub codeword: Vec<Row>,
    pub is_worst: bool,
    pub random: Random,
    /// What the rival's message adds to the sent one.
    pub difference: Row,
    /// The rival's codeword.
    pub rival: Vec<Row>,
    /// The places of the rows, with those last that speak against the first rival. Erasures take
    /// from the end.
    pub order: Vec<usize>,
}

impl Attack<'_> {
    fn make(&mut self, damage: Damage) -> Places {
        self.choose_rival();
        let mut order: Vec<usize> = (0..self.rival.len()).rev().collect();
        for last in (1..order.len()).filter(|_| !self.is_worst) {
            order.swap(last, self.random.below(last as u32 + 1) as usize);
        }
        order.sort_by_key(|&row| self.rival[row] != self.codeword[row]);
        let mut places: Places = self.codeword.iter().cloned().map(Some).collect();
        order.iter().rev().take(damage.erasures).for_each(|&row| places[row] = None);
        self.order = order;
        self.code.channel().lean(self, &mut places, damage);
        places
    }

    pub fn choose_rival(&mut self) {
        let (code, random) = (self.code, &mut self.random);
        self.difference = match self.is_worst {
            true => code.rival_difference(random),
            false => Span::new(self.message.len()).grow(&code.field, || code.draw_message(random)),
        };
        let mut rival = self.message.to_vec();
        code.field.add_scaled(&mut rival, &Element::ONE, &self.difference);
        self.rival = code.codeword(&rival);
    }
}
