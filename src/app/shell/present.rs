//! Presenting: a slide's figures, as large as they fit, in a slim frame.

use crate::browser;
use crate::state::{Action, Dialog, Move};
use crate::views::explore::STAGES;
use crate::views::sheet::{Sheet, lead};
use crate::views::ui::Ui;
use crate::views::verdict::{forecast, verdict};
use crate::views::{self, learn};
use crate::widgets::{div, element, group, icon_button, icons, own_words, prose};
use crate::wording::code_name;
use subspace_explorer::explain::Keyword;
use subspace_explorer::explain::settings::{FigureId, Mode, Stage, View};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const SPEAKER: &str = "M3 5h10v8H3zM17 6h4M17 10h4M3 18h18";

pub fn frame(ui: &Ui, has_full_screen: bool) -> Html {
    let fill_screen = Callback::from(|_| browser::set_full_screen(true));
    let tools = html! {
        <>
            if has_full_screen {
                <span class="enlarge">
                    { icon_button(icons::FULL_SCREEN, "Full screen", true, fill_screen) }
                </span>
            }
            <span
                class="speak"
            >
                { icon_button(SPEAKER, "Speaker’s view (S)", true, ui.send.act(|| Action::Speak)) }
            </span>
            { icon_button(icons::SLIDES, "Slides", true, ui.send.dialog(Dialog::Slides)) }
            { icon_button(icons::CLOSE, "Stop presenting", true, ui.send.act(stop)) }
        </>
    };
    slide(ui, views::sheet(ui), tools)
}

fn stop() -> Action {
    Action::Present(false)
}

/// A slide laid out as for a whole screen, and scaled to the room that it is given.
pub fn stage_box(ui: &Ui, slide: Html) -> Html {
    let settings = ui.settings();
    let stage =
        (settings.view == View::Explore).then(|| format!("stage-{}", settings.stage.word()));
    let class = classes!(format!("view-{}", settings.view.word()), stage);
    html! { <slide-box {class}>{ slide }</slide-box> }
}

/// The slide that the settings ask for. `www/fit.js` sizes it to the window.
pub fn slide(ui: &Ui, sheet: Sheet, tools: Html) -> Html {
    let (settings, saved, outline) = (ui.settings(), ui.scenario().slide(), sheet.outline());
    let (ids, is_stepped) = (outline.presented(settings), outline.shows_steps(settings));
    let Sheet { lead: sentence, tools: controls, figures, body } = sheet.only(&ids);
    // While there are steps to take, the headline is the one that follows them.
    let leading = figures.iter().find(|figure| figure.is_stepped).into_iter().chain(&figures);
    let headline = leading.filter_map(|figure| figure.headline.clone()).next().unwrap_or(sentence);
    let title = match (saved.filter(|slide| !slide.title.trim().is_empty()), &figures[..]) {
        (Some(slide), _) => own_words("h2", "", &slide.title),
        // That figure's title is its headline.
        (None, [first, ..]) if first.id != FigureId::Readings => {
            element("h2", "", prose(&first.title))
        }
        (None, _) => element("h2", "", "Subspace Explorer".into()),
    };
    let note = saved.filter(|slide| !slide.note.trim().is_empty());
    let words: Vec<&str> = ids.iter().map(|id| id.word()).collect();
    let code = code_name(ui.parameters());
    let identity = format!("{} {code} {}", settings.slide, words.join(" "));
    html! {
        <fit-frame class="frame-of-slide" data-slide={identity} onkeydown={leave_field}>
            <div class="masthead">{ title }<span class="code-name">{ code }</span></div>
            { lead(&headline) }
            { learn::quiz(ui) }
            <div class="slide-tools">{ controls }</div>
            <div class="slide" tabindex="0" role="group" aria-label="Slide">
                if figures.is_empty() {
                    <div class="exhibits">{ body }</div>
                } else {
                    <div class="exhibits">
                        { for figures.into_iter().map(|figure| figure.draw(&ui.send)) }
                    </div>
                }
            </div>
            if let Some(slide) = note { { own_words("p", "slide-note", &slide.note) } }
            <div class="footer">
                { standing(ui, is_stepped) }
                { steering(ui, is_stepped, tools) }
            </div>
        </fit-frame>
    }
}

/// Commits what was typed before the clicker moves, or it would change the next slide.
fn leave_field(event: KeyboardEvent) {
    let is_clicker = matches!(event.key().as_str(), "PageDown" | "PageUp");
    if let Some(field) = event.target_dyn_into::<HtmlInputElement>().filter(|_| is_clicker) {
        _ = field.blur();
    }
}

/// A room is told how decoding ends only when the decoder has got there.
fn standing(ui: &Ui, is_stepped: bool) -> Html {
    let (settings, (step, steps)) = (ui.settings(), ui.snapshot.steps());
    let is_told = settings.mode == Mode::Embed && settings.deck.slides.is_empty();
    match (settings.view, settings.stage) {
        (View::Explore, _) if is_told => verdict(ui),
        (View::Explore, Stage::Encode) => Html::default(),
        (View::Explore, Stage::Recover) if step == steps => verdict(ui),
        (View::Explore, Stage::List) if step == steps || !is_stepped => verdict(ui),
        (View::Explore, _) => forecast(ui),
        _ => Html::default(),
    }
}

fn steering(ui: &Ui, is_stepped: bool, tools: Html) -> Html {
    let (settings, (step, steps)) = (ui.settings(), ui.snapshot.steps());
    let go = |step: Move| ui.send.reform(move |_| Action::Move(step));
    let (slides, is_stepped) = (settings.deck.slides.len(), is_stepped && steps > 0);
    let place = match settings.view {
        _ if slides > 0 => Some(format!("{} / {slides}", settings.slide)),
        View::Explore if settings.mode == Mode::Present => {
            Some(STAGES[settings.stage as usize].1.into())
        }
        _ => None,
    };
    let position = is_stepped.then(|| format!("Step {step} of {steps}"));
    let arrows = [
        icon_button(icons::BACK, "Previous step", true, go(Move::By(-1))),
        element("span", "place", place.unwrap_or_default().into()),
        icon_button(icons::NEXT, "Next step", true, go(Move::By(1))),
    ];
    let can_move = slides > 0 || is_stepped || settings.mode == Mode::Present;
    let put_back = ui.scenario().slide().map(|_| {
        icon_button(icons::UNDO, "Put the slide back as saved (R)", true, go(Move::PutBack))
    });
    group(
        "steering",
        "Steps",
        [
            element("span", "position", position.unwrap_or_default().into()),
            if can_move { div("arrows", arrows) } else { Html::default() },
            put_back.unwrap_or_default(),
            tools,
        ],
    )
}
