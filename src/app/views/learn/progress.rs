//! Which steps are done, and where the reader was, kept in the browser as the steps' words.

use crate::browser::storage;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::Topic;

const DONE: &str = "subspace-explorer-course-done";
const PLACE: &str = "subspace-explorer-course-place";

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

pub fn forget() {
    write(DONE, &[]);
    write(PLACE, &[]);
}
