//! Expected values are worked out by hand beside each test.

use super::*;
use crate::scalarize::SCALARIZATIONS;

fn keys(function: &str, shape: &str, at: &str, sweep: usize) -> ExplorerKeys {
    ExplorerKeys {
        function: Some(function.into()),
        shape: Some(shape.into()),
        at: Some(at.into()),
        parameter: None,
        sweep: Some(sweep.to_string()),
    }
}

#[track_caller]
fn assert_optimum(function: &str, shape: &str, at: &str, expected: Point, value: f64) {
    let found = explore(&keys(function, shape, at, 0));
    assert!(math::distance(&found.chosen.optimum, &expected) < 1e-6, "{:?}", found.chosen);
    assert!((found.value - value).abs() < 1e-6, "{}", found.value);
}

#[test]
fn optima_match_hand_calculations() {
    // 0.75 x = 0.25 y on x + y = 1.
    assert_optimum("tchebycheff", "linear", "0.75,0.25", [0.25, 0.75], 0.1875);
    // Along (3, 4) to the unit circle, where 0.6 / (3/7) = 1.4.
    assert_optimum("modified-tchebycheff", "concave", "0.3,0.4", [0.6, 0.8], 1.4);
    assert_optimum("pbi", "concave", "0.3,0.4", [0.6, 0.8], 1.0);
    // The unit circle about (1, 1) has the normal (3, 4) at (0.4, 0.2).
    assert_optimum("weighted-sum", "convex", "0.3,0.4", [0.4, 0.2], 2.0 / 7.0);
    // (-0.1, 0.1) + 0.7 (1, 1) is on the unit circle.
    assert_optimum("tptd", "concave", "-0.1,0.1", [0.6, 0.8], 0.7);
    assert_optimum("pascoletti-serafini", "concave", "-0.1,0.1", [0.6, 0.8], 0.7);
    // The foot of the perpendicular from (0.2, 0) to x + y = 1.
    assert_optimum("d-plus", "linear", "0.2,0", [0.6, 0.4], 0.4 * 2f64.sqrt());
}

#[test]
fn the_weighted_sum_finds_only_the_ends_of_a_concave_front() {
    let gaps = explore(&keys("weighted-sum", "concave", "0.5,0.5", 15)).gaps;
    assert_eq!(gaps.len(), 1);
    assert!((gaps[0] - 2f64.sqrt()).abs() < 1e-6);
}

#[test]
fn even_targets_land_evenly_on_a_linear_front() {
    let gaps = explore(&keys("tptd", "linear", "0,0", 11)).gaps;
    assert_eq!(gaps.len(), 10);
    assert!(gaps.iter().all(|gap| (gap - 2f64.sqrt() / 10.0).abs() < 1e-6), "{gaps:?}");
}

#[test]
fn the_contour_around_a_target_is_a_square_with_sharp_corners() {
    // Half its side is 0.3, from (0.1, 0.3) to (0.4, 0.6).
    let outline = explore(&keys("tptd", "linear", "0.1,0.3", 0)).touching;
    let next = outline.iter().cycle().skip(1);
    let area: f64 = outline.iter().zip(next).map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0).sum();
    assert!((area - 0.36).abs() < 1e-4, "{area}");
}

#[test]
fn fronts_span_the_unit_square_and_no_part_dominates_another() {
    for shape in &SHAPES {
        let points = shape.pieces().concat();
        assert!(math::distance(&points[0], &[0.0, 1.0]) < 1e-12, "{}", shape.id);
        assert!(math::distance(&points[points.len() - 1], &[1.0, 0.0]) < 1e-12, "{}", shape.id);
        assert!(points.windows(2).all(|p| p[0][0] < p[1][0] && p[0][1] > p[1][1]), "{}", shape.id);
    }
}

fn distance_to_side(point: Point, a: Point, b: Point) -> f64 {
    let (side, offset) = ([0, 1].map(|i| b[i] - a[i]), [0, 1].map(|i| point[i] - a[i]));
    let along = (math::dot(&side, &offset) / math::dot(&side, &side)).clamp(0.0, 1.0);
    math::distance(&offset, &side.map(|part| along * part))
}

#[test]
fn every_optimum_beats_its_front_and_lies_on_its_contour() {
    for (function, shape) in SCALARIZATIONS.iter().flat_map(|f| SHAPES.iter().map(move |s| (f, s)))
    {
        let keys = keys(function.id, shape.id, "0.07,0.03", 0);
        let (choice, found) = (Choice::read(&keys), explore(&keys));
        let value = choice.scalarized(choice.vector);
        let case = format!("{} on {}", function.id, shape.id);
        assert!(shape.pieces().concat().iter().all(|&p| value(p) > found.value - 1e-8), "{case}");
        let next = found.touching.iter().cycle().skip(1);
        let sides = found.touching.iter().zip(next);
        let distances = sides.map(|(a, b)| distance_to_side(found.chosen.optimum, *a, *b));
        assert!(distances.fold(f64::INFINITY, math::min) < 2e-3, "{case}");
        assert!(found.touching.iter().all(|&p| value(p) <= found.value + 1e-8), "{case}");
    }
}

#[test]
fn vectors_on_the_bounds_give_finite_pictures() {
    for function in SCALARIZATIONS {
        for at in ["0,1", "1,0", "1.2,1.2", "-0.6,-0.6"] {
            let found = explore(&keys(function.id, "disconnected", at, 3));
            let points = [found.contours.concat(), found.touching, found.guide.to_vec()].concat();
            assert!(points.as_flattened().iter().all(|v| v.is_finite()), "{} {at}", function.id);
        }
    }
}

#[test]
fn a_bad_key_is_named_and_the_others_stay() {
    let found = explore(&keys("pbi", "convex", "0,0", 500));
    assert_eq!((found.function, found.shape, found.sweep.len()), ("pbi", "convex", 0));
    assert_eq!(
        found.complaints,
        [
            "at cannot be “0,0”: it must be two numbers from 0 to 1.2 with a comma between, and \
             not both 0.",
            "sweep cannot be “500”: it must be 0, or a whole number from 2 to 41."
        ]
    );
}
