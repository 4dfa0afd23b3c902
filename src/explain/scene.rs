//! The algebra behind a picture of [`Tiles`]: which vector stands at which corner.

use super::tiles::drawable;
use super::{RowKind, Space, Tiles};
use crate::algebra::{Row, Span, matrix};
use crate::channel::{Edit, Word};
use crate::field::{Element, Field};
use crate::scenario::Instance;
use crate::scenario::settings::Switch;

mod subspaces;
#[cfg(test)]
mod tests;

/// Pairs of a row's index and the digit that it is multiplied by.
pub(super) type Terms = Vec<(usize, u32)>;

pub(super) struct Scene<'a> {
    field: &'a Field,
    width: usize,
    pub tiles: Tiles,
    /// The kept directions, then the erased, then the injected.
    basis: Vec<Row>,
    on_basis: Combiner<'a>,
    sent: Vec<Option<Row>>,
    /// The rows that the page lists beside the picture.
    listed: Vec<Option<Row>>,
}

pub(super) fn is_blind(instance: &Instance) -> bool {
    instance.scenario.settings.receiver == Switch::On || instance.is_unexplained
}

impl<'a> Scene<'a> {
    /// `None` if the vectors are too many to draw.
    pub fn new(instance: &'a Instance, space: Space) -> Option<Self> {
        let (code, field) = (&instance.code, &*instance.code.field);
        let is_divided = space == Space::Sent || !is_blind(instance);
        drawable(field.q(), if is_divided { instance.codeword.len() } else { 0 })?;
        let vectors = |places: &[Option<Row>]| vectors(instance, space, places);
        let codeword: Vec<_> = instance.codeword.iter().cloned().map(Some).collect();
        let sent = if is_divided { vectors(&codeword) } else { Vec::new() };
        drawable(field.q(), sent.len())?;
        let (listed, packets) = match space {
            Space::Sent => (sent.clone(), vectors(&remixed(instance, codeword))),
            _ => (vectors(&instance.places), vectors(&instance.places)),
        };
        let width = match space {
            Space::Points => 1 + code.parameters.variables(),
            _ => 1 + code.parameters.y_blocks(),
        };
        let split = |received: &[Option<Row>]| split(field, width, &sent, received);
        let [edges, ..] = split(&packets)?;
        // The corners are placed by the packets as they were before mixing, so that none moves.
        let unmixed = (space != Space::Sent && is_divided).then(|| unmixed(instance)).flatten();
        let mut parts = split(&unmixed.map_or_else(|| listed.clone(), |rows| vectors(&rows)))?;
        if !is_divided {
            parts.swap(0, 2);
        } else if space == Space::Received && code.parameters.fixed_rows().is_some() {
            // A spoilt combination stands in the place of the sent one. Only erased rows are lost.
            let erased = sent.iter().zip(&listed).filter(|(_, received)| received.is_none());
            parts[1] = erased.filter_map(|(row, _)| row.clone()).collect();
        }
        let tiles = Tiles::of_dimensions(field.q(), parts.each_ref().map(Vec::len), is_divided);
        tiles.corners()?;
        let basis = parts.concat();
        let on_basis = Combiner::new(field, width, basis.iter().enumerate());
        let mut scene = Self { field, width, tiles, basis, on_basis, sent, listed };
        scene.tiles.packets = packets.iter().map(|row| scene.corner(row.as_ref()?)).collect();
        // Q's zeros are easier to follow along edges that stay as they are.
        if is_divided && space != Space::Points && !scene.tiles.is_mosaic() {
            scene.tiles.mixed = scene.span(&edges);
        }
        Some(scene)
    }

    fn combine(&self, digits: impl Iterator<Item = u32>, rows: &[Row]) -> Row {
        let mut sum = matrix::combine(self.field, digits, rows);
        sum.resize(self.width, Element::ZERO);
        sum
    }

    fn corner(&self, vector: &[Element]) -> Option<usize> {
        Some(self.corner_of(self.number(vector)?))
    }

    pub fn vector(&self, corner: usize) -> Row {
        let (tiles, (tile, within)) = (&self.tiles, self.tiles.locate(corner));
        let digits = tiles.digits(within, tiles.kept + tiles.erased);
        self.combine(digits.chain(tiles.digits(tile, tiles.injected)), &self.basis)
    }

    /// The rows that make a corner's vector, which are sent ones if it was erased, and the corners
    /// that are passed in adding them up.
    pub fn recipe(&self, corner: usize) -> Option<(Terms, Vec<usize>)> {
        self.tiles.corners().filter(|&corners| corner < corners)?;
        let rows = match self.tiles.kind(corner) {
            RowKind::Erased => &self.sent,
            _ => &self.listed,
        };
        let numbered = rows.iter().enumerate().filter_map(|(at, row)| Some((at, row.as_ref()?)));
        let terms = Combiner::new(self.field, self.width, numbered).terms(&self.vector(corner))?;
        let mut sum = vec![Element::ZERO; self.width];
        let walk = terms.iter().filter_map(|&(row, digit)| {
            self.field.add_scaled(&mut sum, &self.field.scalar(digit), rows[row].as_ref()?);
            self.corner(&sum)
        });
        let walk = walk.collect();
        Some((terms, walk))
    }
}

/// The rows of a word as vectors of a space. A row of a matrix is put behind its first point.
pub(super) fn vectors(
    instance: &Instance,
    space: Space,
    places: &[Option<Row>],
) -> Vec<Option<Row>> {
    let code = &instance.code;
    if space == Space::Points {
        let rows = code.parameters.metric().word(places.iter().cloned());
        code.interpolation_points(&code.essential_rows(&rows)).into_iter().map(Some).collect()
    } else {
        let vector = |(place, row): (usize, &Option<Row>)| {
            let (x, ys) = code.x_and_y(place, row.as_ref()?);
            Some([&[x], ys].concat())
        };
        places.iter().enumerate().map(vector).collect()
    }
}

/// The basis of the codeword that the key `mix` asks for.
fn remixed(instance: &Instance, places: Vec<Option<Row>>) -> Vec<Option<Row>> {
    let Instance { code, message, codeword, scenario, .. } = instance;
    let (mut word, seed) = (Word { code, message, codeword, places }, scenario.settings.mix);
    if seed > 0 {
        // A matrix refuses, and keeps its rows.
        _ = word.apply(&Edit::Mix { seed }, &|text| code.element(text));
    }
    word.places
}

/// The received rows before the mixing that the edits end with, if they do.
fn unmixed(instance: &Instance) -> Option<Vec<Option<Row>>> {
    let edits = &instance.scenario.edits;
    let mixings = edits.iter().rev().take_while(|edit| matches!(edit, Edit::Mix { .. })).count();
    let mut scenario = (mixings > 0).then(|| instance.scenario.clone())?;
    scenario.edits.truncate(edits.len() - mixings);
    Some(Instance::new(&scenario).ok()?.places)
}

/// A basis of V ∩ U, and what extends it to V and to U. `None` once U is too large to draw.
fn split(
    field: &Field,
    width: usize,
    sent: &[Option<Row>],
    received: &[Option<Row>],
) -> Option<[Vec<Row>; 3]> {
    let (mut sum, mut common) = (Span::new(width), Span::new(width));
    for row in sent.iter().flatten() {
        sum.insert(field, &[row.clone(), vec![Element::ZERO; width]].concat());
    }
    let (mut kept, mut injected) = (Vec::new(), Vec::new());
    for row in received.iter().flatten() {
        // Zassenhaus: where the left half cancels, the right half lies in both spaces.
        match sum.absorb(field, [&row[..], row].concat()).map(|left| left[width..].to_vec()) {
            None => injected.push(row.clone()),
            Some(both) => kept.extend(common.insert(field, &both).then_some(both)),
        }
        drawable(field.q(), kept.len() + injected.len())?;
    }
    let erased = sent.iter().flatten().filter(|row| common.insert(field, row));
    Some([kept, erased.cloned().collect(), injected])
}

/// Writes vectors as combinations of some rows, of which it uses the first independent ones.
struct Combiner<'a> {
    field: &'a Field,
    width: usize,
    used: Vec<usize>,
    /// Each row carries its own coefficients, negated.
    span: Span,
}

impl<'a> Combiner<'a> {
    fn new<'r>(
        field: &'a Field,
        width: usize,
        rows: impl Iterator<Item = (usize, &'r Row)>,
    ) -> Self {
        let (mut seen, mut span) = (Span::new(width), Span::new(width));
        let rows: Vec<_> = rows.filter(|(_, row)| seen.insert(field, row)).collect();
        for (place, (_, row)) in rows.iter().enumerate() {
            let mut extended = [row.to_vec(), vec![Element::ZERO; rows.len()]].concat();
            extended[width + place] = field.negate(&Element::ONE);
            span.insert(field, &extended);
        }
        Self { field, width, used: rows.iter().map(|&(index, _)| index).collect(), span }
    }

    fn terms(&self, vector: &[Element]) -> Option<Terms> {
        let mut row = [vector, &vec![Element::ZERO; self.used.len()]].concat();
        self.span.reduce(self.field, &mut row).then_some(())?;
        let digits = row[self.width..].iter().map(|scalar| self.field.coordinate(scalar, 0));
        Some(self.used.iter().copied().zip(digits).filter(|&(_, digit)| digit != 0).collect())
    }
}
