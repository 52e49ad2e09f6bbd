//! Non-dominated sorting in any number of objectives, by intersecting sets of bits (after Moreno
//! et al., 2021).
//!
//! The points that dominate a point are those that come before it in the order of every objective.
//! They are found for one block of candidates at a time, so memory is O(mN), and time is
//! O(mN log N + mN² / 64).

use super::Order;
use super::sorter::Tally;

const WORDS: usize = 8;
const BLOCK: usize = 64 * WORDS;

/// A subset of one block of points.
#[derive(Clone, Copy, Debug, Default)]
struct Subset([u64; WORDS]);

impl Subset {
    #[inline(always)]
    fn insert(&mut self, at: usize) {
        self.0[at / 64] |= 1 << (at % 64);
    }

    #[inline(always)]
    fn intersect(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a &= b);
    }

    #[inline(always)]
    fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(0, |any, (a, b)| any | a & b) != 0
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Bitsets {
    order: Order,
    /// For each objective after the first, the points from the current block on, in its order.
    columns: Vec<Vec<usize>>,
    /// For each point, those of the block that are no worse in any of these objectives.
    dominators: Vec<Subset>,
    /// For each front, its points in the block.
    fronts: Vec<Subset>,
}

impl Bitsets {
    /// Raises `ranks` from 0 for `rows`, which are distinct and in lexicographic order.
    pub fn rank(&mut self, rows: &[f64], dim: usize, tally: &mut Tally, ranks: &mut [usize]) {
        let len = ranks.len();
        self.columns.resize(dim - 1, Vec::new());
        for (column, objective) in self.columns.iter_mut().zip(1..) {
            self.order.sort(len, |point| rows[point * dim + objective]);
            column.clear();
            column.extend(self.order.iter());
        }
        for start in (0..len).step_by(BLOCK) {
            self.find_dominators(start, len);
            self.fronts.clear();
            // A point joins `fronts` after its own turn, which accounts for the first objective.
            for (at, (rank, dominators)) in
                ranks[start..].iter_mut().zip(&self.dominators).enumerate()
            {
                let mut candidates = (*rank..self.fronts.len()).rev();
                if let Some(worst) = candidates.find(|&front| self.fronts[front].meets(dominators))
                {
                    *rank = worst + 1;
                }
                if at < BLOCK && tally.admit(*rank) {
                    if *rank >= self.fronts.len() {
                        self.fronts.resize(*rank + 1, Subset::default());
                    }
                    self.fronts[*rank].insert(at);
                }
            }
        }
    }

    fn find_dominators(&mut self, start: usize, len: usize) {
        self.dominators.clear();
        self.dominators.resize(len - start, Subset([u64::MAX; WORDS]));
        for column in &mut self.columns {
            let mut seen = Subset::default();
            column.retain(|&point| {
                let at = point - start;
                self.dominators[at].intersect(&seen);
                if at < BLOCK {
                    seen.insert(at);
                }
                at >= BLOCK
            });
        }
    }
}
