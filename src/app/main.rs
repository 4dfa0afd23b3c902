//! The page. It draws what the worker computes, and does no algebra of its own.
//!
//! A module imports only from those above it in this list.

mod browser;

mod state;

mod widgets;

mod wording;

mod figures;

mod views;

mod shell;

fn main() {
    if let Some(root) = browser::document().get_element_by_id("app") {
        views::start::keep_purpose(&root);
        root.set_inner_html("");
        yew::Renderer::<shell::App>::with_root(root).render();
    }
}
