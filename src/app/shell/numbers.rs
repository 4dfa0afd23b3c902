//! The boxes for the code's family and numbers.

use super::later_work;
use crate::state::{Action, Wish};
use crate::widgets::{Counter, Sender, button, paragraph, select, styled_button};
use crate::wording::{families, metrics};
use subspace_explorer::Parameters;
use subspace_explorer::explain::{Family, Keyword, Letter, changes};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct NumbersProps {
    pub send: Sender,
    /// The code that is in force.
    pub parameters: Parameters,
    pub wish: Option<Wish>,
    pub refused: Option<String>,
}

fn meaning(letter: Letter, code: Parameters) -> &'static str {
    let (is_interleaved, words) = (code.family().is_interleaved(), metrics::of(code.metric()));
    match letter {
        Letter::Q => "values of a digit",
        Letter::M => "digits per symbol",
        Letter::N if is_interleaved => "evaluation points",
        Letter::N => words.n,
        Letter::K if is_interleaved => "terms of each f",
        Letter::K if code.block().is_some() => "symbols and checks",
        Letter::K => "message symbols",
        Letter::S if is_interleaved => "polynomials",
        Letter::S => words.s,
        Letter::H => "folding",
        Letter::L => "list bound",
        Letter::C => "multiplicity",
    }
}

#[component]
pub fn Numbers(props: &NumbersProps) -> Html {
    let &NumbersProps { ref send, parameters, ref wish, .. } = props;
    let typed = wish.as_ref().map_or(parameters, |wish| wish.parameters);
    let letters: Vec<Letter> = changes::letters_at_hand(parameters.family()).collect();
    let waits = |letter: Letter| typed.get(letter) != parameters.get(letter);
    let row = |&letter: &Letter| {
        let note = match waits(letter) {
            true => format!("waits; still {}", parameters.get(letter)),
            false => meaning(letter, typed).into(),
        };
        html! {
            <div
                key={letter.word()}
                class={classes!("parameter", waits(letter).then_some("waits"))}
            >
                <Counter
                    send={send.clone()}
                    symbol={format!("${}$", letter.word())}
                    field={letter.word()}
                    refused={props.refused.clone()}
                    value={typed.get(letter)}
                    is_waiting={waits(letter)}
                    set={send.reform(move |value| Action::SetLetter(letter, value))}
                    step={send.reform(move |is_up| Action::StepLetter(letter, is_up))}
                />
                <span class="note">{ note }</span>
            </div>
        }
    };
    // The later families have their switch under "Beyond the paper".
    let listed =
        Family::ALL.iter().filter(|&&it| !it.is_interleaved() || it == parameters.family());
    let names: Vec<_> = listed.map(|&family| (family, families::of(family).name)).collect();
    let choose = send.reform(Action::SetFamily);
    html! {
        <>
            { select("Code", &names, parameters.family(), choose) }
            <div class="numbers">
                { letters.iter().map(row).collect::<Html>() }
                { later_work::block(send, parameters, props.refused.clone()) }
            </div>
            // Yew matches children from the last. A bare `Option` would shift them, and rebuild
            // the boxes under the reader's fingers, whereas an `if` always takes one place.
            if let Some(wish) = wish { { reason(send, wish) } }
            if letters.contains(&Letter::C) { { best_multiplicity(send, parameters) } }
        </>
    }
}

/// It stands below the boxes, so that none of them moves while the reader goes on typing.
fn reason(send: &Sender, Wish { refusal, .. }: &Wish) -> Html {
    let end = |takes_offer| send.reform(move |_| Action::EndWish { takes_offer });
    let offer = refusal.offer.as_ref().map(|(label, _)| styled_button("primary", label, end(true)));
    html! {
        <div class="waiting">
            <p role="alert">{ &refusal.message }</p>
            <p class="note">{ "The numbers apply together, as soon as they fit." }</p>
            <div class="tools">{ offer }{ button("Put back", end(false)) }</div>
        </div>
    }
}

fn best_multiplicity(send: &Sender, parameters: Parameters) -> Html {
    let best = parameters.best_multiplicity();
    let radius = parameters.with(Letter::C, best).radius(0);
    match radius.filter(|_| radius > parameters.radius(0)) {
        Some(radius) => button(
            &format!("c = {best} is best: it corrects {radius}"),
            send.reform(move |_| Action::SetLetter(Letter::C, best)),
        ),
        None => paragraph("note", "No other $c$ corrects more."),
    }
}
