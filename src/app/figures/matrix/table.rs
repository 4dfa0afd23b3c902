//! A small matrix, with every digit written out.

use super::content::{Cell, Content};
use super::editor::Editor;
use crate::browser::{closest, index_of};
use crate::widgets::{Mark, pill};
use subspace_explorer::explain::{RowKind, digit_name};
use yew::prelude::*;

fn row_at(event: &Event) -> Option<usize> {
    index_of(event, ".body > [role=row]")
}

fn cell_at(event: &Event, content: &Content) -> Option<Cell> {
    let block = index_of(event, ".block")?;
    let within = index_of(event, ".digit").unwrap_or(0);
    Some((row_at(event)?, content.grid.blocks[..block].iter().sum::<usize>() + within))
}

#[component]
pub(super) fn Table(editor: &Editor) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), editor.cursor), |(node, _)| reveal_cursor(node));
    let (matrix, content) = (&editor.matrix, &editor.matrix.content);
    let id = AttrValue::from(format!("cursor-{}", content.name.replace(' ', "-")));
    let row = |row: usize| {
        let lit = matrix.lit_rows.contains(&row).then_some(matrix.lit_block);
        let cursor = (editor.cursor.0 == row).then(|| (editor.cursor.1, id.clone()));
        html! { <Row key={row} ..RowProps::new(content, row, lit, cursor) /> }
    };
    let heading = |(name, width): (&String, &usize)| {
        html! {
            <span
                role="columnheader"
                class="heading"
                style={format!("--digits:{width}")}
                aria-colspan={width.to_string()}
            >
                { name }
            </span>
        }
    };
    let with = |handle: fn(&Editor, &Event)| {
        let editor = editor.clone();
        Callback::from(move |event: Event| handle(&editor, &event))
    };
    let onclick =
        with(|editor, event| match (cell_at(event, &editor.matrix.content), row_at(event)) {
            (Some(cell), _) if closest(event, ".digit").is_some() => editor.write(cell, None),
            (_, Some(row)) if closest(event, ".drop").is_some() => editor.drop_row(row),
            (cell, _) => cell.into_iter().for_each(|cell| editor.select(cell)),
        });
    let onmouseover = with(|editor, event| {
        cell_at(event, &editor.matrix.content).into_iter().for_each(|cell| editor.point(cell))
    });
    let onkeydown = with(|editor, event| editor.press(wasm_bindgen::JsCast::unchecked_ref(event)));
    let widest = digit_name(content.grid.q, content.grid.q - 1).chars().count();
    let longest_value = content
        .grid
        .values
        .iter()
        .flatten()
        .map(|value| value.chars().count())
        .max()
        .filter(|_| content.shows_values);
    let class = classes!(
        "matrix",
        content.is_editable.then_some("editable"),
        (content.grid.columns() > 24).then_some("dense"),
        content.is_numbered.then_some("numbered"),
        (!content.kinds.is_empty()).then_some("with-marks")
    );
    let style = format!(
        "--widest:{widest};--columns:{};--blocks:{};--value:{}",
        content.grid.columns(),
        content.grid.blocks.len(),
        longest_value.map_or("0em".into(), |length| format!("calc({length}*.56em + 1.1em)"))
    );
    html! {
        <div
            ref={node}
            {class}
            {style}
            role="grid"
            translate="no"
            tabindex="0"
            aria-label={content.name}
            aria-readonly={(!content.is_editable).to_string()}
            aria-activedescendant={id.clone()}
            onclick={onclick.reform(Event::from)}
            onmouseover={onmouseover.reform(Event::from)}
            onkeydown={onkeydown.reform(Event::from)}
        >
            if !content.blocks.is_empty() {
                <div role="row" class="head">
                    { for content.blocks.iter().zip(&content.grid.blocks).map(heading) }
                </div>
            }
            <div
                role="rowgroup"
                class="body"
            >
                { for (0..content.grid.rows).map(row) }
            </div>
        </div>
    }
}

/// Scrolls a wide matrix to the keyboard's cursor.
fn reveal_cursor(node: &NodeRef) {
    let Some(matrix) = node.cast::<web_sys::Element>() else { return };
    if let Ok(Some(cursor)) = matrix.query_selector(":scope:focus-visible [id]") {
        let (inner, outer) = (cursor.get_bounding_client_rect(), matrix.get_bounding_client_rect());
        let overhang = (inner.right() - outer.right() + 8.0).max(0.0)
            + (inner.left() - outer.left() - 8.0).min(0.0);
        matrix.set_scroll_left(matrix.scroll_left() + overhang as i32);
    }
}

/// Just what one row shows, so that an edit redraws only the rows that it changed.
#[derive(PartialEq, Properties)]
struct RowProps {
    number: usize,
    q: u32,
    blocks: Vec<usize>,
    /// Each digit, and whether it is wrong.
    digits: Vec<(u32, bool)>,
    values: Vec<String>,
    kind: Option<RowKind>,
    can_drop: bool,
    /// Set if the row is lit: to the one block that is, if any.
    lit: Option<Option<usize>>,
    cursor: Option<(usize, AttrValue)>,
}

impl RowProps {
    fn new(
        content: &Content,
        row: usize,
        lit: Option<Option<usize>>,
        cursor: Option<(usize, AttrValue)>,
    ) -> Self {
        Self {
            number: row + 1,
            q: content.grid.q,
            blocks: content.grid.blocks.clone(),
            digits: (0..content.grid.columns()).map(content.entries(row)).collect(),
            values: content
                .grid
                .values
                .get(row)
                .filter(|_| content.shows_values)
                .cloned()
                .unwrap_or_default(),
            kind: content.kinds.get(row).copied(),
            can_drop: content.can_drop_rows && !content.is_erased(row),
            lit,
            cursor,
        }
    }

    fn digit(&self, column: usize) -> Html {
        let (name, class): (AttrValue, _) = match self.digits[column] {
            _ if self.kind == Some(RowKind::Erased) => ("·".into(), "digit"),
            (0, false) => ("0".into(), "digit"),
            (1, false) => ("1".into(), "digit nonzero"),
            (digit, false) => (digit_name(self.q, digit).into(), "digit nonzero"),
            (digit, true) => (digit_name(self.q, digit).into(), "digit wrong"),
        };
        let id = self.cursor.as_ref().filter(|(at, _)| *at == column).map(|(_, id)| id.clone());
        let label = self.digits[column].1.then(|| format!("{name}, wrong"));
        html! { <span role="gridcell" {class} {id} aria-label={label}>{ name }</span> }
    }
}

#[component]
fn Row(props: &RowProps) -> Html {
    let mut columns = 0..;
    let block = |(index, &width): (usize, &usize)| {
        let digits: Html = columns.by_ref().take(width).map(|column| props.digit(column)).collect();
        let value = props
            .values
            .get(index)
            .map(|value| html! { <span role="gridcell" class="value">{ pill(value) }</span> });
        let is_lit = props.lit.is_some_and(|block| block.is_none_or(|block| block == index));
        let class = if is_lit { "block lit" } else { "block" };
        html! { <span class={class}>{ digits }{ value }</span> }
    };
    let blocks: Html = props.blocks.iter().enumerate().map(block).collect();
    let mark = props.kind.map(Mark::from).map(|mark| {
        html! {
            <span role="rowheader" class="kind">
                { mark.icon() }
                <span class="unseen">{ mark.class() }</span>
            </span>
        }
    });
    html! {
        <div role="row">
            <span class="row-number" aria-hidden="true">{ props.number }</span>
            { mark }
            { blocks }
            if props.can_drop {
                <span
                    role="gridcell"
                    class="drop"
                    title="Drop this row"
                    aria-label="Delete drops this row"
                >
                    { "×" }
                </span>
            }
        </div>
    }
}
