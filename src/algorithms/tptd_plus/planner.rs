//! The steps of a run, and how they share its budget.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::Settings;
use super::ascent::Ascent;
use super::atlas::{Atlas, LEAST_TRADE_OFF};
use super::schedule::Schedule;
use super::{gaps, survey};
use crate::algorithms::search::{Found, Goal, Next, Planner, Search, Start};
use crate::algorithms::{Task, Workings};
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;
use crate::{math, pareto};

/// The atlas grows geometrically through these rounds, then improves through a few more.
const GROWING_ROUNDS: u32 = 9;
const ROUNDS: u32 = 12;

/// Predictions evaluated between two chances of a frame.
const SURVEY_BATCH: u64 = 256;
/// The share of a survey that changes single variables.
const JUMPS: f64 = 0.2;
/// Moves tried for one solution before the next has its turn.
const MOVES: u64 = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
    /// Searches for the front's extremes, from anywhere.
    Corners,
    /// Changes to single variables, to leave local optima.
    Escape,
    /// Searches for the extremes from the best known, now that the objectives' scales are known.
    CornersAgain,
    Survey {
        round: u32,
    },
    Polish {
        round: u32,
    },
    /// Searches towards targets in the widest gaps.
    Gaps {
        round: u32,
    },
    /// A short climb of the hypervolume. All but the first start with a relocation.
    Trial {
        is_first: bool,
    },
    /// The long climb, from the best of the trials.
    Ascent,
    FinalPolish,
    Settling,
}

pub(super) struct TptdPlus {
    pub settings: Settings,
    schedule: Schedule,
    task: Task,
    rng: Rng,
    pub step: Step,
    later: VecDeque<Step>,
    /// Evaluations not used yet, of the run and of a step that works in batches.
    left: u64,
    allowance: u64,
    /// The evaluations of the present climb in all.
    climb: u64,
    pub atlas: Atlas,
    /// The atlas's normalised objectives during a survey.
    places: Points,
    /// What has been found for the atlas in this step.
    candidates: Population,
    /// For each prediction of the batch, the member it jumped from.
    jumped_from: Vec<Option<usize>>,
    pub ascent: Option<Ascent>,
}

impl TptdPlus {
    pub fn new(settings: Settings, task: &Task) -> Self {
        let mut later = VecDeque::from([Step::Corners, Step::Escape]);
        for round in 0..ROUNDS {
            later.push_back(Step::Survey { round });
            later.extend(settings.polish.then_some(Step::Polish { round }));
            later.extend((round == 1).then_some(Step::CornersAgain));
            later.extend((2..ROUNDS - 1).contains(&round).then_some(Step::Gaps { round }));
        }
        let schedule = Schedule::new(&settings, task);
        later.extend((0..schedule.trials).map(|trial| Step::Trial { is_first: trial == 0 }));
        later.push_back(Step::Ascent);
        later.extend(settings.polish.then_some(Step::FinalPolish));
        later.push_back(Step::Settling);
        Self {
            settings,
            schedule,
            rng: Rng::new(task.seed),
            step: Step::Corners,
            later,
            left: task.budget,
            allowance: 0,
            climb: 0,
            atlas: Atlas::new(task.empty_population()),
            places: Points::new(task.objectives),
            candidates: task.empty_population(),
            jumped_from: Vec::new(),
            ascent: None,
            task: task.clone(),
        }
    }

    fn share(&self, percent: u64) -> u64 {
        (self.task.budget * percent / 100).min(self.left)
    }

    fn variables(&self) -> u64 {
        self.task.bounds.variables() as u64
    }

    fn atlas_size(&self, round: u32) -> usize {
        let (first, last) = (2.0 * self.task.objectives as f64, self.settings.atlas as f64);
        let progress = f64::from((round + 1).min(GROWING_ROUNDS)) / f64::from(GROWING_ROUNDS);
        (first * math::pow(math::max(last / first, 1.0), progress) + 0.5) as usize
    }

    /// About how far apart the members of a complete atlas are in this round.
    fn atlas_spacing(&self, round: u32) -> f64 {
        math::pow(self.atlas_size(round) as f64, -1.0 / (self.task.objectives - 1) as f64)
    }

    /// Starts `step`, and returns its searches if it has any.
    fn begin(&mut self, step: Step) -> Vec<Search> {
        self.step = step;
        match step {
            Step::Corners => return self.corners(),
            Step::CornersAgain => return self.corners_again(),
            Step::Polish { round } => {
                let new = self.atlas.newcomers..self.atlas.members.len();
                let known = new.map(|member| Found::member(&self.atlas.members, member)).collect();
                return self.polish(known, self.atlas_spacing(round), self.share(1));
            }
            Step::Gaps { round } => return self.gaps(round),
            Step::Escape => self.allowance = self.share(10).min(20_000 * self.variables()),
            Step::FinalPolish => {
                let Some(Ascent { set, spacing, .. }) = &self.ascent else { return Vec::new() };
                let known = (0..set.len()).map(|member| Found::member(set, member)).collect();
                return self.polish(
                    known,
                    *spacing,
                    self.left.saturating_sub(self.schedule.settling),
                );
            }
            Step::Survey { round } => {
                let wanted = (2 * (self.atlas_size(round) + self.settings.size)).max(4_000);
                self.allowance = (wanted as u64).min(self.share(2)).max(self.left.min(1));
                self.places = self.atlas.plane.normalised(&self.atlas.members.f);
            }
            Step::Trial { .. } | Step::Ascent | Step::Settling => self.begin_climb(),
        }
        Vec::new()
    }

    fn begin_climb(&mut self) {
        if self.atlas.members.is_empty() {
            return;
        }
        let Settings { size, leash, .. } = self.settings;
        let ascent = self.ascent.get_or_insert_with(|| Ascent::new(&self.atlas, size, leash));
        if self.step == (Step::Trial { is_first: false }) {
            ascent.relocate(&mut self.rng, &self.atlas);
        }
        let wanted = match self.step {
            Step::Trial { .. } => self.schedule.trial,
            Step::Ascent => self.schedule.climb,
            _ => self.schedule.settling,
        };
        self.climb = wanted.min(self.left);
        self.allowance = self.climb;
    }

    /// For each objective: it alone, for an inverted front, and all but it, for a regular one.
    fn corner_goals(&self) -> Vec<Goal> {
        let m = self.task.objectives;
        let goal = |index: usize| {
            let counts = |i: usize| (i == index % m) == (index < m);
            let weights = (0..m).map(|i| if counts(i) { 1.0 } else { 0.1 * LEAST_TRADE_OFF });
            Goal::Sum(weights.zip(self.atlas.plane.ranges()).map(|(w, range)| w / range).collect())
        };
        // With two objectives the two kinds are the same.
        (0..if m == 2 { m } else { 2 * m }).map(goal).collect()
    }

    fn corners(&mut self) -> Vec<Search> {
        let goals = self.corner_goals();
        let each = self.share(25) / goals.len() as u64;
        // Beyond what a hard search needs, restarts are worth more than generations.
        let restarts = (each / (2_000 * self.variables())).clamp(1, 8);
        let evaluations = (each / restarts).min(5_000 * self.variables());
        let all = (0..restarts).flat_map(|_| goals.iter().cloned());
        let start = || Start::Cold { step: 0.5 };
        all.filter_map(|goal| self.search(goal, start(), evaluations, 1e-13)).collect()
    }

    fn corners_again(&mut self) -> Vec<Search> {
        let goals = self.corner_goals();
        let evaluations = (self.share(5) / goals.len() as u64).min(5_000 * self.variables());
        let searches = goals.into_iter().filter_map(|goal| {
            let best = math::argmin(self.atlas.members.f.rows().map(|f| goal.value(f)))?;
            let start = Start::Warm { known: Found::member(&self.atlas.members, best), step: 0.01 };
            self.search(goal, start, evaluations, 1e-13)
        });
        searches.collect()
    }

    fn gaps(&mut self, round: u32) -> Vec<Search> {
        let (n, evaluations) = (self.variables(), self.share(2));
        let count = (evaluations / (100 * (n + 4))).min(2 * self.task.objectives as u64);
        if count == 0 || self.atlas.members.is_empty() {
            return Vec::new();
        }
        let targets = self.atlas.members.f.rows().map(|f| self.atlas.plane.target_of(f));
        let targets = Points::from_rows(self.task.objectives, targets);
        let least = self.atlas_spacing(round);
        let gaps = gaps::widest(&mut self.rng, &targets, count as usize, least);
        let each = (evaluations / gaps.len().max(1) as u64).min(1_000 * n);
        let searches = gaps.into_iter().filter_map(|gap| {
            let goal = self.atlas.plane.goal(&gap.centre, 10.0 * LEAST_TRADE_OFF);
            let step = 0.3 * math::distance(&gap.centre, &targets[gap.from]) / (n as f64).sqrt();
            let known = Found::member(&self.atlas.members, gap.from);
            self.search(goal, Start::Warm { known, step }, each, 1e-7)
        });
        searches.collect()
    }

    /// Searches along their own target lines for as many of `known` as `evaluations` can serve.
    fn polish(&mut self, mut known: Vec<Found>, spacing: f64, evaluations: u64) -> Vec<Search> {
        let n = self.variables();
        known.truncate((evaluations / (30 * (n + 4))).min(known.len() as u64) as usize);
        let each = (evaluations / known.len().max(1) as u64).min(500 * n);
        let step = 0.3 * spacing / (n as f64).sqrt();
        let searches = known.into_iter().filter_map(|known| {
            let plane = &self.atlas.plane;
            let goal = plane.goal(&plane.target_of(&known.f), 10.0 * LEAST_TRADE_OFF);
            self.search(goal, Start::Warm { known, step }, each, 1e-6)
        });
        searches.collect()
    }

    /// `None` if `evaluations` do not cover a generation.
    fn search(
        &mut self,
        goal: Goal,
        start: Start,
        evaluations: u64,
        tolerance: f64,
    ) -> Option<Search> {
        // A larger population copes with harder landscapes, but needs evaluations to pay off.
        let population = 2 * (evaluations / (60 * self.variables())).clamp(5, 20);
        let (seed, generations) = (self.rng.bits() >> 11, evaluations / population);
        let population = population as usize;
        (generations > 0).then_some(Search {
            seed,
            goal,
            population,
            generations,
            start,
            tolerance,
        })
    }

    fn batch(&mut self) -> Population {
        let size = if self.ascent.is_some() { MOVES } else { SURVEY_BATCH }.min(self.allowance);
        let heat = match self.step {
            Step::Trial { .. } | Step::Ascent => self.schedule.heat(self.allowance, self.climb),
            _ => 0.0,
        };
        self.allowance -= size;
        self.left -= size;
        let (mut batch, rng, bounds) =
            (self.task.empty_population(), &mut self.rng, &self.task.bounds);
        batch.resize(size as usize);
        self.jumped_from.clear();
        let jumps = if self.step == Step::Escape { 1.0 } else { JUMPS };
        for x in batch.x.rows_mut() {
            match &mut self.ascent {
                Some(ascent) => ascent.propose(rng, &self.atlas, bounds, heat, x),
                None => {
                    let from =
                        survey::predict(rng, &self.atlas.members, &self.places, bounds, jumps, x);
                    self.jumped_from.push(from);
                }
            }
        }
        batch
    }

    /// Brings what the step found into the atlas, or judges its climb.
    fn end_step(&mut self) {
        if let (Step::Trial { .. } | Step::Ascent, Some(ascent)) = (self.step, &mut self.ascent)
            && self.schedule.trials > 0
        {
            return ascent.keep_best(&self.atlas.plane);
        }
        let size = match self.step {
            Step::Survey { round } => self.atlas_size(round),
            Step::Corners | Step::Escape | Step::CornersAgain => {
                self.atlas_size(GROWING_ROUNDS / 2)
            }
            // Leaves room for all that was found.
            Step::Gaps { round } if !self.candidates.is_empty() => {
                self.atlas_size(round) + self.candidates.len()
            }
            _ => return,
        };
        self.atlas.admit(&self.candidates, size);
        self.candidates.clear();
    }
}

impl Planner for TptdPlus {
    fn plan(&mut self) -> Next {
        while self.allowance == 0 {
            self.end_step();
            let Some(step) = self.later.pop_front() else { return Next::Finished };
            let searches = self.begin(step);
            if !searches.is_empty() {
                return Next::Wave(searches);
            }
        }
        Next::Batch(self.batch())
    }

    fn absorb(&mut self, index: usize, found: Found, evaluations: u64) {
        self.left -= evaluations;
        match (self.step, &mut self.ascent) {
            (_, Some(ascent)) => ascent.replace(&self.atlas.plane, index, &found),
            (Step::Polish { .. }, _) => {
                found.overwrite(&mut self.atlas.members, self.atlas.newcomers + index);
            }
            _ => self.candidates.push(&found.x, &found.f, found.violation),
        }
    }

    fn absorb_batch(&mut self, batch: &Population) {
        if let Some(ascent) = &mut self.ascent {
            return ascent.decide(&self.atlas.plane, batch);
        }
        let members = &mut self.atlas.members;
        for (prediction, &from) in self.jumped_from.iter().enumerate() {
            // A jump lands off the front, where a sparse atlas may have nothing to dominate it.
            // So it has to beat its origin, unless there is nothing else to predict from.
            let (f, violation) = (&batch.f[prediction], batch.violation[prediction]);
            let is_gain = |from: usize| match violation.total_cmp(&members.violation[from]) {
                Ordering::Equal => pareto::dominates(f, &members.f[from]),
                order => order.is_lt(),
            };
            match from {
                Some(from) if is_gain(from) => members.replace(from, batch, prediction),
                Some(_) if members.len() > 1 || self.step == Step::Escape => {}
                _ => self.candidates.push(&batch.x[prediction], f, violation),
            }
        }
    }

    fn solutions(&self) -> Population {
        let source = match &self.ascent {
            Some(ascent) => &ascent.set,
            None if self.atlas.members.is_empty() => &self.candidates,
            None => &self.atlas.members,
        };
        source.filtered(|member| member < self.settings.size)
    }

    fn stage(&self) -> u32 {
        if self.ascent.is_some() {
            2
        } else {
            u32::from(!matches!(self.step, Step::Corners | Step::Escape))
        }
    }

    fn workings(&self) -> Workings {
        self.describe()
    }
}
