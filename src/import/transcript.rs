//! From a copy of a terminal to the printout in it. Lines are blanked and never removed, so that
//! messages name the right one.

use super::sheet::{is_prose, split_cells};
use crate::error::{Result, require};
use crate::notation::expression::brackets::{CLOSERS, OPENERS};
use std::ops::Range;

/// What precedes a command. Here and below, # stands for a number.
const PROMPTS: [&str; 16] = [
    "sage:",
    "gap>",
    "brk>",
    "gp >",
    "(#:#) gp >",
    "? ",
    ">>>",
    ">>",
    ">",
    "octave:#>",
    "octave>",
    "julia>",
    "In [#]:",
    "In[#]:=",
    "....:",
    "   ...:",
];
/// What precedes a result.
const LABELS: [&str; 5] =
    ["%# =", "Out[#]:", "Out[#]=", "Out[#]//MatrixForm=", "Out[#]//InputForm="];
/// Lines that say what a matrix is over.
const DESCRIPTIONS: [&str; 7] = [
    "GF(#^#) array",
    "GF(#) array",
    "Array elements",
    "Finite Field ",
    "Finite field ",
    "z = Z(",
    "Vector space of ",
];
/// What SageMath and GAP print in place of a large matrix.
const SUMMARIES: [&str; 8] = [
    "# x # dense matrix",
    "# x # sparse matrix",
    "<a #x# matrix",
    "<an immutable ",
    "<a GF2 vector",
    "< immutable compressed",
    "< mutable compressed",
    "<a mutable ",
];

/// What follows the pattern at the start of the line.
pub fn after<'a>(pattern: &str, line: &'a str) -> Option<&'a str> {
    let mut parts = pattern.split('#');
    let rest = line.strip_prefix(parts.next()?)?;
    parts.try_fold(rest, |rest, part| {
        let tail = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        tail.strip_prefix(part).filter(|_| tail.len() < rest.len())
    })
}

fn after_any<'a>(patterns: &[&str], line: &'a str) -> Option<&'a str> {
    patterns.iter().find_map(|pattern| after(pattern, line))
}

fn is_description(line: &str) -> bool {
    let line = line.trim();
    let value = line.split_once("= ").map_or(line, |(_, value)| value);
    let is_size = after_any(&["#×# ", "#x# "], value).is_some()
        && ["matrix", "array", "vector"].iter().any(|kind| value.ends_with(kind));
    let is_field = [line, value].iter().any(|text| after_any(&DESCRIPTIONS, text).is_some());
    is_size || after("#×#", value) == Some("") || (is_field && !line.contains('['))
}

fn is_summary(line: &str) -> bool {
    after_any(&SUMMARIES, line.trim_start()).is_some()
}

/// Whether lines of output could be a word, unlike a remark or a single value.
fn holds_word(lines: &[&str]) -> bool {
    let has_number = |line: &str| line.contains(|c: char| c.is_ascii_digit());
    let rows = lines.iter().filter(|line| has_number(line) && !is_prose(line));
    lines.iter().any(|line| line.contains('[') || line.starts_with(OPENERS) || is_summary(line))
        || rows.flat_map(|row| split_cells(row)).nth(1).is_some()
}

/// Joins the lines that GAP, Magma and PARI/GP break with a backslash, and MATLAB with three dots.
pub fn unwrapped(text: &str) -> String {
    let (mut joined, mut swallowed) = (String::new(), 0);
    let (mut depth, mut is_nested) = (0_isize, false);
    for line in text.lines() {
        depth += depth_change(line);
        is_nested |= line.contains("[[");
        // NumPy's dots stand for entries, and come in nested brackets or after a comma.
        let before_dots = line.trim_end().strip_suffix("...").filter(|before| {
            depth == 1 && !is_nested && before.ends_with(' ') && !before.trim().is_empty()
        });
        match line.strip_suffix('\\').filter(|start| !start.ends_with('\\')).or(before_dots) {
            Some(start) => {
                joined.push_str(start);
                swallowed += 1;
            }
            None => {
                joined.push_str(line);
                joined.extend(std::iter::repeat_n('\n', 1 + std::mem::take(&mut swallowed)));
            }
        }
    }
    joined
}

fn depth_change(line: &str) -> isize {
    line.matches(OPENERS).count() as isize - line.matches(CLOSERS).count() as isize
}

/// The lines without their prompts and labels, and the range of each command's output.
fn lines_and_outputs(text: &str) -> (Vec<&str>, Vec<Range<usize>>) {
    let (mut lines, mut outputs) = (Vec::new(), Vec::<Range<usize>>::new());
    let (mut depth, mut in_command) = (0, false);
    for (index, line) in text.lines().enumerate() {
        let prompted = after_any(&PROMPTS, line).or((line.trim_end() == "?").then_some(""));
        // A row that mail quoted is no command of Magma's, which would end in a semicolon.
        let is_quoted = line.strip_prefix('>').is_some_and(|rest| {
            rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || OPENERS.contains(&c))
                && !rest.contains(';')
        });
        // An open bracket carries a command or a result on to the next line.
        if depth <= 0 {
            (depth, in_command) = (0, prompted.is_some() && !is_quoted);
        }
        let continued = line.strip_prefix("... ").filter(|_| in_command);
        let line = prompted.or(continued).or(after_any(&LABELS, line)).unwrap_or(line);
        depth += depth_change(line);
        lines.push(if is_description(line) { "" } else { line });
        match outputs.last_mut() {
            _ if in_command => (),
            Some(last) if last.end == index => last.end += 1,
            _ => outputs.push(index..index + 1),
        }
    }
    (lines, outputs)
}

/// The last output that could be a word. Where there is none, the commands may hold one.
pub fn printout(text: &str, notes: &mut Vec<String>) -> Result<String> {
    let (mut lines, mut outputs) = lines_and_outputs(text);
    outputs.retain(|output| holds_word(&lines[output.clone()]));
    if let Some(last) = outputs.pop() {
        lines.truncate(last.end);
        lines[..last.start].fill("");
        if !outputs.is_empty() {
            let line = last.start + 1;
            notes
                .push(format!("The text has several results. The last, at line {line}, was read."));
        }
    }
    let summary = lines.iter().position(|line| is_summary(line));
    require!(
        summary.is_none() || lines.iter().any(|line| line.contains('[')),
        "received",
        "Line {} describes a matrix, whose entries were left out. Print it with print() in SageMath, or Print() in GAP.",
        summary.unwrap_or(0) + 1
    );
    Ok(lines.join("\n"))
}
