mod choices;

use super::settings::{LAST, Notation, Stage, Switch, View};
use super::*;
use crate::code::{Damage, Parameters};
use crate::decode::{Interpolants, Interpolation};

fn ask(session: &mut Session, scenario: &Scenario, query: Query) -> Answer {
    session.answer(&Request { scenario: scenario.clone(), query }, &mut |_, _, _| ())
}

fn show_in(session: &mut Session, scenario: &Scenario) -> Snapshot {
    match ask(session, scenario, Query::Show) {
        Answer::Shown(snapshot) => *snapshot,
        other => panic!("{other:?}"),
    }
}

fn session() -> Session {
    Session::new(|| 0.0)
}

fn show(scenario: &Scenario) -> Snapshot {
    show_in(&mut session(), scenario)
}

fn open(link: &str) -> Snapshot {
    show(&Scenario::parse(link).unwrap().0)
}

/// Small scenarios of every family, with the shapes that views are likeliest to trip over.
fn varied() -> impl Iterator<Item = Scenario> {
    let odd = [
        "#received=",
        "#m=3&n=3&k=3&s=3&edits=damage:0,3,1",
        "#m=2&n=2&s=3&edits=damage:6,0,1&decoder=all",
        "#q=65521&m=1",
        "#q=9&m=3&n=2&points=5,100&gamma=649&edits=drop:0;inject:4",
        "#code=folded&m=9&n=8&k=7&s=4&h=4",
        "#code=mv&q=4&m=3&n=3&k=3&L=6&c=2&edits=damage:6,0,1&decoder=all",
        "#code=mv&received=",
    ];
    let examples =
        EXAMPLES.iter().map(|example| example.link).filter(|link| !link.contains("m=256"));
    examples.chain(odd).map(|link| open(link).scenario)
}

#[test]
fn each_example_shows_what_its_sentence_claims() {
    let [
        past,
        erasure,
        two,
        free,
        too_many,
        one_q,
        three,
        four,
        smear,
        small,
        large,
        searched,
        list_l,
        short,
        across,
        interleaved,
        erased,
    ] = EXAMPLES.each_ref().map(|example| open(example.link));
    let corrects = |snapshot: &Snapshot, errors, erasures| {
        let summary = &snapshot.summary;
        assert_eq!(
            (summary.damage, summary.guaranteed, summary.fate.is_recovered()),
            (Damage { errors, erasures }, true, true)
        );
        summary.parameters
    };
    assert_eq!(corrects(&past, 5, 0).rival().radius(0), Some(4));
    let code = corrects(&erasure, 5, 1);
    assert_eq!((code.s(), code.radius(0), code.radius(1)), (3, Some(8), Some(5)));
    assert_eq!(two.summary.list_length, Some(2));
    let outcomes = free.recover.unwrap().equations.into_iter().map(|equation| equation.outcome);
    assert_eq!(outcomes.filter(|&outcome| outcome == Outcome::Free).count(), 1);
    assert_eq!((free.summary.ambiguity, free.summary.list_length), (Some(4), Some(1)));
    let Summary { parameters, damage, ambiguity, .. } = too_many.summary;
    assert_eq!((parameters.radius(0), damage.errors, ambiguity), (Some(5), 6, None));
    let all_q = show(&Scenario { decoder: Interpolants::All, ..one_q.scenario });
    assert_eq!(
        (one_q.summary.ambiguity, all_q.summary.ambiguity, all_q.summary.fate.is_alone()),
        (Some(4), Some(0), true)
    );
    assert_eq!(corrects(&three, 3, 1).q(), 3);
    assert_eq!(corrects(&four, 5, 0).q(), 4);
    corrects(&smear, 1, 0);
    let error = smear.channel.unwrap().comparison.error;
    assert_eq!(
        (0..error.rows).flat_map(|row| (0..error.columns()).map(error.row(row))).sum::<u32>(),
        36
    );
    for (snapshot, errors, rows, unique) in [(&small, 2, 4, 1), (&large, 10, 16, 7)] {
        let code = corrects(snapshot, errors, 0);
        assert_eq!((code.rows(), code.unique_radius(0)), (rows, Some(unique)));
    }
    corrects(&searched, 2, 0);
    let search = searched.list.unwrap().search.unwrap();
    assert_eq!((search.dimension, &*search.branches), (16, "7"));
    assert_eq!(searched.summary.list_length, Some(3));
    assert_eq!(list_l.recover.unwrap().tree.iter().filter(|node| node.is_root).count(), 2);
    assert_eq!(list_l.summary.list_length, Some(2));
    let whole = show(&Scenario { block: None, ..short.scenario });
    assert_eq!((whole.summary.list_length, short.summary.list_length), (Some(64), Some(2)));
    assert_eq!(short.list.unwrap().cuts, [Some(6), Some(1)]);
    let code = corrects(&across, 3, 0);
    let within = code.with_windows(crate::Windows::Within);
    assert_eq!((code.unique_radius(0), within.radius(0)), (Some(2), Some(1)));
    assert_eq!(format!("{:.2}", code.symbol_rate()), "0.62");
    assert_eq!(corrects(&interleaved, 3, 0).rival().radius(0), Some(2));
    assert_eq!(interleaved.recover.unwrap().interpolants, 2);
    let code = corrects(&erased, 1, 2);
    assert_eq!((code.radius(0), code.radius(2)), (Some(2), Some(1)));
}

#[test]
fn stepping_on_a_kept_machine_shows_what_a_fresh_replay_does() {
    for mut scenario in varied() {
        scenario.settings.quiz = Switch::On;
        for (&interpolation, stage) in Interpolation::ALL
            .iter()
            .flat_map(|method| [Stage::Interpolate, Stage::Recover].map(|stage| (method, stage)))
        {
            (scenario.interpolation, scenario.settings.stage) = (interpolation, stage);
            let mut session = session();
            for step in [0, 1, 2, 3, 1, LAST, 2] {
                scenario.settings.step = step;
                assert_eq!(show_in(&mut session, &scenario), show(&scenario));
            }
        }
    }
}

#[test]
fn stepping_through_the_search_builds_up_the_list_that_step_zero_shows() {
    let whole = open("#m=13&n=8&k=2&s=2&edits=rival:1&stage=list");
    let (mut scenario, (step, steps)) = (whole.scenario.clone(), whole.steps());
    let whole = whole.list.unwrap();
    let outcome = whole.search.unwrap();
    // Of n = 8 dimensions, d = 7 must agree.
    assert_eq!((step, steps, outcome.slack, &*outcome.branches), (0, 3, Some(1), "3"));
    assert_eq!((whole.candidates.len(), outcome.found), (8, 8));
    let (mut session, mut found, mut discoveries) = (session(), 0, Vec::new());
    for step in 1..=steps {
        scenario.settings.step = step as u32;
        let snapshot = show_in(&mut session, &scenario);
        assert_eq!(snapshot.steps(), (step, steps));
        let view = snapshot.list.unwrap();
        let search = view.search.unwrap();
        let branch = search.branch.unwrap();
        assert!(branch.new as u32 <= branch.hits && branch.hits <= branch.tested);
        found += branch.new;
        discoveries.extend((branch.new > 0).then_some((step, branch.new)));
        let so_far = whole.candidates.iter().filter(|member| member.step <= step);
        assert_eq!(view.candidates, Vec::from_iter(so_far.cloned()));
        assert_eq!((search.found, view.candidates.len()), (found, found));
    }
    assert_eq!((found, discoveries), (8, outcome.discoveries));
}

#[test]
fn a_huge_list_is_shown_as_incomplete_with_its_lower_bound() {
    let snapshot = open("#m=20&n=20&k=2&s=2&edits=rival:1&stage=list");
    let Incomplete { limit, found, at_least } = snapshot.summary.incomplete.unwrap();
    assert_eq!((limit, &*at_least), (ListLimit::Length, "1048576"));
    assert_eq!(snapshot.summary.list_length, None);
    assert_eq!((found, snapshot.list.unwrap().candidates.len()), (16, 16));
}

#[test]
fn every_view_reopens_from_its_link_and_ends_on_a_vanishing_q() {
    for mut scenario in varied() {
        for (&chosen, &notation) in View::ALL.iter().zip(Notation::ALL.iter().cycle()) {
            (scenario.settings.view, scenario.settings.notation) = (chosen, notation);
            let snapshot = show(&scenario);
            assert_eq!(open(&snapshot.link), snapshot);
            if let Some(finished) = snapshot.interpolate.filter(|_| chosen == View::Handout) {
                assert_eq!(finished.values, vec!["0"; finished.points.len()]);
                assert!(!finished.result.is_empty());
            }
        }
    }
}

#[test]
fn the_answer_to_an_exercise_is_what_the_next_step_shows() {
    let mut scenario = open("#m=4&edits=damage:3,0,1&quiz=on").scenario;
    let marks = |scenario: &Scenario, answer: &str| {
        ask(&mut session(), scenario, Query::Check(answer.into()))
    };
    assert_eq!([marks(&scenario, "4"), marks(&scenario, "3")], [true, false].map(Answer::Checked));
    for (stage, step) in
        [(Stage::Interpolate, 1), (Stage::Interpolate, 4), (Stage::Recover, 0), (Stage::Recover, 1)]
    {
        (scenario.settings.stage, scenario.settings.step) = (stage, step + 1);
        let next = show(&scenario);
        scenario.settings.step = step;
        let answer =
            match (show(&scenario).question.unwrap(), next.interpolate.map(|stage| stage.method)) {
                (Question::Discrepancy { part }, Some(Method::Koetter(rows))) => {
                    rows[part].discrepancy.clone().unwrap()
                }
                _ => next.recover.unwrap().equation(step as usize + 1).unwrap().value.clone(),
            };
        assert_eq!(ask(&mut session(), &scenario, Query::Reveal), Answer::Revealed(answer.clone()));
        assert_eq!(marks(&scenario, &answer), Answer::Checked(true));
        assert_eq!(marks(&scenario, if answer == "1" { "2" } else { "1" }), Answer::Checked(false));
    }
}

#[test]
fn every_spelling_that_the_page_shows_reads_back() {
    for link in [
        "#m=4",
        "#q=3&m=3&n=2",
        "#q=4&m=2&n=2",
        "#q=9&m=2&n=2",
        "#q=9&m=1&n=1",
        "#q=251&m=3&n=2",
        "#m=70",
    ] {
        let code = crate::Code::from_scenario(link).unwrap();
        let speller = super::notation::Speller { field: &code.field, notation: Notation::Integer };
        for element in (0..40).flat_map(|seed| code.random_message(seed)) {
            let Reading { integer, polynomial, power, vector } = speller.reading(&element);
            for text in [integer, polynomial, vector].into_iter().chain(power) {
                assert_eq!(code.element(&text).ok(), Some(element), "{text} in {link}");
            }
        }
    }
}

#[test]
fn clicking_a_cell_walks_through_every_digit_and_back() {
    for q in [2, 3, 4, 9] {
        let start = open(&format!("#q={q}&m=3&n=2&points=1,x^2+x&stage=channel")).scenario;
        for column in [1, 4] {
            let mut scenario = start.clone();
            let digit = |scenario: &Scenario| {
                show(scenario).channel.unwrap().comparison.received.row(0)(column)
            };
            for _ in 0..q {
                let from = digit(&scenario);
                changes::change_cell(&mut scenario, 0, column as u32, from, (from + 1) % q);
                assert_eq!(digit(&scenario), (from + 1) % q);
            }
            assert_eq!(scenario, start);
        }
    }
}

#[test]
fn every_change_of_code_gives_a_scenario_that_can_be_shown() {
    for scenario in varied() {
        let code = changes::parameters(&scenario);
        for &family in Family::ALL {
            assert_eq!(
                show(&changes::with_family(&scenario, family)).summary.parameters.family(),
                family
            );
        }
        for (&letter, is_up) in
            code.family().letters().iter().flat_map(|letter| [(letter, true), (letter, false)])
        {
            let changed = changes::with_numbers(
                &scenario,
                code.with(letter, changes::neighbour(code, letter, is_up)),
                letter,
            );
            show(&changed.unwrap_or_else(|refusal| *refusal.offer.unwrap().1));
        }
    }
    let refusal = changes::with_numbers(
        &Scenario::of(Parameters::subspace(2, 6, 4, 2, 2)),
        Parameters::subspace(2, 6, 7, 2, 2),
        Letter::N,
    )
    .unwrap_err();
    assert_eq!(refusal.offer.unwrap().0, "Use m = 7, n = 7");
}

#[test]
fn exported_scenarios_and_matrices_import_as_the_same_word() {
    for scenario in varied().chain([open("#m=80&edits=inject:1").scenario]) {
        let received =
            |scenario: &Scenario| crate::scenario::Instance::new(scenario).unwrap().received();
        for export in [Export::Scenario, Export::Received, Export::ReceivedDigits] {
            let Answer::Exported(text) = ask(&mut session(), &scenario, Query::Export(export))
            else {
                panic!()
            };
            match ask(
                &mut session(),
                &scenario,
                Query::Import(text.clone().into_bytes(), Choices::default()),
            ) {
                Answer::Opened(imported, _) => assert_eq!(received(&imported), received(&scenario)),
                other => panic!("{text}: {other:?}"),
            }
        }
    }
}

#[test]
fn the_calculator_reads_integers_as_elements() {
    let Answer::Elements(values) =
        ask(&mut session(), &open("#m=4").scenario, Query::Calculate("8 * 2 + 6/3".into()))
    else {
        panic!()
    };
    assert_eq!((&*values[0].integer, &*values[0].vector), ("1", "(1000)"));
}
