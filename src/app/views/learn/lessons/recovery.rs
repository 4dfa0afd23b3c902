//! From Q to the message, down a triangle of numbers.

use crate::views::learn::sketches::{Tone, line, pair, q_formula, stack, triangle};
use crate::views::learn::step::{Control, Lab, Lesson, Step};
use subspace_explorer::explain::settings::Topic;

pub const LESSON: Lesson = Lesson {
    title: "Read off the message",
    summary: "Solve for the message, one element at a time.",
    may_be_known: false,
    steps: &[(Topic::Triangle, solve)],
};

fn solve(lab: &Lab) -> Step {
    let (rows, message) = (&lab.tables.triangle, &lab.tables.message);
    let (first, second) = (message[0], message[1]);
    let known = rows[1][0] ^ lab.times(rows[1][1], lab.square(first));
    let last = rows[2][0] ^ lab.times(rows[2][2], lab.square(second));
    let workings = [
        format!("$u_0 = ⟦{}⟧/⟦{}⟧ = \\recovered{{⟦{first}⟧}}$", rows[0][0], rows[0][1]),
        format!(
            "$u_1 = (⟦{}⟧ + ⟦{}⟧·⟦{first}⟧^2)/⟦{}⟧ = \\recovered{{⟦{second}⟧}}$",
            rows[1][0], rows[1][1], rows[1][2]
        ),
        format!("check: $⟦{}⟧ + ⟦{}⟧·⟦{second}⟧^2 = ⟦{last}⟧$", rows[2][0], rows[2][2]),
    ];
    let working =
        |(index, text): (usize, &String)| line(if index < lab.pick { text } else { "…" });
    let figure =
        [q_formula(lab.tables), triangle(lab.tables, |row| Tone::Found.when(row < lab.pick))];
    Step {
        title: "A triangle of equations",
        text: "The receiver knows $Q$, and knows that the sent $f$ makes $E$ zero. So it puts in \
               $f(X) = u_0X + u_1X^2$ with both elements unknown, and sets each coefficient of \
               $E$ to zero. The first equation has only $u_0$ in it. The next brings in $u_1$."
            .into(),
        figure: stack(figure.into_iter().chain(workings.iter().enumerate().map(working))),
        caption: "Every number in the equations is a coefficient of $Q$.".into(),
        ask: "Solve from the top down.".into(),
        control: Control::Advance("Solve the next row"),
        reply: lab.progress(
            match lab.pick {
                1 => format!(
                    "Move ⟦{}⟧ across, as minus is plus, and divide by ⟦{}⟧. That gives $u_0$.",
                    rows[0][0], rows[0][1]
                ),
                _ => format!(
                    "With $u_0$ known, the first two terms are just ⟦{known}⟧. One more division \
                     gives $u_1$."
                ),
            },
            format!(
                "The last row has nothing new, and it holds. The message is {}, as sent. That is \
                 the whole classical decoder: fit $Q$, then solve for $f$.",
                pair(message)
            ),
        ),
    }
}
