//! Keys and their values: what is left of a link or of JSON without its punctuation.

use serde::Serialize;

/// The value of a key, in the shapes that links and JSON share.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Number(u32),
    Text(String),
    List(Vec<Value>),
    /// The keys of each slide of a deck, after those of its words.
    Slides(Vec<Entries>),
}

impl Value {
    pub(crate) fn texts(texts: &[String]) -> Self {
        Self::List(texts.iter().cloned().map(Self::Text).collect())
    }
}

/// A scenario's keys in their usual order, as a map for serde.
#[derive(Clone, Debug, PartialEq)]
pub struct Entries(pub(crate) Vec<(&'static str, Value)>);

impl Serialize for Entries {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}
