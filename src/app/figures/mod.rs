//! Pictures. Each is given just the data that it draws.

pub mod band;
mod bars;
pub mod branches;
mod caption;
pub mod distances;
mod figure;
pub mod folding;
pub mod gauges;
pub mod matrix;
pub mod pixels;
pub mod plot;
pub mod progress;
pub mod qr;
pub mod reading;
pub mod region;
pub mod roots;
pub mod spectrum;
pub mod staircase;
pub mod tiles;
pub mod words;

pub use bars::bars;
pub use figure::{Figure, Width};
pub use subspace_explorer::explain::settings::FigureId;
