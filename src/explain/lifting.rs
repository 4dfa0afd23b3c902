//! The lifting view: one error, seen as a matrix and as a subspace.

use super::notation::Speller;
use super::{Comparison, changes, data};
use crate::code::{Damage, LIFTABLE, Letter, Parameters};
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

/// The liftable code over the same field, with as many points.
fn liftable(scenario: &Scenario) -> Scenario {
    let old = changes::parameters(scenario);
    if old.family() == LIFTABLE {
        return scenario.clone();
    }
    let numbers = [
        (Letter::Q, old.q() as usize),
        (Letter::M, old.field_degree()),
        (Letter::N, old.n()),
        (Letter::K, old.k().min(old.n())),
    ];
    let new = (numbers.into_iter())
        .fold(Parameters::example(LIFTABLE), |new, (letter, value)| new.with(letter, value as u32));
    let mut changed = changes::with_parameters(scenario, new);
    let errors = new.radius(0).unwrap_or(0);
    changes::set_damage(&mut changed, Damage { errors, erasures: 0 }, 1);
    changed
}

pub(super) fn view(scenario: &Scenario) -> Result<LiftingView> {
    let scenario = liftable(scenario);
    let instance = Instance::new(&scenario)?;
    let (code, message, matrix) = (&instance.code, &instance.message, instance.received());
    let speller = Speller { field: &code.field, notation: scenario.settings.notation };
    let (lifted_code, subspace) = (lifting::lifted_code(code), lifting::lift(code, &matrix));
    let decoded = [
        Decoder::default().decode(code, &matrix)?.list().and_then(|list| list.into_iter().next()),
        lifting::decode_by_division(&lifted_code, &subspace)?,
    ];
    let sides = [(code, &matrix), (&lifted_code, &subspace)];
    let words = [
        Comparison::new(code, speller, message, &instance.places).0,
        Comparison::of_rows(&lifted_code, speller, message, &subspace),
    ];
    Ok(LiftingView {
        radius: code.parameters.radius(0).unwrap_or(0),
        sent: speller.row(message, MOST_SYMBOLS),
        words,
        damage: sides.map(|(code, rows)| code.measure(message, rows)),
        recovered: decoded.each_ref().map(|found| found.as_ref() == Some(message)),
        decoded: decoded.map(|found| found.map(|found| speller.row(&found, MOST_SYMBOLS))),
        scenario,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lifted_code_keeps_the_field_and_the_points() {
        let links =
            ["#q=3", "#q=4&m=1", "#q=3&m=6&n=6&h=3", "#q=5&n=3&k=3&code=kk", "#code=mv&k=4"];
        for link in links {
            let instance = Instance::new(&Scenario::parse(link).unwrap().0).unwrap();
            let view = view(&instance.scenario).unwrap();
            let shape = |code: Parameters| (code.q(), code.field_degree(), code.n());
            assert_eq!(shape(changes::parameters(&view.scenario)), shape(instance.code.parameters));
            assert_eq!(view.damage[1], Damage { errors: view.radius, erasures: view.radius });
            assert_eq!(view.recovered, [true; 2], "{link}");
        }
    }
}
