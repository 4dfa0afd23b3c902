//! What each symbol means.

use super::markup::div;
use yew::prelude::*;

/// The symbol as it is typed in formulas, as it is shown, and its meaning.
const TERMS: &[(char, &str, &str)] = &[
    (
        'q',
        "q",
        "the size of the base field GF(q), whose elements are the digits of a packet. With two \
         indices, a coefficient of Q",
    ),
    ('m', "m", "the number of digits in one field element"),
    ('n', "n", "the number of evaluation points"),
    ('k', "k", "the number of message symbols"),
    (
        's',
        "s",
        "how many values of f go with each point. Raising s lengthens a packet, or leaves a row \
         fewer windows, so it does not always correct more. It allows a longer list",
    ),
    ('h', "h", "the folding: how many values of f share a row"),
    ('g', "g", "the number of rows of a folded codeword, n/h"),
    ('L', "L", "a bound on the length of the list, and how often f is composed with itself"),
    ('c', "c", "the multiplicity: to what order Q must vanish at each point"),
    ('t', "t", "errors: the dimensions that were injected, or the rank of the error matrix"),
    ('ρ', "ρ", "erasures: the dimensions of the codeword that were lost"),
    ('r', "r", "the number of interpolation points. For a subspace, the dimension of U"),
    ('d', "d", "the degree bound: with f put in, Q has q-degree below d"),
    ('f', "f", "the message polynomial. Its coefficients are the message symbols"),
    ('u', "u", "a message symbol"),
    ('α', "α", "an evaluation point. The n points are independent over GF(q)"),
    ('γ', "γ", "a field element whose conjugates γ, γ^q, … all differ"),
    ('ω', "ω", "a generator of GF(q), when q is not prime"),
    (
        'x',
        "x",
        "the first block of a packet. Within an element, the root of the modulus, whose powers \
         are the basis",
    ),
    ('y', "y", "a block of a packet that holds a value of f"),
    ('X', "X", "the variable that stands for a packet's x"),
    ('Y', "Y", "a variable that stands for one of a packet's y blocks"),
    ('Q', "Q", "the interpolation polynomial, which vanishes on everything received"),
    ('E', "E", "Q with the sent f put in. If it is zero, the sent message is a solution"),
    (
        'A',
        "A",
        "the polynomial whose value at γ^[i] multiplies the new symbol in step i of recovery",
    ),
    ('Δ', "Δ", "a discrepancy: a polynomial's value at the point that it should vanish on next"),
    ('P', "P", "one of Kötter's candidates for Q"),
    ('e', "e", "a root of unity in GF(q)"),
    ('V', "V", "the subspace that was sent"),
    ('U', "U", "the subspace that was received"),
    (
        'R',
        "R",
        "the rate: message digits for each digit sent. R* is the packet rate, which ignores how \
         wide a packet is",
    ),
    ('ε', "ε", "the gap that is left to the Singleton bound"),
    (
        'z',
        "z",
        "stands for raising to the power q, so that composing with f becomes multiplying by f(z)",
    ),
    ('Z', "Z", "the variable of the polynomial A"),
    ('i', "i", "an index: of a row, a point or a coefficient"),
    ('j', "j", "an index: of a block or a message symbol"),
    ('l', "l", "the index of a variable Y"),
    ('a', "a", "any element of the field"),
    ('b', "b", "any element of the field"),
    ('[', "[i]", "as an exponent, the power q^i"),
    ('F', "GF", "the finite field with so many elements"),
];

pub fn definition(symbol: char) -> Option<(&'static str, &'static str)> {
    TERMS.iter().find(|(known, ..)| *known == symbol).map(|&(_, shown, meaning)| (shown, meaning))
}

pub fn entry((shown, meaning): (&'static str, &'static str)) -> Html {
    html! { <p><strong>{ shown }</strong>{ " " }{ meaning }{ "." }</p> }
}

pub fn all() -> Html {
    div("glossary", TERMS.iter().map(|&(_, shown, meaning)| entry((shown, meaning))))
}
