//! The defaults were chosen on seeds 101 to 103, which these tests do not use.

use crate::papers::{CELLS, Cell};
use crate::run::testing::{comparison, median, report};

/// Our median hypervolume on each wanted row of Table II, with a share of the paper's budget.
fn table_ii(
    wanted: impl Fn(&Cell) -> bool,
    divisor: u64,
    seeds: usize,
) -> Vec<(&'static Cell, f64)> {
    let cells = CELLS.iter().filter(|cell| cell.algorithm == "tptd" && wanted(cell));
    let measure = |cell: &'static Cell| {
        let evals = comparison(&cell.link()).budget / divisor;
        let link = cell.link().replace("algo=tptd", &format!("algo=tptd-plus&evals={evals}"));
        let ours = median(&link, seeds, |run| run.hv);
        println!("{link}: {ours:.6}, published {:.5}", cell.published.mean);
        (cell, ours)
    };
    cells.map(measure).collect()
}

fn assert_at_least_published(rows: &[(&Cell, f64)]) {
    assert!(!rows.is_empty());
    for (cell, ours) in rows {
        assert!(*ours >= cell.published.mean, "{}: {ours}", cell.link());
    }
}

/// Our median IGD as a multiple of MOEA/D-AMR's, at its set size and five times its budget.
fn igd_ratios(wanted: impl Fn(&str) -> bool, seeds: usize) -> Vec<f64> {
    let cells = CELLS.iter().filter(|cell| {
        cell.algorithm == "moead-amr" && cell.published.indicator == "igd" && wanted(&cell.problem)
    });
    let measure = |cell: &Cell| {
        let size = if cell.objectives == 2 { 101 } else { 331 };
        let ours = format!("algo=tptd-plus:population={size}&evals={}", 5 * 500 * size);
        let link = cell.link().replace("algo=moead-amr", &ours);
        let ratio = median(&link, seeds, |run| run.igd.unwrap()) / cell.published.mean;
        println!("{link}: {ratio:.2}");
        ratio
    };
    cells.map(measure).collect()
}

#[test]
fn beats_table_ii_at_three_objectives_with_a_tenth_of_the_budget() {
    assert_at_least_published(&table_ii(|cell| cell.objectives == 3, 10, 1));
}

#[test]
fn covers_degenerate_and_disconnected_fronts() {
    let ratios = igd_ratios(|problem| ["zdt3", "dtlz5", "dtlz7"].contains(&problem), 1);
    assert!(ratios.len() == 3 && ratios.iter().all(|&ratio| ratio <= 1.25), "{ratios:?}");
}

#[test]
fn the_leash_trades_evenness_for_hypervolume() {
    let run =
        |leash| report(&format!("problem=med:p=4&n=8&evals=60000&algo=tptd-plus:leash={leash}"));
    let (even, usual, free) = (run(0), run(1), run(100));
    assert!(even.hv < usual.hv && usual.hv < free.hv && usual.igd < free.igd);
    assert_eq!((even.f.len(), free.f.len()), (91, 91));
}

#[test]
fn a_long_ascent_stays_on_the_front() {
    // On RP-Linear's front the objectives sum to 1. Nothing here polishes a stray solution back.
    let run = report("problem=rp-linear&n=10&evals=3000000&algo=tptd-plus:polish=off");
    for f in &run.f {
        assert!(f.iter().sum::<f64>() < 1.001, "{f:?}");
    }
}

#[test]
fn more_budget_finds_a_better_placement_that_is_about_as_even() {
    let link = |evals| format!("problem=med:p=4&n=8&evals={evals}&algo=tptd-plus");
    let hv = |evals| median(&link(evals), 3, |run| run.hv);
    let igd = |evals| median(&link(evals), 3, |run| run.igd.unwrap());
    assert!(hv(1_300_000) > hv(130_000) + 0.0003);
    assert!(igd(1_300_000) < 1.05 * igd(130_000));
}

#[test]
#[ignore = "takes minutes"]
fn beats_all_of_table_ii_with_a_small_share_of_the_budget() {
    assert_at_least_published(&table_ii(|cell| cell.objectives == 3, 10, 5));
    assert_at_least_published(&table_ii(|cell| cell.objectives > 3, 20, 3));
}

#[test]
#[ignore = "takes minutes"]
fn the_full_budget_beats_a_tenth_and_closes_half_the_gap_to_the_best_sets_known() {
    // The most hypervolume that a direct search found for 91 points on each true front.
    let best_known = [0.84234, 0.56762, 0.97696, 0.10209, 0.28671, 0.95544];
    let [tenth, full] = [10, 1].map(|divisor| table_ii(|cell| cell.objectives == 3, divisor, 5));
    assert_eq!(full.len(), best_known.len());
    for (((cell, ours), (_, earlier)), best) in full.iter().zip(tenth).zip(best_known) {
        assert!(*ours > earlier, "{}: {ours} after {earlier}", cell.link());
        assert!(*ours >= 0.5 * (cell.published.mean + best), "{}: {ours}", cell.link());
    }
}

#[test]
#[ignore = "takes minutes"]
fn the_full_budget_loses_nothing_at_four_objectives() {
    let [tenth, full] = [10, 1].map(|divisor| table_ii(|cell| cell.objectives == 4, divisor, 3));
    assert_eq!(full.len(), 6);
    for ((cell, ours), (_, earlier)) in full.iter().zip(tenth) {
        assert!(*ours >= earlier, "{}: {ours} after {earlier}", cell.link());
    }
}

#[test]
#[ignore = "takes minutes"]
fn is_near_moead_amr_on_its_own_problems() {
    let ratios = igd_ratios(|_| true, 5);
    assert!(ratios.iter().filter(|&&ratio| ratio <= 1.25).count() >= 14, "{ratios:?}");
}
