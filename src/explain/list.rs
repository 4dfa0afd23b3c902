//! The list stage: the solutions, and how far each is from the received word.

use super::notation::Speller;
use super::{Comparison, Grid, data};
use crate::code::Damage;
use crate::decode::list::Candidate;
use crate::scenario::Run;

const MOST_CANDIDATES: usize = 64;
const MOST_ROWS: usize = 6;
const MOST_SYMBOLS: usize = 6;

data! {
    pub struct ListView {
        /// The offset, then the first vectors of the basis. Empty if there is no space.
        pub space: Vec<Vec<String>>,
        /// The nearest candidates, nearest first.
        pub candidates: Vec<CandidateView>,
        /// How many candidates lie at each distance, nearest first.
        pub distances: Vec<(Damage, usize)>,
        /// Whether the candidates are those of all Q, because one Q left too many.
        pub narrowed: bool,
        /// The index of the open candidate, its codeword, and the received word against it.
        pub open: Option<(usize, Grid, Comparison)>,
    }

    pub struct CandidateView {
        pub message: Vec<String>,
        pub damage: Damage,
        pub is_sent: bool,
    }
}

impl ListView {
    pub(super) fn new(run: &Run, speller: Speller, open: u32) -> ListView {
        let (instance, decoding) = (&run.instance, &run.decoding);
        let code = &instance.code;
        let mut nearest: Vec<&Candidate> = decoding.candidates.iter().flatten().collect();
        let rank = |candidate: &Candidate| {
            (candidate.damage.errors, candidate.message != instance.message)
        };
        nearest.sort_by_key(|candidate| rank(candidate));
        let distances = nearest
            .chunk_by(|a, b| a.damage == b.damage)
            .map(|alike| (alike[0].damage, alike.len()))
            .collect();
        let mut places = 0..;
        nearest.retain(|candidate| {
            places.next() < Some(MOST_CANDIDATES) || candidate.message == instance.message
        });

        let open = (open as usize).min(nearest.len()).saturating_sub(1);
        let space = decoding.solved.solutions.space();
        let vectors =
            space.into_iter().flat_map(|space| [&space.offset].into_iter().chain(&space.basis));
        let summarise = |candidate: &&Candidate| CandidateView {
            message: speller.row(&candidate.message, MOST_SYMBOLS),
            damage: candidate.damage,
            is_sent: candidate.message == instance.message,
        };
        ListView {
            space: vectors
                .take(1 + MOST_ROWS)
                .map(|vector| speller.row(vector, MOST_SYMBOLS))
                .collect(),
            candidates: nearest.iter().map(summarise).collect(),
            distances,
            narrowed: decoding.narrowed,
            open: nearest.get(open).map(|Candidate { message, .. }| {
                let codeword = Grid::of_word(code, speller, &code.codeword(message));
                (open, codeword, Comparison::new(code, speller, message, &instance.places).0)
            }),
        }
    }
}
