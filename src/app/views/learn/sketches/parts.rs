//! Tables, lines, bars and names, of which the sketches are put together.

use crate::widgets::{Mark, div, element, paragraph, prose};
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

    pub fn of_success(has_succeeded: bool) -> Self {
        if has_succeeded { Self::Found } else { Self::False }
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

/// Each row is prose with `|` between its cells, of which the first names the row.
pub struct Table {
    head: Html,
    rows: Vec<Html>,
}

impl Table {
    /// With no headings, it has no head.
    pub fn new(headings: &str) -> Self {
        let heading = |text: &str| match text {
            "" => element("td", "", Html::default()),
            text => html! { <th scope="col">{ prose(text) }</th> },
        };
        let head = match headings {
            "" => Html::default(),
            _ => {
                element("thead", "", element("tr", "", headings.split('|').map(heading).collect()))
            }
        };
        Self { head, rows: Vec::new() }
    }

    pub fn row(&mut self, tone: Tone, text: &str) {
        let mut cells = text.split('|');
        let name = cells.next().unwrap_or("");
        let name = tone.mark().map_or_else(|| prose(name), |mark| mark.beside(name));
        let mut row = vec![html! { <th scope="row">{ name }</th> }];
        row.extend(cells.map(|cell| element("td", "", prose(cell))));
        self.rows.push(element("tr", tone.class(), stack(row)));
    }

    pub fn draw(self) -> Html {
        element("table", "", stack(vec![self.head, element("tbody", "", stack(self.rows))]))
    }

    pub fn tight(self) -> Html {
        div("tight", [self.draw()])
    }
}

/// A table of plain rows, one on each line of the text.
pub fn table(headings: &str, rows: &str) -> Html {
    let mut table = Table::new(headings);
    rows.lines().for_each(|row| table.row(Tone::Plain, row));
    table.draw()
}

pub fn stack(parts: impl Into<Vec<Html>>) -> Html {
    parts.into().into_iter().collect()
}

pub fn line(text: &str) -> Html {
    paragraph("line-of-sketch", text)
}

/// A line that keeps its room while it is hidden.
pub fn line_if(is_shown: bool, text: &str) -> Html {
    line(if is_shown { text } else { "" })
}

/// Numbered claims, of which so many are shown.
pub fn links(claims: &[(Tone, &str)], shown: usize) -> Html {
    let link = |(index, &(tone, text)): (usize, &(Tone, &str))| {
        element("li", if index < shown { tone.class() } else { "is-to-come" }, prose(text))
    };
    element("ol", "links-of-sketch", claims.iter().enumerate().map(link).collect())
}

/// A symbol, in prose.
pub fn boxed(symbol: u32) -> String {
    format!("⟦{symbol}⟧")
}

fn joined(symbols: &[u32], between: &str) -> String {
    symbols.iter().map(|&symbol| boxed(symbol)).collect::<Vec<_>>().join(between)
}

/// Symbols as cells of a [`Table`].
pub fn cells(symbols: &[u32]) -> String {
    joined(symbols, "|")
}

pub fn pair(symbols: &[u32]) -> String {
    format!("({})", joined(symbols, ", "))
}

/// Lowest place first, as everywhere on the page.
pub fn digits(symbol: u32, places: usize) -> String {
    (0..places).map(|place| if symbol >> place & 1 == 1 { '1' } else { '0' }).collect()
}

pub fn percent(share: f64) -> String {
    format!("{}%", (share * 100.0).round() as u32)
}

/// A named bar, of which `share` is filled.
pub fn meter(tone: Tone, name: &str, share: f64) -> Html {
    let style = format!("width:{}", percent(share));
    let bar = html! { <div class="trough"><div class={tone.class()} {style} /></div> };
    div("meter-of-sketch", [paragraph("", name), bar])
}

/// A [`meter`] that gives its share.
pub fn share(tone: Tone, name: &str, share: f64) -> Html {
    meter(tone, &format!("{name}: **{}**", percent(share)), share)
}
