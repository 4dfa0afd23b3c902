//! Goals to reach by damaging a word. The seed picks the code's size and the message.

use super::step::Reply::{self, Done, Nudge, Waiting};
use crate::views::ui::Ui;
use crate::wording::count;
use subspace_explorer::Damage;
use subspace_explorer::explain::settings::Challenge as Name;
use subspace_explorer::explain::{Edit, Keyword, Summary, changes};

pub struct Challenge {
    pub name: Name,
    pub title: &'static str,
    pub goal: &'static str,
    pub hint: &'static str,
    judge: fn(&Summary) -> Reply,
}

impl Challenge {
    /// Only damage that the student chose counts, and only to the code that was set.
    pub fn reply(&self, ui: &Ui) -> Reply {
        let is_by_hand = |edit: &Edit| {
            matches!(
                edit,
                Edit::Cell { .. } | Edit::Drop { .. } | Edit::Add { .. } | Edit::Mix { .. }
            )
        };
        let code = changes::parameters(ui.scenario());
        let is_as_set = (code.n(), code.k(), code.s()) == size(self.name, ui.scenario().seed);
        match (self.judge)(ui.summary()) {
            Done(_) if !is_as_set => {
                Nudge("That is another code. Go back to the one that was set.".into())
            }
            Done(_) if !ui.scenario().edits.iter().all(is_by_hand) => Nudge(
                "That meets the goal, but a button chose the damage. Study what it did, then do \
                 it yourself: click digits, drop rows or type packets."
                    .into(),
            ),
            reply => reply,
        }
    }
}

/// The n, k and s of the code that a challenge is set on.
fn size(name: Name, seed: u32) -> (usize, usize, usize) {
    let (n, k) = (4 + seed as usize % 2, 2 + seed as usize / 2 % 2);
    if name == Name::Smear { (n + 1, k, 1) } else { (n, k, 2) }
}

pub fn link(name: Name, seed: u32) -> Option<String> {
    let code = if name == Name::Smear { "gabidulin" } else { "subspace&s=2" };
    let (n, k, _) = size(name, seed);
    (name != Name::None).then(|| {
        format!("#code={code}&m=8&n={n}&k={k}&seed={seed}&stage=channel&challenge={}", name.word())
    })
}

pub static CHALLENGES: [Challenge; 4] = [
    Challenge {
        name: Name::Break,
        title: "Break it cheaply",
        goal: "By hand, make the decoder lose the message with the least damage that can do it. \
               An erasure weighs as much as two errors.",
        hint: "With $t$ errors and $ρ$ erasures, the damage weighs $sρ + t$. The line at the \
               bottom of the page holds that against the weight at which the proof stops. Aim for \
               exactly that.",
        judge: |&Summary { parameters: code, damage, fate, .. }| match code.s() * damage.erasures
            + damage.errors
        {
            0 => Waiting,
            weight if fate.is_recovered() => {
                Nudge(format!("The message survives damage of weight {weight}."))
            }
            weight if weight <= code.s() * (code.n() - code.k() + 1) => {
                Done(format!("Lost, at weight {weight}. By the theorem, nothing less could do it."))
            }
            weight => Nudge(format!("Lost, at weight {weight}. It can be done with less.")),
        },
    },
    Challenge {
        name: Name::Survive,
        title: "Beat the proof",
        goal: "By hand, do more damage than the proof covers, and have the message recovered all \
               the same.",
        hint: "If only $y_2$ is ever wrong, then $Y_1 − f(X)$ still vanishes on everything. Type \
               packets such as 0, 0, 1 and 0, 0, 2.",
        judge: |summary| {
            let Damage { errors, erasures } = summary.damage;
            let damage = format!("$t = {errors}$, $ρ = {erasures}$");
            match (summary.guaranteed, summary.fate.is_recovered()) {
                (true, _) => Nudge(format!("{damage} is still guaranteed.")),
                (false, false) => Nudge("Past the proof, but lost.".into()),
                (false, true) => Done(format!(
                    "Recovered, alone, at {damage}. The theorem is about the worst damage of a \
                     size, not about all of it."
                )),
            }
        },
    },
    Challenge {
        name: Name::Twins,
        title: "Make a list of two",
        goal: "Type packets that put a second message on the list.",
        hint: "Your packets must all belong to one other codeword. Which message has the simplest \
               packets? If that takes too many errors, use a rival that shares your first packet: \
               in Encode, add ⟦6⟧, ⟦7⟧ and ⟦1⟧ to the message, note its packets, undo, and type \
               them.",
        judge: |summary| match summary.list_length {
            Some(length @ 2..) => {
                Done(format!("The list has {length} messages. The List stage shows them."))
            }
            Some(length) => Nudge(format!("The list has {}.", count(length, "message"))),
            None => Nudge("The list is too long to write down.".into()),
        },
    },
    Challenge {
        name: Name::Smear,
        title: "Spoil every row, harmlessly",
        goal: "By clicking digits, make every row wrong while the error keeps rank one.",
        hint: "Rows that are wrong in the same way are one error.",
        judge: |summary| match (
            summary.wrong_elements,
            summary.parameters.n(),
            summary.damage.errors,
        ) {
            (0, ..) => Waiting,
            (wrong, n, 1) if wrong == n => Done(format!("All {n} rows are wrong, and $t = 1$.")),
            (wrong, n, rank) => Nudge(format!("Wrong rows: {wrong} of {n}. The rank is {rank}.")),
        },
    },
];
