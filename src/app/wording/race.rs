//! What the first screen and the network view both say about their three receivers.

use super::rival;
use subspace_explorer::Windows;
use subspace_explorer::explain::sending::{Lane, Picking, Race};
use subspace_explorer::explain::{Kinship, RecoveryKind};

/// Where both receivers read one codeword they are decoders, and otherwise codes.
pub fn name(race: &Race, lane: Lane) -> &'static str {
    let own = race.own;
    let is_the_papers = own.recovery() == RecoveryKind::Linear
        && own.polynomials() == 1
        && own.windows() == Windows::Within;
    match (lane, race.rival.kinship, is_the_papers) {
        (Lane::Plain, ..) => "No code",
        (Lane::Classical, Kinship::SameCodeword, _) => "Classical decoder",
        (Lane::Classical, ..) => "Classical code",
        (_, Kinship::SameCodeword, true) => "This paper’s decoder",
        (_, Kinship::OtherCode, true) => "This paper’s code",
        (_, Kinship::SameCodeword, false) => "The chosen decoder",
        _ => "The chosen code",
    }
}

/// Why the third receiver's lists may hold the text and yet not give it, as prose.
pub fn doubt(race: &Race) -> Option<&'static str> {
    match race.picking {
        Picking::Needless | Picking::Sure(_) => None,
        Picking::SwitchedOff => Some("Without the check value, **nothing picks from a list**."),
        Picking::NoRoom => Some(
            "A list here can hold most of all messages, so **no check value is sure to pick** the \
             true one.",
        ),
        Picking::TooLong => Some(
            "A list here may be too long to write down, so **no check value is sure to pick** the \
             true message.",
        ),
    }
}

/// Whatever makes the race other than it seems, as prose. Each sentence follows a space.
pub fn cautions(race: &Race) -> String {
    let [theirs, ours] = [Lane::Classical, Lane::Listing].map(|lane| race.radius(lane, 0));
    let standing = match ours {
        _ if race.rival.kinship == Kinship::Itself => {
            Some("This code is itself classical, so the last two receivers are the same.")
        }
        None => Some("With these numbers the list decoder guarantees nothing. Try a smaller $k$."),
        _ => (ours <= theirs)
            .then_some("With these numbers the classical one withstands at least as many."),
    };
    let unrun = rival::past_limit(race.rival)
        .map(|cause| format!("The classical code is not run. {cause}"));
    let sentences = [standing, unrun.as_deref()];
    sentences.into_iter().flatten().map(|sentence| format!(" {sentence}")).collect()
}
