//! The field that a printout names, which may not be the code's.

use super::aside::{Aside, speaks_of_modulus};
use super::cells::Cells;
use super::leftovers::Role;
use super::mention::{self, Search, Size};
use super::pattern::offset;
use crate::code::{Code, Letter};
use crate::error::{Error, Result};
use crate::field::{Element, Field, digits_of_integer, integer_from_digits};
use crate::keyword::Keyword;
use crate::limits::MAX_EXPRESSION_LENGTH;
use crate::notation::element::{conway, names};
use crate::notation::expression::brackets;
use crate::scenario::Scenario;

/// The moduli of MATLAB's and Octave's `gf(values, m)`, from m = 1.
const GF_DEFAULTS: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];
/// The cells of one matrix are over one field, so the first few show it.
const MOST_CELLS: usize = 64;
const MOST_NOTES: usize = 3;

/// GF(prime^degree), with its modulus if the text gives or implies one.
#[derive(Clone, PartialEq)]
pub struct Named {
    pub prime: u32,
    pub degree: usize,
    pub modulus: Option<Vec<u32>>,
}

/// A field that a line of the text gives.
struct Mention {
    line: usize,
    field: Named,
    is_gap: bool,
}

impl Mention {
    fn of_size(line: usize, size: &Size) -> Self {
        Self {
            line,
            field: Named { prime: size.prime, degree: size.degree, modulus: None },
            is_gap: size.is_gap && size.degree > 1,
        }
    }

    fn of_modulus(line: usize, prime: u32, modulus: Vec<u32>) -> Self {
        Self {
            line,
            field: Named { prime, degree: modulus.len() - 1, modulus: Some(modulus) },
            is_gap: false,
        }
    }
}

/// The field that the matrix is over: of those that the text gives, the last before the matrix
/// ends. All that is understood is struck from the asides, and each other field gets a note.
pub fn find(
    field: &Field,
    cells: &Cells,
    asides: &mut [Aside],
    notes: &mut Vec<String>,
) -> Option<Named> {
    let [first, last] = [cells.lines.first(), cells.lines.last()]
        .map(|line| line.map_or(usize::MAX, |line| line.number));
    let calls = || {
        cells
            .all()
            .filter(|cell| cell.contains('(') && cell.len() <= MAX_EXPRESSION_LENGTH)
            .take(MOST_CELLS)
    };
    let mut mentions: Vec<Mention> = calls()
        .flat_map(|cell| mention::sizes(cell))
        .map(|size| Mention::of_size(first, &size))
        .collect();
    let mut places = Vec::new();
    for aside in asides.iter_mut() {
        let mut sizes = mention::sizes(&aside.rest);
        if let Some((size, has_default)) = mention::of_gf_call(&aside.rest) {
            let default = digits_of_integer(&GF_DEFAULTS[size.degree - 1].into(), 2);
            mentions.extend(has_default.then(|| Mention::of_modulus(aside.number, 2, default)));
            aside.has_modulus_argument = !has_default;
            sizes.push(size);
        }
        mentions.extend(sizes.iter().map(|size| Mention::of_size(aside.number, size)));
        places.push(sizes);
    }

    let whole = field.modulus().len() - 1;
    // GF(p) and GF(q) are named beside the whole field, as the fields of its coefficients.
    let is_ground = |named: &Named| {
        named.degree == 1
            || (named.prime == field.prime()
                && named.degree * field.degree() == whole
                && named.degree < whole)
    };
    let rank = |Mention { line, field, .. }: &&Mention| {
        (
            !is_ground(field),
            field.degree > 1,
            *line <= last,
            if *line <= last { *line } else { usize::MAX - line },
            field.degree,
        )
    };
    let sized = mentions.iter().max_by_key(rank).map(|mention| mention.field.clone());
    let prime = sized.as_ref().map_or(field.prime(), |named| named.prime);
    let sized = sized.filter(|named| !is_ground(named));
    let degree = sized.as_ref().map_or(whole, |named| named.degree);

    // PARI/GP's Mod(value, modulus) has the modulus in every cell.
    let residue = calls().filter(|cell| cell.starts_with("Mod(")).find_map(|cell| {
        let modulus = *brackets::arguments(cell, "Mod")?.get(1).filter(|it| it.contains('^'))?;
        Search { prime, degree, is_announced: true }.moduli(modulus).pop()
    });
    mentions.extend(residue.map(|(modulus, _)| Mention::of_modulus(first, prime, modulus)));
    for (index, sizes) in places.into_iter().enumerate() {
        // A command such as F.modulus() announces its result.
        let asks = |earlier: &Aside| {
            earlier.role == Role::Command
                && !earlier.gives_modulus
                && speaks_of_modulus(&earlier.rest)
        };
        let asker = index
            .checked_sub(1)
            .filter(|&earlier| asks(&asides[earlier]) && asides[index].role != Role::Command);
        let aside = &mut asides[index];
        let text = aside.rest.clone();
        let is_announced =
            asker.is_some() || speaks_of_modulus(&text) || aside.has_modulus_argument;
        for (modulus, written) in (Search { prime, degree, is_announced }).moduli(&text) {
            let start = offset(&text, written);
            // The 64 of GF(64) or of ffgen(64) is the size.
            if !sizes
                .iter()
                .any(|size| size.place.contains(&start) && size.place.end >= start + written.len())
            {
                mentions.push(Mention::of_modulus(aside.number, prime, modulus));
                aside.strike(start..start + written.len());
                aside.gives_modulus = true;
            }
        }
        aside.gives_field = !sizes.is_empty() || aside.gives_modulus;
        sizes.into_iter().for_each(|size| aside.strike(size.place));
        if let Some(earlier) = asker {
            asides[earlier].gives_modulus = asides[index].gives_modulus;
        }
    }

    let fits = |mention: &&Mention| {
        sized.as_ref().is_none_or(|named| {
            (named.prime, named.degree) == (mention.field.prime, mention.field.degree)
        })
    };
    let best = mentions.iter().filter(fits).max_by_key(|mention| {
        (mention.field.modulus.is_some() && !is_ground(&mention.field), rank(mention))
    })?;
    let mut named = best.field.clone();
    let is_gap = mentions.iter().any(|mention| mention.is_gap);
    if is_gap && named.modulus.is_none() {
        // GAP names each element by the least field that holds it.
        if prime == field.prime() && whole.is_multiple_of(named.degree) {
            named.degree = whole;
        }
        named.modulus = conway::polynomial(prime, named.degree);
    }
    let differs = |Mention { field: other, is_gap, .. }: &&Mention| {
        let is_part = is_ground(other) || (*is_gap && named.degree.is_multiple_of(other.degree));
        let is_same =
            other.degree == named.degree && other.modulus.as_ref().is_none_or(|_| *other == named);
        other.prime != named.prime || !(is_part || is_same)
    };
    let mut others: Vec<&Mention> = mentions.iter().rev().filter(differs).collect();
    others.sort_by_key(|other| other.line);
    others.dedup_by_key(|other| other.line);
    notes.extend(others.iter().take(MOST_NOTES).map(|Mention { line, field, .. }| {
        format!(
            "Line {line} also names {}, which was passed over for {}.",
            field.in_words(),
            named.in_words()
        )
    }));
    // SageMath's z6 shows that GF(q) was only named as the field of the coefficients.
    let mut names = cells.all().flat_map(|cell| names::all(cell));
    let is_over_whole = is_ground(&named)
        && named.degree > 1
        && names.any(|(name, _)| names::sage_degree(name) == Some(whole));
    (!is_over_whole).then_some(named)
}

impl Named {
    pub fn of(field: &Field) -> Self {
        let modulus = field.modulus();
        Self { prime: field.prime(), degree: modulus.len() - 1, modulus: Some(modulus.into()) }
    }

    /// Whether entries over this field mean the same in the code's: as digits, or as elements.
    pub fn agrees(&self, field: &Field, as_digits: bool) -> bool {
        let whole = field.modulus().len() - 1;
        let generator = match self.degree {
            _ if self.prime != field.prime() => return false,
            1 => return true,
            degree if degree == whole => field.x(),
            degree if as_digits && degree * field.degree() == whole => field.scalar(self.prime),
            _ => return false,
        };
        self.modulus.as_ref().is_none_or(|modulus| {
            let coefficients: Vec<Element> =
                modulus.iter().copied().map(Element::constant).collect();
            field.dot(&coefficients, &field.powers(&generator, modulus.len())).is_zero()
        })
    }

    fn modulus_in_decimal(&self) -> Option<String> {
        Some(integer_from_digits(self.modulus.as_ref()?, self.prime).to_string())
    }

    /// "GF(2^6) with the modulus 67".
    pub fn in_words(&self) -> String {
        let power = if self.degree == 1 { String::new() } else { format!("^{}", self.degree) };
        let modulus = self.modulus_in_decimal().filter(|_| self.degree > 1);
        let modulus =
            modulus.map_or(String::new(), |modulus| format!(" with the modulus {modulus}"));
        format!("GF({}{power}){modulus}", self.prime)
    }

    /// The scenario over this field, and its code. Elements of a field of another size are dropped.
    pub fn adopted_by(&self, current: &Scenario, code: &Code) -> Result<(Scenario, Code)> {
        let own = Self::of(&code.field);
        let mut scenario =
            Scenario { modulus: self.modulus_in_decimal(), received: None, ..current.clone() };
        scenario.set_parameters(code.parameters);
        if (own.prime, own.degree) != (self.prime, self.degree) {
            let exponent = own.degree / code.field.degree();
            let keeps_q = own.prime == self.prime && self.degree.is_multiple_of(exponent);
            let (q, degree) = if keeps_q {
                (code.field.q(), self.degree / exponent)
            } else {
                (self.prime, self.degree)
            };
            let mut sizes =
                (1..=degree as u32).map(|m| code.parameters.with(Letter::Q, q).with(Letter::M, m));
            let no_size = || Error::new(Letter::M.word(), "No m gives a field of that size.");
            scenario.set_parameters(
                sizes.find(|size| size.field_degree() == degree).ok_or_else(no_size)?,
            );
            (scenario.gamma, scenario.points, scenario.message) = (None, None, None);
        }
        let code = scenario.code(&mut Vec::new())?;
        Ok((scenario, code))
    }
}
