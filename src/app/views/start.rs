//! The first screen: what the problem is, the problem happening, and one thing to do.

mod definition;

use super::learn;
use super::sheet::Sheet;
use super::ui::Ui;
use crate::figures::reading::marked_text;
use crate::figures::tiles::TilePicture;
use crate::figures::{Figure, FigureId, Width};
use crate::widgets::{Mark, button, div, paragraph, styled_button};
use crate::wording::{count, grouped, race};
use std::cell::RefCell;
use subspace_explorer::Damage;
use subspace_explorer::explain::sending::{Lane, Race};
use subspace_explorer::explain::settings::{Stage, View};
use subspace_explorer::explain::{StartView, Tiles, changes};
use yew::prelude::*;

thread_local!(static PURPOSE: RefCell<String> = const { RefCell::new(String::new()) });

/// The purpose is written once, in index.html, where it shows before any wasm has arrived.
pub fn keep_purpose(root: &web_sys::Element) {
    let purpose = root.query_selector(".purpose").ok().flatten();
    PURPOSE.set(purpose.map(|purpose| purpose.outer_html()).unwrap_or_default());
}

pub fn purpose() -> Html {
    Html::from_html_unchecked(PURPOSE.with_borrow(String::clone).into())
}

pub fn sheet(ui: &Ui) -> Sheet {
    let (Some(view), Some(channel)) = (&ui.snapshot.start, &ui.snapshot.channel) else {
        return Sheet::default();
    };
    let mut figures = vec![readings(ui, view), arrival(ui, &channel.tiles)];
    // The first screen has no notation, unless a slide asks for it.
    if ui.settings().show.contains(&FigureId::Definition) {
        figures.push(definition::figure(ui));
    }
    Sheet { tools: purpose(), figures, body: ways_on(ui), ..Sheet::default() }
}

fn harm(ui: &Ui) -> String {
    let Damage { errors, erasures } = ui.summary().damage;
    match (errors, erasures) {
        (0, 0) => "no false packet".into(),
        (_, 0) => count(errors, "false packet"),
        _ => format!("{} and {erasures} lost", count(errors, "false packet")),
    }
}

fn readings(ui: &Ui, StartView { text, race, readings }: &StartView) -> Figure {
    let erasures = ui.summary().damage.erasures;
    let row = |(lane, reading): (Lane, &Vec<u8>)| {
        let (mark, class, outcome) = match reading == text.as_bytes() {
            true => (Mark::Recovered, "reader whole", "reads it"),
            false if race.runs(lane) => (Mark::Injected, "reader spoilt", "reads noise"),
            false => (Mark::Erased, "reader absent", "is not run"),
        };
        let withstands = match race.radius(lane, erasures) {
            None | Some(0) => "withstands none".into(),
            Some(radius) if race.is_sure_to_pick(lane) => format!("withstands {radius}"),
            Some(radius) => format!("lists it up to {radius}"),
        };
        let read =
            if race.runs(lane) { marked_text(text.as_bytes(), reading) } else { "not run".into() };
        let cost = grouped(race.size(lane).cost(text.len()));
        html! {
            <div {class}>
                <p>
                    <strong>{ race::name(race, lane) }</strong>
                    <span class="unseen">{ format!(" {outcome}, and ") }</span>
                    <span class="note">{ format!("{cost} digits, {withstands}") }</span>
                </p>
                <p class="got" aria-hidden="true" translate="no">
                    { mark.icon() }
                    <span>{ read }</span>
                </p>
            </div>
        }
    };
    let rows = Lane::ALL.into_iter().zip(readings).map(row);
    let rows = html! { <div class="readers" role="status">{ for rows }</div> };
    let title = format!("“{text}” arrives with {}", harm(ui));
    let mut body = vec![rows, tools(ui), paragraph("terms", &terms(race))];
    let cautions = race::doubt(race).unwrap_or_default().to_string() + &race::cautions(race);
    body.extend((!cautions.is_empty()).then(|| paragraph("", cautions.trim_start())));
    Figure::new(FigureId::Readings, title.clone(), Width::Narrow, body).with_headline(title + ".")
}

/// That the race is fair, and why a list can win it.
fn terms(race: &Race) -> String {
    let (rows, checked) = (race.own.rows(), race.size(Lane::Listing).check_bits > 0);
    let mut text = format!(
        "The last two send each piece of the text as {} of the same length{}.",
        count(rows, "packet"),
        if checked { ", check bits included" } else { "" }
    );
    let forgery = race.own.errors_to_forge();
    if race.withstands(Lane::Listing, Damage { errors: forgery, erasures: 0 }) {
        text += &format!(
            " As few as {} could be {} second message, so **no single answer can survive that \
             many**. This decoder keeps a list, and the check bits pick one.",
            count(forgery, "false packet"),
            if forgery == rows { "a whole" } else { "half of a" }
        );
    }
    text
}

fn tools(ui: &Ui) -> Html {
    let most = ui.parameters().damage_limits().errors;
    let with_errors = |errors: usize| {
        let damage = Damage { errors: errors.min(most), erasures: 0 };
        ui.send.change(move |scenario| changes::set_damage(scenario, damage, 1))
    };
    let more = styled_button(
        "primary",
        "Slip in a false packet",
        with_errors(ui.summary().damage.errors + 1),
    );
    div("tools", [more, button("Take them all out", with_errors(0))])
}

fn arrival(ui: &Ui, tiles: &Tiles) -> Figure {
    let (title, explain) = ui.words().idea;
    let idea = explain(ui.parameters().q(), ui.parameters().rows());
    let description = format!("All sums of what arrives, with {}.", harm(ui));
    let picture =
        html! { <TilePicture tiles={tiles.clone()} {description} packet_suffix={None} /> };
    Figure::new(FigureId::Arrival, title, Width::Grow, [picture, paragraph("idea", &idea)])
}

fn ways_on(ui: &Ui) -> Html {
    let way = |class: &'static str, title: &'static str, sentence: &'static str, onclick| {
        html! {
            <button type="button" {class} {onclick}>
                <strong>{ title }</strong>
                <span>{ sentence }</span>
            </button>
        }
    };
    let go = |view, stage| {
        ui.send.change(move |scenario| {
            (scenario.settings.view, scenario.settings.stage) = (view, stage)
        })
    };
    div(
        "ways",
        [
            way(
                "way course",
                "Start the course",
                "About an hour, from linear algebra.",
                ui.send.open(learn::first_link()),
            ),
            way(
                "way",
                "Open the decoder",
                "Step through it, and break it by hand.",
                go(View::Explore, Stage::Encode),
            ),
            way(
                "way",
                "Send your own",
                "A text or a picture, through a network.",
                go(View::Network, Stage::Encode),
            ),
        ],
    )
}
