use std::cmp::Ordering;

/// A stable insertion sort. Nothing here has over a few thousand entries, and the standard sort
/// would add kilobytes of wasm for each type.
pub(crate) fn sort_by<T>(items: &mut Vec<T>, compare: impl Fn(&T, &T) -> Ordering) {
    for item in std::mem::take(items) {
        let place = items.partition_point(|earlier| compare(earlier, &item).is_le());
        items.insert(place, item);
    }
}
