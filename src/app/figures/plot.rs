//! Plots with axes, and their keys.

use crate::widgets::svg::{at, path, pointer, rectangle, text};
use crate::widgets::{div, element, prose};
use yew::prelude::*;

/// A key to lines, by their classes.
pub fn lines(entries: &[(&'static str, String)]) -> Html {
    swatches(entries, 28, "M0 6h28")
}

/// A key to areas, by their classes.
pub fn areas(entries: &[(&'static str, String)]) -> Html {
    swatches(entries, 14, &rectangle(0.0, 0.0, 14.0, 12.0))
}

pub fn legend(keys: impl IntoIterator<Item = Html>) -> Html {
    div("legend", keys)
}

fn swatches(entries: &[(&'static str, String)], width: u32, shape: &str) -> Html {
    let entry = |(class, label): &(&'static str, String)| {
        html! {
            <span class="marked">
                <svg class="swatch" viewBox={format!("0 0 {width} 12")} aria-hidden="true">
                    { path(class, shape.into()) }
                </svg>
                { element("span", "", prose(label)) }
            </span>
        }
    };
    entries.iter().map(entry).collect()
}

#[derive(Clone, Copy, PartialEq)]
pub struct Plot {
    pub size: (f64, f64),
    pub xs: (f64, f64),
    pub ys: (f64, f64),
}

const LEFT: f64 = 46.0;
const RIGHT: f64 = 12.0;
const TOP: f64 = 10.0;
const BOTTOM: f64 = 38.0;

/// Round values across a range, about `most` of them. Whole ones if `is_whole`.
fn ticks((low, high): (f64, f64), most: f64, is_whole: bool) -> impl Iterator<Item = f64> {
    let steps = (-3..7).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
    let step = steps
        .into_iter()
        .find(|&step| (high - low) / step <= most && (step >= 1.0 || !is_whole))
        .unwrap_or(high);
    ((low / step).ceil() as i32..=(high / step + 1e-9).floor() as i32)
        .map(move |index| (f64::from(index) * step * 1e3).round() / 1e3)
}

impl Plot {
    pub fn x(&self, value: f64) -> f64 {
        LEFT + (value - self.xs.0) / (self.xs.1 - self.xs.0) * (self.size.0 - LEFT - RIGHT)
    }

    pub fn y(&self, value: f64) -> f64 {
        TOP + (self.ys.1 - value) / (self.ys.1 - self.ys.0) * (self.size.1 - TOP - BOTTOM)
    }

    /// The values under the pointer, if the event happened on this plot.
    pub fn locate(&self, event: &MouseEvent) -> Option<(f64, f64)> {
        let (x, y) = pointer(event, self.size.0)?;
        let between = |at: f64, from: f64, to: f64, (low, high): (f64, f64)| {
            Some((at - from) / (to - from))
                .filter(|share| (0.0..1.0).contains(share))
                .map(|share| low + share * (high - low))
        };
        between(x, LEFT, self.size.0 - RIGHT, self.xs).zip(between(
            y,
            self.size.1 - BOTTOM,
            TOP,
            self.ys,
        ))
    }

    /// `whole` says for each axis whether only whole numbers make sense on it.
    pub fn axes(&self, x_label: &str, y_label: &str, whole: (bool, bool)) -> Vec<Html> {
        self.axes_naming(x_label, y_label, whole, |tick| tick.to_string())
    }

    /// For a plot whose y is the decimal logarithm of a share or a count, over whole x. Its ticks
    /// leave no room for a label.
    pub fn logarithmic_axes(&self, x_label: &str) -> Vec<Html> {
        self.axes_naming(x_label, "", (true, true), |power| {
            let digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(power.abs() as usize).unwrap_or('?');
            match power as i32 {
                ..0 => format!("10⁻{digit}"),
                0 => "1".into(),
                1 => "10".into(),
                _ => format!("10{digit}"),
            }
        })
    }

    /// With `name` for the ticks of y.
    pub fn axes_naming(
        &self,
        x_label: &str,
        y_label: &str,
        whole: (bool, bool),
        name: fn(f64) -> String,
    ) -> Vec<Html> {
        let (right, bottom) = (self.size.0 - RIGHT, self.size.1 - BOTTOM);
        let mut parts = Vec::new();
        for tick in ticks(self.xs, self.size.0 / if whole.0 { 30.0 } else { 60.0 }, whole.0) {
            parts.push(text("tick", self.x(tick), bottom + 12.0, &tick.to_string()));
        }
        for tick in ticks(self.ys, self.size.1 / 36.0, whole.1) {
            parts.push(path("gridline", format!("M{LEFT} {}H{right}", at(self.y(tick)))));
            parts.push(text("tick end", LEFT - 6.0, self.y(tick), &name(tick)));
        }
        parts.push(path("axis", format!("M{LEFT} {TOP}V{bottom}H{right}")));
        parts.push(text("", (LEFT + right) / 2.0, self.size.1 - 9.0, x_label));
        parts.push(html! {
            <g transform="rotate(-90)">{ text("", -(TOP + bottom) / 2.0, 9.0, y_label) }</g>
        });
        parts
    }

    /// A line through the points, cut where it leaves the plot above or below.
    pub fn line(&self, class: &'static str, points: &[(f64, f64)]) -> Html {
        let (mut data, mut is_joined) = (String::new(), false);
        for pair in points.windows(2) {
            let clip = |(x, y): (f64, f64), (other_x, other_y): (f64, f64)| {
                let inside = y.clamp(self.ys.0, self.ys.1);
                (
                    self.x(if inside == y {
                        x
                    } else {
                        x + (other_x - x) * (inside - y) / (other_y - y)
                    }),
                    self.y(inside),
                )
            };
            let is_visible =
                pair[0].1.max(pair[1].1) >= self.ys.0 && pair[0].1.min(pair[1].1) <= self.ys.1;
            if is_visible {
                let (from, to) = (clip(pair[0], pair[1]), clip(pair[1], pair[0]));
                if !is_joined {
                    data += &format!("M{} {}", at(from.0), at(from.1));
                }
                data += &format!("L{} {}", at(to.0), at(to.1));
            }
            is_joined = is_visible;
        }
        path(class, data)
    }

    pub fn area(&self, (left, right): (f64, f64), (bottom, top): (f64, f64)) -> String {
        rectangle(
            self.x(left),
            self.y(top),
            self.x(right) - self.x(left),
            self.y(bottom) - self.y(top),
        )
    }
}
