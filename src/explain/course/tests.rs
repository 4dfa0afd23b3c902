//! What the steps' texts rely on.

use super::{CourseView, states};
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
fn a_word_to_decode_by_hand_never_asks_to_divide_by_zero() {
    for seed in 0..40 {
        let tables = open(&format!("#view=learn&course=by-hand&seed={seed}")).tables;
        assert!(tables.triangle[0][1] != 0 && tables.triangle[1][2] != 0, "{seed}");
        assert_eq!((tables.received.len(), tables.solutions.len()), (4, 1), "{seed}");
    }
}
