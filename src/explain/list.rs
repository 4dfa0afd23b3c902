//! The list stage: the solutions, the search among them, and how far each is from the received word.

use super::notation::Speller;
use super::scene::{Scene, is_blind, vectors};
use super::{Comparison, Grid, Space, Tiles, Zero, data};
use crate::code::Damage;
use crate::decode::list::Candidate;
use crate::decode::list::search::Trace;
use crate::decode::polynomials::Polynomials;
use crate::field::Element;
use crate::scenario::{Instance, Run};

const MOST_CANDIDATES: usize = 64;
const MOST_ROWS: usize = 6;
const MOST_SYMBOLS: usize = 6;
const MOST_DISCOVERIES: usize = 256;

data! {
    pub struct ListView {
        /// The offset, then the first vectors of the basis. Empty if there is no space.
        pub space: Vec<Vec<String>>,
        /// For a subcode: the dimension of the polynomials that solve the equation, and of what each
        /// check then leaves. It ends at the first `None`, where nothing is left.
        pub cuts: Vec<Option<usize>>,
        /// The nearest candidates, nearest first. Without a search, every solution is a candidate.
        /// With one, they are the members of the list that its steps so far have found.
        pub candidates: Vec<CandidateView>,
        /// How many candidates lie at each distance, nearest first.
        pub distances: Vec<(Damage, usize)>,
        /// Whether the candidates come from the solutions of all Q, because one Q left too many.
        pub narrowed: bool,
        /// The most errors that a listed message may need to explain what arrived, if any may.
        pub radius: Option<usize>,
        pub open: Option<OpenCandidate>,
        /// `None` if the solutions were few enough to test each, or none could be within the radius.
        /// `Summary::incomplete` tells whether a limit stopped the search.
        pub search: Option<SearchView>,
    }

    pub struct OpenCandidate {
        pub index: usize,
        pub codeword: Grid,
        /// The received word against that codeword.
        pub comparison: Comparison,
        /// The received subspace, if it can be drawn, and which corners the codeword has too.
        pub shared: Option<(Tiles, Vec<Zero>)>,
    }

    pub struct CandidateView {
        pub message: Vec<String>,
        pub damage: Damage,
        pub is_sent: bool,
        /// The step of the search that found it. Zero if none did.
        pub step: usize,
    }

    /// The search for the list. A listed message agrees with the received word in `needed`
    /// dimensions, so with one of the lines in any slack + 1. Each line is a branch, and a step.
    pub struct SearchView {
        /// The branches searched so far. Zero shows the outcome: the whole list, and no branch singled out.
        pub step: usize,
        /// The branches that were searched: all, unless a limit stopped the search. It is zero if
        /// there are none, or the list was seen to be huge before the first.
        pub steps: usize,
        /// The search began with q^dimension solutions.
        pub dimension: usize,
        pub needed: usize,
        /// The dimensions that can agree with some solution, less `needed`. `None` if they are too
        /// few, so that the list is empty, or if the work ran out before they were known.
        pub slack: Option<usize>,
        /// (q^(slack+1) − 1)/(q − 1), in decimal. It may have hundreds of digits.
        pub branches: String,
        /// Each branch holds q^branch_dimension solutions.
        pub branch_dimension: usize,
        /// The branch of this step.
        pub branch: Option<BranchView>,
        /// The first steps of the whole search that found new members, each with their number.
        pub discoveries: Vec<(usize, usize)>,
        /// The members found so far.
        pub found: usize,
    }

    /// One step: the solutions whose codeword agrees with the received word at one x.
    pub struct BranchView {
        /// A combination of the evaluation points.
        pub x: String,
        /// The smaller branches that it was split into, at every depth. If it has neither these nor
        /// tests, it was ruled out whole: no second x can agree together with its own.
        pub splits: u32,
        /// The solutions that were tested, and how many of those tests found one within the radius.
        pub tested: u32,
        pub hits: u32,
        /// The members that no earlier step had found.
        pub new: usize,
    }
}

impl SearchView {
    fn new(trace: &Trace, members: &[Candidate], speller: Speller, step: u32) -> Self {
        let steps = trace.steps.len();
        let step = steps.min(step as usize);
        let mut found_at: Vec<usize> = members.iter().map(|member| member.step).collect();
        found_at.sort_unstable();
        let found_by = |step: usize| found_at.partition_point(|&at| at <= step);
        let branch = |index: usize| {
            let taken = trace.steps[index];
            Some(BranchView {
                x: speller.element(&trace.point(speller.field, index)?),
                splits: taken.splits,
                tested: taken.tested,
                hits: taken.hits,
                new: found_by(index + 1) - found_by(index),
            })
        };
        let discoveries = found_at[found_by(0)..].chunk_by(|a, b| a == b).take(MOST_DISCOVERIES);
        Self {
            step,
            steps,
            dimension: trace.dimension,
            needed: trace.needed,
            slack: trace.slack,
            branches: trace.branches(speller.field).to_string(),
            branch_dimension: trace.branch_dimension,
            branch: step.checked_sub(1).and_then(branch),
            discoveries: discoveries.map(|alike| (alike[0], alike.len())).collect(),
            found: if step == 0 { members.len() } else { found_by(step) },
        }
    }
}

/// In the receiver's view, not even the order may tell which was sent.
fn is_sent(Run { instance, .. }: &Run, candidate: &Candidate) -> bool {
    !is_blind(instance) && instance.scenario.has_sender() && candidate.message == instance.message
}

/// The candidates that a search has found by this step, nearest first. Step zero has them all.
fn by_distance(run: &Run, step: u32) -> Vec<&Candidate> {
    let is_found = |candidate: &&Candidate| step == 0 || candidate.step <= step as usize;
    let mut nearest: Vec<_> = run.decoding.listing.candidates.iter().filter(is_found).collect();
    nearest.sort_by_key(|candidate| (candidate.damage.errors, !is_sent(run, candidate)));
    nearest
}

/// The message of the candidate that the list stage has open, for a word with no known sender.
pub(super) fn open_message(run: &Run, step: u32, open: u32) -> Option<Vec<Element>> {
    let reached = (open as usize).clamp(1, MOST_CANDIDATES);
    Some(by_distance(run, step).into_iter().take(reached).next_back()?.message.clone())
}

impl ListView {
    pub(super) fn new(run: &Run, speller: Speller, step: u32, open: u32) -> Self {
        let (instance, decoding) = (&run.instance, &run.decoding);
        let code = &instance.code;
        let listing = &decoding.listing;
        let search = (listing.search.as_ref())
            .map(|trace| SearchView::new(trace, &listing.candidates, speller, step));
        let mut nearest = by_distance(run, step);
        let distances = nearest
            .chunk_by(|a, b| a.damage == b.damage)
            .map(|alike| (alike[0].damage, alike.len()))
            .collect();
        let mut places = 0..;
        nearest
            .retain(|candidate| places.next() < Some(MOST_CANDIDATES) || is_sent(run, candidate));

        let open = (open as usize).min(nearest.len()).saturating_sub(1);
        let rows = decoding.solved.system.arrived();
        let vectors = decoding.solutions().into_iter().flat_map(|space| {
            std::iter::once(space.offset().to_vec()).chain(space.first_vectors(MOST_ROWS))
        });
        let summarise = |candidate: &&Candidate| CandidateView {
            message: speller.row(&candidate.message, MOST_SYMBOLS),
            damage: candidate.damage,
            is_sent: instance.scenario.has_sender() && candidate.message == instance.message,
            step: candidate.step,
        };
        Self {
            space: vectors.map(|vector| speller.row(&vector, MOST_SYMBOLS)).collect(),
            cuts: cuts(run).unwrap_or_default(),
            candidates: nearest.iter().map(summarise).collect(),
            distances,
            narrowed: listing.narrowed,
            radius: (rows.saturating_sub(code.parameters.rows())..=rows)
                .rfind(|&errors| code.guarantees(code.damage_from(errors, rows))),
            search,
            open: nearest.get(open).map(|Candidate { message, .. }| OpenCandidate {
                index: open,
                codeword: Grid::of_word(code, speller, &code.codeword(message)),
                comparison: Comparison::new(code, speller, message, &instance.places).0,
                shared: shared_vectors(instance, message),
            }),
        }
    }
}

fn shared_vectors(instance: &Instance, message: &[Element]) -> Option<(Tiles, Vec<Zero>)> {
    let scene = Scene::new(instance, Space::Received)?;
    let codeword: Vec<_> = instance.code.codeword(message).into_iter().map(Some).collect();
    let own: Vec<_> = vectors(instance, Space::Received, &codeword).into_iter().flatten().collect();
    let lights = scene.shared_with(&own);
    Some((scene.tiles, lights))
}

/// The decoder keeps only what the last check leaves, so they are taken again.
fn cuts(run: &Run) -> Option<Vec<Option<usize>>> {
    let (code, interpolants) = (&run.instance.code, run.decoding.solved.interpolants());
    let subcode = code.subcode.as_ref()?;
    let polynomials = Polynomials::solving(code, interpolants, &mut |_, _, _| ()).ok()??;
    let mut dimensions = vec![Some(polynomials.dimension())];
    polynomials.cut(subcode, |dimension| dimensions.push(dimension));
    Some(dimensions)
}
