//! Places where the page differs from the printed paper.

use crate::widgets::{details, paragraph};
use yew::Html;

#[derive(Clone, Copy)]
pub enum Slip {
    FoldedPoints,
    Substitution,
    Coefficients,
    LastTheorem,
}

impl Slip {
    pub fn note(self) -> Html {
        let (about, text) = match self {
            Self::FoldedPoints => (
                "the points",
                "The paper introduces the points as $α_i = γ^{[i−1]}$, but its definition and its \
                 proof use $α_i = γ^{i−1}$. Only the plain powers work: neighbours in a row must \
                 differ by a factor $γ$.",
            ),
            Self::Substitution => (
                "the equation",
                "Both of the paper's recovery steps print $Q(X, f(γX), …)$, leaving out $f(X)$. \
                 The equation that it goes on to solve, and the one used here, is $Q(X, f(X), \
                 f(γX), ¦…, f(γ^{s−1}X)) = 0$.",
            ),
            Self::Coefficients => (
                "Lemma 1",
                "The lemma reads only the first $k$ coefficients, which can leave false \
                 solutions. All $d$ must vanish. And when every $q_{i,0}$ is zero, it substitutes \
                 $X^q$, which changes the solutions. The right move is to shift down and take \
                 $q$-th roots of the coefficients.",
            ),
            Self::LastTheorem => (
                "the last theorem",
                "Its choice $s = 1/(2ε)$, $h = 1/(4ε^2)$ falls short of the radius $1 − R − ε$. \
                 The choice $s = ⌈1/ε⌉$, $h = s^2$ reaches it. The curves also take $R ≈ \
                 (k−1)/n$, so this page decides every guarantee with exact integers instead.",
            ),
        };
        details("slip", &format!("Differs from the paper: {about}"), paragraph("", text))
    }
}
