//! Expected volumes are worked out by hand.

use super::*;
use crate::run::testing::comparison;

fn set(points: &[[f64; 2]]) -> Population {
    let mut set = Population::new(1, 2);
    points.iter().for_each(|f| set.push(&[0.0], f, 0.0));
    set
}

fn score(link: &str, set: &Population) -> Scores {
    Scorer::new(&comparison(link), []).score(set, Effort::Result)
}

#[test]
fn points_beyond_the_reference_are_counted_and_add_nothing() {
    let points = [[1., 3.], [2., 2.], [3., 1.], [2., 2.], [3., 3.], [5., 0.], [0., 4.]];
    let scores = score("problem=zdt1&ref=4,4", &set(&points));
    assert_eq!((scores.hv, scores.outside, scores.note), (6.0, 2, None));
}

#[test]
fn a_volume_of_zero_comes_with_its_reason() {
    let mut ends = set(&[[0.0, 1.0], [1.0, 0.0]]);
    let at_nadir = score("problem=zdt1&ref=1,1", &ends);
    assert!(at_nadir.hv == 0.0 && at_nadir.note.unwrap().contains("reference point"));
    assert!((score("problem=zdt1&hv=raw", &ends).hv - 0.21).abs() < 1e-12);
    assert!((score("problem=zdt1", &ends).hv - 0.21 / 1.21).abs() < 1e-12);

    ends.violation = vec![2.0, 0.25];
    let infeasible = score("problem=zdt1", &ends);
    assert!(infeasible.hv == 0.0 && infeasible.igd.is_none());
    assert!(infeasible.note.unwrap().contains("least violation is 2.500e-1"));
}

#[test]
fn without_a_front_one_scale_serves_all_sets() {
    let (near, far) = (set(&[[1.0, 3.0], [3.0, 1.0]]), set(&[[2.0, 4.0], [4.0, 2.0]]));
    let volumes = |convention| {
        let scorer = Scorer::of_results(2, [&near, &far], convention);
        [&near, &far].map(|set| scorer.score(set, Effort::Result).hv)
    };
    assert_eq!(volumes(Convention::Raw(Some(vec![5.0, 5.0]))), [12.0, 5.0]);
    let [near, far] = volumes(Convention::Share);
    assert!((near - 0.21 / 1.21).abs() < 1e-12 && far == 0.0);
}

#[test]
fn a_single_point_still_gives_a_scale() {
    let lone = set(&[[7.0, 0.0]]);
    let scores = Scorer::of_results(2, [&lone], Convention::Share).score(&lone, Effort::Result);
    assert_eq!(scores.hv, 1.0);
}

#[test]
fn the_moead_amr_convention_gives_that_papers_ceiling_on_zdt1() {
    // The whole front, by integration: 1.21 - (1/3) / 1.21.
    let front: Vec<_> =
        (0..=20_000).map(|i| f64::from(i) / 2e4).map(|t| [t * t, 1.0 - t]).collect();
    let scores = score("problem=zdt1&hv=moead-amr", &set(&front));
    assert!((scores.hv - 0.9345).abs() < 1e-4, "{}", scores.hv);
    assert_eq!(score("problem=zdt1&hv=moead-amr", &set(&[[1.15, 0.0]])).hv, 0.0);
}

#[test]
fn infeasible_members_contribute_nothing_and_are_never_suggested() {
    let mut points = set(&[[0.0, 0.0], [0.0, 1.0], [0.25, 0.5], [1.0, 0.0]]);
    points.violation[0] = 1.0;
    let scorer = Scorer::new(&comparison("problem=zdt1&ref=2,2"), []);
    assert_eq!(scorer.contributions(&points).values, [0.0, 0.25, 0.375, 0.5]);
    assert_eq!(scorer.compromise(&points, None), Some(2));
    assert_eq!(scorer.compromise(&points, Some(&[0.0, 1.0])), Some(3));
}

#[test]
fn the_rocket_injectors_front_beats_the_best_cell_of_the_moead_amr_paper() {
    let comparison = comparison("problem=rocket-injector&hv=moead-amr");
    let mut whole = Population::new(1, 3);
    let front = comparison.problem.front(Detail::Reference).unwrap();
    front.points.rows().for_each(|f| whole.push(&[0.0], f, 0.0));
    assert!(Scorer::new(&comparison, []).score(&whole, Effort::Result).hv > 0.95588);
}

#[test]
fn a_reference_front_sets_the_scale_without_its_dominated_points() {
    let reference = Points::from_rows(2, [[0.0, 4.0], [2.0, 0.0], [9.0, 9.0]]);
    let scorer = Scorer::of_reference(&reference, Convention::Share);
    assert_eq!(scorer.scale.nadir, [2.0, 4.0]);
    assert_eq!(scorer.score(&set(&[[0.0, 0.0]]), Effort::Result).igd, Some(1.0));
}
