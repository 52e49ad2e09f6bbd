use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::algorithms::ALGORITHMS;
use crate::comparison::Comparison;
use crate::papers::published;
use crate::params::Context;
use crate::problems::PROBLEMS;
use crate::run::testing::comparison;

fn refusal(link: &str) -> String {
    Comparison::parse(link).err().unwrap_or_else(|| panic!("{link} was accepted")).to_string()
}

#[track_caller]
fn assert_refused(link: &str, parts: &[&str]) {
    let message = refusal(link);
    assert!(parts.iter().all(|part| message.contains(part)), "{link}: {message}");
}

#[test]
fn the_bare_address_compares_tptd_with_two_baselines_on_med() {
    let bare = comparison("");
    assert_eq!(
        bare.link(),
        "v=1&problem=med:p=1&m=3&n=40&algo=tptd&algo=nsga3&algo=moead-de&seed=1"
    );
    assert_eq!(bare.budget, 1_310_000);
    assert!(bare.contenders.iter().all(|contender| contender.plan.size == 91));
}

#[test]
fn a_link_in_its_usual_spelling_is_written_back_unchanged() {
    let link = "v=1&problem=med:p=1&m=3&n=40&algo=tptd&algo=tptd:eta=0.2,divisions=8&algo=nsga3\
                &seed=1&evals=1310000";
    assert_eq!(comparison(link).link(), link);
}

#[test]
fn usual_spellings_and_wrappings_mean_the_same() {
    let expected = comparison("problem=dtlz2&algo=nsga2&algo=moead-de&seed=7").link();
    for link in [
        "https://example.org/week%203/?problem=dtlz2&algo=nsga2&algo=moead-de&seed=7#top",
        "file:///notes/index.html#problem=dtlz2&algo=nsga2&algo=moead-de&seed=7",
        "?problem=dtlz2&algo=nsga2#algo=moead-de&seed=7",
        " ?v=1&amp;problem=dtlz2&amp;algo=nsga2&amp;amp;algo=moead-de&amp;seed=7&\n",
        "utm_source=mail&problem=dtlz2&algo=nsga2&fbclid=x&algo=moead-de&seed=7",
        "V=1&PROBLEM=DTLZ2&ALGO=NSGA2&ALGO=MOEAD-DE&SEED=7",
        "problem=DTLZ-2&algo=nsga-ii&algo=MOEA%2FD-DE&seed=7.0",
    ] {
        assert_eq!(comparison(link).link(), expected, "{link}");
    }
    assert_eq!(comparison("https://example.org/a=b/").link(), comparison("").link());
}

#[test]
fn a_refusal_names_the_key_the_value_and_what_is_allowed() {
    assert_refused("algo=tpt", &["algo=tpt", "nearest is tptd"]);
    assert_refused("algo=moead-d", &["algo=moead-d", "nearest is moead-d"]);
    assert_refused("problem=rp-lin", &["problem=rp-lin", "nearest is rp-linear"]);
    assert_refused("algo=tptd&see", &["see=", "nearest is seed"]);
    assert_refused("seed=", &["seed=", "0 to 4,294,967,295"]);
    assert_refused("seed=4294967296", &["seed=4294967296", "0 to 4,294,967,295"]);
    assert_refused("algo=tptd:eta=5", &["TPTD", "eta=5", "0 to 1"]);
    assert_refused("algo=tptd:et=0.2", &["et=0.2", "nearest is eta"]);
    assert_refused("problem=med:p=NaN", &["p=NaN", "0.05 to 20"]);
    assert_refused("problem=zdt1&m=3", &["ZDT1", "m=3", "must be 2"]);
    assert_refused("m=5&n=4", &["n=4", "5 to 1,000"]);
    assert_refused("ref=1,1", &["ref=1,1", "3 numbers"]);
    assert_refused("preset=moead-am", &["nearest is moead-amr"]);
    assert_refused("v=2", &["v=2", "v=1"]);
    assert_refused("problem=med&problem=zdt1", &["problem=zdt1", "study"]);
}

#[test]
fn sizes_that_cannot_work_are_refused_with_a_valid_value() {
    assert_refused("algo=tptd:population=7", &["population=7", "6 or 8"]);
    assert_refused("algo=moead-de:population=2", &["population=2", "use"]);
    assert_refused("problem=zdt1&algo=moead-de:divisions=1", &["divisions=1", "2 members"]);
    assert_refused("algo=nsga2&evals=90", &["evals=90", "at least 91"]);
    assert_refused("algo=tptd&evals=1000", &["evals=1000", "at least 2620"]);
    assert_eq!(comparison("algo=nsga2:population=7&evals=700").run().runs[0].f.len(), 7);
}

#[test]
fn each_limit_is_named() {
    assert_refused("problem=dtlz2&m=15&algo=nsga3:divisions=50", &["divisions=50", "10,000"]);
    assert_refused("m=15&algo=tptd:divisions=9999", &["divisions=9999", "10,000"]);
    assert_refused("m=16", &["2 to 15"]);
    assert_refused("n=1001", &["1,000"]);
    assert_refused("evals=1e11", &["10,000,000,000"]);
    assert_refused(&"algo=nsga2&".repeat(10), &["at most 9"]);
    assert_refused(&"x".repeat(300_000), &["256 kB"]);
    assert_refused(&query::address(&"x".repeat(50_000_000)), &["256 kB"]);
}

#[test]
fn the_rest_of_a_link_survives_its_mistakes() {
    let Resolved { comparison, errors } =
        read("problem=med:p=4&m=99&n=10&algo=tptd:eta=9,divisions=6&algo=nope&algo=nsga2&seed=5");
    let keys: Vec<_> = errors.iter().map(|error| error.key.as_str()).collect();
    assert_eq!(keys, ["m", "eta", "algo"]);
    let expected = "v=1&problem=med:p=4&m=3&n=10&algo=tptd:divisions=6&algo=nsga2&seed=5";
    assert_eq!(comparison.link(), expected);
}

#[test]
fn a_long_link_is_packed_and_a_damaged_one_says_so() {
    let query = format!("problem=zdt1&seed=9&utm_term={}", "long".repeat(1_000));
    let address = query::address(&query);
    assert!(address.starts_with("#v=1&z=") && address.len() < 200);
    assert_eq!(comparison(&address).seed, 9);
    assert_refused(&address[..address.len() - 12], &["z=", "cut short"]);
}

#[test]
fn a_lattice_method_shows_the_size_it_really_uses_and_budgets_stay_equal() {
    let both =
        comparison("problem=dtlz2&algo=nsga3:population=100&algo=nsga2:population=100&evals=950");
    assert_eq!(both.contenders.iter().map(|c| c.plan.size).collect::<Vec<_>>(), [91, 100]);
    let runs = both.run().runs;
    assert_eq!((runs[0].f.len(), runs[0].evaluations, runs[1].evaluations), (91, 950, 950));
}

#[test]
fn a_default_number_of_variables_follows_an_edited_number_of_objectives() {
    let mut settings = comparison("problem=dtlz2&m=3&n=12").settings(false);
    settings.keys.push(("m".into(), "5".into()));
    assert_eq!(resolve(&settings).comparison.problem.instance.variables, 14);
}

#[test]
fn the_tptd_preset_gives_every_algorithm_the_papers_budget() {
    // The counts of searches, 262, 1,893 and 9,255, times population and generations.
    for (problem, m, budget) in
        [("med", 3, 1_310_000), ("med", 5, 46_275_000), ("rp-linear", 4, 113_580_000)]
    {
        let link = format!("preset=tptd&problem={problem}&m={m}&algo=nsga2");
        assert_eq!(comparison(&link).budget, budget);
    }
}

#[test]
fn published_values_appear_only_for_the_papers_own_settings() {
    let means = |link| published(&comparison(link), 0).iter().map(|p| p.mean).collect::<Vec<_>>();
    assert_eq!(means(""), [0.28144]);
    assert_eq!(means("preset=tptd&problem=med:p=4&m=4&algo=nsga2&seed=3"), [0.87867]);
    for link in ["n=30", "evals=100000", "algo=tptd:eta=0.3", "algo=tptd:divisions=8", "hv=raw"] {
        assert_eq!(means(link), [0.0; 0], "{link}");
    }
}

#[test]
fn every_default_is_within_its_own_range() {
    let declared = PROBLEMS.iter().map(|p| p.params).chain(ALGORITHMS.iter().map(|a| a.params));
    for param in declared.flatten().chain(keys::KEYS.iter()) {
        let context = Context { objectives: 3, variables: 24, coupled: false };
        if let Some(value) = param.fallback(&context) {
            assert_eq!(param.parse(&value.to_string()), Ok(value));
        }
    }
}

fn fragment() -> impl Strategy<Value = String> {
    let ids = PROBLEMS.iter().map(|p| format!("&problem={}", p.id));
    let ids = ids.chain(ALGORITHMS.iter().map(|a| format!("&algo={}", a.id)));
    let params =
        PROBLEMS.iter().flat_map(|p| p.params).chain(ALGORITHMS.iter().flat_map(|a| a.params));
    let params: Vec<_> =
        params.flat_map(|p| [format!(":{}=", p.key), format!(",{}=", p.key)]).collect();
    let keys = keys::KEYS.iter().map(|param| param.key).chain(["m", "n", "z", "v", "def"]);
    let keys: Vec<_> = keys.map(|key| format!("&{key}=")).collect();
    let value = "[0-9]{1,2}|[0-9]{3,11}|0\\.[0-9]|-1|1e[0-9]{1,3}|tptd|moead-amr|moead-dr|on|";
    prop_oneof![
        4 => prop::sample::select(ids.collect::<Vec<_>>()),
        4 => (prop::sample::select(params), value).prop_map(|(key, value)| key + &value),
        3 => (prop::sample::select(keys), value).prop_map(|(key, value)| key + &value),
        1 => "[&=%#?:,+]|\\PC{1,3}",
    ]
}

proptest! {
    #![proptest_config(Config {
        cases: 3_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_text_gives_a_valid_link_that_reads_back_the_same(
        fragments in prop::collection::vec(fragment(), 0..10),
    ) {
        let first = read(&fragments.concat()).comparison;
        let again = read(&first.settings(true).address());
        prop_assert_eq!(again.errors, []);
        prop_assert_eq!(again.comparison.link(), first.link());
        prop_assert_eq!(resolve(&first.settings(false)).comparison.link(), first.link());
    }
}
