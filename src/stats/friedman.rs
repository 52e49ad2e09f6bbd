//! Friedman's test over several problems, with Nemenyi's critical difference (Demšar, 2006).

use serde::Serialize;

use super::SIGNIFICANCE;
use super::distributions::{chi_square_tail, normal_range_quantile};
use super::ranks::Ranks;
use crate::math;
use crate::sorting;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Friedman {
    /// How many problems were ranked.
    pub problems: usize,
    /// For each algorithm; 1 is the best.
    pub mean_ranks: Vec<f64>,
    /// Chi-square, corrected for ties.
    pub statistic: f64,
    pub p: f64,
    /// Mean ranks that are at least this far apart differ significantly.
    pub critical_difference: f64,
    /// The largest groups of algorithms that cannot be told apart, each from best to worst: the
    /// bars of a critical-difference diagram. If the test finds nothing, one group holds all.
    pub cliques: Vec<Vec<usize>>,
}

/// `table` has a row for each problem and a column for each algorithm, and smaller is better.
/// `None` without two of each.
pub fn friedman(table: &[Vec<f64>]) -> Option<Friedman> {
    let columns = table.get(1).map(Vec::len).filter(|&columns| columns > 1)?;
    let (n, k) = (table.len() as f64, columns as f64);
    let rows: Vec<Ranks> = table.iter().map(|row| Ranks::of(row)).collect();
    let mean_rank = |column: usize| rows.iter().map(|row| row.ranks[column]).sum::<f64>() / n;
    let mean_ranks: Vec<f64> = (0..columns).map(mean_rank).collect();

    let spread: f64 = mean_ranks.iter().map(|rank| math::square(rank - (k + 1.0) / 2.0)).sum();
    let untied = 1.0 - rows.iter().map(|row| row.ties).sum::<f64>() / (n * (k * k * k - k));
    let statistic = if spread > 0.0 { 12.0 * n / (k * (k + 1.0)) * spread / untied } else { 0.0 };
    let p = chi_square_tail(statistic, columns - 1);

    let critical_difference =
        normal_range_quantile(columns, SIGNIFICANCE) * (k * (k + 1.0) / (12.0 * n)).sqrt();
    let reach = if p < SIGNIFICANCE { critical_difference } else { f64::INFINITY };
    let cliques = cliques(&mean_ranks, reach);
    Some(Friedman { problems: table.len(), mean_ranks, statistic, p, critical_difference, cliques })
}

pub(super) fn cliques(ranks: &[f64], reach: f64) -> Vec<Vec<usize>> {
    let mut order: Vec<usize> = (0..ranks.len()).collect();
    sorting::sort_by(&mut order, |&a, &b| ranks[a].total_cmp(&ranks[b]));
    let (mut cliques, mut covered) = (Vec::new(), 0);
    for (start, &best) in order.iter().enumerate() {
        let end = order.partition_point(|&other| ranks[other] - ranks[best] < reach);
        if end > covered && end > start + 1 {
            cliques.push(order[start..end].to_vec());
        }
        covered = end;
    }
    cliques
}
