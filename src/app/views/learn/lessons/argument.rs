//! The whole argument on one screen, with its numbers, and a word to decode by hand.

use super::by_hand;
use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "The whole argument",
    summary: "Every link of the proof on one screen. Then decode a word yourself.",
    need: Need::Everyone,
    words: "",
    steps: &[(Topic::Argument, argument), (Topic::ByHand, by_hand::step)],
};

fn argument(state: &StepState) -> Step {
    let (code, summary) = (state.code, state.summary);
    let (n, r, d, holds) = (code.n(), summary.rows, summary.d, summary.guaranteed);
    let errors = count(summary.damage.errors, "error");
    let conclusion = match holds {
        true => format!("Its q-degree is below {d}, so **$E$ is zero**."),
        false => format!("Its q-degree may be {}, so **$E$ need not be zero**.", d - 1),
    };
    let claims: [(Tone, &str); 6] = [
        (
            Tone::Plain,
            &format!(
                "**Send** the span of {n} packets $(α, f(α), f(γα))$. Mixing cannot change it."
            ),
        ),
        (Tone::Plain, &format!("With {errors}, **{r} dimensions arrive**.")),
        (
            Tone::Plain,
            &format!(
                "$d = {d}$ columns give {} slots for {r} points, so **a nonzero $Q$** is zero on \
                 all that arrived.",
                code.unknowns(d)
            ),
        ),
        (
            Tone::Plain,
            &format!(
                "The true packets give **{n} independent roots** of $E = ¦Q(X, f(X), f(γX))$."
            ),
        ),
        (Tone::of_success(holds), &conclusion),
        (
            Tone::Faint.when(!holds),
            "**Solve** $E = 0$ down the triangle. List the solutions of which $d$ dimensions \
             arrived, and let a check value pick.",
        ),
    ];
    Step {
        title: "All of it",
        text:
            "Two counts carry the whole decoder. More slots than points: so $Q$ exists. At least \
               as many independent roots as columns: so $E$ is zero. Extra blocks, sent or found \
               by folding, add slots without adding columns."
                .into(),
        figure: links(&claims, claims.len()),
        caption: "The code with two $y$ blocks.".into(),
        ask: "Add false packets. Which link gives way?".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.either(
            !holds,
            "Link 5, the only one that can. You know the whole decoder now. Next, run it yourself.",
            &format!("With {errors}, every link holds."),
        ),
    }
}
