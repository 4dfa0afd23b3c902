use super::math::prose;
use super::svg::at;
use subspace_explorer::explain::RowKind;
use yew::prelude::*;

/// The four meanings that keep one colour and one shape everywhere.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Sent,
    Injected,
    Erased,
    Recovered,
}

impl From<RowKind> for Mark {
    fn from(kind: RowKind) -> Self {
        match kind {
            RowKind::Genuine => Self::Sent,
            RowKind::Injected => Self::Injected,
            RowKind::Erased => Self::Erased,
        }
    }
}

impl Mark {
    pub fn class(self) -> &'static str {
        ["sent", "injected", "erased", "recovered"][self as usize]
    }

    /// The shape as SVG path data, around each centre.
    pub fn paths(self, centres: impl IntoIterator<Item = (f64, f64)>, radius: f64) -> String {
        let (r, d) = (at(radius), at(2.0 * radius));
        let outline = match self {
            Self::Sent => format!("m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0"),
            Self::Injected => format!("m0 -{r}l{r} {d}h-{d}z"),
            Self::Erased => format!("m-{r} -{r}l{d} {d}m0 -{d}l-{d} {d}"),
            Self::Recovered => format!("m0 -{r}l{r} {r}l-{r} {r}l-{r} -{r}z"),
        };
        centres.into_iter().map(|(x, y)| format!("M{} {}{outline}", at(x), at(y))).collect()
    }

    pub fn path(self, x: f64, y: f64, radius: f64) -> String {
        self.paths([(x, y)], radius)
    }

    pub fn icon(self) -> Html {
        let radius = if self == Self::Recovered { 5.5 } else { 4.0 };
        html! {
            <svg class="mark" viewBox="0 0 12 12" aria-hidden="true">
                <path class={self.class()} d={self.path(6.0, 6.0, radius)} />
            </svg>
        }
    }

    pub fn beside(self, text: &str) -> Html {
        html! { <span class="marked">{ self.icon() }<span>{ prose(text) }</span></span> }
    }
}
