use super::*;
use crate::params::Range;

impl Scalarization {
    fn value(&self, u: &[f64], span: &[f64], vector: &[f64], parameter: f64) -> f64 {
        let mut coefficients = vector.to_vec();
        self.prepare(&mut coefficients, parameter);
        self.kernel.value(u, span, &coefficients, parameter)
    }
}

#[test]
fn values_match_hand_calculations() {
    let (u, span, weights, point) = ([3.0, 4.0], [5.0, 10.0], [0.2, 0.8], [4.5, 3.0]);
    let length = 0.68_f64.sqrt();
    let cases = [
        ("weighted-sum", 0.0, 3.8),
        ("tchebycheff", 0.0, 3.2),
        ("pbi", 5.0, (3.8 + 5.0 * 1.6) / length),
        ("augmented-tchebycheff", 0.1, 3.9),
        ("modified-tchebycheff", 0.0, 15.0),
        ("reverse-tchebycheff", 0.0, -0.4),
        ("lp", 1.0, 20.0),
        ("lp", 2.0, 250.0_f64.sqrt()),
        ("lp", 3.0, libm::cbrt(3_500.0)),
        ("lp", 1.5, libm::cbrt(math::square(3_375.0_f64.sqrt() + 125.0_f64.sqrt()))),
        ("lp", f64::INFINITY, 15.0),
        ("msf", 2.0, 135.0),
        ("msf", 0.0, 15.0),
        ("p-tchebycheff", 2.0, 15.0 * length),
        ("pascoletti-serafini", 1.0, 1.0),
        ("nbi-tchebycheff", 0.0, 5.0),
        ("d-plus", 0.0, 1.0),
        ("tptd", 0.0, 1.5),
    ];
    for (id, parameter, expected) in cases {
        let function = find(id).unwrap();
        let vector = if function.steering == Steering::Weight { weights } else { point };
        let value = function.value(&u, &span, &vector, parameter);
        assert!((value - expected).abs() < 1e-12, "{id}: {value}, not {expected}");
    }
    assert_eq!(PASCOLETTI_SERAFINI.value(&u, &span, &[1.0, 3.0], 0.5), 4.0);
    assert!(SCALARIZATIONS.iter().all(|function| cases.iter().any(|case| case.0 == function.id)));
}

#[test]
fn zero_weights_and_extreme_objectives_give_no_nan() {
    for function in SCALARIZATIONS {
        assert_eq!(function.steering == Steering::Weight, WEIGHTED_IDS.contains(&function.id));
        let parameters = match function.parameter.map(|param| param.range) {
            Some(Range::Real { min, max }) => [min, max],
            _ => [0.0; 2],
        };
        for u in [[0.0, 0.0], [0.0, 1e151], [1e151, 1e151], [-1.0, 1e-300]] {
            for parameter in parameters {
                let value = function.value(&u, &[1.0, 1.0], &[1.0, 0.0], parameter);
                assert!(!value.is_nan(), "{} at {u:?}", function.id);
            }
        }
    }
}
