//! The central proof, a step for each link: slots, equations, zeros, E, its roots, and E = 0.

use crate::figures::tiles::TilePictureProps;
use crate::views::learn::sketches::{
    Flight, Tone, boxed, drawn, field, key, line, meter, monomial, pair, polynomial, q_formula,
    shape, stack, table,
};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::{Mark, div};
use crate::wording::count;
use subspace_explorer::explain::Zero;
use subspace_explorer::explain::settings::Topic;

pub const LESSON: Lesson = Lesson {
    title: "One equation for all",
    summary: "Fit one polynomial to true and false packets alike. The sent message must obey it.",
    may_be_known: false,
    steps: &[
        (Topic::Slots, slots),
        (Topic::Equations, equations),
        (Topic::Zeros, zeros),
        (Topic::Substitution, substitution),
        (Topic::ForcedRoots, forced_roots),
        (Topic::Vanishing, vanishing),
    ],
};

fn slots(lab: &Lab) -> Step {
    let (packets, slots) = (lab.summary.rows, lab.code.unknowns(lab.pick));
    let most = lab.code.unknowns(lab.summary.d) as f64;
    Step {
        title: "Make room for an equation",
        text: format!(
            "{packets} packets arrive, with one error. Call their blocks $X$ and $Y$. The true \
             ones obey $Y + f(X) = 0$, but which are they? So the receiver seeks a looser \
             equation, $Q(X, Y) = 0$, that all obey. It is made of $X, X^2, X^4$ and $Y, Y^2$, and \
             each term is a **slot** for an unknown coefficient."
        ),
        figure: stack([
            Flight { code: lab.code, width: lab.pick, columns: lab.summary.d, limit: None }.draw(),
            meter(Tone::Sent, &count(slots, "slot"), slots as f64 / most),
            meter(Tone::Plain, &format!("{packets} packets to fit"), packets as f64 / most),
        ]),
        caption:
            "The terms that $Q$ may use. $Y$ will become $f(X)$, which has an $X^2$ in it, so \
                  $Y$ counts as level 1."
                .into(),
        ask: "Allow levels until there are more slots than packets.".into(),
        control: Control::Advance("Allow one more level"),
        reply: lab.reply(
            slots > packets,
            match slots > packets {
                true => format!(
                    "{slots} slots for {packets} packets. We stop at once, at level {}: keeping \
                     the level low will be the heart of the proof. Next, why one spare slot is \
                     enough.",
                    lab.pick - 1
                ),
                false => format!("{} for {packets} packets is too few.", count(slots, "slot")),
            },
        ),
    }
}

fn equations(lab: &Lab) -> Step {
    let tables = lab.tables;
    let names = tables.slots.iter().map(|&slot| format!("${}$", monomial(1, slot)));
    let headings: Vec<String> = ["packet".into()].into_iter().chain(names).collect();
    let row = |(index, (packet, values)): (usize, (&Vec<u32>, &Vec<u32>))| {
        let cell = |&value: &u32| if index < lab.pick { boxed(value) } else { "·".into() };
        (Tone::Faint.when(index >= lab.pick), pair(packet), values.iter().map(cell).collect())
    };
    let (all, free) = (tables.slots.len(), tables.freedom[lab.pick]);
    let rows = tables.received.iter().zip(&tables.equations).enumerate().map(row);
    let solutions = format!("Dimensions left for $Q$: **{free}**");
    Step {
        title: "Why a nonzero $Q$ must exist",
        text: format!(
            "Put a packet in for $X$ and $Y$, and every term becomes a known element. “$Q$ is \
             zero here” then says: these {all} elements, times the {all} unknown coefficients, \
             add up to zero. That is one linear equation, a row of a matrix."
        ),
        figure: stack([
            table(&headings, rows),
            meter(Tone::Found, &solutions, free as f64 / all as f64),
            if lab.is_at_end { q_formula(tables) } else { line("$Q = ?$") },
        ]),
        caption: "The coefficients of $Q$ are a vector in this matrix's kernel. Here the scalars \
                  are elements."
            .into(),
        ask: "Take in every packet, and watch the dimension.".into(),
        control: Control::Advance("Take in a packet"),
        reply: lab.progress(
            format!("One equation costs at most one dimension: {all} − {} = {free}.", lab.pick),
            format!(
                "{} equations cannot use up {all} dimensions. So a nonzero $Q$ is left, whatever \
                 the packets were, true or false. Elimination finds the one shown.",
                lab.pick
            ),
        ),
    }
}

fn zeros(lab: &Lab) -> Step {
    let view = lab.snapshot.interpolate.as_ref();
    let asked = |zero: &Zero| if *zero == Zero::Unasked { Zero::No } else { *zero };
    let zeros: Vec<Zero> = view.iter().flat_map(|view| &view.zeros).map(asked).collect();
    let (lit, all) =
        (zeros.iter().filter(|&&zero| zero != Zero::No).count(), 1 << lab.summary.rows);
    let picture = view.and_then(|view| view.tiles.as_ref()).map(|tiles| {
        drawn(TilePictureProps {
            zeros,
            current: lab.pick.checked_sub(1),
            packet_suffix: Some(""),
            ..shape(tiles, format!("Q must be zero at {lit} of {all} vectors."))
        })
    });
    let entries =
        [(Mark::Sent, "true"), (Mark::Injected, "false"), (Mark::Recovered, "$Q$ is zero")];
    Step {
        title: "The zeros spread",
        text: format!(
            "We ask $Q$ to be zero at only {} packets. But $Q$ is linear: if it is zero at two \
             vectors, it is zero at their sum. Here are all {all} sums of what arrived.",
            lab.summary.rows
        ),
        figure: stack([
            picture.unwrap_or_default(),
            key(&entries.map(|(mark, text)| (mark, text.into()))),
        ]),
        caption: "We can see the colours. The receiver cannot.".into(),
        ask: "Make $Q$ zero at each packet in turn.".into(),
        control: Control::Advance("Take in a packet"),
        reply: lab.progress(
            format!("Zero at {}, and so at {lit} vectors.", count(lab.pick, "packet")),
            format!(
                "$Q$ is zero at all {lit} vectors, and any other basis would give the same. So \
                 even if mixing spoils every packet, **$Q$ is zero on the whole true cube**, \
                 though the receiver does not know where that is."
            ),
        ),
    }
}

fn substitution(lab: &Lab) -> Step {
    let tables = lab.tables;
    let trial = lab.pick.checked_sub(1).map(|index| &tables.trials[index]);
    let levels = lab.summary.d;
    let row = |(index, (&slot, coefficient)): (usize, (&(usize, usize), &u32))| {
        let cell = |level: usize| match (slot, trial) {
            ((0, own), _) if own == level => boxed(*coefficient),
            ((1.., own), _) if (own..=own + 1).contains(&level) => {
                trial.map_or("?".into(), |trial| boxed(trial.terms[index][level]))
            }
            _ => String::new(),
        };
        let name = format!("$⟦{coefficient}⟧{}$", monomial(1, slot).replace('Y', "f(X)"));
        (Tone::Plain, name, (0..levels).map(cell).collect())
    };
    let total = (0..levels).map(|level| trial.map_or("?".into(), |trial| boxed(trial.e[level])));
    let rows = tables.slots.iter().zip(&tables.q).enumerate().map(row);
    let rows = rows.chain([(Tone::Total, "$E(X)$".into(), total.collect())]);
    let powers = (0..levels).map(|level| format!("${}$", monomial(1, (0, level))));
    let headings: Vec<String> = ["term of $Q$".into()].into_iter().chain(powers).collect();
    let is_zero = trial.is_some_and(|trial| trial.e.iter().all(|&value| value == 0));
    let f = trial.map_or("?".into(), |trial| polynomial(&trial.message));
    Step {
        title: "Put a message into $Q$",
        text: "$Q$ can test a message. Take its map $f$, and write $f(X)$ in place of $Y$. \
               Multiply out, and a polynomial in $X$ alone is left. Call it $E(X) = Q(X, f(X))$."
            .into(),
        figure: stack([line(&format!("$f(X) = {f}$")), div("tight", [table(&headings, rows)])]),
        caption: "Each row is one term, multiplied out. Add down the columns.".into(),
        ask: "Try these three messages. One of them does something special.".into(),
        control: options(tables.trials.iter().map(|trial| pair(&trial.message))),
        reply: lab.reply(
            is_zero,
            match is_zero {
                true => "Every column cancels: $E$ is the zero polynomial. And this is the \
                         message that was sent! The next two steps show that this had to happen."
                    .into(),
                false => format!(
                    "$E(X) = {}$. Nothing special: this message was not sent. Try another.",
                    trial.map_or(String::new(), |trial| polynomial(&trial.e))
                ),
            },
        ),
    }
}

/// The first blocks of all sums of the first true packets.
fn true_roots(lab: &Lab, packets: usize) -> Vec<u32> {
    lab.tables.sent_sums[..1 << packets].iter().map(|sum| sum[0]).collect()
}

fn forced_roots(lab: &Lab) -> Step {
    let roots = true_roots(lab, lab.pick);
    let row = |(index, packet): (usize, &Vec<u32>)| {
        let (a, y) = (packet[0], packet[1]);
        let chain = match index < lab.pick {
            true => format!("$E(⟦{a}⟧) = Q(⟦{a}⟧, ⟦{y}⟧) = 0$"),
            false => format!("$E(⟦{a}⟧) = ?$"),
        };
        (Tone::Sent.when(index < lab.pick), format!("$f(⟦{a}⟧) = ⟦{y}⟧$"), vec![chain])
    };
    Step {
        title: "Each true packet is a root",
        text: "Take the sent $f$, and the first block $a$ of a true packet. Then $E(a) = Q(a, \
               f(a))$. But $(a, f(a))$ is that very packet, and $Q$ is zero on the whole true \
               cube. So $a$ is a root of $E$."
            .into(),
        figure: stack([
            table::<&str>(&[], lab.tables.sent.iter().enumerate().map(row)),
            field(lab.tables.products.len(), &roots),
        ]),
        caption: "The elements at which $E$ is sure to be zero.".into(),
        ask: "Collect a root from each true packet.".into(),
        control: Control::Advance("Use a true packet"),
        reply: lab.progress(
            format!(
                "{}. $E$ is linear, so with their sums that makes {} roots.",
                count(lab.pick, "independent root"),
                roots.len()
            ),
            format!(
                "$E$ has {} independent roots, {} in all. A wrong $f$ has no such luck: its pairs \
                 $(a, f(a))$ are mostly not among the vectors that arrived.",
                lab.pick,
                roots.len()
            ),
        ),
    }
}

fn vanishing(lab: &Lab) -> Step {
    let (n, top) = (lab.code.n(), lab.summary.d - 1);
    let roots = true_roots(lab, n).len();
    let levels = [Some(2), Some(1), Some(0), None];
    let supposed = lab.chosen(&levels);
    let size = lab.tables.products.len();
    let (name, room) = match supposed {
        None => ("$E$ can have at most ? roots".into(), 0),
        Some(None) => (format!("$E = 0$ has all {size} elements as roots"), size),
        Some(Some(level)) => {
            (format!("level {level} has degree {0}, so room for {0}", 1 << level), 1 << level)
        }
    };
    let fits = room >= roots;
    let label =
        |level: Option<usize>| level.map_or("$E = 0$".into(), |level| format!("Level {level}"));
    Step {
        title: "So $E$ must be zero",
        text: format!(
            "Two facts about the sent message's $E$ now collide. We allowed $Q$ no slot above \
             level {top}, so $E$ has level {top} at most. And the true packets give it {n} \
             independent roots, which make {roots} roots in all."
        ),
        figure: stack([
            Flight { code: lab.code, width: top + 1, columns: top + 1, limit: None }.draw(),
            meter(
                Tone::Sent,
                &format!("$E$ has {roots} roots for sure"),
                roots as f64 / size as f64,
            ),
            meter(if fits { Tone::Found } else { Tone::False }, &name, room as f64 / size as f64),
        ]),
        caption: "The roots that $E$ has, against the room for them.".into(),
        ask: "What can $E$ be? Test each case.".into(),
        control: options(levels.map(label)),
        reply: lab.reply(
            fits,
            match fits {
                true => "No nonzero $E$ has room for so many roots. So **the sent $f$ makes $Q(X, \
                         f(X))$ zero**, whenever there are more true dimensions than $Q$'s top \
                         level. Nobody had to find the false packet."
                    .into(),
                false => format!("Impossible: {roots} roots do not fit into degree {room}."),
            },
        ),
    }
}
