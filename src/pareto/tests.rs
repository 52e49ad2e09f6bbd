use super::test_sets::{awkward, recorded};
use super::*;
use crate::rng::Rng;

/// Ranks by peeling off one front at a time, until `enough` members have one.
fn peel(len: usize, enough: usize, beats: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut ranks = vec![0; len];
    let mut left: Vec<usize> = (0..len).collect();
    while !left.is_empty() && len - left.len() < enough {
        left = left.iter().copied().filter(|&b| left.iter().any(|&a| beats(a, b))).collect();
        left.iter().for_each(|&member| ranks[member] += 1);
    }
    ranks
}

#[test]
fn ranks_match_independent_libraries() {
    let mut sorter = Sorter::default();
    for set in recorded() {
        assert_eq!(
            sorter.rank_points(&set.points(), usize::MAX).ranks(),
            set.ranks,
            "{}",
            set.name
        );
    }
}

#[test]
fn duplicates_share_a_rank() {
    let (one, two) = ([1.0; 5], [2.0; 5]);
    let points = Points::from_rows(5, [one, one, one, two, two, [0.0, 3.0, 3.0, 3.0, 3.0]]);
    assert_eq!(Sorter::default().rank_points(&points, 6).ranks(), [0, 0, 0, 1, 1, 0]);
    assert_eq!(non_dominated(&points), [0, 1, 2, 5]);
    assert!(dominates(&one, &two) && !dominates(&two, &one) && !dominates(&one, &one));
}

#[test]
fn zeros_are_equal_and_neighbouring_numbers_are_not() {
    let points = Points::from_rows(2, [[-0.0, 2.0], [0.0, 1.0], [-0.0, 1.0]]);
    assert_eq!(non_dominated(&points), [1, 2]);
    let points = Points::from_rows(2, [[1.0_f64.next_up(), 1.0], [1.0, 1.0]]);
    assert_eq!(non_dominated(&points), [1]);
}

#[test]
fn sorting_agrees_with_peeling_wherever_it_stops() {
    let (mut rng, mut sorter) = (Rng::new(1), Sorter::default());
    for case in 0..600 {
        let points = awkward(&mut rng, 2 + case % 5, if case < 20 { 1500 } else { 60 });
        let enough = rng.below(points.len() * 3 / 2 + 1);
        let expected = peel(points.len(), enough, |a, b| dominates(&points[a], &points[b]));
        let ranking = sorter.rank_points(&points, enough);
        assert_eq!(ranking.ranks(), expected, "case {case}");
        assert!(ranking.fronts().flatten().count() >= enough.min(points.len()));
        for (rank, front) in ranking.fronts().enumerate() {
            assert!(front.iter().copied().eq((0..points.len()).filter(|&i| expected[i] == rank)));
        }
    }
}

#[test]
fn feasible_members_come_first_and_failed_ones_last() {
    let mut population = Population::new(1, 2);
    population.push(&[0.0], &[f64::INFINITY; 2], f64::INFINITY);
    population.push(&[0.0], &[0.0, 0.0], 2.0);
    population.push(&[0.0], &[5.0, 5.0], 1.0);
    population.push(&[0.0], &[9.0, 9.0], 0.0);
    population.push(&[0.0], &[8.0, 8.0], 0.0);
    population.push(&[0.0], &[4.0, 4.0], 1.0);
    assert_eq!(Sorter::default().rank(&population, 6).ranks(), [4, 3, 2, 1, 0, 2]);
}

#[test]
fn populations_sort_as_their_members_compare() {
    let (mut rng, mut sorter) = (Rng::new(2), Sorter::default());
    for case in 0..400 {
        let f = awkward(&mut rng, 2 + case % 4, 40);
        let mut population = Population::new(1, f.dim());
        for row in f.rows() {
            population.push(&[0.0], row, [0.0, 0.0, 0.0, 0.5, 2.0, f64::INFINITY][rng.below(6)]);
        }
        let enough = rng.below(f.len() + 5);
        let expected = peel(f.len(), enough, |a, b| compare(&population, a, b).is_lt());
        assert_eq!(sorter.rank(&population, enough).ranks(), expected, "case {case}");
    }
}
