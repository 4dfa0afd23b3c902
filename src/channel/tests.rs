use super::network::{Faults, Graph, Topology};
use super::route::Network;
use super::*;
use crate::algebra::Row;
use crate::code::{Code, Damage, Parameters, Windows};
use crate::random::{Purpose, Random};

fn damage(errors: usize, erasures: usize) -> Damage {
    Damage { errors, erasures }
}

fn measure(code: &Code, word: &[Row]) -> Damage {
    code.measure(&code.random_message(0), &code.essential_rows(word))
}

fn edited(code: &Code, edits: &[Edit]) -> crate::error::Result<Vec<Row>> {
    let message = code.random_message(0);
    let codeword = code.codeword(&message);
    let places = codeword.iter().cloned().map(Some).collect();
    let mut word = Word { code, message: &message, codeword: &codeword, places };
    edits.iter().try_for_each(|edit| word.apply(edit, &|text| code.element(text)))?;
    Ok(code.parameters.metric().word(word.places))
}

#[test]
fn random_damage_is_exact_up_to_the_whole_space() {
    let codes = [
        Parameters::subspace(2, 4, 3, 2, 2),
        Parameters::subspace(9, 2, 2, 1, 3),
        Parameters::folded(4, 6, 6, 2, 2, 2),
        Parameters::gabidulin(2, 5, 5, 1),
        Parameters::list_l(3, 2, 2, 2, 2, 1),
        Parameters::interleaved(9, 4, 4, 1, 3),
        Parameters::interleaved_subspace(2, 4, 3, 2, 2),
    ];
    for code in codes.map(|parameters| Code::new(parameters).unwrap()) {
        let (most, message) = (code.parameters.damage_limits(), code.random_message(0));
        let beside = |rho| (0..=code.parameters.most_errors(rho)).map(move |t| damage(t, rho));
        for asked in (0..=most.erasures).flat_map(beside) {
            for seed in 0..4 {
                assert_eq!(measure(&code, &code.transmit(&message, asked, seed).unwrap()), asked);
            }
        }
        assert!(code.transmit(&message, damage(most.errors + 1, 0), 0).is_err());
        assert_eq!(
            code.transmit(&message, damage(most.errors, 1), 0).is_err(),
            code.parameters.family().is_rank_metric()
        );
        assert!(code.transmit(&message, damage(0, most.erasures + 1), 0).is_err());
    }
}

#[test]
fn damage_is_measured_and_not_counted() {
    let code = Code::new(Parameters::subspace(2, 6, 4, 2, 2)).unwrap();
    let cell = |row, column| Edit::Cell { row, column, digit: 1 };
    let after = |edits: &[Edit]| measure(&code, &edited(&code, edits).unwrap());
    assert_eq!(after(&[cell(0, 5)]), damage(1, 1));
    assert_eq!(after(&[cell(0, 5), cell(0, 9), cell(0, 1)]), damage(1, 1));
    assert_eq!(after(&[cell(0, 5), cell(1, 5), cell(2, 5)]), damage(1, 1));
    assert_eq!(after(&[cell(0, 5), cell(0, 5)]), damage(0, 0));
    assert_eq!(after(&[Edit::Drop { row: 1 }, Edit::Mix { seed: 3 }]), damage(0, 1));
    assert_eq!(after(&[Edit::Rival { seed: 3 }]).erasures, 0);
    for wrong in [cell(4, 0), cell(0, 16), Edit::Add { elements: vec!["32".into(); 3] }] {
        assert_eq!(edited(&code, &[wrong]).unwrap_err().field(), "edits");
    }
}

#[test]
fn a_rank_one_error_has_rank_one_and_a_rival_is_at_the_minimum_distance() {
    let code = Code::new(Parameters::gabidulin(3, 6, 6, 3)).unwrap();
    for seed in 0..20 {
        assert_eq!(
            measure(&code, &edited(&code, &[Edit::RankOne { seed }]).unwrap()),
            damage(1, 0)
        );
        let all_rows: Vec<Edit> = (0..6).map(|row| Edit::Lean { row, seed }).collect();
        assert_eq!(measure(&code, &edited(&code, &all_rows).unwrap()), damage(4, 0));
    }
    assert!(edited(&code, &[Edit::Inject { seed: 0 }]).is_err());
}

#[test]
fn a_dropped_row_of_a_matrix_keeps_its_place_and_hides_its_error() {
    let folded = Parameters::folded(2, 12, 12, 2, 2, 3);
    let edits = [1, 2].map(|row| Edit::Cell { row, column: row, digit: 1 });
    let edits = [&edits[..], &[Edit::Drop { row: 1 }]].concat();
    let code = Code::new(folded).unwrap();
    let word = edited(&code, &edits).unwrap();
    assert_eq!(word.iter().map(Vec::len).collect::<Vec<_>>(), [3, 0, 3, 3]);
    assert_eq!(measure(&code, &word), damage(1, 1));
    let across = Code::new(folded.with_windows(Windows::Across)).unwrap();
    assert_eq!(edited(&across, &edits).unwrap_err().field(), "windows");
    assert_eq!(across.check_word(&word).unwrap_err().field(), "windows");
}

#[test]
fn removing_an_edit_renumbers_the_rows_of_later_ones() {
    let inject = |seed| Edit::Inject { seed };
    let drop = |row| Edit::Drop { row };
    let edits = [inject(1), inject(2), drop(4), drop(5), drop(0)];
    let kept = Edit::remove(&edits, 0, &Parameters::subspace(2, 6, 4, 2, 2), 4);
    assert_eq!(kept, [inject(2), drop(4), drop(0)]);
}

/// The damage that each sink measures in a codeword, which is `None` if it cannot undo the mixing.
fn at_sinks(code: &Code, topology: Topology, faults: Faults, seed: u32) -> [Option<Damage>; 2] {
    let network = Network { graph: Graph::new(topology, seed), faults, seed };
    let (codeword, mut random) =
        (code.codeword(&code.random_message(0)), Random::new(seed, Purpose::Packet));
    network.best_draw(code).1.map(|route| {
        let word = route.carry(&code.field, codeword.clone(), || code.random_packet(&mut random));
        route.damage.inspect(|&planned| assert_eq!(measure(code, &word), planned))
    })
}

#[test]
fn cuts_erase_and_hostile_nodes_inject() {
    let code = Code::new(Parameters::subspace(251, 8, 8, 2, 2)).unwrap();
    let outcome = |cut: &[u32], hostile: &[u32]| {
        at_sinks(&code, Topology::Butterfly, Faults { cut, noisy: &[], hostile }, 1)
            .map(Option::unwrap)
    };
    assert_eq!(outcome(&[], &[]), [damage(0, 0); 2]);
    assert_eq!(outcome(&[3], &[]), [damage(0, 2), damage(0, 0)]);
    assert_eq!(outcome(&[0, 1], &[]), [damage(0, 8); 2]);
    assert_eq!(outcome(&[], &[3, 3]), [damage(2, 0); 2]);
}

#[test]
fn a_whole_network_loses_nothing_and_one_noisy_link_is_an_error_of_rank_at_most_one() {
    let code = Code::new(Parameters::gabidulin(2, 16, 6, 2)).unwrap();
    let mut ranks = Vec::new();
    for (topology, seed) in [Topology::Butterfly, Topology::Layered].into_iter().cycle().zip(0..12)
    {
        let with = |noisy: &[u32]| {
            at_sinks(&code, topology, Faults { cut: &[], noisy, hostile: &[] }, seed)
        };
        assert_eq!(with(&[]), [Some(damage(0, 0)); 2]);
        ranks.extend((0..9).flat_map(|link| with(&[link])).map(|found| found.unwrap().errors));
    }
    assert_eq!(ranks.iter().max(), Some(&1));
    let cut = Faults { cut: &[3], noisy: &[], hostile: &[] };
    assert_eq!(at_sinks(&code, Topology::Butterfly, cut, 0), [None, Some(damage(0, 0))]);
}
