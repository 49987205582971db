"""Each asset's age and cost by ReLife, and its cost at an age given. Usage: PEER_SCRIPT AGES_AS_JSON"""
import json
import runpy
import sys

import numpy as np

peer = runpy.run_path(sys.argv[1])
given = np.array(json.loads(sys.argv[2]))
failure = 5 + 27 * np.arange(len(given)) / len(given)
lifetime = peer["Weibull"](3.0, 1 / 40)
policy = peer["AgeReplacementPolicy"](lifetime, cf=failure, cp=np.ones_like(failure), discounting_rate=0.04)


def costs(ages):
    return np.ravel(policy.asymptotic_expected_equivalent_annual_cost(ar=ages)).tolist()


best = np.ravel(policy.compute_optimal_ar())
print(json.dumps({"ages": best.tolist(), "costs": costs(best), "costsAtGiven": costs(given)}))
