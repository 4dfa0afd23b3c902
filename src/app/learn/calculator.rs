//! A calculator for the current field, and a table of the powers of x.

use crate::explore::spellings;
use crate::ui::Ui;
use crate::widgets::{Entry, div, paragraph, table};
use subspace_explorer::explain::{Answer, Query, Reading};
use yew::prelude::*;

#[component]
pub fn Calculator(ui: &Ui) -> Html {
    let is_open = use_state_eq(|| false);
    let expression = use_state(String::new);
    let result = use_state(String::new);
    let powers = use_state(Vec::<Reading>::new);
    let field = (ui.parameters().q(), ui.summary().modulus.clone(), ui.summary().gamma.clone());
    use_effect_with((*is_open, field.clone()), {
        let (ui, powers) = (ui.clone(), powers.setter());
        move |(is_open, _)| {
            if *is_open {
                ui.ask(Query::Powers, move |answer| {
                    powers.set(if let Answer::Elements(powers) = answer {
                        powers
                    } else {
                        Vec::new()
                    })
                });
            }
        }
    });
    use_effect_with(((*expression).clone(), field), {
        let (ui, result) = (ui.clone(), result.setter());
        move |(text, _): &(String, _)| match text.trim() {
            "" => result.set(String::new()),
            text => ui.ask(Query::Calculate(text.into()), move |answer| match answer {
                Answer::Elements(values) => result.set(format!("= {}", spellings(&values[0]))),
                Answer::Refused(refusal) => result.set(refusal.message),
                _ => (),
            }),
        }
    });
    let row = |(exponent, power): (usize, &Reading)| {
        ("", vec![exponent.into(), power.integer.as_str().into(), power.vector.as_str().into()])
    };
    let (value, setter) = ((*expression).clone(), expression.setter());
    let ontoggle = move |event: Event| {
        is_open.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"))
    };
    html! {
        <details class="card calculator" {ontoggle}>
            <summary>{"Calculator and powers"}</summary>
            <div class="stack">
                <Entry name="Field calculator" {value} placeholder="3*7^2 + 5/x" commit={move |text| setter.set(text)} />
                <p class="note" role="status">{&*result}</p>
                {paragraph("note", "Integers stand for elements. To multiply by hand, add exponents.")}
                {div("tall", [table("Powers of x", &["$i$", "$x^i$", "Digits"], powers.iter().enumerate().map(row).collect())])}
            </div>
        </details>
    }
}
