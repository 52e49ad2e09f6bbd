//! A problem's true Pareto front, and the ways of sampling one.

mod curve;
#[cfg(test)]
mod search;
mod stored;
mod surface;
#[cfg(test)]
mod tests;

use crate::math;
use crate::points::Points;

#[derive(Clone, Debug)]
pub struct Front {
    /// Those of a curve are in order along it, which with two objectives is order of the first.
    pub points: Points,
    /// Where a three-objective front is a known surface: a mesh over `points`, for drawing.
    pub triangles: Vec<[u32; 3]>,
    /// Where the front is a curve: the index at which each connected run of `points` starts.
    /// Only WFG3 has both a mesh and a curve, and its curve comes last.
    pub pieces: Vec<u32>,
    /// Of the whole front, whatever the detail.
    pub ideal: Vec<f64>,
    pub nadir: Vec<f64>,
    /// Found by search rather than from a formula, or known to be incomplete.
    pub approximate: bool,
    /// No solution is known that beats one of `points` in every objective by more than this share
    /// of the range from `ideal` to `nadir`. It is 0 for an exact front.
    #[cfg_attr(not(test), expect(dead_code, reason = "a promise that the tests hold runs to"))]
    pub resolution: f64,
    /// A sentence for the user on how this differs from the real front, if it does.
    pub caveat: Option<&'static str>,
}

impl Front {
    /// An exact front whose extremes are among `points`.
    pub(super) fn exact(points: Points) -> Self {
        Self {
            ideal: points.minima(),
            nadir: points.maxima(),
            points,
            triangles: Vec::new(),
            pieces: Vec::new(),
            approximate: false,
            resolution: 0.0,
            caveat: None,
        }
    }

    /// Extends the ideal and nadir to a point of the front that the sample may miss.
    pub(super) fn reaching(mut self, extreme: &[f64]) -> Self {
        for (i, &value) in extreme.iter().enumerate() {
            self.ideal[i] = math::min(self.ideal[i], value);
            self.nadir[i] = math::max(self.nadir[i], value);
        }
        self
    }

    /// Labels a degenerate curve that is only the best-known part of its front.
    pub(super) fn incomplete(self) -> Self {
        let caveat = "The curve is optimal, but beyond three objectives the front has further \
                      parts. They are not drawn, and the ideal and nadir are those of the curve.";
        Self { approximate: true, caveat: Some(caveat), ..self }
    }

    /// Adds the points, mesh and curves of `part`.
    pub(super) fn joined(mut self, part: &Self) -> Self {
        let offset = self.points.len() as u32;
        self.triangles.extend(part.triangles.iter().map(|corners| corners.map(|c| c + offset)));
        self.pieces.extend(part.pieces.iter().map(|start| start + offset));
        part.points.rows().for_each(|point| self.points.push(point));
        self.reaching(&part.ideal).reaching(&part.nadir)
    }

    /// The distance between two points once the front is scaled to the unit cube.
    fn gap(&self, a: &[f64], b: &[f64]) -> f64 {
        let step = |i: usize| math::square((b[i] - a[i]) / (self.nadir[i] - self.ideal[i]));
        (0..a.len()).map(step).sum::<f64>().sqrt()
    }
}

/// The points that `at` gives for each of `parameters`.
fn trace<T>(
    objectives: usize,
    parameters: impl IntoIterator<Item = T>,
    at: impl Fn(T, &mut [f64]),
) -> Points {
    let (mut points, mut f) = (Points::new(objectives), vec![0.0; objectives]);
    for parameter in parameters {
        at(parameter, &mut f);
        points.push(&f);
    }
    points
}

/// An interval of a parameter, with both its ends.
pub(super) type Span = (f64, f64);

fn across((from, to): Span, share: f64) -> f64 {
    from * (1.0 - share) + to * share
}

/// The point `share` of the way through `spans`, each of which takes an equal part.
pub(super) fn across_all(spans: &[Span], share: f64) -> f64 {
    let position = share * spans.len() as f64;
    let index = (position as usize).min(spans.len() - 1);
    across(spans[index], position - index as f64)
}

/// `steps + 1` even shares from 0 to 1.
fn shares(steps: usize) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |step| step as f64 / steps as f64)
}

/// What a sample of the front is for, which decides how many points it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Thumbnail,
    Plot,
    /// The reference set of IGD and its kin.
    Reference,
}

impl Detail {
    /// About how many points to sample. Reference sets are as large as the MOEA/D-AMR paper's.
    pub fn points(self, objectives: usize) -> usize {
        match (self, objectives) {
            (Self::Thumbnail, _) => 160,
            (Self::Plot, 2) => 500,
            (Self::Plot, _) => 900,
            (Self::Reference, 2) => 1_000,
            (Self::Reference, _) => 5_000,
        }
    }
}
