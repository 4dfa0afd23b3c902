//! A calculator for the current field, and a table of the powers of x.

use crate::widgets::math::Work;
use crate::widgets::{Entry, FieldKey, Sender, div, paragraph, table};
use crate::wording::spellings;
use subspace_explorer::explain::{Answer, Query, Reading};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CalculatorProps {
    pub send: Sender,
    pub field: FieldKey,
    /// Gives a result by its integer alone, for a reader who knows no other spelling.
    #[prop_or_default]
    pub is_plain: bool,
}

/// One line to type in, and its result.
#[component]
pub fn Pad(CalculatorProps { send, field, is_plain }: &CalculatorProps) -> Html {
    let expression = use_state(String::new);
    let answer = use_state(|| None::<Answer>);
    use_effect_with(((*expression).clone(), field.clone()), {
        let (send, answer) = (send.clone(), answer.setter());
        move |(text, _): &(String, _)| match text.trim() {
            "" => answer.set(None),
            text => send.ask(Query::Calculate(text.into()), move |reply| answer.set(Some(reply))),
        }
    });
    let (value, setter) = ((*expression).clone(), expression.setter());
    let spelt = |it: &Reading| if *is_plain { it.integer.clone() } else { spellings(it) };
    let result = match &*answer {
        Some(Answer::Elements(values)) => html! {
            <>
                { format!("= {} ", spelt(&values[0])) }
                <button
                    type="button"
                    class="link"
                    data-work=""
                    onclick={Work::typed(value.clone()).opener()}
                >
                    { "How?" }
                </button>
            </>
        },
        Some(Answer::Refused(refusal)) => refusal.message.as_str().into(),
        _ => Html::default(),
    };
    html! {
        <div class="pad">
            <Entry
                name="Field calculator"
                {value}
                placeholder="Calculator: 3*7^2 + 5/6"
                commit={move |text| setter.set(text)}
            />
            <p class="note" role="status">{ result }</p>
        </div>
    }
}

#[component]
pub fn Calculator(CalculatorProps { send, field, .. }: &CalculatorProps) -> Html {
    let is_open = use_state_eq(|| false);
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
    let row = |(exponent, power): (usize, &Reading)| {
        ("", vec![exponent.into(), power.integer.as_str().into(), power.vector.as_str().into()])
    };
    let ontoggle = move |event: Event| {
        is_open.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"))
    };
    let powers = table(
        "Powers of x",
        &["$i$", "$x^i$", "Digits"],
        powers.iter().enumerate().map(row).collect(),
    );
    let advice = "Integers stand for symbols. To multiply by hand, add exponents.";
    html! {
        <details class="card calculator" {ontoggle}>
            <summary>{ "Calculator and powers" }</summary>
            <div class="stack">
                <Pad send={send.clone()} field={field.clone()} />
                { paragraph("note", advice) }
                { div("tall", [powers]) }
            </div>
        </details>
    }
}
