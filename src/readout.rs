//! A problem's values as its user sees them, with maximised objectives in their own sign.

use crate::problems::Problem;

impl Problem {
    /// Negates the maximised objectives in any number of whole vectors. It converts both ways.
    pub fn flip_maximised(&self, values: &mut [f64]) {
        for (value, objective) in values.iter_mut().zip(self.objectives.iter().cycle()) {
            if objective.maximised {
                *value = 0.0 - *value;
            }
        }
    }

    /// The objectives and constraints of one solution.
    pub fn inspect(&self, x: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let (mut f, mut g) = (vec![0.0; self.objectives.len()], vec![0.0; self.constraints]);
        self.values(x, &mut f, &mut g);
        self.flip_maximised(&mut f);
        (f, g)
    }
}
