//! Linearized polynomials, their roots, and the codeword that one of them makes.

use super::subspaces::packet_toggles;
use crate::views::learn::sketches::{
    Tone, boxed, field, line, packet_digits, pair, polynomial, stack, table,
};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::wording::count;
use subspace_explorer::explain::settings::Topic;

pub const LESSON: Lesson = Lesson {
    title: "Linear polynomials",
    summary: "Polynomials that are linear maps, how few roots they have, and the code they make.",
    may_be_known: false,
    steps: &[(Topic::Squaring, squaring), (Topic::Roots, roots), (Topic::Codeword, codeword)],
};

fn squaring(lab: &Lab) -> Step {
    let exponents = [2, 3, 4];
    let exponent = lab.chosen(&exponents);
    let raise = |a: u32| (0..exponent.unwrap_or(1)).fold(1, |power, _| lab.times(power, a));
    let pairs = [(1, 2), (3, 4), (5, 9), (11, 6)];
    let holds = |&(a, b): &(u32, u32)| raise(a ^ b) == raise(a) ^ raise(b);
    let row = |both @ &(a, b): &(u32, u32)| {
        let tone = if holds(both) { Tone::Found } else { Tone::False };
        let values = [raise(a ^ b), raise(a) ^ raise(b)].map(|value| lab.veiled(boxed(value)));
        (tone.when(lab.has_picked()), format!("⟦{a}⟧, ⟦{b}⟧"), values.into())
    };
    let power = exponent.map_or("?".into(), |exponent| exponent.to_string());
    let headings =
        ["$a, b$".into(), format!("$(a + b)^{power}$"), format!("$a^{power} + b^{power}$")];
    let is_linear = pairs.iter().all(holds);
    Step {
        title: "Squaring is linear",
        text: "Relays add, so we want maps that respect sums: linear maps, with 0 and 1 as the \
               scalars. Let $X$ stand for any element. (It is not the small $x$, which only marked \
               places.) Multiplying $X$ by a fixed element is linear. Surprisingly, so are some \
               powers of $X$."
            .into(),
        figure: table(&headings, pairs.iter().map(row)),
        caption: "Add first, or raise first? For a linear map the columns agree.".into(),
        ask: "Try each power. Which are linear?".into(),
        control: options(exponents.map(|exponent| format!("$X^{exponent}$"))),
        reply: lab.reply(
            is_linear,
            match is_linear {
                true => {
                    "The columns agree. $(a + b)^2 = a^2 + ab + ab + b^2$, and $ab + ab = 0$. \
                         Squaring again keeps sums too. So $X, X^2, X^4, X^8$ are all linear."
                }
                false => "The columns differ, so cubing is not linear. Try another.",
            }
            .into(),
        ),
    }
}

fn roots(lab: &Lab) -> Step {
    let (coefficients, roots) = &lab.tables.vanishing[lab.pick];
    let (level, degree) = (coefficients.len() - 1, 1 << (coefficients.len() - 1));
    let tally = [
        ("independent roots", lab.pick),
        ("all their sums", roots.len()),
        ("degree needed", degree),
        ("level needed", level),
    ];
    let tally = tally.map(|(name, number)| (Tone::Plain, name.into(), vec![number.to_string()]));
    Step {
        title: "Few roots",
        text: "A sum of multiples of $X, X^2, X^4, …$ is a **linearized polynomial**. Its \
               **level** counts the squarings in its top term, so $X^4$ has level 2. Being linear, \
               it has a subspace of roots. And as in any field, a nonzero polynomial has no more \
               roots than its degree."
            .into(),
        figure: stack([
            line(&format!("${}$", polynomial(coefficients))),
            field(lab.tables.products.len(), roots),
            table::<&str>(&[], tally),
        ]),
        caption: "The smallest polynomial with the marked roots.".into(),
        ask: "Ask for more roots, and watch the level.".into(),
        control: Control::Advance("Add an independent root"),
        reply: lab.progress(
            format!(
                "The new root adds to each old one, so the roots double to {}. That takes degree \
                 {degree}, which is level {level}.",
                roots.len()
            ),
            format!(
                "{} bring {} roots, which takes level {level}. Remember this: **a nonzero \
                 polynomial of level $i$ has at most $i$ independent roots.** (The paper's word \
                 for level is q-degree.)",
                count(lab.pick, "independent root"),
                roots.len()
            ),
        ),
    }
}

fn codeword(lab: &Lab) -> Step {
    let tables = lab.tables;
    let cells = |packet: &[u32]| vec![boxed(packet[0]), boxed(packet[1]), packet_digits(packet)];
    let packet = |(index, packet): (usize, &Vec<u32>)| {
        (
            Tone::Sent.when(lab.pick >> index & 1 == 1),
            format!("packet {}", index + 1),
            cells(packet),
        )
    };
    let sum = &tables.sent_sums[lab.pick];
    let lines =
        tables.sent.iter().enumerate().map(packet).chain([(Tone::Total, "sum".into(), cells(sum))]);
    let (a, value) = (sum[0], tables.graph[sum[0] as usize]);
    let [first, second] = [tables.message[0], tables.message[1]];
    let is_sum = lab.pick.count_ones() > 1;
    Step {
        title: "The code",
        text: format!(
            "A **message** is two elements, $u_0$ and $u_1$. They make the linear map $f(X) = \
             u_0X + u_1X^2$. The sender takes {} independent elements $a$, and sends a packet \
             $(a, y)$ for each, with $y = f(a)$. The two parts are its **blocks**. (Outside this \
             course, block $a$ is called $x$ too.)",
            lab.code.n()
        ),
        figure: stack([
            line(&format!(
                "message {}: $f(X) = {}$",
                pair(&tables.message),
                polynomial(&tables.message)
            )),
            table(&["", "$a$", "$y$", "digits"], lines),
            line(&format!("$f(⟦{a}⟧) = ⟦{first}⟧·⟦{a}⟧ + ⟦{second}⟧·⟦{a}⟧^2 = ⟦{value}⟧$")),
        ]),
        caption: match is_sum {
            true => {
                "Two codewords meet where their maps differ by zero. That difference has level 1 \
                 at most, so they share one dimension at most."
            }
            false => {
                "These are the packets of the cube. The first block needs only three digits, \
                      as the fourth is always 0."
            }
        }
        .into(),
        ask: "Add some packets. Is their sum again a pair $(a, f(a))$?".into(),
        control: packet_toggles(lab),
        reply: lab.reply(
            is_sum,
            match is_sum {
                true => format!(
                    "Yes: the sum is {}, and $f(⟦{a}⟧) = ⟦{value}⟧$. Because $f$ is linear, every \
                     vector of the codeword is a point of its graph. Relays can mix as they like, \
                     and still deliver values of $f$.",
                    pair(sum)
                ),
                false => "That is one packet alone. Add another.".into(),
            },
        ),
    }
}
