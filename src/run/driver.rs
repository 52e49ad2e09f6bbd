//! The driver: it evaluates, counts, says when a frame is due and decides when to stop.

use std::sync::Arc;

use super::searches::Searches;
use super::{Frame, Job, RunResult, Schedule, Solved, Tally};
use crate::algorithms::{Engine, Optimizer};
use crate::comparison::Comparison;
use crate::population::Population;
use crate::problems::Problem;
use crate::rng::Rng;

/// Seconds since any fixed moment. Only used to report time.
pub type Clock = fn() -> f64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Working,
    /// A mark or an event was reached: [`Run::frame`] is worth keeping.
    Frame,
    /// Nothing can be done until lent jobs are delivered.
    Waiting,
    /// [`Run::frame`] is the result.
    Finished,
}

/// One algorithm's run, advanced in slices. How it is sliced never affects a frame.
pub struct Run {
    problem: Arc<Problem>,
    budget: u64,
    clock: Clock,
    engine: Active,
    /// The marks not reached yet, latest first.
    marks: Vec<u64>,
    /// Where the last frame stands, and its stage.
    at: u64,
    stage: u32,
    setup_seconds: f64,
}

enum Active {
    Sequential(Box<Sequential>),
    Searches(Box<Searches>),
}

struct Sequential {
    optimizer: Box<dyn Optimizer>,
    rng: Rng,
    batch: Population,
    scratch: Vec<f64>,
    tally: Tally,
}

impl Sequential {
    /// Goes on until the count reaches `until` or the stage changes.
    fn advance(&mut self, problem: &Problem, until: u64, budget: u64, clock: Clock) {
        let (started, stage) = (clock(), self.optimizer.stage());
        while self.tally.evaluations < until && self.optimizer.stage() == stage {
            self.optimizer.ask(&mut self.rng, &mut self.batch);
            let left = budget - self.tally.evaluations;
            if self.batch.len() as u64 > left {
                self.batch.resize(left as usize);
            }
            self.tally.failed += problem.evaluate(&mut self.batch, &mut self.scratch);
            self.tally.evaluations += self.batch.len() as u64;
            self.optimizer.tell(&mut self.rng, &self.batch);
        }
        self.tally.seconds += clock() - started;
    }
}

impl Run {
    pub fn new(comparison: &Comparison, run: usize, clock: Clock) -> Self {
        let (started, task, contender) = (clock(), comparison.task(), &comparison.contenders[run]);
        let engine = match (contender.entry.start)(&contender.values.params(), &task) {
            Engine::Searches(planner) => Active::Searches(Box::new(Searches::new(planner))),
            Engine::Sequential(optimizer) => Active::Sequential(Box::new(Sequential {
                optimizer,
                rng: Rng::new(task.seed),
                batch: task.empty_population(),
                scratch: Vec::new(),
                tally: Tally::default(),
            })),
        };
        let mut run = Self {
            problem: Arc::clone(&comparison.problem.model),
            budget: task.budget,
            clock,
            engine,
            marks: Schedule::new(comparison).marks.into_iter().rev().collect(),
            at: 0,
            stage: 0,
            setup_seconds: clock() - started,
        };
        run.stage = run.current_stage();
        run
    }

    /// Does about `work` evaluations, or fewer if there is something to report.
    pub fn advance(&mut self, work: u64) -> Status {
        if self.is_finished() {
            return Status::Finished;
        }
        let (done, work) = (self.tally().evaluations, work.max(1));
        let mark = self.marks.last().copied().unwrap_or(self.budget);
        match &mut self.engine {
            Active::Sequential(engine) => {
                let until = mark.min(done.saturating_add(work));
                engine.advance(&self.problem, until, self.budget, self.clock);
            }
            Active::Searches(engine) => {
                if !engine.step(&self.problem, work, mark - done, self.clock) {
                    return Status::Waiting;
                }
            }
        }
        let (done, stage) = (self.tally().evaluations, self.current_stage());
        if done < mark && stage == self.stage && !self.is_finished() {
            return Status::Working;
        }
        self.marks.retain(|&mark| mark > done);
        (self.at, self.stage) = (done.min(mark), stage);
        if self.is_finished() { Status::Finished } else { Status::Frame }
    }

    /// Jobs for another worker to [`solve`](super::solve): about `evaluations` of work, leaving
    /// enough for `ways` workers in all. None if the algorithm has nothing to share just now.
    pub fn lend(&mut self, evaluations: u64, ways: usize) -> Vec<Job> {
        match &mut self.engine {
            Active::Sequential(_) => Vec::new(),
            Active::Searches(engine) => engine.lend(evaluations, ways.max(1)),
        }
    }

    pub fn deliver(&mut self, solved: Vec<Solved>) {
        if let Active::Searches(engine) = &mut self.engine {
            solved.into_iter().for_each(|solved| engine.deliver(solved));
        }
    }

    /// The present state. There is one after the first call of [`Self::advance`].
    pub fn frame(&self) -> Frame {
        let (solutions, workings) = match &self.engine {
            Active::Sequential(e) => (e.optimizer.solutions().clone(), e.optimizer.workings()),
            Active::Searches(engine) => (engine.solutions(), engine.planner.workings()),
        };
        let mut frame =
            Frame { at: self.at, tally: self.tally(), stage: self.stage, solutions, workings };
        if frame.tally.failed > 0 {
            let kept = |member: usize| !frame.solutions.has_failed(member);
            let ranks = frame.workings.ranks.iter().enumerate().filter(|(member, _)| kept(*member));
            frame.workings.ranks = ranks.map(|(_, &rank)| rank).collect();
            frame.solutions = frame.solutions.filtered(kept);
        }
        frame
    }

    pub fn result(&self) -> RunResult {
        let Frame { tally, solutions, workings, .. } = self.frame();
        RunResult { tally, solutions, warnings: workings.warnings }
    }

    fn tally(&self) -> Tally {
        let mut tally = match &self.engine {
            Active::Sequential(engine) => engine.tally,
            Active::Searches(engine) => engine.tally(),
        };
        tally.seconds += self.setup_seconds;
        tally
    }

    fn current_stage(&self) -> u32 {
        match &self.engine {
            Active::Sequential(engine) => engine.optimizer.stage(),
            Active::Searches(engine) => engine.planner.stage(),
        }
    }

    fn is_finished(&self) -> bool {
        match &self.engine {
            Active::Sequential(engine) => engine.tally.evaluations == self.budget,
            Active::Searches(engine) => engine.is_finished(),
        }
    }
}
