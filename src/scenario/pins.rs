//! From a pin to the code that it stands for, and back.

use super::choices::Pin;
use super::keys::known_key;
use super::model::Scenario;
use super::read;
use super::value::Value;
use crate::code::Letter;
use crate::error::{Error, quote};
use crate::keyword::Keyword;

const OTHER_KEYS: [&str; 6] = ["code", "block", "windows", "modulus", "gamma", "points"];

fn is_code_key(key: &str) -> bool {
    OTHER_KEYS.contains(&key) || Letter::from_word(key).is_some()
}

impl Pin {
    /// The code of a scenario whose elements are decimal.
    pub(crate) fn of(scenario: &Scenario) -> Self {
        fn spell(value: &Value) -> String {
            match value {
                Value::Number(number) => number.to_string(),
                Value::Text(text) => text.clone(),
                Value::List(items) => items.iter().map(spell).collect::<Vec<_>>().join("/"),
                Value::Slides(_) => String::new(),
            }
        }
        let entries = scenario.entries().0.into_iter().filter(|(key, _)| is_code_key(key));
        let pairs: Vec<_> =
            entries.map(|(key, value)| format!("{key}:{}", spell(&value))).collect();
        Self(pairs.join(";"))
    }

    /// The code with all its numbers filled in. Its elements are not read yet.
    pub(crate) fn scenario(&self) -> Result<Scenario, String> {
        let entry = |pair: &str| {
            let (key, value) = pair.split_once(':')?;
            let key = known_key(key).filter(|key| is_code_key(key))?;
            let is_plain = value.chars().all(|c| c.is_ascii_alphanumeric() || "/-".contains(c));
            is_plain.then(|| (key.to_string(), Value::Text(value.replace('/', ","))))
        };
        let entries = self.0.split(';').map(entry).collect::<Option<_>>().ok_or_else(|| {
            format!("{} is not a code such as code:kk;m:12;n:4;k:1", quote(&self.0))
        })?;
        let refuse = |error: Error| {
            format!("{} is no code: {}", quote(&self.0), error.to_string().trim_end_matches('.'))
        };
        let mut scenario = read::without_deck(entries).map_err(refuse)?.0;
        let parameters = scenario.parameters(&mut Vec::new());
        parameters.check().map_err(refuse)?;
        scenario.set_parameters(parameters);
        Ok(scenario)
    }
}

/// Refuses a pin that is no code, and gives each of the others its one spelling.
pub fn settle(scenario: &mut Scenario) -> Result<(), Error> {
    for pin in &mut scenario.settings.pins {
        let code =
            pin.scenario().map_err(|cause| Error::new("pins", format!("In pins, {cause}.")))?;
        *pin = Pin::of(&code);
    }
    Ok(())
}
