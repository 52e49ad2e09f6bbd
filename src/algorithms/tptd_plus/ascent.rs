//! The result: evenly spread solutions, each then moved to where it adds most hypervolume.
//!
//! Hypervolume alone would empty the flat parts of a front, so each solution stays on a leash
//! around its even place.

use super::atlas::Atlas;
use super::spacing::{self, Cloud};
use super::survey;
use crate::algorithms::search::Found;
use crate::algorithms::tptd::plane::Plane;
use crate::indicators::Movable;
use crate::points::Points;
use crate::population::{Bounds, Population};
use crate::rng::Rng;
use crate::{math, pareto};

/// In normalised units; the usual choice, and the TPTD paper's.
const REFERENCE: f64 = 1.1;

pub struct Ascent {
    pub set: Population,
    /// Each member's even place, normalised.
    pub homes: Points,
    /// The mean distance between neighbouring homes.
    pub spacing: f64,
    leash: f64,
    places: Movable,
    neighbours: Vec<Vec<usize>>,
    /// Turns taken so far. The members take them in order.
    turn: usize,
    /// The least contribution in the last round of turns, and so far in this one.
    least: (f64, f64),
}

impl Ascent {
    /// `atlas` is not empty. `leash` is in units of the spacing.
    pub fn new(atlas: &Atlas, size: usize, leash: f64) -> Self {
        let (m, size) = (atlas.members.f.dim(), size.min(atlas.members.len()));
        let places = atlas.plane.normalised(&atlas.members.f);
        let (homes, mut members) = spacing::centres(&places, size);
        let mut cloud = Cloud::new(&homes);
        // An extreme can be a cusp that small moves never reach, so its share starts from it.
        for axis in 0..m {
            let extreme = math::argmin(places.rows().map(|place| place[axis])).unwrap_or(0);
            members[cloud.nearest(&places[extreme], 1)[0]] = extreme;
        }
        let mut set = Population::new(atlas.members.x.dim(), m);
        set.extend_from(&atlas.members, members);

        let nearest = homes.rows().map(|home| cloud.nearest(home, 3 * m + 1).split_off(1));
        let neighbours: Vec<_> = nearest.collect();
        let gaps = homes.rows().zip(&neighbours).map(|(home, near)| {
            near.first().map_or(1.0, |&other| math::distance(home, &homes[other]))
        });
        let spacing = gaps.sum::<f64>() / size as f64;
        let places = Movable::new(atlas.plane.normalised(&set.f), vec![REFERENCE; m]);
        Self {
            set,
            homes,
            spacing,
            leash: leash * spacing,
            places,
            neighbours,
            turn: 0,
            least: (0.0, f64::INFINITY),
        }
    }

    fn member(&self) -> usize {
        self.turn % self.set.len()
    }

    /// Overwrites `x` with a small move of the member whose turn it is, along the front.
    pub fn propose(&self, rng: &mut Rng, bounds: &Bounds, x: &mut [f64]) {
        let (own, near) = (&self.set.x[self.member()], &self.neighbours[self.member()]);
        x.copy_from_slice(own);
        if near.is_empty() || rng.chance(0.1) {
            return survey::jump(rng, bounds, x);
        }
        // The more turns a member has had, the finer the moves that are still worth trying.
        let scales = (self.turn / self.set.len() + 8).ilog2() as usize;
        let reach = 0.6 / f64::from(1 << rng.below(scales));
        for _ in 0..1 + rng.below(2) {
            let other = near[rng.below(near.len())];
            survey::shift(x, own, &self.set.x[other], rng.between(-reach, reach));
        }
        survey::clip(bounds, x);
    }

    /// Takes the best of the proposed moves and passes the turn on. The move may lose `slack`
    /// times the least contribution, which lets the set leave an arrangement that is only
    /// locally best (threshold accepting; Dueck and Scheuer, 1990).
    pub fn decide(&mut self, plane: &Plane, moves: &Population, slack: f64) {
        let member = self.member();
        self.turn += 1;
        // Measured on the target plane, so that the leash never holds back convergence.
        let home = Plane::project(&self.homes[member]);
        let leash = math::max(self.leash, plane.miss(&self.set.f[member], &home));
        // The few members at the rim contribute far more, and would lose what they cannot regain.
        let present = self.places.contribution(member);
        self.least.1 = math::min(self.least.1, present);
        let enough = present - slack * self.least.0;
        if self.member() == 0 {
            self.least = (self.least.1, f64::INFINITY);
        }
        let mut best = (self.places.points()[member].to_vec(), enough);
        let origin = self.set.f[member].to_vec();
        for (candidate, place) in plane.normalised(&moves.f).rows().enumerate() {
            let (violation, own) = (moves.violation[candidate], self.set.violation[member]);
            let is_retreat = pareto::dominates(&origin, &moves.f[candidate]) && violation == own;
            if violation > own || is_retreat || plane.miss(&moves.f[candidate], &home) > leash {
                continue;
            }
            self.places.place(member, place);
            let contribution = self.places.contribution(member);
            if contribution > best.1 || violation < own {
                best = (place.to_vec(), contribution);
                self.set.replace(member, moves, candidate);
            }
        }
        self.places.place(member, &best.0);
    }

    pub fn replace(&mut self, plane: &Plane, member: usize, found: &Found) {
        found.overwrite(&mut self.set, member);
        self.places.place(member, &plane.normalise(&found.f));
    }
}
