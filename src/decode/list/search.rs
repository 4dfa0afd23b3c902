//! The list, without testing every solution. This goes beyond the paper.
//!
//! A solution is listed when the x that agree with it have dimension `needed`, so codimension at most
//! `slack` among those that can agree at all. Then they meet every subspace of dimension slack + 1.
//! So the search fixes one, and each of its lines is a branch: the solutions that agree with that x.
//! A branch that is too large to test is split in the same way. The cost is exponential in the slack,
//! and not in the size of the field.

use super::agreement::Agreement;
use super::partners::Partners;
use super::work::{Limited, Work};
use super::{Candidate, ListLimit, Listing, Shortfall};
use crate::algebra::{AffineSpace, Row, Span, line};
use crate::code::{Code, arrived};
use crate::decode::{Progress, SolutionSpace};
use crate::field::{Element, Field};
use crate::limits::MAX_LIST_LENGTH;
use num_bigint::BigUint;
use std::collections::BTreeMap;

/// A set of at most this size is quicker to test than to split.
const FEW: u64 = 4;
/// The members that stand for a set that is too large to list.
const SAMPLE: usize = 16;

/// What a search did. It has one short record for each step, so it is kept whole.
#[derive(Default)]
pub(crate) struct Trace {
    /// The dimension of the solutions that were searched.
    pub dimension: usize,
    pub needed: usize,
    /// `None` if too few x can agree, or the work ran out before that was known.
    pub slack: Option<usize>,
    /// The dimension of the solutions in each branch. In a subcode it is a bound.
    pub branch_dimension: usize,
    /// A basis of the subspace whose lines are the branches.
    subspace: Vec<Row>,
    pub steps: Vec<Step>,
}

/// What one branch took, and what it held.
#[derive(Clone, Copy, Default)]
pub(crate) struct Step {
    pub splits: u32,
    pub tested: u32,
    /// Members of the list, new or not.
    pub hits: u32,
}

impl Trace {
    /// The x of a branch, counted from zero.
    pub fn point(&self, field: &Field, branch: usize) -> Option<Element> {
        line(field, &self.subspace, branch as u64).map(|vector| vector[0])
    }

    pub fn branches(&self, field: &Field) -> BigUint {
        let vectors = self.slack.map_or(0, |slack| slack as u32 + 1);
        (BigUint::from(field.q()).pow(vectors) - 1u32) / (field.q() - 1)
    }
}

/// The members of `space` that are within the radius of the received rows.
pub(super) fn list(
    code: &Code,
    rows: &[Row],
    space: &SolutionSpace,
    limit: u64,
    progress: Progress,
) -> Listing {
    let count = arrived(rows);
    let damage = |agreed: usize| code.damage_from(count - agreed, count);
    let mut possible = 1..=count.min(code.parameters.rows());
    let Some(needed) = possible.find(|&agreed| code.parameters.guarantees(damage(agreed))) else {
        return Listing::default();
    };
    let mut search = Search {
        space,
        work: Work::new(&code.field, limit, progress),
        trace: Trace { dimension: space.dimension(), needed, ..Trace::default() },
        current: Step::default(),
        found: BTreeMap::new(),
        huge_dimension: None,
    };
    let stopped = search.run(code, rows).err();
    let Search { trace, found, huge_dimension, .. } = search;
    let shortfall = stopped.map(|limit| match huge_dimension {
        Some(dimension) => Shortfall {
            limit: ListLimit::Length,
            at_least: BigUint::from(code.field.q()).pow(dimension as u32),
        },
        None => Shortfall { limit, at_least: found.len().into() },
    });
    let candidate = |(c, Member { agreed, step }): (Row, Member)| Candidate {
        message: space.member(&c),
        damage: damage(agreed),
        step,
    };
    let candidates = found.into_iter().map(candidate).collect();
    Listing { candidates, narrowed: false, search: Some(trace), shortfall }
}

struct Member {
    /// The dimension of the x that agree with it.
    agreed: usize,
    step: usize,
}

struct Search<'a> {
    space: &'a SolutionSpace,
    work: Work<'a>,
    trace: Trace,
    current: Step,
    /// The members of the list so far, by their scales c.
    found: BTreeMap<Row, Member>,
    /// Of a set that is all on the list, and too large for it.
    huge_dimension: Option<usize>,
}

impl Search<'_> {
    fn run(&mut self, code: &Code, rows: &[Row]) -> Limited<()> {
        let mut agreement = Agreement::new(code, rows, self.space, &mut self.work)?;
        self.trace.slack = agreement.vectors.len().checked_sub(self.trace.needed);
        self.trace.branch_dimension = agreement.freedom().min(self.space.dimension());
        let Some(slack) = self.trace.slack else { return Ok(()) };
        self.look_for_huge_set(&agreement)?;
        agreement.mix(&mut self.work)?;
        self.trace.subspace = agreement.vectors[..=slack].to_vec();
        let is_wide = u64::from(code.field.q()).saturating_pow(agreement.freedom() as u32) > FEW;
        let planes = agreement.vectors.get(..slack + 2).filter(|_| is_wide);
        let partners = planes.map(|vectors| Partners::new(&agreement, vectors, &mut self.work));
        let partners = partners.transpose()?;
        while self.step(&agreement, partners.as_ref())? {}
        Ok(())
    }

    /// Searches the next branch. False if none is left.
    fn step(&mut self, agreement: &Agreement, partners: Option<&Partners>) -> Limited<bool> {
        let Trace { subspace, steps, .. } = &self.trace;
        let number = steps.len() as u64;
        let Some(vector) = line(self.work.field, subspace, number) else { return Ok(false) };
        self.work.combinations(1, subspace.len(), vector.len())?;
        let partners = partners.map(|partners| partners.of(number, &mut self.work)).transpose()?;
        self.current = Step::default();
        let outcome = self.explore_branch(agreement, &vector, partners.as_deref());
        self.trace.steps.push(self.current);
        outcome.map(|()| true)
    }

    /// The messages among the solutions that agree with one x.
    fn branch(
        &mut self,
        agreement: &Agreement,
        vector: &[Element],
    ) -> Limited<Option<AffineSpace>> {
        let Some(messages) = self.space.scales() else {
            return agreement.solutions_for(vector, &mut self.work).map(Some);
        };
        let mismatch = agreement.mismatch(vector, messages, &mut self.work)?;
        agreement.restrict(messages, &mismatch, &mut self.work)
    }

    fn explore_branch(
        &mut self,
        agreement: &Agreement,
        vector: &[Element],
        partners: Option<&[Row]>,
    ) -> Limited<()> {
        // The branch's own x is one partner, and a member of the list needs another.
        if partners.is_some_and(|partners| partners.len() == 1) {
            return Ok(());
        }
        let Some(set) = self.branch(agreement, vector)? else { return Ok(()) };
        if let Some(partners) = partners {
            let mismatches = agreement.mismatches(partners, &set, usize::MAX, &mut self.work)?;
            // Otherwise a second x agrees with the whole set, and would cut nothing off.
            if mismatches.dimension() == partners.len() - 1 {
                return self.split(agreement, &set, &mismatches);
            }
        }
        self.explore(agreement, &set)
    }

    /// Whatever agrees with the first `needed` vectors is listed. When n is near m that alone is too
    /// many, and the branches would spend all the work before they showed it.
    fn look_for_huge_set(&mut self, agreement: &Agreement) -> Limited<()> {
        let mut set = self.branch(agreement, &agreement.vectors[0])?;
        let is_huge = |set: &AffineSpace| set.size(self.work.field) > MAX_LIST_LENGTH;
        for vector in &agreement.vectors[1..self.trace.needed] {
            let Some(wide) = set.filter(is_huge) else { return Ok(()) };
            let mismatch = agreement.mismatch(vector, &wide, &mut self.work)?;
            set = agreement.restrict(&wide, &mismatch, &mut self.work)?;
        }
        set.filter(is_huge).map_or(Ok(()), |set| self.list_all(agreement, &set))
    }

    /// Finds the members of the list in a set.
    fn explore(&mut self, agreement: &Agreement, set: &AffineSpace) -> Limited<()> {
        let (field, slack) = (self.work.field, agreement.vectors.len() - self.trace.needed);
        if set.size(field) <= FEW {
            return self.test(agreement, set, usize::MAX);
        }
        let mismatches =
            agreement.mismatches(&agreement.vectors, set, slack + 1, &mut self.work)?;
        if mismatches.dimension() <= slack {
            return self.list_all(agreement, set);
        }
        self.split(agreement, set, &mismatches)
    }

    /// Explores the part of a set on which each line of mismatches vanishes. No line is zero, so
    /// every part is smaller than the set.
    fn split(
        &mut self,
        agreement: &Agreement,
        set: &AffineSpace,
        mismatches: &Span,
    ) -> Limited<()> {
        if mismatches.dimension() > set.dimension() {
            // There are more lines than members.
            return self.test(agreement, set, usize::MAX);
        }
        let (field, subspace) =
            (self.work.field, Vec::from_iter(mismatches.basis().map(<[_]>::to_vec)));
        for mismatch in (0..).map_while(|number| line(field, &subspace, number)) {
            self.current.splits += 1;
            self.work.combinations(1, subspace.len(), mismatch.len())?;
            if let Some(part) = agreement.restrict(set, &mismatch, &mut self.work)? {
                self.explore(agreement, &part)?;
            }
        }
        Ok(())
    }

    /// Takes in a set that is all on the list.
    fn list_all(&mut self, agreement: &Agreement, set: &AffineSpace) -> Limited<()> {
        if set.size(self.work.field) <= MAX_LIST_LENGTH {
            return self.test(agreement, set, usize::MAX);
        }
        self.huge_dimension = Some(set.dimension());
        self.test(agreement, set, SAMPLE)?;
        Err(ListLimit::Length)
    }

    /// Tests the first `most` members of a set, and keeps those that are within the radius.
    fn test(&mut self, agreement: &Agreement, set: &AffineSpace, most: usize) -> Limited<()> {
        let slack = agreement.vectors.len() - self.trace.needed;
        for c in set.members(self.work.field).take(most) {
            self.work.combinations(1, set.dimension(), c.len())?;
            self.current.tested += 1;
            if self.found.contains_key(&c) {
                self.current.hits += 1;
                continue;
            }
            let point = AffineSpace::point(c);
            let vectors = &agreement.vectors;
            let missed =
                agreement.mismatches(vectors, &point, slack + 1, &mut self.work)?.dimension();
            if missed <= slack {
                self.keep(point.offset, agreement.vectors.len() - missed)?;
            }
        }
        Ok(())
    }

    fn keep(&mut self, c: Row, agreed: usize) -> Limited<()> {
        // Its message will be worked out, and then written in decimal.
        self.work.products((3 * c.len() + 8) * self.space.offset().len())?;
        self.current.hits += 1;
        let is_branching = !self.trace.subspace.is_empty();
        let step = self.trace.steps.len() + usize::from(is_branching);
        self.found.insert(c, Member { agreed, step });
        if self.found.len() as u64 > MAX_LIST_LENGTH { Err(ListLimit::Length) } else { Ok(()) }
    }
}
