//! A stage on one screen: its figures in two columns, and each further idea behind a tab.
//!
//! The open tab is the one with the figure that the key `show` names, so it is part of the link.

use crate::browser::select_all;
use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::{Sheet, lead};
use crate::views::ui::Ui;
use crate::widgets::{div, group, math, toggle};
use subspace_explorer::explain::settings::Stage;
use web_sys::Element;
use yew::prelude::*;

/// With more symbols and rows of the codeword, their column has no room for the computation.
const MOST_LINES_OVER_WORKING: usize = 6;
/// Up to so many terms, each of Kötter's candidates takes about one line.
const MOST_SHORT_TERMS: usize = 12;

struct Part {
    /// Empty for the title of the figure.
    name: &'static str,
    /// The figure that the part is about. Without it there is no such part.
    subject: FigureId,
    /// A wide figure leaves its column, and goes under both.
    columns: [Vec<FigureId>; 2],
}

fn parts(ui: &Ui, figures: &[Figure]) -> Vec<Part> {
    use FigureId::*;
    let has = |id: FigureId| figures.iter().any(|figure| figure.id == id);
    let part = |name, subject, left: &[FigureId], right: &[FigureId]| Part {
        name,
        subject,
        columns: [left.into(), right.into()],
    };
    let first = figures.first().map_or(Message, |figure| figure.id);
    let mut parts = match ui.settings().stage {
        Stage::Encode => {
            let is_wide = figures.iter().any(|it| it.id == Codeword && it.width == Width::Wide);
            let mut sending =
                part("The codeword", first, &[first, NormalPoints], &[Message, Codeword]);
            let lines = ui.parameters().rows() + ui.parameters().message_symbols();
            let is_full = lines > MOST_LINES_OVER_WORKING && !is_wide;
            sending.columns[usize::from(!is_full)].push(Computation);
            vec![sending, part("Sums of its rows", RowSums, &[RowSums], &[Message, Codeword])]
        }
        Stage::Channel => vec![
            match has(Windows) {
                true => part("Windows", Windows, &[Windows], &[Words]),
                false => part("Vectors", first, &[first], &[Words]),
            },
            part("Sums of rows", RowSums, &[RowSums], &[Words]),
            part("Dimensions", Dimensions, &[Dimensions], &[Words]),
            part("Factors", ErrorMatrix, &[ErrorMatrix], &[Words]),
        ],
        Stage::Interpolate => {
            let picture = if has(Windows) { Windows } else { first };
            // Short candidates leave room for the points, which then leave it to the picture.
            let terms = ui.summary().d * (ui.parameters().variables() + 1);
            let is_koetter = figures.iter().any(|it| it.id == Zeros && it.is_stepped);
            let is_short =
                is_koetter && terms <= MOST_SHORT_TERMS && ui.parameters().variables() < 3;
            let building = |name, picture| {
                let mut building = part(name, picture, &[picture], &[Method]);
                building.columns[usize::from(is_short)]
                    .extend((picture != Points).then_some(Points));
                building
            };
            vec![
                building("Build Q", picture),
                building("Its zeros", Zeros),
                part("Why Q exists", Unknowns, &[Unknowns], &[Method]),
                part("", Roots, &[Roots], &[]),
            ]
        }
        Stage::Recover => vec![part("", first, &[first], &[Equation, SolutionDimension])],
        Stage::List => {
            let detail = if has(OpenCandidate) { OpenCandidate } else { Solutions };
            let search = has(Search).then(|| part("The search", Search, &[Search], &[Candidates]));
            let others = [
                part("The list", detail, &[Checks, Candidates], &[detail]),
                part("All solutions", Solutions, &[Candidates], &[Solutions]),
            ];
            let others = others.into_iter().take(1 + usize::from(detail != Solutions));
            search.into_iter().chain(others).collect()
        }
    };
    let (mut places, subject) = (0.., parts[0].subject);
    parts.retain(|part| places.next() == Some(0) || (has(part.subject) && part.subject != subject));
    // A figure that no part names must still be seen.
    let is_placed = |id: &FigureId| parts.iter().any(|part| part.columns.concat().contains(id));
    let others: Vec<FigureId> =
        figures.iter().map(|it| it.id).filter(|id| !is_placed(id)).collect();
    parts[0].columns[1].extend(others);
    parts
}

pub fn board(ui: &Ui, sheet: Sheet) -> Html {
    let Sheet { lead: sentence, tools, figures, .. } = sheet;
    // A candidate that is chosen during the search opens its own part.
    let chosen = Some(&FigureId::OpenCandidate).filter(|_| ui.settings().candidate > 0);
    let (parts, shown) = (parts(ui, &figures), ui.settings().show.first().or(chosen));
    let holds = |part: &Part| shown.is_some_and(|id| part.columns.concat().contains(id));
    let open = (parts.iter().position(|part| Some(&part.subject) == shown))
        .or_else(|| parts.iter().position(holds))
        .unwrap_or(0);
    let find = |id: &FigureId| figures.iter().find(|figure| figure.id == *id);
    let tab = |(place, &Part { name, subject, .. }): (usize, &Part)| {
        let title = find(&subject).filter(|_| name.is_empty()).map(|it| math::plain(&it.title));
        let choose = ui.send.change(move |scenario| {
            scenario.settings.show = (place > 0).then_some(subject).into_iter().collect();
            if subject == FigureId::Search {
                scenario.settings.candidate = 0;
            }
        });
        toggle(title.as_deref().unwrap_or(name).into(), place == open, choose)
    };
    let tabs = match parts.len() {
        1 => Html::default(),
        _ => group("parts", "Parts of the stage", parts.iter().enumerate().map(tab)),
    };
    let headline = find(&parts[open].subject).and_then(|figure| figure.headline.as_ref());
    let mut places = [Vec::new(), Vec::new(), Vec::new()];
    for (column, ids) in parts[open].columns.iter().enumerate() {
        for figure in ids.iter().filter_map(find) {
            let place = if figure.width == Width::Wide { 2 } else { column };
            places[place].push(figure.clone().draw(&ui.send));
        }
    }
    let [left, right, under] = places;
    let rows = ui.snapshot.channel.as_ref().map_or(0, |view| view.comparison.kinds.len());
    html! {
        <>
            { lead(headline.filter(|_| open > 0).unwrap_or(&sentence)) }
            { div("toolbar", [tabs, tools]) }
            <Following moment={(ui.snapshot.steps(), rows, open, ui.settings().candidate)}>
                { div("abreast", [div("column", left), div("column", right)]) }
                { div("column under", under) }
            </Following>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct FollowingProps {
    /// The step, the number of received rows, the part and the candidate.
    moment: ((usize, usize), usize, usize, u32),
    children: Html,
}

/// At each new moment, whatever scrolls by itself is brought to its current row.
#[component]
fn Following(FollowingProps { moment, children }: &FollowingProps) -> Html {
    const CURRENT: [&str; 5] = [
        ".current.pivot",
        "[aria-current] .diagonal",
        "[aria-current] td:nth-last-child(2)",
        ".current",
        ".body > :last-child",
    ];
    let node = use_node_ref();
    use_effect_with((node.clone(), *moment), |(node, _)| {
        let board = node.cast::<Element>();
        for frame in board.iter().flat_map(|board| select_all(board, ".scroller, .editable")) {
            let find = |selector: &&str| frame.query_selector(selector).ok().flatten();
            CURRENT.iter().find_map(find).inspect(|current| reveal(&frame, current));
        }
    });
    html! { <div ref={node} class="figures board">{ children.clone() }</div> }
}

/// Scrolls only the frame, where `scrollIntoView` would move the page too.
fn reveal(frame: &Element, current: &Element) {
    const ROOM: f64 = 24.0;
    let (inner, outer) = (current.get_bounding_client_rect(), frame.get_bounding_client_rect());
    let heading = frame.query_selector("thead").ok().flatten().map_or(0, |it| it.client_height());
    let overhang = |before: f64, after: f64| (after + ROOM).max(0.0).min(before) as i32;
    let down =
        overhang(inner.top() - outer.top() - f64::from(heading), inner.bottom() - outer.bottom());
    frame.set_scroll_top(frame.scroll_top() + down);
    if inner.width() < outer.width() {
        let across = overhang(inner.left() - outer.left(), inner.right() - outer.right());
        frame.set_scroll_left(frame.scroll_left() + across);
    }
}
