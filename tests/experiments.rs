//! Experiments, races and counts by distance, through the public API.

use serde_json::Value;
use subspace_explorer::{Code, Experiment, Outcomes, Parameters};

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
