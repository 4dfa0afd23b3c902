//! Every message of a small code, by its distance from a word. No decoder takes part.

use crate::algebra::{Row, Span};
use crate::code::{Code, Damage, Parameters, RecoveryKind, arrived};
use crate::decode::{Phase, Progress};
use crate::error::{Result, require_within_limit};
use crate::field::Element;
use crate::limits::MAX_COUNTED_MESSAGES;

impl Code {
    /// Counts all messages by the errors t that would turn their codewords into `received`.
    ///
    /// The count for t is at index t. The code may have at most 2^20 messages.
    ///
    /// ```
    /// use subspace_explorer::{Code, Parameters};
    ///
    /// let code = Code::new(Parameters::gabidulin(2, 4, 4, 2))?;
    /// let codeword = code.encode(&code.random_message(1))?;
    /// assert_eq!(code.count_by_distance(&codeword)?, [1, 0, 0, 225, 30]);
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn count_by_distance(&self, received: &[Vec<Element>]) -> Result<Vec<u32>> {
        self.check_word(received)?;
        Ok(Census::new(self, &self.essential_rows(received), 0, &mut |_, _, _| ())?.counts)
    }
}

pub(crate) struct Census {
    /// Indexed by t.
    pub counts: Vec<u32>,
    /// The first few messages at each t.
    pub samples: Vec<Vec<Row>>,
}

impl Census {
    /// Keeps up to `kept` messages of each distance from these essential rows.
    pub fn new(code: &Code, rows: &[Row], kept: usize, progress: Progress) -> Result<Self> {
        let all = message_count(&code.parameters)? as usize;
        let distances = arrived(rows) + 1;
        let (mut counts, mut samples) = (vec![0; distances], vec![Vec::new(); distances]);
        let (zero, mut done) = (zero_message(&code.parameters), 0_usize);
        walk(code, rows, &zero, zero.len(), &mut |message, distance| {
            if done.is_multiple_of(256) {
                progress(Phase::Listing, done, all);
            }
            done += 1;
            counts[distance] += 1;
            if samples[distance].len() < kept {
                samples[distance].push(message.to_vec());
            }
        });
        Ok(Self { counts, samples })
    }
}

/// The distances that mean something for a word with so many essential rows that arrived.
pub(crate) struct Radii {
    /// No word has two messages this near.
    pub unique: Option<usize>,
    pub list: Option<usize>,
    /// Past it, the rows that agree hold fewer digits than a message has.
    pub singleton: Option<usize>,
}

impl Radii {
    /// The code is small enough for a census.
    pub fn new(code: &Code, rows: usize) -> Self {
        let parameters = &code.parameters;
        // A subspace with more dimensions than a codeword is at least that far from every one.
        let damage = |errors: usize| match errors + parameters.rows() < rows {
            true => Damage { errors, erasures: 0 },
            false => code.damage_from(errors, rows),
        };
        let last = |holds: &dyn Fn(Damage) -> bool| (0..=rows).rev().find(|&t| holds(damage(t)));
        let least = least_distance(code);
        let is_unique = |Damage { errors, erasures }| match least {
            Some(least) => parameters.metric().error_cost() * errors + erasures < least,
            None => Some(errors) <= parameters.unique_radius(erasures),
        };
        let row_digits = parameters.y_blocks() * code.field.degree();
        Self {
            unique: last(&is_unique),
            list: last(&|damage| parameters.guarantees(damage)),
            singleton: rows.checked_sub(parameters.message_digits().div_ceil(row_digits)),
        }
    }
}

fn zero_message(parameters: &Parameters) -> Row {
    vec![Element::ZERO; parameters.message_symbols()]
}

fn message_count(parameters: &Parameters) -> Result<u64> {
    let (q, digits) = (parameters.q(), parameters.message_digits());
    let count = u64::from(q).saturating_pow(digits as u32);
    require_within_limit!(
        count <= MAX_COUNTED_MESSAGES,
        "k",
        "This code has {q}^{digits} messages, past the limit of 2^{} that can be counted.",
        MAX_COUNTED_MESSAGES.ilog2()
    );
    Ok(count)
}

/// The least t between two codewords of a linear code. A multiple of a message is as far from zero
/// as the message is, so only those whose last nonzero symbol is 1 are tried.
fn least_distance(code: &Code) -> Option<usize> {
    let zero = zero_message(&code.parameters);
    let (rows, mut least) = (code.codeword(&zero), code.parameters.rows());
    (code.parameters.recovery() == RecoveryKind::Linear).then(|| {
        for last in 0..zero.len() {
            let mut first = zero.clone();
            first[last] = Element::ONE;
            walk(code, &rows, &first, last, &mut |_, distance| least = least.min(distance));
        }
        least
    })
}

/// Visits each message that differs from `first` in the first `free` symbols only, with its t.
///
/// The messages turn over like an odometer with a wheel for each digit modulo p. In a linear code
/// a turn adds the same to the residual each time, so nothing is encoded on the way.
fn walk(
    code: &Code,
    rows: &[Row],
    first: &[Element],
    free: usize,
    visit: &mut dyn FnMut(&[Element], usize),
) {
    let (field, parameters, length) = (&*code.field, &code.parameters, first.len());
    let (prime, width, first_y) = (field.prime(), parameters.row_width(), parameters.first_y());
    let extend = |message: &[Element]| [message, &code.residual(message, rows).concat()].concat();
    let mut state = extend(first);
    let mut turns = Vec::new();
    for symbol in 0..free {
        for coordinate in 0..parameters.symbol_digits() {
            for place in 0..field.q().ilog(prime) {
                let mut next = first.to_vec();
                next[symbol] = field.add(&next[symbol], &field.unit(coordinate, prime.pow(place)));
                let mut turn = extend(&next);
                field.subtract_scaled(&mut turn, &Element::ONE, &state);
                turns.push(turn);
            }
        }
    }
    let mut errors = Span::new(width - first_y);
    for number in 1..=prime.pow(turns.len() as u32) {
        if parameters.recovery() != RecoveryKind::Linear {
            state = extend(&state[..length]);
        }
        errors.clear();
        for row in state[length..].chunks(width) {
            errors.insert(field, &row[first_y..]);
        }
        visit(&state[..length], errors.dimension());
        let mut carried = number;
        for turn in &turns {
            field.add_scaled(&mut state, &Element::ONE, turn);
            if !carried.is_multiple_of(prime) {
                break;
            }
            carried /= prime;
        }
    }
}
