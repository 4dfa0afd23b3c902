//! The three receivers side by side: what each reads, what it withstands, and what it pays.

use super::delivery::{Delivery, Job};
use super::lists;
use crate::figures::gauges;
use crate::figures::pixels::Pixels;
use crate::widgets::{Mark, Sender, div, element, paragraph};
use crate::wording::count;
use std::rc::Rc;
use subspace_explorer::Damage;
use subspace_explorer::explain::sending::{Reception, spell, wrong_characters};
use subspace_explorer::explain::settings::Switch;
use subspace_explorer::explain::{Metric, RecoveryKind};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Classical,
    Listing,
}

const KINDS: [Kind; 3] = [Kind::Plain, Kind::Classical, Kind::Listing];

struct Receiver<'a> {
    kind: Kind,
    job: &'a Job,
    got: &'a Reception,
}

pub fn view(delivery: &Delivery, send: &Sender) -> Html {
    let job = &*delivery.job;
    let receivers =
        KINDS.map(|kind| Receiver { kind, job, got: &delivery.receptions[kind as usize] });
    let errors = job.plan.damage.map_or(0, |damage| damage.errors);
    let most_errors = receivers.iter().filter_map(Receiver::radius).fold(errors, usize::max);
    let most_digits = receivers.iter().map(Receiver::digits).fold(1, u64::max);
    let said = |receiver: &Receiver| format!("{}: {}.", receiver.name().0, receiver.verdict().1);
    let spoken = delivery.is_over().then(|| receivers.each_ref().map(said).join(" "));
    let cards = receivers.iter().map(|receiver| receiver.card(most_errors, most_digits));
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

/// What reaches the sink, and anything that makes the comparison other than it seems.
fn situation(job: &Job) -> String {
    let (settings, plan, own) = (job.settings(), &job.plan, job.parameters);
    let Some(Damage { errors, erasures }) = plan.damage else {
        return "**Too few packets arrive to undo the mixing**, which this kind of code needs."
            .into();
    };
    let mut text = match (errors, erasures) {
        (0, 0) => "**Nothing false arrives**, and nothing is lost.".into(),
        (0, _) if erasures == own.rows() => "**Nothing arrives.**".into(),
        (0, _) => format!("Each piece loses **{erasures} of its {} packets**.", own.rows()),
        (_, 0) => format!("Each piece arrives mixed with **{}**.", count(errors, "false packet")),
        _ => format!(
            "Each piece arrives mixed with **{}**, and **{erasures} of its own {}** lost.",
            count(errors, "false packet"),
            own.rows()
        ),
    };
    if settings.forger == Switch::On {
        let deed = if own.metric() == Metric::Rank { "overwrites" } else { "adds" };
        text += &format!(" The forger {deed} {}.", plan.forged_rows);
    } else if settings.hostile.len() + settings.noisy.len() > errors {
        text += " No more get through from there: try another relay.";
    }
    if plan.classical == own {
        text += " This code is itself classical, so the last two receivers are the same.";
    } else if own.radius(0) <= plan.classical.radius(0) {
        text += " With these numbers, list decoding is sure of no more than the classical decoder.";
    }
    text
}

fn small_print(job: &Job) -> String {
    let [plain, classical, listing] = job.plan.pieces;
    let check = match listing.check_bits {
        0 => String::new(),
        bits => format!(", the last beside {} of check value", count(bits, "bit")),
    };
    format!(
        "The receivers know the code and the length, and see only the packets. One that finds no \
         message shows the raw digits that it got. A piece holds {}, {} and {} of data{check}. \
         Its packets have {}, {} and {} digits as they leave the source, each one of $q = {}$ \
         values.",
        plain.data_bits,
        classical.data_bits,
        count(listing.data_bits, "bit"),
        plain.digits,
        classical.digits,
        listing.digits,
        job.parameters.q()
    )
}

/// 1234567 as 1,234,567.
fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// Received text, with what differs from `expected` marked. It is never prose.
fn marked_text(expected: &[u8], received: &[u8]) -> Html {
    let run = |(run, is_right): (String, bool)| {
        element("span", if is_right { "" } else { "noise" }, run.into())
    };
    spell(expected, received).into_iter().map(run).collect()
}

impl Receiver<'_> {
    /// Its name, and its method.
    fn name(&self) -> (&'static str, &'static str) {
        let own = self.job.parameters;
        match (self.kind, own.metric(), own.recovery()) {
            (Kind::Plain, ..) => ("No code", "trusts every packet"),
            (Kind::Classical, _, RecoveryKind::RootSearch) => {
                ("Classical decoder", "a list of one")
            }
            (Kind::Classical, Metric::Subspace, _) => ("Classical decoder", "Koetter–Kschischang"),
            (Kind::Classical, Metric::Rank, _) => ("Classical decoder", "Gabidulin"),
            (Kind::Listing, _, RecoveryKind::RootSearch) => {
                ("List-L decoder", "the authors’ earlier one")
            }
            _ if self.job.plan.classical == own => ("This paper’s decoder", "here classical"),
            (Kind::Listing, ..) => ("This paper’s decoder", "keeps a list"),
        }
    }

    /// The false packets that it is sure to withstand, beside those that are lost.
    fn radius(&self) -> Option<usize> {
        let erasures = self.job.plan.damage?.erasures;
        match self.kind {
            Kind::Plain => (erasures == 0).then_some(0),
            Kind::Classical => self.job.plan.classical.radius(erasures),
            Kind::Listing => self.job.parameters.radius(erasures),
        }
    }

    fn digits(&self) -> u64 {
        let size = self.job.plan.pieces[self.kind as usize];
        size.count(self.job.parcel.bytes.len()) as u64 * size.digits as u64
    }

    /// The card's class, and the page's own comparison of what was read with what was sent.
    fn verdict(&self) -> (&'static str, String) {
        let (sent, got) = (&self.job.parcel.bytes, &self.got.bytes);
        let is_sure =
            self.job.plan.damage.is_some_and(|damage| Some(damage.errors) <= self.radius());
        let class = if sent.starts_with(got) { "receiver whole" } else { "receiver spoilt" };
        let words = match self.job.text() {
            _ if sent.is_empty() => return ("receiver", "Nothing to send".into()),
            _ if got.is_empty() => return ("receiver", "Receiving…".into()),
            _ if got.len() < sent.len() => format!("Receiving… {}%", 100 * got.len() / sent.len()),
            _ if got == sent => if is_sure { "Whole" } else { "Whole, by luck" }.into(),
            Some(text) => {
                let all = count(text.chars().count(), "character");
                format!("{} of {all} wrong", wrong_characters(text, got))
            }
            None => {
                let wrong = sent.iter().zip(got).filter(|(sent, got)| sent != got).count();
                format!("{}% of pixels wrong", (100 * wrong / sent.len()).max(1))
            }
        };
        (class, words)
    }

    /// What the receiver itself can tell.
    fn remark(&self) -> &'static str {
        let Reception { given_up, unlisted, ambiguous, unconfirmed, pieces, .. } = *self.got;
        let has_check = self.job.plan.pieces[self.kind as usize].check_bits > 0
            && self.job.settings().check == Switch::On;
        match () {
            _ if unlisted > 0 => "lists too long",
            _ if given_up > 0 && given_up == pieces => "it gave up",
            _ if given_up > 0 => "it gave up in places",
            _ if unconfirmed > 0 => "the check fails",
            _ if ambiguous > 0 && has_check => "picked by the check",
            _ if ambiguous > 0 => "it had to guess",
            _ => "",
        }
    }

    fn screen(&self) -> Html {
        let (parcel, got) = (&self.job.parcel, self.got);
        let label = format!("{} reads", self.name().0);
        if self.job.text().is_none() {
            let description = format!("{label} this picture. {}.", self.verdict().1);
            return html! { <Pixels bytes={Rc::from(&got.bytes[..])} {description} /> };
        }
        let other: String =
            spell(&parcel.forgery, &got.passed_over).into_iter().map(|run| run.0).collect();
        html! {
            <div
                class={classes!("screen", (parcel.bytes.len() > 70).then_some("long"))}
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

    fn card(&self, most_errors: usize, most_digits: u64) -> Html {
        let ((name, method), (class, verdict)) = (self.name(), self.verdict());
        let mark = match class {
            "receiver whole" => Mark::Recovered,
            "receiver spoilt" => Mark::Injected,
            _ => Mark::Erased,
        };
        let errors = self.job.plan.damage.map_or(0, |damage| damage.errors);
        let withstands = match self.radius() {
            None => "Too much is lost".into(),
            Some(0) => "Withstands **none**".into(),
            Some(radius) => format!("Withstands **{radius}** false"),
        };
        let digits_per_bit = 1.0 / f64::from(self.job.parameters.q()).log2();
        let data = 8.0 * self.job.parcel.bytes.len() as f64 * digits_per_bit;
        let tenths = (10.0 * self.digits() as f64 / data).round() as u64;
        let times =
            if data > 0.0 { format!(", {}.{}×", tenths / 10, tenths % 10) } else { String::new() };
        let pays = format!("**{}** digits{times}", grouped(self.digits()));
        let tray = gauges::tray(self.radius().unwrap_or(0), errors, most_errors);
        let price = gauges::price(data, self.digits() as f64, most_digits as f64);
        html! {
            <div {class} role="group" aria-label={name}>
                <p class="name"><strong>{ name }</strong><span>{ method }</span></p>
                { self.screen() }
                <p class="outcome">
                    <strong>{ mark.icon() }{ verdict }</strong>
                    <span>{ self.remark() }</span>
                </p>
                { div("withstands", [tray, paragraph("", &withstands)]) }
                { div("pays", [price, paragraph("", &pays)]) }
            </div>
        }
    }
}
