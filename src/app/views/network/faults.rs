//! What a click does to the network.

use std::ops::Range;
use subspace_explorer::explain::settings::{Settings, Switch};

const MOST_INJECTED: usize = 4;

pub fn repair(settings: &mut Settings) {
    (settings.cut, settings.noisy, settings.hostile) = Default::default();
}

/// Whole, then cut, then garbling, then whole again.
pub fn cycle_link(settings: &mut Settings, link: u32) {
    let (was_cut, was_noisy) = (settings.cut.contains(&link), settings.noisy.contains(&link));
    settings.cut.retain(|&other| other != link);
    settings.noisy.retain(|&other| other != link);
    match (was_cut, was_noisy) {
        (true, _) => settings.noisy.push(link),
        (false, false) => settings.cut.push(link),
        _ => (),
    }
}

pub fn injected(settings: &Settings, node: u32) -> usize {
    settings.hostile.iter().filter(|&&other| other == node).count()
}

/// One more false packet, or none again after the most.
pub fn cycle_relay(settings: &mut Settings, node: u32) {
    match injected(settings, node) {
        MOST_INJECTED.. => settings.hostile.retain(|&other| other != node),
        _ => settings.hostile.push(node),
    }
}

/// One more false packet, from the first of the relays that inject the fewest.
pub fn spread(settings: &mut Settings, relays: Range<u32>) {
    let mildest = relays.min_by_key(|&node| injected(settings, node));
    let mildest = mildest.filter(|&node| injected(settings, node) < MOST_INJECTED);
    settings.hostile.extend(mildest);
}

pub fn toggle_forger(settings: &mut Settings) {
    settings.forger = if settings.forger == Switch::On { Switch::Off } else { Switch::On };
}
