//! The catalogue of algorithms. Adding one takes an [`AlgorithmEntry`] and a line in [`ALGORITHMS`].

mod entry;
mod moead;
mod moead_dd;
mod mombi2;
mod nsga2;
mod nsga3;
mod parts;
mod rvea;
pub mod search;
mod sizes;
mod sms_emoa;
mod spea2;
#[cfg(test)]
mod tests;
mod tptd;
mod tptd_plus;
mod workings;

pub use entry::{AlgorithmEntry, Engine, Optimizer, Plan, Task};
pub use workings::{Geometry, Tone, Workings};

pub static ALGORITHMS: &[&AlgorithmEntry] = &[
    &tptd::TPTD,
    &tptd_plus::TPTD_PLUS,
    &moead::MOEAD_AMR,
    &moead::MOEAD_DR,
    &nsga2::NSGA2,
    &nsga3::NSGA3,
    &moead::MOEAD,
    &moead::MOEAD_DE,
    &moead::MOEAD_PAS,
    &moead_dd::MOEAD_DD,
    &rvea::RVEA,
    &rvea::RVEA_STAR,
    &mombi2::MOMBI2,
    &spea2::SPEA2,
    &sms_emoa::SMS_EMOA,
];
