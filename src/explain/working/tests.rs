use super::*;
use crate::keyword::Keyword;
use crate::notation::element::operations::calculate;
use crate::random::{Purpose, Random};
use crate::scenario::Scenario;
use crate::scenario::settings::Notation;

fn code(link: &str) -> Code {
    Scenario::parse(link).unwrap().0.code(&mut Vec::new()).unwrap()
}

fn worked(code: &Code, notation: Notation, text: &str) -> Technique {
    let terms: Vec<Term> = text.split(';').map(|part| Term::Typed(part.into())).collect();
    Working::new(code, Speller { field: &code.field, notation }, &terms).unwrap().technique
}

fn lines(steps: &Steps) -> Vec<String> {
    steps.shown.iter().map(|step| format!("{}={}", step.expression, step.result)).collect()
}

#[test]
fn eleven_times_two_is_one_shift_and_one_fold() {
    let Technique::Product(whole, table) = worked(&code("#m=4&n=4"), Notation::Integer, "11·2")
    else {
        panic!("a product has a table")
    };
    let rows: Vec<_> =
        table.rows.iter().map(|row| (row.role, row.shift, &row.digits[..])).collect();
    assert_eq!(whole.result, "5");
    assert_eq!(
        rows[2..],
        [
            (Role::Copy(1), 1, &[1, 1, 0, 1][..]),
            (Role::Running, 0, &[0, 1, 1, 0, 1]),
            (Role::Fold(1), 0, &[1, 1, 0, 0, 1]),
            (Role::Result, 0, &[1, 0, 1, 0]),
        ]
    );
}

#[test]
fn a_long_expression_is_a_list_of_operations() {
    let code = code("#m=4&n=4");
    let several = |text| match worked(&code, Notation::Integer, text) {
        Technique::Several(steps) => lines(&steps),
        other => panic!("{other:?}"),
    };
    assert_eq!(several("5 − 2·11^[1]"), ["11^[1]=9", "2*9=1", "5-1=4"]);
    assert_eq!(several("(1010)/(0100) + x^(10)"), ["5/2=11", "2^10=7", "11+7=12"]);
    assert_eq!(several("⟦x+1⟧·⟦x⟧;1+1"), ["3*2=6", "1+1=0"]);
    assert_eq!(worked(&code, Notation::Integer, "⟦1234…567⟧+1"), Technique::Abridged);
    let speller = Speller { field: &code.field, notation: Notation::Integer };
    for text in ["1/0", "⟦", "⟦⟧", "⟦16⟧+1", "", ";", "(1010"] {
        assert!(Working::new(&code, speller, &[Term::Typed(text.into())]).is_err(), "{text}");
    }
}

#[test]
fn a_tree_is_worked_as_its_text_is() {
    let code = code("#m=4&n=4");
    let speller = Speller { field: &code.field, notation: Notation::Integer };
    let of_tree = |term| Working::new(&code, speller, &[term]).map(|working| working.technique);
    let element = |text: &str| Term::Element(text.into());
    let over = |text| Term::Power(element(text).into(), -1);
    let product = element("x").times(Term::Conjugate(element("(1101)").into(), 1));
    let cases = [
        (element("5").plus(Term::Negative(product.into())).plus(element("1")), "5 − 2·11^[1] + 1"),
        (element("x+1").times(over("7")), "3/7"),
        (Term::Power(element("3").into(), 5), "3^5"),
        (element("1234…567").plus(element("1")), "1234…567+1"),
    ];
    for (term, text) in cases {
        assert_eq!(of_tree(term).unwrap(), worked(&code, Notation::Integer, text), "{text}");
    }
    assert!(of_tree(element("1").times(over("0"))).is_err());
}

#[test]
fn every_working_ends_at_the_fields_result_in_every_notation() {
    let mut random = Random::new(1, Purpose::Message);
    for (q, m) in [(2, 1), (2, 5), (3, 3), (4, 1), (4, 3), (7, 1), (8, 2), (9, 2), (251, 2)] {
        let code = code(&format!("#code=kk&q={q}&m={m}&n=1&k=1"));
        let field = &*code.field;
        for &notation in Notation::ALL.iter().cycle().take(32) {
            let speller = Speller { field, notation };
            let (a, b) = (field.random(&mut random), field.random(&mut random));
            let (left, right) = (speller.element(&a), speller.element(&b));
            let cases = [
                (format!("+⟦{right}⟧"), Some(field.add(&a, &b))),
                (format!("−⟦{right}⟧"), Some(field.subtract(&a, &b))),
                (format!("·⟦{right}⟧"), Some(field.multiply(&a, &b))),
                (format!("/⟦{right}⟧"), field.inverse(&b).map(|over| field.multiply(&a, &over))),
                ("^11".into(), Some(field.powers(&a, 12)[11])),
                ("^[1]".into(), Some(field.frobenius(&a))),
                ("^[2]".into(), Some(field.conjugates(&a, 3)[2])),
            ];
            for (rest, expected) in cases {
                let (Some(expected), text) = (expected, format!("⟦{left}⟧{rest}")) else {
                    continue;
                };
                let (spelt, digits) = (speller.element(&expected), field.coefficients(&expected));
                let whole = match worked(&code, notation, &text) {
                    Technique::Sum(whole, table) | Technique::Product(whole, table) => {
                        let last = table.rows.last().unwrap().digits.iter().map(|&d| d as u32);
                        assert_eq!(last.collect::<Vec<_>>(), digits, "{text}");
                        whole
                    }
                    Technique::Power(whole, steps) => {
                        assert_eq!(steps.shown.last().map_or(&left, |last| &last.result), &spelt);
                        whole
                    }
                    Technique::Quotient(whole, steps) => {
                        assert_eq!(steps.shown[1].result, speller.element(&Element::ONE));
                        whole
                    }
                    other => panic!("{text}: {other:?}"),
                };
                assert_eq!(whole.result, spelt, "{text} in GF({q}^{m})");
                assert!(calculate(&code, &whole.expression).unwrap().value == expected);
            }
        }
    }
}
