//! Polynomial mutation (Deb and Goyal, 1996).
//!
//! The gaps between mutated variables are drawn directly, so the cost follows the number of
//! mutations and not the number of variables.

use super::clip;
use super::power::Power;
use crate::math;
use crate::params::{Fallback, PROBABILITY, Param, Params, Range};
use crate::population::Bounds;
use crate::rng::Rng;

pub const RATE: Param = Param {
    key: "mutation_rate",
    label: "Mutation rate",
    help: "The chance that each variable is mutated. Automatic is one over their number.",
    range: PROBABILITY,
    default: Fallback::Automatic,
};

pub const ETA: Param = Param {
    key: "mutation_eta",
    label: "Mutation index η",
    help: "The larger it is, the smaller the steps: on average 1 / (η + 2) of a variable's range.",
    range: Range::Real { min: 0.0, max: 1_000.0 },
    default: Fallback::Number(20.0),
};

pub struct Mutation {
    /// The logarithm of the chance that a variable is left alone.
    log_spared: f64,
    /// Variables to pass over before the next mutation. It carries on from child to child.
    gap: Option<u64>,
    step: Power,
}

impl Mutation {
    pub fn new(params: &Params, variables: usize) -> Self {
        let rate = params.optional(&RATE).unwrap_or(1.0 / variables as f64);
        let step = Power::new(1.0 / (params.real(&ETA) + 1.0));
        Self { log_spared: math::ln(1.0 - rate), gap: None, step }
    }

    #[inline]
    pub fn mutate(&mut self, rng: &mut Rng, bounds: &Bounds, x: &mut [f64]) {
        if self.log_spared == 0.0 {
            return;
        }
        let mut next = self.gap.unwrap_or_else(|| self.draw_gap(rng));
        while next < x.len() as u64 {
            let (k, bits) = (next as usize, rng.bits());
            let (lower, upper) = (bounds.lower[k], bounds.upper[k]);
            let size = (1.0 - self.step.of_fraction(bits)) * (upper - lower);
            x[k] = clip(x[k] + f64::from_bits(size.to_bits() ^ bits << 63), lower, upper);
            next += 1 + self.draw_gap(rng);
        }
        self.gap = Some(next - x.len() as u64);
    }

    /// A geometric draw. It is below 2^59, since a `log_spared` other than 0 is at most -2^-53.
    #[inline]
    fn draw_gap(&self, rng: &mut Rng) -> u64 {
        (math::ln(1.0 - rng.uniform()) / self.log_spared) as i64 as u64
    }
}
