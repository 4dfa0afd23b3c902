//! Why a codeword is a subspace, what its picture shows, and the two kinds of damage.

use crate::figures::tiles::TilePictureProps;
use crate::views::learn::sketches::{Tone, drawn, key, line, packet_digits, shape, stack, table};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::{Mark, div};
use crate::wording::count;
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::Topic;
use yew::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Send a subspace",
    summary: "The one thing that adding packets cannot change.",
    may_be_known: false,
    steps: &[
        (Topic::Span, span),
        (Topic::Mixing, mixing),
        (Topic::Errors, errors),
        (Topic::Erasures, erasures),
        (Topic::Garbled, garbled),
    ],
};

pub fn packet_toggles(lab: &Lab) -> Control {
    Control::Toggles((1..=lab.code.n()).map(|number| format!("Packet {number}")).collect())
}

fn span(lab: &Lab) -> Step {
    let (n, sums) = (lab.code.n(), &lab.tables.sent_sums);
    let chosen = || (0..n).filter(|bit| lab.pick >> bit & 1 == 1);
    let picture = lab.snapshot.encode.as_ref().map(|view| {
        drawn(TilePictureProps {
            names: sums.iter().map(|sum| packet_digits(sum)).collect(),
            walk: Some(chosen().map(|bit| lab.pick & ((2 << bit) - 1)).collect()),
            packet_suffix: Some(""),
            ..shape(&view.tiles, format!("The {} sums of {n} packets, as a cube.", sums.len()))
        })
    });
    let terms: Vec<String> = chosen().map(|bit| packet_digits(&lab.tables.sent[bit])).collect();
    let total = packet_digits(&sums[lab.pick]);
    let working = match terms.len() {
        0 => format!("The sum of no packets is **{total}**"),
        1 => format!("One packet alone: **{total}**"),
        _ => format!("{} = **{total}**", terms.join(" + ")),
    };
    Step {
        title: "Every sum, in one picture",
        text: format!(
            "Real relays choose their sums at random, so the sender cannot know what will \
             arrive. But it will be some sum of the {n} packets sent. As the only scalars are 0 \
             and 1, those sums are all the linear combinations: the packets' **span**, a subspace."
        ),
        figure: stack([picture.unwrap_or_default(), line(&working)]),
        caption: "A dot is a vector. The numbered ones are the packets.".into(),
        ask: "Add two or three packets, and follow the path from zero.".into(),
        control: packet_toggles(lab),
        reply: lab.reply(
            terms.len() > 1,
            match terms.len() {
                1 => "Moving along a line adds one packet. Now add another.".into(),
                _ => format!(
                    "Each line adds one packet, and every sum lands on a dot. So the {} dots are \
                     the whole subspace, of dimension {n}. The cube only lays them out: its \
                     lengths and angles mean nothing.",
                    sums.len()
                ),
            },
        ),
    }
}

fn mixing(lab: &Lab) -> Step {
    let tables = lab.tables;
    let sorted = |sums: &[Vec<u32>]| {
        let mut spelt: Vec<String> = sums.iter().map(|sum| packet_digits(sum)).collect();
        spelt.sort();
        spelt
    };
    let (before, after) = (sorted(&tables.sent_sums), sorted(&tables.received_sums));
    let changed = after.iter().filter(|sum| !before.contains(sum)).count();
    let packets =
        tables.sent.iter().zip(&tables.received).zip(1..).map(|((sent, mixed), number)| {
            (
                Tone::Plain,
                format!("packet {number}"),
                vec![packet_digits(sent), packet_digits(mixed)],
            )
        });
    let sums = before.iter().zip(&after).enumerate().map(|(index, (before, after))| {
        let name = format!("sum {}", index + 1);
        (Tone::Total.when(index == 0), name, vec![before.clone(), lab.veiled(after.clone())])
    });
    let guesses = [0, lab.code.n(), before.len() - 1];
    Step {
        title: "What mixing cannot change",
        text: format!(
            "The relays have **mixed** the packets: each has become a sum of the originals. The \
             receiver gets {} independent packets, but none of those that were sent. It lists \
             all their sums.",
            lab.code.n()
        ),
        figure: div("tight", [table(&["", "sent", "arrived"], packets.chain(sums))]),
        caption: "Both lists of sums are in sorted order.".into(),
        ask: format!("Predict: how many of its {} sums are not on the sender's list?", after.len()),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            changed,
            "The two lists are the same. Mixing changes the basis, and keeps the subspace. So \
             the code gives each message a subspace of its own, its **codeword**, and sends any \
             basis of it."
                .into(),
        ),
    }
}

fn damaged(lab: &Lab) -> Html {
    let Some(view) = &lab.snapshot.channel else { return Html::default() };
    let tiles = &view.tiles;
    let kept = tiles.size(tiles.kept);
    let counts = [
        (Mark::Sent, kept, "true"),
        (Mark::Injected, tiles.size(tiles.kept + tiles.injected) - kept, "false"),
        (Mark::Erased, tiles.size(tiles.kept + tiles.erased) - kept, "lost"),
    ];
    let present = counts.into_iter().filter(|&(_, number, _)| number > 0);
    let entries: Vec<_> =
        present.map(|(mark, number, kind)| (mark, format!("{number} {kind}"))).collect();
    let said: Vec<&str> = entries.iter().map(|(_, text)| text.as_str()).collect();
    stack([drawn(shape(tiles, format!("Vectors: {}.", said.join(", ")))), key(&entries)])
}

fn dimensions(lab: &Lab) -> String {
    format!("Dimensions: {} sent, {} arrived.", lab.code.n(), lab.summary.rows)
}

fn errors(lab: &Lab) -> Step {
    Step {
        title: "A false packet adds a dimension",
        text: "The receiver keeps the span of all that arrives. A false packet lies outside the \
               codeword. Adding it to each true vector makes a false copy of the whole cube. Each \
               dimension that is gained in this way is one **error**."
            .into(),
        figure: damaged(lab),
        caption: dimensions(lab),
        ask: "Slip in two false packets, one at a time.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.progress(
            "The vectors have doubled. However the relays mix, and however many packets that \
             spoils, this is one new dimension: one error."
                .into(),
            format!(
                "Doubled again: {}. The true cube is still whole inside. But the receiver sees no \
                 colours. Decoding means finding the cube among all these dots.",
                count(lab.summary.damage.errors, "error")
            ),
        ),
    }
}

fn erasures(lab: &Lab) -> Step {
    let (all, guesses) = (1 << lab.code.n(), [7, 6, 4]);
    let left = 1 << (lab.code.n() - lab.summary.damage.erasures);
    Step {
        title: "A lost packet takes one away",
        text: "A link can also fail, so that too few independent packets arrive. Each dimension \
               of the codeword that goes missing is one **erasure**."
            .into(),
        figure: damaged(lab),
        caption: dimensions(lab),
        ask: format!("Predict: one packet is lost. How many of the {all} vectors are left?"),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            left,
            format!(
                "{left} are left: one face of the cube. Every sum that needed the lost packet \
                 went with it. An erasure halves the true vectors, as an error doubles all of them."
            ),
        ),
    }
}

fn garbled(lab: &Lab) -> Step {
    let guesses = [(1, 0), (0, 1), (1, 1)].map(|(errors, erasures)| Damage { errors, erasures });
    Step {
        title: "A garbled packet",
        text: format!(
            "This time all {} packets arrive, but noise has flipped one digit in one of them. \
            ",
            lab.code.n()
        ),
        figure: damaged(lab),
        caption: dimensions(lab),
        ask: "Predict: what is the damage?".into(),
        control: options(["An error", "An erasure", "One of each"]),
        reply: lab.predicted(
            &guesses,
            lab.summary.damage,
            "It is one of each: a false packet came, and a true one is gone. To survive damage, \
             codewords must overlap very little. To build such subspaces, we will multiply rows \
             of digits."
                .into(),
        ),
    }
}
