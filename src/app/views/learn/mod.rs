//! The course, the challenges, the exercises and the gallery.

mod calculator;
mod challenges;
mod contents;
mod frame;
mod guide;
mod lessons;
mod place;
mod progress;
mod questions;
mod quiz;
mod sketches;
mod step;
mod typed;

pub use calculator::Calculator;
pub use contents::{course, gallery};
pub use frame::StepScreen;
pub use guide::{guide, way_back};
pub use quiz::quiz;

use subspace_explorer::explain::settings::{Mode, Topic, View};
use subspace_explorer::explain::{Keyword, Scenario};

/// A link may name only a step or a challenge. This is the state that it starts from.
pub fn starting_link(scenario: &Scenario) -> Option<String> {
    let names_no_code = scenario.family.is_none() && scenario.numbers == [None; 8];
    let (settings, seed) = (&scenario.settings, scenario.seed);
    let topic = match (settings.course, settings.view, settings.mode) {
        (Topic::None, _, Mode::Present) => settings.lesson.topic(settings.part),
        (topic, View::Explore, _) => topic,
        _ => Topic::None,
    };
    let (pick, path) = (settings.pick, settings.path.word());
    let step = (topic != Topic::None)
        .then(|| format!("{}&pick={pick}&path={path}&seed={seed}", place::link(topic)));
    step.or_else(|| challenges::link(settings.challenge, seed)).filter(|_| names_no_code)
}

/// The way into the course: its first step, or where the reader left it.
pub fn first_link() -> String {
    place::link(place::resumed())
}
