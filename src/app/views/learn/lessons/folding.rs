//! The same decoder for matrices, where folding supplies the second block at no cost in digits.

use crate::figures::folding::FoldingPicture;
use crate::views::learn::sketches::{Tone, line, meter, stack, table};
use crate::views::learn::step::{Control, Lab, Lesson, Step, options};
use crate::widgets::svg::{at, drawing, path, rectangle, text};
use crate::widgets::{Mark, div, element, paragraph};
use crate::wording::count;
use subspace_explorer::Parameters;
use subspace_explorer::explain::settings::Topic;
use subspace_explorer::explain::{Grid, Letter, radii};
use yew::prelude::*;

pub const LESSON: Lesson = Lesson {
    title: "Folding",
    summary: "The same gain without wider packets, up to the limit for any code.",
    may_be_known: false,
    steps: &[
        (Topic::Rank, rank),
        (Topic::Neighbours, neighbours),
        (Topic::Folding, folding),
        (Topic::Singleton, singleton),
    ],
};

/// A matrix of digits, of the size of `grid`. `entry` gives each, and whether it stands out.
fn matrix(name: &str, grid: &Grid, entry: impl Fn(usize, usize) -> (u32, bool)) -> Html {
    let row = |row: usize| {
        let digit = |column: usize| {
            let (digit, is_wrong) = entry(row, column);
            element("span", Tone::False.when(is_wrong).class(), digit.into())
        };
        element("p", "digits-of-sketch", (0..grid.columns()).map(digit).collect())
    };
    div("column-of-sketch", [paragraph("note", name), div("", (0..grid.rows).map(row))])
}

fn rank(lab: &Lab) -> Step {
    let (n, errors) = (lab.code.n(), lab.summary.damage.errors);
    let guesses = [1, n, n * lab.code.m()];
    let matrices = lab.snapshot.channel.as_ref().map(|view| {
        let (arrived, error) = (&view.comparison.received, &view.comparison.error);
        let wrong = |row: usize, column: usize| error.row(row)(column);
        let gathered =
            |row, column| wrong(row, column) ^ if row > 0 { wrong(0, column) } else { 0 };
        let marked = |digit: u32| (digit, digit != 0);
        [
            matrix("arrived", arrived, |row, at| (arrived.row(row)(at), wrong(row, at) != 0)),
            matrix("error", error, |row, at| marked(wrong(row, at))),
            matrix("rows added", error, |row, at| marked(gathered(row, at))),
        ]
    });
    Step {
        title: "When the mixing is known",
        text: "If the receiver knows how the network mixes, it can undo that, and block $a$ need \
               not be sent. A codeword is then a matrix, with one value of $f$ in each row. One \
               false packet may have been added to many rows, so the number of errors is the \
               **rank** of the error matrix."
            .into(),
        figure: div("side-by-side", matrices.into_iter().flatten()),
        caption: format!(
            "Elements of {} digits. The error is what arrived, less what was sent. On \
                          the right, its first row is added to the others.",
            lab.code.m()
        ),
        ask: "Predict: every single digit is flipped. How many errors is that?".into(),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            errors,
            format!(
                "All {n} rows are wrong in the same way, so the rank is {errors}. Adding rows \
                 leaves just one spoilt. $Q$ is zero on every sum of rows, so the decoder need not \
                 know which to add."
            ),
        ),
    }
}

fn neighbours(lab: &Lab) -> Step {
    let (n, guesses) = (lab.code.n(), [1, 2, 3]);
    let wrong = |value: usize| lab.has_picked() && value % 4 == 2;
    let spoilt = |window: usize| wrong(window) || wrong(window + 1);
    let (wrong_values, spoilt_windows) =
        ((0..n).filter(|&at| wrong(at)).count(), (0..n - 1).filter(|&at| spoilt(at)).count());
    let x = |value: usize| value as f64 * 40.0;
    let cells = |is_wrong: bool| {
        let values = (0..n).filter(|&value| wrong(value) == is_wrong);
        values.map(|value| rectangle(x(value) + 1.0, 34.0, 38.0, 40.0)).collect()
    };
    // All the windows would give the answer away.
    let drawn = if lab.has_picked() { n - 1 } else { 1 };
    let windows = |is_spoilt: bool| {
        let window = |first: usize| format!("M{} {}h64", at(x(first) + 8.0), 86 + first % 2 * 14);
        (0..drawn).filter(|&first| spoilt(first) == is_spoilt).map(window).collect()
    };
    let flags = (0..n).filter(|&value| wrong(value)).map(|value| (x(value) + 20.0, 18.0));
    let mut parts = vec![
        path("cells true", cells(false)),
        path("cells false", cells(true)),
        path("windows true", windows(false)),
        path("windows false", windows(true)),
        path("injected", Mark::Injected.paths(flags, 7.0)),
    ];
    parts.extend((0..n).map(|value| text("", x(value) + 20.0, 54.0, &(value + 1).to_string())));
    let said = format!(
        "{wrong_values} of {n} values wrong, {spoilt_windows} of {} windows spoilt.",
        n - 1
    );
    let window =
        |name: &str, cells: [&str; 3]| (Tone::Plain, name.into(), cells.map(String::from).into());
    let examples = [
        window("values 1, 2", ["$1$", "$f(1)$", "$f(γ)$"]),
        window("values 2, 3", ["$γ$", "$f(γ)$", "$f(γ^2)$"]),
    ];
    Step {
        title: "A second block for free",
        text: format!(
            "Take elements of {n} digits, and send {n} values: $f(1), f(γ), f(γ^2)$ and so on. The \
             neighbour of $f(a)$ is $f(γa)$: just what our second block held! Any two neighbours, \
             a **window**, can serve as a packet with two $y$ blocks, and not one extra digit is \
             sent."
        ),
        figure: stack([
            table(&["window", "$a$", "$f(a)$", "$f(γa)$"], examples),
            drawing("folding", (480.0, 110.0), said.clone(), parts),
            line(&said),
        ]),
        caption: "A box is a value. A line under two boxes is a window.".into(),
        ask: "Predict: how many windows can one wrong value spoil?".into(),
        control: options(guesses),
        reply: lab.predicted(
            &guesses,
            spoilt_windows / wrong_values.max(1),
            "Each wrong value spoils two windows, as they overlap. So scattered errors do double \
             harm, which eats up the gain. If only the wrong values stood next to one another…"
                .into(),
        ),
    }
}

fn folding(lab: &Lab) -> Step {
    let (code, hit) = (lab.code, lab.summary.damage.errors);
    let (n, h) = (code.n(), code.h());
    let (clean, wrong) = (code.sure_roots(lab.summary.damage), lab.summary.wrong_elements);
    let unfolded = code.classical().with(Letter::H, 1);
    let picture =
        lab.snapshot.channel.as_ref().and_then(|view| view.folding.clone()).map(|folding| {
            let description = format!("{hit} of {} rows are spoilt.", code.rows());
            html! { <FoldingPicture {folding} {description} shows_unfolded=true /> }
        });
    let tally = |name: &str, code: Parameters, roots: usize| {
        let d = code.degree_bound(code.rows());
        let numbers = [code.rows() * code.equations_per_row(), code.unknowns(d), d - 1, roots];
        let tone = if roots >= d { Tone::Found } else { Tone::False };
        (tone, name.into(), numbers.map(|number| number.to_string()).into())
    };
    let tallies = [tally("windows", code, clean), tally("values", unfolded, n - wrong)];
    let headings = ["", "to fit", "slots", "level", "clean"];
    let (is_sure, is_classical_lost) = (lab.summary.guaranteed, Some(wrong) > unfolded.radius(0));
    Step {
        title: "Fold, and the damage bunches up",
        text: format!(
            "**Folding** puts {h} neighbouring values into one row, which travels as one packet. \
             We saw that adding rows gathers an error into one row, so now its wrong values come \
             side by side. We use only the windows inside a row. Each clean one is a root of $E$, \
             as a true packet was."
        ),
        figure: stack([picture.unwrap_or_default(), table(&headings, tallies)]),
        caption:
            "Decoding by windows, and by single values. $E$ must be zero while the clean ones \
                  outnumber the level."
                .into(),
        ask: "Spoil rows until only the windows are sure to work.".into(),
        control: Control::Advance("Spoil a row"),
        reply: lab.reply(
            is_sure && is_classical_lost,
            match (is_sure, is_classical_lost) {
                (true, true) => format!(
                    "{wrong} wrong values spoil only {} windows, not two each. So the extra slots \
                     pay off: {hit} of {} rows are repaired, where the classical decoder is sure \
                     of {}. And no digit was added.",
                    hit * code.equations_per_row(),
                    code.rows(),
                    code.unique_radius(0).unwrap_or(0)
                ),
                (true, false) => format!(
                    "{wrong} wrong values, but only {} spoilt. Both ways work. Go on.",
                    count(hit * code.equations_per_row(), "window")
                ),
                _ => "That is too many for both. Reset, and stop one row sooner.".into(),
            },
        ),
    }
}

fn singleton(lab: &Lab) -> Step {
    const RATE: f64 = 0.25;
    let s = lab.snapshot.scenario.settings.plots;
    let folded = |s: u32| radii::folded(f64::from(s), f64::from(s * s), RATE);
    let percent = |share: f64| format!("{}%", (share * 100.0).round() as u32);
    let bar = |tone, name: &str, share: f64| {
        meter(tone, &format!("{name}: **{}**", percent(share)), share)
    };
    let (limit, reached) = (radii::singleton(RATE), folded(s));
    Step {
        title: "Up to the limit",
        text: format!(
            "Take a long code of which {} is message. If more than {} of the rows are destroyed, \
             the rest are too few to hold the message. No code can pass this **Singleton bound**. \
             A decoder that must give a single answer reaches half of it.",
            percent(RATE),
            percent(limit)
        ),
        figure: stack([
            bar(Tone::Plain, "a single answer", folded(1)),
            bar(Tone::Found, &format!("a list, windows of {s}, rows of {}", s * s), reached),
            bar(Tone::Sent, "the Singleton bound", limit),
            line(&format!(
                "$\\frac{{{s}}}{{{}}}·(1 − \\frac{{1}}{{4}}·\\frac{{{}}}{{{}}}) ≈ 0.{}$",
                s + 1,
                s * s,
                s * s - s + 1,
                (reached * 100.0).round() as u32
            )),
        ]),
        caption: "The share of rows that may be wrong. Windows of $s$ give $s + 1$ rows of slots, \
                  so $Q$'s level is about 1 in $s + 1$ of the windows, plus room for the message. \
                  That many must be clean."
            .into(),
        ask: "Use longer windows, in still longer rows.".into(),
        control: Control::Advance("Fold more"),
        reply: lab.progress(
            format!(
                "{}. Longer windows give more rows of slots, and longer rows lose fewer windows \
                 at their ends.",
                percent(reached)
            ),
            format!(
                "{}, and as near to {} as we like. That is Mahdavifar and Vardy's result. Its \
                 price is very wide rows, and a list that a forger can make huge. Chance errors \
                 usually leave one message.",
                percent(reached),
                percent(limit)
            ),
        ),
    }
}
