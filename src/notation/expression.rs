//! The syntax of numbers and polynomials, in plain text, Unicode, LaTeX or an algebra system's.

pub(crate) mod brackets;

use super::characters::plain;
use super::literal::{read_literal, read_size};
use crate::error::quote;
use crate::limits::MAX_EXPRESSION_LENGTH;
use num_bigint::{BigInt, BigUint};

/// Brackets within brackets. Each level is a few calls deep, and wasm has a small stack.
const DEEPEST: usize = 24;
/// No number with a meaning here is longer than a few fields' sizes.
const MOST_BITS: u64 = 4_096;

pub(crate) enum Expression {
    Number(BigUint),
    Symbol(String),
    Negative(Box<Expression>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Power(Box<Expression>, BigInt),
    /// x^[i], which is x to the power q^i.
    Conjugate(Box<Expression>, BigInt),
    /// GAP's Z(p^d), as p and d.
    Root(u32, u32),
    /// PARI/GP's Mod(value, modulus), or a `Poly` with the size of its coefficients' field.
    Residue(Box<Expression>, Box<Expression>),
}

/// What an expression can be evaluated in. Errors are causes, to follow "cannot be read:".
pub(crate) trait Ring {
    type Value;
    fn number(&self, number: &BigUint) -> Result<Self::Value, String>;
    fn symbol(&self, name: &str) -> Result<Self::Value, String>;
    fn negate(&self, value: Self::Value) -> Self::Value;
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    fn multiply(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value, String>;
    fn power(&self, base: Self::Value, exponent: &BigInt) -> Result<Self::Value, String>;

    fn conjugate(&self, _base: Self::Value, _times: &BigInt) -> Result<Self::Value, String> {
        Err("only an element with a letter has a power such as ^[1]".into())
    }

    fn root(&self, _prime: u32, _degree: u32) -> Result<Self::Value, String> {
        Err("a whole number is needed".into())
    }

    /// Checks that values are already taken modulo this.
    fn check_modulus(&self, _modulus: &Expression) -> Result<(), String> {
        Err("a whole number is needed".into())
    }
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.len() > MAX_EXPRESSION_LENGTH {
            return Err(format!("it is past the limit of {MAX_EXPRESSION_LENGTH} characters"));
        }
        if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
            return read_literal(text).map(Self::Number);
        }
        let plain = plain(text);
        let mut parser = Parser { rest: &plain };
        if parser.peek().is_none() {
            return Err("it is empty".into());
        }
        let expression = parser.sum(0)?;
        parser.peek().map_or(Ok(expression), |_| Err(parser.unexpected()))
    }

    /// Each name, and whether it is raised to a power there.
    pub fn symbols(&self) -> Vec<(&str, bool)> {
        match self {
            Self::Number(_) | Self::Root(..) => Vec::new(),
            Self::Symbol(name) => vec![(name, false)],
            Self::Power(base, _) | Self::Conjugate(base, _) => match &**base {
                Self::Symbol(name) => vec![(name, true)],
                _ => base.symbols(),
            },
            Self::Negative(inner) | Self::Residue(inner, _) => inner.symbols(),
            Self::Sum(parts) | Self::Product(parts) => {
                parts.iter().flat_map(Self::symbols).collect()
            }
        }
    }

    /// Whether it is arithmetic on plain numbers.
    pub fn is_integer(&self) -> bool {
        match self {
            Self::Number(_) => true,
            Self::Symbol(_) | Self::Root(..) | Self::Residue(..) => false,
            Self::Negative(inner) | Self::Power(inner, _) | Self::Conjugate(inner, _) => {
                inner.is_integer()
            }
            Self::Sum(parts) | Self::Product(parts) => parts.iter().all(Self::is_integer),
        }
    }

    pub fn evaluate<R: Ring>(&self, ring: &R) -> Result<R::Value, String> {
        match self {
            Self::Number(number) => ring.number(number),
            Self::Symbol(name) => ring.symbol(name),
            Self::Negative(inner) => Ok(ring.negate(inner.evaluate(ring)?)),
            Self::Power(base, exponent) => ring.power(base.evaluate(ring)?, exponent),
            Self::Conjugate(base, times) => ring.conjugate(base.evaluate(ring)?, times),
            Self::Root(prime, degree) => ring.root(*prime, *degree),
            Self::Residue(value, modulus) => {
                ring.check_modulus(modulus)?;
                value.evaluate(ring)
            }
            Self::Sum(parts) | Self::Product(parts) => {
                parts[1..].iter().try_fold(parts[0].evaluate(ring)?, |value, part| match self {
                    Self::Sum(_) => Ok(ring.add(value, part.evaluate(ring)?)),
                    _ => ring.multiply(value, part.evaluate(ring)?),
                })
            }
        }
    }
}

/// Integer arithmetic, for spellings such as 2^8.
pub(crate) struct Integers;

fn bounded(value: BigInt) -> Result<BigInt, String> {
    if value.bits() > MOST_BITS { Err(too_large()) } else { Ok(value) }
}

fn too_large() -> String {
    "it is far past every limit".into()
}

impl Ring for Integers {
    type Value = BigInt;

    fn number(&self, number: &BigUint) -> Result<BigInt, String> {
        bounded(number.clone().into())
    }

    fn symbol(&self, _: &str) -> Result<BigInt, String> {
        Err("a whole number is needed".into())
    }

    fn negate(&self, value: BigInt) -> BigInt {
        -value
    }

    fn add(&self, a: BigInt, b: BigInt) -> BigInt {
        a + b
    }

    fn multiply(&self, a: BigInt, b: BigInt) -> Result<BigInt, String> {
        bounded(a * b)
    }

    fn power(&self, base: BigInt, exponent: &BigInt) -> Result<BigInt, String> {
        if *exponent < BigInt::ZERO {
            return Err("it is not a whole number".into());
        }
        let fits = |&exponent: &u32| base.bits() * u64::from(exponent) <= 2 * MOST_BITS;
        bounded(base.pow(u32::try_from(exponent).ok().filter(fits).ok_or_else(too_large)?))
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, expected: char) -> bool {
        let found = self.peek() == Some(expected);
        if found {
            self.rest = &self.rest[expected.len_utf8()..];
        }
        found
    }

    fn eat_text(&mut self, expected: &str) -> bool {
        self.rest.trim_start().strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, expected: &str) -> Result<(), String> {
        if self.eat_text(expected) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    fn unexpected(&mut self) -> String {
        self.peek().map_or("it ends too early".into(), |found| format!("“{found}” is out of place"))
    }

    fn sum(&mut self, depth: usize) -> Result<Expression, String> {
        if depth > DEEPEST {
            return Err(format!("its brackets are past the limit of {DEEPEST} levels"));
        }
        let mut terms = Vec::new();
        loop {
            let is_negative = self.eat('-');
            if !is_negative && !self.eat('+') && !terms.is_empty() {
                return Ok(Expression::Sum(terms));
            }
            let term = self.product(depth)?;
            terms.push(if is_negative { Expression::Negative(term.into()) } else { term });
        }
    }

    /// The sign may be left out before a letter or a bracket, but not before a number.
    fn product(&mut self, depth: usize) -> Result<Expression, String> {
        let mut factors = vec![self.power(depth)?];
        loop {
            if self.eat('/') {
                // In a product of its own, so that a word after the stroke does not count as raised.
                let divisor = Expression::Product(vec![self.power(depth)?]);
                factors.push(Expression::Power(divisor.into(), BigInt::from(-1)));
            } else if self.eat('*')
                || self.peek().is_some_and(|next| next == '(' || next.is_alphabetic())
            {
                factors.push(self.power(depth)?);
            } else {
                return Ok(Expression::Product(factors));
            }
        }
    }

    fn power(&mut self, depth: usize) -> Result<Expression, String> {
        let base = self.atom(depth)?;
        if !self.eat('^') {
            return Ok(base);
        }
        // LaTeX puts braces around the square brackets.
        for (opener, closer) in [("[", "]"), ("([", "])")] {
            if self.eat_text(opener) {
                let times = self.sum(depth + 1)?.evaluate(&Integers)?;
                self.expect(closer)?;
                return Ok(Expression::Conjugate(base.into(), times));
            }
        }
        let is_negative = self.eat('-');
        let exponent = self.atom(depth)?.evaluate(&Integers)?;
        Ok(Expression::Power(base.into(), if is_negative { -exponent } else { exponent }))
    }

    fn atom(&mut self, depth: usize) -> Result<Expression, String> {
        if self.eat('(') {
            let inner = self.sum(depth + 1)?;
            return self.expect(")").map(|()| inner);
        }
        if self.eat_text("Mod(") {
            let value = self.sum(depth + 1)?;
            self.expect(",")?;
            let modulus = self.sum(depth + 1)?;
            return self.expect(")").map(|()| Expression::Residue(value.into(), modulus.into()));
        }
        if let Some((inner, rest)) =
            self.rest.trim_start().strip_prefix("Poly").and_then(brackets::group)
        {
            self.rest = rest;
            return polynomial_object(inner, depth + 1);
        }
        let root = self.rest.strip_prefix("Z(").and_then(|rest| rest.split_once(')'));
        if let Some(((prime, degree), rest)) =
            root.and_then(|(size, rest)| Some((read_size(size)?, rest)))
        {
            self.rest = rest;
            return Ok(Expression::Root(prime, degree));
        }
        match self.peek() {
            Some('0'..='9') => read_literal(self.literal()).map(Expression::Number),
            Some(letter) if letter.is_alphabetic() => Ok(Expression::Symbol(self.name())),
            _ => Err(self.unexpected()),
        }
    }

    fn literal(&mut self) -> &'a str {
        let start = self.rest;
        if matches!(start.as_bytes(), [b'0', b'x' | b'X' | b'b' | b'B' | b'o', digit, ..] if digit.is_ascii_hexdigit())
        {
            return self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
        }
        self.take_while(|c| c.is_ascii_digit() || c == '_' || c == '.');
        let exponent_mark = match self.rest.as_bytes() {
            [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => 0,
        };
        self.take(exponent_mark);
        self.take_while(|c| c.is_ascii_digit());
        &start[..start.len() - self.rest.len()]
    }

    /// Letters with any index: z6, z_6 and z_(6) are all z6. Magma's F.1 is x.
    fn name(&mut self) -> String {
        let letters = self.take_while(char::is_alphabetic);
        let is_bracketed = self.rest.starts_with("_(");
        self.take(usize::from(self.rest.starts_with('_')) + usize::from(is_bracketed));
        let index = self.take_while(|c| c.is_ascii_digit());
        if is_bracketed {
            self.eat(')');
        }
        match self.rest.strip_prefix(".1") {
            Some(rest) => {
                self.rest = rest;
                "x".into()
            }
            None => format!("{letters}{index}"),
        }
    }
}

/// What is inside SymPy's `Poly(x + 1, x, modulus=2)` or galois's `Poly(x + 1, GF(2))`.
fn polynomial_object(inner: &str, depth: usize) -> Result<Expression, String> {
    let mut parser = Parser { rest: inner };
    let mut value = parser.sum(depth)?;
    if parser.peek().is_some() {
        parser.expect(",")?;
    }
    let arguments = brackets::split(parser.rest, ',');
    if arguments.len() > 2 {
        return Err("a Poly has one variable and one field".into());
    }
    for argument in arguments {
        let setting = argument.rsplit('=').next().unwrap_or(argument);
        let setting = setting.trim_matches([' ', '\'', '"']);
        let size = setting.trim_start_matches(['G', 'F', '(']).trim_end_matches(')');
        match read_size(size) {
            Some((prime, degree)) => {
                let size = Expression::Number(BigUint::from(prime).pow(degree));
                value = Expression::Residue(value.into(), size.into());
            }
            // The variable, and the integers as a domain, change nothing.
            None if setting == "ZZ" || !argument.contains(['=', '(']) => (),
            None => return Err(format!("{} is no finite field", quote(argument.trim()))),
        }
    }
    Ok(value)
}
