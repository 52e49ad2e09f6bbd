//! The work that the benchmarks time. It is part of every build, so that they measure what ships.

use std::hint::black_box;

use serde::{Deserialize, Serialize};

use crate::algorithms::search::crfmnes::{CrFmNes, Distribution, Fitness};
use crate::comparison::Comparison;
use crate::indicators::hypervolume;
use crate::math;
use crate::points::Points;
use crate::problems::rosenbrock;
use crate::rng::Rng;
use crate::run::{Clock, Run, Status};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Work {
    /// The link's first algorithm, on one thread.
    Run { link: String },
    /// What TPTD cannot avoid on that link: drawing the normals and evaluating the objectives.
    Floor { link: String },
    /// CR-FM-NES alone, on Rosenbrock's function from the origin.
    Nes { n: usize, population: usize, evaluations: usize, step: f64, seed: u64 },
    /// Exact, with the same reference value for every objective.
    Volume { m: usize, points: Vec<f64>, reference: f64 },
}

#[derive(Serialize)]
struct Measurement {
    seconds: f64,
    /// The objectives of a run, row by row; the best value; or the volume.
    values: Vec<f64>,
}

/// Takes a [`Work`] and gives a [`Measurement`], both as JSON.
pub fn measure(work: &str, clock: Clock) -> Result<String, String> {
    let work = serde_json::from_str(work).map_err(|error| error.to_string())?;
    let parse = |link: &str| Comparison::parse(link).map_err(|error| error.to_string());
    let timed = |work: &dyn Fn() -> Vec<f64>| {
        let (started, values) = (clock(), work());
        Measurement { seconds: clock() - started, values }
    };
    let measurement = match work {
        Work::Run { link } => parse(&link).map(|comparison| timed(&|| run(&comparison)))?,
        Work::Floor { link } => parse(&link).map(|comparison| timed(&|| floor(&comparison)))?,
        Work::Nes { n, population, evaluations, step, seed } => {
            timed(&|| vec![nes(n, population, evaluations, step, seed)])
        }
        Work::Volume { m, points, reference } => {
            let points = Points::from_flat(m, points);
            timed(&|| vec![hypervolume(&points, &vec![reference; m])])
        }
    };
    serde_json::to_string(&measurement).map_err(|error| error.to_string())
}

fn run(comparison: &Comparison) -> Vec<f64> {
    let mut run = Run::new(comparison, 0, || 0.0);
    while run.advance(u64::MAX) != Status::Finished {}
    run.result().solutions.f.flat().to_vec()
}

fn floor(comparison: &Comparison) -> Vec<f64> {
    const BATCH: usize = 10;
    let (task, mut rng) = (comparison.task(), Rng::new(1));
    let (mut batch, mut scratch) = (task.empty_population(), Vec::new());
    batch.resize(BATCH);
    batch.x.rows_mut().for_each(|x| task.bounds.sample(&mut rng, x));
    // Samples come in mirrored pairs, so half as many are drawn as are evaluated.
    let mut normals = vec![0.0; BATCH / 2 * task.bounds.variables()];
    for _ in 0..task.budget / BATCH as u64 {
        rng.fill_normal(black_box(&mut normals));
        comparison.problem.model.evaluate(black_box(&mut batch), &mut scratch);
    }
    Vec::new()
}

fn nes(n: usize, population: usize, evaluations: usize, step: f64, seed: u64) -> f64 {
    let mut rng = Rng::new(seed);
    let mut nes =
        CrFmNes::new(Distribution::new(vec![0.0; n], &vec![step; n], &mut rng), population);
    let (mut samples, mut fitness) = (Points::zeros(n, population), Vec::new());
    let mut best = f64::INFINITY;
    for _ in 0..evaluations / population {
        nes.ask(&mut rng, &mut samples);
        fitness.clear();
        for value in samples.rows().map(rosenbrock) {
            best = math::min(best, value);
            fitness.push(Fitness::Value(value));
        }
        if nes.tell(&fitness).is_err() {
            break;
        }
    }
    best
}
