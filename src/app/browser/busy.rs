//! Work that a component does by itself, outside the state.

use super::dom::mark_busy;
use std::cell::Cell;

thread_local!(static HELD: Cell<usize> = const { Cell::new(0) });

/// The page counts as busy while one lives. It looks again at its next action, so send one after
/// dropping this.
pub struct Busy(());

impl Busy {
    pub fn hold() -> Self {
        HELD.set(HELD.get() + 1);
        mark_busy(true);
        Self(())
    }

    pub fn is_held() -> bool {
        HELD.get() > 0
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        HELD.set(HELD.get() - 1);
    }
}
