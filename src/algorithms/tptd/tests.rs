use crate::papers::CELLS;
use crate::run::testing::{frames, median, report};

/// Table II, less two standard deviations or 0.3%, whichever is more.
fn check_table_ii(wanted: impl Fn(&str, usize) -> Option<usize>) {
    let mut short = Vec::new();
    for cell in CELLS.iter().filter(|cell| cell.algorithm == "tptd") {
        let Some(seeds) = wanted(&cell.problem, cell.objectives) else { continue };
        let (mean, sd) = (cell.published.mean, cell.published.sd);
        let (bar, ours) = (
            mean - crate::math::max(2.0 * sd, 0.003 * mean),
            median(&cell.link(), seeds, |run| run.hv),
        );
        println!("{}: {ours:.5}, published {mean:.5}, bar {bar:.5}", cell.link());
        short.extend((ours < bar).then(|| cell.link()));
    }
    assert_eq!(short, [""; 0]);
}

#[test]
fn reaches_table_ii_with_three_objectives() {
    check_table_ii(|problem, m| match problem {
        "rp-concave" => (m == 3).then_some(1),
        _ => (m == 3 && problem.starts_with("med")).then_some(5),
    });
}

#[test]
#[ignore = "takes minutes"]
fn reaches_table_ii_on_the_costly_rows() {
    check_table_ii(|problem, m| match (problem.starts_with("med"), m) {
        (false, 3) => Some(5),
        (true, 4 | 5) => Some(1),
        _ => None,
    });
}

#[test]
fn two_objectives_land_evenly_without_a_boundary_search() {
    // With p = 1 the front of MED is the line f1 + f2 = 1.
    let link = "problem=med&m=2&n=5&algo=tptd:divisions=10";
    let run = report(link);
    assert_eq!(run.evaluations, (6 + 9) * 10 * 500);
    let mut f = run.f;
    f.sort_by(|a, b| a[0].total_cmp(&b[0]));
    for (i, f) in f.iter().enumerate() {
        let expected = i as f64 / 10.0;
        assert!((f[0] - expected).abs() < 1e-4 && (f[1] - (1.0 - expected)).abs() < 1e-4, "{f:?}");
    }
    assert!(frames(link, u64::MAX).iter().all(|frame| frame.workings.phase != "boundary search"));
}

#[test]
fn searches_converge_in_a_unit_box() {
    // DTLZ2 has the front of RP-Concave, so that cell of Table II applies.
    assert!(median("problem=dtlz2&algo=tptd", 3, |run| run.hv) > 0.5343);
}

#[test]
fn a_small_budget_still_finishes_every_step_and_says_that_it_is_small() {
    let link = "algo=tptd&evals=10005";
    let mut phases: Vec<_> = frames(link, u64::MAX).into_iter().map(|f| f.workings.phase).collect();
    phases.dedup();
    let steps =
        ["vertex search", "placing targets", "boundary search", "relocation", "interior search"];
    assert_eq!(phases, steps);
    let run = report(link);
    assert_eq!((run.f.len(), run.evaluations), (91, 10_000));
    assert!(run.notes[0].contains("too few"), "{:?}", run.notes);
}

#[test]
fn says_when_a_front_is_outside_its_assumptions() {
    let notes = |problem: &str| {
        report(&format!("problem={problem}&algo=tptd:generations=200")).notes.join(" ")
    };
    assert!(notes("dtlz5&n=5").contains("coincide"));
    assert!(notes("dtlz7&n=5").contains("gaps"));
    assert_eq!(notes("dtlz2&n=5") + &notes("med&n=5"), "");
}
