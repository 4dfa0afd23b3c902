//! Which steps are done, and where the reader was, kept in the browser as the steps' words.

use crate::browser::storage;
use std::cell::RefCell;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::Topic;

const DONE: &str = "subspace-explorer-course-done";
const PLACE: &str = "subspace-explorer-course-place";

thread_local! {
    /// The seed and the pick at which each step was left, until the page is closed.
    static PICKS: RefCell<Vec<(Topic, u32, u32)>> = const { RefCell::new(Vec::new()) };
}

fn read(key: &str) -> Vec<Topic> {
    let stored = storage().and_then(|storage| storage.get_item(key).ok().flatten());
    stored.unwrap_or_default().split(',').filter_map(Topic::from_word).collect()
}

/// A browser that keeps nothing still runs the course.
fn write(key: &str, topics: &[Topic]) {
    let words: Vec<&str> = topics.iter().map(|topic| topic.word()).collect();
    storage().inspect(|storage| _ = storage.set_item(key, &words.join(",")));
}

pub fn done() -> Vec<Topic> {
    read(DONE)
}

pub fn note_done(topic: Topic) {
    let mut topics = done();
    if !topics.contains(&topic) {
        topics.push(topic);
        write(DONE, &topics);
    }
}

pub fn place() -> Option<Topic> {
    read(PLACE).pop().filter(|&topic| topic != Topic::None)
}

pub fn note_place(topic: Topic) {
    write(PLACE, &[topic]);
}

pub fn pick(topic: Topic, seed: u32) -> u32 {
    let is_it = |left: &&(Topic, u32, u32)| (left.0, left.1) == (topic, seed);
    PICKS.with_borrow(|picks| picks.iter().find(is_it).map_or(0, |left| left.2))
}

pub fn note_pick(topic: Topic, seed: u32, pick: u32) {
    PICKS.with_borrow_mut(|picks| {
        picks.retain(|left| left.0 != topic);
        picks.push((topic, seed, pick));
    });
}

pub fn forget() {
    PICKS.take();
    write(DONE, &[]);
    write(PLACE, &[]);
}
