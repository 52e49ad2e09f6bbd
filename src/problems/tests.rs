use serde::Deserialize;

use super::*;
use crate::invalid::Invalid;
use crate::params::{Context, Params, Value};
use crate::rng::Rng;

/// A problem of the catalogue at one size.
pub struct Case {
    pub entry: &'static ProblemEntry,
    pub instance: Instance,
}

impl Case {
    pub fn sized(id: &str, objectives: usize, variables: usize) -> Self {
        let entry = PROBLEMS.iter().find(|entry| entry.id == id).expect(id);
        let context = Context { objectives, variables, coupled: entry.coupled };
        let params = Params::defaults(entry.params, &context);
        Self { entry, instance: Instance { objectives, variables, params } }
    }

    pub fn usual(id: &str) -> Self {
        let entry = PROBLEMS.iter().find(|entry| entry.id == id).expect(id);
        let m = entry.objectives.default;
        Self::sized(id, m, (entry.variables)(m).default)
    }

    /// Every problem at each of `counts` that it allows, with the number of variables `pick`s.
    pub fn all(counts: &[usize], pick: fn(Size) -> usize) -> impl Iterator<Item = Self> {
        PROBLEMS.iter().flat_map(move |entry| {
            let Size { min, max, .. } = entry.objectives;
            let allowed = (min..=max).filter(move |m| min == max || counts.contains(m));
            allowed.map(move |m| Self::sized(entry.id, m, pick((entry.variables)(m))))
        })
    }

    pub fn with(mut self, key: &'static str, value: f64) -> Self {
        self.instance.params.set(key, Value::Number(value));
        self
    }

    pub fn label(&self) -> String {
        format!("{}, m = {}", self.entry.id, self.instance.objectives)
    }

    fn build(&self) -> Result<Problem, Invalid> {
        (self.entry.build)(&self.instance)
    }

    pub fn problem(&self) -> Problem {
        self.build().unwrap_or_else(|invalid| panic!("{}: {invalid}", self.label()))
    }

    pub fn front(&self, detail: Detail) -> Front {
        (self.entry.front)(&self.instance, detail).unwrap()
    }
}

/// The objectives and the constraints of `x`.
pub fn values(problem: &Problem, x: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let (mut f, mut g) = (vec![0.0; problem.objectives.len()], vec![0.0; problem.constraints]);
    problem.values(x, &mut f, &mut g);
    (f, g)
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], tolerance: f64, label: &str) {
    let close = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance * crate::math::max(1.0, b.abs());
    let agree = found.len() == expected.len() && found.iter().zip(expected).all(close);
    assert!(agree, "{label}: {found:?}, not {expected:?}");
}

#[derive(Deserialize)]
struct Recorded {
    problem: String,
    objectives: usize,
    variables: usize,
    lower: Vec<f64>,
    upper: Vec<f64>,
    params: serde_json::Value,
    cases: Vec<RecordedPoint>,
}

#[derive(Deserialize)]
struct RecordedPoint {
    x: Vec<f64>,
    f: Vec<f64>,
    #[serde(default)]
    g: Vec<f64>,
}

#[test]
fn values_bounds_and_sizes_match_other_libraries() {
    let text = include_str!("../../tests/data/problems.json");
    let mut records: Vec<Recorded> = serde_json::from_str(text).unwrap();
    for record in &records {
        let mut case = Case::sized(&record.problem, record.objectives, record.variables);
        if let Some(k) = record.params["k"].as_f64() {
            case = case.with("k", k);
        }
        let problem = case.problem();
        assert_eq!((&problem.bounds.lower, &problem.bounds.upper), (&record.lower, &record.upper));
        for point in &record.cases {
            let (f, g) = values(&problem, &point.x);
            assert_close(&f, &point.f, 1e-9, &case.label());
            assert_close(&g, &point.g, 1e-9, &case.label());
        }
    }
    records.dedup_by(|later, first| later.problem == first.problem);
    assert_eq!(records.len(), 49);
    for first in records {
        let usual = Case::usual(&first.problem).instance;
        assert_eq!((usual.objectives, usual.variables), (first.objectives, first.variables));
    }
}

#[track_caller]
fn assert_objectives(case: Case, x: &[f64], expected: &[f64]) {
    assert_close(&values(&case.problem(), x).0, expected, 1e-12, &case.label());
}

#[test]
fn problems_of_the_moead_amr_paper_match_hand_calculation() {
    assert_objectives(Case::sized("mzdt1", 2, 2), &[0.75, 0.0], &[0.75, 0.75]);
    // g = 2 and sqrt(1 - 0.72 / 2) = 0.8.
    assert_objectives(Case::sized("mzdt1", 2, 3), &[0.72, 0.0, 2.0 / 9.0], &[0.72, 1.92]);
    // g = 10 and exp(-10 x1) = 1 / 3.
    let x1 = 0.109_861_228_866_811;
    assert_objectives(Case::sized("f1", 2, 2), &[x1, 1.0], &[2.5, x1]);
    // The angles are 30 and 90 degrees and g = 1, so the bases are 2, 2 - sqrt(3) and 1.
    let x = [1.0 / 3.0, 1.0, 0.0, 0.0, 1.0, 1.0];
    let expected = [3.482_202_253_184_496_5, 0.09343173517122103, 1.0];
    assert_objectives(Case::sized("f2", 3, 6), &x, &expected);
}

#[test]
fn problems_of_the_tptd_paper_match_hand_calculation() {
    assert_eq!(rosenbrock(&[1.0; 38]), 0.0);
    assert_eq!(rosenbrock(&[0.0, 1.0, 2.0, 4.0, 1.0, 1.0]), 101.0 + 100.0 + 1.0 + 22_509.0);
    // (x3, x4) = (0, 0) gives g = 1. The angles are 30 and 60 degrees.
    let (x, root) = ([1.0 / 3.0, 2.0 / 3.0, 0.0, 0.0], 3.0_f64.sqrt());
    assert_objectives(Case::sized("rp-linear", 3, 4), &x, &[4.0 / 9.0, 2.0 / 9.0, 4.0 / 3.0]);
    assert_objectives(Case::sized("rp-concave", 3, 4), &x, &[root / 2.0, 0.5, root]);
    assert_objectives(Case::sized("rp-convex", 3, 4), &x, &[1.0 - root / 2.0, 0.5, 2.0 - root]);
    // The squared distances from (1, 0, 0) and (0, 1, 0) are 2 and 8.
    let x = [2.0, -1.0, 0.0];
    let powers = [(0.5, 2.0_f64.sqrt()), (1.0, 2.0), (2.0, 4.0), (3.0, 8.0), (4.0, 16.0)];
    for (p, second) in powers {
        assert_objectives(Case::sized("med", 2, 3).with("p", p), &x, &[1.0, second]);
    }
}

#[test]
fn every_problem_is_finite_at_its_least_and_usual_sizes() {
    let counts: Vec<_> = (2..=15).collect();
    let mut rng = Rng::new(1);
    for case in Case::all(&counts, |n| n.min).chain(Case::all(&counts, |n| n.default)) {
        let problem = case.problem();
        assert_eq!(problem.objectives.len(), case.instance.objectives);
        assert_eq!(problem.variable_names.len(), case.instance.variables);
        let mut points = vec![problem.bounds.lower.clone(); 20];
        points[1].clone_from(&problem.bounds.upper);
        points[2..].iter_mut().for_each(|x| problem.bounds.sample(&mut rng, x));
        for x in points {
            let (f, g) = values(&problem, &x);
            assert!(f.iter().chain(&g).all(|v| v.is_finite()), "{} at {x:?}", case.label());
        }
    }
}

#[test]
fn wfg_refuses_a_bad_split_and_names_a_good_one() {
    let refusal = |case: Case| case.build().err().unwrap().to_string();
    assert_eq!(
        refusal(Case::usual("wfg4").with("k", 5.0)),
        "k=5: must be a multiple of m - 1 = 2; the nearest valid value is 4."
    );
    assert_eq!(
        refusal(Case::usual("wfg1").with("k", 24.0)),
        "k=24: must be less than n = 24; the nearest valid value is 22."
    );
    assert_eq!(
        refusal(Case::sized("wfg2", 2, 24).with("k", 3.0)),
        "k=3: must leave an even number of the n = 24 variables; the nearest valid value is 2."
    );
    assert_eq!(
        refusal(Case::sized("wfg3", 3, 25)),
        "n=25: must leave an even number of variables after k; n=26 does."
    );
}

#[test]
fn parameters_set_the_bounds_of_sch1_and_dtlz1() {
    let range = |case: Case| case.problem().bounds.ranges().last().unwrap();
    assert_eq!(range(Case::usual("sch1").with("bound", 10.0)), (-10.0, 10.0));
    assert_eq!(range(Case::usual("dtlz1").with("margin", 1e-4)), (0.0001, 0.9999));
}

#[test]
fn every_problem_has_its_own_id_and_a_gallery_group() {
    for (index, entry) in PROBLEMS.iter().enumerate() {
        let same = |other: &&ProblemEntry| other.id == entry.id || other.summary == entry.summary;
        assert!(!PROBLEMS[..index].iter().any(same), "{}", entry.id);
        assert!(!matches!(entry.shapes[0], Shape::Linear | Shape::Convex | Shape::Concave));
    }
}
