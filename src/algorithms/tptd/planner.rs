//! Algorithm 3, as waves of independent searches.
//!
//! All bisections advance together, one wave for each round, so that workers can share a round.

use super::Settings;
use super::addresses::{Addresses, Face};
use super::boundary::Bisection;
use super::plane::Plane;
use super::vertices;
use crate::algorithms::search::{Found, Goal, Next, Planner, Search, Start};
use crate::algorithms::{Task, Workings};
use crate::points::Points;
use crate::population::Population;
use crate::rng::derive_seed;

/// The wave under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wave {
    Ideal,
    Vertices,
    Boundary { round: u64 },
    Interior,
    Finished,
}

/// A solved target.
pub(super) struct Attempt {
    pub found: Found,
    /// The left side of Eq. 22.
    pub miss: f64,
}

/// What is known once the vertices are.
pub(super) struct Layout {
    pub plane: Plane,
    pub vertices: Population,
    pub initial: Points,
    pub targets: Points,
    pub bisections: Vec<Bisection>,
    pub interior: Vec<usize>,
    /// One for each address.
    pub attempts: Vec<Option<Attempt>>,
}

pub(super) struct Tptd {
    pub settings: Settings,
    pub addresses: Addresses,
    pub wave: Wave,
    /// Results of the wave taken so far.
    pub absorbed: usize,
    /// The results of step 1: m for the ideal point, then 2m candidate vertices.
    pub pioneers: Population,
    pub layout: Option<Layout>,
    seed: u64,
    generations_left: u64,
    searches_left: u64,
}

impl Tptd {
    pub fn new(settings: Settings, task: &Task) -> Self {
        let searches_left = settings.searches();
        let allowed = settings.generations.map_or(u64::MAX, |each| each * searches_left);
        Self {
            addresses: Addresses::new(&settings.lattice),
            wave: Wave::Ideal,
            absorbed: 0,
            pioneers: task.empty_population(),
            layout: None,
            seed: task.seed,
            generations_left: allowed.min(task.budget / settings.population as u64),
            searches_left,
            settings,
        }
    }

    fn objectives(&self) -> usize {
        self.settings.lattice.objectives
    }

    /// The goals of the current wave, each with the seed path that tells it from all others.
    fn goals(&self) -> Vec<(Goal, Vec<u64>)> {
        let at = |step: [u64; 2], address| step.into_iter().chain(self.addresses.name(address));
        match (self.wave, &self.layout) {
            (Wave::Ideal, _) => {
                let all = || 0..self.objectives();
                let alone = |own| Goal::Sum(all().map(|i| f64::from(i == own)).collect());
                all().map(|i| (alone(i), vec![0, i as u64])).collect()
            }
            (Wave::Vertices, _) => {
                // Eq. 16. Where a search failed throughout, any finite anchor is as good.
                let best = (0..self.objectives()).map(|i| self.pioneers.f[i][i]);
                let ideal: Vec<f64> = best.map(|f| if f.is_finite() { f } else { 0.0 }).collect();
                vertices::goals(&ideal).zip(0..).map(|(goal, i)| (goal, vec![1, i])).collect()
            }
            (Wave::Boundary { round }, Some(layout)) => (layout.bisections.iter())
                .map(|b| {
                    (layout.plane.goal(&b.midpoint(), 0.0), at([3, round], b.address).collect())
                })
                .collect(),
            (Wave::Interior, Some(layout)) => (layout.interior.iter())
                .map(|&a| (layout.plane.goal(&layout.targets[a], 0.0), at([4, 0], a).collect()))
                .collect(),
            _ => Vec::new(),
        }
    }

    fn wave_size(&self) -> usize {
        match (self.wave, &self.layout) {
            (Wave::Ideal, _) => self.objectives(),
            (Wave::Vertices, _) => 2 * self.objectives(),
            (Wave::Boundary { .. }, Some(layout)) => layout.bisections.len(),
            (Wave::Interior, Some(layout)) => layout.interior.len(),
            _ => usize::MAX,
        }
    }

    fn next_wave(&mut self) {
        self.absorbed = 0;
        self.wave = match self.wave {
            Wave::Ideal => Wave::Vertices,
            Wave::Vertices => {
                self.layout = Some(self.lay_out());
                Wave::Boundary { round: 0 }
            }
            Wave::Boundary { round } if round + 1 < self.settings.rounds() => {
                Wave::Boundary { round: round + 1 }
            }
            Wave::Boundary { .. } => {
                let layout = self.layout.as_mut().expect("the vertices are known");
                self.addresses.relocate(&layout.initial, &mut layout.targets, self.settings.eta);
                Wave::Interior
            }
            Wave::Interior | Wave::Finished => Wave::Finished,
        };
    }

    /// The end of step 1, and step 2.
    fn lay_out(&self) -> Layout {
        let m = self.objectives();
        let candidates = |set: usize| self.pioneers.filtered(|member| member / m == set);
        let vertices = vertices::choose(candidates(1), candidates(2));

        // A vertex whose search failed throughout is placed at one that did not.
        let seen = self.pioneers.filtered(|member| !self.pioneers.has_failed(member)).f;
        let origin = vec![0.0; m];
        let stand_in = seen.rows().next().unwrap_or(&origin);
        let usable = (0..m).map(|i| if vertices.has_failed(i) { stand_in } else { &vertices.f[i] });
        let corners = Points::from_rows(m, usable);

        let plane = Plane::new(&corners, &seen);
        let corners = Points::from_rows(m, corners.rows().map(|f| plane.target_of(f)));
        let initial = self.addresses.initial_targets(&corners);
        let boundary = self.addresses.on(Face::Boundary).into_iter();
        let attempts = (0..self.addresses.len()).map(|address| {
            let Face::Vertex(i) = self.addresses.face(address) else { return None };
            Some(Attempt { found: Found::member(&vertices, i), miss: 0.0 })
        });
        Layout {
            bisections: boundary.map(|a| Bisection::new(a, &initial[a])).collect(),
            interior: self.addresses.on(Face::Interior),
            attempts: attempts.collect(),
            targets: initial.clone(),
            initial,
            plane,
            vertices,
        }
    }
}

impl Layout {
    /// Lines 8 to 14 of Algorithm 2. Until a midpoint passes, the nearest miss is kept.
    fn absorb_boundary(&mut self, index: usize, found: Found, epsilon: f64) {
        let bisection = &mut self.bisections[index];
        let (address, target) = (bisection.address, bisection.midpoint());
        let miss = self.plane.miss(&found.f, &target);
        let hit = found.violation == 0.0 && miss <= epsilon;
        bisection.narrow(hit);
        let nearer = |kept: &Attempt| (found.violation, miss) < (kept.found.violation, kept.miss);
        if hit || self.attempts[address].as_ref().is_none_or(nearer) {
            self.targets[address].copy_from_slice(&target);
            self.attempts[address] = Some(Attempt { found, miss });
        }
    }

    fn absorb_interior(&mut self, index: usize, found: Found) {
        let address = self.interior[index];
        let miss = self.plane.miss(&found.f, &self.targets[address]);
        self.attempts[address] = Some(Attempt { found, miss });
    }
}

impl Planner for Tptd {
    fn plan(&mut self) -> Next {
        if self.wave == Wave::Finished {
            return Next::Finished;
        }
        let searches = self.goals().into_iter().map(|(goal, path)| {
            let generations = self.generations_left.div_ceil(self.searches_left);
            self.generations_left -= generations;
            self.searches_left -= 1;
            let Settings { population, step, .. } = self.settings;
            let (seed, start) = (derive_seed(self.seed, path) >> 11, Start::Cold { step });
            Search { seed, goal, population, generations, start, tolerance: 0.0 }
        });
        Next::Wave(searches.collect())
    }

    fn absorb(&mut self, index: usize, found: Found, _evaluations: u64) {
        match (self.wave, &mut self.layout) {
            (_, None) => self.pioneers.push(&found.x, &found.f, found.violation),
            (Wave::Interior, Some(layout)) => layout.absorb_interior(index, found),
            (_, Some(layout)) => layout.absorb_boundary(index, found, self.settings.epsilon),
        }
        self.absorbed += 1;
        // Waves can be empty: with two objectives there is no boundary, and targets never move.
        while self.absorbed == self.wave_size() {
            self.next_wave();
        }
    }

    fn solutions(&self) -> Population {
        let Some(layout) = &self.layout else { return self.pioneers.clone() };
        let mut set = Population::new(self.pioneers.x.dim(), self.objectives());
        for Attempt { found, .. } in layout.attempts.iter().flatten() {
            set.push(&found.x, &found.f, found.violation);
        }
        set
    }

    fn stage(&self) -> u32 {
        self.step() as u32
    }

    fn workings(&self) -> Workings {
        self.describe()
    }
}
