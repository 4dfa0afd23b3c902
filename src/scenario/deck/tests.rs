use super::*;
use crate::explain::{Answer, Query, Request, Session};
use crate::keyword::Keyword;
use crate::scenario::settings::{Mode, Settings, Stage};
use crate::scenario::{Scenario, link, run};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

const WORDS: [&str; 7] = [
    "",
    " a&b=c&end&amp;q=3 ",
    "100% %41 %2541 #1 ?x=1",
    "[a](b) <c|d> *e* _f_ \\& </script>\"",
    "line\n> quoted\r\n\ttab\0",
    "👩‍👩‍👧 שלום 日本語 e\u{301}\u{feff}\u{2028}",
    "$\\frac{a}{b}$, 1; 2",
];

fn parse(text: &str) -> Scenario {
    let (scenario, warnings) = Scenario::parse(text).unwrap();
    assert_eq!(warnings, [""; 0], "{text}");
    scenario
}

fn refusal(deck: &str) -> String {
    let error = Scenario::parse(&format!(r#"{{"deck": {deck}}}"#)).unwrap_err();
    assert_eq!(error.field(), "deck");
    error.to_string()
}

fn sample() -> Deck {
    let links = ["#m=4&n=3&edits=inject:1;drop:0&stage=channel&show=words", "#h=3&view=bounds"];
    let slide = |(index, words): (usize, &&str)| {
        Slide::of([1, 2, index % 3].map(|times| words.repeat(times)), &parse(links[index % 2]))
    };
    Deck::of(WORDS.iter().enumerate().map(slide).collect())
}

#[test]
fn a_deck_survives_its_file_and_its_link_however_that_is_passed_on() {
    let alone = sample().alone(Mode::Present);
    let address = format!("https://example.org/page/{}", link::write(&alone));
    let (head, tail) = address.split_at(address.len() / 2);
    let escaped = utf8_percent_encode(&address, NON_ALPHANUMERIC);
    for passed_on in [
        address.clone(),
        format!("(see {address})."),
        format!("[this]({address})"),
        format!("<{address}|this>"),
        format!("> {head}\r\n> {tail}"),
        address.replace('&', "&amp;"),
        address.replace('=', "=3D"),
        format!("https://example.com/out?url={escaped}&from=mail"),
        serde_json::to_string_pretty(&alone.entries()).unwrap(),
    ] {
        assert_eq!(Some(parse(&passed_on)), sample().open(1, Mode::Present), "{passed_on}");
    }
}

#[test]
fn a_packed_deck_with_any_character_changed_is_refused() {
    let link = link::write(&sample().alone(Mode::Page));
    let word = link.trim_start_matches("#v=1&deck=").trim_end_matches("&end").to_string();
    for place in 2..word.len() - 8 {
        let mut damaged = word.clone();
        damaged.replace_range(place..=place, if &word[place..=place] == "A" { "Q" } else { "A" });
        assert!(read(&damaged, &mut Vec::new()).map_or(true, |deck| deck == sample()), "{place}");
    }
    assert!(refusal(&format!("{:?}", &word[..40])).contains("whole packed deck"));
}

#[test]
fn a_scenario_without_a_problem_of_its_own_is_its_slide() {
    let deck = r#""deck": [{"m": 4, "n": 3}, {"m": 5, "n": 2, "stage": "recover"}]"#;
    let second = parse(&format!(r#"{{{deck}, "slide": "last", "step": 1}}"#));
    let Settings { slide, stage, step, .. } = second.settings;
    assert_eq!((slide, stage, step), (2, Stage::Recover, 1));
    assert!(second.same_problem(&parse("#m=5&n=2")));
    assert_eq!(parse(&link::write(&second)), second);

    let modulus = |keys: &str| {
        serde_json::to_value(run(&format!("{{{deck}{keys}}}")).unwrap()).unwrap()["modulus"].clone()
    };
    assert_eq!(
        [modulus(""), modulus(r#", "slide": 2"#), modulus(r#", "m": 3"#)],
        ["19", "37", "11"]
    );
}

#[test]
fn a_refusal_names_the_slide_and_the_limit() {
    let copies = |slide: &str, count: usize| format!("[{}]", vec![slide; count].join(","));
    let with =
        |key: &str, length: usize| format!(r#"[{{}}, {{"{key}": "{}"}}]"#, "é".repeat(length));
    for deck in [copies("{}", 100), with("title", 120), with("note", 600)] {
        assert!(!parse(&format!(r#"{{"deck": {deck}}}"#)).settings.deck.slides.is_empty());
    }
    let large = format!(r#"{{"k": 1, "message": ["{}"]}}"#, "1".repeat(16_000));
    for (deck, cause) in [
        (copies("{}", 101), "limit of 100"),
        (with("title", 121), "title of slide 2 is past the limit of 120"),
        (with("note", 601), "note of slide 2 is past the limit of 600"),
        (with("speaker", 2001), "text of slide 2 is past the limit of 2000"),
        (copies(&large, 70), "limit of 1 MB"),
        (r#"[{"title": 3}]"#.into(), "slide 1 cannot be read: its title and note"),
        (r#"[{}, {"q": 6}]"#.into(), "slide 2 cannot be read"),
        (r#"[{"DECK": "lecture"}]"#.into(), "a deck of its own"),
        (format!("{}[]{}", r#"[{"deck":"#.repeat(9999), "}]".repeat(9999)), "a deck of its own"),
        ("[7]".into(), "not an object"),
        (r#""lectures""#.into(), "is not lecture"),
    ] {
        assert!(refusal(&deck).contains(cause), "{}", refusal(&deck));
    }
}

#[test]
fn an_unknown_key_in_a_slide_gives_a_warning() {
    let (_, warnings) = Scenario::parse(r#"{"deck": [{}, {"colour": 1}]}"#).unwrap();
    assert_eq!(warnings, ["Slide 2: The key “colour” is not understood, and was ignored."]);
}

#[test]
fn every_slide_of_the_lecture_can_be_shown_and_keeps_its_short_link() {
    let deck = parse("#deck=lecture").settings.deck;
    assert!(deck.slides.len() > 5);
    for number in 1..=deck.slides.len() as u32 {
        let request =
            Request { scenario: deck.open(number, Mode::Present).unwrap(), query: Query::Show };
        match Session::new(|| 0.0).answer(&request, &mut |_, _, _| ()) {
            Answer::Shown(shown) => {
                assert!(shown.link.contains("&deck=lecture-2&") && shown.warnings.is_empty());
            }
            other => panic!("slide {number}: {other:?}"),
        }
    }
}

#[test]
fn a_link_to_a_slide_of_the_first_lecture_opens_the_same_subject() {
    let subjects = [
        "readings",
        "readings",
        "network",
        "sent-subspace",
        "received-subspace",
        "received-subspace",
        "zeros",
        "coefficients",
        "roots",
        "unknowns",
        "candidates",
        "windows",
        "rank-bounds",
    ];
    let numbers = (1..=13).map(|number| number.to_string()).chain(["14".into(), "last".into()]);
    for (number, subject) in numbers.zip(subjects.into_iter().chain([subjects[12]; 2])) {
        // The page's own links also hold the live state of their slide.
        for keys in ["", "m=6&n=3&"] {
            let opened = parse(&format!("#{keys}deck=lecture&slide={number}"));
            assert_eq!(opened.slide().unwrap().scenario.settings.show[0].word(), subject);
            assert_eq!(parse(&link::write(&opened)), opened);
        }
    }
}
