//! Exercises: the reader works out the value that the next step will find.

use super::calculator::Pad;
use super::questions::{Wording, wording};
use crate::state::{Action, Move};
use crate::views::ui::Ui;
use crate::widgets::{
    Entry, FieldKey, Mark, Relay, Sender, Worked, button, details, div, paragraph, prose,
    styled_button,
};
use subspace_explorer::explain::settings::{Stage, Switch, View};
use subspace_explorer::explain::{Answer, Query, Question};
use yew::prelude::*;

/// A small instance to decode by hand.
pub fn link(seed: u32) -> String {
    format!(
        "#code=subspace&m=4&n=3&k=2&s=2&seed={seed}&edits=damage:2,0,{seed}&stage=interpolate&\
         quiz=on&receiver=on"
    )
}

pub fn quiz(ui: &Ui) -> Html {
    if ui.settings().quiz == Switch::Off || ui.settings().view != View::Explore {
        return Html::default();
    }
    let question = ui.snapshot.question;
    let (wording, stage) =
        (question.and_then(|question| wording(ui, question)), ui.settings().stage);
    html! {
        <>
            <Exercise
                key={ui.snapshot.link.clone()}
                send={ui.send.clone()}
                {question}
                {wording}
                {stage}
                field={FieldKey::of(&ui.snapshot)}
            />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ExerciseProps {
    send: Sender,
    question: Option<Question>,
    wording: Option<Wording>,
    field: FieldKey,
    stage: Stage,
}

#[component]
fn Exercise(props: &ExerciseProps) -> Html {
    let &ExerciseProps { ref send, question, ref wording, ref field, stage } = props;
    let marked = use_state(|| None::<Answer>);
    let Some(Wording { ask, hint, working, expression }) = wording else {
        let onward = (stage != Stage::List)
            .then(|| button("On to the next stage", send.act(|| Action::Move(Move::By(1)))));
        return html! {
            <section class="quiz" aria-label="Exercise">
                { paragraph("", "There is nothing left to work out in this stage.") }
                { div("tools", onward) }
            </section>
        };
    };
    let submit = {
        let (send, marked) = (send.clone(), marked.setter());
        Callback::from(move |query: Query| {
            let marked = marked.clone();
            send.ask(query, move |answer| marked.set(Some(answer)));
        })
    };
    let commit = submit.reform(Query::Check);
    let check = commit.relay(|event: MouseEvent| {
        let input = crate::browser::closest(&event, ".quiz")?.query_selector("input").ok()??;
        Some(wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlInputElement>(input).value())
    });
    let advance = match question {
        Some(Question::DegreeBound) => send.change(|scenario| {
            (scenario.settings.stage, scenario.settings.step) = (Stage::Interpolate, 1)
        }),
        _ => send.act(|| Action::Move(Move::By(1))),
    };
    let status = match &*marked {
        Some(Answer::Checked(true)) => Mark::Recovered.beside("**Right.**"),
        Some(Answer::Checked(false)) => {
            Mark::Injected.beside("Not yet. Try again, or open the hint.")
        }
        Some(Answer::Revealed(value)) => prose(&format!("**The answer is {value}.**")),
        Some(Answer::Refused(refusal)) => refusal.message.as_str().into(),
        _ => Html::default(),
    };
    let onward = match &*marked {
        Some(Answer::Checked(true) | Answer::Revealed(_)) => {
            styled_button("primary", "Continue", advance)
        }
        _ => button("Show me", submit.reform(|_| Query::Reveal)),
    };
    let placeholder = "Your answer";
    let entry = html! {
        <Entry name="Your answer" value="" {placeholder} {commit} waits_for_enter=true />
    };
    let is_revealed = matches!(*marked, Some(Answer::Revealed(_)));
    html! {
        <section class="quiz" aria-label="Exercise">
            <div class="stack">
                { paragraph("ask", ask) }
                { div("tools", [entry, button("Check", check), onward]) }
                <p class="marking" role="status">{ status }</p>
                { details("", "Hint", paragraph("", hint)) }
            </div>
            <Pad send={send.clone()} field={field.clone()} />
            if is_revealed {
                { paragraph("counted", working) }
                if let Some(expression) = expression.clone() {
                    <Worked send={send.clone()} field={field.clone()} {expression} />
                }
            }
        </section>
    }
}
