//! The third receiver's lists, when they hold several messages, and the check value that picks one.

use super::delivery::Delivery;
use crate::figures::pixels::Pixels;
use crate::widgets::{Sender, div, element, paragraph, scroller, titled, toggle};
use crate::wording::count;
use std::rc::Rc;
use subspace_explorer::explain::sending::{Lane, ListEntry, Picking, PieceList, PieceSize, spell};
use subspace_explorer::explain::settings::Switch;
use yew::prelude::*;

/// Characters of a piece, and bits of its check value, that fit a column.
const COLUMN_WIDTH: usize = 12;

pub fn view(delivery: &Delivery, send: &Sender) -> Html {
    let (job, got) = (&delivery.job, &delivery.receptions[2]);
    let (size, uses_check) =
        (job.plan.race.size(Lane::Listing), job.settings().check == Switch::On);
    if got.ambiguous == 0 {
        let is_forged = job.settings().forger == Switch::On && got.pieces > 0;
        let cause = match got.unlisted {
            0 => {
                "No list holds both the sender’s piece and the forger’s, so a check value has \
                 nothing to pick from. That takes a decoder which withstands more."
            }
            _ => "The lists are too long to write down or to search for, so the receiver gives up.",
        };
        return if is_forged { paragraph("", cause) } else { Html::default() };
    }
    let found = format!(
        "**The list has several messages for {} of {}**, {} at the most. The packets alone \
         cannot say which was sent.",
        got.ambiguous,
        count(got.pieces, "piece"),
        got.longest_list
    );
    let choice = match (size.check_bits, uses_check, got.unconfirmed) {
        (0, ..) => {
            "These messages have no room for a check value, so the receiver takes the first.".into()
        }
        (_, false, _) => {
            "Without the check value, the receiver can only take the first of each.".into()
        }
        (bits, true, unconfirmed) => format!(
            "So each piece ends in {}{}, made from all the data so far with a key that the forger \
             lacks. {} The check is a toy: it is short, and its key is in this page’s source.",
            count(bits, "check bit"),
            match job.plan.race.picking {
                Picking::Sure(longest) => format!(", enough for lists of up to {longest}"),
                _ => String::new(),
            },
            match unconfirmed {
                0 => "Only one way through the lists gets them all right.",
                _ =>
                    "Here they single out no way through the lists, so the receiver shows the \
                     first of each and does not trust it.",
            }
        ),
    };
    let entries = match job.text() {
        Some(_) => {
            let columns = got.first_lists.iter().map(|list| column(list, size));
            let title = "The third receiver’s first lists: a column for each piece, with the \
                         check bits under each message";
            titled(title, scroller("Lists", div("piece-lists", columns)))
        }
        None => div(
            "pair",
            [("Picked from the lists", &got.bytes), ("Passed over", &got.passed_over)].map(
                |(title, bytes)| {
                    titled(
                        title,
                        html! { <Pixels bytes={Rc::from(&bytes[..])} description={title} /> },
                    )
                },
            ),
        ),
    };
    let other = if uses_check { Switch::Off } else { Switch::On };
    let switch = send.change(move |scenario| scenario.settings.check = other);
    let tools = div(
        "tools",
        (size.check_bits > 0).then(|| toggle("Use the check value".into(), uses_check, switch)),
    );
    div("lists", [entries, paragraph("", &format!("{found} {choice}")), tools])
}

fn shortened(text: String) -> String {
    match text.char_indices().nth(COLUMN_WIDTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

fn column(list: &PieceList, size: PieceSize) -> Html {
    let binary = |number: u64, bits: usize| {
        (0..bits).rev().map(|place| if number >> place & 1 == 1 { '1' } else { '0' }).collect()
    };
    let entry = |ListEntry { data, check, is_chosen }: &ListEntry| {
        let data: String = match size.data_bits {
            bits @ ..8 => binary(data[0].into(), bits),
            _ => spell(&[], data).into_iter().map(|run| run.0).collect(),
        };
        let check = element("small", "", shortened(binary(*check, size.check_bits)).into());
        let parts = [element("bdi", "", shortened(data).into()), check].into_iter().collect();
        match (*is_chosen, list.is_right) {
            (true, true) => element("mark", "entry", parts),
            (true, false) => element("s", "entry mistaken", parts),
            _ => element("span", "entry", parts),
        }
    };
    let hidden = list.length - list.entries.len();
    let more = (hidden > 0).then(|| element("small", "", format!("+{hidden}").into()));
    div("", list.entries.iter().map(entry).chain(more))
}
