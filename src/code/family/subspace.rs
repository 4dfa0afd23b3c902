//! The subspace code of section III: the span of (α, f(α), f(γα), …, f(γ^(s−1)α)).

use super::{Alphabet, Definition, Family, GivenPoints, Metric, RecoveryKind, evaluation};
use crate::algebra::{Row, evaluate};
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
    check: evaluation::check,
    fit,

    default_gamma: evaluation::gamma,
    default_points: evaluation::points,
    given_points: GivenPoints::Checked(|_, _, _| Ok(())),
    encode,
    argument,

    interpolation_points: |_, basis, take| basis.iter().for_each(|row| take(&row[0], &row[1..])),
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
    let (field, rows, s) = (&code.field, xs.len(), code.parameters.s());
    // Every x, then every γx, and so on.
    let mut arguments = vec![Element::ZERO; rows * s];
    arguments[..rows].copy_from_slice(xs);
    for shift in 1..s {
        let (earlier, later) = arguments.split_at_mut(shift * rows);
        field.add_scaled(later, &code.gamma, &earlier[(shift - 1) * rows..]);
    }
    let values = evaluate(field, coefficients, &arguments);
    let entry = |row, block| if block == 0 { xs[row] } else { values[(block - 1) * rows + row] };
    (0..rows).map(|row| (0..s + 1).map(|block| entry(row, block)).collect()).collect()
}

fn argument(code: &Code, _: &[Row], row: usize, block: usize) -> Element {
    code.field.multiply(&code.field.power(&code.gamma, &(block - 1).into()), &code.points[row])
}
