//! Which numbers of errors an experiment tries.

use crate::code::Parameters;
use crate::error::{Result, require_within_limit};
use crate::limits::MAX_POINTS;
use std::ops::Range;

/// The most values of t that one code gets unasked. It is part of the link format.
const USUAL_POINTS: usize = 14;

/// Up to a little past the radius, where the rates have settled.
pub(crate) fn usual(parameters: &Parameters, erasures: usize) -> Range<usize> {
    let radius = parameters.radius(erasures).unwrap_or(0);
    let end = (radius + 4).min(parameters.most_errors(erasures)) + 1;
    end.saturating_sub(USUAL_POINTS)..end
}

/// The values of t for each code of a race, from and to those that are given.
///
/// Where they fit, every code tries the usual values of all. A code stops at the most errors that
/// its words can have, and one that cannot take the erasures tries nothing.
pub(crate) fn shared(
    codes: &[Parameters],
    erasures: usize,
    (from, to): (Option<usize>, Option<usize>),
) -> Result<Vec<Range<usize>>> {
    let runs = |code: &&Parameters| erasures <= code.damage_limits().erasures;
    let usuals = codes.iter().filter(runs).map(|code| usual(code, erasures));
    let all = usuals.reduce(|all, own| all.start.min(own.start)..all.end.max(own.end));
    let most = codes.iter().filter(runs).map(|code| code.most_errors(erasures)).max().unwrap_or(0);
    let (from, end) = (from.map(|from| from.min(most)), to.map(|to| to.min(most) + 1));
    if let Some((from, end)) = from.zip(end) {
        require_within_limit!(
            end <= from + MAX_POINTS,
            "trialto",
            "t from {from} to {} is past the limit of {MAX_POINTS} values in one run.",
            end - 1
        );
    }
    let sweep = |code: &Parameters| {
        let Some(all) = all.clone().filter(|_| runs(&code)) else { return 0..0 };
        let usual = if all.len() <= MAX_POINTS { all } else { usual(code, erasures) };
        let (start, end) = match (from, end) {
            (Some(from), Some(end)) => (from, end),
            (Some(from), None) => (from, usual.end.clamp(from + 1, from + MAX_POINTS)),
            (None, Some(end)) => (usual.start.clamp(end.saturating_sub(MAX_POINTS), end - 1), end),
            (None, None) => (usual.start, usual.end),
        };
        start..end.min(code.most_errors(erasures) + 1).max(start)
    };
    Ok(codes.iter().map(sweep).collect())
}
