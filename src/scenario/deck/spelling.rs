//! A deck in JSON is a list of scenarios with keys for their words. In a link it is one packed word, which
//! has no character for a chat program to change or for the link reader to mend.

use super::{Deck, Slide};
use crate::error::quote;
use crate::limits::{MAX_INPUT_BYTES, MAX_SLIDES};
use crate::scenario::{Entries, Value, json, link, read};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serializer};
use serde_json::value::RawValue;

/// Links count the built-in deck's slides, so its name changes whenever it gains any.
const LECTURE: &str = "lecture-2";
const FIRST_LECTURE: &str = "lecture";
/// The slides that the first edition lacks, ascending.
const ADDED_SLIDES: [u32; 2] = [5, 13];
const LECTURE_SLIDES: &str = include_str!("lecture.json");
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');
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
    let lines = unpack(text).ok_or_else(|| {
        format!(
            "{} is not {FIRST_LECTURE}, nor a list of slides, nor a whole packed deck",
            quote(text)
        )
    })?;
    gather(lines.lines().map(from_line), warnings)
}

/// Today's number of a slide that a link counted in the deck that it spelt so.
pub fn renumbered(spelling: &str, slide: u32) -> u32 {
    let is_first = spelling.trim().eq_ignore_ascii_case(FIRST_LECTURE);
    let added = ADDED_SLIDES.iter().filter(|_| is_first);
    added.fold(slide, |number, &added| number.saturating_add((number >= added).into()))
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
    if keys.iter().any(|(key, _)| read::known_key(key) == Some("deck")) {
        return Err("it holds a deck of its own".into());
    }
    let (scenario, warnings) = read::scenario(keys).map_err(|error| error.to_string())?;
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
    let mut fields =
        line.split('\t').map(|field| percent_decode_str(field).decode_utf8_lossy().into_owned());
    let (title, note) = (fields.next(), fields.next());
    let keys = link::entries(&fields.next().unwrap_or_default());
    Ok((Words { title, note, speaker: fields.next() }, keys.map_err(|error| error.to_string())?))
}

fn unpack(word: &str) -> Option<String> {
    let bytes = URL_SAFE_NO_PAD.decode(word.replace(' ', "")).ok()?;
    let bytes = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_INPUT_BYTES);
    String::from_utf8(bytes.ok()?).ok()
}

/// A line for each slide: its title, note, link and any speaker's notes, parted by tabs. zlib adds
/// a checksum.
pub fn pack(deck: &Deck) -> String {
    if deck.is_lecture {
        return LECTURE.into();
    }
    let line = |slide: &Slide| {
        let fields = [&slide.title, &slide.note, &link::write(&slide.scenario), &slide.speaker];
        let fields = fields.map(|field| utf8_percent_encode(field, ESCAPED).to_string());
        fields.join("\t").trim_end_matches('\t').to_string() + "\n"
    };
    let lines: String = deck.slides.iter().map(line).collect();
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(lines.as_bytes(), 6))
}

pub fn as_objects<S: Serializer>(deck: &Deck, serializer: S) -> Result<S::Ok, S::Error> {
    if deck.is_lecture {
        return serializer.serialize_str(LECTURE);
    }
    serializer.collect_seq(deck.slides.iter().map(|slide| {
        let speaker = Some(("speaker", &slide.speaker)).filter(|(_, text)| !text.is_empty());
        let words = [("title", &slide.title), ("note", &slide.note)].into_iter().chain(speaker);
        let words = words.map(|(key, text)| (key, Value::Text(text.clone())));
        let keys = slide.scenario.entries().0.into_iter().filter(|(key, _)| *key != "v");
        Entries(words.chain(keys).collect())
    }))
}
