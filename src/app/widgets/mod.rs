//! Small controls and typesetting. They are given data and callbacks, never the page's state.

mod controls;
mod entry;
mod focus;
pub mod glossary;
pub mod icons;
mod mark;
mod markup;
pub mod math;
mod modal;
mod own_words;
mod sender;
pub mod svg;
mod text;
mod tooltip;
mod working;

pub use controls::*;
pub use entry::{Counter, Entry};
pub use focus::focus_politely;
pub use mark::Mark;
pub use markup::{div, element, pill};
pub use math::{formula, prose};
pub use modal::Modal;
pub use own_words::own_words;
pub use sender::{Relay, Sender};
pub use text::*;
pub use tooltip::Tooltip;
pub use working::{FieldKey, Worked, WorkingDialog};
