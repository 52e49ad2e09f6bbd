//! Non-domination levels of a pool that gains and loses one member at a time.
//!
//! A newcomer takes one pass. Only a removal that lets another member rise needs a full sort.

use std::cmp::Ordering;

use super::Moves;
use crate::pareto::{self, Sorter};
use crate::population::Population;

#[derive(Default)]
pub struct Levels {
    ranks: Vec<usize>,
    /// A removal has let other members rise.
    is_stale: bool,
    sorter: Sorter,
    /// The level and the index of each member that the newcomer beats.
    beaten: Vec<(usize, usize)>,
}

fn beats(pool: &Population, a: usize, b: usize) -> bool {
    pareto::compare(pool, a, b).is_lt()
}

impl Levels {
    /// Each member's level from 0, feasibility first.
    pub fn ranks(&self) -> &[usize] {
        &self.ranks
    }

    /// The members of the worst level.
    pub fn last(&self) -> impl Iterator<Item = usize> + Clone {
        let worst = self.ranks.iter().copied().max();
        (0..self.ranks.len()).filter(move |&member| Some(self.ranks[member]) == worst)
    }

    /// Takes in the members at the end of `pool` that are new.
    pub fn admit(&mut self, pool: &Population) {
        let child = pool.len() - 1;
        if self.is_stale || self.ranks.len() != child {
            self.ranks.clear();
            self.ranks.extend_from_slice(self.sorter.rank(pool, pool.len()).ranks());
            self.is_stale = false;
            return;
        }
        let mut rank = 0;
        self.beaten.clear();
        for (member, &level) in self.ranks.iter().enumerate() {
            match pareto::compare(pool, member, child) {
                Ordering::Less => rank = rank.max(level + 1),
                Ordering::Greater => self.beaten.push((level, member)),
                Ordering::Equal => {}
            }
        }
        self.ranks.push(rank);
        self.sink(pool, child);
    }

    /// A member sinks one level if something that has just arrived on its own level beats it.
    fn sink(&mut self, pool: &Population, child: usize) {
        if self.beaten.iter().all(|&(level, _)| level > self.ranks[child]) {
            return;
        }
        self.beaten.sort_unstable();
        let mut arrivals = vec![child];
        for (level, members) in (self.ranks[child]..).zip(self.beaten.chunk_by(|a, b| a.0 == b.0)) {
            if members[0].0 != level {
                break;
            }
            let sinks = |&member: &usize| arrivals.iter().any(|&new| beats(pool, new, member));
            arrivals = members.iter().map(|&(_, member)| member).filter(sinks).collect();
            arrivals.iter().for_each(|&member| self.ranks[member] += 1);
        }
    }

    /// Keeps all of `pool` but `loser`.
    pub fn dismiss(&mut self, pool: &Population, loser: usize, keep: &mut [bool]) {
        keep.fill(true);
        keep[loser] = false;
        let (ranks, level) = (&self.ranks, self.ranks[loser]);
        let on = |level| (0..pool.len()).filter(move |&member| ranks[member] == level);
        let rises = |member| {
            beats(pool, loser, member)
                && !on(level).any(|other| other != loser && beats(pool, other, member))
        };
        self.is_stale = on(level + 1).any(rises);
    }

    pub fn follow(&mut self, moves: &Moves) {
        moves.apply(&mut self.ranks);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::Rng;

    #[test]
    fn levels_always_agree_with_a_full_sort() {
        let (mut rng, mut levels, mut moves) = (Rng::new(1), Levels::default(), Moves::default());
        let mut pool = Population::new(1, 3);
        for _ in 0..2_000 {
            let f = [(); 3].map(|()| rng.below(5) as f64);
            pool.push(&[0.0], &f, rng.below(12).saturating_sub(9) as f64);
            levels.admit(&pool);
            assert_eq!(levels.ranks(), Sorter::default().rank(&pool, pool.len()).ranks());
            if pool.len() > 12 {
                let (loser, mut keep) = (rng.below(13), [false; 13]);
                levels.dismiss(&pool, loser, &mut keep);
                moves.plan(&keep);
                levels.follow(&moves);
                pool.replace(loser, &pool.clone(), 12);
                pool.resize(12);
            }
        }
    }
}
