//! Where a step stands in the course, and which steps come before and after it.

use super::lessons::{COURSE, SHORT_PATH};
use super::progress;
use super::step::{Make, Need};
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{Path, Topic};

#[derive(Clone, Copy)]
pub struct Place {
    pub topic: Topic,
    pub lesson: usize,
    pub index: usize,
    pub make: Make,
}

/// What the short path says before a step, if the step is on it.
pub fn bridge(topic: Topic) -> Option<&'static str> {
    SHORT_PATH.iter().find(|stop| stop.0 == topic).map(|stop| stop.1)
}

pub fn places(path: Path) -> Vec<Place> {
    let mut places = Vec::new();
    for (lesson, contents) in COURSE.iter().enumerate() {
        for (index, &(topic, make)) in contents.steps.iter().enumerate() {
            if path == Path::Whole || bridge(topic).is_some() {
                places.push(Place { topic, lesson, index, make });
            }
        }
    }
    places
}

pub fn link(topic: Topic) -> String {
    format!("#view=learn&course={}", topic.word())
}

/// Where the reader was, or the step after it if that one is done.
pub fn resumed() -> Topic {
    let Some(place) = progress::place().and_then(Place::of) else { return COURSE[0].steps[0].0 };
    let next = place.beside(Path::Whole, 1);
    next.filter(|_| progress::done().contains(&place.topic)).unwrap_or(place).topic
}

impl Place {
    pub fn of(topic: Topic) -> Option<Self> {
        places(Path::Whole).into_iter().find(|place| place.topic == topic)
    }

    pub fn is_optional(self) -> bool {
        COURSE[self.lesson].need == Need::Optional
    }

    /// The step so far along the path. The optional lessons are only for those who ask.
    pub fn beside(self, path: Path, offset: isize) -> Option<Self> {
        let places = places(path);
        let here = places.iter().position(|place| place.topic == self.topic)?;
        let there = places.get(here.checked_add_signed(offset)?).copied();
        there.filter(|there| self.is_optional() || !there.is_optional())
    }

    pub fn past_lesson(self) -> Option<Self> {
        places(Path::Whole).into_iter().find(|place| place.lesson > self.lesson)
    }

    /// Whether its figure is of a word that the explorer can show too.
    pub fn has_own_word(self) -> bool {
        use Topic::*;
        let is_arithmetic =
            matches!(self.topic, Sum | Product | Inverse | Squaring | Roots | Conjugates);
        let is_question = self.topic.word().ends_with("-question");
        !(is_arithmetic
            || is_question
            || matches!(self.topic, Lost | Saved | Relays | Pollution | Explorer))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::widgets::glossary;

    #[test]
    fn every_topic_is_one_step() {
        for &topic in Topic::ALL {
            let steps = places(Path::Whole).iter().filter(|place| place.topic == topic).count();
            assert_eq!(steps, usize::from(topic != Topic::None), "{topic:?}");
        }
    }

    #[test]
    fn the_short_path_keeps_the_order_of_the_course() {
        let topics: Vec<Topic> = places(Path::Short).iter().map(|place| place.topic).collect();
        assert_eq!(topics, SHORT_PATH.map(|stop| stop.0));
    }

    #[test]
    fn each_word_of_a_lesson_is_in_the_glossary() {
        for word in COURSE.iter().flat_map(|lesson| lesson.words.split_terminator(", ")) {
            assert!(glossary::look_up(word).is_some(), "{word}");
        }
    }
}
