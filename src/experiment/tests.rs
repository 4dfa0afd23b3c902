use super::*;
use crate::algebra::matrix;
use crate::code::{Parameters, arrived};
use crate::decode::{Decoder, Interpolation};
use crate::keyword::Keyword;
use crate::scenario::{Instance, Scenario};
use census::{Census, Radii};
use tally::{Bin, confidence_interval};

const AT_THE_EDGE: Damage = Damage { errors: 5, erasures: 0 };
const SMALL_CODES: [&str; 14] = [
    "#m=4&n=4&k=2&s=2",
    "#m=4&n=3&k=1&s=3",
    "#m=2&n=2&k=1&s=2",
    "#q=4&m=3&n=3&k=2&s=2",
    "#q=3&m=4&n=2&k=2&points=5,10&code=kk",
    "#m=6&n=6&k=4&s=2&block=2",
    "#code=interleaved-subspace&m=3&n=3&k=2&s=2",
    "#code=mv",
    "#code=gabidulin&q=3&m=4&n=4&k=2",
    "#code=gabidulin&m=2&n=2&k=2",
    "#m=8&n=8&k=1&s=2&h=2",
    "#m=8&n=8&k=3&s=2&h=2&block=3",
    "#m=9&n=9&k=2&s=2&h=3&windows=across",
    "#code=interleaved&m=4&n=4&k=1&s=2",
];

fn experiment(link: &str) -> Experiment {
    Experiment::from_scenario(link).unwrap()
}

/// Calls `visit` with the trials of each small code, for each adversary and each possible damage.
fn everywhere(mut visit: impl FnMut(&Code, Damage, &Trials)) {
    for link in SMALL_CODES {
        let code = Code::from_scenario(link).unwrap();
        for erasures in 0..=code.parameters.damage_limits().erasures {
            for errors in 0..=code.parameters.most_errors(erasures) {
                for &adversary in Adversary::ALL {
                    let damage = Damage { errors, erasures };
                    visit(&code, damage, &Trials::new(&code, 1, adversary, damage).unwrap());
                }
            }
        }
    }
}

#[test]
fn tallies_do_not_depend_on_how_trials_are_shared_out() {
    let experiment = experiment("#m=4&seed=1");
    let whole = experiment.run(AT_THE_EDGE, 0..300).unwrap();
    let mut pieces = experiment.run(AT_THE_EDGE, 200..300).unwrap();
    for numbers in [0..7, 7..200] {
        pieces.merge(&experiment.run(AT_THE_EDGE, numbers).unwrap()).unwrap();
    }
    assert_eq!(pieces, whole);
    assert!(whole.tallies[0].0.len() > 1);
}

#[test]
fn every_adversary_does_exactly_the_damage_that_was_asked_for() {
    everywhere(|code, damage, trials| {
        for (message, received) in (0..3).map(|number| trials.draw(number)) {
            let measured = code.damage(&code.codeword(&message), &received);
            assert_eq!(measured, Ok(damage), "{code:?}");
            assert!(
                code.parameters.family().is_rank_metric()
                    || matrix::rank(&code.field, &received) == received.len()
            );
        }
    });
}

#[test]
fn the_short_cuts_of_a_trial_agree_with_two_whole_decodings() {
    everywhere(|code, damage, trials| {
        let mut expected = Tallies::default();
        for number in 0..2 {
            let (message, received) = trials.draw(number);
            for (tally, &used) in expected.iter_mut().zip(Interpolants::ALL) {
                let decoding = Decoder::new(Interpolation::Koetter, used).decode(code, &received);
                let ending = trials.ending(&decoding.unwrap(), &message);
                let (base, exponent) = code.parameters.longest_list();
                assert!(ending.listed <= u64::from(base).pow(exponent as u32));
                tally.add(Bin { ending, count: 1, first: number });
            }
        }
        assert_eq!(trials.run(0..2).unwrap(), expected, "{code:?} {damage:?}");
    });
}

#[test]
fn the_worst_rival_reaches_the_bound_on_the_list() {
    let longest = [
        ("#m=6&n=6&k=2&s=2", 6, 64),
        ("#m=6&n=4&k=1&s=2", 6, 64),
        ("#m=4&n=4&k=2&s=3", 8, 256),
        ("#m=6&n=6&k=2&s=2&block=2", 6, 2),
        ("#m=8&n=8&k=4&s=2&block=4", 8, 8),
    ];
    for (link, errors, length) in longest {
        let experiment = experiment(link).with_adversary(Adversary::Worst);
        let outcomes = experiment.run(Damage { errors, erasures: 0 }, 0..4).unwrap();
        let (base, exponent) = experiment.code.parameters.longest_list();
        assert_eq!(u64::from(base).pow(exponent as u32), length, "{link}");
        assert_eq!(outcomes.list_lengths().last().unwrap().0, length, "{link}");
    }
}

#[test]
fn the_worst_rival_misleads_a_unique_decoder_with_the_fewest_errors() {
    // The minimum distance is 5 and the radius 2, so three errors can do it.
    let wrong = |adversary, errors| {
        let experiment = experiment("#code=gabidulin&m=16&n=7&k=3").with_adversary(adversary);
        let outcomes = experiment.run(Damage { errors, erasures: 0 }, 0..20).unwrap();
        outcomes.delivered(Interpolants::One, Delivery::Wrong)
    };
    assert_eq!([2, 3].map(|errors| wrong(Adversary::Worst, errors)), [0, 20]);
    assert_eq!([3, 5].map(|errors| wrong(Adversary::Leaning, errors)), [0, 20]);
    assert_eq!([3, 5].map(|errors| wrong(Adversary::Random, errors)), [0, 0]);
}

#[test]
fn a_range_of_t_is_completed_and_cut_to_what_the_code_can_have() {
    let range = |keys: &str| {
        let damages = experiment(&format!("#m=6&n=4&{keys}")).damages();
        (damages[0].errors, damages[damages.len() - 1].errors)
    };
    let ranges = [
        ("trialfrom=4", (4, 9)),
        ("trialfrom=11", (11, 11)),
        ("trialfrom=99", (12, 12)),
        ("trialto=2", (0, 2)),
        ("trialfrom=5&trialto=last", (5, 12)),
    ];
    for (keys, expected) in ranges {
        assert_eq!(range(keys), expected, "{keys}");
    }
    for link in ["#trialfrom=3&trialto=2", "#m=64&trialfrom=0&trialto=100"] {
        assert_eq!(Experiment::from_scenario(link).unwrap_err().field(), "trialto");
    }
}

#[test]
fn wilson_intervals_are_the_textbook_ones() {
    let rounded = |(low, high): (f64, f64)| format!("{low:.4} {high:.4}");
    assert_eq!(rounded(confidence_interval(81, 263)), "0.2553 0.3662");
    assert_eq!(rounded(confidence_interval(0, 20)), "0.0000 0.1611");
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
        "#code=gabidulin&m=4&n=4&k=2&edits=damage:1,1,1",
        "#code=interleaved&m=4&n=4&k=1&s=2&edits=damage:2,0,1",
        "#m=4&n=4&k=3&s=2&block=3&edits=rival:1",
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

        let radii = Radii::new(code, arrived(&rows));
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
