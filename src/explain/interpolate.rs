//! The interpolate stage: the decoder's own machine, stopped after a chosen step.

use super::notation::Speller;
use super::scene::{Scene, is_blind};
use super::{Folding, Grid, Polynomial, RootsView, RowKind, Space, Tiles, Zero, data, window};
use crate::decode::Progress;
use crate::decode::gauss::Gauss;
use crate::decode::interpolator::Interpolator;
use crate::decode::koetter::Koetter;
use crate::decode::system::System;
use crate::error::Result;
use crate::field::Element;
use crate::scenario::Run;

const MOST_POINTS: usize = 12;
const MOST_COLUMNS: usize = 7;
/// The largest system whose entries are written out.
const WRITTEN_SYSTEM: usize = 20;

data! {
    pub struct InterpolateView {
        pub step: usize,
        pub steps: usize,
        pub point_count: usize,
        /// The points near the current one, from this index on.
        pub first_point: usize,
        pub points: Vec<Vec<String>>,
        /// Whether each ends in an ellipsis.
        pub are_points_cut: bool,
        /// Whether each point of all is true or false. Empty in the receiver's view.
        pub kinds: Vec<RowKind>,
        /// On how many points the least polynomial so far was made to vanish.
        pub taken: usize,
        /// The span of the points, if its vectors are few.
        pub tiles: Option<Tiles>,
        /// For each of its corners. Empty while there is no polynomial.
        pub zeros: Vec<Zero>,
        /// The least polynomial so far at the points shown. Gauss has none until its end.
        pub values: Vec<String>,
        pub folding: Option<Folding>,
        /// For the finished Q, whatever the step.
        pub roots: RootsView,
        pub method: Method,
        /// The Q that the decoder uses, after the last step.
        pub result: Vec<Polynomial>,
    }

    pub enum Method {
        Koetter(Vec<KoetterRow>),
        Gauss(GaussView),
    }

    /// One of Kötter's polynomials after a step.
    pub struct KoetterRow {
        pub weighted_degree: usize,
        /// `None` once it has reached d and is dropped.
        pub polynomial: Option<Polynomial>,
        /// Its value at the step's point, before the step.
        pub discrepancy: Option<String>,
        pub role: Role,
    }

    pub enum Role {
        Idle,
        /// Replaced by Q^q − slope·Q.
        Raised { slope: String },
        /// Had this multiple of the raised one subtracted.
        Cancelled { factor: String },
    }

    pub struct GaussView {
        /// For a small system, the monomial of each column, as part and q-degree, and the entries.
        pub monomials: Vec<(usize, usize)>,
        pub entries: Vec<Vec<String>>,
        /// Where the entries are nonzero.
        pub pattern: Grid,
        /// For each column that is done, its pivot's row.
        pub pivots: Vec<Option<usize>>,
        /// The entry that this step scaled to one.
        pub pivot: Option<String>,
    }
}

/// The machine after exactly `steps` steps. It is kept between requests, so that a step forward is
/// one step of work. A step back is a replay.
pub(super) fn machine_after<'a>(
    kept: &'a mut Option<Interpolator>,
    run: &Run,
    steps: usize,
    progress: Progress,
) -> Result<&'a mut Interpolator> {
    let (field, system) = (&run.instance.code.field, &run.decoding.solved.system);
    let mut machine = match kept.take().filter(|machine| machine.steps().0 <= steps) {
        Some(machine) => machine,
        None => Interpolator::new(run.instance.decoder().interpolation, field, system)?,
    };
    machine.advance_to(steps, progress);
    Ok(kept.insert(machine))
}

impl InterpolateView {
    /// The point that the last step took in.
    pub fn current_point(&self) -> Option<usize> {
        self.step.checked_sub(1).filter(|_| matches!(self.method, Method::Koetter(_)))
    }

    pub(super) fn new(
        run: &Run,
        speller: Speller,
        step: u32,
        kept: &mut Option<Interpolator>,
        progress: Progress,
    ) -> Result<Self> {
        let solved = &run.decoding.solved;
        let system = &solved.system;
        let steps = solved.steps;
        let step = steps.min(step as usize);
        let before = step.saturating_sub(1);
        let (method, least, focus) = match machine_after(kept, run, before, progress)? {
            Interpolator::Koetter(koetter) => {
                let rows = koetter_rows(koetter, system, speller, step > 0);
                (Method::Koetter(rows), koetter.generators().into_iter().next(), before)
            }
            Interpolator::Gauss(gauss) => {
                let least = (step == steps).then(|| solved.generators[0].clone());
                (Method::Gauss(gauss_view(gauss, system, speller, step > 0)), least, 0)
            }
        };
        let shown = window(system.points.len(), focus, MOST_POINTS);
        let points = &system.points[shown.clone()];
        let scene = Scene::new(&run.instance, Space::Points);
        let taken = match method {
            Method::Koetter(_) => step,
            Method::Gauss(_) if step == steps => system.points.len(),
            Method::Gauss(_) => 0,
        };
        let zeros = (scene.as_ref().zip(least.as_ref()))
            .map_or_else(Vec::new, |(scene, q)| scene.zeros(q, &system.points[..taken]));
        let finished =
            solved.interpolants().iter().take(if step == steps { MOST_COLUMNS } else { 0 });
        Ok(Self {
            step,
            steps,
            point_count: system.points.len(),
            first_point: shown.start,
            points: points.iter().map(|point| speller.row(point, MOST_COLUMNS)).collect(),
            are_points_cut: system.monomials.weights.len() > MOST_COLUMNS,
            kinds: if is_blind(&run.instance) { Vec::new() } else { point_kinds(run) },
            taken,
            tiles: scene.map(|scene| scene.tiles),
            zeros,
            values: least.map_or_else(Vec::new, |q| {
                speller.row(&q.evaluate(speller.field, points), MOST_POINTS)
            }),
            folding: Folding::new(&run.instance, speller, &system.rows),
            roots: RootsView::new(run, speller),
            method,
            result: finished.map(|q| speller.interpolant(q)).collect(),
        })
    }
}

/// A point is true if the sent message gives it.
fn point_kinds(run: &Run) -> Vec<RowKind> {
    let (instance, system) = (&run.instance, &run.decoding.solved.system);
    let code = &instance.code;
    let expected = code.interpolation_points(&code.expected_rows(&instance.message, &system.rows));
    let kind = |(point, sent)| if point == sent { RowKind::Genuine } else { RowKind::Injected };
    system.points.iter().zip(&expected).map(kind).collect()
}

/// Takes the step that is to be shown, noting what it does to each polynomial.
fn koetter_rows(
    koetter: &mut Koetter,
    system: &System,
    speller: Speller,
    takes_step: bool,
) -> Vec<KoetterRow> {
    let parts = 0..system.monomials.weights.len();
    let before: Vec<Option<Element>> =
        parts.map(|part| koetter.discrepancy(part).copied().filter(|_| takes_step)).collect();
    let raised = if takes_step { koetter.step() } else { None };
    let field = speller.field;
    let inverse = raised.and_then(|part| field.inverse(&before[part]?)).unwrap_or(Element::ZERO);
    let over_pivot = |value: &Element| speller.element(&field.multiply(value, &inverse));
    let row = |(part, discrepancy): (usize, &Option<Element>)| KoetterRow {
        weighted_degree: koetter.weighted_degree(part),
        polynomial: koetter.polynomial(part).map(|q| speller.interpolant(&q)),
        discrepancy: discrepancy.map(|value| speller.element(&value)),
        role: match discrepancy.filter(|value| !value.is_zero()) {
            None => Role::Idle,
            Some(value) if raised == Some(part) => {
                Role::Raised { slope: over_pivot(&field.frobenius(&value)) }
            }
            Some(value) => Role::Cancelled { factor: over_pivot(&value) },
        },
    };
    before.iter().enumerate().map(row).collect()
}

fn gauss_view(gauss: &mut Gauss, system: &System, speller: Speller, takes_step: bool) -> GaussView {
    let pivot = gauss.next_pivot().filter(|_| takes_step).map(|(_, entry)| speller.element(&entry));
    if takes_step {
        gauss.step();
    }
    let (monomials, columns) = (&system.monomials, system.monomials.count());
    let written = if columns.max(gauss.matrix.len()) <= WRITTEN_SYSTEM { usize::MAX } else { 0 };
    let nonzero = gauss.matrix.iter().flatten().map(|entry| u32::from(!entry.is_zero()));
    GaussView {
        monomials: monomials.below(monomials.bound).take(written).collect(),
        entries: gauss.matrix.iter().take(written).map(|row| speller.row(row, columns)).collect(),
        pattern: Grid::new(2, gauss.matrix.len(), vec![columns], nonzero),
        pivots: gauss.pivots.clone(),
        pivot,
    }
}
