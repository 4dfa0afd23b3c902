//! Small patterns for prompts and marks, in which # stands for a number.

/// What follows the pattern at the start of the line.
pub fn after<'a>(pattern: &str, line: &'a str) -> Option<&'a str> {
    let mut parts = pattern.split('#');
    let rest = line.strip_prefix(parts.next()?)?;
    parts.try_fold(rest, |rest, part| {
        let tail = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        tail.strip_prefix(part).filter(|_| tail.len() < rest.len())
    })
}

/// What follows the first of the patterns that the line starts with.
pub fn after_any<'a>(patterns: &[&str], line: &'a str) -> Option<&'a str> {
    patterns.iter().find_map(|pattern| after(pattern, line))
}

/// Where a slice of the text starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

/// The offset after each occurrence of the mark that does not continue a longer name.
pub fn ends_of<'a>(mark: &'a str, text: &'a str) -> impl Iterator<Item = usize> + 'a {
    let starts = text.match_indices(mark).map(|(at, _)| at);
    starts.filter(|&at| !text[..at].ends_with(char::is_alphanumeric)).map(|at| at + mark.len())
}
