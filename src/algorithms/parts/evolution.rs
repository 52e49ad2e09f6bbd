//! The loop of every algorithm that breeds by SBX and mutation, and then chooses survivors from
//! parents and children together. The algorithms differ in their [`Survival`].
//!
//! Survivors stay in their places and children move into the vacant ones, so the only variables
//! ever copied are those of children that survive.

use std::cell::OnceCell;

use crate::algorithms::{Engine, Optimizer, Task, Workings};
use crate::operators::{Mutation, Sbx, mating};
use crate::params::Params;
use crate::population::{Bounds, Population};
use crate::rng::Rng;

pub trait Survival: Send {
    /// Marks in `keep`, which starts all false, the members of `pool` that live on. The pool is
    /// the population followed by the children, without variables. `progress` is the share of
    /// the budget that is used.
    fn select(&mut self, rng: &mut Rng, pool: &Population, progress: f64, keep: &mut [bool]);

    /// Lets what is known about each member of the pool follow it into the new population.
    fn follow(&mut self, _moves: &Moves) {}

    /// Two parents. By default only a smaller violation gives an advantage.
    fn mates(&mut self, rng: &mut Rng, population: &Population) -> [usize; 2] {
        mating::tournaments(rng, population.len(), |member| population.violation[member])
    }

    /// The solution set, if it is not the whole population.
    fn result(&self, _population: &Population) -> Option<Population> {
        None
    }

    fn workings(&self, population: &Population) -> Workings;
}

/// How a pool becomes the next population: survivors from beyond its end fill the vacancies.
#[derive(Default)]
pub struct Moves {
    len: usize,
    /// A vacancy, and the member of the pool that takes it.
    pairs: Vec<(usize, usize)>,
}

impl Moves {
    pub(super) fn plan(&mut self, keep: &[bool]) {
        self.len = keep.iter().filter(|&&kept| kept).count();
        let vacancies = (0..self.len).filter(|&slot| !keep[slot]);
        self.pairs.clear();
        self.pairs.extend(vacancies.zip((self.len..keep.len()).filter(|&member| keep[member])));
    }

    /// Turns one value for each member of the pool into one for each survivor.
    pub fn apply<T: Copy>(&self, values: &mut Vec<T>) {
        self.pairs.iter().for_each(|&(slot, member)| values[slot] = values[member]);
        values.truncate(self.len);
    }
}

pub struct Evolution {
    survival: Box<dyn Survival>,
    size: usize,
    /// Children in each batch.
    brood: usize,
    bounds: Bounds,
    sbx: Sbx,
    mutation: Mutation,
    budget: u64,
    evaluations: u64,
    population: Population,
    result: OnceCell<Option<Population>>,
    pool: Population,
    keep: Vec<bool>,
    moves: Moves,
}

impl Evolution {
    /// Starts with `size` members, and breeds `brood` children at a time.
    pub fn start(
        survival: impl Survival + 'static,
        size: usize,
        brood: usize,
        params: &Params,
        task: &Task,
    ) -> Engine {
        Engine::Sequential(Box::new(Self {
            survival: Box::new(survival),
            size,
            brood,
            bounds: task.bounds.clone(),
            sbx: Sbx::new(params),
            mutation: Mutation::new(params, task.bounds.variables()),
            budget: task.budget,
            evaluations: 0,
            population: task.empty_population(),
            result: OnceCell::new(),
            pool: task.empty_population(),
            keep: Vec::new(),
            moves: Moves::default(),
        }))
    }

    fn fill_pool(&mut self, batch: &Population) {
        self.pool.clear();
        self.pool.f.resize(self.population.len() + batch.len());
        let (parents, children) =
            self.pool.f.flat_mut().split_at_mut(self.population.f.flat().len());
        parents.copy_from_slice(self.population.f.flat());
        children.copy_from_slice(batch.f.flat());
        self.pool.violation.extend_from_slice(&self.population.violation);
        self.pool.violation.extend_from_slice(&batch.violation);
    }

    fn move_in(&mut self, batch: &Population) {
        let (parents, population) = (self.population.len(), &mut self.population);
        population.extend_from(batch, 0..self.moves.len.saturating_sub(parents));
        for &(slot, member) in &self.moves.pairs {
            if let Some(child) = member.checked_sub(parents) {
                population.replace(slot, batch, child);
            } else {
                let n = population.x.dim();
                population.x.flat_mut().copy_within(member * n..(member + 1) * n, slot * n);
                population.f[slot].copy_from_slice(&self.pool.f[member]);
                population.violation[slot] = self.pool.violation[member];
            }
        }
        population.resize(self.moves.len);
    }
}

/// Fills `batch` with `size` points drawn uniformly from the box.
pub fn first_batch(rng: &mut Rng, bounds: &Bounds, size: usize, batch: &mut Population) {
    batch.resize(size);
    batch.x.rows_mut().for_each(|x| bounds.sample(rng, x));
}

impl Optimizer for Evolution {
    fn ask(&mut self, rng: &mut Rng, batch: &mut Population) {
        if self.population.is_empty() {
            return first_batch(rng, &self.bounds, self.size, batch);
        }
        batch.resize(self.brood);
        let mut children = batch.x.rows_mut();
        while let Some(first) = children.next() {
            let [a, b] = self.survival.mates(rng, &self.population);
            let parents = [&self.population.x[a], &self.population.x[b]];
            match children.next() {
                Some(second) => self.sbx.cross(rng, parents, &self.bounds, [first, second]),
                None => self.sbx.cross(rng, parents, &self.bounds, [first]),
            }
        }
        batch.x.rows_mut().for_each(|child| self.mutation.mutate(rng, &self.bounds, child));
    }

    fn tell(&mut self, rng: &mut Rng, batch: &Population) {
        self.evaluations += batch.len() as u64;
        self.fill_pool(batch);
        self.keep.clear();
        self.keep.resize(self.pool.len(), false);
        let progress = self.evaluations as f64 / self.budget as f64;
        self.survival.select(rng, &self.pool, progress, &mut self.keep);
        self.moves.plan(&self.keep);
        self.move_in(batch);
        self.survival.follow(&self.moves);
        self.result.take();
    }

    fn solutions(&self) -> &Population {
        let result = self.result.get_or_init(|| self.survival.result(&self.population));
        result.as_ref().unwrap_or(&self.population)
    }

    fn workings(&self) -> Workings {
        self.survival.workings(&self.population)
    }
}
