//! Shares the trials out to workers, and adds up what comes back.

use super::charts;
use crate::browser::client::Client;
use crate::browser::{self, now, window};
use crate::ui::Ui;
use crate::widgets::{button, div, element};
use std::ops::Range;
use subspace_explorer::Damage;
use subspace_explorer::explain::experiment::{self, Tallies};
use subspace_explorer::explain::settings::Mode;
use subspace_explorer::explain::{Answer, Query, Request, Scenario};
use yew::prelude::*;

const MOST_WORKERS: usize = 4;
const REDRAW_INTERVAL_MS: f64 = 100.0;

/// Everything that the numbers depend on.
#[derive(PartialEq)]
pub struct Plan {
    /// Only the code and the seed.
    pub scenario: Scenario,
    pub trials: u32,
    pub erasures: usize,
}

impl Plan {
    pub fn of(ui: &Ui) -> Self {
        let Scenario { modulus, gamma, points, seed, .. } = ui.scenario();
        let (modulus, gamma, points) = (modulus.clone(), gamma.clone(), points.clone());
        Self {
            scenario: Scenario {
                modulus,
                gamma,
                points,
                seed: *seed,
                ..Scenario::of(ui.parameters())
            },
            trials: ui.settings().trials,
            erasures: (ui.settings().trialrho as usize).min(ui.parameters().max_damage().erasures),
        }
    }
}

pub enum Message {
    /// From the run with this number: a worker, a point of the sweep, and the answer.
    Answered(u32, usize, usize, Answer),
    Cancel,
    Restart,
}

pub struct Runner {
    plan: Plan,
    run: u32,
    /// Empty when nothing runs.
    workers: Vec<Client>,
    points: Vec<(Damage, Tallies)>,
    batch: u32,
    batches_sent: u32,
    failure: Option<String>,
    started: f64,
    drawn: f64,
}

impl Runner {
    fn start(context: &Context<Self>, run: u32) -> Self {
        let (plan, parameters) = (Plan::of(context.props()), context.props().parameters());
        let damages = experiment::sweep(&parameters, plan.erasures)
            .map(|errors| Damage { errors, erasures: plan.erasures });
        let cost = (parameters.n() * parameters.equations_per_row()).pow(2) as f64
            * (parameters.variables() * parameters.field_degree()) as f64;
        let cores = (window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS);
        let mut runner = Self {
            run,
            workers: (0..cores).map(|_| Client::default()).collect(),
            points: damages.map(|damage| (damage, Tallies::default())).collect(),
            batch: (4e5 / cost).clamp(1.0, 500.0) as u32,
            batches_sent: 0,
            failure: None,
            started: now(),
            drawn: now(),
            plan,
        };
        (0..cores).for_each(|worker| runner.feed(context, worker));
        runner
    }

    /// The points take turns, so that the whole plot sharpens together.
    fn next_batch(&mut self) -> Option<(usize, Range<u32>)> {
        let count = self.points.len() as u32;
        let (point, first) = (self.batches_sent % count, self.batches_sent / count * self.batch);
        self.batches_sent += 1;
        (first < self.plan.trials)
            .then(|| (point as usize, first..self.plan.trials.min(first + self.batch)))
    }

    fn feed(&mut self, context: &Context<Self>, worker: usize) {
        let Some((point, numbers)) = self.next_batch() else { return };
        let request = Request {
            scenario: self.plan.scenario.clone(),
            query: Query::Trials(self.points[point].0, numbers),
        };
        let (link, run) = (context.link().clone(), self.run);
        self.workers[worker].ask(&request, move |answer| {
            link.send_message(Message::Answered(run, worker, point, answer))
        });
    }

    fn done_and_total(&self) -> (u32, u32) {
        (
            self.points.iter().map(|(_, tallies)| tallies[0].trials()).sum(),
            self.plan.trials * self.points.len() as u32,
        )
    }
}

impl Component for Runner {
    type Message = Message;
    type Properties = Ui;

    fn create(context: &Context<Self>) -> Self {
        Self::start(context, 0)
    }

    fn changed(&mut self, context: &Context<Self>, _: &Ui) -> bool {
        if Plan::of(context.props()) != self.plan {
            *self = Self::start(context, self.run + 1);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Answered(run, ..) if run != self.run || self.workers.is_empty() => {
                return false;
            }
            Message::Answered(_, worker, point, Answer::Tallied(tallies)) => {
                for (sum, tally) in self.points[point].1.iter_mut().zip(tallies) {
                    tally.0.into_iter().for_each(|bin| sum.add(bin));
                }
                let (done, total) = self.done_and_total();
                if done == total {
                    self.workers.clear();
                } else {
                    self.feed(context, worker);
                    if now() - self.drawn < REDRAW_INTERVAL_MS {
                        return false;
                    }
                }
            }
            Message::Answered(.., answer) => {
                self.failure = if let Answer::Refused(refusal) = answer {
                    Some(refusal.message)
                } else {
                    None
                };
                self.workers.clear();
            }
            Message::Cancel => self.workers.clear(),
            Message::Restart => *self = Self::start(context, self.run + 1),
        }
        self.drawn = now();
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (ui, link, (done, total)) = (context.props(), context.link(), self.done_and_total());
        let (status, action) = match (&self.failure, self.workers.is_empty(), done == total) {
            (Some(failure), ..) => (failure.clone(), None),
            (_, false, _) => (
                format!("{done} of {total} trials"),
                Some(button("Cancel", link.callback(|_| Message::Cancel))),
            ),
            (_, _, false) => (
                format!("Cancelled after {done} of {total} trials."),
                Some(button("Start again", link.callback(|_| Message::Restart))),
            ),
            _ => (
                format!("Finished {total} trials in {:.2} s.", (self.drawn - self.started) / 1e3),
                None,
            ),
        };
        let (parameters, points) = (ui.parameters(), self.points.clone());
        let download = button(
            "Download CSV",
            Callback::from(move |_| {
                browser::save("experiment.csv", &experiment::csv(&parameters, &points))
            }),
        );
        let bar = html! { <progress aria-label="Trials done" max={total.to_string()} value={done.to_string()} /> };
        let tools = div(
            "tools run",
            [download, bar, element("span", "note", status.into()), action.unwrap_or_default()],
        );
        let presented = (ui.settings().mode == Mode::Present)
            .then(|| (ui.settings().figure as usize).min(charts::COUNT - 1));
        let figures = charts::figures(ui, &self.plan, &self.points).into_iter().enumerate();
        let shown =
            figures.filter(|(index, _)| presented.is_none_or(|presented| presented == *index));
        html! { <>{tools}{div("figures", shown.map(|(_, figure)| figure.draw(ui)))}</> }
    }
}
