//! From a scenario to the code, message and received word that it describes.

use super::model::Scenario;
use super::{erased, message};
use crate::algebra::Row;
use crate::channel::{Edit, Word};
use crate::code::{Code, Family, Letter, Parameters, Windows};
use crate::decode::Decoder;
use crate::error::{Error, Result, require};
use crate::field::{Element, Field, integer_from_digits, prime_power};
use crate::keyword::Keyword;
use crate::limits::MAX_EDITS;
use crate::notation::element::{self, modulus};
use std::sync::Arc;

pub(crate) struct Instance {
    /// The scenario with every parameter filled in and every element in decimal.
    pub scenario: Scenario,
    pub code: Code,
    pub message: Row,
    pub codeword: Vec<Row>,
    /// The received rows in their places on the page, `None` where dropped.
    pub places: Vec<Option<Row>>,
    pub warnings: Vec<String>,
    /// Set by the page for a word with no known sender and an empty list: `message` means nothing.
    #[cfg(any(test, feature = "explain"))]
    pub is_unexplained: bool,
}

fn refusal(key: &str, place: &str, cause: String) -> Error {
    Error::new(key, format!("In {place}, {cause}."))
}

fn read_all(
    field: &Field,
    gamma: Option<&Element>,
    texts: &[String],
) -> std::result::Result<Row, String> {
    texts.iter().map(|text| element::read(field, gamma, text)).collect()
}

/// An erased row of a matrix is read as an empty one.
fn read_received_row(code: &Code, texts: &[String]) -> std::result::Result<Row, String> {
    let has_mark = texts.iter().any(|text| text.trim() == erased::MARK);
    let has_places = code.parameters.fixed_rows().is_some();
    match has_mark {
        true if has_places && erased::is_marked(texts) => Ok(Row::new()),
        true => Err(erased::why_misplaced(code).into()),
        false if has_places && texts.is_empty() => {
            Err("there is nothing; an erased row is “?”".into())
        }
        false => read_all(&code.field, Some(&code.gamma), texts),
    }
}

/// Where q is not prime, people often give a polynomial over GF(q), so a refusal says what is needed.
fn read_modulus(parameters: &Parameters, text: &str) -> Result<Vec<u32>> {
    let q = parameters.q();
    let (prime, exponent) = prime_power(q).unwrap_or((2, 1));
    element::read_modulus(prime, text).map_err(|mut cause| {
        if exponent > 1 {
            let degree = exponent as usize * parameters.field_degree();
            cause += &format!(
                ". It needs degree {degree} over GF({prime}), and is not taken over GF({q})"
            );
        }
        refusal("modulus", "the modulus", cause)
    })
}

impl Scenario {
    fn family_or_default(&self) -> Family {
        let gives_h = self.numbers[Letter::H as usize].is_some();
        self.family.unwrap_or(Family::unnamed(gives_h || self.windows == Windows::Across))
    }

    /// The value that the other keys imply for a missing number.
    fn implied(&self, letter: Letter) -> Option<usize> {
        let family = self.family_or_default();
        let width =
            || Some(self.received.as_ref()?.iter().find(|row| !erased::is_marked(row))?.len());
        let (definition, example) = (family.definition(), Parameters::example(family));
        let known = |other: Letter| {
            let given = self.numbers[other as usize].map(|number| number as usize);
            given.or_else(|| self.implied(other)).unwrap_or(example.get(other) as usize)
        };
        match letter {
            Letter::K => {
                let (texts, q) = (self.message.as_ref()?, known(Letter::Q) as u32);
                let polynomials = if family.is_interleaved() { known(Letter::S) } else { 1 };
                if let Some(k) = message::least_k(texts, polynomials, q) {
                    return k.checked_next_multiple_of(self.block.unwrap_or(1) as usize);
                }
                // So many coefficients of each polynomial hold so many symbols of the message.
                let (coefficients, symbols) = match self.block.map(|block| block as usize) {
                    Some(block) => (block, block.checked_sub(known(Letter::S).saturating_sub(1))?),
                    None => (1, polynomials),
                };
                texts.len().div_ceil(symbols.max(1)).checked_mul(coefficients)
            }
            Letter::N if self.points.is_some() => self.points.as_ref().map(Vec::len),
            Letter::N if example.fixed_rows().is_some() => {
                let (rows, folds) = (self.received.as_ref()?.len(), definition.blocks == Letter::H);
                let per_row = if folds { width().unwrap_or_else(|| known(Letter::H)) } else { 1 };
                rows.checked_mul(per_row)
            }
            _ if letter == definition.blocks => width()?.checked_sub(family.metric().first_y()),
            Letter::M => {
                let (prime, exponent) =
                    prime_power(self.numbers[Letter::Q as usize].unwrap_or(example.q()))?;
                let modulus = element::read_modulus(prime, self.modulus.as_ref()?).ok()?;
                let degree = modulus.len().checked_sub(1)? / exponent as usize;
                let mut cofactors =
                    definition.field_degree.iter().filter(|&&other| other != letter);
                cofactors.try_fold(degree, |degree, &other| degree.checked_div(known(other)))
            }
            _ => None,
        }
    }

    /// The parameters as given, with defaults that fit them. They may be invalid.
    pub(crate) fn parameters(&self, warnings: &mut Vec<String>) -> Parameters {
        let family = self.family_or_default();
        let (mut parameters, mut fixed) = (Parameters::example(family), Vec::new());
        for (&letter, given) in Letter::ALL.iter().zip(self.numbers) {
            let is_free = family.letters().contains(&letter);
            if !is_free && !family.definition().pinned.contains(&letter) {
                if given.is_some_and(|value| value != 1) {
                    warnings.push(format!(
                        "The {} code has no {}, so it was ignored.",
                        family.word(),
                        letter.word()
                    ));
                }
                continue;
            }
            let implied =
                || u32::try_from(self.implied(letter).filter(|&value| is_free && value > 0)?).ok();
            if let Some(value) = given.or_else(implied) {
                parameters = parameters.with(letter, value);
                fixed.push(letter);
            }
        }
        (parameters.block, parameters.windows) = (self.block, self.windows);
        parameters.fitted(&fixed)
    }

    fn field(&self, parameters: &Parameters, warnings: &mut Vec<String>) -> Result<Arc<Field>> {
        let build = |modulus| Field::new(parameters.q(), parameters.field_degree(), modulus);
        let Some(text) = &self.modulus else {
            return parameters.check().and_then(|()| build(None));
        };
        let (prime, _) = prime_power(parameters.q()).unwrap_or((2, 1));
        warnings.extend(modulus::doubt(prime, text));
        let with_hint = |error: Error| {
            // Where m is not given, it follows from the modulus.
            let is_at_fault = error.field() == "modulus"
                || (error.field() == "m" && self.numbers[Letter::M as usize].is_none());
            match modulus::decimal_hint(prime, text).filter(|_| is_at_fault) {
                Some(hint) => Error::new(error.field(), format!("{error} {hint}")),
                None => error,
            }
        };
        parameters.check().map_err(with_hint)?;
        let modulus = read_modulus(parameters, text)?;
        build(Some(&modulus)).map_err(with_hint)
    }

    pub(crate) fn code(&self, warnings: &mut Vec<String>) -> Result<Code> {
        let parameters = self.parameters(warnings);
        let field = self.field(&parameters, warnings)?;
        let gamma = self.gamma.as_ref().map(|text| element::read(&field, None, text));
        let gamma = gamma.transpose().map_err(|cause| refusal("gamma", "γ", cause))?;
        let points = self.points.as_ref().map(|texts| read_all(&field, gamma.as_ref(), texts));
        let points = points.transpose().map_err(|cause| refusal("points", "the points", cause))?;
        Code::over(field, parameters, gamma, points)
    }
}

impl Code {
    /// The code of a scenario, given as a link or as JSON. Keys that are not understood are passed
    /// over: [`from_scenario_with_warnings`](Self::from_scenario_with_warnings) tells of them.
    ///
    /// ```
    /// use subspace_explorer::Code;
    ///
    /// let aes = Code::from_scenario("#code=gabidulin&m=8&n=2&k=1&modulus=x^8+x^4+x^3+x+1")?;
    /// assert_eq!(aes.decimal(&aes.element("x^8")?), "27");
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn from_scenario(text: &str) -> Result<Self> {
        Ok(Self::from_scenario_with_warnings(text)?.0)
    }

    /// The code of a scenario, and a sentence for each thing in it that was passed over.
    ///
    /// ```
    /// let (_, warnings) = subspace_explorer::Code::from_scenario_with_warnings("#m=8&modulos=283")?;
    /// assert!(warnings[0].contains("“modulos” is not understood"));
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn from_scenario_with_warnings(text: &str) -> Result<(Self, Vec<String>)> {
        let (scenario, mut warnings) = Scenario::parse(text)?;
        Ok((scenario.code(&mut warnings)?, warnings))
    }
}

fn places_of(word: Vec<Row>) -> Vec<Option<Row>> {
    word.into_iter().map(|row| Some(row).filter(|row| !row.is_empty())).collect()
}

impl Instance {
    pub fn new(given: &Scenario) -> Result<Self> {
        let mut warnings = Vec::new();
        let code = given.code(&mut warnings)?;
        let field = &*code.field;
        let read = |texts: &[String]| read_all(field, Some(&code.gamma), texts);
        let message = match &given.message {
            Some(texts) => message::read(&code, texts)
                .map_err(|cause| refusal("message", "the message", cause))?,
            None => code.random_message(given.seed),
        };
        let codeword = code.encode(&message)?;
        let read_row = |(index, texts): (usize, &Vec<String>)| {
            read_received_row(&code, texts)
                .map_err(|cause| refusal("received", &format!("received row {}", index + 1), cause))
        };
        let received: Option<Vec<Row>> = given
            .received
            .as_ref()
            .map(|rows| rows.iter().enumerate().map(read_row).collect())
            .transpose()?;
        received.as_deref().map_or(Ok(()), |rows| code.check_word(rows))?;

        let mut scenario = Scenario {
            modulus: given
                .modulus
                .as_ref()
                .map(|_| integer_from_digits(field.modulus(), field.prime()).to_string()),
            gamma: given.gamma.as_ref().map(|_| field.decimal(&code.gamma)),
            points: given.points.as_ref().map(|_| field.decimals(&code.points)),
            message: given.message.as_ref().map(|_| field.decimals(&message)),
            received: received.as_ref().map(|rows| erased::spell(field, rows)),
            ..given.clone()
        };
        scenario.set_parameters(code.parameters);

        let places = places_of(received.unwrap_or_else(|| codeword.clone()));
        let mut word = Word { code: &code, message: &message, codeword: &codeword, places };
        require!(
            scenario.edits.len() <= MAX_EDITS,
            "edits",
            "The edits are past the limit of {MAX_EDITS}."
        );
        for edit in &mut scenario.edits {
            if let Edit::Add { elements } = edit {
                *elements = field.decimals(
                    &read(elements).map_err(|cause| refusal("edits", "the packet", cause))?,
                );
            }
            word.apply(edit, &|text| code.element(text))?;
        }
        let places = word.places;
        Ok(Self {
            scenario,
            code,
            message,
            codeword,
            places,
            warnings,
            #[cfg(any(test, feature = "explain"))]
            is_unexplained: false,
        })
    }

    /// Leaves the packets as a receiver would hold them: mixed, and with no trace of dropped ones.
    pub fn mix_packets(&mut self) -> Result<()> {
        const ROUNDS: u32 = 3;
        let Self { code, message, codeword, .. } = &*self;
        let places = places_of(self.received());
        let mut word = Word { code, message, codeword, places };
        for seed in (0..ROUNDS).filter(|_| code.parameters.metric().can_mix()) {
            word.apply(&Edit::Mix { seed }, &|text| code.element(text))?;
        }
        self.places = word.places;
        Ok(())
    }

    /// The word that is decoded. An erased row of a matrix is empty.
    pub fn received(&self) -> Vec<Row> {
        self.code.parameters.metric().word(self.places.iter().cloned())
    }

    pub fn decoder(&self) -> Decoder {
        Decoder::new(self.scenario.interpolation, self.scenario.decoder)
    }
}
