//! Reading a deck. In JSON it is a list of scenarios with keys for their words, and in a link it is
//! one packed word.

use crate::error::quote;
use crate::limits::MAX_SLIDES;
use crate::scenario::keys::known_key;
use crate::scenario::lecture::{FIRST_LECTURE, LECTURE};
use crate::scenario::model::{Deck, Slide};
use crate::scenario::value::Value;
use crate::scenario::{json, link, packed, pins, read};
use serde::Deserialize;
use serde_json::value::RawValue;

const LECTURE_SLIDES: &str = include_str!("lecture.json");
const MOST_WARNINGS: usize = 20;

type Reading<T> = Result<T, String>;

#[derive(Deserialize)]
struct Words {
    title: Option<String>,
    note: Option<String>,
    speaker: Option<String>,
}

type Keys = Vec<(String, Value)>;

/// Reads the built-in deck's name, a JSON list or a packed word.
pub fn read(text: &str, warnings: &mut Vec<String>) -> Reading<Deck> {
    let text = text.trim();
    if [LECTURE, FIRST_LECTURE].iter().any(|name| text.eq_ignore_ascii_case(name)) {
        return Ok(Deck { is_lecture: true, ..read(LECTURE_SLIDES, warnings)? });
    }
    if text.is_empty() || text.eq_ignore_ascii_case("none") {
        return Ok(Deck::default());
    }
    if text.starts_with('[') {
        let objects: Vec<&RawValue> = serde_json::from_str(text).map_err(|e| e.to_string())?;
        return gather(objects.iter().map(|object| from_object(object.get())), warnings);
    }
    let lines = packed::unpack(text).ok_or_else(|| {
        format!(
            "{} is not {FIRST_LECTURE}, nor a list of slides, nor a whole packed deck",
            quote(text)
        )
    })?;
    gather(lines.lines().map(from_line), warnings)
}

/// Checks the limits after each slide, as a short link can unpack to a large one.
fn gather(
    slides: impl Iterator<Item = Reading<(Words, Keys)>>,
    warnings: &mut Vec<String>,
) -> Reading<Deck> {
    let mut deck = Deck::default();
    for (number, spelt) in (1..).zip(slides.take(MAX_SLIDES + 1)) {
        let (slide, notes) = spelt.and_then(slide).map_err(|cause| {
            format!("slide {number} cannot be read: {}", cause.trim_end_matches('.'))
        })?;
        let room = MOST_WARNINGS.saturating_sub(warnings.len());
        warnings.extend(notes.iter().take(room).map(|note| format!("Slide {number}: {note}")));
        deck.slides.push(slide);
        deck.check()?;
    }
    Ok(deck)
}

fn slide((words, keys): (Words, Keys)) -> Reading<(Slide, Vec<String>)> {
    if keys.iter().any(|(key, _)| known_key(key) == Some("deck")) {
        return Err("it holds a deck of its own".into());
    }
    let (mut scenario, warnings) = read::without_deck(keys).map_err(|error| error.to_string())?;
    pins::settle(&mut scenario).map_err(|error| error.to_string())?;
    scenario.parameters(&mut Vec::new()).check().map_err(|error| error.to_string())?;
    let words = [words.title, words.note, words.speaker].map(Option::unwrap_or_default);
    Ok((Slide::of(words, &scenario), warnings))
}

fn from_object(text: &str) -> Reading<(Words, Keys)> {
    if !text.starts_with('{') {
        return Err(format!("{} is not an object", quote(text)));
    }
    let words =
        serde_json::from_str(text).map_err(|_| "its title and notes must each be one text")?;
    let mut keys = json::entries(text).map_err(|error| error.to_string())?;
    keys.retain(|(key, _)| !["title", "note", "speaker"].contains(&key.as_str()));
    Ok((words, keys))
}

fn from_line(line: &str) -> Reading<(Words, Keys)> {
    let mut fields = packed::fields(line);
    let (title, note) = (fields.next(), fields.next());
    let keys = link::entries(&fields.next().unwrap_or_default());
    Ok((Words { title, note, speaker: fields.next() }, keys.map_err(|error| error.to_string())?))
}
