//! Moving through a deck, and in and out of a presentation.

use super::moves::{self, Move, Outline};
use subspace_explorer::explain::Scenario;
use subspace_explorer::explain::settings::{FigureId, Mode, Settings};

#[derive(Default)]
pub struct Projector {
    /// Whether the browser lets the page fill the screen, which a frame may not.
    pub has_full_screen: bool,
    /// While an embed is presented, the figures that it had.
    embedded: Option<Vec<FigureId>>,
    /// Slides that could not be shown. The next move passes over them, so that a talk goes on.
    pub refused: Vec<u32>,
}

impl Projector {
    /// The scenario once it is, or is no longer, presented. `None` if nothing changes.
    pub fn present(&mut self, from: &Scenario, is_on: bool) -> Option<Scenario> {
        let mut settings = from.settings.clone();
        let mut show = Vec::new();
        settings.mode = match (settings.mode, is_on) {
            (Mode::Page, true) => {
                self.embedded = None;
                Mode::Present
            }
            (Mode::Embed, true) if self.has_full_screen => {
                show.clone_from(&settings.show);
                self.embedded = Some(show.clone());
                Mode::Present
            }
            (Mode::Present, false) => self.embedded.take().map_or(Mode::Page, |embedded| {
                show = embedded;
                Mode::Embed
            }),
            _ => return None,
        };
        if from.slide().is_none() {
            (settings.figure, settings.show) = (0, show);
        }
        Some(from.with_settings(settings))
    }

    /// The scenario after a move in a stage of so many steps, and a move to make once it is shown.
    pub fn after(
        &self,
        step: Move,
        from: &Scenario,
        steps: u32,
        outline: &Outline,
    ) -> (Scenario, Option<Move>) {
        let settings = &from.settings;
        let is_in_deck = settings.mode != Mode::Page && !settings.deck.slides.is_empty();
        let is_chosen = (settings.mode == Mode::Embed && !settings.show.is_empty())
            || self.embedded.as_ref().is_some_and(|show| !show.is_empty());
        let steps_here = if outline.shows_steps(settings) { steps } else { 0 };
        let moved = match step {
            Move::ToSlide(number) => settings.deck.open(number, settings.mode),
            Move::PutBack => settings.deck.open(settings.slide, settings.mode),
            Move::Finish => stepped(from, i32::MAX, 0, steps_here),
            Move::First if is_in_deck => settings.deck.open(1, settings.mode),
            Move::Last if is_in_deck => {
                settings.deck.open(settings.deck.slides.len() as u32, settings.mode)
            }
            Move::By(by) if is_in_deck => {
                let first = from.slide().map_or(0, |slide| slide.scenario.settings.step);
                stepped(from, by, first, steps_here).or_else(|| self.neighbour(settings, by > 0))
            }
            // An embed of chosen figures never leaves them.
            Move::By(by) if is_chosen => stepped(from, by, 0, steps_here),
            Move::First if is_chosen => stepped(from, i32::MIN, 0, steps_here),
            Move::Last if is_chosen => stepped(from, i32::MAX, 0, steps_here),
            Move::ToStage(_) if is_chosen && !is_in_deck => None,
            _ => Some(from.with_settings(moves::after(step, settings, steps, outline))),
        };
        let to = moved.unwrap_or_else(|| from.clone());
        // A slide that is entered from behind has taken its steps.
        let is_from_behind = match step {
            Move::By(_) => to.settings.slide < settings.slide,
            step => step == Move::Last && is_in_deck,
        };
        (to, is_from_behind.then_some(Move::Finish))
    }

    fn neighbour(
        &self,
        Settings { deck, slide, mode, .. }: &Settings,
        is_on: bool,
    ) -> Option<Scenario> {
        let last = deck.slides.len() as u32;
        let mut numbers = (1..=last).filter(|number| !self.refused.contains(number));
        match is_on {
            true => deck.open(numbers.find(|number| number > slide)?, *mode),
            false => deck.open(numbers.rfind(|number| number < slide)?, *mode),
        }
    }
}

/// So many steps on, between two. `None` if there is no step to take.
fn stepped(from: &Scenario, by: i32, first: u32, last: u32) -> Option<Scenario> {
    let current = from.settings.step.min(last);
    let step = current.saturating_add_signed(by).clamp(first.min(current), last);
    (step != current).then(|| from.with_settings(Settings { step, ..from.settings.clone() }))
}
