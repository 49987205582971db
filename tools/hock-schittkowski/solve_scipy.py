"""Reads problems as JSON; writes SciPy's SLSQP results, with default and with tight settings."""

import json
import sys
import warnings

import numpy as np
import scipy
from scipy.optimize import Bounds, minimize

FUNCTIONS = {name: getattr(np, name) for name in ("sin", "cos", "exp", "log", "sqrt", "pi")}
SETTINGS = {"defaults": {}, "tight": {"ftol": 1e-12, "maxiter": 2000}}


def solve(problem, options):
    names = ", ".join(f"x{i + 1}" for i in range(len(problem["start"])))
    points = set()  # One evaluation is the objective and all the constraints at one point.

    def compiled(formula):
        function = eval(f"lambda {names}: {formula}", dict(FUNCTIONS))

        def counted(x):
            points.add(x.tobytes())
            return function(*x)

        return counted

    constraints = [
        {"type": kind, "fun": compiled(formula)}
        for kind, key in (("eq", "zero"), ("ineq", "nonNegative"))
        for formula in problem.get(key, [])
    ]
    # JSON has no infinity: an absent bound arrives as null.
    lower = [-np.inf if bound is None else bound for bound in problem["lower"]]
    upper = [np.inf if bound is None else bound for bound in problem["upper"]]
    result = minimize(
        compiled(problem["minimize"]),
        np.array(problem["start"], dtype=float),
        method="SLSQP",
        bounds=Bounds(lower, upper),
        constraints=constraints,
        options=options,
    )
    x = [value if np.isfinite(value) else None for value in result.x.tolist()]
    return {"x": x, "evaluations": len(points)}


warnings.simplefilter("ignore")
results = [
    {name: solve(problem, options) for name, options in SETTINGS.items()}
    for problem in json.load(sys.stdin)
]
json.dump({"version": scipy.__version__, "results": results}, sys.stdout)
