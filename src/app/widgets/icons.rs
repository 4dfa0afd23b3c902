//! Outlines on a 24 by 24 grid.

pub const UNDO: &str = "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3";
pub const REDO: &str = "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3";
pub const FIRST: &str = "M6 5v14M18 5l-8 7 8 7";
pub const BACK: &str = "m15 5-8 7 8 7";
pub const NEXT: &str = "m9 5 8 7-8 7";
pub const LAST: &str = "M18 5v14M6 5l8 7-8 7";
pub const PLAY: &str = "M7 4v16l13-8z";
pub const PAUSE: &str = "M8 5v14M16 5v14";
pub const CLOSE: &str = "M6 6l12 12M18 6 6 18";
pub const PLUS: &str = "M12 6v12M6 12h12";
pub const MINUS: &str = "M6 12h12";
pub const MORE: &str = "M4 12h1M11.5 12h1M19 12h1";
pub const PRESENT: &str = "M3 4h18v12H3zM12 16v4M8 20h8";
pub const SHARE: &str = "M12 15V3M8 7l4-4 4 4M5 12v8h14v-8";
pub const SLIDES: &str = "M3 8h14v12H3zM7 4h14v12";
pub const FULL_SCREEN: &str = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
