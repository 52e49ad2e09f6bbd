//! CR-FM-NES, a natural evolution strategy with linear cost (Nomura and Ono, 2022).
//!
//! It samples from a normal distribution with covariance `sigma^2 D (I + v v^T) D`. Samples come
//! in mirrored pairs, so each sum over the population is taken over half of it, with the two
//! weights of a pair combined. A generation costs O(population * n).

use serde::{Deserialize, Serialize};

use crate::math::{self, dot, square};
use crate::points::Points;
use crate::rng::Rng;

/// The search distribution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Distribution {
    pub mean: Vec<f64>,
    pub sigma: f64,
    pub d: Vec<f64>,
    pub v: Vec<f64>,
}

impl Distribution {
    /// Starts with the standard deviations `steps` and a random `v`.
    pub fn new(mean: Vec<f64>, steps: &[f64], rng: &mut Rng) -> Self {
        let n = mean.len() as f64;
        let sigma = math::exp(steps.iter().map(|&step| math::ln(step)).sum::<f64>() / n);
        let mut v = vec![0.0; mean.len()];
        rng.fill_normal(&mut v);
        v.iter_mut().for_each(|v| *v /= n.sqrt());
        Self { mean, sigma, d: steps.iter().map(|step| step / sigma).collect(), v }
    }
}

/// How good a sample is. Variants are in order, best first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Fitness {
    Value(f64),
    Violation(f64),
    Failed,
}

/// The update left the distribution unusable, with an entry that is not finite or not positive.
#[derive(Debug)]
pub struct Degenerate;

/// Learning rates, which depend on how many samples could be evaluated.
#[derive(Clone, Copy)]
struct Rates {
    c1: f64,
    eta_b: f64,
    alpha_distance: f64,
    eta_stagnating: f64,
    eta_converging: f64,
}

struct Constants {
    n: f64,
    /// Log-rank weights, best first, before and after they are made to sum to 0.
    h: Vec<f64>,
    rank_weights: Vec<f64>,
    mu: f64,
    chi: f64,
    cs: f64,
    cc: f64,
    alpha: f64,
}

impl Constants {
    fn new(variables: usize, population: usize) -> Self {
        let (n, lambda) = (variables as f64, population as f64);
        let h: Vec<f64> = (1..=population)
            .map(|i| math::max(0.0, math::ln(lambda / 2.0 + 1.0) - math::ln(i as f64)))
            .collect();
        let total: f64 = h.iter().sum();
        let mu = square(total) / dot(&h, &h);
        Self {
            n,
            rank_weights: h.iter().map(|h| h / total - 1.0 / lambda).collect(),
            h,
            mu,
            chi: n.sqrt() * (1.0 - 1.0 / (4.0 * n) + 1.0 / (21.0 * n * n)),
            cs: (mu + 2.0) / (n + mu + 5.0),
            cc: (4.0 + mu / n) / (n + 4.0 + 2.0 * mu / n),
            alpha: distance_exponent(n),
        }
    }

    fn rates(&self, evaluated: usize) -> Rates {
        let (n, lambda, f) = (self.n, self.h.len() as f64, evaluated as f64);
        Rates {
            c1: 2.0 / (square(n + 1.3) + self.mu) * (n - 5.0) / 6.0 * (f / lambda),
            eta_b: math::tanh((math::min(0.02 * f, 3.0 * math::ln(n)) + 5.0) / (0.23 * n + 25.0)),
            alpha_distance: self.alpha * math::min(1.0, (lambda / n).sqrt()) * (f / lambda).sqrt(),
            eta_stagnating: math::tanh((0.024 * f + 0.7 * n + 20.0) / (n + 12.0)),
            eta_converging: 2.0 * math::tanh((0.025 * f + 0.75 * n + 10.0) / (n + 4.0)),
        }
    }
}

/// The positive root of `(1 + a^2) exp(a^2 / 2) / 0.24 = 10 + n`, by Newton's method on a^2.
fn distance_exponent(n: f64) -> f64 {
    let goal = math::ln(0.24 * (10.0 + n));
    let improve = |s: f64| s - (math::ln(1.0 + s) + 0.5 * s - goal) / (1.0 / (1.0 + s) + 0.5);
    (0..8).fold(goal, |s, _| improve(s)).sqrt()
}

/// Weighted sums over the samples, each of length n.
struct Sums {
    z: Vec<f64>,
    y: Vec<f64>,
    /// Of `<u, y> y`; becomes the gradient `t` of `v`.
    t: Vec<f64>,
    /// Of `y * y`; becomes the gradient `s` of `D`.
    s: Vec<f64>,
}

pub struct CrFmNes {
    state: Distribution,
    path_sigma: Vec<f64>,
    path_c: Vec<f64>,
    constants: Constants,
    usual_rates: Rates,
    /// `v / |v|` and `|v|^2`, fixed through a generation.
    u: Vec<f64>,
    q: f64,
    /// One row for each pair: sample `2k` uses `z[k]`, and sample `2k + 1` its negative.
    z: Points,
    y: Points,
    z_squared: Vec<f64>,
    u_dot_y: Vec<f64>,
    order: Vec<u128>,
    ranks: Vec<usize>,
    weights: Vec<f64>,
    sums: Sums,
}

impl CrFmNes {
    /// `population` is even.
    pub fn new(state: Distribution, population: usize) -> Self {
        let (n, pairs) = (state.mean.len(), population / 2);
        let constants = Constants::new(n, population);
        let zeros = || vec![0.0; n];
        Self {
            state,
            path_sigma: zeros(),
            path_c: zeros(),
            usual_rates: constants.rates(population),
            constants,
            u: zeros(),
            q: 0.0,
            z: Points::zeros(n, pairs),
            y: Points::zeros(n, pairs),
            z_squared: vec![0.0; pairs],
            u_dot_y: vec![0.0; pairs],
            order: Vec::new(),
            ranks: vec![0; population],
            weights: vec![0.0; population],
            sums: Sums { z: zeros(), y: zeros(), t: zeros(), s: zeros() },
        }
    }

    /// Overwrites the rows of `samples`, which has one for each member of the population.
    pub fn ask(&mut self, rng: &mut Rng, samples: &mut Points) {
        rng.fill_normal(self.z.flat_mut());
        self.transform(samples);
    }

    fn transform(&mut self, samples: &mut Points) {
        let n = self.u.len();
        let (mean, d, sigma) = (&self.state.mean[..n], &self.state.d[..n], self.state.sigma);
        self.q = dot(&self.state.v, &self.state.v);
        let (shrink, stretch) = (1.0 / self.q.sqrt(), (1.0 + self.q).sqrt());
        self.u.iter_mut().zip(&self.state.v).for_each(|(u, v)| *u = v * shrink);
        let u = &self.u[..n];
        for (k, pair) in samples.flat_mut().chunks_exact_mut(2 * n).enumerate() {
            let (z, y) = (&self.z[k][..n], &mut self.y[k][..n]);
            let (plus, minus) = pair.split_at_mut(n);
            let along = dot(u, z);
            self.z_squared[k] = dot(z, z);
            self.u_dot_y[k] = stretch * along;
            let extra = (stretch - 1.0) * along;
            for i in 0..n {
                y[i] = z[i] + extra * u[i];
                let step = sigma * y[i] * d[i];
                plus[i] = mean[i] + step;
                minus[i] = mean[i] - step;
            }
        }
    }

    /// Learns from the fitness of the samples last asked for.
    pub fn tell(&mut self, fitness: &[Fitness]) -> Result<(), Degenerate> {
        let evaluated = self.rank(fitness);
        let all = evaluated == fitness.len();
        let rates = if all { self.usual_rates } else { self.constants.rates(evaluated) };
        self.update_sigma_path();
        let eta_sigma = self.choose_weights(&rates);
        self.sum_samples(rates.eta_b);
        self.update_mean();
        self.update_shape(&rates)?;

        let n = self.constants.n;
        let pairs = self.weights.chunks_exact(2).zip(&self.z_squared);
        let gradient: f64 = pairs.map(|(w, z_squared)| (w[0] + w[1]) * (z_squared - n)).sum();
        self.state.sigma *= math::exp(eta_sigma / 2.0 * gradient / n);
        // Staying clear of overflow and of slow subnormal numbers. A NaN fails this too.
        if (1e-100..1e100).contains(&self.state.sigma) { Ok(()) } else { Err(Degenerate) }
    }

    /// Sets `ranks`, with failed samples last by |z|, and returns how many did not fail.
    fn rank(&mut self, fitness: &[Fitness]) -> usize {
        self.order.clear();
        self.order.extend(fitness.iter().enumerate().map(|(sample, fitness)| {
            let (class, value) = match *fitness {
                Fitness::Value(value) => (0, value),
                Fitness::Violation(violation) => (1, violation),
                Fitness::Failed => (2, self.z_squared[sample / 2]),
            };
            // Integers in the order of `total_cmp`, which sort without branches.
            let bits = value.to_bits();
            let ordered = bits ^ ((bits as i64 >> 63) as u64 | 1 << 63);
            class << 96 | u128::from(ordered) << 32 | sample as u128
        }));
        self.order.sort_unstable();
        for (rank, key) in self.order.iter().enumerate() {
            self.ranks[*key as u32 as usize] = rank;
        }
        self.order.partition_point(|key| key >> 96 < 2)
    }

    fn update_sigma_path(&mut self) {
        let Constants { cs, mu, ref rank_weights, .. } = self.constants;
        self.sums.z.fill(0.0);
        for (ranks, z) in self.ranks.chunks_exact(2).zip(self.z.rows()) {
            let weight = rank_weights[ranks[0]] - rank_weights[ranks[1]];
            self.sums.z.iter_mut().zip(z).for_each(|(sum, z)| *sum += weight * z);
        }
        let gain = (cs * (2.0 - cs) * mu).sqrt();
        for (path, sum) in self.path_sigma.iter_mut().zip(&self.sums.z) {
            *path = (1.0 - cs) * *path + gain * sum;
        }
    }

    /// Sets each sample's weight and returns the learning rate of sigma. A long path means that
    /// the distribution is on the move, and distant good samples then count for more.
    fn choose_weights(&mut self, rates: &Rates) -> f64 {
        let Constants { chi, ref h, ref rank_weights, .. } = self.constants;
        let path_length = math::norm(&self.path_sigma);
        if path_length < chi {
            self.weights.iter_mut().zip(&self.ranks).for_each(|(w, &rank)| *w = rank_weights[rank]);
            let stagnating = path_length >= 0.1 * chi;
            return if stagnating { rates.eta_stagnating } else { rates.eta_converging };
        }
        let pairs = self.weights.chunks_exact_mut(2).zip(self.ranks.chunks_exact(2));
        for ((weights, ranks), z_squared) in pairs.zip(&self.z_squared) {
            let boost = math::exp(rates.alpha_distance * z_squared.sqrt());
            (weights[0], weights[1]) = (h[ranks[0]] * boost, h[ranks[1]] * boost);
        }
        let (scale, share) = (1.0 / self.weights.iter().sum::<f64>(), 1.0 / h.len() as f64);
        self.weights.iter_mut().for_each(|weight| *weight = *weight * scale - share);
        1.0
    }

    fn sum_samples(&mut self, eta_b: f64) {
        let n = self.u.len();
        let Sums { y: sum_y, t, s, .. } = &mut self.sums;
        let (sum_y, t, s) = (&mut sum_y[..n], &mut t[..n], &mut s[..n]);
        sum_y.fill(0.0);
        t.fill(0.0);
        s.fill(0.0);
        for (k, w) in self.weights.chunks_exact(2).enumerate() {
            let (odd, even, y) = (w[0] - w[1], eta_b * (w[0] + w[1]), &self.y[k][..n]);
            let along = even * self.u_dot_y[k];
            for i in 0..n {
                sum_y[i] += odd * y[i];
                t[i] += along * y[i];
                s[i] += even * (y[i] * y[i]);
            }
        }
    }

    fn update_mean(&mut self) {
        let Constants { cc, mu, .. } = self.constants;
        let Distribution { mean, sigma, d, .. } = &mut self.state;
        let gain = (cc * (2.0 - cc) * mu).sqrt();
        let steps = d.iter().zip(&self.sums.y).map(|(d, y)| d * y);
        for ((mean, path), step) in mean.iter_mut().zip(&mut self.path_c).zip(steps) {
            *path = (1.0 - cc) * *path + gain * step;
            *mean += *sigma * step;
        }
    }

    /// Follows the natural gradient of `v` and `D`, then rescales `D` to a determinant of 1.
    fn update_shape(&mut self, rates: &Rates) -> Result<(), Degenerate> {
        let (n, q, g, c1) = (self.u.len(), self.q, 1.0 + self.q, rates.c1);
        let (u, d, v) = (&self.u[..n], &mut self.state.d[..n], &mut self.state.v[..n]);
        let Sums { z: r, y: path, t, s } = &mut self.sums;
        let (r, path, t, s) = (&mut r[..n], &mut path[..n], &mut t[..n], &mut s[..n]);

        // The path joins the sums as one more sample. The other samples' weights sum to 0.
        path.iter_mut().zip(&self.path_c).zip(&*d).for_each(|((y, pc), d)| *y = pc / d);
        let p = dot(u, path);
        let pairs = self.weights.chunks_exact(2).zip(&self.u_dot_y);
        let squares = rates.eta_b * pairs.map(|(w, p)| (w[0] + w[1]) * p * p).sum::<f64>();
        let along = (squares + c1 * (p * p + g)) / 2.0;
        for i in 0..n {
            let py = t[i] + c1 * p * path[i];
            s[i] += c1 * (path[i] * path[i] - 1.0) - q / g * py * u[i];
            t[i] = py - along * u[i];
        }

        let largest = u.iter().fold(0.0, |largest, u| math::max(largest, u * u));
        let alpha = math::min(1.0, (q * q + (2.0 * g - g.sqrt()) / largest).sqrt() / (2.0 + q));
        let b = 2.0 * alpha * alpha - (1.0 - alpha * alpha) * q * q / g;
        let (u_dot_t, slope) = (dot(u, t), b + 2.0 * alpha * alpha);
        let uu = path;
        for i in 0..n {
            uu[i] = u[i] * u[i];
            let inverse_h = 1.0 / (2.0 - slope * uu[i]);
            r[i] = uu[i] * inverse_h;
            s[i] -= alpha / g * ((2.0 + q) * t[i] * u[i] - q * u_dot_t * uu[i]);
            s[i] *= inverse_h;
        }
        // s is already divided by H, so <r, s> of the paper is <u*u, s> here.
        let correction = b * dot(uu, s) / (1.0 + b * dot(uu, r));
        s.iter_mut().zip(&*r).for_each(|(s, r)| *s -= correction * r);
        let (uu_dot_s, shrink) = (dot(uu, s), 1.0 / q.sqrt());
        for i in 0..n {
            v[i] += (t[i] - alpha * ((2.0 + q) * s[i] - uu_dot_s) * u[i]) * shrink;
            d[i] += s[i] * d[i];
        }

        // One logarithm serves many factors; 20 of them are too few to overflow in practice.
        let log_d: f64 = d.chunks(20).map(|part| math::ln(part.iter().product())).sum();
        let scale = math::exp(-(log_d + math::ln(1.0 + dot(v, v)) / 2.0) / n as f64);
        d.iter_mut().for_each(|d| *d *= scale);
        let usable = d.iter().fold(true, |usable, &d| usable & (d > 0.0) & (d < 1e100));
        if usable { Ok(()) } else { Err(Degenerate) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rosenbrock(x: &[f64]) -> Fitness {
        let terms = x.windows(2).map(|x| 100.0 * square(x[1] - x[0] * x[0]) + square(1.0 - x[0]));
        Fitness::Value(terms.sum())
    }

    #[test]
    fn matches_the_reference_implementation_state_by_state() {
        #[derive(Deserialize)]
        struct Trace {
            population: usize,
            mean: Vec<f64>,
            sigma: f64,
            v: Vec<f64>,
            generations: Vec<Generation>,
        }
        #[derive(Deserialize)]
        struct Generation {
            z: Vec<Vec<f64>>,
            ps_over_chi: f64,
            #[serde(flatten)]
            state: Distribution,
        }
        let flat = |s: &Distribution| [&s.mean[..], &[s.sigma], &s.d, &s.v].concat();
        let traces: Vec<Trace> =
            serde_json::from_str(include_str!("../../../tests/data/crfmnes-steps.json")).unwrap();
        for Trace { population, mean, sigma, v, generations } in traces {
            let n = mean.len();
            let mut nes =
                CrFmNes::new(Distribution { mean, sigma, d: vec![1.0; n], v }, population);
            let mut samples = Points::zeros(n, population);
            for (index, expected) in generations.iter().enumerate() {
                nes.z = Points::from_rows(n, &expected.z);
                nes.transform(&mut samples);
                nes.tell(&samples.rows().map(rosenbrock).collect::<Vec<_>>()).unwrap();
                let path = math::norm(&nes.path_sigma) / nes.constants.chi;
                let pairs = flat(&nes.state).into_iter().zip(flat(&expected.state));
                for (ours, theirs) in pairs.chain([(path, expected.ps_over_chi)]) {
                    assert!((ours - theirs).abs() < 1e-9, "generation {index}: {ours} {theirs}");
                }
            }
        }
    }

    #[test]
    fn values_rank_before_violations_and_failures_last_by_length() {
        let start = Distribution::new(vec![0.0; 2], &[1.0; 2], &mut Rng::new(1));
        let mut nes = CrFmNes::new(start, 6);
        nes.z_squared = vec![2.0, 1.0, 3.0];
        use Fitness::*;
        let fitness = [Failed, Value(3.0), Failed, Violation(0.1), Value(-5.0), Value(-1.0)];
        assert_eq!(nes.rank(&fitness), 4);
        assert_eq!(nes.ranks, [5, 2, 4, 3, 0, 1]);
    }
}
