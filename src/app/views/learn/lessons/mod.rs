//! The course, a file for each lesson. No step uses a word or a symbol before one has explained it.

mod argument;
mod arithmetic;
mod blocks;
mod by_hand;
mod folding;
mod further;
mod interpolation;
mod lists;
mod network;
mod polynomials;
mod recovery;
mod subspaces;

use super::progress;
use super::step::{Lesson, Make};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::Topic;

pub static COURSE: [Lesson; 11] = [
    network::LESSON,
    subspaces::LESSON,
    arithmetic::LESSON,
    polynomials::LESSON,
    interpolation::LESSON,
    recovery::LESSON,
    blocks::LESSON,
    lists::LESSON,
    folding::LESSON,
    argument::LESSON,
    further::LESSON,
];

/// A step's place in the course.
#[derive(Clone, Copy)]
pub struct Place {
    pub topic: Topic,
    pub lesson: usize,
    pub index: usize,
    pub make: Make,
}

pub fn places() -> impl Iterator<Item = Place> {
    COURSE.iter().enumerate().flat_map(|(lesson, Lesson { steps, .. })| {
        (steps.iter().enumerate()).map(move |(index, &(topic, make))| Place {
            topic,
            lesson,
            index,
            make,
        })
    })
}

pub fn link(topic: Topic) -> String {
    format!("#view=learn&course={}", topic.word())
}

/// Where the reader was, or the step after it if that one is done.
pub fn resumed() -> Topic {
    let Some(place) = progress::place().and_then(Place::of) else { return COURSE[0].steps[0].0 };
    place.next().filter(|_| progress::done().contains(&place.topic)).unwrap_or(place).topic
}

impl Place {
    pub fn of(topic: Topic) -> Option<Self> {
        places().find(|place| place.topic == topic)
    }

    /// The course ends with the argument. What follows is only for those who ask.
    pub fn next(self) -> Option<Self> {
        let next = places().skip_while(|place| place.topic != self.topic).nth(1);
        next.filter(|_| self.topic != Topic::Argument)
    }

    pub fn previous(self) -> Option<Self> {
        places().take_while(|place| place.topic != self.topic).last()
    }

    pub fn past_lesson(self) -> Option<Self> {
        places().find(|place| place.lesson > self.lesson)
    }

    /// Whether its figure is of a word that the explorer can show too.
    pub fn has_own_word(self) -> bool {
        use Topic::*;
        !matches!(self.topic, Relays | Pollution | Sum | Product | Inverse | Squaring | Roots)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_topic_is_one_step() {
        for &topic in Topic::ALL {
            let steps = places().filter(|place| place.topic == topic).count();
            assert_eq!(steps, usize::from(topic != Topic::None), "{topic:?}");
        }
    }
}
