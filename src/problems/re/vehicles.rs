//! Parts of cars and rockets. All but the brake are polynomials fitted to simulations.

use super::{EXCESS, VIOLATION, design, excess, structures::RE21};
use crate::math::dot;
use crate::problems::{Front, Problem, ProblemEntry, Size};

pub static ROCKET_INJECTOR: ProblemEntry = ProblemEntry {
    id: "rocket-injector",
    name: "Rocket injector (RE37)",
    summary: "A short flame against a cool injector, on an irregular, folded front.",
    formula: &[
        r"f_1 = 0.692 + 0.477 a - 0.687 h - 0.08 o - 0.065 t",
        r"{} - a (0.167 a + 0.0129 h + 0.0634 o + 0.0521 t)",
        r"{} + h (0.0796 h - 0.0257 o + 0.00156 t)",
        r"{} + o (0.0877 o + 0.00198 t) + 0.0184 t^2",
        r"f_2 = 0.153 - 0.322 a + 0.396 h + 0.424 o + 0.0226 t",
        r"{} + a (0.175 a + 0.0185 h - 0.251 o + 0.0134 t)",
        r"{} + h (-0.0701 h + 0.179 o + 0.0296 t)",
        r"{} + o (0.015 o + 0.0752 t) + 0.0192 t^2",
        r"f_3 = 0.37 - 0.205 a + 0.0307 h + 0.108 o + 1.019 t",
        r"{} + a (-0.135 a + 0.0141 h + 0.208 o + 0.353 t)",
        r"{} + h (0.0998 h - 0.0301 o) - o (0.226 o + 0.0497 t)",
        r"{} + a^2 (0.202 h - 0.281 o) - h^2 (0.342 a + 0.245 o)",
        r"{} + 0.281 h o (o - a) - t^2 (0.423 + 0.184 a)",
        r"a, h, o, t \in [0, 1]",
    ],
    objectives: Size::fixed(3),
    build: |_| Ok(rocket_injector()),
    front: |_, detail| {
        let solutions = include_bytes!("../front/stored/rocket-injector.bin");
        Some(Front::stored(&rocket_injector(), solutions, detail))
    },
    ..RE21
};

pub static RE33: ProblemEntry = ProblemEntry {
    id: "re33",
    name: "Disc brake (RE33)",
    summary: "A light brake against one that stops quickly, and how far it exceeds its limits.",
    formula: &[
        r"f_1 = 4.9 \cdot 10^{-5} A (s - 1), \quad f_2 = \frac{9.82 \cdot 10^6 A}{F s C}",
        r"f_3 = [20 - R + r] + \left[ \tfrac{F}{3.14 A} - 0.4 \right]",
        r"{} + \left[ \tfrac{0.00222 F C}{A^2} - 1 \right] + \left[ 900 - \tfrac{0.0266 F s C}{A} \right]",
        EXCESS,
        r"A = R^2 - r^2, \quad C = R^3 - r^3",
        r"r \in [55, 80], \quad R \in [75, 110]",
        r"F \in [1000, 3000], \quad s \in [11, 20]",
    ],
    objectives: Size::fixed(3),
    build: |_| Ok(disc_brake()),
    front: |_, detail| {
        let front =
            Front::stored(&disc_brake(), include_bytes!("../front/stored/re33.bin"), detail);
        let caveat = "Found by search, up to a violation of 25. The real front has a spike that \
                      rises without end as the two radii meet.";
        Some(Front { caveat: Some(caveat), ..front })
    },
    ..RE21
};

pub static RE34: ProblemEntry = ProblemEntry {
    id: "re34",
    name: "Crashworthiness (RE34)",
    summary: "A light car front against a safe one. The front falls into separate patches.",
    formula: &[
        r"f_1 = 1640.2823 + 2.3573285 x_1 + 2.3220035 x_2",
        r"{} + 4.5688768 x_3 + 7.7213633 x_4 + 4.4559504 x_5",
        r"f_2 = 6.5856 + x_3 (0.9738 - 0.3437 x_3)",
        r"{} + x_1 (1.15 - 0.1106 x_1 - 0.3695 x_4 + 0.0861 x_5)",
        r"{} + x_2 (0.3628 x_4 - 1.0427)",
        r"{} + x_4 (0.8364 + 0.1764 x_4)",
        r"f_3 = -0.0551 + x_1 (0.0181 - 0.0073 x_2) + 0.0109 x_4^2",
        r"{} + x_2 (0.1024 - 0.0241 x_2 + 0.024 x_3 - 0.0118 x_4)",
        r"{} + x_3 (0.0421 - 0.0204 x_4 - 0.008 x_5)",
        r"x \in [1, 3]^5",
    ],
    objectives: Size::fixed(3),
    variables: |_| Size::fixed(5),
    build: |_| Ok(crashworthiness()),
    front: |_, detail| {
        Some(Front::stored(&crashworthiness(), include_bytes!("../front/stored/re34.bin"), detail))
    },
    ..RE21
};

pub static RE41: ProblemEntry = ProblemEntry {
    id: "re41",
    name: "Car side impact (RE41)",
    summary: "A car's weight against how well it shields a passenger from the side.",
    formula: &[
        r"f_1 = 1.98 + 4.9 x_1 + 6.67 x_2 + 6.98 x_3 + 4.01 x_4",
        r"{} + 1.78 x_5 + 0.00001 x_6 + 2.73 x_7",
        r"f_2 = 4.72 - 0.5 x_4 - 0.19 x_2 x_3",
        r"f_3 = (V_1 + V_2) / 2",
        r"V_1 = 10.58 - 0.674 x_1 x_2 - 0.67275 x_2",
        r"V_2 = 16.45 - 0.489 x_3 x_7 - 0.843 x_5 x_6",
        r"f_4 = [f_2 - 4] + [V_1 - 9.9] + [V_2 - 15.7]",
        r"{} + \text{seven such terms for abdomen, chest and ribs}",
        EXCESS,
        r"x_1, x_3, x_4 \in [0.5, 1.5], \quad x_2 \in [0.45, 1.35]",
        r"x_5 \in [0.875, 2.625], \quad x_6, x_7 \in [0.4, 1.2]",
    ],
    objectives: Size::fixed(4),
    variables: |_| Size::fixed(7),
    build: |_| Ok(side_impact()),
    front: |_, detail| {
        Some(Front::stored(&side_impact(), include_bytes!("../front/stored/re41.bin"), detail))
    },
    ..RE21
};

fn rocket_injector() -> Problem {
    let objectives = ["Face temperature", "Combustion length", "Tip temperature"];
    let variables =
        ["Hydrogen flow angle a", "Hydrogen area h", "Oxygen area o", "Post tip thickness t"];
    design(objectives, variables.map(|name| (name, 0.0, 1.0)), |[a, h, o, t]| {
        let face = 0.692
            + a * (0.477 - 0.167 * a - 0.0129 * h - 0.0634 * o - 0.0521 * t)
            + h * (-0.687 + 0.0796 * h - 0.0257 * o + 0.00156 * t)
            + o * (-0.08 + 0.0877 * o + 0.00198 * t)
            + t * (-0.065 + 0.0184 * t);
        let length = 0.153
            + a * (-0.322 + 0.175 * a + 0.0185 * h - 0.251 * o + 0.0134 * t)
            + h * (0.396 - 0.0701 * h + 0.179 * o + 0.0296 * t)
            + o * (0.424 + 0.015 * o + 0.0752 * t)
            + t * (0.0226 + 0.0192 * t);
        let tip = 0.37
            + a * (-0.205 - 0.135 * a + 0.0141 * h + 0.208 * o + 0.353 * t)
            + h * (0.0307 + 0.0998 * h - 0.0301 * o)
            + o * (0.108 - 0.226 * o - 0.0497 * t)
            + t * (1.019 - 0.423 * t - 0.184 * a * t)
            + a * a * (0.202 * h - 0.281 * o)
            - h * h * (0.342 * a + 0.245 * o)
            + 0.281 * h * o * (o - a);
        [face, length, tip]
    })
}

#[expect(clippy::approx_constant, reason = "the problem is defined with 3.14")]
fn disc_brake() -> Problem {
    let variables = [
        ("Inner radius r", 55.0, 80.0),
        ("Outer radius R", 75.0, 110.0),
        ("Engaging force F", 1_000.0, 3_000.0),
        ("Friction surfaces s", 11.0, 20.0),
    ];
    design(["Mass", "Stopping time", VIOLATION], variables, |[inner, outer, force, surfaces]| {
        let ring = outer * outer - inner * inner;
        let arm = (outer * outer * outer - inner * inner * inner) / ring;
        let torque = force * surfaces * arm;
        let violation = excess([
            (20.0, outer - inner),
            (force / (3.14 * ring), 0.4),
            (0.00222 * force * arm / ring, 1.0),
            (900.0, 0.0266 * torque),
        ]);
        [4.9e-5 * ring * (surfaces - 1.0), 9.82e6 / torque, violation]
    })
}

fn crashworthiness() -> Problem {
    let objectives = ["Mass", "Deceleration", "Toe-board intrusion"];
    let variables = ["Thickness 1", "Thickness 2", "Thickness 3", "Thickness 4", "Thickness 5"];
    design(objectives, variables.map(|name| (name, 1.0, 3.0)), |x @ [a, b, c, d, e]| {
        let mass = 1_640.282_3 + dot(&x, &[2.3573285, 2.3220035, 4.5688768, 7.7213633, 4.4559504]);
        let deceleration = 6.5856
            + a * (1.15 - 0.1106 * a - 0.3695 * d + 0.0861 * e)
            + b * (-1.0427 + 0.3628 * d)
            + c * (0.9738 - 0.3437 * c)
            + d * (0.8364 + 0.1764 * d);
        let intrusion = -0.0551
            + a * (0.0181 - 0.0073 * b)
            + b * (0.1024 - 0.0241 * b + 0.024 * c - 0.0118 * d)
            + c * (0.0421 - 0.0204 * d - 0.008 * e)
            + 0.0109 * d * d;
        [mass, deceleration, intrusion]
    })
}

fn side_impact() -> Problem {
    let thicknesses = [
        ("B-pillar inner", 0.5, 1.5),
        ("B-pillar reinforcement", 0.45, 1.35),
        ("Floor side inner", 0.5, 1.5),
        ("Cross members", 0.5, 1.5),
        ("Door beam", 0.875, 2.625),
        ("Door beltline reinforcement", 0.4, 1.2),
        ("Roof rail", 0.4, 1.2),
    ];
    let objectives = ["Weight", "Pubic force", "Intrusion speed", VIOLATION];
    design(objectives, thicknesses, |x @ [a, b, c, d, e, f, g]| {
        let weight = 1.98 + dot(&x, &[4.9, 6.67, 6.98, 4.01, 1.78, 0.00001, 2.73]);
        let force = 4.72 - 0.5 * d - 0.19 * b * c;
        let pillar = 10.58 - b * (0.674 * a + 0.67275);
        let door = 16.45 - 0.489 * c * g - 0.843 * e * f;
        let abdomen = 1.16 - 0.3717 * b * d - 0.0092928 * c;
        let chest = [
            0.261 - a * (0.06486 + 0.0159 * b) - 0.019 * b * g + 0.0144 * c * e + 0.0154464 * f,
            0.214 - 0.0587118 * a
                + b * (0.03099 * f - 0.018 * (b + g))
                + 0.030408 * c
                + e * (0.00817 - 0.00364 * f),
            0.74 + b * (0.227 * b - 0.61) - 0.031296 * c - 0.031872 * g,
        ];
        let ribs = [
            28.98 - 4.2 * a * b + 3.818 * c + 1.27296 * f - 2.68065 * g,
            35.31728 - b * (5.057 * a + 3.795) + 2.95 * c - 3.4431 * g,
            46.36 - 4.4505 * a - 9.9 * b,
        ];
        let violation = excess([(abdomen, 1.0), (force, 4.0), (pillar, 9.9), (door, 15.7)])
            + excess(chest.map(|criterion| (criterion, 0.32)))
            + excess(ribs.map(|deflection| (deflection, 32.0)));
        [weight, force, 0.5 * (pillar + door), violation]
    })
}
