use super::settings::{LAST, Stage};
use super::*;
use crate::code::{Code, Parameters};
use crate::error::Result;
use crate::random::{Purpose, Random};

/// Quick by default. Set FUZZ_ROUNDS for a long run.
pub(crate) fn fuzz_rounds() -> u32 {
    std::env::var("FUZZ_ROUNDS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(10_000)
}

/// One of the samples after a few random cuts, insertions and splices.
pub(crate) fn mangle(samples: &[&str], random: &mut Random) -> String {
    let mut pick = |count: usize| random.below(count as u32) as usize;
    let noise: Vec<char> = "019.e-+^*_xzγ²⁻()[]{}\",;:|&=%#\\$ \t\n\0é𝑥".chars().collect();
    let mut text: Vec<char> = samples[pick(samples.len())].chars().collect();
    for _ in 0..=pick(3) {
        let at = pick(text.len() + 1);
        let other: Vec<char> = samples[pick(samples.len())].chars().collect();
        match pick(4) {
            0 => text.insert(at, noise[pick(noise.len())]),
            1 => drop(text.drain(at..text.len().min(at + 1 + pick(4)))),
            2 => drop(
                text.splice(at..at, other.iter().skip(pick(other.len())).take(pick(12)).copied()),
            ),
            _ => drop(text.splice(at..text.len().min(at + 1), [noise[pick(noise.len())]])),
        }
    }
    text.into_iter().collect()
}

fn canonical(text: &str) -> Result<Scenario> {
    Ok(Instance::new(&Scenario::parse(text)?.0)?.scenario)
}

fn element(link: &str, text: &str) -> std::result::Result<String, String> {
    let code = Code::from_scenario(link).unwrap();
    code.element(text).map(|element| code.decimal(&element)).map_err(|error| error.to_string())
}

#[test]
fn elements_in_many_spellings() {
    let elevens = [
        "11",
        " 11 ",
        "+11",
        "11.0",
        "1.1e1",
        "0XB",
        "0b10_11",
        "0o13",
        "１１",
        "2^3+3",
        "(110100)",
        "(1, 1, 0, 1, 0, 0)",
        "(11)",
        "1+t+t^3",
        "X^3+X+1",
        "x3+x+1",
        "z3+z+1",
        "[1 1 0 1]",
        "Poly(t**3 + t + 1, t, domain='GF(2)')",
        "११",
        "x·x² + x + 1",
        "x(x^2+1)+1",
        "$z_{6}^{3} + z_{6} + 1$",
        "\\alpha^3+\\alpha+1",
        "𝑥³ − 𝑥 − 1",
        "z₆³+z₆+1",
        "x^66 + x^(2^6) + x^0",
        "x^-60+x+1",
        "$.1^3 + $.1 + 1",
        "\u{200b}1\u{200b}1",
        "1*x**3 + 0*x**2 + 1*x + 1",
    ];
    for text in elevens {
        assert_eq!(element("#m=6", text).as_deref(), Ok("11"), "{text}");
    }
    assert_eq!(element("#q=5&m=2", "-1").as_deref(), Ok("4"));
    assert_eq!(element("#q=5&m=2", "2x - 3").as_deref(), Ok("12"));
    assert_eq!(element("#m=6&gamma=3", "γ^2 + x").as_deref(), Ok("7"));
    assert_eq!(element("#q=4&m=2", "ω").as_deref(), Ok("6"));
}

#[test]
fn doubtful_elements_are_refused_with_the_cause() {
    let refusals = [
        ("", "empty"),
        ("x3+x1", "x^3"),
        ("z2", "another field"),
        ("x+a", "mixes"),
        ("x+11", "coefficient"),
        ("-5", "coefficient"),
        ("0101", "binary"),
        ("1 1", "out of place"),
        ("110100", "go in brackets: (110100)"),
        ("(1, 1, 0, 1)", "needs 6 digits"),
        ("(110200)", "below 2"),
        ("1.5", "whole"),
        ("1e1", "rounded"),
        ("B", "hexadecimal"),
        ("NaN", "not a letter"),
        ("x^2^3", "out of place"),
        ("(x+x)^-1", "zero"),
        ("9^(9^9)", "limit"),
    ];
    for (text, cause) in refusals {
        assert!(element("#m=6", text).is_err_and(|error| error.contains(cause)), "{text}");
    }
    assert!(element("#m=6", &"(".repeat(9_000)).is_err_and(|error| error.contains("limit")));
}

const LINK: &str =
    "#v=1&code=subspace&q=2&m=6&n=4&k=2&s=2&message=11,32&received=1,9,33;2,40,7&end";

#[test]
fn links_survive_mail_and_chat() {
    let address = format!("https://example.org/class/{LINK}");
    let escaped = |text: &str| {
        percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
    };
    let mangled = [
        format!("<{address}>"),
        format!("Look at [this]({address}), please"),
        format!("<{address}|the example>"),
        format!("{}\r\n> {}", &address[..70], &address[70..]),
        format!("{}=\r\n{}", address[..70].replace('=', "=3D"), address[70..].replace('=', "=3D")),
        address.replace('&', "&amp;amp;"),
        address.replace('&', "&#38;"),
        address.replace('#', "%23"),
        address.replace('#', "?fbclid=abc#"),
        address.replace(';', "%253B"),
        format!("{address}=&utm_source=chat"),
        format!("#{}", escaped(&LINK[1..])),
        format!("https://mail.example/safe?url={}&data=05", escaped(&address)),
        format!("({}).", LINK.replace("v=1&", "").replace("&end", "")),
    ];
    for text in mangled {
        assert_eq!(Scenario::parse(&text), Scenario::parse(LINK), "{text}");
    }
}

#[test]
fn every_cut_of_a_link_is_refused_and_whole_rows_are_salvaged() {
    for length in "#v=".len()..LINK.len() {
        assert_eq!(Scenario::parse(&LINK[..length]).unwrap_err().field(), "link");
    }
    let salvaged = canonical(&link::salvage(&LINK[..LINK.len() - 6]).unwrap()).unwrap();
    assert_eq!(salvaged.received.unwrap(), [["1", "9", "33"]]);
    assert_eq!(link::salvage(LINK), None);
}

#[test]
fn json_numbers_are_exact_or_refused() {
    let message = |number: &str| {
        let scenario = canonical(&format!(r#"{{"code":"kk","m":70,"k":1,"message":[{number}]}}"#));
        scenario
            .map(|scenario| scenario.message.unwrap().remove(0))
            .map_err(|error| error.field().to_string())
    };
    assert_eq!(message("1152921504606846977").as_deref(), Ok("1152921504606846977"));
    assert_eq!(message("\"1152921504606847000\"").as_deref(), Ok("1152921504606847000"));
    for rounded in
        ["1152921504606847000", "9007199254740992", "1.152921504606847e+18", "null", "true"]
    {
        assert_eq!(message(rounded), Err("message".into()), "{rounded}");
    }
    assert_eq!(canonical(r#"{"k":2,"K":3}"#).unwrap_err().field(), "k");
    assert_eq!(canonical(r#"{"k":2"#).unwrap_err().field(), "json");
}

#[test]
fn defaults_fit_the_keys_given() {
    let fits = [
        ("{}", Parameters::subspace(2, 6, 4, 2, 2)),
        ("#n=20", Parameters::subspace(2, 20, 20, 2, 2)),
        ("#m=1", Parameters::subspace(2, 1, 1, 1, 2)),
        ("#message=1,2,3,4,5", Parameters::subspace(2, 6, 5, 5, 2)),
        ("#modulus=x^8+x^4+x^3+x+1", Parameters::subspace(2, 8, 4, 2, 2)),
        ("#h=5", Parameters::folded(2, 12, 10, 2, 2, 5)),
        ("#code=folded&n=7&s=3", Parameters::folded(2, 12, 7, 2, 3, 7)),
        ("#code=mv&n=4", Parameters::list_l(5, 2, 4, 2, 2, 1)),
        ("#code=mv&q=4&c=2", Parameters::list_l(4, 3, 3, 2, 2, 2)),
    ];
    for (text, expected) in fits {
        assert_eq!(Code::from_scenario(text).map(|code| code.parameters), Ok(expected), "{text}");
    }
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let refusals = [
        (format!("#q=2&{}", " ".repeat(9 << 20)), "input"),
        (format!("#received={}", "0,0,0;".repeat(50_000)), "received"),
        (format!("#edits={}", "mix:1;".repeat(2_001)), "edits"),
        ("#q=65537".into(), "q"),
        ("#trials=100000001".into(), "trials"),
        ("#trials=0".into(), "trials"),
        ("#s=33".into(), "s"),
        ("#code=mv&L=17".into(), "L"),
        ("#code=mv&c=9".into(), "c"),
        ("#m=99999999999".into(), "m"),
        ("#modulus=x^99999999999".into(), "modulus"),
        ("#m=64&s=32&edits=damage:2000,0,1&interpolation=gauss".into(), "interpolation"),
    ];
    for (text, key) in refusals {
        let error = run(&text).unwrap_err();
        assert!(error.field() == key && error.to_string().contains("limit"), "{key}: {error}");
    }
}

#[test]
fn long_links_are_compressed_and_come_back_whole() {
    let mut scenario = canonical("#code=gabidulin&m=127&n=100").unwrap();
    let instance = Instance::new(&scenario).unwrap();
    scenario.received =
        Some(instance.codeword.iter().map(|row| instance.code.field.decimals(row)).collect());
    (scenario.settings.stage, scenario.settings.step) = (Stage::Recover, LAST);
    let link = link::write(&scenario);
    assert!(link.starts_with("#v=1&z=") && link.ends_with("&end"));
    assert_eq!(canonical(&link), Ok(scenario));
}

#[test]
fn mangled_scenarios_never_panic_and_valid_ones_round_trip() {
    let samples = [
        LINK,
        "#q=3&m=4&n=3&modulus=x^4+2x^3+2&gamma=x+1&points=1,x,x^2&message=1-x²,γ^-1&stage=list&step=last",
        "#m=4&h=2&n=4&seed=7&edits=damage:1,0,3;cell:0,7,1;rank1:5;lean:1,2&decoder=all&cut=1,2",
        "#code=mv&q=4&m=1&n=3&L=3&c=2&edits=inject:1;mix:2;drop:0;rival:3;add:0,1,2,3",
        r#"{"code":"kk","q":"2^2","m":3,"n":2,"k":1,"message":[1.0],"received":[[1,"\\alpha^{2}"]],"hostile":[1]}"#,
    ];
    let mut random = Random::new(9, Purpose::Trial);
    let mut accepted = 0;
    for _ in 0..fuzz_rounds() {
        let text = mangle(&samples, &mut random);
        let Ok((given, _)) = Scenario::parse(&text) else { continue };
        // Large codes are slow, and no more telling about the reader.
        let parameters = given.parameters(&mut Vec::new());
        if parameters.check().is_ok() && parameters.field_degree() * parameters.variables() > 40 {
            continue;
        }
        let Ok(scenario) = canonical(&text) else { continue };
        assert_eq!(canonical(&link::write(&scenario)).as_ref(), Ok(&scenario), "{text}");
        assert_eq!(
            canonical(&serde_json::to_string(&scenario.entries()).unwrap()),
            Ok(scenario),
            "{text}"
        );
        assert!(run(&text).is_ok(), "{text}");
        accepted += 1;
    }
    assert!(accepted > fuzz_rounds() / 50);
}
