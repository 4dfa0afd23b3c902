//! How long a forger can make the list, and the rule on messages that keeps it short.

use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Short lists",
    summary: "A forger can make the list huge. One rule on the message keeps it short.",
    need: Need::Optional,
    words: "",
    steps: &[
        (Topic::LongList, long_list),
        (Topic::ShortList, short_list),
        (Topic::Block, block),
        (Topic::BlockQuestion, question),
    ],
};

fn long_list(state: &StepState) -> Step {
    let (list, guesses) = (&state.tables.list, [2, 4, 16]);
    let marked = if state.has_picked() { &list[..] } else { &[] };
    let said = format!("On the list: {}.", state.veiled(list.len().to_string()));
    Step {
        title: "A long list",
        text: "Give the code with two $y$ blocks a fourth packet, so that $n = m = 4$. A forger's \
               message differs from $f$ by some $g$. Its packet plus ours is $(0, g(α), \
               g(γα))$. The four $α$ span the field, so sums give $(0, g(cα), g(cγα))$ too, for \
               any symbol $c$. Added to our packet, that is a packet of $f(X) + g(cX)$."
            .into(),
        figure: messages::grid(&|_| 0, marked, &said),
        caption: format!("A cell is a message. {said}"),
        ask: "Predict: how long is the list?".into(),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            list.len(),
            "There is a message $f(X) + g(cX)$ for each of the 16 symbols $c$, and each one's \
             whole codeword has arrived. With symbols of $m$ digits, that is a list of $2^m$.",
        ),
    }
}

fn short_list(state: &StepState) -> Step {
    let obeys = |index: usize| messages::symbols(index)[0] == messages::symbols(index)[1];
    let mut list = state.tables.list.clone();
    list.retain(|&index| !state.has_picked() || obeys(index));
    let said = format!("On the list: {}.", list.len());
    Step {
        title: "One rule",
        text: "Allow only the messages with $f(1) = 0$, which here means $u_0 + u_1 = 0$. That \
               gives up one symbol, as a check value does, but it needs no secret. If the sent $f$ \
               obeys the rule, then $f(X) + g(cX)$ obeys it only where $g(c) = 0$."
            .into(),
        figure: messages::grid(
            &|index| usize::from(state.has_picked() && obeys(index)),
            &list,
            &said,
        ),
        caption: format!("Shaded messages obey the rule. {said}"),
        ask: "See what is left of the list.".into(),
        control: Control::Advance("Apply the rule"),
        reply: state.reply(
            true,
            "$c$ must be a root of $g$, which has q-degree $k − 1 = 1$. So at most 2 are left, \
             **however long the symbols are**. The radius has not changed.",
        ),
    }
}

fn block(state: &StepState) -> Step {
    let (code, length) = (state.code, state.summary.list_length.unwrap_or(0));
    let (base, exponent) = code.longest_list();
    let rows = format!(
        "symbols that carry data|{} of {}\nradius|{}\nthis forger's list|{length}\n\
         no list is longer than|{}",
        code.message_symbols(),
        code.k(),
        radius(code),
        base.pow(exponent as u32)
    );
    Step {
        title: "The price",
        text:
            "For a longer message, cut it into parts of $b$ symbols, and make each part add up to \
               zero. Each part gives up one symbol. A part of $g$ has at most $b − 1$ independent \
               roots, so the list has at most $2^{b − 1}$ messages. In the explorer this is the \
               setting “Short lists”. Here $m = n = 8$."
                .into(),
        figure: table("", &rows),
        caption: "The real decoder, against a forger's whole codeword.".into(),
        ask: "Promise a list of 8 at most, and keep as much data as you can.".into(),
        control: Control::Options(labels("No rule|$b = 4$|$b = 2$")),
        reply: match code.block() {
            Some(4) => state.reply(
                true,
                "One symbol in four is the price. Longer parts cost less, and allow a longer list. \
                 The idea is Dvir and Lovett's, as Guruswami and Wang used it.",
            ),
            Some(_) => state.reply(false, "The list is short, but half of the symbols are spent."),
            None => state.reply(false, "All the symbols carry data, but the list is huge."),
        },
    }
}

fn question(state: &StepState) -> Step {
    let (code, b) = (state.code, state.code.block().unwrap_or(1));
    let (m, k, data, longest) = (code.m(), code.k(), code.message_symbols(), 1 << (b - 1));
    let working = format!(
        "Each part gives up a symbol: {k} − {} = {data}. The list is at most $2^{{{}}} = \
         {longest}$, in place of $2^{{{m}}}$.",
        k / b,
        b - 1
    );
    closing(
        state,
        "Another code with two $y$ blocks uses the rule.",
        table("", &format!("digits in a symbol, $m$|{m}\nsymbols, $k$|{k}\nin a part, $b$|{b}")),
        Question::new(
            Kind::Counts,
            "How many symbols carry data, and how long can a list be?",
            &working,
        )
        .count(data, "Each of the $k/b$ parts gives up one symbol.")
        .miscount(k / b, "That many are given up. The rest carry data.")
        .count(longest, "A part of $g$ has q-degree $b − 1$. How many roots can it have?")
        .miscount(b - 1, "That counts independent roots. Their sums are roots too.")
        .miscount(1 << m, "That is the list without the rule."),
    )
}
