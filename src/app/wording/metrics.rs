//! The one table of the words that the explorer has for each metric.

use subspace_explorer::explain::settings::FigureId;
use subspace_explorer::explain::{Edit, Metric, count};

/// Sentences and titles are [`prose`](crate::widgets::prose). Each pair is for the sent word, then
/// the received one.
pub struct MetricWords {
    pub row: &'static str,
    /// A combination of rows.
    pub vector: &'static str,
    /// The meanings of the letters n and s.
    pub n: &'static str,
    pub s: &'static str,
    /// The figure of all combinations of the rows, and its title.
    pub pictures: [(FigureId, &'static str); 2],
    /// The title of the digits.
    pub matrices: [&'static str; 2],
    /// The heading under which the sent rows fold away.
    pub sent_rows: &'static str,
    /// The key to the digits: a right row, a wrong row, and a wrong digit.
    pub row_key: [&'static str; 3],
    /// The key to the picture: a true combination, a false one and a lost one.
    pub vector_key: [&'static str; 3],
    /// What is said of a true combination, and of a false one.
    pub remarks: [&'static str; 2],
    /// Written over the true combinations.
    pub true_tile: &'static str,
    /// The invitation to add an error in the picture, and the edit that it makes from a seed.
    pub vacancy: (&'static str, fn(u32) -> Edit),
    /// What a count of dimensions is taken from.
    pub of_arrived: &'static str,
    pub nothing_arrived: &'static str,
    /// What the receiver cannot tell.
    pub unknown: &'static str,
    pub errors: fn(usize) -> String,
    pub erasure: &'static str,
}

pub fn of(metric: Metric) -> &'static MetricWords {
    match metric {
        Metric::Subspace => &SUBSPACE,
        Metric::Rank => &RANK,
    }
}

const SUBSPACE: MetricWords = MetricWords {
    row: "packet",
    vector: "vector",
    n: "packets sent",
    s: "y blocks",
    pictures: [
        (FigureId::SentSubspace, "The codeword is a shape: $V$"),
        (FigureId::ReceivedSubspace, "What arrived: the subspace $U$"),
    ],
    matrices: ["A basis of $V$", "The packets, which span $U$"],
    sent_rows: "What was sent: a basis of $V$",
    row_key: ["in $V$", "not in $V$", "not what $f$ gives for this $x$"],
    vector_key: ["sent and received", "never sent", "lost"],
    remarks: ["It was sent.", "Nobody sent it."],
    true_tile: "sent: V",
    vacancy: ("+ inject a packet here", |seed| Edit::Inject { seed }),
    of_arrived: "that arrived",
    nothing_arrived: "Nothing arrived but the zero vector, which every subspace has.",
    unknown: "Nothing tells the true packets from the false",
    errors: |errors| count(errors, "error"),
    erasure: "erasure",
};

const RANK: MetricWords = MetricWords {
    row: "row",
    vector: "combination",
    n: "symbols sent",
    s: "window width",
    pictures: [(FigureId::RowSums, "Every combination of the rows"); 2],
    matrices: ["The codeword", "The received matrix"],
    sent_rows: "What was sent",
    row_key: ["as sent", "changed", "wrong digit"],
    vector_key: ["the noise cancels", "it does not", "needs an erased row"],
    remarks: ["It is free of error.", "It has the error that its whole copy has."],
    true_tile: "no error",
    vacancy: ("+ add an error here", |seed| Edit::RankOne { seed }),
    of_arrived: "of the received rows",
    nothing_arrived: "Every row is erased.",
    unknown: "Nothing tells which digits are wrong",
    errors: |rank| format!("an error of rank {rank}"),
    erasure: "erased row",
};
