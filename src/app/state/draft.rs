//! The reader's own deck, with an undo of its own. It outlives the scenario on screen.

use subspace_explorer::explain::{Deck, Scenario, Slide};

const DEPTH: usize = 100;

/// Slides are given by their places, from 0.
#[derive(Clone, Debug)]
pub enum Revision {
    Append(Vec<Slide>),
    /// Puts these in place of all the slides.
    Replace(Vec<Slide>),
    /// A new title, note and speaker's notes.
    Reword(usize, [String; 3]),
    /// A new state under the same words.
    Restate(usize, Box<Scenario>),
    /// With the slide after it.
    Swap(usize),
    Remove(usize),
    Undo,
    Redo,
}

#[derive(Clone, Default, PartialEq)]
pub struct Draft {
    pub deck: Deck,
    /// Why the last revision was not made.
    pub refusal: Option<String>,
    pub is_unsaved: bool,
    past: Vec<Deck>,
    future: Vec<Deck>,
    /// The slide whose words are being typed. All that typing is one step to undo.
    typing: Option<usize>,
}

impl Draft {
    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        (!self.past.is_empty(), !self.future.is_empty())
    }

    /// Takes the deck that an earlier visit or another tab has stored.
    pub fn restore(&mut self, deck: Deck) {
        let old = std::mem::replace(&mut self.deck, deck);
        self.past.extend((!old.slides.is_empty() && old != self.deck).then_some(old));
    }

    pub fn revise(&mut self, revision: Revision) {
        let (mut slides, typed) = (self.deck.slides.clone(), self.typing.take());
        self.refusal = None;
        match revision {
            Revision::Undo => return travel(&mut self.past, &mut self.deck, &mut self.future),
            Revision::Redo => return travel(&mut self.future, &mut self.deck, &mut self.past),
            Revision::Append(more) => slides.extend(more),
            Revision::Replace(others) => slides = others,
            Revision::Reword(place, words) if place < slides.len() => {
                slides[place] = Slide::of(words, &slides[place].scenario);
                self.typing = Some(place);
            }
            Revision::Restate(place, scenario) if place < slides.len() => {
                slides[place] = Slide::of(slides[place].words(), &scenario);
            }
            Revision::Swap(place) if place + 1 < slides.len() => slides.swap(place, place + 1),
            Revision::Remove(place) if place < slides.len() => _ = slides.remove(place),
            _ => (),
        }
        let deck = Deck::of(slides);
        if let Err(cause) = deck.check() {
            (self.refusal, self.typing) = (Some(format!("Nothing was changed: {cause}.")), typed);
        } else if deck != self.deck {
            let old = std::mem::replace(&mut self.deck, deck);
            self.past.extend((typed.is_none() || typed != self.typing).then_some(old));
            self.past.drain(..self.past.len().saturating_sub(DEPTH));
            self.future.clear();
        }
    }
}

fn travel(from: &mut Vec<Deck>, present: &mut Deck, to: &mut Vec<Deck>) {
    to.extend(from.pop().map(|deck| std::mem::replace(present, deck)));
}

/// If the scenario is within the old deck, moves it to the same slide of the new one. It leaves
/// the deck if that slide is gone.
pub fn follow(scenario: &mut Scenario, old: &Deck, new: &Deck) {
    let Some(slide) = scenario.slide().filter(|_| scenario.settings.deck.slides == old.slides)
    else {
        return;
    };
    let number = scenario.settings.slide;
    let equals = (1..).zip(&new.slides).filter(|(_, other)| *other == slide);
    let nearest = equals.map(|(other, _)| other).min_by_key(|other: &u32| other.abs_diff(number));
    match nearest.or((old.slides.len() == new.slides.len()).then_some(number)) {
        Some(number) => (scenario.settings.deck, scenario.settings.slide) = (new.clone(), number),
        None => *scenario = scenario.without_deck(),
    }
}
