//! From the many ways to write a sign or a digit to ASCII.

/// LaTeX, Python, Magma, GAP and Mathematica, and what each means here.
const SPELLINGS: [(&str, &str); 20] = [
    ("!Z(", "Z("),
    ("!0*Z(", "0*Z("),
    ("\\[Alpha]", "α"),
    ("$.1", "x"),
    ("**", "^"),
    ("\\cdot", "*"),
    ("\\times", "*"),
    ("\\left", ""),
    ("\\right", ""),
    ("\\mathrm", ""),
    ("\\mathit", ""),
    ("\\(", ""),
    ("\\)", ""),
    ("\\,", " "),
    ("\\;", " "),
    ("\\!", ""),
    ("\\", " "),
    ("$", ""),
    ("{", "("),
    ("}", ")"),
];

/// The zero of each script in use that has decimal digits. The other nine follow it.
const ZEROS: &str = "٠۰߀०০੦૦୦௦౦೦൦෦๐໐༠၀႐០᠐᥆᧐᪀᪐᭐᮰᱀᱐꘠꣐꤀꧐꧰꩐꯰０𝟎𝟘𝟢𝟬𝟶𞥐";

/// Characters that editors and chat programs slip into text.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// The ASCII digit, comma or semicolon for another script's, and any other character as it is.
pub(crate) fn ascii(character: char) -> char {
    match character {
        '،' | '，' | '、' => ',',
        '؛' | '；' => ';',
        _ if character.is_ascii() || !character.is_numeric() => character,
        _ => {
            let digit = |zero| char::from_digit((character as u32).checked_sub(zero as u32)?, 10);
            ZEROS.chars().find_map(digit).unwrap_or(character)
        }
    }
}

/// Rewrites the text with ASCII operators and digits.
pub(crate) fn plain(text: &str) -> String {
    let text = SPELLINGS
        .iter()
        .fold(text.to_string(), |text, (spelling, meaning)| text.replace(spelling, meaning));
    let mut plain = String::new();
    let mut was_raised = false;
    for character in text.trim().trim_matches(['\'', '"']).chars().filter(|&c| !is_invisible(c)) {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
            .chars()
            .zip("0123456789-".chars())
            .find(|&(raised, _)| raised == character);
        match (was_raised, raised.is_some()) {
            (false, true) => plain.push_str("^("),
            (true, false) => plain.push(')'),
            _ => (),
        }
        was_raised = raised.is_some();
        plain.push(raised.map_or_else(|| plain_character(character), |(_, digit)| digit));
    }
    plain + if was_raised { ")" } else { "" }
}

fn plain_character(character: char) -> char {
    let shifted = |from: char, to: char| {
        char::from_u32(character as u32 - from as u32 + to as u32).unwrap_or(character)
    };
    match character {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '·' | '⋅' | '×' | '∗' | '∙' | '\u{2062}' => '*',
        'ˆ' => '^',
        '₀'..='₉' => shifted('₀', '0'),
        '！'..='～' => shifted('！', '!'),
        // Mathematical italics, as copied from a PDF or a typeset page.
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
        '𝛼'..='𝜔' => shifted('𝛼', 'α'),
        _ => ascii(character),
    }
}
