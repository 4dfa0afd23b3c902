use super::radii::{self, Design};
use super::*;
use crate::keyword::Keyword;

#[test]
fn folded_radii_pass_half_the_distance() {
    let figures = [
        (16, 2, 2, 4, 2, 1),
        (64, 8, 3, 8, 5, 3),
        (256, 32, 4, 16, 10, 7),
        (512, 64, 5, 16, 22, 14),
    ];
    for (n, k, s, h, list, unique) in figures {
        let parameters = Parameters::folded(2, n, n, k, s, h);
        assert_eq!((parameters.radius(0), parameters.unique_radius(0)), (Some(list), Some(unique)));
    }
}

#[test]
fn subspace_guarantee_is_the_papers_inequality() {
    for (n, k, s) in [(4, 2, 2), (9, 9, 3), (7, 1, 5), (6, 3, 1)] {
        let parameters = Parameters::subspace(2, 9, n as u32, k as u32, s as u32);
        for (errors, erasures) in (0..40).flat_map(|t| (0..=n).map(move |rho| (t, rho))) {
            let expected = s * erasures + errors < s * (n - k + 1);
            assert_eq!(parameters.guarantees(Damage { errors, erasures }), expected);
        }
    }
}

#[test]
fn multiplicity_pays_at_higher_rates() {
    let with = |c| Parameters::list_l(4, 3, 3, 3, 6, c);
    assert_eq!([1, 2, 3].map(|c| with(c).radius(0)), [Some(3), Some(6), Some(5)]);
    assert_eq!(with(1).best_multiplicity(), 2);
    assert_eq!(Parameters::list_l(4, 2, 3, 3, 6, 1).best_multiplicity(), 1);
}

#[test]
fn plotted_radii_are_the_exact_ones_at_the_rate_of_k_minus_one() {
    let exact = |parameters: Parameters| parameters.radius(0).unwrap() as f64;
    // The guarantee is t < curve · rows, so the exact radius is the last integer below it.
    let last_below = |bound: f64| (bound - 1e-9).floor();
    for k in 1..=12 {
        let rate = f64::from(k - 1) / 24.0;
        for s in 1..=4 {
            let bound = 24.0 * radii::subspace(s.into(), rate);
            assert_eq!(exact(Parameters::subspace(2, 24, 24, k, s)), last_below(bound));
            let bound = 4.0 * radii::folded(s.into(), 6.0, rate);
            assert_eq!(exact(Parameters::folded(2, 24, 24, k, s, 6)), last_below(bound));
            let bound = 24.0 * radii::interleaved(s.into(), rate);
            assert_eq!(exact(Parameters::interleaved(2, 24, 24, k, s)), last_below(bound));
        }
        for (list_size, c) in [(1, 1), (3, 1), (4, 2), (6, 3)] {
            let bound = 4.0 * radii::list_l(list_size.into(), c.into(), f64::from(k - 1) / 36.0);
            assert_eq!(exact(Parameters::list_l(5, 9, 4, k, list_size, c)), last_below(bound));
        }
    }
    assert!((radii::list_l_best(400.0, 0.25) - radii::list_l_limit(0.25)).abs() < 0.03);
}

#[test]
fn the_corrected_choice_of_s_and_h_keeps_the_papers_promise() {
    assert!((radii::folded(10.0, 100.0, 0.5) - 0.4096).abs() < 5e-5);
    assert!((radii::folded(20.0, 400.0, 0.5) - 0.4524).abs() < 5e-5);
}

#[test]
fn designs_reach_their_radius_and_no_shorter_code_does() {
    let reaches = |code: Parameters, rate: u32, gap: u32| {
        code.radius(0).is_some_and(|t| 1000 * t >= (1000 - rate - gap) as usize * code.rows())
    };
    for (rate, gap) in [(250, 250), (500, 200), (100, 340), (125, 150), (700, 250)] {
        let design = Design::new(rate, gap).unwrap();
        let code = design.parameters().unwrap();
        assert_eq!(code.radius(0), Some(design.errors as usize));
        assert!(reaches(code, rate, gap));
        for n in (code.h()..code.n()).step_by(code.h()).map(|n| n as u32) {
            let shorter = code.with(Letter::N, n).with(Letter::K, (rate * n).div_ceil(1000));
            assert!(!reaches(shorter, rate, gap));
        }
    }
    assert_eq!(
        Design::new(500, 50).map(|design| (design.s, design.h, design.parameters())),
        Some((20, 400, None))
    );
    assert_eq!(Design::new(500, 1).map(|design| design.s), Some(1000));
    assert_eq!(Design::new(600, 400), None);
}

#[test]
fn every_broken_change_has_a_valid_offer() {
    for &family in Family::ALL {
        for &letter in family.letters() {
            for value in [0, 1, 2, 3, 6, 7, 33, 512, 513, 65_536, 65_537, u32::MAX] {
                let offer = Parameters::example(family).with(letter, value).nearest_valid(letter);
                assert!(offer.is_some(), "{family:?} {letter:?} = {value}");
            }
        }
    }
    let code = Parameters::example(Family::Subspace);
    assert_eq!(
        code.with(Letter::N, 7).nearest_valid(Letter::N),
        Some(Parameters::subspace(2, 7, 7, 2, 2))
    );
    assert_eq!(code.with(Letter::Q, 6).nearest_valid(Letter::Q), Some(code.with(Letter::Q, 7)));
}

#[test]
fn the_largest_fields_are_exactly_those_within_the_limit() {
    let limit = num_bigint::BigUint::from(1_u32) << 512;
    for q in (2..=65_536).filter(|&q| crate::field::prime_power(q).is_some()) {
        let m = parameters::max_degree(q);
        assert!(
            num_bigint::BigUint::from(q).pow(m) <= limit
                && num_bigint::BigUint::from(q).pow(m + 1) > limit
        );
        assert_eq!(Parameters::gabidulin(q, m, 1, 1).check(), Ok(()));
        assert_eq!(Parameters::gabidulin(q, m + 1, 1, 1).check().unwrap_err().field(), "m");
    }
}

#[test]
fn elements_of_another_field_are_refused() {
    let [small, large] = [4, 40].map(|m| Code::new(Parameters::gabidulin(2, m, 4, 2)).unwrap());
    let foreign = large.random_message(1);
    assert_eq!(small.encode(&foreign).unwrap_err().field(), "message");
    let word = large.encode(&foreign).unwrap();
    assert_eq!(small.check_word(&word).unwrap_err().field(), "received");
}

#[test]
fn the_longest_list_is_no_more_than_all_messages() {
    assert_eq!(Parameters::subspace(2, 6, 4, 2, 2).longest_list(), (2, 6));
    assert_eq!(Parameters::subspace(3, 4, 4, 1, 5).longest_list(), (3, 4));
    assert_eq!(Parameters::gabidulin(2, 6, 6, 2).longest_list(), (2, 0));
    assert_eq!(Parameters::list_l(3, 2, 2, 2, 4, 1).longest_list(), (4, 1));
}

/// The shared code reads a definition's counts, and must find what its functions really make.
#[test]
fn every_definition_agrees_with_itself() {
    for &family in Family::ALL {
        let parameters = Parameters::example(family);
        assert_eq!((parameters.family, parameters.fitted(&[])), (family, parameters));
        let code = Code::new(parameters).unwrap();
        let (message, c) = (code.random_message(1), parameters.multiplicity());
        let codeword = code.codeword(&message);
        let points = code.interpolation_points(&codeword);
        assert!(points.iter().all(|point| point.len() == 1 + parameters.variables()));
        assert_eq!(points.len() * c * (c + 1) / 2, parameters.equations(codeword.len()));
        for (row, values) in codeword.iter().enumerate() {
            let blocks = parameters.first_y()..parameters.row_width();
            for block in blocks {
                let argument = (family.definition().argument)(&code, &codeword, row, block);
                let f = code.split_polynomials(&message).nth(parameters.polynomial_in(block));
                assert_eq!(f.unwrap().evaluate(&code.field, &[argument]), [values[block]]);
            }
        }
    }
}

#[test]
fn long_codes_with_crossing_windows_near_their_curve_and_pass_unique_decoding() {
    for (s, h) in [(2, 4), (3, 8), (4, 16), (2, 2)] {
        for k in (16..512).step_by(16) {
            let code = Parameters::folded(2, 512, 512, k, s, h).with_windows(Windows::Across);
            let (rate, rows) = (f64::from(k) / 512.0, code.rows() as f64);
            let curve = radii::across(s.into(), h.into(), rate);
            assert!((code.radius(0).unwrap() as f64 - curve * rows).abs() <= 1.5, "{code:?}");
            assert_eq!(curve > (1.0 - rate) / 2.0, h > s + 1, "{code:?}");
        }
    }
}

#[test]
fn every_block_of_a_subcode_vanishes_at_the_first_powers_of_gamma() {
    for (q, m, k, s, block) in
        [(2, 6, 2, 2, 2), (3, 9, 9, 3, 3), (4, 12, 12, 4, 6), (9, 5, 5, 5, 5)]
    {
        let code = Code::new(Parameters::subspace(q, m, m, k, s).with_block(block)).unwrap();
        let message = code.random_message(1);
        assert_eq!(message.len() as u32, k - (s - 1) * k / block);
        let coefficients = code.coefficients(&message);
        assert_eq!(code.subcode.as_ref().unwrap().message(&coefficients), message);
        let powers = code.field.powers(&code.gamma, s as usize - 1);
        for (number, part) in coefficients.chunks(block as usize).enumerate() {
            let part = [&vec![Element::ZERO; number * part.len()], part].concat();
            let values = crate::algebra::Linearized(part).evaluate(&code.field, &powers);
            assert!(values.iter().all(Element::is_zero));
        }
    }
}

#[test]
fn a_bad_block_or_windows_is_refused_by_name_with_a_valid_offer() {
    let code = Parameters::subspace(2, 12, 12, 6, 3);
    for (wished, words, offered) in [
        (code.with_block(4), "must divide k = 6", code.with_block(3)),
        (code.with_block(2), "at least s = 3", code.with_block(3)),
        (code.with_block(0), "at least s = 3", code.with_block(3)),
        (code.with_block(u32::MAX), "must divide", code.with_block(6)),
        (code.with(Letter::S, 1).with_block(2), "s ≥ 2", code.with(Letter::S, 2).with_block(2)),
        (
            Parameters::gabidulin(2, 6, 6, 2).with_block(2),
            "no block",
            Parameters::gabidulin(2, 6, 6, 2),
        ),
    ] {
        let refusal = wished.check().unwrap_err();
        assert!(refusal.field() == "block" && refusal.to_string().contains(words), "{refusal}");
        assert_eq!((wished.radius(0), wished.nearest_with_block()), (None, offered));
    }
    let across = code.with_windows(Windows::Across);
    assert_eq!(across.check().unwrap_err().field(), "windows");
    assert_eq!(across.nearest_valid(Letter::Q), Some(code));
    let longer = code.with_block(3).with(Letter::K, 8);
    assert_eq!(longer.nearest_valid(Letter::K), Some(longer.with_block(4)));
}

/// Fails if any source file but these and the tests has one of the names.
fn assert_named_only_in(names: &[String], files: &[&str]) {
    let mut pending = vec![std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src")];
    let mut checked = 0;
    while let Some(path) = pending.pop() {
        if files.iter().chain(&["tests", "tests.rs"]).any(|end| path.ends_with(end)) {
            continue;
        } else if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for name in names {
                assert!(!product.contains(name), "{} names {name}", path.display());
            }
            checked += 1;
        }
    }
    assert!(checked > 50);
}

/// The rule of CONTRIBUTING.md, which keeps a new family to the files that it lists.
#[test]
fn only_a_familys_own_files_name_its_variant() {
    let mut names: Vec<_> = Family::ALL.iter().map(|it| format!("Family::{it:?}")).collect();
    names.extend(["Family::*", "Family::{"].map(String::from));
    assert_named_only_in(&names, &["code/family", "wording/families.rs"]);
}

#[test]
fn only_the_metrics_own_files_ask_which_it_is() {
    let files = [
        "code/family",
        "code/metric.rs",
        "code/rival.rs",
        "code/contenders.rs",
        "channel/metric",
        "wording/metrics",
    ];
    assert_named_only_in(&["Metric::", "is_rank_metric"].map(String::from), &files);
}
