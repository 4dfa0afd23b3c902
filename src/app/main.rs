//! The page. It draws what the worker computes, and does no algebra of its own.

mod bounds;
mod browser;
mod experiment;
mod explore;
mod figures;
mod learn;
mod lifting;
mod network;
mod reducer;
mod shell;
mod ui;
mod widgets;

fn main() {
    if let Some(root) = browser::document().get_element_by_id("app") {
        root.set_inner_html("");
        yew::Renderer::<reducer::App>::with_root(root).render();
    }
}
