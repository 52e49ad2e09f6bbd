//! Fronts that are surfaces: images of a simplex or of boxes.

use super::{Detail, Front, Span, across, across_all, shares, trace};
use crate::points::Points;
use crate::rng::Rng;
use crate::simplex;

/// Chords that measure a side of a patch.
const CHORDS: usize = 8;

impl Front {
    /// The image of the unit simplex under `at`, whose extremes must be at the corners.
    pub(in crate::problems) fn over_simplex(
        objectives: usize,
        detail: Detail,
        at: impl Fn(&[f64], &mut [f64]),
    ) -> Self {
        if objectives == 2 {
            let along = |t: f64, f: &mut [f64]| at(&[t, 1.0 - t], f);
            let (mut start, mut end) = ([0.0; 2], [0.0; 2]);
            along(0.0, &mut start);
            along(1.0, &mut end);
            let span = if start[0] < end[0] { (0.0, 1.0) } else { (1.0, 0.0) };
            return Self::curve(2, detail, &[span], along);
        }
        let count = detail.points(objectives);
        let weights = spread_weights(objectives, count);
        let mut front = Self::exact(trace(objectives, weights.rows(), at));
        if objectives == 3 {
            front.triangles = lattice_triangles(simplex::divisions_within(3, count) as u32);
        }
        front
    }

    /// The image under `at` of m - 1 parameters, each of which ranges over all of `spans`.
    /// Its extremes must be at corners where the parameters are low up to some index and high
    /// after it, or the reverse.
    pub(in crate::problems) fn over_boxes(
        objectives: usize,
        detail: Detail,
        spans: &[Span],
        at: impl Fn(&[f64], &mut [f64]),
    ) -> Self {
        match objectives {
            2 => Self::curve(2, detail, spans, |t, f| at(&[t], f)),
            3 => Self::over_patches(detail, spans, spans, |u, v, f| at(&[u, v], f)),
            _ => {
                let mut sample = cube_sample(objectives - 1, detail.points(objectives));
                sample.flat_mut().iter_mut().for_each(|share| *share = across_all(spans, *share));
                Self::exact(trace(objectives, sample.rows(), at))
            }
        }
    }

    /// A three-objective surface with one meshed patch for each pair of spans of `u` and `v`.
    /// Its extremes must be at corners of patches.
    pub(in crate::problems) fn over_patches(
        detail: Detail,
        us: &[Span],
        vs: &[Span],
        at: impl Fn(f64, f64, &mut [f64]),
    ) -> Self {
        let patches: Vec<_> = us.iter().flat_map(|&u| vs.iter().map(move |&v| (u, v))).collect();
        let grid = |(u, v): (Span, Span), rows: usize, columns: usize| {
            let nodes = shares(rows).flat_map(|a| shares(columns).map(move |b| (a, b)));
            let points = trace(3, nodes, |(a, b), f| at(across(u, a), across(v, b), f));
            Self { triangles: grid_triangles(rows as u32, columns as u32), ..Self::exact(points) }
        };
        let empty = || Self::exact(Points::new(3));
        let frame = patches.iter().fold(empty(), |all, &patch| all.joined(&grid(patch, 1, 1)));

        // Cells are made about square by the lengths of each patch's two middle lines.
        let length = |line: Points| frame.lengths_along(&line)[CHORDS];
        let measure = |&(u, v): &(Span, Span)| {
            let along_u = trace(3, shares(CHORDS), |a, f| at(across(u, a), across(v, 0.5), f));
            let along_v = trace(3, shares(CHORDS), |b, f| at(across(u, 0.5), across(v, b), f));
            (length(along_u), length(along_v))
        };
        let sides: Vec<_> = patches.iter().map(measure).collect();
        let area: f64 = sides.iter().map(|(height, width)| height * width).sum();
        let cell = (area / detail.points(3) as f64).sqrt();
        let steps = |side: f64| ((side / cell).round() as usize).max(2) - 1;
        patches.iter().zip(sides).fold(empty(), |all, (&patch, (height, width))| {
            all.joined(&grid(patch, steps(height), steps(width)))
        })
    }
}

/// At most `count` points of the simplex. A lattice with fewer divisions than objectives lies
/// wholly on the boundary, so it gets a second one of half the size inside.
fn spread_weights(objectives: usize, count: usize) -> Points {
    let divisions = simplex::divisions_within(objectives, count);
    let mut weights = simplex::lattice(objectives, divisions);
    let inner_divisions = simplex::divisions_within(objectives, count - weights.len());
    if divisions < objectives && inner_divisions > 0 {
        let mut inner = simplex::lattice(objectives, inner_divisions);
        inner.flat_mut().iter_mut().for_each(|w| *w = 0.5 * (*w + 1.0 / objectives as f64));
        inner.rows().for_each(|w| weights.push(w));
    }
    weights
}

/// The corners of the unit cube that step once between 0 and 1, then a fixed random sample.
fn cube_sample(dim: usize, count: usize) -> Points {
    let mut rng = Rng::new(0);
    let coordinate = |index: usize| match (index / dim, index % dim) {
        (row, j) if row < 2 * dim => f64::from((j < row / 2) == (row % 2 == 0)),
        _ => rng.uniform(),
    };
    Points::from_flat(dim, (0..dim * count).map(coordinate).collect())
}

/// The mesh of a row-major grid with `rows` by `columns` cells.
fn grid_triangles(rows: u32, columns: u32) -> Vec<[u32; 3]> {
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |c| row * (columns + 1) + c));
    let halves = |here: u32| {
        let above = here + columns + 1;
        [[here, here + 1, above], [here + 1, above + 1, above]]
    };
    cells.flat_map(halves).collect()
}

/// The mesh of [`simplex::lattice`] in three dimensions, whose rows shrink by one point each.
fn lattice_triangles(divisions: u32) -> Vec<[u32; 3]> {
    let mut triangles = Vec::new();
    let mut row = 0;
    for width in (1..=divisions).rev() {
        let next_row = row + width + 1;
        for column in 0..width {
            let (here, above) = (row + column, next_row + column);
            triangles.push([here, here + 1, above]);
            if column + 1 < width {
                triangles.push([here + 1, above + 1, above]);
            }
        }
        row = next_row;
    }
    triangles
}
