//! What the argument does not need: a quicker way to Q, and the use of several.

use super::prelude::*;
use subspace_explorer::explain::Method;

pub const LESSON: Lesson = Lesson {
    title: "Further",
    summary: "Kötter's quick way to Q, and a use for spare slots.",
    need: Need::Optional,
    words: "discrepancy",
    steps: &[
        (Topic::Koetter, koetter),
        (Topic::EveryQ, every_q),
        (Topic::KoetterQuestion, question),
    ],
};

fn koetter(state: &StepState) -> Step {
    let rows = match state.snapshot.interpolate.as_ref().map(|view| &view.method) {
        Some(Method::Koetter(rows)) => &rows[..],
        _ => &[],
    };
    let point = state.pick.checked_sub(1).map(|index| pair(&state.tables.received[index]));
    Step {
        title: "Kötter's method",
        text: "Elimination is slow. Kötter (or Koetter) mends two candidates for $Q$, point by \
               point. A candidate's value at the new point is its **discrepancy**. He adds a \
               multiple of the one with the lower top column to the other, to cancel that. And if \
               the lower one, $P$, has the value $b$, then $P^2 + bP$ has the value zero."
            .into(),
        figure: stack([
            line(&point.map_or("Before any point".into(), |it| format!("At the point {it}"))),
            equations::candidates(rows),
        ]),
        caption: "Each candidate's value, how it is mended, and the column of its top term.".into(),
        ask: "Take in all the points.".into(),
        control: Control::Advance("Take in a point"),
        reply: state.progress(&[
            "Both new candidates are built from polynomials that were zero at the earlier points, \
             so those zeros stay. Only one of them moved up a column.",
            "The candidate that is left is the $Q$ that elimination found. Each point moved just \
             one candidate up, as each equation used just one slot.",
        ]),
    }
}

fn every_q(state: &StepState) -> Step {
    let tables = state.tables;
    let said = format!("Messages that make $E$ zero: {}.", tables.solutions.len());
    Step {
        title: "Use every $Q$",
        text: format!(
            "A factor of zero in the triangle can be a mere accident of the $Q$ that we took. Here \
             {} true and {} false packets meet {} slots, so there are other $Q$ to be had. The \
             proof holds for each, so the sent message must satisfy them all.",
            state.code.n(),
            state.summary.damage.errors,
            tables.slots.len()
        ),
        figure: messages::lit(&tables.solutions, &said),
        caption: said,
        ask: "Ask the other $Q$ too.".into(),
        control: Control::Advance("Use all of them"),
        reply: state.reply(
            true,
            &format!(
                "That leaves {}. With chance errors this is the usual end, and no list needs \
                 sifting. It cannot remove a forger's message, which satisfies every $Q$ too.",
                tables.solutions.len()
            ),
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (tables, low, high) = (state.tables, state.tables.message[0], state.tables.message[1]);
    let factor = tables.over(high, low);
    let working = format!(
        "$⟦{high}⟧/⟦{low}⟧ = ⟦{factor}⟧$, so $P_1 + ⟦{factor}⟧P_0$ is zero there. So is $P_0^2 + \
         ⟦{low}⟧P_0$."
    );
    closing(
        state,
        "Kötter's two candidates have these values at the next point.",
        with_calculator(
            state,
            table("|value|column", &format!("$P_0$|⟦{low}⟧|2\n$P_1$|⟦{high}⟧|3")),
        ),
        Question::new(
            Kind::Symbols,
            "Fill in the new $P_1 + ⟦?⟧P_0$ and $P_0^2 + ⟦?⟧P_0$.",
            &working,
        )
        .answer(factor, "The multiple of the value of $P_0$ must equal the value of $P_1$.")
        .slip(tables.over(low, high), "You divided the wrong way up.")
        .answer(low, "Put in the value of $P_0$. What makes the two terms equal?"),
    )
}
