//! Every message, counted by its distance from the received word.

use super::plot::{Plot, legend, lines};
use crate::widgets::Relay;
use crate::widgets::svg::{at, drawing, path, text};
use crate::wording::{count, grouped};
use subspace_explorer::explain::Spectrum;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MessagesByDistanceProps {
    pub spectrum: Spectrum,
    /// The messages at this distance or nearer are filled in.
    pub radius: Option<usize>,
    /// Hears the distance that was clicked.
    #[prop_or_default]
    pub choose: Option<Callback<u32>>,
    #[prop_or(true)]
    pub marks_list_radius: bool,
    #[prop_or((440.0, 250.0))]
    pub size: (f64, f64),
}

/// A bar for each distance on a logarithmic axis, with the two radii and the Singleton bound.
#[component]
pub fn MessagesByDistance(props: &MessagesByDistanceProps) -> Html {
    let &MessagesByDistanceProps { ref spectrum, radius, ref choose, marks_list_radius, size } =
        props;
    let Spectrum { counts, unique_radius, list_radius, singleton } = spectrum;
    let nearest = counts.iter().position(|&number| number > 0).unwrap_or(0);
    let last = counts.len() - 1;
    let first = if last <= 12 { 0 } else { nearest.min(list_radius.unwrap_or(last)).max(1) - 1 };
    let top = f64::from(counts.iter().copied().max().unwrap_or(1)).log10().max(1.0);
    // The floor is below one message, so that a single one has a bar.
    let ys = (-0.12 * top, 1.14 * top);
    let plot = Plot { size, xs: (first as f64 - 0.5, last as f64 + 0.5), ys };
    let mut parts = plot.logarithmic_axes("distance: the errors t that would explain the word");
    let mut description = String::new();
    let room = (plot.x(1.0) - plot.x(0.0)) / 7.0;
    for (distance, &number) in counts.iter().enumerate().filter(|(_, number)| **number > 0) {
        let (x, height) = (distance as f64, f64::from(number).log10());
        let class = if Some(distance) <= radius { "area within" } else { "area without" };
        parts.push(path(class, plot.area((x - 0.3, x + 0.3), (ys.0, height))));
        let label = grouped(number.into());
        let fits = label.len() as f64 <= room || Some(distance) == radius;
        parts.extend(fits.then(|| text("haloed", plot.x(x), plot.y(height) - 9.0, &label)));
        description += &format!("{} at distance {distance}. ", count(number as usize, "message"));
    }
    let marks = [
        Some((unique_radius, "line erased", "unique radius")),
        marks_list_radius.then_some((list_radius, "line recovered", "list radius")),
        Some((singleton, "line other", "Singleton bound")),
    ];
    let mut key = Vec::new();
    for (place, (&mark, class, name)) in marks.into_iter().flatten().enumerate() {
        // Marks at one distance stand side by side.
        let shift = 4.0 * (place as f64 - 1.0);
        let edge = mark.filter(|&mark| mark >= first).map(|mark| plot.x(mark as f64 + 0.5) + shift);
        let (from, to) = (at(plot.y(ys.0)), at(plot.y(ys.1)));
        parts.extend(edge.map(|x| path(class, format!("M{} {from}V{to}", at(x)))));
        let value = mark.map_or("none".into(), |mark| mark.to_string());
        description += &format!("The {name} is {value}. ");
        key.push((class, format!("{name}: {value}")));
    }
    let onclick = choose.as_ref().map(|choose| {
        choose.relay(move |event| plot.locate(&event).map(|(x, _)| x.round() as u32))
    });
    html! {
        <>
            <div class={onclick.is_some().then_some("choosable")} {onclick}>
                { drawing("spectrum", size, description, parts) }
            </div>
            { legend([lines(&key)]) }
        </>
    }
}
