//! How each WFG problem turns its scaled variables `y`, of which the first `k` are positions, into
//! the m numbers `t`. All of them lie in [0, 1].

use std::f64::consts::PI;
use std::ops::Range;

use crate::math;

/// Where every shift puts the optimum.
const OPTIMUM: f64 = 0.35;

pub fn wfg1(y: &mut [f64], k: usize, t: &mut [f64]) {
    apply(&mut y[k..], |y| flat_bias(linear_shift(y)));
    apply(y, |y| math::pow(y, 0.02));
    reduce(y.len(), k, t, |group| {
        let weights = group.clone().map(|j| (j + 1) as f64);
        let total: f64 = weights.clone().zip(&y[group]).map(|(weight, y)| weight * y).sum();
        total / weights.sum::<f64>()
    });
}

/// Also WFG3's.
pub fn wfg2(y: &mut [f64], k: usize, t: &mut [f64]) {
    apply(&mut y[k..], linear_shift);
    let pairs = (y.len() - k) / 2;
    for pair in 0..pairs {
        y[k + pair] = nonseparable(&mut y[k + 2 * pair..][..2]);
    }
    reduce_to_means(&y[..k + pairs], k, t);
}

pub fn wfg4(y: &mut [f64], k: usize, t: &mut [f64]) {
    apply(y, |y| multimodal_shift(y, 10.0));
    reduce_to_means(y, k, t);
}

pub fn wfg5(y: &mut [f64], k: usize, t: &mut [f64]) {
    apply(y, deceptive_shift);
    reduce_to_means(y, k, t);
}

pub fn wfg6(y: &mut [f64], k: usize, t: &mut [f64]) {
    apply(&mut y[k..], linear_shift);
    reduce(y.len(), k, t, |group| nonseparable(&mut y[group]));
}

pub fn wfg7(y: &mut [f64], k: usize, t: &mut [f64]) {
    let (position, distance) = y.split_at_mut(k);
    bias_by_earlier(distance, position.iter_mut().rev());
    apply(distance, linear_shift);
    reduce_to_means(y, k, t);
}

pub fn wfg8(y: &mut [f64], k: usize, t: &mut [f64]) {
    let (position, distance) = y.split_at_mut(k);
    bias_by_earlier(position, distance.iter_mut());
    apply(distance, linear_shift);
    reduce_to_means(y, k, t);
}

pub fn wfg9(y: &mut [f64], k: usize, t: &mut [f64]) {
    let (others, last) = y.split_at_mut(y.len() - 1);
    bias_by_earlier(last, others.iter_mut().rev());
    apply(&mut y[..k], deceptive_shift);
    apply(&mut y[k..], |y| multimodal_shift(y, 95.0));
    reduce(y.len(), k, t, |group| nonseparable(&mut y[group]));
}

/// Clamps as it goes, since rounding can leave [0, 1] and a power would then fail.
fn apply(y: &mut [f64], transform: impl Fn(f64) -> f64) {
    y.iter_mut().for_each(|y| *y = transform(*y).clamp(0.0, 1.0));
}

/// One number from each of m - 1 equal groups of positions, and one from all the distances.
fn reduce(n: usize, k: usize, t: &mut [f64], mut reduction: impl FnMut(Range<usize>) -> f64) {
    let size = k / (t.len() - 1);
    for (i, t) in t.iter_mut().enumerate() {
        let start = i * size;
        *t = reduction(start..if start < k { start + size } else { n }).clamp(0.0, 1.0);
    }
}

fn reduce_to_means(y: &[f64], k: usize, t: &mut [f64]) {
    reduce(y.len(), k, t, |group| math::mean(&y[group]));
}

/// r_nonsep at full degree: the values plus their distances over all ordered pairs. Sorting turns
/// that double sum into a single one.
fn nonseparable(y: &mut [f64]) -> f64 {
    y.sort_unstable_by(f64::total_cmp);
    let (size, half) = (y.len() as f64, y.len().div_ceil(2) as f64);
    let weighted = y.iter().enumerate().map(|(rank, y)| y * (4.0 * rank as f64 + 3.0 - 2.0 * size));
    weighted.sum::<f64>() / (half * (1.0 + 2.0 * size - 2.0 * half))
}

/// s_linear.
fn linear_shift(y: f64) -> f64 {
    if y <= OPTIMUM { (OPTIMUM - y) / OPTIMUM } else { (y - OPTIMUM) / (1.0 - OPTIMUM) }
}

/// s_decept: a narrow well at the optimum, from whose rim wide slopes fall to 0.05 at both bounds.
fn deceptive_shift(y: f64) -> f64 {
    const WELL: f64 = 0.001;
    let offset = (y - OPTIMUM).abs();
    if offset <= WELL {
        return offset / WELL;
    }
    let side = if y < OPTIMUM { OPTIMUM } else { 1.0 - OPTIMUM };
    1.0 - 0.95 * (offset - WELL) / (side - WELL)
}

/// s_multi with 30 minima on each side. The larger `hill` is, the less they ripple.
fn multimodal_shift(y: f64, hill: f64) -> f64 {
    let offset = linear_shift(y);
    (1.0 - math::cos(61.0 * PI * offset) + hill * offset * offset) / (hill + 2.0)
}

/// b_flat: 0.8 all the way from 0.75 to 0.85.
fn flat_bias(y: f64) -> f64 {
    match y {
        ..0.75 => 0.8 * y / 0.75,
        ..0.85 => 0.8,
        _ => 0.8 + 0.2 * (y - 0.85) / 0.15,
    }
}

/// b_param: raises each value to a power set by the mean of `first` and of the values before it,
/// as they were before their own bias.
fn bias_by_earlier<'a>(first: &[f64], values: impl Iterator<Item = &'a mut f64>) {
    let (mut sum, mut count) = (first.iter().sum::<f64>(), first.len() as f64);
    for y in values {
        let mean = sum / count;
        // The power runs from 0.02 through 1 to 50.
        let power = if mean < 0.5 { 0.02 + 1.96 * mean } else { 98.0 * mean - 48.0 };
        (sum, count) = (sum + *y, count + 1.0);
        *y = math::pow(*y, power);
    }
}
