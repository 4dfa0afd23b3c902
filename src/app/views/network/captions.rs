//! The sentences above and below the three receivers.

use super::delivery::Job;
use crate::wording::{count, race};
use subspace_explorer::Damage;
use subspace_explorer::explain::sending::Lane;
use subspace_explorer::explain::settings::Switch;

/// What reaches the sink, and anything that makes the comparison other than it seems.
pub fn situation(job: &Job) -> String {
    let (settings, plan, own) = (job.settings(), &job.plan, job.parameters);
    let Some(damage @ Damage { errors, erasures }) = plan.damage else {
        return "**Too few packets arrive to undo the mixing**, which this kind of code \
                needs."
            .into();
    };
    let origin = match plan.forged_rows {
        0 => String::new(),
        forged if forged == errors => " from the forger".into(),
        forged => format!(", {forged} from the forger"),
    };
    let mixed = format!("Each piece arrives with **{}**{origin}", count(errors, "false packet"));
    let lost = count(erasures, "true packet");
    let mut text = match (errors, erasures) {
        (0, 0) => "**Nothing false arrives**, and nothing is lost.".into(),
        (0, _) if erasures == own.rows() => "**Nothing arrives.**".into(),
        (0, _) => format!("Nothing false arrives, but each piece loses **{lost}**."),
        (_, 0) => format!("{mixed}."),
        _ if settings.cut.is_empty() => {
            format!("{mixed}. The links are full, so **{lost}** must give way.")
        }
        _ => format!("{mixed}, and loses **{lost}**."),
    };
    let is_held_back = settings.hostile.len() > errors && settings.forger == Switch::Off;
    if is_held_back && errors > 0 && own.guarantees(damage) {
        text += " No more get through that way: try another relay.";
    }
    // With a forger, the lead has said so.
    let doubt = race::doubt(&plan.race).filter(|_| settings.forger == Switch::Off);
    text.extend(doubt.map(|doubt| format!(" {doubt}")));
    text + &race::cautions(&plan.race)
}

pub fn small_print(job: &Job) -> String {
    let race = &job.plan.race;
    let [plain, classical, listing] = Lane::ALL.map(|lane| race.size(lane));
    let mut text = format!(
        "**The last two send the same digits for the same piece**: {} of data leave the source \
         as {} of GF({}), headers included.",
        count(listing.data_bits, "bit"),
        count(listing.digits, "digit"),
        job.parameters.q()
    );
    if listing.check_bits > 0 {
        text += &format!(
            " The third fits {} in among them. The second needs none, and could carry {} bits.",
            count(listing.check_bits, "check bit"),
            classical.capacity
        );
    }
    if listing.guards > 0 {
        text += &format!(
            " Each run of the check ends in {} without data.",
            count(listing.guards, "piece")
        );
    }
    format!(
        "{text} With no code, {} go as {}. The receivers know the code and the length, and see \
         only the packets. One that finds no message shows the raw digits that it got.",
        count(plain.data_bits, "bit"),
        count(plain.digits, "digit")
    )
}
