//! One folder or file for each view. A view turns the snapshot into a [`Sheet`].

mod bounds;
pub mod deck;
mod distances;
mod experiment;
pub mod explore;
mod handout;
pub mod learn;
mod lifting;
mod network;
pub mod sheet;
pub mod start;
pub mod ui;
pub mod verdict;
mod worksheet;

use sheet::Sheet;
use subspace_explorer::explain::settings::View;
use ui::Ui;

pub fn sheet(ui: &Ui) -> Sheet {
    match ui.settings().view {
        View::Start => start::sheet(ui),
        View::Explore => explore::sheet(ui, ui.settings().stage),
        View::Bounds => bounds::sheet(ui),
        View::Experiment => experiment::sheet(ui),
        View::Distances => distances::sheet(ui),
        View::Network => network::sheet(ui),
        View::Lifting => lifting::sheet(ui),
        View::Learn => learn::course(ui),
        View::Examples => learn::gallery(ui),
        View::Handout => handout::sheet(ui),
        View::Worksheet | View::AnswerKey => worksheet::sheet(ui),
    }
}
