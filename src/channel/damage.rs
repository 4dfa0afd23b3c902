//! Random damage of exactly the t and ρ asked for.

use super::metric::Places;
use crate::algebra::Row;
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

    pub(crate) fn damaged(&self, codeword: &[Row], damage: Damage, seed: u32) -> Result<Places> {
        self.check_damage(damage)?;
        Ok(self.damage_at_random(codeword.to_vec(), damage, seed))
    }

    /// The same for damage that has been checked.
    pub(super) fn damage_at_random(&self, codeword: Vec<Row>, damage: Damage, seed: u32) -> Places {
        self.channel().damage(self, codeword, damage, &mut Random::new(seed, Purpose::Damage))
    }
}
