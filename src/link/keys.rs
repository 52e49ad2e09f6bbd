//! The keys of a link besides `v`, `problem`, `algo` and the problem's sizes.

use std::sync::LazyLock;

use crate::limits;
use crate::params::{Fallback, Param, Range, SWITCH};
use crate::problems::Size;

pub const SEED: Param = Param {
    key: "seed",
    label: "Seed",
    help: "Fixes every random draw, so the same seed gives the same result on any computer.",
    range: Range::Integer { min: 0, max: u32::MAX as u64 },
    default: Fallback::Number(1.0),
};

pub const EVALS: Param = Param {
    key: "evals",
    label: "Evaluations",
    help: "How often each algorithm may evaluate the problem. Automatic is the largest of their \
           own defaults.",
    range: Range::Integer { min: 1, max: limits::EVALUATIONS },
    default: Fallback::Automatic,
};

pub const PRESET: Param = Param {
    key: "preset",
    label: "Paper's settings",
    help: "Uses a paper's sizes, bounds, operators, budget and hypervolume. What you set yourself \
           still wins.",
    range: Range::Word { words: &["tptd", "moead-amr", "moead-dr"] },
    default: Fallback::Automatic,
};

pub const HV: Param = Param {
    key: "hv",
    label: "Hypervolume scale",
    help: "Each paper measures hypervolume its own way. tptd is a share of the box around the true \
           front, from 0 to 1; raw is in the objectives' own units.",
    range: Range::Word { words: &["tptd", "moead-amr", "moead-dr", "raw"] },
    default: Fallback::Word("tptd"),
};

pub const REF: Param = Param {
    key: "ref",
    label: "Reference point",
    help: "Your own reference point, one number for each objective. Hypervolume is then raw.",
    range: Range::Numbers,
    default: Fallback::Automatic,
};

pub const CHECK: Param = Param {
    key: "check",
    label: "Fingerprint",
    help: "Identifies the results that the link's author saw.",
    range: Range::Text { longest: 16 },
    default: Fallback::Automatic,
};

/// The keys that decide what is computed.
const COMPUTATION: &[Param] = &[SEED, EVALS, PRESET, HV, REF];

/// The keys that only decide how it is shown.
pub const PRESENTATION: &[Param] = &[
    choice(
        "page",
        "Page",
        "Which part of Paretoscope is open.",
        &["playground", "studies", "lessons", "explorer"],
    ),
    Param {
        key: "view",
        label: "View",
        help: "How solutions are drawn. Automatic is a scatter plot up to three objectives, and \
               parallel coordinates beyond.",
        range: Range::Word { words: &["scatter", "parallel", "matrix", "decision"] },
        default: Fallback::Automatic,
    },
    switch("overlay", "Overlay", "Draws all algorithms in one plot."),
    switch("workings", "Inner workings", "Draws the state that each algorithm steers by."),
    switch("region", "Dominated region", "Shades the area that hypervolume measures."),
    choice(
        "curve",
        "Indicator",
        "The indicator whose history is drawn.",
        &["hv", "igd", "igd_plus", "gd", "epsilon", "spacing"],
    ),
    choice("against", "Against", "The curve's horizontal axis.", &["evaluations", "time"]),
    switch("log", "Log", "Gives the curve a logarithmic vertical axis."),
    switch("gap", "Gap to best", "Draws the difference from the best value that any run reached."),
    Param {
        key: "speed",
        label: "Speed",
        help: "The pace of playback. Computing always goes at full speed.",
        range: Range::Real { min: 0.1, max: 16.0 },
        default: Fallback::Number(1.0),
    },
    choice("theme", "Theme", "Automatic follows the device.", &["auto", "light", "dark"]),
    Param {
        key: "workers",
        label: "Workers",
        help: "How many threads compute. Automatic is one for each core. It never changes a result.",
        range: Range::Integer { min: 1, max: 64 },
        default: Fallback::Automatic,
    },
    explored("function", "Scalarization", "The explorer's scalarization."),
    explored("shape", "Front", "The shape of the explorer's front."),
    explored("at", "Handle", "The explorer's weight, target or reference point."),
    explored("parameter", "Parameter", "The parameter of the explorer's scalarization."),
    explored("sweep", "Sweep", "Whether the explorer shows where evenly spread parameters land."),
    text("lesson", "Lesson", "The id of the open lesson, or a whole lesson as JSON.", 64_000),
    switch("embed", "Embed", "Shows only a compact figure, for use inside another page."),
    Param {
        key: "show",
        label: "Show",
        help: "What a figure has besides its plots. Automatic is playback alone.",
        range: Range::Words {
            words: &["playback", "views", "narration", "solution", "curve", "table"],
        },
        default: Fallback::Automatic,
    },
    text(
        "change",
        "Let readers change",
        "The settings that a figure offers, such as seed,problem.p,algo.eta.",
        400,
    ),
    text("title", "Title", "Stands above a figure.", 120),
    text("caption", "Caption", "Stands below a figure.", 1_000),
    choice("autoplay", "Autoplay", "Whether playback begins by itself.", &["on", "off"]),
    Param {
        key: "start",
        label: "Start at",
        help: "The evaluation count at which playback begins. Beyond the budget, it is the end.",
        range: Range::Integer { min: 0, max: limits::EVALUATIONS },
        default: Fallback::Number(0.0),
    },
    CHECK,
];

/// In the order in which links are written.
pub static KEYS: LazyLock<Vec<Param>> = LazyLock::new(|| [COMPUTATION, PRESENTATION].concat());

pub fn objectives(size: Size) -> Param {
    sized("m", "Objectives", "How many goals are traded off against each other.", size)
}

pub fn variables(size: Size) -> Param {
    sized("n", "Variables", "How many numbers make up one solution.", size)
}

fn sized(key: &'static str, label: &'static str, help: &'static str, size: Size) -> Param {
    let range = Range::Integer { min: size.min as u64, max: size.max as u64 };
    Param { key, label, help, range, default: Fallback::Number(size.default as f64) }
}

/// The first word is the default.
const fn choice(
    key: &'static str,
    label: &'static str,
    help: &'static str,
    words: &'static [&'static str],
) -> Param {
    Param { key, label, help, range: Range::Word { words }, default: Fallback::Word(words[0]) }
}

const fn switch(key: &'static str, label: &'static str, help: &'static str) -> Param {
    Param { key, label, help, range: SWITCH, default: Fallback::Word("off") }
}

const fn text(key: &'static str, label: &'static str, help: &'static str, longest: usize) -> Param {
    Param { key, label, help, range: Range::Text { longest }, default: Fallback::Automatic }
}

/// The explorer judges these values itself.
const fn explored(key: &'static str, label: &'static str, help: &'static str) -> Param {
    text(key, label, help, 64)
}
