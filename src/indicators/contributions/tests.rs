use super::*;
use crate::indicators::hypervolume;
use crate::pareto::test_sets::{awkward, recorded, sphere};

/// The definition: the whole volume less the volume without the point.
fn by_leaving_out(points: &Points, reference: &[f64]) -> Vec<f64> {
    let whole = hypervolume(points, reference);
    let without = |point| {
        let others = (0..points.len()).filter(|&other| other != point).map(|other| &points[other]);
        hypervolume(&Points::from_rows(points.dim(), others), reference)
    };
    (0..points.len()).map(|point| whole - without(point)).collect()
}

fn assert_exact(found: &Contributions, expected: &[f64], tolerance: f64, name: &str) {
    assert!(!found.estimated && found.values.len() == expected.len(), "{name}");
    for (found, expected) in found.values.iter().zip(expected) {
        assert!(
            *found >= 0.0 && (found - expected).abs() <= tolerance,
            "{name}: {found}, not {expected}"
        );
    }
}

#[test]
fn contributions_match_independent_libraries() {
    for set in recorded() {
        let found = contributions(&set.points(), &set.reference_point);
        assert_exact(&found, &set.contributions, 1e-10 * math::max(1.0, set.hv), &set.name);
    }
}

#[test]
fn contributions_and_the_least_of_them_agree_with_the_definition() {
    let (mut rng, mut least) = (Rng::new(1), LeastContributor::default());
    for case in 0..800 {
        let dim = [2, 3, 3, 4, 5][case % 5];
        let points = awkward(&mut rng, dim, 40);
        let reference: Vec<f64> = (0..dim).map(|_| [1.0, 1.1, 2.0][rng.below(3)]).collect();
        let found = contributions(&points, &reference);
        assert_exact(&found, &by_leaving_out(&points, &reference), 1e-12, &format!("case {case}"));
        assert_eq!(least.find(&points, &reference), math::argmin(found.values), "case {case}");
    }
}

#[test]
fn estimates_are_labelled_and_near_the_exact_values() {
    let points = sphere(&mut Rng::new(1), 6, 40);
    let (exact, estimate) =
        (contributions(&points, &[1.1; 6]), contributions_within(&points, &[1.1; 6], 0));
    assert!(estimate.estimated && !exact.estimated);
    for (estimate, exact) in estimate.values.iter().zip(exact.values) {
        assert!((estimate - exact).abs() < 0.1 * exact, "{estimate}, not {exact}");
    }
}

#[test]
fn a_race_finds_one_of_the_smallest_contributors() {
    let (mut rng, mut least) = (Rng::new(2), LeastContributor::default());
    for _ in 0..5 {
        let points = sphere(&mut rng, 9, 50);
        let exact = contributions(&points, &[1.1; 9]);
        assert!(!exact.estimated);
        let found = exact.values[least.find(&points, &[1.1; 9]).unwrap()];
        assert!(exact.values.iter().filter(|&&value| value < found).count() < 5);
    }
}

#[test]
fn a_near_duplicate_is_the_least_contributor_in_fifteen_objectives() {
    let mut points = sphere(&mut Rng::new(3), 15, 100);
    let twin: Vec<f64> =
        points[7].iter().zip([1e-6, -1e-6].iter().cycle()).map(|(x, d)| x + d).collect();
    points.push(&twin);
    assert!(matches!(LeastContributor::default().find(&points, &[1.1; 15]), Some(7 | 100)));
}

#[test]
fn a_race_never_misses_a_point_that_contributes_nothing() {
    let mut points = sphere(&mut Rng::new(4), 15, 100);
    points[40][3] = 2.0;
    assert_eq!(LeastContributor::default().find(&points, &[1.1; 15]), Some(40));
}
