//! The arithmetic of the scalarizing functions. Those that differ only in their coefficients,
//! such as the three Tchebycheff forms, share a kernel.

use crate::math::{self, square};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kernel {
    Sum,
    Tchebycheff,
    Pbi,
    Augmented,
    Reverse,
    Lp,
    Multiplicative,
    PascolettiSerafini,
    Nbi,
    DPlus,
    TargetDistance,
}

impl Kernel {
    /// The value of `u` with the coefficients `c`. Never NaN for `u` within ±1e151.
    #[inline(always)]
    pub fn value(self, u: &[f64], span: &[f64], c: &[f64], parameter: f64) -> f64 {
        let c = &c[..u.len()];
        let axes = 0..u.len();
        match self {
            Self::Sum => sum(axes.map(|i| c[i] * u[i])),
            Self::Tchebycheff => largest(axes.map(|i| c[i] * u[i])),
            Self::Pbi => {
                let along = sum(axes.clone().map(|i| c[i] * u[i])).abs();
                along + parameter * sum(axes.map(|i| square(u[i] - along * c[i]))).sqrt()
            }
            Self::Augmented => {
                largest(axes.map(|i| c[i] * u[i].abs()))
                    + parameter * sum(u.iter().map(|u| u.abs()))
            }
            Self::Reverse => largest(axes.map(|i| c[i] * (u[i] - span[i]))),
            Self::Lp => p_norm(axes.map(|i| c[i] * u[i].abs()), parameter),
            Self::Multiplicative => multiplicative(u, c, parameter),
            Self::PascolettiSerafini => {
                fold((1..u.len()).map(|i| u[i] - c[i]), (u[0] - c[0]) / parameter, math::max)
            }
            Self::Nbi => nbi(u, span, c),
            Self::DPlus => sum(axes.map(|i| square(math::max(0.0, u[i] - c[i])))).sqrt(),
            Self::TargetDistance => largest(axes.map(|i| (u[i] - c[i]).abs())),
        }
    }

    /// For a kernel steered by weights, the line through the corners of its contours, or their
    /// normal if they are flat. It leaves the ideal point, or for `Reverse` reaches the nadir.
    pub fn direction(self, c: &[f64]) -> Vec<f64> {
        match self {
            Self::Sum | Self::Pbi => c.to_vec(),
            _ => c.iter().map(|c| 1.0 / c).collect(),
        }
    }
}

#[inline(always)]
fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    fold(terms, -0.0, |sum, term| sum + term)
}

#[inline(always)]
fn largest(terms: impl Iterator<Item = f64>) -> f64 {
    fold(terms, f64::NEG_INFINITY, math::max)
}

/// Unlike the iterator's own, this is inlined even when compiling for a small module.
#[inline(always)]
fn fold(terms: impl Iterator<Item = f64>, mut total: f64, join: impl Fn(f64, f64) -> f64) -> f64 {
    for term in terms {
        total = join(total, term);
    }
    total
}

/// The norm of terms that are not negative. `p` may be infinite.
pub(super) fn p_norm(terms: impl Iterator<Item = f64> + Clone, p: f64) -> f64 {
    if p == 1.0 {
        return sum(terms);
    }
    let top = largest(terms.clone());
    if top == 0.0 || p == f64::INFINITY {
        return top;
    }
    // Dividing by the largest term keeps the powers from overflowing.
    let total = sum(terms.map(|term| power(term / top, p)));
    top * if p == 2.0 { total.sqrt() } else { math::exp(math::ln(total) / p) }
}

/// Small whole exponents, the usual case, need only multiplications.
#[inline(always)]
fn power(base: f64, exponent: f64) -> f64 {
    let whole = exponent as u32;
    if f64::from(whole) == exponent && whole <= 16 {
        (0..whole).fold(1.0, |product, _| product * base)
    } else {
        math::pow(base, exponent)
    }
}

fn multiplicative(u: &[f64], c: &[f64], beta: f64) -> f64 {
    // A point that shares a coordinate with the ideal point would otherwise divide by zero.
    const LEAST_OFFSET: f64 = 1e-9;
    let terms = u.iter().zip(c).map(|(&u, c)| c * math::max(u, LEAST_OFFSET));
    let top = largest(terms.clone());
    top * power(top / terms.fold(f64::INFINITY, math::min), beta)
}

/// With two objectives each is weighted by the other's span; with more, by all the others'.
fn nbi(u: &[f64], span: &[f64], point: &[f64]) -> f64 {
    let others = |i| (0..u.len()).filter(|&j| j != i).map(|j| span[j]).product::<f64>();
    largest((0..u.len()).map(|i| others(i) * (u[i] - point[i])))
}
