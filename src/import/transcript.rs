//! From a copy of a terminal to the printout in it. Lines are blanked and never removed, so that
//! messages name the right one.

use super::cells::{is_prose, split_cells};
use super::leftovers::{Leftovers, Role};
use super::pattern::{after, after_any};
use crate::error::{Result, require};
use crate::notation::expression::brackets::{CLOSERS, OPENERS};
use std::ops::Range;

/// What precedes a command. Here and below, # stands for a number.
const PROMPTS: [&str; 18] = [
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
    "i# :",
    "(%i#)",
    "....:",
    "   ...:",
];
/// What a program puts before a result, on the same line.
const LABELS: [&str; 7] =
    ["%# =", "Out[#]:", "Out[#]=", "o# =", "(%o#)", "Array elements =", "Array elements:"];
/// Lines that start a result by saying what it is over.
const HEADERS: [&str; 5] =
    ["GF(#^#) array", "GF(#) array", "z = Z(", "Vector space of ", "#-element "];
/// Other lines in which a program describes a result, or a field.
const DESCRIPTIONS: [&str; 9] = [
    "Finite Field ",
    "Finite field ",
    "o# : ",
    "Time: ",
    "CPU times: ",
    "Wall time: ",
    "Elapsed time ",
    "time = ",
    "[# rows x # columns]",
];
/// Whole lines that only announce the rows of a subspace.
const ANNOUNCEMENTS: [&str; 3] = ["Echelonized basis:", "Basis matrix:", "User basis matrix:"];
/// The names of lines such as `modulus = 67`, among them galois's `properties`.
const PROPERTIES: [&str; 11] = [
    "modulus",
    "minpoly",
    "irreducible",
    "primitive_",
    "primitive poly",
    "is_primitive",
    "prim_poly",
    "galois field",
    "characteristic",
    "degree",
    "order",
];
/// The calls that make a field.
const CONSTRUCTORS: [&str; 6] =
    ["GF(", "galois.GF(", "FiniteField(", "finite_field(", "ffgen(", "ext<"];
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

/// What follows a label, which in Mathematica may name a form: `Out[3]//TableForm=`.
fn after_label(line: &str) -> Option<&str> {
    after_any(&LABELS, line.trim_start())
        .or_else(|| Some(after("Out[#]//", line)?.split_once('=')?.1))
}

/// The line, or what it assigns to a name.
fn with_value(line: &str) -> [&str; 2] {
    [line.trim(), line.split_once("= ").map_or(line, |(_, value)| value).trim()]
}

fn is_header(line: &str) -> bool {
    let [line, value] = with_value(line);
    let is_size = after_any(&["#×# ", "#x# "], value).is_some()
        && ["matrix", "array", "vector", "}:"].iter().any(|kind| value.ends_with(kind));
    let is_known = [line, value].iter().any(|text| after_any(&HEADERS, text).is_some());
    is_size || after("#×#", value) == Some("") || (is_known && !line.contains('['))
}

fn is_description(line: &str) -> bool {
    let rest = with_value(line).iter().find_map(|text| after_any(&DESCRIPTIONS, text));
    is_header(line) || rest.is_some_and(|rest| !rest.contains('['))
}

/// Whether a line only defines a field or one of its properties, and so is no part of a matrix.
fn is_definition(line: &str) -> bool {
    let line = line.trim().trim_end_matches(';');
    let is_quotient = line.contains("]/(") && line.matches('[').count() == 1;
    let defines = line.split_once(['=', ':']).is_some_and(|(name, value)| {
        let value = value.trim_start_matches(['=', ' ']);
        let is_field = after_any(&CONSTRUCTORS, value).is_some() && !value.contains("([");
        !name.contains(OPENERS)
            && !name.contains(',')
            && (is_field || after_any(&PROPERTIES, &name.to_lowercase()).is_some())
    });
    (defines || is_quotient) && !line.contains(';') && depth_change(line) == 0
}

/// Whether a line that starts with `?` is a row with erasures, and no prompt of PARI/GP's.
fn has_erasures(line: &str, has_pari_prompts: bool) -> bool {
    match line.strip_prefix('?').map(str::trim) {
        Some("") => !has_pari_prompts,
        Some(rest) => {
            rest.starts_with('?') || rest.chars().all(|c| c.is_ascii_digit() || " ?".contains(c))
        }
        None => false,
    }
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

/// The lines without their prompts, labels and descriptions, and the range of each result.
fn lines_and_outputs<'a>(
    text: &'a str,
    leftovers: &mut Leftovers,
) -> (Vec<&'a str>, Vec<Range<usize>>) {
    let (mut lines, mut outputs) = (Vec::new(), Vec::<Range<usize>>::new());
    let (mut depth, mut in_command) = (0, false);
    let is_pari = |line: &str| {
        after("%# =", line).is_some() || (line.starts_with("? ") && !has_erasures(line, false))
    };
    let has_pari_prompts = text.lines().any(is_pari);
    for (index, whole) in text.lines().enumerate() {
        let prompted = after_any(&PROMPTS, whole).or((whole.trim_end() == "?").then_some(""));
        let prompted = prompted.filter(|_| !has_erasures(whole, has_pari_prompts));
        // A row that mail quoted is no command of Magma's, which would end in a semicolon.
        let is_quoted = whole.strip_prefix('>').is_some_and(|rest| {
            rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || OPENERS.contains(&c))
                && !rest.contains(';')
        });
        // An open bracket carries a command or a result on to the next line.
        let is_fresh = depth <= 0;
        if is_fresh {
            (depth, in_command) = (0, prompted.is_some() && !is_quoted);
        }
        let continued = whole.strip_prefix("... ").filter(|_| in_command);
        let labelled = after_label(whole);
        let line = prompted.or(continued).or(labelled).unwrap_or(whole);
        let line = if ANNOUNCEMENTS.contains(&line.trim()) { "" } else { line };
        depth += depth_change(line);
        let is_described = is_description(line);
        // A comment's line is blank here, and keeps its text among the leftovers.
        if !whole.trim().is_empty() {
            leftovers.leave(index + 1, line);
        }
        if in_command || is_described {
            leftovers
                .set_role(index + 1, if in_command { Role::Command } else { Role::Description });
        }
        lines.push(if is_described || (is_fresh && is_definition(line)) { "" } else { line });
        let name = line.trim().strip_suffix(" =").filter(|name| !name.contains(' '));
        let starts_result = is_fresh && (labelled.is_some() || name.is_some() || is_header(line));
        match outputs.last_mut() {
            _ if in_command => (),
            Some(last) if last.end == index && !starts_result => last.end += 1,
            _ => outputs.push(index..index + 1),
        }
    }
    (lines, outputs)
}

/// The last output that could be a word. Where there is none, the commands may hold one.
pub fn printout(text: &str, leftovers: &mut Leftovers, notes: &mut Vec<String>) -> Result<String> {
    let (mut lines, mut outputs) = lines_and_outputs(text, leftovers);
    outputs.retain(|output| holds_word(&lines[output.clone()]));
    if let Some(last) = outputs.pop() {
        if !outputs.is_empty() {
            let line = last.start + 1;
            notes
                .push(format!("The text has several results. The last, at line {line}, was read."));
        }
        let is_row = |&index: &usize| {
            lines[index]
                .trim_start()
                .starts_with(|c: char| c.is_ascii_digit() || OPENERS.contains(&c))
        };
        for index in outputs.into_iter().flatten().filter(is_row) {
            leftovers.set_role(index + 1, Role::EarlierResult);
        }
        lines.truncate(last.end);
        lines[..last.start].fill("");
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
