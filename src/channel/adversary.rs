//! Damage that someone chose: as much as random damage, but spent on making a rival look sent.
//!
//! A rival's codeword differs from the sent one in some rows. Each error puts in one of those rows,
//! and each erasure takes away one that speaks against the rival. The worst rival agrees with the
//! sent message wherever a message can, so that the fewest errors bring it within the radius.
//!
//! If g is the difference of the two messages, every g(cX) is a difference too. Errors at
//! neighbouring points serve the most c at once. So in a subspace the worst adversary goes on past
//! the last point, with the values of g at its multiples by γ, until all q^m of them are listed.

use crate::algebra::{Row, Span};
use crate::code::{Code, Damage, RecoveryKind};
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
                let (is_worst, random) =
                    (adversary == Adversary::Worst, Random::new(seed, Purpose::Rival));
                Attack { code: self, message, codeword, is_worst, random }.make(damage)
            }
        };
        self.parameters.metric().word(places)
    }
}

struct Attack<'a> {
    code: &'a Code,
    message: &'a [Element],
    codeword: Vec<Row>,
    is_worst: bool,
    random: Random,
}

impl Attack<'_> {
    fn make(mut self, damage: Damage) -> Vec<Option<Row>> {
        let difference = self.difference();
        let rival = self.rival_rows(&difference);
        let mut order: Vec<usize> = (0..rival.len()).rev().collect();
        for last in (1..order.len()).filter(|_| !self.is_worst) {
            order.swap(last, self.random.below(last as u32 + 1) as usize);
        }
        order.sort_by_key(|&row| rival[row] != self.codeword[row]);
        let (kept, erased) = order.split_at(order.len() - damage.erasures);
        let mut places: Vec<Option<Row>> = self.codeword.iter().cloned().map(Some).collect();
        erased.iter().for_each(|&row| places[row] = None);
        if self.code.is_rank_metric() {
            self.replace_rows(&mut places, rival, kept, damage.errors);
        } else {
            places.extend(self.packets(difference, &order, damage.errors).into_iter().map(Some));
        }
        places
    }

    /// What a rival message adds to the sent one.
    fn difference(&mut self) -> Row {
        let (code, random) = (self.code, &mut self.random);
        match self.is_worst {
            true => code.rival_difference(random),
            false => Span::new(self.message.len()).grow(&code.field, || code.draw_message(random)),
        }
    }

    fn rival_rows(&self, difference: &[Element]) -> Vec<Row> {
        let mut rival = self.message.to_vec();
        self.code.field.add_scaled(&mut rival, &Element::ONE, difference);
        self.code.codeword(&rival)
    }

    /// Puts in the rival's rows while the error's rank allows, and makes up any rest at random.
    fn replace_rows(
        &mut self,
        places: &mut [Option<Row>],
        rival: Vec<Row>,
        kept: &[usize],
        rank: usize,
    ) {
        let (code, field) = (self.code, &*self.code.field);
        let (mut errors, mut spare) = (Span::new(code.parameters.row_width()), Vec::new());
        for &row in kept {
            let mut error = rival[row].clone();
            field.subtract_scaled(&mut error, &Element::ONE, &self.codeword[row]);
            let is_free = errors.reduce(field, &mut error);
            if is_free || (errors.dimension() < rank && errors.insert(field, &error)) {
                places[row] = Some(rival[row].clone());
            }
            spare.extend(is_free.then_some(row));
        }
        for row in spare.into_iter().take(rank - errors.dimension()) {
            let noise = errors.grow(field, || code.random_packet(&mut self.random));
            places[row].iter_mut().for_each(|row| field.add_scaled(row, &Element::ONE, &noise));
        }
    }

    /// So many false packets: the rival's, for the worst adversary further rivals', then random ones.
    fn packets(&mut self, mut difference: Row, order: &[usize], count: usize) -> Vec<Row> {
        let (code, field) = (self.code, &*self.code.field);
        let mut sum = Span::of(field, code.parameters.row_width(), &self.codeword);
        let mut packets = Vec::new();
        let rivals = if self.is_worst { code.parameters.y_blocks() } else { 1 };
        for _ in 0..rivals {
            let rows = self.rival_rows(&difference);
            let own = order.iter().map(|&row| rows[row].clone());
            let wanted = count - packets.len();
            let offered = own.chain(self.past_the_points(&difference));
            packets.extend(offered.filter(|packet| sum.insert(field, packet)).take(wanted));
            if packets.len() == count {
                break;
            }
            difference = self.difference();
        }
        packets.resize_with(count, || sum.grow(field, || code.random_packet(&mut self.random)));
        packets
    }

    /// The y that a difference has at the multiples of the last point, each behind x = 0.
    fn past_the_points(&self, difference: &[Element]) -> Vec<Row> {
        let Code { field, gamma, points, parameters, .. } = self.code;
        if !self.is_worst || parameters.recovery() != RecoveryKind::Linear {
            return Vec::new();
        }
        let xs = field.scaled(&points[points.len() - 1], &field.powers(gamma, field.degree()));
        let xs: Vec<Row> = xs.into_iter().map(|x| vec![x]).collect();
        let mut rows = self.code.expected_rows(difference, &xs);
        rows.iter_mut().for_each(|row| row[0] = Element::ZERO);
        rows
    }
}
