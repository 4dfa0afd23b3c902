//! The working of one expression.

use super::columns;
use crate::widgets::markup::{div, element};
use crate::widgets::math::{self, Work, inert, prose};
use crate::widgets::sender::Sender;
use crate::widgets::text::paragraph;
use subspace_explorer::explain::settings::Notation;
use subspace_explorer::explain::working::{Sign, Step, Steps, Technique, Working};
use subspace_explorer::explain::{Answer, Query, Snapshot, count};
use yew::prelude::*;

/// What a working depends on. It is asked for again when this changes.
#[derive(Clone, PartialEq)]
pub struct FieldKey {
    q: u32,
    modulus: String,
    gamma: String,
    notation: Notation,
}

impl FieldKey {
    pub fn of(Snapshot { summary, scenario, .. }: &Snapshot) -> Self {
        let (modulus, gamma) = (summary.modulus.clone(), summary.gamma.clone());
        Self { q: summary.parameters.q(), modulus, gamma, notation: scenario.settings.notation }
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct WorkedProps {
    pub send: Sender,
    pub field: FieldKey,
    /// A string will do, which is read as the calculator reads it.
    pub expression: Work,
    /// Whether it stands under a line that already states the operation and its result.
    #[prop_or_default]
    pub is_nested: bool,
}

/// The working of an expression in the field on screen.
#[component]
pub fn Worked(props: &WorkedProps) -> Html {
    let answer = use_state(|| None::<Answer>);
    use_effect_with(props.clone(), {
        let answer = answer.setter();
        move |props: &WorkedProps| {
            let query = Query::Work(props.expression.0.to_vec());
            props.send.ask(query, move |reply| answer.set(Some(reply)));
        }
    });
    let parts = match &*answer {
        Some(Answer::Worked(working)) => explanation(props, working),
        Some(Answer::Refused(refusal)) => vec![element("p", "note", (&refusal.message).into())],
        _ => vec![paragraph("note", "Working it out…")],
    };
    div("worked", parts)
}

fn explanation(props: &WorkedProps, working: &Working) -> Vec<Html> {
    let Working { q, prime, places, modulus, overflow, technique } = working;
    let digits = count(*places, "digit");
    let list = |steps: &Steps, base: &str, names: &[&str]| list(props, steps, base, names);
    let table = |whole, table| columns::table(working, whole, table, props.field.notation);
    let (whole, rule, body) = match technique {
        Technique::Value(value) => {
            (None, format!("This is the element ⟦{value}⟧. There is nothing to work out."), None)
        }
        Technique::Abridged => {
            let rule = format!(
                "An element here has {digits} modulo {prime}, and the page shows only the ends \
                 of a long one, so this is not worked out. The rules are those of a small field. \
                 A **sum** goes digit by digit, with no carrying. A **product** adds shifted \
                 copies, and folds what sticks out back in with the modulus. **Powers** and \
                 **quotients** are made of products. Choose a smaller $m$ to see every digit."
            );
            (None, rule, None)
        }
        Technique::Several(steps) => {
            let rule = "One operation at a time. Open any of them to see its digits.".into();
            (None, rule, Some(list(steps, "", &[])))
        }
        Technique::Sum(whole, columns) => {
            let verb = if whole.sign == Sign::Plus { "Add" } else { "Subtract" };
            let mut rule = format!(
                "An element is a row of {digits}. {verb} in each column, and keep the remainder \
                 modulo {prime}. **Nothing is carried.**"
            );
            if columns.width < *places {
                rule += &format!(" These are the first {} columns.", columns.width);
            }
            (Some(whole), rule, Some(table(whole, columns)))
        }
        Technique::Product(whole, columns) if *places == 1 => {
            let rule = format!("Multiply as usual, and keep the remainder modulo {prime}.");
            (Some(whole), rule, Some(table(whole, columns)))
        }
        Technique::Product(whole, columns) => {
            let folding = match columns.has_folds() {
                true => format!(
                    "Then **fold back** what sticks out. The modulus, {modulus}, counts as zero, \
                     so taking it away changes nothing: it turns $x^{{{places}}}$ into {overflow}."
                ),
                false => format!("Nothing sticks out past the {digits}, so that is all."),
            };
            let scaling = if *prime > 2 { ", times that digit" } else { "" };
            let rule = format!(
                "The digits are the coefficients of a polynomial in $x$, and multiplying by $x$ \
                 **shifts** them one place. Add one shifted copy of ⟦{}⟧ for each nonzero digit \
                 of ⟦{}⟧{scaling}, modulo {prime}. {folding}",
                whole.left, whole.right
            );
            (Some(whole), rule, Some(table(whole, columns)))
        }
        Technique::LargeProduct { whole, shifts, folds } => {
            let rule = format!(
                "With {digits} the table is too large to draw. It adds {}, modulo {prime}, and \
                 takes {} to fold what sticks out back in with the modulus.",
                count(*shifts, "shifted row"),
                count(*folds, "step")
            );
            (Some(whole), rule, None)
        }
        Technique::Power(whole, steps) => {
            (Some(whole), power_rule(*q, whole, steps), Some(list(steps, &whole.left, &[])))
        }
        Technique::Quotient(whole, steps) => {
            let rule = format!(
                "To divide by ⟦{0}⟧, multiply by its **inverse**: the element whose product with \
                 ⟦{0}⟧ is 1. In a field of $N = {prime}^{{{places}}}$ elements, that is its \
                 power $N − 2$.",
                whole.right
            );
            (Some(whole), rule, Some(list(steps, "", &["The inverse", "Check", "Multiply"])))
        }
    };
    let is_in_columns = matches!(technique, Technique::Sum(..) | Technique::Product(..));
    let subfield = (q != prime && is_in_columns).then(|| {
        let note = format!(
            "As {q} is not prime, these are digits modulo {prime}. The page's matrices show the \
             same elements in fewer digits, over $\\GF({q})$."
        );
        paragraph("note", &note)
    });
    let statement = (whole.filter(|_| !props.is_nested))
        .map(|whole| element("p", "statement", inert(&statement(whole))));
    [statement, Some(paragraph("rule", &rule)), body, subfield].into_iter().flatten().collect()
}

fn power_rule(q: u32, whole: &Step, steps: &Steps) -> String {
    let (exponent, is_bare) = (&whole.right, steps.shown.is_empty());
    match whole.sign {
        Sign::Conjugate => format!(
            "The exponent $[{exponent}]$ is short for $q^{{{exponent}}}$, and here $q = {q}$. {}",
            match is_bare {
                true => "The powers $[0]$, $[m]$, $[2m]$, … leave every element as it is.",
                false => "A power is a repeated product.",
            }
        ),
        _ if is_bare => "The power 0 is always 1, and the power 1 is the element itself.".into(),
        _ => "A power is a repeated product. Squaring doubles the exponent, which saves steps."
            .into(),
    }
}

fn statement(Step { sign, left, right, result, .. }: &Step) -> String {
    let operation = match sign {
        Sign::Plus => format!("+⟦{right}⟧"),
        Sign::Minus => format!("−⟦{right}⟧"),
        Sign::Times => format!("·⟦{right}⟧"),
        Sign::Over => format!("/⟦{right}⟧"),
        Sign::Power => format!("^{{{right}}}"),
        Sign::Conjugate => format!("^{{[{right}]}}"),
    };
    format!("⟦{left}⟧{operation}¦=⟦{result}⟧")
}

/// Within a power, `base` is what is being raised.
fn list(props: &WorkedProps, steps: &Steps, base: &str, names: &[&str]) -> Html {
    let line = |(index, step): (usize, &Step)| {
        let power = step.reaches.as_ref().map(|exponent| format!("⟦{base}⟧^{{{exponent}}}¦="));
        let summary = html! {
            <>
                { for names.get(index).map(|name| element("span", "title", prose(name))) }
                { math::name(&(power.unwrap_or_default() + &statement(step))) }
            </>
        };
        let expression = Work::typed(step.expression.clone());
        let inner = WorkedProps { expression, is_nested: true, ..props.clone() };
        let key = format!("{index} {}", step.expression);
        html! { <Line {key} {summary} {inner} starts_open={steps.shown.len() == 1} /> }
    };
    let more = (steps.omitted > 0)
        .then(|| paragraph("note", &format!("And {} more.", count(steps.omitted, "step"))));
    html! { <>{ div("operations", steps.shown.iter().enumerate().map(line)) }{ more }</> }
}

#[derive(PartialEq, Properties)]
struct LineProps {
    summary: Html,
    inner: WorkedProps,
    starts_open: bool,
}

/// Asks for its own working only once it is opened.
#[component]
fn Line(LineProps { summary, inner, starts_open }: &LineProps) -> Html {
    let was_opened = use_state_eq(|| *starts_open);
    let ontoggle = {
        let was_opened = was_opened.setter();
        move |_| was_opened.set(true)
    };
    html! {
        <details open={*starts_open} {ontoggle}>
            <summary>{ summary.clone() }</summary>
            if *was_opened { <Worked ..inner.clone() /> }
        </details>
    }
}
