//! All hypervolume contributions in one sweep, for two and three objectives (after Emmerich and
//! Fonseca, 2011).
//!
//! The sweep rises through the third objective and keeps the staircase of the first two. A step
//! alone dominates the rectangle up to its neighbours, less what the points hidden behind it cover.
//! A new point changes that area for at most three steps that remain, so time is near O(N log N).

use super::hypervolume::is_inside;
use crate::pareto::{Order, Staircase};
use crate::points::Points;

/// What the sweep knows of a point while it is a step.
#[derive(Clone, Debug, Default)]
struct Share {
    hidden: Staircase,
    /// The area that it alone dominates, and the height since which it has done so.
    area: f64,
    since: f64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct ExclusiveSweep {
    order: Order,
    staircase: Staircase,
    /// The point of each step.
    owners: Vec<usize>,
    shares: Vec<Share>,
}

impl ExclusiveSweep {
    /// Overwrites `values` with the contribution of each point.
    pub fn measure(&mut self, points: &Points, reference: &[f64], values: &mut Vec<f64>) {
        let corner = [reference[0], reference[1]];
        values.clear();
        values.resize(points.len(), 0.0);
        self.shares.resize_with(points.len().max(self.shares.len()), Share::default);
        self.staircase.clear();
        self.owners.clear();
        // Two objectives are a slab of height 1, entered from the left so that steps are appended.
        let sweep_axis = if points.dim() == 2 { 0 } else { 2 };
        self.order.sort(points.len(), |point| points[point][sweep_axis]);

        for turn in 0..points.len() {
            let point = self.order.at(turn);
            let row = &points[point];
            if !is_inside(row, reference) {
                continue;
            }
            let (step, height) = ([row[0], row[1]], row.get(2).copied().unwrap_or(0.0));
            let Some(place) = self.staircase.place(step) else {
                // Where several steps cover it, it lies outside the rectangle of each.
                let place = self.staircase.steps().partition_point(|other| other[0] <= step[0]) - 1;
                self.shares[self.owners[place]].hidden.add(step);
                self.update(place, height, corner, values);
                continue;
            };
            let share = &mut self.shares[point];
            (share.area, share.since) = (0.0, height);
            share.hidden.clear();
            let covered = self.staircase.covered(place, step);
            covered.iter().for_each(|&other| share.hidden.add(other));
            for owner in self.owners.drain(place..place + covered.len()) {
                values[owner] += self.shares[owner].volume_up_to(height);
            }
            self.owners.insert(place, point);
            self.staircase.insert(place, step);
            for changed in place.saturating_sub(1)..self.owners.len().min(place + 2) {
                self.update(changed, height, corner, values);
            }
        }
        let top = reference.get(2).copied().unwrap_or(1.0);
        self.owners.iter().for_each(|&owner| values[owner] += self.shares[owner].volume_up_to(top));
    }

    /// Credits the step at `place` with its volume so far, and measures its area anew.
    #[inline]
    fn update(&mut self, place: usize, height: f64, corner: [f64; 2], values: &mut [f64]) {
        let (steps, owner) = (self.staircase.steps(), self.owners[place]);
        let right = steps.get(place + 1).map_or(corner[0], |next| next[0]);
        let top = steps[..place].last().map_or(corner[1], |previous| previous[1]);
        let share = &mut self.shares[owner];
        values[owner] += share.volume_up_to(height);
        (share.area, share.since) = (share.hidden.uncovered(steps[place], [right, top]), height);
    }
}

impl Share {
    fn volume_up_to(&self, height: f64) -> f64 {
        self.area * (height - self.since)
    }
}
