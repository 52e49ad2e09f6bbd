//! Step 3: the bisection that finds where the front ends in one direction (Algorithm 2).

use super::plane::Plane;
use crate::math;

pub struct Bisection {
    pub address: usize,
    /// The outermost target known to have the front behind it.
    pub head: Vec<f64>,
    /// The innermost target known not to.
    pub tail: Vec<f64>,
}

impl Bisection {
    /// Eq. 21: from the centre, through `initial`, to the rim of the target set.
    pub fn new(address: usize, initial: &[f64]) -> Self {
        let head = Plane::centre(initial.len());
        let length = math::distance(initial, &head);
        let stretch = if length > 1e-12 { Plane::radius(initial.len()) / length } else { 0.0 };
        let tail = head.iter().zip(initial).map(|(c, t)| c + stretch * (t - c)).collect();
        Self { address, head, tail }
    }

    /// How many midpoints are tried before line 4 stops the loop.
    pub fn rounds(objectives: usize, epsilon: f64) -> u64 {
        let halves =
            std::iter::successors(Some(Plane::radius(objectives) / 2.0), |h| Some(h / 2.0));
        halves.take_while(|&half| half >= epsilon).count() as u64
    }

    pub fn midpoint(&self) -> Vec<f64> {
        self.head.iter().zip(&self.tail).map(|(head, tail)| 0.5 * (head + tail)).collect()
    }

    /// Keeps the outer half if the midpoint had the front behind it, otherwise the inner half.
    pub fn narrow(&mut self, hit: bool) {
        let midpoint = self.midpoint();
        *(if hit { &mut self.head } else { &mut self.tail }) = midpoint;
    }
}
