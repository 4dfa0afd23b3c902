//! Where one y block stops, what a second one gains, and why it needs γ.

use super::prelude::*;
use equations::{factor_sum, q_formula};

pub const LESSON: Lesson = Lesson {
    title: "A second block",
    summary: "The new idea: why it corrects more, and why it needs γ.",
    need: Need::Everyone,
    words: "radius, γ",
    steps: &[
        (Topic::Limit, limit),
        (Topic::SecondBlock, second_block),
        (Topic::Gamma, gamma),
        (Topic::Factors, factors),
        (Topic::Conjugates, conjugates),
        (Topic::GammaQuestion, question),
    ],
};

const LINE: &str = "Columns are q-degrees. Red slots are needed, but are past the line.";

/// The slots that a code needs for what has arrived, and whether the proof then holds.
fn needs(state: &StepState, code: Parameters, heading: &str) -> Html {
    let (n, damage) = (code.n(), state.summary.damage);
    let count = format!("needs {} slots, has {}", state.summary.rows + 1, code.unknowns(n));
    let holds = code.guarantees(damage);
    let verdict = if holds { "$E$ must be zero" } else { "$E$ need not be zero" };
    stairs::judged(heading, &count, holds, verdict, stairs::needed(code, damage, n + 2))
}

fn errors(state: &StepState) -> String {
    format!("**{}**", count(state.summary.damage.errors, "error"))
}

fn limit(state: &StepState) -> Step {
    let (n, d) = (state.code.n(), state.summary.d);
    Step {
        title: "Where one block stops",
        text: format!(
            "A false packet takes no root away from $E$. It does harm in another way: it is one \
             more point, so $Q$ needs more slots, and $d$ creeps up. But {n} independent roots \
             force $E$ to zero only while $d ≤ {n}$. So draw a line after {n} columns: only the \
             slots left of it count."
        ),
        figure: needs(state, state.code, &errors(state)),
        caption: LINE.into(),
        ask: "Add false packets until the proof breaks.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.either(
            !state.summary.guaranteed,
            &format!(
                "Now $d = {d}$, and nothing forces $E$ to be zero. The most errors at which the \
                 sent $f$ is sure to be found is the **radius**: here {}. To raise it, we need \
                 **more slots left of the line**.",
                radius(state.code)
            ),
            &format!("$d = {d}$ columns still have enough slots, so $E$ must be zero."),
        ),
    }
}

fn second_block(state: &StepState) -> Step {
    let (one, two) = (state.code.classical(), state.code);
    Step {
        title: "Another stair of slots",
        text: format!(
            "Mahdavifar and Vardy send a second value of $f$ in each packet: $(α, f(α), f(γα))$, \
             for a fixed symbol $γ$ (gamma), here ⟦{}⟧. So $Q$ has $Y_1$ for $f(X)$, and a new \
             $Y_2$ for $f(γX)$. A longer packet is still just one point, and a true one still \
             gives $E$ a root.",
            state.tables.gamma
        ),
        figure: stack([
            line(&errors(state)),
            stairs::side_by_side(
                needs(state, one, "One $y$ block"),
                needs(state, two, "Two $y$ blocks"),
            ),
        ]),
        caption: LINE.into(),
        ask: "Add false packets, and compare the two.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.progress(&[
            "Both hold. Go on.",
            "One block has run out of slots. Two blocks have not. Go on.",
            &format!(
                "$f(γX)$ has the q-degree of $f(X)$, so the new stair is as long. Each extra slot \
                 pays for one more false packet: the radius is {}, not {}. But the packets are \
                 wider, so this is no fair race yet.",
                radius(two),
                radius(one)
            ),
        ]),
    }
}

fn gamma(state: &StepState) -> Step {
    let tables = state.tables;
    let (left, second, q) = match state.pick {
        0 => (&[][..], "$Y_2 = ?$", line("$Q = ?$")),
        1 => (
            &tables.solutions_without_gamma[..],
            "$Y_2 = f(X) = u_0X + u_1X^2$",
            line("$Q = Y_1 + Y_2$"),
        ),
        _ => (&tables.solutions[..], "$Y_2 = f(γX) = γu_0X + γ^2u_1X^2$", q_formula(tables)),
    };
    let said =
        format!("Blue ones make $E$ zero: {} of all 256.", state.veiled(left.len().to_string()));
    Step {
        title: "Why $γ$?",
        text: format!(
            "If a second block gives more slots, why not just send $f(α)$ twice? The count of \
             slots would be the same, and the sent $f$ would still make $E$ zero. Try it against \
             {} false packets, each of which has two equal $y$ blocks.",
            state.summary.damage.errors
        ),
        figure: stack([line(second), q, messages::lit(left, &said)]),
        caption: format!("A cell is a message. {said}"),
        ask: "Try both second blocks, the repeat first.".into(),
        control: Control::Options(labels("$f(α)$ again|$f(γα)$")),
        reply: state.either(
            left.len() == 1,
            "With $γ$, just one message is left. Was that luck? The next step works out what $γ$ \
             does to the triangle.",
            "$Y_1 + Y_2$ is zero at every point, so it is a valid $Q$. But then $E = f(X) + f(X)$ \
             is zero for **every** message, and tells us nothing. Now try $γ$.",
        ),
    }
}

fn factors(state: &StepState) -> Step {
    let (tables, gamma) = (state.tables, state.tables.gamma);
    let squared = tables.square(gamma);
    let pairs = [5, tables.times(3, gamma), tables.times(3, squared), 3].map(|b| [b, 3]);
    let mut table = Table::new("");
    let terms = state.chosen(&pairs).map_or("$bY_1 + cY_2$".into(), |[b, c]| {
        for (name, shift) in [("$u_0$", gamma), ("$u_1$", squared), ("repeat", 1)] {
            let (sum, total) = factor_sum(tables, [b, c], shift);
            table.row(Tone::False.when(total == 0), &format!("{name}:|{sum}"));
        }
        format!("$bY_1 + cY_2 = ⟦{b}⟧Y_1 + ⟦{c}⟧Y_2$")
    });
    Step {
        title: "What $γ$ does",
        text: "Each equation of the triangle is solved by dividing by the factor of its new \
               symbol. That factor was $Q$'s coefficient of $Y$. Now $Q$ has two such \
               coefficients: call them $b$, for $Y_1$, and $c$, for $Y_2$. Put in $f$, and add: \
               $u_0$ gets the factor $b + cγ$, and $u_1$ gets $b + cγ^2$. A factor of ⟦0⟧ leaves \
               its symbol unknown."
            .into(),
        figure: stack([
            self::table("|$u_0X$|$u_1X^2$", "$bY_1 = bf(X)$|$b$|$b$\n$cY_2 = cf(γX)$|$cγ$|$cγ^2$"),
            line(&terms),
            div("room-for-sums", [table.tight()]),
        ]),
        caption: format!(
            "$γ = ⟦{gamma}⟧$ and $γ^2 = ⟦{squared}⟧$. Each line works out one factor."
        ),
        ask: "Can some $Q$ cancel both factors?".into(),
        control: Control::Advance("Try other coefficients"),
        reply: state.argument(&[
            "Neither factor is zero, so the triangle gives both symbols. That is the usual case. \
             The last line is for comparison: a repeated block would give both symbols the one \
             factor $b + c$.",
            "Here $b = cγ$, so the factor of $u_0$ cancels. But that of $u_1$ does not.",
            "Here $b = cγ^2$, so the factor of $u_1$ cancels. But now that of $u_0$ does not.",
            "$b = c$ cancels both factors of a repeat. With $γ$, both would need $cγ = cγ^2$. \
             **As $γ$ and $γ^2$ differ, at most one symbol stays unknown.** (The decoder \
             avoids $b = c = 0$: such a $Q$ is just another one, squared.)",
        ]),
    }
}

fn conjugates(state: &StepState) -> Step {
    let (figure, most) = equations::conjugates(state.tables, state.chosen(&[1, 6, 2]));
    Step {
        title: "Which $γ$ will do?",
        text: "A longer message has $u_2X^4$ too, and putting in $γX$ gives $u_2$ the factor $b + \
               cγ^4$. So each symbol has a power of $γ$ of its own: the one before, squared. Call \
               that power $Z$. Only one $Z$ makes $b + cZ$ zero, but it cancels every symbol that \
               has it."
            .into(),
        figure,
        caption: "A message of three symbols. The worst $Q$ has $b = cγ$.".into(),
        ask: "Find a $γ$ that leaves at most one symbol unknown.".into(),
        control: Control::Options(labels("$γ = ⟦1⟧$|$γ = ⟦6⟧$|$γ = ⟦2⟧$")),
        reply: state.either(
            most == 1,
            "**The powers $γ, γ^2, γ^4, …$ must all differ.** A third block, $f(γ^2α)$, adds a \
             term in $Z^2$, and so allows two roots. With more blocks, each may leave one more \
             symbol unknown.",
            &format!("The powers repeat, so one $Q$ can cancel {most} factors at once."),
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (tables, gamma, c) = (state.tables, state.tables.gamma, state.tables.message[0]);
    let (once, twice) = (tables.times(c, gamma), tables.times(c, tables.square(gamma)));
    let working = format!(
        "$u_1$ has the factor $b + cγ^2$, so $b = ⟦{c}⟧·⟦{gamma}⟧^2 = ⟦{twice}⟧$. The factor of \
         $u_0$ is then $⟦{twice}⟧ + ⟦{once}⟧$, which is not zero."
    );
    closing(
        state,
        "A receiver's $Q$ has these two terms. By bad luck, its triangle cannot give $u_1$.",
        with_calculator(
            state,
            stack([line(&format!("$bY_1 + ⟦{c}⟧Y_2$")), line(&format!("$γ = ⟦{gamma}⟧$"))]),
        ),
        Question::new(Kind::Symbols, "What is $b$?", &working)
            .answer(twice, "Put in $f(X)$ and $f(γX)$, and make the factor of $u_1X^2$ zero.")
            .slip(once, "That cancels the factor of $u_0$. In $f(γX)$, $u_1$ comes with $(γX)^2$.")
            .slip(c, "That would cancel a repeat. The second block has $γ$ in it."),
    )
}
