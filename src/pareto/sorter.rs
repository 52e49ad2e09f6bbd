//! Non-dominated sorting.
//!
//! Distinct points are visited in lexicographic order, so each comes after all that dominate it.
//! With two or three objectives a binary search over the fronts then finds its rank (Jensen, 2003;
//! Zhang et al., 2015), in O(N log N) and O(N log² N) comparisons. More objectives use bitsets.

use super::bitsets::Bitsets;
use super::{Order, Staircase};
use crate::points::Points;
use crate::population::Population;

/// The best fronts of a set: the fewest that hold the number of members asked for.
#[derive(Clone, Debug, Default)]
pub struct Ranking {
    ranks: Vec<usize>,
    members: Vec<usize>,
    /// Where each front ends in `members`.
    ends: Vec<usize>,
}

impl Ranking {
    /// Each member's front, from 0. Members left unsorted share the rank after the last front.
    pub fn ranks(&self) -> &[usize] {
        &self.ranks
    }

    /// The members of each front in ascending order, best front first.
    pub fn fronts(&self) -> impl DoubleEndedIterator<Item = &[usize]> + ExactSizeIterator {
        (0..self.ends.len()).map(|rank| {
            let start = if rank == 0 { 0 } else { self.ends[rank - 1] };
            &self.members[start..self.ends[rank]]
        })
    }

    /// Groups the members by `ranks`, which must be exact as far as the `enough` best need.
    fn group(&mut self, enough: usize) {
        self.ends.clear();
        self.ends.resize(self.ranks.iter().max().map_or(0, |worst| worst + 1), 0);
        self.ranks.iter().for_each(|&rank| self.ends[rank] += 1);
        // Sizes become starts here, and starts become ends as the members are filed.
        let (mut total, mut fronts) = (0, 0);
        while fronts < self.ends.len() && total < enough {
            total += std::mem::replace(&mut self.ends[fronts], total);
            fronts += 1;
        }
        self.ends.truncate(fronts);
        self.members.resize(total, 0);
        for (member, rank) in self.ranks.iter_mut().enumerate() {
            if let Some(end) = self.ends.get_mut(*rank) {
                self.members[*end] = member;
                *end += 1;
            } else {
                *rank = fronts;
            }
        }
    }
}

/// Counts the points in each front, and closes the fronts that turn out not to be needed.
#[derive(Clone, Debug, Default)]
pub(super) struct Tally {
    sizes: Vec<usize>,
    total: usize,
    enough: usize,
}

impl Tally {
    fn restart(&mut self, enough: usize) {
        self.sizes.clear();
        (self.total, self.enough) = (0, enough);
    }

    /// The number of open fronts.
    #[inline]
    pub fn fronts(&self) -> usize {
        self.sizes.len()
    }

    /// Counts a point, and says whether its front is open.
    #[inline]
    pub fn admit(&mut self, rank: usize) -> bool {
        if rank >= self.sizes.len() {
            if self.total >= self.enough {
                return false;
            }
            self.sizes.push(0);
        }
        self.sizes[rank] += 1;
        self.total += 1;
        if let Some(last) = self.sizes.pop_if(|last| self.total - *last >= self.enough) {
            self.total -= last;
        }
        true
    }
}

/// Sorts sets into fronts. It keeps its buffers, so sorting another set allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Sorter {
    ranking: Ranking,
    /// The members being sorted, and their order.
    chosen: Vec<usize>,
    order: Order,
    /// Their distinct points in lexicographic order, row by row, and the rank of each.
    distinct: Vec<f64>,
    distinct_ranks: Vec<usize>,
    tally: Tally,
    lowest: Vec<f64>,
    staircases: Vec<Staircase>,
    bitsets: Bitsets,
}

impl Sorter {
    /// Finds fronts until they hold `enough` points, or all. Duplicates share a front.
    pub fn rank_points(&mut self, points: &Points, enough: usize) -> &Ranking {
        self.chosen.clear();
        self.chosen.extend(0..points.len());
        self.rank_chosen(points, enough);
        self.ranking.group(enough);
        &self.ranking
    }

    /// The same, feasibility first: after the feasible fronts comes one for each violation, from
    /// the least up to that of failed evaluations.
    pub fn rank(&mut self, population: &Population, enough: usize) -> &Ranking {
        let members = 0..population.len();
        self.chosen.clear();
        self.chosen.extend(members.clone().filter(|&member| population.is_feasible(member)));
        self.rank_chosen(&population.f, enough);

        self.chosen.clear();
        self.chosen.extend(members.filter(|&member| !population.is_feasible(member)));
        self.order.sort(self.chosen.len(), |at| population.violation[self.chosen[at]]);
        let (mut fronts, mut violation) = (self.tally.fronts(), 0.0);
        for member in self.order.iter().map(|at| self.chosen[at]) {
            fronts += usize::from(population.violation[member] != violation);
            violation = population.violation[member];
            self.ranking.ranks[member] = fronts - 1;
        }
        self.ranking.group(enough);
        &self.ranking
    }

    fn rank_chosen(&mut self, points: &Points, enough: usize) {
        let dim = points.dim();
        self.ranking.ranks.resize(points.len(), 0);
        self.order.sort_rows(self.chosen.len(), |at| &points[self.chosen[at]]);
        self.distinct.clear();
        let (mut count, mut previous) = (0, &[][..]);
        for member in self.order.iter().map(|at| self.chosen[at]) {
            if points[member] != *previous {
                previous = &points[member];
                self.distinct.extend(previous.iter().copied());
                count += 1;
            }
            // Until the ranks are known, this holds the member's place among the distinct points.
            self.ranking.ranks[member] = count - 1;
        }

        self.tally.restart(enough);
        self.distinct_ranks.clear();
        self.distinct_ranks.resize(count, 0);
        match dim {
            2 => self.sweep_2d(),
            3 => self.sweep_3d(),
            _ => self.bitsets.rank(&self.distinct, dim, &mut self.tally, &mut self.distinct_ranks),
        }
        for &member in &self.chosen {
            self.ranking.ranks[member] = self.distinct_ranks[self.ranking.ranks[member]];
        }
    }

    /// A front dominates a later point if its lowest second objective is no higher.
    fn sweep_2d(&mut self) {
        self.lowest.resize(self.distinct_ranks.len(), 0.0);
        for (&[_, y], rank) in self.distinct.as_chunks().0.iter().zip(&mut self.distinct_ranks) {
            *rank = self.lowest[..self.tally.fronts()].partition_point(|&lowest| lowest <= y);
            if self.tally.admit(*rank) {
                self.lowest[*rank] = y;
            }
        }
    }

    /// A front dominates a later point if its staircase in the other two objectives covers it.
    fn sweep_3d(&mut self) {
        self.staircases.iter_mut().for_each(Staircase::clear);
        for (&[_, y, z], rank) in self.distinct.as_chunks().0.iter().zip(&mut self.distinct_ranks) {
            let (mut beyond, mut place) = (self.tally.fronts(), 0);
            while *rank < beyond {
                let middle = (*rank + beyond - 1) / 2;
                match self.staircases[middle].place([y, z]) {
                    Some(found) => (beyond, place) = (middle, found),
                    None => *rank = middle + 1,
                }
            }
            if self.tally.admit(*rank) {
                if *rank == self.staircases.len() {
                    self.staircases.push(Staircase::default());
                }
                self.staircases[*rank].insert(place, [y, z]);
            }
        }
    }
}
