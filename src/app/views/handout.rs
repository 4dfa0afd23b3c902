//! All five stages, finished, on one printable page.

use super::explore::{self, STAGES};
use super::sheet::Sheet;
use super::ui::Ui;
use super::verdict::verdict;
use crate::browser::window;
use crate::widgets::{button, div, element, styled_button};
use crate::wording::code_name;
use subspace_explorer::explain::settings::{Stage, View};
use yew::prelude::*;

pub fn sheet(ui: &Ui) -> Sheet {
    let section = |(stage, name): (Stage, &str)| {
        let heading = element("h2", "", format!("{}. {name}", stage as usize + 1).into());
        let figures =
            Sheet { tools: Html::default(), ..explore::sheet(ui, stage) }.lay_out(&ui.send);
        element("section", "", html! { <>{ heading }{ figures }</> })
    };
    let tools = [
        styled_button("primary", "Print", Callback::from(|_| _ = window().print())),
        button(
            "Back to the explorer",
            ui.send.change(|scenario| scenario.settings.view = View::Explore),
        ),
    ];
    let summary = ui.summary();
    Sheet {
        lead: format!(
            "**A worked example of list decoding.** {}. The field's modulus is {}, and $γ = ⟦{}⟧$.",
            code_name(ui.parameters()),
            summary.modulus,
            summary.gamma
        ),
        body: html! { <>{ div("tools", tools) }{ verdict(ui) }{ for STAGES.map(section) }</> },
        ..Sheet::default()
    }
}
