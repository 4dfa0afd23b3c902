use super::*;
use crate::algebra::Linearized;
use crate::code::{Metric, Parameters, Windows};
use crate::decode::{Decoder, Decoding, Interpolants, Interpolation};
use crate::random::{Purpose, Random};
use std::collections::BTreeSet;

fn decode(code: &Code, word: &[Row]) -> Decoding {
    Decoder::new(Interpolation::Koetter, Interpolants::All).decode(code, word).unwrap()
}

/// Parts of several codewords. Half of the rivals meet the first codeword in k − 1 dimensions.
fn crowded_word(code: &Code, random: &mut Random) -> Vec<Row> {
    let (field, parameters) = (&*code.field, &code.parameters);
    let sent = code.draw_message(random);
    let near = Linearized::vanishing_on(field, &code.points[..parameters.k() - 1]);
    let mut messages = vec![sent.clone()];
    for _ in 0..=random.below(parameters.s() as u32 - 1) {
        let mut rival = sent.clone();
        match random.below(2) {
            0 if sent.len() != near.0.len() => {
                field.add_scaled(&mut rival, &Element::ONE, &code.rival_difference(random));
            }
            0 => field.add_scaled(&mut rival, &field.random(random), &near.0),
            _ => rival = code.draw_message(random),
        }
        messages.push(rival);
    }
    let mut draw = |bound: usize| random.below(bound as u32) as usize;
    match parameters.metric() {
        Metric::Subspace => {
            let damaged = |message: &Row| {
                let damage = Damage { errors: draw(3) / 2, erasures: draw(4) / 2 };
                code.transmit(message, damage, draw(1000) as u32).unwrap()
            };
            messages.iter().flat_map(damaged).collect()
        }
        Metric::Rank => {
            let row = |index| code.codeword(&messages[draw(messages.len())]).swap_remove(index);
            let mut word: Vec<Row> = (0..parameters.rows()).map(row).collect();
            if parameters.damage_limits().erasures > 0 && draw(3) == 0 {
                word[draw(parameters.rows())].clear();
            }
            word
        }
    }
}

fn within(code: &Code, candidates: &[Candidate]) -> BTreeSet<(Row, usize, usize)> {
    let near = candidates.iter().filter(|candidate| code.guarantees(candidate.damage));
    near.map(|near| (near.message.clone(), near.damage.errors, near.damage.erasures)).collect()
}

fn two_codewords(parameters: Parameters) -> (Code, Vec<Row>) {
    let code = Code::new(parameters).unwrap();
    let [first, second] = [1, 2].map(|seed| code.codeword(&code.random_message(seed)));
    let word = match parameters.metric() {
        Metric::Subspace => [first, second].concat(),
        Metric::Rank => [&first[..first.len() / 2], &second[first.len() / 2..]].concat(),
    };
    (code, word)
}

fn assert_all_within_radius(code: &Code, word: &[Row], listing: &Listing) {
    let rows = code.essential_rows(word);
    for Candidate { message, damage, .. } in &listing.candidates {
        assert_eq!(code.measure(message, &rows), *damage);
        assert!(code.guarantees(*damage));
    }
}

#[test]
fn search_vs_testing_every_solution() {
    let mut random = Random::new(11, Purpose::Trial);
    // Of lists with several members: q, the free symbols, whether one has erasures, and the metric.
    let (mut seen, mut splits) = (BTreeSet::new(), 0);
    for parameters in [
        Parameters::subspace(2, 9, 6, 2, 2),
        Parameters::subspace(2, 10, 8, 3, 2),
        Parameters::subspace(2, 6, 6, 2, 2),
        Parameters::subspace(2, 6, 5, 2, 3),
        Parameters::subspace(3, 6, 5, 2, 2),
        Parameters::subspace(3, 4, 3, 2, 3),
        Parameters::subspace(3, 3, 3, 2, 3),
        Parameters::subspace(4, 5, 4, 2, 2),
        Parameters::subspace(4, 3, 2, 2, 4),
        Parameters::subspace(4, 3, 3, 2, 3),
        Parameters::subspace(9, 3, 2, 1, 2),
        Parameters::folded(2, 12, 12, 2, 2, 3),
        Parameters::folded(2, 10, 10, 1, 2, 5),
        Parameters::folded(3, 6, 6, 1, 2, 3),
        Parameters::folded(4, 6, 6, 1, 2, 3),
        Parameters::folded(2, 12, 12, 1, 2, 3).with_windows(Windows::Across),
        Parameters::folded(2, 24, 24, 4, 2, 6).with_block(4),
        Parameters::subspace(2, 14, 14, 6, 2).with_block(6),
        Parameters::subspace(4, 9, 8, 4, 3).with_block(4),
        Parameters::interleaved(2, 6, 6, 1, 3),
        Parameters::interleaved(4, 5, 4, 1, 2),
        Parameters::interleaved(2, 6, 6, 2, 2),
        Parameters::interleaved_subspace(2, 6, 4, 2, 2),
        Parameters::interleaved_subspace(3, 4, 3, 1, 3),
    ] {
        let code = Code::new(parameters).unwrap();
        for round in 0..30 {
            let decoder = Decoder::new(
                Interpolation::Koetter,
                [Interpolants::All, Interpolants::One][round % 2],
            );
            let word = crowded_word(&code, &mut random);
            let solved = decoder.solve(&code, &word, &mut |_, _, _| ()).unwrap();
            let is_testable = |space: &&crate::decode::SolutionSpace| {
                (2..=7_000).contains(&space.over_subfield().size(&code.field))
            };
            let Some(space) = solved.solutions.linear().filter(is_testable) else { continue };
            let rows = &solved.system.rows;
            let expected =
                within(&code, &test_each(&code, rows, space.over_subfield(), &mut |_, _, _| ()));
            let listing = search::list(&code, rows, space, u64::MAX / 100, &mut |_, _, _| ());
            if let Some(Shortfall { limit, at_least }) = &listing.shortfall {
                assert_eq!(*limit, ListLimit::Length);
                assert!((4_097u32.into()..=expected.len().into()).contains(at_least));
                assert!(within(&code, &listing.candidates).is_subset(&expected));
                continue;
            }
            assert_eq!(listing.candidates.len(), expected.len(), "{parameters:?}");
            assert_eq!(within(&code, &listing.candidates), expected, "{parameters:?}");
            if expected.len() > 1 {
                let has_erasures = expected.iter().any(|&(.., erasures)| erasures > 0);
                let is_rank = parameters.metric() == Metric::Rank;
                seen.insert((
                    parameters.q(),
                    space.polynomials().directions.len(),
                    has_erasures,
                    is_rank,
                ));
                splits += listing.search.unwrap().steps.iter().map(|step| step.splits).sum::<u32>();
            }
        }
    }
    for q in [2, 3, 4] {
        for kind in [(q, 1, true, false), (q, 2, true, false), (q, 1, false, true)] {
            assert!(seen.contains(&kind), "{kind:?} is not in {seen:?}");
        }
    }
    assert!(splits > 0 && seen.iter().any(|&(.., erasures, is_rank)| erasures && is_rank));
}

/// The members are the ratios of polynomials of degree at most 2 in γ^16 that fit both halves.
#[test]
fn a_folded_word_of_two_halves_has_33_members_in_2047_branches() {
    let (code, word) = two_codewords(Parameters::folded(2, 256, 256, 32, 4, 16));
    let decoding = decode(&code, &word);
    let trace = decoding.listing.search.as_ref().unwrap();
    assert_eq!((trace.dimension, trace.slack, trace.steps.len()), (256, Some(10), 2_047));
    assert_eq!(trace.branches(&code.field), 2_047u32.into());
    let list = decoding.list().unwrap();
    assert_eq!(list.len(), 33);
    assert!([1, 2].iter().all(|&seed| list.contains(&code.random_message(seed))));
    assert_all_within_radius(&code, &word, &decoding.listing);
}

/// This rival's difference vanishes on 31 neighbouring points, so each branch has 2^16 solutions.
#[test]
fn a_nearest_rival_leaves_wide_branches_and_the_same_33() {
    let edits: Vec<String> = (0..8).map(|row| format!("lean:{row},1")).collect();
    let link = format!("#code=folded&m=256&n=256&k=32&s=4&h=16&edits={}", edits.join(";"));
    let report = serde_json::to_value(crate::run(&link).unwrap()).unwrap();
    let list = report["list"].as_array().unwrap();
    assert!(list.len() == 33 && list.contains(&report["message"]));
}

#[test]
fn a_huge_list_gives_a_lower_bound_and_true_members() {
    // With n = m every solution is listed. Else the polynomials of degree at most the slack are.
    for (m, n, bound) in [(40, 40, 1u64 << 40), (70, 60, 1 << 20), (64, 27, 4_097)] {
        let (code, word) = two_codewords(Parameters::subspace(2, m, n, 2, 2));
        let decoding = decode(&code, &word);
        assert_eq!((decoding.list(), decoding.list_limit()), (None, Some(ListLimit::Length)));
        assert_eq!(decoding.listing.shortfall.as_ref().unwrap().at_least, bound.into());
        assert!(decoding.found().len() > 1);
        assert_all_within_radius(&code, &word, &decoding.listing);
    }
}

#[test]
fn less_work_finds_a_part_of_the_list_and_says_so() {
    let (code, word) = two_codewords(Parameters::folded(2, 64, 64, 8, 3, 8));
    let decoding = decode(&code, &word);
    let (space, whole) =
        (decoding.solutions().unwrap(), within(&code, &decoding.listing.candidates));
    let mut lengths = Vec::new();
    for limit in (0..60).map(|step| 1.3f64.powi(step) as u64) {
        let mut told = vec![0];
        let listing = search::list(&code, &word, space, limit, &mut |phase, done, all| {
            assert!(phase == Phase::Searching && done <= all);
            told.push(done);
        });
        let found = within(&code, &listing.candidates);
        assert!(found.is_subset(&whole) && told.is_sorted());
        match listing.shortfall {
            Some(Shortfall { limit, at_least }) => {
                assert_eq!((limit, at_least), (ListLimit::Work, found.len().into()));
                assert!(found.is_empty() || told.len() > 1);
            }
            None => assert_eq!(found, whole),
        }
        lengths.push(found.len());
    }
    assert!(lengths.is_sorted() && lengths.ends_with(&[9]));
    assert!(lengths.iter().any(|length| (1..9).contains(length)));
}

#[test]
fn the_degree_of_q_is_the_rank_of_the_residual() {
    let mut random = Random::new(12, Purpose::Trial);
    let mut solved = 0;
    for parameters in [
        Parameters::gabidulin(2, 5, 5, 2),
        Parameters::gabidulin(4, 7, 7, 3),
        Parameters::subspace(2, 5, 5, 2, 1),
        Parameters::subspace(3, 4, 4, 1, 1),
        Parameters::folded(2, 8, 8, 2, 1, 2),
    ] {
        let code = Code::new(parameters).unwrap();
        for seed in 0..100 {
            let erasures =
                random.below(parameters.damage_limits().erasures as u32 / 2 + 1) as usize;
            let errors = parameters.most_errors(erasures).min(random.below(4) as usize);
            let damage = Damage { errors, erasures };
            let word = code.transmit(&code.random_message(seed), damage, seed).unwrap();
            let decoding = Decoder::default().decode(&code, &word).unwrap();
            for Candidate { message, damage, .. } in &decoding.listing.candidates {
                assert_eq!(*damage, code.measure(message, &code.essential_rows(&word)));
                solved += 1;
            }
        }
    }
    assert!(solved > 200);
}
