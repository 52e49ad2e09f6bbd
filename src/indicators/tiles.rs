//! Exact nearest-neighbour searches in a set that is cut into compact tiles.
//!
//! The tiles are the leaves of a k-d tree. Each is stored by columns, so a point is compared with a
//! whole tile in a few vector instructions, and a tile's bounding box rules out most comparisons.
//! Rounding is monotonic, so a bound never exceeds a distance, and no result depends on the tiling.

use crate::math;
use crate::points::Points;

const TILE: usize = 16;
type Lanes = [f64; TILE];

/// A distance from a point to a member of the tiled set, as a sum over the axes.
pub(super) trait Measure {
    /// Whether it counts only the axes on which the point is worse.
    const ONE_SIDED: bool = false;

    fn term(point_less_member: f64) -> f64;

    /// The least term that a member between `low` and `high` can give.
    #[inline(always)]
    fn bound(value: f64, low: f64, high: f64) -> f64 {
        let closest = if Self::ONE_SIDED { high } else { math::min(math::max(value, low), high) };
        Self::term(value - closest)
    }
}

pub(super) struct Tiles {
    dim: usize,
    len: usize,
    /// The member in each lane. The last tile is padded with copies of its last member.
    members: Vec<[usize; TILE]>,
    /// For each tile, one array per axis.
    values: Vec<Lanes>,
    /// The bounding boxes: for each axis, one entry per tile.
    low: Points,
    high: Points,
}

impl Tiles {
    /// `set` must not be empty.
    pub fn new(set: &Points) -> Self {
        let (dim, len) = (set.dim(), set.len());
        let mut order: Vec<_> = (0..len).map(|member| (0.0, member)).collect();
        split(set, &mut order);
        let members: Vec<[usize; TILE]> = order
            .chunks(TILE)
            .map(|tile| std::array::from_fn(|lane| tile[lane.min(tile.len() - 1)].1))
            .collect();
        let mut values = Vec::with_capacity(members.len() * dim);
        let (mut low, mut high) =
            (Points::zeros(members.len(), dim), Points::zeros(members.len(), dim));
        for (tile, members) in members.iter().enumerate() {
            for axis in 0..dim {
                let lanes = members.map(|member| set[member][axis]);
                low[axis][tile] = reduce(lanes, math::min);
                high[axis][tile] = reduce(lanes, math::max);
                values.push(lanes);
            }
        }
        Self { dim, len, members, values, low, high }
    }

    /// For each member, the least distance to it from any of `points`.
    pub fn to_each_member<M: Measure>(&self, points: &Points) -> Vec<f64> {
        let columns = (0..self.dim).flat_map(|axis| points.rows().map(move |row| row[axis]));
        let columns = Points::from_flat(points.len(), columns.collect());
        let (mut result, mut bounds) = (vec![0.0; self.len], vec![0.0; points.len()]);
        let mut shortlist = vec![0; points.len()];
        for (tile, members) in self.members.iter().enumerate() {
            bounds.fill(0.0);
            for (axis, column) in columns.rows().enumerate() {
                let (low, high) = (self.low[axis][tile], self.high[axis][tile]);
                for (bound, &value) in bounds.iter_mut().zip(column) {
                    *bound += M::bound(value, low, high);
                }
            }
            let mut least = self.compare::<M>(&points[lowest(&bounds)], tile);
            let mut worst = reduce(least, math::max);
            for &point in below(&bounds, worst, &mut shortlist) {
                if bounds[point] < worst {
                    let distances = self.compare::<M>(&points[point], tile);
                    least = std::array::from_fn(|lane| math::min(least[lane], distances[lane]));
                    worst = reduce(least, math::max);
                }
            }
            members.iter().zip(least).for_each(|(&member, distance)| result[member] = distance);
        }
        result
    }

    /// For each of `points`, the least distance from it to any member that `counts(point, member)`.
    pub fn to_nearest_member<M: Measure>(
        &self,
        points: &Points,
        counts: impl Fn(usize, usize) -> bool,
    ) -> Vec<f64> {
        let (mut bounds, mut shortlist) =
            (vec![0.0; self.members.len()], vec![0; self.members.len()]);
        let nearest = |(point, row): (usize, &[f64])| {
            bounds.fill(0.0);
            for ((lows, highs), &value) in self.low.rows().zip(self.high.rows()).zip(row) {
                for ((bound, &low), &high) in bounds.iter_mut().zip(lows).zip(highs) {
                    *bound += M::bound(value, low, high);
                }
            }
            let within = |tile: usize| {
                let (distances, members) = (self.compare::<M>(row, tile), &self.members[tile]);
                let counted = |lane: usize| {
                    if counts(point, members[lane]) { distances[lane] } else { f64::INFINITY }
                };
                reduce(std::array::from_fn(counted), math::min)
            };
            let mut least = within(lowest(&bounds));
            for &tile in below(&bounds, least, &mut shortlist) {
                if bounds[tile] < least {
                    least = math::min(least, within(tile));
                }
            }
            least
        };
        points.rows().enumerate().map(nearest).collect()
    }

    #[inline(always)]
    fn compare<M: Measure>(&self, point: &[f64], tile: usize) -> Lanes {
        let mut distances = [0.0; TILE];
        for (members, &value) in self.values[tile * self.dim..][..self.dim].iter().zip(point) {
            for lane in 0..TILE {
                distances[lane] += M::term(value - members[lane]);
            }
        }
        distances
    }
}

/// Halves `members` along their widest axis, again and again, so that every tile but the last is
/// full. The first field of each entry is room for its sort key.
fn split(set: &Points, members: &mut [(f64, usize)]) {
    if members.len() <= TILE {
        return;
    }
    let width = |axis: usize| {
        let sample = members.iter().step_by(members.len() / 8).map(|entry| set[entry.1][axis]);
        let empty = (f64::INFINITY, f64::NEG_INFINITY);
        let (low, high) =
            sample.fold(empty, |(low, high), x| (math::min(low, x), math::max(high, x)));
        high - low
    };
    let axis = math::argmax((0..set.dim()).map(width)).unwrap_or(0);
    members.iter_mut().for_each(|entry| entry.0 = set[entry.1][axis]);
    let middle = members.len().div_ceil(2 * TILE) * TILE;
    members.select_nth_unstable_by(middle, |a, b| a.0.total_cmp(&b.0));
    let (lower, upper) = members.split_at_mut(middle);
    split(set, lower);
    split(set, upper);
}

/// Combines the lanes pairwise, which vectorises where a running fold would not.
#[inline(always)]
fn reduce(lanes: Lanes, pick: impl Fn(f64, f64) -> f64) -> f64 {
    let eight: [f64; 8] = std::array::from_fn(|lane| pick(lanes[lane], lanes[lane + 8]));
    let four: [f64; 4] = std::array::from_fn(|lane| pick(eight[lane], eight[lane + 4]));
    pick(pick(four[0], four[2]), pick(four[1], four[3]))
}

/// The index of a least bound.
#[inline]
fn lowest(bounds: &[f64]) -> usize {
    let (fours, rest) = bounds.as_chunks::<4>();
    let lanes = fours.iter().fold([f64::INFINITY; 4], |least, four| {
        std::array::from_fn(|lane| math::min(least[lane], four[lane]))
    });
    let least = lanes.iter().chain(rest).copied().fold(f64::INFINITY, math::min);
    bounds.iter().position(|&bound| bound == least).unwrap_or(0)
}

/// The indices of the bounds below `limit`, gathered in `room` without a branch.
#[inline]
fn below<'a>(bounds: &[f64], limit: f64, room: &'a mut [usize]) -> &'a [usize] {
    let mut count = 0;
    for (index, &bound) in bounds.iter().enumerate() {
        room[count] = index;
        count += usize::from(bound < limit);
    }
    &room[..count]
}
