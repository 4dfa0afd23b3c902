//! Arithmetic on primes of at most 16 bits.

/// The prime p and exponent e with q = p^e, if q is a prime power.
pub fn prime_power(q: u32) -> Option<(u32, u32)> {
    if q < 2 {
        return None;
    }
    let prime = (2..=q.isqrt()).find(|&divisor| q.is_multiple_of(divisor)).unwrap_or(q);
    let exponent = q.ilog(prime);
    (prime.pow(exponent) == q).then_some((prime, exponent))
}

/// The inverse of a nonzero residue, as value^(p−2).
pub(super) fn inverse_modulo(value: u32, prime: u32) -> u32 {
    let (mut inverse, mut square, mut exponent) = (1, value, prime - 2);
    while exponent > 0 {
        if exponent & 1 == 1 {
            inverse = inverse * square % prime;
        }
        square = square * square % prime;
        exponent >>= 1;
    }
    inverse
}
