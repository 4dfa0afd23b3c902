//! The words for a subspace.

use super::table::MetricWords;
use crate::wording::phrases::{counted, power};
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::FigureId;
use subspace_explorer::explain::{Edit, Summary, Tiles, count};

pub const WORDS: MetricWords = MetricWords {
    row: "packet",
    vector: "vector",
    n: "packets sent",
    s: "y blocks",
    rates: ("Rates $R^*$, $R$", |code| {
        format!("{:.3}, {:.3}", code.packet_rate(), code.symbol_rate())
    }),
    bounds: FigureId::SubspaceBounds,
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
    shared_tile: ["sent", "its codeword"],
    vacancy: ("+ inject a packet here", |seed| Edit::Inject { seed }),
    of_arrived: "that arrived",
    blind_story,
    damage_story,
    tiles,
    story_fits_tiles: true,
    nothing_arrived: "Nothing arrived but the zero vector, which every subspace has.",
    unknown: "Nothing tells the true packets from the false",
    errors: |errors| count(errors, "error"),
    erasure: "erasure",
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

fn blind_story(summary: &Summary) -> String {
    match summary.rows {
        0 => WORDS.nothing_arrived.into(),
        rows => format!(
            "This is all that the receiver has: {}, mixed. Nothing shows which are true, or \
             whether any were lost.",
            counted(summary.parameters.q(), rows, WORDS.vector)
        ),
    }
}

fn damage_story(summary: &Summary) -> String {
    let Summary { parameters, damage: Damage { errors, erasures }, rows, .. } = *summary;
    let (q, n) = (parameters.q(), parameters.n());
    let [times, share] = match q {
        2 => ["doubles what arrives".into(), "halves what is true".into()],
        _ => [format!("multiplies what arrives by {q}"), format!("divides what is true by {q}")],
    };
    match (errors, erasures) {
        (_, 0) => format!(
            "A false packet mixes with all the others, so each false dimension {times}. With $t = \
             {errors}$, only {} of the {} vectors were sent.",
            power(q, n),
            power(q, rows)
        ),
        (0, _) => format!(
            "Each lost dimension {share}. With $ρ = {erasures}$, only {} of the {} sent vectors \
             arrived.",
            power(q, rows),
            power(q, n)
        ),
        _ => format!(
            "A false dimension {times}, and a lost one {share}. With $t = {errors}$ and $ρ = \
             {erasures}$, that leaves {} among {}.",
            counted(q, n - erasures, "true vector"),
            power(q, rows)
        ),
    }
}

fn tiles(&Tiles { q, kept, erased, injected, .. }: &Tiles) -> String {
    format!(
        "$V$ has {}, and {} arrived. $U$ has {}: {} of the part that arrived.",
        counted(q, kept + erased, WORDS.vector),
        power(q, kept),
        counted(q, kept + injected, WORDS.vector),
        if injected == 0 { "1 copy".into() } else { format!("{} copies", power(q, injected)) },
    )
}
