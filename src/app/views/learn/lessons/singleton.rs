//! The limit for any code, the limit for one answer, and how near folding comes.

use super::prelude::*;
use matrices::Matrix::{Arrived, Sent};
use subspace_explorer::explain::radii;

pub const LESSON: Lesson = Lesson {
    title: "Up to the limit",
    summary: "What no code can pass, why one answer stops at half of it, and the paper's result.",
    need: Need::Everyone,
    words: "Singleton bound, distance, unique radius",
    steps: &[
        (Topic::ErasedRows, erased_rows),
        (Topic::Half, half),
        (Topic::Formula, formula),
        (Topic::Singleton, singleton),
        (Topic::Rates, rates),
        (Topic::SingletonQuestion, question),
    ],
};

const FORMULA: &str = "\\frac{s}{s + 1}·(1 − \\frac{h}{h − s + 1}·R)";

fn erased_rows(state: &StepState) -> Step {
    let (code, distances) = (state.code, &state.tables.distances);
    let fitting: Vec<usize> = (0..distances.len()).filter(|&index| distances[index] == 0).collect();
    let left = (code.n() - state.summary.damage.erasures) * code.m();
    let said = format!("Blue ones fit the rows that are left: {} of 256.", fitting.len());
    Step {
        title: "What no code can pass",
        text: format!(
            "How many wrong rows could the best code survive? Be kind to it: just erase the rows, \
             and tell it which. That is easier than an error, which hides where it is. Our small \
             matrix has {} digits for a message of {}, so its rate is $R = 1/2$.",
            code.sent_digits(),
            code.message_digits()
        ),
        figure: div(
            "close-set",
            [matrices::matrices(state, &[Sent, Arrived]), messages::lit(&fitting, &said)],
        ),
        caption: format!("A cell is a message. {said}"),
        ask: "Erase rows until the message is in doubt.".into(),
        control: Control::Advance("Erase a row"),
        reply: state.progress(&[
            &format!("{left} digits are left, and just one message fits them. Go on."),
            &format!(
                "{left} digits have {} patterns, not 256. In any code the rest is gone, and a list \
                 could only hold every guess at it. A share $R$ of the rows must be left, so **at \
                 most $1 − R$ may be spoilt**: the **Singleton bound**.",
                1 << left
            ),
        ]),
    }
}

fn half(state: &StepState) -> Step {
    let (copied, kept) = ("|**rival's**".repeat(state.pick), "|ours".repeat(3 - state.pick));
    let rows = format!("arrives{copied}{kept}|both");
    Step {
        title: "Why one answer stops at half",
        text:
            "Here the Singleton bound is 2 rows. With 3 erased, several messages fitted. So some \
               rival's codeword differs from ours in only 3 rows, and every code has such a pair. \
               Let a forger copy those rows in. A message's **distance** is the rank of the error \
               that would explain what arrives."
                .into(),
        figure: stack([table("row|1|2|3|4", &rows), messages::by_distance(state)]),
        caption: format!(
            "All 256 messages by distance, on a log scale. The sent one is at {}.",
            state.summary.damage.errors
        ),
        ask: "Walk from our codeword towards the rival's.".into(),
        control: Control::Advance("Copy a row from the rival"),
        reply: state.progress(&[
            "The sent message is 1 away, and the rival 2. The nearest is still the right answer.",
            "Now the rival is nearest. This is our message with 2 errors, or the rival's with 1: \
             one answer cannot serve both. So the **unique radius** is at most **half the bound**. \
             Only a list can hold both: here, the 29 within 2.",
        ]),
    }
}

fn formula(state: &StepState) -> Step {
    let (code, d) = (state.code, state.summary.d);
    let (k, s, g) = (code.k(), code.s(), code.rows());
    let (r, radius) = (g * code.equations_per_row(), radius(code));
    let claims = [
        "$s + 1$ stairs, $s$ of them about $k$ short, must hold $r$ points: $d ≈ \\frac{r + sk}{s \
         + 1}$",
        "$d$ of the $r$ windows must be clean: $\\frac{t}{g} = \\frac{r − d}{r}¦≈ \\frac{sr − \
         sk}{(s + 1)r}¦= \\frac{s}{s + 1}·(1 − k/r)$",
        "No extra block is sent, so $R = k/n$. And $h$ symbols give $h − s + 1$ windows: \
         $\\frac{k}{r} = \\frac{h}{h − s + 1}·R$",
        &format!("Together: $\\frac{{t}}{{g}} ≈ {FORMULA}$"),
    ];
    let claims = [0, 1, 2, 3].map(|index| (Tone::Found.when(index == 3), claims[index]));
    Step {
        title: "Folding's radius, as a formula",
        text: format!(
            "Unfolded, even our list decoder stops at half. What share $t/g$ of the rows can \
             folding repair? This is your count by hand, in letters, without the odd ±1 that a \
             long code does not notice. We check each line on our code: $k = {k}$, $s = {s}$, $h \
             = {}$, $g = {g}$, $r = {r}$.",
            code.h()
        ),
        figure: stack([line("Wanted: $t/g$, from $s$, $h$ and $R$."), links(&claims, state.pick)]),
        caption: String::new(),
        ask: "Build the formula, a line at a time.".into(),
        control: Control::Advance("Take the next step"),
        reply: state.argument(&[
            &format!(
                "$d$ columns have about $(s + 1)d − sk$ slots. Set that equal to $r$. For us, $d = \
                 ({r} + {s}·{k})/{} = {d}$, as we counted.",
                s + 1
            ),
            &format!(
                "A spoilt row takes its share of the windows with it. Put in $d$ from line 1, over \
                 the denominator $s + 1$. For us, $1 − {d}/{r}$ is half: {radius} of the {g} rows, \
                 as we found."
            ),
            &format!(
                "Windows are fewer than symbols, as some are lost at each row's end. For us, \
                 ${k}/{r} = {}/{}·{k}/{}$.",
                code.h(),
                code.equations_per_row(),
                code.n()
            ),
            "It is the Singleton bound $1 − R$ with two losses. The first fraction nears 1 with \
             long windows. The second nears 1 when rows are much longer still. With $s = 1$ it is \
             $(1 − R)/2$, the unique radius.",
        ]),
    }
}

/// The unique radius, the radius of folding and the bound, as shares of the rows.
fn bars(s: u32, rate: f64) -> (Html, f64, f64) {
    let folded = |s: u32| radii::folded(f64::from(s), f64::from(s * s), rate);
    let figure = stack([
        share(Tone::Plain, "one answer", folded(1)),
        share(Tone::Found, &format!("folding, $s = {s}$, $h = {}$", s * s), folded(s)),
        share(Tone::Sent, "the Singleton bound", radii::singleton(rate)),
        line(&format!("folding: ${FORMULA}$")),
    ]);
    (figure, folded(s), folded(1))
}

fn singleton(state: &StepState) -> Step {
    const RATE: f64 = 0.25;
    let (figure, reached, _) = bars(state.snapshot.scenario.settings.plots, RATE);
    let (reached, limit) = (percent(reached), percent(radii::singleton(RATE)));
    Step {
        title: "As near as we like",
        text: format!(
            "Take a long code of rate $R = 1/4$. The Singleton bound is {limit} of the rows, and \
             one answer stops at half of that. Now fold, with windows of $s$ symbols in rows of $h \
             = s^2$, so that both fractions in the formula near 1."
        ),
        figure,
        caption: "The share of the rows that may be spoilt.".into(),
        ask: "Use longer windows, in still longer rows.".into(),
        control: Control::Advance("Fold more"),
        reply: state.progress(&[
            &format!(
                "{reached}. Longer windows give more stairs, and longer rows lose fewer windows at \
                 their ends."
            ),
            &format!(
                "{reached}, and as near to {limit} as we like. **That is Mahdavifar and Vardy's \
                 result.** Its price is very wide rows, and a list that a forger can make huge. \
                 The cure of lesson 15 works for folding too."
            ),
        ]),
    }
}

fn rates(state: &StepState) -> Step {
    let rate = state.chosen(&[0.1, 0.3, 0.6]);
    let (figure, folded, single) =
        bars(state.snapshot.scenario.settings.plots, rate.unwrap_or(0.25));
    Step {
        title: "When folding loses",
        text: "With short windows, the second fraction is well above 1, and it multiplies $R$. \
               Here $s = 2$ and $h = 4$, so a quarter of the points are thrown away. Both decoders \
               read the same codeword, so the cost is the same."
            .into(),
        figure,
        caption: format!(
            "The share of the rows that may be spoilt, at $R$ = {}.",
            percent(rate.unwrap_or(0.25))
        ),
        ask: "Find a rate at which one answer does better.".into(),
        control: Control::Options(labels("10%|30%|60%")),
        reply: state.either(
            single > folded,
            "At a high rate the message takes up most of the columns, and the lost windows cost \
             more than the third stair gains. Then use $s = 1$, or fold into much longer rows.",
            "At this rate folding is ahead.",
        ),
    }
}

fn question(state: &StepState) -> Step {
    let code = state.code;
    // Longer than the last lesson's code, so that folding's gain is not rounded away.
    let (g, h, k) = (code.rows() * 3, code.h(), code.k() * 2);
    let (filled, bound) = (k / h, g - k / h);
    let working = format!(
        "The message fills {filled} rows, so at most {g} − {filled} = {bound} may go. Some two \
         codewords then differ in only {} rows, and one answer must stay below half of that: {}.",
        bound + 1,
        bound / 2
    );
    let limits = Question::new(
        Kind::Counts,
        "At most how many erased rows can it survive? And how many errors, with one answer?",
        &working,
    )
    .count(bound, "The rows that are left must hold as many symbols as the message.")
    .miscount(filled, "That many rows must be left. The rest may go.")
    .count(bound / 2, "Think of a forger who walks halfway to the nearest rival.")
    .miscount(bound, "Only a list can go that far.")
    .miscount(bound / 2 + 1, "With so many, a rival can be just as near. Round down.");
    let (s, n, r) = (code.s(), g * h, g * code.equations_per_row());
    let rows = g * s * (r - k) / ((s + 1) * r);
    let ask =
        format!("Say it is folded, with $s = {s}$. How many whole rows does the formula give?");
    let working = format!(
        "$R = {k}/{n}$, so $t ≈ {g}·{s}/{}·(1 − {k}/{r})$, which rounds down to {rows}. One \
         answer stopped at {}.",
        s + 1,
        bound / 2
    );
    let folded = Question::new(Kind::Counts, &ask, &working)
        .count(rows, "$R$ is $k/n$, and $n = gh$. Multiply the share by $g$, and round down.");
    let numbers = format!("rows, $g$|{g}\nsymbols in a row, $h$|{h}\nin a message, $k$|{k}");
    in_turn(
        state,
        "Someone has invented a new code of matrices, and will not tell you how it works.",
        stack([table("", &numbers), line_if(state.has_picked(), &format!("$t/g ≈ {FORMULA}$"))]),
        &[limits, folded],
    )
}
