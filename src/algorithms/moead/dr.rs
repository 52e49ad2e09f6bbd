//! MOEA/DR: MOEA/D with PBI, until an archive of non-dominated children shows the shape of the
//! front. The subproblems then become distances d⁺ to reference points chosen from that archive.
//!
//! The paper leaves several values and steps open. `docs/algorithms.md` lists our choices.

use super::gauge::{Gauge, Nadir};
use super::subproblems::Subproblems;
use super::{ALWAYS_LOCAL, Adaptation, Breeding, Moead, REPLACEMENTS, Step, comparisons, lattice};
use crate::algorithms::parts::{NEIGHBOURS, Neighbourhoods, Scale, feasible_front};
use crate::algorithms::sizes::{DIVISIONS, INNER, LATTICE_POPULATION};
use crate::algorithms::sms_emoa::removal_nanoseconds;
use crate::algorithms::{AlgorithmEntry, Geometry, Plan, Tone, Workings};
use crate::indicators::LeastContributor;
use crate::invalid::Invalid;
use crate::operators::{mutation, sbx};
use crate::params::{Fallback, PROBABILITY, Param, Params, Range};
use crate::points::Points;
use crate::population::Population;
use crate::{limits, math, pareto, scalarize};

const START: Param = Param {
    key: "start",
    label: "Archiving starts",
    help: "The share of the budget after which children are collected in the archive.",
    range: PROBABILITY,
    default: Fallback::Number(0.6),
};

const ARCHIVE: Param = Param {
    key: "archive",
    label: "Archive size",
    help: "How many non-dominated children bring about a reference update. Automatic is the \
           paper's 500, or twice the population if that is more.",
    range: Range::Integer { min: 3, max: 2 * limits::SOLUTIONS as u64 },
    default: Fallback::Automatic,
};

const UPDATES: Param = Param {
    key: "updates",
    label: "Reference updates",
    help: "The most times that the reference set is chosen. At 0 the run stays with PBI.",
    range: Range::Integer { min: 0, max: 100 },
    default: Fallback::Number(5.0),
};

const FEW_REPLACEMENTS: Param = Param {
    help: "The most members that one child may replace. The paper prints no limit (use 20), but \
           one lucky child can then cost part of the front, which no update brings back.",
    ..REPLACEMENTS
};

pub static MOEAD_DR: AlgorithmEntry = AlgorithmEntry {
    id: "moead-dr",
    name: "MOEA/DR",
    summary: "Learns its reference points from the front it finds, which suits degenerate ones.",
    source: "Manoatl Lopez and Coello Coello",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        START,
        ARCHIVE,
        UPDATES,
        scalarize::THETA,
        NEIGHBOURS,
        ALWAYS_LOCAL,
        FEW_REPLACEMENTS,
        sbx::RATE,
        sbx::ETA,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| {
        let m = context.objectives;
        let size = lattice(params, m)?.size() as usize;
        let capacity = capacity(params, size)?;
        let comparing = 2.0 * comparisons(params, size) * m as f64;
        let mut plan = Plan::generational(size, 100.0 + 2.0 * context.variables as f64 + comparing);
        let removals = params.real(&UPDATES) * (capacity - size) as f64;
        let selecting = removals * removal_nanoseconds(size, m);
        plan.nanoseconds += 0.3 * (capacity * m) as f64 + selecting / plan.default_budget as f64;
        Ok(plan)
    },
    start: |params, task| {
        let weights = lattice(params, task.objectives).expect("the plan was accepted").weights();
        let adaptation = DynamicReference {
            start: params.real(&START),
            capacity: capacity(params, weights.len()).expect("the plan was accepted"),
            most_updates: params.count(&UPDATES) as u32,
            updates: 0,
            archive: task.empty_population(),
        };
        let gauge = Gauge::new(task.objectives, Nadir::Unused, false);
        let theta = params.real(&scalarize::THETA);
        let subproblems = Subproblems::new(&scalarize::PBI, theta, weights, gauge, task);
        Moead::start(subproblems, Breeding::sbx(params), adaptation, params, task)
    },
};

fn capacity(params: &Params, size: usize) -> Result<usize, Invalid> {
    let capacity = params.optional(&ARCHIVE).map_or((2 * size).max(500), |given| given as usize);
    if capacity < size {
        let reason = format!("it has to supply {size} reference points; use {size} or more");
        return Err(Invalid::new(ARCHIVE.key, capacity, reason));
    }
    Ok(capacity)
}

/// How far the chosen points are expanded, and moved in front of the front, as a share of its
/// range. d⁺ is 0 for all that dominates a reference point, so one on the front would stall.
const LEAD: f64 = 0.02;

struct DynamicReference {
    start: f64,
    capacity: usize,
    most_updates: u32,
    updates: u32,
    archive: Population,
}

impl DynamicReference {
    /// Admits a feasible child unless a member is as good, and drops the members it dominates.
    fn collect(&mut self, child: &Population) {
        let (archive, f) = (&mut self.archive, child.f.flat());
        let covers = |kept: &[f64]| kept.iter().zip(f).fold(true, |all, (a, b)| all & (a <= b));
        if archive.f.rows().any(covers) {
            return;
        }
        for member in (0..archive.len()).rev() {
            if pareto::dominates(f, &archive.f[member]) {
                swap_remove(&mut archive.x, member);
                swap_remove(&mut archive.f, member);
                archive.violation.swap_remove(member);
            }
        }
        archive.extend_from(child, [0]);
    }

    fn update(&mut self, subproblems: &mut Subproblems, neighbourhoods: &mut Neighbourhoods) {
        let population = subproblems.population().clone();
        let chosen = largest_contributors(&self.archive.f, population.len());

        // Line 21 of Algorithm 3. The archive's own range would let outliers in.
        let front = feasible_front(&population);
        let (low, high, origin) = (front.minima(), front.maxima(), &subproblems.scale().ideal);
        let mut points = Points::from_rows(front.dim(), chosen.iter().map(|&q| &self.archive.f[q]));
        for point in points.rows_mut() {
            for (i, value) in point.iter_mut().enumerate() {
                *value += LEAD * (*value - low[i]) - LEAD * (high[i] - low[i]) - origin[i];
            }
        }
        neighbourhoods.rebuild(points.clone());
        subproblems.freeze_scale();
        subproblems.redefine(&scalarize::D_PLUS, points);

        // Each subproblem starts from the best of the population and its own archive member.
        let feasible = population.filtered(|member| population.is_feasible(member));
        let mut paired = Population::new(population.x.dim(), population.f.dim());
        for (subproblem, &own) in chosen.iter().enumerate() {
            let candidates = feasible.f.rows().chain([&self.archive.f[own]]);
            match math::argmin(candidates.map(|f| subproblems.value(subproblem, f))) {
                Some(best) if best < feasible.len() => paired.extend_from(&feasible, [best]),
                _ => paired.extend_from(&self.archive, [own]),
            }
        }
        subproblems.populate(paired);
        self.archive.clear();
        self.updates += 1;
    }
}

fn swap_remove(points: &mut Points, row: usize) {
    let (dim, last) = (points.dim(), points.len() - 1);
    points.flat_mut().copy_within(last * dim.., row * dim);
    points.resize(last);
}

/// Algorithm 3: starts with the first `count` points, adds each other one in turn, and each time
/// removes the one that contributes least hypervolume.
fn largest_contributors(archive: &Points, count: usize) -> Vec<usize> {
    let m = archive.dim();
    let unit = Scale::spanning(m, archive.rows()).apply_all(archive.rows());
    let (reference, mut least) = (vec![1.1; m], LeastContributor::default());
    let mut chosen: Vec<usize> = (0..count).collect();
    let mut points = Points::from_rows(m, unit.rows().take(count));
    for newcomer in count..archive.len() {
        chosen.push(newcomer);
        points.push(&unit[newcomer]);
        let loser = least.find(&points, &reference).expect("there are points");
        chosen.swap_remove(loser);
        swap_remove(&mut points, loser);
    }
    chosen
}

impl Adaptation for DynamicReference {
    fn adapt(&mut self, Step { subproblems, neighbourhoods, child, progress, .. }: Step) {
        if progress > self.start && self.updates < self.most_updates && child.is_feasible(0) {
            self.collect(child);
            if self.archive.len() == self.capacity {
                self.update(subproblems, neighbourhoods);
            }
        }
    }

    fn stage(&self) -> u32 {
        self.updates
    }

    fn workings(&self, subproblems: &Subproblems) -> Workings {
        let (held, capacity, updates) = (self.archive.len(), self.capacity, self.updates);
        let mut workings = match (updates, held) {
            (0, 0) => Workings::new(
                "direction search",
                "Each direction keeps its best solution by PBI, until the population is near the \
                 front.",
            ),
            (0, _) => Workings::new(
                "filling the archive",
                format!(
                    "Non-dominated children are collected to learn the shape of the front: {held} \
                     of {capacity} so far."
                ),
            ),
            _ => Workings::new(
                format!("reference update {updates}"),
                "The archive's largest hypervolume contributors, moved just ahead of the front, \
                 are now the reference points that the solutions approach.",
            ),
        };
        if updates == 0 {
            subproblems.draw_directions(&mut workings);
        } else {
            let points = subproblems.vectors().rows().map(|point| subproblems.scale().raw(point));
            let points = Points::from_rows(self.archive.f.dim(), points);
            workings.draw("reference set", Geometry::Rings, Tone::Added, points);
        }
        workings.draw("archive", Geometry::Dots, Tone::Active, self.archive.f.clone());
        workings
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_archive_holds_only_distinct_non_dominated_children() {
        let archive = Population::new(1, 2);
        let mut dr =
            DynamicReference { start: 0.0, capacity: 9, most_updates: 1, updates: 0, archive };
        for (x, f) in
            [[3., 3.], [1., 5.], [3., 3.], [4., 2.], [1., 6.], [2., 2.]].iter().enumerate()
        {
            let mut child = Population::new(1, 2);
            child.push(&[x as f64], f, 0.0);
            dr.collect(&child);
        }
        assert_eq!(dr.archive.f.flat(), [1.0, 5.0, 2.0, 2.0]);
        assert_eq!(dr.archive.x.flat(), [1.0, 5.0]);
    }

    #[test]
    fn the_crowded_points_are_not_chosen() {
        let line = [0.0, 4.9, 5.0, 9.9, 10.0];
        let mut chosen =
            largest_contributors(&Points::from_rows(2, line.map(|a| [a, 10.0 - a])), 3);
        chosen.sort_unstable();
        assert_eq!(chosen, [0, 2, 3]);
    }
}
