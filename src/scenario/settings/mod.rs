//! The keys of a scenario that choose what is shown, and change no result.

mod figure_id;
mod numeral;
mod pin;
mod topic;

pub use figure_id::FigureId;
pub use numeral::Numeral;
pub use pin::Pin;
pub use topic::{Path, Topic};

use super::deck::{self, Deck};
use super::{Scenario, Value, link};
use crate::channel::Adversary;
use crate::channel::network::Topology;
use crate::keyword::{Keyword, keywords};
use crate::limits::{
    MAX_EXERCISES, MAX_FIELD_BITS, MAX_PINS, MAX_S, MAX_TEXT_CHARACTERS, MAX_TRIALS,
};
use crate::notation::number::read_count;
use serde::{Deserialize, Serialize};

keywords! {
    pub enum View {
        #[default]
        Explore = "explore",
        Start = "start",
        Bounds = "bounds",
        Experiment = "experiment",
        Network = "network",
        Lifting = "lifting",
        Learn = "learn",
        Examples = "examples",
        Handout = "handout",
        Worksheet = "worksheet",
        AnswerKey = "answer-key",
        Distances = "distances",
    }
}

keywords! {
    pub enum Stage {
        #[default]
        Encode = "encode",
        Channel = "channel",
        Interpolate = "interpolate",
        Recover = "recover",
        List = "list",
    }
}

keywords! {
    pub enum Mode {
        #[default]
        Page = "page",
        Present = "present",
        Embed = "embed",
    }
}

keywords! {
    pub enum Notation {
        #[default]
        Integer = "integer",
        Polynomial = "polynomial",
        Power = "power",
        Vector = "vector",
    }
}

keywords! {
    pub enum Switch {
        #[default]
        Off = "off",
        On = "on",
    }
}

keywords! {
    pub enum Payload {
        #[default]
        Text = "text",
        Picture = "picture",
    }
}

keywords! {
    pub enum RateAxis {
        #[default]
        Packet = "packet",
        Symbol = "symbol",
    }
}

keywords! {
    pub enum Scale {
        #[default]
        Linear = "linear",
        Log = "log",
    }
}

keywords! {
    pub enum Lesson {
        #[default]
        None = "none",
        Vectors = "vectors",
        Linearized = "linearized",
        Subspaces = "subspaces",
        Damage = "damage",
        Unique = "unique",
        Interpolation = "interpolation",
        Recovery = "recovery",
        Folding = "folding",
    }
}

keywords! {
    pub enum Challenge {
        #[default]
        None = "none",
        Break = "break",
        Survive = "survive",
        Twins = "twins",
        Smear = "smear",
    }
}

/// As a step or a figure: the last one, however many there are.
pub const LAST: u32 = u32::MAX;

trait Setting: Sized {
    fn read(text: &str) -> Result<Self, String>;
    fn write(&self) -> Value;

    /// False if no value starts with this word.
    fn could_start(_word: &str) -> bool {
        true
    }
}

pub(super) fn read_keyword<K: Keyword>(text: &str) -> Result<K, String> {
    K::from_word(&text.trim().replace(['ö', 'Ö'], "oe")).ok_or_else(|| {
        let words: Vec<&str> = K::ALL.iter().map(|choice| choice.word()).collect();
        format!("{} is not one of {}", crate::error::quote(text), words.join(", "))
    })
}

impl<K: Keyword> Setting for K {
    fn read(text: &str) -> Result<Self, String> {
        read_keyword(text)
    }

    fn write(&self) -> Value {
        Value::Text(self.word().into())
    }

    fn could_start(word: &str) -> bool {
        K::from_word(word).is_some()
    }
}

impl Setting for String {
    fn read(text: &str) -> Result<Self, String> {
        Ok(text.into())
    }

    fn write(&self) -> Value {
        Value::Text(self.clone())
    }
}

impl Setting for Deck {
    fn read(text: &str) -> Result<Self, String> {
        deck::read(text, &mut Vec::new())
    }

    fn write(&self) -> Value {
        Value::Deck(self.clone())
    }
}

impl Setting for u32 {
    fn read(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case("last") { Ok(LAST) } else { read_count(text) }
    }

    fn write(&self) -> Value {
        if *self == LAST { Value::Text("last".into()) } else { Value::Number(*self) }
    }

    fn could_start(word: &str) -> bool {
        word.eq_ignore_ascii_case("last") || !word.starts_with(char::is_alphabetic)
    }
}

/// A number whose default depends on the code. It is written only when it is given.
impl Setting for Option<u32> {
    fn read(text: &str) -> Result<Self, String> {
        u32::read(text).map(Some)
    }

    fn write(&self) -> Value {
        self.unwrap_or_default().write()
    }

    fn could_start(word: &str) -> bool {
        u32::could_start(word)
    }
}

impl<T: Setting> Setting for Vec<T> {
    fn read(text: &str) -> Result<Self, String> {
        // The longest list is a guess at the longest message, which is an interleaved one.
        const LONGEST: usize = (MAX_FIELD_BITS * MAX_S) as usize;
        if text.split(',').count() > LONGEST {
            return Err(format!("the list is past the limit of {LONGEST} entries"));
        }
        text.split(',').filter(|part| !part.trim().is_empty()).map(T::read).collect()
    }

    fn write(&self) -> Value {
        Value::List(self.iter().map(T::write).collect())
    }

    fn could_start(word: &str) -> bool {
        word.is_empty() || T::could_start(word)
    }
}

/// Declares the settings. Each field's name is its key.
macro_rules! settings {
    ($($(#[$meta:meta])* $key:ident: $kind:ty = $default:expr,)+) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub struct Settings { $($(#[$meta])* pub $key: $kind,)+ }

        impl Default for Settings {
            fn default() -> Self {
                Self { $($key: $default,)+ }
            }
        }

        impl Settings {
            pub(super) const KEYS: &[&str] = &[$(stringify!($key)),+];

            pub(super) fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
                $(if key == stringify!($key) { self.$key = Setting::read(text)?; })+
                self.check()
            }

            pub(super) fn could_take(key: &str, word: &str) -> bool {
                $((key != stringify!($key) || <$kind>::could_start(word)))&&+
            }

            pub(super) fn entries(&self) -> Vec<(&'static str, Value)> {
                let (default, mut entries) = (Self::default(), Vec::new());
                $(if self.$key != default.$key { entries.push((stringify!($key), self.$key.write())); })+
                entries
            }
        }
    };
}

settings! {
    view: View = View::Explore,
    stage: Stage = Stage::Encode,
    /// Steps taken in the stage.
    step: u32 = 0,
    /// The figure that is presented if `show` is empty, by its place in [`FigureId::NUMBERED`].
    figure: u32 = 0,
    /// The figures that are presented or embedded.
    show: Vec<FigureId> = Vec::new(),
    /// The open candidate of the list stage, from 1.
    candidate: u32 = 0,
    /// The seed that mixes the packets in the picture of the codeword. Zero leaves them as sent.
    mix: u32 = 0,
    /// The message that the reader puts into Q.
    guess: Vec<Numeral> = Vec::new(),
    notation: Notation = Notation::Integer,
    mode: Mode = Mode::Page,
    /// The receiver's view: the packets are mixed, and what only the sender knows is hidden.
    receiver: Switch = Switch::Off,
    quiz: Switch = Switch::Off,
    /// The step of the course, and what the reader has picked in it.
    course: Topic = Topic::None,
    pick: u32 = 0,
    /// Whether “Next” takes every step of the course, or only those of the ten-minute path.
    path: Path = Path::Whole,
    /// Version 1's way to name a step.
    lesson: Lesson = Lesson::None,
    part: u32 = 0,
    challenge: Challenge = Challenge::None,
    axis: RateAxis = RateAxis::Packet,
    /// The s of the folded curve with h = s², and the L of the list-L curves.
    plots: u32 = 4,
    plotl: u32 = 4,
    /// The designer's R and ε, in thousandths.
    rate: u32 = 250,
    gap: u32 = 250,
    /// Trials for each t, and the ρ that they all have: of a subspace, and of a matrix.
    trials: u32 = 1000,
    trialrho: u32 = 0,
    trialrows: u32 = 0,
    /// The first and the last t, if not the usual ones.
    trialfrom: Option<u32> = None,
    trialto: Option<u32> = None,
    adversary: Adversary = Adversary::Random,
    /// Whether the experiment also runs the code's rivals at equal cost.
    race: Switch = Switch::Off,
    pins: Vec<Pin> = Vec::new(),
    /// On a logarithmic scale, the experiment plots its failures.
    scale: Scale = Scale::Linear,
    /// The radius in the count of every message, if not the list's.
    within: Option<u32> = None,
    /// Whether the handout has them.
    answers: Switch = Switch::On,
    /// How many a worksheet has.
    exercises: u32 = 4,
    topology: Topology = Topology::Butterfly,
    /// The seed of the network's links and coefficients.
    coding: u32 = 0,
    cut: Vec<u32> = Vec::new(),
    noisy: Vec<u32> = Vec::new(),
    hostile: Vec<u32> = Vec::new(),
    /// What the network view sends. A reader's own picture is never part of the scenario.
    payload: Payload = Payload::Text,
    text: String = "Meet me at the old bridge at noon.".into(),
    forger: Switch = Switch::Off,
    forgery: String = "The plan is off. Stay home today!!".into(),
    /// Whether the list decoder's receiver uses the check value.
    check: Switch = Switch::On,
    /// The slide of the deck that this state began as, from 1.
    slide: u32 = 0,
    deck: Deck = Deck::default(),
}

impl Settings {
    /// The keys whose values are a person's own words.
    pub(super) const FREE_TEXTS: [&str; 2] = ["text", "forgery"];

    fn check(&self) -> Result<(), String> {
        if !(1..=MAX_EXERCISES).contains(&self.exercises) {
            return Err(format!("the number of exercises must be from 1 to {MAX_EXERCISES}"));
        }
        let length = self.text.chars().count().max(self.forgery.chars().count());
        if length > MAX_TEXT_CHARACTERS {
            return Err(format!("{length} characters are past the limit of {MAX_TEXT_CHARACTERS}"));
        }
        if self.pins.len() > MAX_PINS {
            return Err(format!("{} codes are past the limit of {MAX_PINS}", self.pins.len()));
        }
        if let Some((from, to)) = self.trialfrom.zip(self.trialto).filter(|(from, to)| from > to) {
            return Err(format!("there is no t from {from} to {to}"));
        }
        match self.trials {
            1..=MAX_TRIALS => Ok(()),
            _ => Err(format!("the number of trials must be from 1 to the limit of {MAX_TRIALS}")),
        }
    }
}

#[doc(hidden)]
impl Scenario {
    /// The link that opens this scenario in a mode.
    pub fn link_in(&self, mode: Mode) -> String {
        link::write(&self.with_settings(Settings { mode, ..self.settings.clone() }))
    }
}
