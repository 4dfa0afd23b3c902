//! What every lesson is written with.

pub use crate::views::learn::sketches::stairs::Flight;
pub use crate::views::learn::sketches::*;
pub use crate::views::learn::step::*;
pub use crate::views::learn::typed::*;
pub use crate::widgets::div;
pub use crate::wording::count;
pub use subspace_explorer::explain::Letter;
pub use subspace_explorer::explain::course::Tables;
pub use subspace_explorer::explain::settings::Topic;
pub use subspace_explorer::{Damage, Parameters};
pub use yew::Html;
