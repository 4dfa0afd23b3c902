//! A cell for each vector, where corners and edges could not be told apart.
//!
//! V ∩ U is a block of cells: one row, if that fits. The upper band is V, which is that block and
//! then its lost copies. The lower band holds the false copies.

use super::plane::{Point, SIZE};
use super::props::TilePictureProps;
use crate::widgets::Mark;
use crate::widgets::svg::{path, rectangle, text};
use crate::wording::count;
use subspace_explorer::explain::{RowKind, Tiles, Zero};
use yew::prelude::*;

const MARGIN: f64 = 4.0;
/// The room over each band for its name.
const LABEL: f64 = 26.0;
const LARGEST_PITCH: f64 = 40.0;
/// Between blocks, in cells.
const GAP: f64 = 0.4;
/// A wrap must be worth it: it counts as this much smaller than it is.
const WRAPPED: f64 = 0.82;

#[derive(Clone, Copy)]
pub struct Mosaic {
    /// From cell to cell.
    pub pitch: f64,
    left: f64,
    /// The cells across and down a block.
    block: (usize, usize),
    bands: [Band; 2],
}

#[derive(Clone, Copy)]
struct Band {
    blocks: usize,
    across: usize,
    top: f64,
}

impl Mosaic {
    /// Wraps the block and the bands so that the cells are large.
    pub fn new(tiles: &Tiles) -> Self {
        let Tiles { kept, erased, injected, .. } = *tiles;
        let mut best = (0.0, Self::wrapped(tiles, [kept, erased, 0]));
        for within in (0..=kept).rev() {
            for lost in (erased.min(1)..=erased).rev() {
                for copies in 0..=injected {
                    let mosaic = Self::wrapped(tiles, [within, lost, copies]);
                    let wraps = [within < kept, lost < erased, copies > 0];
                    let score = (wraps.iter().filter(|&&wraps| wraps))
                        .fold(mosaic.pitch, |score, _| score * WRAPPED);
                    if score > best.0 {
                        best = (score, mosaic);
                    }
                }
            }
        }
        best.1
    }

    /// With so many dimensions of the block, of the lost part and of the false part going across.
    fn wrapped(tiles: &Tiles, [within, lost, copies]: [usize; 3]) -> Self {
        let block = (tiles.size(within), tiles.size(tiles.kept - within));
        let counts = [tiles.size(tiles.erased), tiles.size(tiles.injected) - 1];
        let across = [tiles.size(lost), tiles.size(copies).min(counts[1]).max(1)];
        let mut mosaic = Self {
            pitch: 1.0,
            left: 0.0,
            block,
            bands: [0, 1].map(|at| Band { blocks: counts[at], across: across[at], top: 0.0 }),
        };
        let (wide, high) = mosaic.stride();
        let width = wide * across[0].max(across[1]) as f64;
        let heights = [0, 1].map(|at| high * counts[at].div_ceil(across[at]) as f64);
        let labels = if counts[1] > 0 { 2.0 * LABEL } else { LABEL };
        let pitch = ((SIZE.0 - 2.0 * MARGIN) / width)
            .min((SIZE.1 - MARGIN - labels) / (heights[0] + heights[1]))
            .min(LARGEST_PITCH);
        let top = LABEL + (SIZE.1 - labels - pitch * (heights[0] + heights[1])) / 2.0;
        (mosaic.pitch, mosaic.left) = (pitch, (SIZE.0 - pitch * width) / 2.0);
        (mosaic.bands[0].top, mosaic.bands[1].top) = (top, top + pitch * heights[0] + LABEL);
        mosaic
    }

    /// From block to block. Single rows need less between them to be seen as rows.
    fn stride(&self) -> Point {
        let (across, down) = (self.block.0 as f64, self.block.1 as f64);
        let between = if self.block.1 == 1 { GAP / 3.0 } else { GAP };
        (self.pitch * (across + GAP), self.pitch * (down + between))
    }

    /// The top left of a block. They are counted on from the upper band into the lower.
    fn origin(&self, block: usize) -> Point {
        let (band, place) = match block.checked_sub(self.bands[0].blocks) {
            None => (self.bands[0], block),
            Some(place) => (self.bands[1], place),
        };
        let (wide, high) = self.stride();
        (
            self.left + self.pitch * GAP / 2.0 + wide * (place % band.across) as f64,
            band.top + high * (place / band.across) as f64,
        )
    }

    /// The middle of a vector's cell.
    pub fn place(&self, corner: usize) -> Point {
        let (across, cells) = (self.block.0, self.block.0 * self.block.1);
        let ((x, y), within) = (self.origin(corner / cells), corner % cells);
        let offset = |cells: usize| self.pitch * (cells as f64 + 0.5);
        (x + offset(within % across), y + offset(within / across))
    }

    /// A few paths hold all the cells, however many they are.
    pub fn draw(&self, props: &TilePictureProps, places: &[Point]) -> Html {
        let (tiles, [sent, false_copies]) = (&props.tiles, self.bands);
        let size = (self.pitch * self.block.0 as f64, self.pitch * self.block.1 as f64);
        let grounds = |blocks: std::ops::Range<usize>| -> String {
            let origins = blocks.map(|block| self.origin(block));
            origins.map(|(x, y)| rectangle(x, y, size.0, size.1)).collect()
        };
        let zero = |corner: usize| props.zeros.get(corner).copied().unwrap_or(Zero::No);
        let marks = |mark: Mark, radius: f64, wanted: &dyn Fn(usize) -> bool| {
            let corners = (0..places.len()).filter(|&corner| wanted(corner));
            mark.paths(corners.map(|corner| places[corner]), radius * self.pitch)
        };
        let plain = |(kind, radius): (RowKind, f64)| {
            let mark = Mark::from(kind);
            let class = if tiles.is_divided { mark.class() } else { "unknown-vector" };
            path(class, marks(mark, radius, &|at| zero(at) == Zero::No && tiles.kind(at) == kind))
        };
        let lit = |(class, radius, wanted): (&'static str, f64, Zero)| {
            // The smallest marks overlap a little, or a single row of them would be missed.
            let radius = radius * (6.0 / self.pitch).max(1.0);
            let d = marks(Mark::Recovered, radius, &|corner| zero(corner) == wanted);
            // A new key with each step lets its zeros fade in.
            html! { <path key={format!("{class}{}", d.len())} {class} {d} /> }
        };
        let first = if tiles.is_divided { "block true" } else { "block unknown" };
        let (x, y) = self.origin(0);
        let mut parts = vec![
            path(first, grounds(0..1)),
            path("block lost", grounds(1..sent.blocks)),
            path("block false", grounds(sent.blocks..sent.blocks + false_copies.blocks)),
        ];
        if tiles.erased > 0 {
            let lost = self.origin(1).0.max(x + 64.0);
            parts.push(text("start true", x, y - 14.0, "arrived"));
            parts.push(text("start lost", lost, y - 14.0, "lost"));
        } else if tiles.injected > 0 || !tiles.is_divided {
            let class = if tiles.is_divided { "start true" } else { "start unknown" };
            parts.push(text(class, x, y - 14.0, &props.first_tile));
        }
        if tiles.injected > 0 {
            let copies = false_copies.blocks;
            let name =
                if copies == 1 { count(1, "false copy") } else { format!("{copies} false copies") };
            parts.push(text("start false", x, false_copies.top - 14.0, &name));
        }
        let kinds = [(RowKind::Genuine, 0.3), (RowKind::Erased, 0.2), (RowKind::Injected, 0.3)];
        let zeros = [
            ("earlier", 0.5, Zero::Earlier),
            ("fresh", 0.5, Zero::Fresh),
            ("unasked", 0.4, Zero::Unasked),
        ];
        html! {
            <>
                <g class="blocks">{ parts }</g>
                <g class={(!props.zeros.is_empty()).then_some("dim")}>{ for kinds.map(plain) }</g>
                <g class="zeros">{ for zeros.map(lit) }</g>
            </>
        }
    }
}
