//! Exercises: the reader works out the value that the next step will find.

use crate::state::{Action, Move};
use crate::views::ui::Ui;
use crate::widgets::{
    Entry, Mark, Relay, Sender, button, details, div, math, paragraph, prose, styled_button,
};
use crate::wording::{candidate_name, count, equation_formula, slice_formula};
use subspace_explorer::explain::settings::{Stage, Switch, View};
use subspace_explorer::explain::{Answer, Method, Outcome, Query, Question};
use yew::prelude::*;

/// A small instance to decode by hand.
pub fn link(seed: u32) -> String {
    format!(
        "#code=subspace&m=4&n=3&k=2&s=2&seed={seed}&edits=damage:2,0,{seed}&stage=interpolate&\
         quiz=on"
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
            />
        </>
    }
}

const ARITHMETIC: &str =
    "$a^{[i]}$ is $a$ to the power $q^i$. The calculator takes sums such as 3*7^2 + 5.";

/// The question and its hint.
fn wording(ui: &Ui, question: Question) -> Option<(String, String)> {
    let (snapshot, parameters) = (&ui.snapshot, ui.parameters());
    Some(match question {
        Question::DegreeBound => {
            let parts = ui.wording().coefficients;
            let equations = ui.summary().rows * parameters.equations_per_row();
            (
                format!(
                    "$Q$ must satisfy {}. What is the degree bound $d$?",
                    count(equations, "equation")
                ),
                format!("{parts} Find the least $d$ that gives more coefficients than equations."),
            )
        }
        Question::Discrepancy { part } => {
            let view = snapshot.interpolate.as_ref()?;
            let Method::Koetter(rows) = &view.method else { return None };
            let (name, point) =
                (candidate_name(part), math::tuple(view.points.get(view.step - view.first_point)?));
            let polynomial = math::polynomial(rows[part].polynomial.as_ref()?);
            (
                format!(
                    "What is the discrepancy of ${name} = {polynomial}$ at the next point, \
                     {point}?"
                ),
                format!("Put the point's entries in for $X, Y_1, …$ {ARITHMETIC}"),
            )
        }
        Question::PivotScale => (
            format!(
                "By what must the pivot row of column {} be multiplied? Answer 0 if that column \
                 has no pivot.",
                snapshot.steps().0 + 1
            ),
            "The pivot is the column's first nonzero entry below the earlier pivots. It must \
             become 1, and the calculator takes 1/7."
                .into(),
        ),
        Question::Recovery => {
            let view = snapshot.recover.as_ref()?;
            if let Some(node) = view.tree.get(view.step + 1) {
                let ask = format!(
                    "Which $u_{}$ is tried next? It is the least untried root in $\\GF(q)$ of \
                     ${}$.",
                    node.depth - 1,
                    slice_formula(&view.tree[node.parent?])
                );
                return Some((ask, "There are only $q$ elements to try.".into()));
            }
            let equation = view.equation(view.step + 1)?;
            let left = equation_formula(equation);
            match equation.outcome {
                Outcome::Solved => (
                    format!("Solve ${left} = 0$ for $u_{}$.", equation.index),
                    format!("Move the known terms across, and divide. {ARITHMETIC}"),
                ),
                _ => (format!("What is ${left}$?"), ARITHMETIC.into()),
            }
        }
    })
}

#[derive(PartialEq, Properties)]
struct ExerciseProps {
    send: Sender,
    question: Option<Question>,
    /// The question and its hint.
    wording: Option<(String, String)>,
    stage: Stage,
}

#[component]
fn Exercise(&ExerciseProps { ref send, question, ref wording, stage }: &ExerciseProps) -> Html {
    let marked = use_state(|| None::<Answer>);
    let Some((ask, hint)) = wording else {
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
    let tools = div(
        "tools",
        [entry, button("Check", check), onward, html! { <span role="status">{ status }</span> }],
    );
    html! {
        <section class="quiz" aria-label="Exercise">
            { paragraph("ask", ask) }
            { tools }
            { details("", "Hint", paragraph("", hint)) }
        </section>
    }
}
