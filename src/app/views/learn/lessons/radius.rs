//! What any code with several y blocks survives, what it costs, and how it does at the same cost.

use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "What a code survives",
    summary: "Count it for any code, with lost packets too. Then race it at the same cost.",
    need: Need::Everyone,
    words: "rate, packet rate",
    steps: &[
        (Topic::Count, count_slots),
        (Topic::Column, column),
        (Topic::Cost, cost),
        (Topic::SameCost, same_cost),
        (Topic::RadiusQuestion, question),
    ],
};

fn count_slots(state: &StepState) -> Step {
    const WANTED: usize = 8;
    let code = state.code;
    let (n, k, s, radius) = (code.n(), code.k(), code.s(), radius(code));
    let (stair, extra) = (n - k + 1, code.unknowns(n) - n);
    Step {
        title: "Count for any code",
        text: "Take $n$ packets, $k$ message symbols, and $s$ blocks $f(α), f(γα), f(γ^2α), …$ in \
               each packet. Left of the line are $n$ columns. The stair of $X$ fills them, and so \
               pays for the $n$ true points. Each of the $s$ other stairs starts $k − 1$ columns \
               late, so it has $n − k + 1$ slots. Those must outnumber the $t$ false points."
            .into(),
        figure: stack([
            packets::blocks(s),
            div("room-for-stairs", [stairs::allowed(code, 0)]),
            line(&format!("slots: ${n} + {s}·{stair}$, points: ${n} + t$")),
            line(&format!("so $t < {extra}$: **the radius is {radius}**")),
        ]),
        caption: "One packet, and the slots left of the line.".into(),
        ask: format!("Each button turns through three values. Build a code of radius {WANTED}."),
        control: Control::Dials(labels(&format!("$n = {n}$|$k = {k}$|$s = {s}$"))),
        reply: state.either(
            radius == WANTED && s <= k,
            &format!(
                "{s} stairs of {stair} slots outnumber {radius} false points. For any code, \
                 decoding is sure while $t < s(n − k + 1)$."
            ),
            &match radius == WANTED {
                true => {
                    "That is the radius. But $s$ blocks may leave $s − 1$ symbols unknown, and \
                         here that is the whole message. Find one with $k ≥ s$."
                        .into()
                }
                false => format!(
                    "The $y$ blocks give {} of {}: radius {radius}. You need {} such slots.",
                    count(s, "stair"),
                    count(stair, "slot"),
                    WANTED + 1
                ),
            },
        ),
    }
}

fn column(state: &StepState) -> Step {
    let (code, lost) = (state.code, state.summary.damage.erasures);
    let (n, s) = (code.n(), code.s());
    let mut table = Table::new("lost, $ρ$|slots|true points|radius");
    for erasures in 0..3 {
        let (slots, radius) = (code.unknowns(n - erasures), code.radius(erasures).unwrap_or(0));
        let row = match erasures <= lost {
            true => format!("{erasures}|{slots}|{}|{radius}", n - erasures),
            false => format!("{erasures}|?|?|?"),
        };
        table.row(Tone::Sent.when(erasures == lost), &row);
    }
    Step {
        title: "A lost packet takes a column",
        text: format!(
            "An erasure does take a root away from $E$. So the line moves one column to the left, \
             and every stair loses a slot. Here $n = {n}$, $k = {}$ and $s = {s}$. The radius is \
             the slots, less the true points, less the one slot that must be spare.",
            code.k()
        ),
        figure: stack([div("short-stairs", [stairs::allowed(code, lost)]), table.tight()]),
        caption: "Red slots are past the line, and no longer count.".into(),
        ask: "Drop two packets, and watch the radius.".into(),
        control: Control::Advance("Drop a packet"),
        reply: state.argument(&[
            &format!(
                "A column of $s + 1 = {}$ slots went. One of them paid for the lost packet's own \
                 point. Each of the other {s} paid for a false packet.",
                s + 1
            ),
            &format!(
                "{s} fewer again. So **one erasure costs $s$ errors**, and decoding is sure while \
                 $sρ + t < s(n − k + 1)$. That is Mahdavifar and Vardy's guarantee for this kind \
                 of code."
            ),
        ]),
    }
}

fn cost(state: &StepState) -> Step {
    const WANTED: usize = 5;
    let (m, digits) = (state.code.m(), state.code.message_digits());
    let codes = [1, 2, 3, 4].map(|s| state.code.with(Letter::S, s));
    let row = |name: &str, value: &dyn Fn(Parameters) -> String| {
        let cell =
            |code: Parameters| if code.s() <= state.pick.max(2) { value(code) } else { "?".into() };
        format!("{name}|{}\n", codes.map(cell).join("|"))
    };
    let rows = row("radius", &|code| radius(code).to_string())
        + &row("symbols unknown", &|code| (code.s() - 1).to_string())
        + &row("digits sent", &|code| code.sent_digits().to_string())
        + &row("rate $R$", &|code| percent(code.symbol_rate()))
        + &row("packet rate $R^*$", &|code| percent(code.packet_rate()));
    let code = state.chosen(&codes).unwrap_or(state.code);
    Step {
        title: "What a block costs",
        text: format!(
            "Why not a huge $s$? Each extra block may leave one more symbol unknown. And it makes \
             every packet a symbol wider, here {m} digits, while the message stays at {digits}. \
             The share of all digits sent that is message is the **rate** $R$. Mahdavifar and \
             Vardy also use the **packet rate** $R^* = k/n$. That one overlooks the width, so \
             blocks look free."
        ),
        figure: stack([packets::blocks(code.s()), table("$s$|1|2|3|4", &rows)]),
        caption: format!(
            "One of the $n = {}$ packets, for $k = {}$. The unknown symbols are the \
                          worst case.",
            code.n(),
            code.k()
        ),
        ask: format!("Choose the cheapest of these that survives {WANTED} errors."),
        control: Control::Options(labels("$s = 1$|$s = 2$|$s = 3$|$s = 4$")),
        reply: match codes.into_iter().find(|&code| radius(code) >= WANTED) == Some(code) {
            true => Reply::Done(format!(
                "It sends {} digits in place of {}, so the rate falls to {}. But would the \
                 classical code not do better too, if it had all those digits?",
                code.sent_digits(),
                codes[0].sent_digits(),
                percent(code.symbol_rate())
            )),
            false if radius(code) < WANTED => state.reply(false, "Its radius is too small."),
            false => state.reply(false, "That survives them, but narrower packets would too."),
        },
    }
}

fn same_cost(state: &StepState) -> Step {
    let (code, lost, rival) = (state.code, state.summary.damage.erasures, state.code.rival());
    let (new, old) = (code.radius(lost), rival.radius(lost));
    let side = |name: &str, code: Parameters, radius: Option<usize>| {
        let verdict = radius.map_or("not sure at all".into(), |it| format!("radius **{it}**"));
        let slots = count(code.unknowns(code.n() - lost), "slot");
        let name = format!("{name}, $k = {}$", code.k());
        stairs::judged(&name, &slots, radius >= new.max(old), &verdict, stairs::allowed(code, lost))
    };
    Step {
        title: "A race at the same cost",
        text: "A fair race gives the classical code packets of the same size. It encodes the \
               message afresh in a larger field, whose symbols are as long as both $y$ blocks \
               together. The message is then half as many symbols, so its one stair of $Y$ starts \
               sooner. In the first case the new code leads, though it may find several \
               messages."
            .into(),
        figure: stack([
            line(&format!("$n = {}$, **{} lost**", code.n(), count(lost, "packet"))),
            stairs::side_by_side(side("Classical", rival.parameters, old), side("New", code, new)),
        ]),
        caption: format!(
            "Each sends {} digits for a message of {}.",
            code.sent_digits(),
            code.message_digits()
        ),
        ask: "Does the new code stay ahead?".into(),
        control: Control::Advance("Try a harder case"),
        reply: state.argument(&[
            "One packet is lost, and they tie. That cost the new code $s = 2$ errors, and the \
             classical code only one.",
            "With two lost, only the classical code is sure to work.",
            "Nothing is lost, but $k = n$. At large $n$ the new $Y$ stairs have about $sn − sk$ \
             slots, the classical one $n − k/s$. Solve for $k/n$: **the new code wins while $k/n < \
             s/(s + 1)$, unless many are lost.**",
        ]),
    }
}

fn question(state: &StepState) -> Step {
    let (code, lost, rival) = (state.code, state.summary.damage.erasures, state.code.rival());
    let (n, k, s, wide) = (code.n(), code.k(), code.s(), rival.parameters.k());
    let (new, old) = (code.radius(lost).unwrap_or(0), rival.radius(lost).unwrap_or(0));
    let working = format!(
        "New: ${s}·{lost} + t < {s}·{}$, so $t ≤ {new}$. Classical: ${lost} + t < {}$, so $t ≤ \
         {old}$. Here the {} code wins.",
        n - k + 1,
        n - wide + 1,
        if new > old { "new" } else { "classical" }
    );
    let rows = format!("$n$|{n}|{n}\n$k$|{k}|{wide}\n$s$|{s}|1\nlost, $ρ$|{lost}|{lost}");
    const OFF_BY_ONE: &str = "Slots must outnumber points, so one slot stays spare.";
    closing(
        state,
        &format!(
            "These two codes cost the same: the classical one reads {s} blocks as one symbol. Each \
             loses {}.",
            count(lost, "packet")
        ),
        table("|new|classical", &rows),
        Question::new(
            Kind::Counts,
            "How many errors is each sure to survive? Type the new code's first.",
            &working,
        )
        .count(new, "Each of the $s$ stairs has $n − k + 1$ slots, less one for each erasure.")
        .miscount(new + 1, OFF_BY_ONE)
        .miscount(radius(code), "That is its radius when nothing is lost.")
        .miscount(radius(code) - lost, "Each erasure costs $s$ errors, not one.")
        .count(old, "The same count holds for it, with $s = 1$ and its own $k$.")
        .miscount(old + 1, OFF_BY_ONE)
        .miscount(old + lost, "That is its radius when nothing is lost."),
    )
}
