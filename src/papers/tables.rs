//! The papers' result tables, as printed: means and standard deviations of 30 runs.
//!
//! They are Table II of the TPTD paper, Tables 4, 5, 7 and 8 of the MOEA/D-AMR paper and Table 2
//! of the MOEA/DR paper, which prints variances.

use std::sync::LazyLock;

use serde::Serialize;

use crate::comparison::Comparison;
use crate::scoring::Convention;

#[derive(Clone, Debug)]
pub struct Cell {
    /// As written in a link.
    pub problem: String,
    pub objectives: usize,
    pub algorithm: &'static str,
    pub published: Published,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Published {
    /// The id of the paper's preset.
    pub paper: &'static str,
    /// `hv` or `igd`.
    pub indicator: &'static str,
    pub mean: f64,
    pub sd: f64,
}

pub static CELLS: LazyLock<Vec<Cell>> = LazyLock::new(|| {
    let rows = include_str!("tables.csv").lines().skip(1);
    rows.map(|row| Cell::parse(row).expect("the table is well formed")).collect()
});

impl Cell {
    fn parse(row: &'static str) -> Option<Self> {
        let columns: [&str; 7] = row.split(',').collect::<Vec<_>>().try_into().ok()?;
        let [paper, problem, objectives, algorithm, indicator, mean, sd] = columns;
        let (mean, sd) = (mean.parse().ok()?, sd.parse().ok()?);
        Some(Self {
            problem: problem.replace("med-", "med:p="),
            objectives: objectives.parse().ok()?,
            algorithm,
            published: Published { paper, indicator, mean, sd },
        })
    }

    /// The link that runs this cell's experiment, but for the seed.
    pub fn link(&self) -> String {
        let Self { problem, objectives, algorithm, published } = self;
        format!("v=1&problem={problem}&m={objectives}&algo={algorithm}&preset={}", published.paper)
    }
}

/// The cells whose experiment is this very run, however its link happens to be spelled.
pub fn published(comparison: &Comparison, run: usize) -> Vec<Published> {
    let (problem, contender) = (&comparison.problem, &comparison.contenders[run]);
    let is_about_this = |cell: &&Cell| {
        cell.algorithm == contender.entry.id
            && cell.objectives == problem.instance.objectives
            && cell.problem.split(':').next() == Some(problem.entry.id)
    };
    let is_the_same = |cell: &&Cell| {
        Comparison::parse(&cell.link()).is_ok_and(|paper| {
            let theirs = &paper.contenders[0];
            // Sizes can be set in several ways, so the resulting size is compared instead.
            let decisive = |key: &str| !["divisions", "inner"].contains(&key);
            let mut params = contender.entry.params.iter().filter(|param| decisive(param.key));
            paper.problem.instance == problem.instance
                && paper.budget == comparison.budget
                && Convention::of(&paper) == Convention::of(comparison)
                && theirs.plan.size == contender.plan.size
                && params.all(|param| theirs.values.get(param) == contender.values.get(param))
        })
    };
    CELLS.iter().filter(is_about_this).filter(is_the_same).map(|cell| cell.published).collect()
}
