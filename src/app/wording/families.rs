//! The one table of what the page says about each family of codes.
//!
//! Everything else asks for a property, such as the metric or the kind of recovery.

use subspace_explorer::explain::{Family, count, radii};
use subspace_explorer::{Damage, Parameters, Windows};

/// Sentences are [`prose`](crate::widgets::prose), and formulas are in its notation.
#[derive(Clone, Copy)]
pub struct Wording {
    pub name: &'static str,
    /// The sentence that leads from f to the codeword.
    pub encoding: fn(Parameters) -> String,
    pub row_shape: &'static str,
    /// The formula of what f is applied to, for a row and a block.
    pub argument: fn(Parameters, usize, usize) -> String,
    /// The formula of the points, if they come from a normal basis.
    pub normal_points: Option<&'static str>,
    /// The sentence on where the interpolation points come from.
    pub point_origin: &'static str,
    /// The sentence on how many coefficients Q has.
    pub coefficients: &'static str,
    /// The formula of d, for so many equations.
    pub degree_bound: fn(Parameters, usize) -> String,
    /// What is put into Q after X, to make E.
    pub substitution: &'static str,
    /// The formula of the roots that E is sure to have.
    pub sure_roots: fn(Parameters, Damage) -> &'static str,
    /// The formula of the guarantee with its numbers, given d as it may be shown.
    pub test: fn(Parameters, Damage, &str) -> String,
    /// The radius for each row that long codes of this shape approach, at a degree rate.
    pub asymptotic_radius: fn(Parameters, f64) -> f64,
}

pub fn of(family: Family) -> Wording {
    match family {
        Family::Subspace => SUBSPACE,
        Family::KoetterKschischang => KOETTER_KSCHISCHANG,
        Family::Folded => FOLDED,
        Family::Gabidulin => GABIDULIN,
        Family::ListL => LIST_L,
        Family::Interleaved => INTERLEAVED,
        Family::InterleavedSubspace => INTERLEAVED_SUBSPACE,
    }
}

const SUBSPACE: Wording = Wording {
    name: "Subspace code",
    encoding: |code| {
        let packets = match code.n() {
            1 => "The one point gives one packet".into(),
            n => format!("Each of the {n} points gives one packet"),
        };
        format!("{packets}, and the codeword is the whole span: a subspace $V$.")
    },
    row_shape: "Row $i$ is $(α_i, f(α_i), f(γα_i), …)$. A digit of the $x$ block stands for one \
                $α_i$.",
    argument: |_, row, block| match block {
        ..=1 => format!("α_{}", row + 1),
        2 => format!("γα_{}", row + 1),
        _ => format!("γ^{}α_{}", block - 1, row + 1),
    },
    normal_points: None,
    point_origin: "They are a basis of $U$.",
    coefficients: "$Q_0$ has $d$ coefficients, and each of the $s$ other parts has $d − k + 1$.",
    degree_bound: |code, equations| {
        let (s, k) = (code.s(), code.k());
        format!(
            "⌈\\frac{{r + s(k−1) + 1}}{{s+1}}⌉ ¦= ⌈\\frac{{{equations} + {s}·{} + 1}}{{{}}}⌉",
            k - 1,
            s + 1
        )
    },
    substitution: "f(X), f(γX), …",
    sure_roots: |_, _| "n−ρ",
    test: |code, damage @ Damage { errors, erasures }, _| {
        let (s, relation) = (code.s(), if code.guarantees(damage) { '<' } else { '≥' });
        format!("${s}·{erasures} + {errors} {relation} {}$", s * (code.n() - code.k() + 1))
    },
    asymptotic_radius: |code, rate| radii::subspace(code.s() as f64, rate),
};

const KOETTER_KSCHISCHANG: Wording = Wording {
    name: "Koetter–Kschischang",
    row_shape: "Row $i$ is $(α_i, f(α_i))$. A digit of the $x$ block stands for one $α_i$.",
    substitution: "f(X)",
    ..SUBSPACE
};

const FOLDED: Wording = Wording {
    name: "Folded Gabidulin",
    encoding: |code| {
        let (rows, h) = (count(code.rows(), "row"), code.h());
        format!("Its values at $1, γ, γ^2, …$ are folded into {rows} of $h = {h}$.")
    },
    row_shape: "Row $i$, from 0, is $(f(γ^{ih}), …, f(γ^{ih+h−1}))$.",
    argument: |code, row, block| format!("γ^{}", row * code.h() + block),
    point_origin: "$X$ is the evaluation point of $Y_1$.",
    sure_roots: |code, damage| match (code.windows(), damage.erasures) {
        (Windows::Across, _) if code.rows() > 2 * damage.errors => "(g−t)(h−s+1) ¦+ (s−1)(g−1−2t)",
        (_, 0) => "(g−t)(h−s+1)",
        _ => "(g−ρ−t)(h−s+1)",
    },
    test: roots_against_d,
    asymptotic_radius: |code, rate| {
        let radius = if code.windows() == Windows::Across { radii::across } else { radii::folded };
        radius(code.s() as f64, code.h() as f64, rate)
    },
    ..SUBSPACE
};

const GABIDULIN: Wording = Wording {
    name: "Gabidulin",
    encoding: |code| {
        let points = count(code.n(), "point");
        format!(
            "Evaluated at {points} and written out as digits, it fills the codeword row by row."
        )
    },
    row_shape: "Row $i$ is $f(α_i)$, lowest power first.",
    argument: |_, row, _| format!("α_{}", row + 1),
    substitution: "f(X)",
    sure_roots: |_, damage| if damage.erasures == 0 { "n−t" } else { "n−ρ−t" },
    ..FOLDED
};

const LIST_L: Wording = Wording {
    name: "List-L code (mv)",
    row_shape: "Row $i$ is $(α_i, f(α_i), f(f(α_i)), …)$. A digit of the $x$ block stands for one \
                $α_i$.",
    argument: |_, row, block| match block {
        ..=1 => format!("α_{}", row + 1),
        _ => format!("y_{}", block - 1),
    },
    normal_points: Some("α_i = γ + e_i^{−1}γ^{[m]} ¦+ ⋯ ¦+ e_i^{−(n−1)}γ^{[(n−1)m]}"),
    point_origin: "Each packet gives $m$ points: its conjugates.",
    coefficients: "$Q_i$ has $d − i(k−1)$ coefficients.",
    degree_bound: |_, _| "⌈\\frac{m r c(c+1) + L(L+1)(k−1) + 2}{2(L+1)}⌉".into(),
    substitution: "f(X), f(f(X)), …",
    sure_roots: |code, damage| match (code.multiplicity(), damage.erasures) {
        (1, _) => "m(n−ρ)",
        (_, 0) => "cmn",
        _ => "\\text{none if }ρ > 0",
    },
    test: roots_against_d,
    asymptotic_radius: |code, rate| {
        radii::list_l(code.list_size() as f64, code.multiplicity() as f64, rate)
    },
    ..SUBSPACE
};

const INTERLEAVED: Wording = Wording {
    name: "Interleaved Gabidulin",
    encoding: |code| {
        let points = count(code.n(), "point");
        format!("Each is evaluated at the same {points}, and the values stand side by side.")
    },
    row_shape: "Row $i$ is $(f_1(α_i), …, f_s(α_i))$.",
    point_origin: "Each is a row that arrived, behind its $α_i$.",
    substitution: "f_1(X), …, f_s(X)",
    asymptotic_radius: |code, rate| radii::interleaved(code.s() as f64, rate),
    ..GABIDULIN
};

const INTERLEAVED_SUBSPACE: Wording = Wording {
    name: "Interleaved subspace",
    row_shape: "Row $i$ is $(α_i, f_1(α_i), …, f_s(α_i))$. A digit of the $x$ block stands for one \
                $α_i$.",
    argument: INTERLEAVED.argument,
    substitution: INTERLEAVED.substitution,
    ..SUBSPACE
};

fn roots_against_d(code: Parameters, damage: Damage, d: &str) -> String {
    let (relation, roots) =
        (if code.guarantees(damage) { '≤' } else { '>' }, code.sure_roots(damage));
    format!("$d = {d} {relation} {roots}$ {}", if roots == 1 { "root" } else { "roots" })
}
