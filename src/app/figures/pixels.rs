//! A picture of 128 × 128 pixels, or as much of one as has arrived.

use crate::browser::picture::paint;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PixelsProps {
    /// Pixels past its end keep what they showed.
    pub bytes: Rc<[u8]>,
    pub description: AttrValue,
}

#[component]
pub fn Pixels(PixelsProps { bytes, description }: &PixelsProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), bytes.clone()), |(node, bytes)| {
        node.cast().inspect(|canvas| paint(canvas, bytes));
    });
    html! {
        <canvas
            ref={node}
            class="pixels"
            width="128"
            height="128"
            role="img"
            aria-label={description}
        />
    }
}
