//! Numbers that were typed but do not fit together yet. They wait, and apply as one once they do.

use subspace_explorer::Parameters;
use subspace_explorer::explain::{Letter, Refusal, Scenario, changes};

/// The code that the reader wishes for while its numbers are no valid code, as on the way from
/// m = 6 to m = 12, when the box holds 1. The page keeps showing the last valid one.
#[derive(Clone, Debug, PartialEq)]
pub struct Wish {
    pub parameters: Parameters,
    /// Why it waits, and the nearest code that would not.
    pub refusal: Refusal,
}

/// The numbers in the boxes.
pub fn typed(wish: Option<&Wish>, scenario: &Scenario) -> Parameters {
    wish.map_or_else(|| changes::parameters(scenario), |wish| wish.parameters)
}

/// The scenario once this number joins those that wait, or else all that then wait.
pub fn join(
    wish: Option<&Wish>,
    scenario: &Scenario,
    letter: Letter,
    value: u32,
) -> Result<Scenario, Box<Wish>> {
    let parameters = changes::with_letter(typed(wish, scenario), letter, value);
    changes::with_numbers(scenario, parameters, letter)
        .map_err(|refusal| Wish { parameters, refusal }.into())
}
