// Why our figures differ from a paper's, where that is known.
//
// An entry covers the cells of its paper that match all the filters it has: `problems` and
// `algorithms` (lists of ids), `indicator`, and `agreement` ("better" or "worse"). A cell takes the
// first entry that covers it, and an entry appears only if a cell that it takes disagrees.

export const EXPLANATIONS = [
  {
    paper: "tptd",
    algorithms: ["tptd"],
    text: "The paper gives neither the variables' bounds, nor how samples are kept within them, nor what replaces a zero weight in the first step. Our choices may differ from its authors'.",
  },
  {
    paper: "tptd",
    text: "The paper runs its baselines in jMetal and gives neither bounds, budget nor crossover rates. Ours are our own implementations, at TPTD's budget. With two to five seeds, one run also moves a mean a long way.",
  },
  {
    paper: "moead-amr",
    problems: ["dtlz7"],
    algorithms: ["moead-amr", "moead-de"],
    agreement: "worse",
    text: "Many of our runs lose pieces of the front early, as the estimated nadir shrinks before the population has converged; see [algorithms](algorithms.md#moead-amr). MOEA/D-AMR's median is within 4% of the paper's mean.",
  },
  {
    paper: "moead-amr",
    problems: ["zdt1", "zdt3", "vnt2", "dtlz5", "dtlz7", "hatch-cover", "rocket-injector"],
    indicator: "igd",
    text: "IGD depends on how the reference front is sampled. The paper's samples are unpublished or the RE suite's, and ours are spread evenly over the front. This matters most on VNT2 and the rocket injector.",
  },
  {
    paper: "moead-amr",
    problems: ["vnt2"],
    indicator: "hv",
    text: "The scale depends on the largest values of the sampled front. The paper's best cell exceeds what the whole front scores on the exact scale, so its scale was probably a little wider.",
  },
  {
    paper: "moead-amr",
    problems: ["zdt3"],
    indicator: "hv",
    text: "The paper's scale starts at the result's own minimum where that is negative, so a run that misses the last piece of ZDT3's front scores higher than the whole front does. Compare IGD instead.",
  },
  {
    paper: "moead-amr",
    problems: ["mzdt1"],
    text: "The paper has no formula for mZDT1. Its tables identify the front; away from the front we assume that it behaves like ZDT1.",
  },
  {
    paper: "moead-amr",
    problems: ["sch1"],
    text: "The paper gives no bounds for SCH1, and the size of a mutation follows them. We use -10 to 10.",
  },
  {
    paper: "moead-amr",
    algorithms: ["moead-amr"],
    agreement: "better",
    text: "Our nadir estimate also remembers the best point of each objective. The printed one, from the population alone, tends to shrink and lose the ends of the front.",
  },
  {
    paper: "moead-amr",
    algorithms: ["rvea-star", "moead-pas", "nsga3"],
    text: "Not established. The paper's baselines are other implementations, and these algorithms leave room in normalisation, in the last thinning and in when the ideal point moves.",
  },
  {
    paper: "moead-dr",
    problems: ["maf3", "maf4"],
    algorithms: ["moead-dr"],
    agreement: "worse",
    text: "Some runs have not converged, or have lost part of the front, when the reference set is first taken, and it then holds them there. The median is 1% above the paper's mean on MaF3 and 2% below on MaF4.",
  },
  {
    paper: "moead-dr",
    problems: ["dtlz1"],
    algorithms: ["rvea"],
    agreement: "better",
    text: "The published value is far below what RVEA reaches once it has converged on DTLZ1.",
  },
  {
    paper: "moead-dr",
    problems: ["dtlz4", "maf5"],
    text: "Runs on these problems either cover the front or collapse onto one of its edges, so a mean mostly counts the collapses.",
  },
  {
    paper: "moead-dr",
    problems: ["dtlz6", "wfg1"],
    text: "The paper's runs are far from converged here, so the figures reflect details of the operators, such as how they treat the bounds, more than the algorithms.",
  },
  {
    paper: "moead-dr",
    algorithms: ["moead-dr"],
    agreement: "better",
    text: "The paper leaves open what happens after the reference set changes. We rebuild the neighbourhoods and give each subproblem its best known solution; its authors may not have.",
  },
  {
    paper: "moead-dr",
    algorithms: ["mombi2", "rvea", "moead-dd", "nsga3"],
    text: "Not established. The paper's baselines are other implementations, and it does not say how they treat bounds, zero weights or objectives away from the origin, on which libraries differ.",
  },
];
