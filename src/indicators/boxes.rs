//! Exact hypervolume from four objectives up, by box decomposition (Lacour, Klamroth and Fonseca,
//! 2017).
//!
//! A sweep along the first objective keeps the *corners* (local upper bounds) of the region that is
//! still undominated in the others. Each corner owns one box of a partition of that region. A new
//! point takes a part of the box of each corner above it, and replaces that corner by lower ones.
//!
//! Coordinates are replaced by their 16-bit ranks. That breaks ties, lets one instruction compare
//! several corners, and makes a corner's coordinate name the point that defines it, so that a corner
//! needs no other data. Time is O(N × corners): quadratic with four objectives, and growing with
//! N^(⌊(m - 1) / 2⌋ + 1) at worst.

use super::corners::{Corners, Rank};
use super::hypervolume::Work;
use crate::limits;
use crate::pareto::Order;
use crate::points::Points;

const MOST_POINTS: usize = Rank::MAX as usize - 1;
const _: () = assert!(limits::SOLUTIONS <= MOST_POINTS);

/// What one rank on one axis stands for.
#[derive(Clone, Copy, Debug)]
struct Level<const AXES: usize> {
    value: f64,
    /// The ranks on the other axes of the point that has this one.
    others: [Rank; AXES],
}

/// The sweep's buffers, for up to `AXES` objectives after the first.
#[derive(Clone, Debug, Default)]
pub(super) struct Boxes<const AXES: usize> {
    sweep: Order,
    order: Order,
    /// Each point's ranks, in the order of the sweep.
    ranks: Vec<[Rank; AXES]>,
    /// Axis by axis, from rank 0 to that of the reference point.
    levels: Vec<Level<AXES>>,
    corners: Corners,
    above: Vec<usize>,
}

impl<const AXES: usize> Boxes<AXES> {
    /// See [`Exact::measure`](super::hypervolume::Exact::measure).
    pub fn measure(
        &mut self,
        points: &Points,
        reference: &[f64],
        allowance: &mut Work,
    ) -> Option<f64> {
        if points.len() > MOST_POINTS {
            return None;
        }
        *allowance = allowance.checked_sub(25 * points.flat().len() as Work)?;
        self.rank(points, reference);
        // With a constant number of axes the loops over them unroll.
        match points.dim() - 1 {
            3 if AXES == 8 => self.sweep(3, points, reference[0], allowance),
            4 if AXES == 8 => self.sweep(4, points, reference[0], allowance),
            axes => self.sweep(axes, points, reference[0], allowance),
        }
    }

    /// Ties go by the order of the sweep, so a dominated point stays dominated.
    fn rank(&mut self, points: &Points, reference: &[f64]) {
        let len = points.len();
        self.sweep.sort_rows(len, |point| &points[point]);
        self.ranks.clear();
        self.ranks.resize(len, [0; AXES]);
        self.levels.clear();
        let level = |value| Level { value, others: [0; AXES] };
        for (axis, &limit) in reference[1..].iter().enumerate() {
            let value = |turn| points[self.sweep.at(turn)][axis + 1];
            self.order.sort(len, value);
            self.levels.push(level(f64::NEG_INFINITY));
            for (turn, rank) in self.order.iter().zip(1..) {
                self.ranks[turn][axis] = rank;
                self.levels.push(level(value(turn)));
            }
            self.levels.push(level(limit));
        }
        for (axis, levels) in self.levels.chunks_exact_mut(len + 2).enumerate() {
            for ranks in &self.ranks {
                let others = &mut levels[ranks[axis] as usize].others;
                *others = *ranks;
                others[axis] = 0;
            }
        }
    }

    #[inline(always)]
    fn sweep(
        &mut self,
        axes: usize,
        points: &Points,
        end: f64,
        allowance: &mut Work,
    ) -> Option<f64> {
        let len = points.len();
        self.corners.clear();
        self.corners.add(axes, |_| len as Rank + 1);
        let (mut volume, mut all_cuts) = (0.0, 0);
        for turn in 0..len {
            let point = self.ranks[turn];
            self.corners.find_above(&point[..axes], &mut self.above);
            let search = self.corners.search_work();
            let cuts = 12 * axes as Work * self.above.len() as Work;
            all_cuts += cuts;
            // Later points seldom cost less than earlier ones, so a hopeless set shows itself early.
            let forecast = (search + all_cuts / (turn as Work + 1)) * (len - 1 - turn) as Work;
            if search + cuts + forecast > *allowance {
                return None;
            }
            *allowance -= search + cuts;
            let mut gain = 0.0;
            for at in 0..self.above.len() {
                gain += self.cut(axes, self.above[at], &point);
            }
            volume += gain * (end - points[self.sweep.at(turn)][0]);
        }
        Some(volume)
    }

    /// Replaces the corner in `slot`, and returns the volume that `point` takes from its box.
    #[inline(always)]
    fn cut(&mut self, axes: usize, slot: usize, point: &[Rank; AXES]) -> f64 {
        let mut corner = [0; AXES];
        self.corners.take(slot, &mut corner[..axes]);
        // On each axis, the box starts at the highest of the points that define the earlier axes.
        let (mut floor, mut volume) = ([0; AXES], 1.0);
        let stride = self.ranks.len() + 2;
        for axis in 0..axes {
            let top = &self.levels[axis * stride + corner[axis] as usize];
            let bottom = &self.levels[axis * stride + floor[axis].max(point[axis]) as usize];
            volume *= top.value - bottom.value;
            floor = std::array::from_fn(|other| floor[other].max(top.others[other]));
        }
        // Lowered on one axis, it is a corner only if the other defining points still bound it.
        let mut lowered =
            (0..axes).fold(0_u32, |set, axis| set | u32::from(point[axis] > floor[axis]) << axis);
        while lowered != 0 {
            let axis = lowered.trailing_zeros() as usize;
            lowered &= lowered - 1;
            self.corners
                .add(axes, |other| if other == axis { point[other] } else { corner[other] });
        }
        volume
    }
}
