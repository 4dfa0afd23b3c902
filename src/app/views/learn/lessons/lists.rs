//! Why there can be several answers, how the decoder finds them, and how a receiver picks one.

use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Several answers",
    summary: "When no decoder could know, it gives a list. The receiver then picks from it.",
    need: Need::Everyone,
    words: "list, check value",
    steps: &[
        (Topic::Rival, rival),
        (Topic::Sieve, sieve),
        (Topic::Check, check),
        (Topic::ListQuestion, question),
    ],
};

fn listed(tables: &Tables) -> String {
    tables.list.iter().map(|&index| messages::name(index)).collect::<Vec<_>>().join(" and ")
}

fn rival(state: &StepState) -> Step {
    let (tables, n, guesses) = (state.tables, state.code.n(), [0, 1, 2]);
    let shade = |index: usize| if state.has_picked() { tables.shared[index] } else { 0 };
    let marked = if state.has_picked() { &tables.list[..] } else { &[] };
    let said =
        format!("{} messages share all {n} dimensions.", state.veiled(marked.len().to_string()));
    Step {
        title: "A forger",
        text: format!(
            "Our code with two $y$ blocks has radius {}: as many errors as there are true packets. \
             So let a forger choose them. It encodes a message of its own, and slips in those {n} \
             packets. We hold every possible message against what arrives.",
            radius(state.code)
        ),
        figure: stack([messages::grid(&shade, marked, &said), messages::key_of_shades()]),
        caption: "A cell is a message, shaded by how many dimensions of its codeword arrived."
            .into(),
        ask: "Predict: how many messages have their whole codeword in what arrives?".into(),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            tables.list.len(),
            &format!(
                "Both {} do. Had they swapped roles, the same subspace would have arrived. So no \
                 code with a single answer is sure to survive $n$ false packets. The new one does \
                 it by answering with a **list**.",
                listed(tables)
            ),
        ),
    }
}

fn sieve(state: &StepState) -> Step {
    let (tables, solutions) = (state.tables, state.tables.solutions.len());
    let rows = &tables.triangle;
    let far = tables.solutions.iter().copied().find(|it| !tables.list.contains(it)).unwrap_or(0);
    // A factor of zero matters on the new symbol of an equation, or on its only symbol.
    let cancels = |row: usize| state.has_picked() && rows[row][1 + row.min(1)] == 0;
    let shade = |index: usize| match tables.solutions.contains(&index) {
        true if state.is_at_end => tables.shared[index],
        true => 3,
        false => 0,
    };
    let left = [256, 256, solutions, tables.list.len()][state.pick];
    let said = format!("Messages still in the running: {left}.");
    let below = match state.pick {
        0 => Html::default(),
        1 => equations::factor_sums(tables),
        2 => messages::grid(&shade, &[], &said),
        _ => messages::grid(&shade, &tables.list, &said),
    };
    Step {
        title: "How the list is found",
        text: "A real code has far too many messages to try them all. But the proof holds for \
               both rivals, so both make $E$ zero, and both solve the triangle. How can a \
               triangle have two solutions? Look for a factor ⟦0⟧."
            .into(),
        figure: stack([
            equations::q_formula(tables),
            equations::triangle(tables, rows.len(), &|row| Tone::False.when(cancels(row))).tight(),
            div("room-for-grid", [below]),
        ]),
        caption: match state.pick {
            1 => "The factor of each unknown. $γ = ⟦2⟧$, $γ^2 = ⟦4⟧$ and $γ^4 = ⟦3⟧$.".into(),
            _ => said,
        },
        ask: "See where the zeros come from, then narrow the messages down.".into(),
        control: Control::Advance("Take the next step"),
        reply: state.argument(&[
            "$Y_1$ and $Y_2$ give the factors $b + cγ$ and $b + cγ^2$. Their squares have another \
             $b$ and $c$, and square $γ$ too. The two marked sums cancel, so the first and the \
             last equation say only $0 = 0$.",
            &format!(
                "Any $u_0$ will do: it is free. For each choice, the middle equation fixes $u_1$. \
                 That makes {solutions} **solutions**, one for each symbol."
            ),
            &format!(
                "The decoder encodes each, and keeps it if $d = {}$ of its dimensions arrived, as \
                 the proof asks. Message {} has only {}, so it goes. That leaves the list: {}. \
                 Chance errors usually leave one.",
                state.summary.d,
                messages::name(far),
                tables.shared[far],
                listed(tables)
            ),
        ]),
    }
}

fn check(state: &StepState) -> Step {
    let tables = state.tables;
    let factor = 3;
    let offset = tables.message[1] ^ tables.times(factor, tables.message[0]);
    let check_of = |first: u32| tables.times(factor, first) ^ offset;
    let passes =
        |index: usize| check_of(messages::symbols(index)[0]) == messages::symbols(index)[1];
    let chosen = state.chosen(&tables.list);
    let is_right = chosen.is_some_and(passes);
    let mut table = Table::new("the list|$u_1$ should be");
    for &index in &tables.list {
        let (name, first) = (messages::name(index), messages::symbols(index)[0]);
        match is_right || chosen == Some(index) {
            true => table.row(
                Tone::of_success(passes(index)),
                &format!("{name}|$⟦{factor}⟧·⟦{first}⟧ + ⟦{offset}⟧ = ⟦{}⟧$", check_of(first)),
            ),
            false => table.row(Tone::Plain, &(name + "|?")),
        }
    }
    Step {
        title: "Picking from the list",
        text: format!(
            "A short list is nearly as good as one answer. The sender gives up part of the message \
             for a **check value**, made with a secret that the receiver shares. In this toy the \
             secret is ⟦{factor}⟧ and ⟦{offset}⟧. Only $u_0$ is data, and $u_1$ is its check value."
        ),
        figure: stack([
            line(&format!("The rule: $u_1 = ⟦{factor}⟧·u_0 + ⟦{offset}⟧$")),
            table.draw(),
        ]),
        caption: "The receiver tests each message on its list.".into(),
        ask: "Be the receiver. Test each: which was sent?".into(),
        control: options(tables.list.iter().map(|&index| messages::name(index))),
        reply: state.either(
            is_right,
            "It alone passes. Without the secret, a forged message has 1 chance in 16 here. A \
             longer list needs a longer check, and those digits are a cost that a code with one \
             answer does not pay.",
            "Its check value is wrong, so it is the forger's.",
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (m, k) = (state.code.m(), state.code.k());
    let working = format!(
        "The free symbol can be any of the $2^{{{m}}} = {}$, and each choice fixes the others. So \
         a list can be long, but it is a tiny part of all $2^{{{}}}$ messages.",
        1 << m,
        m * k
    );
    closing(
        state,
        "In a larger code, a forger makes the factor of one symbol cancel. No other factor does, \
         and the spare equations say only $0 = 0$.",
        table("", &format!("digits in a symbol, $m$|{m}\nsymbols in a message, $k$|{k}")),
        Question::new(Kind::Counts, "How many solutions has the triangle?", &working)
            .count(1 << m, "One symbol is free. How many symbols does this field have?")
            .miscount(16, "That was for symbols of 4 digits.")
            .miscount(2, "Two may be left on the list. But first, any value of that symbol solves.")
            .miscount(m, "That counts a symbol's digits. How many strings of so many are there?"),
    )
}
