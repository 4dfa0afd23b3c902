//! A small notation for formulas, set as MathML.
//!
//! It is TeX's `_`, `^`, `{}`, `\frac` and `\text`, with every other symbol written as itself.
//! `⟦7⟧` is a field element, and `\sent{…}` and the like give a term its colour. A TeX crate would
//! cost a tenth of the page's size, and could not tie symbols to the glossary.

use super::glossary;
use subspace_explorer::explain::Polynomial;
use yew::prelude::*;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

struct Setter<'a> {
    rest: &'a str,
}

impl<'a> Setter<'a> {
    fn take_until(&mut self, stop: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(stop).unwrap_or(self.rest.len()));
        taken
    }

    fn eat(&mut self, expected: char) -> bool {
        self.rest.strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    fn verbatim(&mut self, close: char) -> String {
        let text = self.take_until(|character| character == close);
        self.eat(close);
        escaped(text)
    }

    fn row(&mut self) -> String {
        let mut row = String::new();
        while !self.rest.trim_start().is_empty() && !self.eat('}') {
            if !self.eat(' ') {
                row += &self.scripted();
            }
        }
        row
    }

    fn scripted(&mut self) -> String {
        let base = self.atom();
        let below = self.eat('_').then(|| self.atom());
        let above = self.eat('^').then(|| self.atom());
        match (below, above) {
            (None, None) => base,
            (Some(below), None) => format!("<msub>{base}{below}</msub>"),
            (None, Some(above)) => format!("<msup>{base}{above}</msup>"),
            (Some(below), Some(above)) => format!("<msubsup>{base}{below}{above}</msubsup>"),
        }
    }

    fn atom(&mut self) -> String {
        if self.rest.starts_with(|first: char| first.is_ascii_digit()) {
            return format!(
                "<mn>{}</mn>",
                self.take_until(|next| !next.is_ascii_digit() && next != '.')
            );
        }
        let first = self.rest.chars().next().unwrap_or(' ');
        self.eat(first);
        let term = |symbol: char| {
            glossary::definition(symbol)
                .map(|_| format!(" data-term=\"{symbol}\""))
                .unwrap_or_default()
        };
        match first {
            '{' => format!("<mrow>{}</mrow>", self.row()),
            '⟦' => format!("<mn class=\"element\">{}</mn>", self.verbatim('⟧')),
            '\\' => self.command(),
            '~' => "<mspace width=\"0.5em\"></mspace>".into(),
            '?' => "<mn>?</mn>".into(),
            '(' | ')' | '[' | ']' => format!("<mo stretchy=\"false\"{}>{first}</mo>", term(first)),
            '/' | '*' => format!("<mo lspace=\"0\" rspace=\"0\">{first}</mo>"),
            'Δ' => format!("<mi mathvariant=\"normal\"{}>Δ</mi>", term(first)),
            _ if first.is_alphabetic() => format!("<mi{}>{first}</mi>", term(first)),
            _ => format!("<mo>{}</mo>", escaped(&first.to_string())),
        }
    }

    fn command(&mut self) -> String {
        match self.take_until(|next| !next.is_ascii_alphabetic()) {
            "frac" => format!("<mfrac>{}{}</mfrac>", self.atom(), self.atom()),
            "GF" => "<mi data-term=\"F\">GF</mi>".into(),
            "text" => {
                self.eat('{');
                format!("<mtext>{}</mtext>", self.verbatim('}').replace(' ', "\u{a0}"))
            }
            colour => format!("<mrow class=\"{colour}\">{}</mrow>", self.atom()),
        }
    }
}

/// `¦` marks where a long formula may break into lines.
fn mathml(notation: &str, attributes: &str) -> String {
    let piece = |piece: &str| {
        // An operator that begins a piece keeps its spacing if something precedes it.
        let lead = if piece.starts_with(['+', '=', '−']) && !notation.starts_with(piece) {
            "<mi></mi>"
        } else {
            ""
        };
        format!("<math{attributes}>{lead}{}</math>", Setter { rest: piece }.row())
    };
    notation.split('¦').map(piece).collect::<Vec<_>>().join("<wbr>")
}

fn raw(markup: String) -> Html {
    Html::from_html_unchecked(markup.into())
}

/// A displayed formula. Focusing it defines its symbols.
pub fn formula(notation: &str) -> Html {
    html! { <div class="formula" tabindex="0" data-terms="">{raw(mathml(notation, " displaystyle=\"true\""))}</div> }
}

/// Text with `$formulas$`, `**strong**` words and `⟦elements⟧`. It is escaped, so it cannot
/// become markup, but the page gives it only its own words and the worker's numbers.
pub fn prose(text: &str) -> Html {
    if !text.contains(['$', '*', '⟦']) {
        return text.into();
    }
    let mut is_strong = false;
    let mut markup = String::new();
    let pieces: Vec<&str> = text.split('$').collect();
    let mut taken = 0;
    for (index, piece) in pieces.iter().enumerate() {
        if index % 2 == 1 {
            // Punctuation after a formula must not start the next line.
            let next = pieces.get(index + 1).copied().unwrap_or("");
            taken = usize::from(next.starts_with([',', '.', ':', ';', '?', ')']));
            let class = if piece.contains('¦') { "" } else { " class=\"whole\"" };
            markup += &format!("<span{class}>{}{}</span>", mathml(piece, ""), &next[..taken]);
            continue;
        }
        for (index, words) in escaped(&piece[taken..]).split("**").enumerate() {
            if index > 0 {
                is_strong = !is_strong;
                markup += if is_strong { "<strong>" } else { "</strong>" };
            }
            markup += &words.replace('⟦', "<span class=\"element\">").replace('⟧', "</span>");
        }
    }
    raw(format!("<span>{markup}</span>"))
}

/// X, Y_1, Y_2, …
pub fn variable(part: usize) -> String {
    if part == 0 { "X".into() } else { format!("Y_{part}") }
}

pub fn monomial(part: usize, power: usize) -> String {
    if power == 0 { variable(part) } else { format!("{}^{{[{power}]}}", variable(part)) }
}

pub fn polynomial(polynomial: &Polynomial) -> String {
    let omitted =
        (polynomial.omitted > 0).then(|| format!("\\text{{({} terms)}}", polynomial.omitted));
    let term = |(coefficient, part, power): &(String, usize, usize)| match coefficient.as_str() {
        "1" => monomial(*part, *power),
        _ => format!("⟦{coefficient}⟧{}", monomial(*part, *power)),
    };
    let terms: Vec<String> = omitted.into_iter().chain(polynomial.terms.iter().map(term)).collect();
    if terms.is_empty() { "0".into() } else { terms.join("¦+") }
}

/// Elements in brackets, for prose.
pub fn tuple(elements: &[String]) -> String {
    format!("({})", elements.iter().map(|text| format!("⟦{text}⟧")).collect::<Vec<_>>().join(", "))
}
