//! The names by which links ask for a step of the course.

use super::words::Lesson;
use crate::keyword::keywords;

keywords! {
    /// A word that has been released stays, as links may hold it. The order here is no step's place.
    pub enum Topic {
        #[default]
        None = "none",
        Lost = "lost",
        Saved = "saved",
        Relays = "relays",
        Pollution = "pollution",
        Span = "span",
        Mixing = "mixing",
        Errors = "errors",
        Erasures = "erasures",
        Garbled = "garbled",
        Sum = "sum",
        Product = "product",
        Inverse = "inverse",
        Squaring = "squaring",
        Roots = "roots",
        Codeword = "codeword",
        Slots = "slots",
        Equations = "equations",
        Zeros = "zeros",
        Substitution = "substitution",
        ForcedRoots = "forced-roots",
        Vanishing = "vanishing",
        Triangle = "triangle",
        Limit = "limit",
        SecondBlock = "second-block",
        Gamma = "gamma",
        Cost = "cost",
        Rival = "rival",
        Sieve = "sieve",
        Check = "check",
        Rank = "rank",
        Neighbours = "neighbours",
        Folding = "folding",
        Singleton = "singleton",
        Argument = "argument",
        Koetter = "koetter",
        EveryQ = "every-q",
        ByHand = "by-hand",
        Overlap = "overlap",
        Looser = "looser",
        Collect = "collect",
        Factors = "factors",
        Conjugates = "conjugates",
        Count = "count",
        Column = "column",
        SameCost = "same-cost",
        Matrix = "matrix",
        Memory = "memory",
        Fold = "fold",
        Gather = "gather",
        ErasedRows = "erased-rows",
        Half = "half",
        Formula = "formula",
        Rates = "rates",
        Explorer = "explorer",
        LongList = "long-list",
        ShortList = "short-list",
        Block = "block",
        RelaysQuestion = "relays-question",
        DamageQuestion = "damage-question",
        ProductQuestion = "product-question",
        OverlapQuestion = "overlap-question",
        SlotsQuestion = "slots-question",
        TriangleQuestion = "triangle-question",
        GammaQuestion = "gamma-question",
        RadiusQuestion = "radius-question",
        ListQuestion = "list-question",
        RankQuestion = "rank-question",
        FoldingQuestion = "folding-question",
        SingletonQuestion = "singleton-question",
        BlockQuestion = "block-question",
        KoetterQuestion = "koetter-question",
    }
}

keywords! {
    /// The way through the course: every step, or ten minutes' worth.
    pub enum Path {
        #[default]
        Whole = "whole",
        Short = "short",
    }
}

impl Lesson {
    /// The step on the subject of each `part`. Past the end, the last one stands in.
    pub fn topic(self, part: u32) -> Topic {
        use Topic::*;
        let parts: &[Topic] = match self {
            Self::None => &[None],
            Self::Vectors => &[Sum, Product],
            Self::Linearized => &[Squaring, Codeword],
            Self::Subspaces => &[Mixing, Pollution],
            Self::Damage => &[Erasures, Garbled],
            Self::Unique => &[Limit, SecondBlock],
            Self::Interpolation => &[Zeros, ForcedRoots],
            Self::Recovery => &[Triangle, Rival, EveryQ],
            Self::Folding => &[Rank, Folding, Singleton],
        };
        parts[(part as usize).min(parts.len() - 1)]
    }
}
