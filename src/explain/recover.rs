//! The recover stage: each coefficient's equation, or for the list-L code the search tree.

use super::notation::Speller;
use super::{Outcome, Polynomial, data, window};
use crate::code::{Parameters, RecoveryKind};
use crate::decode::recovery::{Equation, Recovery};
use crate::decode::{Phase, Progress, root_search};
use crate::error::Result;
use crate::field::Element;
use crate::scenario::Run;

/// A system is written out with its numbers if it has at most so many equations and symbols.
const MOST_EQUATIONS: usize = 12;
const MOST_SYMBOLS: usize = 6;

data! {
    pub struct RecoverView {
        pub step: usize,
        pub steps: usize,
        /// The Q of the current equation, and whether its equations are those of a q-th root of it.
        pub interpolant: Polynomial,
        pub is_lowered: bool,
        /// Whether `equations` has every term of the system on show: that Q's equations, or those of
        /// all Q where they are taken power by power.
        pub is_written_out: bool,
        /// How many Q are used.
        pub interpolants: usize,
        /// The symbols that have been set free so far.
        pub free: Vec<usize>,
        /// The equations near the current one, from this index on.
        pub first_equation: usize,
        pub equations: Vec<EquationView>,
        /// The dimension after each equation.
        pub dimensions: Vec<Option<usize>>,
        /// For the list-L code: the whole tree. Step i reaches node i.
        pub tree: Vec<TreeNode>,
    }

    pub struct EquationView {
        pub interpolant: usize,
        pub index: usize,
        /// The place of the symbol that it gave, or else of u_i. Places count through the k
        /// coefficients of each polynomial in turn.
        pub place: usize,
        /// That symbol's formula.
        pub symbol: String,
        k: usize,
        pub constant: String,
        /// The last other terms: the symbol's place, the factor, and the symbol. Any before them are summed.
        pub terms: Vec<(usize, String, String)>,
        pub omitted: Option<String>,
        /// A(γ^\[i\]), if u_i is new here.
        pub lead: Option<String>,
        pub outcome: Outcome,
        /// The sum of all its terms but that of u_i, before it was imposed.
        pub known: String,
        /// u_i if it was solved, else the equation's left side before it was imposed.
        pub value: String,
        /// The first symbols after this equation. `None` for one that can still vary.
        pub symbols: Vec<Option<String>>,
    }

    pub struct TreeNode {
        pub parent: Option<usize>,
        pub depth: usize,
        pub symbol: String,
        /// The nonzero terms of Q(0, Y) here, as power and coefficient.
        pub slice: Vec<(usize, String)>,
        pub is_root: bool,
        pub is_sent: bool,
    }
}

/// A run of recovery. It has one short record for each equation, so it is kept whole.
#[derive(Default)]
pub(super) struct Trace {
    equations: Vec<EquationView>,
    dimensions: Vec<Option<usize>>,
    tree: Vec<TreeNode>,
    /// What an exercise asks at each step: the symbol if one division gives it, else the left side.
    pub values: Vec<Element>,
}

impl Trace {
    pub fn new(run: &Run, speller: Speller, progress: Progress) -> Result<Self> {
        match run.instance.code.parameters.recovery() {
            RecoveryKind::Linear => Self::of_equations(run, speller, progress),
            RecoveryKind::RootSearch => Ok(Self::of_tree(run, speller)),
        }
    }

    fn of_tree(run: &Run, speller: Speller) -> Self {
        let (code, least) = (&run.instance.code, &run.decoding.solved.generators[0]);
        let mut trace = Self::default();
        for node in root_search::search(&code.field, least, code.parameters.k()) {
            let symbol = node.symbols.last();
            trace.values.extend(symbol);
            trace.tree.push(TreeNode {
                parent: node.parent,
                depth: node.symbols.len(),
                symbol: symbol.map(|symbol| speller.element(symbol)).unwrap_or_default(),
                slice: (node.slice.iter().enumerate().filter(|(_, value)| !value.is_zero()))
                    .map(|(power, value)| (power, speller.element(value)))
                    .collect(),
                is_root: node.is_root && run.decoding.is_solution(&node.symbols),
                is_sent: node.symbols == run.instance.message,
            });
        }
        trace
    }

    fn of_equations(run: &Run, speller: Speller, progress: Progress) -> Result<Self> {
        let mut recovery = Recovery::new(&run.instance.code, run.decoding.solved.interpolants());
        let (mut trace, mut equation) = (Self::default(), Equation::default());
        while recovery.write_next(&mut equation) {
            progress(Phase::Recovering, recovery.done(), recovery.length());
            trace.record(run.instance.code.parameters, &mut recovery, &equation, speller)?;
        }
        Ok(trace)
    }

    fn record(
        &mut self,
        code: Parameters,
        recovery: &mut Recovery,
        equation: &Equation,
        speller: Speller,
    ) -> Result<()> {
        let (field, index) = (speller.field, equation.index);
        let offset = recovery.offset().unwrap_or_default().to_vec();
        let left_side = recovery.left_side(equation);
        let outcome = recovery.impose(equation)?;

        let new = recovery.solved().or(equation.leads().next().map(|(place, _)| place));
        let lead = equation.leads().find(|&(place, _)| Some(place) == new).map(|(_, lead)| lead);
        let others: Vec<_> =
            equation.terms().filter(|&(place, _)| lead.is_none() || Some(place) != new).collect();
        let most = if offset.len() <= MOST_SYMBOLS { MOST_SYMBOLS } else { 3 };
        let listed = &others[others.len().saturating_sub(most)..];
        let without = |rest: Element, &(place, factor): &(usize, &Element)| {
            let raised =
                (0..equation.raisings(place)).fold(offset[place], |u, _| field.frobenius(&u));
            field.subtract(&rest, &field.multiply(factor, &raised))
        };
        let omitted = listed.iter().fold(field.subtract(&left_side, &equation.constant), without);

        let offset_after = recovery.offset().unwrap_or_default();
        let value = recovery.solved().map_or(left_side, |place| offset_after[place]);
        let symbols = offset_after.iter().enumerate().take(MOST_SYMBOLS);
        let is_known = |place: usize| recovery.has_reached(place) && !recovery.varies(place);
        let mut symbols: Vec<_> = symbols
            .map(|(place, symbol)| is_known(place).then(|| speller.element(symbol)))
            .collect();
        while symbols.len().checked_sub(1).is_some_and(|last| !recovery.has_reached(last)) {
            symbols.pop();
        }
        self.equations.push(EquationView {
            interpolant: equation.interpolant,
            index,
            place: new.unwrap_or(index),
            symbol: code.symbol_name(new.unwrap_or(index)),
            k: code.k(),
            constant: speller.element(&equation.constant),
            omitted: (listed.len() < others.len()).then(|| speller.element(&omitted)),
            terms: (listed.iter())
                .map(|&(place, factor)| {
                    (place, speller.element(factor), speller.element(&offset[place]))
                })
                .collect(),
            lead: lead.map(|lead| speller.element(lead)),
            outcome,
            known: speller.element(&left_side),
            value: speller.element(&value),
            symbols,
        });
        self.dimensions.push(recovery.dimension());
        self.values.push(if lead.is_some() { value } else { left_side });
        Ok(())
    }

    pub fn view(&self, run: &Run, speller: Speller, step: u32) -> RecoverView {
        let step = self.values.len().min(step as usize);
        let shown = window(self.equations.len(), step.saturating_sub(1), 2 * MOST_EQUATIONS + 1);
        let taken = self.equations.get(..step).unwrap_or_default();
        let q = &run.decoding.solved.generators[taken.last().map_or(0, |last| last.interpolant)];
        let d = run.decoding.solved.system.monomials.bound;
        let code = run.instance.code.parameters;
        let interpolants = run.decoding.solved.interpolants().len();
        let rows = if code.polynomials() > 1 { d * interpolants } else { d };
        let free = taken.iter().filter(|equation| equation.outcome == Outcome::Free);
        RecoverView {
            step,
            steps: self.values.len(),
            interpolant: speller.interpolant(q),
            is_lowered: q.0.iter().all(|part| part.0.first().is_none_or(Element::is_zero)),
            interpolants,
            is_written_out: rows <= MOST_EQUATIONS && code.polynomials() * code.k() <= MOST_SYMBOLS,
            free: free.map(|equation| equation.index).collect(),
            first_equation: shown.start,
            equations: self.equations[shown].to_vec(),
            dimensions: self.dimensions.clone(),
            tree: self.tree.clone(),
        }
    }
}

impl EquationView {
    /// How often the symbol in a place is raised to the power q.
    pub fn raisings(&self, place: usize) -> usize {
        self.index - place % self.k
    }
}

impl RecoverView {
    /// The equation of the step with this number, from 1.
    pub fn equation(&self, step: usize) -> Option<&EquationView> {
        self.equations.get(step.checked_sub(1 + self.first_equation)?)
    }
}
