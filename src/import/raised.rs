//! Mathematica, Macaulay2 and SymPy print exponents on the line above their letters.

use super::pattern::after_any;
use crate::error::{Result, require};

const ADVICE: &str =
    "Print it on one line: with InputForm in Mathematica, or toString in Macaulay2.";

/// The lower line with the upper one's numbers as its powers, if each stands over a gap that
/// follows a letter.
fn merged(upper: &str, lower: &str) -> Option<String> {
    let (mut merged, mut lower) = (String::new(), lower.chars());
    let mut was_digit = false;
    for above in upper.trim_end().chars() {
        let below = lower.next().unwrap_or(' ');
        if above == ' ' {
            merged.push(below);
        } else if below != ' '
            || !(was_digit
                || merged.ends_with(|c: char| c.is_alphabetic() || "]).".contains(c))
                || ends_with_index(&merged))
        {
            return None;
        } else {
            merged.extend((!was_digit).then_some('^').into_iter().chain([above]));
        }
        was_digit = above != ' ';
    }
    Some(merged + lower.as_str())
}

/// Whether the text ends in a name such as z6.
fn ends_with_index(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with(char::is_alphabetic)
}

/// Whether a line has the gaps that exponents leave, as in `{x , 1 + x }`.
fn has_gaps(line: &str) -> bool {
    let before_gap = |gap| line.match_indices(gap).map(|(at, _)| line[..at].trim_end());
    !line.contains('^')
        && line.contains('{')
        && [" ,", " }", "  +"]
            .into_iter()
            .flat_map(before_gap)
            .any(|before| before.ends_with(char::is_alphabetic))
}

/// The text with each line of exponents moved into the line below.
pub fn lowered(text: &str, notes: &mut Vec<String>) -> Result<String> {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    let (mut first_merged, mut first_gaps) = (None, None);
    for below in 0..lines.len() {
        let upper = lines.get(below.wrapping_sub(1)).map_or("", String::as_str);
        let is_numbers =
            !upper.trim().is_empty() && upper.chars().all(|c| c == ' ' || c.is_ascii_digit());
        let has_letter = lines[below].contains(char::is_alphabetic);
        if let Some(line) =
            (is_numbers && has_letter).then(|| merged(upper, &lines[below])).flatten()
        {
            // Macaulay2 also prints the type of a result in this way.
            if after_any(&["o# :"], &line).is_none() {
                first_merged.get_or_insert(below);
            }
            lines[below - 1].clear();
            lines[below] = line;
        } else if has_letter && has_gaps(&lines[below]) {
            require!(
                !is_numbers,
                "received",
                "Line {below} looks like the powers of the next line, but they do not line up. {ADVICE}"
            );
            first_gaps.get_or_insert(below + 1);
        }
    }
    notes.extend(
        first_merged.map(|line| format!("Line {line} was read as the powers of the next line.")),
    );
    notes.extend(first_gaps.map(|line| {
        format!("Line {line} has gaps where powers may have stood on the line above. {ADVICE}")
    }));
    Ok(lines.join("\n"))
}
