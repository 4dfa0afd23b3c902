//! The figure that shows why a Q exists, and what a further y block is good for.

use super::shapes::with_notes;
use crate::figures::staircase::{Stairs, staircase};
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{formula, paragraph};
use crate::wording::count;
use subspace_explorer::Parameters;
use subspace_explorer::explain::{InterpolateView, Letter, Method, Summary};

/// The same code with one y block, or with two if it has one.
fn other_code(parameters: Parameters) -> Option<Parameters> {
    let letters = parameters.family().letters();
    let letter = [Letter::S, Letter::L].into_iter().find(|letter| letters.contains(letter))?;
    let other =
        parameters.without_block().with(letter, if parameters.variables() == 1 { 2 } else { 1 });
    other.check().ok().map(|()| other)
}

/// With every equation in its slot.
fn flight(ui: &Ui, code: Parameters) -> Stairs {
    let Summary { parameters, rows, damage, .. } = *ui.summary();
    let (weights, d) = (code.weights(), code.degree_bound(rows));
    let equations = code.equations(rows);
    let is_proved = code.multiplicity() == 1 || damage.erasures == 0;
    Stairs {
        heading: format!(
            "{} {}: {} need{} d = {d}",
            if code == parameters { "This code," } else { "With" },
            count(code.variables(), "y block"),
            count(equations, "equation"),
            if equations == 1 { "s" } else { "" },
        ),
        used: Stairs::filled(&weights, equations),
        weights,
        d,
        has_climbers: false,
        roots: (is_proved && !ui.is_blind()).then(|| code.sure_roots(damage)),
        is_other: code != parameters,
    }
}

/// The slots that the decoder has used by this step.
fn used(view: &InterpolateView, weights: &[usize]) -> Vec<usize> {
    match &view.method {
        Method::Koetter(rows) => {
            rows.iter().zip(weights).map(|(row, weight)| row.weighted_degree - weight).collect()
        }
        Method::Gauss(gauss) => {
            let parts = || 0..weights.len();
            // The columns are the slots in order of degree.
            let columns = (0..).flat_map(|degree| parts().filter(move |&at| weights[at] <= degree));
            let mut used = vec![0; weights.len()];
            for (pivot, part) in gauss.pivots.iter().zip(columns) {
                used[part] += usize::from(pivot.is_some());
            }
            used
        }
    }
}

pub fn figure(ui: &Ui, view: &InterpolateView) -> Figure {
    let Summary { parameters, rows, d, .. } = *ui.summary();
    let (equations, unknowns) = (parameters.equations(rows), parameters.unknowns(d));
    let mut own = flight(ui, parameters);
    // Before the first step, the picture shows the count that promises a Q.
    if view.step > 0 {
        own.used = used(view, &own.weights);
        own.has_climbers = matches!(view.method, Method::Koetter(_));
    }
    let climbers = if own.has_climbers { " Each $P$ stands on its leading term." } else { "" };
    let line = own.roots.map(|_| " Decoding is sure if the stairs end within the blue line.");
    let mut flights = vec![own];
    flights.extend(other_code(parameters).map(|code| flight(ui, code)));
    flights.sort_by_key(|flight| flight.weights.len());
    let headline = format!(
        "$Q$ has {} to choose, and must meet {}. With more unknowns than equations, a nonzero $Q$ \
         exists.",
        count(unknowns, "coefficient"),
        count(equations, "equation"),
    );
    let gain = match &flights[..] {
        [few, many] if many.d < few.d => format!(
            " Each y block adds a stair, so the slots fit under a lower $q$-degree: $d = {}$ \
             in place of {}. Then fewer independent true points pin the message down.",
            many.d, few.d
        ),
        [_, _] => " Each y block adds a stair, but here that does not lower $d$.".into(),
        _ => String::new(),
    };
    let note = format!(
        "A slot is a coefficient, placed by its $q$-degree once $f$ is put in. An equation uses at \
         most one (grey), and a slot left over (green) gives a $Q$.{climbers}"
    );
    let gain = gain.trim().to_string() + line.unwrap_or("");
    let headings: Vec<&str> = flights.iter().map(|flight| flight.heading.as_str()).collect();
    let description = format!("{}. Q has {}.", headings.join(". "), count(unknowns, "coefficient"));
    let bound = (ui.wording().degree_bound)(parameters, equations);
    let notes = [
        paragraph("said", &headline),
        paragraph("note said", &note),
        paragraph("", &gain),
        formula(&format!("d = {bound} ¦= {d}")),
    ];
    let body = with_notes(staircase(&flights, description), notes);
    Figure::new(FigureId::Unknowns, format!("Why $Q$ exists, with $d = {d}$"), Width::Half, [body])
        .with_headline(headline)
}
