//! Codewords as matrices, and why their errors are counted by rank.

use super::prelude::*;
use matrices::Matrix::{Arrived, Error, Reduced};
use matrices::{matrices, wrong_digits};

pub const LESSON: Lesson = Lesson {
    title: "Errors with a rank",
    summary: "The same code as a matrix, and damage that spoils many digits but has a low rank.",
    need: Need::Everyone,
    words: "Gabidulin code, rank",
    steps: &[
        (Topic::Matrix, matrix),
        (Topic::Rank, rank),
        (Topic::Memory, memory),
        (Topic::RankQuestion, question),
    ],
};

fn matrix(state: &StepState) -> Step {
    Step {
        title: "When the mixing is known",
        text: "Go back to the code with one $y$ block. Its $x$ block tells the receiver which sum \
               each packet is. But some networks always mix in the same way, and the receiver \
               knows how. And a memory chip does not mix at all."
            .into(),
        figure: packets::unmixing(state),
        caption: "The same field, the same message and the same three packets as before.".into(),
        ask: "Undo the mixing, and see what need not be sent.".into(),
        control: Control::Advance("Take the next step"),
        reply: state.argument(&[
            "The packets are back in order. Their $x$ blocks are now the same for every message, \
             so they say nothing.",
            "Without them, a codeword is a **matrix** of digits, with one value of $f$ in each \
             row. This is **Gabidulin's code**. The receiver still knows each row's $α$, so each \
             row is still a point.",
        ]),
    }
}

fn rank(state: &StepState) -> Step {
    let (n, t) = (state.code.n(), state.summary.damage.errors);
    Step {
        title: "A false packet has rank one",
        text: format!(
            "Add a fourth evaluation point, so that the matrix has {n} rows. A relay adds a false \
             packet into its sums, so once the mixing is undone, some rows have it added to them. \
             Unlike before, no extra row arrives: true ones are garbled. The error is what \
             arrived, less what was sent."
        ),
        figure: stack([
            matrices(state, &[Arrived, Error, Reduced]),
            line(&format!("wrong digits: {}, **rank: {t}**", wrong_digits(state))),
        ]),
        caption: "On the right, the error's rows are added to one another to clear all that can \
                  be cleared."
            .into(),
        ask: "Slip in two false packets, one at a time.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.argument(&[
            "Three rows are wrong, but all in the same way. Adding one to the others clears them: \
             the error has **rank** 1.",
            &format!(
                "Every row is wrong, but the rank is $t = 2$. A sum of rows is a point too, and \
                 $Q$ is zero on every sum. So $E$ keeps $n − t$ independent roots, though nobody \
                 knows which. This small code needs {}, so its radius is only {}.",
                state.summary.d,
                radius(state.code)
            ),
        ]),
    }
}

fn memory(state: &StepState) -> Step {
    let (t, wrong) = (state.summary.damage.errors, wrong_digits(state));
    let (broken, radius) = (state.pick.count_ones(), radius(state.code));
    Step {
        title: "A broken row and column",
        text: format!(
            "A memory chip stores digits in a grid, and reads them by a wire along each row and \
             each column. One broken wire can spoil its whole line. This chip holds a larger \
             Gabidulin codeword, which is sure to survive an error of rank {radius}."
        ),
        figure: stack([
            matrices(state, &[Arrived, Error]),
            line(&format!("wrong digits: {wrong}, **rank: {t}**")),
        ]),
        caption: "What is read from the chip, and its error.".into(),
        ask: "Break one row and one column.".into(),
        control: Control::Toggles(labels("Row 2|Column 5|Row 4")),
        reply: state.either(
            broken == 2 && state.pick & 0b10 != 0,
            &format!(
                "{wrong} wrong digits, and no row is clean. Yet each broken line, row or column, \
                 adds at most 1 to the rank. So the rank is {t}, and the message is safe."
            ),
            &match t <= radius {
                true => format!("{wrong} wrong digits, but the rank is only {t}."),
                false => format!("Three broken lines make rank {t}, past the radius. Mend one."),
            },
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (n, t) = (state.code.n(), state.summary.damage.errors);
    let working = format!(
        "Adding rows leaves {t} that cannot be cleared, so $t = {t}$. That leaves {} clean rows, \
         each of which gives $E$ a root.",
        n - t
    );
    closing(
        state,
        "This is the error in another matrix. Add its rows to one another, with 1 + 1 = 0.",
        matrices(state, if state.shows_answer() { &[Error, Reduced] } else { &[Error] }),
        Question::new(Kind::Counts, "How many errors is that?", &working)
            .count(t, "Find the rank. Look for rows that are equal, or are sums of others.")
            .miscount(wrong_digits(state), "That counts the wrong digits. Errors count by rank.")
            .miscount(n, "That counts the rows. Some are sums of others, and can be cleared."),
    )
}
