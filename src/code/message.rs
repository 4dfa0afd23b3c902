//! Messages, and the polynomials that they stand for.
//!
//! A message is usually just the coefficients. A subcode with short lists cuts them into blocks of b,
//! and asks each block to vanish at 1, γ, …, γ^(s−2), after Dvir and Lovett, and Guruswami and Wang:
//!
//! Σ_(j in the block) (γ^\[j\])^i·u_j = 0 for i < s − 1.
//!
//! The γ^\[j\] are distinct, so these *checks* fix the last s − 1 coefficients of the block. The others
//! are the message.

use super::{Alphabet, Code, Parameters, RecoveryKind};
use crate::algebra::{Linearized, Row, Span};
use crate::error::{Result, require};
use crate::field::{Element, Field};
use crate::keyword::Keyword;
use crate::random::Random;
use crate::wording::count;
use std::borrow::Cow;

/// The polynomials that are messages of a subcode with short lists.
pub(crate) struct Subcode {
    /// b, the coefficients in a block.
    block: usize,
    /// How many of them belong to the message.
    free: usize,
    /// γ^\[j\] for each coefficient.
    conjugates: Row,
    /// For each block and each of its check symbols, the factors on the block's free symbols.
    factors: Vec<Vec<Row>>,
}

impl Subcode {
    /// `None` if every polynomial is a message.
    pub(super) fn new(field: &Field, parameters: &Parameters, gamma: &Element) -> Option<Self> {
        let block = parameters.block()?;
        let (free, conjugates) =
            (block + 1 - parameters.s(), field.conjugates(gamma, parameters.k()));
        let factors = conjugates.chunks(block).map(|nodes| check_factors(field, nodes, free));
        Some(Self { block, free, factors: factors.collect(), conjugates })
    }

    /// The message with the check symbols put in.
    pub fn coefficients(&self, field: &Field, message: &[Element]) -> Row {
        let mut coefficients = Row::with_capacity(self.conjugates.len());
        for (symbols, checks) in message.chunks(self.free).zip(&self.factors) {
            coefficients.extend(symbols);
            coefficients.extend(checks.iter().map(|factors| field.dot(factors, symbols)));
        }
        coefficients
    }

    /// The coefficients with the check symbols left out.
    pub fn message(&self, coefficients: &[Element]) -> Row {
        coefficients.chunks(self.block).flat_map(|block| &block[..self.free]).copied().collect()
    }

    /// Each check, block by block, as the factors on all k coefficients of a sum that must be zero.
    pub fn checks(&self, field: &Field) -> impl Iterator<Item = Row> {
        let (k, block) = (self.conjugates.len(), self.block);
        (0..k).step_by(block).flat_map(move |start| {
            let mut first = vec![Element::ZERO; k];
            first[start..start + block].fill(Element::ONE);
            let next = |last: &Row| {
                Some(last.iter().zip(&self.conjugates).map(|(a, b)| field.multiply(a, b)).collect())
            };
            std::iter::successors(Some(first), next).take(block - self.free)
        })
    }
}

/// Solves a block's Vandermonde system: the factor of u_j in a check symbol is −L(γ^\[j\]), where
/// Lagrange's L is one at that symbol's node, and zero at those of the other check symbols.
fn check_factors(field: &Field, nodes: &[Element], free: usize) -> Vec<Row> {
    let (of_message, of_checks) = nodes.split_at(free);
    let factors = |own: &Element| {
        let product = |node: &Element| {
            let others = of_checks.iter().filter(|&other| other != own);
            others
                .fold(Element::ONE, |all, other| field.multiply(&all, &field.subtract(node, other)))
        };
        let scale = field.negate(&field.inverse(&product(own)).unwrap_or_default());
        field.scaled(&scale, &of_message.iter().map(product).collect::<Row>())
    };
    of_checks.iter().map(factors).collect()
}

impl Code {
    pub(crate) fn draw_message(&self, random: &mut Random) -> Row {
        let (symbols, digits) =
            (self.parameters.message_symbols(), self.parameters.symbol_digits());
        (0..symbols).map(|_| self.field.random_vector(random, digits)).collect()
    }

    pub(crate) fn check_message(&self, message: &[Element]) -> Result<()> {
        let (symbols, length) = (self.parameters.message_symbols(), message.len());
        let formula = match self.parameters.block() {
            Some(_) => "k − (s − 1)k/block",
            None if self.parameters.family.is_interleaved() => "sk",
            None => "k",
        };
        require!(
            length == symbols,
            "message",
            "The message needs {formula} = {}, and has {length}.",
            count(symbols, "symbol")
        );
        for (index, symbol) in message.iter().enumerate() {
            require!(self.field.contains(symbol), "message", "u_{index} is from another field.");
            require!(
                self.parameters.definition().alphabet == Alphabet::WholeField
                    || self.field.is_scalar(symbol),
                "message",
                "u_{index} must lie in GF({}) for the {} code.",
                self.field.q(),
                self.parameters.family.word()
            );
        }
        Ok(())
    }

    /// The k coefficients of each of the message's polynomials in turn.
    pub(crate) fn coefficients<'a>(&self, message: &'a [Element]) -> Cow<'a, [Element]> {
        match &self.subcode {
            Some(subcode) => subcode.coefficients(&self.field, message).into(),
            None => message.into(),
        }
    }

    pub(crate) fn split_polynomials(
        &self,
        coefficients: &[Element],
    ) -> impl Iterator<Item = Linearized> {
        coefficients.chunks(self.parameters.k()).map(|symbols| Linearized(symbols.to_vec()))
    }

    /// What is put into Q for X, Y_1, Y_2, …, to see whether a message solves the equation.
    pub(crate) fn substitutes(&self, message: &[Element]) -> Vec<Linearized> {
        let (field, parameters) = (&*self.field, &self.parameters);
        let mut all = vec![Linearized(vec![Element::ONE])];
        for f in self.split_polynomials(&self.coefficients(message)) {
            let inner = match parameters.recovery() {
                RecoveryKind::Linear => Linearized(vec![self.gamma]),
                RecoveryKind::RootSearch => f.clone(),
            };
            let ys = std::iter::successors(Some(f), |last| Some(last.compose(field, &inner)));
            all.extend(ys.take(parameters.variables() / parameters.polynomials()));
        }
        all
    }

    /// What a forger adds to a message: never zero, and zero at as many points as is sure to be
    /// possible, the last ones. With symbols in GF(q) it is any other message.
    pub(crate) fn rival_difference(&self, random: &mut Random) -> Row {
        let (field, parameters) = (&*self.field, &self.parameters);
        let (k, count) = (parameters.k(), parameters.polynomials());
        let mut nonzero = |width, draw: &dyn Fn(&mut Random) -> Row| {
            Span::new(width).grow(field, || draw(random))
        };
        if parameters.definition().alphabet == Alphabet::Scalars {
            return nonzero(k, &|random| self.draw_message(random));
        }
        let scales = nonzero(count, &|random| (0..count).map(|_| field.random(random)).collect());
        // In a subcode the difference is one block, and its checks use up some of the roots.
        let (terms, checks) =
            self.subcode.as_ref().map_or((k, 0), |sub| (sub.block, sub.block - sub.free));
        let mut roots = field.powers(&self.gamma, checks);
        roots.extend(&self.points[self.points.len() + 1 + checks - terms..]);
        let Linearized(mut shape) = Linearized::vanishing_on(field, &roots);
        shape.resize(k, Element::ZERO);
        let difference: Row = scales.iter().flat_map(|scale| field.scaled(scale, &shape)).collect();
        self.subcode.as_ref().map(|subcode| subcode.message(&difference)).unwrap_or(difference)
    }
}
