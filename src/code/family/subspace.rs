//! The subspace code of section III: the span of (α, f(α), f(γα), …, f(γ^(s−1)α)).

use super::{Alphabet, Definition, Family, GivenPoints, Metric, RecoveryKind, evaluation};
use crate::algebra::{Linearized, Row, matrix};
use crate::code::Letter::*;
use crate::code::fit::Fitting;
use crate::code::{Code, Parameters};
use crate::field::Element;
use crate::limits::MAX_S;

impl Parameters {
    /// The subspace code of the paper's section III. With s = 1 it is Koetter and Kschischang's.
    pub const fn subspace(q: u32, m: u32, n: u32, k: u32, s: u32) -> Self {
        Self::of(Family::Subspace, q, m, n, k).with(S, s)
    }
}

pub(super) const DEFINITION: Definition = Definition {
    metric: Metric::Subspace,
    recovery: RecoveryKind::Linear,
    alphabet: Alphabet::WholeField,

    letters: &[Q, M, N, K, S],
    pinned: &[],
    field_degree: &[M],
    blocks: S,
    variables: S,
    polynomials: None,
    takes_block: true,
    takes_windows: false,
    example: Parameters::subspace(2, 6, 4, 2, 2),
    keeps_numbers: true,
    check: evaluation::check,
    fit,

    default_gamma: evaluation::gamma,
    default_points: evaluation::points,
    given_points: GivenPoints::Checked(|_, _, _| Ok(())),
    encode,
    argument,

    interpolation_points: |_, basis| basis.to_vec(),
    equations_per_row: |_| 1,
    weight: |parameters, _| parameters.k() - 1,
    // Each dimension of the codeword that arrived is a root.
    sure_roots: |parameters, damage| parameters.n().saturating_sub(damage.erasures),
    unique_radius: |parameters, erasures| parameters.classical().radius(erasures),

    latex_codeword: r"The codeword is spanned by the rows $(\alpha, f(\alpha), \ldots, f(\gamma^{s-1}\alpha))$:",
};

fn fit(fitting: &mut Fitting) {
    evaluation::fit(fitting, 1);
    fitting.choose(S, 1, MAX_S, |_| true);
}

fn encode(code: &Code, coefficients: &[Element], xs: &[Element]) -> Vec<Row> {
    let (field, f) = (&code.field, Linearized(coefficients.to_vec()));
    let shifts = std::iter::successors(Some(xs.to_vec()), |xs| Some(field.scaled(&code.gamma, xs)));
    let mut columns = vec![xs.to_vec()];
    columns.extend(shifts.take(code.parameters.s()).map(|points| f.evaluate(field, &points)));
    matrix::transpose(&columns)
}

fn argument(code: &Code, _: &[Row], row: usize, block: usize) -> Element {
    code.field.multiply(&code.field.power(&code.gamma, &(block - 1).into()), &code.points[row])
}
