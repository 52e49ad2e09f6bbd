//! Ranks, with ties.

use crate::sorting;

pub struct Ranks {
    /// From 1 for the smallest value. Equal values share the mean of their places.
    pub ranks: Vec<f64>,
    /// The sum of t³ - t over all groups of t equal values, by which ties shrink a variance.
    pub ties: f64,
}

impl Ranks {
    pub fn of(values: &[f64]) -> Self {
        let mut order: Vec<usize> = (0..values.len()).collect();
        sorting::sort_by(&mut order, |&a, &b| values[a].total_cmp(&values[b]));
        let (mut ranks, mut ties, mut below) = (vec![0.0; values.len()], 0.0, 0.0);
        for group in order.chunk_by(|&a, &b| values[a] == values[b]) {
            let t = group.len() as f64;
            group.iter().for_each(|&index| ranks[index] = below + (t + 1.0) / 2.0);
            ties += t * t * t - t;
            below += t;
        }
        Self { ranks, ties }
    }
}
