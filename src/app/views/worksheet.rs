//! Exercises to work by hand, and their key.

use super::sheet::Sheet;
use super::ui::Ui;
use crate::browser::{address, fresh_seed, window};
use crate::figures::qr::qr_code;
use crate::state::Action;
use crate::widgets::{
    Counter, button, choice, div, element, math, paragraph, prose, styled_button,
};
use crate::wording::{code_name, count};
use subspace_explorer::explain::settings::View;
use subspace_explorer::explain::{
    Exercise, FieldTable, LARGEST_TABLE, MAX_EXERCISES, PaperView, Refusal, Unfit,
};
use yew::prelude::*;

const SMALL_CODE: &str = "#m=4&n=3&k=2&s=2&edits=damage:2,0,1&view=worksheet";

pub fn sheet(ui: &Ui) -> Sheet {
    let Some(view) = &ui.snapshot.paper else { return Sheet::default() };
    let (settings, send) = (ui.settings(), &ui.send);
    let is_key = settings.view == View::AnswerKey;
    let exercises = match &view.exercises {
        Ok(exercises) => exercises,
        Err(unfit) => {
            let tools =
                [styled_button("primary", "Use a small code", send.open(SMALL_CODE.into()))];
            let tools = div("tools", tools.into_iter().chain([back(ui)]));
            return Sheet { lead: refusal(ui, *unfit), tools, ..Sheet::default() };
        }
    };
    let sides = [(View::Worksheet, "Exercises"), (View::AnswerKey, "Answer key")];
    let tools = [
        print(),
        choice("Sheet", &sides, settings.view, send.set(|page, view| page.settings.view = view)),
        html! {
            <Counter
                send={send.clone()}
                symbol="How many"
                field="exercises"
                refused={ui.refused.clone()}
                value={settings.exercises}
                set={send.reform(set_count)}
            />
        },
        button("New exercises", send.change(|scenario| scenario.seed = fresh_seed())),
        back(ui),
    ];
    let mut body = Vec::new();
    if exercises.len() < settings.exercises as usize {
        let found = count(exercises.len(), "different exercise");
        body.push(paragraph("", &format!("This code is so small that it gave only {found}.")));
    }
    if !is_key {
        body.push(reference(ui, view));
    }
    body.extend((1..).zip(exercises).map(|(number, exercise)| match is_key {
        true => answer(number, exercise),
        false => question(ui, &format!("Exercise {number}"), exercise),
    }));
    Sheet {
        lead: format!(
            "**{}, set {}.** {}.",
            if is_key { "Answer key" } else { "Exercises in list decoding" },
            ui.scenario().seed,
            code_name(ui.parameters())
        ),
        tools: div("tools", tools),
        body: body.into_iter().collect(),
        ..Sheet::default()
    }
}

fn set_count(number: u32) -> Action {
    match number {
        1..=MAX_EXERCISES => Action::change(move |scenario| scenario.settings.exercises = number),
        _ => Action::Refuse(Refusal::new(
            "exercises",
            format!("The number of exercises must be from 1 to {MAX_EXERCISES}."),
        )),
    }
}

pub fn print() -> Html {
    styled_button("primary", "Print", Callback::from(|_| _ = window().print()))
}

pub fn back(ui: &Ui) -> Html {
    button("Back to the explorer", ui.send.change(|page| page.settings.view = View::Explore))
}

pub fn refusal(ui: &Ui, unfit: Unfit) -> String {
    let (q, degree) = (ui.parameters().q(), ui.parameters().field_degree());
    match unfit {
        Unfit::LargeField => format!(
            "**This field is too large for a worksheet.** It has ${q}^{{{degree}}}$ elements, and \
             a printed table holds at most {LARGEST_TABLE}."
        ),
        Unfit::ManySteps => "**This example is too large to work by hand.** Choose a smaller \
                             field, fewer points or less damage."
            .into(),
        Unfit::NoGuarantee => {
            "**This code guarantees nothing**, so an exercise might have no answer.".into()
        }
    }
}

/// The sentence that gives a row of the codeword, without what follows it on the page's digits.
pub fn row_formula(ui: &Ui) -> String {
    let shape = ui.wording().row_shape;
    let sentence = shape.split_inclusive("$.").next().unwrap_or(shape);
    // The formulas that end in dots have spelt out two values.
    sentence.replace(", …)", if ui.parameters().y_blocks() == 2 { ")" } else { ", …)" })
}

/// All that the exercises rely on: the code, how to calculate in its field, and the method.
pub fn reference(ui: &Ui, view: &PaperView) -> Html {
    let parameters = ui.parameters();
    let code = format!(
        "The field has ${}^{{{}}}$ elements, written as numbers, and the modulus {}. {} A codeword \
         has {} of {}. {} Here $γ = ⟦{}⟧$, and the evaluation points $α_1, …$ are {}.",
        parameters.q(),
        parameters.field_degree(),
        ui.summary().modulus,
        view.encoding,
        count(parameters.rows(), "row"),
        count(parameters.row_width(), "element"),
        row_formula(ui),
        view.gamma,
        math::tuple(&view.points)
    );
    let rules = view.method.iter().map(|rule| element("li", "", prose(rule)));
    let parts = [
        element("h2", "", "The code and its field".into()),
        paragraph("", &code),
        view.table.as_ref().map(field_table).unwrap_or_default(),
        element("h2", "", "The method".into()),
        element("ol", "method", rules.collect()),
    ];
    element("section", "reference", parts.into_iter().collect())
}

fn field_table(FieldTable { prime, powers }: &FieldTable) -> Html {
    let rules = format!(
        "Every element but zero is a power of $a = ⟦{}⟧$. The table gives each as a power, as a \
         number, and as digits, lowest first. To add, add the digits modulo {prime}, with no \
         carry. To multiply, add the exponents modulo {}, and to divide, subtract them. To raise \
         to the power $q$, multiply the exponent by $q$.",
        powers[1 % powers.len()].0,
        powers.len()
    );
    let entry = |(exponent, (integer, digits)): (usize, &(String, String))| {
        let power = [element("i", "", "a".into()), element("sup", "", exponent.into())];
        let parts = [
            element("span", "", power.into_iter().collect()),
            element("b", "", format!(" {integer} ").into()),
            element("span", "", digits.into()),
        ];
        element("li", "", parts.into_iter().collect())
    };
    html! {
        <>
            { paragraph("", &rules) }
            <ul class="field-table" aria-label="The field's table">
                { for powers.iter().enumerate().map(entry) }
            </ul>
        </>
    }
}

/// A QR code that opens a link, and is one.
pub fn checking_link(link: &str, label: &str) -> Html {
    let href = address::absolute(link);
    html! { <a class="check" href={href.clone()}>{ qr_code(&href) }<span>{ label }</span></a> }
}

pub fn question(ui: &Ui, title: &str, exercise: &Exercise) -> Html {
    let arrived = if exercise.received.is_empty() { "Nothing arrived." } else { ui.words().given };
    let row = |row: &Vec<String>| {
        element("li", "", if row.is_empty() { "lost".into() } else { prose(&math::tuple(row)) })
    };
    let tasks = [
        ("", "List the points, and find $d$."),
        ("long", "Find the least $Q$."),
        ("medium", "Find the solutions."),
        ("", "Which of them are within the radius?"),
    ];
    let given = [
        element("h2", "", title.into()),
        paragraph("", arrived),
        element("ol", "arrived", exercise.received.iter().map(row).collect()),
    ];
    let check = checking_link(&exercise.link, "Check your work");
    let tasks = tasks.iter().map(|(room, task)| element("li", room, prose(task)));
    html! {
        <section class="exercise">
            { div("given", [div("stack", given), check]) }
            { element("ol", "tasks", tasks.collect()) }
        </section>
    }
}

/// Lines of working under a heading.
pub fn steps(heading: &str, lines: &[String]) -> Html {
    let lines = lines.iter().map(|line| paragraph("", line));
    div("written-out", [element("h3", "", heading.into())].into_iter().chain(lines))
}

fn answer(number: usize, Exercise { message, working, .. }: &Exercise) -> Html {
    html! {
        <section class="answer">
            <h2>{ prose(&format!("Exercise {number}: {} was sent", math::tuple(message))) }</h2>
            { steps("Interpolate", &working.interpolate) }
            { steps("Recover", &working.recover) }
            { steps("List", &working.list) }
        </section>
    }
}
