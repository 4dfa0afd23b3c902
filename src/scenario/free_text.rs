//! Values that are a person's own words, and so may hold any character.
//!
//! The link reader undoes every layer of escaping that it finds, and drops stray punctuation.
//! Either would change such a text. So its pair is left alone from the layer at which it shows, and
//! is then unescaped exactly once.

use super::model::Settings;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Also the marks that chat programs take for emphasis or for the end of a link.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.');

pub(super) fn is_key(key: &str) -> bool {
    Settings::FREE_TEXTS.iter().any(|known| known.eq_ignore_ascii_case(key.trim()))
}

pub(super) fn is_pair(pair: &str) -> bool {
    pair.split_once('=').is_some_and(|(key, _)| is_key(key))
}

pub(super) fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).collect()
}

pub(super) fn unescape(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

/// Undoes one layer of escaping in all other pairs.
pub(super) fn unescape_around(pairs: &str) -> String {
    let peel = |pair: &str| if is_pair(pair) { pair.into() } else { unescape(pair) };
    pairs.split('&').map(peel).collect::<Vec<String>>().join("&")
}

#[cfg(test)]
mod tests {
    use super::super::{Scenario, link};
    use super::*;
    use crate::limits::MAX_TEXT_CHARACTERS;

    const TEXTS: [&str; 12] = [
        "",
        " two  spaces ",
        "a&b=c&end&amp;q=3",
        "1,2; 3 + 4,",
        "100% %41 %2541 %",
        "#1 ?x=1 %23",
        "Really?!).",
        "[a](b) <c|d> *e* _f_ \\&",
        "line\n> quoted\r\n\ttab\0",
        "👩‍👩‍👧 שלום 日本語 e\u{301}\u{feff}",
        "3D=3D",
        "[1, 2]",
    ];

    fn text_of(input: &str) -> String {
        let (scenario, warnings) = Scenario::parse(input).unwrap();
        assert_eq!(warnings, [""; 0], "{input}");
        scenario.settings.text
    }

    #[test]
    fn any_text_survives_its_link_and_its_file() {
        let long = "Ж&%".repeat(MAX_TEXT_CHARACTERS / 3);
        for text in TEXTS.into_iter().chain([long.as_str()]) {
            let mut scenario = Scenario::default();
            (scenario.settings.text, scenario.settings.forgery) = (text.into(), text.into());
            let address = format!("https://example.org/page/{}", link::write(&scenario));
            assert_eq!(address.contains("&z="), text == long);
            let (head, tail) = address.split_at(address.len() / 2);
            for passed_on in [
                address.clone(),
                format!("(see {address})."),
                format!("[this]({address})"),
                format!("<{address}|this>"),
                format!("> {head}\r\n> {tail}"),
                address.replace('&', "&amp;"),
                address.replace('=', "=3D"),
                format!("https://example.com/out?url={}&from=mail", escape(&address)),
                serde_json::to_string(&scenario.entries()).unwrap(),
            ] {
                assert_eq!(Scenario::parse(&passed_on).unwrap().0, scenario, "{passed_on}");
            }
        }
    }

    #[test]
    fn a_typed_text_keeps_its_punctuation() {
        assert_eq!(
            text_of("#view=network&text=Hi,%20you+me;%20100%%20(sure)?!"),
            "Hi, you+me; 100% (sure)?!"
        );
        assert_eq!(text_of("#TEXT=日本語.&view=network."), "日本語.");
        assert_eq!(text_of("view=network&text=%23one"), "#one");
        assert_eq!(text_of("#v=1&end&text=late!"), "late!");
    }

    #[test]
    fn a_text_past_the_limit_is_refused() {
        let link = |length: usize| format!("#text={}", "é".repeat(length));
        assert_eq!(text_of(&link(MAX_TEXT_CHARACTERS)).chars().count(), MAX_TEXT_CHARACTERS);
        let error = Scenario::parse(&link(MAX_TEXT_CHARACTERS + 1)).unwrap_err();
        assert_eq!((error.field(), error.to_string().contains("limit of 2000")), ("text", true));
    }
}
