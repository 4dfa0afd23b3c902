//! A picture with its id, its title and its place on the page.

use super::caption::Caption;
use crate::widgets::Sender;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::FigureId;
use yew::prelude::*;

/// A figure's share of a row.
#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    Wide,
    Most,
    Grow,
    Half,
    Narrow,
    /// As wide as its content.
    Fit,
}

impl Width {
    fn class(self) -> &'static str {
        match self {
            Self::Wide => "wide",
            Self::Most => "most",
            Self::Grow => "grow",
            Self::Half => "half",
            Self::Narrow => "narrow",
            Self::Fit => "fit",
        }
    }
}

#[derive(Clone)]
pub struct Figure {
    pub id: FigureId,
    /// [`prose`](crate::widgets::prose).
    pub title: String,
    /// What a slide of this figure says, if not the view's lead. It is prose too.
    pub headline: Option<String>,
    pub width: Width,
    pub body: Html,
    /// Whether a presentation takes the stage's steps on this figure.
    pub is_stepped: bool,
}

impl Figure {
    pub fn new(
        id: FigureId,
        title: impl Into<String>,
        width: Width,
        body: impl IntoIterator<Item = Html>,
    ) -> Self {
        let (title, body) = (title.into(), body.into_iter().collect());
        Self { id, title, headline: None, width, body, is_stepped: false }
    }

    pub fn stepped(self) -> Self {
        Self { is_stepped: true, ..self }
    }

    pub fn with_headline(self, headline: impl Into<String>) -> Self {
        Self { headline: Some(headline.into()), ..self }
    }

    pub fn draw(self, send: &Sender) -> Html {
        html! {
            <figure key={self.id.word()} class={self.width.class()} data-figure={self.id.word()}>
                <Caption id={self.id} title={self.title} send={send.clone()} />
                { self.body }
            </figure>
        }
    }
}
