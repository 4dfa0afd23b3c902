//! A sum, a product and an inverse in the field of 16 elements.

use crate::views::learn::sketches::{Line, Tone, boxed, digits, line, stack, table};
use crate::views::learn::step::{Lab, Lesson, Step, options};
use subspace_explorer::explain::settings::Topic;
use yew::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Rows as numbers",
    summary: "Add, multiply and divide rows of four digits. Skip it if you know finite fields.",
    may_be_known: true,
    steps: &[(Topic::Sum, sum), (Topic::Product, product), (Topic::Inverse, inverse)],
};

const PLACES: usize = 4;
const POWERS: [&str; PLACES] = ["1", "x", "x^2", "x^3"];

/// An element's digits and its name, or question marks.
fn spelt(tone: Tone, name: &str, element: Option<u32>) -> Line {
    let cells = element.map_or(vec!["?".into(); PLACES + 1], |element| {
        [digits(element, PLACES), vec![boxed(element)]].concat()
    });
    (tone, name.into(), cells)
}

fn sum(lab: &Lab) -> Step {
    let (a, b) = (11, 6);
    let (total, guesses) = (a ^ b, [15, 13, 1]);
    let lines = [
        spelt(Tone::Plain, "this", Some(a)),
        spelt(Tone::Plain, "plus this", Some(b)),
        spelt(Tone::Total, "sum", lab.has_picked().then_some(total)),
    ];
    Step {
        title: "Adding",
        text: format!(
            "Take rows of {PLACES} digits, and call them **elements**. There are {}. For short, \
             name each by a number in a box: from the left, its places are worth 1, 2, 4 and 8 \
             (binary, backwards), so 1101 is ⟦{a}⟧. The box warns that this is only a name. \
             Elements add as packets do, digit by digit.",
            lab.tables.products.len()
        ),
        figure: table(&["worth", "1", "2", "4", "8", "name"], lines),
        caption: "In each column 1 + 1 = 0, and nothing is carried.".into(),
        ask: format!("Work it out: what is ⟦{a}⟧ + ⟦{b}⟧?"),
        control: options(guesses.map(boxed)),
        reply: lab.predicted(
            &guesses,
            total,
            format!(
                "The digits are {}, which is ⟦{total}⟧. Any element plus itself is zero, so here \
                 subtracting is the same as adding.",
                digits(total, PLACES).concat()
            ),
        ),
    }
}

/// `a` times each power of x, and the sum of those that make up `b`.
fn ladder(lab: &Lab, a: u32, b: Option<u32>, shows_total: bool) -> Html {
    let rung = |(place, power): (usize, &&str)| {
        let tone = match b.map(|b| b >> place & 1) {
            None => Tone::Plain,
            Some(1) => Tone::Sent,
            Some(_) => Tone::Faint,
        };
        spelt(tone, &format!("$⟦{a}⟧·{power}$"), Some(lab.times(a, 1 << place)))
    };
    let name = format!("⟦{a}⟧ · {}", b.map_or("?".into(), boxed));
    let total = spelt(Tone::Total, &name, b.filter(|_| shows_total).map(|b| lab.times(a, b)));
    let powers = (0..PLACES).filter(|place| b.unwrap_or(0) >> place & 1 == 1).map(|at| POWERS[at]);
    let parts = b.map_or("Each row is the one above, shifted.".into(), |b| {
        format!("$⟦{b}⟧ = {}$, so add the marked rows.", powers.collect::<Vec<_>>().join(" + "))
    });
    let lines = POWERS.iter().enumerate().map(rung).chain([total]);
    stack([table(&["", "$1$", "$x$", "$x^2$", "$x^3$", "name"], lines), line(&parts)])
}

fn product(lab: &Lab) -> Step {
    let (a, b) = (6, 5);
    let (result, guesses) = (lab.times(a, b), [14, 11, 13]);
    let overflow = digits(lab.times(8, 2), PLACES).concat();
    Step {
        title: "Multiplying",
        text: format!(
            "Read the digits as the coefficients of $1, x, x^2, x^3$. This $x$ never gets a \
             value: it only marks the places. Multiplying by $x$ shifts the digits one place to \
             the right. A 1 that falls off the end comes back by one fixed rule, $x^4 = 1 + x$: \
             add {overflow}."
        ),
        figure: ladder(lab, a, Some(b), lab.has_picked()),
        caption: format!("In the third row a 1 fell off, and {overflow} was added."),
        ask: format!("Work it out: what is ⟦{a}⟧ · ⟦{b}⟧?"),
        control: options(guesses.map(boxed)),
        reply: lab.predicted(
            &guesses,
            result,
            format!(
                "The marked rows add up to {}, which is ⟦{result}⟧. So a product is shifts and \
                 sums, and is again an element. From here on, the page does this for you.",
                digits(result, PLACES).concat()
            ),
        ),
    }
}

fn inverse(lab: &Lab) -> Step {
    let (a, guesses) = (7, [3, 5, 6, 9]);
    let tried = lab.chosen(&guesses);
    let (b, result) = (tried.unwrap_or(0), lab.times(a, tried.unwrap_or(0)));
    Step {
        title: "Dividing",
        text: format!(
            "To divide by ⟦{a}⟧, multiply by its **inverse**: the element whose product with \
             ⟦{a}⟧ is ⟦1⟧. So look for rows below that add up to 1000."
        ),
        figure: ladder(lab, a, tried, true),
        caption: "The rule for $x^4$ is chosen so that the four rows of any nonzero element are \
                  independent. So one choice gives 1000."
            .into(),
        ask: format!("Which is the inverse of ⟦{a}⟧?"),
        control: options(guesses.map(boxed)),
        reply: lab.reply(
            result == 1,
            match result {
                1 => format!(
                    "⟦{a}⟧ · ⟦{b}⟧ = ⟦1⟧. Every element but zero has an inverse, so they form a \
                     **field**: the usual algebra works, and we can solve linear equations whose \
                     numbers are elements."
                ),
                _ => format!("⟦{a}⟧ · ⟦{b}⟧ = ⟦{result}⟧, not ⟦1⟧. Try another."),
            },
        ),
    }
}
