//! The sent and the received subspace as a picture of their vectors.
//!
//! A basis of V ∩ U is extended to one of V and to one of U. A vector's digits on that basis are
//! its place in the picture: V is the first tile, and U is made of copies of V ∩ U.

use super::{RowKind, data};

const MOST_VECTORS: usize = 5_000;
/// The multiples of one vector stand in a line, and a longer one would not fit the picture.
const LARGEST_Q: u32 = 32;

data! {
    /// Which pair of subspaces a picture shows.
    #[derive(Copy)]
    pub enum Space {
        /// The codeword alone.
        Sent,
        /// The codeword and the received word. A matrix stands for the combinations of its rows.
        Received,
        /// The spans of the interpolation points that the two would give.
        Points,
    }

    /// A *corner* is a vector's number: first those of V, then the other tiles one by one.
    pub struct Tiles {
        pub q: u32,
        /// The dimensions that both spaces have, that only V has, and that only U has.
        pub kept: usize,
        pub erased: usize,
        pub injected: usize,
        /// False in the receiver's view, where all of U counts as `kept` and nothing is marked.
        pub is_divided: bool,
        /// The corner of each packet or point. A dropped one has none.
        pub packets: Vec<Option<usize>>,
        /// The corners of V ∩ U, counted on the basis that the packets give it. Mixing changes
        /// this, and with it the edges. Numbers past its end stand for themselves.
        pub mixed: Vec<usize>,
    }

    /// Whether Q is zero at a vector, and why.
    #[derive(Copy)]
    pub enum Zero {
        No,
        /// It is a combination of earlier points.
        Earlier,
        /// It is a combination of the points so far, and needs the last.
        Fresh,
        /// No point so far asks for it.
        Unasked,
    }
}

/// q^dimension, if a picture has room for so many vectors.
pub(super) fn drawable(q: u32, dimension: usize) -> Option<usize> {
    let size = (q as usize).checked_pow(u32::try_from(dimension).ok()?)?;
    (size <= MOST_VECTORS && q <= LARGEST_Q).then_some(size)
}

impl Tiles {
    /// Just the dimensions, with no packets marked.
    pub fn of_dimensions(q: u32, [kept, erased, injected]: [usize; 3], is_divided: bool) -> Self {
        Self { q, kept, erased, injected, is_divided, packets: Vec::new(), mixed: Vec::new() }
    }

    /// How many vectors V and U have together. `None` if they are too many to draw.
    pub fn corners(&self) -> Option<usize> {
        let sent = drawable(self.q, self.kept + self.erased)?;
        let all = sent + drawable(self.q, self.kept + self.injected)? - self.size(self.kept);
        (all <= MOST_VECTORS).then_some(all)
    }

    /// Whether the vectors are too many for corners and edges, and few enough for a cell each.
    pub fn is_mosaic(&self) -> bool {
        let most_corners = match (self.q, self.kept + self.erased) {
            (2, ..=3) => 64,
            (_, ..=2) => 27,
            _ => 16,
        };
        self.corners() > Some(most_corners)
    }

    /// The vectors of a subspace of a picture that is drawn.
    pub fn size(&self, dimension: usize) -> usize {
        (self.q as usize).pow(dimension as u32)
    }

    /// The tile that holds a corner, and the corner's number within it.
    pub fn locate(&self, corner: usize) -> (usize, usize) {
        let tile = self.size(self.kept);
        match corner.checked_sub(self.size(self.kept + self.erased)) {
            None => (0, corner),
            Some(rest) => (1 + rest / tile, rest % tile),
        }
    }

    pub(super) fn corner(&self, tile: usize, within: usize) -> usize {
        match tile {
            0 => within,
            _ => self.size(self.kept + self.erased) + (tile - 1) * self.size(self.kept) + within,
        }
    }

    pub fn kind(&self, corner: usize) -> RowKind {
        match self.locate(corner) {
            (1.., _) => RowKind::Injected,
            (_, within) if within < self.size(self.kept) => RowKind::Genuine,
            _ => RowKind::Erased,
        }
    }

    /// The first base-q digits of a number, lowest first.
    pub fn digits(&self, number: usize, count: usize) -> impl Iterator<Item = u32> + '_ {
        (0..count).map(move |place| (number / self.size(place) % self.q as usize) as u32)
    }
}
