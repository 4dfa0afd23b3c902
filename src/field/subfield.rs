//! Coordinates over GF(q) when q = p^e is not prime.
//!
//! GF(q) is GF(p)(ω), where ω is the first of the norms of x, x + 1, … that has degree e. The
//! products ω^a·x^i are then a basis over GF(p), and a linear map changes to it. For a Conway
//! modulus, ω is the root of Conway's polynomial for GF(q), so digits agree with SageMath's.

use super::kernel::{self, LinearMap};
use super::packing::Packing;
use super::{Element, Field};

const TABLED_SCALARS: u32 = 256;

pub(super) struct Subfield {
    /// After this map, digit i·e + a is the coefficient of ω^a·x^i.
    pub to_coordinates: Box<dyn LinearMap>,
    pub from_coordinates: Box<dyn LinearMap>,
    /// The elements that the first few digits name.
    scalars: Vec<Element>,
}

impl Subfield {
    pub fn new(field: &Field) -> Self {
        (field.prime()..)
            .filter_map(|integer| field.element(&integer.into()))
            .find_map(|candidate| Self::generated_by(field, &norm(field, &candidate)))
            .expect("the norm maps onto GF(q), which has a generator")
    }

    fn generated_by(field: &Field, omega: &Element) -> Option<Self> {
        let omegas = field.powers(omega, field.exponent);
        let basis: Vec<Element> = (field.powers(&field.x(), field.degree()).iter())
            .flat_map(|power| omegas.iter().map(|omega| field.multiply(power, omega)))
            .collect();
        let mut subfield = Self {
            to_coordinates: kernel::linear_map(field.packing, &inverse_images(field, &basis)?),
            from_coordinates: kernel::linear_map(field.packing, &basis),
            scalars: Vec::new(),
        };
        let digits = 0..field.q().min(TABLED_SCALARS);
        subfield.scalars = digits.map(|digit| subfield.scalar(&field.packing, digit)).collect();
        Some(subfield)
    }

    /// The element of GF(q) that a digit names.
    pub fn scalar(&self, packing: &Packing, digit: u32) -> Element {
        self.scalars.get(digit as usize).copied().unwrap_or_else(|| {
            let rests = std::iter::successors(Some(digit), |rest| Some(rest / packing.prime));
            let places = rests.take_while(|&rest| rest > 0).map(|rest| rest % packing.prime);
            self.from_coordinates.image(&packing.pack(places))
        })
    }
}

fn norm(field: &Field, element: &Element) -> Element {
    let conjugates = field.conjugates(element, field.degree());
    conjugates.iter().fold(Element::ONE, |product, factor| field.multiply(&product, factor))
}

/// Inverts the GF(p)-linear map x^j ↦ images[j] by Gauss–Jordan elimination.
fn inverse_images(field: &Field, images: &[Element]) -> Option<Vec<Element>> {
    let packing = field.packing;
    let mut rows: Vec<[Element; 2]> =
        images.iter().enumerate().map(|(index, &image)| [image, packing.monomial(index)]).collect();
    for column in 0..rows.len() {
        let entry = |row: &[Element; 2]| Element::constant(packing.digit(&row[0], column));
        let found = column + rows[column..].iter().position(|row| !entry(row).is_zero())?;
        rows.swap(column, found);
        let mut pivot = [Element::ZERO; 2];
        field.add_scaled(&mut pivot, &field.inverse(&entry(&rows[column]))?, &rows[column]);
        for row in &mut rows {
            let factor = field.negate(&entry(row));
            field.add_scaled(row, &factor, &pivot);
        }
        rows[column] = pivot;
    }
    Some(rows.iter().map(|row| row[1]).collect())
}
