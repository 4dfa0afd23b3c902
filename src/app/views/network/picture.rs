//! The drawn network. Links and relays are buttons.

use crate::browser::window_size;
use crate::views::ui::Ui;
use crate::widgets::Mark;
use crate::widgets::svg::{at, path, text};
use crate::wording::count;
use subspace_explorer::explain::settings::Settings;
use subspace_explorer::explain::{NetworkView, Topology};
use yew::prelude::*;

const SIZE: (f64, f64) = (620.0, 340.0);
const RADIUS: f64 = 22.0;
const MOST_INJECTED: usize = 4;

fn node_name(view: &NetworkView, node: usize) -> String {
    match view.graph.sinks.iter().position(|&sink| sink == node) {
        Some(index) => format!("sink {}", index + 1),
        None if node == 0 => "source".into(),
        None => char::from(b'@' + node as u8).into(),
    }
}

/// Whole, then cut, then garbling, then whole again.
fn cycle_link(settings: &mut Settings, link: u32) {
    let (was_cut, was_noisy) = (settings.cut.contains(&link), settings.noisy.contains(&link));
    settings.cut.retain(|&other| other != link);
    settings.noisy.retain(|&other| other != link);
    match (was_cut, was_noisy) {
        (true, _) => settings.noisy.push(link),
        (false, false) => settings.cut.push(link),
        _ => (),
    }
}

fn injected(settings: &Settings, node: u32) -> usize {
    settings.hostile.iter().filter(|&&other| other == node).count()
}

fn control(
    ui: &Ui,
    label: String,
    change: impl Fn(&mut Settings) + Copy + 'static,
    parts: Vec<Html>,
) -> Html {
    let ui_for_keys = ui.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            ui_for_keys.send.apply(move |scenario| change(&mut scenario.settings));
        }
    };
    html! {
        <g
            role="button"
            tabindex="0"
            aria-label={label}
            onclick={ui.send.change(move |scenario| change(&mut scenario.settings))}
            {onkeydown}
        >
            { parts }
        </g>
    }
}

pub fn network(ui: &Ui, view: &NetworkView) -> Html {
    let settings = ui.settings();
    // On a narrow screen the network runs downward.
    let is_upright = window_size().0 < SIZE.0 + 40.0;
    let size = if is_upright { (SIZE.1, SIZE.0) } else { SIZE };
    let place = |node: usize| {
        let (along, across) = view.graph.nodes[node];
        let (along, across) =
            (f64::from(along) / 100.0 * SIZE.0, f64::from(across) / 100.0 * SIZE.1);
        if is_upright { (across, along) } else { (along, across) }
    };
    let (mut lines, mut controls) = (Vec::new(), Vec::new());
    for ((link, &(tail, head)), load) in (0_u32..).zip(&view.graph.links).zip(&view.links) {
        let (from, to) = (place(tail), place(head));
        let along =
            |share: f64| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
        let line = format!("M{} {}L{} {}", at(from.0), at(from.1), at(to.0), at(to.1));
        let class = if load.packets == 0 {
            "line erased"
        } else if load.polluted > 0 {
            "line injected"
        } else {
            "line sent"
        };
        let onclick = ui.send.change(move |scenario| cycle_link(&mut scenario.settings, link));
        lines.extend([
            path(class, line.clone()),
            html! { <path class="reach" d={line.clone()} {onclick} /> },
        ]);
        lines.extend(
            (load.packets > 0)
                .then(|| path(if load.polluted > 0 { "flow polluted" } else { "flow" }, line)),
        );
        let (state, mark) = match (settings.cut.contains(&link), settings.noisy.contains(&link)) {
            (true, _) => ("cut", Some(Mark::Erased)),
            (_, true) => ("garbles a packet", Some(Mark::Injected)),
            _ => ("whole", None),
        };
        // Off the middle, where links would cross.
        let rise = view.graph.nodes[tail].1.abs_diff(view.graph.nodes[head].1);
        let is_crowded = settings.topology == Topology::Layered && tail > 0 && rise > 0;
        let (x, y) =
            along(if is_crowded { 44.0 / (to.0 - from.0).hypot(to.1 - from.1) } else { 0.5 });
        let face = mark.map_or_else(
            || text("", x, y, &load.packets.to_string()),
            |mark| path(mark.class(), mark.path(x, y, 6.0)),
        );
        let label = format!(
            "Link from {} to {}: {state}, {} polluted of {}",
            node_name(view, tail),
            node_name(view, head),
            load.polluted,
            load.packets
        );
        controls.push(control(
            ui,
            label,
            move |settings| cycle_link(settings, link),
            vec![path("box", Mark::Sent.path(x, y, 12.5)), face],
        ));
    }
    for node in 0..view.graph.nodes.len() {
        let ((x, y), name, number) = (place(node), node_name(view, node), node as u32);
        if node == 0 || view.graph.sinks.contains(&node) {
            lines.extend([
                path("box end", Mark::Sent.path(x, y, RADIUS + 6.0)),
                text("", x, y, &name),
            ]);
            continue;
        }
        let packets = injected(settings, number);
        let face = if packets > 0 { format!("{name} +{packets}") } else { name.clone() };
        let toggle = move |settings: &mut Settings| match injected(settings, number) {
            MOST_INJECTED.. => settings.hostile.retain(|&other| other != number),
            _ => settings.hostile.push(number),
        };
        let parts = vec![
            path(if packets > 0 { "box hostile" } else { "box" }, Mark::Sent.path(x, y, RADIUS)),
            text("", x, y, &face),
        ];
        controls.push(control(
            ui,
            format!("Relay {face}: injects {}", count(packets, "packet")),
            toggle,
            parts,
        ));
    }
    html! {
        <svg
            class="drawing network"
            viewBox={format!("0 0 {} {}", size.0, size.1)}
            role="group"
            aria-label="Links and relays"
        >
            { lines }
            { controls }
        </svg>
    }
}
