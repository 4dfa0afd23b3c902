//! What the picture of tiles is given.

use crate::widgets::Sender;
use subspace_explorer::explain::{Metric, Space, Tiles, Zero};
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
    /// With it, clicks on a live picture damage a word of this metric.
    #[prop_or_default]
    pub damage: Option<Metric>,
}
