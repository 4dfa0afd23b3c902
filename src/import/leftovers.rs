//! The text that no step has turned into cells.
//!
//! It starts as every line of the file, and a step must say what it used. So a line that the reader
//! does not understand is still here at the end, where `aside` tells of it.

use super::pattern::offset;

/// What is known of a line that holds no cells.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Unknown,
    /// It was typed after a prompt.
    Command,
    /// A title or header above a table.
    Heading,
    /// A program's own words on the type or size of a result.
    Description,
    /// A row of a result before the one that is read.
    EarlierResult,
}

/// Lines count from 1, as they do in messages.
pub struct Leftovers(Vec<(String, Role)>);

impl Leftovers {
    pub fn new<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        Self(lines.map(|line| (line.trim().into(), Role::Unknown)).collect())
    }

    /// Replaces what is left of a line. An empty text says that all of it was used.
    pub fn leave(&mut self, number: usize, text: &str) {
        if let Some((left, _)) = self.0.get_mut(number - 1) {
            *left = text.into();
        }
    }

    pub fn append(&mut self, number: usize, text: &str) {
        if let Some((left, _)) = self.0.get_mut(number - 1) {
            left.push_str(text);
        }
    }

    pub fn set_role(&mut self, number: usize, role: Role) {
        if let Some((_, own)) = self.0.get_mut(number - 1) {
            *own = role;
        }
    }

    /// Uses these slices of a text whose lines are the file's. Dots stand in for each, and what
    /// follows one joins the line on which it starts, so that a call around a matrix stays whole.
    pub fn use_parts(&mut self, text: &str, parts: &[&str]) {
        for (number, _) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
            self.leave(number, "");
        }
        let (mut number, mut home, mut from) = (1, 1, 0);
        for part in parts.iter().map(Some).chain([None]) {
            let until = part.map_or(text.len(), |part| offset(text, part));
            for (index, piece) in text[from..until].split('\n').enumerate() {
                if index > 0 {
                    number += 1;
                    home = number;
                }
                self.append(home, piece);
            }
            let Some(part) = part else { break };
            self.append(home, "…");
            self.set_role(home, Role::Unknown);
            number += part.matches('\n').count();
            from = until + part.len();
        }
    }

    /// Each line that has something left, with its number.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str, Role)> {
        let lines = (1..).zip(&self.0).map(|(number, (text, role))| (number, text.trim(), *role));
        lines.filter(|(_, text, _)| {
            text.contains(|c: char| c.is_alphanumeric() || "?*+-".contains(c))
        })
    }
}
