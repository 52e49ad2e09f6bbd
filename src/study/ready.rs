//! Ready-made studies: the three papers' tables, and TPTD's sensitivity to its parameters.
//!
//! A quick version has fewer problems or seeds but the same budgets, so that each of its cells can
//! still be set beside the published one.

use serde::Serialize;

use crate::papers::CELLS;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ReadyStudy {
    pub id: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The link of a version that takes about a minute on a laptop.
    pub quick: String,
    pub full: String,
}

const MED: &str = "problem=med:p=0.5&problem=med:p=1&problem=med:p=4";

/// Every problem in a paper's tables, in their order.
fn problems_of(paper: &str) -> String {
    let mut problems = Vec::new();
    for cell in CELLS.iter().filter(|cell| cell.published.paper == paper) {
        let separator = if cell.problem.contains(':') { ',' } else { ':' };
        let problem = format!("problem={}{separator}m={}", cell.problem, cell.objectives);
        if !problems.contains(&problem) {
            problems.push(problem);
        }
    }
    problems.join("&")
}

pub fn all() -> Vec<ReadyStudy> {
    // A preset brings its paper's algorithms, with the paper's own method first.
    let paper =
        |id: &str, problems: &str, runs: u32| format!("v=1&{problems}&preset={id}&runs={runs}");
    let whole = |id: &str, runs: u32| paper(id, &problems_of(id), runs);
    let sensitivity = |problems: &str, runs: u32, sweep: &str| {
        format!("v=1&{problems}&algo=tptd&runs={runs}&sweep={sweep}&baseline=3&holm=on")
    };
    let wider = format!(
        "{MED}&problem=med:p=0.5,m=4&problem=med:p=1,m=4&problem=med:p=4,m=4\
         &problem=rp-linear&problem=rp-concave&problem=rp-convex"
    );
    let (eta, epsilon) = ("eta:0,0.2,0.4,0.6,0.8", "epsilon:0.1,0.03,0.01,0.003,0.001");
    vec![
        ReadyStudy {
            id: "tptd",
            title: "The TPTD paper",
            summary: "Table II: TPTD against MOEA/D-DE, NSGA-II and NSGA-III on inverted fronts and \
                      on problems whose variables depend on each other.",
            quick: paper("tptd", &format!("{MED}&problem=rp-linear"), 4),
            full: whole("tptd", 30),
        },
        ReadyStudy {
            id: "moead-amr",
            title: "The MOEA/D-AMR paper",
            summary: "Tables 4, 5, 7 and 8: HV and IGD on regular and irregular fronts, and on two \
                      engineering designs.",
            quick: whole("moead-amr", 8),
            full: whole("moead-amr", 30),
        },
        ReadyStudy {
            id: "moead-dr",
            title: "The MOEA/DR paper",
            summary: "Table 2: HV on the DTLZ, Viennet, MaF and WFG problems with three objectives.",
            quick: whole("moead-dr", 10),
            full: whole("moead-dr", 30),
        },
        ReadyStudy {
            id: "tptd-eta",
            title: "TPTD's sensitivity to eta",
            summary: "How far should interior targets follow the boundary? Each value is tested \
                      against the paper's 0.4.",
            quick: sensitivity(MED, 20, eta),
            full: sensitivity(&wider, 30, eta),
        },
        ReadyStudy {
            id: "tptd-epsilon",
            title: "TPTD's sensitivity to epsilon",
            summary: "How exactly must the boundary be found? Each value is tested against the \
                      paper's 0.01, at equal budgets.",
            quick: sensitivity(MED, 20, epsilon),
            full: sensitivity(&wider, 30, epsilon),
        },
    ]
}
