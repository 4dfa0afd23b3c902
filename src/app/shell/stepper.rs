//! Moving through the stages and their steps.

use super::menu::Menu;
use crate::state::{Action, Move};
use crate::views::explore::STAGES;
use crate::widgets::{Sender, element, group, icon_button, icons, slider, styled_button, toggle};
use subspace_explorer::explain::settings::{Settings, Stage, Switch, View};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct StageTabsProps {
    pub send: Sender,
    pub stage: Stage,
}

#[component]
pub fn StageTabs(StageTabsProps { send, stage: current }: &StageTabsProps) -> Html {
    let tab = |(stage, name): (Stage, &'static str)| {
        let onclick = send.reform(move |_| Action::Move(Move::ToStage(stage)));
        html! {
            <button type="button" aria-current={(*current == stage).then_some("step")} {onclick}>
                <span class="number" aria-hidden="true">{ stage as usize + 1 }</span>
                { name }
            </button>
        }
    };
    html! { <nav class="stages" aria-label="Stages">{ for STAGES.map(tab) }</nav> }
}

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    pub send: Sender,
    pub settings: Settings,
    /// The steps taken, and the steps that the stage has.
    pub steps: (usize, usize),
    pub is_playing: bool,
}

#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    let &StepperProps { ref send, ref settings, steps: (step, steps), is_playing } = props;
    let go = |step: Move| send.reform(move |_| Action::Move(step));
    let back = icon_button(
        icons::BACK,
        "Previous step",
        settings.stage != Stage::Encode,
        go(Move::By(-1)),
    );
    let next = icon_button(
        icons::NEXT,
        "Next step",
        step < steps || settings.stage != Stage::List,
        go(Move::By(1)),
    );
    let (play_icon, play_label) =
        if is_playing { (icons::PAUSE, "Pause") } else { (icons::PLAY, "Play") };
    let when_stepped = |control: Html| if steps > 0 { control } else { Html::default() };
    let onward = STAGES.get(settings.stage as usize + 1).filter(|_| steps == 0);
    let is_quiz = settings.quiz == Switch::On;
    let quiz = send.change(move |scenario| {
        scenario.settings.quiz = if is_quiz { Switch::Off } else { Switch::On }
    });
    group(
        "stepper",
        "Steps",
        [
            when_stepped(icon_button(icons::FIRST, "First step", step > 0, go(Move::First))),
            back,
            when_stepped(icon_button(play_icon, play_label, true, send.act(|| Action::TogglePlay))),
            next,
            when_stepped(icon_button(icons::LAST, "Last step", step < steps, go(Move::Last))),
            when_stepped(slider(
                "scrubber",
                "Step",
                (0, steps),
                step,
                send.set(|scenario, step| scenario.settings.step = step),
            )),
            element(
                "span",
                "position",
                match onward {
                    Some((_, name)) => {
                        styled_button("quiet", &format!("Next: {name}"), go(Move::By(1)))
                    }
                    None => when_stepped(format!("Step {step} of {steps}").into()),
                },
            ),
            html! {
                if settings.view == View::Explore {
                    <Menu name="Ways to watch">
                        { receiver_switch(send, settings.receiver) }
                        { toggle("Quiz me".into(), is_quiz, quiz) }
                    </Menu>
                }
            },
        ],
    )
}

fn receiver_switch(send: &Sender, receiver: Switch) -> Html {
    let is_on = receiver == Switch::On;
    let onclick = send.change(move |scenario| {
        scenario.settings.receiver = if is_on { Switch::Off } else { Switch::On };
    });
    let title = "Mix the packets, and hide all that only the sender knows";
    html! {
        <button
            type="button"
            class="switch"
            role="switch"
            aria-checked={is_on.to_string()}
            {title}
            {onclick}
        >
            { "Receiver's view" }
        </button>
    }
}
