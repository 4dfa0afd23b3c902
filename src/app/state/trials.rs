//! An experiment: shares its trials out in batches, and adds up what comes back.

use subspace_explorer::Damage;
use subspace_explorer::explain::experiment::{self, Tallies};
use subspace_explorer::explain::{Answer, Query, Request, Scenario, Snapshot, changes};

/// Everything that the numbers depend on.
#[derive(Clone, PartialEq)]
pub struct Plan {
    /// Only the code and the seed.
    pub scenario: Scenario,
    pub trials: u32,
    pub erasures: usize,
}

impl Plan {
    pub fn of(snapshot: &Snapshot) -> Self {
        let Scenario { modulus, gamma, points, seed, settings, .. } = snapshot.scenario.clone();
        let parameters = snapshot.summary.parameters;
        Self {
            scenario: Scenario { modulus, gamma, points, seed, ..Scenario::of(parameters) },
            trials: settings.trials,
            erasures: (settings.trialrho as usize).min(parameters.max_damage().erasures),
        }
    }
}

/// Some trials of one point of the sweep, given to one worker.
#[derive(Clone, Copy)]
pub struct Batch {
    run: u32,
    pub worker: usize,
    point: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Running,
    Cancelled,
    Failed(String),
    /// After so many milliseconds.
    Finished(f64),
}

#[derive(Clone, PartialEq)]
pub struct Trials {
    pub plan: Plan,
    pub points: Vec<(Damage, Tallies)>,
    pub status: Status,
    /// Tells this run's answers from those of an earlier one.
    run: u32,
    batch_size: u32,
    batches_sent: u32,
}

impl Trials {
    pub fn new(plan: Plan, run: u32) -> Self {
        let (parameters, erasures) = (changes::parameters(&plan.scenario), plan.erasures);
        let points = experiment::sweep(&parameters, erasures)
            .map(|errors| (Damage { errors, erasures }, Tallies::default()))
            .collect();
        let cost = (parameters.n() as f64 * parameters.equations_per_row() as f64).powi(2)
            * (parameters.variables() * parameters.field_degree()) as f64;
        let batch_size = (4e5 / cost).clamp(1.0, 500.0) as u32;
        Self { plan, points, status: Status::Running, run, batch_size, batches_sent: 0 }
    }

    pub fn done_and_total(&self) -> (u32, u32) {
        let done = self.points.iter().map(|(_, tallies)| tallies[0].trials()).sum();
        (done, self.plan.trials * self.points.len() as u32)
    }

    /// The points take turns, so that the whole plot sharpens together.
    pub fn next_batch(&mut self, worker: usize) -> Option<(Batch, Request)> {
        let count = self.points.len() as u32;
        let point = (self.batches_sent % count) as usize;
        let first = self.batches_sent / count * self.batch_size;
        let numbers = first..self.plan.trials.min(first + self.batch_size);
        self.batches_sent += 1;
        (!numbers.is_empty()).then(|| {
            let query = Query::Trials(self.points[point].0, numbers);
            let request = Request { scenario: self.plan.scenario.clone(), query };
            (Batch { run: self.run, worker, point }, request)
        })
    }

    pub fn awaits(&self, batch: Batch) -> bool {
        batch.run == self.run && self.status == Status::Running
    }

    pub fn add(&mut self, batch: Batch, answer: Answer, elapsed: f64) {
        match answer {
            Answer::Tallied(tallies) => {
                for (sum, tally) in self.points[batch.point].1.iter_mut().zip(tallies) {
                    tally.0.into_iter().for_each(|bin| sum.add(bin));
                }
                let (done, total) = self.done_and_total();
                if done == total {
                    self.status = Status::Finished(elapsed);
                }
            }
            Answer::Refused(refusal) => self.status = Status::Failed(refusal.message),
            _ => self.status = Status::Cancelled,
        }
    }
}
