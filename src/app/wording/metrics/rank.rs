//! The words for a matrix.

use super::table::MetricWords;
use crate::wording::phrases::{counted, power};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::FigureId;
use subspace_explorer::explain::{Edit, Summary, Tiles, count};

pub const WORDS: MetricWords = MetricWords {
    row: "row",
    vector: "combination",
    n: "symbols sent",
    s: "window width",
    rates: ("Rate $R$", |code| format!("{:.3}", code.packet_rate())),
    bounds: FigureId::RankBounds,
    pictures: [(FigureId::RowSums, "Every combination of the rows"); 2],
    matrices: ["The codeword", "The received matrix"],
    sent_rows: "What was sent",
    row_key: ["as sent", "changed", "wrong digit"],
    vector_key: ["the noise cancels", "it does not", "needs an erased row"],
    remarks: ["It is free of error.", "It has the error that its whole copy has."],
    true_tile: "no error",
    shared_tile: ["no error"; 2],
    vacancy: ("+ add an error here", |seed| Edit::RankOne { seed }),
    of_arrived: "of the received rows",
    blind_story: |_| {
        "This matrix is all that the receiver has. Nothing in it shows which digits are wrong."
            .into()
    },
    damage_story,
    tiles,
    story_fits_tiles: false,
    nothing_arrived: "Every row is erased.",
    unknown: "Nothing tells which digits are wrong",
    errors: |rank| format!("an error of rank {rank}"),
    erasure: "erased row",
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

fn damage_story(summary: &Summary) -> String {
    let Damage { errors, erasures } = summary.damage;
    match erasures {
        0 => format!(
            "Noise changed {} of {}, but what counts is how many independent patterns it has: its \
             rank, $t = {errors}$.",
            summary.wrong_elements,
            count(summary.rows * summary.parameters.row_width(), "symbol")
        ),
        _ => format!(
            "The receiver knows which rows are erased, $ρ = {erasures}$, and does without them. In \
             the others, the noise has rank $t = {errors}$."
        ),
    }
}

fn tiles(&Tiles { q, kept, injected, .. }: &Tiles) -> String {
    let all = counted(q, kept + injected, WORDS.vector);
    match (kept, injected) {
        (_, 0) => format!("All {all} of the rows are as they were sent."),
        (0, _) => format!("The noise cancels in none of the {all} but the empty one."),
        _ => format!(
            "When rows are added, the noise can cancel. It does in {} of the {all}, and the \
             decoder relies on those.",
            power(q, kept)
        ),
    }
}
