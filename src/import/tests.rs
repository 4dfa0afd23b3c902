use crate::code::Code;
use crate::random::{Purpose, Random};
use crate::scenario::Scenario;

const SUBSPACE: &str = "#q=2&m=6&n=4&k=2&s=2";

fn read(link: &str, bytes: &[u8]) -> Result<String, String> {
    let code = Code::from_scenario(link).unwrap();
    let (rows, _) = code.read_word(bytes).map_err(|error| error.to_string())?;
    Ok(rows.iter().map(|row| code.field.decimals(row).join(",")).collect::<Vec<_>>().join(";"))
}

const SPELLINGS: [&str; 29] = [
    "first,second,third\n1,9,33\n2,40,7",
    "y2,Y_1,x\n33,9,1\n7,40,2",
    "Packet,x,y1,y2,Remarks\n1,1,9,33,checked\n2,2,40,7",
    "```csv\nx,y1,y2\n1,9,33\n2,40,7\n```",
    "```python\n# run [3]\n[[1, 9, 33], [2, 40, 7]]\n```\n",
    "1,9,33\n2,40,7",
    "\u{feff}1,9,33\r\n2,40,7\r\n\u{1a}",
    "1,9,33\r2,40,7\r",
    "sep=;\n1;9;33;;\n;;;;\n2;40;7;;\n",
    "x\ty1\ty2\n1\t9\t33\n\n2\t40\t7\n",
    "Received packets, run 3\n\nx,y_1,y_2\n\"1\",\"9\",\"33\"\n 2 , 40 , 7 \n",
    "Exported 2026-12-20;;\n1;9;33\n2;40;7",
    ",0,1,2\n0,1,9,33\n1,2,40,7\n",
    ",1,9,33\n,2,40,7\n",
    "1,9,33;2,40,7",
    "1.0,9.0,33.0\n2.0,40.0,7.0",
    "# saved\n1.000e+00 9.000e+00 3.300e+01\n2.000e+00 4.000e+01 7.000e+00",
    "[       1   z6^3 + 1        z6^5 + 1]\n[  z6   z6^5 + z6^3   z6^2 + z6 + 1]",
    "sage: matrix(GF(2^6), [[1, 9, 33], [2, 40, 7]])",
    "[(1, 9, 33),\n (2, 40, 7)]",
    "array([[ 1,  9, 33],\n       [ 2, 40,  7]], dtype=uint8)",
    "[[ 1  9\n  33]\n [ 2 40  7]]",
    "GF([[1, 9, 33], [2, 40, 7]], order=2^6)",
    "A = [1 9 33; 2 40 7];",
    "m = [1, 9, 33\n     2, 40, 7]",
    "ans =\n\n     1     9    33\n     2    40     7\n",
    "[1 0 0 0 0 0|1 0 0 1 0 0|1 0 0 0 0 1]\n[-----------+-----------+-----------]\n[0 1 0 0 0 0|0 0 0 1 0 1|1 1 1 0 0 0]",
    "1,0,0,0,1,0,0,1,0,0,1,0,0,0,0,1\n0,1,0,0,0,0,0,1,0,1,1,1,1,0,0,0",
    "0x1|0x9|0x21\nα|α⁵+α³|0b111",
];

#[test]
fn every_spelling_gives_the_same_word() {
    for text in SPELLINGS {
        let units = || format!("\u{feff}{text}").encode_utf16().collect::<Vec<_>>().into_iter();
        let (little, big): (Vec<u8>, Vec<u8>) = (
            units().flat_map(u16::to_le_bytes).collect(),
            units().flat_map(u16::to_be_bytes).collect(),
        );
        for bytes in [text.as_bytes(), &little, &little[2..], &big] {
            assert_eq!(read(SUBSPACE, bytes).as_deref(), Ok("1,9,33;2,40,7"), "{text}");
        }
        assert!(!super::is_scenario(text), "{text}");
    }
    assert_eq!(read(SUBSPACE, b"Empf\xe4nger\n1,9,33").as_deref(), Ok("1,9,33"));
    assert_eq!(read(SUBSPACE, b"[]").as_deref(), Ok(""));
}

#[test]
fn a_header_orders_the_columns_and_the_notes_say_so() {
    let folded = "#q=2&m=4&n=4&k=1&s=1&h=2";
    let notes = [
        "Read 2 rows of elements.",
        "Line 1 was taken for a heading.",
        "The columns were put in order by their names.",
        "The column “Note” was left out.",
    ];
    let (rows, found) =
        Code::from_scenario(folded).unwrap().read_word(b"y2,Note,y1\n2,a,1\n4,b,3").unwrap();
    assert_eq!(found, notes);
    assert_eq!(rows, Code::from_scenario(folded).unwrap().read_word(b"1,2\n3,4").unwrap().0);
}

#[test]
fn a_scenario_may_have_a_fence_and_comments() {
    let current = Scenario::parse(SUBSPACE).unwrap().0;
    let open = |text: &str| {
        *crate::explain::preview(text.as_bytes(), <_>::default(), &current)
            .outcome
            .unwrap()
            .scenario
    };
    let json = r#"{"m": 5, "message": [1, 2], "received": [[1, 2, 3]]}"#;
    for text in [format!("```json\n{json}\n```"), format!("// saved today\n{json}")] {
        assert_eq!(open(&text), open(json));
    }
}

#[test]
fn other_shapes_and_fields() {
    let gabidulin = "#code=gabidulin&q=2&m=4&n=3";
    for text in ["[1, 2, 3]", "y\n1\n2\n3", "0\n1\n2\n3", "\"1\"\n\"x\"\n\"x + 1\""] {
        assert_eq!(read(gabidulin, text.as_bytes()).as_deref(), Ok("1;2;3"), "{text}");
    }
    assert_eq!(read("#code=kk", b"x,y\nx,x").as_deref(), Ok("2,2"));
    // In GF(16), ω = x^5 = x² + x.
    for text in ["2 0\n0 1", "[z2 0]\n[ 0 1]"] {
        assert_eq!(read("#code=gabidulin&q=4&m=2&n=2", text.as_bytes()).as_deref(), Ok("6;2"));
    }
}

#[test]
fn doubtful_files_are_refused_with_the_line_and_the_cause() {
    let refusals = [
        ("1,9,33\n2,40", "Line 2 has 2 entries"),
        ("1,9,33\n2", "Line 2 has 1 entry,"),
        ("x,y1,y2,y3\n1,9,33,5", "Line 2 has 4 entries"),
        ("Note,x,y1,y2\n1,9,33", "Line 2 has 3 entries, but the header needs 4"),
        ("[[1, 9, 33], [2, 40]]", "Row 2 of line 1 has 2 entries, but row 1 of line 1 has 3"),
        ("[1 9 33; 2 40 64]", "In row 2 of line 1, entry 3"),
        ("1,9,33\n?,?,?", "a lost packet is just left out"),
        ("x,y1,y2\n1,9,33,5", "Line 2 has 4 entries"),
        ("1,9,3e\n2,40,7", "line 1, entry 3"),
        ("x^2+,x,x\n2,40,7", "line 1, entry 1"),
        ("none,9,33\n2,40,7", "line 1, entry 1"),
        ("\n\n1,,33", "line 3, entry 2"),
        ("1,0;9,0;33,0\n2,0;40,0;7,0", "commas and semicolons"),
        ("1;9;1.000", "thousands"),
        ("[[1 9 33]\n ...\n [2 40 7]]", "left out"),
        ("[[1 9 33]\n [2 40", "cut short"),
        ("[1 9 33]\n[1 9 33]\n2 40 7", "Line 3"),
        ("1,9,64", "outside the field"),
        ("Just some words", "no scenario"),
        ("PK\u{3}\u{4}\0\0x", "not a text file"),
    ];
    for (text, cause) in refusals {
        let refusal = read(SUBSPACE, text.as_bytes()).unwrap_err();
        assert!(refusal.contains(cause), "{text}: {refusal}");
    }
    let wide = "#code=kk&m=64&n=4";
    for text in ["1,1.84467E+19", "1,12345678901234500000\n2,9876543210987650000"] {
        assert!(read(wide, text.as_bytes()).unwrap_err().contains("rounded"), "{text}");
    }
    assert!(read(wide, b"1,12345678901234500000\n2,9876543210987654321").is_ok());
}

#[test]
fn mangled_files_never_panic_and_give_only_valid_words() {
    let code = Code::from_scenario(SUBSPACE).unwrap();
    let mut random = Random::new(10, Purpose::Trial);
    let mut accepted = 0;
    for _ in 0..crate::scenario::tests::fuzz_rounds() {
        let text = crate::scenario::tests::mangle(&SPELLINGS, &mut random);
        if let Ok((rows, _)) = code.read_word(text.as_bytes()) {
            assert_eq!(code.check_word(&rows), Ok(()), "{text}");
            accepted += 1;
        }
    }
    assert!(accepted > 0);
}
