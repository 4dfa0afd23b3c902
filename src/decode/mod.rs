//! The decoder that all families share: interpolate, recover, then list.
//!
//! Each algorithm is a machine that takes one step at a time. Decoding runs it to the end, and the
//! page stops the same machine wherever its reader asks, so no step is ever stored.

mod fate;
pub(crate) mod gauss;
pub(crate) mod interpolator;
pub(crate) mod koetter;
pub(crate) mod lifting;
pub(crate) mod list;
pub(crate) mod polynomials;
#[doc(hidden)]
pub(crate) mod recovery;
pub(crate) mod root_search;
mod solutions;
pub(crate) mod system;
#[cfg(test)]
mod tests;

pub use fate::Fate;
pub use list::ListLimit;
pub use solutions::SolutionSpace;
pub(crate) use solutions::Solutions;

use crate::algebra::Row;
use crate::code::{Code, Family, Parameters};
use crate::error::Result;
use crate::field::{Element, Field};
use crate::keyword::keywords;
use interpolator::Interpolator;
use list::{Candidate, Listing};
use std::fmt;
use std::sync::Arc;
use system::{Interpolant, System};

keywords! {
    /// How the interpolation polynomial Q is found. Both methods find the same least Q.
    #[non_exhaustive]
    pub enum Interpolation {
        /// Point by point, in quadratic time. With a multiplicity above 1, Gauss stands in.
        #[default]
        Koetter = "koetter",
        /// As the kernel of a matrix, in cubic time.
        Gauss = "gauss",
    }
}

keywords! {
    /// Which interpolation polynomials a message must solve. The list is the same for both.
    #[non_exhaustive]
    pub enum Interpolants {
        /// The least one, as in the paper.
        #[default]
        One = "paper",
        /// Every one within the degree bounds, which usually leaves a single message.
        All = "all",
    }
}

keywords! {
    /// A part of the work that reports its progress.
    #[doc(hidden)]
    pub enum Phase {
        #[default]
        Interpolating = "Interpolating",
        Recovering = "Recovering the message",
        Listing = "Testing candidates",
        Searching = "Searching for the list",
    }
}

impl Interpolants {
    /// The default of a scenario, which is part of the link format.
    pub(crate) fn usual_for(family: Family) -> Self {
        if family.is_interleaved() { Self::All } else { Self::One }
    }
}

/// Hears the phase, the steps done and the steps in all.
pub type Progress<'a> = &'a mut dyn FnMut(Phase, usize, usize);

/// The list decoder.
///
/// ```
/// use subspace_explorer::{Code, Damage, Decoder, Interpolants, Interpolation, Parameters};
///
/// let code = Code::new(Parameters::subspace(2, 6, 4, 2, 2))?;
/// let message = code.random_message(1);
/// let received = code.transmit(&message, Damage { errors: 5, erasures: 0 }, 2)?;
/// let decoding = Decoder::new(Interpolation::Gauss, Interpolants::All).decode(&code, &received)?;
/// assert!(decoding.is_solution(&message));
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Decoder {
    pub(crate) interpolation: Interpolation,
    pub(crate) interpolants: Interpolants,
}

/// What interpolation and recovery found.
pub(crate) struct Solved {
    pub system: System,
    /// The steps that interpolation took.
    pub steps: usize,
    /// They generate every valid Q. The least comes first.
    pub generators: Vec<Interpolant>,
    /// How many of them the solutions satisfy.
    used: usize,
    pub solutions: Solutions,
}

/// Memory that passes from one word to the next. In a small field, allocating it afresh would take
/// a third of the time.
#[derive(Default)]
pub(crate) struct Workspace {
    system: System,
    interpolator: Option<Interpolator>,
    generators: Vec<Interpolant>,
}

impl Workspace {
    pub fn take_back(&mut self, solved: Solved) {
        (self.system, self.generators) = (solved.system, solved.generators);
    }
}

impl Solved {
    pub fn interpolants(&self) -> &[Interpolant] {
        &self.generators[..self.used]
    }

    /// Keeps only what solves every Q, and gives back the solutions as they were.
    pub fn use_all(&mut self, code: &Code, progress: Progress) -> Result<Solutions> {
        let of_all = Solutions::of(code, &self.generators, progress)?;
        self.used = self.generators.len();
        Ok(std::mem::replace(&mut self.solutions, of_all))
    }

    /// Finds the solutions that are within the radius.
    pub fn into_decoding(self, code: &Code, progress: Progress) -> Result<Decoding> {
        let listing = Listing::new(code, &self, progress)?;
        let (parameters, field) = (code.parameters, code.field.clone());
        Ok(Decoding { parameters, field, solved: self, listing })
    }
}

impl Decoder {
    /// A decoder that works in the given way. The default is Kötter's method and one Q.
    pub fn new(interpolation: Interpolation, interpolants: Interpolants) -> Self {
        Self { interpolation, interpolants }
    }

    /// The decoder of a scenario that names none: the default one, but with every Q for an
    /// interleaved code, whose message one Q can never fix.
    pub fn suited_to(parameters: Parameters) -> Self {
        Self { interpolants: Interpolants::usual_for(parameters.family), ..Self::default() }
    }

    /// Finds every message whose codeword is within the guaranteed radius of `received`.
    pub fn decode(&self, code: &Code, received: &[Vec<Element>]) -> Result<Decoding> {
        code.check_word(received)?;
        self.solve(code, received, &mut |_, _, _| ())?.into_decoding(code, &mut |_, _, _| ())
    }

    pub(crate) fn solve(&self, code: &Code, word: &[Row], progress: Progress) -> Result<Solved> {
        self.solve_in(&mut Workspace::default(), code, code.essential_rows(word), progress)
    }

    /// The same for a word that has only essential rows, in memory that this decoder may have used.
    pub(crate) fn solve_in(
        &self,
        workspace: &mut Workspace,
        code: &Code,
        rows: Vec<Row>,
        progress: Progress,
    ) -> Result<Solved> {
        let Workspace { system, interpolator, generators } = workspace;
        let system = System::new(code, rows, std::mem::take(system))?;
        interpolator.take_if(|old| !old.restart(&code.field, &system));
        let interpolator = match interpolator {
            Some(restarted) => restarted,
            none => none.insert(Interpolator::new(self.interpolation, &code.field, &system)?),
        };
        let (_, steps) = interpolator.steps();
        interpolator.advance_to(steps, progress);
        let generators = interpolator.generators(std::mem::take(generators));
        let used = if self.interpolants == Interpolants::All { generators.len() } else { 1 };
        let solutions = Solutions::of(code, &generators[..used], progress)?;
        Ok(Solved { system, steps, generators, used, solutions })
    }
}

/// The result of decoding a word.
pub struct Decoding {
    parameters: Parameters,
    field: Arc<Field>,
    pub(crate) solved: Solved,
    pub(crate) listing: Listing,
}

impl Decoding {
    /// The messages within the radius, ascending. `None` if a [limit](Self::list_limit) was passed.
    pub fn list(&self) -> Option<Vec<Vec<Element>>> {
        self.list_limit().is_none().then(|| self.found())
    }

    /// Why there is no [`list`](Self::list). `None` if there is one.
    pub fn list_limit(&self) -> Option<ListLimit> {
        self.listing.shortfall.as_ref().map(|shortfall| shortfall.limit)
    }

    /// The messages that were found within the radius, ascending: the list, or a part of it if a
    /// [limit](Self::list_limit) was passed.
    ///
    /// ```
    /// use subspace_explorer::{Code, Decoder, ListLimit, Parameters};
    ///
    /// // With n = m, two codewords bring 2^20 messages within the radius.
    /// let code = Code::new(Parameters::subspace(2, 20, 20, 2, 2))?;
    /// let received = [code.encode(&code.random_message(1))?, code.encode(&code.random_message(2))?];
    /// let decoding = Decoder::default().decode(&code, &received.concat())?;
    /// assert_eq!((decoding.list(), decoding.list_limit()), (None, Some(ListLimit::Length)));
    /// assert!(!decoding.found().is_empty());
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn found(&self) -> Vec<Vec<Element>> {
        self.members().map(|member| member.message.clone()).collect()
    }

    pub(crate) fn members(&self) -> impl Iterator<Item = &Candidate> {
        let candidates = self.listing.candidates.iter();
        candidates.filter(|candidate| self.parameters.guarantees(candidate.damage))
    }

    /// Whether a message solves the decoder's equation. It may do so from outside the radius.
    pub fn is_solution(&self, message: &[Element]) -> bool {
        self.solved.solutions.contains(message)
    }

    /// The dimension of the solutions over GF(q). `None` if there are none, and for the list-L code.
    pub fn dimension(&self) -> Option<usize> {
        self.solutions().map(SolutionSpace::dimension)
    }

    /// The solutions of the decoder's equation. `None` if there are none, and for the list-L code,
    /// whose few solutions are no affine space.
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Decoder, Parameters};
    ///
    /// let code = Code::new(Parameters::gabidulin(2, 8, 8, 2))?;
    /// let message = code.random_message(1);
    /// let received = code.transmit(&message, Damage { errors: 3, erasures: 0 }, 2)?;
    /// let decoding = Decoder::default().decode(&code, &received)?;
    /// let space = decoding.solutions().unwrap();
    /// assert_eq!((space.offset(), space.dimension()), (&message[..], 0));
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn solutions(&self) -> Option<&SolutionSpace> {
        self.solved.solutions.linear()
    }

    /// The interpolation polynomials that the solutions satisfy, least first.
    ///
    /// Each is the list of its parts Q_0, Q_1, …, and each part is its coefficients, lowest q-degree
    /// first. There is one polynomial unless the decoder was made with [`Interpolants::All`].
    ///
    /// ```
    /// use subspace_explorer::{Code, Damage, Decoder, Parameters};
    ///
    /// let code = Code::new(Parameters::subspace(2, 6, 4, 2, 2))?;
    /// let received = code.transmit(&code.random_message(1), Damage { errors: 5, erasures: 0 }, 2)?;
    /// let interpolants = Decoder::default().decode(&code, &received)?.interpolants();
    /// // Q_0 has d = 4 coefficients, and each of the s = 2 other parts has d − k + 1.
    /// assert_eq!(interpolants[0].iter().map(Vec::len).collect::<Vec<_>>(), [4, 3, 3]);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn interpolants(&self) -> Vec<Vec<Vec<Element>>> {
        let parts = |q: &Interpolant| q.0.iter().map(|part| part.0.clone()).collect();
        self.solved.interpolants().iter().map(parts).collect()
    }
}

impl fmt::Debug for Decoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = |list: Vec<Row>| -> Vec<_> {
            list.iter().map(|message| self.field.decimals(message)).collect()
        };
        (formatter.debug_struct("Decoding"))
            .field("solutions", &self.solutions())
            .field("list", &self.list().map(decimals))
            .finish_non_exhaustive()
    }
}
