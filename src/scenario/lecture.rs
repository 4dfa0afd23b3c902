//! The names of the built-in deck, and the numbers of its slides in each edition.

/// Links count the built-in deck's slides, so its name changes whenever it gains any.
pub const LECTURE: &str = "lecture-2";
pub const FIRST_LECTURE: &str = "lecture";
/// The slides that the first edition lacks, ascending.
const ADDED_SLIDES: [u32; 2] = [5, 13];

/// Today's number of a slide that a link counted in the deck that it spelt so.
pub fn renumbered(spelling: &str, slide: u32) -> u32 {
    let is_first = spelling.trim().eq_ignore_ascii_case(FIRST_LECTURE);
    let added = ADDED_SLIDES.iter().filter(|_| is_first);
    added.fold(slide, |number, &added| number.saturating_add((number >= added).into()))
}
