//! Content that, while it is out of sight, waits for the visible page to be drawn first.

use crate::ui::Ui;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

const DELAY_MS: u32 = 120;
const ABOVE_THE_DOCK: &str = "0px 0px -76px";

#[derive(Properties)]
struct LazyProps {
    ui: Ui,
    draw: fn(&Ui) -> Html,
}

impl PartialEq for LazyProps {
    fn eq(&self, other: &Self) -> bool {
        self.ui == other.ui && std::ptr::fn_addr_eq(self.draw, other.draw)
    }
}

pub fn lazy(ui: &Ui, draw: fn(&Ui) -> Html) -> Html {
    html! { <Lazy ui={ui.clone()} {draw} /> }
}

struct Lazy {
    node: NodeRef,
    is_visible: bool,
    /// Set while the content is out of date.
    delay: Option<Timeout>,
    observer: Option<IntersectionObserver>,
    _on_visibility: Closure<dyn Fn(js_sys::Array)>,
}

impl Component for Lazy {
    /// Whether it is now visible, or `None` when the delay is over.
    type Message = Option<bool>;
    type Properties = LazyProps;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let on_visibility = Closure::new(move |entries: js_sys::Array| {
            link.send_message(
                entries.pop().unchecked_into::<IntersectionObserverEntry>().is_intersecting(),
            );
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(ABOVE_THE_DOCK);
        let observer = IntersectionObserver::new_with_options(
            on_visibility.as_ref().unchecked_ref(),
            &options,
        )
        .ok();
        Self {
            node: NodeRef::default(),
            is_visible: true,
            delay: None,
            observer,
            _on_visibility: on_visibility,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &LazyProps) -> bool {
        let waits = !self.is_visible && std::ptr::fn_addr_eq(old.draw, context.props().draw);
        let link = context.link().clone();
        self.delay = waits.then(|| Timeout::new(DELAY_MS, move || link.send_message(None)));
        !waits
    }

    fn update(&mut self, _: &Context<Self>, is_visible: Option<bool>) -> bool {
        self.is_visible = is_visible.unwrap_or(self.is_visible);
        is_visible != Some(false) && self.delay.take().is_some()
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! { <div ref={&self.node} class="stack">{(context.props().draw)(&context.props().ui)}</div> }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if let (true, Some(observer), Some(element)) = (is_first, &self.observer, self.node.cast())
        {
            observer.observe(&element);
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.observer.as_ref().inspect(|observer| observer.disconnect());
    }
}
