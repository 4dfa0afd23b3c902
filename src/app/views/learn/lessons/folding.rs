//! Folding supplies a matrix with the second block at no cost in digits.

use super::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Folding",
    summary: "The same gain for matrices, without one extra digit.",
    need: Need::Everyone,
    words: "window, folding",
    steps: &[
        (Topic::Neighbours, neighbours),
        (Topic::Fold, fold),
        (Topic::Gather, gather),
        (Topic::Folding, folding),
        (Topic::FoldingQuestion, question),
    ],
};

fn neighbours(state: &StepState) -> Step {
    let (n, k, guesses) = (state.code.n(), state.code.k(), [1, 2, 3]);
    // One row of all the symbols has every window.
    let clean = Parameters::folded(2, n as u32, n as u32, k as u32, 2, n as u32).degree_bound(1);
    let is_wrong = |symbol: usize| state.has_picked() && symbol % 4 == 2;
    let wrong = (0..n).filter(|&symbol| is_wrong(symbol)).count();
    let spoilt = (0..n - 1).filter(|&first| is_wrong(first) || is_wrong(first + 1)).count();
    let said = format!("{wrong} of {n} symbols wrong, {spoilt} of {} windows spoilt.", n - 1);
    // All the windows would give the answer away.
    let drawn = if state.has_picked() { n - 1 } else { 1 };
    let examples = "symbols 1, 2|$1$|$f(1)$|$f(γ)$\nsymbols 2, 3|$γ$|$f(γ)$|$f(γ^2)$";
    Step {
        title: "A second block for free",
        text: format!(
            "Take symbols of {n} digits, and a $γ$ whose powers $1, γ, γ^2, …$ give $n = {n}$ \
             independent evaluation points. We send $f(1), f(γ), f(γ^2)$ and so on. The neighbour \
             of $f(α)$ is $f(γα)$: just what our second block held! Any $s = 2$ neighbours, a \
             **window**, can serve as a point with two $y$ blocks, and not one extra digit is \
             sent."
        ),
        figure: stack([
            table("window|$α$|$f(α)$|$f(γα)$", examples),
            matrices::strip(n, drawn, &is_wrong, &said),
            line(&said),
        ]),
        caption: "The boxes count the symbols. A bar under two is a window.".into(),
        ask: "Predict: how many windows can one wrong symbol spoil?".into(),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            spoilt / wrong.max(1),
            &format!(
                "Each spoils two, and no sum of windows mends that. For $k = {k}$ the slots ask \
                 for {clean} clean windows, so only {} symbols may be wrong. The classical decoder \
                 allows {}. If only the wrong symbols stood together…",
                (n - 1 - clean) / 2,
                radius(state.code)
            ),
        ),
    }
}

fn fold(state: &StepState) -> Step {
    let code = state.code;
    let (n, h, g, per_row) = (code.n(), code.h(), code.rows(), code.equations_per_row());
    let guesses = [g, g * per_row, n - 1];
    Step {
        title: "Fold the symbols into rows",
        text: format!(
            "**Folding** puts $h = {h}$ neighbouring symbols side by side in one row of the \
             matrix, so there are $g = n/h = {g}$ rows. A row travels as one packet. We use only \
             the windows that lie inside a row."
        ),
        figure: match state.has_picked() {
            true => matrices::folded(state, true),
            false => matrices::strip(n, 1, &|_| false, "The symbols, before folding."),
        },
        caption: "The boxes count the symbols. A bar under two is a window.".into(),
        ask: "Predict: how many windows lie inside the rows?".into(),
        control: options(guesses),
        reply: state.predicted(
            &guesses,
            g * per_row,
            &format!(
                "A row has $h − s + 1 = {per_row}$ windows, so there are $r = {g}·{per_row} = {}$ \
                 points. We gave up the windows between rows. The next step shows what that buys.",
                g * per_row
            ),
        ),
    }
}

fn gather(state: &StepState) -> Step {
    Step {
        title: "The damage bunches up",
        text: "One false packet is added into three of the four rows: an error of rank one. It \
               makes 9 of the 12 symbols wrong, and spoils 6 of the 8 windows. But it is the same \
               in each row, and stands in the same places."
            .into(),
        figure: stack([
            matrices::gathered(state),
            line_if(state.is_at_end, "$(1, f(1), f(γ)) + (γ^3, f(γ^3), f(γ^4))$"),
            line_if(state.is_at_end, "is $(α, f(α), f(γα))$, at $α = 1 + γ^3$"),
        ]),
        caption: match state.is_at_end {
            true => "Below the errors: the first true windows of rows 1 and 2, added.".into(),
            false => "The error in each symbol.".into(),
        },
        ask: "Gather the damage into one row.".into(),
        control: Control::Advance("Take the next step"),
        reply: state.argument(&[
            "Adding row 1 to the other wrong rows clears them whole. But are the windows of such a \
             sum still true points?",
            "Yes: $f$ and multiplying by $γ$ are both linear. So **each error costs just the \
             windows of one row**: 2 windows for 3 wrong symbols, not two for each.",
        ]),
    }
}

fn folding(state: &StepState) -> Step {
    let (code, damage, rival) = (state.code, state.summary.damage, state.code.rival());
    let side = |name: &str, code: Parameters| {
        let (points, d) = (code.rows() * code.equations_per_row(), code.degree_bound(code.rows()));
        let heading = format!("{points} {name}: $d = {d}$, {} clean", code.sure_roots(damage));
        stairs::headed(&heading, code.guarantees(damage), stairs::needed(code, damage, code.n()))
    };
    let (d, single) = (state.summary.d, rival.parameters.degree_bound(code.rows()));
    let (n, k, windows) = (code.n(), code.k(), code.rows() * code.equations_per_row());
    let (long, short) = (single + 1 - k, d + 1 - k);
    Step {
        title: "Count the slots again",
        text: format!(
            "One codeword, $k = {k}$, two decoders. The classical one fits all {n} symbols with \
             two stairs: ${single} + {long}$ slots, so $d = {single}$. The new one fits the \
             {windows} windows with three: ${d} + {short} + {short}$ slots, so $d = {d}$. Each \
             clean symbol, or window, gives $E$ a root, and so a column left of the line."
        ),
        figure: div(
            "close-set",
            [
                matrices::folded(state, false),
                side("symbols", rival.parameters),
                side("windows", code),
            ],
        ),
        caption: String::new(),
        ask: "Spoil rows until only the windows are sure to work.".into(),
        control: Control::Advance("Spoil a row"),
        reply: match (state.summary.guaranteed, rival.guarantees(damage)) {
            (true, false) => Reply::Done(format!(
                "{} clean symbols are too few for {single} columns. But {} clean windows are \
                 enough for {d}. So the radius is {} of the {} rows, not {}, and it is the very \
                 same codeword.",
                rival.parameters.sure_roots(damage),
                code.sure_roots(damage),
                radius(code),
                code.rows(),
                radius(rival.parameters)
            )),
            (true, true) => state.reply(false, "Both lines moved left, but both hold. Go on."),
            _ => state.reply(false, "That is too many for both. Undo the last one."),
        },
    }
}

fn question(state: &StepState) -> Step {
    let (code, d) = (state.code, state.summary.d);
    let (n, k, s, h, g) = (code.n(), code.k(), code.s(), code.h(), code.rows());
    let (per_row, radius) = (code.equations_per_row(), radius(code));
    let working = format!(
        "{g} rows of {per_row} windows: $r = {}$. {} columns give {} slots, and {d} give {}: $d = \
         {d}$. That takes {} clean rows, so {radius} may be spoilt.",
        g * per_row,
        d - 1,
        code.unknowns(d - 1),
        code.unknowns(d),
        g - radius
    );
    let rows = format!(
        "symbols sent, $n$|{n}\nin a row, $h$|{h}\nin a window, $s$|{s}\nin the message, $k$|{k}"
    );
    let width = if state.shows_answer() { d } else { k };
    closing(
        state,
        "Work out another folded code: its windows, then the columns that they need, then the \
         rows that may be spoilt. The first columns of its stairs are drawn.",
        stack([table("", &rows), Flight { code, width, columns: 12, limit: None }.draw()]),
        Question::new(Kind::Counts, "Type $r$, $d$ and the radius.", &working)
            .count(g * per_row, "There are $n/h$ rows, and each has $h − s + 1$ windows.")
            .miscount(n - s + 1, "Leave out the windows that run on into the next row.")
            .count(d, "Add columns until the slots outnumber the $r$ windows.")
            .miscount(d - 1, "Count column 0 too. And slots must outnumber points, not equal them.")
            .count(radius, "At least $d$ windows must be clean. How many whole rows is that?")
            .miscount(g - radius, "That many rows must stay clean. The rest may be spoilt.")
            .miscount(g * per_row - d, "That counts windows. An error spoils a whole row of them."),
    )
}
