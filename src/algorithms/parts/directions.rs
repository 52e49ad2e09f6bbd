//! Directions from the ideal point, and the one nearest in angle to a solution.

use super::{KdTree, Row, Scale, feasible_rows, raise};
use crate::algorithms::{Geometry, Tone, Workings};
use crate::math;
use crate::points::Points;
use crate::population::Population;

pub struct Directions {
    /// Of length 1.
    pub units: Points,
    tree: KdTree,
}

/// Where a point lies, relative to its nearest direction.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub direction: usize,
    /// The point's distance from the origin.
    pub length: f64,
    /// The squared distance between the two on the unit sphere.
    chord: f64,
}

impl Bearing {
    /// The distance from the direction's line.
    #[inline]
    pub fn across(&self) -> f64 {
        self.length * (self.chord * (1.0 - 0.25 * self.chord)).abs().sqrt()
    }

    #[inline]
    pub fn angle(&self) -> f64 {
        angle(self.chord)
    }
}

/// From the squared distance between two unit vectors. Unlike an arc cosine it is exact near 0.
#[inline]
fn angle(chord: f64) -> f64 {
    2.0 * math::asin(math::min(0.5 * chord.sqrt(), 1.0))
}

/// Scales `vector` to length 1 and returns its old length. Zero points along the diagonal.
#[inline]
pub fn normalise(vector: &mut [f64]) -> f64 {
    let length = vector.iter().map(|value| value * value).sum::<f64>().sqrt();
    if length > 0.0 {
        let shrink = 1.0 / length;
        vector.iter_mut().for_each(|value| *value *= shrink);
    } else {
        vector.fill(1.0 / (vector.len() as f64).sqrt());
    }
    length
}

impl Directions {
    pub fn new(mut vectors: Points) -> Self {
        for vector in vectors.rows_mut() {
            normalise(vector);
        }
        Self { tree: KdTree::new(&vectors), units: vectors }
    }

    pub fn len(&self) -> usize {
        self.units.len()
    }

    /// The angle from a direction to the nearest other.
    pub fn gap(&self, direction: usize) -> f64 {
        angle(self.tree.gap(&self.units, direction))
    }

    /// The bearing of the objective vector `f`, measured on `scale`.
    #[inline]
    pub fn bearing(&self, scale: &Scale, f: &[f64]) -> Bearing {
        let mut row = Row::default();
        scale.apply(f, &mut row);
        let unit = &mut row[..f.len()];
        let length = normalise(unit);
        let (direction, chord) = self.tree.nearest(unit);
        Bearing { direction, length, chord }
    }

    /// Draws each direction out to the edge of the box that holds the feasible members. One that
    /// is the nearest to none of them is unused.
    pub fn draw(&self, workings: &mut Workings, scale: &Scale, population: &Population) {
        let m = self.units.dim();
        if m > Workings::MOST_OBJECTIVES || !scale.is_known() {
            return;
        }
        let (mut used, mut corner) = (vec![false; self.len()], Row::default());
        for f in feasible_rows(population) {
            used[self.bearing(scale, f).direction] = true;
            raise(&mut corner, scale.apply(f, &mut Row::default()));
        }
        let [mut unused_lines, mut used_lines] = [Points::new(m), Points::new(m)];
        for (unit, used) in self.units.rows().zip(used) {
            let exits = unit.iter().zip(corner).filter(|&(&unit, side)| unit > 0.0 && side > 0.0);
            let length = exits.map(|(unit, side)| 1.05 * side / unit).reduce(math::min);
            let end: Vec<f64> = unit.iter().map(|unit| unit * length.unwrap_or(0.0)).collect();
            let lines = if used { &mut used_lines } else { &mut unused_lines };
            lines.push(&scale.ideal);
            lines.push(&scale.raw(&end));
        }
        workings.draw("directions", Geometry::Lines, Tone::Faint, used_lines);
        workings.draw("unused directions", Geometry::Lines, Tone::Dropped, unused_lines);
    }
}

/// [`Directions::draw`], for an algorithm that has no other use for them.
pub fn draw_directions(
    workings: &mut Workings,
    vectors: impl IntoIterator<Item = impl AsRef<[f64]>>,
    scale: &Scale,
    population: &Population,
) {
    let m = population.f.dim();
    if m <= Workings::MOST_OBJECTIVES {
        Directions::new(Points::from_rows(m, vectors)).draw(workings, scale, population);
    }
}
