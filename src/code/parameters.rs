//! The numbers that define a code, and the constraints between them.

use crate::error::{Result, require};
use crate::field::prime_power;
use crate::keyword::{Keyword, keywords};
use crate::limits::{MAX_FIELD_BITS, MAX_LIST_SIZE, MAX_MULTIPLICITY, MAX_Q, MAX_S};
use serde::{Deserialize, Serialize};

keywords! {
    /// A family of codes.
    #[doc(hidden)]
    pub enum Family {
        #[default]
        Subspace = "subspace",
        KoetterKschischang = "kk",
        Folded = "folded",
        Gabidulin = "gabidulin",
        ListL = "mv",
    }
}

keywords! {
    /// One of the numbers in [`Parameters`].
    #[doc(hidden)]
    pub enum Letter {
        #[default]
        Q = "q",
        M = "m",
        N = "n",
        K = "k",
        S = "s",
        H = "h",
        L = "L",
        C = "c",
    }
}

/// How the distance between two words is measured.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    /// A word is the span of its rows, each of which begins with its x.
    Subspace,
    /// A word is a matrix with fixed rows.
    Rank,
}

/// How the messages are found once Q is known.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecoveryKind {
    /// The equation is linear in the message, and its solutions are an affine space.
    Linear,
    /// The message is one of a few roots, found symbol by symbol.
    RootSearch,
}

#[doc(hidden)]
impl Family {
    pub fn metric(self) -> Metric {
        match self {
            Self::Subspace | Self::KoetterKschischang | Self::ListL => Metric::Subspace,
            Self::Folded | Self::Gabidulin => Metric::Rank,
        }
    }

    pub fn recovery(self) -> RecoveryKind {
        match self {
            Self::Subspace | Self::KoetterKschischang | Self::Folded | Self::Gabidulin => {
                RecoveryKind::Linear
            }
            Self::ListL => RecoveryKind::RootSearch,
        }
    }

    pub fn is_rank_metric(self) -> bool {
        matches!(self, Self::Folded | Self::Gabidulin)
    }

    /// The numbers that can be chosen. The others are 1.
    pub fn letters(self) -> &'static [Letter] {
        use Letter::*;
        match self {
            Self::Subspace => &[Q, M, N, K, S],
            Self::Folded => &[Q, M, N, K, S, H],
            Self::KoetterKschischang | Self::Gabidulin => &[Q, M, N, K],
            Self::ListL => &[Q, M, N, K, L, C],
        }
    }
}

/// A family of codes and its numbers, named as in the paper.
///
/// The field has q^m elements, a codeword comes from n evaluation points, and a message has k
/// symbols. [`Code::new`](crate::Code::new) checks the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameters {
    pub(crate) family: Family,
    /// Indexed by [`Letter`].
    pub(crate) numbers: [u32; 8],
}

impl Parameters {
    /// The subspace code of the paper's section III. With s = 1 it is Koetter and Kschischang's.
    pub fn subspace(q: u32, m: u32, n: u32, k: u32, s: u32) -> Self {
        Self { family: Family::Subspace, numbers: [q, m, n, k, s, 1, 1, 1] }
    }

    /// The h-folded Gabidulin code of section IV, decoded with windows of s symbols.
    pub fn folded(q: u32, m: u32, n: u32, k: u32, s: u32, h: u32) -> Self {
        Self { family: Family::Folded, numbers: [q, m, n, k, s, h, 1, 1] }
    }

    /// The Gabidulin code.
    pub fn gabidulin(q: u32, m: u32, n: u32, k: u32) -> Self {
        Self { family: Family::Gabidulin, numbers: [q, m, n, k, 1, 1, 1, 1] }
    }

    /// The earlier code of section II-A over GF(q^(nm)), whose message symbols lie in GF(q).
    pub fn list_l(q: u32, m: u32, n: u32, k: u32, list_size: u32, multiplicity: u32) -> Self {
        Self { family: Family::ListL, numbers: [q, m, n, k, 1, 1, list_size, multiplicity] }
    }
}

macro_rules! getters {
    ($($name:ident: $letter:ident),+) => {$(
        pub fn $name(&self) -> usize {
            self.get(Letter::$letter) as usize
        }
    )+};
}

/// What the page needs to know about a code's shape.
#[doc(hidden)]
impl Parameters {
    getters!(m: M, n: N, k: K, s: S, h: H, list_size: L, multiplicity: C);

    pub fn family(&self) -> Family {
        self.family
    }

    pub fn metric(&self) -> Metric {
        self.family.metric()
    }

    pub fn recovery(&self) -> RecoveryKind {
        self.family.recovery()
    }

    pub fn get(&self, letter: Letter) -> u32 {
        self.numbers[letter as usize]
    }

    pub fn with(mut self, letter: Letter, value: u32) -> Self {
        self.numbers[letter as usize] = value;
        self
    }

    pub fn q(&self) -> u32 {
        self.get(Letter::Q)
    }

    /// The dimension of the field over GF(q).
    pub fn field_degree(&self) -> usize {
        if self.family == Family::ListL { self.m() * self.n() } else { self.m() }
    }

    /// The rows of a codeword: g for a folded code, else n.
    pub fn rows(&self) -> usize {
        self.n() / self.h()
    }

    /// The elements in a row of a codeword.
    pub fn row_width(&self) -> usize {
        if self.family.is_rank_metric() { self.h() } else { 1 + self.variables() }
    }

    /// How many Y the interpolation polynomial has.
    pub fn variables(&self) -> usize {
        if self.family == Family::ListL { self.list_size() } else { self.s() }
    }

    /// Where the y blocks start in a row.
    pub fn first_y(&self) -> usize {
        usize::from(!self.family.is_rank_metric())
    }
}

/// The largest degree over GF(q) that the limit on field size allows.
pub(crate) fn max_degree(q: u32) -> u32 {
    // No prime power comes near enough to the limit for rounding to matter, as a test checks.
    (f64::from(MAX_FIELD_BITS) / f64::from(q.max(2)).log2() + 1e-9) as u32
}

impl Parameters {
    pub(crate) fn check(&self) -> Result<()> {
        let [q, m, n, k, s, h, list_size, multiplicity] = self.numbers;
        require!(q <= MAX_Q, "q", "q = {q} is past the limit of 65,536.");
        require!(
            prime_power(q).is_some(),
            "q",
            "q = {q} is not a prime power, so there is no GF(q)."
        );
        for &letter in Letter::ALL {
            let (name, value, family) = (letter.word(), self.get(letter), self.family.word());
            require!(value >= 1, name, "{name} must be at least 1.");
            let is_free = self.family.letters().contains(&letter);
            require!(is_free || value == 1, name, "The {family} code has {name} = 1, not {value}.");
        }
        require!(s <= MAX_S, "s", "s = {s} is past the limit of {MAX_S}.");
        require!(
            list_size <= MAX_LIST_SIZE,
            "L",
            "L = {list_size} is past the limit of {MAX_LIST_SIZE}."
        );
        require!(
            multiplicity <= MAX_MULTIPLICITY,
            "c",
            "c = {multiplicity} is past the limit of {MAX_MULTIPLICITY}."
        );
        let is_list_l = self.family == Family::ListL;
        let degree = u64::from(m) * u64::from(if is_list_l { n } else { 1 });
        require!(
            degree <= max_degree(q).into(),
            if is_list_l && n > m { "n" } else { "m" },
            "GF({q}^{degree}) is past the limit of 2^{MAX_FIELD_BITS} elements."
        );
        if is_list_l {
            require!((q - 1).is_multiple_of(n), "n", "n = {n} must divide q − 1 = {}.", q - 1);
            require!(k <= n * m, "k", "k = {k} must be at most nm = {degree}.");
            require!(
                multiplicity == 1 || is_coprime(m, q),
                "c",
                "c > 1 needs m and q to be coprime, and m = {m}, q = {q} are not."
            );
            return Ok(());
        }
        require!(
            n <= m,
            "n",
            "n = {n} must be at most m = {m}: the field has no more independent points."
        );
        require!(k <= n, "k", "k = {k} must be at most n = {n}.");
        require!(n.is_multiple_of(h), "h", "h = {h} must divide n = {n}.");
        require!(self.family != Family::Folded || s <= h, "s", "s = {s} must be at most h = {h}.");
        Ok(())
    }
}

/// Whether q is a prime power that shares no factor with m.
pub(super) fn is_coprime(m: u32, q: u32) -> bool {
    prime_power(q).is_some_and(|(prime, _)| !m.is_multiple_of(prime))
}
