//! Everything that the page draws for one scenario.

use super::course::CourseView;
use super::experiment::Entrant;
use super::notation::{Speller, polynomial_in_x};
use super::start::StartView;
use super::{
    CensusView, ChannelView, EncodeView, InterpolateView, LiftingView, ListView, NetworkView,
    PaperView, Question, RecoverView, data,
};
use crate::code::{Damage, Parameters};
use crate::decode::Fate;
pub use crate::decode::ListLimit;
use crate::scenario::settings::Stage;
use crate::scenario::{Run, Scenario};

data! {
    /// Only the views that the scenario's settings call for are filled in.
    pub struct Snapshot {
        pub scenario: Scenario,
        pub link: String,
        pub warnings: Vec<String>,
        pub summary: Summary,
        pub encode: Option<EncodeView>,
        pub channel: Option<ChannelView>,
        pub interpolate: Option<InterpolateView>,
        pub recover: Option<RecoverView>,
        pub list: Option<ListView>,
        pub network: Option<NetworkView>,
        pub lifting: Option<LiftingView>,
        /// The error names the limit that the code is past.
        pub census: Option<Result<CensusView, String>>,
        /// The codes of the experiment view.
        pub race: Vec<Entrant>,
        pub paper: Option<PaperView>,
        pub start: Option<StartView>,
        pub course: Option<Box<CourseView>>,
        pub question: Option<Question>,
    }

    /// The facts behind the verdict, the side panel and the lessons.
    pub struct Summary {
        pub parameters: Parameters,
        pub modulus: String,
        pub gamma: String,
        pub points: Vec<String>,
        /// The generator of GF(q), if q is not prime.
        pub omega: Option<String>,
        /// The first symbols of the sent message.
        pub message: Vec<String>,
        pub damage: Damage,
        /// The rows that arrived: How many rows the decoder works on. For a subspace, its dimension r.
        pub rows: usize,
        /// Received elements that differ from what the codeword has there.
        pub wrong_elements: usize,
        pub d: usize,
        pub guaranteed: bool,
        pub fate: Fate,
        /// The dimension of the solutions, or for the list-L code the number of roots less one.
        pub ambiguity: Option<usize>,
        /// `None` if the list is incomplete.
        pub list_length: Option<usize>,
        pub incomplete: Option<Incomplete>,
    }

    /// Why the whole list is not known, and what is known of it.
    pub struct Incomplete {
        pub limit: ListLimit,
        /// How many members were found.
        pub found: usize,
        /// A lower bound on its length, in decimal. It may have hundreds of digits.
        pub at_least: String,
    }
}

impl Snapshot {
    /// The steps taken in the current stage, and the steps that it has.
    pub fn steps(&self) -> (usize, usize) {
        let steps = match self.scenario.settings.stage {
            Stage::Interpolate => self.interpolate.as_ref().map(|view| (view.step, view.steps)),
            Stage::Recover => self.recover.as_ref().map(|view| (view.step, view.steps)),
            Stage::List => (self.list.as_ref().and_then(|view| view.search.as_ref()))
                .map(|search| (search.step, search.steps)),
            Stage::Encode | Stage::Channel => None,
        };
        steps.unwrap_or_default()
    }
}

impl Summary {
    pub(super) fn new(run: &Run, speller: Speller) -> Self {
        let (instance, solved, field) = (&run.instance, &run.decoding.solved, speller.field);
        let code = &instance.code;
        let residual = code.residual(&instance.message, &instance.received());
        let (found, shortfall) =
            (run.decoding.members().count(), run.decoding.listing.shortfall.as_ref());
        Self {
            parameters: code.parameters,
            modulus: polynomial_in_x(field.modulus()),
            gamma: speller.element(&code.gamma),
            points: speller.row(&code.points, 8),
            omega: (field.q() != field.prime())
                .then(|| speller.element(&field.scalar(field.prime()))),
            message: speller.row(&instance.message, 4),
            damage: run.damage,
            rows: solved.system.arrived(),
            wrong_elements: residual.iter().flatten().filter(|element| !element.is_zero()).count(),
            d: solved.system.monomials.bound,
            guaranteed: code.guarantees(run.damage),
            fate: run.decoding.fate(&instance.message, run.damage),
            ambiguity: solved.solutions.ambiguity(),
            list_length: shortfall.is_none().then_some(found),
            incomplete: shortfall.map(|shortfall| Incomplete {
                limit: shortfall.limit,
                found,
                at_least: shortfall.at_least.to_string(),
            }),
        }
    }
}
