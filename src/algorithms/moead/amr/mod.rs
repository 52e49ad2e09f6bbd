//! MOEA/D-AMR: MOEA/D-DE with Pascoletti–Serafini subproblems (Eq. 6), whose parallel lines start
//! from reference points on a hyperplane. Late in the run, the points whose lines miss the front
//! are traded for new ones between the others.
//!
//! By default the nadir point and the threshold of Algorithm 2 differ from the printed ones, with
//! which the paper's own results are not reached. `docs/algorithms.md` has the reasons.

mod adjustment;
mod layout;

use self::layout::Layout;
use super::gauge::{Gauge, Nadir};
use super::subproblems::Subproblems;
use super::{Adaptation, Breeding, DELTA, Moead, REPLACEMENTS, Step, comparisons};
use crate::algorithms::parts::{NEIGHBOURS, Scale, feasible_rows};
use crate::algorithms::sizes::LATTICE_POPULATION;
use crate::algorithms::{AlgorithmEntry, Geometry, Plan, Tone, Workings};
use crate::operators::{differential, mutation};
use crate::params::{Fallback, PROBABILITY, Param, Range, SWITCH};
use crate::points::Points;
use crate::{math, scalarize};

const ADAPTATION: Param = Param {
    key: "adaptation",
    label: "Adaptation",
    help: "Replaces the reference points whose lines miss the front. Off is the paper's Fig. 14.",
    range: SWITCH,
    default: Fallback::Word("on"),
};

const EPSILON: Param = Param {
    key: "epsilon",
    label: "Evolutionary rate ε",
    help: "The share of the budget after which the reference points are adjusted, once.",
    range: PROBABILITY,
    default: Fallback::Number(0.8),
};

const THRESHOLD: Param = Param {
    key: "threshold",
    label: "Threshold",
    help: "A reference point is kept if a solution is within this many lattice spacings of its \
           line. The paper prints 1, which also keeps the rows beside a degenerate front.",
    range: Range::Real { min: 0.1, max: 2.0 },
    default: Fallback::Number(0.85),
};

const NADIR: Param = Param {
    key: "nadir",
    label: "Nadir estimate",
    help: "The paper takes the population's worst values, which can lose the ends of a front. \
           Extremes, our addition, also counts the best solution seen for each objective.",
    range: Range::Word { words: &["extremes", "population"] },
    default: Fallback::Word("extremes"),
};

pub static MOEAD_AMR: AlgorithmEntry = AlgorithmEntry {
    id: "moead-amr",
    name: "MOEA/D-AMR",
    summary: "Parallel lines spread evenly over sharply curved, inverted and degenerate fronts.",
    source: "MOEA/D with Pascoletti–Serafini scalarization and adaptive multi-reference points",
    params: &[
        layout::DIVISIONS,
        LATTICE_POPULATION,
        ADAPTATION,
        EPSILON,
        THRESHOLD,
        NADIR,
        NEIGHBOURS,
        DELTA,
        REPLACEMENTS,
        differential::FACTOR,
        differential::RATE,
        mutation::RATE,
        mutation::ETA,
    ],
    plan: |params, context| {
        let size = Layout::from_params(params, context.objectives)?.size() as usize;
        let comparing = 1.5 * comparisons(params, size) * context.objectives as f64;
        Ok(Plan::generational(size, 120.0 + 2.0 * context.variables as f64 + comparing))
    },
    start: |params, task| {
        let layout = Layout::from_params(params, task.objectives).expect("the plan was accepted");
        let nadir =
            if params.word(&NADIR) == "extremes" { Nadir::Extremes } else { Nadir::Population };
        let gauge = Gauge::new(task.objectives, nadir, true);
        let function = &scalarize::PASCOLETTI_SERAFINI;
        let mut subproblems = Subproblems::new(function, 1.0, layout.points(), gauge, task);
        subproblems.accepts_ties = true;
        let adaptation = MultiReference {
            due: params.is_on(&ADAPTATION).then(|| params.real(&EPSILON)),
            threshold: params.real(&THRESHOLD),
            adjusted: None,
        };
        Moead::start(subproblems, Breeding::differential(params), adaptation, params, task)
    },
};

struct MultiReference {
    /// The progress at which the adjustment is made, until it has been.
    due: Option<f64>,
    threshold: f64,
    adjusted: Option<Adjusted>,
}

struct Adjusted {
    kept: Points,
    dropped: Points,
    added: Points,
}

impl Adaptation for MultiReference {
    fn adapt(&mut self, step: Step) {
        let Step { rng, subproblems, neighbourhoods, ends_generation, progress, .. } = step;
        if self.due.take_if(|due| ends_generation && progress >= *due).is_none() {
            return;
        }
        let mut points = subproblems.vectors().clone();
        let solutions = subproblems.scale().apply_all(feasible_rows(subproblems.population()));
        let promising = adjustment::promising(&points, solutions, self.threshold);
        let those = |wanted: bool| {
            let slots = (0..points.len()).filter(|&slot| promising[slot] == wanted);
            Points::from_rows(points.dim(), slots.map(|slot| &points[slot]))
        };
        let (kept, dropped) = (those(true), those(false));
        if kept.len() < 2 {
            return;
        }
        // Each new point takes over a dropped one's subproblem, and with it the solution.
        let added = adjustment::midpoints(rng, &kept, dropped.len());
        let vacancies = points.rows_mut().zip(&promising).filter(|(_, kept)| !**kept);
        vacancies.zip(added.rows()).for_each(|((slot, _), point)| slot.copy_from_slice(point));
        neighbourhoods.rebuild(points.clone());
        subproblems.redefine(&scalarize::PASCOLETTI_SERAFINI, points);
        self.adjusted = Some(Adjusted { kept, dropped, added });
    }

    fn stage(&self) -> u32 {
        self.adjusted.is_some().into()
    }

    fn workings(&self, subproblems: &Subproblems) -> Workings {
        let scale = subproblems.scale();
        let Some(Adjusted { kept, dropped, added }) = &self.adjusted else {
            let mut workings = Workings::new(
                "parallel lines",
                "Each reference point keeps the solution that is furthest down its line, and all \
                 the lines are parallel.",
            );
            let labels = ["reference points", "their lines"];
            draw(&mut workings, scale, subproblems.vectors(), labels, Tone::Plain);
            return workings;
        };
        let caption = match dropped.len() {
            0 => "Every line met the front, so all the reference points were kept.".to_owned(),
            count => format!(
                "With no solution near their lines, {count} of the {} reference points were \
                 dropped, and as many were added midway between those kept.",
                count + kept.len()
            ),
        };
        let mut workings = Workings::new("reference adjustment", caption);
        draw(&mut workings, scale, dropped, ["dropped points", "dropped lines"], Tone::Dropped);
        draw(&mut workings, scale, kept, ["kept points", "kept lines"], Tone::Plain);
        draw(&mut workings, scale, added, ["added points", "added lines"], Tone::Added);
        workings
    }
}

/// Draws reference points, and their lines as far as the far side of the unit cube.
fn draw(
    workings: &mut Workings,
    scale: &Scale,
    points: &Points,
    [dots, lines]: [&'static str; 2],
    tone: Tone,
) {
    let m = points.dim();
    if m > Workings::MOST_OBJECTIVES {
        return;
    }
    let ends = points.rows().flat_map(|point| {
        let length = 1.0 - point.iter().copied().fold(0.0, math::max);
        [scale.raw(point), scale.raw(&point.iter().map(|a| a + length).collect::<Vec<_>>())]
    });
    let line_tone = if tone == Tone::Plain { Tone::Faint } else { tone };
    workings.draw(lines, Geometry::Lines, line_tone, Points::from_rows(m, ends));
    let raw = Points::from_rows(m, points.rows().map(|point| scale.raw(point)));
    workings.draw(dots, Geometry::Dots, tone, raw);
}
