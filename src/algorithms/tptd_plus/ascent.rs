//! The result: evenly spread solutions, each then moved to where it adds most hypervolume.
//!
//! Hypervolume alone would empty the flat parts of a front, so each solution stays on a leash
//! around its even place, its home. Small moves cannot change how many solutions a region has,
//! so between climbs a home can be moved across the front, and the better outcome kept.

use super::atlas::Atlas;
use super::placement::Placement;
use super::{spacing, survey};
use crate::algorithms::search::Found;
use crate::algorithms::tptd::plane::Plane;
use crate::indicators::{self, Effort, Movable};
use crate::points::Points;
use crate::population::{Bounds, Population};
use crate::rng::Rng;
use crate::{math, pareto, sorting};

/// In normalised units; the usual choice, and the TPTD paper's.
const REFERENCE: f64 = 1.1;
/// A placement's squared error may be this multiple of the first's: 2.5% more in distance.
const UNEVENNESS: f64 = 1.05;
/// Relocations drawn in search of one that is even enough.
const RELOCATIONS: u32 = 8;

pub struct Ascent {
    pub set: Population,
    pub placement: Placement,
    /// The mean distance between neighbours in the first placement.
    pub spacing: f64,
    squared_leash: f64,
    largest_error: f64,
    places: Movable,
    /// Turns taken so far. The members take them in order.
    turn: usize,
    /// The contributions so far in this round of turns, and the lower quartile of the last round's.
    contributions: Vec<f64>,
    quartile: f64,
    /// What each move proposed in this turn may lose.
    slacks: Vec<f64>,
    best: Option<Outcome>,
}

/// The end of a climb.
struct Outcome {
    set: Population,
    placement: Placement,
    /// The total violation, then the negated hypervolume.
    cost: (f64, f64),
}

impl Ascent {
    /// `atlas` is not empty. `leash` is in units of the spacing.
    pub fn new(atlas: &Atlas, size: usize, leash: f64) -> Self {
        let (m, size) = (atlas.members.f.dim(), size.min(atlas.members.len()));
        let places = atlas.plane.normalised(&atlas.members.f);
        let centres = spacing::centres(&places, Points::from_rows(m, places.rows().take(size)), 50);
        let largest_error = UNEVENNESS * centres.error;
        let placement = Placement::new(centres);
        let mut members = placement.anchors.clone();
        let mut cloud = spacing::Cloud::new(&placement.homes);
        // An extreme can be a cusp that small moves never reach, so its share starts from it.
        for axis in 0..m {
            let extreme = math::argmin(places.rows().map(|place| place[axis])).unwrap_or(0);
            members[cloud.nearest(&places[extreme], 1)[0]] = extreme;
        }
        let mut set = Population::new(atlas.members.x.dim(), m);
        set.extend_from(&atlas.members, members);
        let spacing = placement.spacing();
        Self {
            places: Movable::new(atlas.plane.normalised(&set.f), vec![REFERENCE; m]),
            set,
            placement,
            spacing,
            squared_leash: math::square(leash * spacing),
            largest_error,
            turn: 0,
            contributions: Vec::new(),
            quartile: 0.0,
            slacks: Vec::new(),
            best: None,
        }
    }

    fn member(&self) -> usize {
        self.turn % self.set.len()
    }

    fn stray(&self, member: usize, home: usize) -> f64 {
        self.placement.stray(&self.places.points()[member], home)
    }

    /// A member that starts or is polished beyond its leash may stay as far out, but no farther.
    fn squared_leash(&self, member: usize) -> f64 {
        math::max(self.squared_leash, self.stray(member, member))
    }

    /// Overwrites `x` with a small move of the member whose turn it is, along the front.
    ///
    /// The move may lose `heat` times a small contribution on average, which lets the set leave an
    /// arrangement that is only locally best (annealing; Kirkpatrick et al., 1983).
    pub fn propose(
        &mut self,
        rng: &mut Rng,
        atlas: &Atlas,
        bounds: &Bounds,
        heat: f64,
        x: &mut [f64],
    ) {
        let member = self.member();
        let (own, near) = (&self.set.x[member], &self.placement.neighbours[member]);
        x.copy_from_slice(own);
        if near.is_empty() || rng.chance(0.1) {
            // A jump that loses has most likely left the front.
            self.slacks.push(0.0);
            return survey::jump(rng, bounds, x);
        }
        let is_hot = heat > 0.0;
        let slack =
            if is_hot { -heat * self.quartile * math::ln(1.0 - rng.uniform()) } else { 0.0 };
        self.slacks.push(slack);
        // The more turns a member has had, the finer the moves that are still worth trying.
        // While losses are accepted, only the coarse ones change anything.
        let scales = if is_hot { 3 } else { (self.turn / self.set.len() + 8).ilog2() };
        let reach = 0.6 / f64::from(1 << rng.below(scales as usize));
        for _ in 0..1 + rng.below(2) {
            let other = near[rng.below(near.len())];
            let share = rng.between(0.0, reach);
            // Steps towards a neighbour average out errors, so they are the more frequent.
            if rng.chance(0.65) {
                survey::shift(x, own, &self.set.x[other], share);
            } else if is_hot {
                // A step away from a neighbour magnifies the errors of both. With losses accepted
                // that would compound until the set left the front, so the atlas gives the direction.
                let anchor = |home: usize| &atlas.members.x[self.placement.anchors[home]];
                survey::shift(x, anchor(member), anchor(other), -share);
            } else {
                survey::shift(x, own, &self.set.x[other], -share);
            }
        }
        survey::clip(bounds, x);
    }

    /// Takes each proposed move that loses less than its slack, and passes the turn on.
    pub fn decide(&mut self, plane: &Plane, moves: &Population) {
        let member = self.member();
        let leash = self.squared_leash(member);
        let mut held = (self.places.points()[member].to_vec(), self.places.contribution(member));
        self.pass_turn(held.1);
        let origin = self.set.f[member].to_vec();
        for (candidate, f) in moves.f.rows().enumerate() {
            let (violation, own) = (moves.violation[candidate], self.set.violation[member]);
            if violation > own || violation == own && pareto::dominates(&origin, f) {
                continue;
            }
            let place = plane.normalise(f);
            if self.placement.stray(&place, member) <= leash {
                self.places.place(member, &place);
                let contribution = self.places.contribution(member);
                let enough = math::max(0.0, held.1 - self.slacks[candidate]);
                if contribution > enough || violation < own {
                    held = (place, contribution);
                    self.set.replace(member, moves, candidate);
                }
            }
        }
        self.slacks.clear();
        self.places.place(member, &held.0);
        self.trade_homes(plane, member);
    }

    fn pass_turn(&mut self, contribution: f64) {
        self.turn += 1;
        self.contributions.push(contribution);
        if self.member() == 0 {
            // The few members at the rim contribute far more, and would distort a mean.
            sorting::sort_by(&mut self.contributions, f64::total_cmp);
            self.quartile = self.contributions[self.contributions.len() / 4];
            self.contributions.clear();
        }
    }

    /// Untangles leashes: swaps `member` with a neighbour if that shortens the longer of the two.
    fn trade_homes(&mut self, plane: &Plane, member: usize) {
        let own = self.stray(member, member);
        let is_tangled = |&&other: &&usize| {
            let there = self.stray(member, other);
            there < own && self.stray(other, member) < math::max(own, self.stray(other, other))
        };
        if let Some(&other) = self.placement.neighbours[member].iter().find(is_tangled) {
            let [first, second] = [member, other].map(|index| Found::member(&self.set, index));
            self.replace(plane, member, &second);
            self.replace(plane, other, &first);
        }
    }

    /// Ends a climb: returns to the best outcome so far, unless this one is better.
    pub fn keep_best(&mut self, plane: &Plane) {
        let reference = vec![REFERENCE; self.set.f.dim()];
        let volume = indicators::volume(self.places.points(), &reference, Effort::Frame).value;
        let cost = (self.set.violation.iter().sum(), -volume);
        match &self.best {
            Some(best) if best.cost <= cost => {
                (self.set, self.placement) = (best.set.clone(), best.placement.clone());
                self.places = Movable::new(plane.normalised(&self.set.f), reference);
            }
            _ => {
                let (set, placement) = (self.set.clone(), self.placement.clone());
                self.best = Some(Outcome { set, placement, cost });
            }
        }
    }

    /// Moves a member that adds little, and its home, to a point of the atlas that adds much, and
    /// lets the homes even out again. Changes nothing if no such placement is even enough.
    pub fn relocate(&mut self, rng: &mut Rng, atlas: &Atlas) {
        let places = atlas.plane.normalised(&atlas.members.f);
        for _ in 0..RELOCATIONS {
            let (member, destination) = self.draw_relocation(rng, &places);
            let mut homes = self.placement.homes.clone();
            homes[member].copy_from_slice(&places[destination]);
            let centres = spacing::centres(&places, homes, 10);
            if centres.error > self.largest_error {
                continue;
            }
            let leashes: Vec<f64> = (0..self.set.len()).map(|i| self.squared_leash(i)).collect();
            self.placement = Placement::new(centres);
            self.replace(&atlas.plane, member, &Found::member(&atlas.members, destination));
            for (member, leash) in leashes.into_iter().enumerate() {
                if self.stray(member, member) > leash {
                    let anchor = Found::member(&atlas.members, self.placement.anchors[member]);
                    self.replace(&atlas.plane, member, &anchor);
                }
            }
            return;
        }
    }

    /// A member and one of `places`, by tournaments of random size, so that trials differ.
    fn draw_relocation(&mut self, rng: &mut Rng, places: &Points) -> (usize, usize) {
        let mut draw = |sizes: usize, count: usize| -> Vec<usize> {
            (0..1 << rng.below(sizes)).map(|_| rng.below(count)).collect()
        };
        let (members, destinations) = (draw(5, self.set.len()), draw(7, places.len()));
        let least = math::argmin(members.iter().map(|&member| self.places.contribution(member)));
        let member = members[least.unwrap_or(0)];
        let own = self.places.points()[member].to_vec();
        let most = math::argmax(destinations.iter().map(|&destination| {
            self.places.place(member, &places[destination]);
            self.places.contribution(member)
        }));
        self.places.place(member, &own);
        (member, destinations[most.unwrap_or(0)])
    }

    pub fn replace(&mut self, plane: &Plane, member: usize, found: &Found) {
        found.overwrite(&mut self.set, member);
        self.places.place(member, &plane.normalise(&found.f));
    }
}
