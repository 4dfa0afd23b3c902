//! Every message by its distance from the received word, and a radius that the reader moves.

use crate::browser::fresh_seed;
use crate::figures::spectrum::MessagesByDistance;
use crate::figures::{Figure, FigureId, Width};
use crate::state::Action;
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::{Counter, Mark, button, div, element, paragraph, pills, slider, table};
use crate::wording::grouped;
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::{Stage, View};
use subspace_explorer::explain::{CensusView, Neighbour, Spectrum, changes};
use yew::prelude::*;

const SMALL_CODE: &str = "#code=gabidulin&m=4&n=4&k=2&received=1,2,0,0&message=0,0&view=distances";

pub fn sheet(ui: &Ui) -> Sheet {
    let view = match &ui.snapshot.census {
        Some(Ok(view)) => view,
        Some(Err(limit)) => {
            let small = button("Open a code of 256 messages", ui.send.open(SMALL_CODE.into()));
            let lead = format!("{limit} Choose a smaller $m$ or $k$.");
            return Sheet { lead, tools: div("tools", [small]), ..Sheet::default() };
        }
        None => return Sheet::default(),
    };
    let spectrum = &view.spectrum;
    let farthest = spectrum.counts.len() - 1;
    let chosen = ui.settings().within.map(|radius| radius as usize);
    let radius = chosen.or(spectrum.list_radius).unwrap_or(0).min(farthest);
    let choose = ui.send.set(|scenario, radius| scenario.settings.within = Some(radius));
    let erasures = ui.summary().damage.erasures;
    let set_errors = ui.send.reform(move |errors: u32| {
        let damage = Damage { errors: errors as usize, erasures };
        Action::change(move |scenario| changes::set_damage(scenario, damage, fresh_seed()))
    });
    let errors = ui.summary().damage.errors as u32;
    let tools = [
        html! {
            <Counter
                send={ui.send.clone()}
                symbol="Errors $t$"
                field="edits"
                refused={ui.refused.clone()}
                value={errors}
                set={set_errors.clone()}
            />
        },
        button("Roll another", set_errors.reform(move |_| errors)),
        div(
            "slide-control",
            [
                element("span", "", "Radius".into()),
                slider("", "Radius", (0, farthest), radius, choose.clone()),
                element("span", "", radius.into()),
            ],
        ),
    ];
    let headline = headline(spectrum, radius);
    let picture = html! {
        <MessagesByDistance
            spectrum={spectrum.clone()}
            radius={Some(radius)}
            choose={Some(choose)}
            size={(520.0, 270.0)}
        />
    };
    Sheet {
        lead: format!(
            "A list holds every message within some radius of the received word. Here are all {} \
             messages, by their distance from it. **Move the radius, and watch the list grow.**",
            grouped(spectrum.within(farthest).into())
        ),
        tools: div("tools", tools),
        figures: vec![
            Figure::new(
                FigureId::Distances,
                "Every message by distance",
                Width::Grow,
                [picture, paragraph("reading", &headline), paragraph("note", &erasures_note(ui))],
            )
            .with_headline(headline),
            nearest(ui, view, radius),
        ],
        ..Sheet::default()
    }
}

/// Why the radii of one word can be less than those of the code without erasures.
fn erasures_note(ui: &Ui) -> String {
    let (rows, n) = (ui.summary().rows, ui.parameters().rows());
    let erasures = match (ui.parameters().fixed_rows(), rows.checked_sub(n)) {
        (Some(_), _) => return String::new(),
        (None, Some(0)) => "t".into(),
        (None, Some(surplus)) => format!("t − {surplus}"),
        (None, None) => format!("t + {}", n - rows),
    };
    format!(
        "A codeword at distance $t$ from this subspace also has $ρ = {erasures}$ erasures. The \
         radii allow for them."
    )
}

fn headline(spectrum: &Spectrum, radius: usize) -> String {
    let reach = Some(radius);
    let meaning = if reach <= spectrum.unique_radius {
        "No word has two messages this near."
    } else if reach <= spectrum.list_radius {
        "Some words may have several, and the decoder's equation holds for them all."
    } else if reach <= spectrum.singleton {
        "This is past the guarantee. A decoder that reached so far would have to list all that lie \
         within it."
    } else {
        "Past the Singleton bound, what still agrees has fewer digits than a message, so it \
         cannot single one out."
    };
    let messages = match spectrum.within(radius) {
        0 => "**No message** lies".into(),
        1 => "**One message** lies".into(),
        many => format!("**{} messages** lie", grouped(many.into())),
    };
    format!("{messages} within radius {radius}. {meaning}")
}

fn nearest(ui: &Ui, view: &CensusView, radius: usize) -> Figure {
    // With none within the radius, the nearest ones are still worth a look.
    let reach = radius.max(view.neighbours.first().map_or(0, |first| first.distance));
    let row = |Neighbour { distance, spelt, decimals, is_sent }: &Neighbour| {
        let (message, received) = (decimals.clone(), view.received.clone());
        let open = ui.send.change(move |scenario| {
            (scenario.message, scenario.received) = (Some(message.clone()), Some(received.clone()));
            scenario.edits.clear();
            (scenario.settings.view, scenario.settings.stage) = (View::Explore, Stage::Channel);
        });
        let sent = (*is_sent && !ui.is_blind()).then(|| Mark::Sent.beside("sent"));
        let message = div("tools", [pills(spelt)].into_iter().chain(sent));
        ("", vec![(*distance).into(), message, button("Open", open)])
    };
    let rows: Vec<_> =
        view.neighbours.iter().take_while(|near| near.distance <= reach).map(row).collect();
    let more = match u64::from(view.spectrum.within(reach)) - rows.len() as u64 {
        0 => String::new(),
        more => format!(" {} more are not shown.", grouped(more)),
    };
    let note = format!("Open one to see the damage that leads from it to this word.{more}");
    let table = table("The nearest messages", &["$t$", "Message", "Damage"], rows);
    let body = [div("tall", [table]), paragraph("note", &note)];
    Figure::new(FigureId::NearestMessages, "The nearest messages", Width::Narrow, body)
}
