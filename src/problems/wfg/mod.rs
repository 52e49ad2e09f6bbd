//! The WFG suite (Huband, Hingston, Barone and While, 2006).
//!
//! The first k variables give the position on the front and the other l = n - k the distance from
//! it. Each problem passes them through its own [`transitions`] down to m numbers, and those
//! through one of four [`fronts`].

mod fronts;
mod transitions;

use std::cell::RefCell;

use super::{Instance, Problem, ProblemEntry, Shape, Size};
use crate::invalid::Invalid;
use crate::limits;
use crate::params::{Context, Fallback, Param, Range};
use crate::population::Bounds;

const OBJECTIVES: &str = r"f_i = t_m + 2 i \, h_i(t_1, \dots, t_{m-1})";
const SCALING: &str = r"y_j = x_j / 2j, \quad x_j \in [0, 2j]";
const GROUPS: &str =
    r"t_1, \dots, t_{m-1} \text{ from } y_1, \dots, y_k; \; t_m \text{ from the rest}";
const CONCAVE: &str = r"h \text{ lies on the unit sphere}";
const SHIFT_DISTANCE: &str = r"y_j \gets \mathrm{s\_linear}(y_j, 0.35), \quad j > k";
const SUM: &str = r"t_i = \mathrm{r\_sum}(\text{group } i)";
const PAIRS: &str = r"\text{pairs after } y_k \gets \mathrm{r\_nonsep}(\text{pair}, 2)";
const NONSEPARABLE: &str = r"t_i = \mathrm{r\_nonsep}(\text{group } i, \text{its size})";
const BIAS: &str = r"b(y, u) = \mathrm{b\_param}(y, u, \tfrac{0.98}{49.98}, 0.02, 50)";

const K: Param = Param {
    key: "k",
    label: "Position variables k",
    help: "How many variables move a solution along the front: a multiple of m - 1. The others \
           set its distance from the front.",
    range: Range::Integer { min: 1, max: limits::VARIABLES as u64 - 1 },
    default: Fallback::Computed(|context| default_k(context, 1)),
};

/// For WFG2 and WFG3, whose distance variables come in pairs.
const PAIRED_K: Param = Param { default: Fallback::Computed(|context| default_k(context, 2)), ..K };

pub static WFG1: ProblemEntry = ProblemEntry {
    id: "wfg1",
    name: "WFG1",
    summary: "A rippled front behind flat regions and a strong bias. Few runs get near it.",
    shapes: &[Shape::HighlyNonlinear],
    formula: &[
        OBJECTIVES,
        r"h \text{ is convex}, \quad h_m = 1 - t_1 + \tfrac{\sin(10 \pi t_1)}{10 \pi}",
        SCALING,
        SHIFT_DISTANCE,
        r"y_j \gets \mathrm{b\_flat}(y_j, 0.8, 0.75, 0.85), \quad j > k",
        r"t_i = \mathrm{r\_sum}(y_j^{0.02} \text{ of group } i, \text{ weights } 2j)",
        GROUPS,
    ],
    build: |instance| build(instance, 1, transitions::wfg1, fronts::rippled),
    front: fronts::rippled_front,
    ..WFG4
};

pub static WFG2: ProblemEntry = ProblemEntry {
    id: "wfg2",
    name: "WFG2",
    summary: "A convex front in six separate bands, with variables that act in pairs.",
    shapes: &[Shape::Disconnected, Shape::Convex],
    formula: &[
        OBJECTIVES,
        r"h \text{ is convex}, \quad h_m = 1 - t_1 \cos^2(5 \pi t_1)",
        SCALING,
        SHIFT_DISTANCE,
        PAIRS,
        SUM,
        GROUPS,
    ],
    variables: |m| Size::variables(m + 1, usual_k(m) + USUAL_L),
    params: &[PAIRED_K],
    build: |instance| build(instance, 2, transitions::wfg2, fronts::banded),
    front: fronts::banded_front,
    ..WFG4
};

pub static WFG3: ProblemEntry = ProblemEntry {
    id: "wfg3",
    name: "WFG3",
    summary: "Designed to have a straight line as its front, but a flag of optima hangs from it.",
    shapes: &[Shape::Degenerate, Shape::Linear],
    formula: &[
        OBJECTIVES,
        r"h \text{ lies on the plane } h_1 + \dots + h_m = 1",
        SCALING,
        SHIFT_DISTANCE,
        PAIRS,
        SUM,
        GROUPS,
        r"t_i \gets 0.5 + t_m (t_i - 0.5), \quad 1 < i < m",
    ],
    build: |instance| build(instance, 2, transitions::wfg2, fronts::pinched),
    front: fronts::pinched_front,
    ..WFG2
};

pub static WFG4: ProblemEntry = ProblemEntry {
    id: "wfg4",
    name: "WFG4",
    summary: "A stretched sphere with many local optima in every variable.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        OBJECTIVES,
        CONCAVE,
        SCALING,
        r"y_j \gets \mathrm{s\_multi}(y_j, 30, 10, 0.35)",
        SUM,
        GROUPS,
    ],
    source: "Huband, Hingston, Barone and While (2006), who define the named transformations",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m, usual_k(m) + USUAL_L),
    coupled: false,
    params: &[K],
    build: |instance| build(instance, 1, transitions::wfg4, fronts::concave),
    front: fronts::concave_front,
};

pub static WFG5: ProblemEntry = ProblemEntry {
    id: "wfg5",
    name: "WFG5",
    summary: "Deceptive: wide slopes lead away from the narrow well that holds the optimum.",
    formula: &[
        OBJECTIVES,
        CONCAVE,
        SCALING,
        r"y_j \gets \mathrm{s\_decept}(y_j, 0.35, 0.001, 0.05)",
        SUM,
        GROUPS,
    ],
    build: |instance| build(instance, 1, transitions::wfg5, fronts::concave),
    ..WFG4
};

pub static WFG6: ProblemEntry = ProblemEntry {
    id: "wfg6",
    name: "WFG6",
    summary: "A stretched sphere whose variables cannot be tuned one at a time.",
    formula: &[OBJECTIVES, CONCAVE, SCALING, SHIFT_DISTANCE, NONSEPARABLE, GROUPS],
    build: |instance| build(instance, 1, transitions::wfg6, fronts::concave),
    ..WFG4
};

pub static WFG7: ProblemEntry = ProblemEntry {
    id: "wfg7",
    name: "WFG7",
    summary: "A stretched sphere on which a solution's position shifts as it converges.",
    formula: &[
        OBJECTIVES,
        CONCAVE,
        SCALING,
        r"y_j \gets b(y_j, \operatorname{mean}(y_{j+1}, \dots, y_n)), \quad j \le k",
        BIAS,
        SHIFT_DISTANCE,
        SUM,
        GROUPS,
    ],
    build: |instance| build(instance, 1, transitions::wfg7, fronts::concave),
    ..WFG4
};

pub static WFG8: ProblemEntry = ProblemEntry {
    id: "wfg8",
    name: "WFG8",
    summary: "The best distance variables differ for every position on the front.",
    formula: &[
        OBJECTIVES,
        CONCAVE,
        SCALING,
        r"y_j \gets b(y_j, \operatorname{mean}(y_1, \dots, y_{j-1})), \quad j > k",
        BIAS,
        SHIFT_DISTANCE,
        SUM,
        GROUPS,
    ],
    build: |instance| build(instance, 1, transitions::wfg8, fronts::concave),
    ..WFG4
};

pub static WFG9: ProblemEntry = ProblemEntry {
    id: "wfg9",
    name: "WFG9",
    summary: "Everything at once: biased, deceptive, multimodal and non-separable.",
    formula: &[
        OBJECTIVES,
        CONCAVE,
        SCALING,
        r"y_j \gets b(y_j, \operatorname{mean}(y_{j+1}, \dots, y_n)), \quad j < n",
        BIAS,
        r"y_j \gets \mathrm{s\_decept}(y_j, 0.35, 0.001, 0.05), \; j \le k",
        r"y_j \gets \mathrm{s\_multi}(y_j, 30, 95, 0.35), \quad j > k",
        NONSEPARABLE,
        GROUPS,
    ],
    build: |instance| build(instance, 1, transitions::wfg9, fronts::concave),
    ..WFG4
};

const USUAL_L: usize = 20;

/// The k that the suite recommends.
fn usual_k(objectives: usize) -> usize {
    (2 * (objectives - 1)).max(4)
}

/// The valid k closest to `wanted`, if the distance variables come in sets of `set`.
fn nearest_k(wanted: usize, m: usize, n: usize, set: usize) -> Option<usize> {
    let valid = (m - 1..n).step_by(m - 1).filter(|k| (n - k).is_multiple_of(set));
    valid.min_by_key(|k| k.abs_diff(wanted))
}

fn default_k(context: &Context, set: usize) -> f64 {
    let (m, n) = (context.objectives, context.variables);
    nearest_k(usual_k(m), m, n, set).unwrap_or(m - 1) as f64
}

fn checked_k(instance: &Instance, set: usize) -> Result<usize, Invalid> {
    let (m, n, k) = (instance.objectives, instance.variables, instance.params.count(&K));
    let Some(valid) = nearest_k(k, m, n, set) else {
        let reason = format!("must leave an even number of variables after k; n={} does", n + 1);
        return Err(Invalid::new("n", n, reason));
    };
    if valid == k {
        return Ok(k);
    }
    let rule = if !k.is_multiple_of(m - 1) {
        format!("must be a multiple of m - 1 = {}", m - 1)
    } else if k >= n {
        format!("must be less than n = {n}")
    } else {
        format!("must leave an even number of the n = {n} variables")
    };
    Err(Invalid::new(K.key, k, format_args!("{rule}; the nearest valid value is {valid}")))
}

thread_local! {
    /// Room for y, so that an evaluation does not allocate.
    static SCALED: RefCell<Vec<f64>> = const { RefCell::new(Vec::new()) };
}

fn build(
    instance: &Instance,
    set: usize,
    transitions: fn(&mut [f64], usize, &mut [f64]),
    shape: fn(&[f64], &mut [f64]),
) -> Result<Problem, Invalid> {
    let (m, n, k) = (instance.objectives, instance.variables, checked_k(instance, set)?);
    let bounds = Bounds::from_ranges((1..=n).map(|j| (0.0, 2.0 * j as f64)));
    let widths = bounds.upper.clone();
    let mut problem = Problem::new(m, bounds, move |x, f| {
        let t = &mut [0.0; limits::OBJECTIVES][..m];
        SCALED.with_borrow_mut(|y| {
            y.clear();
            y.extend(x.iter().zip(&widths).map(|(x, width)| x / width));
            transitions(y, k, t);
        });
        shape(t, f);
        fronts::stretch(t[m - 1], f);
    });
    problem.nanoseconds += 25.0 * n as f64;
    Ok(problem)
}
