//! Our medians beside the papers' cells. The whole tables take minutes:
//! `cargo test --lib algorithms::tests::papers -- --ignored --nocapture`.

use crate::papers::{CELLS, Cell};
use crate::run::testing::median;

/// The cells of a paper's three-objective and two-objective problems, for one indicator.
fn cells(paper: &'static str, indicator: &'static str) -> impl Iterator<Item = &'static Cell> {
    CELLS.iter().filter(move |cell| {
        (cell.published.paper, cell.published.indicator) == (paper, indicator)
            && cell.objectives <= 3
    })
}

/// Prints our median beside the cell, and returns it.
fn ours(cell: &Cell, seeds: usize) -> f64 {
    let Cell { problem, algorithm, published, .. } = cell;
    let is_hv = published.indicator == "hv";
    let value = median(&cell.link(), seeds, |run| if is_hv { run.hv } else { run.igd.unwrap() });
    let (indicator, mean, sd) = (published.indicator, published.mean, published.sd);
    let change = 100.0 * (value / mean - 1.0);
    println!(
        "{algorithm:10} {problem:16} {indicator:3} {value:10.6} cell {mean:10.6} ± {sd:.6} {change:+7.2}%"
    );
    value
}

fn amr_meets(cell: &Cell, igd: f64) -> bool {
    // The paper's reference front for ZDT1 is not known, and the choice moves IGD by this much.
    igd <= cell.published.mean * if cell.problem == "zdt1" { 1.3 } else { 1.1 }
}

fn dr_meets(cell: &Cell, hv: f64) -> bool {
    hv >= 0.998 * cell.published.mean
}

/// Within two of the paper's standard deviations, or else 2% of its hypervolume or 10% of its IGD.
fn is_near_or_better(cell: &Cell, value: f64) -> bool {
    let (mean, sd) = (cell.published.mean, cell.published.sd);
    match cell.published.indicator {
        "hv" => value >= mean - crate::math::max(2.0 * sd, 0.02 * mean),
        _ => value <= mean + crate::math::max(2.0 * sd, 0.1 * mean),
    }
}

/// The baselines' cells that a median of three seeds falls short of.
fn shortfalls(cells: impl Iterator<Item = &'static Cell>) -> Vec<String> {
    let baselines = cells.filter(|cell| cell.algorithm != cell.published.paper);
    let short = baselines.filter(|cell| !is_near_or_better(cell, ours(cell, 3)));
    short.map(|cell| format!("{} on {}", cell.algorithm, cell.problem)).collect()
}

#[test]
fn a_sample_of_cells_is_met() {
    for cell in cells("moead-amr", "igd").filter(|cell| cell.problem == "sch1") {
        let igd = ours(cell, 3);
        let meets = if cell.algorithm == "moead-amr" { amr_meets } else { is_near_or_better };
        assert!(meets(cell, igd), "{}", cell.link());
    }
    for cell in cells("moead-dr", "hv").filter(|cell| cell.problem == "dtlz5") {
        let hv = ours(cell, 1);
        let meets = if cell.algorithm == "moead-dr" { dr_meets } else { is_near_or_better };
        assert!(meets(cell, hv), "{}", cell.link());
    }
    let is_cheapest = |cell: &&Cell| cell.problem == "med:p=1" && cell.algorithm == "moead-de";
    let cell = cells("tptd", "hv").find(is_cheapest).unwrap();
    assert!(ours(cell, 1) >= 0.98 * cell.published.mean);
}

#[test]
#[ignore = "takes half a minute"]
fn moead_amr_meets_its_cells_and_beats_moead_de_on_irregular_fronts() {
    // The paper finds no significant difference on mZDT1.
    let irregular = ["glt3", "sch1", "f1", "dtlz5", "vnt2", "idtlz1", "idtlz2", "f2"];
    let mut misses = Vec::new();
    for cell in cells("moead-amr", "igd").filter(|cell| cell.algorithm == "moead-amr") {
        let igd = ours(cell, 11);
        let is_rival =
            |other: &&Cell| other.algorithm == "moead-de" && other.problem == cell.problem;
        let rival = cells("moead-amr", "igd").find(is_rival).unwrap();
        if !amr_meets(cell, igd) || (irregular.contains(&&*cell.problem) && igd >= ours(rival, 11))
        {
            misses.push(&cell.problem);
        }
    }
    assert!(misses.is_empty(), "{misses:?}");
}

#[test]
#[ignore = "takes a quarter of a minute"]
fn moead_dr_meets_17_of_its_18_cells() {
    let own = cells("moead-dr", "hv").filter(|cell| cell.algorithm == "moead-dr");
    assert!(own.filter(|cell| dr_meets(cell, ours(cell, 11))).count() >= 17);
}

#[test]
#[ignore = "takes a minute"]
fn the_baselines_of_the_moead_amr_paper_are_near_their_cells() {
    // `docs/algorithms.md` discusses these.
    let is_known = |name: &String| {
        name.ends_with("on vnt2")
            || name.ends_with("on rocket-injector")
            || ["rvea-star on f1", "moead-pas on glt1", "moead-pas on hatch-cover"]
                .contains(&&**name)
    };
    let short = shortfalls(cells("moead-amr", "igd"));
    assert!(short.iter().all(is_known), "{short:?}");
}

#[test]
#[ignore = "takes half a minute"]
fn the_baselines_of_the_moead_dr_paper_are_near_their_cells() {
    assert_eq!(shortfalls(cells("moead-dr", "hv")), [""; 0]);
}

#[test]
#[ignore = "takes two minutes"]
fn the_baselines_of_the_tptd_paper_are_near_their_cells() {
    // On RP, the cells of NSGA-II and NSGA-III are within a standard deviation of zero.
    let telling = cells("tptd", "hv").filter(|cell| cell.published.mean > cell.published.sd);
    assert_eq!(shortfalls(telling), [""; 0]);
}
