//! Runs the page's experiment or race on every core: `experiment '#race=on&trials=10000' > race.csv`.
//!
//! The CSV goes to standard output, and progress to standard error.

use std::error::Error;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::sync::{Mutex, mpsc};
use std::thread;
use subspace_explorer::{Experiment, Outcomes, Race};

const USAGE: &str = "usage: experiment SCENARIO, a link or JSON such as '#m=6&n=4&trials=1000'";

fn main() -> ExitCode {
    match write_csv() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn write_csv() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [scenario] = &arguments[..] else { return Err(USAGE.into()) };
    if scenario == "--help" || scenario == "-h" {
        return Ok(writeln!(io::stdout(), "{USAGE}")?);
    }
    let race = Race::from_scenario(&scenario.to_string_lossy())?;
    let trials = |experiment: &Experiment| {
        u64::from(experiment.trials()) * experiment.damages().len() as u64
    };
    let mut progress = Progress { total: race.experiments().iter().map(trials).sum(), done: 0 };
    let run = |experiment| run_on_every_core(experiment, &mut progress);
    let outcomes: Vec<_> = race.experiments().iter().map(run).collect::<Result<_, _>>()?;
    Ok(io::stdout().write_all(race.csv(&outcomes)?.as_bytes())?)
}

fn run_on_every_core(
    experiment: &Experiment,
    progress: &mut Progress,
) -> Result<Vec<Outcomes>, Box<dyn Error>> {
    let (damages, trials) = (experiment.damages(), experiment.trials());
    let mut sums: Vec<Outcomes> =
        damages.iter().map(|&damage| experiment.run(damage, 0..0)).collect::<Result<_, _>>()?;
    // Small batches keep every core busy to the end, and the progress even.
    let size = trials.div_ceil(200);
    let batches = (0..trials).step_by(size as usize).flat_map(|first| {
        (0..damages.len()).map(move |point| (point, first..trials.min(first + size)))
    });
    let batches = Mutex::new(batches);
    let next_batch = || batches.lock().ok()?.next();

    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            let (sender, damages) = (sender.clone(), &damages);
            scope.spawn(move || {
                while let Some((point, numbers)) = next_batch() {
                    // After an error nobody listens, which stops every thread.
                    if sender.send((point, experiment.run(damages[point], numbers))).is_err() {
                        break;
                    }
                }
            });
        }
        drop(sender);
        for (point, outcomes) in results {
            let outcomes = outcomes?;
            sums[point].merge(&outcomes)?;
            progress.advance(outcomes.trials());
        }
        Ok(sums)
    })
}

struct Progress {
    total: u64,
    done: u64,
}

impl Progress {
    /// A terminal has one line that is rewritten, and a log gets a line for each tenth.
    fn advance(&mut self, trials: u32) {
        let (is_terminal, before, total) = (io::stderr().is_terminal(), self.done, self.total);
        self.done += u64::from(trials);
        let step = |done: u64| done * if is_terminal { 100 } else { 10 } / total;
        if step(self.done) > step(before) {
            let end = if is_terminal && self.done < total { '\r' } else { '\n' };
            eprint!("{} of {total} trials{end}", self.done);
        }
    }
}
