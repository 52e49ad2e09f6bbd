//! The records of a study that have come in so far.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::trial::{CHECKPOINTS, score};
use super::{RunRecord, Study, StudyJob};
use crate::indicators::Effort;
use crate::link::Settings;
use crate::link::keys::CHECK;
use crate::points::Points;
use crate::population::Population;
use crate::run::combined_fingerprint;
use crate::scoring::{Convention, Scale, Scorer};
use crate::sorting;

pub struct Results {
    pub study: Study,
    /// May hold seeds beyond the study's, from a longer version of it. They are kept but not shown.
    records: BTreeMap<StudyJob, RunRecord>,
    /// For each problem without a known front, the scale that its records are on.
    scales: BTreeMap<usize, Scale>,
}

impl Results {
    pub fn new(study: Study) -> Self {
        Self { study, records: BTreeMap::new(), scales: BTreeMap::new() }
    }

    /// Takes records in any order and skips those it has. Larger batches are cheaper where a front
    /// is unknown, since that problem's runs may all have to be scored again.
    ///
    /// # Errors
    /// The first record that does not fit the study or contradicts another. The rest are added.
    pub fn add(&mut self, records: impl IntoIterator<Item = RunRecord>) -> Result<(), String> {
        let (mut outcome, mut unscaled) = (Ok(()), BTreeSet::new());
        for record in records {
            let (job, is_provisional) = (record.job, record.earlier_sets.is_some());
            match self.insert(record) {
                Ok(()) => unscaled.extend(is_provisional.then_some(job)),
                Err(reason) => {
                    let (row, column) =
                        (job.problem.saturating_add(1), job.algorithm.saturating_add(1));
                    let run = format!("row {row}, column {column}, seed {}", job.seed);
                    outcome = outcome.and(Err(format!("the run in {run} {reason}.")));
                }
            }
        }
        let problems: BTreeSet<usize> = unscaled.iter().map(|job| job.problem).collect();
        problems.into_iter().for_each(|problem| self.rescale(problem, &unscaled));
        outcome
    }

    fn insert(&mut self, record: RunRecord) -> Result<(), &'static str> {
        let StudyJob { problem, algorithm, .. } = record.job;
        let cell = self.study.rows.get(problem).and_then(|row| row.cells.get(algorithm));
        let objectives = cell.ok_or("is not part of this study")?.problem.instance.objectives;
        if !is_well_formed(&record, objectives) {
            return Err("is damaged");
        }
        match self.records.entry(record.job) {
            Entry::Vacant(slot) => _ = slot.insert(record),
            Entry::Occupied(known) if known.get().fingerprint == record.fingerprint => {}
            Entry::Occupied(_) => return Err("appears twice, with different results"),
        }
        Ok(())
    }

    /// Puts all runs of a problem on the scale of their final sets together.
    fn rescale(&mut self, problem: usize, fresh: &BTreeSet<StudyJob>) {
        let first = self.study.rows[problem].first();
        let objectives = first.problem.instance.objectives;
        let population = |flat: &[f64]| {
            let f = Points::from_flat(objectives, flat.to_vec());
            Population { x: Points::zeros(1, f.len()), violation: vec![0.0; f.len()], f }
        };
        let columns = 0..self.study.columns().len();
        let jobs: Vec<_> =
            columns.flat_map(|column| self.study.cell_jobs(problem, column)).collect();
        let sets = jobs.iter().filter_map(|job| self.records.get(job)?.set.as_deref());
        let sets: Vec<_> = sets.map(population).collect();
        let scorer = Scorer::of_results(objectives, &sets, Convention::of(first));

        let old = self.scales.insert(problem, scorer.scale.clone());
        let moved = old
            .is_none_or(|old| old.ideal != scorer.scale.ideal || old.nadir != scorer.scale.nadir);
        for job in jobs.iter().filter(|job| moved || fresh.contains(job)) {
            let Some(record) = self.records.get_mut(job) else { continue };
            let (Some(set), Some(earlier)) = (&record.set, &record.earlier_sets) else { continue };
            // An empty set scores 0 on any scale, and the run's own note says why it is empty.
            if !set.is_empty() {
                record.scores = score(&scorer, &population(set), Effort::Result);
            }
            let earlier = earlier.iter().map(|set| score(&scorer, &population(set), Effort::Frame));
            record.curve = earlier.collect();
        }
    }

    /// The runs still to do, seed by seed, so that all cells fill at the same pace.
    pub fn pending(&self) -> Vec<StudyJob> {
        let mut jobs = self.study.jobs();
        jobs.retain(|job| !self.records.contains_key(job));
        sorting::sort_by(&mut jobs, |a, b| a.seed.cmp(&b.seed));
        jobs
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &RunRecord> {
        self.records.values()
    }

    pub(super) fn get(&self, job: StudyJob) -> Option<&RunRecord> {
        self.records.get(&job)
    }

    /// The finished runs of a cell, by seed.
    pub(super) fn cell(&self, problem: usize, algorithm: usize) -> Vec<&RunRecord> {
        self.study.cell_jobs(problem, algorithm).filter_map(|job| self.get(job)).collect()
    }

    pub(super) fn shared_scale(&self, problem: usize) -> Option<&Scale> {
        self.scales.get(&problem)
    }

    /// The playground's settings that replay a run, and check its fingerprint if it has finished.
    pub fn replay(&self, job: StudyJob) -> Settings {
        let mut settings = self.study.comparison(job).settings(true);
        let check = self.get(job).map(|run| combined_fingerprint([run.fingerprint.as_str()]));
        settings.keys.extend(check.map(|check| (CHECK.key.to_owned(), check)));
        settings
    }
}

fn is_well_formed(record: &RunRecord, objectives: usize) -> bool {
    let is_short = |points: usize| points == 0 || points == CHECKPOINTS - 1;
    let mut sets = record.set.iter().chain(record.earlier_sets.iter().flatten());
    // Evaluations beyond this magnitude count as failures, so no set holds one.
    sets.all(|set| set.len().is_multiple_of(objectives) && set.iter().all(|v| v.abs() < 1e150))
        && is_short(record.curve.len())
        && record
            .earlier_sets
            .as_ref()
            .is_none_or(|sets| is_short(sets.len()) && record.set.is_some())
}
