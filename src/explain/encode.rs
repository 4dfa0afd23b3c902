//! The encode stage, and the inspector that says how an entry was computed.

use super::notation::Speller;
use super::scene::Scene;
use super::{Folding, Grid, Polynomial, Reading, RowKind, Space, Tiles, data};
use crate::algebra::Linearized;
use crate::decode::system::Interpolant;
use crate::field::Element;
use crate::scenario::Instance;

const MOST_SYMBOLS: usize = 8;
const MOST_POLYNOMIALS: usize = 3;
const MOST_TERMS: usize = 5;

data! {
    pub struct EncodeView {
        /// The first symbols, as they were understood.
        pub symbols: Vec<Reading>,
        /// Every symbol in decimal, for editing.
        pub message: Vec<String>,
        pub f: Polynomial,
        /// The next few polynomials of an interleaved message.
        pub others: Vec<Polynomial>,
        /// The first check symbols of a subcode, each with its place among the coefficients.
        pub checks: Vec<(usize, String)>,
        pub codeword: Grid,
        pub tiles: Tiles,
        pub folding: Option<Folding>,
        /// What the inspector shows until the reader points somewhere.
        pub first: Option<Inspection>,
    }

    #[derive(Copy)]
    pub enum Target {
        Sent { row: usize, block: usize },
        Received { row: usize, block: usize },
        /// A corner of a picture of tiles.
        Vector(Space, usize),
    }

    pub enum Inspection {
        Sent {
            row: usize,
            block: usize,
            value: Reading,
            /// What f was applied to. The x block has no such thing.
            argument: Option<String>,
            /// For the first j: u_j, the argument's j-th conjugate, and their product.
            terms: Vec<[String; 3]>,
        },
        Received { row: usize, block: usize, value: Reading, expected: String },
        Vector {
            space: Space,
            corner: usize,
            kind: RowKind,
            /// The rows that make it, each with its digit. They are sent ones if it was erased.
            terms: Vec<(usize, u32)>,
            /// The corners that are passed in adding them up.
            walk: Vec<usize>,
            values: Vec<String>,
        },
    }
}

pub(super) fn view(instance: &Instance, speller: Speller) -> EncodeView {
    let Instance { code, message, codeword, .. } = instance;
    let (parameters, coefficients) = (code.parameters, code.coefficients(message));
    let spell = |f: Linearized| speller.interpolant(&Interpolant(vec![f]));
    let is_check = |place: &usize| {
        parameters.block().is_some_and(|block| place % block + parameters.s() > block)
    };
    let checks = (0..coefficients.len()).filter(is_check).take(MOST_TERMS);
    EncodeView {
        symbols: message.iter().take(MOST_SYMBOLS).map(|symbol| speller.reading(symbol)).collect(),
        message: code.field.decimals(message),
        f: spell(polynomial_of(instance, parameters.first_y())),
        others: code
            .split_polynomials(&coefficients)
            .take(MOST_POLYNOMIALS)
            .skip(1)
            .map(spell)
            .collect(),
        checks: checks.map(|place| (place, speller.element(&coefficients[place]))).collect(),
        codeword: Grid::of_word(code, speller, codeword),
        tiles: Scene::new(instance, Space::Sent).map_or_else(
            || Tiles::of_dimensions(code.field.q(), [codeword.len(), 0, 0], true),
            |scene| scene.tiles,
        ),
        folding: Folding::new(instance, speller, codeword),
        first: inspect(
            instance,
            speller,
            Target::Sent { row: 1.min(codeword.len() - 1), block: code.parameters.first_y() },
        ),
    }
}

/// `None` if there is nothing at the target.
pub(super) fn inspect(instance: &Instance, speller: Speller, target: Target) -> Option<Inspection> {
    let Instance { code, message, codeword, places, .. } = instance;
    let field = &*code.field;
    Some(match target {
        Target::Sent { row, block } => {
            let value = speller.reading(codeword.get(row)?.get(block)?);
            let argument = argument(instance, row, block);
            let conjugates =
                argument.map_or_else(Vec::new, |argument| field.conjugates(&argument, MOST_TERMS));
            let Linearized(coefficients) = polynomial_of(instance, block);
            let terms = coefficients.iter().zip(conjugates).map(|(symbol, conjugate)| {
                [*symbol, conjugate, field.multiply(symbol, &conjugate)]
                    .map(|element| speller.element(&element))
            });
            let argument = argument.map(|argument| speller.element(&argument));
            Inspection::Sent { row, block, value, argument, terms: terms.collect() }
        }
        Target::Received { row, block } => {
            let packet = places.get(row)?.as_ref()?;
            let value = speller.reading(packet.get(block)?);
            let expected = match code.parameters.fixed_rows() {
                Some(_) => codeword[row][block],
                None => code.expected_rows(message, std::slice::from_ref(packet))[0][block],
            };
            Inspection::Received { row, block, value, expected: speller.element(&expected) }
        }
        Target::Vector(space, corner) => {
            let scene = Scene::new(instance, space)?;
            let (terms, walk) = scene.recipe(corner)?;
            let values = speller.row(&scene.vector(corner), MOST_SYMBOLS);
            Inspection::Vector {
                space,
                corner,
                kind: scene.tiles.kind(corner),
                terms,
                walk,
                values,
            }
        }
    })
}

/// The polynomial whose values fill a block of the codeword.
fn polynomial_of(Instance { code, message, .. }: &Instance, block: usize) -> Linearized {
    let number = code.parameters.polynomial_in(block);
    let coefficients = code.coefficients(message);
    code.split_polynomials(&coefficients).nth(number).unwrap_or(Linearized(Vec::new()))
}

fn argument(instance: &Instance, row: usize, block: usize) -> Option<Element> {
    let Instance { code, codeword, .. } = instance;
    let is_y = block >= code.parameters.first_y();
    is_y.then(|| (code.parameters.definition().argument)(code, codeword, row, block))
}
