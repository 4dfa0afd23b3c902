//! From the solutions to the list: which of them are within the radius?
//!
//! A few solutions are each tested. Among many, `search` finds the list.

mod agreement;
mod beyond;
mod partners;
pub(crate) mod search;
#[cfg(test)]
mod tests;
mod work;

use super::{Phase, Progress, Solutions, Solved};
use crate::algebra::{AffineSpace, Row, Span};
use crate::code::{Code, Damage, arrived};
use crate::error::{Result, require_within_limit};
use crate::field::Element;
use crate::limits::{MAX_BASIS_ELEMENTS, MAX_CANDIDATES, MAX_LIST_LENGTH, MAX_SEARCH_WORK};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

/// What kept a list from being complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ListLimit {
    /// The list has more than 4,096 members.
    Length,
    /// The search used up its fixed amount of work. The list may be of any length.
    Work,
}

impl ListLimit {
    pub(crate) fn sentence(self) -> String {
        let cause = match self {
            Self::Length => {
                format!("it has more than the limit of {MAX_LIST_LENGTH} members")
            }
            Self::Work => "the search for it reached its limit of work".into(),
        };
        format!("The list is incomplete: {cause}.")
    }
}

/// A solution and its distance from the received word.
pub(crate) struct Candidate {
    pub message: Row,
    pub damage: Damage,
    /// The step of the search that found it, from 1. Zero if none did.
    pub step: usize,
}

pub(crate) struct Shortfall {
    pub limit: ListLimit,
    /// A lower bound on the list's length.
    pub at_least: BigUint,
}

#[derive(Default)]
pub(crate) struct Listing {
    /// Ascending by message: every solution, or after a search those that it found within the radius.
    pub candidates: Vec<Candidate>,
    /// Whether they come from the solutions of every Q, because one Q left too many to test.
    pub narrowed: bool,
    pub search: Option<search::Trace>,
    /// `None` if the list is complete.
    pub shortfall: Option<Shortfall>,
}

impl Listing {
    pub fn new(code: &Code, solved: &Solved, progress: Progress) -> Result<Self> {
        if let Some(space) = solved.solutions.linear() {
            require_within_limit!(
                space.basis_size() <= MAX_BASIS_ELEMENTS,
                "received",
                "The solutions have dimension {}, past the memory limit of {MAX_BASIS_ELEMENTS} elements.",
                space.dimension()
            );
        }
        let narrowed = is_many(code, &solved.solutions) && solved.used < solved.generators.len();
        // A message within the radius solves every Q, so this loses none of the list.
        let of_all = narrowed.then(|| Solutions::of(code, &solved.generators, progress));
        let of_all = of_all.transpose()?;
        let (solutions, rows) = (of_all.as_ref().unwrap_or(&solved.solutions), &solved.system.rows);
        let only = |candidates| Self { candidates, ..Self::default() };
        let measured = |message: &[Element]| Candidate {
            message: message.to_vec(),
            damage: code.measure(message, rows),
            step: 0,
        };
        let mut listing = match solutions {
            Solutions::Roots(roots) => only(roots.iter().map(|root| measured(root)).collect()),
            Solutions::Space(None) => Self::default(),
            Solutions::Space(Some(space)) if is_many(code, solutions) => {
                search::list(code, rows, space, MAX_SEARCH_WORK, progress)
            }
            Solutions::Space(Some(space)) if space.dimension() > 0 => {
                only(test_each(code, rows, space.over_subfield(), progress))
            }
            Solutions::Space(Some(space)) => only(vec![match errors_from_degree(solved) {
                Some(errors) => Candidate {
                    message: space.offset().to_vec(),
                    damage: code.damage_from(errors, arrived(rows)),
                    step: 0,
                },
                None => measured(space.offset()),
            }]),
        };
        if listing.shortfall.is_some() && code.parameters.polynomials() > 1 {
            listing.add(beyond::nearest(code, &solved.system, progress)?);
        }
        listing.candidates.sort_by(|a, b| a.message.cmp(&b.message));
        Ok(Self { narrowed, ..listing })
    }

    /// Takes in members of an incomplete list that were found in another way.
    fn add(&mut self, mut members: Vec<Candidate>) {
        members.retain(|new| self.candidates.iter().all(|old| old.message != new.message));
        self.candidates.append(&mut members);
        if let Some(Shortfall { at_least, .. }) = &mut self.shortfall {
            *at_least = std::mem::take(at_least).max(self.candidates.len().into());
        }
    }
}

/// Whether the solutions are too many to test each.
fn is_many(code: &Code, solutions: &Solutions) -> bool {
    let dimension = solutions.linear().map_or(0, |space| space.dimension());
    u64::from(code.field.q()).saturating_pow(dimension as u32) > MAX_CANDIDATES
}

/// The rank of a solution's residual, where each received row is one point (x, y).
///
/// There a solution f makes Q = Q_1(Y − f(X)), so Q_1 vanishes on the residuals y − f(x). Any
/// polynomial that does gives a valid Q, and this Q is the least. So the rank is Q_1's q-degree.
fn errors_from_degree(Solved { system, generators, .. }: &Solved) -> Option<usize> {
    match &generators[0].0[..] {
        [_, q_1] if system.points.len() == system.arrived() => q_1.degree(),
        _ => None,
    }
}

/// The residual is affine in the message, so it is carried along rather than encoded afresh.
fn test_each(code: &Code, rows: &[Row], space: &AffineSpace, progress: Progress) -> Vec<Candidate> {
    let (field, k, width) = (&*code.field, space.offset.len(), code.parameters.row_width());
    let extend = |message: &Row| [message.clone(), code.residual(message, rows).concat()].concat();
    let at_zero = extend(&vec![Element::ZERO; k]);
    let direction = |message: &Row| {
        let mut direction = extend(message);
        field.subtract_scaled(&mut direction, &Element::ONE, &at_zero);
        direction
    };
    let extended = AffineSpace {
        offset: extend(&space.offset),
        basis: space.basis.iter().map(direction).collect(),
    };
    let mut errors = Span::new(width);
    let test = |(done, member): (usize, Row)| {
        progress(Phase::Listing, done, space.size(field) as usize);
        errors.clear();
        for row in member[k..].chunks(width) {
            errors.insert(field, row);
        }
        let damage = code.damage_from(errors.dimension(), arrived(rows));
        Candidate { message: member[..k].to_vec(), damage, step: 0 }
    };
    extended.members(field).enumerate().map(test).collect()
}
