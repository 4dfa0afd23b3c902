//! Reads one scenario or link a line, and writes one report or refusal a line.

use std::io::{self, BufRead, Write};

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().split(b'\n') {
        let line = line?;
        let line = String::from_utf8_lossy(&line);
        if line.trim().is_empty() {
            continue;
        }
        // A link may come as a JSON string, which is how it can hold line breaks.
        let scenario = serde_json::from_str::<String>(&line).unwrap_or_else(|_| line.into_owned());
        let answer = match subspace_explorer::run(&scenario) {
            Ok(report) => serde_json::to_string(&report),
            Err(refusal) => serde_json::to_string(&refusal),
        };
        writeln!(output, "{}", answer?)?;
    }
    Ok(())
}
