mod slides;

use super::keys::{Focus, Press, Stepping};
use super::trials::Status;
use super::work::Ticket;
use super::*;
use std::collections::VecDeque;
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::{FigureId, LAST, Mode, Settings, Stage};
use subspace_explorer::explain::{Edit, Letter, Request, Scenario, Session};

/// The state, with a real session in place of the worker. Jobs wait until a test lets them run.
struct Page {
    state: State,
    session: Session,
    jobs: VecDeque<(Ticket, Request)>,
    aborts: usize,
    address: Option<String>,
    outline: Outline,
}

impl Page {
    fn open(link: &str) -> Self {
        let mut page = Self {
            state: State::new(|_| None, 2),
            session: Session::new(|| 0.0),
            jobs: VecDeque::new(),
            aborts: 0,
            address: None,
            outline: Outline::default(),
        };
        page.act(Action::Navigated(Some(link.into())));
        page
    }

    fn send(&mut self, action: Action) {
        for effect in self.state.reduce(action) {
            match effect {
                Effect::Start(ticket, request) => self.jobs.push_back((ticket, request)),
                Effect::Abort => self.aborts += 1,
                Effect::WriteAddress(link) => self.address = Some(link),
                Effect::Outline => self.send(Action::Outlined(self.outline.clone())),
                Effect::RunTrials(batch, request) => {
                    let answer = self.session.answer(&request, &mut |_, _, _| ());
                    self.send(Action::Tallied(batch, answer, 0.0));
                }
                _ => (),
            }
        }
    }

    fn answer_one(&mut self) {
        let (ticket, request) = self.jobs.pop_front().unwrap();
        let answer = self.session.answer(&request, &mut |_, _, _| ());
        self.send(Action::Answered(ticket, answer));
    }

    fn act(&mut self, action: Action) {
        self.send(action);
        while !self.jobs.is_empty() {
            self.answer_one();
        }
    }

    fn scenario(&self) -> &Scenario {
        &self.state.shown.as_ref().unwrap().scenario
    }

    fn place(&self) -> (Stage, u32) {
        (self.scenario().settings.stage, self.scenario().settings.step)
    }
}

fn inject(seed: u32) -> Action {
    Action::change(move |scenario| scenario.edits.push(Edit::Inject { seed }))
}

#[test]
fn undo_and_redo_cover_edits_and_not_moves() {
    let mut page = Page::open("#stage=channel");
    assert_eq!(page.state.can_undo_and_redo(), (false, false));
    page.act(inject(1));
    page.act(inject(2));
    page.act(Action::Move(Move::ToStage(Stage::List)));
    page.act(Action::Undo);
    assert_eq!(page.scenario().edits, [Edit::Inject { seed: 1 }]);
    page.act(Action::Redo);
    assert_eq!(page.scenario().edits.len(), 2);
    page.act(Action::Undo);
    page.act(inject(3));
    assert_eq!(page.state.can_undo_and_redo(), (true, false));
}

#[test]
fn a_refusal_leaves_the_state_and_the_history() {
    let mut page = Page::open("#stage=channel");
    let before = page.scenario().clone();
    page.act(Action::change(|scenario| scenario.edits.push(Edit::Drop { row: 99 })));
    assert_eq!(page.state.refused_key().as_deref(), Some("edits"));
    assert_eq!((page.scenario(), page.state.can_undo_and_redo()), (&before, (false, false)));
}

#[test]
fn a_link_keeps_its_address_until_it_is_changed() {
    let mut page = Page::open("#m=5");
    assert_eq!(page.address, None);
    page.act(Action::StepLetter(Letter::M, true));
    assert!(page.address.unwrap().contains("&m=6&"));
}

#[test]
fn numbers_wait_until_they_fit_in_whatever_order_they_come() {
    use Letter::{H, K, M, N, S};
    let typed = [(N, 32), (K, 8), (H, 16), (S, 4), (M, 32)];
    for (first, stride) in (0..5).flat_map(|first| (1..5).map(move |stride| (first, stride))) {
        let mut page = Page::open("#code=folded");
        for (letter, value) in (0..5).map(|turn| typed[(first + turn * stride) % 5]) {
            page.act(Action::SetLetter(letter, value));
        }
        let parameters = page.state.shown.unwrap().summary.parameters;
        assert_eq!((parameters, page.state.wish), (Parameters::folded(2, 32, 32, 8, 4, 16), None));
    }
}

#[test]
fn a_waiting_number_changes_nothing_and_can_be_undone() {
    let mut page = Page::open("#m=6&n=4&edits=inject:1");
    let before = page.scenario().clone();
    page.act(Action::SetLetter(Letter::N, 7));
    assert!(page.state.wish.is_some() && page.scenario() == &before);
    page.act(Action::Undo);
    assert!(page.state.wish.is_none() && page.scenario() == &before);
}

#[test]
fn raising_h_or_s_leads_to_the_family_that_has_it() {
    for (link, letter, expected) in [
        ("#m=6&n=4", Letter::H, Parameters::folded(2, 6, 4, 2, 2, 2)),
        ("#code=kk&m=6&n=4", Letter::S, Parameters::subspace(2, 6, 4, 2, 2)),
        ("#code=gabidulin&m=6&n=6&k=2", Letter::H, Parameters::folded(2, 6, 6, 2, 1, 2)),
    ] {
        let mut page = Page::open(link);
        page.act(Action::StepLetter(letter, true));
        assert_eq!(page.state.shown.unwrap().summary.parameters, expected);
    }
}

#[test]
fn only_the_newest_request_is_shown() {
    let mut page = Page::open("#stage=channel");
    (1..=3).for_each(|seed| page.send(inject(seed)));
    assert_eq!(page.jobs.len(), 1);
    page.answer_one();
    assert_eq!(page.scenario().edits, []);
    page.answer_one();
    assert_eq!((page.scenario().edits.len(), page.aborts, page.state.is_busy()), (3, 0, false));
}

#[test]
fn an_overdue_job_is_replaced_and_its_late_answer_dropped() {
    let mut page = Page::open("#stage=channel");
    page.send(inject(1));
    page.send(Action::Overdue(page.jobs[0].0));
    assert!(page.state.progress().is_some());
    page.send(inject(2));
    assert_eq!((page.aborts, page.jobs.len()), (1, 2));
    page.answer_one();
    assert!(page.state.is_busy() && page.scenario().edits.is_empty());
    page.answer_one();
    assert_eq!(page.scenario().edits.len(), 2);
}

#[test]
fn cancelling_returns_to_the_last_finished_state() {
    let mut page = Page::open("#stage=channel");
    page.send(inject(1));
    page.act(Action::Cancel);
    assert_eq!((page.scenario().edits.len(), page.state.can_undo_and_redo()), (0, (false, false)));
}

#[test]
fn quick_moves_wait_for_the_steps_of_the_next_stage() {
    let mut page = Page::open("#m=4&n=3&stage=channel");
    (0..4).for_each(|_| page.send(Action::Move(Move::By(1))));
    page.act(Action::Settled);
    assert_eq!(page.place(), (Stage::Interpolate, 3));
    page.act(Action::Move(Move::By(1)));
    assert_eq!(page.place(), (Stage::Recover, 0));
    page.act(Action::Move(Move::By(-1)));
    assert_eq!(page.place(), (Stage::Interpolate, LAST));
}

#[test]
fn a_presentation_takes_the_steps_on_the_stepped_figure() {
    let mut page = Page::open("#m=4&n=2&k=1&stage=interpolate&mode=present");
    page.outline = Outline(vec![(FigureId::Points, false), (FigureId::Method, true)]);
    let mut walk = Vec::new();
    for _ in 0..4 {
        page.act(Action::Move(Move::By(1)));
        walk.push((page.place(), page.scenario().settings.show.first().copied()));
    }
    let on_method = |step| ((Stage::Interpolate, step), Some(FigureId::Method));
    assert_eq!(walk, [on_method(0), on_method(1), on_method(2), ((Stage::Recover, 0), None)]);
    assert_eq!(page.scenario().settings.mode, Mode::Present);
}

#[test]
fn a_numbered_figure_keeps_its_meaning_when_the_page_is_rearranged() {
    use FigureId::{Dimensions, ReceivedSubspace, Words};
    let outline = Outline([Dimensions, Words, ReceivedSubspace].map(|id| (id, false)).into());
    let place = |figure| outline.place(&Settings { figure, ..Settings::default() });
    assert_eq!([1, 2, 3, LAST].map(place), [2, 0, 2, 2]);
}

#[test]
fn an_experiment_runs_all_its_trials_and_ends_with_its_view() {
    let mut page = Page::open("#view=experiment&trials=3");
    let trials = page.state.trials.clone().unwrap();
    assert_eq!((trials.done_and_total(), &trials.status), ((30, 30), &Status::Finished(0.0)));
    page.act(Action::Move(Move::ToStage(Stage::Encode)));
    assert!(page.state.trials.is_none());
}

#[test]
fn shortcuts_work_on_any_layout_and_with_caps_lock() {
    let press = |key: &str, code: &str, command| {
        Press { key: key.into(), code: code.into(), command, ..Press::default() }
            .action(Stepping::default())
    };
    for (key, code) in [("z", "KeyZ"), ("Z", "KeyZ"), ("я", "KeyZ"), ("z", "KeyY")] {
        assert!(matches!(press(key, code, true), Some(Action::Undo)), "{key} at {code}");
    }
    assert!(press("w", "KeyZ", true).is_none());
    assert!(matches!(press("З", "KeyP", false), Some(Action::Present(true))));
    let stage = press("é", "Digit2", false);
    assert!(matches!(stage, Some(Action::Move(Move::ToStage(Stage::Channel)))));
}

#[test]
fn a_field_keeps_its_keys_but_for_the_clicker() {
    let presenting = Stepping { is_presenting: true, ..Stepping::default() };
    let press = |key: &str| {
        Press { key: key.into(), focus: Focus::Field, ..Press::default() }.action(presenting)
    };
    assert!(matches!(press("PageDown"), Some(Action::Move(Move::By(1)))));
    assert!(["p", "2", " ", "ArrowRight", "Home"].into_iter().all(|key| press(key).is_none()));
}
