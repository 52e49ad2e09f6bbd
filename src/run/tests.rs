use super::testing::{comparison, frames, report};
use super::*;
use crate::algorithms::ALGORITHMS;
use crate::population::Population;

const SMALL: &str = "problem=med&n=6&evals=26200";

fn history(frames: &[Frame]) -> Vec<(u64, u64, u32, &Population)> {
    frames.iter().map(|f| (f.at, f.tally.evaluations, f.stage, &f.solutions)).collect()
}

#[test]
fn slice_length_changes_no_frame() {
    for algorithm in ALGORITHMS {
        let link = format!("problem=med&n=6&evals=5300&algo={}", algorithm.id);
        let (whole, sliced) = (frames(&link, u64::MAX), frames(&link, 7));
        assert!(history(&whole) == history(&sliced), "{link}");
        assert!(whole.windows(2).all(|pair| pair[0].at < pair[1].at), "{link}");
        assert!(whole.iter().all(|frame| !frame.solutions.is_empty()), "{link}");
    }
}

#[test]
fn lent_jobs_may_come_back_late_and_out_of_order() {
    let link = format!("{SMALL}&algo=tptd");
    let comparison = comparison(&link);
    let mut run = Run::new(&comparison, 0, || 0.0);
    let (mut shared, mut away, mut lent) = (Vec::new(), Vec::new(), 0);
    loop {
        away.extend(run.lend(250, 3));
        match run.advance(30) {
            Status::Working => {}
            Status::Frame => shared.push(run.frame()),
            Status::Finished => break shared.push(run.frame()),
            Status::Waiting => {
                let job = away.pop().expect("it only waits for lent jobs");
                run.deliver(vec![solve(&comparison.problem.model, job, || 0.0)]);
                lent += 1;
            }
        }
    }
    assert!(lent > 100);
    assert!(history(&shared) == history(&frames(&link, u64::MAX)));
}

#[cfg(feature = "cli")]
#[test]
fn threads_and_neighbours_change_no_bit_but_the_seed_does() {
    let fingerprints = |link: &str, threads| -> Vec<String> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| comparison(link).run()).runs.into_iter().map(|r| r.fingerprint).collect()
    };
    let together = fingerprints(SMALL, 1);
    assert_eq!(fingerprints(SMALL, 4), together);
    for (algo, expected) in ["tptd", "nsga3", "moead-de"].iter().zip(together) {
        assert_eq!(report(&format!("{SMALL}&algo={algo}")).fingerprint, expected);
        assert_ne!(report(&format!("{SMALL}&algo={algo}&seed=2")).fingerprint, expected);
    }
}

#[test]
fn a_hundred_thousand_generations_keep_few_frames_with_the_first_and_the_last() {
    let frames = frames("problem=zdt1&n=2&algo=nsga2:population=4&evals=400000", u64::MAX);
    assert!(frames.len() <= 160);
    assert!(frames[0].tally.evaluations <= 16);
    assert_eq!(frames.last().unwrap().tally.evaluations, 400_000);
}

#[test]
fn the_largest_sets_keep_fewer_frames_and_only_the_last_variables() {
    let link = "problem=dtlz2&m=15&n=1000&algo=nsga2:population=10000&evals=1e10";
    let schedule = Schedule::new(&comparison(link));
    assert!(schedule.marks.len() * 10_000 * 16 * 8 <= 32 << 20 && !schedule.keeps_variables);
    assert_eq!(schedule.marks.last(), Some(&10_000_000_000));
}
