//! What the later codes promise beyond the properties that every code shares.

use super::*;
use crate::channel::{Edit, Word};

#[test]
fn a_block_bounds_the_dimension_whatever_m_is_and_a_forger_reaches_the_bound() {
    for (q, m, k, s, block) in
        [(2, 6, 2, 2, 2), (2, 40, 8, 2, 4), (4, 9, 3, 2, 3), (3, 18, 6, 3, 3), (9, 12, 4, 3, 4)]
    {
        let code = code(Parameters::subspace(q, m, m, k, s).with_block(block));
        let bound = ((s - 1) * (block - 1)) as usize;
        assert_eq!(code.parameters.dimension_bound(), bound);
        for seed in 0..8 {
            let (message, codeword) = transmit(&code, 0, 0, seed);
            let places = codeword.iter().cloned().map(Some).collect();
            let mut word = Word { code: &code, message: &message, codeword: &codeword, places };
            for forger in 1..s {
                word.apply(&Edit::Rival { seed: seed + forger }, &|text| code.element(text))
                    .unwrap();
            }
            let received: Vec<Row> = word.places.into_iter().flatten().collect();
            for decoder in [Decoder::default(), ALL] {
                let decoding = decoder.decode(&code, &received).unwrap();
                assert!(decoding.dimension() <= Some(bound));
                assert!(decoding.is_solution(&message), "{code:?}");
                assert!(s > 2 || decoding.dimension() == Some(bound));
            }
        }
    }
}

/// The count of roots is no formula for its own sake: E has so many, whichever Q is taken.
#[test]
fn the_points_that_arrive_hold_the_sure_roots_and_random_damage_leaves_no_more() {
    for code in codes().iter().filter(|code| !has_roots(code)) {
        let (parameters, rank) = (code.parameters, |rows: &[Row]| matrix::rank(&code.field, rows));
        for erasures in 0..=parameters.damage_limits().erasures.min(2) {
            for errors in 0..=parameters.most_errors(erasures).min(4) {
                let true_points = |seed| {
                    let (message, received) = transmit(code, errors, erasures, seed);
                    let [sent, arrived] = [code.codeword(&message), received]
                        .map(|word| code.interpolation_points(&word));
                    rank(&sent) + rank(&arrived) - rank(&[sent, arrived].concat())
                };
                let fewest = (0..10).map(true_points).min();
                let sure = parameters.sure_roots(Damage { errors, erasures });
                assert_eq!(fewest, Some(sure), "{parameters:?} t = {errors} ρ = {erasures}");
            }
        }
    }
}

#[test]
fn an_interleaved_word_gives_its_message_where_some_q_lie_past_d() {
    let mut were_cut_short = 0;
    for (q, n, k, s) in
        [(2, 64, 30, 3), (2, 64, 61, 4), (2, 64, 32, 4), (4, 24, 10, 3), (2, 12, 6, 3)]
    {
        let rank = Parameters::interleaved(q, n, n, k, s);
        let lifted = Parameters::interleaved_subspace(q, n, n, k, s);
        let spare = (s * (n - k)) as usize;
        for (parameters, errors) in [(rank, spare / (s as usize + 1)), (lifted, spare)] {
            let code = code(parameters);
            let (message, received) = transmit(&code, errors, 0, n);
            let decoding = Decoder::suited_to(parameters).decode(&code, &received).unwrap();
            assert!(decoding.found().contains(&message), "{parameters:?}");
            were_cut_short += usize::from(decoding.list().is_none());
        }
    }
    assert!(were_cut_short >= 3);
}
