//! Commands that read files. Expected values are worked out by hand.

use std::path::Path;

use serde_json::Value;

use super::paretoscope;

/// The path of a new file with this content.
fn file(name: &str, content: &str) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, content).unwrap();
    path.display().to_string()
}

fn score(flags: &str, input: &str) -> Value {
    let arguments: Vec<_> = ["score", "-", "--json"].into_iter().chain(flags.split(' ')).collect();
    paretoscope(&arguments, input).json()["runs"].take()
}

#[track_caller]
fn assert_refused(arguments: &[&str], input: &str, part: &str) {
    let output = paretoscope(arguments, input);
    assert_eq!((output.status, output.stdout.as_str()), (2, ""));
    assert!(output.stderr.contains(part), "{}", output.stderr);
}

#[test]
fn score_gives_each_run_of_each_file_its_raw_hypervolume() {
    let (first, second) =
        (file("two.dat", "1 3\n3 1\n\n2 4\n4 2\n"), file("one.csv", "a;b\n4,5;3\n"));
    let output = paretoscope(&["score", &first, &second, "--ref", "5,5", "--json"], "").json();
    let runs = output["runs"].as_array().unwrap().iter();
    let found: Vec<_> = runs.map(|run| (run["points"].as_u64(), run["hv"].as_f64())).collect();
    assert_eq!(found, [(Some(2), Some(12.0)), (Some(2), Some(5.0)), (Some(1), Some(1.0))]);
}

#[test]
fn a_reference_point_may_be_negative() {
    assert_eq!(score("--ref -1,-1", "-3 -2\n")[0]["hv"], 2.0);
    assert_eq!(score("--ref 0,0,0", "-1 -2 -3\n-3 -2 -1\n")[0]["hv"], 10.0);
}

#[test]
fn a_maximised_column_keeps_its_sign() {
    assert_eq!(score("--ref 0,60 --directions max,min", "5,50\n4,40\n3,30\n")[0]["hv"], 120.0);
}

#[test]
fn columns_and_constraints_are_chosen_by_number_or_name() {
    let matrix = "9 1 3 0\n9 3 1 0\n9 0 0 0.5\n9 nan 0 0\n";
    let run = &score("--ref 4,4 --columns 2-3 --constraints 4", matrix)[0];
    assert_eq!([&run["points"], &run["feasible"], &run["skipped"]], [3, 2, 1]);
    assert_eq!(run["hv"], 5.0);
    assert_eq!(score("--ref 4,3 --columns c,a", "a,b,c\n1,2,3\n")[0]["hv"], 2.0);
}

#[test]
fn a_file_serves_as_the_reference_front() {
    let front = file("front.pf", "0 0\n1 1\n");
    let arguments = ["score", "-", "--ref", "9,9", "--json", "--front", &front];
    assert_eq!(paretoscope(&arguments, "3,4\n").json()["runs"][0]["igd"], 5.0);
}

#[test]
fn a_refusal_names_the_file_the_cause_and_the_flag() {
    assert_refused(&["score", "absent.csv", "--ref", "1,1"], "", "absent.csv");
    assert_refused(&["score", "-", "--ref", "1,1"], "1,234\t5\n", "--decimal");
    assert_refused(&["score", "-", "--ref", "1,1"], "1 2 3\n", "3 objectives");
    assert_refused(&["score", "-", "--ref", "1,x"], "1 2\n", "not a finite number");
    assert_refused(&["score", "-", "--ref", "1,1", "--columns", "a,z"], "a,b\n1,2\n", "\"z\"");
}

const BOX: &str = "var width, depth in [1, 4]\nmax area = width * depth\nmin edge = 2 * (width + depth)\n\
                   subject to width <= 3\n";

#[test]
fn eval_and_run_take_a_formula_from_a_file() {
    let def = file("box.txt", &format!("\u{feff}{}", BOX.replace('\n', "\r\n")));
    assert_eq!(paretoscope(&["eval", "--def", &def], "2 3\n").stdout, "6 10 -1\n");
    let first = paretoscope(&["run", "algo=nsga2&evals=500", "--def", &def, "--json"], "").json();
    let again = paretoscope(&["run", first["link"].as_str().unwrap(), "--json"], "").json();
    assert_eq!(again["runs"][0]["fingerprint"], first["runs"][0]["fingerprint"]);
}

#[test]
fn a_mistake_in_a_formula_is_underlined() {
    let def = file("slip.txt", &BOX.replace("* depth", "* dept"));
    assert_refused(&["run", "--def", &def], "", "slip.txt, line 2, column 20: dept is not defined");
    assert_refused(&["run", "--def", &def], "", &format!("* dept\nerror:   {:19}^^^^\n", ""));
}

#[test]
fn exported_results_score_as_they_did_in_their_run() {
    let def = file("exported.txt", BOX);
    let run = paretoscope(&["run", "algo=nsga2&evals=500&ref=0,20", "--def", &def, "--json"], "");
    assert_eq!(score("--ref 0,20", &run.stdout)[0]["hv"], run.json()["runs"][0]["hv"]);
}
