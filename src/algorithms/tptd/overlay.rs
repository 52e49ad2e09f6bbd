//! What TPTD is doing, as a caption, geometry and warnings.

use super::plane::Plane;
use super::planner::{Layout, Tptd, Wave};
use super::vertices;
use crate::algorithms::{Geometry, Tone, Workings};
use crate::math;
use crate::points::Points;

/// The paper's steps, with the two halves of its step 4 apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    Vertices,
    Targets,
    Boundary,
    Relocation,
    Interior,
}

impl Tptd {
    pub(super) fn step(&self) -> Step {
        let Some(layout) = &self.layout else { return Step::Vertices };
        match (self.wave, self.absorbed) {
            (Wave::Boundary { round: 0 }, 0) => Step::Targets,
            (Wave::Boundary { .. }, _) => Step::Boundary,
            (Wave::Interior, 0) if layout.bisections.is_empty() => Step::Targets,
            (Wave::Interior, 0) => Step::Relocation,
            _ => Step::Interior,
        }
    }

    pub(super) fn describe(&self) -> Workings {
        let (phase, caption) = self.words();
        let mut workings = Workings::new(phase, caption);
        if let Some(layout) = &self.layout {
            workings.warnings = self.warnings(layout);
            if layout.targets.dim() <= Workings::MOST_OBJECTIVES {
                self.draw(layout, &mut workings);
            }
        }
        workings
    }

    fn words(&self) -> (&'static str, String) {
        let (phase, caption) = match (self.step(), self.wave) {
            (_, Wave::Ideal) => (
                "vertex search",
                "Step 1: each objective is minimised alone, which gives the ideal point.",
            ),
            (Step::Vertices, _) => (
                "vertex search",
                "Step 1: two Tchebycheff functions each propose the corners of the front, and \
                 the better set will be kept.",
            ),
            (Step::Targets, _) => (
                "placing targets",
                "Step 2: the vertices are projected onto the target plane, and targets are \
                 spread evenly between them.",
            ),
            (_, Wave::Boundary { round }) => {
                let (round, rounds) = (round + 1, self.settings.rounds());
                let caption = format!(
                    "Step 3, bisection {round} of {rounds}: a target moves out if its solution \
                     landed on its line, and in if it missed the front."
                );
                return ("boundary search", caption);
            }
            (Step::Relocation, _) => (
                "relocation",
                "Step 4: the interior targets follow the boundary, so that the spacing stays even.",
            ),
            (_, Wave::Finished) => (
                "interior search",
                "Every target is solved: its solution is where the target's line meets the front.",
            ),
            _ => (
                "interior search",
                "Step 4: each interior target gets its own search, which ends where the target's \
                 line meets the front.",
            ),
        };
        (phase, caption.to_owned())
    }

    fn warnings(&self, layout: &Layout) -> Vec<String> {
        let mut warnings = Vec::new();
        let evaluated = !layout.vertices.violation.contains(&f64::INFINITY);
        if layout.plane.has_zero_range {
            warnings.push(
                "An objective has the same value at every vertex found, so TPTD had to guess its \
                 range. It assumes that all objectives conflict."
                    .to_owned(),
            );
        } else if evaluated && vertices::are_degenerate(&layout.vertices.f) {
            warnings.push(
                "The vertices found coincide or lie in a line. TPTD assumes a front with one \
                 distinct corner for each objective, so expect uneven coverage."
                    .to_owned(),
            );
        }
        let far = 3.0 * self.settings.epsilon;
        let missed = layout.attempts.iter().flatten().filter(|a| a.miss > far).count();
        if self.wave == Wave::Finished && 10 * missed > layout.attempts.len() {
            warnings.push(format!(
                "{missed} of {} solutions lie off their targets' lines. Either the front has gaps, \
                 which TPTD assumes it has not, or the searches did not converge.",
                layout.attempts.len()
            ));
        }
        warnings
    }

    fn draw(&self, layout: &Layout, workings: &mut Workings) {
        let (m, step) = (layout.targets.dim(), self.step());
        let raw = |points: Vec<&[f64]>| {
            Points::from_rows(m, points.into_iter().map(|point| layout.plane.raw(point)))
        };
        let rim = rim(m);
        workings.draw("target plane", Geometry::Polygon, Tone::Faint, raw(rim.rows().collect()));

        let mut sight_lines = Points::new(m);
        for (attempt, target) in layout.attempts.iter().zip(layout.targets.rows()) {
            if let Some(attempt) = attempt.as_ref().filter(|a| a.found.violation.is_finite()) {
                sight_lines.push(&layout.plane.raw(target));
                sight_lines.push(&attempt.found.f);
            }
        }
        workings.draw("target to solution", Geometry::Lines, Tone::Faint, sight_lines);
        workings.draw("targets", Geometry::Dots, Tone::Plain, raw(layout.targets.rows().collect()));

        if step == Step::Boundary {
            let ends = layout.bisections.iter().flat_map(|b| [&b.head[..], &b.tail[..]]);
            workings.draw(
                "bisection intervals",
                Geometry::Lines,
                Tone::Active,
                raw(ends.collect()),
            );
        }
        if step >= Step::Relocation && self.wave != Wave::Finished {
            let moves = layout.interior.iter().map(|&a| [&layout.initial[a], &layout.targets[a]]);
            let moves = moves.filter(|[from, to]| math::distance(from, to) > 1e-3).flatten();
            workings.draw("relocation", Geometry::Arrows, Tone::Active, raw(moves.collect()));
        }
        workings.draw("vertices", Geometry::Rings, Tone::Added, layout.vertices.f.clone());
    }
}

/// The outline of the target set of Eq. 5, for two or three objectives: the unit cube's shadow.
fn rim(objectives: usize) -> Points {
    let corners: &[&[f64]] = if objectives == 2 {
        &[&[1., 0.], &[0., 1.]]
    } else {
        &[&[1., 0., 0.], &[1., 1., 0.], &[0., 1., 0.], &[0., 1., 1.], &[0., 0., 1.], &[1., 0., 1.]]
    };
    Points::from_rows(objectives, corners.iter().map(|corner| Plane::project(corner)))
}
