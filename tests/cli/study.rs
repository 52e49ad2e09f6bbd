//! `paretoscope study` and `paretoscope merge`.

use std::fs;
use std::process::{Command, Stdio};

use crate::paretoscope;

const LINK: &str = "problem=zdt1:n=4&problem=zdt2:n=4&algo=nsga2:population=8\
                    &algo=moead:divisions=7&evals=400&seed=3&runs=4";

/// A path at which there is no file.
fn scratch(name: &str) -> String {
    let path = format!("{}/study-{name}.jsonl", env!("CARGO_TARGET_TMPDIR"));
    let _ = fs::remove_file(&path);
    path
}

fn study(link: &str, options: &[&str]) -> serde_json::Value {
    paretoscope(&[&["study", link, "--json"], options].concat(), "").json()
}

#[track_caller]
fn assert_refused(arguments: &[&str], reason: &str) {
    let output = paretoscope(arguments, "");
    assert_eq!((output.status, output.stdout.as_str()), (2, ""));
    assert!(output.stderr.contains(reason), "{}", output.stderr);
}

#[test]
fn json_has_a_cell_for_each_pair_with_the_values_of_single_runs() {
    let report = study(LINK, &["--threads", "1"]);
    assert_eq!(report, study(LINK, &["--threads", "3"]));
    let cells = report["cells"].as_array().unwrap();
    let tested: Vec<_> = cells.iter().map(|cell| cell["p_hv"].is_f64()).collect();
    assert_eq!(tested, [false, true, false, true]);
    assert_eq!(
        (&cells[1]["problem"], &cells[1]["algo"]),
        (&"zdt1:n=4".into(), &"moead:divisions=7".into())
    );

    let link = "problem=zdt1&n=4&algo=moead:divisions=7&evals=400&seed=6";
    assert_eq!(
        cells[1]["hv"][3],
        paretoscope(&["run", link, "--json"], "").json()["runs"][0]["hv"]
    );
}

#[test]
fn a_csv_row_has_a_link_that_reproduces_its_run() {
    let csv = paretoscope(&["study", LINK, "--format", "csv"], "").stdout;
    assert_eq!(csv.lines().count(), 1 + 16);
    let link = csv.trim_end().rsplit(',').next().unwrap();
    assert_eq!(paretoscope(&["run", link], "").stderr, "Reproduced exactly.\n");
}

#[test]
fn a_killed_study_resumes_with_nothing_lost_or_repeated() {
    let (path, link) = (scratch("killed"), format!("{LINK}&runs=50"));
    let mut child = Command::new(env!("CARGO_BIN_EXE_paretoscope"))
        .args(["study", &link, "--out", &path, "--threads", "1"])
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let text = || fs::read_to_string(&path).unwrap_or_default();
    while text().lines().count() < 4 && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    // As if it had died in the middle of a line.
    let before = text();
    fs::write(&path, &before[..before.len() - 20]).unwrap();
    let kept = &before[..=before[..before.len() - 20].rfind('\n').unwrap()];

    assert_eq!(study(&link, &["--out", &path]), study(&link, &[]));
    assert!(text().starts_with(kept));
    assert_eq!(text().lines().count(), 1 + 200);
}

#[test]
fn a_study_can_gain_seeds_and_a_dry_run_only_reports() {
    let (path, fewer) = (scratch("grown"), format!("{LINK}&runs=1"));
    study(&fewer, &["--out", &path]);
    let partial = study(LINK, &["--out", &path, "--dry-run"]);
    assert!(partial["cells"][0]["hv"][0].is_f64() && partial["cells"][0]["hv"][1].is_null());
    assert_eq!(fs::read_to_string(&path).unwrap().lines().count(), 1 + 4);

    let whole = study(LINK, &["--out", &path]);
    assert_eq!(fs::read_to_string(&path).unwrap().lines().count(), 2 + 16);
    assert_eq!(paretoscope(&["merge", &path, "--json"], "").json(), whole);
}

#[test]
fn a_file_of_anything_else_is_refused_and_left_alone() {
    let (path, other) = (scratch("own"), scratch("other"));
    study(&format!("{LINK}&evals=80"), &["--out", &other]);
    study(LINK, &["--out", &path]);
    assert_refused(&["merge", &path, &other], "another study");
    for (text, reason) in
        [(fs::read_to_string(&other).unwrap(), "another study"), ("notes".into(), "not a study")]
    {
        fs::write(&path, &text).unwrap();
        assert_refused(&["study", LINK, "--out", &path], reason);
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn two_studies_cannot_write_to_one_file() {
    let path = scratch("locked");
    let file = fs::File::create(&path).unwrap();
    file.lock().unwrap();
    assert_refused(&["study", LINK, "--out", &path], "another study is writing");
}

#[test]
fn bad_arguments_are_refused_before_anything_runs() {
    assert_refused(&["study", "runs=0"], "runs=0");
    assert_refused(&["study", "tptd", "--shard", "0/4"], "K from 1 to N");
    assert_refused(&["study", "tptd", "--indicator", "idg"], "nearest is igd");
    assert_refused(&["study", "tptd", "--baseline", "5"], "from 1 to 4");
}
