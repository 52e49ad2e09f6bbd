//! For each subproblem, those with the nearest vectors, itself included.

use super::KdTree;
use crate::params::{Fallback, Param, Range};
use crate::points::Points;

pub const NEIGHBOURS: Param = Param {
    key: "neighbours",
    label: "Neighbourhood size T",
    help: "How many subproblems, at most, share parents and children with each one.",
    range: Range::Integer { min: 2, max: 500 },
    default: Fallback::Number(20.0),
};

/// Each is found when first needed, which keeps the start of a large run quick.
pub struct Neighbourhoods {
    vectors: Points,
    tree: KdTree,
    size: usize,
    lists: Vec<Vec<u32>>,
}

impl Neighbourhoods {
    pub fn new(vectors: Points, size: usize) -> Self {
        let lists = vec![Vec::new(); vectors.len()];
        Self { tree: KdTree::new(&vectors), vectors, size, lists }
    }

    /// The same size of neighbourhood, among other vectors.
    pub fn rebuild(&mut self, vectors: Points) {
        *self = Self::new(vectors, self.size);
    }

    #[inline]
    pub fn of(&mut self, subproblem: usize) -> &[u32] {
        if self.lists[subproblem].is_empty() {
            self.find(subproblem);
        }
        &self.lists[subproblem]
    }

    #[cold]
    fn find(&mut self, subproblem: usize) {
        let (query, mut found) = (&self.vectors[subproblem], Vec::with_capacity(self.size));
        self.tree.several_nearest(query, self.size - 1, |other| other != subproblem, &mut found);
        let members = std::iter::once(subproblem).chain(found.iter().map(|near| near.0));
        self.lists[subproblem] = members.map(|member| member as u32).collect();
    }
}
