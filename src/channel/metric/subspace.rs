//! The way of a subspace: an error is one more packet, and only the span of the packets counts.

use super::{Channel, Places};
use crate::algebra::{Row, Span, matrix};
use crate::channel::adversary::Attack;
use crate::channel::route::unmix;
use crate::code::{Code, Damage, RecoveryKind};
use crate::field::Element;
use crate::random::Random;

pub(super) struct Packets;

impl Channel for Packets {
    fn random_packet(&self, code: &Code, random: &mut Random) -> Row {
        let field = &*code.field;
        let mut packet = matrix::random_row(field, random, code.parameters.row_width());
        packet[0] = Element::ZERO;
        for point in code.points.chunks(1) {
            field.add_times(&mut packet, random.below(field.q()), point);
        }
        packet
    }

    fn damage(
        &self,
        code: &Code,
        codeword: Vec<Row>,
        Damage { errors, erasures }: Damage,
        random: &mut Random,
    ) -> Places {
        let (field, n) = (&*code.field, codeword.len());
        let mut sum = Span::with_room(code.parameters.row_width(), n + errors);
        codeword.iter().for_each(|row| _ = sum.insert(field, row));
        let mut rows = Vec::with_capacity(n + errors);
        if erasures == 0 {
            rows.extend(codeword.into_iter().map(Some));
        } else {
            rows.resize(n, None);
            let kept = matrix::random_subspace(field, random, n - erasures, n);
            for (place, vector) in kept.pivots().zip(kept.basis()) {
                rows[place] =
                    Some(matrix::combine(field, field.coordinates(&vector[0]), &codeword));
            }
        }
        let false_packet = |_| Some(sum.grow(field, || self.random_packet(code, random)));
        rows.extend((0..errors).map(false_packet));
        rows
    }

    /// Injects the rival's packets, for the worst adversary further rivals', then random ones.
    fn lean(&self, attack: &mut Attack, places: &mut Places, damage: Damage) {
        let (code, field) = (attack.code, &*attack.code.field);
        let mut sum = Span::of(field, code.parameters.row_width(), &attack.codeword);
        let length = places.len() + damage.errors;
        let rivals = if attack.is_worst { code.parameters.y_blocks() } else { 1 };
        for _ in 0..rivals {
            let own = attack.order.iter().map(|&row| attack.rival[row].clone());
            let offered = own.chain(past_the_points(attack));
            let new = offered.filter(|packet| sum.insert(field, packet));
            places.extend(new.take(length - places.len()).map(Some));
            if places.len() == length {
                break;
            }
            attack.choose_rival();
        }
        let random = &mut attack.random;
        places.resize_with(length, || Some(sum.grow(field, || self.random_packet(code, random))));
    }

    fn forged_rows(&self, rows: usize) -> usize {
        rows
    }

    fn forge(&self, _: &Code, word: &mut Vec<Row>, forged: Vec<Row>) {
        word.extend(forged);
    }

    /// Mixing never leaves the span, so the sink has nothing to undo.
    fn at_sink(&self, _: &Code, packets: Vec<Row>) -> Option<Vec<Row>> {
        Some(packets)
    }

    fn ranks_at_sink(&self, _: usize, ranks: [usize; 3]) -> [usize; 3] {
        ranks
    }

    fn uncoded_rows(&self, code: &Code, symbols: Row) -> Vec<Row> {
        (0..).zip(symbols).map(|(place, symbol)| vec![code.field.unit(place, 1), symbol]).collect()
    }

    fn uncoded_packet(&self, code: &Code, random: &mut Random) -> Row {
        vec![code.field.random_vector(random, code.parameters.n()), code.field.random(random)]
    }

    fn read_uncoded(&self, code: &Code, word: &[Row]) -> Option<Vec<Element>> {
        matrix::transpose(&unmix(&code.field, code.parameters.n(), word)?).pop()
    }
}

/// The y that the rival's difference g has at the multiples of the last point by γ, each behind
/// x = 0. Every g(cX) is a difference too, and errors at neighbouring points serve the most c at
/// once. So the worst adversary goes on like this until all q^m of them are listed.
fn past_the_points(attack: &Attack) -> Vec<Row> {
    let Code { field, gamma, points, parameters, .. } = attack.code;
    if !attack.is_worst || parameters.recovery() != RecoveryKind::Linear {
        return Vec::new();
    }
    let xs = field.scaled(&points[points.len() - 1], &field.powers(gamma, field.degree()));
    let xs: Vec<Row> = xs.into_iter().map(|x| vec![x]).collect();
    let mut rows = attack.code.expected_rows(&attack.difference, &xs);
    rows.iter_mut().for_each(|row| row[0] = Element::ZERO);
    rows
}
