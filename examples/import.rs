//! Decodes a received matrix from a file: `import '#q=2&m=6&n=4&k=2&s=2' received.csv`.

use std::error::Error;
use std::process::ExitCode;
use subspace_explorer::{Code, Decoder, Element};

fn main() -> ExitCode {
    decode_file().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn decode_file() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [scenario, path] = &arguments[..] else { return Err("usage: import SCENARIO FILE".into()) };
    let code = Code::from_scenario(scenario)?;
    let (received, notes) = code.read_word(&std::fs::read(path)?)?;
    notes.iter().for_each(|note| eprintln!("{note}"));
    let spell = |row: &Vec<Element>| {
        row.iter().map(|element| code.decimal(element)).collect::<Vec<_>>().join(",")
    };
    received.iter().for_each(|row| println!("received {}", spell(row)));
    let list = Decoder::default()
        .decode(&code, &received)?
        .list()
        .ok_or("The list is past a limit, and so incomplete.")?;
    list.iter().for_each(|message| println!("message {}", spell(message)));
    Ok(())
}
