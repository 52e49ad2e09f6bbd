// The pieces of work, each at the same settings for every contestant: SBX with rate 0.9 and index
// 20, polynomial mutation with rate 1/n and index 20, and 20 neighbours for MOEA/D.

function evolution(name, settings, algo, peers) {
  const { problem, m, n, evaluations } = settings;
  const link = `problem=${problem}&m=${m}&n=${n}&algo=${algo}&evals=${evaluations}`;
  return {
    name,
    objectives: m,
    peers,
    ours: (seed) => ({ run: { link: `${link}&seed=${seed}` } }),
    theirs: (seed) => ({ kind: "run", ...settings, seed }),
  };
}

const ZDT1 = { problem: "zdt1", m: 2, n: 30, divisions: 99 };
const dtlz2 = (m) => ({ problem: "dtlz2", m, n: m + 9, divisions: 12 });
const NES = { n: 40, population: 40, evaluations: 60_000, step: 0.5 };

/** Points on the positive part of the unit sphere, from a fixed sequence. */
function sphere(m, count, seed) {
  let state = 7919 * seed;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return Array.from({ length: count }, () => {
    const point = Array.from({ length: m }, () => Math.abs(normal()));
    return point.map((value) => value / Math.hypot(...point));
  }).flat();
}

function volume([m, count]) {
  const work = (seed) => ({ m, points: sphere(m, count, seed), reference: 1.1 });
  return {
    name: `Exact HV, m = ${m}, ${count.toLocaleString("en")} points`,
    peers: ["moocore", "pygmo"],
    ours: (seed) => ({ volume: work(seed) }),
    theirs: (seed) => ({ kind: "volume", ...work(seed) }),
  };
}

export const WORKS = [
  evolution(
    "NSGA-II, ZDT1, 100 members, 25,000",
    { ...ZDT1, algorithm: "nsga2", population: 100, evaluations: 25_000 },
    "nsga2:crossover_rate=0.9",
    ["metalforge", "pygmo", "pymoo"],
  ),
  evolution(
    "NSGA-III, DTLZ2, m = 3, 92 members, 23,000",
    { ...dtlz2(3), algorithm: "nsga3", population: 92, evaluations: 23_000 },
    "nsga3:population=92,crossover_rate=0.9",
    ["metalforge", "pymoo"],
  ),
  evolution(
    "NSGA-III, DTLZ2, m = 5, 1,820 members, 91,000",
    { ...dtlz2(5), algorithm: "nsga3", population: 1820, evaluations: 91_000 },
    "nsga3:divisions=12,crossover_rate=0.9",
    ["metalforge", "pymoo"],
  ),
  evolution(
    "MOEA/D, DTLZ2, m = 3, 91 members, 22,750",
    { ...dtlz2(3), algorithm: "moead", population: 91, evaluations: 22_750 },
    "moead:scalarization=tchebycheff,delta=0.9,replacements=2,crossover_rate=0.9",
    ["metalforge", "pygmo", "pymoo"],
  ),
  {
    name: "CR-FM-NES, Rosenbrock, n = 40, population 40, 60,000",
    peers: ["fcmaes-core"],
    ours: (seed) => ({ nes: { ...NES, seed } }),
    theirs: (seed) => ({ kind: "nes", ...NES, seed }),
  },
  ...[
    [3, 10_000],
    [4, 455],
    [5, 1820],
    [6, 500],
    [8, 156],
  ].map(volume),
];
