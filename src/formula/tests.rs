//! Expected values are worked out by hand, or are those of the built-in problems.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::algorithms::ALGORITHMS;
use crate::comparison::Comparison;
use crate::link::{self, Choice, Settings};
use crate::rng::Rng;
use crate::run::testing::comparison;
use crate::{import, limits};

#[track_caller]
fn problem(text: &str) -> Problem {
    compile(text).unwrap_or_else(|error| panic!("{text}: {error}")).0
}

#[track_caller]
fn error(text: &str) -> FormulaError {
    compile(text).err().unwrap_or_else(|| panic!("{text} was accepted"))
}

fn around(expression: &str) -> String {
    format!("var x in [-9, 9]\nmin a = {expression}\nmin b = x")
}

#[track_caller]
fn value(expression: &str, x: f64) -> f64 {
    problem(&around(expression)).inspect(&[x]).0[0]
}

fn link_to(text: &str, rest: &str) -> String {
    let problems = vec![Choice::parse("custom")];
    let settings = Settings { problems, algos: vec![], keys: vec![(KEY.into(), text.into())] };
    format!("{}&{rest}", settings.link())
}

#[test]
fn expressions_mean_what_they_do_in_mathematics() {
    for (expression, expected) in [
        ("-x^2", -9.0),
        ("2^x^2", 512.0),
        ("2^-x * 8", 1.0),
        ("10 - x - 2", 5.0),
        ("12 / x / 2 + 1 * -x", -1.0),
        ("-7 % x + mod(7, -x)", 0.0),
        ("1e1 + .5 + 2. + 25E-1", 15.0),
        ("sum(i = 1..4, i * x) + prod(i = 1..3, x)", 57.0),
        ("sum(i = 2..1, x) + prod(i = 2..1, x)", 1.0),
        ("sum(i = 1..3, sum(j = i..3, j))", 14.0),
        ("min(5, x, 4) + max(i = 1..2, i * x) + mean(x, 5)", 13.0),
        ("if x > 2 and not x > 4 then 1 else 2", 1.0),
        ("if (x < 2) or (x != 3) then 1 else 2", 2.0),
        ("(1 < x < 2) + 2 * (1 < x <= 3)", 2.0),
        ("ln(e) + cos(pi) + abs(-x) + floor(2.5) + sign(-x) + hypot(x, 4)", 9.0),
        ("x +\n 1\n - 2 # a comment", 2.0),
    ] {
        assert_eq!(value(expression, 3.0), expected, "{expression}");
    }
}

#[test]
fn pasted_spellings_are_accepted() {
    for (expression, expected) in [
        ("x**2 + np.sin(0) + Math.sqrt(x) + math.pow(x, 2)", 34.0),
        ("−x × 2 ÷ 4 + x·x", 14.0),
        ("x² + x⁻¹ + √x", 18.25),
        ("cos(π) + Math.cos(Math.PI) + np.log(np.e)", -1.0),
        ("x.^2 .* 2 ./ x", 8.0),
        ("x ≤ 4 && x ≥ 4 ? 1 : 2", 1.0),
        ("1 if x == 3 else 2", 2.0),
        ("IF(x <> 4, 1, 2) + np.where(x > 0, 10, 20)", 12.0),
        ("sum(i * x for i in 1..2) + ∑(i = 1:2, i)", 15.0),
    ] {
        assert_eq!(value(expression, 4.0), expected, "{expression}");
    }
    let text =
        "\u{feff}var größe, 幅, लंबाई ∈ [0, 1]\r\nMinimize größe; maximise 幅\r\ns.t. लंबाई ≤ 1";
    assert_eq!(problem(text).variable_names, ["größe", "幅", "लंबाई"]);
}

#[test]
fn a_failure_is_passed_on_unless_its_branch_is_not_taken() {
    for failing in
        ["min(1, ?)", "max(?, 1)", "?^0", "1^?", "? > 0", "not ?", "sign(?)", "if ? then 1 else 2"]
    {
        assert!(value(&failing.replace('?', "sqrt(x)"), -1.0).is_nan(), "{failing}");
        assert!(value(&failing.replace('?', "sqrt(-1)"), 0.0).is_nan(), "{failing}");
    }
    assert_eq!(value("if x > 0 then sqrt(x) else 7", -1.0), 7.0);
    assert_eq!(value("(x > 0 and ln(x) < 1) + (x < 0 or ln(x) < 1)", -1.0), 1.0);
}

#[test]
fn rows_can_be_declared_in_parts_and_guarded_by_their_index() {
    let found = problem(
        "var x[0] in [0, 1]; var x[i = 1..2] in [-i, i]\nlet c = [10, 20]\n\
         let total[i = 0..2] = x[i] + (if i > 0 then total[i - 1] else 0)\n\
         max gain = total[2]\nmin c[2] * gain",
    );
    assert_eq!((found.bounds.lower[2], &*found.variable_names[0]), (-2.0, "x[0]"));
    assert_eq!(found.inspect(&[1.0, 2.0, 4.0]).0, [7.0, 140.0]);
    assert_eq!((found.objectives[0].maximised, &*found.objectives[1].name), (true, "f2"));
}

#[test]
fn constraints_hold_where_their_value_is_at_most_zero() {
    let text = around("x")
        + "\nsubject to 1 <= x <= 5, x >= 4\n -x <= 0\n x = 2 within 0.25\n x < i for i = 1..2";
    assert_eq!(problem(&text).inspect(&[3.0]).1, [-2.0, -2.0, 1.0, -3.0, 0.75, 2.0, 1.0]);
}

#[test]
fn the_examples_agree_with_the_built_in_problems() {
    EXAMPLES.iter().for_each(|example| drop(problem(example.text)));
    for (example, link) in [(0, "problem=zdt1"), (4, "problem=dtlz2&m=3&n=12")] {
        let (ours, theirs) = (problem(EXAMPLES[example].text), comparison(link).problem.model);
        let (mut rng, mut x) = (Rng::new(1), theirs.bounds.lower.clone());
        for _ in 0..100 {
            ours.bounds.sample(&mut rng, &mut x);
            let pairs = ours.inspect(&x).0.into_iter().zip(theirs.inspect(&x).0);
            pairs.for_each(|(a, b)| assert!((a - b).abs() < 1e-12, "{link}: {a} and {b}"));
        }
    }
}

#[test]
fn every_function_and_keyword_is_documented() {
    let manual = include_str!("../../docs/formulas.md");
    let words: Vec<_> = manual.split(|c: char| !c.is_alphanumeric()).collect();
    for term in terms() {
        assert!(term.name.split(' ').all(|word| words.contains(&word)), "{}", term.name);
    }
}

#[test]
fn a_mistake_is_marked_exactly_and_comes_with_a_fix_where_one_is_likely() {
    for (line, marked, part, fix) in [
        ("min a = sqr(width)", "sqr", "Did you mean sqrt?", Some("sqrt")),
        ("min a = widht + 1", "widht", "not defined", Some("width")),
        ("min a = x2", "x2", "not defined", Some("x[2]")),
        ("min a = x + 1", "x", "several values", Some("x[1]")),
        ("min a = 2width", "width", "operator is missing", Some("* width")),
        ("min a = x[1 + 3]", "1 + 3", "x runs from 1 to 3", None),
        ("min a = x[width]", "width", "cannot depend on a variable", None),
        ("min a = x[1 / 2]", "1 / 2", "whole number", None),
        ("min a = x(1)", "x", "x[…]", None),
        ("min a = 2 * (1 + width", "(", "never closed", None),
        ("min a = 1)", ")", "never opened", Some("")),
        ("min a = 1 +", "", "ends too early", None),
        ("min a = sin(1, 2)", "sin(1, 2)", "sin(x)", None),
        ("min a = 7 // 2", "//", "floor(a / b)", None),
        ("min a = 1 @ 2", "@", "no meaning", None),
        ("min width = 1", "width", "already defined", None),
        ("g = 1", "g", "let g", Some("let g")),
        ("mni a = 1", "mni", "Did you mean min?", Some("min")),
        ("subject to width", "width", "comparison", None),
        ("subject to width = 1", "", "tolerance", Some(" within 0.001")),
        ("var depth in [1, 0]", "1, 0", "bounds of depth are reversed", None),
        ("var depth in [0, 1 / 0]", "1 / 0", "bounds of depth", None),
    ] {
        let text = format!("var width, x[1..3] in [0, 1]\n{line}\nmin b = 1\nmin c = 2");
        let found = error(&text);
        assert_eq!(
            (&text[found.start.byte..found.end.byte], found.start.line),
            (marked, 2),
            "{found}"
        );
        assert!(found.message.contains(part) && found.fix.as_deref() == fix, "{found:?}");
    }
    let place = error("# é\r\nlet 𝑥 = ?").start;
    assert_eq!([place.byte, place.utf16, place.line, place.column], [17, 14, 2, 9]);
}

#[test]
fn each_limit_is_named() {
    for (text, limit) in [
        (" ".repeat(limits::FORMULA_BYTES + 1), "64 kB"),
        ("var x[1..1e9] in [0, 1]".to_owned(), "1,000 variables"),
        ("min f[1..16] = 1".to_owned(), "15 objectives"),
        ("var x in [0, 1]\nmin x".to_owned(), "at least 2"),
        ("subject to i <= 1 for i = 0..1000".to_owned(), "1,000 constraints"),
        (around("sum(i = 1..1e9, sum(j = 1..1e9, sum(k = 1..0, x)))"), "1,000,000 steps"),
    ] {
        assert!(error(&text).message.contains(limit), "{limit}");
    }
    assert_eq!(value(&("x+".repeat(30_000) + "x"), 1.0), 30_001.0);
}

#[test]
fn the_deepest_nesting_fits_the_stack_of_webassembly() {
    let check = || {
        for (before, after) in [
            ("(", ")"),
            ("-", ""),
            ("x^", ""),
            ("if x then x else ", ""),
            ("x ? x : ", ""),
            ("x or x and x < x + x * min(", ")"),
        ] {
            let nested =
                |depth| around(&format!("{}x{}", before.repeat(depth), after.repeat(depth)));
            assert_eq!(problem(&nested(200)).objectives.len(), 2);
            for depth in [201, 2_000] {
                assert!(error(&nested(depth)).message.contains("200 deep"), "{before}");
            }
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(check).unwrap().join().unwrap();
}

#[test]
fn the_preview_shows_how_the_text_was_understood() {
    let latex = |expression: &str| compile(&around(expression)).unwrap().1.latex.remove(1);
    for (expression, expected) in [
        ("-x^2 + (-x)^2", r"-x^{2} + \left(-x\right)^{2}"),
        ("1 / 2 * x - (x - 1e-7)", r"\frac{1}{2} \cdot x - \left(x - 10^{-7}\right)"),
        (
            "sum(i = 1..2, i + x) * sqrt(pi)",
            r"\left(\sum_{i = 1}^{2} \left(i + x\right)\right) \cdot \sqrt{\pi }",
        ),
    ] {
        assert_eq!(latex(expression), format!(r"\text{{minimise}}\quad a = {expected}"));
    }
}

#[test]
fn names_stay_text() {
    let text =
        "var \"=SUM(A1)\" in [0, 1]\nmin \"<script>\" = 1\nmax \"\\input{x}\" = \"=SUM(A1)\"";
    let chosen = comparison(&link_to(text, "")).problem;
    let names: Vec<_> = chosen.model.objectives.iter().map(|objective| &objective.name).collect();
    assert_eq!(names, ["<script>", "\\input{x}"]);
    let latex = &chosen.definition.unwrap().latex;
    assert!(latex[1].contains(r"\textit{\textless{}script\textgreater{}}"));
    assert!(latex[2].contains(r"\textit{\textbackslash{}input\{x\}} = \textit{=SUM(A1)}"));
}

#[test]
fn a_maximised_objective_keeps_its_sign_in_results_and_in_their_export() {
    // The solutions are (3, 30), (4, 40) and (5, 50).
    let text = "var x in [3, 5.99]\nmax gain = floor(x)\nmin cost = 10 * floor(x)";
    let report = comparison(&link_to(text, "algo=nsga2&evals=500&ref=0,60")).run();
    assert_eq!(report.runs[0].hv, 120.0);
    assert!(report.runs[0].f.contains(&vec![5.0, 50.0]));
    let json = serde_json::to_vec(&report).unwrap();
    let table = import::read(&json, Default::default()).unwrap();
    let imported = table.select(&table.suggestion).unwrap();
    assert_eq!(imported.objectives, problem(text).objectives);
    assert_eq!(imported.sets[0].solutions.f.minima(), [-5.0, 30.0]);
}

#[test]
fn every_algorithm_keeps_a_fixed_variable_and_ranks_failures_last() {
    let text = "var x1, y in [0, 1]\nvar z in [0.5, 0.5]\nmin sqrt(x1 - 0.5)\nmin y + z - x1";
    for entry in ALGORITHMS {
        let size = if entry.params.iter().any(|p| p.key == "divisions") {
            "divisions=9"
        } else {
            "population=10"
        };
        let link = link_to(text, &format!("algo={}:{size}&evals=3000", entry.id));
        let run = comparison(&link).run().runs.remove(0);
        assert!(run.failed > 0 && run.notes.iter().any(|note| note.contains("no finite value")));
        assert!(run.hv > 0.0 && run.x.iter().all(|x| x[0] >= 0.5 && x[2] == 0.5), "{}", entry.id);
    }
}

#[test]
fn a_link_carries_the_text_once_and_packs_a_long_one() {
    let text = format!("{}# {}", EXAMPLES[1].text, "é+&".repeat(15_000));
    let first = comparison(&link_to(&text, "algo=nsga2"));
    assert_eq!(
        (first.problem.label().as_str(), first.link().matches("soup").count()),
        ("Your problem", 1)
    );
    let address = first.settings(true).address();
    assert!(address.starts_with("#v=1&z=") && address.len() < 1_000);
    assert_eq!(comparison(&address).problem.definition.unwrap().text, text);
}

#[test]
fn a_refused_formula_is_kept_and_so_are_the_other_settings() {
    let resolved = link::read(&link_to("var x in [1, 0]", "algo=nsga2:population=12&seed=7"));
    let [error] = &resolved.errors[..] else { panic!("{:?}", resolved.errors) };
    assert!(error.key == KEY && error.message.contains("line 1, column 11: The bounds of x"));
    let Comparison { problem, contenders, seed, .. } = resolved.comparison;
    assert_eq!((contenders[0].plan.size, seed), (12, 7));
    assert_eq!(problem.definition.unwrap().refused.as_ref().unwrap().text, "var x in [1, 0]");
    for link in ["problem=custom", "problem=zdt1&def=x", &link_to(EXAMPLES[0].text, "m=3")] {
        assert_eq!(link::read(link).errors.len(), 1, "{link}");
    }
}

/// An expression in x with every bracket written, and its value at x = 0.75.
fn expression() -> impl Strategy<Value = (String, f64)> {
    let number = (0.0..4.0).prop_map(|number: f64| (number.to_string(), number));
    prop_oneof![Just(("x".to_owned(), 0.75)), number].prop_recursive(5, 40, 3, |inner| {
        (0..7, inner.clone(), inner.clone(), inner).prop_map(|(form, (a, u), (b, v), (c, w))| {
            match form {
                0 => (format!("({a} + {b} * {c})"), u + v * w),
                1 => (format!("({a} - {b} - {c})"), u - v - w),
                2 => (format!("({a} / {b} * {c})"), u / v * w),
                3 => (format!("(-{a}^2)"), -(u * u)),
                4 => (format!("sqrt({a})"), u.sqrt()),
                5 if u.is_nan() => (format!("if({a} < 1, {b}, {c})"), f64::NAN),
                5 => (format!("if({a} < 1, {b}, {c})"), if u < 1.0 { v } else { w }),
                _ => (format!("sum({a}, {b}, {c})"), u + v + w),
            }
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_program_gives_the_bits_of_direct_evaluation((text, expected) in expression()) {
        let found = value(&text, 0.75);
        prop_assert!(found == expected || (found.is_nan() && expected.is_nan()));
    }

    #[test]
    fn a_damaged_formula_compiles_or_is_refused_at_a_real_place(
        example in 0..EXAMPLES.len(),
        edits in prop::collection::vec(
            (any::<prop::sample::Index>(), 0..4usize, "[-+*/^()\\[\\],.=<\"\n²0-9x]| if | for |\\PC|"),
            1..4,
        ),
    ) {
        let mut characters: Vec<char> = EXAMPLES[example].text.chars().collect();
        for (place, cut, insert) in edits {
            let start = place.index(characters.len());
            characters.splice(start..(start + cut).min(characters.len()), insert.chars());
        }
        let text = String::from_iter(characters);
        match compile(&text) {
            Ok((problem, _)) => prop_assert!(problem.inspect(&problem.bounds.upper).0.len() >= 2),
            Err(error) => prop_assert!(text.get(error.start.byte..error.end.byte).is_some()),
        }
        let again = link::read(&link::read(&link_to(&text, "")).comparison.link());
        prop_assert_eq!(again.errors, []);
    }
}
