//! The page's notation for formulas, and the one tree that it is parsed into.
//!
//! It is TeX's `_`, `^`, `{}`, `\frac` and `\text`, with every other symbol written as itself.
//! `⟦7⟧` is a field element, `\sent{…}` and the like give a term its colour, and `¦` marks where a
//! long formula may break into lines. A TeX crate could not tie symbols to the glossary.

/// An atom with its subscript and its superscript.
#[derive(Debug, PartialEq)]
pub struct Node<'a> {
    pub atom: Atom<'a>,
    pub below: Option<Atom<'a>>,
    pub above: Option<Atom<'a>>,
}

#[derive(Debug, PartialEq)]
pub enum Atom<'a> {
    Number(&'a str),
    /// A field element as it is spelt, and how many come before it in the formula.
    Element(&'a str, usize),
    Letter(char),
    /// An operator, a bracket or a mark of punctuation.
    Sign(char),
    /// The name GF.
    Field,
    Words(&'a str),
    Group(Vec<Node<'a>>),
    Fraction(Box<[Atom<'a>; 2]>),
    /// An atom with the class that colours it.
    Coloured(&'a str, Box<Atom<'a>>),
    Space,
    Break,
}

/// Any text is a formula: a brace that is left open closes at the end, and a stray one is dropped.
pub fn parse(notation: &str) -> Vec<Node<'_>> {
    let (mut parser, mut row) = (Parser { rest: notation, elements: 0 }, Vec::new());
    while !parser.rest.is_empty() {
        row.append(&mut parser.row());
    }
    row
}

struct Parser<'a> {
    rest: &'a str,
    /// How many elements have been read.
    elements: usize,
}

impl<'a> Parser<'a> {
    fn take_until(&mut self, stop: fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(stop).unwrap_or(self.rest.len()));
        taken
    }

    fn eat(&mut self, expected: char) -> bool {
        self.rest.strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    fn verbatim(&mut self, close: char) -> &'a str {
        let text;
        (text, self.rest) = self.rest.split_once(close).unwrap_or((self.rest, ""));
        text
    }

    /// Up to and with the closing brace.
    fn row(&mut self) -> Vec<Node<'a>> {
        let mut row = Vec::new();
        loop {
            self.rest = self.rest.trim_ascii_start();
            if self.rest.is_empty() || self.eat('}') {
                return row;
            }
            let atom = self.atom();
            let below = self.eat('_').then(|| self.atom());
            let above = self.eat('^').then(|| self.atom());
            row.push(Node { atom, below, above });
        }
    }

    fn atom(&mut self) -> Atom<'a> {
        if self.rest.starts_with(|first: char| first.is_ascii_digit()) {
            return Atom::Number(self.take_until(|next| !next.is_ascii_digit() && next != '.'));
        }
        let first = self.rest.chars().next().unwrap_or(' ');
        self.eat(first);
        match first {
            '{' => Atom::Group(self.row()),
            '⟦' => {
                self.elements += 1;
                Atom::Element(self.verbatim('⟧'), self.elements - 1)
            }
            '\\' => self.command(),
            '~' => Atom::Space,
            '¦' => Atom::Break,
            '?' => Atom::Number("?"),
            _ if first.is_alphabetic() => Atom::Letter(first),
            _ => Atom::Sign(first),
        }
    }

    fn command(&mut self) -> Atom<'a> {
        match self.take_until(|next| !next.is_ascii_alphabetic()) {
            "frac" => Atom::Fraction([self.atom(), self.atom()].into()),
            "GF" => Atom::Field,
            "text" => {
                self.eat('{');
                Atom::Words(self.verbatim('}'))
            }
            colour => Atom::Coloured(colour, self.atom().into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bare(atom: Atom) -> Node {
        Node { atom, below: None, above: None }
    }

    #[test]
    fn scripts_colours_and_elements_find_their_places() {
        let scripted = Node {
            atom: Atom::Letter('u'),
            below: Some(Atom::Number("10")),
            above: Some(Atom::Group(vec![bare(Atom::Element("x + 1", 0))])),
        };
        let coloured = bare(Atom::Coloured("sent", Atom::Element("7", 1).into()));
        let expected = [scripted, bare(Atom::Break), bare(Atom::Sign('+')), coloured];
        assert_eq!(parse("u_10^{⟦x + 1⟧} ¦+ \\sent⟦7⟧ "), expected);
    }

    #[test]
    fn unbalanced_braces_lose_nothing() {
        let group = Atom::Group(vec![bare(Atom::Letter('b'))]);
        assert_eq!(parse("a}{b"), [bare(Atom::Letter('a')), bare(group)]);
    }
}
