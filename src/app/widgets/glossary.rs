//! What each word and letter means, in the course and everywhere else.

use super::markup::div;
use yew::prelude::*;

/// Each word with its meaning. The course brings each in once it has shown the idea.
const WORDS: &[(&str, &str)] = &[
    ("packet", "a string of digits that travels as one. The sender sends n of them"),
    ("relay", "a node of the network, which passes on sums of the packets that it gets"),
    ("codeword", "what is sent for a message: a subspace V, or a matrix"),
    ("word", "what arrives: a codeword after its damage"),
    ("error", "a dimension that arrived but was not sent. t counts them"),
    ("erasure", "a dimension, or a row, that was sent but did not arrive. ρ counts them"),
    ("symbol", "a string of m digits, taken as one number: an element of the field"),
    ("field", "the symbols, which add, multiply and divide. Its name is GF, with their number"),
    ("linearized polynomial", "a linear map: for q = 2, a sum of multiples of X, X², X⁴, …"),
    ("q-degree", "how often X is raised to the power q in the top term. For q = 2, X⁴ has 2"),
    ("message", "k symbols u₀, u₁, …, which are the coefficients of the map f"),
    ("evaluation point", "one of the n independent symbols α at which f is sent"),
    ("block", "a part of a packet: its x, or one of its s values y of f"),
    ("point", "a packet or a window that arrived, as a place where Q must be zero. r counts them"),
    ("interpolation", "finding a nonzero polynomial Q that is zero at every point"),
    ("slot", "a term that Q may use, with one unknown coefficient"),
    ("stair", "the slots of one variable of Q, with one in each column"),
    ("degree bound", "d, the fewest columns that hold more slots than there are points"),
    ("recovery", "solving E = 0 for the message, down a triangle of equations"),
    (
        "radius",
        "the most errors at which the sent message is sure to be found, perhaps with others",
    ),
    ("rate", "R, the share of all digits sent that is message"),
    ("packet rate", "R* = k/n, which overlooks how wide a packet is"),
    ("list", "the solutions of E = 0 whose damage the code is sure to correct"),
    ("check value", "a part of the message, made with a shared secret, that picks from the list"),
    ("Gabidulin code", "the code whose codeword is a matrix, with one value of f in each row"),
    ("rank", "of an error matrix: the number of errors t, however many digits are wrong"),
    ("window", "s neighbouring symbols of a row, which serve as one point"),
    ("folding", "putting h neighbouring symbols into each of g = n/h rows"),
    ("distance", "of a message: the errors that would explain what arrived, had it been sent"),
    ("Singleton bound", "the share 1 − R of the rows, past which no code can keep the message"),
    ("unique radius", "the most errors for which one answer is sure to be right"),
    ("discrepancy", "in Kötter's method, a candidate's value at the next point"),
];

/// The letter as it is typed in formulas, as it is shown, and its meaning.
const TERMS: &[(char, &str, &str)] = &[
    (
        'q',
        "q",
        "the size of the base field GF(q), whose elements are the digits of a packet. With two \
         indices, a coefficient of Q",
    ),
    ('m', "m", "the number of digits in one symbol"),
    ('n', "n", "the number of evaluation points"),
    ('k', "k", "the number of coefficients of f: the message symbols, and any check symbols"),
    (
        's',
        "s",
        "how many values of f go with each point. Raising s lengthens a packet, or leaves a row \
         fewer windows, so it does not always correct more. It allows a longer list. In an \
         interleaved code, the number of polynomials",
    ),
    ('h', "h", "the folding: how many values of f share a row"),
    ('g', "g", "the number of rows of a folded codeword, n/h"),
    ('L', "L", "a bound on the length of the list, and how often f is composed with itself"),
    ('c', "c", "the multiplicity: to what order Q must vanish at each point"),
    ('t', "t", "errors: the dimensions that were injected, or the rank of the error matrix"),
    ('ρ', "ρ", "erasures: the dimensions of the codeword that were lost, or rows of a matrix"),
    ('r', "r", "the number of interpolation points. For a subspace, the dimension of U"),
    ('d', "d", "the degree bound: with f put in, Q has q-degree below d"),
    ('f', "f", "the message polynomial. Its coefficients are the message symbols"),
    ('u', "u", "a message symbol"),
    ('α', "α", "an evaluation point. The n points are independent over GF(q)"),
    (
        'γ',
        "γ",
        "a fixed symbol that gives m different ones when raised to the power q again and \
                again",
    ),
    ('ω', "ω", "a generator of GF(q), when q is not prime"),
    (
        'x',
        "x",
        "the first block of a packet. Within a symbol, the root of the modulus, whose powers \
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
    ('a', "a", "any symbol"),
    ('b', "b", "any symbol. In a code with short lists, the coefficients in a block"),
    ('[', "[i]", "as an exponent, the power q^i"),
    ('F', "GF", "the finite field with so many elements"),
];

pub fn definition(symbol: char) -> Option<(&'static str, &'static str)> {
    TERMS.iter().find(|(known, ..)| *known == symbol).map(|&(_, shown, meaning)| (shown, meaning))
}

/// A word, or a letter as it is shown.
pub fn look_up(name: &str) -> Option<(&'static str, &'static str)> {
    entries().find(|entry| entry.0 == name)
}

fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    TERMS.iter().map(|&(_, shown, meaning)| (shown, meaning)).chain(WORDS.iter().copied())
}

pub fn entry((shown, meaning): (&'static str, &'static str)) -> Html {
    html! { <p><strong>{ shown }</strong>{ " " }{ meaning }{ "." }</p> }
}

pub fn all() -> Html {
    div("glossary", entries().map(entry))
}
