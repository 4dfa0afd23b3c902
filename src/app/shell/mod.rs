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
mod later_work;
mod lesson;
mod machine;
mod menu;
mod numbers;
mod page;
mod present;
mod printout;
mod services;
mod share;
mod speaker_view;
mod status;
mod stepper;
mod still;

pub use app::App;
