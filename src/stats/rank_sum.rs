//! The Wilcoxon rank-sum (Mann-Whitney) test, its effect size, and Holm's correction.

use super::distributions::normal_tail;
use super::ranks::Ranks;
use crate::math;
use crate::sorting;

/// Up to this many values in both samples together, p is exact.
const MOST_EXACT: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RankSum {
    /// Two-sided.
    pub p: f64,
    pub exact: bool,
    /// The chance that a value of `a` exceeds one of `b`, counting ties as half: the A12 of
    /// Vargha and Delaney (2000).
    pub a12: f64,
}

/// `None` if either sample is empty.
pub fn rank_sum(a: &[f64], b: &[f64]) -> Option<RankSum> {
    if a.is_empty() || b.is_empty() {
        return None;
    }
    let (pooled, exact) = (Pooled::new(a, b), a.len() + b.len() <= MOST_EXACT);
    let p = if exact { pooled.exact_p() } else { pooled.normal_p() };
    Some(RankSum { p, exact, a12: pooled.u() / (a.len() as f64 * b.len() as f64) })
}

/// The p-value of samples of these sizes that do not overlap at all. Without ties, none is lower.
pub fn least_p(a: usize, b: usize) -> f64 {
    math::min(1.0, (1..=a).fold(2.0, |p, i| p * i as f64 / (b + i) as f64))
}

/// Adjusts p-values so that the chance of any false finding among them is bounded (Holm, 1979).
pub fn holm(p: &[f64]) -> Vec<f64> {
    let mut order: Vec<usize> = (0..p.len()).collect();
    sorting::sort_by(&mut order, |&a, &b| p[a].total_cmp(&p[b]));
    let (mut adjusted, mut highest) = (vec![0.0; p.len()], 0.0);
    for (place, index) in order.into_iter().enumerate() {
        highest = math::max(highest, (p.len() - place) as f64 * p[index]);
        adjusted[index] = math::min(highest, 1.0);
    }
    adjusted
}

/// Two samples ranked together.
pub(super) struct Pooled {
    ranks: Ranks,
    /// The size of the first.
    first: usize,
}

impl Pooled {
    pub fn new(a: &[f64], b: &[f64]) -> Self {
        Self { ranks: Ranks::of(&[a, b].concat()), first: a.len() }
    }

    pub fn u(&self) -> f64 {
        let a = self.first as f64;
        self.ranks.ranks[..self.first].iter().sum::<f64>() - a * (a + 1.0) / 2.0
    }

    /// With corrections for ties and continuity.
    pub fn normal_p(&self) -> f64 {
        let (n, a) = (self.ranks.ranks.len() as f64, self.first as f64);
        let pairs = a * (n - a);
        let variance = pairs / 12.0 * (n + 1.0 - self.ranks.ties / (n * (n - 1.0)));
        let excess = (self.u() - pairs / 2.0).abs() - 0.5;
        if excess <= 0.0 { 1.0 } else { 2.0 * normal_tail(excess / variance.sqrt()) }
    }

    /// The share of all ways to deal out these ranks, ties included, whose sum is at least as far
    /// from its mean. Doubled ranks are whole numbers, so the ways can be counted by their sum.
    pub fn exact_p(&self) -> f64 {
        let doubled: Vec<usize> = self.ranks.ranks.iter().map(|r| (2.0 * r) as usize).collect();
        let (n, size) = (doubled.len(), self.first);
        let mut ways = vec![vec![0.0; 2 * n * size + 1]; size + 1];
        ways[0][0] = 1.0;
        for &rank in &doubled {
            for taken in (1..=size).rev() {
                let (fewer, more) = ways.split_at_mut(taken);
                let reachable = &fewer[taken - 1][..=2 * n * (taken - 1)];
                more[0][rank..].iter_mut().zip(reachable).for_each(|(to, from)| *to += from);
            }
        }
        let distance = |sum: usize| sum.abs_diff(size * (n + 1));
        let observed = distance(doubled[..size].iter().sum());
        let extreme = ways[size].iter().enumerate().filter(|(sum, _)| distance(*sum) >= observed);
        extreme.map(|(_, count)| count).sum::<f64>() / ways[size].iter().sum::<f64>()
    }
}
