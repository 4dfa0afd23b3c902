//! The messages that solve the decoder's equation.
//!
//! If g solves the homogeneous equation, so does g(cX) for every c in GF(q^m). So the solutions are
//!
//! f(X) = f_0(X) + g_1(c_1·X) + … + g_r(c_r·X),
//!
//! with one direction g for each free symbol, where a basis over GF(q) needs m.

use super::recovery::{Equation, Recovery};
use super::system::Interpolant;
use super::{Phase, Progress, root_search};
use crate::algebra::{AffineSpace, Row};
use crate::code::{Code, RecoveryKind};
use crate::error::Result;
use crate::field::{Element, Field};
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
    field: Arc<Field>,
    /// f_0. Its free symbols are zero.
    offset: Row,
    directions: Vec<Direction>,
    /// Decoding never needs this, and it is m times as large.
    over_subfield: OnceLock<AffineSpace>,
}

/// A solution g of the homogeneous equation. It is one at its own free symbol and zero at the others.
#[derive(Clone, Debug)]
pub(crate) struct Direction {
    pub free_symbol: usize,
    pub symbols: Row,
}

impl SolutionSpace {
    /// The dimension over GF(q), which is a multiple of m. It is zero for a single solution.
    pub fn dimension(&self) -> usize {
        self.directions.len() * self.field.degree()
    }

    /// One of the solutions.
    pub fn offset(&self) -> &[Element] {
        &self.offset
    }

    /// Independent messages whose combinations over GF(q), added to the offset, are the solutions.
    pub fn basis(&self) -> &[Vec<Element>] {
        &self.over_subfield().basis
    }

    /// Whether the elements are a solution. Those that are no message of the code are not.
    pub fn contains(&self, message: &[Element]) -> bool {
        let field = &self.field;
        let scale = |g: &Direction| field.root(&message[g.free_symbol], g.free_symbol);
        message.len() == self.offset.len()
            && self.directions.iter().all(|g| field.contains(&message[g.free_symbol]))
            && self.member(&self.directions.iter().map(scale).collect::<Row>()) == message
    }

    pub(crate) fn new(field: Arc<Field>, offset: Row, directions: Vec<Direction>) -> Self {
        Self { field, offset, directions, over_subfield: OnceLock::new() }
    }

    pub(crate) fn directions(&self) -> &[Direction] {
        &self.directions
    }

    /// The solution with these c_i.
    pub(crate) fn member(&self, scales: &[Element]) -> Row {
        let mut message = self.offset.clone();
        for (g, scale) in self.directions.iter().zip(scales) {
            add_at_multiple(&self.field, &mut message, &g.symbols, scale);
        }
        message
    }

    /// The same set, with the basis in which a free symbol is 1, x, x², … in turn.
    pub(crate) fn over_subfield(&self) -> &AffineSpace {
        let field = &*self.field;
        let vectors = |g: &Direction| {
            let root_of_x = field.root(&field.x(), g.free_symbol);
            let conjugates = field.conjugates(&root_of_x, g.symbols.len());
            let next = move |last: &Row| {
                Some(last.iter().zip(&conjugates).map(|(a, b)| field.multiply(a, b)).collect())
            };
            std::iter::successors(Some(g.symbols.clone()), next).take(field.degree())
        };
        self.over_subfield.get_or_init(|| AffineSpace {
            offset: self.offset.clone(),
            basis: self.directions.iter().flat_map(vectors).collect(),
        })
    }
}

impl fmt::Debug for SolutionSpace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("SolutionSpace"))
            .field("offset", &self.field.decimals(&self.offset))
            .field("dimension", &self.dimension())
            .finish_non_exhaustive()
    }
}

/// f(X) += g(cX), whose coefficients are g_j·c^\[j\].
pub(super) fn add_at_multiple(field: &Field, f: &mut [Element], g: &[Element], c: &Element) {
    for ((sum, symbol), conjugate) in f.iter_mut().zip(g).zip(field.conjugates(c, g.len())) {
        *sum = field.add(sum, &field.multiply(symbol, &conjugate));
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
                let mut recovery = Recovery::new(code, interpolants);
                let mut equation = Equation::default();
                while recovery.write_next(&mut equation) {
                    progress(Phase::Recovering, recovery.done(), recovery.length());
                    recovery.impose(&equation)?;
                }
                Ok(Self::Space(recovery.into_solutions()))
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

    /// The space with a basis over GF(q), as reports give it.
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
