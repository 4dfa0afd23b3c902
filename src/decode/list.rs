//! From the solutions to the list: which candidates are within the radius?

use super::Solutions;
use crate::algebra::{AffineSpace, Row, Span};
use crate::code::{Code, Damage};
use crate::field::Element;
use crate::limits::MAX_CANDIDATES;

pub(crate) struct Candidate {
    pub message: Row,
    pub damage: Damage,
}

/// Every solution with its distance from the received rows, ascending by message. `None` if there
/// are too many to test.
pub(crate) fn candidates(
    code: &Code,
    rows: &[Row],
    solutions: &Solutions,
    progress: &mut dyn FnMut(usize, usize),
) -> Option<Vec<Candidate>> {
    let mut found = match solutions {
        Solutions::Roots(roots) => roots
            .iter()
            .map(|message| Candidate {
                message: message.clone(),
                damage: code.measure(message, rows),
            })
            .collect(),
        Solutions::Space(_) => match solutions.space() {
            None => Vec::new(),
            Some(space) => members(code, rows, space, progress)?,
        },
    };
    found.sort_by(|a, b| a.message.cmp(&b.message));
    Some(found)
}

/// The residual is affine in the message, so it is carried along rather than encoded afresh.
fn members(
    code: &Code,
    rows: &[Row],
    space: &AffineSpace,
    progress: &mut dyn FnMut(usize, usize),
) -> Option<Vec<Candidate>> {
    let (field, k, width) = (&*code.field, code.parameters.k(), code.parameters.row_width());
    let size = space.size_within(field, MAX_CANDIDATES)? as usize;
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
    let mut found = Vec::with_capacity(size);
    extended.for_each_member(field, &mut |member| {
        progress(found.len(), size);
        let mut errors = Span::new(width);
        for row in member[k..].chunks(width) {
            errors.insert(field, row.to_vec());
        }
        let damage = code.damage_from(errors.dimension(), rows.len());
        found.push(Candidate { message: member[..k].to_vec(), damage });
    });
    Some(found)
}
