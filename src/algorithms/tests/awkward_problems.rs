//! Hand-made problems that break careless normalisation, ranking and constraint handling.

use super::{assert_sound, small, variants};
use crate::algorithms::ALGORITHMS;
use crate::math::square;
use crate::population::Bounds;
use crate::problems::Problem;
use crate::run::RunResult;
use crate::run::testing::{comparison, run_on};

/// Every variant's result on a problem, with the link that gave it.
fn results(problem: impl Fn() -> Problem) -> impl Iterator<Item = (String, RunResult)> {
    variants().into_iter().map(move |variant| {
        let evals = if variant.starts_with("algo=tptd") { 30_000 } else { 1_500 };
        let result = run_on(problem(), &format!("{variant}&evals={evals}"));
        (variant, result)
    })
}

fn unit(variables: usize) -> Bounds {
    Bounds::uniform(variables, 0.0, 1.0)
}

#[test]
fn flat_agreeing_and_wildly_scaled_objectives_end_with_finite_values() {
    type Objectives = fn(&[f64]) -> [f64; 3];
    let shapes: [Objectives; 6] = [
        |_| [1.0, 1.0, 1.0],
        |_| [0.0, 0.0, 0.0],
        |x| [x[0], 7.0, 1.0 - x[0] + x[1]],
        |x| [x[0] + x[1], 2.0 * (x[0] + x[1]), x[0] + x[1]],
        |x| [1e-6 * x[0], 1e9 * (1.0 - x[0] + x[1]), 1.0 - x[1] + x[2]],
        |x| {
            [
                1e-149 * x[0],
                4e149 * (x[1] - 2.0 * x[0]),
                if x[2] < 0.8 { 1e-95 * x[1] } else { 9e149 },
            ]
        },
    ];
    for (case, shape) in shapes.into_iter().enumerate() {
        for m in [2, 3] {
            let problem =
                || Problem::new(m, unit(3), move |x, f| f.copy_from_slice(&shape(x)[..m]));
            for (variant, result) in results(problem) {
                assert_sound(&result, &unit(3), &format!("{variant}, case {case}, m = {m}"));
            }
        }
    }
}

#[test]
fn a_fixed_variable_never_moves() {
    for bounds in [Bounds::from_ranges([(0.0, 1.0), (0.5, 0.5)]), Bounds::uniform(2, 0.5, 0.5)] {
        let problem = || {
            Problem::new(2, bounds.clone(), |x, f| {
                assert_eq!(x[1], 0.5);
                f.copy_from_slice(&[x[0], 1.0 - x[0] * x[1]]);
            })
        };
        results(problem).for_each(|(variant, result)| assert_sound(&result, &bounds, &variant));
    }
}

#[test]
fn failed_evaluations_are_counted_and_do_not_mislead() {
    let problem = || {
        Problem::new(2, unit(2), |x, f| {
            f.copy_from_slice(&[(x[0] - 0.5).sqrt(), 1.0 - x[0] + x[1]])
        })
    };
    for (variant, result) in results(problem) {
        assert_sound(&result, &Bounds::from_ranges([(0.5, 1.0), (0.0, 1.0)]), &variant);
        assert!(result.tally.failed > 0, "{variant}");
        let converged = result.solutions.x.rows().filter(|x| x[1] < 0.05).count();
        assert!(2 * converged > result.solutions.len(), "{variant}: {:?}", result.solutions.x);
    }
}

#[test]
fn a_run_in_which_everything_fails_ends_without_solutions() {
    for m in [2, 3] {
        for (variant, result) in results(|| Problem::new(m, unit(3), |_, f| f.fill(f64::NAN))) {
            assert!(result.solutions.is_empty(), "{variant}");
            assert_eq!(result.tally.failed, result.tally.evaluations, "{variant}");
        }
    }
}

#[test]
fn a_run_recovers_after_its_whole_first_population_has_failed() {
    use std::sync::atomic::{AtomicU32, Ordering};
    let problem = || {
        let calls = AtomicU32::new(0);
        Problem::new(2, unit(2), move |x, f| {
            let works = calls.fetch_add(1, Ordering::Relaxed) >= 50;
            f.copy_from_slice(&if works { [x[0], 1.0 - x[0] + x[1]] } else { [f64::NAN; 2] });
        })
    };
    for (variant, result) in results(problem) {
        assert_sound(&result, &unit(2), &variant);
        assert!(result.solutions.x.rows().any(|x| x[1] < 0.05), "{variant}");
    }
}

#[test]
fn an_impossible_constraint_leaves_the_least_violation() {
    let problem = || {
        Problem::constrained(2, 1, unit(2), |x, f, g| {
            f.copy_from_slice(&[x[0], 1.0 - x[0] + x[1]]);
            g[0] = 1.0 + square(x[1] - 0.7);
        })
    };
    for (variant, result) in results(problem) {
        assert_sound(&result, &unit(2), &variant);
        assert!(result.solutions.violation.iter().all(|v| (1.0..1.001).contains(v)), "{variant}");
    }
}

#[test]
fn every_algorithm_covers_the_constrained_front_of_tnk() {
    for algorithm in ALGORITHMS {
        let evals = if algorithm.id.starts_with("tptd") { 60_000 } else { 6_000 };
        let algo = small(algorithm).replace("divisions=2", "divisions=15");
        let result = comparison(&format!("problem=tnk&{algo}&evals={evals}")).run_one(0).solutions;
        assert!(result.violation.iter().all(|&violation| violation == 0.0), "{algo}");
        // The front winds around the unit circle, from (0.04, 1.04) to (1.04, 0.04).
        let near = result.f.rows().filter(|f| crate::math::norm(f) < 1.1).count();
        assert!(4 * near >= 3 * result.len(), "{algo}: {:?}", result.f);
        assert!(result.f.minima().iter().all(|&least| least < 0.3), "{algo}: {:?}", result.f);
    }
}
