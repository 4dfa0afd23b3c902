//! The course, a file for each lesson. No step uses a word or a letter before one has explained it.

mod argument;
mod arithmetic;
mod blocks;
mod by_hand;
pub mod explorer;
mod folding;
mod further;
mod interpolation;
mod lists;
mod network;
mod polynomials;
mod prelude;
mod radius;
mod rank;
mod recovery;
mod short_lists;
mod singleton;
mod subspaces;

use super::step::Lesson;
use subspace_explorer::explain::settings::Topic;

pub static COURSE: [Lesson; 16] = [
    network::LESSON,
    subspaces::LESSON,
    arithmetic::LESSON,
    polynomials::LESSON,
    interpolation::LESSON,
    recovery::LESSON,
    blocks::LESSON,
    radius::LESSON,
    lists::LESSON,
    rank::LESSON,
    folding::LESSON,
    singleton::LESSON,
    argument::LESSON,
    explorer::LESSON,
    short_lists::LESSON,
    further::LESSON,
];

/// The ten-minute path. Each step comes with what the reader must take on trust to follow it.
pub static SHORT_PATH: [(Topic, &str); 10] = [
    (Topic::Saved, "Relays add packets, which are strings of 0s and 1s. One false one spoils all."),
    (Topic::Mixing, "Packets add as vectors do, digit by digit, with 1 + 1 = 0."),
    (Topic::Errors, "A codeword of three packets has 8 vectors, drawn as a cube."),
    (
        Topic::Codeword,
        "A symbol, such as ⟦11⟧, is four digits. Symbols add, multiply and divide, and squaring is \
         linear. The q-degree counts squarings.",
    ),
    (Topic::Looser, "Here minus is plus, so a symbol plus itself is zero."),
    (
        Topic::Slots,
        "With more unknowns than points, a nonzero $Q$ exists. The sent $f$ solves $Q(X, f(X)) \
         = 0$ if $Q$ is small enough.",
    ),
    (
        Topic::SecondBlock,
        "$E = Q(X, f(X))$ is zero, and gives $f$, if $Q$ has no more columns than there are true \
         packets: that is the line.",
    ),
    (
        Topic::SameCost,
        "The radius is the most errors that are sure to be corrected. $s$ counts the $y$ blocks.",
    ),
    (Topic::Rival, "A forger is a relay that chooses its false packets with care."),
    (
        Topic::Singleton,
        "In a matrix, $s$ neighbouring symbols of a row, a window, can play the $y$ blocks. If a \
         share $R$ is message, no code repairs more than $1 − R$ of the rows.",
    ),
];
