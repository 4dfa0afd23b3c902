//! A binary code with 256 messages, written out whole. Every element is its integer.

use crate::algebra::{Linearized, Row, matrix};
use crate::decode::system::Interpolant;
use crate::explain::data;
use crate::field::{Element, Field};
use crate::scenario::Run;

const SIZE: u32 = 16;
/// The messages that the reader may put into Q, beside the sent one.
const WRONG_MESSAGES: [[u32; 2]; 2] = [[1, 0], [11, 6]];

data! {
    #[derive(Default)]
    pub struct Tables {
        pub products: Vec<Vec<u32>>,
        pub gamma: u32,
        pub message: Vec<u32>,
        /// f at every element.
        pub graph: Vec<u32>,
        /// Every sum of the packets. Bit i of the index tells whether packet i is in it.
        pub sent_sums: Vec<Vec<u32>>,
        pub received_sums: Vec<Vec<u32>>,
        pub sent: Vec<Vec<u32>>,
        pub received: Vec<Vec<u32>>,
        /// For 0, 1, 2, … of the code's points: the least polynomial with those roots, and all its
        /// roots.
        pub vanishing: Vec<(Vec<u32>, Vec<u32>)>,
        /// Q's terms, as part and q-degree, with their coefficients.
        pub slots: Vec<(usize, usize)>,
        pub q: Vec<u32>,
        /// Each term's value at each received packet.
        pub equations: Vec<Vec<u32>>,
        /// The dimension of the Q that are zero at the first 0, 1, 2, … packets.
        pub freedom: Vec<usize>,
        pub trials: Vec<Trial>,
        /// For each coefficient of E: its constant, then the factor of each symbol's power.
        pub triangle: Vec<Vec<u32>>,
        /// For each message, at 16·u_0 + u_1: the dimensions that its codeword shares with U.
        pub shared: Vec<usize>,
        /// Messages, by that index.
        pub solutions: Vec<usize>,
        pub list: Vec<usize>,
        /// Those that Y_1 + Y_2 leaves if the second block only repeats the first.
        pub solutions_without_gamma: Vec<usize>,
        /// For each message, the errors that would explain what arrived. Of a word in the rank
        /// metric, this is all that is written out.
        pub distances: Vec<usize>,
    }

    /// A message put into Q.
    pub struct Trial {
        pub message: Vec<u32>,
        /// The coefficients that each of Q's terms gives, and their sums.
        pub terms: Vec<Vec<u32>>,
        pub e: Vec<u32>,
    }
}

fn integer(field: &Field, element: &Element) -> u32 {
    field.coefficients(element).into_iter().rev().fold(0, |high, digit| 2 * high + digit)
}

/// How many unknowns stay free after each of the equations, over the whole field.
fn freedom(field: &Field, unknowns: usize, equations: &[Row]) -> Vec<usize> {
    let basis = field.powers(&field.x(), field.degree());
    let after = |count: usize| {
        let multiples = |row| basis.iter().map(move |unit| field.scaled(unit, row));
        let rows: Vec<Row> =
            equations[..count].iter().map(Vec::as_slice).flat_map(multiples).collect();
        unknowns - if count == 0 { 0 } else { matrix::rank(field, &rows) / field.degree() }
    };
    (0..=equations.len()).map(after).collect()
}

impl Tables {
    pub fn times(&self, a: u32, b: u32) -> u32 {
        self.products[a as usize][b as usize]
    }

    pub fn square(&self, a: u32) -> u32 {
        self.times(a, a)
    }

    /// a/b, or zero if b is zero.
    pub fn over(&self, a: u32, b: u32) -> u32 {
        (0..SIZE).find(|&quotient| self.times(quotient, b) == a).unwrap_or(0)
    }

    /// The equations after so many columns are cleared below the diagonal. No rows are swapped.
    pub fn eliminated(&self, columns: usize) -> Vec<Vec<u32>> {
        let mut rows = self.equations.clone();
        for column in 0..columns {
            let pivot = rows[column].clone();
            for row in &mut rows[column + 1..] {
                let factor = self.over(row[column], pivot[column]);
                for (entry, &above) in row.iter_mut().zip(&pivot) {
                    *entry ^= self.times(factor, above);
                }
            }
        }
        rows
    }

    pub(in crate::explain) fn new(run: &Run) -> Self {
        let (instance, solved) = (&run.instance, &run.decoding.solved);
        let (code, field) = (&instance.code, &*instance.code.field);
        if (field.q(), field.degree(), code.parameters.k()) != (2, 4, 2) {
            return Self::default();
        }
        let all: Row = (0..SIZE).filter_map(|number| field.element(&number.into())).collect();
        let messages: Vec<[Element; 2]> =
            all.iter().flat_map(|&first| all.iter().map(move |&second| [first, second])).collect();
        let damage: Vec<_> =
            messages.iter().map(|message| code.measure(message, &solved.system.rows)).collect();
        let distances = damage.iter().map(|damage| damage.errors).collect();
        if code.parameters.fixed_rows().is_some() {
            return Self { distances, ..Self::default() };
        }
        let spell = |row: &[Element]| row.iter().map(|it| integer(field, it)).collect::<Vec<_>>();
        let spell_all = |rows: &[Row]| rows.iter().map(|row| spell(row)).collect::<Vec<_>>();
        let sums = |rows: &[Row]| {
            let bits = |mask: u32| (0..rows.len()).map(move |bit| mask >> bit & 1);
            let sum = |mask| spell(&matrix::combine(field, bits(mask), rows));
            (0..1 << rows.len()).map(sum).collect()
        };
        let vanishing = |count: usize| {
            let polynomial = Linearized::vanishing_on(field, &code.points[..count]);
            let values = polynomial.evaluate(field, &all);
            (spell(&polynomial.0), (0..SIZE).filter(|&a| values[a as usize].is_zero()).collect())
        };

        let (q, monomials, received) =
            (&solved.generators[0], &solved.system.monomials, instance.received());
        let mut slots: Vec<_> = monomials.below(monomials.bound).collect();
        slots.sort_unstable();
        let with_terms = |terms: &[((usize, usize), Element)]| {
            let mut polynomial = monomials.interpolant(&[], monomials.bound);
            terms.iter().for_each(|&((part, power), value)| polynomial.0[part].0[power] = value);
            polynomial
        };
        let coefficient = |&(part, power): &(usize, usize)| q.0[part].0[power];
        let column = |&slot: &_| with_terms(&[(slot, Element::ONE)]).evaluate(field, &received);
        let equations = matrix::transpose(&slots.iter().map(column).collect::<Vec<_>>());
        let put_in = |message: &[Element]| code.substitutes(message);
        let e = |q: &Interpolant, message: &[Element]| {
            q.substitute(field, &put_in(message), monomials.bound).0
        };
        let trial = |message: Row| {
            let term = |slot: &_| spell(&e(&with_terms(&[(*slot, coefficient(slot))]), &message));
            let terms = slots.iter().map(term).collect();
            Trial { message: spell(&message), terms, e: spell(&e(q, &message)) }
        };
        let [far, near] = WRONG_MESSAGES.map(|message| message.map(|at| all[at as usize]).to_vec());
        // Every power of one is one, so a symbol of one shows its factors.
        let constants = e(q, &[all[0], all[0]]);
        let factors = [[all[1], all[0]], [all[0], all[1]]].map(|unit| {
            e(q, &unit).iter().zip(&constants).map(|(a, b)| field.subtract(a, b)).collect::<Row>()
        });

        let those = |holds: &dyn Fn(&[Element]) -> bool| {
            (0..messages.len()).filter(|&index| holds(&messages[index])).collect::<Vec<_>>()
        };
        let repeat = (code.parameters.variables() == 2)
            .then(|| with_terms(&[((1, 0), Element::ONE), ((2, 0), Element::ONE)]));
        let list = run.decoding.found();
        Self {
            products: all.iter().map(|a| spell(&field.scaled(a, &all))).collect(),
            gamma: integer(field, &code.gamma),
            message: spell(&instance.message),
            graph: spell(&Linearized(instance.message.clone()).evaluate(field, &all)),
            sent_sums: sums(&instance.codeword),
            received_sums: sums(&received),
            sent: spell_all(&instance.codeword),
            received: spell_all(&received),
            vanishing: (0..=code.points.len()).map(vanishing).collect(),
            q: spell(&slots.iter().map(coefficient).collect::<Row>()),
            freedom: freedom(field, slots.len(), &equations),
            equations: spell_all(&equations),
            trials: [far, instance.message.clone(), near].map(trial).into(),
            triangle: spell_all(&matrix::transpose(&[&[constants], &factors[..]].concat())),
            shared: damage.iter().map(|damage| code.parameters.n() - damage.erasures).collect(),
            solutions: those(&|message| run.decoding.is_solution(message)),
            list: those(&|message| list.iter().any(|member| member == message)),
            solutions_without_gamma: repeat.map_or_else(Vec::new, |q| {
                those(&|message| {
                    let mut repeated = put_in(message);
                    repeated[2] = repeated[1].clone();
                    q.substitute(field, &repeated, monomials.bound).degree().is_none()
                })
            }),
            slots,
            distances,
        }
    }
}
