//! Format 1 is frozen: what was saved with it opens, and replays the same bits, in every release.
//! Add to `tests/compat/`, but never change what is there.

use serde_json::Value;

use crate::paretoscope;

fn sample(name: &str) -> String {
    format!("{}/tests/compat/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn read_json(name: &str) -> Value {
    serde_json::from_str(&std::fs::read_to_string(sample(name)).unwrap()).unwrap()
}

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array().unwrap().iter().map(|row| as_floats(&row[key])).collect()
}

/// The page writes 0 where the command line writes 0.0.
fn as_floats(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(as_floats).collect(),
        Value::Number(number) => number.as_f64().into(),
        other => other.clone(),
    }
}

fn run(link: &Value) -> Value {
    paretoscope(&["run", link.as_str().unwrap(), "--json"], "").json()
}

#[test]
fn frozen_links_replay_the_same_bits_and_scores() {
    for frozen in read_json("links.json").as_array().unwrap() {
        let runs = &run(&frozen["link"])["runs"];
        for key in ["fingerprint", "hv"] {
            assert_eq!(column(runs, key), as_floats(&frozen[key]), "{}", frozen["link"]);
        }
    }
}

#[test]
fn frozen_links_cover_every_algorithm_and_problem() {
    let links = column(&read_json("links.json"), "link").to_string().replace(':', "&");
    let catalogue = paretoscope(&["list", "--json"], "").json();
    for (kind, key) in [("algorithms", "algo"), ("problems", "problem")] {
        for id in column(&catalogue[kind], "id").as_array().unwrap() {
            let pair = format!("{key}={}&", id.as_str().unwrap());
            assert!(links.contains(&pair), "add a link with {pair}");
        }
    }
}

#[test]
fn a_saved_report_keeps_every_field_and_its_exports_open() {
    let saved = read_json("report.json");
    let now = run(&saved["link"]);
    for key in saved["runs"][0].as_object().unwrap().keys().filter(|key| *key != "seconds") {
        assert_eq!(column(&now["runs"], key), column(&saved["runs"], key), "{key}");
    }
    // The link has this reference point, and its second objective is maximised.
    for name in ["report.json", "solutions.csv", "fronts.txt"] {
        let scored = paretoscope(&["score", &sample(name), "--ref", "2,0", "--json"], "").json();
        assert_eq!(column(&scored["runs"], "hv"), column(&saved["runs"], "hv"), "{name}");
    }
}

#[test]
fn a_saved_study_opens_and_equals_a_fresh_one() {
    let saved = paretoscope(&["merge", &sample("study.jsonl"), "--json"], "").json();
    let fresh = paretoscope(&["study", saved["link"].as_str().unwrap(), "--json"], "").json();
    assert_eq!(saved["cells"].as_array().unwrap().len(), 6);
    assert_eq!(saved, fresh);
}

#[test]
fn a_saved_formula_gives_the_saved_report() {
    let link = "algo=nsga2:population=6&algo=tptd:divisions=3&evals=2000&ref=2,0";
    let now = paretoscope(&["run", link, "--def", &sample("formula.txt"), "--json"], "").json();
    let saved = read_json("report.json");
    assert_eq!(column(&now["runs"], "fingerprint"), column(&saved["runs"], "fingerprint"));
}
