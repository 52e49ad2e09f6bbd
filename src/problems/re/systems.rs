//! Cost models of a cargo ship and of a city's storm drains.

use super::{EXCESS, VIOLATION, design, excess, structures::RE21};
use crate::math::{self, pow};
use crate::problems::{Front, Problem, ProblemEntry, Size};

pub static RE42: ProblemEntry = ProblemEntry {
    id: "re42",
    name: "Cargo ship (RE42)",
    summary: "Sizing a bulk carrier. A slip in the published model makes its cargo negative.",
    formula: &[
        r"f_1 = \text{annual cost} / Q, \quad f_2 = W, \quad f_3 = -Q",
        r"f_4 = \text{total violation of nine design rules}",
        r"W = W_s + W_o + 0.17 P^{0.9}",
        r"W_s = 0.034 L^{1.7} B^{0.7} D^{0.4} C^{0.5}",
        r"W_o = L^{0.8} B^{0.6} D^{0.3} C^{0.1}",
        r"P \text{ is the engine power and } Q \text{ the annual cargo}",
        r"L \in [150, 274.32], \quad B \in [20, 32.31]",
        r"D \in [13, 25], \quad T \in [10, 11.71]",
        r"V \in [14, 18], \quad C \in [0.63, 0.75]",
    ],
    objectives: Size::fixed(4),
    variables: |_| Size::fixed(6),
    build: |_| Ok(cargo_ship()),
    front: |_, detail| {
        Some(Front::stored(&cargo_ship(), include_bytes!("../front/stored/re42.bin"), detail))
    },
    ..RE21
};

pub static RE61: ProblemEntry = ProblemEntry {
    id: "re61",
    name: "Storm drains (RE61)",
    summary: "Three costs of building against two of flooding: six objectives in three variables.",
    formula: &[
        r"f_1 = 106780.37 (x_2 + x_3) + 61704.67",
        r"f_2 = 3000 x_1, \quad f_3 = \frac{305700 \cdot 2289 \, x_2}{137.34^{0.65}}",
        r"f_4 = 572250 \, e^{2.74 - 39.75 x_2 + 9.9 x_3}",
        r"f_5 = 25 \left( \tfrac{1.39}{x_1 x_2} + 4940 x_3 - 80 \right)",
        r"f_6 = \left[ \tfrac{0.00139}{x_1 x_2} + 4.94 x_3 - 1.08 \right] + \text{six such terms}",
        EXCESS,
        r"x_1 \in [0.01, 0.45], \quad x_2, x_3 \in [0.01, 0.1]",
    ],
    objectives: Size::fixed(6),
    variables: |_| Size::fixed(3),
    build: |_| Ok(storm_drains()),
    front: |_, detail| {
        Some(Front::stored(&storm_drains(), include_bytes!("../front/stored/re61.bin"), detail))
    },
    ..RE21
};

fn cargo_ship() -> Problem {
    let variables = [
        ("Length L", 150.0, 274.32),
        ("Beam B", 20.0, 32.31),
        ("Depth D", 13.0, 25.0),
        ("Draught T", 10.0, 11.71),
        ("Speed V", 14.0, 18.0),
        ("Block coefficient C", 0.63, 0.75),
    ];
    let objectives = ["Transport cost", "Light ship weight", "Annual cargo, negated", VIOLATION];
    design(objectives, variables, |[length, beam, depth, draught, knots, block]| {
        let displacement = 1.025 * length * beam * draught * block;
        let froude = 0.5144 * knots / (9.8065 * length).sqrt();
        let quadratic = |terms: [f64; 3]| math::dot(&terms, &[1.0, block, block * block]);
        let admiralty = quadratic([4_456.51, -8_105.61, 4_977.06])
            + froude * quadratic([-6_960.32, 12_817.0, -10_847.2]);
        let power = pow(displacement, 2.0 / 3.0) * knots * knots * knots / admiralty;

        let logs = [length, beam, depth, block].map(math::ln);
        let power_law = |exponents: [f64; 4]| math::exp(math::dot(&exponents, &logs));
        let steel = 0.034 * power_law([1.7, 0.7, 0.4, 0.5]);
        let outfit = power_law([0.8, 0.6, 0.3, 0.1]);
        let light_ship = steel + outfit + 0.17 * pow(power, 0.9);
        let deadweight = displacement - light_ship;

        // The suite multiplies the distance by the speed, where one would divide. The fuel then
        // outweighs the deadweight, so the cargo and the cost per tonne come out negative.
        let sea_days = 5_000.0 / 24.0 * knots;
        let daily_fuel = 0.00456 * power + 0.2;
        let cargo = deadweight - daily_fuel * (sea_days + 5.0) - 2.0 * deadweight.sqrt();
        let trips = 350.0 / (sea_days + cargo / 4_000.0 + 1.0);
        let capital =
            0.26 * (2_000.0 * pow(steel, 0.85) + 3_500.0 * outfit + 2_400.0 * pow(power, 0.8));
        let voyage = 105.0 * daily_fuel * sea_days + 6.3 * pow(deadweight, 0.8);
        let annual_cost = capital + 40_000.0 * pow(deadweight, 0.3) + voyage * trips;

        let metacentre = 0.53 * draught + (0.085 - 0.002 / block) * beam * beam / draught;
        let violation = excess([
            (6.0, length / beam),
            (length / depth, 15.0),
            (length / draught, 19.0),
            (draught, 0.45 * pow(deadweight, 0.31)),
            (draught, 0.7 * depth + 0.7),
            (deadweight, 500_000.0),
            (3_000.0, deadweight),
            (froude, 0.32),
            (0.07 * beam, metacentre - 1.0 - 0.52 * depth),
        ]);
        [annual_cost / (cargo * trips), light_ship, -cargo * trips, violation]
    })
}

fn storm_drains() -> Problem {
    let variables = [
        ("Storage capacity", 0.01, 0.45),
        ("Treatment rate", 0.01, 0.1),
        ("Overflow rate", 0.01, 0.1),
    ];
    let objectives =
        ["Network cost", "Storage cost", "Treatment cost", "Flood damage", "Flood loss", VIOLATION];
    let treatment_price = 305_700.0 * 2_289.0 / pow(137.34, 0.65);
    design(objectives, variables, move |[storage, treatment, overflow]| {
        let capacity = storage * treatment;
        let violation = excess([
            (0.00139 / capacity + 4.94 * overflow, 1.08),
            (0.000306 / capacity + 1.082 * overflow, 1.0986),
            (12.307 / capacity + 49_408.24 * overflow, 45_948.98),
            (2.098 / capacity + 8_046.33 * overflow, 16_696.71),
            (2.138 / capacity + 7_883.39 * overflow, 10_705.04),
            // The suite multiplies here, where the other six divide.
            (0.417 * capacity + 1_721.26 * overflow, 2_136.54),
            (0.164 / capacity + 631.13 * overflow, 604.48),
        ]);
        [
            106_780.37 * (treatment + overflow) + 61_704.67,
            3_000.0 * storage,
            treatment_price * treatment,
            572_250.0 * math::exp(2.74 - 39.75 * treatment + 9.9 * overflow),
            25.0 * (1.39 / capacity + 4_940.0 * overflow - 80.0),
            violation,
        ]
    })
}
