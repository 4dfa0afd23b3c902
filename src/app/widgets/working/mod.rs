//! Field arithmetic worked in digits, in place or in a dialog that any formula opens.

mod columns;
mod dialog;
mod worked;

pub use dialog::WorkingDialog;
pub use worked::{FieldKey, Worked};
