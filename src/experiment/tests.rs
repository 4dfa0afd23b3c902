use super::*;
use crate::code::Parameters;

const AT_THE_EDGE: Damage = Damage { errors: 5, erasures: 0 };

fn code() -> Code {
    Code::new(Parameters::subspace(2, 4, 4, 2, 2)).unwrap()
}

#[test]
fn tallies_do_not_depend_on_how_trials_are_shared_out() {
    let whole = run(&code(), 1, AT_THE_EDGE, 0..300).unwrap();
    let mut pieces = Tallies::default();
    for numbers in [200..300, 0..7, 7..200] {
        for (sum, tally) in pieces.iter_mut().zip(run(&code(), 1, AT_THE_EDGE, numbers).unwrap()) {
            tally.0.into_iter().for_each(|bin| sum.add(bin));
        }
    }
    assert_eq!(pieces, whole);
    assert_eq!(whole.each_ref().map(Tally::recovered), [300, 300]);
    assert!(whole[0].unique() <= whole[1].unique() && whole[1].unique() < 300);
}

#[test]
fn a_trial_opens_as_a_scenario_with_the_same_outcome() {
    for bin in &run(&code(), 1, AT_THE_EDGE, 0..300).unwrap()[0].0 {
        let link = format!("#m=4&n=4&k=2&s=2&seed={0}&edits=damage:5,0,{0}", bin.first.seed);
        let report = serde_json::to_value(crate::run(&link).unwrap()).unwrap();
        assert_eq!(report["dimension"], serde_json::json!(bin.ambiguity));
    }
}

#[test]
fn wilson_intervals_are_the_textbook_ones() {
    let rounded = |(low, high): (f64, f64)| format!("{low:.4} {high:.4}");
    assert_eq!(rounded(confidence_interval(81, 263)), "0.2553 0.3662");
    assert_eq!(rounded(confidence_interval(0, 20)), "0.0000 0.1611");
}

/// The browser tests hold the page's download to the same file.
#[test]
fn the_default_experiment_gives_the_frozen_numbers() {
    let code = Code::from_scenario("{}").unwrap();
    let point = |errors| {
        let damage = Damage { errors, erasures: 0 };
        (damage, run(&code, 0, damage, 0..1000).unwrap())
    };
    let points: Vec<_> = sweep(&code.parameters, 0).map(point).collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/experiment.csv");
    assert_eq!(csv(&code.parameters, &points), std::fs::read_to_string(path).unwrap());
}
