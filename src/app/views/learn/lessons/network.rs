//! The problem: a text that is lost, then saved, and why a network does that to it.

use crate::figures::reading::marked_text;
use crate::views::learn::sketches::{butterfly, stack};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::{Mark, element};
use crate::wording::count;
use subspace_explorer::explain::settings::Topic;
use yew::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "A message is lost",
    summary: "What one false packet does to a text, and why relays take that risk.",
    may_be_known: false,
    steps: &[
        (Topic::Lost, lost),
        (Topic::Saved, saved),
        (Topic::Relays, relays),
        (Topic::Pollution, pollution),
    ],
};

const RECEIVERS: [&str; 3] = ["With no code", "With the classical code", "With the new code"];

/// What the first few receivers read, and how many of them read it right.
fn readings(lab: &Lab, receivers: usize) -> (Html, usize) {
    let Some(view) = &lab.snapshot.start else { return Default::default() };
    let sent = view.text.as_bytes();
    let row =
        |name: &'static str, reading: &[u8], (mark, class, outcome): (Mark, &'static str, _)| {
            let got = element("span", "", marked_text(sent, reading));
            html! {
                <div {class}>
                    <p><strong>{ name }</strong>{ element("span", "note", Html::from(outcome)) }</p>
                    <p class="got" translate="no">{ mark.icon() }{ got }</p>
                </div>
            }
        };
    let shown = &view.readings[..receivers];
    let received = RECEIVERS.into_iter().zip(shown).map(|(name, reading)| match reading == sent {
        true => row(name, reading, (Mark::Recovered, "reader whole", "reads it")),
        false => row(name, reading, (Mark::Injected, "reader spoilt", "reads noise")),
    });
    let rows = [row("Sent", sent, (Mark::Sent, "reader source", ""))].into_iter().chain(received);
    (stack(rows), shown.iter().filter(|reading| *reading == sent).count())
}

fn harm(lab: &Lab) -> String {
    let false_packets = match lab.summary.damage.errors {
        0 => "none".into(),
        errors => errors.to_string(),
    };
    format!("Each piece of the text is {} packets. False ones: {false_packets}.", lab.code.n())
}

fn lost(lab: &Lab) -> Step {
    let (figure, readers) = readings(lab, 1);
    Step {
        title: "One false packet",
        text: "A network carries a text in **packets**: short rows of 0s and 1s. The **relays** \
               on the way do not just pass packets on. They add them together, and the receiver \
               undoes the sums. That works, until a relay slips in a packet that nobody sent."
            .into(),
        figure,
        caption: harm(lab),
        ask: "Be that relay.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.reply(
            readers == 0,
            "The false packet was added into the true ones, so undoing the sums gives noise. \
             Nothing tells the receiver which packet was false. That is the problem to solve."
                .into(),
        ),
    }
}

fn saved(lab: &Lab) -> Step {
    let (figure, readers) = readings(lab, 3);
    let false_packets = count(lab.summary.damage.errors, "false packet");
    Step {
        title: "A code saves it",
        text: "A **code** sends more digits than the text needs, in a pattern that both ends \
               know. The receiver uses the pattern to repair damage, which is called \
               **decoding**. Koetter and Kschischang found the classical code for such networks. \
               The new one is Mahdavifar and Vardy's."
            .into(),
        figure,
        caption: harm(lab),
        ask: "Add false packets until only one receiver can read.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: lab.reply(
            readers == 1,
            match readers {
                1 => format!(
                    "With {false_packets}, only the new code gets through. It was never told \
                     which packets were false. The rest of the course shows how it does that."
                ),
                _ => format!("Both codes repair {false_packets}. Go on."),
            },
        ),
    }
}

fn relays(lab: &Lab) -> Step {
    let sums = [[true, false, false], [false, true, false], [true, true, false]];
    let (figure, served) = butterfly(lab.chosen(&sums));
    Step {
        title: "Why relays add",
        text: "Two receivers each want both packets, A and B. Each hears one of them directly. \
               For the other they share a link, which has room for just one packet. Packets add \
               digit by digit, with **1 + 1 = 0**. So adding a packet twice takes it out again."
            .into(),
        figure,
        caption: "Each line is a link that carries one packet.".into(),
        ask: "What should the relay send down the shared link?".into(),
        control: options(["A", "B", "A + B"]),
        reply: lab.reply(
            served == 2,
            match served {
                2 => {
                    "One packet serves both. Each receiver adds the packet that it has, and is \
                      left with the other. A network that adds carries more than one that only \
                      forwards."
                }
                _ => "That helps one receiver, and tells the other nothing new. Try another.",
            }
            .into(),
        ),
    }
}

fn pollution(lab: &Lab) -> Step {
    let (figure, served) = butterfly(Some([true, true, lab.has_picked()]));
    let (guesses, misled) = ([0, 1, 2], 2 - served);
    Step {
        title: "The price of adding",
        text: "Now the relay goes wrong, and adds a false packet, F = 0001, into its sum. The \
               receivers do not know that. They undo the sum just as before."
            .into(),
        figure,
        caption: "Each line is a link that carries one packet.".into(),
        ask: "Predict: how many receivers end with a wrong packet?".into(),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            misled,
            String::from(
                "Both do. F rides along in every sum made after it, so in a larger \
                 network one false packet can spoil all that arrive. Counting spoilt packets is \
                 hopeless. We need to count something else.",
            ),
        ),
    }
}
