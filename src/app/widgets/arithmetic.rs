//! Finds the arithmetic in a formula: the longest stretches whose operands are all field elements.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub struct Stretch {
    /// As the calculator reads it.
    pub expression: String,
    /// Which of the formula's `⟦elements⟧` it has, counted from the left.
    pub elements: Range<usize>,
    has_operation: bool,
}

pub fn stretches(notation: &str) -> Vec<Stretch> {
    if !notation.contains('⟦') {
        return Vec::new();
    }
    let text = without_layout(notation);
    let mut finder = Finder { rest: &text, elements: 0, found: Vec::new() };
    while !finder.rest.is_empty() {
        let whole = finder.group();
        finder.keep(whole);
    }
    finder.found.sort_by_key(|stretch| stretch.elements.start);
    finder.found
}

/// Drops line breaks and colours, and puts a comma for words.
fn without_layout(notation: &str) -> String {
    let (mut text, mut rest, mut kept_braces) = (String::new(), notation, Vec::new());
    while let Some(first) = rest.chars().next() {
        rest = &rest[first.len_utf8()..];
        match first {
            '¦' => (),
            '{' => {
                kept_braces.push(true);
                text.push(first);
            }
            '}' => text.extend(kept_braces.pop().unwrap_or(true).then_some(first)),
            '\\' => {
                let name;
                let length = rest.find(|next: char| !next.is_ascii_alphabetic());
                (name, rest) = rest.split_at(length.unwrap_or(rest.len()));
                match (name, rest.strip_prefix('{')) {
                    ("frac", _) => text.push('\\'),
                    ("GF", _) => text.push('F'),
                    ("text", _) => {
                        rest = rest.split_once('}').map_or("", |(_, after)| after);
                        text.push(',');
                    }
                    (_, Some(inside)) => {
                        kept_braces.push(false);
                        rest = inside;
                    }
                    _ => (),
                }
            }
            _ => text.push(first),
        }
    }
    text
}

/// Each method reads one part, and gives it if its value is known. If not, it keeps the known
/// stretches inside it.
struct Finder<'a> {
    rest: &'a str,
    elements: usize,
    found: Vec<Stretch>,
}

impl Stretch {
    fn join(self, sign: char, next: Self) -> Self {
        let expression = format!("{}{sign}{}", self.expression, next.expression);
        Self { expression, elements: self.elements.start..next.elements.end, has_operation: true }
    }

    fn bracketed(self) -> Self {
        Self { expression: format!("({})", self.expression), ..self }
    }
}

fn is_operand(first: char) -> bool {
    first.is_alphanumeric() || "⟦({\\?∑⋯…".contains(first)
}

impl<'a> Finder<'a> {
    fn keep(&mut self, part: Option<Stretch>) {
        self.found.extend(part.filter(|part| part.has_operation && !part.elements.is_empty()));
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn next_if(&mut self, belongs: impl Fn(char) -> bool) -> Option<char> {
        let first = self.peek().filter(|&first| belongs(first))?;
        self.rest = &self.rest[first.len_utf8()..];
        Some(first)
    }

    fn take(&mut self, length: Option<usize>) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        taken
    }

    /// Up to and with the closing bracket: sums, with relations and commas between them.
    fn group(&mut self) -> Option<Stretch> {
        let mut whole = self.sum();
        while self.next_if(|_| true).is_some_and(|next| !")}".contains(next)) {
            let next = self.sum();
            self.keep(whole.take());
            self.keep(next);
        }
        whole
    }

    fn sum(&mut self) -> Option<Stretch> {
        let (mut known, mut is_whole, mut is_first) = (None::<Stretch>, true, true);
        // A minus that follows an unknown term belongs to the stretch only if more terms join it.
        let mut owes_minus = false;
        loop {
            let sign = self.next_if(|next| "+−-".contains(next));
            if sign.is_none() && !is_first {
                break;
            }
            let is_negative = sign.is_some_and(|sign| sign != '+');
            let negated = |part: Stretch| Stretch {
                expression: format!("−{}", part.expression),
                has_operation: true,
                ..part
            };
            known = match (known, self.product()) {
                (Some(sum), Some(term)) => {
                    let sum = if std::mem::take(&mut owes_minus) { negated(sum) } else { sum };
                    Some(sum.join(if is_negative { '−' } else { '+' }, term))
                }
                (None, Some(term)) => {
                    owes_minus = is_negative && !is_first;
                    Some(if is_negative && is_first { negated(term) } else { term })
                }
                (sum, None) => {
                    self.keep(sum);
                    is_whole = false;
                    None
                }
            };
            is_first = false;
        }
        self.whole(known, is_whole)
    }

    fn whole(&mut self, known: Option<Stretch>, is_whole: bool) -> Option<Stretch> {
        if !is_whole {
            self.keep(known);
            return None;
        }
        known
    }

    fn product(&mut self) -> Option<Stretch> {
        let mut known = self.power();
        let mut is_whole = known.is_some();
        loop {
            let sign = self.next_if(|next| "·×*/".contains(next));
            if sign.is_none() && !self.peek().is_some_and(is_operand) {
                return self.whole(known, is_whole);
            }
            let is_argument = sign.is_none() && self.peek() == Some('(');
            let is_divisor = sign == Some('/');
            known = match (known, self.power()) {
                (Some(product), Some(factor)) => {
                    Some(product.join(if is_divisor { '/' } else { '·' }, factor))
                }
                (None, Some(factor)) if !is_argument && !is_divisor => Some(factor),
                (product, factor) => {
                    self.keep(product.or(factor));
                    is_whole = false;
                    None
                }
            };
        }
    }

    fn power(&mut self) -> Option<Stretch> {
        let mut base = self.atom();
        while let Some(mark) = self.next_if(|next| "^_".contains(next)) {
            let script = self.script();
            let digits = script.trim_matches(['[', ']']).trim_start_matches(['−', '-']);
            let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
            let exponent = if script == "q" { Some("[1]") } else { is_number.then_some(script) };
            base = match (base, exponent.filter(|_| mark == '^')) {
                (Some(base), Some(exponent)) => {
                    let expression = format!("{}^{exponent}", base.expression);
                    Some(Stretch { expression, has_operation: true, ..base })
                }
                (base, _) => self.whole(base, false),
            };
        }
        base
    }

    fn script(&mut self) -> &'a str {
        if self.next_if(|next| next == '{').is_none() {
            let digits = self.rest.find(|next: char| !next.is_ascii_digit());
            let letter = self.rest.chars().next().map(char::len_utf8);
            return self.take(if digits == Some(0) { letter } else { digits });
        }
        let mut depth = 1;
        let script = self.take(self.rest.find(|next| {
            depth += i32::from(next == '{') - i32::from(next == '}');
            depth == 0
        }));
        self.next_if(|_| true);
        self.elements += script.matches('⟦').count();
        script
    }

    fn atom(&mut self) -> Option<Stretch> {
        let start = self.elements;
        let leaf =
            |expression, end| Stretch { expression, elements: start..end, has_operation: false };
        match self.next_if(is_operand)? {
            '⟦' => {
                let text = self.take(self.rest.find('⟧'));
                self.next_if(|_| true);
                self.elements += 1;
                (!["…", "?"].contains(&text)).then(|| leaf(format!("⟦{text}⟧"), start + 1))
            }
            '(' | '{' => self.group().map(Stretch::bracketed),
            '\\' => match (self.atom(), self.atom()) {
                (Some(above), Some(below)) => Some(above.join('/', below).bracketed()),
                (above, below) => self.whole(above.or(below), false),
            },
            // Other plain numbers are counts, not elements.
            digit @ '0'..='9' => {
                let more = self.take(self.rest.find(|next: char| !next.is_ascii_digit()));
                (digit <= '1' && more.is_empty()).then(|| leaf(digit.into(), start))
            }
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_has_a_value_is_arithmetic() {
        let cases = [
            ("⟦5⟧+⟦11⟧ = ⟦14⟧", "5+11"),
            ("⟦1⟧¦+\\recovered{⟦2⟧·⟦3⟧^{[1]}}¦+\\sent{⟦4⟧·u_1} = 0", "1+2·3^[1]"),
            ("u_0·⟦2⟧^{[0]}¦+u_1·⟦2⟧^{[1]}", "2^[0];2^[1]"),
            ("u = −\\frac{⟦2⟧+⟦3⟧}{⟦4⟧} = 1/⟦7⟧", "−((2+3)/(4));1/7"),
            ("f(⟦2⟧+⟦3⟧)·⟦4⟧", "(2+3)"),
            ("u/⟦2⟧·⟦3⟧", ""),
            ("u − ⟦2⟧ + ⟦3⟧, u − ⟦2⟧·⟦3⟧", "−2+3;2·3"),
            ("⟦(ω² 1)⟧^q·⟦x+1⟧^{−1}", "(ω² 1)^[1]·x+1^−1"),
            ("⟦2⟧X^{[1]}¦+⟦3⟧Y_1 − ⟦4⟧\\sent{P_0}", ""),
            ("(⟦2⟧, ⟦3⟧) \\text{ and 1+1 } ⟦2⟧^{n} + 1, 2·⟦3⟧, 1+1", ""),
            ("⟦2⟧+)}^_{\\frac ⟦", ""),
        ];
        for (notation, expected) in cases {
            let found: Vec<_> = stretches(notation).into_iter().map(|s| s.expression).collect();
            assert_eq!(found.join(";").replace(['⟦', '⟧'], ""), expected, "{notation}");
        }
        assert_eq!(stretches("⟦1⟧ = ⟦2⟧+⟦3⟧ = ⟦4⟧")[0].elements, 1..3);
    }
}
