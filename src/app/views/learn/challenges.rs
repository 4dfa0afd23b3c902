//! Goals to reach by damaging a word. The seed picks the code's size and the message.

use super::lessons::Reply::{self, Done, Nudge, Waiting};
use crate::views::ui::Ui;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::Challenge as Name;

pub struct Challenge {
    pub name: Name,
    pub title: &'static str,
    pub goal: &'static str,
    pub hint: &'static str,
    pub judge: fn(&Ui) -> Reply,
}

pub fn link(name: Name, seed: u32) -> Option<String> {
    let code = if name == Name::Smear { "gabidulin" } else { "subspace&s=2" };
    let (n, k) = (4 + seed % 2, 2 + seed / 2 % 2);
    let n = if name == Name::Smear { n + 1 } else { n };
    (name != Name::None).then(|| {
        format!("#code={code}&m=8&n={n}&k={k}&seed={seed}&stage=channel&challenge={}", name.word())
    })
}

pub static CHALLENGES: [Challenge; 4] = [
    Challenge {
        name: Name::Break,
        title: "Break it cheaply",
        goal: "Make the decoder lose the message, with the least damage that can do it. An error \
               weighs 1, and an erasure weighs s.",
        hint: "Damage weighs $sρ + t$. Below $s(n − k + 1)$ the theorem leaves you no chance, so \
               aim for exactly that.",
        judge: |ui| {
            let (summary, code) = (ui.summary(), ui.parameters());
            match (summary.recovered, code.s() * summary.damage.erasures + summary.damage.errors) {
                (_, 0) => Waiting,
                (true, _) => Nudge("The message survives damage of weight «weight»."),
                (false, weight) if weight <= code.s() * (code.n() - code.k() + 1) => {
                    Done("Lost, at weight «weight». By the theorem, nothing less could do it.")
                }
                _ => Nudge("Lost, at weight «weight». It can be done with less."),
            }
        },
    },
    Challenge {
        name: Name::Survive,
        title: "Beat the theorem",
        goal: "Pass the guaranteed radius, and have the message recovered all the same.",
        hint: "If only $y_2$ is ever wrong, then $Y_1 − f(X)$ still vanishes on everything. Type \
               packets such as 0, 0, 1 and 0, 0, 2.",
        judge: |ui| match (ui.summary().guaranteed, ui.summary().recovered) {
            (true, _) => Nudge("$t = «t»$, $ρ = «ρ»$ is still guaranteed."),
            (false, false) => Nudge("Past the radius, but lost."),
            (false, true) => Done(
                "Recovered at $t = «t»$, $ρ = «ρ»$. The theorem is about the worst damage of a \
                 size, not about all of it.",
            ),
        },
    },
    Challenge {
        name: Name::Twins,
        title: "Make a list of two",
        goal: "Build a received word that has two messages within the radius.",
        hint: "Random errors almost never agree with another message. Errors that all come from \
               one rival do.",
        judge: |ui| match ui.summary().list_length {
            Some(2..) => Done("The list has «list» messages. The List stage shows them."),
            _ => Nudge("The length of the list is «list»."),
        },
    },
    Challenge {
        name: Name::Smear,
        title: "Spoil every row, harmlessly",
        goal: "By clicking digits, make every row wrong while the error keeps rank one.",
        hint: "Rows that are wrong in the same way are one error.",
        judge: |ui| match (ui.summary().wrong_elements, ui.summary().damage.errors) {
            (0, _) => Waiting,
            (wrong, 1) if wrong == ui.parameters().n() => {
                Done("All «wrong» rows are wrong, and $t = «t»$.")
            }
            _ => Nudge("Wrong rows: «wrong» of «n». The rank is «t»."),
        },
    },
];
