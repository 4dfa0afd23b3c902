//! Linearized polynomials, their roots, and the codeword that one of them makes.

use super::prelude::*;
use super::subspaces::PACKETS;
use equations::polynomial;

pub const LESSON: Lesson = Lesson {
    title: "Linear polynomials",
    summary: "Polynomials that are linear maps, how few roots they have, and the code they make.",
    need: Need::Everyone,
    words: "linearized polynomial, q-degree, message, evaluation point, block",
    steps: &[
        (Topic::Squaring, squaring),
        (Topic::Roots, roots),
        (Topic::Codeword, codeword),
        (Topic::Overlap, overlap),
        (Topic::OverlapQuestion, question),
    ],
};

fn squaring(state: &StepState) -> Step {
    let (figure, is_linear) = arithmetic::powers(state.tables, state.chosen(&[2, 3, 4]));
    Step {
        title: "Squaring is linear",
        text: "Relays add, so we want maps that respect sums: linear maps, with 0 and 1 as the \
               scalars. Let $X$ stand for any symbol: any of the 16 members of the field \
               $\\GF(2^4)$, named ⟦0⟧ to ⟦15⟧. Multiplying $X$ by a fixed symbol is linear. \
               Surprisingly, so are some powers of $X$."
            .into(),
        figure,
        caption: "Add first, or raise first? For a linear map the columns agree.".into(),
        ask: "Try each power. Which are linear?".into(),
        control: Control::Options(labels("$X^2$|$X^3$|$X^4$")),
        reply: state.either(
            is_linear,
            "The columns agree. $(a + b)^2 = a^2 + ab + ab + b^2$, and $ab + ab = 0$. Squaring \
             again keeps sums too. So $X, X^2, X^4, X^8$ are all linear.",
            "The columns differ, so cubing is not linear. Try another.",
        ),
    }
}

fn roots(state: &StepState) -> Step {
    let (coefficients, roots) = &state.tables.vanishing[state.pick];
    let (independent, all, q_degree) = (state.pick, roots.len(), coefficients.len() - 1);
    let tally = format!(
        "independent roots|{independent}\nall their sums|{all}\nhighest power needed|{}\n\
         q-degree needed|{q_degree}",
        1 << q_degree
    );
    Step {
        title: "Few roots",
        text: "A sum of multiples of $X, X^2, X^4, …$ is a **linearized polynomial**. Its \
               **q-degree** counts the squarings in its top term, so $X^4$ has q-degree 2. (A \
               digit has $q = 2$ values, hence the name.) Being linear, it has a subspace of \
               roots. And as in any field, a nonzero polynomial has no more roots than its highest \
               power."
            .into(),
        figure: stack([
            line(&format!("${}$", polynomial(coefficients))),
            arithmetic::field(roots),
            table("", &tally),
        ]),
        caption: "The smallest polynomial with the marked roots.".into(),
        ask: "Ask for more roots, and watch the q-degree.".into(),
        control: Control::Advance("Add an independent root"),
        reply: state.progress(&[
            &format!(
                "The new root adds to each old one, so the roots double to {all}. That takes \
                 $X^{all}$, of q-degree {q_degree}."
            ),
            &format!(
                "{independent} independent roots bring {all} roots, which takes q-degree \
                 {q_degree}. Remember this: **a nonzero polynomial of q-degree $i$ has at most $i$ \
                 independent roots.**"
            ),
        ]),
    }
}

fn codeword(state: &StepState) -> Step {
    let sum = &state.tables.sent_sums[state.pick];
    Step {
        title: "The code",
        text: format!(
            "A **message** is $k = 2$ symbols, $u_0$ and $u_1$. They make the linear map $f(X) = \
             u_0X + u_1X^2$, of q-degree $k − 1$ at most. The sender fixes $n = {}$ independent \
             symbols $α$, the **evaluation points**, and sends the packet $(α, f(α))$ for each. \
             Its two parts are the $x$ **block** and the $y$ block. (This $x$ is not the one that \
             marked places.)",
            state.code.n()
        ),
        figure: packets::codeword(state),
        caption: "The packets of the cube. The fourth digit of $x$ is always 0, and is not sent."
            .into(),
        ask: "Add some packets. Is their sum again a pair $(x, f(x))$?".into(),
        control: Control::Toggles(labels(PACKETS)),
        reply: state.either(
            state.pick.count_ones() > 1,
            &format!(
                "Yes: the sum is {}, and $f(⟦{}⟧) = ⟦{}⟧$. Because $f$ is linear, every vector of \
                 the codeword lies on its graph. Relays can mix as they like, and still deliver \
                 values of $f$.",
                pair(sum),
                sum[0],
                state.tables.graph[sum[0] as usize]
            ),
            "That is one packet alone. Add another.",
        ),
    }
}

fn overlap(state: &StepState) -> Step {
    let (figure, shared) = packets::overlap(state.tables, state.chosen(&[[5, 0], [3, 1], [12, 2]]));
    Step {
        title: "Codewords hardly overlap",
        text: "Why is this a good code? Take another message, with the map $g$. The two codewords \
               share a vector only where $f(x) = g(x)$: at a root of their difference, $f + g$. \
               That is a nonzero linearized polynomial too, of q-degree $k − 1 = 1$ at most."
            .into(),
        figure,
        caption: "Each line is one vector of each codeword. The shared ones are marked.".into(),
        ask: "Can another codeword share much with ours?".into(),
        control: Control::Advance("Try another message"),
        reply: state.progress(&[
            &format!("This one shares {} of the 8. Go on.", count(shared, "vector")),
            "Never more than one dimension, as q-degree 1 allows just one independent root. **Two \
             codewords share at most $k − 1$ of their $n$ dimensions**, so a little damage cannot \
             turn one into another.",
        ]),
    }
}

fn question(state: &StepState) -> Step {
    let (n, k) = (state.code.n(), state.code.k());
    let working = format!(
        "$f + g$ has q-degree {0} at most, so at most {0} independent roots. With their sums, \
         those make {1} vectors.",
        k - 1,
        1 << (k - 1)
    );
    let terms: Vec<String> =
        (0..k).map(|index| format!("u_{index}{}", equations::monomial(1, (0, index)))).collect();
    closing(
        state,
        &format!("A larger code has $n = {n}$ packets, and messages of $k = {k}$ symbols."),
        line(&format!("$f(X) = {}$", terms.join("¦+"))),
        Question::new(Kind::Counts, "At most how many vectors can two codewords share?", &working)
            .count(1 << (k - 1), "Shared vectors are roots of $f + g$. What is its q-degree?")
            .miscount(k - 1, "That is the dimension. How many vectors does such a subspace have?")
            .miscount(1 << k, "The first term has q-degree 0, so the last has only $k − 1$."),
    )
}
