//! A subspace as the picture of its vectors, each a point (x, y_j) in one panel for every j.

use super::{RowKind, data};
use crate::algebra::{Row, Span};
use crate::code::Code;
use crate::field::Element;
use crate::random::{Purpose, Random};

/// Dots in all panels together.
const MOST_DOTS: usize = 2_200;
const SAMPLE: usize = 160;

data! {
    pub struct Cloud {
        /// One for each dot.
        pub kinds: Vec<RowKind>,
        /// For x and for each y_j: where each dot lies among all its values, in 65,536ths.
        pub axes: Vec<Vec<u16>>,
        /// False if the vectors are too many, and the dots are a sample.
        pub is_complete: bool,
    }
}

/// Visits the vectors to draw, each as its digits on the basis rows, and tells whether they are
/// all that there are. The basis rows come first.
fn visit_combinations(code: &Code, dimension: usize, visit: &mut dyn FnMut(&[u32])) -> bool {
    let (q, budget) = (code.field.q(), MOST_DOTS / code.parameters.variables());
    let size = q.checked_pow(dimension as u32).filter(|&size| size as usize <= budget);
    let mut digits = vec![0; dimension];
    for row in 0..dimension.min(budget) {
        digits[row] = 1;
        visit(&digits);
        digits[row] = 0;
    }
    let mut random = Random::new(0, Purpose::Mixing);
    for mut index in 0..size.unwrap_or(SAMPLE.min(budget) as u32) {
        for digit in &mut digits {
            *digit = if size.is_some() { index % q } else { random.below(q) };
            index /= q;
        }
        if digits.iter().sum::<u32>() != 1 {
            visit(&digits);
        }
    }
    size.is_some()
}

/// The vector behind one dot of the span of `basis`, and its pairs of a basis row and a digit.
pub(super) fn vector(code: &Code, basis: &[Row], dot: usize) -> Option<(Row, Vec<(usize, u32)>)> {
    let (mut count, mut found) = (0, None);
    visit_combinations(code, basis.len(), &mut |digits| {
        if count == dot {
            found = Some(digits.to_vec());
        }
        count += 1;
    });
    let terms: Vec<_> = found?.into_iter().enumerate().filter(|&(_, digit)| digit != 0).collect();
    let mut sum = vec![Element::ZERO; code.parameters.row_width()];
    for &(row, digit) in &terms {
        code.field.add_scaled(&mut sum, &code.field.scalar(digit), &basis[row]);
    }
    Some((sum, terms))
}

impl Cloud {
    pub(super) fn of_codeword(code: &Code, sent: &[Row]) -> Self {
        let mut cloud = Self::empty(code);
        cloud.add_span(code, sent, &[], [Some(RowKind::Genuine); 2]);
        cloud
    }

    pub(super) fn of_channel(code: &Code, sent: &[Row], received: &[Row]) -> Self {
        let mut cloud = Self::empty(code);
        cloud.add_span(code, received, sent, [None, Some(RowKind::Injected)]);
        cloud.add_span(code, sent, received, [Some(RowKind::Genuine), Some(RowKind::Erased)]);
        cloud
    }

    fn empty(code: &Code) -> Self {
        let axes = vec![Vec::new(); code.parameters.row_width()];
        Self { kinds: Vec::new(), axes, is_complete: true }
    }

    /// Marks each vector as `inside` or `outside` the span of `other`. `None` leaves it out.
    fn add_span(
        &mut self,
        code: &Code,
        basis: &[Row],
        other: &[Row],
        [inside, outside]: [Option<RowKind>; 2],
    ) {
        let (field, width) = (&*code.field, self.axes.len());
        let other = Span::of(field, width, other);
        // Both x's coefficients on the points and the remainder by `other` are linear, so only the
        // basis needs elimination.
        let extend = |row: &Row| {
            let mut extended = [&row[..], row].concat();
            extended[0] = code.point_coefficients(&row[0]).unwrap_or(Element::ZERO);
            other.reduce(field, &mut extended[width..]);
            extended
        };
        let basis: Vec<Row> = basis.iter().map(extend).collect();
        let (mut sum, mut held) = (vec![Element::ZERO; 2 * width], vec![0; basis.len()]);
        let is_complete = visit_combinations(code, basis.len(), &mut |digits| {
            for ((row, held), &digit) in basis.iter().zip(&mut held).zip(digits) {
                if *held != digit {
                    field.add_scaled(
                        &mut sum,
                        &field.subtract(&field.scalar(digit), &field.scalar(*held)),
                        row,
                    );
                    *held = digit;
                }
            }
            let is_inside = sum[width..].iter().all(Element::is_zero);
            self.add_dot(code, &sum[..width], if is_inside { inside } else { outside });
        });
        self.is_complete &= is_complete;
    }

    fn add_dot(&mut self, code: &Code, vector: &[Element], kind: Option<RowKind>) {
        let (Some(kind), field) = (kind, &code.field) else { return };
        self.kinds.push(kind);
        self.axes[0].push(share(field.coordinates(&vector[0]).take(code.points.len()), field.q()));
        for (axis, y) in self.axes.iter_mut().zip(vector).skip(1) {
            axis.push(share(field.coefficients(y).into_iter(), field.prime()));
        }
    }
}

/// Where the number with these digits, lowest first, lies among all of its length, in 65,536ths.
fn share(digits: impl Iterator<Item = u32>, base: u32) -> u16 {
    (digits.fold(0.5, |lower, digit| (lower + f64::from(digit)) / f64::from(base)) * 65_536.0)
        as u16
}
