//! Stepping: through the steps of a stage, and on through figures and stages.

use crate::shell;
use crate::ui::Ui;
use subspace_explorer::explain::settings::{LAST, Mode, Settings, Stage, View};
use subspace_explorer::explain::{Keyword, Scenario};

#[derive(Clone, Copy)]
pub enum Move {
    /// So many steps, or from the end of a stage on to the next.
    By(i32),
    /// To the ends of the stage, or in a presentation to the ends of the whole.
    First,
    Last,
    ToStage(Stage),
}

/// Whether the snapshot tells how many steps and figures the wanted place has.
pub fn can_plan(ui: &Ui, wanted: &Scenario) -> bool {
    let place = |settings: &Settings| (settings.view, settings.stage);
    place(ui.settings()) == place(&wanted.settings) && ui.scenario().same_problem(wanted)
}

pub fn after(step: Move, ui: &Ui, from: &Settings) -> Settings {
    let (is_presenting, has_stages) = (from.mode == Mode::Present, from.view == View::Explore);
    let at = |stage: Stage, step: u32, figure: u32| Settings {
        stage,
        step,
        figure: if is_presenting { figure } else { 0 },
        ..from.clone()
    };
    let by = match step {
        Move::ToStage(stage) => return Settings { view: View::Explore, ..at(stage, 0, 0) },
        Move::First if is_presenting && has_stages => return at(Stage::Encode, 0, 0),
        Move::Last if is_presenting && has_stages => return at(Stage::List, 0, LAST),
        Move::First => return at(from.stage, 0, 0),
        Move::Last => return at(from.stage, ui.snapshot.steps().1 as u32, LAST),
        Move::By(by) => by,
    };
    let steps = ui.snapshot.steps().1 as u32;
    let (figure, figures, takes_steps) = if is_presenting {
        let sheet = shell::sheet(ui);
        let count = sheet.figures.len() + sheet.figures_in_body;
        let figure = (from.figure as usize).min(count.saturating_sub(1));
        (
            figure as u32,
            count as u32,
            sheet.figures.get(figure).is_some_and(|figure| figure.is_stepped),
        )
    } else {
        (0, 1, true)
    };
    let current = from.step.min(steps);
    let next = current.saturating_add_signed(by).min(steps);
    if takes_steps && next != current {
        return at(from.stage, next, figure);
    }
    if let Some(figure) = figure.checked_add_signed(by.signum()).filter(|&figure| figure < figures)
    {
        return at(from.stage, current, figure);
    }
    let stage = (from.stage as usize)
        .checked_add_signed(by.signum() as isize)
        .and_then(|index| Stage::ALL.get(index));
    match stage.filter(|_| has_stages) {
        Some(&stage) if by > 0 => at(stage, 0, 0),
        Some(&stage) => at(
            stage,
            if matches!(stage, Stage::Interpolate | Stage::Recover) { LAST } else { 0 },
            LAST,
        ),
        None => from.clone(),
    }
}
