//! The page's own formulas. Each is parsed once, into the [`tree`] from which its MathML is set and
//! in which its arithmetic is found.
//!
//! Arithmetic on elements opens to its working: by a click on it, or by the one button that each
//! formula or text with any has for the keyboard.

mod arithmetic;
mod mathml;
mod tree;
mod work;

pub use work::Work;

use super::markup::{element, pill};
use arithmetic::{Stretch, stretches};
use mathml::mathml;
use subspace_explorer::explain::Polynomial;
use tree::parse;
use yew::prelude::*;

fn work_button(arithmetic: &[Stretch]) -> Option<Html> {
    let (onclick, label) =
        (Work::of(arithmetic.iter().collect())?.opener(), "Work it out in digits");
    Some(html! {
        <button type="button" class="work unseen" aria-label={label} data-work="" {onclick} />
    })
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
    let tree = parse(text);
    let arithmetic = stretches(&tree);
    html! {
        <div
            class="formula"
            translate="no"
            tabindex={arithmetic.is_empty().then_some("0")}
            data-terms=""
        >
            { mathml(&tree, true, &arithmetic) }
            { work_button(&arithmetic) }
        </div>
    }
}

/// A formula that opens by pointer only, for a table whose arithmetic the keyboard meets elsewhere.
pub fn cell(notation: &str) -> Html {
    let tree = parse(notation);
    mathml(&tree, false, &stretches(&tree))
}

/// A formula whose arithmetic does not open, for a label or a control.
pub fn inert(notation: &str) -> Html {
    mathml(&parse(notation), false, &[])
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
        let tree = parse(notation);
        let arithmetic = stretches(&tree);
        let set = mathml(&tree, false, &arithmetic);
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

/// The variable of a part of Q: X for part 0, and then Y_1, Y_2, …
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
