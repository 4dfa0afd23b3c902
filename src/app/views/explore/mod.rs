//! The five stages.

mod board;
mod channel;
mod checks;
mod counting;
mod edits;
mod encode;
mod interpolate;
mod list;
mod methods;
mod recover;
mod search;
mod shapes;
mod tree;
mod vanishing;
mod windows;
mod zeros;

pub use board::board;

use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use subspace_explorer::explain::settings::Stage;

pub const STAGES: [(Stage, &str); 5] = [
    (Stage::Encode, "Encode"),
    (Stage::Channel, "Channel"),
    (Stage::Interpolate, "Interpolate"),
    (Stage::Recover, "Recover"),
    (Stage::List, "List"),
];

pub fn sheet(ui: &Ui, stage: Stage) -> Sheet {
    let snapshot = &ui.snapshot;
    let sheet = match stage {
        Stage::Encode => snapshot.encode.as_ref().map(|view| encode::sheet(ui, view)),
        Stage::Channel => snapshot.channel.as_ref().map(|view| channel::sheet(ui, view)),
        Stage::Interpolate => {
            snapshot.interpolate.as_ref().map(|view| interpolate::sheet(ui, view))
        }
        Stage::Recover => snapshot.recover.as_ref().map(|view| recover::sheet(ui, view)),
        Stage::List => snapshot.list.as_ref().map(|view| list::sheet(ui, view)),
    };
    sheet.unwrap_or_default()
}
