//! The side panel: the code's family and numbers, and what follows from them.

use crate::figures::region::region;
use crate::reducer::Action;
use crate::ui::Ui;
use crate::widgets::{
    Entry, button, counter, details, div, element, math, paragraph, prose, select, steady,
};
use subspace_explorer::explain::settings::{Lesson, Notation};
use subspace_explorer::explain::{Family, Keyword, Letter, Scenario, changes};
use yew::prelude::*;

const FAMILIES: [(Family, &str); 5] = [
    (Family::Subspace, "Subspace code"),
    (Family::KoetterKschischang, "Koetter–Kschischang"),
    (Family::Folded, "Folded Gabidulin"),
    (Family::Gabidulin, "Gabidulin"),
    (Family::ListL, "List-L code (mv)"),
];
const NOTATIONS: [(Notation, &str); 4] = [
    (Notation::Integer, "Integers"),
    (Notation::Polynomial, "Polynomials"),
    (Notation::Power, "Powers of x"),
    (Notation::Vector, "Vectors"),
];

/// The family and its numbers, in plain text.
pub fn code_name(ui: &Ui) -> String {
    let parameters = ui.parameters();
    let family = FAMILIES
        .iter()
        .find(|(family, _)| *family == parameters.family())
        .map_or("", |(_, name)| name);
    let numbers = parameters
        .family()
        .letters()
        .iter()
        .map(|&letter| format!("{}={}", letter.word(), parameters.get(letter)));
    format!("{family}: {}", numbers.collect::<Vec<_>>().join(" "))
}

#[component]
pub fn CodePanel(ui: &Ui) -> Html {
    let is_open = use_state(|| false);
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    // On a phone, and beside a lesson, the panel folds to one line.
    let class = classes!(
        "card",
        "code",
        is_open.then_some("open"),
        (ui.settings().lesson != Lesson::None).then_some("folds")
    );
    html! {
        <section {class} aria-label="Code">
            <button type="button" class="fold" aria-expanded={is_open.to_string()} onclick={toggle}>{steady(ui, &[], |ui| code_name(ui).into())}</button>
            <div class="contents">
                {steady(ui, &[], family_and_numbers)}
                {steady(ui, &[ui.summary().d, ui.hides_d().into()], facts)}
                <div>{region(ui, (250.0, 150.0))}</div>
                {steady(ui, &[], notation_and_field)}
            </div>
        </section>
    }
}

fn family_and_numbers(ui: &Ui) -> Html {
    let parameters = ui.parameters();
    let number = |&letter: &Letter| {
        let set = ui.send.reform(move |value| Action::SetLetter(letter, value));
        let step = ui.send.reform(move |is_up| Action::StepLetter(letter, is_up));
        counter(
            ui,
            &format!("${}$", letter.word()),
            letter.word(),
            parameters.get(letter),
            set,
            Some(step),
        )
    };
    let best = (parameters.family() == Family::ListL).then(|| parameters.best_multiplicity());
    let advice = best.map(|best| {
        match parameters
            .with(Letter::C, best)
            .radius(0)
            .filter(|&radius| Some(radius) > parameters.radius(0))
        {
            Some(radius) => button(
                &format!("c = {best} is best: it corrects {radius}"),
                ui.send.reform(move |_| Action::SetLetter(Letter::C, best)),
            ),
            None => paragraph("note", "No other $c$ corrects more."),
        }
    });
    let choose = ui.set(|scenario, family| *scenario = changes::with_family(scenario, family));
    let numbers = div("numbers", parameters.family().letters().iter().map(number));
    html! { <>{select("Code", &FAMILIES, parameters.family(), choose)}{numbers}{advice}</> }
}

fn notation_and_field(ui: &Ui) -> Html {
    let choose = ui.set(|scenario, notation| scenario.settings.notation = notation);
    html! { <>{select("Elements", &NOTATIONS, ui.settings().notation, choose)}{details("", "Field, $γ$ and points", field(ui))}</> }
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
    let list_bound = match parameters.family() {
        Family::ListL => parameters.list_size().to_string(),
        _ if parameters.s() == 1 => "1".into(),
        _ => format!("${q}^{{{}}}$", parameters.dimension_bound()),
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
        let commit =
            ui.set(set).reform(|text: String| Some(text).filter(|text| !text.trim().is_empty()));
        let is_refused = ui.refused.as_deref() == Some(key);
        html! {
            <div class="labelled">
                <span>{label}</span>
                <Entry name={label} value={value.unwrap_or_default()} placeholder="default" {commit} {is_refused} />
                {paragraph("note", &understood)}
            </div>
        }
    };
    let points = (summary.parameters.family() != Family::Folded).then(|| {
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
        paragraph("note", &format!("$\\GF(q)$ is generated by $ω = ⟦{omega}⟧$. A digit's base-p places are its coefficients in $1, ω, ω^2, …$"))
    });
    html! {
        <div class="stack">
            {entry("Modulus", "modulus", scenario.modulus.clone(), summary.modulus.replace('+', " + "), |scenario, text| scenario.modulus = text)}
            {entry("Gamma", "gamma", scenario.gamma.clone(), format!("$γ = ⟦{}⟧$", summary.gamma), |scenario, text| scenario.gamma = text)}
            {points}{omega}
        </div>
    }
}
