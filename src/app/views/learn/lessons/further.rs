//! What the argument does not need: a quicker way to Q, the use of several, and an exercise.

use super::by_hand;
use crate::views::learn::sketches::{Tone, line, message_grid, pair, stack, table};
use crate::views::learn::step::{Control, Lab, Lesson, Step};
use crate::widgets::div;
use subspace_explorer::explain::settings::Topic;
use subspace_explorer::explain::{KoetterRow, Method, Polynomial, Role};

pub const LESSON: Lesson = Lesson {
    title: "Further, if you like",
    summary: "Kötter's quick way to Q, a use for spare slots, and a word to decode by hand.",
    may_be_known: false,
    steps: &[(Topic::Koetter, koetter), (Topic::EveryQ, every_q), (Topic::ByHand, by_hand::step)],
};

fn written(polynomial: &Polynomial) -> String {
    let term = |(coefficient, part, level): &(Option<String>, usize, usize)| {
        let factor = coefficient.as_ref().map_or(String::new(), |value| format!("⟦{value}⟧"));
        factor + &crate::views::learn::sketches::monomial(1, (*part, *level))
    };
    polynomial.terms.iter().map(term).collect::<Vec<_>>().join("¦+")
}

fn koetter(lab: &Lab) -> Step {
    let rows = match lab.snapshot.interpolate.as_ref().map(|view| &view.method) {
        Some(Method::Koetter(rows)) => &rows[..],
        _ => &[],
    };
    let mending = |(index, row): (usize, &KoetterRow)| {
        let cure = match &row.role {
            Role::Idle => "no change".into(),
            Role::Raised { slope } => format!("$P_{index}^2 + ⟦{slope}⟧P_{index}$"),
            Role::Cancelled { factor } => format!("$P_{index} + ⟦{factor}⟧P_{}$", 1 - index),
        };
        let value = row.discrepancy.as_ref().map_or("·".into(), |value| format!("⟦{value}⟧"));
        (Tone::Plain, format!("$P_{index}$"), vec![value, cure, row.weighted_degree.to_string()])
    };
    let result = |(index, row): (usize, &KoetterRow)| {
        line(&match &row.polynomial {
            Some(polynomial) => format!("$P_{index} = {}$", written(polynomial)),
            None => format!("$P_{index}$ has passed level {}, and is dropped.", lab.summary.d - 1),
        })
    };
    let packet = lab.chosen(&lab.tables.received.iter().collect::<Vec<_>>()).map(|it| pair(it));
    Step {
        title: "Kötter's method",
        text: "Elimination is slow. Kötter (or Koetter) mends two candidates for $Q$, packet by \
               packet. He adds a multiple of the one of lower level to the other, to make that \
               zero at the packet. And if the lower one, $P$, has the value $b$ there, then $P^2 + \
               bP$ has the value zero."
            .into(),
        figure: stack([
            line(&packet.map_or("Before any packet".into(), |it| format!("At packet {it}"))),
            table(&["", "value", "becomes", "level"], rows.iter().enumerate().map(mending)),
            div("results", rows.iter().enumerate().map(result)),
        ]),
        caption: "The value that must be cancelled is called a discrepancy.".into(),
        ask: "Take in all the packets.".into(),
        control: Control::Advance("Take in a packet"),
        reply: lab.progress(
            "Both new candidates are built from polynomials that were zero at the earlier packets, \
             so those zeros stay. Only one level went up."
                .into(),
            "The candidate that is left is the $Q$ that elimination found. Each packet raised \
             just one level, as each equation used just one slot."
                .into(),
        ),
    }
}

fn every_q(lab: &Lab) -> Step {
    let tables = lab.tables;
    let said = format!("Messages that make $E$ zero: {}.", tables.solutions.len());
    let shade = |index: usize| if tables.solutions.contains(&index) { 3 } else { 0 };
    Step {
        title: "Use every $Q$",
        text: format!(
            "A factor of zero in the triangle can be a mere accident of the $Q$ that we took. Here \
             {} true and {} false packets meet {} slots, so there are other $Q$ to be had. The \
             proof holds for each, so the sent message must satisfy them all.",
            lab.code.n(),
            lab.summary.damage.errors,
            tables.slots.len()
        ),
        figure: message_grid(shade, &[], said.replace('$', "")),
        caption: said,
        ask: "Ask the other $Q$ too.".into(),
        control: Control::Advance("Use all of them"),
        reply: lab.reply(
            true,
            format!(
                "That leaves {}. With chance errors this is the usual end, and no list needs \
                 sifting. It cannot remove a forger's message, which satisfies every $Q$ too.",
                tables.solutions.len()
            ),
        ),
    }
}
