//! A sum, a product and an inverse in the field of 16 symbols.

use super::prelude::*;
use arithmetic::{PLACES, ladder};

pub const LESSON: Lesson = Lesson {
    title: "Digits as numbers",
    summary: "Add, multiply and divide strings of four digits. Skip it if you know finite fields.",
    need: Need::MayBeKnown,
    words: "symbol, field",
    steps: &[
        (Topic::Sum, sum),
        (Topic::Product, product),
        (Topic::Inverse, inverse),
        (Topic::ProductQuestion, question),
    ],
};

fn sum(state: &StepState) -> Step {
    let (a, b) = (11, 6);
    let (total, guesses) = (a ^ b, [15, 13, 1]);
    Step {
        title: "Adding",
        text: format!(
            "Take strings of $m = {PLACES}$ digits, and call them **symbols**. There are 16. For \
             short, name each by a number in a box: from the left, its places are worth 1, 2, 4 \
             and 8 (binary, backwards), so 1101 is ⟦{a}⟧. The box warns that this is only a name. \
             Symbols add as packets do, digit by digit."
        ),
        figure: arithmetic::sum(a, b, state.has_picked()),
        caption: "In each column 1 + 1 = 0, and nothing is carried.".into(),
        ask: format!("Work it out: what is ⟦{a}⟧ + ⟦{b}⟧?"),
        control: options(guesses.map(boxed)),
        reply: state.predicted(
            &guesses,
            total,
            &format!(
                "The digits are {}, which is ⟦{total}⟧. Any symbol plus itself is zero, so here \
                 subtracting is the same as adding.",
                digits(total, PLACES)
            ),
        ),
    }
}

fn product(state: &StepState) -> Step {
    let (a, b) = (6, 5);
    let (result, guesses) = (state.tables.times(a, b), [14, 11, 13]);
    let overflow = digits(state.tables.times(8, 2), PLACES);
    Step {
        title: "Multiplying",
        text: format!(
            "Read the digits as the coefficients of $1, x, x^2, x^3$. This $x$ never gets a \
             value: it only marks the places. Multiplying by $x$ shifts the digits one place to \
             the right. A 1 that falls off the end comes back by one fixed rule, $x^4 = 1 + x$: \
             add {overflow}."
        ),
        figure: ladder(state.tables, a, Some(b), state.has_picked()),
        caption: format!("In the third line a 1 fell off, and {overflow} was added."),
        ask: format!("Work it out: what is ⟦{a}⟧ · ⟦{b}⟧?"),
        control: options(guesses.map(boxed)),
        reply: state.predicted(
            &guesses,
            result,
            &format!(
                "The marked lines add up to {}, which is ⟦{result}⟧. So a product is shifts and \
                 sums, and is again a symbol. In later lessons, the page does this for you.",
                digits(result, PLACES)
            ),
        ),
    }
}

fn inverse(state: &StepState) -> Step {
    let (a, guesses) = (7, [3, 5, 6, 9]);
    let tried = state.chosen(&guesses);
    let (b, result) = (tried.unwrap_or(0), state.tables.times(a, tried.unwrap_or(0)));
    Step {
        title: "Dividing",
        text: format!(
            "To divide by ⟦{a}⟧, multiply by its **inverse**: the symbol whose product with \
             ⟦{a}⟧ is ⟦1⟧. The rule for $x^4$ is chosen so that the four shifts of any nonzero \
             symbol are independent. So just one choice of them adds up to 1000."
        ),
        figure: ladder(state.tables, a, tried, true),
        caption: format!("The four shifts of ⟦{a}⟧."),
        ask: format!("Which is the inverse of ⟦{a}⟧?"),
        control: options(guesses.map(boxed)),
        reply: state.either(
            result == 1,
            &format!(
                "⟦{a}⟧ · ⟦{b}⟧ = ⟦1⟧. Every symbol but zero has an inverse, so the usual algebra \
                 works: the symbols form a **field**. With $m$ digits of $q$ values each, its name \
                 is $\\GF(q^m)$. Ours is $\\GF(2^4)$."
            ),
            &format!("⟦{a}⟧ · ⟦{b}⟧ = ⟦{result}⟧, not ⟦1⟧. Try another."),
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (tables, a, b) = (state.tables, state.tables.message[0], state.tables.message[1]);
    let product = tables.times(a, b);
    let unreduced = (0..4).fold(0, |sum, place| sum ^ ((a << place) * (b >> place & 1)));
    let working = format!("The marked shifts add up to {}: ⟦{product}⟧.", digits(product, PLACES));
    closing(
        state,
        "Take paper. Shift the first symbol once for each power of $x$, and add the shifts that \
         the second one asks for.",
        match state.shows_answer() {
            true => ladder(tables, a, Some(b), true),
            false => arithmetic::factors(a, b),
        },
        Question::new(Kind::Symbols, &format!("What is ⟦{a}⟧ · ⟦{b}⟧? Type its name."), &working)
            .answer(product, "Shift to the right. The places are worth 1, 2, 4, 8 from the left.")
            .slip(unreduced % 16, "A 1 fell off the end, and did not come back. Add 1100 for it.")
            .slip(a ^ b, "That is the sum.")
            .slip(
                tables.times(a, 1 << b.ilog2()),
                "That is one of the shifts. Add the others \
                                                    too.",
            ),
    )
}
