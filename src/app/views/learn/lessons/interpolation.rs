//! The central proof, a step for each link: why Q, its slots, equations and zeros, then E = 0.

use super::prelude::*;
use equations::{polynomial, q_formula};

pub const LESSON: Lesson = Lesson {
    title: "One equation for all",
    summary: "Fit one polynomial to true and false packets alike. The sent message must obey it.",
    need: Need::Everyone,
    words: "point, interpolation, slot, stair, degree bound, E",
    steps: &[
        (Topic::Looser, looser),
        (Topic::Slots, slots),
        (Topic::Equations, system),
        (Topic::Zeros, zeros),
        (Topic::Substitution, substitution),
        (Topic::ForcedRoots, forced_roots),
        (Topic::Vanishing, vanishing),
        (Topic::SlotsQuestion, question),
    ],
};

fn looser(state: &StepState) -> Step {
    let (tables, pick) = (state.tables, state.pick);
    let (misses, miss) = packets::misses(tables, pick);
    Step {
        title: "Why a looser equation?",
        text: "Four packets arrive, mixed, with one error. Read each as a **point** $(X, Y)$. A \
               true one obeys $Y + f(X) = 0$, so why not solve that for $f$? Because no message \
               fits all four, and mixing has spoilt too many to just leave one out. So let us peek \
               at the sent $f$, and see by how much it misses."
            .into(),
        figure: stack([
            misses,
            line_if(pick > 1, &format!("$Q = (Y + f(X))^2 + ⟦{miss}⟧(Y + f(X))$")),
            if state.is_at_end { q_formula(tables) } else { line("") },
        ]),
        caption: format!(
            "$Z$ is the miss. The sent map is $f(X) = {}$.",
            polynomial(&tables.message)
        ),
        ask: "Find an equation that all four points obey.".into(),
        control: Control::Advance("Take the next step"),
        reply: state.argument(&[
            &format!(
                "The miss is linear, and only one dimension is false. So however the relays mix, \
                 it is only ever ⟦0⟧ or ⟦{miss}⟧."
            ),
            &format!(
                "$Z^2 + ⟦{miss}⟧Z$ has just those two roots. So the **looser equation** $Q = 0$ \
                 holds at every point, true or false. And $f$ is still inside it."
            ),
            "Multiplied out, $Q$ is a sum of multiples of $X, X^2, X^4, Y$ and $Y^2$. The receiver \
             knows neither $f$ nor the miss. But it can seek **any $Q$ of this form**, and that \
             is linear algebra.",
        ]),
    }
}

fn slots(state: &StepState) -> Step {
    let (code, d) = (state.code, state.summary.d);
    let (points, slots, most) = (state.summary.rows, code.unknowns(state.pick), code.unknowns(d));
    Step {
        title: "Make room for the equation",
        text: format!(
            "Finding a $Q$ that is zero at all $r = {points}$ points is called **interpolation**. \
             Each term that $Q$ may use is a **slot** for an unknown coefficient. Each variable \
             has a **stair** of slots, in columns by q-degree. $Y$ stands for $f(X)$, which has \
             q-degree $k − 1 = 1$ already. So its stair starts $k − 1$ columns late."
        ),
        figure: stack([
            Flight { code, width: state.pick, columns: d, limit: None }.draw(),
            meter(Tone::Sent, &count(slots, "slot"), slots as f64 / most as f64),
            meter(Tone::Plain, &format!("{points} points to fit"), points as f64 / most as f64),
        ]),
        caption: "The terms that $Q$ may use. Each column is headed by its q-degree.".into(),
        ask: "Allow columns until there are more slots than points.".into(),
        control: Control::Advance("Allow one more column"),
        reply: state.progress(&[
            &format!("{} for {points} points is too few.", count(slots, "slot")),
            &format!(
                "{slots} slots for {points} points. We stop at once, at $d = {d}$ columns: the \
                 **degree bound**. Keeping $d$ small will be the heart of the proof. "
            ),
        ]),
    }
}

fn system(state: &StepState) -> Step {
    let (tables, taken) = (state.tables, state.pick);
    let (all, free) = (tables.slots.len(), tables.freedom[taken]);
    let solutions = format!("Dimensions left for $Q$: **{free}**");
    Step {
        title: "Why a nonzero $Q$ must exist",
        text: format!(
            "Put a point in for $X$ and $Y$, and every term becomes a known symbol. “$Q$ is zero \
             here” then says: these {all} symbols, times the {all} unknown coefficients, add up to \
             zero. That is one linear equation, with symbols as its scalars. So the coefficients \
             of $Q$ are a vector in the kernel of this matrix."
        ),
        figure: stack([
            equations::system(tables, &tables.equations, taken, true).draw(),
            meter(Tone::Found, &solutions, free as f64 / all as f64),
            if state.is_at_end { q_formula(tables) } else { line("$Q = ?$") },
        ]),
        caption: "The value of each term at each point.".into(),
        ask: "Take in every point, and watch the dimension.".into(),
        control: Control::Advance("Take in a point"),
        reply: state.progress(&[
            &format!("One equation costs at most one dimension: {all} − {taken} = {free}."),
            &format!(
                "{taken} equations cannot use up {all} dimensions. So a nonzero $Q$ is left, \
                 whatever the points were, true or false. Elimination finds the very $Q$ that we \
                 got by peeking."
            ),
        ]),
    }
}

fn zeros(state: &StepState) -> Step {
    let (points, (figure, lit)) = (state.summary.rows, packets::zeros(state));
    Step {
        title: "The zeros spread",
        text: format!(
            "We ask $Q$ to be zero at only {points} points. But $Q$ is linear: if it is zero at \
             two vectors, it is zero at their sum. Here are all {} sums of what arrived.",
            1 << points
        ),
        figure,
        caption: "We can see the colours. The receiver cannot.".into(),
        ask: "Make $Q$ zero at each point in turn.".into(),
        control: Control::Advance("Take in a point"),
        reply: state.progress(&[
            &format!("Zero at {}, and so at {lit} vectors.", count(state.pick, "point")),
            &format!(
                "$Q$ is zero at all {lit} vectors. We took the true packets first, but any basis \
                 gives the same. So even if mixing spoils every packet, **$Q$ is zero on the whole \
                 true cube**, wherever that is."
            ),
        ]),
    }
}

fn substitution(state: &StepState) -> Step {
    let tables = state.tables;
    let trial = state.pick.checked_sub(1).map(|index| &tables.trials[index]);
    let e = trial.map_or(String::new(), |trial| polynomial(&trial.e));
    Step {
        title: "Put a message into $Q$",
        text: "$Q$ can test a message. Take its map $f$, and write $f(X)$ in place of $Y$. \
               Multiply out, and a polynomial in $X$ alone is left. Call it $E(X) = Q(X, f(X))$."
            .into(),
        figure: equations::substitution(tables, trial),
        caption: "Each line is one term, multiplied out. Add down the columns.".into(),
        ask: "Try these three messages. One of them does something special.".into(),
        control: options(tables.trials.iter().map(|trial| pair(&trial.message))),
        reply: state.either(
            e == "0",
            "Every column cancels: $E$ is the zero polynomial. And this is the message that was \
             sent! The next two steps show that this had to happen, with any $Q$ that fits.",
            &format!("$E(X) = {e}$. Nothing special: this message was not sent. Try another."),
        ),
    }
}

fn forced_roots(state: &StepState) -> Step {
    let (tables, used) = (state.tables, state.pick);
    let roots: Vec<u32> = tables.sent_sums[..1 << used].iter().map(|sum| sum[0]).collect();
    Step {
        title: "Each true packet is a root",
        text: "Take the sent $f$, and an evaluation point $α$. Then $E(α) = Q(α, f(α))$. But \
               $(α, f(α))$ is a true packet, and $Q$ is zero on the whole true cube. So $α$ is a \
               root of $E$."
            .into(),
        figure: stack([packets::as_roots(tables, used), arithmetic::field(&roots)]),
        caption: "The symbols at which $E$ is sure to be zero.".into(),
        ask: "Collect a root from each true packet.".into(),
        control: Control::Advance("Use a true packet"),
        reply: state.progress(&[
            &format!(
                "{}. $E$ is linear, so with their sums that makes {} roots.",
                count(used, "independent root"),
                roots.len()
            ),
            &format!(
                "$E$ has {used} independent roots, {} in all. A wrong $f$ has no such luck: its \
                 pairs $(α, f(α))$ are mostly not among the vectors that arrived.",
                roots.len()
            ),
        ]),
    }
}

fn vanishing(state: &StepState) -> Step {
    let (code, n, d) = (state.code, state.code.n(), state.summary.d);
    let (roots, size) = (1 << n, state.tables.products.len());
    let room = state.chosen(&[4, 2, 1, size]).unwrap_or(0);
    let (fits, name) = match room {
        0 => (false, "$E$ has room for ? roots".into()),
        _ => (room >= roots, format!("such an $E$ has room for {}", count(room, "root"))),
    };
    Step {
        title: "So $E$ must be zero",
        text: format!(
            "Two facts about the sent message's $E = Q(X, f(X))$ now collide. $Q$ has only $d = \
             {d}$ columns, so $E$ has q-degree {} at most. And the true packets give it {n} \
             independent roots, which make {roots} roots in all.",
            d - 1
        ),
        figure: stack([
            Flight { code, width: d, columns: d, limit: None }.draw(),
            meter(
                Tone::Sent,
                &format!("$E$ has {roots} roots for sure"),
                roots as f64 / size as f64,
            ),
            meter(Tone::of_success(fits), &name, room as f64 / size as f64),
        ]),
        caption: "The roots that $E$ has, against the room for them.".into(),
        ask: "Where can $E$'s top term be? Test each case.".into(),
        control: Control::Options(labels("$X^4$|$X^2$|$X$|$E = 0$")),
        reply: state.either(
            fits,
            "No nonzero $E$ has room for so many roots. So **the sent $f$ makes $E$ zero, \
             whenever at least $d$ true dimensions arrive**. Nobody had to find the false \
             packet.",
            &format!("Impossible: that has room for {room}, and $E$ has {roots} roots."),
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (code, points, d) = (state.code, state.summary.rows, state.summary.d);
    let working = format!(
        "{} columns give {} slots, too few for {points} points. {d} columns give {}. So $E$ is \
         zero if at least {d} of the dimensions are true.",
        d - 1,
        code.unknowns(d - 1),
        code.unknowns(d)
    );
    let width = if state.shows_answer() { d } else { code.k() };
    closing(
        state,
        &format!(
            "A larger code has messages of $k = {}$ symbols, and $r = {points}$ points arrive. \
             Here are the first columns of its two stairs. Carry them on.",
            code.k()
        ),
        Flight { code, width, columns: 9, limit: None }.draw(),
        Question::new(Kind::Counts, "What is the degree bound $d$?", &working)
            .count(d, "Count slots, a column at a time, until they outnumber the points.")
            .miscount(d - 1, "Count column 0 too. And slots must outnumber points, not equal them.")
            .miscount(d + 1, "That has enough slots, but so has one column fewer.")
            .miscount(points / 2 + 1, "The stair of $Y$ starts $k − 1$ columns late."),
    )
}
