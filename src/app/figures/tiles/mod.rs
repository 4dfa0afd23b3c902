//! Subspaces as shapes: a corner for each vector, and an edge for each packet that is added.

mod dimensions;
mod layers;
mod layout;

use crate::state::Action;
use crate::widgets::Sender;
use crate::widgets::svg::pointer;
use layers::Layers;
use layout::{Layout, SIZE};
use std::rc::Rc;
use subspace_explorer::explain::{Space, Target, Tiles, Zero};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct TilePictureProps {
    pub tiles: Tiles,
    /// The text equivalent.
    pub description: AttrValue,
    /// Written over the first tile, unless it is all that there is and arrived whole.
    #[prop_or(AttrValue::Static("sent"))]
    pub first_tile: AttrValue,
    /// For each corner, or empty.
    #[prop_or_default]
    pub zeros: Vec<Zero>,
    /// The packet that the last step took in.
    #[prop_or_default]
    pub current: Option<usize>,
    /// Written under each corner, or empty.
    #[prop_or_default]
    pub names: Vec<String>,
    /// What follows each packet's number. `None` leaves the packets unmarked.
    #[prop_or(Some(""))]
    pub packet_suffix: Option<&'static str>,
    /// The corners on the way from zero to the one that is lit.
    #[prop_or_default]
    pub walk: Option<Vec<usize>>,
    /// With it, pointing at a corner inspects its vector.
    #[prop_or_default]
    pub live: Option<(Sender, Space)>,
}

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
