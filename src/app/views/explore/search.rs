//! Stage 5 where the solutions are too many to test: the search, one branch at a step.

use crate::figures::branches::Branches;
use crate::figures::{Figure, FigureId, Width};
use crate::views::ui::Ui;
use crate::widgets::{Mark, details, div, element, paragraph, prose};
use crate::wording::{count, power};
use subspace_explorer::explain::{BranchView, Incomplete, ListLimit, MAX_LIST_LENGTH, SearchView};
use yew::prelude::*;

/// A number in decimal, for prose. A long one is rounded down.
fn rounded(digits: &str) -> String {
    match digits.len() {
        ..=9 => digits.into(),
        length => format!("${}.{}·10^{{{}}}$", &digits[..1], &digits[1..2], length - 1),
    }
}

fn branches(search: &SearchView) -> &'static str {
    if search.slack == Some(0) { "branch" } else { "branches" }
}

/// Which limit stopped the search, and what is known.
pub fn shortfall(Incomplete { limit, found, at_least }: &Incomplete) -> String {
    let found = count(*found, "member");
    match limit {
        ListLimit::Length => format!(
            "**The list is too long to give**: it has at least {} messages, and the limit is \
             {MAX_LIST_LENGTH}. The search stopped after finding {found}.",
            rounded(at_least)
        ),
        _ => format!(
            "**The search stopped at its limit of work**, after finding {found}. The list may \
             have more."
        ),
    }
}

pub fn lead(ui: &Ui, search: &SearchView) -> String {
    let solutions = power(ui.parameters().q(), search.dimension);
    let ending = match &ui.summary().incomplete {
        Some(incomplete) => shortfall(incomplete),
        None if search.found == 0 => "The list is empty.".into(),
        None => format!("The list has {}.", count(search.found, "message")),
    };
    match &search.branch {
        Some(branch) if search.step == search.steps => format!("{} {ending}", step(search, branch)),
        Some(branch) => step(search, branch),
        None if search.steps == 0 || ui.summary().incomplete.is_some() => {
            format!("{solutions} messages solve the equations, too many to test. {ending}")
        }
        None => format!(
            "{solutions} messages solve the equations, too many to test. A search of {} {} finds \
             all the near ones. {ending} **Step forward to watch it.**",
            search.steps,
            branches(search)
        ),
    }
}

fn step(search: &SearchView, branch: &BranchView) -> String {
    let BranchView { x, splits, tested, hits, new } = branch;
    let effort = match (splits, tested) {
        (0, 0) => "None of them can agree anywhere else, so all are ruled out at once.".into(),
        (_, 0) => "Asking for more agreement leaves none.".into(),
        (0, _) => format!("That takes {}.", count(*tested as usize, "test")),
        _ => format!("Asking for more agreement leaves {}.", count(*tested as usize, "test")),
    };
    let gain = match (new, hits, tested) {
        (0, _, 0) => String::new(),
        (0, 0, _) => " None is near enough.".into(),
        (0, ..) => " It finds nothing new.".into(),
        _ => format!(" **It finds {}.**", count(*new, "new member")),
    };
    format!(
        "Branch {} keeps the solutions that agree with what arrived at $x = ⟦{x}⟧$. {effort}{gain}",
        search.step
    )
}

pub fn figure(ui: &Ui, search: &SearchView) -> Figure {
    let (q, is_incomplete) = (ui.parameters().q(), ui.summary().incomplete.is_some());
    let stage = |number: &str, name: &str| {
        element("li", "", [element("strong", "", prose(number)), name.into()].into_iter().collect())
    };
    let is_whole = !is_incomplete && [0, search.steps].contains(&search.step);
    let funnel = [
        Some(stage(&power(q, search.dimension), " solutions")),
        search.slack.map(|_| stage(&rounded(&search.branches), &format!(" {}", branches(search)))),
        Some(stage(
            &search.found.to_string(),
            if is_whole { " on the list" } else { " found so far" },
        )),
    ];
    let mut body = vec![element("ol", "funnel", funnel.into_iter().flatten().collect())];
    if search.steps > 0 {
        let (steps, step, discoveries) = (search.steps, search.step, search.discoveries.clone());
        body.push(html! { <Branches {steps} {step} {discoveries} /> });
        body.push(div("legend", [Mark::Recovered.beside("a branch that found new members")]));
    }
    let why = search.slack.map(|slack| {
        format!(
            "A message on the list agrees with what arrived in {} or more, and so misses at most \
             {slack} of those that can agree. In any {} it must therefore agree along some line. \
             The search fixes such a space, and each of its lines is a branch, which holds {}{} of \
             the solutions. The paper stops before this.",
            count(search.needed, "dimension"),
            count(slack + 1, "dimension"),
            if ui.parameters().block().is_some() { "at most " } else { "" },
            power(q, search.branch_dimension)
        )
    });
    body.extend(why.map(|why| details("general", "Why no message is missed", paragraph("", &why))));
    Figure::new(FigureId::Search, "The search for the list", Width::Half, body)
        .with_headline(lead(ui, search))
        .stepped()
}
