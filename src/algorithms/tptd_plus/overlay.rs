//! What TPTD+ is doing, as a caption and geometry.

use super::planner::{Step, TptdPlus};
use crate::algorithms::{Geometry, Tone, Workings};
use crate::points::Points;

impl TptdPlus {
    pub(super) fn describe(&self) -> Workings {
        let (phase, caption) = match self.step {
            Step::Corners | Step::CornersAgain => {
                ("corner search", "Searches look for the extremes of the front.")
            }
            Step::Escape => {
                ("corner search", "Single variables are changed, to get out of local optima.")
            }
            Step::Gaps { .. } => {
                ("gap search", "Searches aim at targets in the widest gaps of the atlas.")
            }
            Step::Survey { .. } => (
                "survey",
                "New solutions are predicted between and beyond known ones, and those in the \
                 widest gaps join the atlas.",
            ),
            Step::Polish { .. } | Step::FinalPolish => (
                "polishing",
                "Short searches push predicted solutions along their target lines onto the front.",
            ),
            Step::Trial { .. } | Step::Ascent | Step::Settling => (
                "hypervolume ascent",
                "Each solution moves to where it adds most hypervolume, on a leash from its even \
                 place.",
            ),
        };
        let mut workings = Workings::new(phase, caption);
        match &self.ascent {
            None => {
                // Every prefix of the atlas is spread out, so a part of it pictures the whole.
                let (all, size) = (&self.atlas.members.f, self.settings.size);
                let rest = Points::from_rows(all.dim(), all.rows().skip(size).take(3 * size));
                workings.draw("atlas", Geometry::Dots, Tone::Faint, rest);
            }
            Some(ascent) => {
                let homes = ascent.placement.homes.rows().map(|home| self.atlas.plane.raw(home));
                let ends = homes.zip(ascent.set.f.rows()).flat_map(|(home, f)| [home, f.to_vec()]);
                let leashes = Points::from_rows(ascent.set.f.dim(), ends);
                workings.draw("move from even place", Geometry::Arrows, Tone::Plain, leashes);
            }
        }
        workings
    }
}
