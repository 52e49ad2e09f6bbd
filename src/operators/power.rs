//! A fixed power of a uniform random number, several times faster than a general `pow`.
//!
//! A number in (0, 1) is a power of two times a mantissa in [1, 2). The first factor's power is
//! looked up and the second's interpolated, to a relative error below 4e-6 for exponents in [-1, 1].

use crate::math;

const CELL_BITS: u32 = 8;
const CELLS: usize = 1 << CELL_BITS;

#[derive(Clone, Debug)]
pub struct Power {
    /// The powers of 1/2, 1/4, and so on.
    octaves: [f64; 64],
    /// The power at the start of each cell of [1, 2), and its rise per unit of the lower bits.
    cells: [[f64; 2]; CELLS],
}

impl Power {
    pub fn new(exponent: f64) -> Self {
        let knot = |cell: usize| math::pow(1.0 + cell as f64 / CELLS as f64, exponent);
        let cell_units = (1u64 << (64 - CELL_BITS)) as f64;
        Self {
            octaves: std::array::from_fn(|zeros| math::pow(0.5, (zeros + 1) as f64 * exponent)),
            cells: std::array::from_fn(|at| [knot(at), (knot(at + 1) - knot(at)) / cell_units]),
        }
    }

    /// The power of `bits` / 2^64. The lowest bits hardly matter, so they can serve as coin flips.
    #[inline(always)]
    pub fn of_fraction(&self, bits: u64) -> f64 {
        let zeros = (bits | 1).leading_zeros();
        let mantissa = bits << zeros << 1;
        let [start, rise] = self.cells[(mantissa >> (64 - CELL_BITS)) as usize];
        let within = (mantissa & (u64::MAX >> CELL_BITS)) as i64 as f64;
        self.octaves[zeros as usize] * (start + within * rise)
    }
}
