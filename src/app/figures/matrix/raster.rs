//! Paints the visible part of a large matrix. The cost follows the canvas, not the matrix.

use super::content::{Cell, Content};
use crate::browser::window;
use subspace_explorer::explain::digit_name;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// From this many pixels a cell shows its digit, and a click edits it.
pub const READABLE: f64 = 14.0;
pub const LARGEST: f64 = 28.0;

/// The visible part of a matrix. Each pair is along rows, then along columns.
#[derive(Clone, Copy)]
pub struct Viewport {
    pub first: (f64, f64),
    /// Pixels for each cell.
    pub scale: (f64, f64),
}

impl Viewport {
    /// `zoom` runs from 0, the whole matrix, to 1, the largest cells. `focus` stays in view.
    pub fn new(
        content: &Content,
        canvas: &HtmlCanvasElement,
        zoom: f64,
        focus: (f64, f64),
    ) -> Self {
        let along = |cells: usize, pixels: i32, focus: f64| {
            let (cells, pixels) = (cells as f64, f64::from(pixels.max(1)));
            let whole = (pixels / cells).min(LARGEST);
            let scale = whole * (LARGEST / whole).powf(zoom);
            ((focus - pixels / scale / 2.0).min(cells - pixels / scale).max(0.0), scale)
        };
        let rows = along(content.grid.rows, canvas.client_height(), focus.0);
        let columns = along(content.grid.columns(), canvas.client_width(), focus.1);
        Self { first: (rows.0, columns.0), scale: (rows.1, columns.1) }
    }

    pub fn is_readable(&self) -> bool {
        self.scale.0.min(self.scale.1) >= READABLE
    }

    /// The row and column, with fractions, at a point of the canvas.
    pub fn at(&self, x: f64, y: f64) -> (f64, f64) {
        (self.first.0 + y / self.scale.0, self.first.1 + x / self.scale.1)
    }
}

/// The style sheet hands the canvas its colours through properties that it has no other use for.
fn colour(canvas: &HtmlCanvasElement, property: &str) -> (String, [u8; 4]) {
    let style = window().get_computed_style(canvas).ok().flatten();
    let css = style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default();
    let mut channels =
        css.split(|c: char| !c.is_ascii_digit()).filter_map(|part| part.parse().ok());
    let pixel =
        [0, 1, 2, 3].map(|index| if index < 3 { channels.next().unwrap_or(0) } else { 255 });
    (css, pixel)
}

pub fn paint(
    canvas: &HtmlCanvasElement,
    content: &Content,
    view: Viewport,
    cursor: Cell,
) -> Option<()> {
    let ratio = window().device_pixel_ratio().clamp(1.0, 2.0);
    let [width, height] = [canvas.client_width(), canvas.client_height()]
        .map(|size| (f64::from(size) * ratio) as usize);
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let is_readable = view.is_readable();
    let [paper, ink, plain, wrong] = match is_readable {
        true => ["background-color", "color", "border-top-color", "border-right-color"],
        false => ["background-color", "color", "border-bottom-color", "border-left-color"],
    }
    .map(|property| colour(canvas, property));
    let grid = &content.grid;
    let columns: Vec<usize> = (0..width)
        .map(|x| view.at(x as f64 / ratio, 0.0).1 as usize)
        .take_while(|&column| column < grid.columns())
        .collect();
    let mut pixels = vec![paper.1; width * height];
    let mut last_row = None;
    for y in 0..height {
        let row = view.at(0.0, y as f64 / ratio).0 as usize;
        if row >= grid.rows {
            break;
        }
        if last_row.replace(row) == Some(row) {
            pixels.copy_within((y - 1) * width..y * width, y * width);
            continue;
        }
        let entry = content.entries(row);
        for (pixel, &column) in pixels[y * width..].iter_mut().zip(&columns) {
            match entry(column) {
                (_, true) => *pixel = wrong.1,
                (1.., false) => *pixel = plain.1,
                _ => (),
            }
        }
    }
    let image =
        ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), width as u32).ok()?;
    context.put_image_data(&image, 0.0, 0.0).ok()?;
    context.scale(ratio, ratio).ok()?;
    context.set_fill_style_str(&ink.0);
    context.set_stroke_style_str(&ink.0);
    annotate(&context, content, view, view.at(width as f64 / ratio, height as f64 / ratio), cursor);
    Some(())
}

/// Digits, the borders of blocks, and the cursor.
fn annotate(
    context: &CanvasRenderingContext2d,
    content: &Content,
    view: Viewport,
    last: (f64, f64),
    cursor: Cell,
) {
    let grid = &content.grid;
    let top = |row: usize| (row as f64 - view.first.0) * view.scale.0;
    let left = |column: usize| (column as f64 - view.first.1) * view.scale.1;
    let mut border = 0;
    for width in grid.blocks.iter().filter(|&&width| width > 1).take(grid.blocks.len() - 1) {
        border += width;
        context.fill_rect(left(border) - 0.5, 0.0, 1.0, top(grid.rows));
    }
    if view.is_readable() {
        context.set_font(&format!(
            "{}px system-ui, sans-serif",
            (view.scale.0.min(view.scale.1) * 0.6) as u32
        ));
        context.set_text_align("center");
        context.set_text_baseline("middle");
        for row in (view.first.0 as usize..grid.rows.min(last.0 as usize + 1))
            .filter(|&row| !content.is_erased(row))
        {
            let entry = content.entries(row);
            for column in view.first.1 as usize..grid.columns().min(last.1 as usize + 1) {
                let (x, y) = (left(column) + view.scale.1 / 2.0, top(row) + view.scale.0 / 2.0);
                let (digit, is_wrong) = entry(column);
                _ = context.fill_text_with_max_width(
                    &digit_name(grid.q, digit),
                    x,
                    y + 1.0,
                    view.scale.1,
                );
                if is_wrong {
                    context.fill_rect(
                        x - view.scale.1 / 4.0,
                        y + view.scale.0 * 0.34,
                        view.scale.1 / 2.0,
                        1.0,
                    );
                }
            }
        }
    }
    context.set_line_width(2.0);
    context.stroke_rect(
        left(cursor.1),
        top(cursor.0),
        view.scale.1.max(2.0),
        view.scale.0.max(2.0),
    );
}
