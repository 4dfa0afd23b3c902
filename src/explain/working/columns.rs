//! Sums and products in columns of digits modulo p, lowest power first. They use nothing of the
//! field but its modulus, so the last row is found from the rows above it, as a reader would.

use super::data;
use crate::field::{Element, Field};

const MOST_SUM_PLACES: usize = 16;
const MOST_PRODUCT_PLACES: usize = 16;

data! {
    pub struct Columns {
        pub width: usize,
        pub rows: Vec<DigitRow>,
    }

    pub struct DigitRow {
        pub role: Role,
        /// The place of the first digit.
        pub shift: usize,
        pub digits: Vec<i64>,
    }

    #[derive(Copy)]
    pub enum Role {
        Left,
        Right,
        /// Each column's sum or difference as an ordinary number.
        Totals,
        /// The left element times this digit of the right one, shifted to that digit's place.
        Copy(i64),
        /// The columns above, modulo p, while a digit still lies past the last place.
        Running,
        /// The modulus times this digit, shifted so that taking it away clears the highest digit.
        Fold(i64),
        Result,
    }
}

impl Columns {
    pub fn has_folds(&self) -> bool {
        self.rows.iter().any(|row| matches!(row.role, Role::Fold(_)))
    }
}

fn digits(field: &Field, element: &Element) -> Vec<i64> {
    field.coefficients(element).into_iter().map(i64::from).collect()
}

fn row(role: Role, digits: &[i64]) -> DigitRow {
    DigitRow { role, shift: 0, digits: digits.to_vec() }
}

/// The table of a + sign·b, digit by digit.
pub(super) fn sum(field: &Field, a: &Element, b: &Element, sign: i64) -> Columns {
    let (a, b, prime) = (digits(field, a), digits(field, b), i64::from(field.prime()));
    let width = a.len().min(MOST_SUM_PLACES);
    let totals: Vec<i64> = (0..width).map(|place| a[place] + sign * b[place]).collect();
    let result: Vec<i64> = totals.iter().map(|total| total.rem_euclid(prime)).collect();
    let rows = vec![
        row(Role::Left, &a[..width]),
        row(Role::Right, &b[..width]),
        row(Role::Totals, &totals),
        row(Role::Result, &result),
    ];
    Columns { width, rows }
}

/// The table, or if it is too large, how many copies and folds it has.
pub(super) fn product(field: &Field, a: &Element, b: &Element) -> Result<Columns, (usize, usize)> {
    let (a, b, prime) = (digits(field, a), digits(field, b), i64::from(field.prime()));
    let (places, is_drawn) = (a.len(), a.len() <= MOST_PRODUCT_PLACES);
    let modulus: Vec<i64> = field.modulus().iter().map(|&digit| digit.into()).collect();
    let scaled = |factor: i64, digits: &[i64]| digits.iter().map(|d| factor * d % prime).collect();
    let mut total = vec![0; 2 * places - 1];
    let add = |total: &mut [i64], sign: i64, row: &DigitRow| {
        for (sum, digit) in total[row.shift..].iter_mut().zip(&row.digits) {
            *sum = (*sum + sign * digit).rem_euclid(prime);
        }
    };
    let mut rows = vec![row(Role::Left, &a), row(Role::Right, &b)];
    let (mut copies, mut folds) = (0, 0);
    for (shift, &digit) in b.iter().enumerate().filter(|(_, digit)| **digit != 0) {
        let copy = DigitRow { role: Role::Copy(digit), shift, digits: scaled(digit, &a) };
        add(&mut total, 1, &copy);
        copies += 1;
        rows.extend(is_drawn.then_some(copy));
    }
    while let Some(top) = total.iter().rposition(|&digit| digit != 0).filter(|&top| top >= places) {
        let (role, digits) = (Role::Fold(total[top]), scaled(total[top], &modulus));
        let fold = DigitRow { role, shift: top - places, digits };
        rows.extend(is_drawn.then(|| row(Role::Running, &total[..=top])));
        add(&mut total, -1, &fold);
        folds += 1;
        rows.extend(is_drawn.then_some(fold));
    }
    rows.push(row(Role::Result, &total[..places]));
    let width = rows.iter().map(|row| row.shift + row.digits.len()).max().unwrap_or(places);
    if is_drawn { Ok(Columns { width, rows }) } else { Err((copies, folds)) }
}
