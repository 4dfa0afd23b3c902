//! The parts of a drawing.

use crate::browser::closest;
use yew::prelude::*;

/// A coordinate to a tenth, which is finer than a pixel.
pub fn at(coordinate: f64) -> String {
    let tenths = (coordinate.abs() * 10.0).round() as u32;
    format!("{}{}.{}", if coordinate < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
}

pub fn path(class: &'static str, data: String) -> Html {
    html! { <path {class} d={data} /> }
}

pub fn text(class: &'static str, x: f64, y: f64, words: &str) -> Html {
    html! { <text {class} x={at(x)} y={at(y)}>{ words }</text> }
}

pub fn rectangle(x: f64, y: f64, width: f64, height: f64) -> String {
    format!("M{} {}h{}v{}h{}z", at(x), at(y), at(width), at(height), at(-width))
}

/// `description` is the text equivalent.
pub fn drawing(
    class: &'static str,
    (width, height): (f64, f64),
    description: String,
    parts: Vec<Html>,
) -> Html {
    html! {
        <svg
            class={classes!("drawing", class)}
            viewBox={format!("0 0 {width} {height}")}
            role="img"
            aria-label={description}
        >
            { parts }
        </svg>
    }
}

/// Where the pointer is in a drawing of this width. A drawing stands in the middle of a box that
/// has another shape.
pub fn pointer(event: &MouseEvent, width: f64) -> Option<(f64, f64)> {
    let svg = closest(event, "svg")?;
    let height: f64 = svg.get_attribute("viewBox")?.rsplit(' ').next()?.parse().ok()?;
    let rect = svg.get_bounding_client_rect();
    let scale = (width / rect.width()).max(height / rect.height());
    Some((
        (f64::from(event.client_x()) - rect.left() - rect.width() / 2.0) * scale + width / 2.0,
        (f64::from(event.client_y()) - rect.top() - rect.height() / 2.0) * scale + height / 2.0,
    ))
}
