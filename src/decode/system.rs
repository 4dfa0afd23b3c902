//! The interpolation problem: which monomials Q may have, and where it must vanish.

use crate::algebra::{Linearized, Row, matrix};
use crate::code::{Code, arrived};
use crate::error::{Result, require_within_limit};
use crate::field::{Element, Field};
use crate::limits::MAX_MATRIX_ELEMENTS;

/// Q = Q_0(X) + Q_1(Y_1) + …, as its parts.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Interpolant(pub Vec<Linearized>);

impl Interpolant {
    /// The values at all of `points`.
    pub fn evaluate(&self, field: &Field, points: &[Row]) -> Row {
        let mut values = vec![Element::ZERO; points.len()];
        for (part, column) in self.0.iter().zip(matrix::transpose(points)) {
            field.add_scaled(&mut values, &Element::ONE, &part.evaluate(field, &column));
        }
        values
    }

    /// Q with a polynomial in place of each variable, as so many coefficients.
    pub fn substitute(&self, field: &Field, arguments: &[Linearized], length: usize) -> Linearized {
        let mut sum = vec![Element::ZERO; length];
        for (part, argument) in self.0.iter().zip(arguments).filter(|(part, _)| !part.0.is_empty())
        {
            let term = part.compose(field, argument).0;
            field.add_scaled(&mut sum[..term.len()], &Element::ONE, &term);
        }
        Linearized(sum)
    }
}

/// The monomials Y_part^\[j\], ordered by weighted degree j + weight, then by part. X is part 0.
///
/// Both methods store a polynomial as one row in this order, so its length tells its leading term.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Monomials {
    /// Never decreasing, so the parts that have a given weighted degree are the first few.
    pub weights: Vec<usize>,
    /// d: weighted degrees are below it.
    pub bound: usize,
}

impl Monomials {
    /// How many monomials have a lower weighted degree.
    pub fn count_below(&self, degree: usize) -> usize {
        self.weights.iter().map(|&weight| degree.saturating_sub(weight)).sum()
    }

    pub fn count(&self) -> usize {
        self.count_below(self.bound)
    }

    /// The part and the q-degree j of each monomial of weighted degree below `bound`, in order.
    pub fn below(&self, bound: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..bound).flat_map(move |degree| {
            let parts = self.weights.iter().enumerate();
            parts.filter_map(move |(part, &weight)| Some((part, degree.checked_sub(weight)?)))
        })
    }

    /// Splits a row into parts, each as long as the bound allows.
    pub fn interpolant(&self, row: &[Element], bound: usize) -> Interpolant {
        let mut interpolant = Interpolant::default();
        self.split_into(&mut interpolant, row, bound);
        interpolant
    }

    /// The same, written over an earlier polynomial.
    pub fn split_into(&self, Interpolant(parts): &mut Interpolant, row: &[Element], bound: usize) {
        parts.resize_with(self.weights.len(), || Linearized(Row::new()));
        for (Linearized(part), &weight) in parts.iter_mut().zip(&self.weights) {
            part.resize(bound.saturating_sub(weight), Element::ZERO);
        }
        let mut coefficients = row.iter();
        for degree in 0..bound {
            for (Linearized(part), &weight) in parts.iter_mut().zip(&self.weights) {
                let Some(power) = degree.checked_sub(weight) else { break };
                part[power] = *coefficients.next().unwrap_or(&Element::ZERO);
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct System {
    /// A basis of the received subspace, or the rows of the received matrix with any erased ones.
    pub rows: Vec<Row>,
    pub points: Vec<Row>,
    pub multiplicity: usize,
    pub monomials: Monomials,
}

impl System {
    /// The system of a word's essential rows. It takes over the memory of an old one.
    pub fn new(code: &Code, rows: Vec<Row>, old: Self) -> Result<Self> {
        let (parameters, arrived) = (&code.parameters, arrived(&rows));
        let mut weights = old.monomials.weights;
        weights.clear();
        weights.extend(parameters.valid_weights());
        let equations = parameters.valid_equations(arrived);
        // Kötter holds a value and a coefficient for each equation in each of its polynomials.
        require_within_limit!(
            2 * equations as u64 * weights.len() as u64 <= MAX_MATRIX_ELEMENTS,
            "received",
            "{equations} equations for {} polynomials are past the memory limit of {MAX_MATRIX_ELEMENTS} elements.",
            weights.len()
        );
        Ok(Self {
            points: code.points_in_place_of(old.points, &rows),
            multiplicity: parameters.multiplicity(),
            monomials: Monomials { weights, bound: parameters.valid_degree_bound(arrived) },
            rows,
        })
    }

    /// The rows that are not erased: r for a subspace.
    pub fn arrived(&self) -> usize {
        arrived(&self.rows)
    }

    pub fn equations(&self) -> usize {
        self.points.len() * self.multiplicity * (self.multiplicity + 1) / 2
    }
}
