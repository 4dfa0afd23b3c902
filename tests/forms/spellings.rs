//! Moduli, messages and long numbers in a scenario.

use super::print::{MATRICES, TERSE, USUAL, VECTORS, joined, polynomial, samples};
use serde_json::{Value, json};
use subspace_explorer::{Error, run};

fn report(scenario: &str) -> Result<Value, Error> {
    run(scenario).map(|report| json!(report))
}

#[test]
fn a_modulus_as_a_list_or_in_a_call() {
    for sample in samples(&VECTORS).iter().step_by(6) {
        let (p, digits) = (sample.prime, sample.field.modulus());
        let (usual, expected) = (polynomial(digits, "x", USUAL), report(&sample.link).unwrap());
        let code = json!({ "q": sample.field.q(), "m": sample.field.degree(), "n": 3, "k": 1 });
        // A list that is also monic backwards gets a warning, unless it has NTL's form.
        let is_reversible = digits[0] == 1;
        for (modulus, warns) in [
            (json!(format!("[{}]", joined(digits, " "))), false),
            (json!(format!("{{{}}}", joined(digits, ", "))), is_reversible),
            (json!(digits), is_reversible),
            (json!(format!("ext< GF({p}) | {usual} >")), false),
            (json!(format!("F<a> := ext <GF({p})|{usual}>;")), false),
            (json!(format!("Poly({}, x, modulus={p})", usual.replace('^', "**"))), false),
            (json!(polynomial(digits, "a", TERSE)), false),
        ]
        .into_iter()
        .chain((!is_reversible).then(|| (json!(digits.iter().rev().collect::<Vec<_>>()), false)))
        {
            let mut scenario = code.clone();
            scenario["modulus"] = modulus;
            let found =
                report(&scenario.to_string()).unwrap_or_else(|error| panic!("{scenario}: {error}"));
            assert_eq!(found["modulus"], expected["modulus"], "{scenario}");
            assert_eq!(found["warnings"] != json!([]), warns, "{scenario}");
        }
    }
}

#[test]
fn a_binary_modulus_without_its_mark_gets_a_hint() {
    let long = format!("#modulus=1{}1", "0".repeat(200));
    for link in ["#m=6&modulus=1011011", "#m=8&modulus=100011011", "#modulus=10010", &long] {
        assert!(run(link).unwrap_err().to_string().contains("write 0b before it"), "{link}");
    }
    assert!(!run("#m=6&modulus=123456").unwrap_err().to_string().contains("0b"));
    assert_eq!(report("#m=3&n=3&modulus=11").unwrap()["modulus"], "11");
}

#[test]
fn a_message_as_its_polynomial() {
    for (seed, sample) in (0..).zip(samples(&VECTORS).iter().chain(&samples(&MATRICES))) {
        let (message, q) = (sample.code.random_message(seed), sample.field.q());
        let expected = json!(message.iter().map(|it| sample.code.decimal(it)).collect::<Vec<_>>());
        let in_a = |i: usize| sample.polynomial(&message[i], "a", USUAL);
        let sum =
            |term: &dyn Fn(usize) -> String| joined((0..message.len()).rev().map(term), " + ");
        for text in [
            format!("f(X) = {}", sum(&|i| format!("({})*X^{}", in_a(i), q.pow(i as u32)))),
            format!("f(z) = {}", sum(&|i| format!("({}) z^{{q^{i}}}", in_a(i)))),
            format!("f(X) = {}", sum(&|i| format!("{}X^[{i}]", sample.code.decimal(&message[i])))),
            sum(&|i| format!("(0*a + {})*x^{}", in_a(i), q.pow(i as u32))),
        ] {
            let found = report(&format!("{}&message={text}", sample.link));
            assert_eq!(
                found.unwrap_or_else(|error| panic!("{text}: {error}"))["message"],
                expected,
                "{text}"
            );
        }
    }
    let message =
        |keys: &str| report(&format!("#m=6&n=4&{keys}")).map(|found| found["message"].clone());
    assert_eq!(message("message=29X + a^2*X^4"), Ok(json!(["29", "0", "4"])));
    assert_eq!(message("k=3&message=X^2 + X"), Ok(json!(["1", "1", "0"])));
    assert_eq!(message("message=X^2 + X"), Ok(json!(["6"])));
    assert_eq!(message("q=3&message=X - 5X^3"), Ok(json!(["1", "7"])));
    assert_eq!(
        message("code=interleaved&s=2&message=3X + 4X^2, 5X^2"),
        Ok(json!(["3", "4", "0", "5"]))
    );
    assert_eq!(message("message=[[1 0 1] [] [0 1]]"), Ok(json!(["5", "0", "2"])));
    for (keys, cause) in [
        ("k=2&message=a*X^3", "not a coefficient times one of X, X^2, X^4"),
        ("k=2&message=a*X + 1", "not a coefficient times"),
        ("k=2&message=a*X^4", "q-degree 2"),
        ("k=2&message=x^2 + x", "has 1"),
        ("k=2&block=2&message=a*X", "check symbols"),
    ] {
        assert!(message(keys).is_err_and(|error| error.to_string().contains(cause)), "{keys}");
    }
}

#[test]
fn numbers_that_went_through_a_float_are_refused_whatever_stands_beside_them() {
    let links = [54, 55, 56, 58, 60, 64].map(|m| format!("#code=gabidulin&m={m}&n=8&k=2"));
    for sample in samples(&links.each_ref().map(String::as_str)) {
        let mut exact: Vec<u64> =
            sample.word.iter().map(|row| sample.code.decimal(&row[0]).parse().unwrap()).collect();
        (exact[0], exact[1]) = (1_234_567_890_123_457, exact[1] | 1 << 53 | 1);
        let scenario = |numbers: String| {
            format!(r#"{{"code":"gabidulin","m":{},"n":8,"received":[{numbers}]}}"#, sample.degree)
        };
        // Rust prints a float with the same digits as JavaScript.
        let rounded = joined(exact.iter().map(|&number| number as f64), ",");
        assert!(
            run(&scenario(rounded.clone()))
                .is_err_and(|error| error.to_string().contains("rounded")),
            "{rounded}"
        );
        sample.assert_says(&format!("[{rounded}]"), "rounded");
        assert!(run(&scenario(joined(&exact, ","))).is_ok(), "{exact:?}");
    }
}
