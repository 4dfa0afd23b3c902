//! What an exercise asks at each step of the decoder, and how its answer is worked out.

use crate::views::ui::Ui;
use crate::widgets::math;
use crate::wording::{candidate_name, count, equation_formula, slice_formula};
use subspace_explorer::explain::{EquationView, GaussView, Method, Outcome, Polynomial, Question};

/// All but `expression` is prose.
#[derive(Clone, PartialEq)]
pub struct Wording {
    pub ask: String,
    pub hint: String,
    /// What "Show me" says, and the arithmetic that it then works out.
    pub working: String,
    pub expression: Option<String>,
}

const ARITHMETIC: &str = "$a^{[i]}$ is $a$ to the power $q^i$. The calculator reads it as 11^[1].";

pub fn wording(ui: &Ui, question: Question) -> Option<Wording> {
    let snapshot = &ui.snapshot;
    match (question, snapshot.interpolate.as_ref()) {
        (Question::DegreeBound, _) => Some(degree_bound(ui)),
        (Question::Recovery, _) => recovery(ui),
        (Question::Discrepancy { part }, Some(view)) => {
            let Method::Koetter(rows) = &view.method else { return None };
            let point = view.points.get(view.step - view.first_point)?;
            Some(discrepancy(part, rows[part].polynomial.as_ref()?, point))
        }
        (Question::PivotScale, Some(view)) => {
            let Method::Gauss(gauss) = &view.method else { return None };
            Some(pivot_scale(gauss, view.step))
        }
        (_, None) => None,
    }
}

fn degree_bound(ui: &Ui) -> Wording {
    let (parameters, d) = (ui.parameters(), ui.summary().d);
    let equations = count(parameters.equations(ui.summary().rows), "equation");
    let parts = ui.wording().coefficients;
    let slots = |d: usize| count(parameters.unknowns(d), "coefficient");
    let lower = d.saturating_sub(1);
    Wording {
        ask: format!(
            "$Q$ must satisfy {equations}. How many columns of slots, from q-degree 0, give it \
             more coefficients than that? This is the degree bound $d$."
        ),
        hint: format!("{parts} Find the least $d$ that gives more coefficients than equations."),
        working: format!(
            "{parts} Against {equations}, $d = {lower}$ gives {}, and $d = {d}$ gives {}.",
            slots(lower),
            slots(d)
        ),
        expression: None,
    }
}

fn discrepancy(part: usize, polynomial: &Polynomial, point: &[String]) -> Wording {
    let term = |(coefficient, part, power): &(Option<String>, usize, usize)| {
        let factor = coefficient.as_ref().map_or(String::new(), |value| format!("⟦{value}⟧·"));
        Some(format!("{factor}⟦{}⟧^{{[{power}]}}", point.get(*part)?))
    };
    let terms: Option<Vec<String>> = polynomial.terms.iter().map(term).collect();
    let terms = terms.filter(|_| polynomial.omitted == 0);
    let method = "Put the point's entries in for $X, Y_1, …$";
    Wording {
        ask: format!(
            "What is the value of ${} = {}$ at the next point, {}?",
            candidate_name(part),
            math::polynomial(polynomial),
            math::tuple(point)
        ),
        hint: format!("{method} Kötter calls this value the discrepancy. {ARITHMETIC}"),
        working: match &terms {
            Some(terms) => format!("{method} That gives ${}$.", terms.join("¦+")),
            None => format!("{method} There are too many terms to write out here."),
        },
        expression: terms.map(|terms| terms.join("+")),
    }
}

fn pivot_scale(gauss: &GaussView, column: usize) -> Wording {
    let rule = "The pivot is the column's first nonzero entry below the earlier pivots, and it \
                must become 1.";
    let mut below = gauss.entries.iter().enumerate().skip(gauss.pivots.iter().flatten().count());
    let pivot = below.find(|&(row, _)| gauss.pattern.row(row)(column) != 0);
    let pivot = pivot.map(|(_, entries)| &entries[column]);
    Wording {
        ask: format!(
            "By what must the pivot row of column {} be multiplied? Answer 0 if that column has \
             no pivot.",
            column + 1
        ),
        hint: format!("{rule} The calculator takes 1/7."),
        working: match pivot {
            Some(pivot) => format!("{rule} Here it is ⟦{pivot}⟧, so multiply by its inverse."),
            None if gauss.entries.is_empty() => format!("{rule} So multiply by its inverse."),
            None => format!("{rule} This column has none."),
        },
        expression: pivot.map(|pivot| format!("1/⟦{pivot}⟧")),
    }
}

fn recovery(ui: &Ui) -> Option<Wording> {
    let view = ui.snapshot.recover.as_ref()?;
    let Some(node) = view.tree.get(view.step + 1) else {
        return view.equation(view.step + 1).map(equation);
    };
    let parent = &view.tree[node.parent?];
    let term = |(power, coefficient): &(usize, String)| {
        format!("⟦{coefficient}⟧·⟦{}⟧^{{{power}}}", node.symbol)
    };
    Some(Wording {
        ask: format!(
            "Which $u_{}$ is tried next? It is the least untried root in $\\GF(q)$ of ${}$.",
            node.depth - 1,
            slice_formula(parent)
        ),
        hint: "There are only $q$ elements to try.".into(),
        working: format!("Try each element for $Y$. With ⟦{}⟧ the sum is zero.", node.symbol),
        expression: Some(parent.slice.iter().map(term).collect::<Vec<_>>().join("+")),
    })
}

fn equation(equation: &EquationView) -> Wording {
    let (left, unknown) = (equation_formula(equation), &equation.symbol);
    let term = |(place, factor, symbol): &(usize, String, String)| {
        format!("⟦{factor}⟧·⟦{symbol}⟧^{{[{}]}}", equation.raisings(*place))
    };
    let sums = [&equation.constant].into_iter().chain(&equation.omitted);
    let known = sums.map(|sum| format!("⟦{sum}⟧")).chain(equation.terms.iter().map(term));
    let known = known.collect::<Vec<_>>().join("+");
    match (&equation.outcome, &equation.lead) {
        (Outcome::Solved, Some(lead)) => Wording {
            ask: format!("Solve ${left} = 0$ for ${unknown}$."),
            hint: format!("Move the known terms across, and divide. {ARITHMETIC}"),
            working: format!("Add up the known terms, move them across, and divide by ⟦{lead}⟧."),
            expression: Some(format!("−({known})/⟦{lead}⟧")),
        },
        _ => Wording {
            ask: format!("What is ${left}$?"),
            hint: ARITHMETIC.into(),
            working: "Add up the known terms.".into(),
            expression: Some(known),
        },
    }
}
