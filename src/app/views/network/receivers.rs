//! The three receivers side by side: what each reads, what it withstands, and what it pays.

use super::captions::{situation, small_print};
use super::delivery::{Delivery, Job};
use super::lists;
use crate::figures::gauges::{self, Tray};
use crate::figures::pixels::Pixels;
use crate::figures::reading::marked_text;
use crate::widgets::{Mark, Sender, div, paragraph};
use crate::wording::{count, grouped, metrics, race};
use std::rc::Rc;
use subspace_explorer::explain::Kinship;
use subspace_explorer::explain::sending::{Lane, Plan, Reception, spell, wrong_characters};
use subspace_explorer::explain::settings::Switch;
use yew::prelude::*;

struct Receiver<'a> {
    lane: Lane,
    job: &'a Job,
    got: &'a Reception,
}

pub fn view(delivery: &Delivery, send: &Sender) -> Html {
    let job = &*delivery.job;
    let receivers =
        Lane::ALL.map(|lane| Receiver { lane, job, got: &delivery.receptions[lane as usize] });
    let longest_tray =
        receivers.iter().map(|receiver| receiver.tray().length()).fold(1, usize::max);
    let most_digits = receivers.iter().map(Receiver::digits).fold(1, u64::max);
    let said = |receiver: &Receiver| format!("{}: {}.", receiver.name().0, receiver.verdict());
    let spoken = delivery.is_over().then(|| receivers.each_ref().map(said).join(" "));
    let cards = receivers.iter().map(|receiver| receiver.card(longest_tray, most_digits));
    html! {
        <>
            if let Some(text) = job.text() {
                <p class="original">{ "Sent: " }<span dir="auto">{ text }</span></p>
            }
            { paragraph("situation", &situation(job)) }
            if let Some(cause) = &delivery.refusal {
                <p class="excess" role="alert">{ format!("The sending stopped. {cause}") }</p>
            }
            { div(if job.text().is_some() { "receivers" } else { "receivers of-picture" }, cards) }
            <p class="unseen" role="status">{ spoken }</p>
            { lists::view(delivery, send) }
            { paragraph("note small-print", &small_print(job)) }
        </>
    }
}

impl Receiver<'_> {
    /// Its name, and its method.
    fn name(&self) -> (&'static str, &'static str) {
        let race = &self.job.plan.race;
        let method = match self.lane {
            Lane::Plain => "trusts every packet",
            Lane::Classical => metrics::of(race.own.metric()).classical,
            _ if race.rival.kinship == Kinship::Itself => "here classical",
            _ => "keeps a list",
        };
        (race::name(race, self.lane), method)
    }

    fn radius_beside(&self, erasures: usize) -> Option<usize> {
        self.job.plan.race.radius(self.lane, erasures)
    }

    fn radius(&self) -> Option<usize> {
        self.radius_beside(self.job.plan.damage?.erasures)
    }

    fn tray(&self) -> Tray {
        let room = self.radius_beside(0).unwrap_or(0);
        Tray {
            room,
            lost: self.radius().map_or(room + 1, |left| room.saturating_sub(left)),
            errors: self.job.plan.damage.map_or(0, |damage| damage.errors),
        }
    }

    fn digits(&self) -> u64 {
        self.job.plan.race.size(self.lane).cost(self.job.parcel.bytes.len())
    }

    /// The page's own comparison of what was read with what was sent. `None` while nothing is read.
    fn is_right(&self) -> Option<bool> {
        (!self.got.bytes.is_empty()).then(|| self.job.parcel.bytes.starts_with(&self.got.bytes))
    }

    fn verdict(&self) -> String {
        let (sent, got) = (&self.job.parcel.bytes, &self.got.bytes);
        let Plan { race, damage, .. } = &self.job.plan;
        let is_sure = damage.is_some_and(|damage| race.withstands(self.lane, damage));
        let is_listed = damage.is_some_and(|damage| Some(damage.errors) <= self.radius());
        match self.job.text() {
            _ if sent.is_empty() => "Nothing to send".into(),
            _ if !race.runs(self.lane) => "Not run".into(),
            _ if got.len() < sent.len() => format!("Receiving… {}%", 100 * got.len() / sent.len()),
            _ if got == sent && is_sure => "Whole".into(),
            _ if got == sent => {
                if is_listed { "Whole, this time" } else { "Whole, by luck" }.into()
            }
            Some(text) => {
                let all = count(text.chars().count(), "character");
                format!("{} of {all} wrong", wrong_characters(text, got))
            }
            None => {
                let wrong = sent.iter().zip(got).filter(|(sent, got)| sent != got).count();
                format!("{}% of pixels wrong", (100 * wrong / sent.len()).max(1))
            }
        }
    }

    /// What the receiver itself can tell.
    fn remark(&self) -> &'static str {
        let Reception { given_up, unlisted, ambiguous, unconfirmed, pieces, .. } = *self.got;
        let has_check = self.job.plan.race.size(self.lane).check_bits > 0
            && self.job.settings().check == Switch::On;
        match () {
            _ if unlisted > 0 => "long lists",
            _ if 2 * given_up > pieces => "gave up",
            _ if given_up > 0 => "has gaps",
            _ if unconfirmed > 0 => "check fails",
            _ if ambiguous > 0 && has_check => "picked by the check",
            _ if ambiguous > 0 => "guessed",
            _ => "",
        }
    }

    fn screen(&self) -> Html {
        let (parcel, got) = (&self.job.parcel, self.got);
        let label = format!("{} reads", self.name().0);
        if self.job.text().is_none() {
            let description = format!("{label} this picture. {}.", self.verdict());
            return html! { <Pixels bytes={Rc::from(&got.bytes[..])} {description} /> };
        }
        let other: String =
            spell(&parcel.forgery, &got.passed_over).into_iter().map(|run| run.0).collect();
        html! {
            <div
                class={classes!("screen", (parcel.bytes.len() > 70).then_some("crowded"))}
                tabindex="0"
                role="group"
                aria-label={label}
            >
                <p class="read" dir="auto">{ marked_text(&parcel.bytes, &got.bytes) }</p>
                if got.passed_over != got.bytes {
                    <p class="passed-over">
                        <small>{ "Also on its lists: " }</small>
                        <s dir="auto">{ other.trim_end() }</s>
                    </p>
                }
            </div>
        }
    }

    fn withstands(&self, longest_tray: usize) -> Html {
        let tray = self.tray();
        let words = match (self.radius(), tray.lost) {
            (None, _) if self.radius_beside(0).is_none() => "Is sure of nothing".into(),
            (None, _) => "Cannot make up for the loss".into(),
            (Some(radius @ 1..), _) if !self.job.plan.race.is_sure_to_pick(self.lane) => {
                format!("Lists it up to **{radius}**, but may not pick it")
            }
            (Some(0), 0) => "Withstands **no** false packet".into(),
            (Some(radius), 0) => format!("Withstands **{}**", count(radius, "false packet")),
            (Some(radius), _) => format!("Withstands only **{radius}** after the loss"),
        };
        div("withstands", [tray.draw(longest_tray), paragraph("", &words)])
    }

    fn pays(&self, most_digits: u64) -> Html {
        let (bits, digits) = (8 * self.job.parcel.bytes.len(), self.digits());
        let data = bits as f64 / f64::from(self.job.parameters.q()).log2();
        let mut words = format!("Costs **{}** digits", grouped(digits));
        if bits > 0 {
            let tenths = (10.0 * digits as f64 / data).round() as u64;
            words += &format!(", {}.{}\u{a0}×\u{a0}the\u{a0}data", tenths / 10, tenths % 10);
        }
        div("pays", [gauges::price(data, digits as f64, most_digits as f64), paragraph("", &words)])
    }

    fn card(&self, longest_tray: usize, most_digits: u64) -> Html {
        let (name, method) = self.name();
        let (class, mark) = match self.is_right() {
            Some(true) => ("receiver intact", Mark::Recovered.icon()),
            Some(false) => ("receiver spoilt", Mark::Injected.icon()),
            None => ("receiver", Html::default()),
        };
        html! {
            <div {class} role="group" aria-label={name}>
                <p class="name"><strong>{ name }</strong><span>{ method }</span></p>
                { self.screen() }
                <p class="outcome">
                    <strong>{ mark }{ self.verdict() }</strong>
                    <span>{ self.remark() }</span>
                </p>
                { self.withstands(longest_tray) }
                { self.pays(most_digits) }
            </div>
        }
    }
}
