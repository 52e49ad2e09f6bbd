//! The seeded source of all randomness.
//!
//! Bits come from xoshiro256++. Turning them into numbers is done here rather than by `rand`,
//! whose methods may change between releases and would then change what a link replays.
//! Normal draws use the ziggurat method (Marsaglia and Tsang, 2000) with 256 layers.

use std::sync::LazyLock;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng as _, SeedableRng};

use crate::math;

#[derive(Clone, Debug)]
pub struct Rng(Xoshiro256PlusPlus);

/// A seed for the part of a run that `path` names, unrelated to that of any other path.
pub fn derive_seed(seed: u64, path: impl IntoIterator<Item = u64>) -> u64 {
    path.into_iter().fold(scramble(seed), |state, part| scramble(state ^ scramble(part)))
}

/// The output function of SplitMix64 (Steele, Lea and Flood, 2014).
fn scramble(value: u64) -> u64 {
    let z = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    #[inline(always)]
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Uniform on [0, 1).
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        (self.bits() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }

    #[inline]
    pub fn between(&mut self, lower: f64, upper: f64) -> f64 {
        math::min(lower + self.uniform() * (upper - lower), upper)
    }

    #[inline]
    pub fn chance(&mut self, probability: f64) -> bool {
        self.uniform() < probability
    }

    /// Uniform on `0..count`. The bias, `count` / 2^32 at most, is far below sampling noise.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        (((self.bits() >> 32) * count as u64) >> 32) as usize
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// Overwrites `out` with standard normal draws.
    pub fn fill_normal(&mut self, out: &mut [f64]) {
        let ziggurat = &*ZIGGURAT;
        // A local copy stays in registers through the loop.
        let mut rng = self.clone();
        for value in out {
            *value = ziggurat.draw(&mut rng);
        }
        *self = rng;
    }
}

const LAYERS: usize = 256;
/// Where the tail begins, and the area of each layer under exp(-x^2 / 2).
const TAIL_START: f64 = 3.654_152_885_361_009;
const LAYER_AREA: f64 = 0.004_928_673_233_974_658;

struct Ziggurat {
    /// Half-widths of the layers, from the base up to 0 at the peak.
    edge: [f64; LAYERS + 1],
    height: [f64; LAYERS + 1],
}

static ZIGGURAT: LazyLock<Ziggurat> = LazyLock::new(|| {
    let mut edge = [0.0; LAYERS + 1];
    edge[0] = LAYER_AREA / bell(TAIL_START);
    edge[1] = TAIL_START;
    for layer in 2..LAYERS {
        let below = edge[layer - 1];
        edge[layer] = (-2.0 * math::ln(LAYER_AREA / below + bell(below))).sqrt();
    }
    Ziggurat { edge, height: edge.map(bell) }
});

fn bell(x: f64) -> f64 {
    math::exp(-0.5 * x * x)
}

impl Ziggurat {
    #[inline(always)]
    fn draw(&self, rng: &mut Rng) -> f64 {
        loop {
            let bits = rng.bits();
            let layer = bits as usize % LAYERS;
            let signed_uniform = f64::from_bits(bits >> 12 | 2.0_f64.to_bits()) - 3.0;
            let x = signed_uniform * self.edge[layer];
            if x.abs() < self.edge[layer + 1] {
                return x;
            }
            if let Some(x) = self.settle_overhang(layer, x, rng.bits()) {
                return x;
            }
        }
    }

    /// Decides the 1.5% of draws that fall where a layer may stick out of the curve.
    #[cold]
    #[inline(never)]
    fn settle_overhang(&self, layer: usize, x: f64, bits: u64) -> Option<f64> {
        if layer == 0 {
            return Some(tail(&mut Rng::new(bits)).copysign(x));
        }
        let (low, high) = (self.height[layer], self.height[layer + 1]);
        let uniform = (bits >> 11) as f64 / (1u64 << 53) as f64;
        (low + uniform * (high - low) < bell(x)).then_some(x)
    }
}

fn tail(rng: &mut Rng) -> f64 {
    loop {
        let beyond = -math::ln(1.0 - rng.uniform()) / TAIL_START;
        if -2.0 * math::ln(1.0 - rng.uniform()) > beyond * beyond {
            return TAIL_START + beyond;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normal_draws_follow_the_normal_distribution() {
        let mut draws = vec![0.0; 2_000_000];
        Rng::new(1).fill_normal(&mut draws);
        let count = draws.len() as f64;
        for x in [-4.0, -3.0, -1.5, -0.1, 0.0, 0.1, 0.7, 2.0, 3.7] {
            let expected = 0.5 * libm::erfc(-x / 2.0_f64.sqrt());
            let seen = draws.iter().filter(|&&draw| draw < x).count() as f64 / count;
            let error = (expected * (1.0 - expected) / count).sqrt();
            assert!((seen - expected).abs() < 4.0 * error, "below {x}: {seen}, not {expected}");
        }
    }

    #[test]
    fn derived_seeds_depend_on_order_and_length() {
        let mut seeds = [&[1, 2][..], &[2, 1], &[1, 2, 0], &[]]
            .map(|path| derive_seed(7, path.iter().copied()));
        seeds.sort_unstable();
        assert!(seeds.windows(2).all(|pair| pair[0] != pair[1]));
    }
}
