//! Why a codeword is a subspace, what its picture shows, and the two kinds of damage.

use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Send a subspace",
    summary: "The one thing that adding packets cannot change.",
    need: Need::Everyone,
    words: "codeword, word, error, erasure",
    steps: &[
        (Topic::Span, span),
        (Topic::Mixing, mixing),
        (Topic::Errors, errors),
        (Topic::Erasures, erasures),
        (Topic::Garbled, garbled),
        (Topic::DamageQuestion, question),
    ],
};

pub const PACKETS: &str = "Packet 1|Packet 2|Packet 3";

fn span(state: &StepState) -> Step {
    let n = state.code.n();
    Step {
        title: "Every sum, in one picture",
        text: format!(
            "Real relays choose their sums at random, so the sender cannot know what will \
             arrive. But it will be some sum of the $n = {n}$ packets sent. As the only scalars \
             are 0 and 1, those sums are all the linear combinations: the packets' **span**, a \
             subspace."
        ),
        figure: packets::cube(state),
        caption: "A dot is a vector. The numbered ones are the packets.".into(),
        ask: "Add two or three packets, and follow the path from zero.".into(),
        control: Control::Toggles(labels(PACKETS)),
        reply: state.either(
            state.pick.count_ones() > 1,
            &format!(
                "Each line adds one packet, and every sum lands on a dot. So the {} dots are the \
                 whole subspace, of dimension {n}. The cube only lays them out: its lengths and \
                 angles mean nothing.",
                1 << n
            ),
            "Moving along a line adds one packet. Now add another.",
        ),
    }
}

fn mixing(state: &StepState) -> Step {
    let (n, (figure, changed)) = (state.code.n(), packets::mixing(state));
    let guesses = [0, n, (1 << n) - 1];
    Step {
        title: "What mixing cannot change",
        text: format!(
            "The relays have **mixed** the packets: each has become a sum of the originals. The \
             receiver gets {n} independent packets, but none of those that were sent. It lists \
             all their sums."
        ),
        figure,
        caption: "Both lists of sums are sorted by their first three digits.".into(),
        ask: format!("Predict: how many of its {} sums are not on the sender's list?", 1 << n),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            changed,
            "The two lists are the same. Mixing changes the basis, and keeps the subspace. So \
             the code gives each message a subspace of its own, its **codeword** $V$, and sends \
             any basis of it.",
        ),
    }
}

fn dimensions(state: &StepState) -> String {
    format!("Dimensions: {} sent, {} arrived.", state.code.n(), state.summary.rows)
}

fn errors(state: &StepState) -> Step {
    Step {
        title: "A false packet adds a dimension",
        text:
            "The receiver keeps the span $U$ of all that arrives: the received **word**. A false \
               packet lies outside the codeword. Adding it to each true vector makes a false copy \
               of the whole cube. Each dimension that is gained in this way is one **error**, and \
               $t$ counts them."
                .into(),
        figure: packets::damaged(state),
        caption: dimensions(state),
        ask: "Slip in two false packets, one at a time.".into(),
        control: Control::Advance("Slip in a false packet"),
        reply: state.progress(&[
            "The vectors have doubled. However the relays mix, and however many packets that \
             spoils, this is one new dimension: one error.",
            "Doubled again: $t = 2$. The true cube is still whole inside. But the receiver sees no \
             colours. Decoding means finding the cube among all these dots.",
        ]),
    }
}

fn erasures(state: &StepState) -> Step {
    let (n, guesses) = (state.code.n(), [7, 6, 4]);
    let left = 1 << (n - state.summary.damage.erasures);
    Step {
        title: "A lost packet takes one away",
        text: "A link can also fail, so that too few independent packets arrive. Each dimension \
               of the codeword that goes missing is one **erasure**, and $ρ$ (rho) counts them."
            .into(),
        figure: packets::damaged(state),
        caption: dimensions(state),
        ask: format!("Predict: one packet is lost. How many of the {} vectors are left?", 1 << n),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            left,
            &format!(
                "{left} are left: one face of the cube. Every sum that needed the lost packet \
                 went with it. An erasure halves the true vectors, as an error doubles all of them."
            ),
        ),
    }
}

fn garbled(state: &StepState) -> Step {
    let guesses = [(1, 0), (0, 1), (1, 1)].map(|(errors, erasures)| Damage { errors, erasures });
    Step {
        title: "A garbled packet",
        text: "This time all the packets arrive, but noise has flipped one digit in one of them."
            .into(),
        figure: packets::damaged(state),
        caption: dimensions(state),
        ask: "Predict: what is the damage?".into(),
        control: Control::Options(labels("An error|An erasure|One of each")),
        reply: state.predicted(
            &guesses,
            state.summary.damage,
            "It is one of each: a false packet came, and a true one is gone. To survive damage, \
             codewords must overlap very little. To build such subspaces, we will multiply \
             strings of digits.",
        ),
    }
}

fn question(state: &StepState) -> Step {
    let (n, Damage { errors, erasures }) = (state.code.n(), state.summary.damage);
    let (kept, arrived) = (1 << (n - erasures), 1 << state.summary.rows);
    let working = format!(
        "The {} true vectors are halved to {kept}, so $ρ = {erasures}$. Those {kept} are doubled \
         $t = {errors}$ times, to the {arrived} that arrived.",
        1 << n
    );
    closing(
        state,
        "The same cube was sent, and this is what became of it.",
        packets::damaged(state),
        Question::new(
            Kind::Counts,
            "Type the errors $t$, a space, and the erasures $ρ$.",
            &working,
        )
        .count(errors, "Each error doubles all that arrives. Start from the true vectors.")
        .miscount(arrived - kept, "That counts false vectors. Errors are dimensions.")
        .count(erasures, "Each erasure halves the true vectors. How often were they halved?")
        .miscount((1 << n) - kept, "That counts lost vectors. Erasures are dimensions."),
    )
}
