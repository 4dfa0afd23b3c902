//! Figures that several views share, and the sheet that lays a view out.

mod caption;
pub mod cloud;
pub mod matrix;
pub mod plot;
pub mod region;

use crate::ui::Ui;
use crate::widgets::{div, element, prose};
use caption::Caption;
use yew::prelude::*;

/// A view: one sentence, its controls, and figures. A presentation shows one figure at a time.
#[derive(Default)]
pub struct Sheet {
    pub lead: String,
    pub tools: Html,
    pub figures: Vec<Figure>,
    /// Anything else, and how many figures it draws by itself.
    pub body: Html,
    pub figures_in_body: usize,
}

pub struct Figure {
    pub title: String,
    /// Its share of a row: `wide`, `grow`, `fit` or `narrow`. With `late`, it goes last on a page.
    class: &'static str,
    body: Html,
    /// Whether a presentation takes the stage's steps on this figure.
    pub is_stepped: bool,
}

impl Figure {
    pub fn new(
        title: impl Into<String>,
        class: &'static str,
        body: impl IntoIterator<Item = Html>,
    ) -> Self {
        Self { title: title.into(), class, body: body.into_iter().collect(), is_stepped: false }
    }

    pub fn stepped(self) -> Self {
        Self { is_stepped: true, ..self }
    }

    pub fn draw(self, ui: &Ui) -> Html {
        html! { <figure class={self.class}><Caption title={self.title} send={ui.send.clone()} />{self.body}</figure> }
    }
}

/// Horizontal bars on one scale, each with a label, a colour class and a length.
pub fn bars(rows: &[(&str, &'static str, usize)]) -> Html {
    let longest = rows.iter().map(|&(.., length)| length).max().unwrap_or(1).max(1);
    div("bars", rows.iter().flat_map(|&(label, class, length)| {
        let segments = if longest <= 40 { length } else { 1 };
        let style = format!("width:{}%", 100 * length / longest);
        [
            element("span", "", prose(label)),
            div("track", [html! { <div class={classes!("bar", class)} {style}>{for (0..segments).map(|_| html! { <i /> })}</div> }]),
            element("strong", "", length.into()),
        ]
    }))
}
