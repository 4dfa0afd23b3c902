//! What the page asks of the browser.

pub mod address;
pub mod api;
mod busy;
pub mod client;
mod dom;
pub mod picture;
pub mod speaker;
pub mod theme;

pub use busy::Busy;
pub use dom::*;
