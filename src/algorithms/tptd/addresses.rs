//! Addresses (Eq. 18 and 19), their initial targets (Eq. 20) and relocation (Eq. 23 and 24).

use std::cmp::Reverse;

use crate::algorithms::sizes::Lattice;
use crate::points::Points;
use crate::simplex;
use crate::sorting;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// The corner of this objective.
    Vertex(usize),
    Boundary,
    Interior,
}

pub struct Addresses {
    /// The whole numbers a' of the outer lattice, sorted. An inner layer's addresses follow them.
    counts: Vec<Vec<usize>>,
    weights: Points,
}

/// How many addresses are on the boundary and how many inside, without listing them.
pub fn census(lattice: &Lattice) -> (u64, u64) {
    let m = lattice.objectives;
    let outer = simplex::lattice_size(m, lattice.divisions);
    let inside = lattice.divisions.checked_sub(m).map_or(0, |rest| simplex::lattice_size(m, rest));
    (outer - inside - m as u64, inside + (lattice.size() - outer))
}

impl Addresses {
    pub fn new(lattice: &Lattice) -> Self {
        let counts = simplex::compositions(lattice.objectives, lattice.divisions).collect();
        Self { counts, weights: lattice.weights() }
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    pub fn face(&self, address: usize) -> Face {
        let weights = &self.weights[address];
        match weights.iter().position(|&weight| weight == 1.0) {
            Some(objective) => Face::Vertex(objective),
            None if weights.contains(&0.0) => Face::Boundary,
            None => Face::Interior,
        }
    }

    pub fn on(&self, face: Face) -> Vec<usize> {
        (0..self.len()).filter(|&address| self.face(address) == face).collect()
    }

    /// Numbers that identify the address, from which its searches are seeded.
    pub fn name(&self, address: usize) -> impl Iterator<Item = u64> {
        self.weights[address].iter().map(|weight| weight.to_bits())
    }

    /// Eq. 20: each address as a mixture of the vertices' targets.
    pub fn initial_targets(&self, corners: &Points) -> Points {
        let mut targets = Points::zeros(corners.dim(), self.len());
        for (target, weights) in targets.rows_mut().zip(self.weights.rows()) {
            for (corner, weight) in corners.rows().zip(weights) {
                target.iter_mut().zip(corner).for_each(|(t, corner)| *t += weight * corner);
            }
        }
        targets
    }

    /// Eq. 23: moves each interior target by `eta` times the sum of its guides' moves.
    /// An inner layer has no lattice neighbours, and stays.
    pub fn relocate(&self, initial: &Points, targets: &mut Points, eta: f64) {
        let mut interior = self.on(Face::Interior);
        interior.retain(|&address| address < self.counts.len());
        // A guide is always farther from the centre, so this order has it in place beforehand.
        let remoteness = |address: usize| self.counts[address].iter().map(|a| a * a).sum::<usize>();
        sorting::sort_by(&mut interior, |&a, &b| remoteness(b).cmp(&remoteness(a)));
        for address in interior {
            for guide in guides(&self.counts[address]) {
                let guide = self.counts.binary_search(&guide).expect("guides are addresses");
                for i in 0..targets.dim() {
                    targets[address][i] += eta * (targets[guide][i] - initial[guide][i]);
                }
            }
        }
    }
}

/// Eq. 24: the neighbours of an interior address that lie towards its nearest boundary.
fn guides(address: &[usize]) -> Vec<Vec<usize>> {
    let all = || 0..address.len();
    let moved = |from: usize, to: usize| {
        let mut guide = address.to_vec();
        guide[from] -= 1;
        guide[to] += 1;
        guide
    };
    let least = all().min_by_key(|&j| address[j]).expect("addresses are not empty");
    let most = all().min_by_key(|&j| Reverse(address[j])).expect("addresses are not empty");
    match all().filter(|&j| address[j] == address[least]).count() {
        ties if ties == address.len() => Vec::new(),
        1 => all().filter(|&p| p != least).map(|p| moved(least, p)).collect(),
        _ => all().filter(|&k| k != most).map(|k| moved(k, most)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn guides_follow_equation_24() {
        assert!(guides(&[4, 4, 4]).is_empty());
        assert_eq!(guides(&[2, 2, 8]), [[1, 2, 9], [2, 1, 9]]);
        assert_eq!(guides(&[1, 5, 6]), [[0, 6, 6], [0, 5, 7]]);
    }

    #[test]
    fn the_census_agrees_with_the_list() {
        for objectives in 2..=6 {
            for (divisions, inner) in [(1, 0), (2, 1), (5, 0), (7, 2)] {
                let lattice = Lattice { objectives, divisions, inner };
                let count = |face| Addresses::new(&lattice).on(face).len() as u64;
                assert_eq!(census(&lattice), (count(Face::Boundary), count(Face::Interior)));
            }
        }
    }

    #[test]
    fn a_boundary_move_spreads_inwards_and_fades() {
        let addresses = Addresses::new(&Lattice { objectives: 3, divisions: 12, inner: 0 });
        let initial = Points::zeros(3, addresses.len());
        let mut targets = initial.clone();
        addresses.on(Face::Boundary).into_iter().for_each(|address| targets[address][0] = 1.0);
        addresses.relocate(&initial, &mut targets, 0.4);
        // By hand: each ring has two guides in the ring outside it, so it moves 0.8 times as far.
        for (address, expected) in [([1, 5, 6], 0.8), ([2, 5, 5], 0.64), ([4, 4, 4], 0.0)] {
            let index = addresses.counts.binary_search(&address.to_vec()).unwrap();
            assert!((targets[index][0] - expected).abs() < 1e-12, "{address:?}");
        }
    }
}
