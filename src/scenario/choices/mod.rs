//! The values that a setting can take, and how each is read and written.

mod figure_id;
mod numeral;
mod pin;
mod setting;
mod topic;
mod words;

pub use figure_id::FigureId;
pub use numeral::Numeral;
pub use pin::Pin;
pub use setting::LAST;
pub(super) use setting::{Setting, read_keyword};
pub use topic::{Path, Topic};
pub use words::*;
