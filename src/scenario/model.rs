//! The scenario as a value. Its settings hold a deck, whose slides are scenarios again, so these
//! types share a file.

use super::choices::*;
use super::value::Value;
use crate::channel::network::Topology;
use crate::channel::{Adversary, Edit};
use crate::code::{Family, Parameters, Windows};
use crate::decode::{Interpolants, Interpolation};
use crate::limits::{MAX_EXERCISES, MAX_PINS, MAX_TEXT_CHARACTERS, MAX_TRIALS};
use serde::{Deserialize, Serialize};

/// Everything on the page. Elements stay text until the field is known.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Scenario {
    pub family: Option<Family>,
    /// The code's numbers as far as they are given, indexed by [`Letter`](crate::code::Letter).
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

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Deck {
    pub slides: Vec<Slide>,
    /// The built-in deck, which is written as its name.
    pub is_lecture: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    pub title: String,
    pub note: String,
    /// Notes that only the speaker's view shows.
    pub speaker: String,
    pub scenario: Scenario,
}

#[doc(hidden)]
impl Scenario {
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

    pub(super) fn usual_decoder(&self) -> Interpolants {
        Interpolants::usual_for(self.family.unwrap_or_default())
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

/// Declares the settings. Each field's name is its key.
macro_rules! settings {
    ($($(#[$meta:meta])* $key:ident: $kind:ty = $default:expr,)+) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub struct Settings {
            $($(#[$meta])* pub $key: $kind,)+
            /// Its key is read and written with the scenario's own, as it holds scenarios.
            pub deck: Deck,
        }

        impl Default for Settings {
            fn default() -> Self {
                Self { $($key: $default,)+ deck: Deck::default() }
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
    /// The rate R and the gap ε to the bound that the designer aims at, in thousandths.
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
    /// Whether the handout shows its answers, or just the question.
    answers: Switch = Switch::On,
    /// The number of exercises on a worksheet.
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

    /// The step of the course that fills the page. In another view, `course` is only a way back.
    /// In version 1 a presentation showed its figure and not its lesson, and so it stays.
    pub fn open_topic(&self) -> Option<Topic> {
        let topic = match self.lesson {
            Lesson::None if self.view == View::Learn => self.course,
            _ if self.mode == Mode::Present => Topic::None,
            lesson => lesson.topic(self.part),
        };
        (topic != Topic::None).then_some(topic)
    }

    /// Without any step of the course or challenge.
    pub fn unguided(self) -> Self {
        let (course, lesson, challenge) = (Topic::None, Lesson::None, Challenge::None);
        Self { course, pick: 0, path: Path::Whole, lesson, part: 0, challenge, ..self }
    }
}
