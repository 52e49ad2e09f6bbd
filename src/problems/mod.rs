//! The catalogue of problems. Adding one takes a [`ProblemEntry`] and a line in [`PROBLEMS`].

mod constrained;
mod dtlz;
mod entry;
mod front;
mod glt;
mod maf;
mod med;
mod nonlinear;
mod problem;
mod re;
mod rp;
mod shapes;
#[cfg(test)]
mod tests;
mod viennet;
mod wfg;
mod zdt;

pub use entry::{Instance, ProblemEntry, Shape, Size};
pub use front::{Detail, Front};
pub use problem::{Objective, Problem};
pub use rp::rosenbrock;

pub static PROBLEMS: &[&ProblemEntry] = &[
    &med::MED,
    &rp::LINEAR,
    &rp::CONCAVE,
    &rp::CONVEX,
    &zdt::ZDT1,
    &zdt::ZDT2,
    &zdt::ZDT3,
    &zdt::ZDT4,
    &zdt::ZDT6,
    &zdt::MZDT1,
    &dtlz::DTLZ1,
    &dtlz::DTLZ2,
    &dtlz::DTLZ3,
    &dtlz::DTLZ4,
    &dtlz::DTLZ5,
    &dtlz::DTLZ6,
    &dtlz::DTLZ7,
    &dtlz::IDTLZ1,
    &dtlz::IDTLZ2,
    &wfg::WFG1,
    &wfg::WFG2,
    &wfg::WFG3,
    &wfg::WFG4,
    &wfg::WFG5,
    &wfg::WFG6,
    &wfg::WFG7,
    &wfg::WFG8,
    &wfg::WFG9,
    &maf::MAF1,
    &maf::MAF2,
    &maf::MAF3,
    &maf::MAF4,
    &maf::MAF5,
    &viennet::VNT1,
    &viennet::VNT2,
    &viennet::VNT3,
    &glt::GLT1,
    &glt::GLT3,
    &nonlinear::SCH1,
    &nonlinear::F1,
    &nonlinear::F2,
    &constrained::BNH,
    &constrained::SRN,
    &constrained::TNK,
    &constrained::OSY,
    &constrained::WELDED_BEAM,
    &re::HATCH_COVER,
    &re::ROCKET_INJECTOR,
    &re::RE21,
    &re::RE31,
    &re::RE32,
    &re::RE33,
    &re::RE34,
    &re::RE41,
    &re::RE42,
    &re::RE61,
];
