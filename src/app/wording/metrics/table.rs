//! What each metric has words for.

use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::FigureId;
use subspace_explorer::explain::{Edit, Summary, Tiles};

/// Sentences and titles are [`prose`](crate::widgets::prose). Each pair is for the sent word, then
/// the received one.
pub struct MetricWords {
    pub row: &'static str,
    /// A combination of rows.
    pub vector: &'static str,
    /// The meanings of the letters n and s.
    pub n: &'static str,
    pub s: &'static str,
    /// The name and the value of the code's rates.
    pub rates: (&'static str, fn(Parameters) -> String),
    /// The plot of radius against rate that has this metric's codes.
    pub bounds: FigureId,
    /// The figure of all combinations of the rows, and its title.
    pub pictures: [(FigureId, &'static str); 2],
    /// The title of the digits.
    pub matrices: [&'static str; 2],
    /// The heading under which the sent rows fold away.
    pub sent_rows: &'static str,
    /// The key to the digits: a right row, a wrong row, and a wrong digit.
    pub row_key: [&'static str; 3],
    /// The key to the picture: a true combination, a false one and a lost one.
    pub vector_key: [&'static str; 3],
    /// What is said of a true combination, and of a false one.
    pub remarks: [&'static str; 2],
    /// Written over the true combinations.
    pub true_tile: &'static str,
    /// The same in a candidate's picture, where the sender is known and where not.
    pub shared_tile: [&'static str; 2],
    /// The invitation to add an error in the picture, and the edit that it makes from a seed.
    pub vacancy: (&'static str, fn(u32) -> Edit),
    /// What a count of dimensions is taken from.
    pub of_arrived: &'static str,
    /// What the receiver has, in Channel.
    pub blind_story: fn(&Summary) -> String,
    /// What some damage did, there.
    pub damage_story: fn(&Summary) -> String,
    /// What the picture of all that arrived shows.
    pub tiles: fn(&Tiles) -> String,
    /// Whether the story of the damage is about that picture, so that it can head it.
    pub story_fits_tiles: bool,
    pub nothing_arrived: &'static str,
    /// What the receiver cannot tell.
    pub unknown: &'static str,
    pub errors: fn(usize) -> String,
    pub erasure: &'static str,
    /// The title of the (t, ρ) plane, and what its axes mean.
    pub plane: (&'static str, &'static str),
    /// Whose code the classical one is.
    pub classical: &'static str,
    /// The first screen's picture: its title, and its idea from q and the number of rows.
    pub idea: (&'static str, fn(u32, usize) -> String),
    /// Why a codeword has this form, from the number of rows.
    pub purpose: fn(usize) -> String,
    /// How a worksheet hands over the word.
    pub given: &'static str,
    /// What a sink does about the network's mixing.
    pub unmixing: &'static str,
    /// What a sink holds, from the number of rows and of wrong ones.
    pub at_sink: fn(usize, usize) -> String,
}
