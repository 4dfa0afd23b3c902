//! Random damage of exactly the t and ρ asked for.

use crate::algebra::{Row, Span, matrix};
use crate::code::{Code, Damage};
use crate::error::{Result, require};
use crate::field::Element;
use crate::random::{Purpose, Random};

impl Code {
    /// The message's codeword after exactly this damage, chosen uniformly by the seed. An erased
    /// row of a matrix is empty.
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Parameters};
    ///
    /// let code = Code::new(Parameters::subspace(2, 6, 4, 2, 2))?;
    /// let received = code.transmit(&code.random_message(1), Damage { errors: 3, erasures: 1 }, 7)?;
    /// assert_eq!(received.len(), 4 - 1 + 3);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn transmit(
        &self,
        message: &[Element],
        damage: Damage,
        seed: u32,
    ) -> Result<Vec<Vec<Element>>> {
        Ok(self.parameters.metric().word(self.damaged(&self.encode(message)?, damage, seed)?))
    }

    pub(crate) fn check_damage(&self, damage: Damage) -> Result<()> {
        self.check_erased_rows(damage.erasures)?;
        let Damage { errors, erasures } = self.parameters.damage_limits();
        require!(
            damage.errors <= errors,
            "edits",
            "This code can have at most t = {errors} errors."
        );
        require!(
            damage.erasures <= erasures,
            "edits",
            "This code can have at most ρ = {erasures} erasures."
        );
        let (rho, most) = (damage.erasures, self.parameters.most_errors(damage.erasures));
        require!(
            damage.errors <= most,
            "edits",
            "With ρ = {rho}, the rows that are left can have an error of rank at most t = {most}."
        );
        self.check_row_count(
            "edits",
            self.parameters.received_rows(Damage { erasures: 0, ..damage }),
        )
    }

    /// The damaged rows in the places of the sent ones, `None` where erased, then the injected.
    pub(crate) fn damaged(
        &self,
        codeword: &[Row],
        damage: Damage,
        seed: u32,
    ) -> Result<Vec<Option<Row>>> {
        self.check_damage(damage)?;
        Ok(self.damage_at_random(codeword.to_vec(), damage, seed))
    }

    /// The same for damage that has been checked.
    pub(super) fn damage_at_random(
        &self,
        codeword: Vec<Row>,
        damage: Damage,
        seed: u32,
    ) -> Vec<Option<Row>> {
        let random = &mut Random::new(seed, Purpose::Damage);
        if self.is_rank_metric() {
            let mut rows: Vec<Option<Row>> = codeword.into_iter().map(Some).collect();
            for left in (rows.len() + 1 - damage.erasures..=rows.len()).rev() {
                let chosen = random.below(left as u32) as usize;
                rows.iter_mut().filter(|row| row.is_some()).nth(chosen).map(Option::take);
            }
            self.add_error_of_rank(&mut rows, damage.errors, random);
            return rows;
        }
        let (field, n) = (&*self.field, codeword.len());
        let mut sum = Span::with_room(self.parameters.row_width(), n + damage.errors);
        codeword.iter().for_each(|row| _ = sum.insert(field, row));
        let mut rows = Vec::with_capacity(n + damage.errors);
        if damage.erasures == 0 {
            rows.extend(codeword.into_iter().map(Some));
        } else {
            rows.resize(n, None);
            let kept = matrix::random_subspace(field, random, n - damage.erasures, n);
            for (place, vector) in kept.pivots().zip(kept.basis()) {
                rows[place] =
                    Some(matrix::combine(field, field.coordinates(&vector[0]), &codeword));
            }
        }
        rows.extend(
            (0..damage.errors).map(|_| Some(sum.grow(field, || self.random_packet(random)))),
        );
        rows
    }

    /// A uniformly random row of the ambient space.
    pub(crate) fn random_packet(&self, random: &mut Random) -> Row {
        let mut packet = matrix::random_row(&self.field, random, self.parameters.row_width());
        if !self.is_rank_metric() {
            packet[0] = Element::ZERO;
            for point in self.points.chunks(1) {
                self.field.add_times(&mut packet, random.below(self.field.q()), point);
            }
        }
        packet
    }

    /// Adds a random matrix of exactly this rank to the rows that are left, which are enough for it.
    fn add_error_of_rank(&self, rows: &mut [Option<Row>], rank: usize, random: &mut Random) {
        let field = &*self.field;
        let columns = matrix::random_subspace(field, random, rank, rows.iter().flatten().count());
        let mut patterns = Span::with_room(self.parameters.row_width(), rank);
        for column in columns.basis() {
            let pattern = patterns.grow(field, || self.random_packet(random));
            for (index, row) in rows.iter_mut().flatten().enumerate() {
                field.add_times(row, field.coordinate(&column[0], index), &pattern);
            }
        }
    }
}
