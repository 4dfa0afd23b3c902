//! How the value of a setting is read and written.

use crate::keyword::Keyword;
use crate::notation::number::read_count;
use crate::scenario::value::Value;

/// As a step or a figure: the last one, however many there are.
pub const LAST: u32 = u32::MAX;

pub(crate) trait Setting: Sized {
    /// The most entries in a list of these.
    const LONGEST_LIST: usize = 64;

    fn read(text: &str) -> Result<Self, String>;
    fn write(&self) -> Value;

    /// False if no value starts with this word.
    fn could_start(_word: &str) -> bool {
        true
    }
}

pub(crate) fn read_keyword<K: Keyword>(text: &str) -> Result<K, String> {
    K::from_word(&text.trim().replace(['ö', 'Ö'], "oe")).ok_or_else(|| {
        let words: Vec<&str> = K::ALL.iter().map(|choice| choice.word()).collect();
        format!("{} is not one of {}", crate::error::quote(text), words.join(", "))
    })
}

impl<K: Keyword> Setting for K {
    fn read(text: &str) -> Result<Self, String> {
        read_keyword(text)
    }

    fn write(&self) -> Value {
        Value::Text(self.word().into())
    }

    fn could_start(word: &str) -> bool {
        K::from_word(word).is_some()
    }
}

impl Setting for String {
    fn read(text: &str) -> Result<Self, String> {
        Ok(text.into())
    }

    fn write(&self) -> Value {
        Value::Text(self.clone())
    }
}

impl Setting for u32 {
    fn read(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case("last") { Ok(LAST) } else { read_count(text) }
    }

    fn write(&self) -> Value {
        if *self == LAST { Value::Text("last".into()) } else { Value::Number(*self) }
    }

    fn could_start(word: &str) -> bool {
        word.eq_ignore_ascii_case("last") || !word.starts_with(char::is_alphabetic)
    }
}

/// A number whose default depends on the code. It is written only when it is given.
impl Setting for Option<u32> {
    fn read(text: &str) -> Result<Self, String> {
        u32::read(text).map(Some)
    }

    fn write(&self) -> Value {
        self.unwrap_or_default().write()
    }

    fn could_start(word: &str) -> bool {
        u32::could_start(word)
    }
}

impl<T: Setting> Setting for Vec<T> {
    fn read(text: &str) -> Result<Self, String> {
        if text.split(',').count() > T::LONGEST_LIST {
            return Err(format!("the list is past the limit of {} entries", T::LONGEST_LIST));
        }
        text.split(',').filter(|part| !part.trim().is_empty()).map(T::read).collect()
    }

    fn write(&self) -> Value {
        Value::List(self.iter().map(T::write).collect())
    }

    fn could_start(word: &str) -> bool {
        word.is_empty() || T::could_start(word)
    }
}
