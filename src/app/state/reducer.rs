//! The one reducer. Every change makes a *wanted* scenario, and the worker's answer to it becomes
//! the *shown* snapshot. A refusal leaves the shown one, and the undo history, as they were.

use super::action::{Action, Dialog};
use super::draft::{self, Draft};
use super::effect::Effect;
use super::history::History;
use super::keys::Stepping;
use super::moves::{Move, Outline};
use super::slides::Projector;
use super::trials::{Batch, Plan, Status, Trials};
use super::wish::{self, Wish};
use super::work::{Order, Progress, Work};
use std::collections::VecDeque;
use std::rc::Rc;
use subspace_explorer::explain::settings::{Mode, Settings, Stage, View};
use subspace_explorer::explain::{
    Answer, Inspection, Keyword, OPENING, Query, Refusal, Request, Scenario, Snapshot, Target,
    changes,
};

const PLAY_INTERVAL_MS: u32 = 900;
/// Long stages play faster, so that none takes much longer than this.
const PLAY_DURATION_MS: u32 = 20_000;
/// After so many failures to show anything at all, trying again is futile.
const MOST_FAILURES: u32 = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Refusal(Refusal),
    Notes(Vec<String>),
}

/// For a scenario that only names something, such as a lesson, the link of its whole state.
pub type StartingLink = fn(&Scenario) -> Option<String>;

#[derive(Default)]
pub struct State {
    pub shown: Option<Rc<Snapshot>>,
    /// What the reader points at.
    pub inspection: Option<Rc<Inspection>>,
    pub trials: Option<Rc<Trials>>,
    pub wish: Option<Wish>,
    pub notice: Option<Notice>,
    pub dialog: Option<Dialog>,
    /// What the Open dialog holds. It outlives the dialog, so that a refused text can be mended.
    pub import: Rc<Vec<u8>>,
    pub is_playing: bool,
    pub is_dark: bool,
    pub draft: Draft,
    pub projector: Projector,
    starting_link: Option<StartingLink>,
    /// How many workers an experiment may have, and how many experiments have been begun.
    cores: usize,
    runs: u32,
    /// With the wanted scenario as its present.
    history: History,
    /// The history that goes with the shown snapshot.
    accepted: History,
    work: Work,
    failures: u32,
    /// Whether the awaited scenario is the address's own, which then stays as it was received.
    from_address: bool,
    /// Notes on the awaited scenario.
    notes: Vec<String>,
    /// Moves that need the awaited snapshot, to know how many steps its stage has.
    moves: VecDeque<Move>,
    /// The figures of the shown snapshot, once a move has needed them.
    outline: Option<Outline>,
    target: Option<Target>,
    effects: Vec<Effect>,
}

fn place(settings: &Settings) -> (View, Stage, Mode) {
    (settings.view, settings.stage, settings.mode)
}

/// What makes it another page, to be read from its top.
fn subject(settings: &Settings) -> impl PartialEq + use<> {
    (settings.view, settings.open_topic(), settings.challenge)
}

impl State {
    pub fn new(starting_link: StartingLink, cores: usize) -> Self {
        Self { starting_link: Some(starting_link), cores, ..Self::default() }
    }

    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        let (can_undo, can_redo) = self.history.can_undo_and_redo();
        (can_undo || self.wish.is_some(), can_redo)
    }

    /// Set while work has taken long enough to be worth showing.
    pub fn progress(&self) -> Option<Progress> {
        self.work.progress()
    }

    pub fn is_busy(&self) -> bool {
        self.work.is_busy() || self.is_running_trials()
    }

    pub fn is_running_trials(&self) -> bool {
        self.trials.as_ref().is_some_and(|trials| trials.status == Status::Running)
    }

    /// The key that the last change was refused for.
    pub fn refused_key(&self) -> Option<String> {
        match &self.notice {
            Some(Notice::Refusal(refusal)) => Some(refusal.field.clone()),
            _ => None,
        }
    }

    pub fn stepping(&self) -> Stepping {
        let stepping = self.shown.as_deref().map(Stepping::of).unwrap_or_default();
        Stepping { is_printout: self.dialog == Some(Dialog::Printout), ..stepping }
    }

    pub fn reduce(&mut self, action: Action) -> Vec<Effect> {
        self.apply(action);
        std::mem::take(&mut self.effects)
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Change(change) => self.change(change),
            Action::Replace(scenario) => self.want(*scenario),
            Action::SetFamily(family) => {
                let scenario = changes::with_family(self.wanted(), family);
                let notes = changes::losses(self.wanted(), &scenario);
                self.want(scenario);
                self.notes = notes;
            }
            Action::SetLetter(letter, value) => {
                match wish::join(self.wish.take().as_ref(), self.wanted(), letter, value) {
                    Ok(scenario) => self.want(scenario),
                    Err(wish) => (self.wish, self.notice) = (Some(*wish), None),
                }
            }
            Action::StepLetter(letter, is_up) => {
                let typed = wish::typed(self.wish.as_ref(), self.wanted());
                self.apply(Action::SetLetter(letter, changes::neighbour(typed, letter, is_up)));
            }
            Action::EndWish { takes_offer } => {
                let offer = self.wish.take().and_then(|wish| wish.refusal.offer);
                if let Some((_, offered)) = offer.filter(|_| takes_offer) {
                    let parameters = changes::parameters(&offered);
                    self.change(|scenario| {
                        *scenario = changes::with_parameters(scenario, parameters)
                    });
                }
            }
            Action::Load(query) => self.load(query, false),
            Action::Review(bytes) => {
                (self.import, self.dialog) = (bytes.into(), Some(Dialog::Import))
            }
            Action::Navigated(requested) => self.open_address(requested),
            Action::Undo if self.wish.is_some() => self.wish = None,
            Action::Undo | Action::Redo => {
                if self.history.travel(matches!(action, Action::Undo)) {
                    self.show_wanted();
                }
            }
            Action::Move(step) => {
                self.is_playing = false;
                self.moves.push_back(step);
                self.make_moves();
            }
            Action::Outlined(outline) => {
                self.outline = Some(outline);
                self.make_moves();
            }
            Action::TogglePlay => self.toggle_play(),
            Action::Tick if self.is_playing => self.change(|scenario| scenario.settings.step += 1),
            Action::Tick | Action::Settled => (),
            Action::Present(is_on) => {
                if self.present(is_on) || (is_on && self.wanted().settings.mode == Mode::Present) {
                    self.effects.push(Effect::FullScreen(is_on));
                }
            }
            Action::Speak => {
                self.present(true);
                self.effects.push(Effect::OpenSpeakerView);
            }
            Action::Revise(revision) => {
                self.redraft(|draft| draft.revise(revision));
                self.effects.push(Effect::KeepDraft);
            }
            Action::Restored(deck) => self.redraft(|draft| draft.restore(deck)),
            Action::DraftKept(is_kept) => self.draft.is_unsaved = !is_kept,
            Action::Inspect(target) if self.target != Some(target) => self.inspect(target),
            Action::Inspect(_) => (),
            Action::Inspected(Answer::Inspected(found)) => self.inspection = found.map(Rc::new),
            Action::Inspected(_) => self.inspection = None,
            // While work is under way, whoever points asks again when its snapshot arrives.
            Action::Ask(Query::Inspect(_), _) if self.work.is_busy() => (),
            Action::Ask(query, reply) => self.effects.push(Effect::Ask(self.request(query), reply)),
            Action::Refuse(refusal) => {
                (self.notice, self.dialog) = (Some(Notice::Refusal(refusal)), None);
            }
            Action::Dismiss => self.notice = None,
            Action::Cancel => {
                self.work.finish();
                self.effects.push(Effect::Abort);
                let note = "Cancelled. This is the last finished state.";
                self.fall_back(Notice::Notes(vec![note.into()]));
            }
            Action::CancelTrials => self.cancel_trials(),
            Action::RestartTrials => self.start_trials(),
            Action::Tallied(batch, answer, elapsed) => self.tally(batch, answer, elapsed),
            Action::ShowDialog(dialog) => self.dialog = dialog,
            Action::Theme(is_dark) => self.is_dark = is_dark,
            Action::Answered(ticket, _) if !self.work.is_running(ticket) => (),
            Action::Answered(_, answer) => match self.work.finish() {
                Some(newer) => self.submit(newer),
                None => self.receive(answer),
            },
            Action::Progressed(progress) => self.work.note_progress(progress),
            Action::Overdue(ticket) if !self.work.is_running(ticket) => (),
            Action::Overdue(_) => {
                let order = self.work.note_overdue();
                self.order(order);
            }
        }
    }

    fn wanted(&self) -> &Scenario {
        self.history.present()
    }

    /// False if nothing changes.
    fn present(&mut self, is_on: bool) -> bool {
        let scenario = self.projector.present(self.history.present(), is_on);
        scenario.map(|scenario| self.want(scenario)).is_some()
    }

    fn request(&self, query: Query) -> Request {
        Request { scenario: self.wanted().clone(), query }
    }

    fn submit(&mut self, request: Request) {
        let order = self.work.submit(request);
        self.order(order);
    }

    fn order(&mut self, Order { aborts, starts }: Order) {
        self.effects.extend(aborts.then_some(Effect::Abort));
        self.effects.extend(starts.map(|(ticket, request)| Effect::Start(ticket, request)));
    }

    fn change(&mut self, change: impl FnOnce(&mut Scenario)) {
        let mut scenario = self.wanted().clone();
        change(&mut scenario);
        self.want(scenario);
    }

    fn want(&mut self, scenario: Scenario) {
        let is_new_code = changes::parameters(&scenario) != changes::parameters(self.wanted());
        self.wish.take_if(|_| is_new_code);
        self.history.record(scenario);
        self.show_wanted();
    }

    fn show_wanted(&mut self) {
        (self.from_address, self.notes) = (false, Vec::new());
        self.submit(self.request(Query::Show));
    }

    fn load(&mut self, query: Query, from_address: bool) {
        (self.from_address, self.dialog, self.is_playing) = (from_address, None, false);
        self.submit(self.request(query));
    }

    fn open_address(&mut self, requested: Option<String>) {
        let from_address = requested.is_some();
        if from_address || self.shown.is_some() {
            self.effects.push(Effect::KeepAddress);
        }
        self.load(Query::Open(requested.unwrap_or_else(|| OPENING.into())), from_address);
    }

    fn receive(&mut self, answer: Answer) {
        match answer {
            Answer::Opened(mut scenario, notes) => {
                let from_address = self.from_address;
                // What is opened from within an embed stays embedded.
                if !from_address && self.wanted().settings.mode == Mode::Embed {
                    scenario.settings.mode = Mode::Embed;
                }
                if let Some(link) = self.starting_link.and_then(|link_of| link_of(&scenario)) {
                    let link = format!("{link}&mode={}", scenario.settings.mode.word());
                    return self.load(Query::Open(link), from_address);
                }
                self.want(*scenario);
                (self.from_address, self.notes) = (from_address, notes);
            }
            Answer::Shown(snapshot) => self.show(*snapshot),
            Answer::Refused(refusal) => self.fall_back(Notice::Refusal(refusal)),
            _ => (),
        }
    }

    /// Returns to the last good state. If there is none yet, the first screen stands in.
    fn fall_back(&mut self, notice: Notice) {
        self.projector.refused.push(self.history.present().settings.slide);
        (self.history, self.notice, self.is_playing) = (self.accepted.clone(), Some(notice), false);
        self.moves.clear();
        if self.shown.is_none() && self.failures < MOST_FAILURES {
            self.failures += 1;
            self.load(Query::Open(OPENING.into()), true);
        }
    }

    fn show(&mut self, mut snapshot: Snapshot) {
        let is_first = self.shown.is_none();
        self.history.confirm(snapshot.scenario.clone(), is_first);
        self.accepted = self.history.clone();
        self.projector.refused.clear();
        self.notes.append(&mut snapshot.warnings);
        if !self.notes.is_empty() {
            self.notice = Some(Notice::Notes(std::mem::take(&mut self.notes)));
        } else if !is_first {
            self.notice = None;
        }
        let write = if is_first { Effect::BeginAddress } else { Effect::WriteAddress };
        self.effects.extend((!self.from_address).then(|| write(snapshot.link.clone())));
        self.effects.extend(is_first.then_some(Effect::KeepAddress));
        self.effects.push(Effect::Publish);

        let is_new_page = (self.shown.as_ref()).is_some_and(|old| {
            subject(&old.scenario.settings) != subject(&snapshot.scenario.settings)
        });
        self.effects.extend(is_new_page.then_some(Effect::ScrollToTop));
        let stays = self.shown.as_ref().is_some_and(|old| {
            place(&old.scenario.settings) == place(&snapshot.scenario.settings)
                && !is_new_page
                && old.summary.parameters == snapshot.summary.parameters
        });
        let (step, steps) = snapshot.steps();
        (self.shown, self.outline) = (Some(Rc::new(snapshot)), None);
        match self.target.filter(|_| stays) {
            Some(target) => self.inspect(target),
            None => (self.target, self.inspection) = (None, None),
        }
        self.is_playing &= stays && step < steps;
        let pause = PLAY_INTERVAL_MS.min(PLAY_DURATION_MS / steps.max(1) as u32);
        self.effects.extend(self.is_playing.then_some(Effect::ScheduleTick(pause)));
        if self.planned_trials().as_ref() != self.trials.as_ref().map(|trials| &trials.plan) {
            self.start_trials();
        }
        self.make_moves();
    }

    fn inspect(&mut self, target: Target) {
        self.target = Some(target);
        if !self.work.is_busy() {
            self.effects.push(Effect::Inspect(self.request(Query::Inspect(target))));
        }
    }

    fn toggle_play(&mut self) {
        let (step, steps) = self.shown.as_ref().map_or((0, 0), |shown| shown.steps());
        self.is_playing = !self.is_playing && steps > 0;
        if self.is_playing {
            let next = if step == steps { 0 } else { step as u32 + 1 };
            self.change(|scenario| scenario.settings.step = next);
        }
    }

    /// Changes the draft, and with it the deck on screen if that is the draft.
    fn redraft(&mut self, change: impl FnOnce(&mut Draft)) {
        let (old, mut wanted) = (self.draft.deck.clone(), self.wanted().clone());
        change(&mut self.draft);
        self.history.retell(|scenario| draft::follow(scenario, &old, &self.draft.deck));
        draft::follow(&mut wanted, &old, &self.draft.deck);
        if wanted != *self.wanted() {
            self.want(wanted);
        }
    }

    /// Makes moves for as long as the shown snapshot tells where they lead.
    fn make_moves(&mut self) {
        while let (Some(shown), Some(&step)) = (self.shown.clone(), self.moves.front()) {
            let wanted = self.wanted();
            let is_shown = place(&shown.scenario.settings) == place(&wanted.settings)
                && shown.scenario.same_problem(wanted);
            let outline = match (wanted.settings.mode, &self.outline) {
                _ if !is_shown => return,
                (Mode::Page, _) => &Outline::default(),
                (_, None) => return self.effects.push(Effect::Outline),
                (_, Some(outline)) => outline,
            };
            let (moved, then) = self.projector.after(step, wanted, shown.steps().1 as u32, outline);
            if moved != *wanted {
                self.want(moved);
            }
            self.moves.pop_front();
            then.into_iter().for_each(|then| self.moves.push_front(then));
        }
    }

    fn planned_trials(&self) -> Option<Plan> {
        let is_experiment = |shown: &&Snapshot| shown.scenario.settings.view == View::Experiment;
        self.shown.as_deref().filter(is_experiment).map(Plan::of)
    }

    fn start_trials(&mut self) {
        self.runs += 1;
        self.effects.push(Effect::StopTrials);
        self.trials = self.planned_trials().map(|plan| Rc::new(Trials::new(plan, self.runs)));
        (0..self.cores).for_each(|worker| self.feed(worker));
    }

    fn feed(&mut self, worker: usize) {
        let next = self.trials.as_mut().and_then(|trials| Rc::make_mut(trials).next_batch(worker));
        self.effects.extend(next.map(|(batch, request)| Effect::RunTrials(batch, request)));
    }

    fn tally(&mut self, batch: Batch, answer: Answer, elapsed: f64) {
        let Some(trials) = self.trials.as_mut().filter(|trials| trials.awaits(batch)) else {
            return;
        };
        Rc::make_mut(trials).add(batch, answer, elapsed);
        match self.is_running_trials() {
            true => self.feed(batch.worker),
            false => self.effects.push(Effect::StopTrials),
        }
    }

    fn cancel_trials(&mut self) {
        if let Some(trials) = self.trials.as_mut().filter(|trials| trials.status == Status::Running)
        {
            Rc::make_mut(trials).status = Status::Cancelled;
            self.effects.push(Effect::StopTrials);
        }
    }
}
