//! Seeded Monte Carlo estimates of dominated volume. Both estimators are unbiased.
//!
//! *Rays* (after Deng and Zhang, 2019) suit a region that is star-shaped about a corner of its
//! bounding box. A ray through a uniform point of the box stays in the region for a share `t` of
//! its length, and the mean of `t^m` is the region's share of the box. That never varies more than
//! counting hits does.
//!
//! *Coverage* (Karp, Luby and Madras, 1989) suits a union of boxes that fills little of its
//! bounding box. It draws a point from a box chosen by volume, and weighs it by one over the number
//! of boxes that hold it.

use super::hypervolume::{Volume, Work};
use crate::limits::OBJECTIVES;
use crate::math;
use crate::points::Points;
use crate::rng::Rng;

pub(super) const SEED: u64 = 0;
const LANES: usize = 16;
/// Fewer samples than this say too little about their own error.
const FEWEST_SAMPLES: Work = 100;

/// The hypervolume of `points`, which are all inside `reference`, for about `work`.
pub(super) fn estimate(points: &Points, reference: &[f64], work: Work) -> Volume {
    let widths: Vec<f64> =
        reference.iter().zip(points.minima()).map(|(r, least)| r - least).collect();
    // The reference point becomes the origin, and the bounding box [-1, 0]^m.
    let scaled = |point: usize, axis: usize| (points[point][axis] - reference[axis]) / widths[axis];
    let mut cloud = Cloud::default();
    cloud.fill(points.len(), points.dim(), scaled);
    let mut total = 0.0;
    let running_totals: Vec<f64> = (0..points.len())
        .map(|point| {
            total += (0..points.dim()).map(|axis| -scaled(point, axis)).product::<f64>();
            total
        })
        .collect();

    // Samples lie in [0, 1] and are scaled by 1 or by `total`. The smaller scale is at most N times
    // the true value, which bounds the relative variance by N.
    let mut rng = Rng::new(SEED);
    let sample = |_| {
        if total >= 1.0 {
            return cloud.power(-cloud.reach(&mut rng));
        }
        let drawn = rng.uniform() * total;
        let point = running_totals.partition_point(|&sum| sum < drawn);
        1.0 / f64::from(cloud.cover(point, &mut rng))
    };
    let count = (work / cloud.sample_work()).max(FEWEST_SAMPLES);
    let (sum, squares) =
        (0..count).map(sample).fold((0.0, 0.0), |(sum, squares), x| (sum + x, squares + x * x));
    let (count, scale) = (count as f64, widths.iter().product::<f64>() * math::min(total, 1.0));
    let mean = sum / count;
    // Samples that all agree do not make the value exact: allow for one that is off by the mean.
    let variance = math::max(squares - sum * mean, mean * mean) / (count - 1.0);
    Volume { value: scale * mean, error: Some(scale * (variance / count).sqrt()) }
}

/// Points in single precision, which is ample beside the sampling error and twice as fast.
#[derive(Clone, Debug, Default)]
pub(super) struct Cloud {
    dim: usize,
    /// For each block of points, one array per axis, padded with infinity.
    blocks: Vec<[f32; LANES]>,
}

impl Cloud {
    pub fn fill(&mut self, len: usize, dim: usize, value: impl Fn(usize, usize) -> f64) {
        self.dim = dim;
        self.blocks.clear();
        self.blocks.resize(len.div_ceil(LANES) * dim, [f32::INFINITY; LANES]);
        for point in 0..len {
            for axis in 0..dim {
                self.blocks[point / LANES * dim + axis][point % LANES] = value(point, axis) as f32;
            }
        }
    }

    pub fn sample_work(&self) -> Work {
        (2 * self.blocks.len() + 4 * self.dim + 20) as Work
    }

    /// One sample of the share of the unit cube that the points leave undominated.
    pub fn undominated(&self, rng: &mut Rng) -> f64 {
        self.power(math::min(self.reach(rng), 1.0))
    }

    fn power(&self, length: f64) -> f64 {
        std::iter::repeat_n(length, self.dim).product()
    }

    /// The least `t` at which `t * direction` is dominated, for a random direction that ends on a
    /// far face of the unit cube.
    fn reach(&self, rng: &mut Rng) -> f64 {
        let direction = &mut [0.0; OBJECTIVES][..self.dim];
        direction.fill_with(|| (1.0 - rng.uniform()) as f32);
        let longest = direction.iter().copied().fold(0.0, larger);
        direction.iter_mut().for_each(|component| *component = longest / *component);
        let mut least = [f32::INFINITY; LANES];
        for block in self.blocks.chunks_exact(self.dim) {
            let mut entry = [f32::NEG_INFINITY; LANES];
            for (values, &inverse) in block.iter().zip(&*direction) {
                for lane in 0..LANES {
                    entry[lane] = larger(values[lane] * inverse, entry[lane]);
                }
            }
            for lane in 0..LANES {
                least[lane] = smaller(entry[lane], least[lane]);
            }
        }
        f64::from(least.into_iter().fold(f32::INFINITY, smaller))
    }

    /// How many points dominate a random spot between `point` and the origin; at least that one.
    fn cover(&self, point: usize, rng: &mut Rng) -> u32 {
        let spot = &mut [0.0; OBJECTIVES][..self.dim];
        for (value, values) in spot.iter_mut().zip(&self.blocks[point / LANES * self.dim..]) {
            *value = values[point % LANES] * rng.uniform() as f32;
        }
        let mut counts = [0; LANES];
        for block in self.blocks.chunks_exact(self.dim) {
            let mut covers = [1; LANES];
            for (values, &limit) in block.iter().zip(&*spot) {
                for lane in 0..LANES {
                    covers[lane] &= u32::from(values[lane] <= limit);
                }
            }
            for lane in 0..LANES {
                counts[lane] += covers[lane];
            }
        }
        counts.iter().sum()
    }
}

#[inline(always)]
fn larger(a: f32, b: f32) -> f32 {
    if a < b { b } else { a }
}

#[inline(always)]
fn smaller(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}
