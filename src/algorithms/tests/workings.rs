//! What the algorithms show of their inner state.

use super::variants;
use crate::algorithms::{Geometry, Workings};
use crate::run::Frame;
use crate::run::testing::frames;

fn count(workings: &Workings, label: &str) -> usize {
    let layer = workings.layers.iter().find(|layer| layer.label == label);
    layer.map_or(0, |layer| layer.points.len())
}

fn last(link: &str) -> Frame {
    frames(link, u64::MAX).pop().unwrap()
}

#[test]
fn every_frame_has_a_caption_and_well_formed_layers() {
    for variant in variants() {
        let evals = if variant.starts_with("algo=tptd") { 4_000 } else { 400 };
        for (problem, m) in [("tnk", 2), ("idtlz1", 3), ("dtlz2&m=4", 4)] {
            for frame in frames(&format!("problem={problem}&{variant}&evals={evals}"), u64::MAX) {
                let Workings { phase, caption, layers, ranks, .. } = &frame.workings;
                assert!(!phase.is_empty() && caption.ends_with('.'), "{variant}");
                assert!(ranks.is_empty() || ranks.len() == frame.solutions.len(), "{variant}");
                assert!(m <= 3 || layers.is_empty(), "{variant}");
                // TPTD's frames also show the samples of the search under way.
                assert!(
                    frame.solutions.len() <= 16 || variant.starts_with("algo=tptd"),
                    "{variant}"
                );
                for layer in layers {
                    let is_paired =
                        layer.geometry != Geometry::Lines || layer.points.len() % 2 == 0;
                    assert!(layer.points.dim() == m && is_paired, "{variant}: {}", layer.label);
                }
            }
        }
    }
}

#[test]
fn directions_are_unused_only_where_they_miss_the_front() {
    for algorithm in ["nsga3", "moead:scalarization=pbi", "rvea", "moead-dd", "mombi2"] {
        let unused = |problem| {
            let link = format!("problem={problem}&algo={algorithm}&evals=20000");
            let workings = last(&link).workings;
            let unused = count(&workings, "unused directions");
            assert_eq!(unused + count(&workings, "directions"), 2 * 91, "{link}");
            unused / 2
        };
        // An inverted triangle covers a quarter of the simplex: 28 of its 91 lattice points.
        assert!((40..=70).contains(&unused("idtlz1")), "{algorithm}");
        // MOMBI-II moves its scale after selecting, so its solutions can lag behind their lines.
        assert!(algorithm == "mombi2" || unused("dtlz2") <= 2, "{algorithm}");
    }
}

#[test]
fn nsga2_shows_the_true_ranks() {
    let frame = last("problem=zdt1&algo=nsga2&evals=450");
    let mut sorter = crate::pareto::Sorter::default();
    let expected = sorter.rank(&frame.solutions, usize::MAX).ranks().iter().map(|&r| r as u32);
    assert_eq!(frame.workings.ranks, expected.collect::<Vec<_>>());
    assert!(frame.workings.ranks.contains(&2));
}

#[test]
fn amr_marks_its_one_adjustment_and_accounts_for_every_point() {
    let all = frames("problem=dtlz5&algo=moead-amr&evals=9100", u64::MAX);
    let event = all.iter().find(|frame| frame.stage == 1).unwrap();
    assert_eq!((event.tally.evaluations, &*event.workings.phase), (7_280, "reference adjustment"));
    let [kept, dropped, added] = ["kept points", "dropped points", "added points"]
        .map(|label| count(&event.workings, label));
    assert!(kept + dropped == 91 && added == dropped && dropped > 60, "{kept} {dropped} {added}");
    assert_eq!(all.last().unwrap().stage, 1);
    assert_eq!(last("problem=dtlz5&algo=moead-amr:adaptation=off&evals=9100").stage, 0);
}

#[test]
fn dr_marks_each_reference_update() {
    let all = frames("problem=dtlz2&algo=moead-dr", u64::MAX);
    assert!(all.iter().any(|frame| frame.stage == 0 && count(&frame.workings, "archive") > 0));
    for update in 1..=5 {
        let event = &all.iter().find(|frame| frame.stage == update).unwrap().workings;
        assert_eq!(event.phase, format!("reference update {update}"));
        assert_eq!((count(event, "reference set"), count(event, "archive")), (91, 0));
    }
    assert_eq!(all.last().unwrap().stage, 5);
}
