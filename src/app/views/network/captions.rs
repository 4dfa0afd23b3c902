//! The sentences above and below the three receivers.

use super::delivery::Job;
use crate::wording::count;
use subspace_explorer::Damage;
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
    if plan.classical == own {
        text += " This code is itself classical, so the last two receivers are the same.";
    } else if own.radius(0).is_none() {
        text += " With these numbers the list decoder guarantees nothing, so its lists are empty. \
                 Try a smaller $k$.";
    } else if own.radius(0) <= plan.classical.radius(0) {
        text += " With these numbers, list decoding is sure of no more than the classical decoder.";
    }
    text
}

pub fn small_print(job: &Job) -> String {
    let [plain, classical, listing] = job.plan.pieces;
    let check = match listing.check_bits {
        0 => String::new(),
        bits => format!(" The third also holds {}.", count(bits, "check bit")),
    };
    format!(
        "The receivers know the code and the length, and see only the packets. One that finds no \
         message gives up, and shows the raw digits that it got. From left to right, a piece of \
         {}, {} or {} leaves the source as {}, {} or {} of GF({}).{check} Costs count the \
         source’s packets, with their headers and the padding of the last piece.",
        plain.data_bits,
        classical.data_bits,
        count(listing.data_bits, "bit"),
        plain.digits,
        classical.digits,
        count(listing.digits, "digit"),
        job.parameters.q()
    )
}
