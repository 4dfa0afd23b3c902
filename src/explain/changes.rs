//! How a scenario follows a change of code, keeping whatever work still fits.

use super::Refusal;
use crate::channel::Edit;
use crate::code::{Damage, Family, Letter, Parameters, Windows};
use crate::error::Error;
use crate::field::prime_power;
use crate::keyword::Keyword;
use crate::scenario::Scenario;

/// The parameters of a scenario that has been shown, or that was made from one.
pub fn parameters(scenario: &Scenario) -> Parameters {
    let mut example = Parameters::example(scenario.family.unwrap_or_default());
    (example.block, example.windows) = (scenario.block, scenario.windows);
    let given = Letter::ALL.iter().zip(scenario.numbers);
    given.fold(example, |parameters, (&letter, number)| {
        number.map_or(parameters, |value| parameters.with(letter, value))
    })
}

/// The elements of a list that was typed into a box. It is read as in a link, where it could not
/// hold spaces; in a box, those may stand for the commas.
pub fn list(text: &str) -> Vec<String> {
    match &crate::scenario::elements(text)[..] {
        [only] => crate::import::split_cells(only),
        several => crate::import::split_cells(&several.join(",")),
    }
}

/// Starts again from the codeword with exactly this damage.
pub fn set_damage(scenario: &mut Scenario, damage: Damage, seed: u32) {
    scenario.received = None;
    scenario.edits =
        vec![Edit::Damage { errors: damage.errors as u32, erasures: damage.erasures as u32, seed }];
}

/// Changes a cell that shows the digit `from` so that it shows `to`. Changes in a row to one cell
/// are one edit, and none if they cancel.
pub fn change_cell(scenario: &mut Scenario, row: u32, column: u32, from: u32, to: u32) {
    let (prime, exponent) = prime_power(parameters(scenario).q()).unwrap_or((2, 1));
    let earlier = match scenario.edits.last() {
        Some(&Edit::Cell { row: r, column: c, digit }) if (r, c) == (row, column) => {
            scenario.edits.pop().map_or(0, |_| digit)
        }
        _ => 0,
    };
    let places = (0..exponent).map(|place| prime.pow(place));
    let digit = places
        .map(|unit| (earlier / unit + to / unit + prime - from / unit % prime) % prime * unit)
        .sum();
    if digit != 0 {
        scenario.edits.push(Edit::Cell { row, column, digit });
    }
}

/// Takes one edit away.
pub fn remove_edit(scenario: &mut Scenario, index: usize) {
    let parameters = parameters(scenario);
    let first_rows = scenario.received.as_ref().map_or(parameters.rows(), Vec::len);
    scenario.edits = Edit::remove(&scenario.edits, index, &parameters, first_rows);
}

/// The scenario with another valid code.
pub fn with_parameters(scenario: &Scenario, new: Parameters) -> Scenario {
    let old = parameters(scenario);
    let mut changed = scenario.clone();
    changed.set_parameters(new);
    let field = |code: Parameters| (code.q(), code.field_degree(), code.definition().alphabet);
    let same_field = field(old) == field(new);
    let same_points = same_field && old.n() == new.n();
    changed.modulus.take_if(|_| !same_field);
    changed.gamma.take_if(|_| !same_field);
    changed.message.take_if(|_| !same_field || old.message_symbols() != new.message_symbols());
    changed.points.take_if(|_| !same_points || !new.family.takes_points());
    let shape = |code: Parameters| (code.rows(), code.row_width(), code.first_y());
    let same_shape = same_points && shape(old) == shape(new);
    if !same_shape || changed.points != scenario.points {
        changed.received = None;
        changed.edits.retain(|edit| matches!(edit, Edit::Damage { .. }));
        for edit in &mut changed.edits {
            if let Edit::Damage { errors, erasures, .. } = edit {
                *erasures = (*erasures).min(new.damage_limits().erasures as u32);
                *errors = (*errors).min(new.most_errors(*erasures as usize) as u32);
            }
        }
    }
    changed
}

/// The family that is this one with a letter more, such as the folded code for h.
fn with_room_for(family: Family, letter: Letter) -> Option<Family> {
    let has_all = |other: &Family| {
        family.letters().iter().chain([&letter]).all(|letter| other.letters().contains(letter))
            && (other.recovery(), other.is_interleaved())
                == (family.recovery(), family.is_interleaved())
    };
    let wider = [family].into_iter().chain(Family::ALL.iter().copied()).filter(has_all);
    wider.min_by_key(|other| other.metric() != family.metric())
}

/// The family's letters, and those that lead on to a wider family.
pub fn letters_at_hand(family: Family) -> impl Iterator<Item = Letter> {
    Letter::ALL.iter().copied().filter(move |&letter| with_room_for(family, letter).is_some())
}

/// Sets one number, in a wider family if it needs one. The result may be invalid.
pub fn with_letter(parameters: Parameters, letter: Letter, value: u32) -> Parameters {
    let mut wished = parameters.with(letter, value);
    if value > 1 {
        wished.family = with_room_for(wished.family, letter).unwrap_or(wished.family);
    }
    wished
}

/// Sets all numbers at once. A refusal offers the nearest valid code that keeps the last `changed`.
pub fn with_numbers(
    scenario: &Scenario,
    wished: Parameters,
    changed: Letter,
) -> Result<Scenario, Refusal> {
    wished
        .check()
        .map(|()| with_parameters(scenario, wished))
        .map_err(|error| refusal(error, scenario, wished, changed))
}

pub(super) fn refusal(
    error: Error,
    scenario: &Scenario,
    wished: Parameters,
    changed: Letter,
) -> Refusal {
    let offer =
        wished.nearest_valid(changed).map(|valid| offer(scenario, wished, valid, Some(changed)));
    Refusal { offer, ..error.into() }
}

/// Mends a refused block or choice of windows. `None` if the error is about something else.
pub(super) fn offer_for_options(
    error: &Error,
    scenario: &Scenario,
    wished: Parameters,
) -> Option<(String, Box<Scenario>)> {
    let valid = match error.field() {
        "block" => wished.nearest_with_block(),
        "windows" if wished.check().is_err() => wished.nearest_valid(Letter::Q)?,
        "windows" => {
            // Only the erased rows were at fault, so the word stays as it is.
            let within = Scenario { windows: Windows::Within, ..scenario.clone() };
            return Some(("Use windows = within".into(), within.into()));
        }
        _ => return None,
    };
    let bare = Scenario { settings: scenario.settings.clone(), ..Scenario::of(valid) };
    Some(offer(&bare, wished, valid, None))
}

/// The scenario with a valid code, and a label that says how that differs from the wish.
fn offer(
    scenario: &Scenario,
    wished: Parameters,
    valid: Parameters,
    changed: Option<Letter>,
) -> (String, Box<Scenario>) {
    let letters = valid.family.letters().iter().copied();
    let mut differences: Vec<String> = letters
        .filter(|&letter| Some(letter) == changed || valid.get(letter) != wished.get(letter))
        .map(|letter| format!("{} = {}", letter.word(), valid.get(letter)))
        .collect();
    if valid.block != wished.block {
        differences.push(valid.block.map_or("no block".into(), |block| format!("block = {block}")));
    }
    if valid.windows != wished.windows {
        differences.push(format!("windows = {}", valid.windows.word()));
    }
    (format!("Use {}", differences.join(", ")), with_parameters(scenario, valid).into())
}

/// The next value up or down that is valid by itself, or else just the next number.
pub fn neighbour(parameters: Parameters, letter: Letter, is_up: bool) -> u32 {
    let value = parameters.get(letter);
    let step = |gap: u32| if is_up { value.saturating_add(gap) } else { value.saturating_sub(gap) };
    (1..=512)
        .map(step)
        .find(|&other| with_letter(parameters, letter, other).check().is_ok())
        .unwrap_or(step(1))
}

/// The family's code that keeps most of these numbers. The earlier letters have the first claim.
fn nearest_in(family: Family, old: Parameters) -> Parameters {
    let (mut new, mut kept) = (Parameters::example(family), Vec::new());
    for &letter in family.letters().iter().filter(|letter| old.family.letters().contains(letter)) {
        let fixed = [&kept[..], &[letter]].concat();
        let tried = new.with(letter, old.get(letter)).fitted(&fixed);
        if tried.check().is_ok() {
            (new, kept) = (tried, fixed);
        }
    }
    let with_block = old.block.map(|block| new.with_block(block));
    new = with_block.filter(|code| code.check().is_ok()).unwrap_or(new);
    if family.takes_windows() { new.with_windows(old.windows) } else { new }
}

/// Another family, with as much of the reader's work as fits it.
pub fn with_family(scenario: &Scenario, family: Family) -> Scenario {
    with_parameters(scenario, nearest_in(family, parameters(scenario)))
}

/// Sentences on what a change of family could not keep.
pub fn losses(scenario: &Scenario, changed: &Scenario) -> Vec<String> {
    let (old, new) = (parameters(scenario), parameters(changed));
    let moved: Vec<String> = (new.family.letters().iter())
        .filter(|&&letter| {
            old.family.letters().contains(&letter) && old.get(letter) != new.get(letter)
        })
        .map(|&letter| format!("{} from {} to {}", letter.word(), old.get(letter), new.get(letter)))
        .collect();
    let parts = [
        ("the block", scenario.block != changed.block),
        ("the modulus", scenario.modulus != changed.modulus),
        ("γ", scenario.gamma != changed.gamma),
        ("the points", scenario.points != changed.points),
        ("the message", scenario.message != changed.message),
        ("the received word", scenario.received != changed.received),
        ("some of the damage", scenario.edits != changed.edits),
    ];
    let lost: Vec<&str> = parts.iter().filter(|part| part.1).map(|part| part.0).collect();
    let notes = [
        (!moved.is_empty()).then(|| format!("This code had to change {}.", moved.join(", "))),
        (!lost.is_empty())
            .then(|| format!("This code could not keep {}; Undo goes back.", lost.join(", "))),
    ];
    notes.into_iter().flatten().collect()
}
