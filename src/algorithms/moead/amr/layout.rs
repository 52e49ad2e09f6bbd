//! The first reference points: an equidistant partition of the unit cube's near faces, projected
//! onto the hyperplane through the origin (the paper's section 3.3).
//!
//! Even the coarsest partition has 2^m - 1 points, and none inside the front but the centre. With
//! many objectives the usual simplex lattice is projected instead, which is our own choice.

use crate::algorithms::moead::lattice;
use crate::algorithms::sizes::{self, LATTICE_POPULATION, Lattice};
use crate::invalid::{Invalid, grouped};
use crate::params::{Param, Params};
use crate::points::Points;
use crate::{limits, math};

pub const DIVISIONS: Param = Param {
    label: "Divisions l",
    help: "Steps along each edge of the cube: 5 gives 91 reference points with three objectives. \
           Automatic comes nearest to the usual size; from six objectives it departs from the \
           paper and projects the simplex lattice.",
    ..sizes::DIVISIONS
};

/// With more, no partition of the cube comes near the usual size.
const MOST_OBJECTIVES_BY_DEFAULT: usize = 5;

#[derive(Debug, PartialEq, Eq)]
pub enum Layout {
    Cube { objectives: usize, divisions: usize },
    Simplex(Lattice),
}

impl Layout {
    pub fn from_params(params: &Params, objectives: usize) -> Result<Self, Invalid> {
        let cube = |divisions| Self::Cube { objectives, divisions };
        let finest =
            |size: u64| (1..).take_while(|&divisions| cube(divisions).size() <= size).last();
        let is_usual = objectives <= MOST_OBJECTIVES_BY_DEFAULT;
        let divisions = match (params.optional(&LATTICE_POPULATION), params.optional(&DIVISIONS)) {
            (Some(limit), _) => finest(limit as u64).filter(|_| is_usual),
            (None, Some(divisions)) => Some(divisions as usize),
            (None, None) => {
                let usual = Lattice::usual(objectives).size();
                let around = finest(usual).filter(|_| is_usual).map(|below| [below, below + 1]);
                around.into_iter().flatten().min_by_key(|&each| cube(each).size().abs_diff(usual))
            }
        };
        let Some(divisions) = divisions else {
            return lattice(params, objectives).map(Self::Simplex);
        };
        if cube(divisions).size() > limits::SOLUTIONS as u64 {
            let advice = match finest(limits::SOLUTIONS as u64) {
                Some(most) => format!("use at most {most}"),
                None => "leave it automatic".to_owned(),
            };
            let reason = format!(
                "with {objectives} objectives that passes the limit of {} solutions; {advice}",
                grouped(limits::SOLUTIONS as u64),
            );
            return Err(Invalid::new(DIVISIONS.key, divisions, reason));
        }
        Ok(cube(divisions))
    }

    /// Saturates, so it is safe to call before checking a limit.
    pub fn size(&self) -> u64 {
        match *self {
            Self::Simplex(lattice) => lattice.size(),
            Self::Cube { objectives, divisions } => {
                let grid = |side: usize| (side as u64).checked_pow(objectives as u32);
                grid(divisions + 1).zip(grid(divisions)).map_or(u64::MAX, |(all, far)| all - far)
            }
        }
    }

    pub fn points(&self) -> Points {
        let mut points = match *self {
            Self::Simplex(lattice) => lattice.weights(),
            Self::Cube { objectives, divisions } => near_faces(objectives, divisions),
        };
        project(&mut points);
        points
    }
}

/// Moves each point along (1, ..., 1) until its coordinates sum to 0.
pub fn project(points: &mut Points) {
    for point in points.rows_mut() {
        let mean = math::mean(point);
        point.iter_mut().for_each(|value| *value -= mean);
    }
}

/// The points of the cube's grid that have a zero coordinate, grouped by their first zero.
fn near_faces(objectives: usize, divisions: usize) -> Points {
    let mut values = Vec::new();
    for zero in 0..objectives {
        let steps = |axis: usize| match axis.cmp(&zero) {
            std::cmp::Ordering::Less => 1..divisions + 1,
            std::cmp::Ordering::Equal => 0..1,
            std::cmp::Ordering::Greater => 0..divisions + 1,
        };
        for mut digits in 0..(0..objectives).map(|axis| steps(axis).len()).product() {
            for range in (0..objectives).map(steps) {
                values.push((range.start + digits % range.len()) as f64 / divisions as f64);
                digits /= range.len();
            }
        }
    }
    Points::from_flat(objectives, values)
}

#[cfg(test)]
mod tests {
    use super::super::adjustment::squared_spacing;
    use super::*;

    #[test]
    fn sizes_and_spacings_are_the_papers() {
        for (objectives, divisions, size) in [(2, 4, 9), (2, 50, 101), (3, 2, 19), (3, 10, 331)] {
            let layout = Layout::Cube { objectives, divisions };
            let points = layout.points();
            assert_eq!((layout.size(), points.len()), (size, size as usize));
            assert!(points.rows().all(|point| point.iter().sum::<f64>().abs() < 1e-12));
            // One step along an axis projects to a length of sqrt((m - 1) / m) / l.
            let step = (1.0 - 1.0 / objectives as f64) / math::square(divisions as f64);
            assert!((squared_spacing(&points) - step).abs() < 1e-12);
        }
    }

    #[test]
    fn default_sizes_are_near_the_usual_ones() {
        let size = |m| Layout::from_params(&Params::default(), m).unwrap().size();
        assert_eq!([2, 3, 4, 5, 6, 15].map(size), [99, 91, 175, 211, 132, 135]);
    }
}
