//! Scenarios as links, and links as mail and chat programs pass them on.

mod query;

pub use query::split_query;

use super::choices::Mode;
use super::keys::{VERSION, known_key};
use super::model::{Scenario, Settings};
use super::value::{Entries, Value};
use super::{erased, free_text, packed};
use crate::error::{Error, Result, require};
use crate::limits::MAX_INPUT_BYTES;
use crate::notation::characters::is_invisible;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

/// Shorter links are never compressed, because they are worth more readable.
const READABLE_LENGTH: usize = 2_000;
/// The question marks at the end of a link that are each tried as an erased row.
const MOST_MARKS: usize = 8;
const TRACKING_KEYS: [&str; 6] = ["utm_", "fbclid", "gclid", "msclkid", "mc_", "igshid"];

/// The link from its `#` on. The scenario's elements must be decimal, which needs no escapes.
pub fn write(scenario: &Scenario) -> String {
    of_entries(&scenario.entries().0)
}

#[doc(hidden)]
impl Scenario {
    /// The link that opens this scenario in a mode.
    pub fn link_in(&self, mode: Mode) -> String {
        write(&self.with_settings(Settings { mode, ..self.settings.clone() }))
    }
}

/// The fields of a slide's line in a packed deck.
fn slide_fields(Entries(entries): &Entries) -> [String; 4] {
    let is_word = |(key, _): &&(&str, Value)| ["title", "note", "speaker"].contains(key);
    let (words, keys) = entries.split_at(entries.iter().take_while(is_word).count());
    let word = |index: usize| match words.get(index) {
        Some((_, Value::Text(text))) => text.clone(),
        _ => String::new(),
    };
    [word(0), word(1), of_entries(keys), word(2)]
}

fn of_entries(entries: &[(&str, Value)]) -> String {
    fn spell(value: &Value, separator: &str) -> String {
        match value {
            Value::Number(number) => number.to_string(),
            Value::Text(text) => text.clone(),
            Value::Slides(slides) => packed::pack(slides.iter().map(slide_fields)),
            Value::List(items) => {
                items.iter().map(|item| spell(item, ",")).collect::<Vec<_>>().join(separator)
            }
        }
    }
    let pair = |(key, value): &(&str, Value)| {
        let text = spell(value, if matches!(*key, "received" | "edits") { ";" } else { "," });
        format!("{key}={}", if free_text::is_key(key) { free_text::escape(&text) } else { text })
    };
    let pairs: Vec<String> = entries.iter().filter(|(key, _)| *key != "v").map(pair).collect();
    let mut body = pairs.join("&");
    if body.len() > READABLE_LENGTH {
        let packed =
            URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(body.as_bytes(), 6));
        if packed.len() < body.len() / 4 * 3 {
            body = format!("z={packed}");
        }
    }
    format!("#v={VERSION}&{body}&end")
}

pub(super) fn entries(text: &str) -> Result<Vec<(String, Value)>> {
    let body = body(text);
    require!(
        body.contains('='),
        "link",
        "This is neither JSON nor a link with keys, such as #q=2&m=6&n=4."
    );
    let pairs = match finish(&body) {
        Some((before, after)) => format!("{before}&{}", without_punctuation(after)),
        None => {
            require!(
                !body.starts_with("v=") && !body.starts_with("V="),
                "link",
                "The link starts like one of this page's, but lacks the closing “&end”. It was probably cut short."
            );
            without_punctuation(&body).into()
        }
    };
    let mut entries = split(&pairs)?;
    if let Some(index) = entries.iter().position(|(key, _)| key.eq_ignore_ascii_case("z"))
        && let (_, Value::Text(packed)) = entries.remove(index)
    {
        entries.extend(split(&unpack(&packed)?)?);
    }
    Ok(entries)
}

/// For a link that was cut short: the link of the values, rows and edits that arrived whole.
pub fn salvage(text: &str) -> Option<String> {
    let body = body(text);
    let can_salvage = |(_, last): &(&str, &str)| finish(&body).is_none() && !last.starts_with("z=");
    let (whole, last) = body.rsplit_once('&').filter(can_salvage)?;
    let kept = last.rsplit_once(';').map_or("", |(rows, _)| rows);
    Some(format!("#{whole}&{kept}&end"))
}

fn split(pairs: &str) -> Result<Vec<(String, Value)>> {
    const MOST_KEYS: usize = 1_000;
    require!(
        pairs.matches('&').count() < MOST_KEYS,
        "link",
        "The link is past the limit of {MOST_KEYS} keys."
    );
    let is_tracking = |pair: &str| TRACKING_KEYS.iter().any(|prefix| pair.starts_with(prefix));
    let entry = |pair: &str| {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        if let Some(key) = known_key(key) {
            require!(pair.contains('='), key, "{key} has no value.");
        }
        let value = if free_text::is_key(key) { free_text::unescape(value) } else { value.into() };
        Ok((key.trim().into(), Value::Text(value)))
    };
    pairs
        .split('&')
        .filter(|pair| !pair.trim().is_empty() && !is_tracking(pair))
        .map(entry)
        .collect()
}

fn unpack(packed: &str) -> Result<String> {
    let damaged = || {
        Error::new("link", "The compressed part of the link is damaged, or unpacks to over 8 MB.")
    };
    let bytes = URL_SAFE_NO_PAD.decode(packed.replace(' ', "")).map_err(|_| damaged())?;
    let bytes = miniz_oxide::inflate::decompress_to_vec_with_limit(&bytes, MAX_INPUT_BYTES);
    String::from_utf8(bytes.map_err(|_| damaged())?).map_err(|_| damaged())
}

/// What comes before `&end`, and any keys that were appended after it.
fn finish(body: &str) -> Option<(&str, &str)> {
    let lower = body.to_ascii_lowercase();
    let ends_here = |&(at, _): &(usize, &str)| !body[at + 4..].starts_with(char::is_alphanumeric);
    let (at, _) = lower.match_indices("&end").find(ends_here)?;
    let after = body[at + 4..].trim_start_matches('=').strip_prefix('&').unwrap_or("");
    Some((&body[..at], after))
}

/// Whether an entry of a word would start right after this text.
fn opens_entry(text: &str) -> bool {
    text.trim_end().ends_with(['=', ';', ',', '['])
}

/// Drops the punctuation of the sentence around a link, but no bracket that a value opened.
fn without_punctuation(mut text: &str) -> &str {
    if text.rsplit('&').next().is_some_and(free_text::is_pair) {
        return text;
    }
    let ends_with_erased_row = |text: &str| {
        let is_word = text
            .rsplit('&')
            .next()
            .is_some_and(|pair| pair.split('=').next().and_then(known_key) == Some("received"));
        is_word && text.strip_suffix(erased::MARK).is_some_and(opens_entry)
    };
    let is_punctuation = |c: char| c.is_whitespace() || ".,;:!?>\"'`”’»*_。".contains(c);
    let surplus = |open: char, close: char| {
        text.matches(close).count().saturating_sub(text.matches(open).count())
    };
    let mut unopened = [(')', surplus('(', ')')), (']', surplus('[', ']'))];
    loop {
        let bare = text.trim_end_matches(is_punctuation);
        // A last row that is erased looks like the end of a question.
        let marks = text[bare.len()..].rmatch_indices(erased::MARK);
        let mut ends = marks.map(|(at, _)| &text[..=bare.len() + at]).take(MOST_MARKS);
        text = ends.find(|end| ends_with_erased_row(end)).unwrap_or(bare);
        match unopened.iter_mut().find(|(close, count)| *count > 0 && text.ends_with(*close)) {
            Some((_, count)) => *count -= 1,
            None => return text,
        }
        text = &text[..text.len() - 1];
    }
}

/// The `key=value&…` part of an address, with every layer of escaping undone. Only free texts
/// contain `&`, `=` or `%`, and they stay escaped, so decoding before splitting is safe.
fn body(text: &str) -> String {
    let mut text = unwrapped(text);
    for _ in 0..3 {
        for entity in ["&amp;", "&AMP;", "&#38;", "&#038;", "&#x26;", "\\&", "\\u0026"] {
            text = text.replace(entity, "&");
        }
    }
    // Markdown's [label](address), and chat's <address|label>.
    let text = text.rsplit_once("](").map_or(&*text, |(_, address)| address);
    let text = text.split_once('|').map_or(text, |(address, _)| address);
    let after = |marker: &str| text.split_once(marker).map(|(_, rest)| rest);
    // A redirector holds the whole address, escaped, as one value of its own query.
    let escaped = after("%23").or(after("%2523")).map(|rest| match rest.split('&').next() {
        Some(value) if !value.contains('=') => value,
        _ => rest,
    });
    let escaped = escaped.filter(|rest| ["=", "3D", "3d"].iter().any(|sign| rest.contains(sign)));
    let fragment = after("#").filter(|rest| rest.contains(['=', '%']));
    let query =
        text.split_once('?').filter(|(before, rest)| !opens_entry(before) && rest.contains('='));
    let query = query.and_then(|(_, rest)| rest.split('#').next());
    let mut body = fragment.or(escaped).or(query).unwrap_or(text).to_string();
    for _ in 0..3 {
        body = free_text::unescape_around(&body).replace("&amp;", "&");
    }
    body.trim_start_matches(|c: char| c.is_whitespace() || "#?/!<(\"'`".contains(c)).into()
}

/// Joins the lines of a link that a mail program wrapped, quoted or made quoted-printable.
fn unwrapped(text: &str) -> String {
    let is_quoted_printable = text
        .split('=')
        .skip(1)
        .all(|rest| rest.starts_with("3D") || rest.starts_with(['\r', '\n']));
    let lines =
        text.split(['\r', '\n']).map(|line| line.trim_start_matches(['>', ' ', '\t']).trim_end());
    let lines =
        lines.map(|line| line.strip_suffix('=').filter(|_| is_quoted_printable).unwrap_or(line));
    let joined: String = lines.flat_map(str::chars).filter(|&c| !is_invisible(c)).collect();
    if is_quoted_printable { joined.replace("=3D", "=") } else { joined }
}
