//! The one meaning of "recovered": the receiver has the sent message, alone or in a list.
//!
//! A receiver keeps the list. If that is empty and the equation has a single solution, it keeps
//! that solution. To be one of many solutions is not to be recovered.

use super::Decoding;
use crate::code::Damage;
use crate::field::Element;
use serde::{Deserialize, Serialize};

/// What became of the sent message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Fate {
    /// It is the whole list.
    Alone,
    /// It is outside the radius, but the only solution.
    OnlySolution,
    /// It is in a list of so many, at least two.
    Listed(usize),
    /// The list holds every message of the code, so the receiver has learnt nothing.
    WholeCode,
    /// It is within the radius, but the list passed a limit and was not written down.
    Unlisted,
    /// It is one of several solutions, and outside the radius.
    AmongSolutions,
    /// Only other messages are within the radius.
    Displaced,
    /// It does not solve the equation, and no message was found within the radius.
    Lost,
}

impl Fate {
    /// Whether the receiver has the sent message, alone or in a list.
    pub fn is_recovered(self) -> bool {
        matches!(self, Self::Alone | Self::OnlySolution | Self::Listed(_))
    }

    /// Whether the receiver has the sent message and no other.
    pub fn is_alone(self) -> bool {
        matches!(self, Self::Alone | Self::OnlySolution)
    }
}

impl Decoding {
    /// The fate of a message whose codeword is at this damage from the received word.
    pub(crate) fn fate(&self, sent: &[Element], damage: Damage) -> Fate {
        let (code, length) = (self.parameters, self.members().count());
        let messages = (code.q() as usize).checked_pow(code.message_digits() as u32);
        match (code.guarantees(damage), length) {
            (true, _) if self.list_limit().is_some() => Fate::Unlisted,
            (true, 1) => Fate::Alone,
            (true, _) if Some(length) == messages => Fate::WholeCode,
            (true, _) => Fate::Listed(length),
            (false, 1..) => Fate::Displaced,
            _ if !self.is_solution(sent) => Fate::Lost,
            _ if self.solved.solutions.ambiguity() == Some(0) => Fate::OnlySolution,
            _ => Fate::AmongSolutions,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Fate::*;
    use crate::scenario::{Instance, Run, Scenario};

    #[test]
    fn a_message_is_recovered_only_if_the_receiver_has_it() {
        let fates = [
            ("#edits=damage:5,0,1", Alone),
            ("#edits=rival:1", Listed(2)),
            ("#m=6&n=6&edits=rival:1", Listed(64)),
            ("#m=2&n=2&k=1&s=2&edits=rival:1", WholeCode),
            ("#m=20&n=20&edits=rival:1", Unlisted),
            ("#m=8&edits=add:1,236,170;add:2,170,232;add:4,232,115;add:8,115,36;drop:1", Displaced),
            ("#message=11,32&edits=damage:6,0,1", Lost),
        ];
        for (link, fate) in fates {
            let instance = Instance::new(&Scenario::parse(link).unwrap().0).unwrap();
            let run = Run::new(instance, || 0.0, &mut |_, _, _| ()).unwrap();
            assert_eq!(run.decoding.fate(&run.instance.message, run.damage), fate, "{link}");
        }
    }
}
