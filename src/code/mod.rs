//! The codes: parameters, encoders, interpolation points and guarantees.

mod fit;
mod folded;
mod guarantee;
mod list_l;
mod parameters;
#[doc(hidden)]
pub mod radii;
mod subspace;
#[cfg(test)]
mod tests;

pub use guarantee::Damage;
pub use parameters::{Family, Letter, Metric, Parameters, RecoveryKind};

use crate::algebra::{Linearized, Row, Span, matrix};
use crate::error::{Result, require};
use crate::field::{Element, Field};
use crate::limits::MAX_RECEIVED_ELEMENTS;
use crate::random::{Purpose, Random};
use crate::wording::count;
use std::sync::Arc;

/// A code over its field, with its evaluation points.
///
/// A *word* is a list of rows of elements. For the subspace families it is any spanning set of
/// vectors (x, y_1, y_2, …). For the rank-metric families it has n/h rows of h elements.
///
/// ```
/// use subspace_explorer::{Code, Parameters};
///
/// let code = Code::new(Parameters::gabidulin(2, 8, 2, 1))?;
/// let codeword = code.encode(&[code.element("x^7")?])?;
/// assert_eq!(code.decimal(&codeword[1][0]), "29");
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone)]
pub struct Code {
    pub(crate) parameters: Parameters,
    pub(crate) field: Arc<Field>,
    pub(crate) gamma: Element,
    pub(crate) points: Row,
    /// The span of the points. Each carries its own coefficient vector, negated, so that reducing
    /// (x, 0) leaves the coefficients of x.
    domain: Span,
}

impl Code {
    /// The code with the default modulus, γ and points. [`Code::from_scenario`] can set those.
    pub fn new(parameters: Parameters) -> Result<Self> {
        parameters.check()?;
        let field = Field::new(parameters.q(), parameters.field_degree(), None)?;
        Self::over(field, parameters, None, None)
    }

    /// The code for checked parameters over their field.
    pub(crate) fn over(
        field: Arc<Field>,
        parameters: Parameters,
        gamma: Option<Element>,
        points: Option<Row>,
    ) -> Result<Self> {
        let gamma = checked_gamma(&field, &parameters, gamma, points.is_none())?;
        let (n, m) = (parameters.n(), parameters.m());
        let points = match (points, parameters.family) {
            (None, Family::ListL) => list_l::points(&field, &parameters, &gamma),
            (None, _) => field.powers(&gamma, n),
            (Some(points), family) => {
                require!(
                    family != Family::Folded,
                    "points",
                    "A folded code takes no points: they are the powers of γ."
                );
                let count = points.len();
                require!(count == n, "points", "There must be n = {n} points, not {count}.");
                require!(
                    family != Family::ListL || list_l::conjugates_are_basis(&field, &points, m),
                    "points",
                    "The first m = {m} conjugates of the points must together be a basis of the field."
                );
                points
            }
        };
        let mut domain = Span::new(1);
        for (index, &point) in points.iter().enumerate() {
            require!(
                domain.insert(&field, vec![point, field.negate(&field.unit(index, 1))]),
                "points",
                "The points must be independent over GF({}), and point {} is a combination of earlier ones.",
                field.q(),
                index + 1
            );
        }
        Ok(Self { parameters, field, gamma, points, domain })
    }

    /// The decimal integer whose base-p digits are the element's coefficients, as in SageMath.
    pub fn decimal(&self, element: &Element) -> String {
        self.field.decimal(element)
    }

    /// The message that a seed stands for, the same on every machine.
    pub fn random_message(&self, seed: u32) -> Vec<Element> {
        self.draw_message(&mut Random::new(seed, Purpose::Message))
    }

    /// The codeword of a message of k elements.
    pub fn encode(&self, message: &[Element]) -> Result<Vec<Vec<Element>>> {
        self.check_message(message)?;
        Ok(self.codeword(message))
    }

    /// Whether decoding is sure to find the sent message after this much damage.
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Parameters};
    ///
    /// let code = Code::new(Parameters::folded(2, 16, 16, 2, 2, 4))?;
    /// assert!(code.guarantees(Damage { errors: 2, erasures: 0 }));
    /// assert!(!code.guarantees(Damage { errors: 3, erasures: 0 }));
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn guarantees(&self, damage: Damage) -> bool {
        self.check_damage(damage).is_ok() && self.parameters.guarantees(damage)
    }
}

fn checked_gamma(
    field: &Field,
    parameters: &Parameters,
    given: Option<Element>,
    makes_points: bool,
) -> Result<Element> {
    let is_list_l = parameters.family == Family::ListL;
    let Some(gamma) = given else {
        return Ok(match field.x() {
            _ if is_list_l => list_l::normal_element(field),
            x if x.is_zero() => Element::ONE,
            x => x,
        });
    };
    require!(!gamma.is_zero(), "gamma", "γ must not be zero.");
    let (q, degree) = (field.q(), field.degree());
    require!(
        !field.conjugates(&gamma, degree)[1..].contains(&gamma),
        "gamma",
        "γ lies in a proper subfield. It needs {degree} distinct conjugates over GF({q})."
    );
    require!(
        !(is_list_l && makes_points) || list_l::is_normal(field, gamma),
        "gamma",
        "The mv code needs a normal γ: its conjugates must be a basis over GF({q})."
    );
    Ok(gamma)
}

impl Code {
    pub(crate) fn is_rank_metric(&self) -> bool {
        self.parameters.family.is_rank_metric()
    }

    pub(crate) fn is_list_l(&self) -> bool {
        self.parameters.family == Family::ListL
    }

    pub(crate) fn draw_message(&self, random: &mut Random) -> Row {
        let length = if self.is_list_l() { 1 } else { self.field.degree() };
        (0..self.parameters.k()).map(|_| self.field.random_vector(random, length)).collect()
    }

    pub(crate) fn check_message(&self, message: &[Element]) -> Result<()> {
        let (k, length) = (self.parameters.k(), message.len());
        require!(
            length == k,
            "message",
            "The message needs k = {}, and has {length}.",
            count(k, "symbol")
        );
        for (index, symbol) in message.iter().enumerate() {
            require!(self.field.contains(symbol), "message", "u_{index} is from another field.");
            require!(
                !self.is_list_l() || self.field.is_scalar(symbol),
                "message",
                "u_{index} must lie in GF({}) for the mv code.",
                self.field.q()
            );
        }
        Ok(())
    }

    pub(crate) fn check_word(&self, word: &[Row]) -> Result<()> {
        let (rows, width) = (self.parameters.rows(), self.parameters.row_width());
        self.check_row_count("received", word.len())?;
        require!(
            !self.is_rank_metric() || word.len() == rows,
            "received",
            "The received word needs {}, and has {}.",
            count(rows, "row"),
            word.len()
        );
        word.iter().enumerate().try_for_each(|(index, row)| {
            let (number, length) = (index + 1, row.len());
            require!(
                length == width,
                "received",
                "Row {number} needs {}, and has {length}.",
                count(width, "element")
            );
            let in_field = row.iter().all(|element| self.field.contains(element));
            require!(in_field, "received", "Row {number} has an element from another field.");
            require!(
                self.is_rank_metric() || self.point_coefficients(&row[0]).is_some(),
                "received",
                "In row {number}, x is not in the span of the evaluation points."
            );
            Ok(())
        })
    }

    pub(crate) fn check_row_count(&self, key: &str, rows: usize) -> Result<()> {
        let limit = MAX_RECEIVED_ELEMENTS / self.parameters.row_width();
        require!(
            rows <= limit,
            key,
            "{rows} rows are past the limit of {MAX_RECEIVED_ELEMENTS} received elements."
        );
        Ok(())
    }

    /// The vector of coefficients that combines the points into x, if there is one.
    pub(crate) fn point_coefficients(&self, x: &Element) -> Option<Element> {
        let mut row = [*x, Element::ZERO];
        self.domain.reduce(&self.field, &mut row).then_some(row[1])
    }

    pub(crate) fn codeword(&self, message: &[Element]) -> Vec<Row> {
        match self.is_rank_metric() {
            true => folded::encode(self, &Linearized(message.to_vec())),
            false => self.vectors_at(message, self.points.clone()),
        }
    }

    /// The vectors of a subspace codeword that begin with the given x.
    fn vectors_at(&self, message: &[Element], xs: Row) -> Vec<Row> {
        let columns = if self.is_list_l() { list_l::columns } else { subspace::columns };
        let mut columns = columns(self, &Linearized(message.to_vec()), xs.clone());
        columns.insert(0, xs);
        matrix::transpose(&columns)
    }

    /// What each row of `word` would be if it belonged to the message's codeword.
    pub(crate) fn expected_rows(&self, message: &[Element], word: &[Row]) -> Vec<Row> {
        match self.is_rank_metric() {
            true => self.codeword(message),
            false => self.vectors_at(message, word.iter().map(|row| row[0]).collect()),
        }
    }

    /// The error matrix, word − expected rows. Its rank is t in every family.
    pub(crate) fn residual(&self, message: &[Element], word: &[Row]) -> Vec<Row> {
        let mut residual = word.to_vec();
        for (row, expected) in residual.iter_mut().zip(self.expected_rows(message, word)) {
            self.field.subtract_scaled(row, &Element::ONE, &expected);
        }
        residual
    }

    /// The rows that the decoder works from: a basis of a subspace, or all rows of a matrix.
    pub(crate) fn essential_rows(&self, word: &[Row]) -> Vec<Row> {
        if self.is_rank_metric() {
            word.to_vec()
        } else {
            matrix::independent_rows(&self.field, word)
        }
    }

    /// The damage, from the rank of the residual and the number of essential rows.
    pub(crate) fn damage_from(&self, errors: usize, rows: usize) -> Damage {
        let erasures = if self.is_rank_metric() { 0 } else { self.parameters.n() + errors - rows };
        Damage { errors, erasures }
    }

    pub(crate) fn measure(&self, message: &[Element], essential_rows: &[Row]) -> Damage {
        let errors = matrix::rank(&self.field, &self.residual(message, essential_rows));
        self.damage_from(errors, essential_rows.len())
    }

    pub(crate) fn interpolation_points(&self, essential_rows: &[Row]) -> Vec<Row> {
        match self.parameters.family {
            Family::Folded | Family::Gabidulin => {
                folded::interpolation_points(self, essential_rows)
            }
            Family::ListL => list_l::interpolation_points(self, essential_rows),
            Family::Subspace | Family::KoetterKschischang => essential_rows.to_vec(),
        }
    }
}
