//! From a scenario to its keys and values, for a link or for JSON.

use super::edits;
use super::keys::VERSION;
use super::lecture::LECTURE;
use super::model::{Deck, Scenario, Slide};
use super::value::{Entries, Value};
use crate::code::{Letter, Windows};
use crate::decode::Interpolation;
use crate::keyword::Keyword;

#[doc(hidden)]
impl Scenario {
    /// The keys that differ from their defaults, after the version.
    pub fn entries(&self) -> Entries {
        let word = |word: &str| Value::Text(word.into());
        let mut entries = vec![
            ("v", Some(Value::Number(VERSION))),
            ("code", self.family.map(|code| word(code.word()))),
        ];
        entries.extend(
            Letter::ALL
                .iter()
                .zip(self.numbers)
                .map(|(letter, number)| (letter.word(), number.map(Value::Number))),
        );
        let rows = |rows: &Vec<Vec<String>>| {
            Value::List(rows.iter().map(|row| Value::texts(row)).collect())
        };
        let edits: Vec<String> = self.edits.iter().map(edits::write).collect();
        entries.extend([
            ("block", self.block.map(Value::Number)),
            ("windows", (self.windows != Windows::default()).then(|| word(self.windows.word()))),
            ("modulus", self.modulus.as_deref().map(word)),
            ("gamma", self.gamma.as_deref().map(word)),
            ("points", self.points.as_deref().map(Value::texts)),
            ("seed", (self.seed != 0).then_some(Value::Number(self.seed))),
            ("message", self.message.as_deref().map(Value::texts)),
            ("received", self.received.as_ref().map(rows)),
            ("edits", (!edits.is_empty()).then(|| Value::texts(&edits))),
            (
                "interpolation",
                (self.interpolation != Interpolation::default())
                    .then(|| word(self.interpolation.word())),
            ),
            ("decoder", (self.decoder != self.usual_decoder()).then(|| word(self.decoder.word()))),
        ]);
        let given = entries.into_iter().filter_map(|(key, value)| Some((key, value?)));
        let deck = self.settings.deck.value().map(|value| ("deck", value));
        Entries(given.chain(self.settings.entries()).chain(deck).collect())
    }
}

impl Deck {
    /// `None` where there is no deck.
    fn value(&self) -> Option<Value> {
        match self.is_lecture {
            true => Some(Value::Text(LECTURE.into())),
            false if self.slides.is_empty() => None,
            false => Some(Value::Slides(self.slides.iter().map(Slide::entries).collect())),
        }
    }
}

impl Slide {
    /// Its words, and then its scenario without the version, which is the deck's.
    fn entries(&self) -> Entries {
        let speaker = Some(("speaker", &self.speaker)).filter(|(_, text)| !text.is_empty());
        let words = [("title", &self.title), ("note", &self.note)].into_iter().chain(speaker);
        let words = words.map(|(key, text)| (key, Value::Text(text.clone())));
        let keys = self.scenario.entries().0.into_iter().filter(|(key, _)| *key != "v");
        Entries(words.chain(keys).collect())
    }
}
