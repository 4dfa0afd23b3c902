//! The notes on text that was passed over.
//!
//! An aside is what is left of a line when the cells are gone. `mention` and `powers` strike out
//! what they understand in it. Whatever then remains gets a note, unless it is plainly harmless.

use super::leftovers::{Leftovers, Role};
use super::pattern::ends_of;
use crate::error::quote;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::characters::plain;
use crate::notation::element::names;
use crate::notation::expression::brackets::{self, OPENERS};
use crate::wording::count;
use std::ops::Range;

/// Parsing is slow, so the search ends after so many bytes of asides. A note counts the others.
const MOST_BYTES: usize = 4 * MAX_EXPRESSION_LENGTH;
const MOST_NOTES: usize = 5;
const MOST_NAMES: usize = 64;

/// The starts of words that speak of each subject. One that ends in a space must be the whole word.
const OF_MODULI: &str = "modul,irreduc,primitive,primpoly,minpoly,conway,poly ,polynomial ,mod ,\
    definingpoly,ffgen,ffinit,ext ,extension,algebraicextension";
const OF_FIELDS: &str = "field,finitefield,galoisfield,characteristic";
const OF_LOGARITHMS: &str = "log ,logs ,logarithm,logffe,fflog,dlog,expon,zech";
const OF_REPRESENTATIONS: &str = "basis,normal,dual ,repres,generator,hex,oct ,octal,binary,base ,radix,bits ,\
    endian,msb,lsb,revers,highest,lowest,power";
/// A product with one only moves integers into a field, and a list may say that it is transposed.
const IDLE: [&str; 5] = ["*a^0", "*One(", ")^0", "*Mod(1,", "^T"];

/// Parts of the names of calls that only give a list its type. So does a field's capital letter.
const WRAPPERS: [&str; 9] = ["mat", "vec", "array", "col", "list", "elem", "int", "gf", "field"];

pub struct Aside {
    pub number: usize,
    pub role: Role,
    written: String,
    /// The text in ASCII signs, with spaces in place of what was understood.
    pub rest: String,
    /// Whether a field's size, and a modulus, were understood here.
    pub gives_field: bool,
    pub gives_modulus: bool,
    /// A call has an argument that is a modulus by its place alone.
    pub has_modulus_argument: bool,
}

fn speaks_of(subject: &str, text: &str) -> bool {
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2);
    let mut words = words.map(|word| word.to_ascii_lowercase() + " ");
    words.any(|word| subject.split(',').any(|start| word.starts_with(start)))
}

pub fn speaks_of_modulus(text: &str) -> bool {
    speaks_of(OF_MODULI, text) || text.contains("]/")
}

/// The asides that are searched, and the number of those that are not.
pub fn gather(leftovers: &Leftovers) -> (Vec<Aside>, usize) {
    let (mut asides, mut room, mut unread) = (Vec::new(), MOST_BYTES, 0);
    // One note has told of the earlier results. They may be long, and must not use up the room.
    for (number, text, role) in leftovers.lines().filter(|&(.., role)| role != Role::EarlierResult)
    {
        if text.len() > room.min(MAX_EXPRESSION_LENGTH) {
            unread += 1;
            continue;
        }
        room -= text.len();
        let words = plain(text.trim_start_matches(['#', '%', '/']));
        let mut rest = words.split_whitespace().collect::<Vec<_>>().join(" ");
        for sign in ["=", "*", "^"] {
            rest = rest.replace(&format!(" {sign}"), sign).replace(&format!("{sign} "), sign);
        }
        let written = text.into();
        asides.push(Aside {
            number,
            role,
            written,
            rest,
            gives_field: false,
            gives_modulus: false,
            has_modulus_argument: false,
        });
    }
    (asides, unread)
}

/// A note on each aside that may matter, the gravest first.
pub fn notes(asides: &[Aside], unread: usize) -> Vec<String> {
    let (mut notes, mut slight) = (Vec::new(), Vec::new());
    for aside in asides {
        let (number, text) = (aside.number, quote(&aside.written));
        match aside.doubt() {
            Some(doubt) => {
                notes.push(format!("In line {number}, {text} {doubt}, but was passed over."))
            }
            None if aside.role == Role::Heading && !has_number(&aside.rest) => {
                slight.push(format!("Line {number} was taken for a heading."))
            }
            None if aside.is_harmless() => (),
            None => slight.push(format!("In line {number}, {text} was passed over.")),
        }
    }
    notes.append(&mut slight);
    let more = notes.len().saturating_sub(MOST_NOTES) + unread;
    notes.truncate(MOST_NOTES);
    notes.extend((more > 0).then(|| {
        format!(
            "The reader also passed over {}, which may hold data or name a field.",
            count(more, "line")
        )
    }));
    notes
}

impl Aside {
    /// Marks a part of `rest` as understood. All offsets stay as they are.
    pub fn strike(&mut self, range: Range<usize>) {
        self.rest.replace_range(range.clone(), &" ".repeat(range.len()));
    }

    fn rest_without_idle(&self) -> String {
        IDLE.iter().fold(self.rest.clone(), |rest, idle| rest.replace(idle, " "))
    }

    fn doubt(&self) -> Option<&'static str> {
        let rest = &self.rest_without_idle();
        let has_call = ends_of("GF(", rest).any(|at| !rest[at..].starts_with(['[', '…']));
        let has_letter = ["gf(", "q=", "m="].iter().any(|mark| {
            ends_of(mark, rest).any(|at| *mark == "gf(" || rest[at..].starts_with(char::is_numeric))
        });
        if speaks_of(OF_LOGARITHMS, rest) {
            Some("may mean that the entries are logarithms")
        } else if (self.has_modulus_argument || speaks_of_modulus(rest)) && !self.gives_modulus {
            Some("may name a modulus or a primitive element")
        } else if (has_call && !self.gives_modulus)
            || (!self.gives_field && (has_letter || speaks_of(OF_FIELDS, rest)))
        {
            Some("may name a field")
        } else if speaks_of(OF_REPRESENTATIONS, rest) || rest.contains("repr=") {
            Some("may say how the entries are written")
        } else {
            self.has_values_in_a_row().then_some("could be data")
        }
    }

    fn has_values_in_a_row(&self) -> bool {
        // A call often has two numbers as its arguments.
        let needed = if self.role == Role::Command { 3 } else { 2 };
        let words = self.rest.split(|c| " ,;|&=:[]()".contains(c)).filter(|word| !word.is_empty());
        let is_value = |word: &str| {
            word.chars().all(|c| c.is_ascii_digit() || c == '?')
                || word.starts_with("0x")
                || (word.len() > 1 && word.chars().all(|c| c.is_ascii_hexdigit()))
                || (self.role != Role::Description && word.contains(['^', '+']))
        };
        let values: Vec<bool> = words.map(is_value).collect();
        values.windows(needed).any(|run| !run.contains(&false))
    }

    /// Whether the rest only names or wraps a value, as `r =`, `print(r)` and `array([…])` do.
    fn is_harmless(&self) -> bool {
        let rest = self.rest_without_idle();
        let is_word = |word: &&str| {
            word.len() > 1
                && word.trim_end_matches([',', '.', ':']).chars().all(char::is_alphabetic)
        };
        let is_prose = rest.split(' ').filter(is_word).count() > 2;
        let is_frame = rest.contains(['=', '…'])
            || rest.trim_end().ends_with(':')
            || ["```", "\\begin", "\\end"].iter().any(|start| self.written.starts_with(start))
            || self.gives_field
            || self.gives_modulus
            || !rest.contains(|c: char| c.is_alphanumeric() || c == '?');
        match self.role {
            Role::Description => true,
            _ if has_number(&rest) => false,
            Role::Command => true,
            _ => is_frame && !is_prose && !acts_on_matrix(&rest),
        }
    }
}

fn has_number(text: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .any(|word| word.starts_with(char::is_numeric))
}

/// Whether the text around a matrix, which is shown as dots, has arithmetic, a call that is more
/// than a wrapper, or a letter that could be one more entry.
fn acts_on_matrix(text: &str) -> bool {
    let Some((before, _)) = text.split_once('…') else { return false };
    let value = before.rfind(['=', ':']).map_or(text, |end| &text[end + 1..]);
    let is_call = |(name, after): (&str, &str)| {
        let encloses = after.starts_with(OPENERS)
            && brackets::group(after).is_none_or(|(inner, _)| inner.contains('…'));
        let is_wrapper =
            name.len() == 1 || WRAPPERS.iter().any(|part| name.to_lowercase().contains(part));
        encloses && !is_wrapper
    };
    let outside: String = brackets::outside(value).map(|(_, character)| character).collect();
    let is_entry = |word: &str| word.chars().count() == 1 && word.starts_with(char::is_lowercase);
    value.contains(['*', '+', '-', '/'])
        || value.contains("^([")
        || names::all(value).take(MOST_NAMES).any(is_call)
        || outside.split([' ', ',', ';']).any(is_entry)
}
