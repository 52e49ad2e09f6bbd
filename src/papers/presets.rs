//! Each paper's sizes, bounds, operators and budget, as defaults that a link can still override.
//!
//! Operator settings that are the algorithms' defaults are not repeated.
//! A preset's id is also the name of its hypervolume convention.

use crate::algorithms::{ALGORITHMS, AlgorithmEntry};
use crate::params::{Context, Params, Value};
use crate::simplex;

/// Parameter values as a link would spell them. Keys that do not apply are ignored.
type Settings = Vec<(&'static str, String)>;

pub struct Preset {
    pub id: &'static str,
    /// The problem and algorithms of a link that names none.
    pub problem: &'static str,
    pub algorithms: &'static [&'static str],
    /// By problem id. May set `m` and `n`.
    pub problem_settings: fn(&str) -> Settings,
    pub algorithm_settings: fn(&AlgorithmEntry, &Context) -> Settings,
    /// `None` for a number of objectives that the paper does not cover.
    pub budget: fn(&Context) -> Option<u64>,
}

static PRESETS: &[&Preset] = &[&TPTD, &MOEAD_AMR, &MOEAD_DR];

impl Preset {
    pub fn find(id: &str) -> Option<&'static Self> {
        PRESETS.iter().copied().find(|preset| preset.id == id)
    }
}

fn settings(pairs: &[(&'static str, &str)]) -> Settings {
    pairs.iter().map(|&(key, value)| (key, value.to_owned())).collect()
}

/// A simplex lattice of `divisions`, or a population as large for an algorithm that has none.
fn sized(algorithm: &AlgorithmEntry, objectives: usize, divisions: usize) -> Settings {
    // MOEA/D-AMR's divisions are those of a cube.
    if algorithm.id != "moead-amr" && algorithm.params.iter().any(|param| param.key == "divisions")
    {
        vec![("divisions", divisions.to_string())]
    } else {
        vec![("population", simplex::lattice_size(objectives, divisions).to_string())]
    }
}

const TPTD_DIVISIONS: usize = 12;

static TPTD: Preset = Preset {
    id: "tptd",
    problem: "med",
    algorithms: &["tptd", "moead-de", "nsga2", "nsga3"],
    problem_settings: |_| Settings::new(),
    algorithm_settings: |algorithm, context| {
        let size = match context.objectives {
            m @ 3..=5 => sized(algorithm, m, TPTD_DIVISIONS),
            _ => Settings::new(),
        };
        // The paper names rand/1/bin but no rate. At 1, MOEA/D-DE stalls on RP-Convex.
        [size, settings(&[("cr", "0.9")])].concat()
    },
    // The baselines get as many evaluations as TPTD uses.
    budget: |context| {
        let tptd = ALGORITHMS.iter().find(|algorithm| algorithm.id == "tptd")?;
        let mut params = Params::defaults(tptd.params, context);
        params.set("divisions", Value::Number(TPTD_DIVISIONS as f64));
        let plan = (tptd.plan)(&params, context).ok()?;
        (3..=5).contains(&context.objectives).then_some(plan.default_budget)
    },
};

static MOEAD_AMR: Preset = Preset {
    id: "moead-amr",
    problem: "idtlz2",
    algorithms: &["moead-amr", "moead-de", "nsga3", "rvea-star", "moead-pas"],
    problem_settings: |problem| match problem {
        "sch1" => settings(&[("bound", "10")]),
        "dtlz1" => settings(&[("margin", "0.0001")]),
        "dtlz7" => settings(&[("n", "15")]),
        _ => Settings::new(),
    },
    algorithm_settings: |algorithm, context| {
        let size = match (algorithm.id, context.objectives) {
            ("moead-amr", 2) => settings(&[("divisions", "50")]),
            ("moead-amr", 3) => settings(&[("divisions", "10")]),
            (_, 2) => sized(algorithm, 2, 100),
            (_, 3) => sized(algorithm, 3, 24),
            _ => Settings::new(),
        };
        // The paper states neither. Its MOEA/D-DE column fits only normalised objectives, and
        // the papers of its SBX baselines cross every pair.
        [size, settings(&[("normalise", "on"), ("crossover_rate", "1")])].concat()
    },
    budget: |context| match context.objectives {
        2 => Some(101 * 500),
        3 => Some(331 * 500),
        _ => None,
    },
};

static MOEAD_DR: Preset = Preset {
    id: "moead-dr",
    problem: "dtlz5",
    algorithms: &["moead-dr", "mombi2", "rvea", "moead-dd", "nsga3"],
    problem_settings: |problem| match problem {
        "maf1" => settings(&[("n", "7")]),
        wfg if wfg.starts_with("wfg") => settings(&[("n", "24"), ("k", "2")]),
        _ => Settings::new(),
    },
    algorithm_settings: |algorithm, context| match context.objectives {
        3 => sized(algorithm, 3, 14),
        _ => Settings::new(),
    },
    budget: |context| (context.objectives == 3).then_some(60_000),
};

/// The reference points of the MOEA/DR paper's Table 1.
pub fn moead_dr_reference(problem: &str) -> Option<[f64; 3]> {
    Some(match problem {
        "dtlz1" => [1.0; 3],
        "dtlz2" | "dtlz3" | "dtlz4" | "dtlz5" | "dtlz6" | "maf1" | "maf2" | "maf3" => [2.0; 3],
        "dtlz7" => [2.0, 2.0, 7.0],
        "maf4" => [3.0, 5.0, 9.0],
        "maf5" => [9.0, 5.0, 3.0],
        "vnt1" => [5.0, 6.0, 5.0],
        "vnt2" => [5.0, -15.0, -11.0],
        // Printed as (9, 18, 5), where the front has a volume of 134; the paper's cells are near 15.
        "vnt3" => [9.0, 18.0, 0.5],
        "wfg1" => [3.0, 5.0, 7.0],
        "wfg2" => [2.0, 4.0, 7.0],
        "wfg3" => [2.0, 3.0, 7.0],
        _ => return None,
    })
}
