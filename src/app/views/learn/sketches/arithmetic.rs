//! Sums, products, powers and roots in the field of 16 symbols.

use super::parts::{Table, Tone, boxed, digits, line, stack};
use crate::widgets::Mark;
use subspace_explorer::explain::course::Tables;
use yew::prelude::*;

pub const PLACES: usize = 4;
const POWERS: [&str; PLACES] = ["1", "x", "x^2", "x^3"];
const PLACE_HEADINGS: &str = "|$1$|$x$|$x^2$|$x^3$|name";

/// A symbol's digits and its name, or question marks.
fn spell(table: &mut Table, tone: Tone, name: &str, symbol: Option<u32>) {
    let cells = symbol.map_or("|?|?|?|?|?".into(), |symbol| {
        digits(symbol, PLACES).replace("", "|") + &boxed(symbol)
    });
    table.row(tone, &[name, &cells].concat());
}

pub fn sum(a: u32, b: u32, shows_total: bool) -> Html {
    let mut table = Table::new("worth|1|2|4|8|name");
    spell(&mut table, Tone::Plain, "this", Some(a));
    spell(&mut table, Tone::Plain, "plus this", Some(b));
    spell(&mut table, Tone::Total, "sum", shows_total.then_some(a ^ b));
    table.draw()
}

pub fn factors(a: u32, b: u32) -> Html {
    let mut table = Table::new(PLACE_HEADINGS);
    spell(&mut table, Tone::Plain, "this", Some(a));
    spell(&mut table, Tone::Plain, "times this", Some(b));
    stack([table.draw(), line("$x^4 = 1 + x$")])
}

/// `a` times each power of x, and the sum of those that make up `b`.
pub fn ladder(tables: &Tables, a: u32, b: Option<u32>, shows_total: bool) -> Html {
    let (mut table, mut used) = (Table::new(PLACE_HEADINGS), Vec::new());
    for (place, power) in POWERS.into_iter().enumerate() {
        let is_used = b.map(|b| b >> place & 1 == 1);
        let tone = is_used.map_or(Tone::Plain, |is| if is { Tone::Sent } else { Tone::Faint });
        used.extend((is_used == Some(true)).then_some(power));
        spell(&mut table, tone, &format!("$⟦{a}⟧·{power}$"), Some(tables.times(a, 1 << place)));
    }
    let name = format!("⟦{a}⟧ · {}", b.map_or("?".into(), boxed));
    spell(&mut table, Tone::Total, &name, b.filter(|_| shows_total).map(|b| tables.times(a, b)));
    let parts = b.map_or("Each line is the one above, shifted.".into(), |b| {
        format!("$⟦{b}⟧ = {}$, so add the marked lines.", used.join(" + "))
    });
    stack([table.draw(), line(&parts)])
}

/// A power of some sums, against the sums of the powers. Also gives whether all agree.
pub fn powers(tables: &Tables, exponent: Option<u32>) -> (Html, bool) {
    let raise = |a: u32| (0..exponent.unwrap_or(1)).fold(1, |power, _| tables.times(power, a));
    let power = exponent.map_or("?".into(), |exponent| exponent.to_string());
    let mut table = Table::new(&format!("$a, b$|$(a + b)^{power}$|$a^{power} + b^{power}$"));
    let mut is_linear = true;
    for (a, b) in [(1, 2), (3, 4), (5, 9), (11, 6)] {
        let (left, right) = (raise(a ^ b), raise(a) ^ raise(b));
        is_linear &= left == right;
        match exponent {
            None => table.row(Tone::Plain, &format!("⟦{a}⟧, ⟦{b}⟧|?|?")),
            Some(_) => table
                .row(Tone::of_success(left == right), &format!("⟦{a}⟧, ⟦{b}⟧|⟦{left}⟧|⟦{right}⟧")),
        }
    }
    (table.draw(), is_linear)
}

/// The symbols of the field, with those in `lit` marked as roots.
pub fn field(lit: &[u32]) -> Html {
    let cell = |number: u32| {
        let is_lit = lit.contains(&number);
        html! {
            <span class={Tone::Found.when(is_lit).class()}>
                { is_lit.then(|| Mark::Recovered.icon()) }
                { number }
            </span>
        }
    };
    let roots: Vec<String> = lit.iter().map(u32::to_string).collect();
    let description = format!("Of the 16 symbols, these are roots: {}.", roots.join(", "));
    html! {
        <div class="field-of-sketch" role="img" aria-label={description}>
            { for (0..1 << PLACES).map(cell) }
        </div>
    }
}
