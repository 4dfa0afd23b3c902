//! An experiment: shares its trials out in batches, and adds up what comes back.

use subspace_explorer::explain::experiment::{Entrant, Lane, merge};
use subspace_explorer::explain::{Answer, Query, Request, Snapshot};

/// A batch should take about this long: enough to hide the messages, and little to lose at Cancel.
const BATCH_MS: f64 = 60.0;
const MOST_GROWTH: f64 = 6.0;
/// Before this, the workers' start would spoil an estimate of the time left.
const SETTLING_MS: f64 = 1_500.0;

/// Everything that the numbers depend on.
#[derive(Clone, PartialEq)]
pub struct Plan {
    pub entrants: Vec<Entrant>,
    pub trials: u32,
}

impl Plan {
    pub fn of(snapshot: &Snapshot) -> Self {
        Self { entrants: snapshot.race.clone(), trials: snapshot.scenario.settings.trials }
    }
}

/// Some trials of one code at one damage, given to one worker.
#[derive(Clone, Copy)]
pub struct Batch {
    run: u32,
    pub worker: usize,
    pace: usize,
    size: u32,
    sent_at: f64,
}

/// How far one point of one code has come. Trials differ in cost by millions, so each point finds
/// its own size of batch.
#[derive(Clone, PartialEq)]
struct Pace {
    lane: usize,
    point: usize,
    sent: u32,
    done: u32,
    spent_ms: f64,
    batch_size: u32,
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
    /// One for each entrant.
    pub lanes: Vec<Lane>,
    pub status: Status,
    /// Tells this run's answers from those of an earlier one.
    run: u32,
    paces: Vec<Pace>,
    /// When the last answer came.
    elapsed_ms: f64,
}

impl Trials {
    pub fn new(plan: Plan, run: u32) -> Self {
        let (mut lanes, mut paces) = (Vec::new(), Vec::new());
        for (lane, Entrant { parameters, scenario, damages, .. }) in
            plan.entrants.iter().enumerate()
        {
            let points = damages.iter().map(|&damage| (damage, Default::default())).collect();
            lanes.push(Lane {
                parameters: *parameters,
                adversary: scenario.settings.adversary,
                points,
            });
            let pace = |point| Pace { lane, point, sent: 0, done: 0, spent_ms: 0.0, batch_size: 1 };
            paces.extend((0..damages.len()).map(pace));
        }
        Self { plan, lanes, status: Status::Running, run, paces, elapsed_ms: 0.0 }
    }

    pub fn done_and_total(&self) -> (u64, u64) {
        let done = self.paces.iter().map(|pace| u64::from(pace.done)).sum();
        (done, u64::from(self.plan.trials) * self.paces.len() as u64)
    }

    /// From what each point's trials have cost so far. `None` until all have had some.
    pub fn seconds_left(&self) -> Option<f64> {
        let (mut spent, mut left) = (0.0, 0.0);
        for pace in &self.paces {
            spent += pace.spent_ms;
            left += pace.spent_ms * f64::from(self.plan.trials - pace.done) / f64::from(pace.done);
        }
        let seconds = self.elapsed_ms * left / spent / 1e3;
        (self.elapsed_ms > SETTLING_MS && seconds.is_finite()).then_some(seconds)
    }

    /// The point that is furthest behind goes next, so that the whole plot sharpens together.
    pub fn next_batch(&mut self, worker: usize) -> Option<(Batch, Request)> {
        let (index, pace) = self.paces.iter_mut().enumerate().min_by_key(|(_, pace)| pace.sent)?;
        let numbers = pace.sent..self.plan.trials.min(pace.sent + pace.batch_size);
        pace.sent = numbers.end;
        let (run, size) = (self.run, numbers.len() as u32);
        (size > 0).then(|| {
            let query = Query::Trials(self.lanes[pace.lane].points[pace.point].0, numbers);
            let scenario = self.plan.entrants[pace.lane].scenario.clone();
            let batch = Batch { run, worker, pace: index, size, sent_at: self.elapsed_ms };
            (batch, Request { scenario, query })
        })
    }

    pub fn awaits(&self, batch: Batch) -> bool {
        batch.run == self.run && self.status == Status::Running
    }

    pub fn add(&mut self, batch: Batch, answer: Answer, elapsed: f64) {
        self.elapsed_ms = elapsed;
        match answer {
            Answer::Tallied(tallies) => {
                let (pace, took) = (&mut self.paces[batch.pace], elapsed - batch.sent_at);
                merge(&mut self.lanes[pace.lane].points[pace.point].1, &tallies);
                (pace.done, pace.spent_ms) = (pace.done + batch.size, pace.spent_ms + took);
                let size = f64::from(batch.size) * MOST_GROWTH.min(BATCH_MS / took);
                pace.batch_size = (size.ceil() as u32).clamp(1, self.plan.trials);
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

#[cfg(test)]
mod tests {
    use super::*;
    use subspace_explorer::explain::{Scenario, Session};

    #[test]
    fn batches_find_their_size_and_the_time_left_counts_dear_points_as_dear() {
        let scenario = Scenario::parse("#view=experiment&trials=100000000&trialto=1").unwrap().0;
        let request = Request { scenario, query: Query::Show };
        let Answer::Shown(snapshot) = Session::new(|| 0.0).answer(&request, &mut |_, _, _| ())
        else {
            panic!("the link was refused");
        };
        let (mut trials, mut clock) = (Trials::new(Plan::of(&snapshot), 1), 0.0);
        assert_eq!(trials.seconds_left(), None);
        for _ in 0..400 {
            let (batch, _) = trials.next_batch(0).unwrap();
            clock += f64::from(batch.size) * [0.01, 0.09][batch.pace];
            trials.add(batch, Answer::Tallied(Default::default()), clock);
        }
        let sizes: Vec<u32> = trials.paces.iter().map(|pace| pace.batch_size / 10).collect();
        assert_eq!(sizes, [600, 66]);
        // Each of the 10^8 pairs of trials takes a tenth of a millisecond.
        assert!((trials.seconds_left().unwrap() + clock / 1e3 - 1e4).abs() < 0.01);
    }
}
