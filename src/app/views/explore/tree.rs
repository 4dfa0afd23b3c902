//! Stage 4 for the list-L code: Roth and Ruckenstein's search, drawn as a tree.

use crate::figures::{Figure, FigureId, Width};
use crate::views::sheet::Sheet;
use crate::views::ui::Ui;
use crate::widgets::math::subscript;
use crate::widgets::svg::{at, drawing, path, text};
use crate::widgets::{Mark, div, formula, paragraph, scroller, titled};
use crate::wording::slice_formula;
use subspace_explorer::explain::{RecoverView, TreeNode};
use yew::prelude::*;

const LEVEL: f64 = 96.0;
const LANE: f64 = 52.0;
/// Deeper trees are drawn around the current level.
const MOST_LEVELS: usize = 12;

pub fn sheet(ui: &Ui, view: &RecoverView) -> Sheet {
    let (node, k) = (&view.tree[view.step], ui.parameters().k());
    let has_children = view.tree.iter().any(|other| other.parent == Some(view.step));
    let choice = format!("$u_{} = ⟦{}⟧$", node.depth.saturating_sub(1), node.symbol);
    let lead = match (node.depth, has_children) {
        (0, true) => "Write $z$ for the power $q$, and composing with $f$ becomes multiplying by \
                      $f(z)$. So the messages are roots of $Q(z, Y)$, and $u_0$ is a root of \
                      $Q(0, Y)$. **Step forward to search.**"
            .into(),
        (0, false) => {
            "$Q(0, Y)$ has no root in $\\GF(q)$, so no message solves the equation.".into()
        }
        (depth, true) => format!(
            "Try {choice}. Put it in, divide by $z$, and the roots of the new $Q(0, Y)$ are the \
             choices for $u_{depth}$."
        ),
        _ if node.is_root => {
            format!("With {choice} the message is complete, and it solves the equation.")
        }
        (depth, _) if depth == k => {
            format!("With {choice} the message is complete, but it does not solve the equation.")
        }
        _ => {
            format!("After {choice}, the new $Q(0, Y)$ has no root in $\\GF(q)$. This branch ends.")
        }
    };
    let shows_sent = !ui.is_blind();
    let key = [
        Some(Mark::Recovered.beside("a message that solves the equation")),
        shows_sent.then(|| Mark::Sent.beside("the sent message")),
        Some(Mark::Erased.beside("a dead end")),
    ];
    let note = format!(
        "No level has more than $L = {}$ nodes, however many messages there are: here \
         ${}^{{{k}}}$.",
        ui.parameters().list_size(),
        ui.parameters().q()
    );
    let body = [
        scroller("The search tree", picture(view, k, shows_sent)),
        div("legend", key.into_iter().flatten()),
        div("instance", (node.depth < k).then(|| choices(view))),
        paragraph("note", &note),
    ];
    let figure = Figure::new(FigureId::RootSearch, "The search for roots", Width::Wide, body);
    let figures = vec![figure.with_headline(&lead).stepped()];
    Sheet { lead, figures, ..Sheet::default() }
}

/// The polynomial whose roots branch off the current node.
fn choices(view: &RecoverView) -> Html {
    let node = &view.tree[view.step];
    let title = format!("The choices for $u_{{{}}}$ are the roots in $\\GF(q)$ of", node.depth);
    titled(&title, formula(&format!("Q(0, Y) = {}", slice_formula(node))))
}

fn picture(view: &RecoverView, k: usize, shows_sent: bool) -> Html {
    // In depth-first order, a node that does not follow its parent starts a new lane.
    let mut lane = 0;
    let starts_lane =
        |(index, node): (usize, &TreeNode)| node.parent.is_some_and(|parent| parent + 1 != index);
    let lanes: Vec<usize> = view
        .tree
        .iter()
        .enumerate()
        .map(|node| {
            lane += usize::from(starts_lane(node));
            lane
        })
        .collect();
    let first = view.tree[view.step].depth.saturating_sub(MOST_LEVELS - 1);
    let levels = first..=k.min(first + MOST_LEVELS);
    let place = |index: usize| {
        (
            40.0 + (view.tree[index].depth as f64 - first as f64) * LEVEL,
            50.0 + lanes[index] as f64 * LANE,
        )
    };
    let mut parts: Vec<Html> = levels
        .clone()
        .skip(1)
        .map(|depth| {
            text(
                "variable",
                40.0 + (depth - first) as f64 * LEVEL,
                12.0,
                &format!("u{}", subscript(depth - 1)),
            )
        })
        .collect();
    let reached = || {
        view.tree
            .iter()
            .enumerate()
            .take(view.step + 1)
            .filter(|(_, node)| levels.contains(&node.depth))
    };
    let way: Vec<usize> =
        std::iter::successors(Some(view.step), |&index| view.tree[index].parent).collect();
    // A branch shows as a stub from the moment that its parent is reached.
    let edges = view.tree.iter().enumerate().filter(|(_, node)| levels.contains(&node.depth));
    let edges = edges.filter_map(|(index, node)| Some((index, node.parent?)));
    for (index, parent) in edges.filter(|&(_, parent)| parent <= view.step) {
        let (to, from) = (place(index), place(parent));
        let class = match index {
            _ if way.contains(&index) => "line sent",
            _ if index > view.step => "line erased",
            _ => "line plain",
        };
        let middle = at(from.0.midpoint(to.0));
        parts.push(path(
            class,
            format!(
                "M{} {}C{middle} {1} {middle} {3} {} {}",
                at(from.0),
                at(from.1),
                at(to.0),
                at(to.1)
            ),
        ));
        if index > view.step {
            let (x, y) = (at(to.0 - 15.0), at(to.1 - 15.0));
            parts.push(html! { <rect class="box" {x} {y} width="30" height="30" rx="15" /> });
            parts.push(text("tick", to.0, to.1, "?"));
        }
    }
    for (index, node) in reached() {
        let (x, y) = place(index);
        let class = if index == view.step { "box current" } else { "box" };
        parts.push(html! {
            <rect {class} x={at(x - 36.0)} y={at(y - 15.0)} width="72" height="30" rx="15" />
        });
        parts.push(text("", x, y, if node.parent.is_none() { "start" } else { &node.symbol }));
        let is_leaf = view.tree.get(index + 1).is_none_or(|next| next.parent != Some(index));
        let marks = [
            is_leaf.then_some(if node.is_root { Mark::Recovered } else { Mark::Erased }),
            (node.is_sent && shows_sent).then_some(Mark::Sent),
        ];
        parts.extend(
            marks
                .into_iter()
                .flatten()
                .zip([50.0, 68.0])
                .map(|(mark, offset)| path(mark.class(), mark.path(x + offset, y, 6.0))),
        );
    }
    let size = (120.0 + (levels.end() - first) as f64 * LEVEL, 76.0 + lane as f64 * LANE);
    let roots = view.tree[..=view.step].iter().filter(|node| node.is_root).count();
    let description = format!(
        "The search has reached {} of {} nodes, and found {roots} roots.",
        view.step + 1,
        view.tree.len()
    );
    html! {
        <div style={format!("width:{}em", size.0 / 10.5)}>
            { drawing("tree", size, description, parts) }
        </div>
    }
}
