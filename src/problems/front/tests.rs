use super::*;
use crate::indicators::hypervolume;
use crate::pareto::non_dominated;
use crate::problems::Problem;
use crate::problems::tests::{Case, assert_close, values};
use crate::rng::Rng;

const COUNTS: [usize; 4] = [2, 3, 5, 15];

#[test]
fn no_point_of_a_front_is_dominated_or_beyond_its_ideal_and_nadir() {
    for case in Case::all(&COUNTS, |n| n.default) {
        let (label, m) = (case.label(), case.instance.objectives);
        let reference = case.front(Detail::Reference);
        for detail in [Detail::Thumbnail, Detail::Plot, Detail::Reference] {
            let Front { points, ideal, nadir, .. } = case.front(detail);
            assert!((60..=5 * detail.points(m) / 2).contains(&points.len()), "{label}");
            assert_eq!(non_dominated(&points).len(), points.len(), "{label}, {detail:?}");
            assert_close(&ideal, &reference.ideal, 1e-12, &label);
            assert_close(&nadir, &reference.nadir, 1e-12, &label);
            for point in points.rows() {
                assert!((0..m).all(|i| ideal[i] <= point[i] && point[i] <= nadir[i]), "{label}");
            }
        }
        assert_eq!(reference.approximate, reference.caveat.is_some(), "{label}");
    }
}

#[test]
fn exact_curves_and_meshes_cover_their_points_and_bridge_no_gap() {
    for case in Case::all(&[2, 3], |n| n.default).filter(|case| case.instance.objectives <= 3) {
        let (label, front) = (case.label(), case.front(Detail::Plot));
        let ordered = front.points.rows().is_sorted_by_key(|point| point[0]);
        assert!(ordered || front.points.dim() > 2, "{label}");
        if front.approximate {
            continue;
        }
        let len = front.points.len() as u32;
        let curve = front.pieces.first().map_or(len, |&start| start)..len;
        let steps = curve.skip(1).filter(|next| !front.pieces.contains(next));
        let mut edges: Vec<_> = steps.map(|next| (next - 1, next)).collect();
        edges.extend(front.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]));
        let mut drawn = vec![false; len as usize];
        let longest = if front.triangles.is_empty() { 0.02 } else { 0.2 };
        for (a, b) in edges.into_iter().map(|(a, b)| (a as usize, b as usize)) {
            assert!(front.gap(&front.points[a], &front.points[b]) < longest, "{label}");
            (drawn[a], drawn[b]) = (true, true);
        }
        assert!(drawn.iter().all(|&drawn| drawn), "{label}");
    }
}

/// How far `f` falls short of dominating `target`, as a share of the front's range.
fn shortfall(front: &Front, f: &[f64], target: &[f64]) -> f64 {
    let loss = |i: usize| (f[i] - target[i]) / (front.nadir[i] - front.ideal[i]);
    (0..f.len()).map(loss).fold(f64::NEG_INFINITY, math::max)
}

/// The feasible objectives of least `score` that random starts and hill climbing find.
fn climb(problem: &Problem, rng: &mut Rng, score: impl Fn(&[f64]) -> f64) -> Vec<f64> {
    let mut best = (f64::INFINITY, problem.bounds.lower.clone(), Vec::new());
    for attempt in 0..4_000 {
        let mut x = best.1.clone();
        let step = math::pow(10.0, rng.between(-5.0, 0.0));
        for (x, (lower, upper)) in x.iter_mut().zip(problem.bounds.ranges()) {
            let offset = if rng.chance(0.5) { rng.between(-step, step) } else { 0.0 };
            *x = (*x + offset * (upper - lower)).clamp(lower, upper);
        }
        if attempt < 500 || best.2.is_empty() {
            problem.bounds.sample(rng, &mut x);
            // WFG hides the optimum of its last variable in a narrow well.
            if attempt % 10 == 0 {
                let (last, (lower, upper)) = problem.bounds.ranges().enumerate().last().unwrap();
                x[last] = across((lower, upper), 0.35);
            }
        }
        let (f, g) = values(problem, &x);
        if f.iter().all(|f| f.is_finite()) && g.iter().all(|&g| g <= 0.0) && score(&f) < best.0 {
            best = (score(&f), x, f);
        }
    }
    best.2
}

#[test]
fn optimised_solutions_reach_each_front_but_do_not_pass_it() {
    let mut rng = Rng::new(2);
    for case in Case::all(&[2, 3, 5], |n| n.min) {
        let (label, problem, front) = (case.label(), case.problem(), case.front(Detail::Reference));
        let mut closest = f64::INFINITY;
        for _ in 0..8 {
            let target = &front.points[rng.below(front.points.len())];
            let found = climb(&problem, &mut rng, |f| shortfall(&front, f, target));
            let short = shortfall(&front, &found, target);
            assert!(short >= -front.resolution - 1e-8, "{label}: {found:?} beats {target:?}");
            closest = math::min(closest, short);
            // Nor may the solution show that a part of the front is missing.
            let covered = |point| shortfall(&front, point, &found) < 0.03;
            assert!(problem.objectives.len() > 3 || front.points.rows().any(covered), "{label}");
        }
        // WFG1 raises its distance to the power 0.02, which turns a rounding error into about 0.5.
        assert!(closest < 0.01 || case.entry.id == "wfg1", "{label} is missed by {closest}");
    }
}

#[test]
fn no_solution_is_below_the_ideal_point() {
    let mut rng = Rng::new(3);
    for case in Case::all(&[2, 3, 5], |n| n.min) {
        let (problem, front) = (case.problem(), case.front(Detail::Thumbnail));
        for (i, (ideal, nadir)) in front.ideal.iter().zip(&front.nadir).enumerate() {
            let least = climb(&problem, &mut rng, |f| f[i])[i];
            let slack = (front.resolution + 1e-8) * (nadir - ideal);
            assert!(least >= ideal - slack, "{}: f{} = {least}", case.label(), i + 1);
        }
    }
}

#[test]
fn hypervolumes_are_just_below_those_of_dense_samples() {
    // By moocore 0.3.2 on 250,000 points or more, at the MOEA/DR paper's reference points.
    let expected = [
        ("dtlz1", [1.0, 1.0, 1.0], 0.9791),
        ("dtlz2", [2.0, 2.0, 2.0], 7.4753),
        ("dtlz5", [2.0, 2.0, 2.0], 6.1119),
        ("dtlz7", [2.0, 2.0, 7.0], 13.6850),
        ("vnt1", [5.0, 6.0, 5.0], 62.9778),
        ("vnt2", [5.0, -15.0, -11.0], 7.8592),
        ("vnt3", [9.0, 18.0, 0.5], 15.2163),
        ("maf1", [2.0, 2.0, 2.0], 5.6638),
        ("maf2", [2.0, 2.0, 2.0], 5.2196),
        ("maf3", [2.0, 2.0, 2.0], 7.9663),
        ("maf4", [3.0, 5.0, 9.0], 92.4113),
        ("maf5", [9.0, 5.0, 3.0], 101.4176),
        ("wfg1", [3.0, 5.0, 7.0], 102.6836),
        ("wfg2", [2.0, 4.0, 7.0], 52.7806),
    ];
    for (id, reference, dense) in expected {
        let share =
            hypervolume(&Case::usual(id).front(Detail::Reference).points, &reference) / dense;
        assert!((0.99..1.0001).contains(&share), "{id}: {share}");
    }
}

#[test]
fn normalised_hypervolumes_are_just_below_those_of_dense_samples() {
    // By moocore 0.3.2 on 100,000 points or more, at 1.1 in every normalised objective.
    let expected = [
        ("zdt1", 0.8767),
        ("mzdt1", 0.3767),
        ("glt3", 1.16),
        ("sch1", 1.0433),
        ("f1", 0.71),
        ("zdt3", 0.7275),
        ("glt1", 0.585),
        ("hatch-cover", 1.1713),
        ("idtlz1", 0.3467),
        ("idtlz2", 0.789),
        ("f2", 1.1881),
    ];
    for (id, dense) in expected {
        let Front { points, ideal, nadir, .. } = Case::usual(id).front(Detail::Reference);
        let ranges = || ideal.iter().zip(&nadir).map(|(ideal, nadir)| nadir - ideal);
        let reference: Vec<_> =
            nadir.iter().zip(ranges()).map(|(n, range)| n + 0.1 * range).collect();
        let share = hypervolume(&points, &reference) / ranges().product::<f64>() / dense;
        assert!((0.98..1.0001).contains(&share), "{id}: {share}");
    }
}

#[test]
fn every_point_of_wfg3s_flag_is_attained() {
    let case = Case::sized("wfg3", 3, 4);
    let (problem, front) = (case.problem(), case.front(Detail::Plot));
    for f in front.points.rows() {
        // By hand: f1 + f2 / 2 = 1.5 d + 2 t1 and f3 = d + 6 (1 - t1).
        let distance = (3.0 * f[0] + 1.5 * f[1] + f[2] - 6.0) / 5.5;
        let t1 = 1.0 - (f[2] - distance) / 6.0;
        let x = [2.0 * t1, 4.0, 6.0 * (0.35 + 0.65 * distance), 8.0 * 0.35];
        assert_close(&values(&problem, &x).0, f, 1e-9, "wfg3");
    }
    // The line alone gives 25, and a dense sample of solutions 25.2356.
    assert!(hypervolume(&case.front(Detail::Reference).points, &[2.0, 3.0, 7.0]) > 25.2356);
}

#[test]
fn nadirs_match_independent_values() {
    // From dense samples, from the RE suite's front, and for WFG3 by hand.
    let expected: [(&str, &[f64]); 7] = [
        ("f1", &[0.999955, 1.0]),
        ("zdt3", &[0.851852, 1.0]),
        ("dtlz5", &[0.5_f64.sqrt(), 0.5_f64.sqrt(), 1.0]),
        ("dtlz7", &[0.859401, 0.859401, 6.0]),
        ("vnt2", &[4.24519, -16.4766, -12.0531]),
        ("hatch-cover", &[481.608, 44.2819]),
        ("wfg3", &[3.0, 2.0, 6.0]),
    ];
    for (id, nadir) in expected {
        assert_close(&Case::usual(id).front(Detail::Thumbnail).nadir, nadir, 3e-5, id);
    }
}
