//! The drawn network. Links, relays and the forger are buttons.

use super::faults;
use crate::browser::window_size;
use crate::figures::plot::{legend, lines};
use crate::views::ui::Ui;
use crate::widgets::svg::{at, path, text};
use crate::widgets::{Mark, element};
use crate::wording::count;
use subspace_explorer::explain::settings::{Settings, Switch};
use subspace_explorer::explain::{NetworkView, Topology};
use yew::prelude::*;

type Point = (f64, f64);

const RELAY_RADIUS: f64 = 19.0;
const NARROW_WINDOW: f64 = 560.0;

struct Drawing<'a> {
    ui: &'a Ui,
    view: &'a NetworkView,
    size: Point,
    /// Whether the network runs downward.
    is_upright: bool,
    lines: Vec<Html>,
    controls: Vec<Html>,
}

pub fn network(ui: &Ui, view: &NetworkView) -> [Html; 2] {
    let size = match (window_size().0 < NARROW_WINDOW, ui.settings().topology) {
        (false, _) => (660.0, 214.0),
        (true, Topology::Butterfly) => (366.0, 176.0),
        (true, Topology::Layered) => (366.0, 470.0),
    };
    let is_upright = size.0 < size.1;
    let mut drawing =
        Drawing { ui, view, size, is_upright, lines: Vec::new(), controls: Vec::new() };
    (0..view.graph.links.len()).for_each(|link| drawing.link(link));
    drawing.forger();
    (0..view.graph.nodes.len()).for_each(|node| drawing.node(node));
    let key = lines(&[
        ("line sent", "true packets".into()),
        ("line injected", "mixed with false".into()),
        ("line erased", "nothing".into()),
    ]);
    let Drawing { lines, controls, .. } = drawing;
    [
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
        },
        legend([
            key,
            element("span", "hint", "Click a link to cut it, again to garble it.".into()),
        ]),
    ]
}

fn segment(from: Point, to: Point) -> String {
    format!("M{} {}L{} {}", at(from.0), at(from.1), at(to.0), at(to.1))
}

fn plate(class: &'static str, (x, y): Point, (width, height): Point) -> Html {
    html! {
        <rect
            {class}
            x={at(x - width / 2.0)}
            y={at(y - height / 2.0)}
            width={at(width)}
            height={at(height)}
            rx="9"
        />
    }
}

/// An arrowhead at a point, facing along a unit vector.
fn chevron((x, y): Point, (across, down): Point) -> String {
    let wing = |side: f64| (x - 2.5 * across - side * down, y - 2.5 * down + side * across);
    let tip = (x + 3.0 * across, y + 3.0 * down);
    segment(wing(4.5), tip) + &segment(wing(-4.5), tip)
}

impl Drawing<'_> {
    fn name(&self, node: usize) -> String {
        match self.view.graph.sinks.iter().position(|&sink| sink == node) {
            Some(index) => format!("sink {}", index + 1),
            None if node == 0 => "source".into(),
            None => char::from(b'@' + node as u8).into(),
        }
    }

    /// From percentages along and across the flow, kept clear of the edges.
    fn point(&self, (along, across): (u32, u32)) -> Point {
        let (x, y) = if self.is_upright { (across, along) } else { (along, across) };
        let scaled = |percent: u32, length: f64, margin: f64| {
            (f64::from(percent) / 100.0 * length).clamp(margin, length - margin)
        };
        (scaled(x, self.size.0, 39.0), scaled(y, self.size.1, 23.0))
    }

    /// The sinks stand apart, to leave room for the forger.
    fn place(&self, node: usize) -> Point {
        let sink = self.view.graph.sinks.iter().position(|&sink| sink == node);
        self.point(sink.map_or(self.view.graph.nodes[node], |index| (94, [12, 88][index])))
    }

    fn control(
        &mut self,
        label: String,
        change: impl Fn(&mut Settings) + Copy + 'static,
        parts: Vec<Html>,
    ) {
        let send = self.ui.send.clone();
        let onclick = send.change(move |scenario| change(&mut scenario.settings));
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                send.apply(move |scenario| change(&mut scenario.settings));
            }
        };
        self.controls.push(html! {
            <g role="button" tabindex="0" aria-label={label} {onclick} {onkeydown}>{ parts }</g>
        });
    }

    /// A line with packets that move along it.
    fn wire(&mut self, line: &str, packets: usize, polluted: usize) {
        let (class, flow) = match (packets, polluted) {
            (0, _) => ("line erased", "flow still"),
            (_, 0) => ("line sent", "flow"),
            _ => ("line injected", "flow polluted"),
        };
        self.lines.extend([path(class, line.into()), path(flow, line.into())]);
    }

    fn link(&mut self, index: usize) {
        let (view, settings, link) = (self.view, self.ui.settings(), index as u32);
        let ((tail, head), load) = (view.graph.links[index], &view.plan.links[index]);
        let (from, to) = (self.place(tail), self.place(head));
        self.wire(&segment(from, to), load.packets, load.polluted);
        let cycle = move |settings: &mut Settings| faults::cycle_link(settings, link);
        let onclick = self.ui.send.change(move |scenario| cycle(&mut scenario.settings));
        self.lines.push(html! { <path class="reach" d={segment(from, to)} {onclick} /> });

        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let heading = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        // Off the middle, where links would cross.
        let is_slanted = heading.0.abs().min(heading.1.abs()) > 0.1;
        let is_crowded = settings.topology == Topology::Layered && tail > 0 && is_slanted;
        let distance = if is_crowded { 42.0 } else { length / 2.0 };
        let (x, y) = (from.0 + distance * heading.0, from.1 + distance * heading.1);
        let marked = |mark: Mark| path(mark.class(), mark.path(x, y, 5.5));
        let (state, face) = match (settings.cut.contains(&link), settings.noisy.contains(&link)) {
            (true, _) => ("cut", marked(Mark::Erased)),
            (_, true) => ("garbles a packet", marked(Mark::Injected)),
            _ => ("whole", path("chevron", chevron((x, y), heading))),
        };
        let label = format!(
            "Link from {} to {}: {state}, {} polluted of {}",
            self.name(tail),
            self.name(head),
            load.polluted,
            load.packets
        );
        let touch = path("touch", Mark::Sent.path(x, y, 14.0));
        self.control(label, cycle, vec![touch, path("box", Mark::Sent.path(x, y, 10.0)), face]);
    }

    fn forger(&mut self) {
        let is_on = self.ui.settings().forger == Switch::On;
        let (place, sink) = (self.point((94, 50)), self.place(self.view.graph.sinks[0]));
        self.wire(&segment(place, sink), is_on.into(), is_on.into());
        let class = if is_on { "box hostile" } else { "box absent" };
        let parts = vec![plate(class, place, (62.0, 28.0)), text("", place.0, place.1, "forger")];
        let label = format!("The forger: {}", if is_on { "sends a rival" } else { "silent" });
        self.control(label, faults::toggle_forger, parts);
    }

    fn node(&mut self, node: usize) {
        let (place @ (x, y), name, sinks) =
            (self.place(node), self.name(node), self.view.graph.sinks);
        if node == sinks[0] {
            let words = [text("", x, y - 8.0, &name), text("", x, y + 8.0, "receivers")];
            self.lines.push(plate("box goal", place, (74.0, 42.0)));
            return self.lines.extend(words);
        }
        if node == 0 || node == sinks[1] {
            let class = if node == 0 { "box goal" } else { "box end" };
            return self.lines.extend([plate(class, place, (62.0, 32.0)), text("", x, y, &name)]);
        }
        let packets = faults::injected(self.ui.settings(), node as u32);
        let shown = packets.min(4);
        let marks =
            (0..shown).map(|index| (x + 7.0 * (index as f64 - (shown - 1) as f64 / 2.0), y + 7.0));
        let parts = vec![
            path(
                if packets > 0 { "box hostile" } else { "box relay" },
                Mark::Sent.path(x, y, RELAY_RADIUS),
            ),
            text("name", x, if packets > 0 { y - 6.0 } else { y }, &name),
            path("injected", Mark::Injected.paths(marks, 3.4)),
        ];
        let label = format!("Relay {name}: injects {}", count(packets, "packet"));
        self.control(label, move |settings| faults::cycle_relay(settings, node as u32), parts);
    }
}
