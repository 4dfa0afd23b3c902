//! Stepping: through the steps of a stage, and on through figures and stages.

use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{FigureId, LAST, Mode, Settings, Stage, View};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// So many steps, or from the end of a stage on to the next.
    By(i32),
    /// To the ends of the stage, or in a presentation to the ends of the whole.
    First,
    Last,
    ToStage(Stage),
    /// To a slide of the deck, counted from 1, as it was saved.
    ToSlide(u32),
    PutBack,
    /// Takes the steps that are left on the presented figures.
    Finish,
}

/// The figures of a view in their order, and for each whether a presentation steps on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline(pub Vec<(FigureId, bool)>);

impl Outline {
    /// The place of the figure that the settings present.
    pub fn place(&self, settings: &Settings) -> usize {
        let ids = || self.0.iter().map(|&(id, _)| id).enumerate();
        let named = settings.show.iter().find_map(|&shown| ids().find(|&(_, id)| id == shown));
        let numbered = FigureId::NUMBERED
            .iter()
            .flat_map(|group| ids().filter(|(_, id)| group.contains(id)))
            .nth(settings.figure as usize);
        match (named, numbered) {
            (Some((place, _)), _) => place,
            _ if settings.figure == 0 => 0,
            (_, Some((place, _))) => place,
            _ => self.0.len().saturating_sub(1),
        }
    }

    /// The figures that the settings present, in their order on the slide.
    pub fn presented(&self, settings: &Settings) -> Vec<FigureId> {
        let exists = |id: &FigureId| self.0.iter().any(|(other, _)| other == id);
        match settings.show.iter().copied().filter(exists).collect::<Vec<_>>() {
            named if !named.is_empty() => named,
            _ => self.0.get(self.place(settings)).map(|&(id, _)| id).into_iter().collect(),
        }
    }

    fn is_stepped(&self, settings: &Settings) -> bool {
        self.presented(settings).iter().any(|&id| self.0.contains(&(id, true)))
    }

    /// A walk through a stage takes its steps once, on the stepped figure. A slide or an embed
    /// stands alone, so it also takes them on any other figure that shows them.
    pub fn shows_steps(&self, settings: &Settings) -> bool {
        use FigureId::{Method, Points, Windows};
        let follows = |id: &FigureId| [Windows, Points, Method].contains(id);
        self.is_stepped(settings) || self.presented(settings).iter().any(follows)
    }
}

/// The settings after a move in a stage of so many steps.
pub fn after(step: Move, from: &Settings, steps: u32, outline: &Outline) -> Settings {
    let (is_presenting, has_stages) = (from.mode == Mode::Present, from.view == View::Explore);
    let start = |stage| Settings { stage, step: 0, figure: 0, show: Vec::new(), ..from.clone() };
    let end = |stage, step| Settings {
        step,
        figure: if is_presenting { LAST } else { 0 },
        ..start(stage)
    };
    let by = match step {
        Move::ToStage(stage) => return Settings { view: View::Explore, ..start(stage) },
        Move::First if is_presenting && has_stages => return start(Stage::Encode),
        Move::Last if is_presenting && has_stages => return end(Stage::List, 0),
        Move::First if is_presenting => return start(from.stage),
        Move::Last if is_presenting => return end(from.stage, steps),
        Move::First => return Settings { step: 0, ..from.clone() },
        Move::Last => return Settings { step: steps, ..from.clone() },
        Move::By(by) => by,
        Move::ToSlide(_) | Move::PutBack | Move::Finish => return from.clone(),
    };
    let (place, direction) = (outline.place(from), by.signum() as isize);
    let takes_steps = !is_presenting || outline.is_stepped(from);
    let current = from.step.min(steps);
    let next = current.saturating_add_signed(by).min(steps);
    if takes_steps && next != current {
        return Settings { step: next, ..from.clone() };
    }
    let neighbour = place.checked_add_signed(direction).and_then(|at| outline.0.get(at));
    if let Some(&(id, _)) = neighbour.filter(|_| is_presenting) {
        return Settings { step: current, show: vec![id], ..start(from.stage) };
    }
    let stage =
        (from.stage as usize).checked_add_signed(direction).and_then(|at| Stage::ALL.get(at));
    match stage.filter(|_| has_stages) {
        Some(&stage) if by > 0 => start(stage),
        Some(&stage @ (Stage::Interpolate | Stage::Recover)) => end(stage, LAST),
        Some(&stage) => end(stage, 0),
        None => from.clone(),
    }
}
