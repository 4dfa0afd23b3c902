//! Why there can be several answers, how the decoder finds them, and how a receiver picks one.

use crate::views::learn::sketches::{
    Tone, line, message_grid, message_name, q_formula, stack, table, triangle,
};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::{Mark, div, element};
use subspace_explorer::explain::settings::Topic;

pub const LESSON: Lesson = Lesson {
    title: "Several answers",
    summary: "When no decoder could know, it gives a list. The receiver then picks from it.",
    may_be_known: false,
    steps: &[(Topic::Rival, rival), (Topic::Sieve, sieve), (Topic::Check, check)],
};

fn listed(lab: &Lab) -> String {
    lab.tables.list.iter().map(|&index| message_name(index)).collect::<Vec<_>>().join(" and ")
}

fn rival(lab: &Lab) -> Step {
    let (tables, n, guesses) = (lab.tables, lab.code.n(), [0, 1, 2]);
    let shade = |index: usize| if lab.has_picked() { tables.shared[index] } else { 0 };
    let marked = if lab.has_picked() { &tables.list[..] } else { &[] };
    let said =
        format!("{} messages share all {n} dimensions.", lab.veiled(marked.len().to_string()));
    let swatch = |shared: usize| {
        let class = ["shade-0", "shade-1", "shade-2"][shared];
        element(
            "span",
            "marked",
            stack([element("span", class, Default::default()), shared.into()]),
        )
    };
    Step {
        title: "A forger",
        text: format!(
            "The code with two $y$ blocks survives {} errors. But let a forger choose them: it \
             encodes a message of its own, and slips in those {n} packets. We hold every possible \
             message against what arrives.",
            lab.code.radius(0).unwrap_or(0)
        ),
        figure: stack([
            message_grid(shade, marked, said),
            div("legend", (0..n).map(swatch).chain([Mark::Recovered.beside(&n.to_string())])),
        ]),
        caption: "A cell is a message, shaded by how many dimensions of its codeword arrived."
            .into(),
        ask: "Predict: how many messages have their whole codeword in what arrives?".into(),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            tables.list.len(),
            format!(
                "Both {} do. Had the two swapped roles, the very same subspace would have \
                 arrived. No decoder can tell them apart, so the honest answer is a **list** of \
                 both.",
                listed(lab)
            ),
        ),
    }
}

fn sieve(lab: &Lab) -> Step {
    let tables = lab.tables;
    let (all, solutions) = (tables.shared.len(), tables.solutions.len());
    let left = [all, solutions, tables.list.len()][lab.pick];
    let shade = |index: usize| match lab.pick {
        0 => 1,
        _ if tables.solutions.contains(&index) => {
            if lab.is_at_end {
                1
            } else {
                3
            }
        }
        _ => 0,
    };
    let marked = if lab.is_at_end { &tables.list[..] } else { &[] };
    let free = (0..lab.code.k()).find(|&symbol| tables.triangle[symbol][1 + symbol] == 0);
    let said = format!("Messages still in the running: {left}.");
    Step {
        title: "How the list is found",
        text: "A real code has far too many messages to try them all. But the proof holds for \
               both rivals, so both make $E$ zero, and both solve the triangle. How can a \
               triangle have two solutions? Look for a factor ⟦0⟧."
            .into(),
        figure: stack([
            q_formula(tables),
            div(
                "tight",
                [triangle(tables, |row| Tone::False.when(lab.has_picked() && Some(row) == free))],
            ),
            message_grid(shade, marked, said.clone()),
        ]),
        caption: said,
        ask: "Narrow the messages down, in two rounds.".into(),
        control: Control::Advance("Narrow them down"),
        reply: lab.progress(
            format!(
                "Each factor is now $b + cγ$ or $b + cγ^2$, from two terms of $Q$. In the marked \
                 row they cancel, so $u_{}$ is free. For each choice the next row fixes the rest: \
                 {solutions} messages.",
                free.unwrap_or(0)
            ),
            format!(
                "The decoder encodes each of the {solutions}, and keeps those that explain what \
                 arrived with damage that the code survives. That leaves {}. Chance errors usually \
                 leave one.",
                listed(lab)
            ),
        ),
    }
}

fn check(lab: &Lab) -> Step {
    let (tables, size) = (lab.tables, lab.tables.products.len());
    let factor = 3;
    let offset = tables.message[1] ^ lab.times(factor, tables.message[0]);
    let check_of = |first: u32| lab.times(factor, first) ^ offset;
    let symbols = |index: usize| ((index / size) as u32, (index % size) as u32);
    let passes = |index: usize| check_of(symbols(index).0) == symbols(index).1;
    let chosen = lab.chosen(&tables.list);
    let is_right = chosen.is_some_and(passes);
    let row = |&index: &usize| {
        let (first, is_tested) = (symbols(index).0, is_right || chosen == Some(index));
        let tone = if passes(index) { Tone::Found } else { Tone::False };
        let working = format!("$⟦{factor}⟧·⟦{first}⟧ + ⟦{offset}⟧ = ⟦{}⟧$", check_of(first));
        (
            tone.when(is_tested),
            message_name(index),
            vec![if is_tested { working } else { "?".into() }],
        )
    };
    Step {
        title: "Picking from the list",
        text: format!(
            "A short list is nearly as good as one answer. The sender gives up part of the message \
             for a **check value**, made with a secret that the receiver shares. In this toy the \
             secret is ⟦{factor}⟧ and ⟦{offset}⟧. Only $u_0$ is data, and $u_1$ is its check value."
        ),
        figure: stack([
            line(&format!("The rule: $u_1 = ⟦{factor}⟧·u_0 + ⟦{offset}⟧$")),
            table(&["the list", "$u_1$ should be"], tables.list.iter().map(row)),
        ]),
        caption: "The receiver tests each message on its list.".into(),
        ask: "Be the receiver. Test each: which was sent?".into(),
        control: options(tables.list.iter().map(|&index| message_name(index))),
        reply: lab.reply(
            is_right,
            match is_right {
                true => format!(
                    "It alone passes. Without the secret, a forger has 1 chance in {size} here, \
                     and next to none with a longer check. So the decoder narrows all messages to \
                     a few, and the check picks one."
                ),
                false => "Its check value is wrong, so it is the forger's.".into(),
            },
        ),
    }
}
