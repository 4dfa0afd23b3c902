//! Making, checking and opening slides.

use crate::limits::{
    MAX_DECK_BYTES, MAX_NOTE_CHARACTERS, MAX_SLIDES, MAX_SPEAKER_CHARACTERS, MAX_TITLE_CHARACTERS,
};
use crate::scenario::choices::Mode;
use crate::scenario::model::{Deck, Scenario, Settings, Slide};
use crate::scenario::value::Value;

impl Slide {
    /// Keeps the scenario's state and figures, and nothing of the frame that it was seen in.
    pub fn new(title: String, note: String, scenario: &Scenario) -> Self {
        let mut scenario = scenario.without_deck();
        scenario.settings = Settings { mode: Mode::Page, ..scenario.settings.unguided() };
        Self { title, note, speaker: String::new(), scenario }
    }

    /// The title, the note and the speaker's notes.
    pub fn words(&self) -> [String; 3] {
        [self.title.clone(), self.note.clone(), self.speaker.clone()]
    }

    pub fn of([title, note, speaker]: [String; 3], scenario: &Scenario) -> Self {
        Self { speaker, ..Self::new(title, note, scenario) }
    }

    fn bytes(&self) -> usize {
        fn length(value: &Value) -> usize {
            match value {
                Value::Text(text) => text.len() + 1,
                Value::List(items) => items.iter().map(length).sum::<usize>() + 1,
                _ => 1,
            }
        }
        let values: usize = self.scenario.entries().0.iter().map(|(_, value)| length(value)).sum();
        self.title.len() + self.note.len() + self.speaker.len() + values
    }
}

impl Deck {
    pub fn of(slides: Vec<Slide>) -> Self {
        Self { slides, is_lecture: false }
    }

    /// The limit that the deck is past, if any.
    pub fn check(&self) -> Result<(), String> {
        if self.slides.len() > MAX_SLIDES {
            return Err(format!("the slides are past the limit of {MAX_SLIDES}"));
        }
        for (number, slide) in (1..).zip(&self.slides) {
            for (name, text, most) in [
                ("title", &slide.title, MAX_TITLE_CHARACTERS),
                ("note", &slide.note, MAX_NOTE_CHARACTERS),
                ("speaker’s text", &slide.speaker, MAX_SPEAKER_CHARACTERS),
            ] {
                if text.chars().count() > most {
                    return Err(format!(
                        "the {name} of slide {number} is past the limit of {most} characters"
                    ));
                }
            }
        }
        match self.slides.iter().map(Slide::bytes).sum() {
            ..=MAX_DECK_BYTES => Ok(()),
            _ => Err("the slides together are past the limit of 1 MB".into()),
        }
    }

    /// Slides count from 1.
    pub fn slide(&self, number: u32) -> Option<&Slide> {
        self.slides.get((number as usize).checked_sub(1)?)
    }

    /// A slide as it was saved, within this deck.
    pub fn open(&self, number: u32, mode: Mode) -> Option<Scenario> {
        let mut scenario = self.slide(number)?.scenario.clone();
        scenario.settings =
            Settings { mode, slide: number, deck: self.clone(), ..scenario.settings };
        Some(scenario)
    }

    /// The scenario that holds nothing but this deck, and so opens at its first slide.
    pub fn alone(&self, mode: Mode) -> Scenario {
        let settings = Settings { mode, deck: self.clone(), ..Settings::default() };
        Scenario { settings, ..Scenario::default() }
    }
}

#[doc(hidden)]
impl Scenario {
    /// The slide that the scenario began as.
    pub fn slide(&self) -> Option<&Slide> {
        self.settings.deck.slide(self.settings.slide)
    }

    pub fn without_deck(&self) -> Self {
        self.with_settings(Settings { deck: Deck::default(), slide: 0, ..self.settings.clone() })
    }
}
