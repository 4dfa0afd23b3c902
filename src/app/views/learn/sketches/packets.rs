//! Packets: what receivers read of them, their sums, and the subspaces that they span.

use super::equations::polynomial;
use super::parts::{Table, Tone, cells, digits, line, pair, stack};
use crate::figures::reading::marked_text;
use crate::figures::tiles::{TilePicture, TilePictureProps};
use crate::views::learn::step::StepState;
use crate::widgets::{Mark, div, element, paragraph};
use subspace_explorer::explain::course::Tables;
use subspace_explorer::explain::{Tiles, Zero};
use yew::prelude::*;

/// What each of these receivers reads, and how many of them read it right.
pub fn readings(state: &StepState, receivers: &[&str]) -> (Html, usize) {
    let Some(view) = &state.snapshot.start else { return Default::default() };
    let sent = view.text.as_bytes();
    let row = |name: &str, reading: &[u8], mark: Mark, class, outcome: &str| {
        let heading = [element("strong", "", name.into()), element("span", "note", outcome.into())];
        let got = element("span", "", marked_text(sent, reading));
        let got = html! { <p class="got" translate="no">{ mark.icon() }{ got }</p> };
        div(class, [element("p", "", stack(heading)), got])
    };
    let (mut rows, mut readers) = (vec![row("Sent", sent, Mark::Sent, "reader source", "")], 0);
    for (name, reading) in receivers.iter().zip(&view.readings) {
        readers += usize::from(reading == sent);
        rows.push(match reading == sent {
            true => row(name, reading, Mark::Recovered, "reader whole", "reads it"),
            false => row(name, reading, Mark::Injected, "reader spoilt", "reads noise"),
        });
    }
    (stack(rows), readers)
}

/// A packet of the running example as its digits. The x block needs only three.
fn packet_digits(packet: &[u32]) -> String {
    digits(packet[0], 3) + &digits(packet[1], 4)
}

fn shape(tiles: &Tiles, description: String) -> TilePictureProps {
    yew::props!(TilePictureProps { tiles: tiles.clone(), description, packet_suffix: None })
}

fn drawn(props: TilePictureProps) -> Html {
    html! { <TilePicture ..props /> }
}

/// Every sum of the packets, and the path to the sum that is picked.
pub fn cube(state: &StepState) -> Html {
    let (n, sums, pick) = (state.code.n(), &state.tables.sent_sums, state.pick);
    let chosen = || (0..n).filter(|bit| pick >> bit & 1 == 1);
    let picture = state.snapshot.encode.as_ref().map(|view| {
        drawn(TilePictureProps {
            names: sums.iter().map(|sum| packet_digits(sum)).collect(),
            walk: Some(chosen().map(|bit| pick & ((2 << bit) - 1)).collect()),
            packet_suffix: Some(""),
            ..shape(&view.tiles, format!("The {} sums of {n} packets, as a cube.", sums.len()))
        })
    });
    let terms: Vec<String> = chosen().map(|bit| packet_digits(&sums[1 << bit])).collect();
    let working = match terms.len() {
        0 => "The sum of no packets is".into(),
        1 => "One packet alone:".into(),
        _ => terms.join(" + ") + " =",
    };
    let working = format!("{working} **{}**", packet_digits(&sums[pick]));
    stack([picture.unwrap_or_default(), line(&working)])
}

/// The packets and all their sums, before and after mixing. Also gives how many sums are new.
pub fn mixing(state: &StepState) -> (Html, usize) {
    let (tables, mut table) = (state.tables, Table::new("|sent|arrived"));
    for (index, (sent, mixed)) in tables.sent.iter().zip(&tables.received).enumerate() {
        let (sent, mixed) = (packet_digits(sent), packet_digits(mixed));
        table.row(Tone::Plain, &format!("packet {}|{sent}|{mixed}", index + 1));
    }
    let mut new = 0;
    for (index, sum) in tables.sent_sums.iter().enumerate() {
        // The x blocks of the sums count upwards, so they give both lists one order.
        let arrived = tables.received_sums.iter().find(|arrived| arrived[0] == sum[0]);
        new += usize::from(arrived != Some(sum));
        let arrived = state.veiled(arrived.map_or_else(String::new, |it| packet_digits(it)));
        let row = format!("sum {}|{}|{arrived}", index + 1, packet_digits(sum));
        table.row(Tone::Total.when(index == 0), &row);
    }
    (table.tight(), new)
}

/// The subspace that arrived, with its true, false and lost vectors counted.
pub fn damaged(state: &StepState) -> Html {
    let Some(view) = &state.snapshot.channel else { return Html::default() };
    let tiles = &view.tiles;
    let kept = tiles.size(tiles.kept);
    let (mut key, mut said) = (Vec::new(), String::from("Vectors:"));
    for (mark, number, kind) in [
        (Mark::Sent, kept, "true"),
        (Mark::Injected, tiles.size(tiles.kept + tiles.injected) - kept, "false"),
        (Mark::Erased, tiles.size(tiles.kept + tiles.erased) - kept, "lost"),
    ] {
        if number > 0 {
            key.push(mark.beside(&format!("{number} {kind}")));
            said += &format!(" {number} {kind}.");
        }
    }
    stack([drawn(shape(tiles, said)), div("legend", key)])
}

/// The subspace that arrived, with the zeros that Q has been given. Also gives their number.
pub fn zeros(state: &StepState) -> (Html, usize) {
    let Some(view) = &state.snapshot.interpolate else { return Default::default() };
    let asked = |zero: &Zero| if *zero == Zero::Unasked { Zero::No } else { *zero };
    let zeros: Vec<Zero> = view.zeros.iter().map(asked).collect();
    let (lit, all) = (zeros.iter().filter(|&&zero| zero != Zero::No).count(), zeros.len());
    let picture = view.tiles.as_ref().map(|tiles| {
        drawn(TilePictureProps {
            zeros,
            current: state.pick.checked_sub(1),
            packet_suffix: Some(""),
            ..shape(tiles, format!("Q must be zero at {lit} of {all} vectors."))
        })
    });
    let key = vec![
        Mark::Sent.beside("true"),
        Mark::Injected.beside("false"),
        Mark::Recovered.beside("$Q$ is zero"),
    ];
    (stack([picture.unwrap_or_default(), div("legend", key)]), lit)
}

/// A message, its packets, the sum of those that are picked, and f at that sum.
pub fn codeword(state: &StepState) -> Html {
    let (tables, mut table) = (state.tables, Table::new("|$x$|$y$|digits"));
    let spelt = |packet: &[u32]| format!("|{}|{}", cells(packet), packet_digits(packet));
    for (index, packet) in tables.sent.iter().enumerate() {
        let tone = Tone::Sent.when(state.pick >> index & 1 == 1);
        table.row(tone, &format!("packet {}{}", index + 1, spelt(packet)));
    }
    let (sum, message) = (&tables.sent_sums[state.pick], &tables.message);
    table.row(Tone::Total, &["sum", &spelt(sum)].concat());
    let (x, first, second) = (sum[0], message[0], message[1]);
    let value = tables.graph[x as usize];
    stack([
        line(&format!("message {}: $f(X) = {}$", pair(message), polynomial(message))),
        table.draw(),
        line(&format!("$f(⟦{x}⟧) = ⟦{first}⟧·⟦{x}⟧ + ⟦{second}⟧·⟦{x}⟧^2 = ⟦{value}⟧$")),
    ])
}

/// The sent codeword beside that of a message which differs from it by so much. Also gives how
/// many vectors they share.
pub fn overlap(tables: &Tables, difference: Option<[u32; 2]>) -> (Html, usize) {
    let (mut table, mut shared) = (Table::new("$x$|$f(x)$|$g(x)$|difference"), 0);
    for sum in &tables.sent_sums {
        let (x, y) = (sum[0], sum[1]);
        let gap = difference.map(|[a, b]| tables.times(a, x) ^ tables.times(b, tables.square(x)));
        let other = gap.map_or("?|?".into(), |gap| cells(&[y ^ gap, gap]));
        shared += usize::from(gap == Some(0));
        table.row(Tone::Found.when(gap == Some(0)), &format!("⟦{x}⟧|⟦{y}⟧|{other}"));
    }
    let difference = difference.map_or("?".into(), |it| polynomial(&it));
    (stack([line(&format!("$f(X) + g(X) = {difference}$")), table.tight()]), shared)
}

/// The points, then by how much the sent f misses each, then the equation that every miss obeys.
/// Also gives the miss that is not zero.
pub fn misses(tables: &Tables, columns: usize) -> (Html, u32) {
    let miss_at = |point: &Vec<u32>| point[1] ^ tables.graph[point[0] as usize];
    let miss = tables.received.iter().map(miss_at).max().unwrap_or(0);
    let looser = if columns > 1 { format!("$Z^2 + ⟦{miss}⟧Z$") } else { String::new() };
    let mut table = Table::new(&format!("point|$Z = Y + f(X)$|{looser}"));
    for point in &tables.received {
        let z = miss_at(point);
        let (tone, cells) = match columns {
            0 => (Tone::Plain, "?|".into()),
            1 => (if z == 0 { Tone::Sent } else { Tone::False }, cells(&[z]) + "|"),
            _ => (Tone::Found, cells(&[z, tables.square(z) ^ tables.times(miss, z)])),
        };
        table.row(tone, &format!("{}|{cells}", pair(point)));
    }
    (table.draw(), miss)
}

/// Why each of the first so many true packets gives E a root.
pub fn as_roots(tables: &Tables, used: usize) -> Html {
    let mut table = Table::new("");
    for (index, packet) in tables.sent.iter().enumerate() {
        let (x, y) = (packet[0], packet[1]);
        let value = if index < used { format!("Q(⟦{x}⟧, ⟦{y}⟧) = 0") } else { "?".into() };
        let row = format!("$f(⟦{x}⟧) = ⟦{y}⟧$|$E(⟦{x}⟧) = {value}$");
        table.row(Tone::Sent.when(index < used), &row);
    }
    table.draw()
}

/// The blocks of one packet, with s values of f.
pub fn blocks(s: usize) -> Html {
    let names = ["$α$", "$f(α)$", "$f(γα)$", "$f(γ^2α)$", "$f(γ^3α)$"];
    let block = |index: usize| paragraph(if index == 0 { "first" } else { "" }, names[index]);
    div("packet-of-sketch", (0..=s).map(block))
}

/// The running example's packets as they arrive, then unmixed, then without their x blocks.
pub fn unmixing(state: &StepState) -> Html {
    let tables = state.tables;
    let mut table = Table::new(if state.is_at_end { "||$y$" } else { "|$x$|$y$" });
    for (index, sent) in tables.sent.iter().enumerate() {
        let packet = if state.has_picked() { sent } else { &tables.received[index] };
        let x = if state.is_at_end { String::new() } else { digits(packet[0], 3) };
        let name = match state.has_picked() {
            true => format!("$f(⟦{}⟧)$", sent[0]),
            false => "a mixture".into(),
        };
        table.row(Tone::Sent, &format!("{name}|{x}|{}", digits(packet[1], 4)));
    }
    table.draw()
}
