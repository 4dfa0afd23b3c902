//! E(X), which is Q with a message put in: for the sent message, and for the reader's guess.

use super::notation::Speller;
use super::scene::is_blind;
use super::{Polynomial, data};
use crate::algebra::{Linearized, Row, Span, matrix};
use crate::code::Letter;
use crate::decode::system::Interpolant;
use crate::field::Element;
use crate::scenario::Run;

/// A field is plotted whole up to the first size, and in part up to the second.
const WHOLE_FIELD: u32 = 256;
const PLOTTED_FIELD: u32 = 1 << 16;
const PART: u32 = 64;

data! {
    pub struct RootsView {
        /// `None` in the receiver's view.
        pub sent: Option<Substitution>,
        pub guess: Substitution,
        /// The guess in decimal, for editing.
        pub symbols: Vec<String>,
        /// Why the guess of the link is not the one that is shown.
        pub fault: Option<String>,
        /// How many values a symbol can take, or fewer if that is very many.
        pub alphabet: u32,
        /// The x that are plotted, in the order of their integers. None if the field is large.
        pub xs: Vec<String>,
        pub is_whole_field: bool,
    }

    pub struct Substitution {
        /// The first polynomial of the message.
        pub f: Polynomial,
        pub e: Polynomial,
        /// E's q-degree. `None` if E is the zero polynomial.
        pub degree: Option<usize>,
        /// The independent roots that E is sure of, as the message agrees with what arrived.
        pub forced: usize,
        /// Those counted with their multiplicity, where that is proved.
        pub counted: usize,
        /// The independent roots that E has in the field.
        pub roots: usize,
        /// One for each plotted x.
        pub values: Vec<Sample>,
    }

    pub struct Sample {
        pub value: String,
        /// The value's integer as a share of the largest, in 255ths, rounded up.
        pub height: u8,
        /// Whether the message's point at this x is a combination of the received points.
        pub is_forced: bool,
    }
}

impl RootsView {
    pub(super) fn new(run: &Run, speller: Speller) -> Self {
        let (instance, code) = (&run.instance, &run.instance.code);
        let (field, parameters) = (&*code.field, code.parameters);
        let size = field.q().saturating_pow(field.degree() as u32);
        let plotted = match size {
            ..=WHOLE_FIELD => size,
            _ if size <= PLOTTED_FIELD => PART,
            _ => 0,
        };
        let xs: Row = (0..plotted).filter_map(|x| field.element(&x.into())).collect();
        let (guess, fault) = match guess(run) {
            Ok(guess) => (guess, None),
            Err(fault) => (first_guess(run), Some(fault)),
        };
        let substitute = |message: &Row| Substitution::new(run, speller, message, &xs);
        Self {
            sent: (!is_blind(instance)).then(|| substitute(&instance.message)),
            guess: substitute(&guess),
            symbols: field.decimals(&guess),
            fault,
            alphabet: field.q().saturating_pow(parameters.symbol_digits() as u32),
            xs: speller.row(&xs, xs.len()),
            is_whole_field: plotted == size,
        }
    }
}

/// f(X) = X, or 0 if that was sent and may be told.
fn first_guess(run: &Run) -> Row {
    let mut guess = vec![Element::ZERO; run.instance.message.len()];
    guess[0] = Element::ONE;
    if guess == run.instance.message && !is_blind(&run.instance) {
        guess[0] = Element::ZERO;
    }
    guess
}

fn guess(run: &Run) -> Result<Row, String> {
    let (code, numerals) = (&run.instance.code, &run.instance.scenario.settings.guess);
    if numerals.is_empty() {
        return Ok(first_guess(run));
    }
    let symbols = numerals.iter().map(|numeral| code.element(numeral.as_str()));
    let checked = |guess: Row| code.check_message(&guess).map(|()| guess);
    symbols.collect::<crate::error::Result<Row>>().and_then(checked).map_err(|e| e.to_string())
}

impl Substitution {
    fn new(run: &Run, speller: Speller, message: &Row, xs: &[Element]) -> Self {
        let (code, solved) = (&run.instance.code, &run.decoding.solved);
        let (field, arguments) = (&*code.field, code.substitutes(message));
        let e = solved.generators[0].substitute(field, &arguments, solved.system.monomials.bound);
        let units: Row = (0..field.degree()).map(|index| field.unit(index, 1)).collect();
        let rank = |_| matrix::rank(field, &matrix::transpose(&[e.evaluate(field, &units)]));
        let damage = code.measure(message, &solved.system.rows);
        let forced = code.parameters.with(Letter::C, 1).sure_roots(damage);
        let spell =
            |polynomial: &Linearized| speller.interpolant(&Interpolant(vec![polynomial.clone()]));
        Self {
            f: spell(&arguments[1]),
            e: spell(&e),
            degree: e.degree(),
            forced,
            counted: forced.max(code.parameters.sure_roots(damage)),
            roots: field.degree() - e.degree().map_or(0, rank),
            values: if xs.is_empty() { Vec::new() } else { plot(run, speller, &arguments, &e, xs) },
        }
    }
}

fn plot(
    run: &Run,
    speller: Speller,
    arguments: &[Linearized],
    e: &Linearized,
    xs: &[Element],
) -> Vec<Sample> {
    let field = speller.field;
    let received = Span::of(field, arguments.len(), &run.decoding.solved.system.points);
    let columns: Vec<Row> = arguments.iter().map(|argument| argument.evaluate(field, xs)).collect();
    let largest = field.q().pow(field.degree() as u32) - 1;
    let sample = |(value, mut point): (&Element, Row)| {
        let digits = field.coefficients(value).into_iter().rev();
        let integer = digits.fold(0, |high, digit| high * field.prime() + digit);
        Sample {
            value: speller.element(value),
            height: (integer * 255).div_ceil(largest) as u8,
            is_forced: received.reduce(field, &mut point),
        }
    };
    e.evaluate(field, xs).iter().zip(matrix::transpose(&columns)).map(sample).collect()
}
