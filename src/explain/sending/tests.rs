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
        let plan = plan(&code, &scenario.settings);
        let parcel = Parcel { bytes: bytes.into(), forgery: RIVAL.into(), draw: plan.draw };
        let mut receptions: [Reception; 3] = Default::default();
        for frame in 0.. {
            if receptions.iter().all(|reception| reception.bytes.len() == bytes.len()) {
                break;
            }
            let next = send(&code, &scenario.settings, &parcel, frame).unwrap();
            receptions.iter_mut().zip(next).for_each(|(all, next)| all.extend(next));
        }
        let pieces = receptions.each_ref().map(|reception| reception.pieces);
        assert_eq!(plan.pieces.map(|size| size.count(bytes.len())), pieces, "{link}");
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
        for (n, broken) in [(4, [1, 1, 2, 2, 3, 3]), (5, [1, 1, 1, 2, 2, 3])] {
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
        let is_clean = damage == Damage::default();
        let [plain, classical, listing] = sent.whole();
        assert!(plain || !is_clean, "{link}");
        assert!(classical || !sent.plan.classical.guarantees(damage), "{link}");
        if sent.code.parameters.guarantees(damage) {
            guaranteed += 1;
            assert_eq!(sent.receptions[2].given_up, 0, "{link}");
            // One bit leaves no room for a check value.
            assert!(listing || code.starts_with("m=1&"), "{link}");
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
    for code in ["q=2", "n=5", "q=3", "code=folded", "code=mv"] {
        let sent = Sent::text(&format!("#{code}&forger=on"));
        assert_eq!(sent.whole(), [false, false, true], "{code}");
        let listing = &sent.receptions[2];
        assert!(listing.ambiguous > listing.pieces / 2 && listing.unconfirmed == 0, "{code}");
        let chosen = |list: &PieceList| list.entries.iter().filter(|e| e.is_chosen).count();
        assert!(listing.first_lists.iter().all(|list| chosen(list) == 1));
        assert_eq!(Sent::text(&format!("#{code}&forger=on&check=off")).whole(), [false; 3]);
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
    let layout = Layout::checked(12);
    assert_eq!((layout.data, layout.check), (8, 4));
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
        [0, 1, 2].map(|index| (sent.receptions[index].pieces, sent.plan.pieces[index].digits))
    };
    assert_eq!(paid("#q=2", 0), [(0, 40), (0, 40), (0, 64)]);
    // 24, 12 and 8 bits a piece. The last has five more pieces at the end of each frame.
    assert_eq!(paid("#q=2", 1200), [(400, 40), (800, 40), (1200 + 3 * 5, 64)]);
    assert_eq!(paid("#code=gabidulin", 9), [(2, 36), (6, 36), (6, 36)]);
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
