//! The seeded search that writes the stored fronts:
//!
//! ```sh
//! cargo test --lib write_stored_fronts -- --ignored
//! ```
//!
//! An archive of non-dominated solutions is bred, thinned to an even spread and polished, round
//! after round. It works on the 16-bit codes themselves, so storing a solution loses nothing.

use super::stored::decode;
use super::{Front, Points};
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
const ROUNDS: usize = 30;
const CHILDREN: usize = 6_000;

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
            let codes = (0..n).map(|_| self.rng.bits() as u16).collect();
            archive.extend(self.evaluate(codes));
        }
        for round in 1..=ROUNDS {
            archive = spread(non_dominated(archive), 2 * count);
            if round % 5 == 0 {
                archive = self.polished(&archive, 300);
            }
            self.breed(&mut archive);
        }
        // Polishing moves solutions together, so spread them again and polish once more.
        archive = self.polished(&spread(non_dominated(archive), 2 * count), 1_500);
        archive = self.polished(&spread(non_dominated(archive), count + count / 10), 5_000);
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

    fn polished(&mut self, archive: &[Solution], tries: usize) -> Vec<Solution> {
        let frame = frame(archive);
        archive.iter().map(|start| self.polish(start, &frame, tries)).collect()
    }

    /// Descends an augmented Tchebycheff function centred on `start`, never getting worse than it.
    fn polish(&mut self, start: &Solution, frame: &Front, tries: usize) -> Solution {
        let score = |f: &[f64]| {
            let losses =
                (0..f.len()).map(|i| (f[i] - start.f[i]) / (frame.nadir[i] - frame.ideal[i]));
            let worst = losses.clone().fold(f64::NEG_INFINITY, math::max);
            if worst > 0.0 { f64::INFINITY } else { worst + 0.01 * losses.sum::<f64>() }
        };
        let mut best = start.clone();
        for _ in 0..tries {
            best = self
                .neighbour(&best)
                .filter(|next| score(&next.f) < score(&best.f))
                .unwrap_or(best);
        }
        best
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
    let frame = frame(&solutions);
    let column = |i: usize| frame.points.rows().map(move |f| f[i]);
    let mut extremes = (0..frame.points.dim())
        .flat_map(|i| [math::argmin(column(i)), math::argmax(column(i))])
        .flatten();
    let mut gaps = vec![f64::INFINITY; solutions.len()];
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let extreme = extremes.find(|&index| gaps[index] > 0.0);
        let farthest = || math::argmax(gaps.iter().copied()).filter(|&index| gaps[index] > 0.0);
        let Some(next) = extreme.or_else(farthest) else { break };
        for (gap, f) in gaps.iter_mut().zip(frame.points.rows()) {
            *gap = math::min(*gap, frame.gap(f, &frame.points[next]));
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
