//! The words that the explorer has for each metric: one table, filled in one file for each.

mod rank;
mod subspace;
mod table;

use subspace_explorer::explain::Metric;
pub use table::MetricWords;

pub fn of(metric: Metric) -> &'static MetricWords {
    match metric {
        Metric::Subspace => &subspace::WORDS,
        Metric::Rank => &rank::WORDS,
    }
}
