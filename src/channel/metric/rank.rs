//! The way of a matrix: errors are added to its rows, which keep their places.

use super::{Channel, Places};
use crate::algebra::{Row, Span, matrix};
use crate::channel::adversary::Attack;
use crate::channel::route::unmix;
use crate::code::{Code, Damage};
use crate::field::Element;
use crate::random::Random;

pub(super) struct Matrix;

impl Channel for Matrix {
    fn random_packet(&self, code: &Code, random: &mut Random) -> Row {
        matrix::random_row(&code.field, random, code.parameters.row_width())
    }

    fn damage(
        &self,
        code: &Code,
        codeword: Vec<Row>,
        Damage { errors, erasures }: Damage,
        random: &mut Random,
    ) -> Places {
        let field = &*code.field;
        let mut rows: Places = codeword.into_iter().map(Some).collect();
        for left in (rows.len() + 1 - erasures..=rows.len()).rev() {
            let chosen = random.below(left as u32) as usize;
            rows.iter_mut().filter(|row| row.is_some()).nth(chosen).map(Option::take);
        }
        // Independent columns times independent patterns make an error of exactly this rank.
        let columns = matrix::random_subspace(field, random, errors, rows.len() - erasures);
        let mut patterns = Span::with_room(code.parameters.row_width(), errors);
        for column in columns.basis() {
            let pattern = patterns.grow(field, || self.random_packet(code, random));
            for (index, row) in rows.iter_mut().flatten().enumerate() {
                field.add_times(row, field.coordinate(&column[0], index), &pattern);
            }
        }
        rows
    }

    /// Puts in the rival's rows while the error's rank allows, and makes up any rest at random.
    fn lean(&self, attack: &mut Attack, places: &mut Places, damage: Damage) {
        let (code, field, rank) = (attack.code, &*attack.code.field, damage.errors);
        let (mut errors, mut spare) = (Span::new(code.parameters.row_width()), Vec::new());
        for &row in &attack.order[..attack.order.len() - damage.erasures] {
            let mut error = attack.rival[row].clone();
            field.subtract_scaled(&mut error, &Element::ONE, &attack.codeword[row]);
            let is_free = errors.reduce(field, &mut error);
            if is_free || (errors.dimension() < rank && errors.insert(field, &error)) {
                places[row] = Some(attack.rival[row].clone());
            }
            spare.extend(is_free.then_some(row));
        }
        for row in spare.into_iter().take(rank - errors.dimension()) {
            let noise = errors.grow(field, || self.random_packet(code, &mut attack.random));
            places[row].iter_mut().for_each(|row| field.add_scaled(row, &Element::ONE, &noise));
        }
    }

    fn forged_rows(&self, rows: usize) -> usize {
        (rows / 2).max(1)
    }

    fn forge(&self, code: &Code, word: &mut Vec<Row>, forged: Vec<Row>) {
        let rows = self.forged_rows(code.parameters.rows());
        word.iter_mut().zip(forged).take(rows).for_each(|(row, forged)| *row = forged);
    }

    /// The sink knows the mixing, and must invert it.
    fn at_sink(&self, code: &Code, packets: Vec<Row>) -> Option<Vec<Row>> {
        unmix(&code.field, code.parameters.rows(), &packets)
    }

    fn ranks_at_sink(&self, rows: usize, [genuine, _, errors]: [usize; 3]) -> [usize; 3] {
        if genuine < rows { [genuine, 0, 0] } else { [rows, rows, errors.min(rows)] }
    }

    fn uncoded_rows(&self, code: &Code, symbols: Row) -> Vec<Row> {
        symbols.chunks(code.parameters.h()).map(<[_]>::to_vec).collect()
    }

    fn uncoded_packet(&self, code: &Code, random: &mut Random) -> Row {
        matrix::random_row(&code.field, random, code.parameters.h())
    }

    fn read_uncoded(&self, code: &Code, word: &[Row]) -> Option<Vec<Element>> {
        let lost = vec![Element::ZERO; code.parameters.h()];
        let rows = word.iter().map(|row| if row.is_empty() { &lost } else { row });
        Some(rows.flatten().copied().collect())
    }
}
