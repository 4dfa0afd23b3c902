//! The library as a program outside it sees it.

use serde_json::json;
use std::fmt::Debug;
use subspace_explorer::explain::{Family, Keyword, Letter, Scenario, changes};
use subspace_explorer::*;

fn damage(errors: usize, erasures: usize) -> Damage {
    Damage { errors, erasures }
}

/// Each family's default numbers.
fn examples() -> impl Iterator<Item = Parameters> {
    let of =
        |&family| changes::parameters(&Scenario { family: Some(family), ..Scenario::default() });
    Family::ALL.iter().map(of)
}

/// Every family, and fields of every kind of arithmetic.
fn codes() -> Vec<Code> {
    let others = [
        Parameters::subspace(9, 3, 3, 1, 2),
        Parameters::subspace(257, 1, 1, 1, 2),
        Parameters::folded(4, 6, 6, 2, 2, 3),
        Parameters::folded(4, 8, 8, 2, 2, 4).with_block(2).with_windows(Windows::Across),
        Parameters::gabidulin(2, 130, 4, 2),
        Parameters::gabidulin(5, 30, 4, 2),
        Parameters::gabidulin(65_521, 4, 3, 1),
    ];
    examples().chain(others).map(|parameters| Code::new(parameters).unwrap()).collect()
}

#[test]
fn public_types_are_debug_send_and_sync() {
    fn holds<T: Debug + Send + Sync + 'static>() {}
    holds::<(Parameters, Code, Damage, Element, FiniteField, Error, Report)>();
    holds::<(Decoder, Decoding, SolutionSpace, Interpolants, Interpolation, Experiment, Outcomes)>(
    );
    let code = Code::new(Parameters::gabidulin(2, 3, 2, 1)).unwrap();
    assert_eq!(
        format!("{code:?}"),
        r#"Code { parameters: Parameters { code: "gabidulin", q: 2, m: 3, n: 2, k: 1 }, field: FiniteField { q: 2, degree: 3, modulus: "x^3 + x + 1" }, gamma: "2", points: ["1", "2"], .. }"#
    );
}

#[test]
fn arithmetic_keeps_the_laws_and_printing_reads_back() -> Result<(), Error> {
    for code in codes() {
        let field = code.field();
        for a in code.encode(&code.random_message(1))?.concat() {
            let b = code.gamma();
            assert_eq!(field.subtract(&field.add(&a, &b)?, &b)?, a);
            assert_eq!(field.divide(&field.multiply(&a, &b)?, &b)?, a);
            assert_eq!(field.power(&a, field.q().into())?, field.frobenius(&a)?);
            assert_eq!(field.with_coordinates(&field.coordinates(&a)?)?, a);
            assert_eq!(code.element(&field.polynomial(&a)?)?, a);
            assert_eq!(code.element(&code.decimal(&a))?, a);
            assert_eq!(field.with_bytes(&field.bytes(&a)?)?, a);
            assert_eq!(field.bytes(&a)?.len(), field.bytes(&field.zero())?.len());
            let integer: Option<u128> = code.decimal(&a).parse().ok();
            assert_eq!(field.integer(&a).ok(), integer);
            assert!(integer.is_none_or(|integer| field.with_integer(integer) == Ok(a)));
        }
        assert_eq!(field.power(&field.zero(), 0)?, field.one());
        assert_eq!(field.power(&field.zero(), u64::MAX)?, field.zero());
        let points: Vec<_> = code.points().iter().map(|&point| vec![point]).collect();
        assert_eq!(field.rank(&points)?, code.parameters().n());
        assert_eq!((field.rank(&[])?, field.rank(&[vec![]])?), (0, 0));
        assert!(field.rank(&[vec![field.one()], vec![]]).is_err());
        assert!(field.divide(&field.one(), &field.zero()).is_err());
        assert!(field.with_coordinates(&[field.q()]).is_err());
        let size = u128::from(field.q()).checked_pow(field.degree() as u32);
        assert!(size.is_none_or(|size| field.with_integer(size).is_err()));
        assert!(field.with_bytes(&[255; 1 << 20]).is_err());
        assert_eq!(field.with_bytes(&[])?, field.with_bytes(&[0; 99])?);
        assert!(field.with_coordinates(&vec![0; field.degree() + 1]).is_err());
    }
    Ok(())
}

#[test]
fn damage_between_words_is_what_was_done_and_the_radius_is_corrected() -> Result<(), Error> {
    for code in codes() {
        let (parameters, message) = (code.parameters(), code.random_message(2));
        let codeword = code.encode(&message)?;
        assert_eq!(
            (codeword.len(), codeword[0].len()),
            (parameters.rows(), parameters.row_width())
        );
        for erasures in 0..=parameters.damage_limits().erasures {
            let radius = parameters.radius(erasures);
            // The decoder lists the message at every t up to the radius, and at none past it.
            let last = radius.map_or(0, |most| most + 1).min(parameters.most_errors(erasures));
            for done in (0..=last).map(|errors| damage(errors, erasures)) {
                let received = code.transmit(&message, done, 3)?;
                assert_eq!(code.damage(&codeword, &received)?, done);
                let decoding = Decoder::new(Interpolation::Koetter, Interpolants::All)
                    .decode(&code, &received)?;
                let is_within = Some(done.errors) <= radius;
                assert!(!is_within || decoding.is_solution(&message), "{code:?} {done:?}");
                let is_listed = decoding.list().map(|list| list.contains(&message));
                assert!(
                    is_listed.is_none_or(|is_listed| is_listed == is_within),
                    "{code:?} {done:?}"
                );
            }
        }
    }
    Ok(())
}

#[test]
fn the_most_damage_can_be_done_all_at_once() -> Result<(), Error> {
    assert_eq!(Parameters::folded(2, 16, 16, 2, 2, 4).max_damage(), damage(4, 0));
    assert_eq!(Parameters::subspace(2, 6, 5, 2, 2).max_damage(), damage(12, 5));
    for code in codes() {
        code.transmit(&code.random_message(1), code.parameters().max_damage(), 1)?;
    }
    Ok(())
}

#[test]
fn an_own_error_is_added_with_its_sign() -> Result<(), Error> {
    let code = Code::new(Parameters::subspace(3, 3, 2, 1, 1))?;
    let word = |text: &str| code.read_word(text.as_bytes()).map(|(word, _)| word);
    let (sent, error) = (word("1,1\n3,3")?, word("0,1\n0,0")?);
    let received = code.add_error(&sent, &error)?;
    assert_eq!(received, word("1,2\n3,3")?);
    assert_eq!(code.damage(&sent, &received)?, damage(1, 1));
    assert_eq!(code.damage(&[], &received)?, damage(2, 0));
    let outside = vec![vec![code.element("x^2")?; 2]; 2];
    assert_eq!(code.add_error(&sent, &outside).unwrap_err().field(), "error");
    Ok(())
}

#[test]
fn typed_calls_build_the_code_of_a_link() -> Result<(), Error> {
    let parameters = Parameters::subspace(9, 3, 2, 2, 2).with_block(2);
    let link = "#q=9&m=3&n=2&k=2&s=2&block=2&modulus=734&gamma=649&points=5,100";
    let (linked, warnings) = Code::from_scenario_with_warnings(link)?;
    let plain = Code::with_modulus(parameters, &[2, 1, 0, 0, 0, 0, 1])?;
    let element = |integer| plain.field().with_integer(integer);
    let (gamma, points) = (element(649)?, [element(5)?, element(100)?]);
    for typed in [
        plain.with_gamma(gamma)?.with_points(&points)?,
        plain.with_points(&points)?.with_gamma(gamma)?,
    ] {
        assert_eq!(format!("{typed:?}"), format!("{linked:?}"));
        assert_eq!(typed.encode(&[gamma])?, linked.encode(&[gamma])?);
    }
    assert!(warnings.is_empty());
    assert_eq!(Code::from_scenario_with_warnings("#code=kk&modulos=7&L=3")?.1.len(), 2);
    Ok(())
}

#[test]
fn each_refusal_has_its_kind() {
    let parameters = Parameters::gabidulin(3, 2, 2, 1);
    let code = Code::new(parameters).unwrap();
    let (one, message) = (code.field().one(), code.random_message(1));
    let foreign = Code::new(Parameters::gabidulin(2, 200, 1, 1)).unwrap().random_message(1)[0];
    let moduli: [&[u32]; 5] = [&[], &[1, 0, 2], &[2, 0, 1], &[4, 0, 1], &[u32::MAX; 3]];
    for modulus in moduli {
        assert_eq!(Code::with_modulus(parameters, modulus).unwrap_err().kind(), ErrorKind::Modulus);
    }
    for (refusal, kind) in [
        (parameters.with_block(1).check().err(), ErrorKind::Parameters),
        (Parameters::interleaved(2, 4, 4, 2, 33).check().err(), ErrorKind::Limit),
        (run("#m=512&n=512&s=9&interpolation=gauss&edits=damage:999,0,1").err(), ErrorKind::Limit),
        (code.with_gamma(one).err(), ErrorKind::Points),
        (code.with_gamma(foreign).err(), ErrorKind::Points),
        (code.with_points(&[one]).err(), ErrorKind::Points),
        (code.with_points(&[one, foreign]).err(), ErrorKind::Points),
        (code.field().with_integer(9).err(), ErrorKind::Element),
        (code.element("x^").err(), ErrorKind::Element),
        (code.encode(&[]).err(), ErrorKind::Message),
        (Decoder::default().decode(&code, &[]).err(), ErrorKind::Word),
        (code.transmit(&message, damage(2, 1), 0).err(), ErrorKind::Damage),
        (run("{").err(), ErrorKind::Input),
    ] {
        assert_eq!(refusal.as_ref().map(Error::kind), Some(kind), "{refusal:?}");
    }
}

#[test]
fn invalid_parameters_guarantee_nothing() {
    let values = [0, 1, 3, 513, u32::MAX];
    let changes = || Letter::ALL.iter().flat_map(|&letter| values.map(|value| (letter, value)));
    let options =
        [0, 2, u32::MAX].map(|block| Parameters::folded(2, 8, 8, 2, 2, 4).with_block(block));
    for example in examples().chain(options.map(|code| code.with_windows(Windows::Across))) {
        for ((a, x), (b, y)) in changes().flat_map(|one| changes().map(move |two| (one, two))) {
            let parameters = example.with(a, x).with(b, y);
            let (none, huge) = (damage(0, 0), damage(usize::MAX, usize::MAX));
            std::hint::black_box((
                (parameters.rows(), parameters.row_width(), parameters.field_degree()),
                (parameters.degree_bound(usize::MAX), parameters.unknowns(usize::MAX)),
                (parameters.sure_roots(huge), parameters.received_rows(huge)),
                (
                    parameters.dimension_bound(),
                    parameters.longest_list(),
                    parameters.message_symbols(),
                ),
                (
                    parameters.packet_rate(),
                    parameters.symbol_rate(),
                    parameters.best_multiplicity(),
                ),
            ));
            assert!(!parameters.guarantees(huge));
            assert_eq!(parameters.radius(usize::MAX), None);
            assert_eq!(parameters.unique_radius(usize::MAX), None);
            if let Err(refusal) = parameters.check() {
                assert_eq!(Code::new(parameters).unwrap_err(), refusal);
                assert_eq!((parameters.radius(0), parameters.unique_radius(0)), (None, None));
                assert_eq!(parameters.max_damage(), none);
            }
        }
    }
    assert_eq!(Parameters::folded(2, 8, 8, 2, 2, 0).rows(), 0);
}

#[test]
fn an_element_of_another_field_is_refused_by_all_or_by_none() {
    let codes = codes();
    let largest = Code::new(Parameters::gabidulin(2, 512, 1, 1)).unwrap();
    let too_large = largest.field().with_coordinates(&[1; 512]).unwrap();
    for code in &codes {
        let (field, message) = (code.field(), code.random_message(1));
        let codeword = code.encode(&message).unwrap();
        let decoding = Decoder::default().decode(code, &codeword).unwrap();
        assert!(field.coordinates(&too_large).is_err());
        for foreign in codes.iter().map(|other| other.random_message(4)[0]).chain([too_large]) {
            let mut word = codeword.clone();
            *word[0].last_mut().unwrap() = foreign;
            let accepted = [
                field.add(&foreign, &foreign).is_ok(),
                field.subtract(&field.one(), &foreign).is_ok(),
                field.multiply(&foreign, &field.one()).is_ok(),
                field.divide(&foreign, &field.one()).is_ok(),
                field.power(&foreign, 3).is_ok(),
                field.frobenius(&foreign).is_ok(),
                field.polynomial(&foreign).is_ok(),
                field.rank(&word).is_ok(),
                code.add_error(&codeword, &word).is_ok(),
                code.add_error(&word, &codeword).is_ok(),
                code.damage(&codeword, &word).is_ok(),
                code.damage(&word, &codeword).is_ok(),
                Decoder::default().decode(code, &word).is_ok(),
            ];
            let fits = field.coordinates(&foreign).is_ok();
            assert_eq!(accepted, [fits; 13], "{code:?}");
            assert!(!code.decimal(&foreign).is_empty());
            let symbols = vec![foreign; message.len()];
            assert!(code.encode(&symbols).is_err() || fits);
            assert!(code.transmit(&symbols, damage(1, 0), 0).is_err() || fits);
            assert!(!decoding.is_solution(&symbols) || fits);
            assert!(!decoding.solutions().is_some_and(|space| space.contains(&symbols)) || fits);
        }
    }
}

#[test]
fn wrong_shapes_are_refused_by_name() {
    for code in codes() {
        let message = code.random_message(1);
        let codeword = code.encode(&message).unwrap();
        let has_fixed_rows = code.parameters().family().is_rank_metric();
        // An empty row of a matrix is an erased one.
        let too_short = (!has_fixed_rows).then_some(0);
        for width in too_short.into_iter().chain([code.parameters().row_width() + 1]) {
            let mut ragged = codeword.clone();
            ragged[0].resize(width, Element::default());
            let refusals = [
                code.add_error(&ragged, &codeword).unwrap_err(),
                code.add_error(&codeword, &ragged).unwrap_err(),
                code.add_error(&codeword, &codeword[1..]).unwrap_err(),
                code.damage(&ragged, &codeword).unwrap_err(),
                code.damage(&codeword, &ragged).unwrap_err(),
                Decoder::default().decode(&code, &ragged).unwrap_err(),
            ];
            let keys = ["sent", "error", "error", "sent", "received", "received"];
            assert_eq!(refusals.each_ref().map(Error::field), keys);
        }
        assert_eq!(Decoder::default().decode(&code, &[]).is_err(), has_fixed_rows);
        assert_eq!(code.damage(&[], &[]).is_err(), has_fixed_rows);
        assert_eq!(code.encode(&[]).unwrap_err().field(), "message");
        assert!(!Decoder::default().decode(&code, &codeword).unwrap().is_solution(&[]));
        for huge in [damage(usize::MAX, 0), damage(0, usize::MAX)] {
            assert!(code.transmit(&message, huge, 0).is_err() && !code.guarantees(huge));
        }
    }
}

#[test]
fn a_reports_accessors_are_its_json() {
    for link in ["#m=4&message=11,6&edits=damage:5,0,1&what=1", "#edits=damage:6,1,1", "#code=mv"] {
        let report = run(link).unwrap();
        let solutions =
            report.solutions().map(|(offset, basis)| json!({ "offset": offset, "basis": basis }));
        let read = json!({
            "modulus": report.modulus(),
            "message": report.message(),
            "codeword": report.codeword(),
            "received": report.received(),
            "errors": report.damage().errors,
            "erasures": report.damage().erasures,
            "d": report.degree_bound(),
            "guaranteed": report.is_guaranteed(),
            "interpolants": report.interpolants(),
            "solutions": solutions,
            "dimension": report.dimension(),
            "recovered": report.is_recovered(),
            "list": report.list(),
            "warnings": report.warnings(),
            "decodeMs": report.decode_ms(),
        });
        let written = serde_json::to_value(&report).unwrap();
        for (key, value) in read.as_object().unwrap() {
            assert_eq!(&written[key], value, "{link} {key}");
        }
    }
}

#[test]
fn an_experiment_shared_among_threads_gives_the_pages_csv() {
    let experiment = Experiment::from_scenario("{}").unwrap();
    let point = |damage| {
        std::thread::scope(|scope| {
            let first = scope.spawn(|| experiment.run(damage, 0..333));
            let mut sum = experiment.run(damage, 333..experiment.trials()).unwrap();
            sum.merge(&first.join().unwrap().unwrap()).unwrap();
            sum
        })
    };
    let outcomes: Vec<Outcomes> = experiment.damages().into_iter().map(point).collect();
    assert_eq!(experiment.csv(&outcomes), include_str!("fixtures/experiment.csv"));
}

#[test]
fn impossible_experiments_are_refused() {
    let code = Code::new(Parameters::gabidulin(2, 4, 4, 2)).unwrap();
    for (trials, erasures) in [(0, 0), (u32::MAX, 0), (10, 5)] {
        assert!(Experiment::new(code.clone(), 0, trials, erasures).is_err());
    }
    let experiment = Experiment::new(code, 0, 10, 0).unwrap();
    assert!(experiment.run(damage(usize::MAX, 0), 0..0).is_err());
    assert!(experiment.run(damage(1, 0), 0..11).is_err());
    let mut sum = experiment.run(damage(1, 0), 0..10).unwrap();
    assert!(sum.merge(&experiment.run(damage(2, 0), 0..10).unwrap()).is_err());
    while sum.merge(&sum.clone()).is_ok() {}
    assert_eq!(sum.trials(), 10 << 23);
    assert_eq!(experiment.csv(&[]).lines().count(), 1);
}
