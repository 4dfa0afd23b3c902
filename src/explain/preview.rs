//! Trading words with other programs: the preview in Open, and "Copy as".

use super::notation::Speller;
use super::{Grid, Refusal, data};
use crate::code::Code;
use crate::error::{Error, require};
use crate::export;
use crate::import::{self, Content, Printout};
use crate::keyword::Keyword;
use crate::scenario::settings::{Challenge, Stage, View};
use crate::scenario::{Instance, Scenario};

pub use crate::export::System;
pub use crate::import::{DigitOrder, Orientation};

data! {
    /// The reader's switches. Start each new text from the default, which leaves all to the text.
    /// A choice for a switch that does not apply is ignored.
    #[derive(Copy, Default)]
    pub struct Choices {
        pub orientation: Option<Orientation>,
        pub digit_order: Option<DigitOrder>,
        /// Whether the code takes the field that the text names.
        pub adopt_field: bool,
    }

    /// How a text was read. The switches are given with a refusal too, as one of them may mend it.
    pub struct Preview {
        /// The value of this switch, or `None` if it does not apply.
        pub orientation: Option<Orientation>,
        /// The value of this switch, or `None` if the entries are no digits.
        pub digit_order: Option<DigitOrder>,
        pub field: Option<NamedField>,
        pub outcome: Result<Opening, Refusal>,
    }

    /// The field that a text names.
    pub struct NamedField {
        /// Such as "GF(2^6) with the modulus 67".
        pub name: String,
        /// Whether the entries mean something else in the field of the code on the page.
        pub differs: bool,
        /// The value of this switch, or `None` if the field is the code's, or cannot carry the code.
        pub adopted: Option<bool>,
    }

    pub struct Opening {
        /// One sentence, such as "Read 4 columns of digits over GF(2), lowest power of x first."
        pub description: String,
        /// The word as the page will draw it. A link or a saved scenario has none.
        pub word: Option<Grid>,
        /// Sentences on what was assumed or passed over.
        pub notes: Vec<String>,
        pub scenario: Box<Scenario>,
    }

    /// Which word "Copy as" gives.
    #[derive(Copy)]
    pub enum CopiedWord {
        Codeword,
        Received,
    }
}

/// Reads a file or pasted text as Open would, while `current` is on the page.
pub fn preview(bytes: &[u8], choices: Choices, current: &Scenario) -> Preview {
    let plain = |outcome| Preview { orientation: None, digit_order: None, field: None, outcome };
    let read =
        current.code(&mut Vec::new()).and_then(|code| Ok((import::content(bytes, &code)?, code)));
    match read {
        Err(error) => plain(Err(error.into())),
        Ok((Content::Scenario(scenario, notes), _)) => {
            let description = "Read a whole scenario.".into();
            plain(Ok(Opening { description, word: None, notes, scenario }))
        }
        Ok((Content::Word(printout), code)) => of_word(&printout, choices, current, &code),
    }
}

fn of_word(printout: &Printout, choices: Choices, current: &Scenario, own: &Code) -> Preview {
    let read = |code: &Code| printout.read(code, choices.orientation, choices.digit_order);
    let mut attempt = read(own);
    let differs = attempt.field_differs;
    let other = printout.field.as_ref().filter(|_| differs);
    let adoption = other.and_then(|named| named.adopted_by(current, own).ok());
    let field = printout.field.as_ref().map(|named| NamedField {
        name: named.in_words(),
        differs,
        adopted: adoption.as_ref().map(|_| choices.adopt_field),
    });
    let (mut scenario, mut code, mut changes) = (current, own, Vec::new());
    if let (Some((adopted, its_code)), Some(field), true) = (&adoption, &field, choices.adopt_field)
    {
        (scenario, code, attempt) = (adopted, its_code, read(its_code));
        changes.push(format!("The code's field becomes {}.", field.name));
        if (&adopted.gamma, &adopted.points, &adopted.message)
            != (&current.gamma, &current.points, &current.message)
        {
            changes.push("γ, the points and the message go back to their defaults.".into());
        }
    }
    let speller = Speller { field: &code.field, notation: current.settings.notation };
    if scenario.message.is_some() {
        changes.push("The page's message is set aside, as this word's sender is not known.".into());
    }
    let outcome = attempt.word.map(|word| Opening {
        description: word.description,
        word: Some(Grid::of_word(code, speller, &word.rows)),
        notes: [changes, word.notes].concat(),
        scenario: at_its_answer(import::with_word(scenario, code, &word.rows)).into(),
    });
    let (orientation, digit_order) = (attempt.orientation, attempt.digit_order);
    Preview { orientation, digit_order, field, outcome: outcome.map_err(Refusal::from) }
}

/// Nobody knows what was sent, so the page opens on what the decoder finds.
fn at_its_answer(mut scenario: Scenario) -> Scenario {
    let settings = &mut scenario.settings;
    (settings.view, settings.stage, settings.step) = (View::Explore, Stage::List, 0);
    (settings.candidate, settings.show, settings.challenge) = (0, Vec::new(), Challenge::None);
    Scenario { message: None, ..scenario }
}

/// Source text that defines the scenario's field, and the word as a matrix with the page's rows.
pub fn copy_as(scenario: &Scenario, word: CopiedWord, system: System) -> Result<String, Error> {
    let instance = Instance::new(scenario)?;
    Ok(match word {
        CopiedWord::Codeword => {
            export::matrix(&instance.code, "codeword", &instance.codeword, system)
        }
        CopiedWord::Received => {
            let received = instance.received();
            require!(
                received.iter().all(|row| !row.is_empty()),
                "received",
                "A matrix in {} cannot hold an erased row. Save the received word as CSV, which writes it as “?”.",
                system.word()
            );
            export::matrix(&instance.code, "received", &received, system)
        }
    })
}
