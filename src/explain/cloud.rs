//! A subspace as the picture of its vectors, each a point (x, y_j) in one panel for every j.

use super::{RowKind, data};
use crate::algebra::Row;
use crate::code::Code;
use crate::field::Element;
use crate::random::{Purpose, Random};

/// Dots in all panels together.
const MOST_DOTS: usize = 2_200;
const SAMPLE: usize = 160;

data! {
    pub struct Dot {
        pub kind: RowKind,
        /// Where x and each y_j lie among all their values, in 65,536ths.
        pub position: Vec<u16>,
    }

    pub struct Cloud {
        pub dots: Vec<Dot>,
        /// False if the vectors are too many, and the dots are a sample.
        pub is_complete: bool,
    }
}

/// The vectors to draw, as pairs of a basis row and its digit. The basis rows come first.
pub(super) fn combinations(code: &Code, dimension: usize) -> (Vec<Vec<(usize, u32)>>, bool) {
    let (q, budget) = (code.field.q(), MOST_DOTS / code.parameters.variables());
    let size = q.checked_pow(dimension as u32).filter(|&size| size as usize <= budget);
    let mut found: Vec<Vec<(usize, u32)>> =
        (0..dimension.min(budget)).map(|row| vec![(row, 1)]).collect();
    let mut random = Random::new(0, Purpose::Mixing);
    for index in 0..size.unwrap_or(SAMPLE.min(budget) as u32) {
        let terms = (0..dimension).map(|row| {
            (row, if size.is_some() { index / q.pow(row as u32) % q } else { random.below(q) })
        });
        let terms: Vec<(usize, u32)> = terms.filter(|&(_, digit)| digit != 0).collect();
        if !matches!(terms[..], [(_, 1)]) {
            found.push(terms);
        }
    }
    (found, size.is_some())
}

pub(super) fn vector(code: &Code, basis: &[Row], terms: &[(usize, u32)]) -> Row {
    let mut sum = vec![Element::ZERO; code.parameters.row_width()];
    for &(row, digit) in terms {
        code.field.add_scaled(&mut sum, &code.field.scalar(digit), &basis[row]);
    }
    sum
}

impl Cloud {
    /// Draws the span of `basis`. `kind_of` gives each vector's mark, or `None` to leave it out.
    pub(super) fn new(
        code: &Code,
        basis: &[Row],
        kind_of: impl Fn(&Row) -> Option<RowKind>,
    ) -> Self {
        let (combinations, is_complete) = combinations(code, basis.len());
        let vectors = combinations.iter().map(|terms| vector(code, basis, terms));
        let dots = vectors
            .filter_map(|row| Some(Dot { kind: kind_of(&row)?, position: position(code, &row) }));
        Self { dots: dots.collect(), is_complete }
    }
}

fn position(code: &Code, vector: &Row) -> Vec<u16> {
    let field = &code.field;
    let fraction = |digits: &mut dyn Iterator<Item = u32>, base: u32| {
        (digits.fold(0.5, |lower, digit| (lower + f64::from(digit)) / f64::from(base)) * 65_536.0)
            as u16
    };
    let on_points = code.point_coefficients(&vector[0]).unwrap_or(Element::ZERO);
    let x = fraction(&mut field.coordinates(&on_points).take(code.points.len()), field.q());
    let ys =
        vector[1..].iter().map(|y| fraction(&mut field.coefficients(y).into_iter(), field.prime()));
    [x].into_iter().chain(ys).collect()
}
