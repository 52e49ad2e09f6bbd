//! The region in which a function is at most some level, found along rays from its least point.
//!
//! Each of our scalarizations is convex or grows in proportion along rays from the ideal point, so
//! a ray leaves the region only once. Unlike a grid, rays can close in on a contour's corners.

use std::f64::consts::TAU;

use super::Point;
use crate::math;

pub struct Field<F> {
    pub value: F,
    /// Where the value is least.
    pub centre: Point,
    /// The least and the greatest coordinate of the square that regions are cut to.
    pub bounds: [f64; 2],
}

impl<F: Fn(Point) -> f64> Field<F> {
    const RAYS: usize = 96;
    const HALVINGS: u32 = 12;
    /// How far a side of the polygon may stray from the contour.
    const TOLERANCE: f64 = 2e-4;

    /// The region's outline, anticlockwise.
    pub fn region(&self, level: f64) -> Vec<Point> {
        let ray = |angle| (angle, self.edge(level, angle));
        let rays: Vec<_> =
            (0..=Self::RAYS).map(|i| ray(TAU * i as f64 / Self::RAYS as f64)).collect();
        let mut outline = Vec::new();
        for pair in rays.windows(2) {
            self.refine(level, pair[0], pair[1], Self::HALVINGS, &mut outline);
        }
        outline.dedup();
        outline
    }

    /// Adds the outline from one ray up to, but without, the next.
    fn refine(
        &self,
        level: f64,
        from: (f64, Point),
        to: (f64, Point),
        left: u32,
        out: &mut Vec<Point>,
    ) {
        let angle = (from.0 + to.0) / 2.0;
        let middle = (angle, self.edge(level, angle));
        let chord = [0, 1].map(|i| (from.1[i] + to.1[i]) / 2.0);
        if left == 0 || math::distance(&middle.1, &chord) < Self::TOLERANCE {
            out.push(from.1);
        } else {
            self.refine(level, from, middle, left - 1, out);
            self.refine(level, middle, to, left - 1, out);
        }
    }

    /// Where the ray at `angle` leaves the region or the square.
    fn edge(&self, level: f64, angle: f64) -> Point {
        let heading = [math::cos(angle), math::sin(angle)];
        let at = |length: f64| [0, 1].map(|i| self.centre[i] + length * heading[i]);
        let wall = |i: usize| {
            let room = self.bounds[usize::from(heading[i] > 0.0)] - self.centre[i];
            if heading[i].abs() < 1e-12 { f64::INFINITY } else { room / heading[i] }
        };
        let (mut inside, mut outside) = (0.0, math::min(wall(0), wall(1)));
        while outside - inside > 1e-6 {
            let middle = (inside + outside) / 2.0;
            *(if (self.value)(at(middle)) <= level { &mut inside } else { &mut outside }) = middle;
        }
        at(inside)
    }
}
