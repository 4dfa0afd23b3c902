//! The numbers that define a code, and the constraints between them.

use super::Metric;
use super::family::{Definition, Family, RecoveryKind};
use crate::error::{Result, require, require_within_limit};
use crate::field::prime_power;
use crate::keyword::{Keyword, keywords};
use crate::limits::{MAX_FIELD_BITS, MAX_LIST_SIZE, MAX_MULTIPLICITY, MAX_Q, MAX_S};
use serde::{Deserialize, Serialize};
use std::fmt;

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

keywords! {
    /// Which windows of s neighbouring symbols the decoder of a folded code uses.
    #[non_exhaustive]
    pub enum Windows {
        /// Those within a row, as in the paper.
        #[default]
        Within = "within",
        /// Also those that run on into the next row, after Bartz and Sidorenko. That corrects more at
        /// high rates, and takes no erased rows.
        Across = "across",
    }
}

/// A family of codes and its numbers, named as in the paper.
///
/// The field has q^m elements, a codeword comes from n evaluation points, and a polynomial has k
/// coefficients. A number that the family does not have is 1.
///
/// Any numbers can be given. [`check`](Self::check) and [`Code::new`](crate::Code::new) refuse
/// invalid ones, and those guarantee nothing.
///
/// ```
/// use subspace_explorer::Parameters;
///
/// let parameters = Parameters::folded(2, 16, 16, 2, 2, 4);
/// assert_eq!((parameters.n(), parameters.rows(), parameters.row_width()), (16, 4, 4));
/// assert_eq!(Parameters::folded(2, 16, 16, 2, 2, 5).check().unwrap_err().field(), "h");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameters {
    pub(crate) family: Family,
    /// Indexed by [`Letter`].
    numbers: [u32; 8],
    #[serde(default)]
    pub(crate) block: Option<u32>,
    #[serde(default)]
    pub(crate) windows: Windows,
}

impl fmt::Debug for Parameters {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Parameters");
        fields.field("code", &self.family.word());
        for &letter in Letter::ALL {
            if self.family.letters().contains(&letter) || self.get(letter) != 1 {
                fields.field(letter.word(), &self.get(letter));
            }
        }
        if let Some(block) = self.block {
            fields.field("block", &block);
        }
        if self.windows != Windows::default() {
            fields.field("windows", &self.windows.word());
        }
        fields.finish()
    }
}

macro_rules! getters {
    ($($(#[$doc:meta])* $name:ident: $letter:ident,)+) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> usize {
            self.get(Letter::$letter) as usize
        }
    )+};
}

impl Parameters {
    /// The size of the base field, over which spans and ranks are taken.
    pub fn q(&self) -> u32 {
        self.get(Letter::Q)
    }

    getters! {
        /// The field's degree over GF(q), or for the list-L code its degree over GF(q^n).
        m: M,
        /// The number of evaluation points.
        n: N,
        /// The number of coefficients of a polynomial, which is usually the length of a message.
        k: K,
        /// The number of shifts f(X), f(γX), … that the decoder interpolates through, or of
        /// interleaved polynomials.
        s: S,
        /// The number of symbols that are folded into a row.
        h: H,
        /// L, the longest list of the list-L code.
        list_size: L,
        /// c, how often Q vanishes at each point.
        multiplicity: C,
    }

    /// The dimension of the field over GF(q): m, or nm for the list-L code.
    pub fn field_degree(&self) -> usize {
        let factors = self.definition().field_degree.iter();
        factors.map(|&letter| self.get(letter) as usize).fold(1, usize::saturating_mul)
    }

    /// The rows of a codeword: g = n/h for a folded code, else n.
    pub fn rows(&self) -> usize {
        self.n().checked_div(self.h()).unwrap_or(0)
    }

    /// The elements in a row of a codeword.
    pub fn row_width(&self) -> usize {
        self.first_y().saturating_add(self.y_blocks())
    }

    /// The symbols in a message: k, or sk for an interleaved code, or fewer with a block.
    pub fn message_symbols(&self) -> usize {
        let blocks = self.block().and_then(|block| self.k().checked_div(block)).unwrap_or(0);
        let checks = blocks.saturating_mul(self.s().saturating_sub(1));
        self.polynomials().saturating_mul(self.k()).saturating_sub(checks)
    }

    /// The subcode with short lists, of a subspace or a folded code with s ≥ 2.
    ///
    /// The last s − 1 of every `block` coefficients are check symbols, so the message is shorter.
    /// `block` must divide k, and be at least s. The radius stays, and the solutions have dimension
    /// at most (s − 1)(block − 1), whatever m is.
    ///
    /// ```
    /// use subspace_explorer::{Code, Decoder, Parameters};
    ///
    /// let code = Code::new(Parameters::subspace(2, 6, 6, 2, 2).with_block(2))?;
    /// assert_eq!(code.parameters().message_symbols(), 1);
    /// let received = [code.encode(&code.random_message(1))?, code.encode(&code.random_message(2))?];
    /// let list = Decoder::default().decode(&code, &received.concat())?.list();
    /// assert_eq!(list.map(|list| list.len()), Some(2)); // 64 without the block
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub const fn with_block(mut self, block: u32) -> Self {
        self.block = Some(block);
        self
    }

    /// The whole code of which this may be a subcode.
    pub const fn without_block(mut self) -> Self {
        self.block = None;
        self
    }

    /// The length of a block, if this is a [subcode with short lists](Self::with_block).
    pub fn block(&self) -> Option<usize> {
        self.block.map(|block| block as usize)
    }

    /// The same folded code, decoded with these windows.
    ///
    /// ```
    /// use subspace_explorer::{Parameters, Windows};
    ///
    /// let folded = Parameters::folded(2, 60, 60, 37, 2, 4);
    /// assert_eq!((folded.radius(0), folded.unique_radius(0)), (Some(1), Some(2)));
    /// assert_eq!(folded.with_windows(Windows::Across).radius(0), Some(3));
    /// ```
    pub const fn with_windows(mut self, windows: Windows) -> Self {
        self.windows = windows;
        self
    }

    /// The windows that the decoder of a folded code uses.
    pub fn windows(&self) -> Windows {
        self.windows
    }
}

/// What the page needs to know about a code's shape.
#[doc(hidden)]
impl Parameters {
    /// The four numbers that every family has. The others are 1.
    pub(super) const fn of(family: Family, q: u32, m: u32, n: u32, k: u32) -> Self {
        Self { family, numbers: [q, m, n, k, 1, 1, 1, 1], block: None, windows: Windows::Within }
    }

    pub(crate) fn definition(&self) -> &'static Definition {
        self.family.definition()
    }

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

    pub const fn with(mut self, letter: Letter, value: u32) -> Self {
        self.numbers[letter as usize] = value;
        self
    }

    /// How many Y the interpolation polynomial has.
    pub fn variables(&self) -> usize {
        self.get(self.definition().variables) as usize
    }

    /// How many polynomials a message has.
    pub fn polynomials(&self) -> usize {
        self.definition().polynomials.map_or(1, |letter| self.get(letter) as usize)
    }

    /// Which of them, from zero, has its values in a block of a row.
    pub fn polynomial_in(&self, block: usize) -> usize {
        if self.family.is_interleaved() { block.saturating_sub(self.first_y()) } else { 0 }
    }

    /// The formula of a coefficient, counted through each polynomial in turn: u_j, or u_(l,j).
    pub fn symbol_name(&self, place: usize) -> String {
        match place.checked_div(self.k()).filter(|_| self.family.is_interleaved()) {
            Some(number) => format!("u_{{{},{}}}", number + 1, place % self.k()),
            None => format!("u_{{{place}}}"),
        }
    }

    /// How many values of a polynomial stand in one row.
    pub fn y_blocks(&self) -> usize {
        self.get(self.definition().blocks) as usize
    }

    /// The windows that start in one row and end in the next.
    pub fn overhang(&self) -> usize {
        match self.windows {
            Windows::Within => 0,
            Windows::Across => self.s().saturating_sub(1),
        }
    }

    /// Where the y blocks start in a row.
    pub fn first_y(&self) -> usize {
        self.metric().first_y()
    }
}

/// The largest degree over GF(q) that the limit on field size allows.
pub(crate) fn max_degree(q: u32) -> u32 {
    // No prime power comes near enough to the limit for rounding to matter, as a test checks.
    (f64::from(MAX_FIELD_BITS) / f64::from(q.max(2)).log2() + 1e-9) as u32
}

impl Parameters {
    /// Refuses numbers that define no code or are past a limit, without building the field.
    pub fn check(&self) -> Result<()> {
        let [q, s, list_size, multiplicity] =
            [Letter::Q, Letter::S, Letter::L, Letter::C].map(|letter| self.get(letter));
        require_within_limit!(q <= MAX_Q, "q", "q = {q} is past the limit of 65,536.");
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
        require_within_limit!(s <= MAX_S, "s", "s = {s} is past the limit of {MAX_S}.");
        require_within_limit!(
            list_size <= MAX_LIST_SIZE,
            "L",
            "L = {list_size} is past the limit of {MAX_LIST_SIZE}."
        );
        require_within_limit!(
            multiplicity <= MAX_MULTIPLICITY,
            "c",
            "c = {multiplicity} is past the limit of {MAX_MULTIPLICITY}."
        );
        let factors = self.definition().field_degree.iter().copied();
        let degree =
            factors.clone().map(|letter| self.get(letter).into()).fold(1, u64::saturating_mul);
        let largest = factors.rev().max_by_key(|&letter| self.get(letter));
        require_within_limit!(
            degree <= max_degree(q).into(),
            largest.unwrap_or(Letter::M).word(),
            "GF({q}^{degree}) is past the limit of 2^{MAX_FIELD_BITS} elements."
        );
        (self.definition().check)(self)?;
        require!(
            self.windows == Windows::Within || self.family.takes_windows(),
            "windows",
            "The {} code has no windows: windows=across is for the folded code.",
            self.family.word()
        );
        self.block().map_or(Ok(()), |block| self.check_block(block))
    }

    fn check_block(&self, block: usize) -> Result<()> {
        let (k, s) = (self.k(), self.s());
        require!(
            self.family.takes_block(),
            "block",
            "The {} code takes no block: that is for the subspace and the folded code.",
            self.family.word()
        );
        require!(
            s >= 2,
            "block",
            "A block needs s ≥ 2: with s = 1 a list has one message at most."
        );
        require!(
            block >= s,
            "block",
            "block = {block} must be at least s = {s}, to hold s − 1 check symbols and some message."
        );
        require!(k.is_multiple_of(block), "block", "block = {block} must divide k = {k}.");
        Ok(())
    }
}
