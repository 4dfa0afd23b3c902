//! The cases computed with SageMath, and the frozen samples of format version 1.

use serde_json::Value;

fn cases(path: &str) -> Vec<Value> {
    let text =
        std::fs::read_to_string(format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let cases: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!cases.is_empty());
    cases
}

fn check(case: &Value, input: &Value) {
    let name = &case["name"];
    let text = input.as_str().map_or_else(|| input.to_string(), String::from);
    match (subspace_explorer::run(&text), case["refuse"].as_array()) {
        (Err(error), Some(keys)) => {
            assert!(keys.contains(&error.field().into()), "{name}: {error}")
        }
        (Ok(report), None) => {
            let report = serde_json::to_value(report).unwrap();
            for (key, expected) in case["expect"].as_object().unwrap() {
                assert_eq!(&report[key], expected, "{name}: {key}");
            }
            // `warns` is about the input. A report without a list has one more warning.
            let (of_list, of_input): (Vec<&Value>, Vec<&Value>) =
                (report["warnings"].as_array().unwrap().iter())
                    .partition(|text| text.as_str().unwrap().starts_with("The list is incomplete"));
            assert_eq!(of_list.len(), usize::from(report["list"].is_null()), "{name}");
            assert_eq!(!of_input.is_empty(), case["warns"] == true, "{name}");
        }
        (outcome, _) => panic!("{name}: {outcome:?}"),
    }
}

#[test]
fn decoding_cases_with_both_methods_and_both_decoders() {
    let files =
        ["cases/decoding.jsonl", "cases/mv.jsonl", "cases/lists.jsonl", "cases/successors.jsonl"];
    for mut case in files.into_iter().flat_map(cases) {
        let mut scenario = case["scenario"].clone();
        for method in ["gauss", "koetter"] {
            scenario["interpolation"] = method.into();
            check(&case, &scenario);
        }
        // One Q leaves more solutions than all Q do, but the same list.
        scenario["decoder"] = if scenario["decoder"] == "all" { "paper" } else { "all" }.into();
        case["expect"]
            .as_object_mut()
            .unwrap()
            .retain(|key, _| key != "dimension" && key != "recovered");
        check(&case, &scenario);
    }
}

#[test]
fn a_report_says_which_limit_stopped_the_list() {
    let report = |link: &str| serde_json::to_value(subspace_explorer::run(link).unwrap()).unwrap();
    let whole = report("#m=13&n=8&k=2&s=2&edits=rival:1");
    assert_eq!((whole["list"].as_array().unwrap().len(), whole.get("incompleteList")), (8, None));

    for (link, limit, words) in [
        ("#m=20&n=20&k=2&s=2&edits=rival:1", "length", "limit of 4096 members"),
        (
            "#m=13&n=13&k=2&s=3&edits=rival:1;rival:2;drop:0;drop:1;drop:14;inject:3",
            "work",
            "limit of work",
        ),
    ] {
        let report = report(link);
        let part = &report["incompleteList"];
        assert_eq!((&report["list"], &part["limit"]), (&Value::Null, &limit.into()));
        assert!(report["warnings"][0].as_str().unwrap().contains(words));
        let found = part["found"].as_array().unwrap();
        assert!(found.len() > 1);
        let at_least = if limit == "length" { 1 << 20 } else { found.len() };
        assert_eq!(part["atLeast"], at_least.to_string());
    }
}

#[test]
fn bad_blocks_windows_and_erased_rows_are_refused_by_their_key() {
    for (link, key) in [
        ("#k=3&block=2", "block"),
        ("#s=3&k=2&block=2", "block"),
        ("#code=kk&block=2", "block"),
        ("#code=subspace&windows=across", "windows"),
        ("#windows=across&edits=drop:1", "windows"),
        ("#h=2&received=1,?;2,3", "received"),
        ("#received=1,2,3;?", "received"),
        ("#code=gabidulin&edits=damage:4,3,1", "edits"),
        ("#code=interleaved&n=2&k=1&s=2&received=1,2,3,4", "received"),
    ] {
        assert_eq!(subspace_explorer::run(link).unwrap_err().field(), key, "{link}");
    }
}

#[test]
fn a_basis_past_the_limit_is_left_out_and_the_nearest_message_is_still_found() {
    let link = "#code=interleaved&m=64&n=64&k=61&s=4&edits=damage:2,0,1";
    let report = serde_json::to_value(subspace_explorer::run(link).unwrap()).unwrap();
    assert!(report["solutions"]["basis"].is_null() && report["dimension"].as_u64() > Some(4_000));
    assert!(report["warnings"].to_string().contains("basis of the solutions is left out"));
    assert!(report["incompleteList"]["found"].as_array().unwrap().contains(&report["message"]));
}

#[test]
fn input_cases() {
    for case in cases("cases/input.jsonl") {
        check(&case, &case["input"]);
    }
}

/// These are a promise: never regenerate them. New keys get a new file.
#[test]
fn version_1_links_and_files_give_their_frozen_reports() {
    let files = [
        "fixtures/v1.jsonl",
        "fixtures/v1-later-keys.jsonl",
        "fixtures/v1-successors.jsonl",
        "fixtures/v1-lecture.jsonl",
        "fixtures/v1-course.jsonl",
    ];
    for case in files.into_iter().flat_map(cases) {
        check(&case, &case["input"]);
    }
}
