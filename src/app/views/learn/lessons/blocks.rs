//! Where one y block stops, what a second one gains, why it needs γ, and what it costs.

use crate::views::learn::sketches::{Flight, Tone, line, message_grid, q_formula, stack, table};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::{Mark, div, paragraph};
use crate::wording::count;
use subspace_explorer::Parameters;
use subspace_explorer::explain::Letter;
use subspace_explorer::explain::settings::Topic;
use yew::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "A second block",
    summary: "The new idea: why it corrects more, why it needs γ, and what it costs.",
    may_be_known: false,
    steps: &[
        (Topic::Limit, limit),
        (Topic::SecondBlock, second_block),
        (Topic::Gamma, gamma),
        (Topic::Cost, cost),
    ],
};

/// The slots that a code needs for what has arrived, and whether the proof then holds.
fn needs(lab: &Lab, code: Parameters, heading: &str) -> Html {
    let (packets, n) = (lab.summary.rows, code.n());
    let width = code.degree_bound(packets);
    let verdict = match code.guarantees(lab.summary.damage) {
        true => Mark::Recovered.beside("$E$ must be zero"),
        false => Mark::Injected.beside("$E$ need not be zero"),
    };
    let parts = [
        paragraph("", heading),
        paragraph("", &format!("needs {} slots, has {}", packets + 1, code.unknowns(n))),
        verdict,
        Flight { code, width, columns: n + 2, limit: Some(n) }.draw(),
    ];
    div("column-of-sketch", parts)
}

fn meaning_of_line(lab: &Lab) -> String {
    let n = lab.code.n();
    format!(
        "Only slots left of the line count: {n} independent roots force $E$ to zero up to level \
         {}.",
        n - 1
    )
}

fn limit(lab: &Lab) -> Step {
    let (n, errors, level) = (lab.code.n(), lab.summary.damage.errors, lab.summary.d - 1);
    Step {
        title: "Where the classical code stops",
        text: format!(
            "A false packet takes no root away from $E$. It does harm in another way: it is one \
             more equation, so $Q$ needs more slots, and its level creeps up. The true packets \
             still give only {n} independent roots."
        ),
        figure: needs(lab, lab.code, &format!("**{}**", count(errors, "error"))),
        caption: meaning_of_line(lab),
        ask: "Add false packets until the proof breaks.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.reply(
            !lab.summary.guaranteed,
            match lab.summary.guaranteed {
                true => format!("Level {level} still has enough slots, so $E$ must be zero."),
                false => format!(
                    "At {errors} errors $Q$ needs level {level}, which has room for {n} \
                     independent roots. Nothing forces $E$ to be zero. We need **more slots at \
                     the same level**."
                ),
            },
        ),
    }
}

fn second_block(lab: &Lab) -> Step {
    let (one, two) = (lab.code.classical(), lab.code);
    let radius = |code: Parameters| code.radius(0).unwrap_or(0);
    let (errors, n) = (lab.summary.damage.errors, two.n());
    Step {
        title: "Another row of slots",
        text: format!(
            "Mahdavifar and Vardy send a second value of $f$ in each packet: $(a, f(a), f(γa))$, \
             for a fixed element $γ$ (gamma), here ⟦{}⟧. So $Q$ has $Y_1$ for $f(X)$, and a new \
             $Y_2$ for $f(γX)$. A longer packet is still just one equation, and a true one is \
             still a root of $E$.",
            lab.tables.gamma
        ),
        figure: stack([
            line(&format!("**{}**", count(errors, "error"))),
            div(
                "side-by-side",
                [needs(lab, one, "One $y$ block"), needs(lab, two, "Two $y$ blocks")],
            ),
        ]),
        caption: meaning_of_line(lab),
        ask: "Add false packets, and compare the two.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.progress(
            match errors <= radius(one) {
                true => "Both hold. Go on.".into(),
                false => "One block has run out of slots. Two blocks have not. Go on.".into(),
            },
            format!(
                "$f(γX)$ has the same level as $f(X)$, so the new row is free: {} slots left of \
                 the line, in place of {}. Each extra slot absorbs one more false packet: {} \
                 errors, in place of {}.",
                two.unknowns(n),
                one.unknowns(n),
                radius(two),
                radius(one)
            ),
        ),
    }
}

fn gamma(lab: &Lab) -> Step {
    let tables = lab.tables;
    let (left, formulas) = match lab.chosen(&[false, true]) {
        None => (&[][..], [line("$Y_2 = ?$"), line("$Q = ?$")]),
        Some(false) => (
            &tables.solutions_without_gamma[..],
            [line("$Y_2 = f(X) = u_0X + u_1X^2$"), line("$Q = Y_1 + Y_2$")],
        ),
        Some(true) => {
            (&tables.solutions[..], [line("$Y_2 = f(γX) = γu_0X + γ^2u_1X^2$"), q_formula(tables)])
        }
    };
    let all = tables.shared.len();
    let is_useless = left.len() == all;
    let said = format!("{} of all {all} messages", lab.veiled(left.len().to_string()));
    let shade = |index: usize| if left.contains(&index) { 3 } else { 0 };
    Step {
        title: "Why $γ$?",
        text: format!(
            "If a second block gives free slots, why not just send $f(a)$ twice? The count of \
             slots would be the same, and the sent $f$ would still make $E$ zero. Try it against \
             {} false packets, each of which has two equal $y$ blocks.",
            lab.summary.damage.errors
        ),
        figure: stack([
            stack(formulas),
            message_grid(shade, &[], format!("E is zero for {said}.")),
        ]),
        caption: format!("A cell is a message. Blue ones make $E$ zero: {said}."),
        ask: "Try both second blocks, the repeat first.".into(),
        control: options(["$f(a)$ again", "$f(γa)$"]),
        reply: lab.reply(
            !is_useless,
            match is_useless {
                true => {
                    "$Y_1 + Y_2$ is zero at every packet, so it is a valid $Q$. But then $E = \
                         f(X) + f(X)$ is zero for **every** message, and tells us nothing. Now try \
                         $γ$."
                }
                false => {
                    "Any terms $bY_1 + cY_2$ of $Q$ now give $u_0$ the factor $b + cγ$, and $u_1$ \
                     the factor $b + cγ^2$. **As $γ$ and $γ^2$ differ, these cannot both cancel.** \
                     So $E$ always depends on the message."
                }
            }
            .into(),
        ),
    }
}

fn cost(lab: &Lab) -> Step {
    const WANTED: usize = 5;
    let (n, m, k) = (lab.code.n(), lab.code.m(), lab.code.k());
    let codes = [1, 2, 3, 4].map(|s| lab.code.with(Letter::S, s));
    let width = |code: Parameters| n + code.s() * m;
    let errors = |code: Parameters| code.radius(0).unwrap_or(0);
    let erasures =
        |code: Parameters| (0..=n).filter(|&lost| code.radius(lost).is_some()).count() - 1;
    let known = codes.map(|code| code.s() <= lab.pick.max(2));
    let row = |name: &str, value: &dyn Fn(Parameters) -> String| {
        let cell = |(code, is_known)| if is_known { value(code) } else { "?".into() };
        (Tone::Plain, name.into(), codes.into_iter().zip(known).map(cell).collect())
    };
    let share = |code: Parameters| format!("{}%", (200 * k * m / (n * width(code))).div_ceil(2));
    let rows = [
        row("slots", &|code| code.unknowns(n).to_string()),
        row("errors survived", &|code| errors(code).to_string()),
        row("or erasures survived", &|code| erasures(code).to_string()),
        row("digits per packet", &|code| width(code).to_string()),
        row("message's share", &share),
    ];
    let code = lab.chosen(&codes).unwrap_or(lab.code);
    let block = |index: usize| {
        let name = ["$a$", "$f(a)$", "$f(γa)$", "$f(γ^2a)$", "$f(γ^3a)$"][index];
        paragraph(if index == 0 { "first" } else { "" }, name)
    };
    let is_least = codes.into_iter().find(|&code| errors(code) >= WANTED) == Some(code);
    Step {
        title: "What a block costs",
        text: format!(
            "Why stop at two? Write $s$ for the number of $y$ blocks. Each adds a row of slots. \
             But each also makes every packet {m} digits wider, while the message stays at {} \
             digits.",
            k * m
        ),
        figure: stack([
            div("packet-of-sketch", (0..=code.s()).map(block)),
            table(&["$s$", "1", "2", "3", "4"], rows),
        ]),
        caption: "One packet. Slots do not help against an erasure, which takes a root away from \
                  $E$."
            .into(),
        ask: format!("Choose the cheapest code that survives {WANTED} errors."),
        control: options(codes.map(|code| format!("$s = {}$", code.s()))),
        reply: lab.reply(
            is_least,
            match (is_least, errors(code) < WANTED) {
                (true, _) => format!(
                    "It pays with packets of {} digits in place of {}, so only {} of what is sent \
                     is message. And there is one more cost: \
                     the answer may not be unique.",
                    width(code),
                    width(codes[0]),
                    share(code)
                ),
                (_, true) => format!("That survives only {}.", count(errors(code), "error")),
                _ => "That survives them, but narrower packets would too.".into(),
            },
        ),
    }
}
