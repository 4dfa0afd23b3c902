//! A small notation for formulas, set as MathML.
//!
//! It is TeX's `_`, `^`, `{}`, `\frac` and `\text`, with every other symbol written as itself.
//! `⟦7⟧` is a field element, and `\sent{…}` and the like give a term its colour. A TeX crate could
//! not tie symbols to the glossary. Formulas are nodes, so no text can become markup.
//!
//! Arithmetic on elements opens to its working: by a click on it, or by the one button that each
//! formula or text with any has for the keyboard.

use super::arithmetic::{Stretch, stretches};
use super::glossary;
use super::markup::{element, pill};
use subspace_explorer::explain::Polynomial;
use yew::prelude::*;

struct Setter<'a> {
    rest: &'a str,
    /// How many elements have been set.
    elements: usize,
    arithmetic: &'a [Stretch],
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

    fn verbatim(&mut self, close: char) -> &'a str {
        let text = self.take_until(|character| character == close);
        self.eat(close);
        text
    }

    fn row(&mut self) -> Html {
        let mut row = Vec::new();
        while !self.rest.trim_start().is_empty() && !self.eat('}') {
            if !self.eat(' ') {
                row.push(self.scripted());
            }
        }
        row.into_iter().collect()
    }

    fn scripted(&mut self) -> Html {
        let base = self.atom();
        let below = self.eat('_').then(|| self.atom());
        let above = self.eat('^').then(|| self.atom());
        let tag = match (&below, &above) {
            (None, None) => return base,
            (Some(_), None) => "msub",
            (None, Some(_)) => "msup",
            (Some(_), Some(_)) => "msubsup",
        };
        element(tag, "", [Some(base), below, above].into_iter().flatten().collect())
    }

    fn atom(&mut self) -> Html {
        if self.rest.starts_with(|first: char| first.is_ascii_digit()) {
            let number = self.take_until(|next| !next.is_ascii_digit() && next != '.');
            return element("mn", "", number.into());
        }
        let first = self.rest.chars().next().unwrap_or(' ');
        self.eat(first);
        let term = glossary::definition(first).map(|_| first.to_string());
        match first {
            '{' => element("mrow", "", self.row()),
            '⟦' => {
                let opens = self.arithmetic.iter().any(|s| s.elements.contains(&self.elements));
                self.elements += 1;
                let class = if opens { "element workable" } else { "element" };
                element("mn", class, self.verbatim('⟧').into())
            }
            '\\' => self.command(),
            '~' => html! { <mspace width="0.5em" /> },
            '?' => element("mn", "", "?".into()),
            '(' | ')' | '[' | ']' => html! { <mo stretchy="false" data-term={term}>{ first }</mo> },
            '/' | '*' => html! { <mo lspace="0" rspace="0">{ first }</mo> },
            _ if first.is_alphabetic() => {
                html! {
                    <mi mathvariant={(first == 'Δ').then_some("normal")} data-term={term}>
                        { first }
                    </mi>
                }
            }
            _ => element("mo", "", first.into()),
        }
    }

    fn command(&mut self) -> Html {
        match self.take_until(|next| !next.is_ascii_alphabetic()) {
            "frac" => element("mfrac", "", [self.atom(), self.atom()].into_iter().collect()),
            "GF" => html! { <mi data-term="F">{ "GF" }</mi> },
            "text" => {
                self.eat('{');
                element("mtext", "", self.verbatim('}').replace(' ', "\u{a0}").into())
            }
            colour => {
                html! { <mrow class={AttrValue::from(colour.to_string())}>{ self.atom() }</mrow> }
            }
        }
    }
}

/// What to ask the worker for these stretches.
fn work<'a>(stretches: impl IntoIterator<Item = &'a Stretch>) -> Option<String> {
    let expressions: Vec<&str> = stretches.into_iter().map(|s| s.expression.as_str()).collect();
    (!expressions.is_empty()).then(|| expressions.join(";"))
}

fn work_button(arithmetic: &[Stretch]) -> Option<Html> {
    let (work, label) = (work(arithmetic)?, "Work it out in digits");
    Some(html! { <button type="button" class="work unseen" aria-label={label} data-work={work} /> })
}

/// `¦` marks where a long formula may break into lines.
fn mathml(notation: &str, is_displayed: bool, arithmetic: &[Stretch]) -> Html {
    let (mut pieces, mut setter) = (Vec::new(), Setter { rest: "", elements: 0, arithmetic });
    for (index, piece) in notation.split('¦').enumerate() {
        pieces.extend((index > 0).then(|| html! { <wbr /> }));
        // An operator that begins a piece keeps its spacing if something precedes it.
        let lead = (index > 0 && piece.starts_with(['+', '=', '−'])).then(|| html! { <mi /> });
        let first = setter.elements;
        setter.rest = piece;
        let row = setter.row();
        let is_here = |s: &&Stretch| s.elements.start < setter.elements && first < s.elements.end;
        let work = work(arithmetic.iter().filter(is_here));
        pieces.push(html! {
            <math translate="no" displaystyle={is_displayed.then_some("true")} data-work={work}>
                { lead }
                { row }
            </math>
        });
    }
    pieces.into_iter().collect()
}

#[derive(PartialEq, Properties)]
struct Source {
    text: String,
}

/// A displayed formula. Focusing it defines its symbols.
pub fn formula(notation: &str) -> Html {
    html! { <Formula text={notation.to_string()} /> }
}

#[component]
fn Formula(Source { text }: &Source) -> Html {
    let arithmetic = stretches(text);
    html! {
        <div
            class="formula"
            translate="no"
            tabindex={arithmetic.is_empty().then_some("0")}
            data-terms=""
        >
            { mathml(text, true, &arithmetic) }
            { work_button(&arithmetic) }
        </div>
    }
}

/// A formula that opens by pointer only, for a table whose arithmetic the keyboard meets elsewhere.
pub fn cell(notation: &str) -> Html {
    mathml(notation, false, &stretches(notation))
}

/// A formula whose arithmetic does not open, for a label or a control.
pub fn inert(notation: &str) -> Html {
    mathml(notation, false, &[])
}

/// [`inert`], where the formula is all that names a heading or a control. Not every screen reader
/// takes a name from MathML.
pub fn name(notation: &str) -> Html {
    let spoken = plain(&notation.replace("\\text", "").replace('~', " "));
    html! {
        <>
            <span class="unseen">{ spoken }</span>
            <span aria-hidden="true">{ inert(notation) }</span>
        </>
    }
}

/// Text with `$formulas$`, `**strong**` words and `⟦elements⟧`. It cannot become markup, but the
/// page gives it only its own words and the worker's numbers.
pub fn prose(text: &str) -> Html {
    if !text.contains(['$', '*', '⟦']) {
        return text.into();
    }
    html! { <Prose text={text.to_string()} /> }
}

/// [`prose`] without its notation, for a label or a screen reader.
pub fn plain(text: &str) -> String {
    text.chars().filter(|character| !"$*{}⟦⟧¦\\".contains(*character)).collect()
}

#[component]
fn Prose(Source { text }: &Source) -> Html {
    let mut arithmetic = Vec::new();
    let run = |(index, run): (usize, &str)| match index % 2 {
        0 => with_formulas(run, &mut arithmetic),
        _ => element("strong", "", with_formulas(run, &mut arithmetic)),
    };
    let runs: Vec<Html> = text.split("**").enumerate().map(run).collect();
    // A translator may reorder the parts of a sentence, so a new one replaces it whole.
    html! { <><span key={text.clone()}>{ runs }{ work_button(&arithmetic) }</span></> }
}

/// Adds the arithmetic that it meets to `found`.
fn with_formulas(text: &str, found: &mut Vec<Stretch>) -> Html {
    let (mut pieces, mut nodes) = (text.split('$'), Vec::new());
    push_words(&mut nodes, pieces.next().unwrap_or(""));
    while let Some(notation) = pieces.next() {
        // Punctuation after a formula must not start the next line.
        let next = pieces.next().unwrap_or("");
        let (stop, words) = next.split_at(next.starts_with([',', '.', ':', ';', '?', ')']).into());
        let class = (!notation.contains('¦')).then_some("whole");
        let stop = (!stop.is_empty()).then_some(stop);
        let arithmetic = stretches(notation);
        let set = mathml(notation, false, &arithmetic);
        nodes.push(html! { <span {class} translate="no">{ set }{ stop }</span> });
        found.extend(arithmetic);
        push_words(&mut nodes, words);
    }
    nodes.into_iter().collect()
}

fn push_words(nodes: &mut Vec<Html>, text: &str) {
    for (index, words) in text.split(['⟦', '⟧']).enumerate() {
        if index % 2 == 1 {
            nodes.push(pill(words));
        } else if !words.is_empty() {
            nodes.push(words.into());
        }
    }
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
    let term = |(coefficient, part, power): &(Option<String>, usize, usize)| match coefficient {
        None => monomial(*part, *power),
        Some(coefficient) => format!("⟦{coefficient}⟧{}", monomial(*part, *power)),
    };
    let terms: Vec<String> = omitted.into_iter().chain(polynomial.terms.iter().map(term)).collect();
    if terms.is_empty() { "0".into() } else { terms.join("¦+") }
}

/// Elements in brackets, for prose.
pub fn tuple(elements: &[String]) -> String {
    format!("({})", elements.iter().map(|text| format!("⟦{text}⟧")).collect::<Vec<_>>().join(", "))
}

/// Digits that are set low, for drawings, which have no MathML.
pub fn subscript(number: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}
