//! The differential evolution step of MOEA/D-DE (Li and Zhang, 2009).

use super::clip;
use crate::params::{Fallback, PROBABILITY, Param, Params, Range};
use crate::population::Bounds;
use crate::rng::Rng;

pub const FACTOR: Param = Param {
    key: "f",
    label: "Scale factor F",
    help: "A child is its parent plus this multiple of the difference between two other members.",
    range: Range::Real { min: 0.0, max: 2.0 },
    default: Fallback::Number(0.5),
};

pub const RATE: Param = Param {
    key: "cr",
    label: "Crossover rate CR",
    help: "The chance that each variable takes the step. At 1 they all move together; a little \
           less can keep a long run from stalling.",
    range: PROBABILITY,
    default: Fallback::Number(1.0),
};

pub struct Differential {
    factor: f64,
    rate: f64,
}

impl Differential {
    pub fn new(params: &Params) -> Self {
        Self { factor: params.real(&FACTOR), rate: params.real(&RATE) }
    }

    /// Overwrites `child` with `base + F (a - b)`.
    #[inline]
    pub fn step(
        &self,
        rng: &mut Rng,
        [base, a, b]: [&[f64]; 3],
        bounds: &Bounds,
        child: &mut [f64],
    ) {
        let n = child.len();
        let (base, a, b) = (&base[..n], &a[..n], &b[..n]);
        let (lower, upper) = (&bounds.lower[..n], &bounds.upper[..n]);
        for k in 0..n {
            child[k] = clip(base[k] + self.factor * (a[k] - b[k]), lower[k], upper[k]);
        }
        if self.rate < 1.0 {
            for (value, &kept) in child.iter_mut().zip(base) {
                *value = if rng.chance(self.rate) { *value } else { kept };
            }
        }
    }
}
