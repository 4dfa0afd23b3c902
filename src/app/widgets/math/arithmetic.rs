//! Finds the arithmetic in a formula's tree: the longest stretches whose operands are all field
//! elements.

use super::tree::{Atom, Node};
use std::ops::Range;
use subspace_explorer::explain::working::Term;

/// A run of a formula that has a value, as `⟦2⟧·⟦3⟧` has in `u + ⟦2⟧·⟦3⟧`.
#[derive(Debug)]
pub struct Stretch {
    pub term: Term,
    /// Which of the formula's elements it has, counted from the left.
    pub elements: Range<usize>,
}

pub fn stretches(formula: &[Node]) -> Vec<Stretch> {
    let mut found = Vec::new();
    let whole = value_of(formula, &mut found);
    keep(&mut found, whole);
    found.sort_by_key(|stretch| stretch.elements.start);
    found
}

/// The value of a whole row, if it has one. If not, the stretches inside it go to `found`.
fn value_of(row: &[Node], found: &mut Vec<Stretch>) -> Option<Stretch> {
    let mut nodes = Vec::new();
    without_layout(row, &mut nodes);
    let mut finder = Finder { rest: &nodes, found };
    let mut whole = finder.list();
    // Only a closing bracket that nothing opened can stop a list early.
    while finder.next().is_some() {
        keep(finder.found, whole.take());
        let next = finder.list();
        keep(finder.found, next);
    }
    whole
}

/// Line breaks and colours do not group what they stand around.
fn without_layout<'a>(row: &'a [Node<'a>], nodes: &mut Vec<&'a Node<'a>>) {
    for node in row {
        match (&node.atom, &node.below, &node.above) {
            (Atom::Break, ..) => (),
            (Atom::Coloured(_, inner), None, None) => match &**inner {
                Atom::Group(row) => without_layout(row, nodes),
                _ => nodes.push(node),
            },
            _ => nodes.push(node),
        }
    }
}

/// An element alone, or a sum of plain ones, leaves nothing to work out.
fn keep(found: &mut Vec<Stretch>, part: Option<Stretch>) {
    let is_work = |part: &Stretch| !matches!(part.term, Term::Element(_)) && part.has_elements();
    found.extend(part.filter(is_work));
}

impl Stretch {
    fn has_elements(&self) -> bool {
        !self.elements.is_empty()
    }

    fn wrapped(self, wrap: impl FnOnce(Box<Term>) -> Term) -> Self {
        Self { term: wrap(self.term.into()), ..self }
    }

    fn negated_if(self, is_negative: bool) -> Self {
        if is_negative { self.wrapped(Term::Negative) } else { self }
    }

    fn inverted(self) -> Self {
        self.wrapped(|term| Term::Power(term, -1))
    }

    fn join(self, join: fn(Term, Term) -> Term, next: Self) -> Self {
        let start = if self.has_elements() { self.elements.start } else { next.elements.start };
        let end = if next.has_elements() { next.elements.end } else { self.elements.end };
        Self { term: join(self.term, next.term), elements: start..end }
    }

    fn raised(self, exponent: &Atom) -> Result<Self, Self> {
        let atoms: Vec<&Atom> = match exponent {
            Atom::Group(row) if row.iter().all(|n| n.below.is_none() && n.above.is_none()) => {
                row.iter().map(|node| &node.atom).collect()
            }
            _ => vec![exponent],
        };
        let whole = |atoms: &[&Atom]| match atoms {
            [Atom::Number(digits)] => digits.parse().ok(),
            [Atom::Sign('−' | '-'), Atom::Number(digits)] => digits.parse().ok().map(|n: i64| -n),
            _ => None,
        };
        let (power, times): (fn(Box<Term>, i64) -> Term, _) = match &atoms[..] {
            [Atom::Letter('q')] => (Term::Conjugate, Some(1)),
            [Atom::Sign('['), times @ .., Atom::Sign(']')] => (Term::Conjugate, whole(times)),
            times => (Term::Power, whole(times)),
        };
        match times {
            Some(times) => Ok(self.wrapped(|base| power(base, times))),
            None => Err(self),
        }
    }
}

/// Each method reads one part, and gives it if its value is known. If not, it keeps the known
/// stretches inside it.
struct Finder<'a> {
    rest: &'a [&'a Node<'a>],
    found: &'a mut Vec<Stretch>,
}

impl<'a> Finder<'a> {
    fn next(&mut self) -> Option<&'a Node<'a>> {
        self.rest.split_off_first().copied()
    }

    fn is_at(&self, signs: &str) -> bool {
        matches!(self.rest, [Node { atom: Atom::Sign(sign), .. }, ..] if signs.contains(*sign))
    }

    fn eat(&mut self, signs: &str) -> bool {
        self.is_at(signs) && self.next().is_some()
    }

    fn is_at_operand(&self) -> bool {
        let is_between =
            |node: &&Node| matches!(node.atom, Atom::Sign(_) | Atom::Words(_) | Atom::Space);
        self.is_at("(∑⋯…") || !self.rest.first().is_none_or(is_between)
    }

    /// Gives up on a part that has turned out to be only a piece of something unknown.
    fn abandon(&mut self, part: Option<Stretch>) -> Option<Stretch> {
        keep(self.found, part);
        None
    }

    /// Sums, with relations, commas or words between them, up to a closing bracket.
    fn list(&mut self) -> Option<Stretch> {
        let mut whole = self.sum();
        while !self.is_at(")") && self.next().is_some() {
            whole = self.abandon(whole);
            let next = self.sum();
            self.abandon(next);
        }
        whole
    }

    fn sum(&mut self) -> Option<Stretch> {
        let is_negative = !self.eat("+") && self.eat("−-");
        let mut known = self.product().map(|term| term.negated_if(is_negative));
        let mut is_whole = known.is_some();
        // A minus that follows an unknown term belongs to the stretch only if more terms join it.
        let mut owes_minus = false;
        while self.is_at("+−-") {
            let is_negative = !self.eat("+") && self.eat("−-");
            known = match (known, self.product()) {
                (Some(sum), Some(term)) => {
                    let sum = sum.negated_if(std::mem::take(&mut owes_minus));
                    Some(sum.join(Term::plus, term.negated_if(is_negative)))
                }
                (None, Some(term)) => {
                    owes_minus = is_negative;
                    Some(term)
                }
                (sum, None) => {
                    is_whole = false;
                    self.abandon(sum)
                }
            };
        }
        if is_whole { known } else { self.abandon(known) }
    }

    fn product(&mut self) -> Option<Stretch> {
        let mut known = self.power();
        let mut is_whole = known.is_some();
        loop {
            let (is_argument, is_divisor) = (self.is_at("("), self.is_at("/"));
            if !self.eat("·×*/") && !self.is_at_operand() {
                return if is_whole { known } else { self.abandon(known) };
            }
            known = match (known, self.power()) {
                (Some(product), Some(factor)) => {
                    let factor = if is_divisor { factor.inverted() } else { factor };
                    Some(product.join(Term::times, factor))
                }
                (None, Some(factor)) if !is_argument && !is_divisor => Some(factor),
                (product, factor) => {
                    is_whole = false;
                    self.abandon(product.or(factor))
                }
            };
        }
    }

    fn power(&mut self) -> Option<Stretch> {
        // The scripts of a bracketed part hang on its closing bracket.
        let (base, last) = match self.is_at_operand().then(|| self.next())?? {
            Node { atom: Atom::Sign('('), .. } => (self.list(), self.next()),
            node => (self.atom(&node.atom), Some(node)),
        };
        match last {
            Some(Node { below: Some(_), .. }) => self.abandon(base),
            Some(Node { above: Some(exponent), .. }) => {
                base?.raised(exponent).map_or_else(|base| self.abandon(Some(base)), Some)
            }
            _ => base,
        }
    }

    fn atom(&mut self, atom: &Atom) -> Option<Stretch> {
        let leaf = |text: &str, elements| Stretch { term: Term::Element(text.into()), elements };
        match atom {
            Atom::Element("…" | "?", _) => None,
            Atom::Element(text, index) => Some(leaf(text, *index..index + 1)),
            // Other plain numbers are counts, not elements.
            Atom::Number(digit @ ("0" | "1")) => Some(leaf(digit, 0..0)),
            Atom::Group(row) => value_of(row, self.found),
            Atom::Coloured(_, inner) => self.atom(inner),
            Atom::Fraction(parts) => match (self.atom(&parts[0]), self.atom(&parts[1])) {
                (Some(above), Some(below)) => Some(above.join(Term::times, below.inverted())),
                (above, below) => self.abandon(above.or(below)),
            },
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::tree::parse;
    use super::*;

    fn spelt(term: &Term) -> String {
        let all = |terms: &[Term], sign| terms.iter().map(spelt).collect::<Vec<_>>().join(sign);
        match term {
            Term::Element(text) | Term::Typed(text) => text.clone(),
            Term::Negative(inner) => format!("−{}", spelt(inner)),
            Term::Sum(terms) => format!("({})", all(terms, "+")),
            Term::Product(factors) => all(factors, "·"),
            Term::Power(base, times) => format!("{}^{times}", spelt(base)),
            Term::Conjugate(base, times) => format!("{}^[{times}]", spelt(base)),
        }
    }

    #[test]
    fn only_what_has_a_value_is_arithmetic() {
        let cases = [
            ("⟦5⟧+⟦11⟧ = ⟦14⟧", "(5+11)"),
            ("⟦1⟧¦+\\recovered{⟦2⟧·⟦3⟧^{[1]}}¦+\\sent{⟦4⟧·u_1} = 0", "(1+2·3^[1])"),
            ("u_0·⟦2⟧^{[0]}¦+u_1·⟦2⟧^{[1]}", "2^[0];2^[1]"),
            ("u = −\\frac{⟦2⟧+⟦3⟧}{⟦4⟧} = 1/⟦7⟧", "−(2+3)·4^-1;1·7^-1"),
            ("f(⟦2⟧+⟦3⟧)·⟦4⟧", "(2+3)"),
            ("(⟦2⟧+⟦3⟧)^2 − ⟦4⟧", "((2+3)^2+−4)"),
            ("u/⟦2⟧·⟦3⟧", ""),
            ("u − ⟦2⟧ + ⟦3⟧, u − ⟦2⟧·⟦3⟧", "(−2+3);2·3"),
            ("⟦(ω² 1)⟧^q·⟦x+1⟧^{−1}", "(ω² 1)^[1]·x+1^-1"),
            ("⟦2⟧X^{[1]}¦+⟦3⟧Y_1 − ⟦4⟧\\sent{P_0}", ""),
            ("(⟦2⟧, ⟦3⟧) \\text{ and 1+1 } ⟦2⟧^{n} + 1, 2·⟦3⟧, 1+1", ""),
            ("⟦2⟧+)}^_{\\frac ⟦", ""),
        ];
        for (notation, expected) in cases {
            let found = stretches(&parse(notation));
            let found: Vec<_> = found.iter().map(|stretch| spelt(&stretch.term)).collect();
            assert_eq!(found.join(";"), expected, "{notation}");
        }
        assert_eq!(stretches(&parse("⟦1⟧ = 1+⟦2⟧+⟦3⟧+1 = ⟦4⟧"))[0].elements, 1..3);
    }
}
