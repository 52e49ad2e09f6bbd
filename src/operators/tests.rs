//! Each operator is compared with the distribution that defines it.

use super::power::Power;
use super::*;
use crate::params::{Params, Value};
use crate::population::Bounds;
use crate::rng::Rng;

fn params(values: &[(&'static str, f64)]) -> Params {
    let mut params = Params::default();
    values.iter().for_each(|&(key, value)| params.set(key, Value::Number(value)));
    params
}

/// Within four standard errors.
#[track_caller]
fn assert_share(seen: usize, total: usize, expected: f64) {
    let error = (expected * (1.0 - expected) / total as f64).sqrt();
    let share = seen as f64 / total as f64;
    assert!((share - expected).abs() <= 4.0 * error, "{share}, not {expected}");
}

#[test]
fn the_fast_power_agrees_with_libm() {
    let mut rng = Rng::new(1);
    for exponent in [1.0, 0.5, 1.0 / 21.0, 1e-3, -1.0 / 21.0, -1.0] {
        let power = Power::new(exponent);
        let random = (0..20_000).map(|draw| rng.bits() >> (draw % 60) | 1);
        for bits in random.chain([1, 1 << 63, u64::MAX]) {
            let exact = math::pow(bits as f64 / u64::MAX as f64, exponent);
            assert!((power.of_fraction(bits) / exact - 1.0).abs() < 4e-6, "{bits}^{exponent}");
        }
        assert!(power.of_fraction(0).is_finite());
    }
}

#[test]
fn sbx_keeps_the_mean_and_spreads_as_defined() {
    let sbx = Sbx::new(&params(&[("crossover_rate", 1.0), ("crossover_eta", 2.0)]));
    let (n, pairs, mut rng) = (70, 2_000, Rng::new(2));
    let (a, b, bounds) = (vec![1.0; n], vec![-1.0; n], Bounds::uniform(n, -1e9, 1e9));
    let (mut first, mut second) = (vec![0.0; n], vec![0.0; n]);
    let (mut signed_spreads, mut crossings) = (Vec::new(), vec![0; n]);
    for _ in 0..pairs {
        sbx.cross(&mut rng, [&a, &b], &bounds, [&mut first, &mut second]);
        for k in (0..n).filter(|&k| first[k] != 1.0) {
            assert_eq!(first[k], -second[k]);
            crossings[k] += 1;
            signed_spreads.push(first[k]);
        }
    }
    crossings.iter().for_each(|&count| assert_share(count, pairs, 0.5));
    // P(β < b) is b³ / 2 up to 1, and 1 - 1 / (2 b³) beyond; half of that on either side.
    for (limit, chance) in [(0.5, 0.0625), (1.0, 0.5), (2.0, 0.9375)] {
        for side in [0.0..limit, -limit..0.0] {
            let seen = signed_spreads.iter().filter(|spread| side.contains(*spread)).count();
            assert_share(seen, signed_spreads.len(), chance / 2.0);
        }
    }
}

#[test]
fn mutation_hits_each_variable_at_its_rate_with_polynomial_steps() {
    let (n, children, bounds) = (5, 20_000, Bounds::uniform(5, -1.0, 1.0));
    for rate in [0.0, 1e-300, 0.2, 1.0] {
        let settings = params(&[("mutation_rate", rate), ("mutation_eta", 3.0)]);
        let (mut mutation, mut rng) = (Mutation::new(&settings, n), Rng::new(3));
        let mut all = vec![0.0; n * children];
        all.chunks_mut(n).for_each(|x| mutation.mutate(&mut rng, &bounds, x));
        for k in 0..n {
            assert_share(all.chunks(n).filter(|x| x[k] != 0.0).count(), children, rate);
        }
        // A step down by more than a quarter of the range has the chance (3/4)⁴ / 2.
        let far = all.iter().filter(|&&x| x < -0.5).count();
        assert_share(far, all.len(), rate * 81.0 / 512.0);
    }
}

#[test]
fn a_differential_step_is_clipped_and_crossed() {
    let (bounds, mut rng, mut child) = (Bounds::uniform(2, 0.0, 1.0), Rng::new(4), [0.0; 2]);
    let parents: [&[f64]; 3] = [&[0.5, 0.75], &[0.25, 1.0], &[0.75, 0.0]];
    for (rate, expected) in [(1.0, [0.25, 1.0]), (0.0, [0.5, 0.75])] {
        let operator = Differential::new(&params(&[("f", 0.5), ("cr", rate)]));
        operator.step(&mut rng, parents, &bounds, &mut child);
        assert_eq!(child, expected);
    }
}

#[test]
fn tournaments_are_between_different_members() {
    let (mut rng, mut wins) = (Rng::new(5), [0; 3]);
    for _ in 0..5_000 {
        mating::tournaments(&mut rng, 3, |member| member).iter().for_each(|&won| wins[won] += 1);
    }
    assert_share(wins[0], 10_000, 2.0 / 3.0);
    assert_eq!(wins[2], 0);
    assert_eq!(mating::two_of(&mut rng, 1), [0, 0]);
}
