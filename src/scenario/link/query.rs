//! An address's query, which the page shares with whoever serves it.

use crate::code::{Family, Letter};
use crate::keyword::Keyword;
use crate::scenario::keys::known_key;
use crate::scenario::model::Settings;

/// Parts a query into the pairs of a scenario and those of the host. A host's key may have the name
/// of one of ours, as in `?course=42`, so the value must be of our kind too.
pub fn split_query(query: &str) -> [Vec<&str>; 2] {
    let pairs = query.trim_start_matches('?').split('&').filter(|pair| !pair.is_empty());
    let is_closed = pairs.clone().any(|pair| parts(pair).0 == "end");
    let is_ours = |pair: &&str| match parts(pair) {
        ("end", _) => true,
        ("z", _) => is_closed || pair.len() > 40,
        (key, _) if key == *pair => false,
        // Mail programs escape the signs, and the reader undoes that.
        (key, None) => known_key(key).is_some(),
        (key, Some(value)) => match known_key(key) {
            Some("v") => is_closed || value == "1",
            key => key.is_some_and(|key| could_take(key, value)),
        },
    };
    let (ours, others): (Vec<_>, _) = pairs.clone().partition(is_ours);
    let is_frame = |pair: &&str| matches!(parts(pair), ("v" | "end", Some(_)) | ("end", None));
    if ours.iter().all(is_frame) { [Vec::new(), pairs.collect()] } else { [ours, others] }
}

/// The key, and the first word of the value if a plain `=` follows.
fn parts(pair: &str) -> (&str, Option<&str>) {
    let pair = pair.trim_start_matches("amp;");
    let (key, rest) = pair.split_at(pair.find(['=', '%']).unwrap_or(pair.len()));
    let is_break = |next: char| !next.is_ascii_alphanumeric() && next != '-';
    (key, rest.strip_prefix('=').and_then(|value| value.split(is_break).next()))
}

/// A look at the first word only, since the page does not hold the reader.
fn could_take(key: &str, word: &str) -> bool {
    match key {
        "code" => Family::from_word(word).is_some(),
        "q" if ["GF", "F"]
            .iter()
            .any(|name| word.trim_end_matches(char::is_numeric).eq_ignore_ascii_case(name)) =>
        {
            true
        }
        _ if key == "seed" || Letter::from_word(key).is_some() => {
            !word.starts_with(char::is_alphabetic)
        }
        _ => Settings::could_take(key, word),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pair_is_ours_only_with_a_value_of_our_kind() {
        for (query, ours) in [
            ("?course=42", ""),
            ("?v=3", ""),
            ("?v=1&id=7", ""),
            ("?view=full&code=4%2Fx&q=lists&step=intro&z=3&show=all&m", ""),
            ("?v=3&course=42&m=5&stage=channel.", "m=5&stage=channel."),
            ("?course=lost&q=GF(4)&step=last&text=42", "course=lost&q=GF(4)&step=last&text=42"),
            ("?id=7&v=1&amp;code=kk&amp;end", "v=1&amp;code=kk&amp;end"),
            ("?v=2&m=5&end", "v=2&m=5&end"),
            ("?v=1&m=5", "v=1&m=5"),
            ("?v%3D1%26m%3D5%26end", "v%3D1%26m%3D5%26end"),
        ] {
            let [own, others] = split_query(query);
            assert_eq!(own.join("&"), ours);
            assert_eq!(own.len() + others.len(), query.split('&').count(), "{query}");
        }
    }
}
