//! Subspaces at three levels of detail. Few vectors are the corners of a shape, more are the cells
//! of a mosaic, and past that each cell is a dimension.

mod dimensions;
mod layers;
mod layout;
mod mosaic;
mod plane;
mod props;

pub use props::TilePictureProps;

use crate::browser::{closest, fresh_seed};
use crate::state::Action;
use crate::widgets::svg::{path, pointer, rectangle, text};
use crate::wording::metrics;
use js_sys::Reflect;
use layers::Layers;
use layout::Layout;
use plane::SIZE;
use std::rc::Rc;
use subspace_explorer::explain::{Edit, Metric, Target};
use yew::prelude::*;

/// The height of the empty place under the picture.
const VACANCY: f64 = 32.0;

#[component]
pub fn TilePicture(props: &TilePictureProps) -> Html {
    // Kept apart, so that pointing draws only the walk again.
    let drawn = use_memo(TilePictureProps { walk: None, ..props.clone() }, |props| {
        let layout = props.tiles.corners().map(|_| Layout::new(&props.tiles))?;
        Some((Layers { props, layout: &layout }.still(), layout))
    });
    let Some((still, layout)) = &*drawn else {
        return dimensions::dimensions(props);
    };
    let point = props.live.clone().map(|(send, space)| {
        let (drawn, packets) = (Rc::clone(&drawn), props.tiles.packets.clone());
        let (damage, lit) =
            (props.damage, props.walk.as_ref().and_then(|walk| walk.last().copied()));
        send.relay(move |event: MouseEvent| {
            let ring = closest(&event, ".packet").and_then(|ring| ring.get_attribute("data-row"));
            let row: Option<usize> = ring.and_then(|row| row.parse().ok());
            let corner = match row {
                Some(row) => *packets.get(row)?,
                None => (*drawn).as_ref()?.1.nearest(pointer(&event, SIZE.0)?),
            };
            match damage.and_then(|metric| edit(&event, metric, row, corner == lit)) {
                Some(edit) => Some(Action::change(|scenario| scenario.edits.push(edit))),
                None => Some(Action::Inspect(Target::Vector(space, corner?))),
            }
        })
    });
    let class = classes!(
        "drawing",
        if layout.mosaic.is_some() { "mosaic" } else { "shape" },
        point.is_some().then_some("live"),
        props.damage.is_some().then_some("droppable"),
    );
    let height = SIZE.1 + props.damage.map_or(0.0, |_| VACANCY);
    html! {
        <svg
            {class}
            viewBox={format!("0 0 {} {height}", SIZE.0)}
            role="img"
            aria-label={&props.description}
            onmousemove={point.clone()}
            onclick={point}
        >
            { still.clone() }
            <g class="pointed">{ Layers { props, layout }.walk() }</g>
            if let Some(metric) = props.damage { { vacancy(metric) } }
        </svg>
    }
}

/// What a click does to the word. A finger cannot hover, so its first tap on a ring only reads it.
fn edit(event: &MouseEvent, metric: Metric, ring: Option<usize>, is_lit: bool) -> Option<Edit> {
    let is_touch = || Reflect::get(event, &"pointerType".into()).is_ok_and(|kind| kind == "touch");
    match closest(event, ".vacancy") {
        _ if event.type_() != "click" => None,
        Some(_) => Some((metrics::of(metric).vacancy.1)(fresh_seed())),
        None if is_lit || !is_touch() => Some(Edit::Drop { row: ring? as u32 }),
        _ => None,
    }
}

fn vacancy(metric: Metric) -> Html {
    let (label, _) = metrics::of(metric).vacancy;
    html! {
        <g class="vacancy">
            { path("", rectangle(SIZE.0 / 4.0, SIZE.1 + 3.0, SIZE.0 / 2.0, VACANCY - 5.0)) }
            { text("", SIZE.0 / 2.0, SIZE.1 + VACANCY / 2.0, label) }
        </g>
    }
}
