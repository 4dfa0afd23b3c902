//! Pictures. Each is given just the data that it draws.

mod bars;
mod caption;
pub mod cloud;
mod figure;
pub mod gauges;
pub mod matrix;
pub mod pixels;
pub mod plot;
pub mod qr;
pub mod region;
pub mod words;

pub use bars::bars;
pub use figure::{Figure, Width};
pub use subspace_explorer::explain::settings::FigureId;
