//! The whole argument on one screen, with its numbers.

use crate::views::learn::sketches::Tone;
use crate::views::learn::step::{Control, Lab, Lesson, Step};
use crate::widgets::{element, prose};
use crate::wording::count;
use subspace_explorer::explain::settings::Topic;

pub const LESSON: Lesson = Lesson {
    title: "The whole argument",
    summary: "Every link of the proof on one screen.",
    may_be_known: false,
    steps: &[(Topic::Argument, argument)],
};

fn argument(lab: &Lab) -> Step {
    let (code, summary) = (lab.code, lab.summary);
    let (n, rows, level, holds) = (code.n(), summary.rows, summary.d - 1, summary.guaranteed);
    let errors = count(summary.damage.errors, "error");
    let conclusion = match holds {
        true => format!("Level {level} has no room for {n}, so **$E$ is zero**."),
        false => format!("Level {level} has room for {n}, so **$E$ need not be zero**."),
    };
    let links = [
        (
            Tone::Plain,
            format!(
                "**Send** the span of {n} packets $(a, f(a), f(γa))$. Mixing cannot change it."
            ),
        ),
        (Tone::Plain, format!("With {errors}, **{rows} dimensions arrive**.")),
        (
            Tone::Plain,
            format!(
                "Level {level} gives {} slots for {rows} equations, so **a nonzero $Q$** is zero \
                 on all that arrived.",
                code.unknowns(summary.d)
            ),
        ),
        (
            Tone::Plain,
            format!("The true packets are **{n} independent roots** of $E = ¦Q(X, f(X), f(γX))$."),
        ),
        (if holds { Tone::Found } else { Tone::False }, conclusion),
        (
            Tone::Faint.when(!holds),
            "**Solve** $E = 0$ down the triangle. List the solutions that fit what arrived, and \
             let a check value pick."
                .into(),
        ),
    ];
    let link = |(tone, text): (Tone, String)| element("li", tone.class(), prose(&text));
    Step {
        title: "All of it",
        text: "Two counts carry the whole decoder. More slots than equations: so $Q$ exists. More \
               independent roots than its level: so $E$ is zero. Extra blocks, sent or found by \
               folding, add slots without raising the level."
            .into(),
        figure: element("ol", "links-of-sketch", links.into_iter().map(link).collect()),
        caption: "The code with two $y$ blocks.".into(),
        ask: "Add false packets. Which link gives way?".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.reply(
            !holds,
            match holds {
                true => format!("With {errors}, every link holds."),
                false => "Link 5, the only one that can. You know the whole decoder now. In the \
                          rest of this site, $X^{[i]}$ is the term of level $i$, $d$ counts the \
                          levels, $t$ the errors and $ρ$ the erasures."
                    .into(),
            },
        ),
    }
}
