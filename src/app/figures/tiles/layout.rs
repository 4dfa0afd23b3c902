//! Where each corner of the tiles stands in the plane.
//!
//! The vector Σ a_i·v_i stands at Σ a_i·e_i. The first e_i make a cube or a lattice, and each later
//! one sets q copies of all before it side by side. So a further dimension moves nothing but the
//! scale.

use super::mosaic::Mosaic;
use super::plane::{Point, SIZE};
use subspace_explorer::explain::Tiles;

const MARGIN: Point = (34.0, 30.0);
const LONGEST_EDGE: f64 = 150.0;

pub struct Layout {
    pub places: Vec<Point>,
    /// The radius of a mark.
    pub radius: f64,
    /// The top left and the bottom right of V.
    pub sent: [Point; 2],
    /// How many directions stay within the first cube or lattice.
    pub near_axes: usize,
    /// If it is one, there are no edges and no outline of V.
    pub mosaic: Option<Mosaic>,
}

/// The top left and the bottom right of some points and the origin.
fn bounds(points: &[Point]) -> [Point; 2] {
    points.iter().fold([(0.0, 0.0); 2], |[low, high]: [Point; 2], &(x, y)| {
        [(low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y))]
    })
}

fn extent(points: &[Point]) -> Point {
    let [low, high] = bounds(points);
    (high.0 - low.0, high.1 - low.1)
}

fn scale_to_fit((width, height): Point) -> f64 {
    ((SIZE.0 - 2.0 * MARGIN.0) / width).min((SIZE.1 - 2.0 * MARGIN.1) / height)
}

/// Whether q copies of a block fit better in a row than in a column.
fn goes_across(q: f64, (width, height): Point) -> bool {
    scale_to_fit((q * width, height)) >= scale_to_fit((width, q * height))
}

fn copies(points: &[Point], q: u32, step: Point) -> Vec<Point> {
    let copy = |digit: u32| {
        let digit = f64::from(digit);
        points.iter().map(move |&(x, y)| (x + digit * step.0, y + digit * step.1))
    };
    (0..q).flat_map(copy).collect()
}

impl Layout {
    pub fn new(tiles: &Tiles) -> Self {
        if !tiles.is_mosaic() {
            return Self::of_shapes(tiles);
        }
        let mosaic = Mosaic::new(tiles);
        Self {
            places: (0..tiles.corners().unwrap_or(0)).map(|corner| mosaic.place(corner)).collect(),
            radius: 0.3 * mosaic.pitch,
            sent: [(0.0, 0.0); 2],
            near_axes: 0,
            mosaic: Some(mosaic),
        }
    }

    fn of_shapes(tiles: &Tiles) -> Self {
        let (q, dimension) = (f64::from(tiles.q), tiles.kept + tiles.erased);
        let (near, closest, gap): (&[Point], f64, f64) = match tiles.q {
            2 => (&[(1.0, 0.0), (0.0, -1.0), (0.46, -0.38)], 0.6, 0.62),
            _ => (&[(1.0, 0.0), (0.0, -1.0)], 1.0, 1.5),
        };
        let mut first = vec![(0.0, 0.0)];
        for axis in 0..dimension {
            let (width, height) = (extent(&first).0 + gap, extent(&first).1 + gap);
            // The slant keeps the long edges off the short ones.
            let far = match goes_across(q, (width, height)) {
                true => (width, 0.19),
                false => (0.23, -height),
            };
            first = copies(&first, tiles.q, near.get(axis).copied().unwrap_or(far));
        }
        let tile = first[..tiles.size(tiles.kept)].to_vec();
        // Tiles stand further apart than the parts of one tile.
        let between = gap * if tiles.kept > near.len() { 2.2 } else { 1.25 };
        let pitch = (extent(&tile).0 + between, extent(&tile).1 + between);
        let (mut origins, mut block) = (vec![(0.0, 0.0)], pitch);
        for _ in 0..tiles.injected {
            let step;
            (step, block) = match goes_across(q, block) {
                true => ((block.0, 0.0), (q * block.0, block.1)),
                false => ((0.0, block.1), (block.0, q * block.1)),
            };
            origins = copies(&origins, tiles.q, step);
        }
        // The first row and column make room for the part of V that was erased.
        let (sent, kept_end) = (bounds(&first), bounds(&tile)[1]);
        let past = |at: f64, room: f64| if at > 0.0 { at + room } else { at };
        let mut places = first;
        for &(x, y) in &origins[1..] {
            let origin = (past(x, sent[1].0 - kept_end.0), past(y, sent[1].1 - kept_end.1));
            places.extend(tile.iter().map(|place| (origin.0 + place.0, origin.1 + place.1)));
        }
        let [low, high] = bounds(&places);
        let scale = scale_to_fit(extent(&places)).min(LONGEST_EDGE);
        let fit = |(x, y): Point| {
            (
                SIZE.0 / 2.0 + scale * (x - (low.0 + high.0) / 2.0),
                SIZE.1 / 2.0 + scale * (y - (low.1 + high.1) / 2.0),
            )
        };
        Self {
            places: places.into_iter().map(fit).collect(),
            radius: (0.27 * closest * scale).clamp(1.5, 6.0),
            sent: sent.map(fit),
            near_axes: near.len(),
            mosaic: None,
        }
    }

    /// The corner nearest to a point, if one is within a finger's reach.
    pub fn nearest(&self, (x, y): Point) -> Option<usize> {
        let square = |place: &Point| ((place.0 - x).powi(2) + (place.1 - y).powi(2)) as u32;
        let (corner, distance) = self.places.iter().map(square).enumerate().min_by_key(|d| d.1)?;
        (distance < 900).then_some(corner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_corner_has_a_place_of_its_own_in_the_frame() {
        for (q, code) in
            [2, 3, 4, 5, 27].into_iter().flat_map(|q| (0..13 * 13 * 13).map(move |n| (q, n)))
        {
            let tiles = Tiles::of_dimensions(q, [code % 13, code / 13 % 13, code / 169], true);
            let Some(corners) = tiles.corners() else { continue };
            let layout = Layout::new(&tiles);
            assert_eq!(layout.places.len(), corners);
            assert!(layout.mosaic.is_none_or(|mosaic| mosaic.pitch >= 2.5), "{tiles:?}");
            for (corner, &(x, y)) in layout.places.iter().enumerate().step_by(corners / 40 + 1) {
                assert!((0.0..SIZE.0).contains(&x) && (0.0..SIZE.1).contains(&y), "{tiles:?}");
                assert_eq!(layout.nearest((x, y)), Some(corner), "{tiles:?}");
            }
        }
    }
}
