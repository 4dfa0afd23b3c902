//! The figure that shows why E is zero for the sent message, and not for most others.

use crate::browser::fresh_seed;
use crate::figures::roots::{RootCount, ValuePlot};
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::ui::Ui;
use crate::widgets::{Entry, Mark, button, div, element, formula, math, paragraph, prose};
use crate::wording::{count, message_symbol, polynomial_name};
use subspace_explorer::explain::settings::Numeral;
use subspace_explorer::explain::{Answer, InterpolateView, Query, RootsView, Substitution};
use yew::prelude::*;

const MOST_FIELDS: usize = 4;

/// Why E is or is not zero, for one message.
fn argument(ui: &Ui, message: &Substitution) -> String {
    let (d, c) = (ui.summary().d, ui.parameters().multiplicity());
    let &Substitution { forced, counted, roots, degree, .. } = message;
    let given = match forced {
        0 => "no independent root".into(),
        _ if counted > forced => {
            format!("{}, counted {c} times over", count(forced, "independent root"))
        }
        _ => count(forced, "independent root"),
    };
    let given = format!("What arrived forces {given}");
    match degree {
        None if counted >= d => format!(
            "{given}. A nonzero $E$ has $q$-degree at most {}, and no more independent roots \
             than that{}. So $E$ must be zero.",
            d - 1,
            if counted > forced { ", even so counted" } else { "" }
        ),
        None => format!("{given}, and it takes {d} to force $E = 0$. It is zero all the same."),
        Some(degree) => format!(
            "{given}, and it takes {d} to force $E = 0$. This $E$ has $q$-degree {degree}, and {} \
             in the field.",
            count(roots, "independent root")
        ),
    }
}

fn panel(ui: &Ui, view: &RootsView, message: &Substitution, top: [Html; 2], rest: String) -> Html {
    let d = ui.summary().d;
    let messages = view.sent.iter().filter(|_| !ui.is_blind()).chain([&view.guess]);
    let zeros = message.values.iter().filter(|sample| sample.height == 0).count();
    let plot = (!view.xs.is_empty()).then(|| {
        let description = format!("E is zero at {zeros} of {} values of x.", view.xs.len());
        let (xs, samples) = (view.xs.clone(), message.values.clone());
        html! { <ValuePlot {xs} {samples} {description} /> }
    });
    let room = message.degree.unwrap_or(d - 1);
    let roots = RootCount {
        sure: message.counted,
        further: message.degree.map_or(0, |_| message.roots - message.forced),
        room,
        longest: messages.map(|message| message.counted).fold(d, usize::max),
        label: format!("q-degree {room} has room for {}", count(room, "independent root")),
    };
    let found =
        format!("E has {}, and {}.", count(roots.sure, "sure independent root"), roots.label);
    let parts = [
        div("whose", top),
        div("written", [formula(&format!("E(X) = {}", math::polynomial(&message.e)))]),
        plot.unwrap_or_default(),
        roots.draw(found),
        paragraph("note argument", &(argument(ui, message) + &rest)),
    ];
    div("substitution", parts)
}

fn guess_fields(ui: &Ui, view: &RootsView) -> Html {
    let numerals: Vec<Numeral> =
        view.symbols.iter().filter_map(|text| Numeral::new(text)).collect();
    let field = |(index, value): (usize, &String)| {
        let (send, numerals) = (ui.send.clone(), numerals.clone());
        // Only the worker can read an element, and the link holds it in decimal.
        let commit = move |text: String| {
            let (onward, mut guess) = (send.clone(), numerals.clone());
            send.ask(Query::Calculate(text), move |answer| match answer {
                Answer::Elements(read) => {
                    guess.splice(
                        index..=index,
                        read.iter().flat_map(|it| Numeral::new(&it.integer)),
                    );
                    onward.apply(|scenario| scenario.settings.guess = guess);
                }
                Answer::Refused(refusal) => onward.emit(Action::Refuse(refusal)),
                _ => (),
            });
        };
        html! {
            <span class="guess">
                { prose(&message_symbol(ui.parameters(), index)) }
                <Entry name={format!("Your symbol u{index}")} value={value.clone()} {commit} />
            </span>
        }
    };
    let (k, alphabet) = (view.symbols.len(), view.alphabet);
    let roll = ui.send.change(move |scenario| {
        let symbol = |_| Numeral::new(&(fresh_seed() % alphabet).to_string());
        scenario.settings.guess = (0..k).filter_map(symbol).collect();
    });
    let fields = view.symbols.iter().enumerate().take(MOST_FIELDS).map(field);
    div("tools", fields.chain([button("Roll another", roll)]))
}

pub fn figure(ui: &Ui, view: &InterpolateView) -> Figure {
    let (roots, parameters, damage) = (&view.roots, ui.parameters(), ui.summary().damage);
    let sent = roots.sent.as_ref().filter(|_| !ui.is_blind());
    let name = |whose: &str, message: &Substitution| {
        let (f, more) =
            (polynomial_name(parameters, 0), if parameters.polynomials() > 1 { ", …" } else { "" });
        let f = format!("**{whose}**, ${f}(X) = {}${more}", math::polynomial(&message.f));
        element("p", "", prose(&f))
    };
    let erased = match parameters.multiplicity() > 1 && damage.erasures > 0 {
        true => {
            " A root counts $c$ times only if nothing is erased, so here each counts once.".into()
        }
        false => {
            format!(" (That count is ${}$.)", (ui.wording().sure_roots)(parameters, damage))
        }
    };
    let fault = roots.fault.as_ref().map(|fault| {
        html! {
            <p class="note">{ "Yours does not fit this code, so another is shown. " }{ fault }</p>
        }
    });
    let fields = html! { <>{ guess_fields(ui, roots) }{ fault }</> };
    let panels = sent
        .map(|sent| panel(ui, roots, sent, [name("The sent message", sent), html!()], erased))
        .into_iter()
        .chain([panel(ui, roots, &roots.guess, [name("Yours", &roots.guess), fields], "".into())]);
    let yours = if roots.guess.degree.is_none() { "zero" } else { "not zero" };
    let (title, headline) = match sent.map(|sent| (sent.degree, sent.counted >= ui.summary().d)) {
        None => (
            "Trying a message in $Q$",
            format!("A message fits $Q$ if it makes $E$ zero. For yours, $E$ is {yours}."),
        ),
        Some((None, true)) => (
            "Why $E$ is zero",
            format!(
                "For the sent message, $E$ has more independent roots than its $q$-degree allows, \
                 so it is zero. For yours, it is {yours}."
            ),
        ),
        Some((None, false)) => (
            "$E$ is zero, though nothing forced it",
            format!(
                "For the sent message, $E$ has too few independent roots forced on it, yet it is \
                 zero. For yours, it is {yours}."
            ),
        ),
        Some((Some(_), _)) => (
            "Why $E$ is not zero",
            format!(
                "For the sent message, $E$ has too few independent roots, and is not zero. For \
                 yours, it is {yours}."
            ),
        ),
    };
    let named = |(index, q): (usize, _)| {
        let number = if index == 0 { String::new() } else { format!("^{{({})}}", index + 1) };
        formula(&format!("Q{number} = {}", math::polynomial(q)))
    };
    let idea = format!(
        "Put a message into the finished $Q$, and one variable is left: $E(X) = Q(X, {})$. \
         Wherever the message agrees with what arrived, $E$ has a root.",
        ui.wording().substitution
    );
    let part = match (roots.xs.len(), roots.is_whole_field) {
        (0, _) => "The field is too large to plot.".into(),
        (_, true) => "The plot has every $x$ of the field.".into(),
        (plotted, false) => format!("The plot has the first {plotted} elements of the field."),
    };
    let key = [
        Mark::Sent.beside("forced by what arrived"),
        Mark::Recovered.beside("a root of $E$"),
        element("span", "", prose(&part)),
    ];
    let body = [paragraph("idea", &idea), div("substitutions", panels), div("legend", key)];
    let found = view.result.iter().enumerate().map(named);
    Figure::new(FigureId::Roots, title, Width::Wide, found.chain(body)).with_headline(headline)
}
