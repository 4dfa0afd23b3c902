//! A decoded scenario as a file for another program.

mod json;
mod latex;
mod sage;
mod systems;
pub(crate) mod working;

pub use systems::System;
pub(crate) use systems::matrix;

use crate::algebra::Row;
use crate::code::Code;
use crate::keyword::keywords;
use crate::scenario::{Run, erased};

keywords! {
    /// A kind of file, spelt as its name.
    pub enum Export {
        #[default]
        Scenario = "scenario.json",
        Report = "report.json",
        Codeword = "codeword.csv",
        Received = "received.csv",
        ReceivedDigits = "received-digits.csv",
        ErrorDigits = "error-digits.csv",
        Latex = "worked-example.tex",
        Sage = "check.sage",
    }
}

pub(crate) fn write(run: &Run, export: Export) -> String {
    let instance = &run.instance;
    let code = &instance.code;
    match export {
        Export::Scenario => json::write(&instance.scenario.entries()),
        Export::Report => json::write(&run.report()),
        Export::Codeword => elements_csv(code, &instance.codeword),
        Export::Received => elements_csv(code, &instance.received()),
        Export::ReceivedDigits => digits_csv(code, &instance.received()),
        Export::ErrorDigits => {
            digits_csv(code, &code.residual(&instance.message, &instance.received()))
        }
        Export::Latex => latex::write(run),
        Export::Sage => sage::write(run),
    }
}

fn block_names(code: &Code) -> impl Iterator<Item = String> {
    let first_y = code.parameters.first_y();
    (0..code.parameters.row_width())
        .map(move |block| if block < first_y { "x".into() } else { format!("y{block}") })
}

/// Every cell is a plain name or number, so none needs quoting. An erased row has a mark in each.
fn csv(header: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let marks = vec![erased::MARK.to_string(); header.len()];
    let rows = rows.map(|cells| if cells.is_empty() { marks.clone() } else { cells });
    std::iter::once(header).chain(rows).map(|cells| cells.join(",") + "\n").collect()
}

/// Where a spreadsheet would round a decimal, the whole file is in hexadecimal, which it keeps as text.
fn elements_csv(code: &Code, rows: &[Row]) -> String {
    let is_long = rows.iter().flatten().any(|element| code.decimal(element).len() > 11);
    let cell = |element| {
        if is_long { format!("{:#x}", code.field.integer(element)) } else { code.decimal(element) }
    };
    csv(block_names(code).collect(), rows.iter().map(|row| row.iter().map(cell).collect()))
}

fn digits_csv(code: &Code, rows: &[Row]) -> String {
    let header = block_names(code)
        .flat_map(|name| (0..code.field.degree()).map(move |index| format!("{name}_{index}")));
    let digits = |row: &Row| {
        row.iter()
            .flat_map(|element| code.field.coordinates(element))
            .map(|digit| digit.to_string())
            .collect()
    };
    csv(header.collect(), rows.iter().map(digits))
}
