//! A large matrix on a canvas. Dragging pans, and the cells can be read and edited once zoomed in.

use super::content::Cell;
use super::editor::Editor;
use super::raster::{self, LARGEST, Viewport};
use crate::browser::window;
use crate::widgets::{button, div, icon_button, icons};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use subspace_explorer::explain::digit_name;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

const ZOOM_STEP: f64 = 0.25;
const TALLEST: f64 = 280.0;
/// A pointer that moves less than this, in pixels, has clicked.
const JITTER: i32 = 4;

pub(super) enum Input {
    Press(MouseEvent),
    Move(MouseEvent),
    Click(MouseEvent),
    Zoom(f64),
    Resize,
    Paint,
}

pub(super) struct HeatMap {
    canvas: NodeRef,
    zoom: f64,
    /// The row and column at the middle of the view.
    focus: (f64, f64),
    /// Where the pointer last was while pressed, and whether it has dragged.
    grip: ((i32, i32), bool),
    painting: Option<Timeout>,
    _resize: EventListener,
    /// Paints the same view again in other colours.
    recolouring: Option<EventListener>,
}

impl HeatMap {
    fn viewport(&self, editor: &Editor) -> Option<Viewport> {
        Some(Viewport::new(&editor.matrix.content, &self.canvas.cast()?, self.zoom, self.focus))
    }

    fn cell_at(&self, editor: &Editor, event: &MouseEvent) -> Option<Cell> {
        let (row, column) =
            self.viewport(editor)?.at(event.offset_x().into(), event.offset_y().into());
        let grid = &editor.matrix.content.grid;
        Some((row as usize, column as usize))
            .filter(|&(row, column)| row < grid.rows && column < grid.columns())
    }

    fn centre(&mut self, (row, column): Cell) {
        self.focus = (row as f64 + 0.5, column as f64 + 0.5);
    }

    fn drag(&mut self, editor: &Editor, event: &MouseEvent) -> Option<()> {
        let ((x, y), has_dragged) = self.grip;
        let (across, down) = (event.client_x() - x, event.client_y() - y);
        (has_dragged || across.abs() + down.abs() > JITTER).then_some(())?;
        let canvas = self.canvas.cast::<HtmlCanvasElement>()?;
        let middle = |size: i32, moved: i32| f64::from(size) / 2.0 - f64::from(moved);
        self.focus = self
            .viewport(editor)?
            .at(middle(canvas.client_width(), across), middle(canvas.client_height(), down));
        self.grip = ((event.client_x(), event.client_y()), true);
        Some(())
    }

    fn click(&mut self, editor: &Editor, event: &MouseEvent) -> Option<()> {
        let cell = self.cell_at(editor, event).filter(|_| !self.grip.1)?;
        if self.viewport(editor)?.is_readable() {
            editor.write(cell, None);
        } else {
            self.zoom = 1.0;
            self.centre(cell);
            editor.select(cell);
        }
        Some(())
    }
}

impl Component for HeatMap {
    type Message = Input;
    type Properties = Editor;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let _resize =
            EventListener::new(&window(), "resize", move |_| link.send_message(Input::Resize));
        Self {
            canvas: NodeRef::default(),
            zoom: 0.0,
            focus: (0.0, 0.0),
            grip: ((0, 0), false),
            painting: None,
            _resize,
            recolouring: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let editor = context.props();
        match input {
            Input::Press(event) => {
                self.grip = ((event.client_x(), event.client_y()), false);
                return false;
            }
            Input::Move(event) if event.buttons() == 1 => {
                return self.drag(editor, &event).is_some();
            }
            Input::Move(event) => {
                self.cell_at(editor, &event).inspect(|&cell| editor.point(cell));
                return false;
            }
            Input::Click(event) => _ = self.click(editor, &event),
            Input::Zoom(change) => {
                self.zoom = (self.zoom + change).clamp(0.0, 1.0);
                self.centre(editor.cursor);
            }
            Input::Resize => (),
            Input::Paint => {
                self.painting = None;
                if let Some((canvas, view)) = self.canvas.cast().zip(self.viewport(editor)) {
                    let (content, cursor) = (editor.matrix.content.clone(), editor.cursor);
                    let paint = move || _ = raster::paint(&canvas, &content, view, cursor);
                    paint();
                    // A browser prints before any message of ours could be handled.
                    self.recolouring =
                        Some(EventListener::new(&window(), "repaint", move |_| paint()));
                }
                return false;
            }
        }
        true
    }

    /// Follows the cursor when it leaves the view.
    fn changed(&mut self, context: &Context<Self>, old: &Editor) -> bool {
        let editor = context.props();
        if let Some((view, canvas)) = self
            .viewport(editor)
            .zip(self.canvas.cast::<HtmlCanvasElement>())
            .filter(|_| editor.cursor != old.cursor)
        {
            let last = view.at(canvas.client_width().into(), canvas.client_height().into());
            let (row, column) = (editor.cursor.0 as f64, editor.cursor.1 as f64);
            if !(view.first.0.floor()..last.0).contains(&row)
                || !(view.first.1.floor()..last.1).contains(&column)
            {
                self.centre(editor.cursor);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (editor, link) = (context.props(), context.link());
        let content = &editor.matrix.content;
        let (grid, (row, column)) = (&content.grid, editor.cursor);
        let (rows, columns) = (grid.rows, grid.columns());
        let (digit, is_wrong) = content.entries(row)(column);
        let digit =
            if content.is_erased(row) { "dropped".into() } else { digit_name(grid.q, digit) };
        let block = content
            .blocks
            .get(grid.block_of(column))
            .map(|name| format!(" ({name})"))
            .unwrap_or_default();
        let reading = format!(
            "Row {}, column {}{block}: {digit}{}",
            row + 1,
            column + 1,
            if is_wrong { ", wrong" } else { "" }
        );
        let style = format!(
            "height:{}px;max-width:{}px",
            (rows as f64 * LARGEST).min(TALLEST),
            columns as f64 * LARGEST
        );
        let drop_row = content.can_drop_rows.then(|| {
            let editor = editor.clone();
            button("Drop this row", Callback::from(move |_| editor.drop_row(row)))
        });
        let (for_keys, zoom) = (editor.clone(), link.callback(Input::Zoom));
        let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
            "+" | "=" if !event.ctrl_key() => zoom.emit(ZOOM_STEP),
            "-" if !event.ctrl_key() => zoom.emit(-ZOOM_STEP),
            _ => for_keys.press(&event),
        };
        let tools = [
            icon_button(
                icons::MINUS,
                &format!("Zoom out of {}", content.name),
                self.zoom > 0.0,
                link.callback(|_| Input::Zoom(-ZOOM_STEP)),
            ),
            icon_button(
                icons::PLUS,
                &format!("Zoom into {}", content.name),
                self.zoom < 1.0,
                link.callback(|_| Input::Zoom(ZOOM_STEP)),
            ),
            html! {
                <span class="note">
                    { format!("{rows} × {columns}. ") }
                    <span aria-live="polite">{ reading }</span>
                </span>
            },
        ];
        let label = format!(
            "{}, {rows} by {columns}. Arrow keys move, and plus and minus zoom.",
            content.name
        );
        html! {
            <div class={classes!("heat-map", (columns < 40).then_some("slim"))}>
                <canvas
                    ref={&self.canvas}
                    {style}
                    class={(self.zoom > 0.0).then_some("zoomed")}
                    tabindex="0"
                    role="application"
                    aria-label={label}
                    onpointerdown={link.callback(|event: PointerEvent| Input::Press(event.into()))}
                    onpointermove={link.callback(|event: PointerEvent| Input::Move(event.into()))}
                    onclick={link.callback(Input::Click)}
                    {onkeydown}
                />
                { div("tools", tools.into_iter().chain(drop_row)) }
            </div>
        }
    }

    /// Each canvas paints in a task of its own, so that several never add up to a long one.
    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let link = context.link().clone();
        self.painting
            .get_or_insert_with(|| Timeout::new(0, move || link.send_message(Input::Paint)));
    }
}
