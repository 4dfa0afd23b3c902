//! All that a worksheet must state to be worked with nothing else at hand: the code, and each rule
//! that its key follows. The lines are prose in the page's notation.

use crate::code::{Parameters, RecoveryKind, Windows};
use crate::decode::Interpolants;
use crate::export::working::{PIVOT_RULE, ROOT_RULE};

/// The message as polynomials, and then one paragraph for each task of an exercise.
pub(super) fn paragraphs(code: Parameters, used: Interpolants) -> (String, [String; 4]) {
    (message(code), [points(code), interpolation(code), recovery(code, used), radius(code)])
}

fn message(code: Parameters) -> String {
    let polynomials = match code.polynomials() {
        1 => "$f(X) = u_0X + u_1X^{[1]} + ⋯$".into(),
        count => {
            format!("each of {count} polynomials $f_l(X) = u_{{l,0}}X + u_{{l,1}}X^{{[1]}} + ⋯$")
        }
    };
    let restriction = match (code.block(), code.recovery()) {
        (Some(block), _) => format!(
            " Of every {block} in turn, the last $s − 1$ are not message but checks: the sum of \
             their $(γ^{{[j]}})^i u_j$ is zero for each $i$ below $s − 1$."
        ),
        (_, RecoveryKind::RootSearch) => " They lie in $\\GF(q)$.".into(),
        _ => String::new(),
    };
    format!(
        "A power $[i]$ means $q^i$, so $X^{{[0]}}$ is $X$. The message is the $k$ coefficients of \
         {polynomials}.{restriction}"
    )
}

fn points(code: Parameters) -> String {
    let origin = match (code.fixed_rows(), code.recovery(), code.h()) {
        (None, RecoveryKind::Linear, _) => {
            "Keep each packet that is no combination over $\\GF(q)$ of those before it. Each is a \
             point $(X, Y_1, …)$."
        }
        (None, ..) => {
            "Keep each packet that is no combination over $\\GF(q)$ of those before it. Each gives \
             $m$ points $(X, Y_1, …)$: all its entries to the power $[0]$, then $[1]$, and so on."
        }
        (_, _, 1) => {
            "Each row that arrived, with its $α_i$ put in front, is a point $(X, Y_1, …)$."
        }
        _ => {
            "Any $s$ neighbours in a row are the $Y_1, …$ of a point. Its $X$ is the evaluation \
             point of the first of them."
        }
    };
    let across = match code.windows() {
        Windows::Within => "",
        Windows::Across => " Neighbours may run on into the next row.",
    };
    let lead = if code.recovery() == RecoveryKind::Linear { "" } else { "l" };
    let equations = code.multiplicity() * (code.multiplicity() + 1) / 2;
    format!(
        "**Points and weights.** {origin}{across} $Q$ is a sum of terms $X^{{[j]}}$, of **weight** \
         $j$, and $Y_l^{{[j]}}$ for $l$ from 1 to {}, of weight $j + {lead}(k − 1)$. Each term has \
         a coefficient, and each point gives {}. Take the least $d$ for which the terms of weight \
         below $d$ outnumber the equations.",
        code.variables(),
        crate::wording::count(equations, "equation")
    )
}

fn interpolation(code: Parameters) -> String {
    let method = match code.multiplicity() {
        1 => format!(
            "Kötter's method finds it. Start from $P_0 = X$, $P_1 = Y_1$, and so on. {PIVOT_RULE} \
             To form $P^q$, raise each coefficient to the power $q$, and add 1 to each $[j]$. Drop \
             a $P_j$ whose weight reaches $d$. At the end, the least one is $Q$."
        ),
        _ => "Find it by elimination. Write $q_{i,j}$ for the coefficient of $Y_i^{[j]}$, with \
              $Y_0 = X$. For all $v + w < c$, a point $(y_0, y_1, …)$ must make the sum of \
              $C(i, w)C(j, v)q_{i,j}y_{i−w}^{[j−v]}$ zero, where $C$ is the binomial coefficient."
            .into(),
    };
    format!(
        "**The least $Q$.** Order the terms by weight, and at equal weight as $X, Y_1, Y_2, …$. Of \
         two polynomials, the lesser is the one whose last term comes earlier. $Q$ is the least \
         that vanishes at every point and has 1 as its last coefficient. {method}"
    )
}

fn recovery(code: Parameters, used: Interpolants) -> String {
    if code.recovery() == RecoveryKind::RootSearch {
        return format!(
            "**Solutions.** They are the $f$ that make $Q(X, f(X), f(f(X)), …)$ zero. In $Q$, \
             write $Y^l$ for $Y_l$, and 1 for $X$. {ROOT_RULE}"
        );
    }
    let put = if code.polynomials() > 1 { "f_l(X)" } else { "f(γ^{l−1}X)" };
    let others = match used {
        Interpolants::One => "",
        Interpolants::All => " Every other $P_j$ that is left gives such equations too.",
    };
    format!(
        "**Solutions.** Put ${put}$ for each $Y_l$. A power $[i]$ acts on each term of a sum, and \
         $(uX^{{[j]}})^{{[i]}} = u^{{[i]}}X^{{[i+j]}}$. Set the coefficient of $X$ to zero, then \
         that of $X^{{[1]}}$, and so on. Each equation gives the next symbol, or is a check. A \
         symbol that its equation lacks is free, unless a later one ties it down. If $Q$ has no \
         term with $[0]$, it is a $q$-th power: take its root first.{others}"
    )
}

fn radius(code: Parameters) -> String {
    let (place, erasures) = match code.fixed_rows() {
        None => ("at its $x$", "$n + t$ less the number of packets kept"),
        Some(_) => ("in its place", "the number of rows that are lost"),
    };
    let limits =
        (0..).map_while(|lost| Some(format!("$t ≤ {}$ with $ρ = {lost}$", code.radius(lost)?)));
    format!(
        "**The radius.** From each row that arrived, subtract the row that a solution would send \
         {place}. Its errors $t$ are the rank over $\\GF(q)$ of the differences, and its erasures \
         $ρ$ are {erasures}. It is **within the radius** if {}. The **list** is those solutions.",
        limits.collect::<Vec<_>>().join(", or ")
    )
}
