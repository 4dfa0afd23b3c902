//! Prints the median milliseconds of a call on the scenario in standard input. `time decode` times
//! `Decoder::decode`, and `time run` times `run`. The field is built before either.
//!
//! `scripts/bench against` also builds this with earlier commits, so it keeps to the oldest API.

use std::error::Error;
use std::time::{Duration, Instant};
use subspace_explorer::{Code, Decoder, Element, run};

const BUDGET: Duration = Duration::from_millis(100);

fn median_ms<T, E>(mut call: impl FnMut() -> Result<T, E>) -> Result<f64, E> {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.is_empty() || start.elapsed() < BUDGET {
        let start = Instant::now();
        drop(std::hint::black_box(call()?));
        times.push(start.elapsed());
    }
    times.sort();
    Ok(times[times.len() / 2].as_secs_f64() * 1e3)
}

fn received(code: &Code, scenario: &str) -> Result<Vec<Vec<Element>>, Box<dyn Error>> {
    let mut report = serde_json::to_value(run(scenario)?)?;
    let rows: Vec<Vec<String>> = serde_json::from_value(report["received"].take())?;
    let row = |row: &Vec<String>| row.iter().map(|text| code.element(text)).collect();
    Ok(rows.iter().map(row).collect::<Result<_, _>>()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let call = std::env::args().nth(1).filter(|call| call == "decode" || call == "run");
    let call = call.ok_or("Name the call to time: decode or run.")?;
    let scenario = std::io::read_to_string(std::io::stdin())?;
    let code = Code::from_scenario(&scenario)?;
    let milliseconds = if call == "run" {
        median_ms(|| run(&scenario))?
    } else {
        let word = received(&code, &scenario)?;
        median_ms(|| Decoder::default().decode(&code, &word))?
    };
    println!("{milliseconds}");
    Ok(())
}
