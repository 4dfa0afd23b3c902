//! Prints how many trials a second one core runs at the radius of the scenario in standard input.
//! `trials 5000` runs just so many, for a profiler.
//!
//! `scripts/bench against` also builds this with earlier commits, so it keeps to the oldest API.

use std::error::Error;
use std::time::{Duration, Instant};
use subspace_explorer::{Code, Damage, Experiment, Interpolants};

const BUDGET: Duration = Duration::from_millis(200);
const BATCH: u32 = 1_000;
const MOST: u32 = 1_000_000;

fn main() -> Result<(), Box<dyn Error>> {
    let exact: Option<u32> = std::env::args().nth(1).map(|count| count.parse()).transpose()?;
    let code = Code::from_scenario(&std::io::read_to_string(std::io::stdin())?)?;
    let errors = code.parameters().radius(0).ok_or("This code has no radius.")?;
    let trials = exact.unwrap_or(MOST);
    let experiment = Experiment::new(code, 0, trials, 0)?;
    let (start, mut done) = (Instant::now(), 0);
    while done < trials && (exact.is_some() || start.elapsed() < BUDGET) {
        let outcomes =
            experiment.run(Damage { errors, erasures: 0 }, done..trials.min(done + BATCH))?;
        if outcomes.recovered(Interpolants::All) < outcomes.trials() {
            return Err("A message was not recovered.".into());
        }
        done += outcomes.trials();
    }
    println!("{}", f64::from(done) / start.elapsed().as_secs_f64());
    Ok(())
}
