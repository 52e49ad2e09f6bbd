//! What a problem declares about itself.

use serde::Serialize;

use super::{Detail, Front, Problem};
use crate::invalid::Invalid;
use crate::params::{Param, Params};

pub struct ProblemEntry {
    /// As written in links.
    pub id: &'static str,
    pub name: &'static str,
    /// One line on what makes it interesting.
    pub summary: &'static str,
    /// The first shape is its group in the gallery.
    pub shapes: &'static [Shape],
    /// LaTeX, one displayed line each.
    pub formula: &'static [&'static str],
    pub source: &'static str,
    pub objectives: Size,
    /// The allowed and the usual number of variables, given the number of objectives.
    pub variables: fn(usize) -> Size,
    /// Its variables depend strongly on each other, so searches need more room by default.
    pub coupled: bool,
    /// Their defaults may depend on the number of objectives and variables.
    pub params: &'static [Param],
    /// Must be cheap: it runs whenever a link is checked.
    pub build: fn(&Instance) -> Result<Problem, Invalid>,
    /// Only called with an instance that `build` accepted.
    pub front: fn(&Instance, Detail) -> Option<Front>,
}

/// A problem's size and parameters, each within its declared range.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    pub objectives: usize,
    pub variables: usize,
    pub params: Params,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Size {
    pub min: usize,
    pub max: usize,
    pub default: usize,
}

impl Size {
    pub const fn fixed(size: usize) -> Self {
        Self { min: size, max: size, default: size }
    }

    /// Any number of objectives within the limits.
    pub const fn objectives(default: usize) -> Self {
        Self { min: crate::limits::MIN_OBJECTIVES, max: crate::limits::OBJECTIVES, default }
    }

    /// Any number of variables from `min` up to the limit.
    pub const fn variables(min: usize, default: usize) -> Self {
        Self { min, max: crate::limits::VARIABLES, default }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Regular,
    Inverted,
    HighlyNonlinear,
    Degenerate,
    Disconnected,
    Constrained,
    RealWorld,
    Linear,
    Convex,
    Concave,
}
