//! The reader decodes a word as the receiver sees it: sets up the equations, eliminates, sets up
//! the triangle and solves it. Each answer is checked before the next.

use super::prelude::*;
use super::recovery::first_symbol;
use equations::monomial;

/// How many questions are answered when each part of the work begins.
const ELIMINATION: usize = 2;
const BACK_SUBSTITUTION: usize = 5;
const TRIANGLE: usize = 9;

fn degree_bound(state: &StepState) -> Question {
    let (code, d) = (state.code, state.summary.d);
    let working = format!(
        "{} columns give {} slots: too few. {d} columns give {}.",
        d - 1,
        code.unknowns(d - 1),
        code.unknowns(d)
    );
    Question::new(Kind::Counts, "How many columns of slots does $Q$ need?", &working)
        .count(d, "Slots must outnumber the points. The stair of $Y$ starts one column late.")
        .miscount(d - 1, "That may be the top q-degree. Count column 0 too.")
        .miscount(code.unknowns(d), "That counts the slots. How many columns hold them?")
}

fn last_equation(tables: &Tables) -> Question {
    let (row, point) = (&tables.equations[3], &tables.received[3]);
    let (x, y) = (row[0], row[3]);
    let working = format!(
        "$X = ⟦{x}⟧$, $⟦{x}⟧^2 = ⟦{}⟧$, $⟦{x}⟧^4 = ⟦{}⟧$, $Y = ⟦{y}⟧$ and $⟦{y}⟧^2 = ⟦{}⟧$.",
        row[1], row[2], row[4]
    );
    const SQUARE: &str = "Square the entry before it, in the field.";
    Question::new(Kind::Symbols, &format!("Type the five entries for {}.", pair(point)), &working)
        .answer(x, "$X$ is the point's first symbol.")
        .answer(row[1], SQUARE)
        .answer(row[2], SQUARE)
        .slip(tables.times(row[1], x), "That is $X^3$. Square twice.")
        .answer(y, "$Y$ is the point's second symbol.")
        .answer(row[4], SQUARE)
}

fn clear(tables: &Tables, column: usize) -> Question {
    let rows = tables.eliminated(column);
    let (pivot, below) = (rows[column][column], &rows[column + 1..]);
    let quotient = |row: &Vec<u32>| {
        format!("$⟦{}⟧/⟦{pivot}⟧ = ⟦{}⟧$", row[column], tables.over(row[column], pivot))
    };
    let ask = format!(
        "Clear column ${}$: what multiple of row {} goes to {}?",
        monomial(1, (0, column)),
        column + 1,
        ["each of rows 2, 3 and 4", "each of rows 3 and 4", "row 4"][column]
    );
    let working = below.iter().map(quotient).collect::<Vec<_>>().join(", ");
    let mut question = Question::new(Kind::Symbols, &ask, &format!("Entry over pivot: {working}."));
    for entry in below.iter().map(|row| row[column]) {
        question = question
            .answer(tables.over(entry, pivot), "The multiple of the pivot must equal the entry.")
            .slip(tables.over(pivot, entry), "You divided the wrong way up.")
            .slip(entry, "That is the entry itself. Divide it by the pivot.")
            .slip(entry ^ pivot, "You added. Divide the entry by the pivot.");
    }
    question
}

fn coefficient(tables: &Tables, index: usize) -> Question {
    let (row, q) = (&tables.eliminated(3)[index], &tables.q);
    let (mut terms, mut sum) = (Vec::new(), 0);
    for known in index + 1..q.len() {
        terms.push(format!("⟦{}⟧·⟦{}⟧", row[known], q[known]));
        sum ^= tables.times(row[known], q[known]);
    }
    let (pivot, term) = (row[index], monomial(1, tables.slots[index]));
    let ask = format!("By row {}, what is the coefficient of ${term}$?", index + 1);
    let working =
        format!("${}¦= ⟦{sum}⟧$, and $⟦{sum}⟧/⟦{pivot}⟧ = ⟦{}⟧$.", terms.join("¦+"), q[index]);
    Question::new(Kind::Symbols, &ask, &working)
        .answer(q[index], "Each entry of the row, times its coefficient, must add up to zero.")
        .slip(sum, "That is the sum of the known terms. Now divide by the row's first entry.")
        .slip(tables.over(pivot, sum), "You divided the wrong way up.")
}

fn triangle(tables: &Tables) -> [Question; 4] {
    let (q, first, second) = (&tables.q, tables.message[0], tables.message[1]);
    let known = q[1] ^ tables.times(q[4], tables.square(first));
    let at_x = format!("$⟦{}⟧X$ gives ⟦{0}⟧, and $⟦{}⟧f(X)$ gives $⟦{1}⟧u_0$.", q[0], q[3]);
    let at_square = format!(
        "$⟦{}⟧X^2$ gives ⟦{0}⟧, $⟦{}⟧f(X)^2$ gives $⟦{1}⟧u_0^2$, and $⟦{}⟧f(X)$ gives $⟦{2}⟧u_1$.",
        q[1], q[4], q[3]
    );
    let solved = format!("$u_1 = (⟦{}⟧ + ⟦{}⟧·⟦{first}⟧^2)/⟦{}⟧ = ⟦{second}⟧$.", q[1], q[4], q[3]);
    [
        Question::new(Kind::Symbols, "Put in $f$. At $X$, fill in $⟦?⟧ + ⟦?⟧u_0 = 0$.", &at_x)
            .answer(q[0], "The constant is $Q$'s own coefficient of $X$.")
            .answer(q[3], "$u_0X$ comes from $f(X)$, which stands for $Y$."),
        first_symbol(tables),
        Question::new(
            Kind::Symbols,
            "At $X^2$, fill in $⟦?⟧ + ⟦?⟧u_0^2 + ⟦?⟧u_1 = 0$.",
            &at_square,
        )
        .answer(q[1], "The constant is $Q$'s own coefficient of $X^2$.")
        .answer(q[4], "$u_0^2X^2$ comes from $f(X)^2$, which stands for $Y^2$.")
        .answer(q[3], "$u_1X^2$ comes from $f(X)$, which stands for $Y$."),
        Question::new(Kind::Symbols, &format!("With $u_0 = ⟦{first}⟧$, what is $u_1$?"), &solved)
            .answer(second, "Add up the known terms, and divide by the factor of $u_1$.")
            .slip(tables.over(q[1] ^ tables.times(q[4], first), q[3]), "You did not square $u_0$.")
            .slip(known, "That is the sum of the known terms. Now divide by the factor of $u_1$.")
            .slip(tables.over(q[3], known), "You divided the wrong way up."),
    ]
}

fn test_a_point(tables: &Tables) -> Question {
    let (point, first, second) = (&tables.received[3], tables.message[0], tables.message[1]);
    let (x, value) = (point[0], tables.graph[point[0] as usize]);
    let working = format!(
        "$⟦{first}⟧·⟦{x}⟧ + ⟦{second}⟧·⟦{x}⟧^2 = ⟦{value}⟧$, and ⟦{}⟧ arrived, so that point was \
         {}. You have decoded the message {}.",
        point[1],
        if value == point[1] { "true" } else { "false" },
        pair(&tables.message)
    );
    let ask = format!("Was the point {} true? Type $f(⟦{x}⟧)$.", pair(point));
    Question::new(Kind::Symbols, &ask, &working)
        .answer(value, "Put your two symbols into $u_0X + u_1X^2$.")
        .slip(tables.times(first ^ second, x), "You did not square $X$.")
        .slip(
            tables.times(second, x) ^ tables.times(first, tables.square(x)),
            "$u_0$ goes with $X$.",
        )
}

fn evidence(state: &StepState) -> Html {
    let (tables, pick) = (state.tables, state.pick);
    match pick {
        0 => stack([
            line(&tables.received.iter().map(|point| pair(point)).collect::<Vec<_>>().join(" ")),
            line("$f(X) = u_0X + u_1X^2$"),
        ]),
        1 => equations::system(tables, &tables.equations, 3, true).tight(),
        ELIMINATION..BACK_SUBSTITUTION => {
            equations::system(tables, &tables.eliminated(pick - ELIMINATION), 4, false).tight()
        }
        BACK_SUBSTITUTION..TRIANGLE => stack([
            equations::system(tables, &tables.eliminated(3), 4, false).tight(),
            equations::partial_q(tables, TRIANGLE - pick),
        ]),
        _ => {
            let done = pick - TRIANGLE;
            let solved = |row: usize| Tone::Found.when(row < (done / 2).min(2));
            let message = match done {
                0..4 => "u_0X + u_1X^2".into(),
                _ => equations::polynomial(&tables.message),
            };
            stack([
                equations::partial_q(tables, 0),
                line(&format!("$f(X) = {message}$")),
                equations::triangle(tables, done.div_ceil(2), &solved).tight(),
            ])
        }
    }
}

pub fn step(state: &StepState) -> Step {
    let tables = state.tables;
    let mut questions = vec![degree_bound(state), last_equation(tables)];
    questions.extend((0..3).map(|column| clear(tables, column)));
    questions.extend((0..4).rev().map(|index| coefficient(tables, index)));
    questions.extend(triangle(tables));
    questions.push(test_a_point(tables));
    let text = "Four points arrived, well mixed, with one error among them. Nobody will tell you \
                the message. Eliminate to find $Q$: you choose the multiples, and the page adds \
                the rows. One coefficient is free, so take ⟦1⟧ for $Y^2$. Then set up the \
                triangle, and solve it.";
    Step {
        title: "Be the receiver",
        caption: format!(
            "{} questions. The calculator reads +, *, / and ^ on symbols.",
            questions.len()
        ),
        ..in_turn(state, text, with_calculator(state, evidence(state)), &questions)
    }
}
