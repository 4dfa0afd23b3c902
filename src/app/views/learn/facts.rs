//! The numbers that lessons quote. None is written into a text: each is read from the snapshot.

use crate::views::ui::Ui;
use crate::wording::solution_count;
use subspace_explorer::explain::{Keyword, Letter, radii};

fn fact(ui: &Ui, name: &str) -> String {
    let (summary, parameters) = (ui.summary(), ui.parameters());
    let or_none = |number: Option<usize>| number.map_or("none".into(), |number| number.to_string());
    let power = |exponent: usize| {
        parameters
            .q()
            .checked_pow(exponent as u32)
            .map_or("very many".into(), |size| size.to_string())
    };
    let plotted_s = f64::from(ui.settings().plots.max(1));
    let number = match name {
        "t" => summary.damage.errors,
        "ρ" => summary.damage.erasures,
        "r" => summary.rows,
        "g" => parameters.rows(),
        "wrong" => summary.wrong_elements,
        "equations" => summary.rows * parameters.equations_per_row(),
        "unknowns" => parameters.unknowns(summary.d),
        "roots" => parameters.sure_roots(summary.damage),
        "weight" => parameters.s() * summary.damage.erasures + summary.damage.errors,
        "step" => ui.snapshot.steps().0,
        "steps" => ui.snapshot.steps().1,
        "d" => return ui.d(),
        "size" => return power(parameters.field_degree()),
        "vectors" => return power(parameters.n()),
        "modulus" => return summary.modulus.clone(),
        "integer" => return summary.first_symbol.integer.clone(),
        "places" => return place_values(&summary.first_symbol.integer, parameters.q()),
        "polynomial" => return summary.first_symbol.polynomial.clone(),
        "vector" => return summary.first_symbol.vector.clone(),
        "radius" => return or_none(parameters.radius(0)),
        "unique" => return or_none(parameters.unique_radius(0)),
        "list" => return or_none(summary.list_length),
        "solutions" => return solution_count(summary),
        "halfway" => return format!("{:.3}", radii::folded(plotted_s, plotted_s * plotted_s, 0.5)),
        letter => {
            return Letter::from_word(letter)
                .map_or(format!("«{letter}»"), |letter| parameters.get(letter).to_string());
        }
    };
    number.to_string()
}

/// An integer as the sum of its places in base q. Zero and very long ones stay whole.
fn place_values(integer: &str, q: u32) -> String {
    let Ok(number @ 1..) = integer.parse::<u32>() else { return integer.into() };
    let units = (0..=number.ilog(q)).map(|place| q.pow(place));
    let terms = units.map(|unit| number / unit % q * unit).filter(|&term| term != 0);
    terms.map(|term| term.to_string()).collect::<Vec<_>>().join(" + ")
}

/// Replaces each «name» by its value.
pub fn fill(ui: &Ui, template: &str) -> String {
    let pieces = template.split(['«', '»']).enumerate();
    pieces
        .map(|(index, piece)| if index % 2 == 1 { fact(ui, piece) } else { piece.into() })
        .collect()
}
