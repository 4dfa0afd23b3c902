//! The lifting view: one error, seen as a matrix and as a subspace.

use super::notation::Speller;
use super::{Comparison, changes, data};
use crate::code::Damage;
use crate::decode::{Decoder, lifting};
use crate::error::Result;
use crate::scenario::{Instance, Scenario};

const MOST_SYMBOLS: usize = 6;

data! {
    pub struct LiftingView {
        /// The scenario itself if its code is Gabidulin's, else the nearest one whose code is.
        pub scenario: Scenario,
        pub radius: usize,
        pub sent: Vec<String>,
        /// Each of these is for the matrix, then for the lifted subspace.
        pub words: [Comparison; 2],
        pub damage: [Damage; 2],
        pub decoded: [Option<Vec<String>>; 2],
        pub recovered: [bool; 2],
    }
}

pub(super) fn view(scenario: &Scenario) -> Result<LiftingView> {
    let scenario = match scenario.family {
        Some(lifting::LIFTABLE) => scenario.clone(),
        _ => changes::with_family(scenario, lifting::LIFTABLE),
    };
    let instance = Instance::new(&scenario)?;
    let (code, message, matrix) = (&instance.code, &instance.message, instance.received());
    let speller = Speller { field: &code.field, notation: scenario.settings.notation };
    let (lifted_code, subspace) = (lifting::lifted_code(code), lifting::lift(code, &matrix));
    let decoded = [
        Decoder::default().decode(code, &matrix)?.list().and_then(|list| list.into_iter().next()),
        lifting::decode_by_division(&lifted_code, &subspace)?,
    ];
    let sides = [(code, &matrix), (&lifted_code, &subspace)];
    Ok(LiftingView {
        radius: code.parameters.radius(0).unwrap_or(0),
        sent: speller.row(message, MOST_SYMBOLS),
        words: sides.map(|(code, rows)| Comparison::of_rows(code, speller, message, rows)),
        damage: sides.map(|(code, rows)| code.measure(message, rows)),
        recovered: decoded.each_ref().map(|found| found.as_ref() == Some(message)),
        decoded: decoded.map(|found| found.map(|found| speller.row(&found, MOST_SYMBOLS))),
        scenario,
    })
}
