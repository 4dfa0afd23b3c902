//! Running a scenario, and the report of what came out.

use super::erased;
use super::instance::Instance;
use super::model::Scenario;
use crate::algebra::Row;
use crate::code::Damage;
use crate::decode::{Decoding, ListLimit, Progress, SolutionSpace, Solutions};
use crate::error::Result;
use crate::field::integer_from_digits;
use crate::limits::MAX_MATRIX_ELEMENTS;
use crate::wording::count;
use serde::Serialize;

type Rows = Vec<Vec<String>>;

/// The result of a scenario. It serializes with the keys that `docs/formats.md` lists.
///
/// Elements are decimal strings, as [`Code::decimal`](crate::Code::decimal) writes them.
///
/// ```
/// let report = subspace_explorer::run("#m=6&n=4&k=2&s=2&message=11,32&edits=rival:1")?;
/// assert_eq!(report.damage().errors, 4); // a whole second codeword arrived
/// assert!(report.is_guaranteed() && report.is_recovered());
/// assert_eq!(report.list().map(<[_]>::len), Some(2));
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    modulus: String,
    message: Vec<String>,
    codeword: Rows,
    received: Rows,
    errors: usize,
    erasures: usize,
    d: usize,
    guaranteed: bool,
    interpolants: Vec<Rows>,
    /// Absent for the list-L code, and null for an empty space.
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<Option<Space>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dimension: Option<Option<usize>>,
    recovered: bool,
    list: Option<Rows>,
    /// Present just when `list` is null.
    #[serde(skip_serializing_if = "Option::is_none")]
    incomplete_list: Option<IncompleteList>,
    warnings: Vec<String>,
    decode_ms: f64,
}

#[derive(Clone, Debug, Serialize)]
struct Space {
    offset: Vec<String>,
    /// Null if it is past the limit.
    basis: Option<Rows>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct IncompleteList {
    limit: ListLimit,
    found: Rows,
    at_least: String,
}

impl IncompleteList {
    fn warning(&self) -> String {
        let found = count(self.found.len(), "member");
        format!("{} The search found {found}.", self.limit.sentence())
    }
}

impl Report {
    /// The field's modulus, as the integer whose base-p digits are its coefficients.
    pub fn modulus(&self) -> &str {
        &self.modulus
    }

    /// The sent message.
    pub fn message(&self) -> &[String] {
        &self.message
    }

    /// The rows of the sent message's codeword.
    pub fn codeword(&self) -> &[Vec<String>] {
        &self.codeword
    }

    /// The rows that were decoded, after the edits. An erased row of a matrix is `["?"]`.
    pub fn received(&self) -> &[Vec<String>] {
        &self.received
    }

    /// The damage between the codeword and the received word.
    pub fn damage(&self) -> Damage {
        Damage { errors: self.errors, erasures: self.erasures }
    }

    /// d, which Q's weighted degree stays below.
    pub fn degree_bound(&self) -> usize {
        self.d
    }

    /// Whether the damage is within the radius.
    pub fn is_guaranteed(&self) -> bool {
        self.guaranteed
    }

    /// Each Q that was used, as the coefficients of Q_0, Q_1, …, lowest first.
    pub fn interpolants(&self) -> &[Vec<Vec<String>>] {
        &self.interpolants
    }

    /// One solution, and a basis over GF(q) of what can be added to it. `None` if there are no
    /// solutions, for the list-L code, and if the basis has over 2^20 elements.
    pub fn solutions(&self) -> Option<(&[String], &[Vec<String>])> {
        let space = self.solutions.as_ref()?.as_ref()?;
        Some((&space.offset, space.basis.as_ref()?))
    }

    /// The dimension of the solutions over GF(q).
    pub fn dimension(&self) -> Option<usize> {
        self.dimension.flatten()
    }

    /// Whether the sent message is a solution.
    pub fn is_recovered(&self) -> bool {
        self.recovered
    }

    /// The messages within the radius, ascending. `None` if a limit was passed.
    pub fn list(&self) -> Option<&[Vec<String>]> {
        self.list.as_deref()
    }

    /// If there is no list: the limit that was passed, the members that were found, and a lower
    /// bound on the list's length, in decimal.
    ///
    /// ```
    /// let report = subspace_explorer::run("#m=20&n=20&k=2&s=2&edits=rival:1")?;
    /// let (_, found, at_least) = report.incomplete_list().unwrap();
    /// assert!(report.list().is_none() && !found.is_empty());
    /// assert_eq!(at_least, "1048576");
    /// # Ok::<(), subspace_explorer::Error>(())
    /// ```
    pub fn incomplete_list(&self) -> Option<(ListLimit, &[Vec<String>], &str)> {
        let part = self.incomplete_list.as_ref()?;
        Some((part.limit, &part.found, &part.at_least))
    }

    /// What was passed over in the scenario, such as an unknown key, and why a list is incomplete.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The milliseconds that the points, interpolation and recovery took.
    pub fn decode_ms(&self) -> f64 {
        self.decode_ms
    }
}

/// Milliseconds since any fixed moment.
pub type Clock = fn() -> f64;

/// A scenario that has been decoded.
pub(crate) struct Run {
    pub instance: Instance,
    pub decoding: Decoding,
    pub damage: Damage,
    pub recovered: bool,
    pub decode_ms: f64,
}

impl Run {
    pub fn new(instance: Instance, clock: Clock, progress: Progress) -> Result<Self> {
        let (code, received) = (&instance.code, instance.received());
        let start = clock();
        let solved = instance.decoder().solve(code, &received, progress)?;
        let decode_ms = clock() - start;
        let damage = code.measure(&instance.message, &solved.system.rows);
        let recovered = solved.solutions.contains(&instance.message);
        let decoding = solved.into_decoding(code, progress)?;
        Ok(Self { instance, decoding, damage, recovered, decode_ms })
    }

    pub fn report(&self) -> Report {
        let Self { instance, decoding, damage, .. } = self;
        let (field, solved) = (&instance.code.field, &decoding.solved);
        let rows = |rows: &[Row]| rows.iter().map(|row| field.decimals(row)).collect::<Rows>();
        let space =
            matches!(solved.solutions, Solutions::Space(_)).then(|| solved.solutions.linear());
        let incomplete_list = decoding.listing.shortfall.as_ref().map(|shortfall| IncompleteList {
            limit: shortfall.limit,
            found: rows(&decoding.found()),
            at_least: shortfall.at_least.to_string(),
        });
        let mut warnings = instance.warnings.clone();
        warnings.extend(incomplete_list.as_ref().map(IncompleteList::warning));
        let is_written = |space: &SolutionSpace| space.basis_size() <= MAX_MATRIX_ELEMENTS;
        if !space.flatten().is_none_or(is_written) {
            warnings.push(format!(
                "The basis of the solutions is left out: it is past the limit of {MAX_MATRIX_ELEMENTS} elements."
            ));
        }
        Report {
            modulus: integer_from_digits(field.modulus(), field.prime()).to_string(),
            message: field.decimals(&instance.message),
            codeword: rows(&instance.codeword),
            received: erased::spell(field, &instance.received()),
            errors: damage.errors,
            erasures: damage.erasures,
            d: solved.system.monomials.bound,
            guaranteed: instance.code.guarantees(*damage),
            interpolants: (solved.interpolants().iter())
                .map(|q| q.0.iter().map(|part| field.decimals(&part.0)).collect())
                .collect(),
            solutions: space.map(|space| {
                space.map(|space| Space {
                    offset: field.decimals(space.offset()),
                    basis: is_written(space).then(|| rows(space.basis())),
                })
            }),
            dimension: space.map(|_| decoding.dimension()),
            recovered: self.recovered,
            list: decoding.list().map(|list| rows(&list)),
            incomplete_list,
            warnings,
            decode_ms: self.decode_ms,
        }
    }
}

/// Decodes a scenario, given as a link or as JSON.
///
/// ```
/// let report = subspace_explorer::run("#q=2&m=6&n=4&k=2&s=2&message=11,32&edits=damage:5,0,1")?;
/// assert_eq!(report.list().unwrap(), [["11", "32"]]);
/// assert_eq!(serde_json::to_value(report).unwrap()["errors"], 5);
/// # Ok::<(), subspace_explorer::Error>(())
/// ```
pub fn run(scenario: &str) -> Result<Report> {
    run_with_clock(scenario, system_clock)
}

/// [`run`] for a host that has its own clock, as a browser does.
pub fn run_with_clock(scenario: &str, clock: Clock) -> Result<Report> {
    let (scenario, warnings) = Scenario::parse(scenario)?;
    let mut instance = Instance::new(&scenario)?;
    instance.warnings.splice(..0, warnings);
    Ok(Run::new(instance, clock, &mut |_, _, _| ())?.report())
}

fn system_clock() -> f64 {
    static START: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    // Bare wasm has no clock, and asking for one would panic.
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        return 0.0;
    }
    START.get_or_init(std::time::Instant::now).elapsed().as_secs_f64() * 1e3
}
