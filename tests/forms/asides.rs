//! The lines around a matrix: each is used or told of.

use super::print::{MATRICES, Sample, TERSE, USUAL, joined, polynomial, samples};

/// Codes with Conway's modulus, each with another modulus of its field as an integer.
const OTHER_MODULI: [(&str, u32); 4] = [
    ("#m=6&n=4&k=2&s=2", 67),
    ("#m=8&n=4&k=2&s=2", 301),
    ("#code=folded&m=7&n=6&k=1&s=2&h=2", 137),
    ("#code=kk&q=3&m=3&n=3&k=1", 46),
];

/// The word as a table, as rows in brackets, as one list and in LaTeX.
fn matrices(sample: &Sample) -> [String; 4] {
    let rows = |separator| sample.rows(separator, |element| sample.code.decimal(element));
    [
        rows(",").join("\n"),
        format!("[{}]", rows(" ").join("]\n[")),
        format!("[[{}]]", rows(", ").join("],\n [")),
        format!("\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}", rows(" & ").join(" \\\\\n")),
    ]
}

/// Ways to say that a field has this modulus.
fn definitions(sample: &Sample, modulus: &[u32]) -> Vec<String> {
    let (p, d) = (sample.prime, sample.degree);
    let (usual, terse) = (polynomial(modulus, "x", USUAL), polynomial(modulus, "a", TERSE));
    let integer = modulus.iter().rev().fold(0, |integer, digit| integer * p + digit);
    vec![
        format!("sage: F.<a> = GF({p}^{d}, modulus = {usual})"),
        format!("F.<a> = GF({p}^{d}, modulus=[{}])", joined(modulus, ", ")),
        format!("sage: F.modulus()\n{usual}\nsage: r"),
        format!("> F<a> := ext< GF({p}) | {usual} >;"),
        format!("F<a> := ext<GF({p})|{usual}>;"),
        format!("> minpoly = {terse};"),
        format!("i1 : F = GF(ZZ/{p}[x]/({usual}))"),
        format!(">>> GF = galois.GF({p}**{d}, irreducible_poly={integer})"),
        format!("# modulus {integer}"),
        format!("% {usual}"),
        format!("Modulus: {}", polynomial(modulus, "α", [" ", "^", " + "])),
        format!("// GF({p})[x]/({usual})"),
    ]
}

#[test]
fn a_modulus_is_found_however_it_is_put() {
    for (link, other) in OTHER_MODULI {
        let (sample, foreign) =
            (&samples(&[link])[0], &samples(&[&format!("{link}&modulus={other}")])[0]);
        for matrix in matrices(sample) {
            for definition in definitions(sample, sample.field.modulus()) {
                sample.assert_understands(&format!("{definition}\n{matrix}"));
            }
            for definition in definitions(sample, foreign.field.modulus()) {
                let named = format!(
                    "The text names GF({}^{}) with the modulus {other},",
                    sample.prime, sample.degree
                );
                sample.assert_says(&format!("{definition}\n{matrix}"), &named);
            }
        }
    }
}

#[test]
fn matlab_prints_the_modulus_that_counts() {
    for (link, other) in &OTHER_MODULI[..3] {
        let sample = &samples(&[&format!("{link}&modulus={other}")])[0];
        let (d, in_d) = (sample.degree, polynomial(sample.field.modulus(), "D", ["", "^", "+"]));
        let rows = sample.rows("   ", |element| sample.code.decimal(element)).join("\n   ");
        let printed = format!(
            "r = GF(2^{d}) array. Primitive polynomial = {in_d} ({other} decimal)\n\nArray elements = \n\n   {rows}"
        );
        let earlier = "a = GF(2^10) array. Primitive polynomial = D^10+D^3+1 (1033 decimal)\n\nArray elements = \n\n   1   2   3";
        for before in [
            format!(">> r = gf(v, {d}, '{in_d}')"),
            format!(">> r = gf(v, {d}, chosen)"),
            ">> r = gf(v, m)".into(),
            format!(">> a = gf(v, {d});\n>> r"),
            ">> a = gf([1 2 3], 4);\n>> r".into(),
            earlier.into(),
        ] {
            let text = format!("{before}\n\n{printed}");
            assert!(!sample.assert_reads(&text).contains("The text names"), "{text}");
            samples(&[link])[0]
                .assert_says(&text, &format!("The text names GF(2^{d}) with the modulus {other},"));
        }
    }
}

#[test]
fn a_line_that_may_matter_is_told_of_wherever_it_stands() {
    let lines = [
        "F = GF(q^m)",
        "F = make_field(size)",
        "modulus = f",
        "q=3 m=4",
        "a = F.primitive_element()",
        "entries are logarithms",
        "logs",
        "normal basis",
        "MSB first",
        "hex",
        "α^4 = α + 1",
        "GF(11^2)",
        "7 5 3",
        "x + 1, x^2, x",
        "Die Einträge sind Potenzen",
    ];
    for sample in samples(&MATRICES).iter().step_by(6) {
        for (matrix, line) in
            matrices(sample).iter().flat_map(|matrix| lines.map(|line| (matrix, line)))
        {
            let (_, plain) = sample.code.read_word(matrix.as_bytes()).unwrap();
            let (first, rest) = matrix.split_once('\n').unwrap();
            for text in [
                format!("{line}\n{matrix}"),
                format!("# {line}\n{matrix}"),
                format!("{first}\n% {line}\n{rest}"),
                format!("{first}\n{line}\n{rest}"),
                format!("{matrix}\n{line}"),
                format!("{matrix} {line}"),
                format!("{matrix}\n// {line}"),
            ] {
                // It is refused, or became a row, or has a note.
                if let Ok((rows, notes)) = sample.code.read_word(text.as_bytes()) {
                    assert!(
                        rows.len() > sample.word.len() || notes.len() > plain.len(),
                        "{text}\n{notes:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_note_says_what_a_line_may_be() {
    let sample = &samples(&MATRICES)[0];
    for (text, words) in [
        ("sage: [[e.log(a) for e in row] for row in r]\n#", "logarithms"),
        ("sage: F = GF(2^7, modulus='random')\nsage: r\n#", "may name a modulus"),
        ("sage: F = GF(2^4)\nsage: F = GF(2^7)\nsage: r\n#", "Line 1 also names GF(2^4)"),
        ("r = gf(#, m)", "may name a field"),
        ("r = gf(#, 7, chosen)", "may name a modulus"),
        ("r = a*matrix(#)", "“r = a*matrix([…])” was passed over"),
        ("# + e", "passed over"),
        ("inv(#)", "“inv([…])” was passed over"),
        ("#, x", "passed over"),
        ("K = GF(2^7, repr='log')\nL = GF(2^7, repr='int')\n#", "logarithms"),
        ("5 6 7\n#", "In line 1, “5 6 7” could be data"),
        ("A =\n 1 2 3\nB =\n#", "several results"),
    ] {
        sample.assert_says(&text.replace('#', &matrices(sample)[2]), words);
    }
    sample.assert_says("Packet one: 1 2 3\n1 2 3", "could be data");
    sample.assert_says(&format!("{}1,2,3", "# a remark of 4 words\n".repeat(5_000)), "4995 lines");
}
