//! The messages that solve the decoder's equation: the polynomials that do, cut with the code's
//! message space.

use super::polynomials::Polynomials;
use super::system::Interpolant;
use super::{Progress, root_search};
use crate::algebra::{AffineSpace, Row};
use crate::code::{Code, RecoveryKind, Subcode};
use crate::error::Result;
use crate::field::Element;
use std::fmt;
use std::sync::{Arc, OnceLock};

/// The messages that solve the decoder's equation: an affine space over GF(q).
///
/// It holds the whole list, and may hold many messages from outside the radius too.
///
/// ```
/// use subspace_explorer::{Code, Decoder, Parameters};
///
/// let code = Code::new(Parameters::subspace(2, 16, 4, 2, 2))?;
/// let [first, second] = [1, 2].map(|seed| code.random_message(seed));
/// let received = [code.encode(&first)?, code.encode(&second)?].concat();
/// let decoding = Decoder::default().decode(&code, &received)?;
///
/// let space = decoding.solutions().unwrap();
/// assert!(space.contains(&first) && space.contains(&second) && space.contains(space.offset()));
/// assert_eq!((space.dimension(), space.basis().len()), (16, 16));
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone)]
pub struct SolutionSpace {
    polynomials: Polynomials,
    /// `None` if all of the polynomials are messages.
    cut: Option<Arc<Cut>>,
    /// Decoding never needs this, and it is m times as large as the directions.
    over_subfield: OnceLock<AffineSpace>,
}

/// The solutions that lie in a subcode.
struct Cut {
    subcode: Arc<Subcode>,
    scales: AffineSpace,
    /// The message of the offset of `scales`.
    offset: Row,
}

impl SolutionSpace {
    /// The dimension over GF(q). It is zero for a single solution, and a multiple of m unless the
    /// code has a [block](crate::Parameters::with_block).
    pub fn dimension(&self) -> usize {
        self.scales().map_or_else(|| self.polynomials.dimension(), AffineSpace::dimension)
    }

    /// One of the solutions.
    pub fn offset(&self) -> &[Element] {
        self.cut.as_ref().map_or(&self.polynomials.offset, |cut| &cut.offset)
    }

    /// Independent messages whose combinations over GF(q), added to the offset, are the solutions.
    pub fn basis(&self) -> &[Vec<Element>] {
        &self.over_subfield().basis
    }

    /// Whether the elements are a solution. Those that are no message of the code are not.
    pub fn contains(&self, message: &[Element]) -> bool {
        let Self { polynomials, cut, .. } = self;
        let field = &polynomials.field;
        message.len() == self.offset().len()
            && match cut {
                // A single solution needs no arithmetic, and so no care for foreign elements.
                _ if self.dimension() == 0 => message == self.offset(),
                _ if !message.iter().all(|symbol| field.contains(symbol)) => false,
                Some(cut) => polynomials.contains(&cut.subcode.coefficients(field, message)),
                None => polynomials.contains(message),
            }
    }

    /// The polynomials that are messages of the code. `None` if none is.
    fn among(polynomials: Polynomials, code: &Code) -> Option<Self> {
        let mut cut = None;
        if let Some(subcode) = code.subcode.clone() {
            let scales = polynomials.cut(&subcode, |_| ())?;
            let offset = subcode.message(&polynomials.member(&scales.offset));
            cut = Some(Cut { subcode, scales, offset }.into());
        }
        Some(Self { polynomials, cut, over_subfield: OnceLock::new() })
    }

    pub(crate) fn polynomials(&self) -> &Polynomials {
        &self.polynomials
    }

    /// The scales that give messages. `None` if all do.
    pub(crate) fn scales(&self) -> Option<&AffineSpace> {
        self.cut.as_ref().map(|cut| &cut.scales)
    }

    fn message(&self, coefficients: Row) -> Row {
        self.cut.as_ref().map(|cut| cut.subcode.message(&coefficients)).unwrap_or(coefficients)
    }

    /// The solution with these scales.
    pub(crate) fn member(&self, scales: &[Element]) -> Row {
        self.message(self.polynomials.member(scales))
    }

    /// The first vectors of the basis.
    pub(crate) fn first_vectors(&self, most: usize) -> Vec<Row> {
        let vector = |scales: &Row| self.message(self.polynomials.difference(scales));
        match self.scales() {
            Some(scales) => scales.basis.iter().take(most).map(vector).collect(),
            None => self.polynomials.basis().take(most).collect(),
        }
    }

    /// The elements in the basis.
    pub(crate) fn basis_size(&self) -> u64 {
        self.dimension() as u64 * self.offset().len() as u64
    }

    /// The same set, with its whole basis.
    pub(crate) fn over_subfield(&self) -> &AffineSpace {
        self.over_subfield.get_or_init(|| AffineSpace {
            offset: self.offset().to_vec(),
            basis: self.first_vectors(usize::MAX),
        })
    }
}

impl fmt::Debug for SolutionSpace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("SolutionSpace"))
            .field("offset", &self.polynomials.field.decimals(self.offset()))
            .field("dimension", &self.dimension())
            .finish_non_exhaustive()
    }
}

/// The solutions of either kind of recovery.
pub(crate) enum Solutions {
    Space(Option<SolutionSpace>),
    /// The list-L code has a few roots instead of a space.
    Roots(Vec<Row>),
}

impl Solutions {
    pub fn of(code: &Code, interpolants: &[Interpolant], progress: Progress) -> Result<Self> {
        match code.parameters.recovery() {
            RecoveryKind::Linear => {
                let polynomials = Polynomials::solving(code, interpolants, progress)?;
                Ok(Self::Space(polynomials.and_then(|all| SolutionSpace::among(all, code))))
            }
            RecoveryKind::RootSearch => {
                let nodes = root_search::search(&code.field, &interpolants[0], code.parameters.k());
                let roots = nodes.into_iter().filter(|node| node.is_root).map(|node| node.symbols);
                let solves_others = |root: &Row| {
                    interpolants[1..].iter().all(|q| root_search::is_root(&code.field, q, root))
                };
                Ok(Self::Roots(roots.filter(solves_others).collect()))
            }
        }
    }

    pub fn linear(&self) -> Option<&SolutionSpace> {
        match self {
            Self::Space(space) => space.as_ref(),
            Self::Roots(_) => None,
        }
    }

    /// The space with its whole basis over GF(q).
    #[cfg(test)]
    pub fn space(&self) -> Option<&AffineSpace> {
        self.linear().map(SolutionSpace::over_subfield)
    }

    pub fn contains(&self, message: &[Element]) -> bool {
        match self {
            Self::Space(space) => space.as_ref().is_some_and(|space| space.contains(message)),
            Self::Roots(roots) => roots.iter().any(|root| root == message),
        }
    }

    /// The dimension, or for the list-L code the number of roots less one. `None` if empty.
    pub fn ambiguity(&self) -> Option<usize> {
        match self {
            Self::Space(space) => space.as_ref().map(SolutionSpace::dimension),
            Self::Roots(roots) => roots.len().checked_sub(1),
        }
    }
}
