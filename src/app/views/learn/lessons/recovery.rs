//! From Q to the message, down a triangle of numbers.

use super::prelude::*;
use equations::{q_formula, triangle};

pub const LESSON: Lesson = Lesson {
    title: "Read off the message",
    summary: "Solve for the message, one symbol at a time.",
    need: Need::Everyone,
    words: "recovery",
    steps: &[
        (Topic::Collect, collect),
        (Topic::Triangle, solve),
        (Topic::TriangleQuestion, question),
    ],
};

fn collect(state: &StepState) -> Step {
    Step {
        title: "Put in an unknown message",
        text:
            "The receiver knows $Q$, and knows that the sent $f$ makes $E$ zero. It need not try \
               every message. It puts in $f(X) = u_0X + u_1X^2$ with both symbols unknown. \
               Squaring is linear, so $f(X)^2 = u_0^2X^2 + u_1^2X^4$. Each column must then add \
               up to zero."
                .into(),
        figure: stack([
            equations::unknown_substitution(state.tables),
            triangle(state.tables, state.pick, &|_| Tone::Plain).tight(),
        ]),
        caption: "Above, each term multiplied out. Below, each column as an equation.".into(),
        ask: "Turn each column into an equation.".into(),
        control: Control::Advance("Add up a column"),
        reply: state.argument(&[
            "Only the terms $X$ and $Y$ of $Q$ reach this column, so it has only $u_0$ in it.",
            "This one brings in $u_1$, with the factor that $u_0$ had: the coefficient of $Y$.",
            "Three equations, and each brings in at most one new symbol. They form a triangle, \
             which can be solved from the top down.",
        ]),
    }
}

fn solve(state: &StepState) -> Step {
    let (tables, pick) = (state.tables, state.pick);
    let (rows, first, second) = (&tables.triangle, tables.message[0], tables.message[1]);
    let known = rows[1][0] ^ tables.times(rows[1][1], tables.square(first));
    let last = rows[2][0] ^ tables.times(rows[2][2], tables.square(second));
    let workings = [
        format!("$u_0 = ⟦{}⟧/⟦{}⟧ = \\recovered{{⟦{first}⟧}}$", rows[0][0], rows[0][1]),
        format!(
            "$u_1 = (⟦{}⟧ + ⟦{}⟧·⟦{first}⟧^2)/⟦{}⟧ = \\recovered{{⟦{second}⟧}}$",
            rows[1][0], rows[1][1], rows[1][2]
        ),
        format!("check: $⟦{}⟧ + ⟦{}⟧·⟦{second}⟧^2 = ⟦{last}⟧$", rows[2][0], rows[2][2]),
    ];
    Step {
        title: "A triangle of equations",
        text:
            "Solving $E = 0$ for the message is called **recovery**. The first equation has only \
               $u_0$ in it. Once that is known, the next has only $u_1$."
                .into(),
        figure: stack([
            q_formula(tables),
            triangle(tables, rows.len(), &|row| Tone::Found.when(row < pick)).draw(),
            line_if(pick > 0, &workings[0]),
            line_if(pick > 1, &workings[1]),
            line_if(pick > 2, &workings[2]),
        ]),
        caption: "Every number in the equations is a coefficient of $Q$.".into(),
        ask: "Solve from the top down.".into(),
        control: Control::Advance("Solve the next equation"),
        reply: state.progress(&[
            &format!(
                "Move ⟦{}⟧ across, as minus is plus, and divide by ⟦{}⟧. That gives $u_0$.",
                rows[0][0], rows[0][1]
            ),
            &format!(
                "With $u_0$ known, the first two terms are just ⟦{known}⟧. One more division gives \
                 $u_1$."
            ),
            &format!(
                "The last equation has nothing new, and it holds. The message is {}, as sent. That \
                 is the whole classical decoder: interpolate $Q$, then recover $f$.",
                pair(&tables.message)
            ),
        ]),
    }
}

/// Asks for u₀, once Q is known.
pub fn first_symbol(tables: &Tables) -> Question {
    let (constant, factor, first) =
        (tables.triangle[0][0], tables.triangle[0][1], tables.message[0]);
    let working = format!(
        "At $X$: $⟦{constant}⟧ + ⟦{factor}⟧u_0 = 0$, so $u_0 = ⟦{constant}⟧/⟦{factor}⟧ = \
         ⟦{first}⟧$."
    );
    Question::new(Kind::Symbols, "What is $u_0$?", &working)
        .answer(first, "Only the terms $X$ and $Y$ of $Q$ reach the column of $X$.")
        .slip(tables.over(factor, constant), "You divided the wrong way up.")
        .slip(tables.times(constant, factor), "You multiplied. Divide by the factor of $u_0$.")
        .slip(constant ^ factor, "You added. Divide by the factor of $u_0$.")
}

fn question(state: &StepState) -> Step {
    closing(
        state,
        "Another message was sent, and interpolation gave this $Q$. Set up the first equation of \
         its triangle, and solve it. The calculator reads +, *, / and ^ on symbols.",
        with_calculator(state, stack([q_formula(state.tables), line("$f(X) = u_0X + u_1X^2$")])),
        first_symbol(state.tables),
    )
}
