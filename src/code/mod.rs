//! The codes: parameters, encoders, interpolation points and guarantees.

mod contenders;
mod family;
mod fit;
mod guarantee;
mod message;
mod metric;
mod parameters;
#[doc(hidden)]
pub mod radii;
mod rival;
#[cfg(test)]
mod tests;
mod word;

pub use contenders::Role;
pub(crate) use family::Alphabet;
pub use family::{Family, LIFTABLE, RecoveryKind};
pub use guarantee::Damage;
pub(crate) use message::Subcode;
pub use metric::Metric;
pub(crate) use metric::arrived;
pub use parameters::{Letter, Parameters, Windows};
pub use rival::{Kinship, Rival};

use crate::algebra::{Row, Span};
use crate::error::{Error, Result, require};
use crate::field::{Element, Field, prime_power};
use crate::finite_field::FiniteField;
use crate::random::{Purpose, Random};
use family::GivenPoints;
use std::fmt;
use std::sync::Arc;

/// A code over its field, with its evaluation points.
///
/// A *word* is a list of rows of elements. For the subspace families it is any spanning set of
/// vectors (x, y_1, y_2, …). For the rank-metric families it is a matrix with fixed rows, and a row
/// that is known to be lost is *erased*: it stays in its place, with no elements.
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
    /// γ, γ^q, …. After the last they repeat.
    pub(crate) conjugates: Arc<[Element]>,
    pub(crate) points: Row,
    /// Whether the points were chosen, and so stay when γ changes.
    has_own_points: bool,
    /// The span of the points. Each carries its own coefficient vector, negated, so that reducing
    /// (x, 0) leaves the coefficients of x.
    domain: Span,
    /// The message space, unless every polynomial is a message.
    pub(crate) subcode: Option<Arc<Subcode>>,
}

impl fmt::Debug for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Code"))
            .field("parameters", &self.parameters)
            .field("field", &self.field())
            .field("gamma", &self.decimal(&self.gamma))
            .field("points", &self.field.decimals(&self.points))
            .finish_non_exhaustive()
    }
}

impl Code {
    /// The code with the default modulus, γ and points.
    pub fn new(parameters: Parameters) -> Result<Self> {
        parameters.check()?;
        let field = Field::new(parameters.q(), parameters.field_degree(), None)?;
        Self::over(field, parameters, None, None)
    }

    /// The code over GF(p)\[x\] modulo this polynomial, given by its coefficients in GF(p), lowest
    /// power first. It must be monic and irreducible, and for q = p^e have e times the field's degree.
    ///
    /// ```
    /// use subspace_explorer::{Code, Parameters};
    ///
    /// let aes = Code::with_modulus(Parameters::gabidulin(2, 8, 2, 1), &[1, 1, 0, 1, 1, 0, 0, 0, 1])?;
    /// let [three, five] = [3, 5].map(|integer| aes.field().with_integer(integer));
    /// let code = aes.with_gamma(three?)?;
    /// assert_eq!(code.points(), [code.field().one(), code.gamma()]);
    /// assert!(code.with_points(&[five?; 2]).is_err()); // they are not independent
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn with_modulus(parameters: Parameters, modulus: &[u32]) -> Result<Self> {
        parameters.check()?;
        let (prime, _) = prime_power(parameters.q()).unwrap_or_default();
        require!(
            modulus.iter().all(|&coefficient| coefficient < prime),
            "modulus",
            "The coefficients of the modulus must be below p = {prime}."
        );
        let field = Field::new(parameters.q(), parameters.field_degree(), Some(modulus))?;
        Self::over(field, parameters, None, None)
    }

    /// The same code with another γ. The points follow it, unless they were chosen.
    pub fn with_gamma(&self, gamma: Element) -> Result<Self> {
        require!(self.field.contains(&gamma), "gamma", "γ is from another field.");
        let points = self.has_own_points.then(|| self.points.clone());
        Self::over(self.field.clone(), self.parameters, Some(gamma), points)
    }

    /// The same code with n other evaluation points, independent over GF(q). A folded code takes none.
    pub fn with_points(&self, points: &[Element]) -> Result<Self> {
        let in_field = points.iter().all(|point| self.field.contains(point));
        require!(in_field, "points", "A point is from another field.");
        Self::over(self.field.clone(), self.parameters, Some(self.gamma), Some(points.to_vec()))
    }

    /// The code for checked parameters over their field.
    pub(crate) fn over(
        field: Arc<Field>,
        parameters: Parameters,
        gamma: Option<Element>,
        points: Option<Row>,
    ) -> Result<Self> {
        let (definition, has_own_points) = (parameters.definition(), points.is_some());
        let gamma = match gamma {
            Some(gamma) => checked_gamma(&field, gamma)?,
            None => (definition.default_gamma)(&field),
        };
        let points = match (points, &definition.given_points) {
            (None, _) => (definition.default_points)(&field, &parameters, &gamma)?,
            (Some(_), GivenPoints::Refused(cause)) => return Err(Error::new("points", *cause)),
            (Some(points), GivenPoints::Checked(check)) => {
                let (n, count) = (parameters.n(), points.len());
                require!(count == n, "points", "There must be n = {n} points, not {count}.");
                check(&field, &parameters, &points)?;
                points
            }
        };
        let mut domain = Span::new(1);
        for (index, &point) in points.iter().enumerate() {
            require!(
                domain.insert(&field, &[point, field.negate(&field.unit(index, 1))]),
                "points",
                "The points must be independent over GF({}), and point {} is a combination of earlier ones.",
                field.q(),
                index + 1
            );
        }
        let subcode = Subcode::new(&field, &parameters, &gamma).map(Arc::new);
        let conjugates = field.conjugates(&gamma, field.degree()).into();
        Ok(Self { parameters, field, gamma, points, has_own_points, domain, subcode, conjugates })
    }

    /// The family and its numbers, which also tell the radius.
    pub fn parameters(&self) -> Parameters {
        self.parameters
    }

    /// The field of the code's elements, to compute with them and print them.
    pub fn field(&self) -> FiniteField {
        FiniteField(self.field.clone())
    }

    /// γ, from which the shifts and the default points are made.
    pub fn gamma(&self) -> Element {
        self.gamma
    }

    /// The n evaluation points.
    pub fn points(&self) -> &[Element] {
        &self.points
    }

    /// The decimal integer whose base-p digits are the element's coefficients, as in SageMath.
    pub fn decimal(&self, element: &Element) -> String {
        self.field.decimal(element)
    }

    /// The message that a seed stands for, the same on every machine.
    pub fn random_message(&self, seed: u32) -> Vec<Element> {
        self.draw_message(&mut Random::new(seed, Purpose::Message))
    }

    /// The codeword of a message of [`Parameters::message_symbols`] elements.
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
        self.parameters.guarantees(damage)
    }
}

fn checked_gamma(field: &Field, gamma: Element) -> Result<Element> {
    require!(!gamma.is_zero(), "gamma", "γ must not be zero.");
    let (q, degree) = (field.q(), field.degree());
    require!(
        !field.conjugates(&gamma, degree)[1..].contains(&gamma),
        "gamma",
        "γ lies in a proper subfield. It needs {degree} distinct conjugates over GF({q})."
    );
    Ok(gamma)
}

impl Code {
    /// The vector of coefficients that combines the points into x, if there is one.
    pub(crate) fn point_coefficients(&self, x: &Element) -> Option<Element> {
        let mut row = [*x, Element::ZERO];
        self.domain.reduce(&self.field, &mut row).then_some(row[1])
    }

    pub(crate) fn codeword(&self, message: &[Element]) -> Vec<Row> {
        self.rows_at(&self.coefficients(message), &self.points)
    }

    fn rows_at(&self, coefficients: &[Element], xs: &[Element]) -> Vec<Row> {
        (self.parameters.definition().encode)(self, coefficients, xs)
    }

    pub(crate) fn interpolation_points(&self, essential_rows: &[Row]) -> Vec<Row> {
        self.points_in_place_of(Vec::new(), essential_rows)
    }

    /// The interpolation points, written over earlier ones.
    pub(crate) fn points_in_place_of(
        &self,
        mut points: Vec<Row>,
        essential_rows: &[Row],
    ) -> Vec<Row> {
        let mut count = 0;
        (self.parameters.definition().interpolation_points)(self, essential_rows, &mut |x, ys| {
            if count == points.len() {
                points.push(Row::with_capacity(1 + ys.len()));
            }
            let point = &mut points[count];
            point.clear();
            point.push(*x);
            point.extend_from_slice(ys);
            count += 1;
        });
        points.truncate(count);
        points
    }
}
