//! Euclid's algorithm in steps of one digit, after Bernstein and Yang's division steps.
//!
//! To invert a modulo a polynomial of degree n, start from f = the modulus and g = a, with the
//! nominal degrees n and n − 1. Both are shifted up so that their leading terms stand at x^n and
//! x^(n−1), where f's is held apart. A step cancels the leading term of x·g with f, which lowers
//! the nominal degree of g. If that term is not zero and g had the lower degree, then x·g takes
//! the place of f. No degree is ever searched for, and every shift is by one place.
//!
//! The cofactors u of f and v of g start as 0 and x^(n−1), and follow the same combinations. Instead
//! of multiplying v by x, a step divides u by x. After i steps, therefore, f ≡ u·a·x^(i−n+1).
//!
//! Each step takes one from the sum of the degrees, so it is zero after 2n − 1 steps. If both
//! degrees are then zero, f is c·x^n, and u/c is the inverse. Otherwise f is a common factor.

pub trait Remainders {
    /// Takes one step. True if x·g replaced f, which it does if it may and has a leading term.
    fn step(&mut self, may_exchange: bool) -> bool;
}

/// Takes all the steps. True if the element has an inverse.
#[inline(always)]
pub fn run(degree: usize, remainders: &mut impl Remainders) -> bool {
    // The nominal degree of f, less that of g.
    let mut gap = 1_i32;
    for _ in 1..2 * degree {
        gap = 1 + if remainders.step(gap > 0) { -gap } else { gap };
    }
    gap == 0
}
