"""Runs a peer on a problem, and then times its cost function on one plan.

Usage: time_peer.py PEER.py PROBLEM.json SCHEDULE_AS_JSON
The peer takes the problem file as its argument, prints one JSON line with costRate and cpuSeconds,
and defines cost_rate(gaps, teams). This adds a line with the seconds of one call.
"""
import json
import runpy
import sys
import timeit

import numpy as np

peer, problem, plan = sys.argv[1], sys.argv[2], json.loads(sys.argv[3])
sys.argv = [peer, problem]
cost_rate = runpy.run_path(peer)["cost_rate"]
gaps = np.diff([0, *plan["inspections"]["times"], plan["replaceAt"]])
teams = plan["inspections"]["choices"]
seconds = min(timeit.repeat(lambda: cost_rate(gaps, teams), number=200, repeat=5)) / 200
print(json.dumps({"evaluationSeconds": seconds}))
