//! The ideal and nadir points that the subproblems measure from, kept up to date child by child.

use crate::algorithms::parts::{Row, Scale, feasible_front, feasible_rows, raise};
use crate::math;
use crate::points::Points;
use crate::population::Population;

/// How the nadir point is estimated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nadir {
    Unused,
    /// The worst values in the population.
    Population,
    /// The worst values in the population and the best vector ever seen for each objective. The
    /// range covered cannot then shrink away from an end of the front that was once found.
    Extremes,
    /// The worst values of the non-dominated members, at each [`Gauge::survey`] only.
    Front,
}

/// The reverse Tchebycheff function gives its worst value to whatever sets the nadir point. Unless
/// it measures from a little further out, the population shrinks away from the edges for good.
const OVERSHOOT: f64 = 1.1;

pub struct Gauge {
    rule: Nadir,
    normalises: bool,
    /// The ideal point no longer follows the best values seen.
    is_frozen: bool,
    /// The best vector for each objective, with ties going to the smaller sum.
    extremes: Points,
    /// The worst values among the members that the rule counts.
    worst: Row,
    nadir: Row,
    pub scale: Scale,
    /// The point that the reverse Tchebycheff function pushes away from, on that scale.
    pub span: Row,
}

impl Gauge {
    pub fn new(objectives: usize, rule: Nadir, normalises: bool) -> Self {
        Self {
            rule,
            normalises,
            is_frozen: false,
            extremes: Points::new(objectives),
            worst: [f64::NEG_INFINITY; _],
            nadir: [f64::NEG_INFINITY; _],
            scale: Scale::new(objectives),
            span: Row::default(),
        }
    }

    pub fn freeze(&mut self) {
        self.is_frozen = true;
    }

    /// Learns of a feasible solution, and says whether that changed the measurements.
    #[inline]
    pub fn observe(&mut self, f: &[f64]) -> bool {
        if self.is_frozen || f.iter().zip(&self.scale.ideal).all(|(value, best)| value > best) {
            return false;
        }
        if self.rule == Nadir::Extremes {
            self.note_extremes(f);
        }
        let moved = self.scale.lower(f);
        self.settle() || moved
    }

    fn note_extremes(&mut self, f: &[f64]) {
        while self.extremes.len() < f.len() {
            self.extremes.push(f);
        }
        let sum = |f: &[f64]| f.iter().sum::<f64>();
        for (i, extreme) in self.extremes.rows_mut().enumerate() {
            if (f[i], sum(f)) < (extreme[i], sum(extreme)) {
                extreme.copy_from_slice(f);
            }
        }
    }

    /// Whether putting `arriving` in the place of `leaving` may move the nadir point.
    #[inline]
    pub fn is_disturbed(&self, leaving: &[f64], arriving: &[f64]) -> bool {
        let moves = |((left, came), worst): ((&f64, &f64), &f64)| came > worst || left == worst;
        matches!(self.rule, Nadir::Population | Nadir::Extremes)
            && leaving.iter().zip(arriving).zip(&self.worst).any(moves)
    }

    /// Estimates the nadir point afresh, and says whether it moved.
    pub fn survey(&mut self, population: &Population) -> bool {
        self.worst.fill(f64::NEG_INFINITY);
        if self.rule == Nadir::Front {
            feasible_front(population).rows().for_each(|f| raise(&mut self.worst, f));
        } else {
            feasible_rows(population).for_each(|f| raise(&mut self.worst, f));
        }
        self.settle()
    }

    fn settle(&mut self) -> bool {
        if self.rule == Nadir::Unused || !self.scale.is_known() {
            return false;
        }
        let before = std::mem::replace(&mut self.nadir, self.worst);
        self.extremes.rows().for_each(|extreme| raise(&mut self.nadir, extreme));
        if self.normalises {
            self.scale.reach(&self.nadir);
        }
        self.scale.apply(&self.nadir[..self.extremes.dim()], &mut self.span);
        self.span.iter_mut().for_each(|span| *span = OVERSHOOT * math::max(*span, 0.0));
        self.nadir != before
    }
}
