//! The page's state, as plain Rust: it knows no view and touches no browser.
//!
//! An [`Action`] goes into [`State::reduce`], and the [`Effect`]s that it needs come out.

mod action;
pub mod draft;
mod effect;
mod history;
pub mod keys;
mod moves;
mod reducer;
mod slides;
#[cfg(test)]
mod tests;
pub mod trials;
mod wish;
mod work;

pub use action::{Action, Dialog};
pub use effect::Effect;
pub use moves::{Move, Outline};
pub use reducer::{Notice, State};
pub use wish::Wish;
