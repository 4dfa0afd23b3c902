use super::*;
use crate::code::Parameters;
use crate::scenario::{Instance, Scenario};
use census::{Census, Radii};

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

#[test]
fn a_census_agrees_with_measuring_each_message_and_with_the_decoder() {
    let links = [
        "#m=4&n=3&k=2&s=2&edits=rival:1",
        "#m=4&n=4&k=2&s=3&edits=damage:4,1,1",
        "#q=4&m=2&n=2&k=2&s=2&edits=damage:1,0,1",
        "#q=9&m=2&n=2&k=1&code=gabidulin&edits=damage:1,0,1",
        "#q=3&m=6&n=6&k=1&s=2&h=3&edits=lean:0,1",
        "#code=mv&edits=rival:1",
        "#code=kk&m=3&n=3&k=2&received=",
    ];
    for link in links {
        let instance = Instance::new(&Scenario::parse(link).unwrap().0).unwrap();
        let (code, rows) = (&instance.code, instance.code.essential_rows(&instance.received()));
        let Census { counts, samples } =
            Census::new(code, &rows, usize::MAX, &mut |_, _, _| ()).unwrap();
        for (distance, messages) in samples.iter().enumerate() {
            assert_eq!(messages.len(), counts[distance] as usize);
            assert!(messages.iter().all(|other| code.measure(other, &rows).errors == distance));
        }
        let distinct: std::collections::BTreeSet<_> = samples.iter().flatten().collect();
        let digits = instance.message.len() * code.parameters.symbol_digits();
        assert_eq!(distinct.len(), code.field.q().pow(digits as u32) as usize, "{link}");

        let radii = Radii::new(code, rows.len());
        let within = |radius: Option<usize>| samples[..radius.map_or(0, |t| t + 1)].concat();
        let mut near = within(radii.list);
        near.sort();
        let list = crate::Decoder::default().decode(code, &instance.received()).unwrap().list();
        assert_eq!(Some(near), list, "{link}");
        assert!(within(radii.unique).len() <= 1, "{link}");
    }
}

#[test]
fn the_marks_of_a_census_are_those_of_the_textbook() {
    let marks = |parameters, rows| {
        let Radii { unique, list, singleton } = Radii::new(&Code::new(parameters).unwrap(), rows);
        [unique, list, singleton].map(Option::unwrap)
    };
    assert_eq!(marks(Parameters::gabidulin(2, 4, 4, 2), 4), [1, 1, 2]);
    assert_eq!(marks(Parameters::folded(2, 12, 12, 1, 2, 3), 4), [1, 2, 3]);
    // Of nine dimensions, four must agree for the list, and one holds a message's twelve digits.
    assert_eq!(marks(Parameters::subspace(2, 6, 4, 2, 2), 9), [3, 5, 8]);
}
