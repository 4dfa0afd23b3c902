//! What the steps' texts rely on.

use super::{CourseView, Tables, states};
use crate::explain::sending::Lane;
use crate::explain::settings::Topic;
use crate::explain::{Answer, Keyword, Query, Request, Scenario, Session};

fn open(link: &str) -> CourseView {
    let request = Request { scenario: Scenario::parse(link).unwrap().0, query: Query::Show };
    match Session::new(|| 0.0).answer(&request, &mut |_, _, _| ()) {
        Answer::Shown(shown) => *shown.course.unwrap(),
        other => panic!("{link} gives {other:?}"),
    }
}

fn step(topic: Topic, pick: usize) -> CourseView {
    open(&format!("#view=learn&course={}&pick={pick}", topic.word()))
}

#[test]
fn every_pick_of_every_step_opens_and_a_larger_one_is_cut() {
    for &topic in &Topic::ALL[1..] {
        let last = states::last_pick(topic);
        for pick in 0..=last + 1 {
            let view = step(topic, pick);
            assert_eq!((view.topic, view.pick), (topic, pick.min(last)));
        }
    }
}

#[test]
fn released_lessons_open_a_step_on_their_subject() {
    let table: [(&str, &[&str]); 8] = [
        ("vectors", &["sum", "product"]),
        ("linearized", &["squaring", "codeword"]),
        ("subspaces", &["mixing", "pollution"]),
        ("damage", &["erasures", "garbled"]),
        ("unique", &["limit", "second-block"]),
        ("interpolation", &["zeros", "forced-roots"]),
        ("recovery", &["triangle", "rival", "every-q"]),
        ("folding", &["rank", "folding", "singleton"]),
    ];
    for (lesson, topics) in table {
        for state in ["", "code=kk&m=6&n=4&k=2&message=11,32&view=network&coding=5&"] {
            for (part, topic) in topics.iter().enumerate().chain([(99, &topics[topics.len() - 1])])
            {
                let link = format!("#{state}lesson={lesson}&part={part}");
                assert_eq!(open(&link).topic.word(), *topic, "{link}");
            }
        }
    }
}

#[test]
fn the_tables_of_the_proof_agree_with_one_another() {
    let tables = step(Topic::Equations, 0).tables;
    let times = |a: u32, b: u32| tables.products[a as usize][b as usize];
    assert_eq!((times(7, 6), times(8, 2)), (1, 3));
    for row in &tables.equations {
        assert_eq!(row.iter().zip(&tables.q).fold(0, |sum, (&a, &b)| sum ^ times(a, b)), 0);
    }
    assert_eq!(tables.freedom, [5, 4, 3, 2, 1]);
    assert!(tables.q.iter().all(|&coefficient| coefficient != 0));
    let is_zero: Vec<bool> = tables.trials.iter().map(|trial| trial.e == [0; 3]).collect();
    assert_eq!(is_zero, [false, true, false]);
    assert_eq!(tables.triangle[0][0], times(tables.triangle[0][1], tables.message[0]));
    let roots: Vec<usize> = tables.vanishing.iter().map(|(_, roots)| roots.len()).collect();
    assert_eq!(roots, [1, 2, 4, 8]);
}

#[test]
fn mixing_changes_every_packet_and_no_sum() {
    let mut tables = step(Topic::Mixing, 1).tables;
    assert!(tables.received.iter().all(|packet| !tables.sent.contains(packet)));
    tables.sent_sums.sort();
    tables.received_sums.sort();
    assert_eq!(tables.sent_sums, tables.received_sums);
}

#[test]
fn the_steps_on_lists_have_the_lists_that_they_speak_of() {
    let gamma = step(Topic::Gamma, 1).tables;
    assert_eq!((gamma.solutions_without_gamma.len(), gamma.solutions.len()), (256, 1));
    let rival = step(Topic::Sieve, 2).tables;
    assert_eq!((rival.solutions.len(), rival.list.len()), (16, 2));
    assert_eq!(rival.shared.iter().filter(|&&shared| shared == 3).count(), 2);
    assert_eq!([0, 1].map(|pick| step(Topic::EveryQ, pick).tables.solutions.len()), [16, 1]);
}

#[test]
fn a_word_to_decode_by_hand_is_never_trivial_and_elimination_solves_it() {
    for seed in (0..20).chain([u32::MAX]) {
        let tables = seeded(Topic::ByHand, seed).tables;
        assert_eq!((tables.received.len(), tables.solutions.len()), (4, 1), "{seed}");
        assert!(tables.message.iter().chain(&tables.q[..4]).all(|&symbol| symbol > 1), "{seed}");
        for (index, row) in tables.eliminated(3).iter().enumerate() {
            assert_eq!(row.iter().position(|&entry| entry != 0), Some(index), "{seed}");
            let sum = row.iter().zip(&tables.q).fold(0, |sum, (&a, &b)| sum ^ tables.times(a, b));
            assert_eq!(sum, 0, "{seed}");
        }
    }
}

fn seeded(topic: Topic, seed: u32) -> CourseView {
    open(&format!("#view=learn&course={}&seed={seed}", topic.word()))
}

#[test]
fn the_looser_equation_is_the_one_that_elimination_finds() {
    let tables = step(Topic::Looser, 0).tables;
    let miss = |point: &Vec<u32>| point[1] ^ tables.graph[point[0] as usize];
    let misses: Vec<u32> = tables.received.iter().map(miss).filter(|&miss| miss != 0).collect();
    assert_eq!(misses, [misses[0]; 3]);
    // (Y + f(X))² + e(Y + f(X)), multiplied out.
    let (e, [first, second]) = (misses[0], [tables.message[0], tables.message[1]]);
    let middle = tables.square(first) ^ tables.times(e, second);
    assert_eq!(tables.q, [tables.times(e, first), middle, tables.square(second), e, 1]);
    for topic in [Topic::Equations, Topic::Substitution, Topic::Collect, Topic::Triangle] {
        assert_eq!(step(topic, 0).tables.q, tables.q, "{topic:?}");
    }
}

#[test]
fn the_forger_cancels_the_first_and_the_last_equation() {
    let triangle = step(Topic::Sieve, 1).tables.triangle;
    assert_eq!([&triangle[0], &triangle[2]], [&[0; 3]; 2]);
    assert!(triangle[1][1] != 0 && triangle[1][2] != 0);
}

#[test]
fn the_races_are_at_one_cost_and_the_second_changes_its_winner() {
    let start = step(Topic::Saved, 3).snapshot.start.unwrap();
    let cost = |lane| start.race.size(lane).cost(start.text.len());
    assert_eq!(cost(Lane::Classical), cost(Lane::Listing));
    let radii = [0, 1, 2, 3].map(|pick| {
        let summary = step(Topic::SameCost, pick).snapshot.summary;
        let (code, lost) = (summary.parameters, summary.damage.erasures);
        assert_eq!(code.sent_digits(), code.rival().parameters.sent_digits());
        (code.radius(lost), code.rival().radius(lost))
    });
    assert_eq!(
        radii,
        [(Some(3), Some(2)), (Some(1), Some(1)), (None, Some(0)), (Some(1), Some(2))]
    );
}

#[test]
fn the_matrices_have_the_ranks_and_the_fits_that_the_steps_speak_of() {
    let rank = |topic, pick| step(topic, pick).snapshot.summary.damage.errors;
    assert_eq!([1, 2].map(|pick| rank(Topic::Rank, pick)), [1, 2]);
    assert_eq!([1, 2].map(|pick| step(Topic::Rank, pick).snapshot.summary.wrong_elements), [3, 4]);
    let gathered = step(Topic::Gather, 0).snapshot.summary;
    assert_eq!((gathered.damage.errors, gathered.wrong_elements), (1, 9));
    for pick in 0..8 {
        assert_eq!(rank(Topic::Memory, pick), pick.count_ones() as usize);
    }
    let at =
        |tables: Tables, distance| tables.distances.iter().filter(|&&it| it == distance).count();
    assert_eq!([0, 1, 2, 3].map(|pick| at(step(Topic::ErasedRows, pick).tables, 0)), [1, 1, 1, 16]);
    assert_eq!([1, 2].map(|pick| rank(Topic::Half, pick)), [1, 2]);
    assert_eq!([1, 2].map(|pick| at(step(Topic::Half, pick).tables, 1)), [1, 1]);
}

#[test]
fn the_rule_on_messages_shortens_the_list() {
    let list = step(Topic::ShortList, 0).tables.list;
    assert_eq!((list.len(), list.iter().filter(|&&it| it / 16 == it % 16).count()), (16, 2));
    let lengths = [1, 2, 3].map(|pick| step(Topic::Block, pick).snapshot.summary.list_length);
    assert!(matches!(lengths, [Some(256), Some(2..=8), Some(2)]), "{lengths:?}");
}

#[test]
fn every_question_has_several_cases_and_each_has_an_answer() {
    for &topic in Topic::ALL.iter().filter(|topic| topic.word().ends_with("-question")) {
        let mut links = Vec::new();
        for seed in 0..12 {
            let snapshot = seeded(topic, seed).snapshot;
            let (code, lost) = (snapshot.summary.parameters, snapshot.summary.damage.erasures);
            if topic == Topic::RadiusQuestion {
                let radii = [code.radius(lost), code.rival().radius(lost)];
                assert!(radii[0] != radii[1] && !radii.contains(&None), "{code:?}");
            }
            if topic == Topic::RankQuestion {
                let summary = &snapshot.summary;
                assert!(summary.wrong_elements == 5 && [2, 3].contains(&summary.damage.errors));
            }
            links.push(snapshot.link);
        }
        links.sort();
        links.dedup();
        assert!(links.len() > 2, "{topic:?}");
    }
}

#[test]
fn a_seed_keeps_its_questions() {
    let frozen = include_str!("../../../tests/fixtures/course-questions.txt");
    for (asked, case) in frozen.lines().filter_map(|line| line.split_once(' ')) {
        assert_eq!(open(asked).snapshot.link, case);
    }
    assert_eq!(frozen.lines().count(), 30);
}
