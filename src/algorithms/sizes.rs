//! Set sizes. By default every algorithm gets the same one, since hypervolume grows with it.
//!
//! With many objectives a lattice small enough to use has no interior points, so a second,
//! half-sized lattice is put around the centre (Deb and Jain, 2014).

use crate::invalid::{Invalid, grouped};
use crate::params::{Fallback, Param, Params, Range};
use crate::points::Points;
use crate::{limits, simplex};

pub const POPULATION: Param = Param {
    key: "population",
    label: "Population",
    help: "How many solutions are kept. Hypervolume grows with it, so compare equal sizes.",
    range: Range::Integer { min: 2, max: limits::SOLUTIONS as u64 },
    default: Fallback::Computed(|context| Lattice::usual(context.objectives).size() as f64),
};

pub const DIVISIONS: Param = Param {
    key: "divisions",
    label: "Divisions",
    help: "Steps along each edge of the lattice, which sets the number of solutions: 12 gives \
           91 with three objectives. Automatic gives the usual size.",
    range: Range::Integer { min: 1, max: limits::SOLUTIONS as u64 - 1 },
    default: Fallback::Automatic,
};

pub const INNER: Param = Param {
    key: "inner",
    label: "Inner divisions",
    help: "Divisions of a second lattice around the centre, for many objectives; 0 is none. \
           Automatic adds one from six objectives, unless you set the divisions.",
    range: Range::Integer { min: 0, max: 100 },
    default: Fallback::Automatic,
};

/// Lets a lattice method be sized like any other.
pub const LATTICE_POPULATION: Param = Param {
    label: "Population limit",
    help: "Takes the largest lattice with at most this many points, in place of the divisions.",
    default: Fallback::Automatic,
    ..POPULATION
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lattice {
    pub objectives: usize,
    pub divisions: usize,
    /// Divisions of the inner layer; 0 if there is none.
    pub inner: usize,
}

impl Lattice {
    pub fn usual(objectives: usize) -> Self {
        let (divisions, inner) = match objectives {
            2 => (99, 0),
            3 => (12, 0),
            4 => (8, 0),
            5 => (6, 0),
            6 => (4, 1),
            7..=10 => (3, 2),
            _ => (2, 1),
        };
        Self { objectives, divisions, inner }
    }

    /// The lattice that [`DIVISIONS`] and [`INNER`] ask for, if it has `least` points or more
    /// and is within the limit.
    pub fn from_divisions(
        params: &Params,
        objectives: usize,
        least: usize,
    ) -> Result<Self, Invalid> {
        let mut lattice = match params.optional(&DIVISIONS) {
            Some(divisions) => Self { objectives, divisions: divisions as usize, inner: 0 },
            None => Self::usual(objectives),
        };
        let outer = lattice;
        if let Some(inner) = params.optional(&INNER) {
            lattice.inner = inner as usize;
        }
        if lattice.size() > limits::SOLUTIONS as u64 {
            let (param, value, room) = match (limits::SOLUTIONS as u64).checked_sub(outer.size()) {
                Some(room) => (INNER, lattice.inner, room as usize),
                None => (DIVISIONS, lattice.divisions, limits::SOLUTIONS),
            };
            let reason = format!(
                "with {objectives} objectives that passes the limit of {} solutions; use at most {}",
                grouped(limits::SOLUTIONS as u64),
                simplex::divisions_within(objectives, room),
            );
            return Err(Invalid::new(param.key, value, reason));
        }
        if lattice.size() < least as u64 {
            let reason = format!(
                "that gives {} members and at least {least} are needed; use {} or more",
                lattice.size(),
                Self::smallest(objectives, least).divisions,
            );
            return Err(Invalid::new(DIVISIONS.key, lattice.divisions, reason));
        }
        Ok(lattice)
    }

    /// Like [`Self::from_divisions`], for an algorithm that also declares [`LATTICE_POPULATION`].
    pub fn from_params(params: &Params, objectives: usize, least: usize) -> Result<Self, Invalid> {
        let Some(limit) = params.optional(&LATTICE_POPULATION) else {
            return Self::from_divisions(params, objectives, least);
        };
        let smallest = Self::smallest(objectives, least).size();
        if (limit as u64) < smallest {
            let reason = format!("the smallest usable lattice has {smallest}; use that or more");
            return Err(Invalid::new(LATTICE_POPULATION.key, limit, reason));
        }
        let divisions = simplex::divisions_within(objectives, limit as usize);
        let room = limit as usize - simplex::lattice_size(objectives, divisions) as usize;
        let has_interior = divisions >= objectives;
        let inner = if has_interior { 0 } else { simplex::divisions_within(objectives, room) };
        Ok(Self { objectives, divisions, inner })
    }

    fn smallest(objectives: usize, least: usize) -> Self {
        let divisions = simplex::divisions_within(objectives, least.saturating_sub(1)) + 1;
        Self { objectives, divisions, inner: 0 }
    }

    pub fn size(&self) -> u64 {
        let layer = |divisions| simplex::lattice_size(self.objectives, divisions);
        layer(self.divisions).saturating_add(if self.inner > 0 { layer(self.inner) } else { 0 })
    }

    /// The outer layer in the order of [`simplex::compositions`], then the inner one.
    pub fn weights(&self) -> Points {
        let mut weights = simplex::lattice(self.objectives, self.divisions);
        if self.inner > 0 {
            let centre = 1.0 / self.objectives as f64;
            let mut inner = simplex::lattice(self.objectives, self.inner);
            inner.flat_mut().iter_mut().for_each(|weight| *weight = 0.5 * (*weight + centre));
            inner.rows().for_each(|row| weights.push(row));
        }
        weights
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_sizes_are_those_of_the_nsga3_paper() {
        for (objectives, size) in [(3, 91), (5, 210), (8, 156), (10, 275), (15, 135)] {
            let weights = Lattice::usual(objectives).weights();
            assert_eq!(weights.len(), size);
            assert!(weights.rows().all(|row| (row.iter().sum::<f64>() - 1.0).abs() < 1e-12));
        }
    }
}
