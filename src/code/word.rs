//! Words: which lists of rows are valid, and how far one is from another.

use super::{Code, Damage, Windows, arrived};
use crate::algebra::Row;
use crate::error::{Result, require, require_within_limit};
use crate::field::Element;
use crate::limits::MAX_RECEIVED_ELEMENTS;
use crate::wording::count;

impl Code {
    /// The sum of a word and an error with as many rows and columns.
    ///
    /// A row of a subspace begins with its x, which must stay in the span of the points. To inject
    /// or erase a packet instead, add a row to the word or remove one. An erased row of a matrix
    /// stays erased.
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Parameters};
    ///
    /// let code = Code::new(Parameters::gabidulin(2, 6, 6, 2))?;
    /// let codeword = code.encode(&code.random_message(1))?;
    /// // Every symbol is wrong, but all in the same way.
    /// let received = code.add_error(&codeword, &vec![vec![code.element("x^5 + 1")?]; 6])?;
    /// assert_eq!(code.damage(&codeword, &received)?, Damage { errors: 1, erasures: 0 });
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn add_error(
        &self,
        word: &[Vec<Element>],
        error: &[Vec<Element>],
    ) -> Result<Vec<Vec<Element>>> {
        self.check_named_word("sent", word, true)?;
        require!(
            error.len() == word.len(),
            "error",
            "The error needs {}, and has {}.",
            count(word.len(), "row"),
            error.len()
        );
        self.check_named_word("error", error, false)?;
        let mut sum = word.to_vec();
        for (row, error) in sum.iter_mut().zip(error) {
            self.field.add_scaled(row, &Element::ONE, error);
        }
        Ok(sum)
    }

    /// The damage that turns one word into another. Neither need be a codeword.
    ///
    /// For matrices it is the erased rows, and the rank of the difference in the others. For
    /// subspaces it is the dimensions that only the received one has, and those that only the sent
    /// one has.
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Parameters};
    ///
    /// let code = Code::new(Parameters::subspace(2, 6, 4, 2, 2))?;
    /// let sent = code.encode(&code.random_message(1))?;
    /// assert_eq!(code.damage(&sent, &sent[1..])?, Damage { errors: 0, erasures: 1 });
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn damage(&self, sent: &[Vec<Element>], received: &[Vec<Element>]) -> Result<Damage> {
        self.check_named_word("sent", sent, false)?;
        self.check_word(received)?;
        Ok(self.distance(sent, received))
    }
}

impl Code {
    pub(crate) fn check_word(&self, word: &[Row]) -> Result<()> {
        self.check_named_word("received", word, true)
    }

    pub(crate) fn check_erased_rows(&self, erased: usize) -> Result<()> {
        require!(
            erased == 0 || self.parameters.windows() == Windows::Within,
            "windows",
            "With windows=across no row can be erased, because a window needs the next row too."
        );
        Ok(())
    }

    fn check_named_word(&self, key: &str, word: &[Row], may_be_erased: bool) -> Result<()> {
        let fixed = self.parameters.fixed_rows();
        let rows = fixed.unwrap_or(word.len());
        self.check_row_count(key, word.len())?;
        require!(
            word.len() == rows,
            key,
            "The {key} word needs {}, and has {}.",
            count(rows, "row"),
            word.len()
        );
        let is_erased = |row: &Row| may_be_erased && fixed.is_some() && row.is_empty();
        for (number, row) in (1..).zip(word).filter(|(_, row)| !is_erased(row)) {
            self.check_row(key, Some(number), row)?;
        }
        self.check_erased_rows(word.len() - arrived(word))
    }

    pub(crate) fn check_packet(&self, key: &str, packet: &[Element]) -> Result<()> {
        self.check_row(key, None, packet)
    }

    /// A row without a number is a packet by itself.
    fn check_row(&self, key: &str, number: Option<usize>, row: &[Element]) -> Result<()> {
        let subject = || number.map_or("The packet".into(), |number| format!("Row {number}"));
        let (width, length) = (self.parameters.row_width(), row.len());
        require!(
            length == width,
            key,
            "{} needs {}, and has {length}.",
            subject(),
            count(width, "element")
        );
        let in_field = row.iter().all(|element| self.field.contains(element));
        require!(in_field, key, "{} has an element from another field.", subject());
        require!(
            self.has_valid_x(row),
            key,
            "In {}, x is not in the span of the evaluation points.",
            subject().to_lowercase()
        );
        Ok(())
    }

    pub(crate) fn check_row_count(&self, key: &str, rows: usize) -> Result<()> {
        let limit = MAX_RECEIVED_ELEMENTS / self.parameters.row_width();
        require_within_limit!(
            rows <= limit,
            key,
            "{rows} rows are past the limit of {MAX_RECEIVED_ELEMENTS} received elements."
        );
        Ok(())
    }

    /// What each row of `word` would be if it belonged to the message's codeword.
    pub(crate) fn expected_rows(&self, message: &[Element], word: &[Row]) -> Vec<Row> {
        self.rows_like(&self.coefficients(message), word)
    }

    pub(super) fn difference(&self, word: &[Row], other: &[Row]) -> Vec<Row> {
        let mut difference = word.to_vec();
        for (row, other) in difference.iter_mut().zip(other) {
            self.field.subtract_scaled(row, &Element::ONE, other);
        }
        difference
    }

    /// The error matrix, word − expected rows. Its rank is t in every family. Erased rows stay empty.
    pub(crate) fn residual(&self, message: &[Element], word: &[Row]) -> Vec<Row> {
        self.difference(word, &self.expected_rows(message, word))
    }

    /// The same for any polynomials, which need not be a message.
    pub(crate) fn residual_of_coefficients(
        &self,
        coefficients: &[Element],
        word: &[Row],
    ) -> Vec<Row> {
        self.difference(word, &self.rows_like(coefficients, word))
    }

    pub(crate) fn measure(&self, message: &[Element], essential_rows: &[Row]) -> Damage {
        let errors = self.rank_of_arrived(self.residual(message, essential_rows));
        self.damage_from(errors, arrived(essential_rows))
    }
}
