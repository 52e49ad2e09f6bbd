//! Fronts that are curves, in one piece or several.

use super::{Detail, Front, Span, across, shares, trace};
use crate::points::Points;

/// Chords per point in the table from which arc length is read.
const CHORDS_PER_POINT: usize = 3;

impl Front {
    /// The curve that `at` traces over each of `spans`, sampled evenly in normalised arc length.
    /// Both ends of every span are included.
    pub(in crate::problems) fn curve(
        objectives: usize,
        detail: Detail,
        spans: &[Span],
        at: impl Fn(f64, &mut [f64]),
    ) -> Self {
        let count = detail.points(2);
        let chords = CHORDS_PER_POINT * count / spans.len();
        let table =
            |&span: &Span| trace(objectives, shares(chords).map(|share| eased(span, share)), &at);
        let tables: Vec<_> = spans.iter().map(table).collect();
        let whole =
            Self::exact(Points::from_rows(objectives, tables.iter().flat_map(Points::rows)));
        let lengths: Vec<_> = tables.iter().map(|table| whole.lengths_along(table)).collect();
        let total: f64 = lengths.iter().map(|lengths| lengths[chords]).sum();

        let (mut parameters, mut pieces) = (Vec::new(), Vec::new());
        for (&span, lengths) in spans.iter().zip(&lengths) {
            pieces.push(parameters.len() as u32);
            let steps = ((count as f64 * lengths[chords] / total).round() as usize).max(2) - 1;
            parameters.extend((0..steps).map(|step| {
                eased(span, position_of(lengths[chords] * step as f64 / steps as f64, lengths))
            }));
            parameters.push(span.1);
        }
        Self { pieces, ..Self::exact(trace(objectives, parameters, &at)) }
    }

    /// A two-objective curve whose reference set is even in the parameter instead, because that is
    /// what gives the IGD values of the MOEA/D-AMR paper.
    pub(in crate::problems) fn stepped_curve(
        detail: Detail,
        span: Span,
        at: impl Fn(f64, &mut [f64]),
    ) -> Self {
        if detail != Detail::Reference {
            return Self::curve(2, detail, &[span], at);
        }
        let parameters = shares(detail.points(2) - 1).map(|share| across(span, share));
        Self { pieces: vec![0], ..Self::exact(trace(2, parameters, at)) }
    }

    /// The normalised length of `path` up to each of its points.
    pub(super) fn lengths_along(&self, path: &Points) -> Vec<f64> {
        let mut lengths = vec![0.0];
        for (a, b) in path.rows().zip(path.rows().skip(1)) {
            lengths.push(lengths[lengths.len() - 1] + self.gap(a, b));
        }
        lengths
    }
}

/// Crosses `span` slowly at its ends, where many fronts have an infinite slope.
fn eased(span: Span, share: f64) -> f64 {
    across(span, share * share * (3.0 - 2.0 * share))
}

/// How far through the increasing `lengths`, from 0 to 1, `length` is reached.
fn position_of(length: f64, lengths: &[f64]) -> f64 {
    let next = lengths.partition_point(|&reached| reached < length);
    if next == 0 {
        return 0.0;
    }
    let short = (lengths[next] - length) / (lengths[next] - lengths[next - 1]);
    (next as f64 - short) / (lengths.len() - 1) as f64
}
