//! Simulated binary crossover (Deb and Agrawal, 1995).
//!
//! Each variable is crossed with probability 1/2, and the two results go to either child.

use super::clip;
use super::power::Power;
use crate::params::{Fallback, PROBABILITY, Param, Params, Range};
use crate::population::Bounds;
use crate::rng::Rng;

pub const RATE: Param = Param {
    key: "crossover_rate",
    label: "Crossover rate",
    help: "The chance that two parents are crossed, and not just copied before mutation.",
    range: PROBABILITY,
    default: Fallback::Number(0.9),
};

pub const ETA: Param = Param {
    key: "crossover_eta",
    label: "Crossover index η",
    help: "The larger it is, the nearer children stay to their parents.",
    range: Range::Real { min: 0.0, max: 1_000.0 },
    default: Fallback::Number(20.0),
};

pub struct Sbx {
    rate: f64,
    /// The spread factor β is `u^(1 / (η + 1))` or its reciprocal, with `u` uniform on (0, 1).
    spreads: [Power; 2],
}

impl Sbx {
    pub fn new(params: &Params) -> Self {
        let exponent = 1.0 / (params.real(&ETA) + 1.0);
        Self { rate: params.real(&RATE), spreads: [exponent, -exponent].map(Power::new) }
    }

    /// Overwrites `children` with the first child of `a` and `b`, or with both.
    #[inline]
    pub fn cross<const CHILDREN: usize>(
        &self,
        rng: &mut Rng,
        [a, b]: [&[f64]; 2],
        bounds: &Bounds,
        children: [&mut [f64]; CHILDREN],
    ) {
        let n = a.len();
        let (b, lower, upper) = (&b[..n], &bounds.lower[..n], &bounds.upper[..n]);
        let mut children = children.map(|child| &mut child[..n]);
        children.iter_mut().zip([a, b]).for_each(|(child, parent)| child.copy_from_slice(parent));
        if !rng.chance(self.rate) {
            return;
        }
        // A local copy stays in registers through the loop.
        let mut local = rng.clone();
        for start in (0..n).step_by(64) {
            let mut crossed = local.bits() >> (start + 64).saturating_sub(n);
            while crossed != 0 {
                let k = start + crossed.trailing_zeros() as usize;
                crossed &= crossed - 1;
                let bits = local.bits();
                let spread = self.spreads[(bits >> 1) as usize & 1].of_fraction(bits);
                let signed = f64::from_bits(spread.to_bits() | bits << 63);
                let (half_a, half_b) = (0.5 * a[k], 0.5 * b[k]);
                let (middle, offset) = (half_a + half_b, signed * (half_a - half_b));
                for (child, value) in children.iter_mut().zip([middle + offset, middle - offset]) {
                    child[k] = clip(value, lower[k], upper[k]);
                }
            }
        }
        *rng = local;
    }
}
