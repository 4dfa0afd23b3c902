//! The reader decodes a word as the receiver sees it. Each answer is checked before the next.

use crate::browser::{document, fresh_seed};
use crate::views::learn::calculator::Pad;
use crate::views::learn::sketches::{Tone, line, monomial, pair, q_formula, stack, triangle};
use crate::views::learn::step::{Attempt, Control, Lab, Reply, Step};
use crate::widgets::{Entry, FieldKey, Relay, Worked, button, div};
use subspace_explorer::explain::{Answer, Query};
use wasm_bindgen::JsCast;
use yew::prelude::*;

struct Question {
    ask: String,
    answer: u32,
    /// How to find the answer, and the arithmetic that this leaves, as the calculator reads it.
    method: String,
    expression: Option<String>,
    /// Said once it is answered.
    remark: String,
}

fn questions(lab: &Lab) -> [Question; 5] {
    let (tables, level) = (lab.tables, lab.summary.d - 1);
    let (rows, [first, second]) = (&tables.triangle, [tables.message[0], tables.message[1]]);
    let slots = |level: usize| lab.code.unknowns(level + 1);
    // The missing coefficient is that of X, so the packet must have a first block.
    let index = tables.received.iter().position(|packet| packet[0] != 0).unwrap_or(0);
    let (packet, values) = (&tables.received[index], &tables.equations[index]);
    let products = tables.q.iter().zip(values).skip(1).map(|(a, b)| format!("⟦{a}⟧·⟦{b}⟧"));
    let known = products.collect::<Vec<_>>().join("¦+");
    let (a, y) = (packet[0], packet[1]);
    let value = tables.graph[a as usize];
    let kind = if value == y { "true" } else { "false" };
    [
        Question {
            ask: "1. What is the lowest top level that gives $Q$ more slots than packets?".into(),
            answer: level as u32,
            expression: None,
            method: format!(
                "Up to level {} there are {} slots: too few. Up to level {level} there are {}.",
                level - 1,
                slots(level - 1),
                slots(level)
            ),
            remark: format!(
                "That gives {} slots. Elimination has filled all but one.",
                slots(level)
            ),
        },
        Question {
            ask: format!("2. $Q$ is zero at {}. What is its missing coefficient?", pair(packet)),
            answer: tables.q[0],
            method: format!("Put the packet in: $⟦?⟧·⟦{a}⟧¦+{known}¦= 0$. Add, and divide."),
            expression: Some(format!("({})/{a}", known.replace('¦', ""))),
            remark: "Now $Q$ is whole. Putting in an unknown $f$ gives the triangle.".into(),
        },
        Question {
            ask: "3. Solve the first row. What is $u_0$?".into(),
            answer: first,
            method: format!("$⟦{}⟧ + ⟦{}⟧u_0 = 0$, and minus is plus.", rows[0][0], rows[0][1]),
            expression: Some(format!("{}/{}", rows[0][0], rows[0][1])),
            remark: format!("$u_0 = ⟦{first}⟧$."),
        },
        Question {
            ask: format!("4. With $u_0 = ⟦{first}⟧$, solve the second row. What is $u_1$?"),
            answer: second,
            method: format!(
                "$⟦{}⟧ + ⟦{}⟧·⟦{first}⟧^2 + ⟦{}⟧u_1 = 0$. Add, and divide.",
                rows[1][0], rows[1][1], rows[1][2]
            ),
            expression: Some(format!("({}+{}*{first}^2)/{}", rows[1][0], rows[1][1], rows[1][2])),
            remark: format!("The message is {}.", pair(&tables.message)),
        },
        Question {
            ask: format!("5. Test the packet {} against it. What is $f(⟦{a}⟧)$?", pair(packet)),
            answer: value,
            method: format!("$f(⟦{a}⟧) = ⟦{first}⟧·⟦{a}⟧ + ⟦{second}⟧·⟦{a}⟧^2$"),
            expression: Some(format!("{first}*{a}+{second}*{a}^2")),
            remark: format!(
                "$f(⟦{a}⟧) = ⟦{value}⟧$, so {} was a {kind} vector. You found the message {} \
                 first, and only then could you tell.",
                pair(packet),
                pair(&tables.message)
            ),
        },
    ]
}

fn evidence(lab: &Lab) -> Html {
    let tables = lab.tables;
    let packets: Vec<String> = tables.received.iter().map(|packet| pair(packet)).collect();
    let term = |(&slot, value)| match slot {
        (0, 0) => "⟦?⟧X".into(),
        _ => format!("⟦{value}⟧{}", monomial(1, slot)),
    };
    let terms: Vec<String> = tables.slots.iter().zip(&tables.q).map(term).collect();
    let found = match lab.pick {
        0 => line("$Q$ may use $X, X^2, X^4, …$ from level 0, and $Y, Y^2, …$ from level 1."),
        1 => line(&format!("$Q = {}$", terms.join("¦+"))),
        _ => {
            let solved = |row: usize| Tone::Found.when(row + 2 < lab.pick.min(4));
            stack([q_formula(tables), div("tight", [triangle(tables, solved)])])
        }
    };
    stack([line(&packets.join(" ")), found])
}

fn answer_box() -> Option<web_sys::HtmlInputElement> {
    document().query_selector(".controls input").ok()??.dyn_into().ok()
}

fn answer_field(lab: &Lab, question: &Question) -> Html {
    let (send, note) =
        (lab.send.clone(), lab.note_attempt.reform(|text: String| Some(Attempt::Wrong(text))));
    let (answer, next) = (question.answer.to_string(), lab.pick as u32 + 1);
    let commit = Callback::from(move |text: String| {
        let (onward, note, answer) = (send.clone(), note.clone(), answer.clone());
        send.ask(Query::Calculate(text), move |read| match read {
            Answer::Elements(read) if read[0].integer == answer => {
                answer_box().inspect(|input| input.set_value(""));
                onward.apply(move |scenario| scenario.settings.pick = next);
            }
            Answer::Elements(read) => {
                note.emit(format!("It is not {}. Try again, or choose “Show me”.", read[0].integer))
            }
            _ => note.emit("Type a number from 0 to 15.".into()),
        });
    });
    let check = commit.relay(|_: MouseEvent| answer_box().map(|input| input.value()));
    let is_shown = lab.attempt == Some(Attempt::GivenUp);
    let show = lab.note_attempt.reform(move |_| (!is_shown).then_some(Attempt::GivenUp));
    html! {
        <>
            <Entry name="Your answer" value="" placeholder="Answer" {commit} waits_for_enter=true />
            { button("Check", check) }
            { crate::widgets::toggle("Show me".into(), is_shown, show) }
        </>
    }
}

pub fn step(lab: &Lab) -> Step {
    let questions = questions(lab);
    let (question, field) = (questions.get(lab.pick), FieldKey::of(lab.snapshot));
    let another =
        lab.send.change(|scenario| (scenario.seed, scenario.settings.pick) = (fresh_seed(), 0));
    let (figure, caption) = match question.filter(|_| lab.attempt == Some(Attempt::GivenUp)) {
        Some(Question { method, expression, .. }) => {
            let worked = expression.clone().map(|expression| {
                html! {
                    <div class="shown" tabindex="0" role="group" aria-label="The working">
                        <Worked send={lab.send.clone()} field={field.clone()} {expression} />
                    </div>
                }
            });
            (stack([line(method)].into_iter().chain(worked)), "Choose “Show me” again to go back.")
        }
        None => (evidence(lab), "The calculator reads +, *, / and ^ on elements."),
    };
    let remark =
        lab.pick.checked_sub(1).map(|last| format!("**Right.** {}", questions[last].remark));
    Step {
        title: "Be the receiver",
        text: format!(
            "These {} packets $(a, y)$ arrived, well mixed, with one error among them. The \
             message is $f(X) = u_0X + u_1X^2$, and nobody will tell you what it is.",
            lab.summary.rows
        ),
        figure: stack([figure, html! { <Pad send={lab.send.clone()} {field} /> }]),
        caption: caption.into(),
        ask: question.map_or("You have decoded it.".into(), |question| question.ask.clone()),
        control: Control::Own(match question {
            Some(question) => answer_field(lab, question),
            None => button("Another word", another),
        }),
        reply: match (&lab.attempt, question) {
            (Some(Attempt::Wrong(text)), _) => Reply::Nudge(text.clone()),
            (Some(Attempt::GivenUp), Some(question)) => {
                Reply::Nudge(format!("The working ends in {}. Type it to go on.", question.answer))
            }
            _ => lab.reply(lab.is_at_end, remark.unwrap_or_default()),
        },
    }
}
