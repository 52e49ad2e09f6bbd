use serde::Deserialize;

use super::distributions::{chi_square_tail, normal_range_quantile};
use super::friedman::cliques;
use super::rank_sum::Pooled;
use super::*;
use crate::rng::Rng;

/// Computed with SciPy.
#[derive(Deserialize)]
struct Reference {
    rank_sum: Vec<RankSumCase>,
    friedman: Vec<FriedmanCase>,
}

#[derive(Deserialize)]
struct RankSumCase {
    a: Vec<f64>,
    b: Vec<f64>,
    u: f64,
    p_two_sided: f64,
    p_two_sided_exact: Option<f64>,
}

#[derive(Deserialize)]
struct FriedmanCase {
    table: Vec<Vec<f64>>,
    mean_ranks: Vec<f64>,
    statistic: f64,
    p: f64,
}

fn reference() -> Reference {
    serde_json::from_str(include_str!("../../tests/data/indicators.json")).unwrap()
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-10 * expected.abs(), "{actual} is not {expected}");
}

/// Few distinct values, so that ties are common.
fn digits(rng: &mut Rng, count: usize) -> Vec<f64> {
    (0..count).map(|_| rng.below(6) as f64).collect()
}

#[test]
fn a_summary_matches_a_hand_calculation() {
    let summary = Summary::of([4.0, 1.0, 20.0, 2.0, 3.0, 6.0]).unwrap();
    assert_eq!((summary.mean, summary.sd), (6.0, Some(50f64.sqrt())));
    assert_eq!([summary.lower_quartile, summary.median, summary.upper_quartile], [2.25, 3.5, 5.5]);
    assert_eq!((summary.whiskers, summary.max), ([1.0, 6.0], 20.0));
    assert_eq!(Summary::of([0.1; 3]).map(|s| (s.mean, s.sd)), Some((0.1, Some(0.0))));
    assert_eq!(Summary::of([7.0]).unwrap().sd, None);
    assert_eq!(Summary::of([]), None);
}

#[test]
fn rank_sum_matches_scipy() {
    for case in reference().rank_sum {
        let (pooled, test) = (Pooled::new(&case.a, &case.b), rank_sum(&case.a, &case.b).unwrap());
        assert_eq!(pooled.u(), case.u);
        assert_close(pooled.normal_p(), case.p_two_sided);
        assert_eq!(test.exact, case.a.len() + case.b.len() <= 40);
        assert_eq!(test.p, if test.exact { pooled.exact_p() } else { pooled.normal_p() });
        if let Some(exact) = case.p_two_sided_exact {
            assert_close(pooled.exact_p(), exact);
        }
    }
}

#[test]
fn exact_p_and_effect_size_match_enumeration_with_ties() {
    let wins = |a: &[f64], b: &[f64]| -> f64 {
        let score = |x: f64, y: f64| f64::from(u8::from(x > y) + u8::from(x >= y)) / 2.0;
        a.iter().flat_map(|&x| b.iter().map(move |&y| score(x, y))).sum()
    };
    let mut rng = Rng::new(1);
    for _ in 0..60 {
        let (size, others) = (1 + rng.below(5), 1 + rng.below(5));
        let (all, pairs) = (digits(&mut rng, size + others), (size * others) as f64);
        let distance = |mask: u32| {
            let side = |bit| -> Vec<f64> {
                (0..all.len()).filter(|i| mask >> i & 1 == bit).map(|i| all[i]).collect()
            };
            (wins(&side(1), &side(0)) - pairs / 2.0).abs()
        };
        let deals = (0..1u32 << all.len()).filter(|mask| mask.count_ones() as usize == size);
        let (distances, observed) =
            (deals.map(distance).collect::<Vec<_>>(), distance((1 << size) - 1));
        let extreme = distances.iter().filter(|&&distance| distance >= observed).count();

        let (a, b) = all.split_at(size);
        let test = rank_sum(a, b).unwrap();
        assert_close(test.p, extreme as f64 / distances.len() as f64);
        assert_close(test.a12, wins(a, b) / pairs);
    }
}

#[test]
fn three_seeds_each_can_never_be_significant_and_four_can() {
    assert_close(least_p(3, 3), 2.0 / 20.0);
    assert_close(least_p(4, 4), 2.0 / 70.0);
    assert_eq!(rank_sum(&[], &[1.0]), None);
}

#[test]
fn holm_scales_by_rank_and_keeps_the_order() {
    assert_eq!(holm(&[0.25, 0.03125, 0.75, 0.3125]), [0.75, 0.125, 0.75, 0.75]);
    assert_eq!(holm(&[0.75, 0.875]), [1.0, 1.0]);
}

#[test]
fn friedman_matches_scipy() {
    for case in reference().friedman {
        let test = friedman(&case.table).unwrap();
        test.mean_ranks.iter().zip(&case.mean_ranks).for_each(|(&a, &b)| assert_close(a, b));
        assert_close(test.statistic, case.statistic);
        assert_close(test.p, case.p);
    }
    let tied = friedman(&[vec![1.0; 3], vec![2.0; 3]]).unwrap();
    assert_eq!((tied.p, tied.cliques), (1.0, vec![vec![0, 1, 2]]));
    assert_eq!(friedman(&[vec![1.0, 2.0]]), None);
}

#[test]
fn critical_values_match_printed_tables() {
    for (degrees, x) in [(1, 3.8415), (2, 5.9915), (5, 11.0705), (10, 18.3070)] {
        assert!((chi_square_tail(x, degrees) - 0.05).abs() < 1e-5);
    }
    for (count, q) in [(2, 2.772), (3, 3.314), (5, 3.858), (10, 4.474), (20, 5.012)] {
        assert!((normal_range_quantile(count, 0.05) - q).abs() < 1e-3, "{count}");
    }
    // Demšar's example: four algorithms on fourteen problems.
    let test = friedman(&vec![vec![1.0, 2.0, 3.0, 4.0]; 14]).unwrap();
    assert!((test.critical_difference - 1.25).abs() < 0.005);
}

#[test]
fn cliques_are_maximal_and_leave_out_a_lone_algorithm() {
    assert_eq!(cliques(&[2.0, 1.0, 5.0, 2.5, 1.5], 1.2), [vec![1, 4, 0], vec![4, 0, 3]]);
}

#[test]
fn an_attainment_surface_bounds_what_enough_sets_dominate() {
    let covers = |set: &[[f64; 2]], x: f64, y: f64| set.iter().any(|p| p[0] <= x && p[1] <= y);
    let mut rng = Rng::new(2);
    for _ in 0..100 {
        let flat: Vec<_> = (0..4).map(|size| digits(&mut rng, 4 * size)).collect();
        let sets: Vec<&[[f64; 2]]> = flat.iter().map(|set| set.as_chunks().0).collect();
        for level in 1..=sets.len() {
            let surface = attainment_surface(&sets, level);
            assert!(surface.is_sorted_by(|a, b| a[0] < b[0] && a[1] > b[1]));
            for (x, y) in (0..36).map(|i| (f64::from(i / 6), f64::from(i % 6))) {
                let count = sets.iter().filter(|set| covers(set, x, y)).count();
                assert_eq!(covers(&surface, x, y), count >= level);
            }
        }
    }
}
