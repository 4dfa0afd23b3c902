use super::bits::Packing;
use super::check::{Key, Layout};
use super::*;
use crate::scenario::Scenario;

const TEXT: &str = "Meet at the old bridge at noon. Ünï 🌍";
const RIVAL: &str = "The plan is off. Stay at home tonight.";
const CODES: [&str; 12] = [
    "q=2",
    "n=5",
    "q=3",
    "q=4",
    "q=251&m=8&n=8",
    "q=65536&m=4",
    "m=1&n=1&k=1",
    "m=16&n=16&k=16&s=3",
    "code=kk",
    "code=folded",
    "code=gabidulin",
    "code=mv",
];

struct Sent {
    code: Code,
    plan: Plan,
    receptions: [Reception; 3],
}

impl Sent {
    fn new(link: &str, bytes: &[u8]) -> Self {
        let scenario = Scenario::parse(link).unwrap().0;
        let code = scenario.code(&mut Vec::new()).unwrap();
        let (draw, [route, _]) = network::of(&scenario.settings).best_draw(&code);
        let plan = Plan::new(&code, &scenario.settings, draw, &route);
        let parcel = Parcel { bytes: bytes.into(), forgery: RIVAL.into(), draw: plan.draw };
        let mut receptions: [Reception; 3] = Default::default();
        for frame in 0.. {
            let is_whole = |lane| receptions[lane as usize].bytes.len() == bytes.len();
            if Lane::ALL.into_iter().all(|lane| is_whole(lane) || !plan.race.runs(lane)) {
                break;
            }
            let next = send(&code, &scenario.settings, &parcel, frame).unwrap();
            receptions.iter_mut().zip(next).for_each(|(all, next)| all.extend(next));
        }
        for lane in Lane::ALL.into_iter().filter(|&lane| plan.race.runs(lane)) {
            let planned = plan.race.size(lane).count(bytes.len());
            assert_eq!(planned, receptions[lane as usize].pieces, "{link}");
        }
        Self { code, plan, receptions }
    }

    fn text(link: &str) -> Self {
        Self::new(link, TEXT.as_bytes())
    }

    fn whole(&self) -> [bool; 3] {
        self.receptions.each_ref().map(|reception| reception.bytes == TEXT.as_bytes())
    }
}

#[test]
fn bits_survive_packing_in_any_field() {
    for (q, m, symbols, bits) in [(2, 6, 2, 12), (3, 6, 2, 19), (4, 40, 3, 240), (251, 8, 2, 126)] {
        let code = Code::new(Parameters::gabidulin(q, m, m, 1)).unwrap();
        let packing = Packing::new(q, symbols, m as usize);
        assert_eq!(packing.bits(), bits);
        for piece in [vec![true; bits], (0..bits).map(|index| index % 3 == 0).collect()] {
            assert_eq!(packing.unpack(&code.field, &packing.pack(&code.field, &piece)), piece);
        }
    }
}

#[test]
fn a_whole_network_delivers_to_all_whatever_the_seed() {
    for code in CODES {
        for (topology, seed) in (0..4).flat_map(|seed| [("butterfly", seed), ("layered", seed)]) {
            let link = format!("#{code}&topology={topology}&coding={seed}");
            let sent = Sent::text(&link);
            assert_eq!(sent.plan.damage, Some(Damage::default()), "{link}");
            assert_eq!(sent.whole(), [true; 3], "{link}");
            assert_eq!(sent.receptions[2].unconfirmed, 0, "{link}");
        }
    }
}

#[test]
fn hostile_relays_break_the_receivers_one_after_another() {
    let orders = [[1, 2, 3, 4, 1, 2], [4, 3, 2, 1, 4, 1], [1, 1, 1, 1, 3, 3], [2, 2, 3, 3, 1, 1]];
    for (order, seed) in orders.iter().flat_map(|order| (0..3).map(move |seed| (order, seed))) {
        for (n, broken) in [(4, [1, 1, 1, 2, 3, 3]), (5, [1, 1, 1, 1, 2, 3])] {
            for (clicks, broken) in (1..).zip(broken) {
                let hostile: Vec<String> = order[..clicks].iter().map(u32::to_string).collect();
                let link = format!("#n={n}&coding={seed}&hostile={}", hostile.join(","));
                let sent = Sent::text(&link);
                assert_eq!(sent.plan.damage.unwrap().errors, clicks, "{link}");
                assert_eq!(sent.whole(), [0, 1, 2].map(|index| index >= broken), "{link}");
                for reception in &sent.receptions[..broken] {
                    let wrong = reception.bytes.iter().zip(TEXT.bytes()).filter(|(a, b)| **a != *b);
                    assert!(wrong.count() > TEXT.len() / 3, "{link} is not noise");
                }
            }
        }
    }
}

#[test]
fn what_the_plan_guarantees_arrives() {
    let faults = ["hostile=1", "hostile=2,4", "noisy=3,7", "cut=3", "cut=0&hostile=3", "cut=0,1"];
    let mut guaranteed = 0;
    for (code, fault) in CODES.iter().flat_map(|code| faults.map(|fault| (code, fault))) {
        let link = format!("#{code}&{fault}");
        let sent = Sent::text(&link);
        let Some(damage) = sent.plan.damage else {
            assert_eq!(sent.whole(), [false; 3], "{link}");
            continue;
        };
        for (lane, is_whole) in Lane::ALL.into_iter().zip(sent.whole()) {
            assert!(is_whole || !sent.plan.race.withstands(lane, damage), "{link} {lane:?}");
        }
        if sent.code.parameters.guarantees(damage) {
            guaranteed += 1;
            assert_eq!(sent.receptions[2].given_up, 0, "{link}");
        }
    }
    assert!(guaranteed > 30);
}

#[test]
fn a_large_field_suffers_what_its_sink_does() {
    let damage = |faults| Sent::text(&format!("#q=251&m=8&n=8&{faults}")).plan.damage.unwrap();
    assert_eq!(damage("cut=3&hostile=3"), Damage { errors: 1, erasures: 3 });
    assert_eq!(damage("cut=3"), Damage { errors: 0, erasures: 2 });
    assert_eq!(damage("hostile=5,6,99&noisy=8,99"), Damage::default());
}

#[test]
fn the_check_value_picks_the_senders_text_from_the_lists() {
    for code in ["q=2", "n=5", "m=6&n=6", "m=6&n=6&block=2", "q=3", "code=folded", "code=mv"] {
        let sent = Sent::text(&format!("#{code}&forger=on"));
        assert_eq!(sent.whole(), [false, false, true], "{code}");
        let listing = &sent.receptions[2];
        assert!(listing.ambiguous > listing.pieces / 2 && listing.unconfirmed == 0, "{code}");
        let chosen = |list: &PieceList| list.entries.iter().filter(|e| e.is_chosen).count();
        assert!(listing.first_lists.iter().all(|list| chosen(list) == 1 && list.is_right));
        let guessed = Sent::text(&format!("#{code}&forger=on&check=off"));
        assert_eq!(
            (guessed.whole(), guessed.plan.race.picking),
            ([false; 3], Picking::SwitchedOff)
        );
        assert!(guessed.receptions[2].first_lists.iter().any(|list| !list.is_right), "{code}");
    }
    let passed_over = Sent::text("#forger=on").receptions[2].passed_over.clone();
    assert_eq!(String::from_utf8(passed_over).unwrap().trim_end(), RIVAL);
}

#[test]
fn a_forger_who_is_heard_alone_fails_the_check() {
    let sent = Sent::text("#forger=on&cut=0,1");
    assert!(sent.receptions.iter().all(|got| got.bytes.starts_with(RIVAL.as_bytes())));
    assert_eq!(sent.receptions.each_ref().map(|got| got.unconfirmed), [0, 0, 1]);
}

#[test]
fn a_chain_admits_no_piece_of_the_forgers() {
    let layout = Layout::for_lists(12, 2.0).unwrap();
    assert_eq!((layout.data, layout.check, layout.guards), (8, 4, 5));
    for start in 0..200 {
        let sent = layout.cut(Key::Shared, start, b"yes yes");
        let forged = layout.cut(Key::Forgers, start, b"no, no!");
        let lists: Vec<_> = forged
            .iter()
            .zip(&sent)
            .map(|(a, b)| if a == b { vec![b.clone()] } else { vec![a.clone(), b.clone()] })
            .collect();
        let last = lists.iter().map(|list| list.len() - 1).collect();
        assert_eq!(layout.pick(start, &lists), Some(last));
    }
}

#[test]
fn each_receiver_pays_for_its_pieces() {
    let paid = |link: &str, length: usize| {
        let bytes: Vec<u8> = (0..length).map(|index| (index * index / 7) as u8).collect();
        let sent = Sent::new(link, &bytes);
        assert!(sent.receptions.iter().all(|reception| reception.bytes == bytes));
        [0, 1, 2].map(|index| {
            (sent.receptions[index].pieces, sent.plan.race.size(Lane::ALL[index]).digits)
        })
    };
    assert_eq!(paid("#q=2", 0), [(0, 40), (0, 64), (0, 64)]);
    // 24 bits a piece with no code. The codes send 4, and seven more pieces to end each frame.
    assert_eq!(paid("#q=2", 1200), [(400, 40), (2400 + 5 * 7, 64), (2400 + 5 * 7, 64)]);
    assert_eq!(paid("#code=gabidulin", 9), [(2, 36), (6, 36), (6, 36)]);
}

#[test]
fn no_promise_is_made_where_no_check_can_pick_and_a_block_is_offered() {
    let plan = |code: &str| Sent::new(&format!("#{code}"), b"").plan;
    assert_eq!(plan("m=6&n=6").race.picking, Picking::Sure(64));
    assert_eq!(plan("code=gabidulin").race.picking, Picking::Needless);
    let whole_code = plan("m=4&n=4&k=1");
    assert_eq!((whole_code.race.picking, whole_code.remedy), (Picking::NoRoom, None));
    let long = plan("m=20&n=20");
    assert!(!long.race.withstands(Lane::Listing, Damage { errors: 20, erasures: 0 }));
    assert_eq!((long.race.picking, long.remedy.unwrap().block()), (Picking::TooLong, Some(2)));
    assert!(Sent::text("#m=20&n=20&block=2&forger=on").whole()[2]);
}

#[test]
fn a_promise_is_kept_where_the_list_must_be_searched_for() {
    let codes = [
        "m=32&n=4&k=2&s=2",
        "m=200&n=4&k=2&s=2",
        "m=64&n=3&k=2&s=3",
        "m=40&n=6&k=1&s=2",
        "q=5&m=30&n=3&k=1&s=2",
        "m=32&n=32&k=4&s=2&h=8",
        "m=96&n=96&k=4&s=3&h=8",
        "code=interleaved-subspace&m=24&n=4&k=2&s=2",
    ];
    for code in codes {
        let sent = Sent::new(&format!("#{code}&forger=on"), b"Go!");
        assert!(sent.plan.race.withstands(Lane::Listing, sent.plan.damage.unwrap()), "{code}");
        assert_eq!(
            (&sent.receptions[2].bytes[..], sent.receptions[2].unconfirmed),
            (&b"Go!"[..], 0),
            "{code}"
        );
    }
}

#[test]
fn a_rival_past_the_limit_is_not_run() {
    let sent = Sent::text("#m=300&n=4&hostile=1");
    assert!(!sent.plan.race.runs(Lane::Classical) && sent.receptions[1].bytes.is_empty());
    assert_eq!((sent.whole()[2], sent.plan.race.radius(Lane::Classical, 0)), (true, Some(3)));
}

#[test]
fn noise_is_spelt_with_visible_characters() {
    let sent = "a\n🌍é!";
    assert_eq!(spell(sent.as_bytes(), sent.as_bytes()), [(sent.into(), true)]);
    let received = b"a\0\xe2\x80\xae\xff\xc3\xa9?";
    let runs = [("a", true), ("▒▒ÿ", false), ("é", true), ("?", false)];
    assert_eq!(
        spell(sent.as_bytes(), received),
        runs.map(|(run, is_right)| (run.into(), is_right))
    );
    assert_eq!(wrong_characters(sent, received), 3);
}
