//! A reader's own words, which may hold `$formulas$` and nothing else that is special.
//!
//! [`prose`] trusts its text: an unknown command becomes a class, and nesting becomes recursion. So
//! only a formula that has passed the checks here reaches it. Any other is shown as it was typed.

use super::math::prose;
use yew::prelude::*;

/// Bounds the depth of a formula, as every level needs a brace or a command.
const MOST_GROUPS: usize = 24;
const COMMANDS: [&str; 3] = ["frac", "text", "GF"];
const WORDS: [&str; 7] = ["dim", "deg", "rank", "span", "log", "min", "max"];
const SYMBOLS: &str = "alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε lambda λ \
    mu μ rho ρ sigma σ tau τ omega ω le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ cdot · times × \
    to → mapsto ↦ in ∈ cap ∩ cup ∪ subset ⊂ subseteq ⊆ oplus ⊕ sum Σ infty ∞ dots … ldots … \
    cdots ⋯ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ rangle ⟩";

#[derive(Debug, PartialEq)]
enum Piece {
    Text(String),
    Formula(String),
}

pub fn own_words(text: &str) -> Html {
    let draw = |piece| match piece {
        Piece::Text(text) => Html::from(text),
        Piece::Formula(notation) => prose(&format!("${notation}$")),
    };
    pieces(text).into_iter().map(draw).collect()
}

fn pieces(mut rest: &str) -> Vec<Piece> {
    let (mut pieces, mut text) = (Vec::new(), String::new());
    while let Some((before, after)) = rest.split_once('$') {
        // As in Markdown, the dollars of "$5 and $6" are only dollars.
        let formula = after.split_once('$').filter(|(source, next)| {
            !before.ends_with('\\')
                && source.trim() == *source
                && !next.starts_with(|next: char| next.is_ascii_digit())
        });
        match formula.map(|(source, next)| (source, notation(source), next)) {
            Some((_, Some(notation), next)) => {
                pieces.push(Piece::Text(std::mem::take(&mut text) + before));
                pieces.push(Piece::Formula(notation));
                rest = next;
            }
            Some((source, None, next)) => {
                (text, rest) = (format!("{text}{before}${source}$"), next)
            }
            None => {
                text = format!("{text}{}$", before.strip_suffix('\\').unwrap_or(before));
                rest = after;
            }
        }
    }
    pieces.push(Piece::Text(text + rest));
    pieces
}

/// The page's notation for a formula in TeX's, if it is safe to set.
fn notation(source: &str) -> Option<String> {
    let nest = |depth: usize, character| match character {
        '{' => Some(depth + 1),
        '}' => depth.checked_sub(1),
        _ => Some(depth),
    };
    let is_plain = !source.is_empty()
        && source.matches(['{', '\\']).count() <= MOST_GROUPS
        && source.chars().try_fold(0, nest) == Some(0)
        && !source.contains(['⟦', '⟧', '¦'])
        && !source.contains("**");
    let source = is_plain.then(|| source.replace(char::is_whitespace, " "))?;
    let mut parts = source.split('\\');
    let mut notation = parts.next()?.to_string();
    for part in parts {
        let rest = part.trim_start_matches(|next: char| next.is_ascii_alphabetic());
        let name = &part[..part.len() - rest.len()];
        notation += &match name {
            _ if COMMANDS.contains(&name) => format!("\\{name}"),
            _ if WORDS.contains(&name) => format!("\\text{{{name}}}~"),
            _ => SYMBOLS.split(' ').skip_while(|word| *word != name).nth(1)?.into(),
        };
        notation += rest;
    }
    Some(notation.replace('-', "−"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_found_and_translated() {
        let expected = [
            Piece::Text("So ".into()),
            Piece::Formula("t ≤ \\frac{n−k}{2}".into()),
            Piece::Text(" for $5 **or** $6.".into()),
        ];
        assert_eq!(pieces("So $t \\le \\frac{n-k}{2}$ for $5 **or** \\$6."), expected);
    }

    #[test]
    fn whatever_is_not_safe_stays_as_typed() {
        let deep = format!("${}x{}$", "{".repeat(5000), "}".repeat(5000));
        let chained = format!("${}$", "\\frac".repeat(5000));
        for text in [
            "$\\dock{x}$ and $\\sent x$",
            "<b>⟦7⟧</b> **x**",
            "$a}b$ $a{b$ $⟦7⟧$ $a**b$ $\\$ $$ $",
            "$5 and $6",
            &deep,
            &chained,
        ] {
            assert_eq!(pieces(text), [Piece::Text(text.into())]);
        }
    }
}
