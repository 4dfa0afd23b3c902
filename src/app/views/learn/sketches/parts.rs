//! Tables, lines, bars and names, of which the sketches are put together.

use crate::figures::tiles::{TilePicture, TilePictureProps};
use crate::widgets::{Mark, div, element, math, paragraph, prose};
use subspace_explorer::explain::Tiles;
use yew::prelude::*;

/// How a row or a cell stands out.
#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Plain,
    Faint,
    Sent,
    False,
    Found,
    /// Under a line, as a sum is written.
    Total,
}

impl Tone {
    pub fn class(self) -> &'static str {
        ["", "is-faint", "is-sent", "is-false", "is-found", "is-total"][self as usize]
    }

    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::Plain }
    }

    fn mark(self) -> Option<Mark> {
        match self {
            Self::Sent => Some(Mark::Sent),
            Self::False => Some(Mark::Injected),
            Self::Found => Some(Mark::Recovered),
            _ => None,
        }
    }
}

/// A tone, a name, and cells. All are prose.
pub type Line = (Tone, String, Vec<String>);

pub fn table<H: AsRef<str>>(headings: &[H], lines: impl IntoIterator<Item = Line>) -> Html {
    let heading = |text: &H| match text.as_ref() {
        "" => html! { <td /> },
        text => html! { <th scope="col">{ prose(text) }</th> },
    };
    let line = |(tone, name, cells): Line| {
        let name = tone.mark().map_or_else(|| prose(&name), |mark| mark.beside(&name));
        let cells = cells.iter().map(|cell| element("td", "", prose(cell)));
        html! { <tr class={tone.class()}><th scope="row">{ name }</th>{ for cells }</tr> }
    };
    html! {
        <table>
            if !headings.is_empty() { <thead><tr>{ for headings.iter().map(heading) }</tr></thead> }
            <tbody>{ for lines.into_iter().map(line) }</tbody>
        </table>
    }
}

pub fn stack(parts: impl IntoIterator<Item = Html>) -> Html {
    parts.into_iter().collect()
}

pub fn line(text: &str) -> Html {
    paragraph("line-of-sketch", text)
}

/// An element, in prose.
pub fn boxed(element: u32) -> String {
    format!("⟦{element}⟧")
}

pub fn pair(elements: &[u32]) -> String {
    math::tuple(&elements.iter().map(u32::to_string).collect::<Vec<_>>())
}

/// Lowest place first, as everywhere on the page.
pub fn digits(element: u32, places: usize) -> Vec<String> {
    (0..places).map(|place| (element >> place & 1).to_string()).collect()
}

/// A packet of the running example as its row of digits. The first block needs only three.
pub fn packet_digits(packet: &[u32]) -> String {
    let block = |(index, &element): (usize, &u32)| digits(element, if index == 0 { 3 } else { 4 });
    packet.iter().enumerate().flat_map(block).collect()
}

/// The elements of the field, with those in `lit` marked as roots.
pub fn field(size: usize, lit: &[u32]) -> Html {
    let cell = |number: u32| {
        let is_lit = lit.contains(&number);
        html! {
            <span class={Tone::Found.when(is_lit).class()}>
                { is_lit.then(|| Mark::Recovered.icon()) }
                { number }
            </span>
        }
    };
    let roots: Vec<String> = lit.iter().map(u32::to_string).collect();
    let description = format!("Of the {size} elements, these are roots: {}.", roots.join(", "));
    html! {
        <div class="field-of-sketch" role="img" aria-label={description}>
            { for (0..size as u32).map(cell) }
        </div>
    }
}

/// A named bar, of which `share` is filled.
pub fn meter(tone: Tone, name: &str, share: f64) -> Html {
    let style = format!("width:{}%", (share * 100.0).round() as u32);
    let bar = html! { <div class="trough"><div class={tone.class()} {style} /></div> };
    div("meter-of-sketch", [paragraph("", name), bar])
}

pub fn shape(tiles: &Tiles, description: String) -> TilePictureProps {
    yew::props!(TilePictureProps { tiles: tiles.clone(), description, packet_suffix: None })
}

pub fn drawn(props: TilePictureProps) -> Html {
    html! { <TilePicture ..props /> }
}

pub fn key(entries: &[(Mark, String)]) -> Html {
    div("legend", entries.iter().map(|(mark, text)| mark.beside(text)))
}
