//! Edits: the short, replayable record of what was done to a word.

use crate::algebra::{Row, Span};
use crate::code::{Code, Damage, Parameters};
use crate::error::{Error, Result, require};
use crate::field::Element;
use crate::random::{Purpose, Random};
use crate::wording::count;
use serde::{Deserialize, Serialize};

/// One change to the received word. Rows and columns count from zero. A dropped row keeps its
/// place, so that later edits mean the same when an earlier one is taken away.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Edit {
    /// Adds a digit of GF(q) to one entry of the matrix.
    Cell {
        row: u32,
        column: u32,
        digit: u32,
    },
    Drop {
        row: u32,
    },
    /// Adds a packet, given as the texts of its elements.
    Add {
        elements: Vec<String>,
    },
    /// Adds a random packet.
    Inject {
        seed: u32,
    },
    /// Replaces the rows by random combinations with the same span.
    Mix {
        seed: u32,
    },
    /// Adds random multiples of one random row to all rows.
    RankOne {
        seed: u32,
    },
    /// Starts again from the codeword, with exactly this damage.
    Damage {
        errors: u32,
        erasures: u32,
        seed: u32,
    },
    /// Adds all packets of a rival message's codeword.
    Rival {
        seed: u32,
    },
    /// Replaces one row by the rival's.
    Lean {
        row: u32,
        seed: u32,
    },
}

impl Edit {
    fn row_mut(&mut self) -> Option<&mut u32> {
        match self {
            Self::Cell { row, .. } | Self::Drop { row } | Self::Lean { row, .. } => Some(row),
            _ => None,
        }
    }

    /// How many places for rows there are after this edit.
    fn places_after(&self, before: u32, parameters: &Parameters) -> u32 {
        let code_rows = parameters.rows() as u32;
        match *self {
            Self::Add { .. } | Self::Inject { .. } => before.saturating_add(1),
            Self::Rival { .. } => before.saturating_add(code_rows),
            Self::Damage { errors, .. } => {
                let rows =
                    parameters.received_rows(Damage { errors: errors as usize, erasures: 0 });
                u32::try_from(rows).unwrap_or(u32::MAX)
            }
            _ => before,
        }
    }

    /// The list without one edit. Edits of rows that it brought go with it, and the others are
    /// renumbered. `first_rows` is the number of rows before any edit.
    pub fn remove(
        edits: &[Self],
        index: usize,
        parameters: &Parameters,
        first_rows: usize,
    ) -> Vec<Self> {
        if index >= edits.len() {
            return edits.to_vec();
        }
        let places = |edits: &[Self]| {
            edits
                .iter()
                .fold(first_rows as u32, |before, edit| edit.places_after(before, parameters))
        };
        let (before, after) = (places(&edits[..index]), places(&edits[..=index]));
        let mut kept = edits[..index].to_vec();
        let mut restarted = false;
        for mut edit in edits[index + 1..].iter().cloned() {
            restarted |= matches!(edit, Self::Damage { .. });
            match edit.row_mut().filter(|_| !restarted) {
                Some(row) if *row >= after => *row = (*row - after).saturating_add(before),
                Some(row) if *row >= before => continue,
                _ => (),
            }
            kept.push(edit);
        }
        kept
    }
}

/// A received word while edits are applied to it, with what they need to know of the sent one.
pub(crate) struct Word<'a> {
    pub code: &'a Code,
    pub message: &'a [Element],
    pub codeword: &'a [Row],
    /// `None` where a row was dropped.
    pub places: Vec<Option<Row>>,
}

impl Word<'_> {
    /// Applies an edit. `read` turns the text of an element into its value.
    pub fn apply(&mut self, edit: &Edit, read: &dyn Fn(&str) -> Result<Element>) -> Result<()> {
        let code = self.code;
        let changes_packets = matches!(
            edit,
            Edit::Add { .. } | Edit::Inject { .. } | Edit::Mix { .. } | Edit::Rival { .. }
        );
        require!(
            !(changes_packets && code.parameters.fixed_rows().is_some()),
            "edits",
            "A rank-metric word has fixed rows: none can be added or mixed."
        );
        match *edit {
            Edit::Cell { row, column, digit } => self.add_to_cell(row, column as usize, digit)?,
            Edit::Drop { row } => {
                code.check_erased_rows(1)?;
                *self.place(row)? = None;
            }
            Edit::Add { ref elements } => {
                let packet = elements.iter().map(|text| read(text)).collect::<Result<Row>>()?;
                code.check_packet("edits", &packet)?;
                self.places.push(Some(packet));
            }
            Edit::Inject { seed } => {
                self.places.push(Some(code.random_packet(&mut Random::new(seed, Purpose::Packet))));
            }
            Edit::Mix { seed } => self.mix(&mut Random::new(seed, Purpose::Mixing)),
            Edit::RankOne { seed } => self.add_rank_one(&mut Random::new(seed, Purpose::Packet)),
            Edit::Damage { errors, erasures, seed } => {
                let damage = Damage { errors: errors as usize, erasures: erasures as usize };
                self.places = code.damaged(self.codeword, damage, seed)?;
            }
            Edit::Rival { seed } => self.places.extend(self.rival(seed).into_iter().map(Some)),
            Edit::Lean { row, seed } => {
                let rival = self.rival(seed).into_iter().nth(row as usize);
                require!(
                    rival.is_some(),
                    "edits",
                    "A codeword has only {}.",
                    count(self.codeword.len(), "row")
                );
                *self.place(row)? = rival;
            }
        }
        code.check_row_count("edits", self.places.len())
    }

    fn place(&mut self, row: u32) -> Result<&mut Option<Row>> {
        let rows = self.places.len();
        let missing = || {
            let rows = count(rows, "row");
            Error::new(
                "edits",
                format!("There is no row {row}: the word has {rows}, counted from 0."),
            )
        };
        self.places.get_mut(row as usize).ok_or_else(missing)
    }

    /// The x block has a column for each point, and every other block one for each power of x.
    fn add_to_cell(&mut self, row: u32, column: usize, digit: u32) -> Result<()> {
        let Code { field, parameters, points, .. } = self.code;
        let header = parameters.first_y() * points.len();
        let columns = header + (parameters.row_width() - parameters.first_y()) * field.degree();
        require!(
            column < columns,
            "edits",
            "There is no column {column}: the {columns} columns count from 0."
        );
        require!(digit < field.q(), "edits", "{digit} is not a digit of GF({}).", field.q());
        let (block, change) = match column.checked_sub(header) {
            None => (0, field.multiply(&field.scalar(digit), &points[column])),
            Some(rest) => (
                parameters.first_y() + rest / field.degree(),
                field.unit(rest % field.degree(), digit),
            ),
        };
        if let Some(row) = self.place(row)? {
            row[block] = field.add(&row[block], &change);
        }
        Ok(())
    }

    /// One sweep down and one up, of row operations that can each be undone.
    fn mix(&mut self, random: &mut Random) {
        let field = &self.code.field;
        let mut rows: Vec<&mut Row> = self.places.iter_mut().flatten().collect();
        for _ in 0..2 {
            for index in 1..rows.len() {
                let (earlier, later) = rows.split_at_mut(index);
                let factor = field.scalar(1 + random.below(field.q() - 1));
                field.add_scaled(later[0], &factor, earlier[random.below(index as u32) as usize]);
            }
            rows.reverse();
        }
    }

    fn add_rank_one(&mut self, random: &mut Random) {
        let Code { field, parameters, .. } = self.code;
        let draw = || self.code.random_packet(random);
        let pattern = Span::new(parameters.row_width()).grow(field, draw);
        let mut rows: Vec<&mut Row> = self.places.iter_mut().flatten().collect();
        let surely_hit = random.below(rows.len().max(1) as u32) as usize;
        for (index, row) in rows.iter_mut().enumerate() {
            let least = u32::from(index == surely_hit);
            field.add_scaled(row, &field.scalar(least + random.below(field.q() - least)), &pattern);
        }
    }

    /// The codeword of another message, which is near the sent one.
    fn rival(&self, seed: u32) -> Vec<Row> {
        let difference = self.code.rival_difference(&mut Random::new(seed, Purpose::Rival));
        let mut rival = self.message.to_vec();
        self.code.field.add_scaled(&mut rival, &Element::ONE, &difference);
        self.code.codeword(&rival)
    }
}
