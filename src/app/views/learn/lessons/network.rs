//! The problem: a text that is lost, then saved, and why a network does that to it.

use super::prelude::*;
use subspace_explorer::explain::sending::Lane;

pub const LESSON: Lesson = Lesson {
    title: "A message is lost",
    summary: "What one false packet does to a text, and why relays take that risk.",
    need: Need::Everyone,
    words: "packet, relay",
    steps: &[
        (Topic::Lost, lost),
        (Topic::Saved, saved),
        (Topic::Relays, relays),
        (Topic::Pollution, pollution),
        (Topic::RelaysQuestion, question),
    ],
};

const RECEIVERS: [&str; 3] = ["With no code", "With the classical code", "With the new code"];

fn harm(state: &StepState) -> String {
    let (n, errors) = (state.code.n(), state.summary.damage.errors);
    format!("Each piece of the text is {n} packets. False ones: {errors}.")
}

fn lost(state: &StepState) -> Step {
    let (figure, readers) = packets::readings(state, &RECEIVERS[..1]);
    Step {
        title: "One false packet",
        text:
            "A network carries a text in **packets**: short strings of 0s and 1s. The **relays** \
               on the way do not just pass packets on. They add them together, and the receiver \
               undoes the sums. That works, until a relay slips in a packet that nobody sent."
                .into(),
        figure,
        caption: harm(state),
        ask: "Be that relay.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.reply(
            readers == 0,
            "The false packet was added into the true ones, so undoing the sums gives noise. \
             Nothing tells the receiver which packet was false. That is the problem to solve.",
        ),
    }
}

fn saved(state: &StepState) -> Step {
    let (figure, readers) = packets::readings(state, &RECEIVERS);
    let false_packets = count(state.summary.damage.errors, "false packet");
    let start = state.snapshot.start.as_ref();
    let cost = start.map_or(0, |start| start.race.size(Lane::Listing).cost(start.text.len()));
    Step {
        title: "A code saves it",
        text: format!(
            "A **code** sends more digits than the text needs, in a pattern that lets the \
               receiver repair damage, or **decode**. The classical code for networks that add \
               packets is Koetter and Kschischang's. The new one is Mahdavifar and Vardy's. This \
               race is fair: each sends {cost} digits for this text."
        ),
        figure,
        caption: harm(state),
        ask: "Add false packets until only one receiver can read.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.either(
            readers == 1,
            &format!(
                "With {false_packets}, only the new code gets through. It was never told which \
                 packets were false. The course shows how it does that, and where the classical \
                 code is the better one."
            ),
            &format!("Both codes repair {false_packets}. Go on."),
        ),
    }
}

fn relays(state: &StepState) -> Step {
    let sums = [[true, false, false], [false, true, false], [true, true, false]];
    let (figure, served) = butterfly(state.chosen(&sums));
    Step {
        title: "Why relays add",
        text: "Two receivers each want both packets, A and B. Each hears one of them directly. \
               For the other they share a link, which has room for just one packet. Packets add \
               digit by digit, with **1 + 1 = 0**. So adding a packet twice takes it out again."
            .into(),
        figure,
        caption: "Each line is a link that carries one packet.".into(),
        ask: "What should the relay send down the shared link?".into(),
        control: Control::Options(labels("A|B|A + B")),
        reply: state.either(
            served == 2,
            "One packet serves both. Each receiver adds the packet that it has, and is left with \
             the other. A network that adds carries more than one that only forwards.",
            "That helps one receiver, and tells the other nothing new. Try another.",
        ),
    }
}

fn pollution(state: &StepState) -> Step {
    let (figure, served) = butterfly(Some([true, true, state.has_picked()]));
    let guesses = [0, 1, 2];
    Step {
        title: "The price of adding",
        text: "Now the relay goes wrong, and adds a false packet, F = 0001, into its sum. The \
               receivers do not know that. They undo the sum just as before."
            .into(),
        figure,
        caption: "Each line is a link that carries one packet.".into(),
        ask: "Predict: how many receivers end with a wrong packet?".into(),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            2 - served,
            "Both do. F rides along in every sum made after it, so in a larger network one false \
             packet can spoil all that arrive. Counting spoilt packets is hopeless. We need to \
             count something else.",
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (a, b) = (state.tables.message[0], state.tables.message[1]);
    let c = state.tables.times(a, b);
    let [first, second, third, middle, last] = [a, a ^ b, b ^ c, b, c].map(|it| digits(it, 4));
    let working =
        format!("B = {first} + {second} = {middle}, and C = {middle} + {third} = {last}.");
    closing(
        state,
        "Three packets, A, B and C, were sent. The relays were honest, and these sums arrived.",
        table("|digits", &format!("A|{first}\nA + B|{second}\nB + C|{third}")),
        Question::new(Kind::Digits, "What are the four digits of C?", &working)
            .answer(c, "Add A to A + B first, to get B. In each place, 1 + 1 = 0.")
            .slip(b, "That is B. Now add it to B + C.")
            .slip(a ^ c, "That is A + C. One more packet has to be taken out."),
    )
}
