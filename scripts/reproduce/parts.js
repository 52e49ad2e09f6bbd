// The papers' experiments, cut into studies that can be run one at a time.

export const PAPER_SEEDS = 30;

export const PAPERS = [
  { id: "tptd", title: "TPTD", tables: "Table II", indicators: ["hv"] },
  {
    id: "moead-amr",
    title: "MOEA/D-AMR",
    tables: "Tables 4, 5, 7 and 8",
    indicators: ["hv", "igd"],
  },
  { id: "moead-dr", title: "MOEA/DR", tables: "Table 2", indicators: ["hv"] },
];

const PROBLEMS = {
  med: ["med:p=0.5", "med:p=1", "med:p=4"],
  rp: ["rp-linear", "rp-concave", "rp-convex"],
};
const ALGORITHMS = { tptd: ["tptd"], baselines: ["moead-de", "nsga2", "nsga3"] };

/** A part without a link is the ready-made study of that name. */
const wholePaper = (paper) => ({ name: paper, paper, runs: PAPER_SEEDS });

function ofTableII(algorithms, problems, m, runs) {
  const keys = [
    ...PROBLEMS[problems].map((problem) => `problem=${problem}`),
    ...ALGORITHMS[algorithms].map((algo) => `algo=${algo}`),
  ];
  const link = `${keys.join("&")}&m=${m}&preset=tptd`;
  return { name: `${algorithms}-${problems}-${m}`, paper: "tptd", link, runs };
}

const onRequest = (part) => ({ ...part, onRequest: true });

/** The cheapest first, roughly. */
export const PARTS = [
  ofTableII("tptd", "med", 3, PAPER_SEEDS),
  ofTableII("baselines", "med", 3, 5),
  ofTableII("tptd", "med", 4, 5),
  ofTableII("tptd", "med", 5, 2),
  wholePaper("moead-dr"),
  wholePaper("moead-amr"),
  ofTableII("baselines", "med", 4, 2),
  ofTableII("baselines", "rp", 3, 5),
  ofTableII("tptd", "rp", 3, PAPER_SEEDS),
  ofTableII("tptd", "rp", 4, 5),
  ofTableII("tptd", "rp", 5, 2),
  onRequest(ofTableII("baselines", "med", 5, 2)),
  onRequest(ofTableII("baselines", "rp", 4, 2)),
  onRequest(ofTableII("baselines", "rp", 5, 2)),
];
