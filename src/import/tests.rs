//! The files here are our own, in the layouts of the tools that they are named after.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::limits;
use crate::run::testing::comparison;

type Sets = Vec<Vec<Vec<f64>>>;

fn import(bytes: &[u8], options: ImportOptions) -> Result<Imported, Remark> {
    let table = read(bytes, options)?;
    table.select(&table.suggestion)
}

fn points(imported: &Imported) -> Sets {
    let rows = |set: &ImportedSet| set.solutions.f.rows().map(<[f64]>::to_vec).collect();
    imported.sets.iter().map(rows).collect()
}

#[track_caller]
fn imported(text: impl AsRef<[u8]>) -> Imported {
    let shown = String::from_utf8_lossy(text.as_ref());
    import(text.as_ref(), ImportOptions::default()).unwrap_or_else(|e| panic!("{shown:?}: {e:?}"))
}

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, part: &str, setting: Option<Setting>) {
    let error = import(text.as_ref(), ImportOptions::default()).unwrap_err();
    assert!(error.message.contains(part) && error.setting == setting, "{error:?}");
}

fn sizes(text: &str, runs: Option<Runs>) -> Vec<usize> {
    let table = read(text.as_bytes(), ImportOptions { runs, ..Default::default() }).unwrap();
    table.runs.iter().map(|run| run.size).collect()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_layout_gives_the_same_points() {
    let expected = [[[0.5, -2.25], [1500.0, 3e-8]]];
    for text in [
        "0.5 -2.25\n1500 3e-8",
        "  0.5 \t-2.25 \r\n1.5E+003 3.0E-8 \r\n\r\n",
        "0.5,-2.25,\r1500,3e-008,\r",
        ",0.5,-2.25\t\n,1500,3D-8\t\n",
        "0.5, −2.25\r\r\n1500, 3e-8\r\r\n\x1a",
        "# f1,f2\n0.5,-2.25\n1500,3e-8\n",
        ",0,1\n0,0.5,-2.25\n1,1500.0,3e-8\n",
        "#,cost,risk\n1,0.5,-2.25\n2,1500.0,3e-8\n",
        "x1,f1,f2,note\n7,0.5,-2.25,\"a, \"\"b\"\"\nc\"\n8,1500,3e-8,5\" pipe\n",
        "\u{feff}sep=;\nResults, 2024;\n;\nKosten;Risiko\n0,5;-2,25\n;\n\n1.500,0;3,0E-08\n",
        "Run 3 of 10 today\n\ntotal cost\trisk\n0,5\t-2,25\n\t\n1500\t3e-8\n",
        "\"a\",\"b\"\n\"0,5\",\"-2,25\"\n\"1500\",\"3e-8\"\n",
        "a,b\n0.5,-2.25\n\n\"1,500.00\",3e-8\n",
        "0,5 -2,25\n1500 3e-8\n",
        "```csv\n０．５,－２.25\n1500,3e-8\n```\n",
        "name,a,b\np,0.5,-2.25\nq,1500,3e-8\nTotal,1500.5,-2.25\n",
        "a|b\n0.5|-2.25\n1500|3e-8\n",
    ] {
        assert_eq!(points(&imported(text)), expected, "{text:?}");
    }
}

#[test]
fn every_encoding_gives_the_same_names() {
    let (text, marked) = ("Größe;€\n1,5;2\n", "\u{feff}Größe;€\n1,5;2\n");
    for bytes in [
        marked.as_bytes().to_vec(),
        utf16(marked, u16::to_le_bytes),
        utf16(marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        b"Gr\xf6\xdfe;\x80\n1,5;2\n".to_vec(),
    ] {
        let found = imported(bytes);
        assert_eq!([&found.objectives[0].name, &found.objectives[1].name], ["Größe", "€"]);
        assert_eq!(points(&found), [[[1.5, 2.0]]]);
    }
}

#[test]
fn runs_are_kept_apart() {
    assert_eq!(sizes("#\n1 2\n2 1\n\n\n# next\n3 4\n#\n5 6\n6 5\n\n", None), [2, 1, 2]);
    assert_eq!(sizes("1\t2\n2\t1\n\n3\t4\n", None), [2, 1]);
    assert_eq!(sizes("a,b\n1,2\n2,1\na,b\n3,4\n", None), [2, 1]);
    assert_eq!(sizes("1,2\n2,1\n\n3,4\n", Some(Runs::Gaps)), [2, 1]);
    assert_eq!(sizes("1 2\n2 1\n\n3 4\n", Some(Runs::One)), [3]);
    let long = imported("algorithm,seed,a,b\nA,1,1,2\nB,1,3,4\nA,1,2,1\nA,2,5,6\n");
    let names: Vec<_> = long.sets.iter().flat_map(|set| set.name.as_deref()).collect();
    assert_eq!(names, ["A, seed 1", "B, seed 1", "A, seed 2"]);
    assert_eq!(points(&long)[0], [[1.0, 2.0], [2.0, 1.0]]);
}

#[test]
fn rows_without_finite_values_are_counted_and_left_out() {
    let found = imported("a,b\nfailed,3\n0,1\n0.5,nan\ninf,2\n,4\n#DIV/0!,1\nNA,NA\n1e200,0\n");
    assert_eq!((points(&found), found.sets[0].skipped), (vec![vec![vec![0.0, 1.0]]], 7));
    assert_eq!(found.sets[0].solutions.x[0], [3.0]);
}

#[test]
fn optuna_columns_are_recognised_and_its_constraints_can_be_chosen() {
    let text = ",number,values_cost,values_score,params_k,params_x,system_attrs_constraints,state\n\
                0,0,,,\"p,q\",0.1,,FAIL\n\
                1,1,1.5,2.5,r,0.2,\"(-1.0, 0.25)\",COMPLETE\n\
                2,2,3.5,0.5,r,0.3,\"(-1.0, -2.0)\",COMPLETE\n";
    let table = read(text.as_bytes(), ImportOptions::default()).unwrap();
    assert_eq!(table.notes[0].setting, Some(Setting::Constraints));
    let found =
        table.select(&Selection { constraints: vec![6], ..table.suggestion.clone() }).unwrap();
    assert_eq!((&*found.objectives[1].name, &*found.variable_names[0]), ("score", "x"));
    assert_eq!(points(&found), [[[1.5, 2.5], [3.5, 0.5]]]);
    assert_eq!((found.sets[0].skipped, &found.sets[0].solutions.violation), (1, &vec![0.25, 0.0]));
    assert_eq!(found.pooled().unwrap().flat(), [3.5, 0.5]);
}

#[test]
fn an_ambiguous_file_names_the_cause_and_the_setting_that_settles_it() {
    let (thousands, numbered) = ("1,234\t2,500\n", "0,1,2\n0.5,0.5,0.5\n");
    assert_refused(thousands, "Line 1: “1,234” is ambiguous", Some(Setting::Decimal));
    assert_refused("1.234;2.500\n", "“1.234” is ambiguous", Some(Setting::Decimal));
    assert_refused("1,5;2,5\n3.5;4\n", "Line 2: “3.5”", Some(Setting::Decimal));
    assert_refused(numbered, "header", Some(Setting::Header));
    assert_refused("1 2\n\n3 4\n\n5 6\n", "run of its own", Some(Setting::Runs));
    assert_refused("a,b\n1,5,2,5\n", "2 names, but line 2 has 4", Some(Setting::Skip));
    assert_refused("1 ".repeat(16), "2 to 15", Some(Setting::Objectives));

    let with = |text: &str, options| points(&import(text.as_bytes(), options).unwrap());
    let decimal = |mark| ImportOptions { decimal: Some(mark), ..Default::default() };
    assert_eq!(with(thousands, decimal(Decimal::Comma)), [[[1.234, 2.5]]]);
    assert_eq!(with(thousands, decimal(Decimal::Point)), [[[1234.0, 2500.0]]]);
    let header = |is| ImportOptions { header: Some(is), ..Default::default() };
    assert_eq!([true, false].map(|is| with(numbered, header(is))[0].len()), [1, 2]);
    assert_eq!(with("a,b\n1,2,3\n", ImportOptions { skip: 1, ..Default::default() })[0].len(), 1);
}

#[test]
fn what_cannot_be_read_is_named() {
    for (bytes, part) in [
        (&b"1 2\n3 4 5\n6 7\n"[..], "Line 2: ragged rows: line 1 has 2 cells, but this row has 3"),
        (b"1 2 3\n4 5\n6 7\n", "Line 2: ragged"),
        (b"1\n4 5\n6 7\n", "Line 2: ragged"),
        (b"a,b\n1,2\n3\n", "the header has 2"),
        (b"a,b\n1,2\n3,4kg\n", "Line 3: “4kg” in b"),
        (b"1,2,a\n3,4,\"b\n5,6,c\n", "Line 2: a quotation mark is never closed"),
        (b"name,a,b\np,about 1,2\nq,3,4\n", "Line 2: “about 1” in a"),
        (b"1\n2\n", "two or more numbers"),
        (b"\n# nothing\n", "empty"),
        (b"PK\x03\x04....", ".xlsx"),
        (b"MATLAB 5.0 MAT-file", ".mat"),
        (b"\x01\x02\x03", "binary"),
        (b"<!DOCTYPE html>", "HTML"),
        (b"[[1, 2], [3, 4]]", "JSON, but not Paretoscope's"),
        (b"{\"front\": [[1, 2]]}", "JSON, but not Paretoscope's"),
        (b"{\"link\": \"\", \"runs\": [", "cut short"),
    ] {
        assert_refused(bytes, part, None);
    }
}

#[test]
fn each_limit_is_named() {
    assert_refused(vec![b' '; limits::IMPORT_BYTES + 1], "50 MB", None);
    assert_refused("1.5 2\n".repeat(10_001), "10,000 solutions", None);
    assert_refused("1,".repeat(100_000), "2,500 columns", None);
    assert_refused("1 2\n#\n".repeat(1_001), "1,000 runs", Some(Setting::Runs));
    assert_refused("[".repeat(1_000_001), "1,000,000", None);
}

#[test]
fn names_stay_as_they_are_written() {
    let found = imported("<script>,=SUM(A1),\\input{x}\n1,2,3\n");
    let names: Vec<_> = found.objectives.iter().map(|objective| &objective.name).collect();
    assert_eq!(names, ["<script>", "=SUM(A1)", "\\input{x}"]);
}

#[test]
fn our_own_exports_open_again() {
    let report = comparison("problem=zdt1&n=3&algo=nsga2&algo=moead&evals=300").run();
    let found = imported(serde_json::to_string(&report).unwrap());
    assert_eq!(points(&found), report.runs.iter().map(|run| run.f.clone()).collect::<Sets>());
    assert_eq!(found.sets[1].solutions.x[0], report.runs[1].x[0]);

    let csv = "# link: v=1\nrun,algorithm,max:gain,min:cost,var:x,violation\n\
               1,TPTD,5,50,0.5,0\n2,TPTD,4,40,0.25,0.5\n";
    let found = imported(csv);
    assert_eq!(points(&found), [[[-5.0, 50.0]], [[-4.0, 40.0]]]);
    assert_eq!((&*found.objectives[0].name, found.sets[1].solutions.violation[0]), ("gain", 0.5));

    let found = imported("# link: problem=zdt1\n# run: A b\n1 2\n\n# run: C\n3 4\n");
    assert_eq!((found.sets[1].name.as_deref(), &*found.objectives[0].name), (Some("C"), "f1"));
}

proptest! {
    #![proptest_config(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn numbers_survive_any_way_of_writing_them(
        rows in (2..6usize).prop_flat_map(|m| {
            prop::collection::vec(prop::collection::vec(-1e6..1e6, m), 1..8)
        }),
        (separator, mark) in prop::sample::select(vec![
            (",", "."), (", ", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ","), ("  ", "."),
        ]),
        ending in prop::sample::select(vec!["\n", "\r\n", "\r"]),
        [title, header, trailing, wide] in any::<[bool; 4]>(),
    ) {
        let mut lines = Vec::from_iter(title.then(|| "Results".to_owned()));
        lines.extend(header.then(|| vec!["cost"; rows[0].len()].join(separator)));
        lines.extend(rows.iter().map(|row| {
            let cells: Vec<_> = row.iter().map(|v| format!("{v:e}").replace('.', mark)).collect();
            cells.join(separator) + if trailing { separator } else { "" }
        }));
        let text = lines.join(ending);
        let bytes = if wide { utf16(&text, u16::to_le_bytes) } else { text.into_bytes() };
        prop_assert_eq!(points(&imported(bytes)), [rows]);
    }

    #[test]
    fn any_text_gives_finite_points_or_a_message(
        text in "([0-9]{1,4}|[,; \t\n]|[,; \n]|[-.\"#e\r]|nan|run|f1|max:é|\\PC){0,40}",
    ) {
        match import(text.as_bytes(), ImportOptions::default()) {
            Ok(found) => prop_assert!(points(&found).concat().concat().iter().all(|v| v.is_finite())),
            Err(error) => prop_assert!(error.message.ends_with('.')),
        }
    }
}
