//! Experiments, races and counts by distance, through the public API.

use serde_json::Value;
use subspace_explorer::{
    Adversary, Code, Damage, Decoder, Delivery, ErrorKind, Experiment, Interpolants, Outcomes,
    Parameters, Race,
};

/// Links with the CSV that each gave when it was released. Never regenerate them.
fn frozen(samples: &str) -> Vec<(String, String)> {
    let pair = |line: &str| {
        let sample: Value = serde_json::from_str(line).unwrap();
        (sample["input"].as_str().unwrap().into(), sample["csv"].as_str().unwrap().into())
    };
    samples.lines().map(pair).collect()
}

fn run_all(experiment: &Experiment) -> Vec<Outcomes> {
    let run = |damage| experiment.run(damage, 0..experiment.trials()).unwrap();
    experiment.damages().into_iter().map(run).collect()
}

#[test]
fn a_released_link_gives_its_released_csv() {
    for (link, csv) in frozen(include_str!("fixtures/v1-experiments.jsonl")) {
        let experiment = Experiment::from_scenario(&link).unwrap();
        assert_eq!(experiment.csv(&run_all(&experiment)), csv, "{link}");
    }
}

fn race_csv(race: &Race) -> String {
    race.csv(&race.experiments().iter().map(run_all).collect::<Vec<_>>()).unwrap()
}

#[test]
fn a_race_gives_its_frozen_csv() {
    for (link, csv) in frozen(include_str!("fixtures/v1-races.jsonl")) {
        assert_eq!(race_csv(&Race::from_scenario(&link).unwrap()), csv, "{link}");
    }
}

#[test]
fn an_interleaved_word_seldom_has_several_solutions() {
    let experiment = Experiment::from_scenario("#code=interleaved&m=7&n=7&k=2&s=2&trials=100000");
    let outcomes = experiment.unwrap().run(Damage { errors: 3, erasures: 0 }, 0..100_000).unwrap();
    assert_eq!(outcomes.recovered(Interpolants::All) - outcomes.unique(Interpolants::All), 6);
}

#[test]
fn a_race_of_one_code_under_random_damage_gives_the_released_columns() {
    let (link, csv) = &frozen(include_str!("fixtures/v1-experiments.jsonl"))[0];
    assert_eq!(&race_csv(&Race::from_scenario(link).unwrap()), csv);
}

#[test]
fn typed_calls_give_the_race_of_the_link() {
    let own = Parameters::folded(2, 8, 8, 1, 2, 2);
    let experiment = |parameters| {
        let experiment = Experiment::new(Code::new(parameters).unwrap(), 3, 5, 0).unwrap();
        experiment.with_adversary(Adversary::Leaning).with_errors(1..=3).unwrap()
    };
    let typed = Race::new([own].into_iter().chain(own.rivals()).map(experiment).collect());
    let link = "#m=8&n=8&k=1&s=2&h=2&seed=3&trials=5&trialfrom=1&trialto=3&race=on&adversary=lean";
    assert_eq!(race_csv(&typed), race_csv(&Race::from_scenario(link).unwrap()));
    assert_eq!(typed.csv(&[]).unwrap_err().field(), "outcomes");
}

#[test]
fn an_odd_trial_can_be_decoded_again() {
    let experiment = Experiment::from_scenario("#m=4&n=4&adversary=lean").unwrap();
    let damage = Damage { errors: 5, erasures: 0 };
    let outcomes = experiment.run(damage, 0..20).unwrap();
    let number = outcomes.first(Interpolants::One, Delivery::InList).unwrap();
    let (message, received) = experiment.trial(damage, number).unwrap();
    let list = Decoder::default().decode(experiment.code(), &received).unwrap().list().unwrap();
    assert!(list.len() > 1 && list.contains(&message));
    assert!(experiment.trial(damage, u32::MAX).is_err());
}

#[test]
fn a_code_that_cannot_take_the_erasures_sits_out() {
    let race = Race::from_scenario("#code=folded&race=on&trialrows=1").unwrap();
    let first = |experiment: &Experiment| experiment.damages().first().map(|first| first.erasures);
    let erasures: Vec<_> = race.experiments().iter().map(first).collect();
    assert_eq!(erasures, [Some(1), Some(1), Some(1), None, Some(1)]);
}

#[test]
fn bad_pins_and_ranges_are_refused_by_name() {
    let five = (4..9).map(|m| format!("m:{m}")).collect::<Vec<_>>().join(",");
    let pins =
        ["kk", "m:3;n:4", "seed:1", "pins:m", "m:4;m:5", "modulus:x^4+1", "m:4;modulus:17", &five];
    for pin in pins {
        assert_eq!(
            Race::from_scenario(&format!("#pins={pin}")).unwrap_err().field(),
            "pins",
            "{pin}"
        );
    }
    let experiment = Experiment::from_scenario("#m=64").unwrap();
    let kind = |from, to| experiment.clone().with_errors(from..=to).unwrap_err().kind();
    assert_eq!(
        [kind(3, 2), kind(0, 100), kind(120, usize::MAX)],
        [ErrorKind::Input, ErrorKind::Limit, ErrorKind::Damage]
    );
}

#[test]
fn a_word_of_a_gabidulin_code_has_many_messages_just_past_the_radius() {
    let code = Code::new(Parameters::gabidulin(2, 4, 4, 2)).unwrap();
    let word = ["1", "2", "0", "0"].map(|text| vec![code.element(text).unwrap()]);
    assert_eq!(code.count_by_distance(&word).unwrap(), [0, 1, 28, 149, 78]);
    assert_eq!(code.count_by_distance(&word[1..]).unwrap_err().field(), "received");
}

#[test]
fn a_code_with_too_many_messages_is_not_counted() {
    let code = Code::new(Parameters::gabidulin(2, 7, 7, 3)).unwrap();
    let word = code.encode(&code.random_message(1)).unwrap();
    let refusal = code.count_by_distance(&word).unwrap_err().to_string();
    assert!(refusal.contains("2^21 messages, past the limit of 2^20"), "{refusal}");
}
