//! Subspaces as shapes: a corner for each vector, and an edge for each packet that is added.

mod dimensions;
mod layers;
mod layout;
mod props;

pub use props::TilePictureProps;

use crate::state::Action;
use crate::widgets::svg::pointer;
use layers::Layers;
use layout::{Layout, SIZE};
use std::rc::Rc;
use subspace_explorer::explain::Target;
use yew::prelude::*;

/// Where the vectors are too many, it shows their dimensions.
#[component]
pub fn TilePicture(props: &TilePictureProps) -> Html {
    // Kept apart, so that pointing draws only the walk again.
    let drawn = use_memo(TilePictureProps { walk: None, ..props.clone() }, |props| {
        let layout = props.tiles.corners().map(|_| Layout::new(&props.tiles))?;
        Some((Layers { props, layout: &layout }.still(), layout))
    });
    let Some((still, layout)) = &*drawn else {
        return dimensions::dimensions(&props.tiles, &props.description);
    };
    let point = props.live.clone().map(|(send, space)| {
        let drawn = Rc::clone(&drawn);
        send.relay(move |event: MouseEvent| {
            let corner = (*drawn).as_ref()?.1.nearest(pointer(&event, SIZE.0)?)?;
            Some(Action::Inspect(Target::Vector(space, corner)))
        })
    });
    html! {
        <svg
            class={classes!("drawing", "shape", point.is_some().then_some("live"))}
            viewBox={format!("0 0 {} {}", SIZE.0, SIZE.1)}
            role="img"
            aria-label={&props.description}
            onmousemove={point.clone()}
            onclick={point}
        >
            { still.clone() }
            <g class="pointed">{ Layers { props, layout }.walk() }</g>
        </svg>
    }
}
