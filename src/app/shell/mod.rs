//! The frame that puts the state, the browser and the views together.

mod app;
mod code_panel;
mod copy_as;
mod dialogs;
mod drafts;
mod embed;
mod events;
mod header;
mod import;
mod lesson;
mod menu;
mod numbers;
mod page;
mod present;
mod services;
mod share;
mod status;
mod stepper;

pub use app::App;
