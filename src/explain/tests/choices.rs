//! What the reader chose is kept: through a change of family, a box, and the page's own link.

use super::{ask, open, session, show};
use crate::code::{Damage, Family, Letter};
use crate::explain::settings::{FigureId, LAST, Notation, Numeral, Stage, Switch, View};
use crate::explain::{Answer, Choices, Edit, Export, Keyword, Query, Scenario, Snapshot, changes};
use crate::random::{Purpose, Random};

fn family(word: &str) -> Family {
    Family::from_word(word).unwrap()
}

fn pick<K: Keyword>(random: &mut Random) -> K {
    K::ALL[random.below(K::ALL.len() as u32) as usize]
}

#[test]
fn another_family_keeps_what_fits_and_adds_no_damage() {
    let ternary = open("#q=3&m=4&n=3&k=2&s=2").scenario;
    let folded = changes::with_family(&ternary, family("folded"));
    assert_eq!(folded, open("#code=folded&q=3&m=4&n=3&k=2&s=2&h=3").scenario);
    assert!(changes::losses(&ternary, &folded).is_empty());
    let typed = open("#q=3&m=4&n=3&k=2&message=5,7&edits=drop:0").scenario;
    let notes = changes::losses(&typed, &changes::with_family(&typed, family("mv")));
    assert!(notes[0].contains("n from 3 to 2"), "{notes:?}");
    assert!(notes[1].contains("the message, some of the damage"), "{notes:?}");
    for (q, &from) in
        [2, 3, 4, 7].into_iter().flat_map(|q| Family::ALL.iter().map(move |it| (q, it)))
    {
        let before = open(&format!("#code={}&q={q}", from.word())).scenario;
        for &to in Family::ALL {
            let after = show(&changes::with_family(&before, to)).summary;
            assert_eq!((after.parameters.family(), after.parameters.q()), (to, q));
            assert_eq!(after.damage, Damage { errors: 0, erasures: 0 });
        }
    }
}

#[test]
fn a_box_reads_a_list_as_a_link_does() {
    let code = "#m=4&n=1&k=1";
    for text in [
        "(0001)",
        "(0 0 0 1)",
        "[(0001)]",
        "x^3 + 1",
        "(x + 1)",
        "(1, 2)",
        "[1, 2]",
        "(1000), (0010)",
        "(x+1)*(x+1)",
    ] {
        let n = changes::list(text).len();
        let link = open(&format!("#m=4&k=1&points={}", text.replace('+', "%2B")));
        let mut typed = open(&code.replace("n=1", &format!("n={n}"))).scenario;
        typed.points = Some(changes::list(text));
        assert_eq!(show(&typed).summary.points, link.summary.points, "{text}");
    }
    assert_eq!(changes::list("1 2 x + 1"), ["1", "2", "x+1"]);
}

/// One thing that a reader can do on the page.
fn act(random: &mut Random, shown: &Snapshot) -> Option<Scenario> {
    let (mut scenario, code) = (shown.scenario.clone(), shown.summary.parameters);
    let (seed, row, small) =
        (random.below(99_999), random.below(code.rows() as u32), random.below(4));
    let settings = &mut scenario.settings;
    match random.below(12) {
        0 => scenario = changes::with_family(&scenario, pick(random)),
        1 | 2 => {
            let letter: Letter = pick(random);
            let wished =
                changes::with_letter(code, letter, changes::neighbour(code, letter, small > 1));
            scenario = changes::with_numbers(&scenario, wished, letter).ok()?;
        }
        3 => changes::set_damage(
            &mut scenario,
            Damage { errors: small as usize, erasures: seed as usize % 2 },
            seed,
        ),
        4 => changes::change_cell(&mut scenario, row, small, 0, 1),
        5 => {
            let edits = [
                Edit::Inject { seed },
                Edit::Drop { row },
                Edit::Mix { seed },
                Edit::Lean { row, seed },
            ];
            scenario.edits.push(edits[small as usize].clone());
        }
        6 => changes::remove_edit(&mut scenario, small as usize),
        7 => {
            let symbol = |_| Numeral::new(&random.below(code.q()).to_string());
            settings.guess = (0..code.message_symbols()).filter_map(symbol).collect();
        }
        8 => {
            (settings.stage, settings.step) =
                (pick::<Stage>(random), [0, 1, 3, LAST][small as usize])
        }
        9 => (settings.show, settings.candidate) = (vec![pick::<FigureId>(random)], small),
        10 => {
            (settings.notation, settings.receiver) =
                (pick::<Notation>(random), pick::<Switch>(random))
        }
        _ => {
            let marks = ['&', '#', '%', '+', ' ', ',', '=', '\n', 'é', '👁', '.', ')'];
            settings.text = (0..small * 3).map(|_| marks[random.below(12) as usize]).collect();
        }
    }
    Some(scenario)
}

#[test]
fn every_link_that_the_page_writes_opens_to_the_same_state() {
    let starts = [
        ("#code=gabidulin&m=80&n=80&k=65", 16),
        ("#m=5&n=3", 120),
        ("#q=3&code=folded&m=4&n=4&h=2&gamma=5&message=1,2", 120),
        ("#code=gabidulin&m=6&n=4&k=2&received=1,19,27,28", 40),
    ];
    for (seed, (link, acts)) in (0..).zip(starts) {
        let (mut random, mut shown) = (Random::new(seed, Purpose::Packet), open(link));
        shown.scenario.settings.guess =
            vec![Numeral::new("1").unwrap(); shown.summary.parameters.k()];
        let mut reopened = 0;
        for _ in 0..acts {
            let Some(wanted) = act(&mut random, &shown) else { continue };
            let Answer::Shown(next) = ask(&mut session(), &wanted, Query::Show) else { continue };
            shown = *next;
            assert_eq!(open(&shown.link), shown, "{}", shown.link);
            reopened += 1;
        }
        assert!(reopened > acts / 2, "{link}");
    }
}

#[test]
fn a_word_with_no_sender_is_measured_against_the_open_candidate() {
    let link = "#code=gabidulin&m=6&n=4&k=2&received=1,19,27,28";
    let (shown, report) = (open(link), crate::run(link).unwrap());
    assert_eq!(
        (shown.summary.message, shown.summary.damage.errors),
        (vec!["29".into(), "56".into()], 1)
    );
    assert_eq!((shown.scenario.message.as_ref(), report.damage().errors), (None, 3));
    let mut session = session();
    ask(&mut session, &shown.scenario, Query::Show);
    let exported = ask(&mut session, &shown.scenario, Query::Export(Export::Report));
    assert!(matches!(exported, Answer::Exported(text) if text.contains("\"errors\": 3")));

    let rows = crate::run("#m=4&n=3&edits=rival:1")
        .unwrap()
        .received()
        .iter()
        .map(|row| row.join(","))
        .collect::<Vec<_>>();
    let mut two = open(&format!("#m=4&n=3&received={}&stage=list", rows.join(";"))).scenario;
    for candidate in [1, 2, 3, 1] {
        two.settings.candidate = candidate;
        let Answer::Shown(shown) = ask(&mut session, &two, Query::Show) else { panic!() };
        let candidates = shown.list.unwrap().candidates;
        let open = &candidates[candidate as usize - 1];
        assert_eq!((&shown.summary.message, shown.summary.damage), (&open.message, open.damage));
        assert!(candidates.iter().all(|candidate| !candidate.is_sent));
    }
}

#[test]
fn nothing_about_a_word_with_no_sender_depends_on_the_seed() {
    for (word, length) in [("1,19,27,28", 1), ("1,19,27,5", 0)] {
        for stage in ["channel", "interpolate&step=last", "list"] {
            let [one, other] = [1, 2].map(|seed| {
                open(&format!(
                    "#code=gabidulin&m=6&n=4&k=2&received={word}&seed={seed}&stage={stage}"
                ))
            });
            assert_eq!(one.summary.list_length, Some(length));
            let tiles = |shown: &Snapshot| shown.channel.as_ref().map(|view| view.tiles.clone());
            assert_eq!(tiles(&one), tiles(&other));
            assert_eq!((one.interpolate, one.list), (other.interpolate, other.list));
        }
    }
}

#[test]
fn an_opened_word_lands_on_its_answer() {
    let page = open("#code=gabidulin&m=6&n=4&k=2&message=1,1&view=bounds").scenario;
    let query = Query::Import(b"1,19,27,28".to_vec(), Choices::default());
    let Answer::Opened(opened, notes) = ask(&mut session(), &page, query) else { panic!() };
    assert_eq!((opened.settings.view, opened.settings.stage), (View::Explore, Stage::List));
    assert_eq!(show(&opened).summary.message, ["29", "56"]);
    assert!(notes.iter().any(|note| note.contains("set aside")));
}
