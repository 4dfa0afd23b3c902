//! Roth and Ruckenstein's root finding, for the list-L code.
//!
//! With X^\[j\] written z^j, composing with an f over GF(q) is multiplying by f(z), so messages are
//! roots of Q(z, Y) = Σ Q_i(z)·Y^i. The first symbol is a root of Q(0, Y). Putting u + zY for Y and
//! dividing by all the z that one can gives the same problem for the remaining symbols.

use super::system::Interpolant;
use crate::algebra::{Row, roots};
use crate::field::{Element, Field};

/// A choice of the first few symbols.
pub(crate) struct Node {
    pub parent: Option<usize>,
    pub symbols: Row,
    /// Q(0, Y) after the substitutions, whose roots are the choices for the next symbol.
    pub slice: Row,
    pub is_root: bool,
}

/// The search tree in depth-first order. No level has more than L nodes.
pub(crate) fn search(field: &Field, interpolant: &Interpolant, k: usize) -> Vec<Node> {
    let parts: Vec<Row> = interpolant.0.iter().map(|part| part.0.clone()).collect();
    let mut nodes = Vec::new();
    let mut pending = vec![(None, Row::new(), parts)];
    while let Some((parent, symbols, mut parts)) = pending.pop() {
        divide_out_z(&mut parts);
        let slice: Row =
            parts.iter().map(|part| part.first().copied().unwrap_or(Element::ZERO)).collect();
        let is_complete = symbols.len() == k;
        if !is_complete {
            for root in roots::in_subfield(field, &slice).into_iter().rev() {
                let longer = [&symbols[..], &[root]].concat();
                pending.push((Some(nodes.len()), longer, substitute(field, &parts, &root)));
            }
        }
        let is_root = is_complete && parts[0].iter().all(Element::is_zero);
        nodes.push(Node { parent, symbols, slice, is_root });
    }
    nodes
}

fn divide_out_z(parts: &mut [Row]) {
    let lowest = |part: &Row| part.iter().position(|coefficient| !coefficient.is_zero());
    let power = parts.iter().filter_map(lowest).min().unwrap_or(0);
    for part in parts {
        part.drain(..power.min(part.len()));
    }
}

/// Q(z, symbol + zY), by Horner's shift.
fn substitute(field: &Field, parts: &[Row], symbol: &Element) -> Vec<Row> {
    let mut parts = parts.to_vec();
    for start in 1..parts.len() {
        for index in (start..parts.len()).rev() {
            let (lower, upper) = parts.split_at_mut(index);
            let target = &mut lower[index - 1];
            target.resize(target.len().max(upper[0].len()), Element::ZERO);
            field.add_scaled(target, symbol, &upper[0]);
        }
    }
    for (power, part) in parts.iter_mut().enumerate() {
        part.splice(..0, std::iter::repeat_n(Element::ZERO, power));
    }
    parts
}

/// Whether Q(z, f(z)) is zero.
pub(crate) fn is_root(field: &Field, interpolant: &Interpolant, message: &[Element]) -> bool {
    let value = interpolant.0.iter().rev().fold(Row::new(), |sum, part| {
        let mut sum = roots::product(field, &sum, message);
        sum.resize(sum.len().max(part.0.len()), Element::ZERO);
        field.add_scaled(&mut sum, &Element::ONE, &part.0);
        sum
    });
    value.iter().all(Element::is_zero)
}
