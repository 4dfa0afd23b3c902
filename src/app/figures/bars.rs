//! Lengths side by side.

use crate::widgets::{div, prose};
use yew::prelude::*;

/// Horizontal bars on one scale, each with a label, a colour class and a length.
pub fn bars(rows: &[(&str, &'static str, usize)]) -> Html {
    let longest = rows.iter().map(|&(.., length)| length).max().unwrap_or(1).max(1);
    let row = |&(label, class, length): &(&str, &'static str, usize)| {
        let segments = if longest <= 40 { length } else { 1 };
        let style = format!("width:{}%", 100 * length / longest);
        html! {
            <>
                <span>{ prose(label) }</span>
                <div class="track">
                    <div class={classes!("bar", class)} {style}>
                        { vec![html! { <i /> }; segments] }
                    </div>
                </div>
                <strong>{ length }</strong>
            </>
        }
    };
    div("bars", rows.iter().map(row))
}
