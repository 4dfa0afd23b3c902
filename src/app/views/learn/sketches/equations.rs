//! Polynomials with their powers written out, and the triangle that recovers a message.

use super::parts::{Tone, boxed, line, table};
use subspace_explorer::explain::course::Tables;
use yew::prelude::*;

fn raised(base: &str, degree: usize) -> String {
    if degree == 0 { base.into() } else { format!("{base}^{}", 1 << degree) }
}

/// A term of a Q with so many y blocks.
pub fn monomial(blocks: usize, (part, degree): (usize, usize)) -> String {
    match part {
        0 => raised("X", degree),
        _ if blocks == 1 => raised("Y", degree),
        _ => raised(&format!("Y_{part}"), degree),
    }
}

fn sum(terms: impl Iterator<Item = (u32, String)>) -> String {
    let term = |(coefficient, name): (u32, String)| match coefficient {
        0 => None,
        1 => Some(name),
        _ => Some(format!("⟦{coefficient}⟧{name}")),
    };
    let terms: Vec<String> = terms.filter_map(term).collect();
    if terms.is_empty() { "0".into() } else { terms.join("¦+") }
}

/// In X, from its coefficients.
pub fn polynomial(coefficients: &[u32]) -> String {
    sum(coefficients.iter().enumerate().map(|(degree, &value)| (value, raised("X", degree))))
}

pub fn q_formula(tables: &Tables) -> Html {
    let names = tables.slots.iter().map(|&slot| monomial(tables.received[0].len() - 1, slot));
    line(&format!("$Q = {}$", sum(tables.q.iter().copied().zip(names))))
}

/// One row for each coefficient of E. Q's last term in a y block ends each symbol's band.
pub fn triangle(tables: &Tables, tone: impl Fn(usize) -> Tone) -> Html {
    let band = tables.triangle.len() - 1;
    let row = |(index, numbers): (usize, &Vec<u32>)| {
        let term = |symbol: usize| match index.checked_sub(symbol).filter(|&power| power < band) {
            Some(power) => {
                format!("$+⟦{}⟧{}$", numbers[1 + symbol], raised(&format!("u_{symbol}"), power))
            }
            None => String::new(),
        };
        let cells = vec![boxed(numbers[0]), term(0), term(1), "$= 0$".into()];
        (tone(index), format!("at ${}$:", raised("X", index)), cells)
    };
    table::<&str>(&[], tables.triangle.iter().enumerate().map(row))
}
