//! Empirical attainment surfaces for two objectives (Fonseca and Fleming, 1996).

use crate::sorting;

/// The corners of the region that at least `level` of the sets weakly dominate, by rising first
/// objective. `level` is from 1 to the number of sets.
pub fn attainment_surface(sets: &[&[[f64; 2]]], level: usize) -> Vec<[f64; 2]> {
    let mut points: Vec<([f64; 2], usize)> = Vec::new();
    for (index, set) in sets.iter().enumerate() {
        points.extend(set.iter().map(|&point| (point, index)));
    }
    sorting::sort_by(&mut points, |(a, _), (b, _)| a[0].total_cmp(&b[0]));

    // The least second objective of each set so far, and the same values in order.
    let mut lowest = vec![f64::INFINITY; sets.len()];
    let mut sorted = lowest.clone();
    let mut corners: Vec<[f64; 2]> = Vec::new();
    for column in points.chunk_by(|(a, _), (b, _)| a[0] == b[0]) {
        for &([_, y], set) in column {
            if y < lowest[set] {
                let [to, from] = [y, lowest[set]].map(|v| sorted.partition_point(|&s| s < v));
                sorted[to..=from].rotate_right(1);
                (sorted[to], lowest[set]) = (y, y);
            }
        }
        if sorted[level - 1] < corners.last().map_or(f64::INFINITY, |corner| corner[1]) {
            corners.push([column[0].0[0], sorted[level - 1]]);
        }
    }
    corners
}
