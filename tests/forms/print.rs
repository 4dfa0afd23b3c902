//! Seeded words, and the ways in which programs print their elements.

use subspace_explorer::{Code, Damage, Element, FiniteField};

pub type Rows = Vec<Vec<Element>>;

/// Codes whose word is one vector, all with Conway's modulus.
pub const VECTORS: [&str; 7] = [
    "#code=gabidulin&m=5&n=4&k=2",
    "#code=gabidulin&m=12&n=5&k=2",
    "#code=gabidulin&q=3&m=5&n=4&k=2",
    "#code=gabidulin&q=7&m=4&n=3&k=1",
    "#code=gabidulin&q=4&m=4&n=3&k=2",
    "#code=gabidulin&q=9&m=3&n=3&k=1",
    "#code=folded&m=8&n=6&k=1&s=2&h=2",
];
/// Codes whose word has several rows and columns.
pub const MATRICES: [&str; 4] = [
    "#m=7&n=4&k=2&s=2",
    "#code=kk&q=5&m=4&n=3&k=1",
    "#q=4&m=5&n=4&k=2&s=3",
    "#code=folded&q=3&m=9&n=8&k=1&s=2&h=2",
];

pub struct Sample {
    pub link: String,
    pub code: Code,
    pub field: FiniteField,
    pub prime: u32,
    /// Over GF(p).
    pub degree: usize,
    pub word: Rows,
}

/// A few damaged words of each code.
pub fn samples(links: &[&str]) -> Vec<Sample> {
    let sample = |link: &str, seed| {
        let code = Code::from_scenario(link).unwrap();
        let damage = Damage { errors: 1, erasures: 0 };
        let word = code.transmit(&code.random_message(seed), damage, seed).unwrap();
        let field = code.field();
        let prime = (2..).find(|&divisor| field.q().is_multiple_of(divisor)).unwrap();
        Sample { link: link.into(), degree: field.modulus().len() - 1, prime, code, field, word }
    };
    links.iter().flat_map(|link| (0..6).map(move |seed| sample(link, seed))).collect()
}

/// A polynomial from its coefficients, highest power first, as `2*x^3` is written with "*" and "^".
pub fn polynomial(coefficients: &[u32], letter: &str, [times, power, plus]: [&str; 3]) -> String {
    let term = |(exponent, &coefficient): (usize, &u32)| {
        let factor = if coefficient == 1 { String::new() } else { format!("{coefficient}{times}") };
        match exponent {
            0 => coefficient.to_string(),
            1 => format!("{factor}{letter}"),
            _ => format!("{factor}{letter}{power}{exponent}"),
        }
    };
    let terms = coefficients.iter().enumerate().rev().filter(|(_, digit)| **digit != 0);
    let terms: Vec<String> = terms.map(term).collect();
    if terms.is_empty() { "0".into() } else { terms.join(plus) }
}

pub const USUAL: [&str; 3] = ["*", "^", " + "];
pub const TERSE: [&str; 3] = ["", "", "+"];

pub fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

impl Sample {
    /// The coefficients over GF(p), lowest power first, without the last zeros.
    pub fn coefficients(&self, element: &Element) -> Vec<u32> {
        let (prime, integer) =
            (u128::from(self.prime), self.code.decimal(element).parse().unwrap());
        let rests = std::iter::successors(Some(integer), |rest: &u128| Some(rest / prime));
        rests.take_while(|&rest| rest > 0).map(|rest| (rest % prime) as u32).collect()
    }

    pub fn polynomial(&self, element: &Element, letter: &str, signs: [&str; 3]) -> String {
        polynomial(&self.coefficients(element), letter, signs)
    }

    /// base, base², … up to the first that is 1.
    pub fn powers(&self, base: &Element) -> Vec<Element> {
        let next = |last: &Element| {
            (*last != self.field.one()).then(|| self.field.multiply(last, base).unwrap())
        };
        std::iter::successors(Some(*base), next).collect()
    }

    /// All elements in one row.
    pub fn vector(&self, separator: &str, cell: impl Fn(&Element) -> String) -> String {
        joined(self.word.iter().flatten().map(cell), separator)
    }

    pub fn rows(&self, separator: &str, cell: impl Fn(&Element) -> String) -> Vec<String> {
        self.word.iter().map(|row| joined(row.iter().map(&cell), separator)).collect()
    }

    /// Checks that the text is read as the word, and gives the notes as one text.
    pub fn assert_reads(&self, text: &str) -> String {
        let (rows, notes) = self
            .code
            .read_word(text.as_bytes())
            .unwrap_or_else(|error| panic!("{}\n{text}\n{error}", self.link));
        assert_eq!(rows, self.word, "{}\n{text}\n{notes:?}", self.link);
        notes.join("\n")
    }

    /// The same, and that every line was understood.
    pub fn assert_understands(&self, text: &str) {
        let notes = self.assert_reads(text);
        assert!(!notes.contains("passed over") && !notes.contains("names"), "{text}\n{notes}");
    }

    /// Checks that a note or the refusal has these words.
    pub fn assert_says(&self, text: &str, words: &str) {
        let read = self.code.read_word(text.as_bytes());
        let said = read.map_or_else(|error| error.to_string(), |(_, notes)| notes.join("\n"));
        assert!(said.contains(words), "{}\n{text}\nlacks {words}: {said}", self.link);
    }
}
