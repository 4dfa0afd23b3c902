//! Scenarios as JSON. Numbers are kept as the text that they were, so that none is rounded here.

use super::keys::{known_key, too_many_elements};
use super::value::Value;
use crate::error::{Error, Result, require};
use crate::limits::MAX_RECEIVED_ELEMENTS;
use crate::notation::number;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// Collects an object's members. A map would hide a key that is given twice.
struct Members;

impl<'de> Visitor<'de> for Members {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("a scenario object")
    }

    fn visit_map<A: MapAccess<'de>>(
        self,
        mut map: A,
    ) -> std::result::Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

pub(super) fn entries(text: &str) -> Result<Vec<(String, Value)>> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let members =
        reader.deserialize_map(Members).and_then(|members| reader.end().map(|()| members));
    let members =
        members.map_err(|error| Error::new("json", format!("This is not valid JSON: {error}.")))?;
    let entry = |(key, raw): (String, &RawValue)| {
        let Some(known) = known_key(&key) else { return Ok((key, Value::Number(0))) };
        let refuse = |cause| Error::new(known, format!("In {known}, {cause}."));
        if known == "deck" && raw.get().starts_with('[') {
            return Ok((key, Value::Text(raw.get().into())));
        }
        if raw.get().matches(',').count() > MAX_RECEIVED_ELEMENTS {
            return Err(refuse(too_many_elements()));
        }
        let mut numbers = Vec::new();
        let value = value(raw, 0, &mut numbers).map_err(refuse)?;
        let rounded = number::first_rounded(&numbers).map(|index| numbers[index]);
        require!(
            rounded.is_none(),
            known,
            "In {known}, the number {} looks rounded. Write large elements as strings, in quotes.",
            rounded.unwrap_or_default()
        );
        Ok((key, value))
    };
    members.into_iter().filter(|(_, raw)| raw.get() != "null").map(entry).collect()
}

fn value<'a>(
    raw: &'a RawValue,
    depth: usize,
    numbers: &mut Vec<&'a str>,
) -> std::result::Result<Value, String> {
    let text = raw.get();
    let invalid = |error: serde_json::Error| error.to_string();
    match text.as_bytes().first() {
        Some(b'"') => serde_json::from_str(text).map(Value::Text).map_err(invalid),
        Some(b'[') if depth < 2 => {
            let items: Vec<&RawValue> = serde_json::from_str(text).map_err(invalid)?;
            items
                .into_iter()
                .map(|item| value(item, depth + 1, numbers))
                .collect::<std::result::Result<_, _>>()
                .map(Value::List)
        }
        Some(b'-' | b'0'..=b'9') => {
            numbers.push(text);
            Ok(Value::Text(text.into()))
        }
        _ => Err(format!("{} is neither a number nor text", crate::error::quote(text))),
    }
}
