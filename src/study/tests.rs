use super::agreement::Agreement;
use super::export::{csv_text, figure, latex_text, markdown_text};
use super::form::StudySetup;
use super::table::Verdict;
use super::*;
use crate::indicators::Effort;
use crate::papers::{CELLS, Published};
use crate::scoring::{INDICATORS, Scores};
use crate::stats::Summary;

const SMALL: &str = "problem=zdt1:n=4&problem=med:m=2,n=4&algo=nsga2:population=8\
                     &algo=tptd:divisions=3,generations=6&seed=7&runs=2";

const FORMULA: &str = "def=var x in [1, 2]%0Avar y in [0, 1]%0Amin cost = x%0Amax gain = x^2 - y";

fn study(link: &str) -> Study {
    let ResolvedStudy { study, errors } = read(link);
    assert_eq!(errors, [], "{link}");
    study
}

fn record(study: &Study, job: StudyJob, plots: bool, work: u64) -> RunRecord {
    let mut trial = Trial::new(study, job, plots, || 0.0);
    std::iter::repeat_with(|| trial.advance(work)).flatten().next().unwrap()
}

fn finished(study: Study) -> Results {
    let mut results = Results::new(study.clone());
    results.add(study.jobs().into_iter().map(|job| record(&study, job, true, u64::MAX))).unwrap();
    results
}

/// Results in which `scores` says how each run went, if it has finished.
fn invented(link: &str, scores: impl Fn(StudyJob) -> Option<Scores>) -> Results {
    let mut results = Results::new(study(link));
    let record = |job| {
        Some(RunRecord {
            job,
            evaluations: 1,
            failed: 0,
            seconds: 0.5,
            fingerprint: "0".into(),
            scores: scores(job)?,
            curve: Vec::new(),
            set: None,
            earlier_sets: None,
        })
    };
    results.add(results.pending().into_iter().filter_map(record)).unwrap();
    results
}

/// The second algorithm's values lie above all of the first's, and the third's between them.
fn staggered(job: StudyJob) -> Option<Scores> {
    let value = f64::from(job.seed) + [0.0, 100.0, 0.5][job.algorithm];
    Some(Scores { hv: value, igd: Some(value), ..Scores::default() })
}

fn analysis(results: &Results) -> Analysis {
    results.analyse(&results.study.question()).unwrap()
}

fn verdicts(link: &str) -> Vec<Option<Verdict>> {
    let link = format!("problem=zdt1&algo=nsga2&algo=nsga3&algo=moead&{link}");
    let cells = analysis(&invented(&link, staggered)).rows.remove(0).cells;
    cells.iter().map(|cell| Some(cell.test.as_ref()?.verdict)).collect()
}

#[test]
fn a_link_is_rewritten_with_each_problem_holding_its_sizes() {
    let link = study("page=studies&m=4&problem=DTLZ2&problem=dtlz7:m=5&algo=nsga-ii&holm=1").link();
    assert_eq!(link, "v=1&problem=dtlz2:m=4&problem=dtlz7:m=5&algo=nsga2&seed=1&runs=10&holm=on");
    assert_eq!(study(&link).link(), link);
}

#[test]
fn what_is_refused_is_named_and_the_rest_stays() {
    for (wrong, named) in [
        ("problem=zdt9", "problem=zdt9"),
        ("problem=zdt2:population=3", "no parameters"),
        ("algo=nsga", "algo=nsga"),
        ("algo=nsga3:divisions=60&problem=dtlz2:m=15", "divisions"),
        ("run=3", "nearest is runs"),
        ("runs=0", "from 1 to 1,000"),
        ("evals=3", "needs at least"),
        ("ref=1,1&problem=dtlz2", "one for each objective"),
        ("def=f1", "problem=custom"),
        ("baseline=2", "column from 1 to 1"),
        ("sweep=populaton:4,8", "nearest is population"),
        ("sweep=population:8,-1", "In the sweep"),
        ("sweep=population", "its values"),
        (&"&algo=nsga2".repeat(50), "at most 50 algorithms"),
        (&"&problem=zdt1".repeat(100), "at most 100 problems"),
        (&("runs=1000".to_owned() + &"&algo=nsga2&problem=zdt1".repeat(10)), "100,000 runs"),
    ] {
        let resolved = read(&format!("problem=zdt1&algo=nsga2&seed=5&{wrong}"));
        assert!(resolved.errors.iter().any(|e| e.message.contains(named)), "{:?}", resolved.errors);
        let rest = resolved.study.link();
        assert!(["problem=zdt1", "algo=nsga2", "seed=5"].iter().all(|part| rest.contains(part)));
        assert_eq!(study(&rest).link(), rest);
    }
}

#[test]
fn a_sweep_makes_columns_of_an_algorithm_or_else_rows_of_a_problem() {
    let etas = study("algo=tptd:eta=0.9&algo=nsga2&sweep=eta:0,.1,.2,.3,.4,.5,.6,.7,.8,1");
    let columns = analysis(&Results::new(etas)).columns;
    assert_eq!(
        (columns.len(), &*columns[1].algo, &*columns[10].algo),
        (11, "tptd:eta=0.1", "nsga2")
    );

    let rows = analysis(&Results::new(study("problem=dtlz2&problem=zdt1&sweep=m:2,5"))).rows;
    let problems: Vec<_> = rows.iter().map(|row| row.problem.as_str()).collect();
    assert_eq!(problems, ["dtlz2:m=2", "dtlz2:m=5", "zdt1"]);
}

#[test]
fn the_forms_describe_the_unswept_settings_and_keep_the_page_s_keys() {
    let (settings, _) = Settings::parse("page=studies&algo=tptd&sweep=eta:0.1,0.2&runs=3");
    let setup = serde_json::to_value(StudySetup::from(resolve(&settings))).unwrap();
    assert_eq!((&setup["jobs"], &setup["algorithms"][0]["label"]), (&6.into(), &"TPTD".into()));
    assert_eq!(setup["address"], format!("?{}&page=studies", setup["link"].as_str().unwrap()));
    assert_eq!(
        setup["sweepable"].as_array().unwrap().iter().filter(|p| p["key"] == "m").count(),
        1
    );
}

#[test]
fn every_run_is_the_playground_s_run_and_has_a_link_that_replays_it() {
    let results = finished(study(SMALL));
    for run in results.all() {
        let alone =
            Comparison::parse(&results.replay(run.job).link()).unwrap().run().runs.remove(0);
        assert_eq!((&alone.fingerprint, alone.seed), (&run.fingerprint, run.job.seed));
        assert_eq!((alone.hv, alone.igd), (run.scores.hv, run.scores.igd));
    }
    let together =
        "problem=zdt1&n=4&algo=nsga2:population=8&algo=tptd:divisions=3,generations=6&seed=8";
    for (algorithm, run) in Comparison::parse(together).unwrap().run().runs.iter().enumerate() {
        assert_eq!(run.fingerprint, results.cell(0, algorithm)[1].fingerprint);
    }
}

#[test]
fn neither_slicing_nor_plots_change_a_record() {
    let study = study(SMALL);
    for job in study.jobs().into_iter().step_by(2) {
        let whole = record(&study, job, true, u64::MAX);
        assert_eq!(record(&study, job, true, 7), whole);
        assert_eq!(whole.curve.len(), 15);
        assert_eq!(
            record(&study, job, false, 50),
            RunRecord { curve: Vec::new(), set: None, ..whole }
        );
    }
}

#[test]
fn curves_end_at_the_table_s_medians_and_surfaces_cover_all_runs() {
    let results = finished(study(SMALL));
    let (plots, row) = (results.plots(0, "hv").unwrap(), analysis(&results).rows.remove(0));
    assert_eq!(plots.evaluations.last(), Some(&row.budget));
    assert_eq!(plots.curves[0].last(), Some(&row.cells[0].summary));
    let median = |point: usize| plots.curves[0][point].as_ref().unwrap().median;
    assert!(median(0) < median(15));
    let surfaces = plots.attainment[0].as_ref().unwrap();
    let covered = |p: &[f64; 2]| surfaces.best.iter().any(|q| q[0] <= p[0] && q[1] <= p[1]);
    assert!(surfaces.runs == 2 && !surfaces.worst.is_empty() && surfaces.worst.iter().all(covered));
}

#[test]
fn without_a_front_all_runs_share_one_scale_in_whatever_order_they_come() {
    let study = study(&format!(
        "{FORMULA}&algo=nsga2:population=8&algo=nsga2:population=4&evals=80&runs=3"
    ));
    let jobs = study.jobs();
    let sets: Vec<_> = jobs.iter().map(|&job| study.comparison(job).run_one(0).solutions).collect();
    let scorer = Scorer::of_results(2, &sets, Convention::Share);

    let mut backwards = Results::new(study.clone());
    jobs.iter().rev().for_each(|&job| backwards.add([record(&study, job, true, 9)]).unwrap());
    for (run, set) in backwards.all().zip(&sets) {
        assert_eq!(run.scores, scorer.score(set, Effort::Result));
    }
    let reopened = file::parse(&file::write(&backwards)).unwrap().into_results().unwrap();
    assert!(reopened.all().eq(finished(study).all()));
}

#[test]
fn a_formula_stands_beside_built_in_problems_and_keeps_its_signs() {
    let link =
        format!("problem=sch1&problem=custom&{FORMULA}&algo=nsga2:population=8&evals=80&runs=2");
    let results = finished(study(&link));
    assert_eq!(study(&results.study.link()).identity(), results.study.identity());
    assert_ne!(study(&link.replace("x^2", "x^3")).identity(), results.study.identity());
    let scales: Vec<_> = analysis(&results).rows.iter().map(|row| row.scale.is_some()).collect();
    assert_eq!(scales, [false, true]);

    let surfaces = results.plots(1, "hv").unwrap().attainment.remove(0).unwrap();
    assert!(surfaces.best.len() > 1 && surfaces.best.is_sorted_by(|a, b| a[1] < b[1]));
    let run = results.cell(1, 0)[1];
    let replayed = Comparison::parse(&results.replay(run.job).link()).unwrap().run();
    assert_eq!(replayed.runs[0].fingerprint, run.fingerprint);
}

#[test]
fn verdicts_follow_the_indicator_the_baseline_and_the_correction() {
    use Verdict::{Better, Similar, TooFewSeeds, Worse};
    assert_eq!(verdicts("runs=4"), [None, Some(Better), Some(Similar)]);
    assert_eq!(verdicts("runs=4&indicator=igd"), [None, Some(Worse), Some(Similar)]);
    assert_eq!(verdicts("runs=4&baseline=2"), [Some(Worse), None, Some(Worse)]);
    assert_eq!(verdicts("runs=3"), [None, Some(TooFewSeeds), Some(TooFewSeeds)]);
    // Twice 2/70 is above 5%, and twice 2/252 is not.
    assert_eq!(verdicts("runs=4&holm=on"), [None, Some(TooFewSeeds), Some(TooFewSeeds)]);
    assert_eq!(verdicts("runs=5&holm=on"), [None, Some(Better), Some(Similar)]);
    assert_eq!(verdicts("indicator=gd"), [None; 3]);
    INDICATORS
        .iter()
        .for_each(|indicator| assert!(super::analysis::indicator(indicator.key).is_ok()));
}

#[test]
fn a_table_matches_a_hand_calculation() {
    let link = "problem=zdt1&problem=zdt2&algo=nsga2&algo=nsga3&runs=5";
    let table = analysis(&invented(link, staggered));
    let cell = &table.rows[0].cells[1];
    assert_eq!((cell.median_seed, cell.test.as_ref().unwrap().effect), (Some(3), 1.0));
    assert!(table.markdown().starts_with(
        "| Problem | NSGA-II | NSGA-III |\n\
         | --- | --- | --- |\n\
         | ZDT1 | 3.0000 (1.6) | **103.00 (1.6) +** |\n\
         | ZDT2 | 3.0000 (1.6) | **103.00 (1.6) +** |\n\
         | +/≈/− |  | 2/0/0 |\n\
         | Mean rank | 2.00 | 1.00 |\n"
    ));
    assert!(table.latex().contains("ZDT1 & 3.0000 (1.6) & \\textbf{103.00 (1.6) +} \\\\\n"));
}

#[test]
fn a_partial_study_says_that_it_has_too_few_seeds() {
    let link = "problem=zdt1&problem=zdt2&algo=nsga2&algo=nsga3";
    let results = invented(link, |job| staggered(job).filter(|_| job.problem == 0 && job.seed < 3));
    let table = analysis(&results);
    assert_eq!((table.finished, table.total, results.pending().len()), (4, 40, 36));
    assert!(table.cautions[0].contains("fewer than 4") && table.friedman.is_none());
}

#[test]
fn a_run_without_a_value_ranks_last() {
    let scores = |job: StudyJob| {
        let igd = [Some(5.0), (job.seed == 1).then_some(1.0)][job.algorithm];
        Some(Scores { igd, ..Scores::default() })
    };
    let table = analysis(&invented("problem=tnk&algo=nsga2&algo=nsga3&indicator=igd", scores));
    let cells = &table.rows[0].cells;
    assert!(cells[0].best && cells[1].test.as_ref().unwrap().verdict == Verdict::Worse);
    assert!(table.cautions[0].contains("no IGD"));
}

#[test]
fn agreement_allows_for_chance_and_for_unpublished_fronts() {
    let judge = |ours: f64, indicator, sd| {
        let paper = Published { paper: "tptd", indicator, mean: 1.0, sd };
        Agreement::of(&Summary::of([ours; 30]).unwrap(), &paper, indicator == "hv")
    };
    // Three standard errors are 0.0775 here.
    assert_eq!([1.07, 1.08].map(|v| judge(v, "hv", 0.1)), [Agreement::Agrees, Agreement::Better]);
    assert_eq!([0.9995, 0.998].map(|v| judge(v, "hv", 0.0)), [Agreement::Agrees, Agreement::Worse]);
    assert_eq!([1.01, 1.03].map(|v| judge(v, "igd", 0.0)), [Agreement::Agrees, Agreement::Worse]);
}

#[test]
fn ready_studies_are_valid_and_cover_every_published_cell() {
    let published = |link: &str| {
        let results = Results::new(study(link));
        let count = |key: &str| {
            let question = Question { indicator: key.into(), ..results.study.question() };
            let rows = results.analyse(&question).unwrap().rows;
            rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.paper.is_some()).count()
        };
        count("hv") + count("igd")
    };
    for ready in ready::all() {
        let cells = CELLS.iter().filter(|cell| cell.published.paper == ready.id).count();
        let (quick, full) = (published(&ready.quick), published(&ready.full));
        // A sensitivity study is no paper's, though a column of it can match one.
        assert!(cells == 0 || (full == cells && quick > 0), "{}: {full} of {cells}", ready.id);
    }
}

#[test]
fn a_file_cut_anywhere_keeps_its_whole_lines() {
    let results = invented("algo=nsga2&runs=2", staggered);
    let text = file::write(&results);
    for end in text.find('\n').unwrap()..=text.len() {
        let contents = file::parse(&text[..end]).unwrap();
        let whole_lines = text[..text.len().min(end + 1)].matches('\n').count();
        assert!(contents.records.iter().eq(results.all().take(whole_lines - 1)));
        assert!(text[..contents.intact].trim_end().ends_with('}'));
    }
}

#[test]
fn a_file_that_cannot_be_trusted_is_refused_with_the_reason() {
    let text = file::write(&invented("algo=nsga2&runs=2", staggered));
    let other = file::header(&study("algo=nsga2&seed=2"));
    for (text, reason) in [
        ("1,2\n".to_owned(), "not a study file"),
        (text.replace("\"version\":1", "\"version\":2"), "version 2"),
        (text.replacen("job", "jo", 1), "line 2 is damaged"),
        (text.replace("\"problem\":0", "\"problem\":1"), "not part of this study"),
        (text.replace("\"failed\"", "\"set\":[1],\"failed\""), "is damaged"),
        (text.clone() + &other, "another study"),
        (text.clone() + &text.replace("\"0\"", "\"1\""), "different results"),
    ] {
        let error = file::parse(&text).and_then(file::Contents::into_results).err().unwrap();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn users_text_stays_text_in_exports() {
    assert_eq!(csv_text("=SUM(A1)"), "'=SUM(A1)");
    assert_eq!(csv_text("@a,\"b\""), "\"'@a,\"\"b\"\"\"");
    assert_eq!(markdown_text("<script>|[a](b)\n"), "&lt;script>\\|\\[a\\](b) ");
    assert_eq!(
        latex_text("\\input{x}^^5c%"),
        "\\textbackslash{}input\\{x\\}\\textasciicircum{}\\textasciicircum{}5c\\%"
    );
}

#[test]
fn figures_keep_their_significant_digits() {
    let figures = [0.0, 0.281444, 9.99996, -123456.7, 4.7e-6].map(|value| figure(value, 5));
    assert_eq!(figures, ["0", "0.28144", "10.000", "-123457", "4.7000e-6"]);
}
