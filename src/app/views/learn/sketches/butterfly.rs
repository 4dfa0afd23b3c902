//! Two senders, two receivers, and one link that they share.

use super::parts::digits;
use crate::widgets::svg::{drawing, path, rectangle, text};
use yew::prelude::*;

const A: u32 = 0b1101;
const B: u32 = 0b0110;
const FALSE: u32 = 0b1000;

/// `middle` tells whether A, B and a false packet are in the relay's sum. Also gives how many
/// receivers end with both packets right.
pub fn butterfly(middle: Option<[bool; 3]>) -> (Html, usize) {
    let spell = |packet: u32| digits(packet, 4);
    let terms = || {
        let named = [("A", A), ("B", B), ("F", FALSE)].into_iter();
        named.zip(middle.unwrap_or_default()).filter_map(|(term, is_in)| is_in.then_some(term))
    };
    let sum = terms().fold(0, |sum, (_, packet)| sum ^ packet);
    let carried = match middle {
        None => "?".into(),
        Some(_) => {
            let names: Vec<&str> = terms().map(|(name, _)| name).collect();
            format!("{} = {}", names.join(" + "), spell(sum))
        }
    };
    let is_polluted = middle.is_some_and(|[.., has_false]| has_false);
    let plate = |class, x: f64, y: f64, width: f64, height: f64| {
        path(class, rectangle(x - width / 2.0, y - height / 2.0, width, height))
    };
    let shared = if is_polluted { "wire false" } else { "wire" };
    let mut parts = vec![
        path("wire", "M60 40V290m-6 -10l6 10l6 -10M420 40V290m-6 -10l6 10l6 -10".into()),
        path("wire", "M110 40L240 105L370 40".into()),
        path(
            shared,
            "M240 105V235L160 290m4 -11l-4 11l12 0M240 235L320 290m-4 -11l4 11l-12 0".into(),
        ),
        plate("plate", 240.0, 105.0, 90.0, 36.0),
        text("", 240.0, 105.0, "relay"),
        plate(if is_polluted { "plate false" } else { "plate true" }, 240.0, 180.0, 200.0, 36.0),
        text("", 240.0, 180.0, &carried),
    ];
    let (mut served, mut said) = (0, format!("The shared link carries {carried}."));
    for (x, (own_name, own), (name, wanted)) in
        [(112.0, ("A", A), ("B", B)), (368.0, ("B", B), ("A", A))]
    {
        let (working, is_right) = match middle {
            None => (format!("wants {name} too"), None),
            Some(_) if sum == own => (format!("gets {own_name} again"), Some(false)),
            Some(_) if sum == wanted => (format!("gets {name} = {}", spell(sum)), Some(true)),
            Some(_) => {
                let undone = format!("{} + {} = {}", spell(sum), spell(own), spell(sum ^ own));
                (undone, Some(sum ^ own == wanted))
            }
        };
        let (class, outcome) = match is_right {
            None => ("plate", String::new()),
            Some(true) => ("plate found", format!("has {name}")),
            Some(false) if is_polluted => ("plate false", format!("which is not {name}")),
            Some(false) => ("plate false", format!("lacks {name}")),
        };
        served += usize::from(is_right == Some(true));
        said += &format!(" The receiver that hears {own_name}: {working}, {outcome}.");
        parts.extend([
            plate("plate true", x, 22.0, 216.0, 36.0),
            text("", x, 22.0, &format!("sender of {own_name} = {}", spell(own))),
            plate(class, x, 337.0, 216.0, 90.0),
            text("tick", x, 310.0, &format!("receiver, hears {own_name}")),
            text("", x, 337.0, &working),
            text("heading", x, 364.0, &outcome),
        ]);
    }
    (drawing("butterfly", (480.0, 386.0), said, parts), served)
}
