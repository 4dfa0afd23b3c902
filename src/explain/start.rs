//! The first screen: a short text under the word's damage, and what three receivers read of it.

use super::data;
use super::sending::{self, Parcel, Race};
use crate::channel::route::Route;
use crate::code::Code;
use crate::error::Result;
use crate::scenario::Run;
use crate::scenario::settings::Settings;

/// The page opens with this: as many false packets as true ones, which only a list survives.
pub const OPENING: &str =
    "#code=subspace&q=2&m=6&n=3&k=2&s=2&message=11,32&edits=damage:3,0,1&view=start&stage=channel";
const TEXT: &str = "Meet me at noon.";

data! {
    pub struct StartView {
        pub text: String,
        pub race: Race,
        /// With no code, with the rival, and with this code. That of a lane that is not run is empty.
        pub readings: [Vec<u8>; 3],
    }
}

impl StartView {
    pub(super) fn new(run: &Run) -> Result<Self> {
        let code = &run.instance.code;
        let parcel = Parcel { bytes: TEXT.into(), forgery: Vec::new(), draw: 0 };
        let route = |lane: &Code| Route::direct(lane, run.damage);
        // The text is shorter than a frame.
        let receptions = sending::send_by(&route, code, &Settings::default(), &parcel, 0)?;
        let readings = receptions.map(|reception| reception.bytes);
        Ok(Self { text: TEXT.into(), race: Race::new(code.parameters, true), readings })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Damage;
    use crate::explain::{Answer, Family, Keyword, Query, Request, Scenario, Session, changes};

    fn readers(mut scenario: Scenario, errors: usize, erasures: usize) -> [bool; 3] {
        changes::set_damage(&mut scenario, Damage { errors, erasures }, 1);
        let request = Request { scenario, query: Query::Show };
        let Answer::Shown(shown) = Session::new(|| 0.0).answer(&request, &mut |_, _, _| ()) else {
            panic!("{request:?} is refused");
        };
        shown.start.unwrap().readings.map(|reading| reading == TEXT.as_bytes())
    }

    #[test]
    fn the_receivers_of_the_opening_fail_one_after_another() {
        let opening = Scenario::parse(OPENING).unwrap().0;
        let counts = [0, 1, 2, 3, 4].map(|errors| readers(opening.clone(), errors, 0));
        assert_eq!(counts.map(|whole| whole.iter().filter(|&&is| is).count()), [3, 2, 2, 1, 0]);
        assert_eq!(readers(opening.clone(), 0, 1), [false, true, true]);
        assert_eq!(readers(opening, 0, 2), [false, true, false]);
    }

    #[test]
    fn every_family_reads_the_text_at_its_radius() {
        for &family in Family::ALL {
            let scenario =
                Scenario::parse(&format!("#code={}&view=start", family.word())).unwrap().0;
            let radius = changes::parameters(&scenario).radius(0).unwrap();
            assert_eq!(readers(scenario.clone(), 0, 0), [true; 3], "{family:?}");
            assert!(readers(scenario, radius, 0)[2], "{family:?}");
        }
    }
}
