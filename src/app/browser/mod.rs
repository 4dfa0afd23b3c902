//! What the page asks of the browser.

pub mod address;
pub mod api;
pub mod client;
mod dom;
pub mod theme;

pub use dom::*;
