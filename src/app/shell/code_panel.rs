//! The side panel: the code's family and numbers, and what follows from them.

use super::later_work::Beyond;
use super::numbers::Numbers;
use crate::figures::region::Region;
use crate::state::Wish;
use crate::views::ui::Ui;
use crate::widgets::{Entry, details, element, math, paragraph, prose, select, styled_button};
use crate::wording::code_name;
use subspace_explorer::explain::settings::{Notation, View};
use subspace_explorer::explain::{Scenario, changes};
use yew::prelude::*;

const NOTATIONS: [(Notation, &str); 4] = [
    (Notation::Integer, "Integers"),
    (Notation::Polynomial, "Polynomials"),
    (Notation::Power, "Powers of x"),
    (Notation::Vector, "Vectors"),
];

pub fn panel(ui: &Ui, wish: Option<&Wish>) -> Html {
    let (send, parameters) = (&ui.send, ui.parameters());
    let examples = send.change(|scenario| scenario.settings.view = View::Examples);
    html! {
        <Folding name={code_name(parameters)}>
            <Numbers
                send={send.clone()}
                {parameters}
                wish={wish.cloned()}
                refused={ui.refused.clone()}
            />
            { styled_button("examples", "Or start from an example", examples) }
            // The first screen uses no symbol that it does not explain.
            if ui.settings().view != View::Start {
                { facts(ui) }
                <div>
                    <Region
                        send={send.clone()}
                        {parameters}
                        damage={marked_damage(ui)}
                        size={(250.0, 150.0)}
                    />
                </div>
                { notation_and_field(ui) }
                <Beyond send={send.clone()} {parameters} />
            }
        </Folding>
    }
}

/// In the network view, the damage that matters is that of its receivers.
fn marked_damage(ui: &Ui) -> Option<subspace_explorer::Damage> {
    match &ui.snapshot.network {
        Some(network) => network.plan.damage,
        None => (!ui.is_blind()).then_some(ui.summary().damage),
    }
}

#[derive(PartialEq, Properties)]
struct FoldingProps {
    name: String,
    children: Html,
}

/// On a phone the panel folds to one line.
#[component]
fn Folding(FoldingProps { name, children }: &FoldingProps) -> Html {
    let is_open = use_state(|| false);
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let class = classes!("card", "code", is_open.then_some("open"));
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
    let (rate_names, rates) = ui.words().rates;
    let list_bound = match parameters.longest_list() {
        (_, 0) => "1".into(),
        (base, 1) => base.to_string(),
        (base, exponent) => format!("${base}^{{{exponent}}}$"),
    };
    let rows = [
        ("Field", format!("$\\GF({q}^{{{degree}}})$")),
        (rate_names, rates(parameters)),
        ("Degree bound $d$", ui.d()),
        ("List size, at most", list_bound),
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
