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
    /// Whether ρ = 0 is written out. A matrix mostly loses nothing.
    pub names_no_loss: bool,
    /// The title of the (t, ρ) plane, and what its axes mean.
    pub plane: (&'static str, &'static str),
    /// Whose code the classical one is.
    pub classical: &'static str,
    /// The first screen's picture: its title, and its idea from q and the number of rows.
    pub idea: (&'static str, fn(u32, usize) -> String),
    /// Why a codeword has this form, from the number of rows.
    pub purpose: fn(usize) -> String,
    /// How a worksheet hands over the word.
    pub given: &'static str,
    /// What a sink does about the network's mixing.
    pub unmixing: &'static str,
    /// What a sink holds, from the number of rows and of wrong ones.
    pub at_sink: fn(usize, usize) -> String,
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
    names_no_loss: true,
    plane: (
        "Errors against erasures",
        "An error is a false dimension that came in, and an erasure a true one that was lost.",
    ),
    classical: "Koetter–Kschischang",
    idea: ("The idea: send a shape, not packets", |q, rows| {
        format!(
            "Each dot is a sum of packets. All sums of the {} sent make the blue shape, a \
             **subspace**, which no mixing can change. Each false packet {}, and the decoder must \
             find the true part without seeing the colours.",
            count(rows, "packet"),
            if q == 2 { "doubles the dots".into() } else { format!("multiplies the dots by {q}") }
        )
    }),
    purpose: |rows| match rows {
        1 => "A network may scale a packet on its way. So the message is sent as what that cannot \
              change: all multiples of one packet, a subspace $V$."
            .into(),
        _ => format!(
            "A network mixes packets, so no single packet can carry the message. It is sent as \
             what mixing cannot change: the shape made of all combinations of {rows} packets, a \
             subspace $V$."
        ),
    },
    given: "These packets arrived, each as $(x, y_1, …)$. Any of them may be false.",
    unmixing: "The sinks do not know the mixing, but mixing never leaves the span.",
    at_sink: |rows, wrong| format!("{} arrived, {wrong} polluted", count(rows, "packet")),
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
    names_no_loss: false,
    plane: (
        "Errors against erased rows",
        "An erased row is known to be lost, and errors in the others count by their rank.",
    ),
    classical: "Gabidulin",
    idea: ("The idea: in some sums, the noise cancels", |_, rows| {
        format!(
            "Each dot is a sum of the {} sent. In the blue ones the false packets cancel, and the \
             decoder must live on those without seeing the colours.",
            count(rows, "row")
        )
    }),
    purpose: |rows| {
        format!(
            "Noise may hit every row of a matrix, but in only a few patterns. So the message is \
             spread over {}, as the values of one linear map $f$.",
            count(rows, "row")
        )
    },
    given: "These rows arrived, in this order. Any of them may be wrong.",
    unmixing: "Each sink knows the mixing and inverts it.",
    at_sink: |rows, wrong| format!("wrong rows after inverting: {wrong} of {rows}"),
};
