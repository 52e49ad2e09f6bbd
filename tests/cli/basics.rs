use crate::paretoscope;

const LINK: &str = "problem=zdt1&n=4&algo=nsga2:population=10&algo=tptd:divisions=4&evals=9000";

#[test]
fn run_prints_a_report_whose_link_replays_it() {
    let first = paretoscope(&["run", LINK, "--json", "--threads", "1"], "").json();
    let again = paretoscope(&["run", first["link"].as_str().unwrap(), "--json"], "").json();
    for (index, (algo, size)) in
        [("nsga2:population=10", 10), ("tptd:divisions=4", 5)].iter().enumerate()
    {
        let run = &first["runs"][index];
        assert_eq!((&run["algo"], &run["seed"]), (&(*algo).into(), &1.into()));
        assert_eq!(run["evaluations"], 9000);
        assert!(
            ["seconds", "hv", "igd", "igd_plus"].iter().all(|key| run[key].as_f64() > Some(0.0))
        );
        assert_eq!(run["f"].as_array().unwrap().len(), *size);
        assert_eq!(run["x"][0].as_array().unwrap().len(), 4);
        assert_eq!(run["fingerprint"], again["runs"][index]["fingerprint"]);
    }
}

#[test]
fn run_says_whether_a_shared_link_was_reproduced() {
    let wrong = paretoscope(&["run", &format!("{LINK}&check=00000000")], "");
    assert!(wrong.stderr.starts_with("Not reproduced") && wrong.stdout.contains("NSGA-II"));
    let ours = wrong.stderr.trim().trim_end_matches('.').rsplit(' ').next().unwrap();
    let right = paretoscope(&["run", &format!("{LINK}&check={ours}")], "");
    assert_eq!(right.stderr, "Reproduced exactly.\n");
}

#[test]
fn every_mistake_goes_to_standard_error_with_status_2() {
    let output = paretoscope(&["run", "algo=tptd:eta=7&sead=1"], "");
    assert_eq!((output.status, output.stdout.as_str()), (2, ""));
    assert!(output.stderr.contains("eta=7") && output.stderr.contains("nearest is seed"));
    assert_eq!(paretoscope(&["run", LINK, "--threads", "0"], "").status, 2);
}

#[test]
fn list_gives_ids() {
    let catalogue = paretoscope(&["list", "--json"], "").json();
    let has = |kind: &str, id| catalogue[kind].as_array().unwrap().iter().any(|e| e["id"] == id);
    assert!(has("problems", "med") && has("algorithms", "tptd"));
    assert!(paretoscope(&["list"], "").stdout.contains("rp-linear"));
}

#[test]
fn eval_prints_objectives_then_constraints() {
    // By hand: f = (4x² + 4y², (x-5)² + (y-5)²), and g1 = ((x-5)² + y² - 25) / 25.
    let output = paretoscope(&["eval", "problem=bnh"], "5 0\r\n\n0,0\n");
    let lines: Vec<_> = output.stdout.lines().collect();
    assert!(lines[0].starts_with("100 25 -1 ") && lines[1].starts_with("0 50 0 "), "{lines:?}");

    let short = paretoscope(&["eval", "problem=bnh"], "1 1\n2\n");
    assert!(short.status == 2 && short.stderr.contains("line 2: found 1 numbers"));
}
