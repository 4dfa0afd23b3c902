//! What a key does.

use super::action::{Action, Dialog};
use super::moves::Move;
use subspace_explorer::explain::settings::{Mode, Stage, View};
use subspace_explorer::explain::{Keyword, Snapshot};

/// What has the focus, and so has first claim on some keys.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Focus {
    #[default]
    Page,
    /// A button or a link.
    Control,
    Slider,
    /// A region that scrolls sideways.
    Scroller,
    Field,
    Dialog,
}

#[derive(Default)]
pub struct Press {
    /// `KeyboardEvent.key`, which follows the layout.
    pub key: String,
    /// `KeyboardEvent.code`, the place on the keyboard.
    pub code: String,
    pub shift: bool,
    /// Ctrl or Cmd.
    pub command: bool,
    pub focus: Focus,
}

/// What there is to step through. Without it, keys keep their usual job of scrolling.
#[derive(Clone, Copy, Default)]
pub struct Stepping {
    pub is_presenting: bool,
    pub has_stages: bool,
    pub has_steps: bool,
    pub has_deck: bool,
    /// A step of the course fills the page, and takes the keys that move.
    pub is_in_course: bool,
    /// The deck's pages are in view, and the slide is not.
    pub is_printout: bool,
}

impl Stepping {
    pub fn of(shown: &Snapshot) -> Self {
        let settings = &shown.scenario.settings;
        let has_deck = !settings.deck.slides.is_empty();
        Self {
            is_presenting: settings.mode == Mode::Present,
            has_stages: settings.view == View::Explore
                || (has_deck && settings.mode == Mode::Embed),
            has_steps: shown.steps().1 > 0,
            has_deck,
            is_in_course: shown.course.is_some(),
            is_printout: false,
        }
    }
}

impl Press {
    /// The Latin letter on the key, whatever its case. A layout without any goes by the place.
    fn letter(&self) -> Option<char> {
        let is_foreign = !self.key.is_ascii();
        let name = if is_foreign { self.code.strip_prefix("Key")? } else { &self.key };
        name.parse::<char>().ok().map(|letter| letter.to_ascii_lowercase())
    }

    /// The digit on the key, which some layouts type only with Shift.
    fn digit(&self) -> Option<usize> {
        let place = self.code.strip_prefix("Digit").filter(|_| !self.shift);
        self.key.parse().ok().or_else(|| place?.parse().ok())
    }

    pub fn action(&self, stepping: Stepping) -> Option<Action> {
        let Stepping { is_presenting, has_stages, has_steps, has_deck, is_in_course, .. } =
            stepping;
        let (key, focus) = (self.key.as_str(), self.focus);
        let stride = if self.shift { 5 } else { 1 };
        let is_on_control = matches!(focus, Focus::Control);
        let has_ends = (is_presenting || has_steps) && focus != Focus::Slider;
        Some(Action::Move(match key {
            "Escape" if stepping.is_printout => return Some(Action::ShowDialog(None)),
            _ if stepping.is_printout => return None,
            // A clicker's start button. Reloading would leave the room with an empty screen.
            "F5" if (is_presenting || has_deck) && !self.command => {
                return Some(Action::Present(true));
            }
            _ if self.command && has_deck && self.letter() == Some('p') => {
                return Some(Action::ShowDialog(Some(Dialog::Printout)));
            }
            _ if focus == Focus::Dialog => return None,
            _ if self.command && focus == Focus::Field => return None,
            _ if self.command => return self.command_action(),
            "Escape" if is_presenting && focus != Focus::Field => {
                return Some(Action::Present(false));
            }
            _ if is_in_course => return None,
            // A clicker must work wherever the focus was left.
            "PageDown" if is_presenting => Move::By(stride),
            "PageUp" if is_presenting => Move::By(-stride),
            _ if focus == Focus::Field => return None,
            "ArrowRight" | "ArrowLeft" | "ArrowDown" | "ArrowUp" if focus == Focus::Slider => {
                return None;
            }
            "ArrowRight" | "ArrowLeft" if focus == Focus::Scroller && !is_presenting => {
                return None;
            }
            "ArrowRight" if is_presenting || has_stages => Move::By(stride),
            "ArrowLeft" if is_presenting || has_stages => Move::By(-stride),
            "ArrowDown" if is_presenting => Move::By(stride),
            "ArrowUp" if is_presenting => Move::By(-stride),
            " " if is_presenting && !is_on_control => Move::By(if self.shift { -1 } else { 1 }),
            " " if has_steps && !is_on_control => return Some(Action::TogglePlay),
            "Home" if has_ends => Move::First,
            "End" if has_ends => Move::Last,
            "?" => return Some(Action::ShowDialog(Some(Dialog::Keys))),
            _ if self.letter() == Some('r') && has_deck => Move::PutBack,
            _ if self.letter() == Some('s') && is_presenting => return Some(Action::Speak),
            _ if self.letter() == Some('p') => return Some(Action::Present(!is_presenting)),
            _ => Move::ToStage(*Stage::ALL.get(self.digit()?.checked_sub(1)?)?),
        }))
    }

    /// What the key does with Ctrl or Cmd.
    pub fn command_action(&self) -> Option<Action> {
        match self.letter()? {
            'z' if !self.shift => Some(Action::Undo),
            'z' | 'y' => Some(Action::Redo),
            _ => None,
        }
    }
}
