//! Words as algebra systems print them, the preview in Open, and "Copy as".

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::{Value, json};
use subspace_explorer::explain::{
    Answer, Choices, CopiedWord, DigitOrder, Keyword, Opening, Orientation, Preview, Query,
    Request, Scenario, Session, System, copy_as, preview,
};
use subspace_explorer::{Code, run};

const GABIDULIN: &str = "#code=gabidulin&q=2&m=6&n=4&k=2";
const SUBSPACE: &str = "#q=2&m=6&n=4&k=2&s=2";

fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let cases: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!cases.is_empty());
    cases
}

fn scenario(link: &str) -> Scenario {
    Scenario::parse(link).unwrap().0
}

fn report(scenario: &Scenario) -> Value {
    json!(run(&json!(scenario.entries()).to_string()).unwrap())
}

fn look(link: &str, text: &str, choices: Choices) -> Preview {
    preview(text.as_bytes(), choices, &scenario(link))
}

fn open(link: &str, text: &str, choices: Choices) -> Opening {
    look(link, text, choices).outcome.unwrap_or_else(|refusal| panic!("{text}: {refusal:?}"))
}

/// The word as a link spells it.
fn word(opening: &Opening) -> String {
    let rows = opening.scenario.received.iter().flatten();
    rows.map(|row| row.join(",")).collect::<Vec<_>>().join(";")
}

fn assert_reads(link: &str, expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(word(&open(link, text, Choices::default())), expected, "{text}");
    }
}

fn assert_has(report: &Value, case: &Value) {
    for (key, expected) in case["expect"].as_object().unwrap() {
        assert_eq!(&report[key], expected, "{}: {key}", case["name"]);
    }
}

const ADOPT: Choices = Choices { orientation: None, digit_order: None, adopt_field: true };
const COLUMNS: Choices =
    Choices { orientation: Some(Orientation::Columns), digit_order: None, adopt_field: false };

#[test]
fn file_cases_are_read_or_tell_of_the_doubt_and_a_switch_mends_it() {
    for case in cases("files.jsonl") {
        let [link, file] = ["code", "file"].map(|key| case[key].as_str().unwrap());
        let code = Code::from_scenario(link).unwrap();
        let (_, notes) = code.read_word(file.as_bytes()).unwrap_or_else(|e| panic!("{file}: {e}"));
        let pattern = case["or_says"].as_str();
        let choices = match pattern {
            Some("modulus" | "67") => ADOPT,
            Some("column|transpos") => COLUMNS,
            _ => Choices::default(),
        };
        if let Some(pattern) = pattern.filter(|_| choices != Choices::default()) {
            assert!(pattern.split('|').any(|word| notes.concat().contains(word)), "{notes:?}");
        }
        // Every line of these is understood.
        assert!(!notes.concat().contains("passed over") || file.contains("= gf(["), "{notes:?}");
        assert_has(&report(&open(link, file, choices).scenario), &case);
    }
}

#[test]
fn spelling_cases() {
    for case in cases("spellings.jsonl") {
        let input = &case["input"];
        let text = input.as_str().map_or_else(|| input.to_string(), String::from);
        match (run(&text), case["refuse"].as_array()) {
            (Err(error), Some(keys)) => assert!(keys.contains(&error.field().into()), "{error}"),
            (Ok(report), None) => assert_has(&json!(report), &case),
            (outcome, _) => panic!("{}: {outcome:?}", case["name"]),
        }
    }
}

const VECTORS: [&str; 31] = [
    "(2 3 1 4)\nTime: 0.010",
    "$$ r = \\big(x, x + 1, 1, x^2\\big) \\in \\mathbb{F}_{2^6}^4 $$",
    "r = α, α + 1, 1, α²",
    "shape: (1, 4)\n[[2 3 1 4]]",
    "sage: F.<gen> = GF(2^6); F\nFinite Field in gen of size 2^6\nsage: r = vector(F,\n....: [1, 2])\nsage: r\n(gen, gen + 1, 1, gen^2)\nsage:",
    "sage: r = vector(F, (a, a + 1, 1, a^2))",
    "gen\ngen + 1\n1\ngen^2",
    "c=(α, α+1, 1, α²)",
    "r = (α, α + 1, 1, α²)ᵀ.",
    "(a, a +\n 1, 1,\n a^2)",
    "$\\mathbf{r} = \\left(\\lambda,\\,\\lambda + 1,\\,1,\\,\\lambda^{2}\\right)^{T}$",
    "\\[ \\begin{pmatrix} x \\\\ x + 1 \\\\[2pt] 1 \\\\ x^{[1]} \\\\ \\end{pmatrix} \\]",
    "? r\n%3 = [t, t + 1, 1, t^2]~\n? ",
    "(12:01) gp > r\n%3 = [Mod(x, x^6 + x^4 + x^3 + x + 1), Mod(Mod(1, 2)*x + Mod(1, 2), x^6 + x^4 + x^3 + x + 1), Mod(1, 2), x^2]",
    "> r;\n[ $.1, $.1\n    + 1, 1, $.1^2 ]",
    "> r;\n(  F.1 F.1^56      1  F.1^2)",
    "gap> r;\n[ Z(2^6), Z(2^6)^56, Z(2)^0, Z(64)^2 ]\ngap> ",
    "julia> r\n4-element Vector{FqFieldElem}:\n o\n o + 1\n 1\n o^2",
    "FqFieldElem[o, o + 1, 1, o^2]",
    ">> r\n\nr =\n\n  1×4 uint32 row vector\n\n   2   3   1   4\n\n>> ",
    "r = [2 3 ...\n     1 4]';",
    "octave:2> r\nr =\n\n Columns 1 through 3:\n\n   2   3   1\n\n Column 4:\n\n   4\n",
    ">>> r\nGF([    α, α + 1,\n        1,   α^2], order=2^6)\n>>> ",
    "In [4]: list(r)\nOut[4]: [GF(2, order=2^6), GF(3, order=2^6), GF(1, order=2^6), GF(4, order=2^6)]",
    "[np.int64(2), np.int64(3), np.int64(1), np.int64(4)]",
    "In[2]:= r\n\nOut[2]= {\\[Alpha], 1 + \\[Alpha], \n \n>   1, \\[Alpha]^2}",
    "{{0, 1, 0, 0, 0, 0}, {1, 1, 0, 0, 0, 0}, {1, 0, 0, 0, 0, 0}, {0, 0, 1, 0, 0, 0}}",
    "(010000)\n(110000)\n(100000)\n(001000)",
    "(0 1 0 0 0 0)\n3\n1\n(0 0 1 0 0 0)",
    "[0 1 1 0\n 1 1 0 0\n 0 0 0 1\n 0 0 0 0\n 0 0 0 0\n 0 0 0 0]",
    "> [2, 3, 1, 4]",
];

const PACKETS: [&str; 14] = [
    "M := Matrix(GF(2, 6), 2, 3, [1, 9, 33, 2, 40, 7]);",
    "[[1 9 33][2 40 7]]",
    "[1 9 33]\n> [2 40 7]",
    "Packets over GF(2^6)\n1,9,33\n2,40,7",
    "Note: (draft\n[[1, 9, 33], [2, 40, 7]]\nMore to follow...",
    "((1, 9, 33), (2, 40, 7))",
    "[\n    (1 9 33),\n    (2 40 7)\n]",
    "Vector space of degree 3, dimension 2 over GF(2^6)\nEchelonized basis:\n(1 9 33)\n(2 40 7)",
    "[[1, 9, 33]~, [2, 40, 7]~]",
    "[array([ 1,  9, 33]), array([ 2, 40,  7], dtype=uint8)]",
    "[1 2; 9 40; 33 7]'",
    "2×3 Matrix{Int64}:\n 1   9  33\n 2  40   7",
    "\\begin{array}{r|rr}\n1 & 9 & 33 \\\\ \\hline\n2 & 40 & 7\n\\end{array}",
    "GF([[[0, 0, 0, 0, 0, 1], [0, 0, 1, 0, 0, 1], [1, 0, 0, 0, 0, 1]],\n\n    [[0, 0, 0, 0, 1, 0], [1, 0, 1, 0, 0, 0], [0, 0, 0, 1, 1, 1]]], order=2)",
];

#[test]
fn prompts_wrapped_lines_and_every_kind_of_bracket() {
    assert_reads(GABIDULIN, "2;3;1;4", &VECTORS);
    assert_reads(SUBSPACE, "1,9,33;2,40,7", &PACKETS);
}

#[test]
fn a_folded_word_in_every_arrangement() {
    let arrangements = [
        "1 2 3\n4 5 6",
        "1 4\n2 5\n3 6",
        "(1, 2, 3, 4, 5, 6)",
        "1\n2\n3\n4\n5\n6",
        "[1 2 3 4\n 5 6]",
        "[1 2\n 3 4\n 5 6]",
        "1 0 1 0 1 0\n0 1 1 0 0 1\n0 0 0 1 1 1\n0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 0 0",
    ];
    let link = "#m=7&n=6&k=1&s=2&h=3";
    assert_reads(link, "1,2,3;4,5,6", &arrangements);
    for vector in ["1,2,3,4,5,6", "(1, 2, 3, 4, 5, x^2 + x)", "1;2;3;4;5;6"] {
        let received = &report(&scenario(&format!("{link}&received={vector}")))["received"];
        assert_eq!(received, &json!([["1", "2", "3"], ["4", "5", "6"]]), "{vector}");
    }
}

#[test]
fn an_erased_row_is_previewed_and_opens_as_erased() {
    let link = "#m=7&n=6&k=1&s=2&h=2";
    for text in ["1,2\n?\n5,6", "y1,y2\n1,2\n?,?\n5,6", "[1 2]\n?\n[5 6]", "1 ? 5\n2 ? 6"] {
        let opening = open(link, text, Choices::default());
        assert_eq!(
            (&*word(&opening), &report(&opening.scenario)["erasures"]),
            ("1,2;?;5,6", &json!(1))
        );
        assert_eq!(opening.word.map(|grid| grid.rows), Some(3), "{text}");
    }
}

#[test]
fn digits_of_a_field_that_is_not_prime() {
    // In GF(64), ω = x^21 = x³ + x² + x.
    let texts = ["[a 0 0]\n[0 1 0]", "z = Z(4)\n z^1 . .\n . 1 .", "[(w 0 0), (0 w^3 0)]"];
    assert_reads("#code=gabidulin&q=4&m=3&n=2&k=1", "14;2", &texts);
}

#[test]
fn gap_writes_a_large_field_without_carets() {
    let texts = [
        "[ 1+z3+z17, z, 0z, z0 ]",
        "z = Z( 2, 20); z2 = z^2, etc.\n1+z3+z17      z\n.             1",
    ];
    assert_reads("#m=20&n=4&k=1&s=1&h=2", "131081,2;0,1", &texts);
}

#[test]
fn printouts_that_were_cut_short_are_refused_as_such() {
    let texts = [
        "(a, a^2, …, 1)",
        "[1 9 33]\n[2 40 7]\n...",
        "1 9 33\n⋮ ⋮ ⋮\n2 40 7",
        "array([[1, ..., 33],\n       [2, ..., 7]])",
        "[1, 9, 33; 2, 40[+++]",
        "{{1, 9, 33}, <<3>>, {2, 40, 7}}",
        "\\begin{pmatrix} 1 & \\cdots & 33 \\end{pmatrix}",
        "\\begin{pmatrix} 1 & 9 & 33 \\\\",
        "(1, 9, 3",
        " Columns 1 through 3:\n 1 9 33\n",
        " Columns 1 and 2:\n 1 9\n 2 40\n Column 3:\n 33\n",
    ];
    for text in texts {
        let refusal = look(SUBSPACE, text, Choices::default()).outcome.unwrap_err();
        assert!(refusal.message.contains("cut short"), "{text}: {refusal:?}");
    }
    for text in
        ["<an immutable 6x18 matrix over GF2>", "30 x 18 dense matrix over Finite Field of size 2"]
    {
        let refusal = look(SUBSPACE, text, Choices::default()).outcome.unwrap_err();
        assert!(refusal.message.contains("left out"), "{text}: {refusal:?}");
    }
}

#[test]
fn the_switches_apply_only_where_there_is_a_choice() {
    let switches = |link, text, choices| {
        let preview = look(link, text, choices);
        (preview.orientation, preview.digit_order, preview.outcome.ok().as_ref().map(word))
    };
    let (rows, columns) = (Some(Orientation::Rows), Some(Orientation::Columns));
    let (lowest, highest) = (Some(DigitOrder::LowestFirst), Some(DigitOrder::HighestFirst));
    let (open, reversed) = (Choices::default(), Choices { digit_order: highest, ..COLUMNS });
    let (square, text) = ("#code=gabidulin&m=2&n=2&k=1", "1 1\n0 1");
    assert_eq!(switches(square, text, open), (rows, lowest, Some("3;2".into())));
    assert_eq!(switches(square, text, COLUMNS), (columns, lowest, Some("1;3".into())));
    assert_eq!(switches(square, text, reversed), (columns, highest, Some("2;3".into())));
    assert_eq!(switches(square, "[3, 2]", reversed), (None, None, Some("3;2".into())));
    assert_eq!(switches(SUBSPACE, "1 2\n9 40\n33 7", open), (rows, None, None));
    assert_eq!(switches(SUBSPACE, "1 2\n9 40\n33 7", COLUMNS).2.unwrap(), "1,9,33;2,40,7");
    assert_eq!(
        switches(SUBSPACE, "#m=5&received=1,2,3", COLUMNS),
        (None, None, Some("1,2,3".into()))
    );
}

#[test]
fn a_field_that_the_text_names_is_told_of_and_can_be_adopted() {
    let named = [
        (
            GABIDULIN,
            "sage: F.modulus()\nx^6 + x + 1\nsage: r\n(a, a + 1, 1, a^2)",
            "GF(2^6) with the modulus 67",
            "67",
        ),
        (
            GABIDULIN,
            "? t.mod\n%2 = t^6 + t^5 + 1\n? r\n%3 = [t, t + 1, 1, t^2]",
            "GF(2^6) with the modulus 97",
            "97",
        ),
        (GABIDULIN, "gf([2 3 1 4], 6)", "GF(2^6) with the modulus 67", "67"),
        (
            GABIDULIN,
            "F.<a> = GF(2^5, modulus=x^5+x^3+1)\n[2, 3, 1, 4]",
            "GF(2^5) with the modulus 41",
            "41",
        ),
        (GABIDULIN, "GF([2, 3, 1, 4], order=3^4)", "GF(3^4)", "137"),
        (
            "#code=gabidulin&m=4&n=4&modulus=25",
            "[Z(16), Z(16)^4, Z(2)^0, Z(16)^2]",
            "GF(2^4) with the modulus 19",
            "19",
        ),
    ];
    for (link, text, name, modulus) in named {
        let kept = look(link, text, Choices::default());
        let field = kept.field.unwrap();
        assert_eq!((&*field.name, field.differs, field.adopted), (name, true, Some(false)));
        let said =
            kept.outcome.map_or_else(|refusal| refusal.message, |opening| opening.notes.concat());
        assert!(said.contains(name) && said.contains("modulus"), "{said}");
        let adopted = open(link, text, ADOPT);
        assert_eq!(word(&adopted), "2;3;1;4");
        assert_eq!(report(&adopted.scenario)["modulus"], modulus);
    }
    let too_small = look(GABIDULIN, "gf([2 3 1 0], 2)", ADOPT).field.unwrap();
    assert_eq!((too_small.differs, too_small.adopted), (true, None));
    assert!(!look(GABIDULIN, "gf([2 3 1 4], 6, 91)", ADOPT).field.unwrap().differs);
}

#[test]
fn names_of_generators_and_fields_in_a_scenario() {
    let message = |text: &str| run(&format!("#code=gabidulin&m=4&n=4&message={text}"));
    for text in
        ["gen^2,gen+1", "Z(2,4)^2,Mod(1,2)*x+Mod(1,2)", "[0,0,1,0],(1,1,0,0)", "(x^[1], x^[-2])"]
    {
        assert_eq!(json!(message(text).unwrap())["message"], json!(["4", "3"]), "{text}");
    }
    for text in ["gen,1", "gen^2,other", "1/gen,1", "Z(8),1", "Z(3),1", "Mod(1,3),1", "3^[1],1"] {
        assert_eq!(message(text).unwrap_err().field(), "message", "{text}");
    }
    for name in ["GF(9)", "GF(3^2)", "GF(3,2)", "F9", "𝔽₉", "\\mathbb{F}_{3^2}", "\\mathrm{GF}(9)"]
    {
        assert_eq!(scenario(&format!("#q={name}")), scenario("#q=9"), "{name}");
    }
    assert_eq!(run("#m=GF(4)").unwrap_err().field(), "m");
}

#[test]
fn a_modulus_over_a_larger_ground_field_is_refused_with_the_degree_needed() {
    for modulus in [
        "x^3 + x^2 + ω*x + ω + 1",
        "x^3 + 2",
        "x^3 + x + 1",
        "x_1^3+Z(2^2)",
        "Poly(x^3 + x + 1, GF(2^2))",
    ] {
        let refusal = run(&format!("#code=gabidulin&q=4&m=3&modulus={modulus}")).unwrap_err();
        assert_eq!(refusal.field(), "modulus");
        assert!(refusal.to_string().contains("needs degree 6 over GF(2)"), "{refusal}");
    }
}

#[test]
fn copied_matrices_are_read_back_with_their_field() {
    let links = [
        "#m=6&n=5&edits=damage:2,1,1",
        "#code=gabidulin&m=8&n=8&modulus=283",
        "#code=gabidulin&m=6&n=1&k=1&modulus=67",
        "#q=3&m=12&n=12&h=3&edits=damage:2,0,1",
        "#q=9&m=3&n=3&k=1&modulus=734",
        "#q=4&m=4&n=4&h=4&k=1",
        "#q=257&m=1&edits=damage:1,0,1",
        "#q=257&m=4&code=kk",
        "#code=gabidulin&m=100&n=5",
        "#code=mv&q=4&m=3&n=3&k=3&L=6&c=2",
    ];
    for (link, seed) in links.iter().flat_map(|link| (0..3).map(move |seed| (link, seed))) {
        let link = format!("{link}&seed={seed}");
        let expected = report(&scenario(&link));
        for &system in System::ALL {
            for (copied, key) in
                [(CopiedWord::Codeword, "codeword"), (CopiedWord::Received, "received")]
            {
                let text = copy_as(&scenario(&link), copied, system).unwrap();
                let field = look(&link, &text, Choices::default()).field.unwrap();
                assert!(!field.differs, "{text}");
                let opening = open(&link, &text, Choices::default());
                assert_eq!(json!(opening.scenario.received), expected[key], "{text}");
                let doubts = opening.notes.iter().filter(|note| note.contains("passed over"));
                assert_eq!(
                    doubts.count(),
                    usize::from(text.starts_with('%')),
                    "{text}\n{:?}",
                    opening.notes
                );
            }
        }
    }
    let foreign = scenario("#code=gabidulin&m=8&n=3&modulus=283");
    for &system in System::ALL {
        let text = copy_as(&foreign, CopiedWord::Codeword, system).unwrap();
        let adopted = report(&open("#code=gabidulin&m=5&n=3", &text, ADOPT).scenario);
        assert_eq!(
            (&adopted["modulus"], &adopted["received"]),
            (&json!("283"), &report(&foreign)["codeword"])
        );
    }
}

#[test]
fn the_session_copies_a_word_and_previews_it() {
    let mut session = Session::new(|| 0.0);
    let mut ask = |query| {
        session.answer(&Request { scenario: scenario(GABIDULIN), query }, &mut |_, _, _| ())
    };
    let Answer::Exported(text) = ask(Query::CopyAs(CopiedWord::Codeword, System::Gap)) else {
        panic!()
    };
    let Answer::Previewed(preview) = ask(Query::Preview(text.into(), Choices::default())) else {
        panic!()
    };
    let opening = preview.outcome.unwrap();
    assert_eq!(json!(opening.scenario.received), report(&scenario(GABIDULIN))["codeword"]);
    assert_eq!(opening.word.map(|grid| (grid.rows, grid.columns())), Some((4, 6)));
}

/// The sample after a few cuts, and splices from the others.
fn mangled(sample: &str, samples: &[(String, String)], random: &mut Pcg32) -> String {
    let mut pick = |count: usize| random.next_u32() as usize % count;
    let noise: Vec<char> = "019.-+^*_zZ²()[]{}\"',;:|&=%\\$>~ \t\n…".chars().collect();
    let mut text: Vec<char> = sample.chars().collect();
    for _ in 0..=pick(3) {
        let at = pick(text.len() + 1);
        let other: Vec<char> = samples[pick(samples.len())].1.chars().collect();
        let inserted: Vec<char> = match pick(3) {
            0 => Vec::new(),
            1 => vec![noise[pick(noise.len())]],
            _ => other.iter().skip(pick(other.len())).take(pick(24)).copied().collect(),
        };
        text.splice(at..text.len().min(at + pick(3)), inserted);
    }
    text.into_iter().collect()
}

/// Quick by default. Set FUZZ_ROUNDS for a long run.
#[test]
fn mangled_printouts_never_panic_and_open_only_valid_scenarios() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(10_000, |rounds| rounds.parse().unwrap());
    let text = |case: &Value, key: &str| case[key].as_str().unwrap().to_string();
    let mut samples: Vec<_> =
        cases("files.jsonl").iter().map(|case| (text(case, "code"), text(case, "file"))).collect();
    samples.extend(VECTORS.map(|text| (GABIDULIN.into(), text.into())));
    samples.extend(PACKETS.map(|text| (SUBSPACE.into(), text.into())));
    let copy = |&system| copy_as(&scenario(SUBSPACE), CopiedWord::Codeword, system).unwrap();
    samples.extend(System::ALL.iter().map(|system| (SUBSPACE.into(), copy(system))));
    let (mut random, mut opened) = (Pcg32::seed_from_u64(15), 0);
    // Sample by sample, so that each field is built once.
    for (link, sample) in &samples {
        for round in 0..rounds / samples.len() {
            let text = mangled(sample, &samples, &mut random);
            let choices = [Choices::default(), COLUMNS, ADOPT][round % 3];
            let preview = std::panic::catch_unwind(|| look(link, &text, choices));
            let outcome = preview.unwrap_or_else(|_| panic!("{text:?}")).outcome;
            if let Err(refusal) = &outcome {
                let words = refusal.message.to_lowercase();
                let places = words.split_once(" has ").zip(words.split_once(", but "));
                let is_one_place = places.is_some_and(|((first, _), (_, second))| {
                    second.starts_with(&format!("{first} has "))
                });
                assert!(!is_one_place, "{text:?}: {words}");
            }
            if let Ok(Opening { scenario, word: Some(_), .. }) = outcome {
                // No system's matrix holds an erased row, but either copy checks the whole scenario.
                let is_erased = scenario.received.iter().flatten().any(|row| row == &["?"]);
                let word = if is_erased { CopiedWord::Codeword } else { CopiedWord::Received };
                assert!(copy_as(&scenario, word, System::Sage).is_ok(), "{text:?}");
                opened += 1;
            }
        }
    }
    assert!(opened > rounds / 50);
}
