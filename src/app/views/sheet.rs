//! What a view is made of.

use crate::figures::{Figure, FigureId};
use crate::state::Outline;
use crate::widgets::{Sender, prose};
use yew::prelude::*;

/// The content of one screen before it is laid out: a leading sentence, its controls, and figures.
/// The page lays out the whole sheet, and a slide or an embed picks figures from it by id.
#[derive(Default)]
pub struct Sheet {
    pub lead: String,
    pub tools: Html,
    pub figures: Vec<Figure>,
    /// What follows the figures, and which no slide or embed can pick.
    pub body: Html,
}

pub fn lead(text: &str) -> Html {
    html! { <p class="lead" tabindex="0" data-terms="">{ prose(text) }</p> }
}

impl Sheet {
    pub fn outline(&self) -> Outline {
        Outline(self.figures.iter().map(|figure| (figure.id, figure.is_stepped)).collect())
    }

    pub fn titles(&self) -> Vec<(FigureId, String)> {
        self.figures.iter().map(|figure| (figure.id, figure.title.clone())).collect()
    }

    /// Just these figures, in this order. If it has none of them, it stays whole.
    pub fn only(mut self, ids: &[FigureId]) -> Self {
        let find = |id: &FigureId| self.figures.iter().find(|figure| figure.id == *id).cloned();
        let distinct = ids.iter().enumerate().filter(|&(place, id)| !ids[..place].contains(id));
        let wanted: Vec<Figure> = distinct.filter_map(|(_, id)| find(id)).collect();
        if !wanted.is_empty() {
            self.figures = wanted;
        }
        self
    }

    pub fn lay_out(self, send: &Sender) -> Html {
        html! {
            <>
                if !self.lead.is_empty() { { lead(&self.lead) } }
                { self.tools }
                <div class="figures">
                    { for self.figures.into_iter().map(|figure| figure.draw(send)) }
                </div>
                { self.body }
            </>
        }
    }
}
