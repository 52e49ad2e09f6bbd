//! The seeded search that writes the stored fronts:
//!
//! ```sh
//! cargo test --lib write_stored_fronts -- --ignored
//! ```
//!
//! An archive of non-dominated solutions is bred and thinned to an even spread, round after round,
//! and differential evolution then tries to dominate each member. The search works on the 16-bit
//! codes themselves, so storing a solution loses nothing.

use super::stored::decode;
use super::{Front, Points, across};
use crate::math;
use crate::problems::Problem;
use crate::problems::tests::Case;
use crate::rng::Rng;

/// Each problem, how many solutions it keeps, and the most that its last objective may be.
const STORED: [(&str, usize, f64); 9] = [
    ("welded-beam", 500, f64::INFINITY),
    ("rocket-injector", 1_500, f64::INFINITY),
    ("re31", 600, f64::INFINITY),
    ("re32", 600, f64::INFINITY),
    ("re33", 900, 25.0),
    ("re34", 900, f64::INFINITY),
    ("re41", 900, f64::INFINITY),
    ("re42", 800, f64::INFINITY),
    ("re61", 1_000, f64::INFINITY),
];
const PASSES: usize = 2;
const ROUNDS: usize = 8;
const CHILDREN: usize = 8_000;
/// The size and length of each run of differential evolution.
const RIVALS: usize = 24;
const TRIALS: usize = 5_000;

#[derive(Clone)]
struct Solution {
    codes: Vec<u16>,
    f: Vec<f64>,
}

struct Search {
    problem: Problem,
    ceiling: f64,
    rng: Rng,
}

impl Search {
    fn run(&mut self, count: usize) -> Vec<Solution> {
        let n = self.problem.bounds.variables();
        let mut archive = Vec::new();
        while archive.len() < CHILDREN {
            // Half the variables start on a bound, where small parts of a front often lie.
            let codes = (0..n).map(|_| (self.rng.between(-0.5, 1.5) * 65_536.0) as u16).collect();
            archive.extend(self.evaluate(codes));
        }
        for _ in 0..PASSES {
            for _ in 0..ROUNDS {
                archive = spread(non_dominated(archive), 2 * count);
                self.breed(&mut archive);
            }
            archive = self.polished(&spread(non_dominated(archive), count + count / 4));
        }
        // Polishing moves some solutions together and dominates others, so it needs a surplus.
        archive = self.polished(&spread(non_dominated(archive), count + count / 4));
        spread(non_dominated(archive), count)
    }

    /// `None` if the solution fails, is infeasible or lies above the ceiling.
    fn evaluate(&self, codes: Vec<u16>) -> Option<Solution> {
        let x: Vec<_> = decode(&self.problem.bounds, &codes).collect();
        let mut f = vec![0.0; self.problem.objectives.len()];
        let mut g = vec![0.0; self.problem.constraints];
        self.problem.values(&x, &mut f, &mut g);
        let usable = f.iter().all(|f| f.is_finite()) && g.iter().all(|&g| g <= 0.0);
        (usable && f[f.len() - 1] <= self.ceiling).then_some(Solution { codes, f })
    }

    /// Moves some of the variables by a step of any size, from one code to the whole range.
    fn neighbour(&mut self, parent: &Solution) -> Option<Solution> {
        let (step, share) =
            (math::pow(2.0, self.rng.between(0.0, 16.0)), self.rng.between(0.2, 1.0));
        let moved = parent.codes.iter().map(|&code| {
            let offset = if self.rng.chance(share) { self.rng.between(-step, step) } else { 0.0 };
            // The cast saturates, which lands many children exactly on a bound.
            (f64::from(code) + offset).round() as u16
        });
        let codes = moved.collect();
        self.evaluate(codes)
    }

    /// A quarter of the children come from the extremes, which lead a spread archive.
    fn breed(&mut self, archive: &mut Vec<Solution>) {
        let (all, extremes) = (archive.len(), 2 * self.problem.objectives.len());
        for child in 0..CHILDREN {
            let parent = self.rng.below(if child % 4 == 0 { extremes.min(all) } else { all });
            archive.extend(self.neighbour(&archive[parent]));
        }
    }

    /// The archive with each member improved where possible, and the best in each objective added.
    fn polished(&mut self, archive: &[Solution]) -> Vec<Solution> {
        let Front { ideal, nadir, .. } = &frame(archive);
        let losses = |f: &[f64], from: &[f64]| {
            let loss = |i: usize| (f[i] - from[i]) / (nadir[i] - ideal[i]);
            let worst = (0..f.len()).map(loss).fold(f64::NEG_INFINITY, math::max);
            (worst, (0..f.len()).map(loss).sum::<f64>())
        };
        // Once a solution is nowhere worse than its aim, gains in any objective count.
        let tchebycheff = |f: &[f64], aim: &[f64]| match losses(f, aim) {
            (worst, _) if worst > 0.0 => worst,
            (worst, total) => worst + 1e-4 * total,
        };
        let mut result = Vec::new();
        for (index, start) in archive.iter().enumerate() {
            result.push(self.evolve(start, archive, |f| tchebycheff(f, &start.f)));
            // Breeding rarely lands on the thin arms that lead to the extremes, so aim at them.
            if index % 3 == 0 {
                let (extreme, share) =
                    (&archive[self.rng.below(2 * ideal.len())], self.rng.uniform());
                let aim: Vec<_> =
                    (0..ideal.len()).map(|i| across((start.f[i], extreme.f[i]), share)).collect();
                let near = self.evolve(extreme, archive, |f| tchebycheff(f, &aim));
                result.push(self.evolve(&near, archive, |f| tchebycheff(f, &near.f)));
            }
        }
        for i in 0..ideal.len() {
            let alone = |f: &[f64]| f[i] / (nadir[i] - ideal[i]) + 1e-9 * losses(f, ideal).1;
            result.extend(archive[..10].iter().map(|start| self.evolve(start, archive, alone)));
        }
        result
    }

    /// Minimises `score` from `start` and random members of the archive. Differences between
    /// rivals follow the ridges that constraints make, and mutations escape from a collapse.
    fn evolve(
        &mut self,
        start: &Solution,
        archive: &[Solution],
        score: impl Fn(&[f64]) -> f64,
    ) -> Solution {
        let others = (1..RIVALS).map(|_| &archive[self.rng.below(archive.len())]);
        let mut rivals: Vec<_> = others.chain([start]).map(|s| (score(&s.f), s.clone())).collect();
        for slot in (0..RIVALS).cycle().take(TRIALS) {
            let [base, to, from] = [(); 3].map(|()| &rivals[self.rng.below(RIVALS)].1);
            let trial = if self.rng.chance(0.2) {
                self.neighbour(base)
            } else {
                let weight = self.rng.between(0.3, 1.0);
                let shift = |j: usize| weight * (f64::from(to.codes[j]) - f64::from(from.codes[j]));
                let moved = |j: usize| (f64::from(base.codes[j]) + shift(j)).round() as u16;
                self.evaluate((0..base.codes.len()).map(moved).collect())
            };
            if let Some(trial) = trial.map(|s| (score(&s.f), s)).filter(|t| t.0 <= rivals[slot].0) {
                rivals[slot] = trial;
            }
        }
        let best = math::argmin(rivals.iter().map(|rival| rival.0)).unwrap();
        rivals.swap_remove(best).1
    }
}

fn frame(solutions: &[Solution]) -> Front {
    Front::exact(Points::from_rows(solutions[0].f.len(), solutions.iter().map(|s| &s.f)))
}

fn non_dominated(solutions: Vec<Solution>) -> Vec<Solution> {
    let kept = crate::pareto::non_dominated(&frame(&solutions).points);
    kept.into_iter().map(|index| solutions[index].clone()).collect()
}

/// At most `count` distinct solutions: the extremes of each objective, then farthest first.
fn spread(solutions: Vec<Solution>, count: usize) -> Vec<Solution> {
    let Front { mut points, ideal, nadir, .. } = frame(&solutions);
    for f in points.rows_mut() {
        f.iter_mut().enumerate().for_each(|(i, f)| *f /= nadir[i] - ideal[i]);
    }
    let column = |i: usize| points.rows().map(move |f| f[i]);
    let mut extremes = (0..points.dim())
        .flat_map(|i| [math::argmin(column(i)), math::argmax(column(i))])
        .flatten();
    let mut gaps = vec![f64::INFINITY; solutions.len()];
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let extreme = extremes.find(|&index| gaps[index] > 0.0);
        let farthest = || math::argmax(gaps.iter().copied()).filter(|&index| gaps[index] > 0.0);
        let Some(next) = extreme.or_else(farthest) else { break };
        for (gap, f) in gaps.iter_mut().zip(points.rows()) {
            *gap = math::min(*gap, math::squared_distance(f, &points[next]));
        }
        chosen.push(solutions[next].clone());
    }
    chosen
}

#[test]
#[ignore = "rewrites the stored fronts"]
fn write_stored_fronts() {
    for (id, count, ceiling) in STORED {
        let mut search = Search { problem: Case::usual(id).problem(), ceiling, rng: Rng::new(1) };
        let solutions = search.run(count);
        assert_eq!(solutions.len(), count, "{id}");
        let codes = solutions.iter().flat_map(|solution| &solution.codes);
        let bytes: Vec<_> = codes.flat_map(|code| code.to_le_bytes()).collect();
        let path = format!("{}/src/problems/front/stored/{id}.bin", env!("CARGO_MANIFEST_DIR"));
        std::fs::write(path, bytes).unwrap();
    }
}
