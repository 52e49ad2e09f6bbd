//! Summaries, tests and ranks of whichever runs have finished.

use super::agreement::{self, Agreement};
use super::export::figure;
use super::keys::{AVERAGE, BASELINE, HOLM, INDICATOR};
use super::table::{
    Analysis, BaselineTest, PaperCell, Question, SeedValue, StudyCell, StudyColumn, StudyRow,
    Verdict,
};
use super::{Results, RunRecord, Study};
use crate::papers;
use crate::scoring::{INDICATORS, Indicator};
use crate::sorting;
use crate::stats::{self, RankSum, SIGNIFICANCE, Summary};

/// Below this many seeds, only large differences are found.
const FEW_SEEDS: usize = 10;

impl Study {
    /// What the link asks.
    pub fn question(&self) -> Question {
        let params = self.own.params();
        Question {
            indicator: params.word(&INDICATOR).to_owned(),
            median: params.word(&AVERAGE) == "median",
            baseline: params.count(&BASELINE) - 1,
            holm: params.is_on(&HOLM),
        }
    }
}

pub(super) fn indicator(key: &str) -> Result<&'static Indicator, String> {
    let key = INDICATOR.parse(key).map_err(|error| error.to_string())?.to_string();
    Ok(INDICATORS.iter().find(|indicator| indicator.key == key).expect("the key lists indicators"))
}

impl Results {
    /// # Errors
    /// If the question names no indicator, or no column of this study.
    pub fn analyse(&self, question: &Question) -> Result<Analysis, String> {
        let analyst =
            Analyst { results: self, question, indicator: indicator(&question.indicator)? };
        let count = self.study.columns().len();
        if question.baseline >= count {
            return Err(format!("the baseline must be a column from 1 to {count}."));
        }
        let rows: Vec<_> = (0..self.study.rows.len()).map(|row| analyst.row(row)).collect();
        let columns: Vec<_> = (0..count).map(|column| analyst.column(column, &rows)).collect();
        let cells = || rows.iter().flat_map(|row| &row.cells);
        let complete = rows.iter().filter(|row| row.has_values()).filter_map(|row| {
            row.cells.iter().map(|cell| analyst.average_loss(cell)).collect::<Option<Vec<_>>>()
        });
        Ok(Analysis {
            link: self.study.link(),
            caption: analyst.caption(&columns),
            cautions: analyst.cautions(&rows),
            rule: cells().any(|cell| cell.paper.is_some()).then_some(agreement::RULE),
            finished: cells().map(|cell| cell.runs.len()).sum(),
            total: cells().count() * self.study.runs(),
            friedman: stats::friedman(&complete.collect::<Vec<_>>()),
            columns,
            rows,
        })
    }
}

struct Analyst<'a> {
    results: &'a Results,
    question: &'a Question,
    indicator: &'static Indicator,
}

impl Analyst<'_> {
    /// Orders values so that smaller is better, and none at all is worst.
    fn loss(&self, value: Option<f64>) -> f64 {
        value.map_or(f64::INFINITY, |v| if self.indicator.larger_is_better { -v } else { v })
    }

    /// `None` before the first run.
    fn average_loss(&self, cell: &StudyCell) -> Option<f64> {
        let summary = cell.summary.as_ref().filter(|_| !cell.lacks_values());
        let average = summary.map(|s| if self.question.median { s.median } else { s.mean });
        (!cell.runs.is_empty()).then(|| self.loss(average))
    }

    fn row(&self, problem: usize) -> StudyRow {
        let source = &self.results.study.rows[problem];
        let mut row = StudyRow {
            problem: source.problem(),
            label: source.label(),
            objectives: source.first().problem.instance.objectives,
            budget: source.first().budget,
            scale: self.results.shared_scale(problem).map(|scale| scale.description()),
            cells: (0..source.cells.len()).map(|column| self.cell(problem, column)).collect(),
        };
        if row.has_values() && row.cells.len() > 1 {
            let losses: Vec<_> = row.cells.iter().map(|cell| self.average_loss(cell)).collect();
            let least = losses.iter().flatten().copied().fold(f64::MAX, crate::math::min);
            row.cells
                .iter_mut()
                .zip(losses)
                .for_each(|(cell, loss)| cell.best = loss == Some(least));
            self.test(&mut row.cells);
        }
        row
    }

    fn cell(&self, problem: usize, algorithm: usize) -> StudyCell {
        let comparison = &self.results.study.rows[problem].cells[algorithm];
        let mut records = self.results.cell(problem, algorithm);
        let value = |record: &RunRecord| (self.indicator.read)(&record.scores);
        let runs =
            records.iter().map(|run| SeedValue { seed: run.job.seed, value: value(run) }).collect();
        sorting::sort_by(&mut records, |a, b| self.loss(value(a)).total_cmp(&self.loss(value(b))));

        let summary = Summary::of(records.iter().filter_map(|record| value(record)));
        let mut published = papers::published(comparison, 0).into_iter();
        let paper = published.find(|cell| cell.indicator == self.indicator.key).map(|published| {
            let judge = |ours| Agreement::of(ours, &published, self.indicator.larger_is_better);
            // The mean has as many digits as were printed, and no more.
            let text = format!("{} ({})", published.mean, figure(published.sd, 2));
            PaperCell { published, text, agreement: summary.as_ref().map(judge) }
        });
        let text = summary.as_ref().map(|s| match self.question.median {
            true => with_spread(s.median, s.sd.and(Some(s.upper_quartile - s.lower_quartile))),
            false => with_spread(s.mean, s.sd),
        });
        StudyCell {
            text: text.unwrap_or_default(),
            runs,
            median_seed: records.get(records.len().saturating_sub(1) / 2).map(|run| run.job.seed),
            best: false,
            test: None,
            paper,
            summary,
            size: comparison.contenders[0].plan.size,
            seconds: Summary::of(records.iter().map(|record| record.seconds)),
            advice: comparison.advice(0),
        }
    }

    /// Tests each cell of a row against the baseline's.
    fn test(&self, cells: &mut [StudyCell]) {
        let losses = |cell: &StudyCell| -> Vec<f64> {
            cell.runs.iter().map(|run| self.loss(run.value)).collect()
        };
        let baseline = losses(&cells[self.question.baseline]);
        let others = (0..cells.len()).filter(|&column| column != self.question.baseline);
        let tests: Vec<(usize, RankSum)> = others
            .filter_map(|column| {
                Some((column, stats::rank_sum(&baseline, &losses(&cells[column]))?))
            })
            .collect();
        let corrected = |p: Vec<f64>| if self.question.holm { stats::holm(&p) } else { p };
        let least = |column: usize| stats::least_p(baseline.len(), cells[column].runs.len());
        let least = corrected(tests.iter().map(|&(column, _)| least(column)).collect());
        let p = corrected(tests.iter().map(|(_, test)| test.p).collect());

        for (index, (column, RankSum { exact, a12: effect, .. })) in tests.into_iter().enumerate() {
            let verdict = match p[index] < SIGNIFICANCE {
                true if effect > 0.5 => Verdict::Better,
                true => Verdict::Worse,
                false if least[index] >= SIGNIFICANCE => Verdict::TooFewSeeds,
                false => Verdict::Similar,
            };
            let magnitude = match (effect - 0.5).abs() {
                ..0.06 => "negligible",
                ..0.14 => "small",
                ..0.21 => "medium",
                _ => "large",
            };
            cells[column].test =
                Some(BaselineTest { verdict, p: p[index], exact, effect, magnitude });
        }
    }

    fn column(&self, column: usize, rows: &[StudyRow]) -> StudyColumn {
        let contender = &self.results.study.rows[0].cells[column].contenders[0];
        let tests = || rows.iter().filter_map(|row| row.cells[column].test.as_ref());
        let count = |verdict| tests().filter(|test| test.verdict == verdict).count();
        let tally = [Verdict::Better, Verdict::Similar, Verdict::Worse].map(count);
        StudyColumn {
            id: contender.entry.id,
            algo: contender.choice().to_string(),
            label: contender.label(),
            tally: (column != self.question.baseline).then_some(tally),
        }
    }

    fn caption(&self, columns: &[StudyColumn]) -> String {
        let Question { median, baseline, holm, .. } = *self.question;
        let average =
            if median { "median (interquartile range)" } else { "mean (standard deviation)" };
        let better = if self.indicator.larger_is_better { "larger" } else { "smaller" };
        let (name, runs) = (self.indicator.name, self.results.study.runs());
        let seeds = if runs == 1 { "seed" } else { "seeds" };
        let mut caption = format!("{name}, {average} of {runs} {seeds}; {better} is better.");
        if columns.len() > 1 {
            caption += &format!(
                " +, ≈ and −: better than, not told apart from and worse than {}, by the rank-sum \
                 test at {}%{}.",
                columns[baseline].label,
                100.0 * SIGNIFICANCE,
                if holm { " with Holm's correction for each problem" } else { "" }
            );
        }
        caption
    }

    fn cautions(&self, rows: &[StudyRow]) -> Vec<String> {
        let cells = || rows.iter().flat_map(|row| &row.cells);
        let tested =
            || cells().filter_map(|cell| Some((cell.runs.len(), cell.test.as_ref()?.verdict)));
        let too_few = tested().any(|(_, verdict)| verdict == Verdict::TooFewSeeds);
        let few = tested().any(|(runs, verdict)| runs < FEW_SEEDS && verdict == Verdict::Similar);
        let family = if self.question.holm { rows[0].cells.len() - 1 } else { 1 };
        let enough = |&seeds: &usize| family as f64 * stats::least_p(seeds, seeds) < SIGNIFICANCE;
        let (name, mut cautions) = (self.indicator.name, Vec::new());

        if let Some(seeds) = (1..).find(enough).filter(|_| too_few) {
            cautions.push(format!(
                "? marks too few seeds to conclude anything: no difference can be significant with \
                 fewer than {seeds} each."
            ));
        } else if few {
            cautions
                .push(format!("With fewer than {FEW_SEEDS} seeds, ≈ can hide a real difference."));
        }
        if cells().any(StudyCell::lacks_values) {
            cautions.push(format!(
                "Some runs have no {name}, which takes feasible solutions and, for a distance, a \
                 known front. They are left out of the averages and rank last."
            ));
        }
        if self.indicator.key == "hv" && self.results.all().any(|run| run.scores.hv_error.is_some())
        {
            cautions.push("Some hypervolumes are estimates, found by sampling.".to_owned());
        }
        for row in rows {
            let advice = row.cells.iter().find_map(|cell| cell.advice.as_ref());
            cautions.extend(advice.map(|advice| format!("{}: {advice}", row.label)));
        }
        cautions
    }
}

fn with_spread(average: f64, spread: Option<f64>) -> String {
    figure(average, 5)
        + &spread.map(|spread| format!(" ({})", figure(spread, 2))).unwrap_or_default()
}
