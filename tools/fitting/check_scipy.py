"""Reads tables with their fits, one JSON object a line. Checks each log-likelihood, looks for a
higher one by Nelder-Mead from starts of its own, and looks for a maximum where none was reported."""
import json
import sys

import numpy as np
from scipy import optimize, special

np.seterr(all="ignore")
TOLERANCE = 1e-4


def gamma_log_survival(x, k):
    below = special.gammainc(k, x)
    return np.where(below < 0.5, np.log1p(-below), np.log(special.gammaincc(k, x)))


# At scale 1: the log density, the log survival, and the limits of the shape.
FAMILIES = {
    "weibull": (lambda x, k: np.log(k) + (k - 1) * np.log(x) - x**k, lambda x, k: -(x**k), 0.02, 1e4),
    "exponential": (lambda x, k: -x - np.log(k) ** 2, lambda x, k: -x, 0.5, 2),
    "gamma": (lambda x, k: (k - 1) * np.log(x) - x - special.gammaln(k), gamma_log_survival, 0.01, 1e6),
    "lognormal": (
        lambda x, k: -((np.log(x) / k) ** 2) / 2 - np.log(x * k * np.sqrt(2 * np.pi)),
        lambda x, k: special.log_ndtr(-np.log(x) / k), 1e-4, 10),
    "loglogistic": (
        lambda x, k: np.log(k) + (k - 1) * np.log(x) - 2 * np.logaddexp(0, k * np.log(x)),
        lambda x, k: -np.logaddexp(0, k * np.log(x)), 1, 1e4),
    "gompertz": (lambda x, k: np.log(k) + x - k * np.expm1(x), lambda x, k: -k * np.expm1(x), 1e-30, 1e30),
}


def likelihood(table, family):
    lower, entry = np.array(table["lower"], float), np.array(table["entry"], float)
    upper = np.array([np.inf if age is None else age for age in table["upper"]])
    exact, running = lower[lower == upper], lower[upper == np.inf]
    spans = (lower < upper) & (upper < np.inf)
    lower, upper, entry = lower[spans], upper[spans], entry[entry > 0]
    density, survival, *_ = FAMILIES[family]

    def of(point):
        scale, k = np.exp(point)
        start, end = survival(lower / scale, k), survival(upper / scale, k)
        total = (
            (density(exact / scale, k) - point[0]).sum() + survival(running / scale, k).sum()
            + (start + np.log(-np.expm1(end - start))).sum()
        )
        entered = survival(entry / scale, k).sum()
        # Beyond this, the difference is rounding.
        return total - entered if np.isfinite(total) and entered > -1e8 else -1e300

    return of


def point_of(model):
    if "rate" in model:
        return [-np.log(model["rate"]), 0]
    if "mu" in model:
        return [model["mu"], np.log(model["sigma"])]
    return np.log([model["scale"], model["shape"]])


def search(f, start):
    simplex = [start, np.add(start, [0.3, 0]), np.add(start, [0, 0.3])]
    options = {"initial_simplex": simplex, "xatol": 1e-5, "fatol": 1e-8, "maxfev": 600}
    return optimize.minimize(lambda point: -f(point), start, method="Nelder-Mead", options=options)


def is_maximum(f, found, family):
    """Within the limits, and clearly above the best that a shape e times larger or smaller gives."""
    *_, least, most = FAMILIES[family]
    if not (found.success and abs(found.x[0]) < 69 and least < np.exp(found.x[1]) < most):
        return False
    if family == "exponential":
        return min(-found.fun - f(found.x + [side, 0]) for side in (-1, 1)) > 1e-3
    beside = lambda side: search(lambda p: f([p[0], found.x[1] + side]) - p[1] ** 2, [found.x[0], 0]).fun
    return min(beside(side) - found.fun for side in (-1, 1)) > 1e-3


fitted = refused = faults = 0
for table in map(json.loads, sys.stdin):
    if all(age is None for age in table["upper"]):
        continue
    centre = np.log(np.median([age for age in table["upper"] if age]))
    for family in FAMILIES:
        f = likelihood(table, family)
        best = min((search(f, [centre + a, b]) for a, b in [(0, 0), (-1, 1.5), (-1, -2)]), key=lambda r: r.fun)
        ours = next((fit for fit in table["fits"] if fit["distribution"] == family), None)
        if ours:
            fitted += 1
            gaps = abs(f(point_of(ours["model"])) - ours["logLikelihood"]), -best.fun - ours["logLikelihood"]
            fault = max(gaps) > TOLERANCE and "its value is off by %.2g, and SciPy's is %.2g higher" % gaps
        else:
            refused += 1
            fault = is_maximum(f, best, family) and f"SciPy finds a maximum at {np.exp(best.x)}"
        if fault:
            faults += 1
            print(f"Table {table['seed']}, {family}: {fault}")
print(f"{fitted} fits and {refused} refusals checked: {faults} faults.")
sys.exit(faults > 0)
