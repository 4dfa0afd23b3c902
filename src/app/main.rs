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
    let [root, splash] = ["app", "splash"].map(|id| browser::document().get_element_by_id(id));
    if let Some((root, splash)) = root.zip(splash) {
        views::start::keep_purpose(&splash);
        yew::Renderer::<shell::App>::with_root(root).render();
    }
}
