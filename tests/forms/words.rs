//! Received words.

use super::print::{MATRICES, TERSE, USUAL, VECTORS, joined, polynomial, samples};
use subspace_explorer::Element;

/// Fields in which x is not primitive, with the least element that is. The first is AES's.
const NOT_PRIMITIVE: [(&str, &str); 3] = [
    ("#code=gabidulin&m=8&n=4&k=2&modulus=283", "x + 1"),
    ("#code=gabidulin&m=4&n=4&k=2&modulus=31", "x + 1"),
    ("#code=gabidulin&q=7&m=2&n=2&k=1&modulus=x^2+1", "x + 2"),
];

/// The k from 1 up with base^k = element, and 0 for zero.
fn logarithm(powers: &[Element], element: &Element) -> usize {
    powers.iter().position(|power| power == element).map_or(0, |index| index + 1)
}

fn as_power(powers: &[Element], element: &Element, letter: &str, caret: &str) -> String {
    match logarithm(powers, element) {
        0 => "0".into(),
        1 => letter.into(),
        last if last == powers.len() => "1".into(),
        exponent => format!("{letter}{caret}{exponent}"),
    }
}

#[test]
fn ntl_leaves_off_the_last_zeros() {
    for mut sample in samples(&VECTORS).into_iter().chain(samples(&MATRICES)) {
        *sample.word[1].last_mut().unwrap() = sample.field.zero();
        let list = |element: &Element| format!("[{}]", joined(sample.coefficients(element), " "));
        sample.assert_understands(&format!("[[{}]\n]", sample.rows(" ", list).join("]\n[")));
        if VECTORS.contains(&&*sample.link) {
            sample.assert_understands(&format!("[{}]", sample.vector(" ", list)));
        }
    }
}

#[test]
fn macaulay2_and_singular_print_no_carets() {
    for sample in samples(&VECTORS).into_iter().chain(samples(&MATRICES)) {
        let terse = |element: &Element| sample.polynomial(element, "a", TERSE);
        let bars = sample.rows(" ", terse).join(" |\n     | ");
        let kind = "             4       3\no7 : Matrix F  <--- F";
        sample.assert_understands(&format!("i7 : r\n\no7 = | {bars} |\n\n{kind}\n\ni8 : "));
        let bracketed = sample.rows(",", |element| format!("({})", terse(element)));
        sample.assert_understands(&format!("> print(r);\n{}", bracketed.join(",\n")));
        let powers = sample.powers(&sample.code.element("x").unwrap());
        for letter in ["e", "o", "y"] {
            let rows = sample.rows(",", |it| as_power(&powers, it, letter, ""));
            assert!(
                sample.assert_reads(&rows.join(",\n")).contains(&format!("was read as “{letter}^"))
            );
        }
        sample
            .assert_understands(&sample.rows(",", |it| as_power(&powers, it, "a", "")).join(",\n"));
    }
    let wide = &samples(&VECTORS[1..2])[0];
    let cells = wide.rows("", |element| wide.polynomial(element, "t", TERSE));
    let (start, end) = (cells[..2].join(" "), cells[2..].join(" "));
    wide.assert_understands(&format!("o3 = | {start}\n     {}\n     {end} |", "-".repeat(70)));
}

#[test]
fn a_power_with_no_caret_is_not_taken_from_hexadecimal() {
    let sample = &samples(&["#code=gabidulin&m=8&n=3&k=1"])[0];
    sample.assert_says("a4,17,35", "0x1F");
    sample.assert_says("a4,b7,c3\n1,2,3", "could be data");
    sample.assert_says("a,b,1", "both read as x");
    sample.assert_says("a4,a7,1", "“a4” was read as “a^4”");
}

#[test]
fn sympy_wraps_each_polynomial() {
    for sample in samples(&VECTORS) {
        let p = sample.prime;
        for domain in [format!("modulus={p}"), format!("domain='GF({p})'")] {
            let poly = |it: &Element| {
                format!("Poly({}, t, {domain})", sample.polynomial(it, "t", ["*", "**", " + "]))
            };
            sample.assert_understands(&format!("[{}]", sample.vector(", ", poly)));
        }
        let foreign = sample.vector(", ", |_| "Poly(x + 1, x, modulus=11)".into());
        sample.assert_says(&format!("[{foreign}]"), &format!("not in GF({p})"));
    }
}

#[test]
fn pandas_numbers_the_rows_and_has_no_corner() {
    for sample in samples(&MATRICES).into_iter().chain(samples(&VECTORS)) {
        let (rows, width) = (sample.rows("  ", |it| sample.code.decimal(it)), sample.word[0].len());
        let body = joined(rows.iter().enumerate().map(|(at, row)| format!("{at}  {row}")), "\n");
        let names = joined((1..=width).map(|at| format!("y{at}")), "  ");
        let (numbers, words) = (joined(0..width, "  "), vec!["value"; width].join("  "));
        sample.assert_understands(&format!("   {numbers}\n{body}\n"));
        sample.assert_understands(&format!("   {words}\n{body}\n"));
        if width > 1 {
            sample.assert_understands(&format!("   {numbers}\npacket\n{body}"));
        }
        sample.assert_understands(&format!(
            "   {names}\n{body}\n\n[{} rows x {width} columns]",
            rows.len()
        ));
    }
}

#[test]
fn a_flat_vector_has_the_digits_of_one_symbol_after_another() {
    for sample in samples(&VECTORS) {
        let digits = |it: &Element| sample.field.coordinates(it).unwrap();
        for (form, separator) in [("(#)", ", "), ("[#]", " "), ("#", ","), ("#", "\n")] {
            let flat = sample.vector(separator, |it| joined(digits(it), separator));
            assert!(
                sample.assert_reads(&form.replace('#', &flat)).contains("one symbol after another")
            );
        }
    }
}

#[test]
fn sage_names_the_generator_of_the_ground_field() {
    for sample in samples(&["#code=gabidulin&q=4&m=4&n=3&k=2", "#code=gabidulin&q=27&m=3&n=3&k=1"])
    {
        let (p, e) = (sample.prime, sample.field.q().ilog(sample.prime));
        let over_ground = |element: &Element| {
            let term = |(power, digit): (usize, u32)| {
                let places: Vec<u32> = (0..e).map(|place| digit / p.pow(place) % p).collect();
                format!(
                    "({})*z{}^{power}",
                    polynomial(&places, &format!("z{e}"), USUAL),
                    sample.degree
                )
            };
            joined(
                sample.field.coordinates(element).unwrap().into_iter().enumerate().map(term),
                " + ",
            )
        };
        let vector = sample.vector(", ", over_ground);
        sample.assert_understands(&format!(
            "sage: L = K.over(GF({}))\nsage: r\n({vector})",
            sample.field.q()
        ));
    }
    samples(&["#code=gabidulin&q=4&m=3&n=3&k=1&modulus=67"])[0]
        .assert_says("(z2*z6^2, z6, 1)", "Conway");
    samples(&VECTORS[1..2])[0].assert_says("(z3^2, z3, 1, 1, 0)", "another field");
}

#[test]
fn sage_prints_logarithms() {
    for sample in samples(&VECTORS) {
        let powers = sample.powers(&sample.code.element("x").unwrap());
        let logarithms = sample.vector(", ", |element| logarithm(&powers, element).to_string());
        let field =
            format!("sage: K = GF({}^{}, 'a', repr = \"log\")", sample.prime, sample.degree);
        assert!(
            sample
                .assert_reads(&format!("{field}\nsage: r\n({logarithms})"))
                .contains("logarithms")
        );
    }
    samples(&[NOT_PRIMITIVE[0].0])[0]
        .assert_says("K = GF(2^8, repr='log')\n(1, 2, 3, 4)", "not primitive");
}

#[test]
fn galois_prints_powers_of_its_primitive_element() {
    for (link, least) in NOT_PRIMITIVE {
        for sample in samples(&[link]) {
            let (p, d) = (sample.prime, sample.degree);
            let printed = |generator: &Element| {
                let powers = sample.powers(generator);
                assert_eq!(powers.len() as u32, p.pow(d as u32) - 1);
                format!(
                    "GF([{}], order={p}^{d})",
                    sample.vector(", ", |it| as_power(&powers, it, "α", "^"))
                )
            };
            let least = sample.code.element(least).unwrap();
            assert!(sample.assert_reads(&printed(&least)).contains("least primitive element"));
            let other = sample.field.divide(&sample.field.one(), &least).unwrap();
            let given = sample.field.polynomial(&other).unwrap();
            let modulus = polynomial(sample.field.modulus(), "x", ["", "^", " + "]);
            sample.assert_understands(&format!(
                ">>> print(GF.properties)\nGalois Field:\n  name: GF({p}^{d})\n  characteristic: {p}\n  degree: {d}\n  order: {}\n  \
                 irreducible_poly: {modulus}\n  is_primitive_poly: False\n  primitive_element: {given}\n>>> r\n{}",
                p.pow(d as u32),
                printed(&other)
            ));
            sample.assert_understands(&format!(
                ">>> GF = galois.GF({p}**{d}, irreducible_poly=\"{modulus}\", primitive_element=\"{given}\", repr=\"power\")\n>>> r\n{}",
                printed(&other)
            ));
        }
    }
    samples(&[NOT_PRIMITIVE[0].0])[0].assert_says("(w^40 w^17 w 1)", "not primitive");
}

#[test]
fn gap_past_the_table_needs_conways_polynomial_to_be_given() {
    for sample in samples(&["#code=gabidulin&q=257&m=3&n=3&k=1&modulus=16976389"]) {
        let sum = |element: &Element| {
            let terms = sample.coefficients(element).into_iter().enumerate();
            joined(terms.map(|(power, digit)| format!("{digit}*Z(257,3)^{power}")), "+")
        };
        let text = format!("[ {} ]", sample.vector(", ", sum));
        assert!(sample.assert_reads(&text).contains("gives no modulus"));
        samples(&["#code=gabidulin&q=257&m=3&n=3&k=1"])[0]
            .assert_says(&text, "ConwayPolynomial(257, 3)");
    }
}

/// The line with its exponents on a line above it, as Mathematica prints it.
fn in_two_lines(line: &str) -> String {
    let (mut upper, mut lower, mut is_raised) = (String::new(), String::new(), false);
    for character in line.chars() {
        is_raised = character == '^' || (is_raised && character.is_ascii_digit());
        if character != '^' {
            upper.push(if is_raised { character } else { ' ' });
            lower.push(if is_raised { ' ' } else { character });
        }
    }
    format!("{}\n{}", upper.trim_end(), lower.trim_end())
}

#[test]
fn mathematica_raises_its_powers_and_labels_its_tables() {
    for sample in samples(&VECTORS) {
        let list =
            sample.vector(", ", |element| sample.polynomial(element, "x", [" ", "^", " + "]));
        let printed = in_two_lines(&format!("Out[12]= {{{list}}}"));
        sample.assert_understands(&format!("In[12]:= r\n\n{printed}\n"));
        sample.assert_says(printed.trim_start(), "InputForm");
        sample.assert_says(printed.lines().last().unwrap(), "InputForm");
    }
    for sample in samples(&MATRICES) {
        let rows = sample.rows("   ", |element| sample.code.decimal(element));
        for form in ["TableForm", "MatrixForm"] {
            let indent = format!("\n\n{}", " ".repeat(10 + form.len()));
            sample.assert_understands(&format!("Out[3]//{form}= {}", rows.join(&indent)));
        }
    }
}

#[test]
fn digits_of_other_scripts() {
    for (sample, zero) in samples(&MATRICES).iter().zip("٠۰०০๐０".chars().cycle()) {
        let native = |c: char| c.to_digit(10).and_then(|digit| char::from_u32(zero as u32 + digit));
        let text = sample.rows("، ", |element| sample.code.decimal(element)).join("\n");
        sample
            .assert_understands(&text.chars().map(|c| native(c).unwrap_or(c)).collect::<String>());
    }
}

#[test]
fn an_erased_row_is_a_question_mark_or_one_for_each_entry() {
    let links = [VECTORS[0], VECTORS[2], VECTORS[6], MATRICES[3]];
    for (seed, mut sample) in samples(&links).into_iter().enumerate() {
        let (erased, width) = (seed % sample.word.len(), sample.word[0].len());
        sample.word[erased].clear();
        let elements = |separator| sample.rows(separator, |it| sample.code.decimal(it));
        let digits = sample.rows(" ", |it| joined(sample.field.coordinates(it).unwrap(), " "));
        let with = |mut rows: Vec<String>, form: &str, mark: &str, separator: &str| {
            rows.iter_mut().for_each(|row| *row = form.replace('#', row));
            rows[erased] = mark.into();
            rows.join(separator)
        };
        let each = |separator: &str| vec!["?"; width].join(separator);
        for text in [
            with(elements(","), "#", "?", "\n"),
            with(elements(","), "#", &each(","), "\n"),
            with(elements(" "), "#", &each(" "), "\n"),
            with(digits.clone(), "#", "?", "\n"),
            with(digits.clone(), "[#]", "?", "\n"),
            with(digits, "[#]", "[?]", "\n"),
            format!("[{}]", with(elements(", "), "[#]", "\"?\"", ", ")),
            format!("[{}]", with(elements(" "), "#", "?", "; ")),
            format!("({})", with(elements(", "), "#", &each(", "), ", ")),
            format!(
                "\\begin{{pmatrix}}{}\\end{{pmatrix}}",
                with(elements(" & "), "#", "?", "\\\\")
            ),
        ] {
            sample.assert_understands(&text);
        }
    }
    samples(&VECTORS[6..])[0].assert_says("1,2\n?,4\n5,6", "only whole rows");
}
