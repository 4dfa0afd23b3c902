//! A calculator for the current field, and a table of the powers of x.

use crate::widgets::{Entry, Sender, div, paragraph, table};
use crate::wording::spellings;
use subspace_explorer::explain::{Answer, Query, Reading};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CalculatorProps {
    pub send: Sender,
    /// q, the modulus and γ. Results are worked out again when these change.
    pub field: (u32, String, String),
}

#[component]
pub fn Calculator(CalculatorProps { send, field }: &CalculatorProps) -> Html {
    let is_open = use_state_eq(|| false);
    let expression = use_state(String::new);
    let result = use_state(String::new);
    let powers = use_state(Vec::<Reading>::new);
    use_effect_with((*is_open, field.clone()), {
        let (send, powers) = (send.clone(), powers.setter());
        move |(is_open, _)| {
            if *is_open {
                send.ask(Query::Powers, move |answer| {
                    powers.set(if let Answer::Elements(powers) = answer {
                        powers
                    } else {
                        Vec::new()
                    })
                });
            }
        }
    });
    use_effect_with(((*expression).clone(), field.clone()), {
        let (send, result) = (send.clone(), result.setter());
        move |(text, _): &(String, _)| match text.trim() {
            "" => result.set(String::new()),
            text => send.ask(Query::Calculate(text.into()), move |answer| match answer {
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
    let powers = table(
        "Powers of x",
        &["$i$", "$x^i$", "Digits"],
        powers.iter().enumerate().map(row).collect(),
    );
    let advice = "Integers stand for elements. To multiply by hand, add exponents.";
    html! {
        <details class="card calculator" {ontoggle}>
            <summary>{ "Calculator and powers" }</summary>
            <div class="stack">
                <Entry
                    name="Field calculator"
                    {value}
                    placeholder="3*7^2 + 5/x"
                    commit={move |text| setter.set(text)}
                />
                <p class="note" role="status">{ &*result }</p>
                { paragraph("note", advice) }
                { div("tall", [powers]) }
            </div>
        </details>
    }
}
