//! From keys and values, however they were spelt, to a scenario.

use super::choices::read_keyword;
use super::keys::{VERSION, known_key, too_many_elements};
use super::model::{Deck, Scenario, Settings};
use super::value::Value;
use super::{edits, free_text, lecture};
use crate::code::Letter;
use crate::error::{Error, Result, quote, require};
use crate::keyword::Keyword;
use crate::limits::{MAX_EDITS, MAX_RECEIVED_ELEMENTS};
use crate::notation::characters::ascii;
use crate::notation::element::names;
use crate::notation::expression::brackets;
use crate::notation::number::{read_count, read_order};

const MOST_WARNINGS: usize = 20;

/// A slide or a pin, which holds no deck.
pub(super) fn without_deck(entries: Vec<(String, Value)>) -> Result<(Scenario, Vec<String>)> {
    scenario(entries, |_, _| Err("there is no room for a deck here".into()))
}

/// The caller gives the reader of decks, which itself reads each slide with this function.
pub(super) fn scenario(
    entries: Vec<(String, Value)>,
    read_deck: fn(&str, &mut Vec<String>) -> Reading<Deck>,
) -> Result<(Scenario, Vec<String>)> {
    let mut warnings = Vec::new();
    let mut known: Vec<(&str, Value)> = Vec::new();
    for (key, value) in entries {
        let Some(key) = known_key(&key) else {
            if warnings.len() < MOST_WARNINGS {
                warnings
                    .push(format!("The key {} is not understood, and was ignored.", quote(&key)));
            }
            continue;
        };
        match known.iter().find(|(earlier, _)| *earlier == key) {
            Some((_, earlier)) => {
                require!(*earlier == value, key, "{key} is given twice, with different values.")
            }
            None => known.push((key, value)),
        }
    }
    // A later version may give the other keys new shapes, so it is judged first.
    if let Some(version) = known.iter().position(|(key, _)| *key == "v") {
        known.swap(0, version);
    }
    let mut scenario = Scenario::default();
    let refuse = |key: &str, cause| Error::new(key, format!("In {key}, {cause}."));
    let names_decoder = known.iter().any(|(key, _)| *key == "decoder");
    let (mut views, mut has_problem, mut deck_spelling) = (Vec::new(), false, String::new());
    for (key, value) in known {
        match key {
            "deck" => {
                deck_spelling = single(value).map_err(|cause| refuse(key, cause))?;
                let deck = read_deck(&deck_spelling, &mut warnings);
                scenario.settings.deck = deck.map_err(|cause| refuse(key, cause))?;
                continue;
            }
            "v" | "slide" => (),
            _ if Settings::KEYS.contains(&key) => views.push((key, value.clone())),
            _ => has_problem = true,
        }
        set(&mut scenario, key, value).map_err(|cause| refuse(key, cause))?;
    }
    if !names_decoder {
        scenario.decoder = scenario.usual_decoder();
    }
    // With a deck and no problem of its own, a scenario is its slide, seen as the other keys say.
    let Settings { deck, slide, mode, .. } = &mut scenario.settings;
    *slide = lecture::renumbered(&deck_spelling, *slide).min(deck.slides.len() as u32);
    if let Some(slide) = deck.open((*slide).max(1), *mode).filter(|_| !has_problem) {
        scenario = slide;
        for (key, value) in views {
            set(&mut scenario, key, value).map_err(|cause| refuse(key, cause))?;
        }
    }
    names::share_generator(polynomials(&mut scenario));
    fold_vector(&mut scenario);
    Ok((scenario, warnings))
}

/// A rank-metric word may be given as one row or one column of all its elements. An interleaved one
/// may not, because its codewords could as well follow each other as its rows.
fn fold_vector(scenario: &mut Scenario) {
    let is_vector =
        |rows: &&Vec<Vec<String>>| rows.len() == 1 || rows.iter().all(|row| row.len() == 1);
    let Some(elements) = scenario.received.as_ref().filter(is_vector).map(|rows| rows.concat())
    else {
        return;
    };
    let parameters = scenario.parameters(&mut Vec::new());
    if parameters.polynomials() == 1
        && parameters.check().is_ok()
        && parameters.fixed_rows().map(|rows| rows * parameters.row_width()) == Some(elements.len())
    {
        let rows = elements.chunks(parameters.row_width());
        scenario.received = Some(rows.map(<[String]>::to_vec).collect());
    }
}

fn polynomials(scenario: &mut Scenario) -> Vec<&mut String> {
    let Scenario { modulus, gamma, points, message, received, .. } = scenario;
    let lists = points.iter_mut().chain(message).chain(received.iter_mut().flatten());
    modulus.iter_mut().chain(gamma).chain(lists.flatten()).collect()
}

type Reading<T> = std::result::Result<T, String>;

fn set(scenario: &mut Scenario, key: &str, value: Value) -> Reading<()> {
    match key {
        "v" => match read_count(&single(value)?)? {
            VERSION => (),
            other => {
                return Err(format!(
                    "the format version is {other}, and this release reads version {VERSION}"
                ));
            }
        },
        "code" => scenario.family = Some(read_keyword(&single(value)?)?),
        "block" => scenario.block = Some(read_count(&single(value)?)?),
        "windows" => scenario.windows = read_keyword(&single(value)?)?,
        "interpolation" => scenario.interpolation = read_keyword(&single(value)?)?,
        "decoder" => scenario.decoder = read_keyword(&single(value)?)?,
        "modulus" => scenario.modulus = Some(modulus(value)?),
        "gamma" => scenario.gamma = Some(single(value)?),
        "seed" => scenario.seed = read_count(&single(value)?)?,
        "points" => scenario.points = Some(texts(value, ',')?),
        "message" => scenario.message = Some(texts(value, ',')?),
        "received" => scenario.received = Some(rows(value)?),
        "edits" => {
            let texts = texts(value, ';')?;
            if texts.len() > MAX_EDITS {
                return Err(format!("{} edits are past the limit of {MAX_EDITS}", texts.len()));
            }
            scenario.edits = texts.iter().map(|text| edits::read(text)).collect::<Reading<_>>()?;
        }
        _ if free_text::is_key(key) => scenario.settings.set(key, &single(value)?)?,
        _ => match Letter::from_word(key) {
            Some(Letter::Q) => {
                scenario.numbers[Letter::Q as usize] = Some(read_order(&single(value)?)?)
            }
            Some(letter) => scenario.numbers[letter as usize] = Some(read_count(&single(value)?)?),
            None => scenario.settings.set(key, &texts(value, ',')?.join(","))?,
        },
    }
    Ok(())
}

fn single(value: Value) -> Reading<String> {
    match value {
        Value::Number(number) => Ok(number.to_string()),
        Value::Text(text) => Ok(text),
        Value::List(_) | Value::Slides(_) => {
            Err("there is a list where a single value belongs".into())
        }
    }
}

/// JSON may give the modulus as a list of its coefficients.
fn modulus(value: Value) -> Reading<String> {
    match value {
        Value::List(_) => Ok(format!("[{}]", texts(value, ',')?.join(", "))),
        _ => single(value),
    }
}

/// A list, or text parted by a separator. Brackets around the text and a last separator are spare.
fn items(value: Value, separator: char) -> Reading<Vec<Value>> {
    if let Value::List(items) = value {
        return Ok(items);
    }
    let text: String = single(value)?.chars().map(ascii).collect();
    if text.matches([',', ';', '[']).count() > MAX_RECEIVED_ELEMENTS {
        return Err(too_many_elements());
    }
    let text = text.trim();
    let is_list = |inner: &str| text.starts_with('[') || brackets::has_outside(inner, ',');
    let whole = brackets::group(text).filter(|&(inner, rest)| rest.is_empty() && is_list(inner));
    let text = whole.map_or(text, |(inner, _)| inner);
    // NTL parts its elements, which are lists too, with spaces.
    let is_ntl = separator == ',' && brackets::outside(text).all(|(_, c)| "[ ]".contains(c));
    let mut parts = brackets::split(text, if is_ntl { ' ' } else { separator });
    parts.retain(|part| !is_ntl || !part.is_empty());
    Ok(parts.into_iter().map(|item| Value::Text(item.trim().into())).collect())
}

fn texts(value: Value, separator: char) -> Reading<Vec<String>> {
    items(value, separator)?.into_iter().map(single).collect()
}

/// The elements of a list in a link. One too long to part is left whole, to be refused as such.
#[cfg(any(test, feature = "explain"))]
pub(crate) fn elements(text: &str) -> Vec<String> {
    texts(Value::Text(text.into()), ',').unwrap_or_else(|_| vec![text.into()])
}

fn rows(value: Value) -> Reading<Vec<Vec<String>>> {
    let mut count = 0;
    let read_row = |row| {
        let row = texts(row, ',')?;
        count += row.len();
        if count > MAX_RECEIVED_ELEMENTS { Err(too_many_elements()) } else { Ok(row) }
    };
    items(value, ';')?.into_iter().map(read_row).collect()
}
