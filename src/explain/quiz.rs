//! Exercises: the value that the next step will find.

use super::data;
use super::recover::Trace;
use crate::code::Code;
use crate::decode::interpolator::Interpolator;
use crate::error::{Error, Result};
use crate::field::Element;
use crate::notation::number::read_count;

data! {
    #[derive(Copy)]
    pub enum Question {
        DegreeBound,
        /// The value of one of Kötter's polynomials at the next point.
        Discrepancy { part: usize },
        /// The factor that scales Gauss's next pivot to one, or zero if there is no pivot.
        PivotScale,
        /// What the next step of recovery finds.
        Recovery,
    }
}

pub(super) enum Solution {
    Count(usize),
    Element(Element),
}

pub(super) type Exercise = (Question, Solution);

pub(super) fn in_interpolation(code: &Code, machine: &Interpolator) -> Option<Exercise> {
    match machine {
        Interpolator::Koetter(koetter) => {
            let parts = code.parameters.variables() + 1;
            let mut in_turn = (0..parts).map(|offset| (koetter.steps().0 + offset) % parts);
            in_turn.find_map(|part| {
                Some((
                    Question::Discrepancy { part },
                    Solution::Element(*koetter.discrepancy(part)?),
                ))
            })
        }
        Interpolator::Gauss(gauss) => {
            let scale = gauss.next_pivot().and_then(|(_, entry)| code.field.inverse(&entry));
            Some((Question::PivotScale, Solution::Element(scale.unwrap_or(Element::ZERO))))
        }
    }
}

pub(super) fn in_recovery(trace: &Trace, step: usize) -> Option<Exercise> {
    Some((Question::Recovery, Solution::Element(*trace.values.get(step)?)))
}

impl Solution {
    pub fn is(&self, code: &Code, answer: &str) -> Result<bool> {
        Ok(match self {
            Self::Count(count) => {
                read_count(answer).map_err(|cause| Error::new("answer", cause + "."))? as usize
                    == *count
            }
            Self::Element(element) => code.element(answer)? == *element,
        })
    }
}
