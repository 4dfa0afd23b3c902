//! Cutting text into parts without cutting into a bracket.

pub const OPENERS: [char; 3] = ['[', '(', '{'];
pub const CLOSERS: [char; 3] = [']', ')', '}'];

/// The characters that no bracket encloses, with their offsets. Outermost brackets are among them.
pub fn outside(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;
    text.char_indices().filter(move |(_, character)| {
        depth = depth.saturating_sub(usize::from(CLOSERS.contains(character)));
        let is_outside = depth == 0;
        depth += usize::from(OPENERS.contains(character));
        is_outside
    })
}

/// Whether the character occurs outside all brackets.
pub fn has_outside(text: &str, wanted: char) -> bool {
    outside(text).any(|(_, character)| character == wanted)
}

/// Splits outside all brackets. A last separator is spare.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, _) in outside(text).filter(|&(_, character)| character == separator) {
        parts.push(&text[start..at]);
        start = at + separator.len_utf8();
    }
    parts.extend(Some(&text[start..]).filter(|last| !last.trim().is_empty()));
    parts
}

/// For text that starts with a bracket that is closed: what it holds, and what follows it.
pub fn group(text: &str) -> Option<(&str, &str)> {
    let kind = OPENERS.iter().position(|&opener| text.starts_with(opener))?;
    let (end, _) = outside(text).nth(1).filter(|&(_, closer)| closer == CLOSERS[kind])?;
    Some((&text[1..end], &text[end + 1..]))
}

/// The arguments of text that is one call, such as `Poly(x + 1, GF(2))`.
pub fn arguments<'a>(text: &'a str, name: &str) -> Option<Vec<&'a str>> {
    let (inner, rest) = group(text.trim().strip_prefix(name)?)?;
    rest.is_empty().then(|| split(inner, ','))
}
