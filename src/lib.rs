//! List decoding of subspace codes and folded Gabidulin codes, after Mahdavifar and Vardy.
//!
//! ```
//! use subspace_explorer::{Code, Damage, Decoder, Parameters};
//!
//! // q, m, n, k, s, h. Unique decoding would correct one of the four rows.
//! let code = Code::new(Parameters::folded(2, 16, 16, 2, 2, 4))?;
//! let message = [code.element("x^3 + 1")?, code.element("41")?];
//! let received = code.transmit(&message, Damage { errors: 2, erasures: 0 }, 7)?;
//! let decoding = Decoder::default().decode(&code, &received)?;
//! assert_eq!(decoding.list(), Some(vec![message.to_vec()]));
//! # Ok::<(), subspace_explorer::Error>(())
//! ```
//!
//! [`run`] does all of that for a scenario, the text behind the explorer's links and files.
//! [`FiniteField`] computes with elements, [`Experiment`] measures how often decoding succeeds,
//! and [`Race`] does so for several codes.
//!
//! No function panics: bad input gives an [`Error`] that names its cause. Every type is `Debug`,
//! `Send` and `Sync`.

// The core has accessors that only `explain` reads. Dead code is found by the builds that have it.
#![cfg_attr(not(feature = "explain"), allow(dead_code, unused_imports))]

mod algebra;
mod channel;
mod code;
mod decode;
mod error;
mod experiment;
#[cfg(any(test, feature = "explain"))]
#[doc(hidden)]
pub mod explain;
#[cfg(any(test, feature = "explain"))]
#[doc(hidden)]
mod export;
mod field;
mod finite_field;
mod import;
#[doc(hidden)]
mod keyword;
#[doc(hidden)]
mod limits;
mod notation;
mod random;
mod scenario;
mod wording;

pub use channel::Adversary;
pub use code::{Code, Damage, Parameters, Windows};
pub use decode::{Decoder, Decoding, Interpolants, Interpolation, ListLimit, SolutionSpace};
pub use error::{Error, ErrorKind};
pub use experiment::{Delivery, Experiment, Outcomes, Race};
pub use field::Element;
pub use finite_field::FiniteField;
pub use scenario::{Report, run};

/// Runs the examples of the tour.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Tour;
