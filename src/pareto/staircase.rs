//! The non-dominated points of a plane, kept up to date during a sweep through a third objective
//! (Kung, Luccio and Preparata, 1975).
//!
//! The steps lie in one sorted array. An insertion may move them all, but up to the largest set we
//! accept that is faster than a balanced tree.

use crate::math;

/// Steps `[x, y]` with rising `x` and falling `y`.
#[derive(Clone, Debug, Default)]
pub struct Staircase {
    steps: Vec<[f64; 2]>,
}

impl Staircase {
    pub fn clear(&mut self) {
        self.steps.clear();
    }

    #[inline]
    pub fn steps(&self) -> &[[f64; 2]] {
        &self.steps
    }

    /// Where `[x, y]` belongs, or `None` if a step dominates or equals it.
    #[inline]
    pub fn place(&self, [x, y]: [f64; 2]) -> Option<usize> {
        let after = self.steps.partition_point(|step| step[0] <= x);
        match self.steps[..after].last() {
            Some(step) if step[1] <= y => None,
            Some(step) if step[0] == x => Some(after - 1),
            _ => Some(after),
        }
    }

    /// The area below `reference` that `[x, y]` would add at its [`place`](Self::place).
    #[inline]
    pub fn gain(&self, place: usize, [x, y]: [f64; 2], reference: [f64; 2]) -> f64 {
        let (before, after) = self.steps.split_at(place);
        let (mut left, mut top) = (x, before.last().map_or(reference[1], |step| step[1]));
        let mut area = 0.0;
        for step in after {
            area += (step[0] - left) * (top - y);
            if step[1] < y {
                return area;
            }
            [left, top] = *step;
        }
        area + (reference[0] - left) * (top - y)
    }

    /// The area of the rectangle between two corners that no step dominates. No step may lie to
    /// the left of it or below it.
    #[inline]
    pub fn uncovered(&self, [mut left, bottom]: [f64; 2], [right, mut top]: [f64; 2]) -> f64 {
        let mut area = 0.0;
        for &[x, y] in self.steps.iter().take_while(|step| step[0] < right) {
            area += (x - left) * (top - bottom);
            (left, top) = (x, math::min(top, y));
        }
        area + (right - left) * (top - bottom)
    }

    /// The steps that `point` dominates, given its [`place`](Self::place).
    #[inline]
    pub fn covered(&self, place: usize, point: [f64; 2]) -> &[[f64; 2]] {
        let after = &self.steps[place..];
        &after[..after.iter().take_while(|step| step[1] >= point[1]).count()]
    }

    /// Makes `point` a step, unless one dominates or equals it.
    #[inline]
    pub fn add(&mut self, point: [f64; 2]) {
        if let Some(place) = self.place(point) {
            self.insert(place, point);
        }
    }

    /// Puts `point` at its [`place`](Self::place), instead of the steps it dominates.
    #[inline]
    pub fn insert(&mut self, place: usize, point: [f64; 2]) {
        let dominated = self.covered(place, point).len();
        if dominated == 0 {
            self.steps.insert(place, point);
        } else {
            self.steps[place] = point;
            self.steps.drain(place + 1..place + dominated);
        }
    }
}
