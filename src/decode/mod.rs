//! The decoder that all families share: interpolate, recover, then list.
//!
//! Each algorithm is a machine that takes one step at a time. Decoding runs it to the end, and the
//! page stops the same machine wherever its reader asks, so no step is ever stored.

pub(crate) mod gauss;
pub(crate) mod koetter;
pub(crate) mod lifting;
pub(crate) mod list;
#[doc(hidden)]
pub(crate) mod recovery;
pub(crate) mod root_search;
pub(crate) mod system;
#[cfg(test)]
mod tests;

use crate::algebra::{AffineSpace, Row};
use crate::code::Code;
use crate::error::Result;
use crate::field::{Element, Field};
use crate::keyword::keywords;
use gauss::Gauss;
use koetter::Koetter;
use list::Candidate;
use recovery::{Equation, Recovery};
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

/// The messages that solve the equation.
pub(crate) enum Solutions {
    Space(Option<AffineSpace>),
    /// The list-L code has a few roots instead of a space.
    Roots(Vec<Row>),
}

impl Solutions {
    pub fn of(code: &Code, interpolants: &[Interpolant], progress: Progress) -> Result<Self> {
        if code.is_list_l() {
            let nodes = root_search::search(&code.field, &interpolants[0], code.parameters.k());
            let roots = nodes.into_iter().filter(|node| node.is_root).map(|node| node.symbols);
            let solves_others = |root: &Row| {
                interpolants[1..].iter().all(|q| root_search::is_root(&code.field, q, root))
            };
            return Ok(Self::Roots(roots.filter(solves_others).collect()));
        }
        let mut recovery = Recovery::new(code, interpolants);
        let mut equation = Equation::default();
        while recovery.write_next(&mut equation) {
            progress(Phase::Recovering, recovery.done(), recovery.length());
            recovery.impose(&equation)?;
        }
        Ok(Self::Space(recovery.into_solutions()))
    }

    pub fn space(&self) -> Option<&AffineSpace> {
        if let Self::Space(space) = self { space.as_ref() } else { None }
    }

    pub fn contains(&self, field: &Field, message: &[Element]) -> bool {
        match self {
            Self::Space(space) => {
                space.as_ref().is_some_and(|space| space.contains(field, message))
            }
            Self::Roots(roots) => roots.iter().any(|root| root == message),
        }
    }

    /// The dimension, or for the list-L code the number of roots less one. `None` if empty.
    pub fn ambiguity(&self) -> Option<usize> {
        match self {
            Self::Space(space) => space.as_ref().map(AffineSpace::dimension),
            Self::Roots(roots) => roots.len().checked_sub(1),
        }
    }
}

/// What interpolation and recovery found.
pub(crate) struct Solved {
    pub system: System,
    /// They generate every valid Q. The least comes first.
    pub generators: Vec<Interpolant>,
    /// How many of them the solutions satisfy.
    used: usize,
    pub solutions: Solutions,
}

impl Solved {
    pub fn interpolants(&self) -> &[Interpolant] {
        &self.generators[..self.used]
    }

    /// Tests the solutions against the radius.
    pub fn into_decoding(self, code: &Code, progress: Progress) -> Result<Decoding> {
        let rows = &self.system.rows;
        let test = |solutions: &Solutions, progress: Progress| {
            list::candidates(code, rows, solutions, &mut |done, all| {
                progress(Phase::Listing, done, all)
            })
        };
        let mut candidates = test(&self.solutions, progress);
        let narrowed = candidates.is_none() && self.used < self.generators.len();
        if narrowed {
            // A message within the radius solves every Q, so this loses none of the list.
            candidates = test(&Solutions::of(code, &self.generators, progress)?, progress);
        }
        Ok(Decoding { code: code.clone(), solved: self, candidates, narrowed })
    }
}

impl Decoder {
    /// A decoder that works in the given way. The default is Kötter's method and one Q.
    pub fn new(interpolation: Interpolation, interpolants: Interpolants) -> Self {
        Self { interpolation, interpolants }
    }

    /// Finds every message whose codeword is within the guaranteed radius of `received`.
    pub fn decode(&self, code: &Code, received: &[Vec<Element>]) -> Result<Decoding> {
        code.check_word(received)?;
        self.solve(code, received, &mut |_, _, _| ())?.into_decoding(code, &mut |_, _, _| ())
    }

    pub(crate) fn uses_gauss(&self, code: &Code) -> bool {
        self.interpolation == Interpolation::Gauss || code.parameters.multiplicity() > 1
    }

    pub(crate) fn solve(&self, code: &Code, word: &[Row], progress: Progress) -> Result<Solved> {
        let system = System::new(code, word)?;
        let mut run = |steps: usize, step: &mut dyn FnMut()| {
            for done in 0..steps {
                progress(Phase::Interpolating, done, steps);
                step();
            }
        };
        let generators = if self.uses_gauss(code) {
            let mut gauss = Gauss::new(&code.field, &system)?;
            run(system.monomials.count(), &mut || gauss.step());
            gauss.generators()
        } else {
            let mut koetter = Koetter::new(&code.field, &system);
            run(system.points.len(), &mut || _ = koetter.step());
            koetter.generators()
        };
        let used = if self.interpolants == Interpolants::All { generators.len() } else { 1 };
        let solutions = Solutions::of(code, &generators[..used], progress)?;
        Ok(Solved { system, generators, used, solutions })
    }
}

/// The result of decoding a word.
pub struct Decoding {
    code: Code,
    pub(crate) solved: Solved,
    pub(crate) candidates: Option<Vec<Candidate>>,
    /// Whether the candidates are the solutions of every Q, because one Q left too many.
    pub(crate) narrowed: bool,
}

impl Decoding {
    /// The messages within the radius, ascending. `None` if over 4,096 solutions would need a test.
    pub fn list(&self) -> Option<Vec<Vec<Element>>> {
        let within = self
            .candidates
            .as_ref()?
            .iter()
            .filter(|found| self.code.parameters.guarantees(found.damage));
        Some(within.map(|found| found.message.clone()).collect())
    }

    /// Whether a message solves the decoder's equation. It may do so from outside the radius.
    pub fn is_solution(&self, message: &[Element]) -> bool {
        self.code.check_message(message).is_ok()
            && self.solved.solutions.contains(&self.code.field, message)
    }

    /// The dimension of the solutions over GF(q). `None` if there are none, and for the list-L code.
    pub fn dimension(&self) -> Option<usize> {
        self.solved.solutions.space().map(AffineSpace::dimension)
    }
}
