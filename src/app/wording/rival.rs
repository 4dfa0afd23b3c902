//! What the page calls the classical code of equal cost.

use subspace_explorer::explain::{Kinship, Rival};

/// Its name within a sentence. `None` if the code is its own rival.
pub fn name(rival: Rival) -> Option<&'static str> {
    match rival.kinship {
        Kinship::Itself => None,
        Kinship::SameCodeword => Some("unique decoding"),
        Kinship::OtherCode => Some("the classical code of equal cost"),
    }
}

/// The sentence, as prose, that says why it cannot be run. `None` if it can.
pub fn past_limit(rival: Rival) -> Option<String> {
    let (q, degree) = (rival.parameters.q(), rival.parameters.field_degree());
    let cause = format!("Its field of ${q}^{{{degree}}}$ elements is past the limit of this page.");
    rival.code().is_none().then_some(cause)
}
