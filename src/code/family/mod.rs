//! The families of codes. Each has one file, whose [`Definition`] is all that makes it that family.
//!
//! Other code asks for a property, such as the metric, and never tests for a family. A definition
//! has no defaults, so a new family does not compile until it has answered every question.

mod evaluation;
mod folded;
mod gabidulin;
mod interleaved;
mod interleaved_subspace;
mod koetter_kschischang;
mod list_l;
mod subspace;

pub use gabidulin::LIFTABLE;

use super::fit::Fitting;
use super::{Code, Damage, Letter, Metric, Parameters};
use crate::algebra::Row;
use crate::error::Result;
use crate::field::{Element, Field};
use crate::keyword::keywords;

keywords! {
    /// A family of codes.
    #[doc(hidden)]
    pub enum Family {
        #[default]
        Subspace = "subspace",
        KoetterKschischang = "kk",
        Folded = "folded",
        Gabidulin = "gabidulin",
        ListL = "mv",
        Interleaved = "interleaved",
        InterleavedSubspace = "interleaved-subspace",
    }
}

#[doc(hidden)]
impl Family {
    pub(crate) fn definition(self) -> &'static Definition {
        match self {
            Self::Subspace => &subspace::DEFINITION,
            Self::KoetterKschischang => &koetter_kschischang::DEFINITION,
            Self::Folded => &folded::DEFINITION,
            Self::Gabidulin => &gabidulin::DEFINITION,
            Self::ListL => &list_l::DEFINITION,
            Self::Interleaved => &interleaved::DEFINITION,
            Self::InterleavedSubspace => &interleaved_subspace::DEFINITION,
        }
    }

    /// The family of a scenario that names none. It is part of the link format.
    pub(crate) fn unnamed(speaks_of_folding: bool) -> Self {
        if speaks_of_folding { Self::Folded } else { Self::Subspace }
    }

    pub fn metric(self) -> Metric {
        self.definition().metric
    }

    pub fn recovery(self) -> RecoveryKind {
        self.definition().recovery
    }

    pub fn is_rank_metric(self) -> bool {
        self.metric() == Metric::Rank
    }

    /// The numbers that can be chosen. The others are 1.
    pub fn letters(self) -> &'static [Letter] {
        self.definition().letters
    }

    /// Whether a scenario may choose the evaluation points.
    pub fn takes_points(self) -> bool {
        matches!(self.definition().given_points, GivenPoints::Checked(_))
    }

    /// Whether it has subcodes with short lists.
    pub fn takes_block(self) -> bool {
        self.definition().takes_block
    }

    /// Whether its windows can run on into the next row.
    pub fn takes_windows(self) -> bool {
        self.definition().takes_windows
    }

    /// Whether a message is several independent polynomials.
    pub fn is_interleaved(self) -> bool {
        self.definition().polynomials.is_some()
    }
}

/// What is put in for Y_1, Y_2, …, which decides how the messages are found once Q is known.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecoveryKind {
    /// f(X), f(γX), … for each polynomial f of the message in turn, with as many Y for each. The
    /// equation is linear in the message, and its solutions are an affine space.
    Linear,
    /// f(X), f(f(X)), …. The message is one of a few roots, found symbol by symbol.
    RootSearch,
}

/// Where the symbols of a message lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alphabet {
    WholeField,
    /// Only the subfield GF(q), so that a symbol is a single digit.
    Scalars,
}

/// What becomes of evaluation points that a scenario gives.
pub(super) enum GivenPoints {
    /// The family fixes its points, and this sentence says why.
    Refused(&'static str),
    /// What must hold beyond their being n independent elements.
    Checked(fn(&Field, &Parameters, &[Element]) -> Result<()>),
}

/// Hears the x and the y of one interpolation point after another.
type TakePoint<'a> = &'a mut dyn FnMut(&Element, &[Element]);

/// All that one family does in its own way. Only `check` and `fit` ever see invalid parameters.
pub(crate) struct Definition {
    pub(super) metric: Metric,
    pub(super) recovery: RecoveryKind,
    pub alphabet: Alphabet,

    /// The numbers that can be chosen. The others are 1.
    pub(super) letters: &'static [Letter],
    /// Those others for which a value but 1 is a contradiction. The rest are ignored if given.
    pub pinned: &'static [Letter],
    /// The numbers whose product is the field's degree over GF(q).
    pub field_degree: &'static [Letter],
    /// The number that counts the y in a row of a codeword.
    pub blocks: Letter,
    /// The number that counts the Y in Q.
    pub(super) variables: Letter,
    /// The number that counts the polynomials of a message, where it can have more than one.
    pub(super) polynomials: Option<Letter>,
    pub(super) takes_block: bool,
    pub(super) takes_windows: bool,
    /// The default code, which is part of the link format.
    pub(super) example: Parameters,
    /// The constraints between the numbers, each of which is already positive and within limits.
    pub(super) check: fn(&Parameters) -> Result<()>,
    /// Moves the free numbers towards passing `check`. It is part of the link format.
    pub(super) fit: fn(&mut Fitting),

    pub(super) default_gamma: fn(&Field) -> Element,
    /// The evaluation points that come from γ.
    pub(super) default_points: fn(&Field, &Parameters, &Element) -> Result<Row>,
    pub(super) given_points: GivenPoints,
    /// The rows that the polynomials with these coefficients have at some x. At the evaluation
    /// points, they are the codeword.
    pub(super) encode: fn(&Code, &[Element], &[Element]) -> Vec<Row>,
    /// What a polynomial was applied to, for a codeword and the row and block of one of its y.
    pub argument: fn(&Code, &[Row], usize, usize) -> Element,

    /// Where Q must vanish, for a basis of a received subspace or the rows of a received matrix.
    pub(super) interpolation_points: fn(&Code, &[Row], TakePoint),
    /// The equations that one such row puts on Q, if it is not erased.
    pub(super) equations_per_row: fn(&Parameters) -> usize,
    /// What Y_i adds to the q-degree once f is put in, for i from 1.
    pub(super) weight: fn(&Parameters, usize) -> usize,
    /// How many independent roots E(X) is sure to have. More errors never give more.
    pub(super) sure_roots: fn(&Parameters, Damage) -> usize,
    /// The errors that unique decoding corrects beside so many erasures.
    pub(super) unique_radius: fn(&Parameters, usize) -> Option<usize>,

    /// The sentence that introduces the codeword in the LaTeX export.
    pub latex_codeword: &'static str,
}
