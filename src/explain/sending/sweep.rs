//! Holds what the page says is withstood, beyond the rival and recovered to what the two real
//! decoders do, over seeded codes of every family.

use super::race::list_bound;
use super::*;
use crate::code::{Family, Kinship, Letter, Windows};
use crate::decode::{Decoder, Fate};
use crate::keyword::Keyword;

const CODES_PER_FAMILY: usize = 20;

/// Small valid codes of each family, some with a block or with windows that cross rows.
fn codes() -> Vec<Code> {
    let mut random = Random::new(18, Purpose::Trial);
    let mut codes = Vec::new();
    for &family in Family::ALL {
        let draws = std::iter::repeat_with(|| {
            let mut code = Parameters::example(family);
            for &letter in family.letters() {
                let value = match letter {
                    Letter::Q => [2, 2, 2, 3, 4][random.below(5) as usize],
                    Letter::M | Letter::N => 2 + random.below(7),
                    _ => 1 + random.below(3),
                };
                code = code.with(letter, value);
            }
            match random.below(4) {
                0 => code.with_block(code.k() as u32),
                1 => code.with_windows(Windows::Across),
                _ => code,
            }
        });
        let small = draws.filter(|code| code.check().is_ok() && code.field_degree() <= 8);
        let examples = [Parameters::example(family)].into_iter();
        codes.extend(
            examples.chain(small).take(CODES_PER_FAMILY).map(|code| Code::new(code).unwrap()),
        );
    }
    codes
}

/// The damage on either side of the edge of each region.
fn edges(code: &Code) -> Vec<Damage> {
    let (own, mut damages) = (code.parameters, vec![Damage::default()]);
    for erasures in 0..=own.damage_limits().erasures.min(3) {
        let radii = [own.radius(erasures), own.rival().radius(erasures)].map(|t| t.unwrap_or(0));
        let near = radii.into_iter().flat_map(|radius| [radius, radius + 1]);
        for errors in near.filter(|&errors| errors <= own.most_errors(erasures)) {
            let damage = Damage { errors, erasures };
            damages.extend((!damages.contains(&damage)).then_some(damage));
        }
    }
    damages
}

/// Decodes a word, and checks the fate and the list's length against the decoding itself.
fn fate(code: &Code, sent: &[crate::Element], word: &[Row]) -> (Fate, bool) {
    let own = code.parameters;
    let decoding = Decoder::suited_to(own).decode(code, word).unwrap();
    let fate = decoding.fate(sent, code.measure(sent, &code.essential_rows(word)));
    let list = decoding.list().unwrap_or_default();
    assert!(decoding.found().len() as f64 <= list_bound(&own), "{own:?}");
    let is_listed = list.iter().any(|member| member == sent);
    let is_sole = decoding.is_solution(sent) && decoding.solved.solutions.ambiguity() == Some(0);
    assert_eq!(fate.is_recovered() || fate == Fate::WholeCode, is_listed || is_sole, "{own:?}");
    assert_eq!(fate.is_alone(), is_sole || (is_listed && list.len() == 1), "{own:?}");
    (fate, is_listed || fate == Fate::Unlisted)
}

#[test]
fn each_region_is_just_what_its_decoder_lists() {
    let (mut beyond, mut behind, mut fates) = (0, 0, std::collections::BTreeSet::new());
    for code in codes() {
        let (own, rival) = (code.parameters, code.parameters.rival());
        let classical = Code::new(rival.parameters).unwrap();
        for (seed, damage) in (0..).zip(edges(&code)) {
            let [ours, theirs] = [&code, &classical].map(|code| {
                let sent = code.random_message(seed);
                let (fate, is_listed) =
                    fate(code, &sent, &code.transmit(&sent, damage, seed).unwrap());
                fates.insert(fate);
                is_listed
            });
            let claimed = (own.guarantees(damage), rival.guarantees(damage));
            assert_eq!((ours, theirs), claimed, "{own:?} {damage:?}");
            assert!(ours == theirs || rival.kinship != Kinship::Itself, "{own:?}");
            (beyond, behind) =
                (beyond + u32::from(ours && !theirs), behind + u32::from(theirs && !ours));
        }
        for seed in 0..3 {
            let sent = code.random_message(seed);
            let mut word = code.codeword(&sent);
            code.channel().forge(&code, &mut word, code.codeword(&code.random_message(seed + 9)));
            fates.insert(fate(&code, &sent, &word).0);
        }
    }
    assert!(beyond > 20 && behind > 20 && fates.len() > 6, "{beyond} {behind} {fates:?}");
}

#[test]
fn a_receiver_reads_the_text_wherever_it_is_said_to_withstand() {
    let parcel = Parcel { bytes: b"Go!".into(), forgery: b"No.".into(), draw: 0 };
    let mut kept = [[0; 3]; 2];
    for (coding, code) in (0..).zip(codes()) {
        let (own, race) = (code.parameters, Race::new(code.parameters, true));
        let cost = |lane| race.size(lane).cost(parcel.bytes.len());
        assert_eq!(cost(Lane::Classical), cost(Lane::Listing), "{own:?}");
        assert_eq!(race.rival.parameters.sent_digits(), own.sent_digits(), "{own:?}");
        for (forger, forged) in
            [(Switch::Off, 0), (Switch::On, code.channel().forged_rows(code.parameters.rows()))]
        {
            let settings = Settings { forger, coding, ..Settings::default() };
            for all in edges(&code).into_iter().filter(|all| all.errors >= forged) {
                if !race.withstands(Lane::Listing, all) && !race.withstands(Lane::Classical, all) {
                    continue;
                }
                let damage = Damage { errors: all.errors - forged, ..all };
                let route = |lane: &Code| Route::direct(lane, damage);
                let receptions = send_by(&route, &code, &settings, &parcel, 0).unwrap();
                for (lane, got) in Lane::ALL.into_iter().zip(receptions) {
                    if race.withstands(lane, all) {
                        let read = (&got.bytes, got.unconfirmed, got.given_up);
                        assert_eq!(
                            read,
                            (&parcel.bytes, 0, 0),
                            "{own:?} {lane:?} {all:?} {forger:?}"
                        );
                        kept[forger as usize][lane as usize] += 1;
                    }
                }
            }
        }
    }
    let [random, forged] = kept;
    assert!(random.iter().all(|&count| count > 50) && forged[2] > 10, "{kept:?}");
}
