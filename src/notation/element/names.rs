//! Which names stand for the generator: a usual letter, or any name that is raised to a power.

use crate::error::quote;
use crate::limits::MAX_EXPRESSION_LENGTH;

const GREEK: [(&str, &str); 7] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("theta", "θ"),
    ("zeta", "ζ"),
    ("xi", "ξ"),
    ("omega", "ω"),
];

/// A Greek letter for its English name, and any other name as it is.
pub fn letter(name: &str) -> &str {
    GREEK.iter().find(|&&(word, _)| name == word).map_or(name, |&(_, greek)| greek)
}

/// SageMath calls the generator of GF(p^n) zn.
pub fn sage_degree(name: &str) -> Option<usize> {
    name.strip_prefix('z')?.parse().ok()
}

/// Capitals that are hexadecimal digits, and letters that look like 0 or 1, are left out: they are
/// likelier to be slips.
fn is_usual(name: &str) -> bool {
    GREEK.iter().any(|&(_, greek)| letter(name) == greek)
        || sage_degree(name).is_some()
        || (name.len() == 1 && "abcgrstuvwxyzTUWXYZ".contains(name))
}

/// Checks that all `symbols` but the `special` ones are one name for the generator of a field of
/// this degree over GF(p). Each comes with whether it is raised to a power.
pub fn check(
    symbols: &[(&str, bool)],
    degree: Option<usize>,
    special: &[&str],
) -> Result<(), String> {
    let raised = symbols.iter().find(|&&(name, is_raised)| is_raised && !is_usual(name));
    for &(name, _) in symbols {
        // Any other index is another field's, or a lost ^.
        if let Some((_, degree)) = sage_degree(name).zip(degree).filter(|(own, all)| own != all) {
            return Err(format!(
                "{name} belongs to another field; this one's generator is z{degree}"
            ));
        }
        if !is_usual(name) && raised.is_none_or(|&(generator, _)| generator != name) {
            return Err(format!(
                "{} is not a letter such as x or α; write powers as x^3, and hexadecimal as 0x1F",
                quote(name)
            ));
        }
    }
    let mut letters =
        symbols.iter().map(|&(name, _)| letter(name)).filter(|name| !special.contains(name));
    let first = letters.next().unwrap_or_default();
    match letters.find(|&other| other != first) {
        Some(other) => Err(format!("it mixes the letters {first} and {other}")),
        None => Ok(()),
    }
}

/// Each name in the text, with the text after it.
pub fn all(mut text: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    std::iter::from_fn(move || {
        let rest = &text[text.find(char::is_alphabetic)?..];
        let end = rest.find(|c: char| !c.is_alphabetic() && !c.is_ascii_digit() && c != '_');
        let name;
        (name, text) = rest.split_at(end.unwrap_or(rest.len()));
        Some((name, text))
    })
}

fn starts_with_power(text: &str) -> bool {
    text.starts_with(|c| "^⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(c)) || text.starts_with("**")
}

/// The one letter of a text in which every name is that letter, alone or followed by an exponent.
/// An unusual letter counts only if it `is_shared` with other texts, or also stands alone.
fn letter_without_carets(text: &str, is_shared: bool) -> Option<char> {
    let first = all(text).next()?.0.chars().next()?;
    let is_power = |(name, after): (&str, &str)| {
        let before = &text[..text.len() - after.len() - name.len()];
        let is_base_mark =
            before.strip_suffix('0').is_some_and(|rest| !rest.ends_with(char::is_numeric));
        name.strip_prefix(first).is_some_and(|exponent| {
            let is_number = exponent.bytes().all(|digit| digit.is_ascii_digit());
            is_number && exponent != "1" && !exponent.starts_with('0')
        }) && !is_base_mark
    };
    let stands_alone = || all(text).any(|(name, _)| name.len() == 1);
    let is_letter = match first {
        'a'..='c' | 'g' | 'r'..='x' | 'D' | 'X' => true,
        // y2 names a column, z6 is SageMath's generator, and 2e3 is a number.
        'y' => is_shared,
        'z' => stands_alone(),
        _ => {
            first.is_ascii_lowercase()
                && text.parse::<f64>().is_err()
                && (is_shared || stands_alone())
        }
    };
    let is_terse = text.is_ascii() && !text.contains('^') && !text.contains("**");
    (is_terse && is_letter && text.len() <= MAX_EXPRESSION_LENGTH && all(text).all(is_power))
        .then_some(first)
}

/// Puts a caret between each `letter` and the digits that follow it.
pub fn raise(text: &str, letter: char) -> String {
    let mut raised = String::new();
    for character in text.chars() {
        if character.is_ascii_digit() && raised.ends_with(letter) {
            raised.push('^');
        }
        raised.push(character);
    }
    raised
}

/// `a^4+a+1` for `a4+a+1`, as Macaulay2 and Singular print it. Other text gives `None`.
pub fn with_carets(text: &str) -> Option<String> {
    Some(raise(text, letter_without_carets(text, false)?)).filter(|raised| raised != text)
}

/// Alone, a16 may be hexadecimal. Among other powers of a, with only 0 and 1 beside them, it is not.
fn share_carets(texts: &mut [&mut String]) {
    let others = texts.iter().filter(|text| !matches!(text.trim(), "0" | "1"));
    let mut letters = others.map(|text| letter_without_carets(text, true));
    let [Some(Some(letter)), Some(second)] = [letters.next(), letters.next()] else { return };
    if letters.chain([second]).all(|other| other == Some(letter)) {
        texts.iter_mut().for_each(|text| **text = raise(text, letter));
    }
}

/// Lets the elements of one input share a generator's name. If one raises `gen` to a power, a bare
/// `gen` in the others becomes `gen^1`, so that each can be read alone.
pub fn share_generator(mut texts: Vec<&mut String>) {
    share_carets(&mut texts);
    // In GF(4), Oscar has no higher power of its generator to print.
    let declares = |&(name, after): &(&str, &str)| {
        (starts_with_power(after) || (name == "o" && after.starts_with(" + "))) && !is_usual(name)
    };
    let found = texts.iter().find_map(|text| all(text).find(declares));
    let Some(generator) = found.map(|(name, _)| name.to_string()) else { return };
    for text in &mut texts {
        let uses = || all(text).filter(|&(name, _)| name == generator).map(|(_, after)| after);
        let bare = uses().next().filter(|_| !uses().any(starts_with_power));
        if let Some(after) = bare.filter(|after| !after.starts_with('.')) {
            let at = text.len() - after.len();
            text.insert_str(at, "^1");
        }
    }
}
