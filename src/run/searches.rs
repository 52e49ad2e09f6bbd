//! Drives an algorithm made of independent searches, which other workers may borrow.
//!
//! Results reach the algorithm in the order in which it planned them, whoever computed them and
//! whenever they came back. That is why the number of workers changes nothing.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::{Clock, Tally};
use crate::algorithms::search::{Found, Next, Planner, Search, Searcher};
use crate::population::Population;
use crate::problems::Problem;

#[derive(Serialize, Deserialize)]
pub struct Job {
    /// Its place in the current wave.
    index: usize,
    search: Search,
}

#[derive(Serialize, Deserialize)]
pub struct Solved {
    index: usize,
    found: Found,
    tally: Tally,
}

/// Runs a borrowed job to its end.
pub fn solve(problem: &Problem, job: Job, clock: Clock) -> Solved {
    let mut running = Running::new(problem, job);
    running.advance(problem, u64::MAX, clock);
    running.finish()
}

struct Running {
    index: usize,
    searcher: Searcher,
    tally: Tally,
}

impl Running {
    fn new(problem: &Problem, job: Job) -> Self {
        let searcher = Searcher::new(job.search, &problem.bounds, problem.objectives.len());
        Self { index: job.index, searcher, tally: Tally::default() }
    }

    fn advance(&mut self, problem: &Problem, evaluations: u64, clock: Clock) {
        let (started, until) = (clock(), self.tally.evaluations.saturating_add(evaluations));
        let mut scratch = Vec::new();
        while !self.searcher.is_finished() && self.tally.evaluations < until {
            self.searcher.ask();
            self.tally.failed += problem.evaluate(&mut self.searcher.batch, &mut scratch);
            self.tally.evaluations += self.searcher.batch.len() as u64;
            self.searcher.tell();
        }
        self.tally.seconds += clock() - started;
    }

    fn finish(self) -> Solved {
        Solved { index: self.index, found: self.searcher.into_best(), tally: self.tally }
    }
}

pub struct Searches {
    pub planner: Box<dyn Planner>,
    /// Candidates that the planner asked for in place of a wave.
    batch: Option<Population>,
    unclaimed: VecDeque<Job>,
    running: Option<Running>,
    /// One slot for each search of the wave.
    solved: Vec<Option<Solved>>,
    absorbed: usize,
    /// Of the absorbed searches.
    tally: Tally,
    /// The first wave is never lent, and its samples are shown as they move: until it ends
    /// there is little else to see.
    is_first_wave: bool,
}

impl Searches {
    pub fn new(planner: Box<dyn Planner>) -> Self {
        let mut searches = Self {
            planner,
            batch: None,
            unclaimed: VecDeque::new(),
            running: None,
            solved: Vec::new(),
            absorbed: 0,
            tally: Tally::default(),
            is_first_wave: true,
        };
        searches.plan();
        searches
    }

    fn plan(&mut self) {
        let wave;
        (wave, self.batch) = match self.planner.plan() {
            Next::Wave(searches) => (searches, None),
            Next::Batch(batch) => (Vec::new(), Some(batch)),
            Next::Finished => (Vec::new(), None),
        };
        self.unclaimed =
            wave.into_iter().enumerate().map(|(index, search)| Job { index, search }).collect();
        self.solved = self.unclaimed.iter().map(|_| None).collect();
        self.absorbed = 0;
    }

    pub fn is_finished(&self) -> bool {
        self.solved.is_empty() && self.batch.is_none()
    }

    fn visible_search(&self) -> Option<&Running> {
        self.running.as_ref().filter(|_| self.is_first_wave)
    }

    pub fn tally(&self) -> Tally {
        let mut tally = self.tally;
        tally += self.visible_search().map(|running| running.tally).unwrap_or_default();
        tally
    }

    pub fn solutions(&self) -> Population {
        let mut solutions = self.planner.solutions();
        if let Some(Running { searcher, .. }) = self.visible_search() {
            solutions.extend_from(&searcher.batch, 0..searcher.batch.len());
        }
        solutions
    }

    /// Does up to `work` evaluations, stopping at `to_mark` if that can be seen, then absorbs one
    /// result if it is due. Returns false if all that is left is in other workers' hands.
    pub fn step(&mut self, problem: &Problem, work: u64, to_mark: u64, clock: Clock) -> bool {
        if let Some(mut batch) = self.batch.take() {
            let started = clock();
            self.tally.failed += problem.evaluate(&mut batch, &mut Vec::new());
            self.tally.evaluations += batch.len() as u64;
            self.planner.absorb_batch(&batch);
            self.plan();
            self.tally.seconds += clock() - started;
            return true;
        }
        if self.solved[self.absorbed].is_none() {
            let next = || self.unclaimed.pop_front().map(|job| Running::new(problem, job));
            let Some(mut running) = self.running.take().or_else(next) else { return false };
            running.advance(
                problem,
                if self.is_first_wave { work.min(to_mark) } else { work },
                clock,
            );
            if running.searcher.is_finished() {
                self.deliver(running.finish());
            } else {
                self.running = Some(running);
            }
        }
        if let Some(Solved { index, found, tally }) = self.solved[self.absorbed].take() {
            let started = clock();
            self.planner.absorb(index, found, tally.evaluations);
            self.absorbed += 1;
            if self.absorbed == self.solved.len() {
                self.is_first_wave = false;
                self.plan();
            }
            self.tally += tally;
            self.tally.seconds += clock() - started;
        }
        true
    }

    /// Hands over jobs worth about `evaluations`, and at most one `ways`-th of those left.
    pub fn lend(&mut self, evaluations: u64, ways: usize) -> Vec<Job> {
        let share = if self.is_first_wave { 0 } else { self.unclaimed.len().div_ceil(ways) };
        let mut lent = 0;
        let within = self.unclaimed.iter().take(share).take_while(|Job { search, .. }| {
            let wanted = lent < evaluations;
            lent += search.generations * search.population as u64;
            wanted
        });
        let count = within.count();
        self.unclaimed.drain(..count).collect()
    }

    pub fn deliver(&mut self, solved: Solved) {
        let index = solved.index;
        self.solved[index] = Some(solved);
    }
}
