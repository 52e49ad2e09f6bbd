"""Times pygmo, pymoo and moocore on each line of input; see contestants.js."""

import json
import sys
import time

import moocore
import numpy as np
import pygmo
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.decomposition.tchebicheff import Tchebicheff
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.util.ref_dirs import get_reference_directions


def with_pygmo(work):
    m, n, size, seed = work["m"], work["n"], work["population"], work["seed"]
    problem = pygmo.zdt(1, n) if work["problem"] == "zdt1" else pygmo.dtlz(2, n, m)
    generations = work["evaluations"] // size - 1
    if work["algorithm"] == "nsga2":
        method = pygmo.nsga2(generations, cr=0.9, eta_c=20, m=1 / n, eta_m=20, seed=seed)
    else:
        method = pygmo.moead(generations, seed=seed)
    return lambda: pygmo.algorithm(method).evolve(pygmo.population(problem, size, seed=seed)).get_f()


def with_pymoo(work):
    m, n = work["m"], work["n"]
    sizes = {"n_var": n} if work["problem"] == "zdt1" else {"n_var": n, "n_obj": m}
    problem = get_problem(work["problem"], **sizes)
    operators = {"crossover": SBX(prob=0.9, eta=20), "mutation": PM(prob=1.0, eta=20)}
    sized = {"pop_size": work["population"], "eliminate_duplicates": False, **operators}
    directions = get_reference_directions("das-dennis", m, n_partitions=work["divisions"])
    if work["algorithm"] == "nsga2":
        method = NSGA2(**sized)
    elif work["algorithm"] == "nsga3":
        method = NSGA3(directions, **sized)
    else:
        method = MOEAD(directions, n_neighbors=20, decomposition=Tchebicheff(), **operators)
    budget = ("n_eval", work["evaluations"])
    return lambda: minimize(problem, method, budget, seed=work["seed"]).pop.get("F")


def volume(work):
    points = np.array(work["points"]).reshape(-1, work["m"])
    reference = np.full(work["m"], work["reference"])
    if work["library"] == "moocore":
        return lambda: moocore.hypervolume(points, ref=reference)
    return lambda: pygmo.hypervolume(points).compute(reference)


for line in sys.stdin:
    work = json.loads(line)
    evolve = with_pygmo if work["library"] == "pygmo" else with_pymoo
    task = (volume if work["kind"] == "volume" else evolve)(work)
    started = time.perf_counter()
    values = task()
    seconds = time.perf_counter() - started
    print(json.dumps({"seconds": seconds, "values": np.ravel(values).tolist()}), flush=True)
