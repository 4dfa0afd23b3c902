//! The names by which links and slides ask for a figure.

use crate::keyword::keywords;

keywords! {
    /// A word that has been released stays, as links may hold it.
    pub enum FigureId {
        #[default]
        Message = "message",
        NormalPoints = "normal-points",
        Codeword = "codeword",
        Computation = "computation",
        SentSubspace = "sent-subspace",
        Folding = "folding",
        RowSums = "row-sums",

        Words = "words",
        ReceivedSubspace = "received-subspace",
        Dimensions = "dimensions",
        ErrorMatrix = "error-matrix",

        Zeros = "zeros",
        Windows = "windows",
        Unknowns = "unknowns",
        Points = "points",
        Method = "method",
        Roots = "roots",

        Equation = "equation",
        Coefficients = "coefficients",
        SolutionDimension = "solution-dimension",
        RootSearch = "root-search",

        Checks = "checks",
        Search = "search",
        Candidates = "candidates",
        Solutions = "solutions",
        OpenCandidate = "open-candidate",

        SameCost = "same-cost",
        SubspaceBounds = "subspace-bounds",
        RankBounds = "rank-bounds",
        Plane = "plane",
        Designer = "designer",

        RecoveredTrials = "recovered-trials",
        UniqueTrials = "unique-trials",
        TrialSizes = "trial-sizes",
        OddTrials = "odd-trials",
        Race = "race",
        TrialFates = "trial-fates",
        ListLengths = "list-lengths",

        Distances = "distances",
        NearestMessages = "nearest-messages",

        Sender = "sender",
        Arrival = "arrival",
        Readings = "readings",
        Definition = "definition",

        Network = "network",
        Receivers = "receivers",
        Sinks = "sinks",

        LiftingMatrix = "lifting-matrix",
        LiftingSubspace = "lifting-subspace",
    }
}

impl FigureId {
    /// The figures that the key `figure` counts, in its order. Those of one group keep the order
    /// that they have on the page. A new figure does not belong here: it would renumber links.
    pub const NUMBERED: &[&[Self]] = {
        use FigureId::*;
        &[
            &[Message, Words, Unknowns, Equation, RootSearch, Candidates, Network],
            &[NormalPoints, ReceivedSubspace, Points, Coefficients, Solutions, Sinks],
            &[Codeword, Dimensions, Method, SolutionDimension, OpenCandidate],
            &[Computation, ErrorMatrix, Roots],
            &[SentSubspace, Folding],
            &[SubspaceBounds, RankBounds, Plane, Designer],
            &[RecoveredTrials, UniqueTrials, TrialSizes, OddTrials],
            &[LiftingMatrix, LiftingSubspace],
        ]
    };
}
