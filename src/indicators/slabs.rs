//! The part of a box that a few points leave undominated, by divide and conquer (after Russo and
//! Francisco, 2014, and Jaszkiewicz, 2018).
//!
//! The point that dominates most of the box is the pivot. What it leaves is cut into one slab per
//! axis, and each slab is a smaller problem with fewer points. Volume is only ever added, so a
//! caller who asks whether it passes some amount has the answer early.

use super::hypervolume::Work;
use crate::limits::OBJECTIVES;
use crate::math;
use crate::points::Points;

/// Far deeper than sets within any allowance go, and safe for a WebAssembly stack.
const DEEPEST: u32 = 200;

#[derive(Clone, Debug, Default)]
pub(super) struct Slabs {
    low: [f64; OBJECTIVES],
    high: [f64; OBJECTIVES],
    /// A stack with the points that reach into each of the nested slabs.
    reaching: Vec<usize>,
    volume: f64,
    enough: f64,
    allowance: Work,
}

impl Slabs {
    /// The volume between the origin and `corner` that none of `points`, all below `corner`,
    /// dominates; or a part of it that is more than `enough`. `None` if `allowance` runs out,
    /// or slabs nest too deeply.
    pub fn undominated(
        &mut self,
        points: &Points,
        corner: &[f64],
        enough: f64,
        allowance: &mut Work,
    ) -> Option<f64> {
        self.low.fill(0.0);
        self.high[..corner.len()].copy_from_slice(corner);
        self.reaching.clear();
        self.reaching.extend(0..points.len());
        (self.volume, self.enough, self.allowance) = (0.0, enough, *allowance);
        let finished = self.divide(points, 0, DEEPEST);
        *allowance = self.allowance;
        finished.map(|()| self.volume)
    }

    /// Adds the undominated volume of the current slab, whose points are `reaching[first..]`.
    fn divide(&mut self, points: &Points, first: usize, levels: u32) -> Option<()> {
        let (dim, last) = (points.dim(), self.reaching.len());
        self.allowance = self.allowance.checked_sub((4 * dim * (last - first + 2)) as Work)?;
        let (low, high) = (self.low, self.high);
        let sides = || low[..dim].iter().zip(&high[..dim]);
        let (mut pivot, mut most) = (&low[..0], -1.0);
        for &point in &self.reaching[first..] {
            let row = &points[point];
            let dominated: f64 =
                sides().zip(row).map(|((&low, high), &x)| high - math::max(low, x)).product();
            if dominated > most {
                (pivot, most) = (row, dominated);
            }
        }
        if last - first <= 1 {
            self.volume +=
                sides().map(|(low, high)| high - low).product::<f64>() - math::max(most, 0.0);
            return Some(());
        }
        // Thick slabs go first: they add the most volume, and leave the least for the others.
        let mut cuts = [(0.0, 0); OBJECTIVES];
        let mut count = 0;
        for (axis, &cut) in pivot.iter().enumerate() {
            cuts[count] = ((cut - low[axis]) / (high[axis] - low[axis]), axis);
            count += usize::from(cut > low[axis]);
        }
        cuts[..count].sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        for &(_, axis) in &cuts[..count] {
            let cut = pivot[axis];
            self.reaching.extend_from_within(first..last);
            let mut kept = last;
            for at in first..last {
                let point = self.reaching[at];
                self.reaching[kept] = point;
                kept += usize::from(points[point][axis] < cut);
            }
            self.reaching.truncate(kept);
            self.high[axis] = cut;
            self.divide(points, last, levels.checked_sub(1)?)?;
            self.reaching.truncate(last);
            (self.low[axis], self.high[axis]) = (cut, high[axis]);
            if self.volume > self.enough {
                break;
            }
        }
        self.low = low;
        Some(())
    }
}
