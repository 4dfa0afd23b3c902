//! Phrases made from the worker's data. All but [`code_name`] are [`prose`](crate::widgets::prose).

use super::families;
use subspace_explorer::explain::{
    EquationView, Keyword, Metric, Reading, RecoveryKind, Summary, TreeNode, count,
};
use subspace_explorer::{Damage, Parameters, Windows};

/// The family and its numbers.
pub fn code_name(parameters: Parameters) -> String {
    let letters = parameters.family().letters().iter();
    let mut numbers: Vec<String> =
        letters.map(|&letter| format!("{}={}", letter.word(), parameters.get(letter))).collect();
    numbers.extend(parameters.block().map(|block| format!("block={block}")));
    numbers.extend((parameters.windows() == Windows::Across).then(|| "windows=across".into()));
    format!("{}: {}", families::of(parameters.family()).name, numbers.join(" "))
}

/// 1234567 as 1,234,567.
pub fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// q^dimension, for prose.
pub fn power(q: u32, dimension: usize) -> String {
    match q.checked_pow(dimension as u32).filter(|&size| size < 100_000) {
        Some(size) => size.to_string(),
        None => format!("${q}^{{{dimension}}}$"),
    }
}

/// "1 vector", "8 vectors", "2^40 vectors".
pub fn counted(q: u32, dimension: usize, noun: &str) -> String {
    if dimension == 0 { count(1, noun) } else { format!("{} {noun}s", power(q, dimension)) }
}

pub fn damage(metric: Metric, Damage { errors, erasures }: Damage) -> String {
    match erasures > 0 || metric.names_no_loss() {
        true => format!("$t = {errors}$, $ρ = {erasures}$"),
        false => format!("$t = {errors}$"),
    }
}

/// f, or f_1, f_2, … where a message has several polynomials.
pub fn polynomial_name(code: Parameters, number: usize) -> String {
    if code.family().is_interleaved() { format!("f_{{{}}}", number + 1) } else { "f".into() }
}

/// A symbol of the message, named after the coefficient that it is.
pub fn message_symbol(code: Parameters, index: usize) -> String {
    let checks_before = code.block().map_or(0, |b| index / (b + 1 - code.s()) * (code.s() - 1));
    format!("${}$", code.symbol_name(index + checks_before))
}

/// How many messages solve the equation, for prose.
pub fn solution_count(summary: &Summary) -> String {
    let q = summary.parameters.q();
    match summary.ambiguity {
        None => "0".into(),
        Some(more) if summary.parameters.recovery() == RecoveryKind::RootSearch => {
            (more + 1).to_string()
        }
        Some(dimension) => match q.checked_pow(dimension as u32).filter(|&size| size < 100_000) {
            Some(size) => size.to_string(),
            None => format!("${q}^{{{dimension}}}$"),
        },
    }
}

/// An element's other spellings, whichever are short enough to help.
pub fn spellings(reading: &Reading) -> String {
    let mut texts = vec![&reading.integer, &reading.polynomial];
    texts.extend(reading.power.iter().chain([&reading.vector]));
    texts.dedup();
    let short =
        texts.iter().enumerate().filter(|(index, text)| *index == 0 || text.chars().count() <= 44);
    short.map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" = ")
}

/// Kötter's polynomials are named after the variable that each starts from.
pub fn candidate_name(part: usize) -> String {
    format!("P_{part}")
}

/// The left side of an equation with its numbers, coloured as in the general formula.
pub fn equation_formula(equation: &EquationView) -> String {
    let mut terms = vec![format!("⟦{}⟧", equation.constant)];
    terms.extend(equation.omitted.iter().map(|sum| format!("\\recovered{{⟦{sum}⟧}}")));
    terms.extend(equation.terms.iter().map(|(place, factor, symbol)| {
        format!("\\recovered{{⟦{factor}⟧·⟦{symbol}⟧^{{[{}]}}}}", equation.raisings(*place))
    }));
    let symbol = &equation.symbol;
    terms.extend(equation.lead.iter().map(|lead| format!("\\sent{{⟦{lead}⟧·{symbol}}}")));
    terms.join("¦+")
}

/// Q(0, Y) at a node of the search, whose roots are the node's branches.
pub fn slice_formula(node: &TreeNode) -> String {
    let term = |(power, coefficient): &(usize, String)| match power {
        0 => format!("⟦{coefficient}⟧"),
        1 => format!("⟦{coefficient}⟧Y"),
        _ => format!("⟦{coefficient}⟧Y^{power}"),
    };
    node.slice.iter().map(term).collect::<Vec<_>>().join("¦+")
}
