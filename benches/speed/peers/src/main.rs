//! Times metalforge and fcmaes-core on each line of input; see `../../contestants.js`.

use std::time::Instant;

use fcmaes_core::{Crfmnes, CrfmnesParams, Fitness};
use forge_core::algo::{Moead, NsgaII, NsgaIII};
use forge_core::problem::MultiProblem;
use forge_core::{Termination, testfn};
use serde_json::{Value, json};

fn count(work: &Value, key: &str) -> usize {
    work[key].as_u64().expect("a count") as usize
}

fn evolve(work: &Value) -> Vec<f64> {
    let [m, n, pop_size, divisions, evaluations, seed] =
        ["m", "n", "population", "divisions", "evaluations", "seed"].map(|key| count(work, key));
    let problem: Box<dyn MultiProblem> = match work["problem"].as_str() {
        Some("zdt1") => Box::new(testfn::Zdt1::new(n)),
        _ => Box::new(testfn::Dtlz2::new(m, n)),
    };
    let (budget, seed) = (Termination::budget(evaluations), seed as u64);
    let (crossover_eta, crossover_prob) = (20.0, 0.9);
    let front = match work["algorithm"].as_str() {
        Some("nsga2") => {
            NsgaII { pop_size, crossover_eta, crossover_prob, seed, ..NsgaII::default() }
                .optimize(&*problem, &budget)
        }
        Some("nsga3") => NsgaIII {
            pop_size,
            divisions,
            crossover_eta,
            crossover_prob,
            seed,
            ..NsgaIII::default()
        }
        .optimize(&*problem, &budget),
        _ => Moead { divisions, crossover_eta, crossover_prob, seed, ..Moead::default() }
            .optimize(&*problem, &budget),
    };
    front.objective_vectors().flatten().copied().collect()
}

fn nes(work: &Value) -> Vec<f64> {
    let n = count(work, "n");
    let params = CrfmnesParams {
        popsize: count(work, "population") as i32,
        max_evaluations: count(work, "evaluations") as u64,
        seed: count(work, "seed") as u64,
        ..CrfmnesParams::default()
    };
    let step = work["step"].as_f64().expect("a step");
    let mut search = Crfmnes::new(Fitness::new(n, 1, vec![], vec![]), &vec![0.0; n], step, &params);
    let term = |x: &[f64]| {
        100.0 * (x[1] - x[0] * x[0]) * (x[1] - x[0] * x[0]) + (1.0 - x[0]) * (1.0 - x[0])
    };
    let result =
        search.optimize_batch(|all| all.iter().map(|x| x.windows(2).map(term).sum()).collect());
    vec![result.y]
}

fn main() {
    for line in std::io::stdin().lines() {
        let work: Value = serde_json::from_str(&line.expect("a line")).expect("JSON");
        let started = Instant::now();
        let values = if work["kind"] == "nes" { nes(&work) } else { evolve(&work) };
        println!("{}", json!({"seconds": started.elapsed().as_secs_f64(), "values": values}));
    }
}
