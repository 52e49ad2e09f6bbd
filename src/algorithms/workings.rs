//! An algorithm's inner state as geometry in objective space, which any view can draw.

use serde::Serialize;

use crate::points::Points;

#[derive(Clone, Debug, Default)]
pub struct Workings {
    /// Two or three words in lower case, such as "boundary search". Also names the timeline mark.
    pub phase: String,
    /// One sentence for a student on what is happening.
    pub caption: String,
    /// Left empty above [`Workings::MOST_OBJECTIVES`], where there is no space to draw them in.
    pub layers: Vec<Layer>,
    /// The non-domination rank of each solution, if the algorithm selects by it.
    pub ranks: Vec<u32>,
    /// Sentences on ways in which this problem lies outside the algorithm's assumptions.
    pub warnings: Vec<String>,
}

impl Workings {
    pub const MOST_OBJECTIVES: usize = 3;

    pub fn new(phase: impl Into<String>, caption: impl Into<String>) -> Self {
        Self { phase: phase.into(), caption: caption.into(), ..Self::default() }
    }

    /// Adds a layer, unless it is empty, has a non-finite coordinate or cannot be drawn.
    pub fn draw(&mut self, label: &'static str, geometry: Geometry, tone: Tone, points: Points) {
        let finite = points.flat().iter().all(|value| value.is_finite());
        if finite && !points.is_empty() && points.dim() <= Self::MOST_OBJECTIVES {
            self.layers.push(Layer { label, geometry, tone, points });
        }
    }
}

#[derive(Clone, Debug)]
pub struct Layer {
    /// For the legend, such as "unused directions".
    pub label: &'static str,
    pub geometry: Geometry,
    pub tone: Tone,
    /// In the problem's own units.
    pub points: Points,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Geometry {
    Dots,
    Rings,
    /// Each two points are the ends of a line.
    Lines,
    /// Each two points are the tail and the head of an arrow.
    Arrows,
    /// The corners of one flat shape, in order; two corners make a line.
    Polygon,
}

/// What a layer means, from which the page picks its colour and stroke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    /// Background structure.
    Faint,
    Plain,
    /// What the algorithm is working on now.
    Active,
    Added,
    /// Dropped or unused.
    Dropped,
}
