//! Fronts that were found by search, and are kept as the solutions that attain them.
//!
//! A file in `stored/` holds one little-endian 16-bit code per variable. Each solution is the one
//! farthest from those before it, so that any first part of a file covers the front evenly.

use super::{Detail, Front, trace};
use crate::math;
use crate::points::Points;
use crate::population::Bounds;
use crate::problems::Problem;
use crate::sorting;

/// Hill climbing aimed at every stored point in turn beat none by more than 0.0014.
const RESOLUTION: f64 = 0.002;

impl Front {
    pub(in crate::problems) fn stored(problem: &Problem, file: &[u8], detail: Detail) -> Self {
        let (m, n) = (problem.objectives.len(), problem.bounds.variables());
        let codes: Vec<_> = file.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect();
        // The first part of the page's module holds zeros in place of these files.
        assert!(codes.iter().any(|&code| code != 0), "the stored fronts have not been loaded");
        let all = trace(m, codes.chunks_exact(n), |codes, f| {
            let x: Vec<_> = decode(&problem.bounds, codes).collect();
            problem.values(&x, f, &mut vec![0.0; problem.constraints]);
        });
        let mut sample: Vec<_> = all.rows().take(detail.points(m)).collect();
        if m == 2 {
            sorting::sort_by(&mut sample, |a, b| a[0].total_cmp(&b[0]));
        }
        Self {
            points: Points::from_rows(m, sample),
            pieces: if m == 2 { vec![0] } else { Vec::new() },
            approximate: true,
            resolution: RESOLUTION,
            caveat: Some("Found by search, so a run may do slightly better in places."),
            ..Self::exact(all)
        }
    }
}

/// The variables that `codes` stand for. A range of several decades is divided geometrically.
pub(super) fn decode(bounds: &Bounds, codes: &[u16]) -> impl Iterator<Item = f64> {
    bounds.ranges().zip(codes).map(|((lower, upper), &code)| {
        let share = f64::from(code) / f64::from(u16::MAX);
        if lower > 0.0 && upper > 1_000.0 * lower {
            math::min(lower * math::pow(upper / lower, share), upper)
        } else {
            super::across((lower, upper), share)
        }
    })
}
