//! The side panel: the code's family and numbers, and what follows from them.

use crate::figures::region::Region;
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{
    Counter, Entry, Sender, button, details, div, element, math, paragraph, prose, select,
};
use crate::wording::{code_name, families};
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::{Lesson, Notation};
use subspace_explorer::explain::{Family, Keyword, Letter, Scenario, changes};
use yew::prelude::*;

const NOTATIONS: [(Notation, &str); 4] = [
    (Notation::Integer, "Integers"),
    (Notation::Polynomial, "Polynomials"),
    (Notation::Power, "Powers of x"),
    (Notation::Vector, "Vectors"),
];

pub fn panel(ui: &Ui) -> Html {
    let (send, parameters) = (&ui.send, ui.parameters());
    html! {
        <Folding name={code_name(parameters)} folds={ui.settings().lesson != Lesson::None}>
            <Numbers send={send.clone()} {parameters} refused={ui.refused.clone()} />
            { facts(ui) }
            <div>
                <Region
                    send={send.clone()}
                    {parameters}
                    damage={(!ui.is_blind()).then_some(ui.summary().damage)}
                    size={(250.0, 150.0)}
                />
            </div>
            { notation_and_field(ui) }
        </Folding>
    }
}

#[derive(PartialEq, Properties)]
struct FoldingProps {
    name: String,
    /// On a phone the panel always folds to one line.
    folds: bool,
    children: Html,
}

#[component]
fn Folding(FoldingProps { name, folds, children }: &FoldingProps) -> Html {
    let is_open = use_state(|| false);
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let class = classes!("card", "code", is_open.then_some("open"), folds.then_some("folds"));
    html! {
        <section {class} aria-label="Code">
            <button
                type="button"
                class="fold"
                aria-expanded={is_open.to_string()}
                onclick={toggle}
            >
                { name }
            </button>
            <div class="contents">{ children.clone() }</div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct NumbersProps {
    send: Sender,
    parameters: Parameters,
    refused: Option<String>,
}

#[component]
fn Numbers(&NumbersProps { ref send, parameters, ref refused }: &NumbersProps) -> Html {
    let number = |&letter: &Letter| {
        let set = send.reform(move |value| Action::SetLetter(letter, value));
        let step = send.reform(move |is_up| Action::StepLetter(letter, is_up));
        html! {
            <Counter
                send={send.clone()}
                symbol={format!("${}$", letter.word())}
                field={letter.word()}
                refused={refused.clone()}
                value={parameters.get(letter)}
                {set}
                {step}
            />
        }
    };
    let has_multiplicity = parameters.family().letters().contains(&Letter::C);
    let best = has_multiplicity.then(|| parameters.best_multiplicity());
    let advice = best.map(|best| {
        match parameters
            .with(Letter::C, best)
            .radius(0)
            .filter(|&radius| Some(radius) > parameters.radius(0))
        {
            Some(radius) => button(
                &format!("c = {best} is best: it corrects {radius}"),
                send.reform(move |_| Action::SetLetter(Letter::C, best)),
            ),
            None => paragraph("note", "No other $c$ corrects more."),
        }
    });
    let names: Vec<_> =
        Family::ALL.iter().map(|&family| (family, families::of(family).name)).collect();
    let choose = send.set(|scenario, family| *scenario = changes::with_family(scenario, family));
    let numbers = div("numbers", parameters.family().letters().iter().map(number));
    html! { <>{ select("Code", &names, parameters.family(), choose) }{ numbers }{ advice }</> }
}

fn notation_and_field(ui: &Ui) -> Html {
    let choose = ui.send.set(|scenario, notation| scenario.settings.notation = notation);
    html! {
        <>
            { select("Elements", &NOTATIONS, ui.settings().notation, choose) }
            { details("", "Field, $γ$ and points", field(ui)) }
        </>
    }
}

fn facts(ui: &Ui) -> Html {
    let parameters = ui.parameters();
    let (q, degree) = (parameters.q(), parameters.field_degree());
    let rate = match ui.is_rank_metric() {
        true => ("Rate $R$", format!("{:.3}", parameters.packet_rate())),
        false => (
            "Rates $R^*$, $R$",
            format!("{:.3}, {:.3}", parameters.packet_rate(), parameters.symbol_rate()),
        ),
    };
    let list_bound = match parameters.longest_list() {
        (_, 0) => "1".into(),
        (base, 1) => base.to_string(),
        (base, exponent) => format!("${base}^{{{exponent}}}$"),
    };
    let rows = [
        ("Field", format!("$\\GF({q}^{{{degree}}})$")),
        rate,
        ("Degree bound $d$", ui.d()),
        ("Longest list", list_bound),
    ];
    element(
        "dl",
        "facts",
        rows.iter()
            .flat_map(|(name, value)| {
                [element("dt", "", prose(name)), element("dd", "", prose(value))]
            })
            .collect(),
    )
}

fn field(ui: &Ui) -> Html {
    let (scenario, summary) = (ui.scenario(), ui.summary());
    let entry = |label: &'static str,
                 key: &str,
                 value: Option<String>,
                 understood: String,
                 set: fn(&mut Scenario, Option<String>)| {
        let commit = ui
            .send
            .set(set)
            .reform(|text: String| Some(text).filter(|text| !text.trim().is_empty()));
        let is_refused = ui.is_refused(key);
        html! {
            <div class="labelled">
                <span>{ label }</span>
                <Entry
                    name={label}
                    value={value.unwrap_or_default()}
                    placeholder="default"
                    {commit}
                    {is_refused}
                />
                { paragraph("note", &understood) }
            </div>
        }
    };
    let points = ui.parameters().family().takes_points().then(|| {
        let set: fn(&mut Scenario, Option<String>) =
            |scenario, text| scenario.points = text.map(|text| changes::list(&text));
        entry(
            "Points",
            "points",
            scenario.points.as_ref().map(|points| points.join(", ")),
            math::tuple(&summary.points),
            set,
        )
    });
    let omega = summary.omega.as_ref().map(|omega| {
        paragraph(
            "note",
            &format!(
                "$\\GF(q)$ is generated by $ω = ⟦{omega}⟧$. A digit's base-p places are its \
                 coefficients in $1, ω, ω^2, …$"
            ),
        )
    });
    let modulus = entry(
        "Modulus",
        "modulus",
        scenario.modulus.clone(),
        summary.modulus.clone(),
        |scenario, text| scenario.modulus = text,
    );
    let gamma = entry(
        "Gamma",
        "gamma",
        scenario.gamma.clone(),
        format!("$γ = ⟦{}⟧$", summary.gamma),
        |scenario, text| scenario.gamma = text,
    );
    html! { <div class="stack">{ modulus }{ gamma }{ points }{ omega }</div> }
}
