use super::{Page, inject};
use crate::state::draft::Revision;
use crate::state::keys::{Press, Stepping};
use crate::state::{Action, Move, Outline};
use subspace_explorer::explain::settings::{FigureId, Mode};
use subspace_explorer::explain::{MAX_TITLE_CHARACTERS, Slide};

const DECK: &str = r#"{"mode": "present", "deck": [
    {"code": "kk", "stage": "channel", "edits": ["inject:1"]},
    {"m": 4, "n": 3, "stage": "interpolate", "step": 1, "show": ["points"]},
    {"m": 4, "n": 3, "stage": "interpolate", "show": ["roots"]},
    {"h": 3, "view": "bounds"}
]}"#;

fn open(text: &str) -> Page {
    let mut page = Page::open(text);
    let figures = [FigureId::Points, FigureId::Method, FigureId::Roots];
    page.outline = Outline(figures.map(|id| (id, id == FigureId::Method)).into());
    page
}

/// The slide and the step after each of so many moves.
fn walk(page: &mut Page, by: i32, moves: usize) -> Vec<(u32, u32)> {
    let one = |_| {
        page.act(Action::Move(Move::By(by)));
        (page.scenario().settings.slide, page.scenario().settings.step)
    };
    (0..moves).map(one).collect()
}

fn add(page: &mut Page, title: &str) {
    let slide = Slide::new(title.into(), String::new(), page.scenario());
    page.act(Action::Revise(Revision::Append(vec![slide])));
}

/// The draft's titles after a revision.
fn revise(page: &mut Page, revision: Revision) -> String {
    page.act(Action::Revise(revision));
    page.state.draft.deck.slides.iter().map(|slide| slide.title.as_str()).collect()
}

#[test]
fn a_clicker_takes_every_step_of_every_slide_in_both_directions() {
    let mut page = open(DECK);
    assert_eq!(walk(&mut page, 1, 6), [(2, 1), (2, 2), (2, 3), (3, 0), (4, 0), (4, 0)]);
    assert_eq!(page.scenario().settings.mode, Mode::Present);
    assert_eq!(walk(&mut page, -1, 6), [(3, 0), (2, 3), (2, 2), (2, 1), (1, 0), (1, 0)]);
    (0..4).for_each(|_| page.send(Action::Move(Move::By(1))));
    assert_eq!(walk(&mut page, 1, 1), [(4, 0)]);
}

#[test]
fn a_slide_stays_live_and_one_key_puts_it_back() {
    let mut page = open(DECK);
    let saved = page.scenario().clone();
    page.act(inject(2));
    assert_eq!((page.scenario().edits.len(), page.scenario().settings.slide), (2, 1));
    let stepping: Stepping = page.state.stepping();
    page.act(Press { key: "r".into(), ..Press::default() }.action(stepping).unwrap());
    assert_eq!(page.scenario(), &saved);
    page.act(Action::Undo);
    assert_eq!(page.scenario().edits.len(), 2);
}

#[test]
fn a_slide_that_cannot_be_shown_is_passed_over() {
    let mut page = open(r#"{"mode": "present", "deck": [{}, {"edits": ["drop:99"]}, {"m": 5}]}"#);
    assert_eq!(walk(&mut page, 1, 1), [(1, 0)]);
    assert_eq!(page.state.refused_key().as_deref(), Some("edits"));
    assert_eq!(walk(&mut page, 1, 1), [(3, 0)]);
}

#[test]
fn slides_are_added_moved_reworded_and_removed_with_undo() {
    let retitle = |title: &str| Revision::Reword(0, [title, "", ""].map(String::from));
    let mut page = open("#m=4&lesson=vectors");
    ["a", "b", "c"].into_iter().for_each(|title| add(&mut page, title));
    assert_eq!(page.state.draft.deck.slides[0].scenario.settings.lesson, Default::default());
    assert_eq!(revise(&mut page, Revision::Swap(1)), "acb");
    revise(&mut page, retitle("x"));
    assert_eq!(revise(&mut page, retitle("xy")), "xycb");
    assert_eq!(revise(&mut page, Revision::Remove(1)), "xyb");
    assert_eq!(revise(&mut page, Revision::Remove(7)), "xyb");
    assert_eq!([(); 3].map(|()| revise(&mut page, Revision::Undo)), ["xycb", "acb", "abc"]);
    assert_eq!(revise(&mut page, Revision::Redo), "acb");

    let long = "x".repeat(MAX_TITLE_CHARACTERS + 1);
    assert_eq!(revise(&mut page, retitle(&long)), "acb");
    assert!(page.state.draft.refusal.as_ref().unwrap().contains("limit of 120"));
}

#[test]
fn another_deck_leaves_the_draft_and_the_open_draft_follows_its_revisions() {
    let mut page = open("#m=4");
    add(&mut page, "mine");
    page.act(Action::open(DECK));
    let others = page.scenario().settings.deck.slides.clone();
    assert_eq!(revise(&mut page, Revision::Replace(others)), "");
    page.act(inject(2));
    revise(&mut page, Revision::Swap(0));
    assert_eq!((page.scenario().settings.slide, page.scenario().edits.len()), (2, 2));
    page.act(Action::Undo);
    assert_eq!(page.scenario().settings.deck, page.state.draft.deck);
    revise(&mut page, Revision::Remove(1));
    assert!(page.scenario().settings.deck.slides.is_empty());
    assert_eq!([(); 3].map(|()| revise(&mut page, Revision::Undo)), ["", "", "mine"]);
}

#[test]
fn an_embed_keeps_its_figure_and_is_where_full_screen_returns_to() {
    let mut page = open("#m=4&n=2&k=1&stage=interpolate&show=method&mode=embed");
    page.act(Action::Present(true));
    assert_eq!(page.scenario().settings.mode, Mode::Embed);
    page.state.projector.has_full_screen = true;
    page.act(Action::Present(true));
    assert_eq!(page.scenario().settings.mode, Mode::Present);
    assert_eq!(walk(&mut page, 1, 3), [(0, 1), (0, 2), (0, 2)]);
    page.act(Action::Present(false));
    let settings = &page.scenario().settings;
    assert_eq!((settings.mode, &settings.show[..]), (Mode::Embed, &[FigureId::Method][..]));
    page.act(Action::open("#m=5"));
    assert_eq!(page.scenario().settings.mode, Mode::Embed);
}
