//! The scenario: its links, JSON, decks and reports. `docs/formats.md` specifies the formats.

#[doc(hidden)]
pub mod deck;
mod edits;
pub(crate) mod erased;
mod free_text;
mod instance;
mod json;
pub(crate) mod lineup;
pub mod link;
mod message;
mod read;
mod report;
#[doc(hidden)]
pub mod settings;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use instance::Instance;
#[cfg(feature = "explain")]
pub(crate) use read::elements;
pub(crate) use read::known_key;
pub(crate) use report::Run;
pub use report::{Clock, Report, run, run_with_clock};

use crate::channel::Edit;
use crate::code::{Family, Letter, Parameters, Windows};
use crate::decode::{Interpolants, Interpolation};
use crate::error::{Result, require_within_limit};
use crate::keyword::Keyword;
use crate::limits::MAX_INPUT_BYTES;
use crate::notation::characters::is_invisible;
use serde::{Deserialize, Serialize};
use settings::Settings;

const VERSION: u32 = 1;

/// Everything on the page. Elements stay text until the field is known.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Scenario {
    pub family: Option<Family>,
    /// Indexed by [`Letter`].
    pub numbers: [Option<u32>; 8],
    pub block: Option<u32>,
    pub windows: Windows,
    pub modulus: Option<String>,
    pub gamma: Option<String>,
    pub points: Option<Vec<String>>,
    pub seed: u32,
    pub message: Option<Vec<String>>,
    pub received: Option<Vec<Vec<String>>>,
    pub edits: Vec<Edit>,
    pub interpolation: Interpolation,
    pub decoder: Interpolants,
    pub settings: Settings,
}

/// The value of a key, in the shapes that links and JSON share.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Number(u32),
    Text(String),
    List(Vec<Value>),
    Deck(#[serde(serialize_with = "deck::as_objects")] deck::Deck),
}

impl Value {
    pub(crate) fn texts(texts: &[String]) -> Self {
        Self::List(texts.iter().cloned().map(Self::Text).collect())
    }
}

/// A scenario's keys in their usual order, as a map for serde.
pub struct Entries(pub(crate) Vec<(&'static str, Value)>);

impl Serialize for Entries {
    fn serialize<S: serde::Serializer>(
        &self,
        serializer: S,
    ) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    require_within_limit!(
        bytes <= MAX_INPUT_BYTES,
        "input",
        "The input has {bytes} bytes, past the limit of 8 MB."
    );
    Ok(())
}

#[doc(hidden)]
impl Scenario {
    /// Reads JSON or a link. Also gives warnings about what was passed over.
    pub fn parse(text: &str) -> Result<(Self, Vec<String>)> {
        check_size(text.len())?;
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        read::scenario(if text.starts_with('{') {
            json::entries(text)?
        } else {
            link::entries(text)?
        })
    }

    pub fn of(parameters: Parameters) -> Self {
        let mut scenario = Self::default();
        scenario.set_parameters(parameters);
        scenario
    }

    pub fn set_parameters(&mut self, parameters: Parameters) {
        let usual = Interpolants::usual_for(parameters.family);
        if usual != self.usual_decoder() {
            self.decoder = usual;
        }
        self.family = Some(parameters.family);
        (self.block, self.windows) = (parameters.block, parameters.windows);
        self.numbers = [None; 8];
        for &letter in parameters.family.letters() {
            self.numbers[letter as usize] = Some(parameters.get(letter));
        }
    }

    fn usual_decoder(&self) -> Interpolants {
        Interpolants::usual_for(self.family.unwrap_or_default())
    }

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
        Entries(given.chain(self.settings.entries()).collect())
    }

    /// The same scenario, seen with other settings.
    pub fn with_settings(&self, settings: Settings) -> Self {
        Self { settings, ..self.clone() }
    }

    /// Whether the two describe the same code, word and decoder, however they are viewed.
    pub fn same_problem(&self, other: &Self) -> bool {
        self.with_settings(Settings::default()) == other.with_settings(Settings::default())
    }
}
