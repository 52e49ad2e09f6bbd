//! The figures that describe one sample, and draw its box plot.

use serde::Serialize;

use crate::math;
use crate::sorting;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub count: usize,
    pub mean: f64,
    /// With n - 1 degrees of freedom, so a single value has none.
    pub sd: Option<f64>,
    pub min: f64,
    pub lower_quartile: f64,
    pub median: f64,
    pub upper_quartile: f64,
    pub max: f64,
    /// The most extreme values within 1.5 interquartile ranges of the box (Tukey's rule).
    pub whiskers: [f64; 2],
}

impl Summary {
    /// `None` for no values.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut sorted: Vec<f64> = values.into_iter().collect();
        sorting::sort_by(&mut sorted, f64::total_cmp);
        let (&min, &max, count) = (sorted.first()?, sorted.last()?, sorted.len());
        let [low, median, high] = [0.25, 0.5, 0.75].map(|share| quantile(&sorted, share));
        // Summing offsets gives equal values their exact mean, and so no spread.
        let mean = median + sorted.iter().map(|value| value - median).sum::<f64>() / count as f64;
        let squares: f64 = sorted.iter().map(|value| math::square(value - mean)).sum();
        let reach = 1.5 * (high - low);
        let near = || sorted.iter().copied().filter(|v| (low - reach..=high + reach).contains(v));
        Some(Self {
            count,
            mean,
            sd: (count > 1).then(|| (squares / (count - 1) as f64).sqrt()),
            min,
            lower_quartile: low,
            median,
            upper_quartile: high,
            max,
            whiskers: [near().fold(low, math::min), near().fold(high, math::max)],
        })
    }
}

/// Interpolates between neighbours: definition 7 of Hyndman and Fan (1996), as in R and NumPy.
fn quantile(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    below + place.fract() * (above - below)
}
