//! What every algorithm in the catalogue has to do.

mod awkward_problems;
mod papers;
mod workings;

use super::{ALGORITHMS, AlgorithmEntry};
use crate::comparison::Comparison;
use crate::population::Bounds;
use crate::problems::PROBLEMS;
use crate::run::RunResult;
use crate::run::testing::comparison;
use crate::scalarize::WEIGHTED_IDS;

/// The `algo` key of a quick run with at most 16 members, or for TPTD the coarsest useful lattice.
fn small(algorithm: &AlgorithmEntry) -> String {
    let wanted = [("population", 16), ("divisions", 2), ("archive", 20)];
    let declared = wanted.iter().filter(|(key, _)| algorithm.params.iter().any(|p| p.key == *key));
    let pairs: Vec<_> = declared.map(|(key, value)| format!("{key}={value}")).collect();
    format!("algo={}:{}", algorithm.id, pairs.join(","))
}

/// Every algorithm, and every setting that takes another path through one.
fn variants() -> Vec<String> {
    let mut all: Vec<String> = ALGORITHMS.iter().map(|algorithm| small(algorithm)).collect();
    for (id, switch) in WEIGHTED_IDS.iter().flat_map(|id| [(id, "off"), (id, "on")]) {
        all.push(format!("algo=moead:population=16,scalarization={id},normalise={switch}"));
    }
    all.push("algo=moead-de:population=16,normalise=on,cr=0.5".to_owned());
    all.push("algo=moead-amr:population=16,nadir=population,threshold=1".to_owned());
    all
}

#[track_caller]
fn assert_sound(result: &RunResult, bounds: &Bounds, what: &str) {
    let solutions = &result.solutions;
    assert!(!solutions.is_empty(), "{what}: no solution");
    let mut values = solutions.f.flat().iter().chain(&solutions.violation);
    assert!(values.all(|value| value.is_finite()), "{what}: not finite");
    for x in solutions.x.rows() {
        let inside = x.iter().zip(bounds.ranges()).all(|(x, (low, high))| (low..=high).contains(x));
        assert!(inside, "{what}: {x:?} is out of bounds");
    }
}

/// Runs `link` twice, for a budget that ends in the middle of a generation.
fn check_contract(link: &str, generations: u64) {
    let least = comparison(link).contenders[0].plan.least_budget;
    let comparison = comparison(&format!("{link}&evals={}", generations * least + 1));
    let (result, problem) = (comparison.run_one(0), &comparison.problem.model);
    assert_sound(&result, &problem.bounds, link);
    assert!(result.solutions.len() <= comparison.contenders[0].plan.size, "{link}: too many");
    assert!(result.tally.evaluations <= comparison.budget, "{link}: over budget");
    let mut again = result.solutions.clone();
    problem.evaluate(&mut again, &mut Vec::new());
    assert!(again == result.solutions, "{link}: objectives belong to other variables");
    assert_eq!(result.fingerprint(), comparison.run_one(0).fingerprint(), "{link}");
}

#[test]
fn every_algorithm_keeps_its_contract_on_every_problem() {
    for algorithm in ALGORITHMS {
        for problem in PROBLEMS {
            check_contract(&format!("problem={}&{}", problem.id, small(algorithm)), 8);
        }
    }
}

#[test]
fn every_variant_takes_2_to_15_objectives() {
    for variant in variants() {
        for m in [2, 3, 4, 6, 9, 15] {
            check_contract(&format!("problem=dtlz2&m={m}&{variant}"), 3);
        }
    }
}

#[test]
fn the_smallest_and_odd_populations_run() {
    for algorithm in ALGORITHMS.iter().filter(|algorithm| !algorithm.id.starts_with("tptd")) {
        for size in [2, 3, 7] {
            let link = format!("problem=zdt1&algo={}:population={size}", algorithm.id);
            if size == 2 && algorithm.id.starts_with("moead") {
                let message = Comparison::parse(&link).err().expect(&link).to_string();
                assert!(message.contains("population=2") && message.contains("has 3"), "{message}");
            } else {
                assert_eq!(comparison(&link).contenders[0].plan.size, size, "{link}");
                check_contract(&link, 40);
            }
        }
    }
}

#[test]
fn an_odd_nes_population_is_refused_with_its_neighbours_named() {
    let message = Comparison::parse("algo=tptd:population=7").err().unwrap().to_string();
    assert!(message.contains("6 or 8"), "{message}");
}

#[test]
fn a_budget_below_one_generation_is_refused_with_the_least_named() {
    for algorithm in ALGORITHMS {
        let link = format!("problem=dtlz2&algo={}", algorithm.id);
        let least = comparison(&link).contenders[0].plan.least_budget;
        let refusal = Comparison::parse(&format!("{link}&evals={}", least - 1)).err().expect(&link);
        assert!(refusal.to_string().contains(&format!("at least {least}")), "{refusal}");
        let exact = comparison(&format!("{link}&evals={least}"));
        assert_sound(&exact.run_one(0), &exact.problem.model.bounds, &link);
    }
}

#[test]
fn a_lattice_method_says_what_size_it_really_uses_and_gets_the_same_budget() {
    for algorithm in ALGORITHMS.iter().filter(|algorithm| !algorithm.id.starts_with("tptd")) {
        let has_lattice = algorithm.params.iter().any(|param| param.key == "divisions");
        let link = format!("problem=dtlz2&m=3&algo={}:population=100&evals=333", algorithm.id);
        let comparison = comparison(&link);
        assert_eq!(comparison.contenders[0].plan.size, if has_lattice { 91 } else { 100 });
        assert_eq!(comparison.run_one(0).tally.evaluations, 333, "{link}");
    }
}

#[test]
fn default_sets_have_one_size() {
    for algorithm in ALGORITHMS {
        for (m, size) in [(3, 91), (8, 156), (15, 135)] {
            let link = format!("problem=dtlz2&m={m}&algo={}", algorithm.id);
            assert_eq!(comparison(&link).contenders[0].plan.size, size, "{link}");
        }
    }
}

#[test]
fn a_lattice_beyond_the_limit_is_refused_with_the_limit_named() {
    let has_lattice = |entry: &&&AlgorithmEntry| entry.params.iter().any(|p| p.key == "divisions");
    for algorithm in ALGORITHMS.iter().filter(has_lattice) {
        let link = format!("problem=dtlz2&m=15&algo={}:divisions=50", algorithm.id);
        let message = Comparison::parse(&link).err().expect(&link).to_string();
        assert!(message.contains("10,000"), "{message}");
    }
}

#[test]
fn reverse_tchebycheff_keeps_the_edges_of_a_concave_front() {
    let link = "problem=dtlz2&algo=moead:scalarization=reverse-tchebycheff";
    let reach = comparison(link).run_one(0).solutions.f.maxima();
    assert!(reach.iter().all(|most| (0.9..1.1).contains(most)), "{reach:?}");
}
