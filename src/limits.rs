//! Every limit on input. `docs/formats.md` lists them for users.

pub const MAX_Q: u32 = 65_536;
pub const MAX_FIELD_BITS: u32 = 512;
pub const MAX_S: u32 = 32;
pub const MAX_LIST_SIZE: u32 = 16;
pub const MAX_MULTIPLICITY: u32 = 8;
pub const MAX_INPUT_BYTES: usize = 8 << 20;
/// Elements in a received word.
pub const MAX_RECEIVED_ELEMENTS: usize = 1 << 17;
/// Elements in the system that Gauss eliminates, in the directions of recovery, and in a basis that a
/// report writes out.
pub const MAX_MATRIX_ELEMENTS: u64 = 1 << 20;
/// Elements in the basis of a solution space, which is built only when it is asked for.
pub const MAX_BASIS_ELEMENTS: u64 = 1 << 24;
pub const MAX_EDITS: usize = 2_000;
/// Characters in one element or modulus.
pub const MAX_EXPRESSION_LENGTH: usize = 16_384;
/// Members of a solution space that are each tested against the radius. More are searched.
pub const MAX_CANDIDATES: u64 = 4_096;
/// Members of a list that is given whole.
pub const MAX_LIST_LENGTH: u64 = 4_096;
/// Work in one search for the list, as `decode/list/work.rs` counts it.
pub const MAX_SEARCH_WORK: u64 = 250_000_000;
/// Characters in a text that is sent through the network.
pub const MAX_TEXT_CHARACTERS: usize = 2_000;
/// Messages of a code that are all counted by their distance.
pub const MAX_COUNTED_MESSAGES: u64 = 1 << 20;
/// Trials for each point of an experiment.
pub const MAX_TRIALS: u32 = 100_000_000;
/// Values of t in one run of an experiment.
pub const MAX_POINTS: usize = 100;
/// Codes that are pinned to a race.
pub const MAX_PINS: usize = 4;
pub const MAX_SLIDES: usize = 100;
pub const MAX_TITLE_CHARACTERS: usize = 120;
pub const MAX_NOTE_CHARACTERS: usize = 600;
pub const MAX_SPEAKER_CHARACTERS: usize = 2_000;
/// The words and values of all slides of a deck.
pub const MAX_DECK_BYTES: usize = 1 << 20;
/// Exercises on one worksheet.
pub const MAX_EXERCISES: u32 = 40;
