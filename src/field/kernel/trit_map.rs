//! A GF(3)-linear map as one table of nine images for each two digits of the argument.
//!
//! Two packed digits are four bits, which index their table as they stand. Applying the map is
//! then one bit-sliced sum for each table, in `S` slices of vectors.

use super::LinearMap;
use super::trits::{Slice, Trits};
use super::vector::Vector;
use crate::field::Element;
use std::array::from_fn;
use std::cell::RefCell;

thread_local! {
    /// Room for a short-lived map, allocated once.
    static SCRATCH: RefCell<Vec<Vector>> = const { RefCell::new(Vec::new()) };
}

/// The planes of each slice, for each value of four bits. Values with a digit 3 are never read.
type Table<const S: usize> = [[[Vector; 2]; S]; 16];
/// Four tables, which serve eight digits.
type Group<const S: usize> = [Table<S>; 4];

pub struct TritMap<const S: usize>(Vec<Vector>);

impl<const S: usize> TritMap<S> {
    pub fn new(images: &[Element]) -> Self {
        let mut vectors = vec![Vector::ZERO; Self::length(images.len())];
        let mut images = images.iter();
        fill::<S>(&mut vectors, || images.next().map_or(Trits::ZERO, Trits::of));
        Self(vectors)
    }

    /// target += the image of source, under the map on `digits` digits whose images of 1, x, x², …
    /// come from `next_image` in turn.
    #[inline(always)]
    pub fn add_images(
        digits: usize,
        next_image: impl FnMut() -> Trits<S>,
        target: &mut [Element],
        source: &[Element],
    ) {
        SCRATCH.with_borrow_mut(|vectors| {
            vectors.resize(Self::length(digits), Vector::ZERO);
            fill(vectors, next_image);
            map_row::<S>(vectors, target, source, true);
        });
    }

    fn length(digits: usize) -> usize {
        digits.div_ceil(8) * size_of::<Group<S>>() / size_of::<Vector>()
    }
}

impl<const S: usize> LinearMap for TritMap<S> {
    fn apply(&self, target: &mut [Element], source: &[Element]) {
        map_row::<S>(&self.0, target, source, false);
    }
}

#[inline(always)]
fn fill<const S: usize>(vectors: &mut [Vector], mut next_image: impl FnMut() -> Trits<S>) {
    let tables: &mut [Table<S>] = vectors.as_chunks_mut().0.as_chunks_mut().0.as_chunks_mut().0;
    let in_vectors =
        |slice: Slice<u128>| Slice::<Vector> { ones: slice.ones.into(), twos: slice.twos.into() };
    for table in tables {
        let (first, second) = (next_image(), next_image());
        for (index, (a, b)) in first.0.into_iter().zip(second.0).enumerate() {
            let (a, b) = (in_vectors(a), in_vectors(b));
            let mut set = |entry: usize, negative: usize, Slice { ones, twos }| {
                (table[entry][index], table[negative][index]) = ([ones, twos], [twos, ones]);
            };
            set(0, 0, Slice::default());
            set(0b00_01, 0b00_10, a);
            set(0b01_00, 0b10_00, b);
            set(0b01_01, 0b10_10, a + b);
            set(0b10_01, 0b01_10, a + -b);
        }
    }
}

/// target = (target if `adds`) + the image of source, entry by entry.
#[inline(never)]
fn map_row<const S: usize>(
    vectors: &[Vector],
    target: &mut [Element],
    source: &[Element],
    adds: bool,
) {
    let groups: &[Group<S>] = vectors.as_chunks().0.as_chunks().0.as_chunks().0.as_chunks().0;
    for (target, argument) in target.iter_mut().zip(source) {
        let start = if adds { &target.0 } else { &Element::ZERO.0 };
        let start: &[[[u64; 2]; 2]] = start.as_chunks().0.as_chunks().0;
        let mut sum: [Slice<Vector>; S] =
            from_fn(|index| Slice::from_packed(start[index].map(Vector::from)));
        for (groups, &(mut digits)) in groups.chunks(4).zip(&argument.0) {
            for group in groups {
                for (index, sum) in sum.iter_mut().enumerate() {
                    let image = |table: usize| {
                        let [ones, twos] = group[table][digits as usize >> (4 * table) & 15][index];
                        Slice { ones, twos }
                    };
                    // As a tree, so that only one of the four sums waits for the last group.
                    *sum = *sum + ((image(0) + image(1)) + (image(2) + image(3)));
                }
                digits >>= 16;
            }
        }
        for (halves, sum) in target.0.as_chunks_mut().0.as_chunks_mut().0.iter_mut().zip(sum) {
            *halves = sum.packed().map(Vector::words);
        }
    }
}
