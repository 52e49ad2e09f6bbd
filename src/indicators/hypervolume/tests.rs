use super::*;
use crate::math;
use crate::pareto::test_sets::{awkward, recorded, sphere};
use crate::rng::Rng;

/// Adds, point by point, its box less the part that later points cover.
fn slow_hypervolume(points: &[&[f64]], reference: &[f64]) -> f64 {
    let Some((first, rest)) = points.split_first() else { return 0.0 };
    let own: f64 = first.iter().zip(reference).map(|(p, r)| math::max(r - p, 0.0)).product();
    let raised = rest
        .iter()
        .map(|p| p.iter().zip(*first).map(|(&a, &b)| math::max(a, b)).collect::<Vec<_>>());
    let raised = Points::from_rows(reference.len(), raised);
    let mut shared: Vec<_> =
        crate::pareto::non_dominated(&raised).iter().map(|&i| &raised[i]).collect();
    shared.dedup();
    own - slow_hypervolume(&shared, reference) + slow_hypervolume(rest, reference)
}

fn of<const M: usize>(rows: &[[f64; M]], reference: [f64; M]) -> f64 {
    hypervolume(&Points::from_rows(M, rows), &reference)
}

#[test]
fn volumes_match_independent_libraries() {
    for set in recorded() {
        let found = volume(&set.points(), &set.reference_point, Effort::Frame);
        assert!((found.value - set.hv).abs() <= 1e-10 * math::max(1.0, set.hv), "{}", set.name);
        assert_eq!(found.error, None);
    }
}

#[test]
fn duplicate_dominated_and_outside_points_add_no_volume() {
    let front = [[1.0, 3.0], [2.0, 2.0], [3.0, 1.0]];
    let extras = [[2.0, 2.0], [3.0, 3.0], [5.0, 0.0], [0.0, 4.0], [f64::INFINITY; 2]];
    assert_eq!(of(&front, [4.0, 4.0]), 6.0);
    assert_eq!(of(&[&front[..], &extras].concat(), [4.0, 4.0]), 6.0);
}

#[test]
fn negative_objectives_have_volume() {
    assert_eq!(of(&[[-1.0, -2.0, -3.0], [-3.0, -2.0, -1.0]], [0.0; 3]), 10.0);
}

#[test]
fn a_better_set_has_more_volume_at_one_reference_point() {
    assert_eq!(of(&[[1.0, 3.0], [3.0, 1.0]], [5.0, 5.0]), 12.0);
    assert_eq!(of(&[[2.0, 4.0], [4.0, 2.0]], [5.0, 5.0]), 5.0);
}

#[test]
fn extreme_points_count_only_below_the_reference_point() {
    let ends = [[0.0, 1.0], [1.0, 0.0]];
    assert_eq!(of(&ends, [1.0, 1.0]), 0.0);
    assert!((of(&ends, [1.1, 1.1]) - 0.21).abs() < 1e-15);
}

#[test]
fn exact_methods_agree_with_inclusion_and_exclusion() {
    let mut rng = Rng::new(1);
    for case in 0..700 {
        let dim = 2 + case % 14;
        let points = awkward(&mut rng, dim, if dim < 7 { 40 } else { 10 });
        let reference: Vec<f64> = (0..dim).map(|_| [1.0, 1.1, 2.0][rng.below(3)]).collect();
        let expected = slow_hypervolume(&points.rows().collect::<Vec<_>>(), &reference);
        let found = hypervolume(&points, &reference);
        assert!(
            (found - expected).abs() <= 1e-11 * expected,
            "case {case}: {found}, not {expected}"
        );
    }
}

#[test]
fn results_of_usual_sizes_are_exact() {
    for (dim, len) in [(5, 1820), (6, 500), (8, 156)] {
        let points = sphere(&mut Rng::new(1), dim, len);
        assert_eq!(volume(&points, &vec![1.1; dim], Effort::Result).error, None);
    }
}

#[test]
fn a_hopeless_set_is_given_up_early() {
    let (limit, _) = Effort::Result.limits();
    let mut left = limit;
    let points = sphere(&mut Rng::new(1), 15, 136);
    assert_eq!(Exact::default().measure(&points, &[1.1; 15], &mut left), None);
    assert!(limit - left < limit / 4, "{} spent", limit - left);
}

/// Every way to pair a point of `a` with one of `b`. Its hypervolume is the product of theirs.
fn product(a: &Points, b: &Points) -> Points {
    let pairs = a.rows().flat_map(|a| b.rows().map(move |b| [a, b].concat()));
    Points::from_rows(a.dim() + b.dim(), pairs)
}

#[test]
fn fifteen_objectives_get_a_repeatable_estimate_with_its_error() {
    let mut rng = Rng::new(1);
    // Turned inside out, the front dominates less than a millionth of its bounding box.
    for inverted in [false, true] {
        let mut factors = [sphere(&mut rng, 7, 40), sphere(&mut rng, 8, 40)];
        if inverted {
            factors.iter_mut().flat_map(Points::flat_mut).for_each(|x| *x = 1.1 - *x * *x);
        }
        let known: f64 =
            factors.iter().map(|set| hypervolume(set, &vec![1.1; set.dim()])).product();
        let points = product(&factors[0], &factors[1]);
        let found = volume(&points, &[1.1; 15], Effort::Frame);
        let error = found.error.unwrap();
        assert!((found.value - known).abs() < 4.0 * error, "{found:?}, not {known}");
        assert!(error < 0.03 * known, "{found:?}");
        assert_eq!(found, volume(&points, &[1.1; 15], Effort::Frame));
    }
}

#[test]
fn estimates_miss_by_about_their_stated_error() {
    let mut rng = Rng::new(2);
    let misses: Vec<f64> = (0..200)
        .map(|case| {
            let dim = 4 + case % 4;
            let mut points = sphere(&mut rng, dim, 30);
            if case % 8 < 4 {
                points.flat_mut().iter_mut().for_each(|x| *x = 1.0 - *x);
            }
            let reference = vec![1.1; dim];
            // The seed is fixed, so varying the work varies the samples.
            let found = sampling::estimate(&points, &reference, 20_000 * (1 + case as Work / 8));
            math::square((found.value - hypervolume(&points, &reference)) / found.error.unwrap())
        })
        .collect();
    assert!((0.5..2.0).contains(&math::mean(&misses)), "{}", math::mean(&misses));
}
