//! Switching the later codes and decoders on and off, with as little change to the code as it takes.

use super::changes::{parameters, with_family, with_parameters};
use crate::code::{Family, Letter, Parameters, Windows};
use crate::keyword::Keyword;
use crate::scenario::Scenario;

/// Something that came after the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LaterWork {
    ShortLists,
    CrossingWindows,
    Interleaving,
}

impl LaterWork {
    pub const ALL: [Self; 3] = [Self::ShortLists, Self::CrossingWindows, Self::Interleaving];

    pub fn is_in(self, code: Parameters) -> bool {
        match self {
            Self::ShortLists => code.block().is_some(),
            Self::CrossingWindows => code.windows() == Windows::Across,
            Self::Interleaving => code.family.is_interleaved(),
        }
    }

    fn suits(self, family: Family) -> bool {
        match self {
            Self::ShortLists => family.takes_block(),
            Self::CrossingWindows => family.takes_windows(),
            Self::Interleaving => family.is_interleaved(),
        }
    }

    /// The scenario with this switched on if it was off, and off if it was on.
    pub fn toggled(self, scenario: &Scenario) -> Scenario {
        let is_on = self.is_in(parameters(scenario));
        // What is left of an interleaved code is one of the paper's two, and those take a block.
        let needs = if is_on && self == Self::Interleaving { Self::ShortLists } else { self };
        let scenario = needs.with_suitable_family(scenario);
        let mut code = parameters(&scenario);
        // With s = 1, none of them would change anything.
        if !is_on && code.s() == 1 {
            code = code.with(Letter::S, 2).nearest_valid(Letter::S).unwrap_or(code);
        }
        let changed = match self {
            Self::ShortLists if is_on => code.without_block(),
            Self::ShortLists => code.with_block(code.get(Letter::K).max(2)).nearest_with_block(),
            Self::CrossingWindows if is_on => code.with_windows(Windows::Within),
            Self::CrossingWindows => code.with_windows(Windows::Across),
            Self::Interleaving => code,
        };
        with_parameters(&scenario, changed)
    }

    /// Keeps the metric if it can, and the family if that will do.
    fn with_suitable_family(self, scenario: &Scenario) -> Scenario {
        let old = parameters(scenario);
        let suitable = Family::ALL.iter().copied().filter(|&family| self.suits(family));
        let nearest = suitable.min_by_key(|family| family.metric() != old.metric());
        let Some(family) = nearest.filter(|&family| family != old.family) else {
            return scenario.clone();
        };
        with_family(scenario, family)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Instance;

    fn opened(link: &str) -> Scenario {
        Instance::new(&Scenario::parse(link).unwrap().0).unwrap().scenario
    }

    #[test]
    fn every_switch_works_from_every_family() {
        let families = Family::ALL.iter().map(|family| format!("#code={}", family.word()));
        let others = ["#s=1", "#k=1&s=4", "#m=1", "#h=1", "#n=5&h=5&k=1&s=5", "#block=2&message=5"];
        for link in families.chain(others.map(String::from)) {
            for work in LaterWork::ALL {
                let mut scenario = opened(&format!("{link}&edits=damage:1,0,1"));
                for _ in 0..2 {
                    let was_on = work.is_in(parameters(&scenario));
                    scenario = Instance::new(&work.toggled(&scenario)).unwrap().scenario;
                    assert_ne!(work.is_in(parameters(&scenario)), was_on, "{link} {work:?}");
                    assert!(parameters(&scenario).s() > 1, "{link} {work:?}");
                }
            }
        }
    }

    #[test]
    fn a_subspace_code_comes_back_as_it_was() {
        let scenario = opened("#m=9&n=7&k=3&s=3&edits=damage:4,1,1");
        for work in [LaterWork::ShortLists, LaterWork::Interleaving] {
            assert_eq!(work.toggled(&work.toggled(&scenario)), scenario);
        }
    }
}
