//! Vectors and matrices as nested lists, in square, round or curly brackets.

use super::sheet::{Line, Sheet, is_prose, is_transposition, refuse_omission, split_cells};
use crate::error::{Error, Result, quote, require};
use crate::notation::expression::brackets::{self, CLOSERS, OPENERS};

/// A matrix of digit lists has three levels, and a spare pair of brackets may surround it.
const DEEPEST: usize = 6;
/// No terminal breaks a shorter line.
const NARROWEST_SCREEN: usize = 60;
/// Calls that only say what type a list has.
const WRAPPERS: [&str; 8] =
    ["array", "np.array", "GF", "vector", "Vector", "Vec", "Vecsmall", "Col"];

/// The listing in the text, if there is one.
pub fn sheet(text: &str, notes: &mut Vec<String>) -> Result<Option<Sheet>> {
    let square = first_square_bracket(text);
    // A list that ends before the first square bracket is a remark, such as the matrix's size.
    let other = first_other_list(text).filter(|&other| {
        let end = text.len() - brackets::group(&text[other..]).map_or(0, |(_, rest)| rest.len());
        square.is_none_or(|square| (other..end).contains(&square))
    });
    let Some(start) = other.or(square) else { return Ok(None) };
    let listing = Listing { text, line_ends: text.match_indices('\n').map(|(at, _)| at).collect() };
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
    let mut sheet =
        match groups[..] {
            [only] => {
                notes.extend(stray.map(|line| {
                    format!("Line {line} is outside the brackets, and was passed over.")
                }));
                listing.matrix(only, 1)?
            }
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
    if let (Some((rows, width)), [Line { number, cells }]) =
        (size_before(&text[..start]), &sheet.lines[..])
        && rows.checked_mul(width) == Some(cells.len())
    {
        let row = |cells: &[String]| Line { number: *number, cells: cells.to_vec() };
        sheet = Sheet::of(cells.chunks(width).map(row).collect());
    }
    sheet.is_marked_transposed = is_transposition(after);
    notes.extend(ignored_arithmetic(after));
    Ok(Some(sheet))
}

/// The 2 and 3 of `Matrix(F, 2, 3, […])`, after which SageMath and Magma take all entries in one list.
fn size_before(before: &str) -> Option<(usize, usize)> {
    let arguments = before.trim_end().strip_suffix(',')?;
    let mut numbers = arguments.rsplit([',', '(']).map(|argument| argument.trim().parse().ok());
    let width = numbers.next()??;
    Some((numbers.next()??, width))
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
    let ends_with_bracket =
        ends_line(tail.next()?) && tail.all(|line| line.trim().is_empty() || is_prose(line));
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
        // Julia puts the entries' type before the bracket, and SageMath takes a tuple as argument.
        match (opener, before.rsplit(['\n', ' ', '=']).next()?) {
            ('[', name) if name.len() > 3 && !name.contains([',', ';', '\t', '^']) => {
                is_list(inner).then_some(at)
            }
            ('(', "vector" | "matrix") => {
                let last = brackets::split(inner, ',').pop()?.trim_start();
                last.starts_with('(').then(|| offset(text, last))
            }
            _ => None,
        }
    })
}

/// Where a slice of the text starts in it.
fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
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

/// The lists that a list holds, if it starts with one. Anything else in it is given as an error.
fn lists(inner: &str) -> Option<Vec<std::result::Result<&str, &str>>> {
    let mut items = Vec::new();
    let mut start = 0;
    let is_separator = |c: char| c.is_whitespace() || ",;".contains(c);
    let ends = brackets::outside(inner)
        .filter(|&(at, c)| is_separator(c) || (c == '[' && inner[..at].ends_with(']')));
    for (end, _) in ends.chain([(inner.len(), ' ')]) {
        let item = inner[start..end].trim_start_matches(is_separator);
        start = end;
        if !item.is_empty() {
            let list = as_list(item).ok_or(item);
            if items.is_empty() && list.is_err() {
                return None;
            }
            items.push(list);
        }
    }
    (!items.is_empty()).then_some(items)
}

/// A note on a factor or a term after the matrix, unless it only moves integers into a field.
fn ignored_arithmetic(after: &str) -> Option<String> {
    let after = after.split([';', '\n']).next()?.trim();
    let operand = after.strip_prefix(['*', '+', '-'])?.trim();
    let is_one =
        operand.starts_with("One(") || operand.starts_with("Mod(1,") || operand.ends_with("^0");
    (!is_one || !after.starts_with('*'))
        .then(|| format!("{} after the matrix was passed over.", quote(after)))
}

struct Listing<'a> {
    text: &'a str,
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
    fn matrix(&self, inner: &'a str, depth: usize) -> Result<Sheet> {
        require!(depth <= DEEPEST, "received", "The lists are past the limit of {DEEPEST} levels.");
        if let Some(rows) = self.inner_lists(inner)? {
            return match rows[..] {
                [only] if lists(only).is_some() => self.matrix(only, depth + 1),
                _ => self.rows(&rows),
            };
        }
        let parts = brackets::split(inner, ';');
        let lines = parts.iter().flat_map(|part| unbroken_lines(part));
        let lines: Vec<Line> = lines.filter_map(|line| self.line(line)).collect();
        Ok(Sheet { may_be_wrapped: parts.len() == 1, ..Sheet::of(lines) })
    }

    fn rows(&self, rows: &[&'a str]) -> Result<Sheet> {
        let mut sheet = Sheet::default();
        for &row in rows {
            let Some(elements) = self.inner_lists(row)? else {
                sheet.lines.extend(self.line(row));
                continue;
            };
            let digits: Vec<Vec<String>> = elements.into_iter().map(split_cells).collect();
            let number = self.line_of(row);
            require!(
                digits.iter().all(|list| list.len() == digits[0].len()),
                "received",
                "The lists of digits in line {number} differ in length. Give every digit, zeros too."
            );
            sheet.has_digit_lists = true;
            sheet.lines.push(Line { number, cells: digits.concat() });
        }
        Ok(sheet)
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
