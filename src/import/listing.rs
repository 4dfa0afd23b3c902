//! Vectors and matrices as nested lists, in square, round or curly brackets.

use super::cells::{
    Cells, Line, is_erasure, is_prose, is_transposition, refuse_omission, split_cells,
};
use super::leftovers::Leftovers;
use super::pattern::offset;
use crate::error::{Error, Result, quote, require};
use crate::limits::MAX_FIELD_BITS;
use crate::notation::expression::brackets::{self, CLOSERS, OPENERS};
use crate::scenario::erased;

/// A matrix of digit lists has three levels, and a spare pair of brackets may surround it.
const DEEPEST: usize = 6;
/// A line shorter than this was ended by its writer, and not by a terminal's right edge.
const NARROWEST_SCREEN: usize = 60;
/// Calls that only say what type a list has.
const WRAPPERS: [&str; 8] =
    ["array", "np.array", "GF", "vector", "Vector", "Vec", "Vecsmall", "Col"];

/// What the innermost lists of a listing are.
#[derive(Clone, Copy, PartialEq)]
pub enum Innermost {
    /// Rows, or all the digits of an element.
    Spread,
    /// Elements, each a cell such as `[1 0 1]`, as NTL prints them.
    Elements,
}

/// The listing in the text, if there is one.
pub fn cells(text: &str, innermost: Innermost, leftovers: &mut Leftovers) -> Result<Option<Cells>> {
    let square = first_square_bracket(text);
    // A list that ends before the first square bracket is a remark, such as the matrix's size.
    let other = first_other_list(text).filter(|&other| {
        let end = text.len() - brackets::group(&text[other..]).map_or(0, |(_, rest)| rest.len());
        square.is_none_or(|square| (other..end).contains(&square))
    });
    let Some(start) = other.or(square) else { return Ok(None) };
    let listing = Listing {
        text,
        innermost,
        line_ends: text.match_indices('\n').map(|(at, _)| at).collect(),
    };
    let stray = listing.bare_row();
    // A table may have some of its elements in round brackets.
    if stray.is_some() && other.is_some() && text[start..].starts_with('(') {
        return Ok(None);
    }
    let groups = listing.groups(start);
    // Dots after the last row stand for more rows, unless an outer bracket has closed.
    let listed = match groups.as_ref().map(|(groups, _)| &groups[..]) {
        Ok(&[only]) if lists(only).is_some() => only,
        _ => &text[start..],
    };
    refuse_omission(listing.line_of(listed), listed.trim_start())?;
    let (groups, after) = groups?;
    let mut cells = match groups[..] {
        [only] => listing.matrix(only, 1)?,
        _ => {
            require!(
                !groups.iter().any(|group| group.contains('[') && lists(group).is_some()),
                "received",
                "There are {} listings here. Give just one.",
                groups.len()
            );
            require!(
                stray.is_none(),
                "received",
                "Line {} has lost its brackets.",
                stray.unwrap_or(0)
            );
            listing.rows(&groups)?
        }
    };
    let mut used = groups;
    if let Some((rows, width, arguments)) = size_before(&text[..start])
        && rows.checked_mul(width) == Some(cells.all().count())
    {
        used.insert(0, arguments);
        if let [Line { number, cells: all }] = &cells.lines[..] {
            let row = |cells: &[String]| Line { number: *number, cells: cells.to_vec() };
            cells = Cells::of(all.chunks(width.max(1)).map(row).collect());
        }
    }
    cells.is_marked_transposed = is_transposition(after);
    leftovers.use_parts(text, &used);
    Ok(Some(cells))
}

/// The 2 and 3 of `Matrix(F, 2, 3, […])`, after which SageMath and Magma may take all entries in one
/// list. Also gives the text of the two.
fn size_before(before: &str) -> Option<(usize, usize, &str)> {
    let arguments = before.trim_end().strip_suffix(',')?;
    let mut last = arguments.rsplit([',', '(']);
    let (width, rows) = (last.next()?, last.next()?);
    Some((
        rows.trim().parse().ok()?,
        width.trim().parse().ok()?,
        &arguments[offset(arguments, rows)..],
    ))
}

/// At the start of a line, or after `=`, `(`, `:` or `matrix(GF(2),`. A heading such as `y[0]` or
/// `[remark]` has none.
fn first_square_bracket(text: &str) -> Option<usize> {
    text.match_indices('[').map(|(at, _)| at).find(|&at| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        let is_data = || {
            !text[at + 1..].split(']').next().is_some_and(|inner| {
                inner.trim().chars().all(char::is_alphabetic) && inner.len() > 5
            })
        };
        // In this order, or a run of stray brackets would each be searched to the end.
        (before.is_empty() || before.ends_with(['\n', '=', '(', ':', ',', '>']))
            && !before.ends_with("^(")
            && is_data()
    })
}

/// Whether a list may end its line before this text.
fn ends_line(rest: &str) -> bool {
    let mut line = rest.chars().take_while(|&c| c != '\n');
    line.all(|c| c.is_whitespace() || ",;.".contains(c)) || is_transposition(rest)
}

/// Other brackets also occur inside elements and titles. So a list in them has several entries and
/// ends its line, and only remarks follow the last bracket.
fn first_other_list(text: &str) -> Option<usize> {
    let mut tail = text.rsplit(CLOSERS).next()?.split('\n');
    let ends_with_bracket = ends_line(tail.next()?)
        && tail.all(|line| line.trim().is_empty() || is_prose(line) || is_erasure(line));
    let is_list = |inner| split_cells(inner).len() > 1 || lists(inner).is_some();
    let mut openers = brackets::outside(text).filter(|(_, character)| OPENERS.contains(character));
    openers.find_map(|(at, opener)| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        let starts_value = before.is_empty() || before.ends_with(['\n', '=', ':']);
        let Some((inner, rest)) = brackets::group(&text[at..]) else {
            let first_word = text[at + 1..].split_whitespace().next()?;
            let is_remark = first_word.len() > 1 && first_word.chars().all(char::is_alphabetic);
            return (starts_value && !is_remark).then_some(at);
        };
        if starts_value && opener != '[' {
            return (ends_with_bracket && ends_line(rest) && is_list(inner)).then_some(at);
        }
        if !rest.trim_start_matches(|c: char| c.is_whitespace() || c == ';').is_empty() {
            return None;
        }
        // Julia puts the entries' type before the bracket, Macaulay2 the word matrix, and SageMath
        // takes a tuple as argument.
        match (opener, before.rsplit(['\n', ' ', '=']).next()?) {
            ('[', name) if name.len() > 3 && !name.contains([',', ';', '\t', '^']) => {
                is_list(inner).then_some(at)
            }
            ('{', "vector" | "matrix") => is_list(inner).then_some(at),
            ('(', "vector" | "matrix") => {
                let last = brackets::split(inner, ',').pop()?.trim_start();
                last.starts_with(['(', '{']).then(|| offset(text, last))
            }
            _ => None,
        }
    })
}

/// What a list holds, if the item is one. Round brackets need several entries.
fn as_list(item: &str) -> Option<&str> {
    let argument =
        WRAPPERS.iter().find_map(|name| brackets::arguments(item, name)?.first().copied());
    let item = argument.unwrap_or(item).trim();
    let (inner, rest) = brackets::group(item)?;
    let is_list = !item.starts_with('(') || inner.ends_with(',') || split_cells(inner).len() > 1;
    (matches!(rest, "" | "~") && is_list).then_some(inner)
}

/// The lists that a list holds, if it starts with one. A `?` counts as a list, and anything else
/// is given as an error.
fn lists(inner: &str) -> Option<Vec<std::result::Result<&str, &str>>> {
    let mut items = Vec::new();
    let (mut start, mut has_list) = (0, false);
    let is_separator = |c: char| c.is_whitespace() || ",;".contains(c);
    let ends = brackets::outside(inner)
        .filter(|&(at, c)| is_separator(c) || (c == '[' && inner[..at].ends_with(']')));
    for (end, _) in ends.chain([(inner.len(), ' ')]) {
        let item = inner[start..end].trim_start_matches(is_separator);
        start = end;
        if is_erasure(item) {
            items.push(Ok(item));
        } else if !item.is_empty() {
            let list = as_list(item).ok_or(item);
            if !has_list && list.is_err() {
                return None;
            }
            has_list = true;
            items.push(list);
        }
    }
    has_list.then_some(items)
}

struct Listing<'a> {
    text: &'a str,
    innermost: Innermost,
    line_ends: Vec<usize>,
}

impl<'a> Listing<'a> {
    /// The line on which a part of the text starts.
    fn line_of(&self, part: &str) -> usize {
        let offset = offset(self.text, part.trim_start());
        1 + self.line_ends.partition_point(|&end| end < offset)
    }

    /// A line outside all brackets that starts with a number and is no heading.
    fn bare_row(&self) -> Option<usize> {
        let starts = brackets::outside(self.text).filter(|&(_, c)| c == '\n').map(|(at, _)| at + 1);
        let lines =
            [0].into_iter().chain(starts).filter_map(|at| self.text[at..].split('\n').next());
        let mut rows = lines.filter(|line| {
            line.trim_start().starts_with(|c: char| c.is_ascii_digit())
                && !line.trim_end().ends_with(':')
        });
        rows.next().map(|line| self.line_of(line))
    }

    /// What each outermost bracket like the one at `start` holds, and the text after the last.
    fn groups(&self, start: usize) -> Result<(Vec<&'a str>, &'a str)> {
        let mut rest = &self.text[start..];
        let kind = OPENERS.iter().position(|&opener| rest.starts_with(opener)).unwrap_or(0);
        let mut groups = Vec::new();
        while let Some(at) = rest.find([OPENERS[kind], ']']) {
            let line = self.line_of(&rest[at..]);
            require!(
                !rest[at..].starts_with(']'),
                "received",
                "Line {line} closes a bracket that was never opened."
            );
            let unclosed = || {
                let message = format!(
                    "A bracket in line {line} is not closed. The listing was probably cut short."
                );
                Error::new("received", message)
            };
            let inner;
            (inner, rest) = brackets::group(&rest[at..]).ok_or_else(unclosed)?;
            groups.push(inner);
        }
        Ok((groups, rest))
    }

    /// The lists in a list that holds nothing else, or `None` if it holds elements.
    fn inner_lists(&self, inner: &'a str) -> Result<Option<Vec<&'a str>>> {
        let between = |item: &str| {
            let line = self.line_of(item);
            let message = format!(
                "Line {line} has {} between rows. If rows were left out, print the matrix whole.",
                quote(item)
            );
            Error::new("received", message)
        };
        let Some(items) = lists(inner) else { return Ok(None) };
        // Digits in round brackets may be one element among others.
        if items.iter().any(|item| item.is_err())
            && inner.trim_start().starts_with('(')
            && !inner.contains(',')
        {
            return Ok(None);
        }
        items.into_iter().map(|item| item.map_err(between)).collect::<Result<_>>().map(Some)
    }

    /// The rows in one pair of brackets: its lists, or the parts between semicolons and line ends.
    fn matrix(&self, inner: &'a str, depth: usize) -> Result<Cells> {
        require!(depth <= DEEPEST, "received", "The lists are past the limit of {DEEPEST} levels.");
        if let Some(rows) = self.inner_lists(inner)? {
            return match rows[..] {
                [only] if lists(only).is_some() => self.matrix(only, depth + 1),
                _ if self.innermost == Innermost::Elements
                    && rows.iter().all(|row| lists(row).is_none()) =>
                {
                    Ok(Cells::of(vec![self.line_of_lists(inner, &rows)]))
                }
                _ => self.rows(&rows),
            };
        }
        let parts = brackets::split(inner, ';');
        let lines = parts.iter().flat_map(|part| unbroken_lines(part));
        let lines: Vec<Line> = lines.filter_map(|line| self.line(line)).collect();
        Ok(Cells { may_be_wrapped: parts.len() == 1, ..Cells::of(lines) })
    }

    fn rows(&self, rows: &[&'a str]) -> Result<Cells> {
        let mut cells = Cells::default();
        for &row in rows {
            let Some(elements) = self.inner_lists(row)? else {
                // An empty list among others may be NTL's zero, and must not just vanish.
                let is_empty = row.trim().is_empty() && rows.len() > 1;
                let empty = is_empty.then(|| Line { number: self.line_of(row), cells: Vec::new() });
                cells.lines.extend(self.line(row).or(empty));
                continue;
            };
            if self.innermost == Innermost::Elements {
                cells.lines.push(self.line_of_lists(row, &elements));
                continue;
            }
            let mut digits: Vec<Vec<String>> = elements.into_iter().map(split_cells).collect();
            let length =
                digits.iter().map(Vec::len).max().unwrap_or(0).min(MAX_FIELD_BITS as usize);
            for list in
                digits.iter_mut().filter(|list| matches!(&list[..], [only] if is_erasure(only)))
            {
                list.resize(length, erased::MARK.into());
            }
            let number = self.line_of(row);
            require!(
                digits.iter().all(|list| list.len() == digits[0].len()),
                "received",
                "The lists of digits in line {number} differ in length. Give every digit, zeros too."
            );
            cells.has_digit_lists = true;
            cells.lines.push(Line { number, cells: digits.concat() });
        }
        Ok(cells)
    }

    /// A row whose cells are whole lists, each as NTL would print it.
    fn line_of_lists(&self, row: &str, lists: &[&str]) -> Line {
        let cell = |list: &&str| match is_erasure(list) {
            true => erased::MARK.into(),
            false => format!("[{}]", split_cells(list).join(" ")),
        };
        Line { number: self.line_of(row), cells: lists.iter().map(cell).collect() }
    }

    /// SageMath draws the borders of blocks with | and with rows of dashes.
    fn line(&self, row: &str) -> Option<Line> {
        if row.chars().all(|c| c.is_whitespace() || "-+".contains(c)) {
            return None;
        }
        let has_commas = brackets::has_outside(row, ',');
        // Magma may name the field first: [F | 1, a].
        let entries = row.split_once('|').filter(|(field, _)| {
            let field = field.trim();
            field == "F"
                || (has_commas && field.starts_with(char::is_uppercase) && !field.contains(','))
        });
        let entries = entries.map_or(row, |(_, entries)| entries).replace('|', " ");
        let entries = if has_commas { without_hard_breaks(&entries) } else { entries };
        Some(Line { number: self.line_of(row), cells: split_cells(&entries) })
    }
}

/// The lines of a text, but for breaks beside an operator or before a comma, which end no row.
fn unbroken_lines(text: &str) -> Vec<&str> {
    let (mut lines, mut start) = (Vec::new(), 0);
    let mut last = ' ';
    for (at, character) in brackets::outside(text) {
        if character == '\n' && !"+-−*^".contains(last) {
            let next = text[at + 1..].trim_start_matches(' ');
            if !["+ ", "- ", ","].iter().any(|mark| next.starts_with(mark)) {
                lines.push(&text[start..at]);
                start = at + 1;
            }
        }
        last = if character.is_whitespace() { last } else { character };
    }
    lines.push(&text[start..]);
    lines
}

/// Mends the words that a terminal broke at its right edge.
fn without_hard_breaks(text: &str) -> String {
    fn mend(line: &str) -> &str {
        if line.len() > NARROWEST_SCREEN { line.trim_end_matches('\n') } else { line }
    }
    text.split_inclusive('\n').map(mend).collect()
}
