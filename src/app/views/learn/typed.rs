//! Questions with a typed answer. A wrong one gets a hint about the slip that would give it.

use super::calculator::Pad;
use super::sketches::{digits, stack};
use super::step::{Attempt, Control, Reply, Step, StepState};
use crate::browser::{document, fresh_seed};
use crate::widgets::{Entry, FieldKey, Relay, button, toggle};
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Counts,
    /// Symbols of GF(16), by their names.
    Symbols,
    /// One packet of four digits.
    Digits,
}

/// One number of an answer.
#[derive(Clone)]
struct Part {
    value: u32,
    hint: &'static str,
    slips: Vec<(u32, &'static str)>,
}

/// All texts are prose.
#[derive(Clone)]
pub struct Question {
    kind: Kind,
    ask: String,
    /// Said for "Show me", and after a right answer.
    working: String,
    parts: Vec<Part>,
}

impl Question {
    pub fn new(kind: Kind, ask: &str, working: &str) -> Self {
        Self { kind, ask: ask.into(), working: working.into(), parts: Vec::new() }
    }

    /// Adds a number to the answer, with the hint for a miss that no slip explains.
    pub fn answer(mut self, value: u32, hint: &'static str) -> Self {
        self.parts.push(Part { value, hint, slips: Vec::new() });
        self
    }

    pub fn count(self, value: usize, hint: &'static str) -> Self {
        self.answer(value as u32, hint)
    }

    /// What a likely mistake would make of the last number, and what to say then.
    pub fn slip(mut self, value: u32, hint: &'static str) -> Self {
        if let Some(part) = self.parts.last_mut() {
            part.slips.push((value, hint));
        }
        self
    }

    pub fn miscount(self, value: usize, hint: &'static str) -> Self {
        self.slip(value as u32, hint)
    }

    fn spelt(&self, value: u32) -> String {
        if self.kind == Kind::Digits { digits(value, 4) } else { value.to_string() }
    }

    fn read(&self, typed: &str) -> Option<Vec<u32>> {
        if self.kind == Kind::Digits {
            let packet = typed.replace(' ', "");
            return (0..16).find(|&value| digits(value, 4) == packet).map(|value| vec![value]);
        }
        let words = typed.split(|next: char| next.is_whitespace() || ",;()".contains(next));
        words.filter(|word| !word.is_empty()).map(|word| word.parse().ok()).collect()
    }

    /// What is wrong with an answer, if anything. It repeats only numbers, never the typed text.
    fn fault(&self, typed: &str) -> Option<String> {
        let wanted = self.parts.len();
        let Some(values) = self.read(typed).filter(|values| values.len() == wanted) else {
            return Some(match (self.kind, wanted) {
                (Kind::Digits, _) => "Type four digits, each 0 or 1.".into(),
                (_, 1) => "Type one whole number.".into(),
                _ => format!("Type {wanted} whole numbers, with spaces between them."),
            });
        };
        let index = (0..wanted).find(|&index| values[index] != self.parts[index].value)?;
        let (value, part) = (values[index], &self.parts[index]);
        let hint = match part.slips.iter().find(|slip| slip.0 == value) {
            Some(slip) => slip.1,
            None if self.kind == Kind::Symbols && value > 15 => {
                "Symbols are named 0 to 15. Did you work with the names as ordinary numbers?"
            }
            None => part.hint,
        };
        let subject = match wanted {
            1 => "It",
            _ => ["The first", "The second", "The third", "The fourth", "The fifth"][index],
        };
        Some(format!("{subject} is not {}. {hint}", self.spelt(value)))
    }

    fn shown(&self) -> String {
        let mut text = [&self.working, " Type"].concat();
        for part in &self.parts {
            text += " ";
            text += &self.spelt(part.value);
        }
        text + " to go on."
    }
}

fn answer_box() -> Option<web_sys::HtmlInputElement> {
    document().query_selector(".controls input").ok()??.dyn_into().ok()
}

fn clear_answer() {
    answer_box().inspect(|input| input.set_value(""));
}

/// The box stays after the last answer, so that the focus and the buttons keep their places.
fn controls(state: &StepState, question: Option<Question>) -> Html {
    let (send, note, next) = (state.send.clone(), state.note_attempt.clone(), state.pick + 1);
    let placeholder = match question.as_ref().map_or(1, |question| question.parts.len()) {
        1 => "Answer".into(),
        parts => format!("{parts} numbers"),
    };
    let commit = Callback::from(move |typed: String| {
        match question.as_ref().map(|question| question.fault(&typed)) {
            Some(Some(fault)) => note.emit(Some(Attempt::Wrong(fault))),
            Some(None) => {
                clear_answer();
                send.apply(move |scenario| scenario.settings.pick = next as u32);
            }
            None => (),
        }
    });
    let check = commit.relay(|_: MouseEvent| answer_box().map(|input| input.value()));
    let is_shown = state.attempt == Some(Attempt::GivenUp);
    let help = match state.is_at_end {
        true => button(
            "Another",
            state.send.change(|it| (it.seed, it.settings.pick) = (fresh_seed(), 0)),
        ),
        false => toggle(
            "Show me".into(),
            is_shown,
            state.note_attempt.reform(move |_| (!is_shown).then_some(Attempt::GivenUp)),
        ),
    };
    let entry = html! {
        <Entry name="Your answer" value="" {placeholder} {commit} waits_for_enter=true />
    };
    stack([entry, button("Check", check), help])
}

/// A figure with the calculator under it.
pub fn with_calculator(state: &StepState, figure: Html) -> Html {
    let (send, field) = (state.send.clone(), FieldKey::of(state.snapshot));
    stack([figure, html! { <Pad {send} {field} is_plain=true /> }])
}

/// A step that asks these in turn. The pick counts those that are answered.
pub fn in_turn(state: &StepState, text: &str, figure: Html, questions: &[Question]) -> Step {
    let question = questions.get(state.pick);
    let answered = state.chosen(&questions.iter().collect::<Vec<_>>());
    let is_alone = questions.len() == 1;
    let right = if is_alone {
        "**Right.** ".into()
    } else {
        format!(
            "**Right**, for question {}. \
                                                                     ",
            state.pick
        )
    };
    let number = questions.len().min(state.pick + 1);
    let ask = question.or(answered).map_or("", |question| &question.ask);
    Step {
        title: "Check yourself",
        text: text.into(),
        figure,
        caption: String::new(),
        ask: if is_alone { ask.into() } else { format!("{number}. {ask}") },
        control: Control::Own(controls(state, question.cloned())),
        reply: match (&state.attempt, question) {
            (Some(Attempt::Wrong(fault)), _) => Reply::Nudge(fault.clone()),
            (Some(Attempt::GivenUp), Some(question)) => Reply::Nudge(question.shown()),
            _ => state.reply(
                state.is_at_end,
                &(right + answered.map_or("", |question| &question.working)),
            ),
        },
    }
}

/// The step that closes a lesson.
pub fn closing(state: &StepState, text: &str, figure: Html, question: Question) -> Step {
    in_turn(state, text, figure, &[question])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_answer_is_told_its_slip() {
        let question = Question::new(Kind::Symbols, "", "")
            .answer(3, "Add.")
            .answer(9, "Divide.")
            .slip(2, "Upside down.");
        let fault = |typed: &str| question.fault(typed).unwrap_or_default();
        assert_eq!([fault("3 9"), fault(" (3, 9) ")], ["", ""]);
        assert_eq!(fault("3 2"), "The second is not 2. Upside down.");
        assert_eq!(fault("4 2"), "The first is not 4. Add.");
        assert!(fault("3 30").contains("ordinary numbers"));
        for typed in ["", "3", "3 9 1", "3 -9", "$x$ 9", "3 99999999999"] {
            assert!(fault(typed).starts_with("Type 2 whole"), "{typed}");
        }
        let packet = Question::new(Kind::Digits, "", "").answer(6, "");
        assert_eq!([packet.fault("0110").is_none(), packet.fault("110").is_none()], [true, false]);
    }
}
