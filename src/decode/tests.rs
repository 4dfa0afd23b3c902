use super::recovery::{Outcome, Recovery};
use super::*;
use crate::algebra::{AffineSpace, Linearized, matrix};
use crate::code::{Damage, Metric, Parameters, RecoveryKind, Windows};
use crate::random::{Purpose, Random};
use std::collections::BTreeSet;

mod successors;

const ALL: Decoder =
    Decoder { interpolation: Interpolation::Koetter, interpolants: Interpolants::All };
const GAUSS: Decoder = Decoder { interpolation: Interpolation::Gauss, ..ALL };

fn code(parameters: Parameters) -> Code {
    Code::new(parameters).unwrap()
}

fn codes() -> Vec<Code> {
    let parameters = [
        Parameters::subspace(2, 6, 4, 2, 2),
        Parameters::subspace(2, 70, 9, 4, 3),
        Parameters::subspace(3, 11, 5, 5, 2),
        Parameters::subspace(4, 9, 5, 1, 4),
        Parameters::subspace(9, 3, 3, 2, 1),
        Parameters::subspace(256, 3, 3, 2, 5),
        Parameters::subspace(257, 1, 1, 1, 2),
        Parameters::folded(2, 16, 16, 2, 2, 4),
        Parameters::folded(3, 13, 12, 2, 2, 3),
        Parameters::folded(4, 18, 18, 3, 3, 6),
        Parameters::gabidulin(2, 130, 11, 4),
        Parameters::gabidulin(65_521, 5, 5, 1),
        Parameters::list_l(3, 4, 2, 2, 3, 1),
        Parameters::list_l(2, 7, 1, 2, 3, 1),
        Parameters::list_l(9, 2, 4, 3, 2, 1),
        Parameters::list_l(4, 3, 3, 3, 6, 2),
        Parameters::list_l(5, 3, 4, 4, 4, 3),
        Parameters::subspace(2, 20, 9, 4, 2).with_block(4),
        Parameters::subspace(9, 6, 6, 6, 3).with_block(3),
        Parameters::folded(4, 16, 16, 4, 2, 4).with_block(2),
        Parameters::folded(2, 60, 60, 37, 2, 4).with_windows(Windows::Across),
        Parameters::folded(4, 24, 24, 3, 3, 4).with_windows(Windows::Across).with_block(3),
        Parameters::folded(3, 12, 12, 1, 2, 2).with_windows(Windows::Across),
        Parameters::interleaved(2, 9, 9, 2, 2),
        Parameters::interleaved(4, 7, 6, 1, 3),
        Parameters::interleaved(3, 5, 5, 2, 1),
        Parameters::interleaved_subspace(2, 5, 4, 2, 2),
        Parameters::interleaved_subspace(9, 3, 3, 1, 3),
    ];
    parameters.map(code).into()
}

fn has_roots(code: &Code) -> bool {
    code.parameters.recovery() == RecoveryKind::RootSearch
}

fn is_subspace(code: &Code) -> bool {
    code.parameters.metric() == Metric::Subspace
}

fn transmit(code: &Code, errors: usize, erasures: usize, seed: u32) -> (Row, Vec<Row>) {
    let message = code.random_message(seed);
    let received = code.transmit(&message, Damage { errors, erasures }, seed).unwrap();
    (message, received)
}

/// Words of every kind: nothing received, the whole space, random damage, and two codewords at once.
fn words(code: &Code, count: u32) -> Vec<Vec<Row>> {
    let most = code.parameters.damage_limits();
    let errors = most.errors.min(24);
    let lost = if is_subspace(code) { most.erasures } else { most.erasures.min(1) };
    let mut random = Random::new(7, Purpose::Trial);
    let mut draw = |most: usize| random.below(most as u32 + 1) as usize;
    let between: Vec<_> = (0..count).map(|_| (draw(errors), draw(lost))).collect();
    let damages = [(0, most.erasures), (errors, 0), (0, 0)].into_iter().chain(between);
    let damaged = damages.zip(0..).map(|((errors, erasures), seed)| {
        transmit(code, errors.min(code.parameters.most_errors(erasures)), erasures, seed).1
    });
    let two_codewords = [1, 2].map(|seed| transmit(code, 0, 0, seed).1).concat();
    damaged.chain(is_subspace(code).then_some(two_codewords)).collect()
}

fn all_messages(code: &Code) -> Vec<Row> {
    let (field, k) = (&*code.field, code.parameters.message_symbols());
    let degree = if has_roots(code) { 1 } else { field.degree() };
    let unit = |index: usize| {
        let mut message = vec![Element::ZERO; k];
        message[index / degree] = field.unit(index % degree, 1);
        message
    };
    let space =
        AffineSpace { offset: vec![Element::ZERO; k], basis: (0..k * degree).map(unit).collect() };
    let mut messages: Vec<Row> = space.members(field).collect();
    messages.sort();
    messages
}

fn members(code: &Code, solutions: &Solutions) -> BTreeSet<Row> {
    let mut members = BTreeSet::new();
    if let Solutions::Roots(roots) = solutions {
        members.extend(roots.iter().cloned());
    }
    if let Some(space) = solutions.space() {
        assert!(space.members(&code.field).all(|member| members.insert(member)));
    }
    members
}

/// Whether E(X) is zero, by composing the polynomials as the paper defines it.
fn solves(code: &Code, interpolant: &Interpolant, message: &[Element]) -> bool {
    let (field, k) = (&*code.field, code.parameters.k());
    let f = Linearized(code.coefficients(message)[..k].to_vec());
    let mut sum = interpolant.0[0].0.clone();
    let mut inner = f.clone();
    for (number, part) in interpolant.0[1..].iter().enumerate() {
        if code.parameters.family.is_interleaved() {
            inner = Linearized(message[number * k..][..k].to_vec());
        }
        field.add_scaled(&mut sum, &Element::ONE, &part.compose(field, &inner).0);
        let next = if has_roots(code) { f.clone() } else { Linearized(vec![code.gamma]) };
        inner = inner.compose(field, &next);
    }
    sum.iter().all(Element::is_zero)
}

#[test]
fn the_theorems_hold_at_the_very_edge() {
    for code in codes() {
        let parameters = code.parameters;
        assert!(parameters.radius(0).is_some(), "{parameters:?}");
        for erasures in 0..=parameters.damage_limits().erasures {
            let Some(errors) = parameters.radius(erasures) else { continue };
            // One error more, and the message is off the decoder's list, however lucky the word.
            if errors < parameters.most_errors(erasures) {
                let (message, received) = transmit(&code, errors + 1, erasures, 0);
                let found = ALL.decode(&code, &received).unwrap().found();
                assert!(!found.contains(&message), "{parameters:?} ρ = {erasures}");
            }
            for (seed, decoder) in (0..6).zip([Decoder::default(), ALL].iter().cycle()) {
                let (message, received) = transmit(&code, errors, erasures, seed);
                let decoding = decoder.decode(&code, &received).unwrap();
                assert!(decoding.is_solution(&message), "{parameters:?} ρ = {erasures}");
                let list = decoding.list();
                assert!(list.as_ref().is_none_or(|list| list.contains(&message)));
                assert!(!has_roots(&code) || list.unwrap().len() <= parameters.list_size());
                assert!(decoding.dimension() <= Some(parameters.dimension_bound()));
            }
        }
    }
}

#[test]
fn koetter_vs_gauss() {
    for code in codes().iter().filter(|code| code.parameters.multiplicity() == 1) {
        for word in words(code, 8) {
            let [koetter, gauss] = [ALL, GAUSS].map(|decoder| decoder.decode(code, &word).unwrap());
            let Solved { system, generators, solutions, .. } = &koetter.solved;
            assert_eq!(generators[0], gauss.solved.generators[0]);
            assert_eq!(generators.len(), gauss.solved.generators.len());
            let mut values =
                generators.iter().flat_map(|q| q.evaluate(&code.field, &system.points));
            assert!(values.all(|value| value.is_zero()));
            assert_eq!((koetter.dimension(), koetter.list()), (gauss.dimension(), gauss.list()));
            assert!(koetter.dimension() <= Some(code.parameters.dimension_bound()));
            assert!(solutions.space().is_none_or(|space| gauss.is_solution(&space.offset)));
        }
    }
}

#[test]
fn solutions_and_list_vs_brute_force() {
    let tiny = [
        Parameters::subspace(2, 3, 3, 2, 2),
        Parameters::subspace(2, 3, 3, 3, 3),
        Parameters::subspace(3, 2, 2, 2, 2),
        Parameters::subspace(4, 2, 2, 2, 3),
        Parameters::folded(2, 4, 4, 2, 2, 2),
        Parameters::folded(2, 6, 6, 1, 2, 3),
        Parameters::list_l(3, 2, 2, 3, 3, 1),
        Parameters::list_l(4, 1, 3, 2, 4, 2),
        Parameters::subspace(2, 4, 4, 3, 2).with_block(3),
        Parameters::subspace(2, 4, 4, 4, 2).with_block(2),
        Parameters::subspace(4, 3, 3, 3, 3).with_block(3),
        Parameters::folded(2, 6, 6, 2, 2, 3).with_block(2),
        Parameters::folded(2, 8, 8, 1, 2, 2).with_windows(Windows::Across),
        Parameters::folded(4, 4, 4, 1, 2, 2).with_windows(Windows::Across),
        Parameters::gabidulin(4, 4, 4, 1),
        Parameters::interleaved(2, 4, 4, 1, 2),
        Parameters::interleaved(2, 3, 3, 1, 3),
        Parameters::interleaved(4, 2, 2, 1, 2),
        Parameters::interleaved_subspace(2, 2, 2, 2, 2),
        Parameters::interleaved_subspace(3, 2, 2, 1, 3),
    ];
    let (mut outcomes, mut saw_short_bound, mut saw_long_list) = (Vec::new(), false, false);
    for code in tiny.map(code) {
        let messages = all_messages(&code);
        for word in words(&code, 30) {
            let rows = code.essential_rows(&word);
            let is_near = |message: &&Row| code.guarantees(code.measure(message, &rows));
            let near: Vec<Row> = messages.iter().filter(is_near).cloned().collect();
            saw_long_list |= near.len() > 1;
            for decoder in [Decoder::default(), ALL, GAUSS] {
                let decoding = decoder.decode(&code, &word).unwrap();
                let solved = &decoding.solved;
                let solves_all = |message: &&Row| {
                    solved.interpolants().iter().all(|q| solves(&code, q, message))
                };
                assert_eq!(
                    members(&code, &solved.solutions),
                    messages.iter().filter(solves_all).cloned().collect()
                );
                assert!(messages.iter().all(|f| decoding.is_solution(f) == solves_all(&f)));
                assert_eq!(decoding.list().unwrap(), near);
                saw_short_bound |= solved.system.monomials.bound < code.parameters.k();
                if !has_roots(&code) {
                    let mut recovery = Recovery::new(&code, solved.interpolants());
                    let mut equation = recovery::Equation::default();
                    while recovery.write_next(&mut equation) {
                        outcomes.push(recovery.impose(&equation).unwrap());
                    }
                }
            }
        }
    }
    assert!(saw_short_bound && saw_long_list);
    for outcome in
        [Outcome::Solved, Outcome::Free, Outcome::Holds, Outcome::Cuts, Outcome::Contradiction]
    {
        assert!(outcomes.contains(&outcome), "{outcome:?} was never reached");
    }
}

#[test]
fn a_q_without_linear_terms_has_the_solutions_of_its_root() {
    for code in [Parameters::subspace(2, 4, 4, 2, 2), Parameters::subspace(3, 3, 3, 1, 2)].map(code)
    {
        let square = Linearized(vec![Element::ZERO, Element::ZERO, Element::ONE]);
        for seed in 0..20 {
            let solved =
                ALL.solve(&code, &transmit(&code, 5, 0, seed).1, &mut |_, _, _| ()).unwrap();
            let q = &solved.generators[0];
            let raised =
                Interpolant(q.0.iter().map(|part| square.compose(&code.field, part)).collect());
            let [before, after] =
                [q.clone(), raised].map(|q| Solutions::of(&code, &[q], &mut |_, _, _| ()).unwrap());
            assert!(after.ambiguity().is_some());
            assert_eq!(members(&code, &before), members(&code, &after));
        }
    }
}

#[test]
fn mixing_the_received_rows_changes_nothing() {
    let mut random = Random::new(8, Purpose::Trial);
    for code in
        codes().iter().filter(|code| is_subspace(code) && code.parameters.multiplicity() == 1)
    {
        for word in words(code, 4).into_iter().filter(|word| !word.is_empty()) {
            let mut mixed = Vec::new();
            while matrix::rank(&code.field, &mixed) < matrix::rank(&code.field, &word) {
                let digits = std::iter::repeat_with(|| random.below(code.field.q()));
                mixed.push(matrix::combine(&code.field, digits, &word));
            }
            let [plain, mixed] = [word, mixed].map(|word| ALL.decode(code, &word).unwrap());
            assert_eq!((plain.dimension(), plain.list()), (mixed.dimension(), mixed.list()));
            assert!(
                plain.solved.solutions.space().is_none_or(|space| mixed.is_solution(&space.offset))
            );
        }
    }
}

/// An MRD code's weights follow from its parameters: 15 · 15 words have rank 3, the least.
#[test]
fn weights_and_miscorrections_of_a_tiny_gabidulin_code() {
    let code = code(Parameters::gabidulin(2, 4, 4, 2));
    let mut weights = [0; 5];
    for message in all_messages(&code) {
        weights[matrix::rank(&code.field, &code.codeword(&message))] += 1;
    }
    assert_eq!(weights, [1, 0, 0, 225, 30]);

    let (mut wrong, mut none) = (0, 0);
    for bits in 0..1 << 16 {
        let error: Vec<Row> =
            (0..4).map(|row| vec![Element::constant(bits >> (4 * row) & 15)]).collect();
        if matrix::rank(&code.field, &error) == 2 {
            match Decoder::default().decode(&code, &error).unwrap().list().unwrap().len() {
                0 => none += 1,
                _ => wrong += 1,
            }
        }
    }
    assert_eq!((wrong, none), (6_300, 1_050));
}

#[test]
fn folded_codes_of_research_size_correct_their_rows() {
    for (n, k, s, h, errors) in
        [(16, 2, 2, 4, 2), (64, 8, 3, 8, 5), (256, 32, 4, 16, 10), (512, 64, 5, 16, 22)]
    {
        let code = code(Parameters::folded(2, n, n, k, s, h));
        let (message, received) = transmit(&code, errors, 0, 1);
        assert_eq!(
            Decoder::default().decode(&code, &received).unwrap().list(),
            Some(vec![message])
        );
    }
}

#[test]
fn a_solution_space_of_dimension_four_turns_up_in_about_one_trial_of_q_to_the_m() {
    let code = code(Parameters::subspace(2, 4, 4, 2, 2));
    let dimension =
        |seed| ALL.decode(&code, &transmit(&code, 5, 0, seed).1).unwrap().dimension().unwrap();
    let dimensions: Vec<usize> = (0..3000).map(dimension).collect();
    // One in 16 is 187 of these, with a standard deviation of 13.
    assert!((123..=291).contains(&dimensions.iter().filter(|&&dimension| dimension == 4).count()));
    assert!(dimensions.iter().filter(|&&dimension| dimension == 0).count() > 2600);
}

#[test]
fn a_solution_space_is_shareable_and_holds_nothing_that_is_no_message() {
    fn shareable<T: Send + Sync + fmt::Debug>(value: &T) -> String {
        format!("{value:?}")
    }
    let wide = code(Parameters::subspace(2, 200, 4, 2, 2)).random_message(1);
    let code = code(Parameters::subspace(3, 4, 4, 2, 2));
    let word = [1, 2].map(|seed| transmit(&code, 0, 0, seed).1).concat();
    let decoding = ALL.decode(&code, &word).unwrap();
    let space = decoding.solutions().unwrap();
    assert!(shareable(&decoding).contains(&shareable(space)));
    assert!(space.contains(&code.random_message(2)));
    assert!(!space.contains(&[]) && !space.contains(&wide));
}

#[test]
fn lifting_turns_rank_into_errors_and_erasures() {
    for code in [Parameters::gabidulin(2, 9, 8, 2), Parameters::gabidulin(9, 7, 7, 1)].map(code) {
        let lifted = lifting::lifted_code(&code);
        for errors in 0..=5 {
            let (message, received) = transmit(&code, errors, 0, 3);
            let subspace = lifting::lift(&code, &received);
            assert_eq!(lifted.measure(&message, &subspace), Damage { errors, erasures: errors });
            let decoded = lifting::decode_by_division(&lifted, &subspace).unwrap();
            assert_eq!(decoded == Some(message), errors <= 3);
        }
    }
}
